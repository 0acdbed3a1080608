// The wrappers that every kind of message has, read and written around content of any size.
import { idData } from "@rfcwire/oid-registry";
import type { Tag } from "@rfcwire/schema";
import {
  type Bytes,
  concatBytes,
  encodeHeader,
  type EntryValue,
  type Options,
  readElement,
  type Schema,
} from "@rfcwire/schema";
import { ContentType } from "../types/common.js";
import { ContentInfo, contentTypes } from "../types/content-info.js";
import { EncapsulatedContentInfo } from "../types/signed-data.js";
import { CmsError } from "./errors.js";
import { CONTEXT_0, isPadding, OCTET_STRING, Reader, sameTag, SEQUENCE } from "./reader.js";
import { type Chunks, type Message, messageBytes, type Provisional } from "./sources.js";
import { type Awaitable, EMPTY, reading } from "./values.js";

/** Reads up to the first member of the message's own SEQUENCE, and gives its kind. */
export async function openMessage<Kind extends keyof typeof contentTypes.entries>(
  reader: Reader,
  ...kinds: Kind[]
): Promise<Kind> {
  await reader.enter(SEQUENCE, "ContentInfo");
  const { contentType } = await reader.members(ContentInfo, "contentType");
  const kind = contentTypes.kindOf(contentType) as Kind | undefined;
  if (!kind || !kinds.includes(kind)) {
    throw new CmsError(
      "wrong-content-type",
      `The message is ${kind ?? contentType}, not ${kinds.join(" or ")}`,
    );
  }
  await reader.enter(CONTEXT_0, "ContentInfo.content");
  await reader.enter(SEQUENCE, contentTypes.entries[kind].type.definition.name!);
  return kind;
}

/** What an `EncapsulatedContentInfo` said, beside its content. */
export interface Encapsulated {
  readonly contentType: string;
  readonly attached: boolean;
}

/**
 * Yields the bytes of an `EncapsulatedContentInfo` that a digest covers, and shows them to `covered`
 * first. Of PKCS #7 content that leaves out the tag and length, which anyone can change or add.
 * RFC 5652 §5.2.1
 */
export async function* readEncapsulated(
  reader: Reader,
  options: Options,
  covered?: (chunk: Bytes) => void,
): Provisional<Encapsulated> {
  const path = "EncapsulatedContentInfo.eContent";
  await reader.enter(SEQUENCE, "EncapsulatedContentInfo");
  const { eContentType } = await reader.members(EncapsulatedContentInfo, "eContentType");
  const attached = (await reader.peek()) !== undefined;
  if (attached) {
    await reader.enter(CONTEXT_0, path);
    const inner = await reader.peek();
    // The tag is not signed, so only the SEQUENCE that such content always has is taken.
    if (
      inner?.constructed &&
      sameTag(inner.tag, SEQUENCE) &&
      eContentType !== idData &&
      options.mode !== "strict"
    ) {
      const { contents } = readElement(await reader.element(path), { limits: options.limits });
      covered?.(contents);
      yield contents;
    } else {
      for await (const chunk of reader.octets(OCTET_STRING, path)) {
        covered?.(chunk);
        yield chunk;
      }
    }
    await reader.leave();
  }
  await reader.leave();
  return { contentType: eContentType, attached };
}

/** The bytes that a digest of the content covers; `undefined` if it is detached. */
export function coveredContent(
  { eContent, pkcs7Content }: EncapsulatedContentInfo,
  { limits }: Options,
): Bytes | undefined {
  return pkcs7Content ? readElement(pkcs7Content, { limits }).contents : eContent;
}

/** The value of a whole message of one kind. */
export function decodeMessage<Kind extends "signedData" | "digestedData" | "compressedData">(
  message: Message,
  kind: Kind,
  options: Options,
) {
  const bytes = messageBytes(message);
  const { value, rest } = ContentInfo.decodePrefix(bytes, reading(options));
  // Anything but padding is refused in the decoder's own words.
  if (rest.some((byte) => options.mode === "strict" || !isPadding(byte)))
    ContentInfo.decode(bytes, reading(options));
  const found = contentTypes.kindOf(value.contentType) ?? value.contentType;
  if (found !== kind)
    throw new CmsError("wrong-content-type", `The message is ${found}, not ${kind}`);
  const type: Schema = contentTypes.entries[kind].type;
  return type.decode(value.content, reading(options)) as EntryValue<
    (typeof contentTypes.entries)[Kind]
  >;
}

/** One constructed element around the content, with the members before and after it. */
export interface Layer {
  readonly tag: Tag;
  readonly before?: Bytes;
  /** Called once the content has gone by. */
  readonly after?: () => Awaitable<Bytes>;
  /** What `after` will give. Needed for DER. */
  readonly afterLength?: number;
}

const END_OF_CONTENTS = Uint8Array.of(0, 0);

/**
 * A ContentInfo around `inner`, outermost first, around a string. With the string's `length` it is
 * DER; without, BER with indefinite lengths.
 */
export async function* writeMessage(
  contentType: string,
  inner: readonly Layer[],
  { tag, length, chunks }: { tag: Tag; length: number | undefined; chunks: Chunks },
): AsyncGenerator<Bytes> {
  const layers: Layer[] = [
    { tag: SEQUENCE, before: ContentType.encode(contentType) },
    { tag: CONTEXT_0 },
    ...inner,
  ].reverse();
  const definite = length !== undefined;
  const head = [encodeHeader(tag, !definite, length)];
  let total = head[0].length + (length ?? 0);
  for (const { tag, before = EMPTY, afterLength = 0 } of layers) {
    total += before.length + afterLength;
    head.unshift(encodeHeader(tag, true, definite ? total : undefined), before);
    total += head[0].length;
  }
  yield concatBytes(head);

  let written = 0;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    written += chunk.length;
    if (!definite) yield encodeHeader(OCTET_STRING, false, chunk.length);
    else if (written > length) break;
    yield chunk;
  }
  if (definite && written !== length)
    throw new CmsError("content-changed", "The content is not of the size that was stated");

  const close = definite ? EMPTY : END_OF_CONTENTS;
  const tail = [close];
  for (const { after } of layers) tail.push((await after?.()) ?? EMPTY, close);
  yield concatBytes(tail);
}
