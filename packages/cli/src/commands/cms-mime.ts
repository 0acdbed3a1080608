// S/MIME mail (RFC 8551 §3). The MIME library reads headers and undoes transfer encodings; the parts
// of multipart/signed are cut out here, because the signature covers their exact bytes.
import { Readable } from "node:stream";
import type { Bytes } from "@rfcwire/schema";
import { MimeNode } from "@zone-eu/mailsplit";
import { CliError } from "../cli.js";
import { type Chunks, chunksOf, headOf } from "./cms-streams.js";

type Again = () => Chunks;

/** The CMS message in a mail, and for multipart/signed the part that it signs. */
export interface Smime {
  readonly message: Again;
  /** First with CRLF line ends, as the standard has it; then as it stands, as binary signers have it. */
  readonly contents?: readonly Again[];
}

const CMS_TYPES = /^application\/(x-)?pkcs7-(mime|signature)$/;
/** A line of mail is at most 998 characters and its end. RFC 5322 §2.1.1 */
const LINE_BYTES = 1002;
const NOT_TWO_PARTS = "its multipart/signed does not have exactly two parts";

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Where the headers start and end, past a byte-order mark or a mailbox's From line. */
function findHeaders(head: Uint8Array): { text: string; start: number; end: number } | undefined {
  const all = asBuffer(head).toString("latin1", 0, 0x40000);
  const start = /^(?:\xef\xbb\xbf)?(?:From .*\r?\n)?/.exec(all)![0].length;
  const blank = /(?:^|\n)\r?\n/.exec(all.slice(start));
  if (!blank) return undefined;
  const end = start + blank.index + blank[0].length;
  return { text: all.slice(start, end), start, end };
}

/** Whether bytes start as a MIME entity does. */
export function isMime(head: Uint8Array): boolean {
  const text = findHeaders(head)?.text ?? "";
  return /^[!-9;-~]+:/.test(text) && /^content-type:/im.test(text) && !text.includes("-----BEGIN");
}

function range(again: Again, start: number, end = Infinity): Again {
  return async function* () {
    let at = 0;
    for await (const chunk of again()) {
      if (at + chunk.length > start) yield chunk.subarray(Math.max(0, start - at), end - at);
      if ((at += chunk.length) >= end) return;
    }
  };
}

async function readEntity(again: Again): Promise<{ node: MimeNode; body: Again; crlf: boolean }> {
  const headers = findHeaders(await headOf(again()));
  if (!headers) throw new CliError("the mail's headers do not end");
  const node = new MimeNode();
  node.addHeaderChunk(Buffer.from(headers.text, "latin1"));
  node.parseHeaders();
  // Mail readers differ on which of two they heed, and might show what was never checked.
  if (headers.text.match(/^content-type[ \t]*:/gim)?.[1])
    throw new CliError("it has more than one Content-Type header");
  return { node, body: range(again, headers.end), crlf: headers.text.endsWith("\r\n") };
}

/** The decoder makes strings of what it is given, and long ones are slow to be collected. */
async function* inPieces(chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += 0x8000) yield chunk.subarray(at, at + 0x8000);
  }
}

function decodedCms({ node, body }: { node: MimeNode; body: Again }): Again {
  const byName =
    node.contentType === "application/octet-stream" && /\.p7[mscz]$/i.test(node.filename || "");
  if (!byName && !CMS_TYPES.test(node.contentType || ""))
    throw new CliError(`it is ${node.contentType}, not S/MIME`);
  return async function* () {
    const [source, decoder] = [
      Readable.from(inPieces(body()), { objectMode: false }),
      node.getDecoder(),
    ];
    try {
      yield* source.on("error", (error) => decoder.destroy(error)).pipe(decoder);
    } finally {
      source.destroy();
    }
  };
}

interface Delimiter {
  /** Of the line feed before it. */
  readonly start: number;
  readonly afterReturn: boolean;
  readonly end: number;
  readonly closing: boolean;
}

/** The first three delimiter lines. RFC 2046 §5.1.1 */
async function findDelimiters(body: Chunks, boundary: Buffer): Promise<Delimiter[]> {
  const mark = Buffer.concat([Buffer.from("\n--"), boundary]);
  const found: Delimiter[] = [];
  let window = Buffer.from(" \n");
  let base = -window.length;
  const scan = (limit: number) => {
    for (let at = 0; (at = window.indexOf(mark, at + 1)) >= 0 && at <= limit && found.length < 3;) {
      const from = at + mark.length;
      const line = /^(--)?[ \t]*\r?\n/.exec(window.toString("latin1", from, from + LINE_BYTES));
      if (line)
        found.push({
          start: base + at,
          afterReturn: window[at - 1] === 13,
          end: base + from + line[0].length,
          closing: !!line[1],
        });
      // Readers may take any line that starts so for a delimiter. In the first part it is signed.
      else if (found.length !== 1) throw new CliError(NOT_TWO_PARTS);
    }
  };
  for await (const chunk of body) {
    window = Buffer.concat([window, chunk]);
    const settled = Math.max(0, window.length - mark.length - LINE_BYTES);
    scan(settled);
    if (found.length === 3) return found;
    [window, base] = [window.subarray(settled), base + settled];
  }
  window = Buffer.concat([window, Buffer.from("\n")]);
  scan(Infinity);
  return found;
}

/** RFC 8551 §3.1.1 */
function canonical(again: Again): Again {
  return async function* () {
    let previous = 0;
    for await (const chunk of again()) {
      const output = Buffer.allocUnsafe(2 * chunk.length);
      let length = 0;
      for (let at = 0; at < chunk.length; at++) {
        if (chunk[at] === 10 && previous !== 13) output[length++] = 13;
        output[length++] = previous = chunk[at];
      }
      yield output.subarray(0, length);
    }
  };
}

/** Finds the CMS in a mail that is application/pkcs7-mime or multipart/signed as a whole. */
export async function readSmime(again: Again): Promise<Smime> {
  const entity = await readEntity(again);
  const { node, body, crlf } = entity;
  if (node.contentType !== "multipart/signed") return { message: decodedCms(entity) };
  if (!node._boundary) throw new CliError("its multipart/signed has no boundary");
  const [first, second, last] = await findDelimiters(body(), node._boundary);
  // A third part would be shown by a mail reader, and is covered by no signature.
  if (!last?.closing || first.closing || second.closing) throw new CliError(NOT_TWO_PARTS);
  const part = (from: Delimiter, to: Delimiter, dropReturn: boolean) =>
    range(body, from.end, Math.max(from.end, to.start - Number(dropReturn && to.afterReturn)));
  return {
    message: decodedCms(await readEntity(part(second, last, true))),
    contents: [canonical(part(first, second, true)), part(first, second, crlf)],
  };
}

/** The CMS of application/pkcs7-mime, or the signature of multipart/signed. */
export async function smimeBlock(bytes: Uint8Array): Promise<Bytes> {
  const parts: Uint8Array[] = [];
  for await (const chunk of (await readSmime(() => chunksOf(bytes))).message()) parts.push(chunk);
  return new Uint8Array(Buffer.concat(parts));
}
