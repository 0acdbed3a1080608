import { type Bytes, type BytesLike, decodePem, textToBytes } from "@rfcwire/schema";
import { ContentInfo } from "../types/content-info.js";
import { invalidArgument } from "./errors.js";
import { asBytes, hasMember, isBytesLike, joinBytes } from "./values.js";

/** Content to sign, encrypt or compress. Text is taken as UTF-8. */
export type Content = string | BytesLike;

/** A CMS message: BER, PEM or decoded. */
export type Message = string | BytesLike | ContentInfo;

/** Stands for content that the caller has hashed. */
export interface Prehashed {
  /** Such as `"SHA-256"`. */
  readonly hash: string;
  readonly digest: BytesLike;
}

/** Bytes that can be read more than once, such as a file. A `Blob` is one. */
export interface Rereadable {
  /** With the size known, DER is written; without it, BER. */
  readonly size?: number;
  stream(): AsyncIterable<Uint8Array>;
}

/** Bytes of any size. A chunk must not be changed once it has been handed over. */
export type ByteStream = BytesLike | Rereadable | AsyncIterable<Uint8Array>;

export type Chunks = AsyncIterable<Bytes> | Iterable<Bytes>;

/** What the operations read from. One that works in memory is a stream of one chunk. */
export interface Source {
  readonly size?: number;
  readonly rereadable: boolean;
  readonly inMemory?: boolean;
  read(): Chunks;
}

export const isPrehashed = (content: unknown): content is Prehashed => hasMember(content, "digest");

export const contentBytes = (content: Content): Bytes =>
  typeof content === "string" ? textToBytes(content) : asBytes(content);

export function memorySource(content: Content): Source {
  const bytes = contentBytes(content);
  return { size: bytes.length, rereadable: true, inMemory: true, read: () => [bytes] };
}

async function* plainChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Bytes> {
  for await (const chunk of chunks) yield asBytes(chunk);
}

export function streamSource(stream: ByteStream): Source {
  if (isBytesLike(stream)) return memorySource(stream);
  if (typeof stream === "object" && stream !== null && Symbol.asyncIterator in stream) {
    return { rereadable: false, read: () => plainChunks(stream) };
  }
  if (!hasMember(stream, "stream")) throw invalidArgument("Expected bytes, a stream or a Blob");
  return { size: stream.size, rereadable: true, read: () => plainChunks(stream.stream()) };
}

const LABELS = ["CMS", "PKCS7", "PKCS #7", "PKCS #7 SIGNED DATA", "PKCS7 SIGNED DATA"];

/** The encoding of a message. Other PEM blocks beside it are passed over. */
export function messageBytes(message: Message): Bytes {
  if (hasMember(message, "contentType")) return ContentInfo.encode(message, { mode: "lenient" });
  const bytes = contentBytes(message);
  // A SEQUENCE that is no text: its length is long or indefinite, or else an OID follows it.
  if (bytes[0] === 0x30 && (bytes[1] >= 0x80 || bytes[2] === 6)) return bytes;
  const blocks = decodePem(bytes);
  if (blocks.length === 0) return bytes;
  const labelled = blocks.filter(({ label }) => LABELS.includes(label));
  const candidates = labelled.length > 0 ? labelled : blocks;
  if (candidates.length === 1) return candidates[0].bytes;
  throw invalidArgument(`The PEM text holds ${labelled.length} CMS messages, not one`);
}

export async function gather(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) if (chunk.length > 0) parts.push(chunk);
  return joinBytes(parts);
}

/** Content that counts for nothing until the generator has returned its result. */
export type Provisional<Result> = AsyncGenerator<Bytes, Result, undefined>;

/** Runs to the end, so that no content is seen unless there is a result too. */
export async function settle<Result>(
  run: Provisional<Result>,
): Promise<Result & { content: Bytes }> {
  const parts: Bytes[] = [];
  for (;;) {
    const step = await run.next();
    if (step.done) return { ...step.value, content: joinBytes(parts) };
    if (step.value.length > 0) parts.push(step.value);
  }
}
