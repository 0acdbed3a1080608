// PEM (RFC 7468), read as people have it: after an editor, a shell, a mail or an env file.
import { guarded } from "./ber/decode.js";
import { asBytes, view } from "./bytes.js";
import { Asn1Error } from "./errors.js";
import { bytesToText, unitsToText } from "./text.js";
import type { Bytes, BytesLike } from "./values.js";

export interface PemBlock {
  /** What follows BEGIN, such as `CERTIFICATE`. */
  readonly label: string;
  /** The RFC 1421 headers of an old encrypted key, such as `DEK-Info`. */
  readonly headers: Readonly<Record<string, string>>;
  readonly bytes: Bytes;
}

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
// A label is printable ASCII with single blanks or hyphens inside. Every repetition has a bound.
const BOUNDARY = /-----\s?(BEGIN|END)\s{1,4}([!-,.-~](?:[ \u00a0-]?[!-,.-~]){0,80})\s?-----/g;
const HEADER = /\s*([A-Za-z][\w-]{0,63}):([^\r\n]*)/y;
const ONE_LINE_HEADER = /\s*([A-Za-z][\w-]{0,63}):[ \t]*(\S+)/y;

/** Text from bytes: UTF-16 by its byte-order mark or its zero bytes, otherwise as `bytesToText`. */
export function readText(input: string | BytesLike): string {
  if (typeof input === "string") return input.replace(/^\ufeff/, "");
  const bytes = asBytes(input);
  const [a, b, c, d] = bytes;
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && d === 0);
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0);
  if (!little && !big) return readText(bytesToText(bytes));
  const units = new Uint16Array(bytes.length >> 1);
  const unit = (_: number, i: number) => bytes[2 * i + +big] | (bytes[2 * i + +little] << 8);
  return readText(unitsToText(units.map(unit)));
}

function refuse(label: string, text: string, offset: number, message: string): never {
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  throw new Asn1Error({
    code: "invalid-pem",
    path: `PEM ${label}`,
    offset,
    message: `line ${line}: ${message}`,
    spec: "RFC 7468 §3",
  });
}

function readBase64(body: string, from: number, fail: (at: number, why: string) => never): Bytes {
  const bytes = new Uint8Array(Math.ceil((body.length * 3) / 4));
  let count = 0;
  let digits = 0;
  let padding = 0;
  let bits = 0;
  const values = new Int8Array(128).fill(-1);
  for (let i = 0; i < 64; i++) values[ALPHABET.charCodeAt(i)] = i;
  for (let i = from; i < body.length; i++) {
    const value = values[body.charCodeAt(i)];
    if (value >= 0 && padding === 0) {
      bits = (bits << 6) | value;
      // The second to fourth digit of a group each complete a byte, with 4, 2 and 0 bits to spare.
      const place = digits++ % 4;
      if (place > 0) bytes[count++] = bits >> (6 - 2 * place);
    } else if (body[i] === "=") padding++;
    else if (!/[\s\u200b]/.test(body[i])) {
      const point = body.charCodeAt(i).toString(16).toUpperCase().padStart(4, "0");
      fail(i, value >= 0 ? "base64 goes on after its padding" : `U+${point} is not base64`);
    }
  }
  if (digits % 4 === 1 || (padding > 0 && padding !== (4 - (digits % 4)) % 4)) {
    fail(body.length, "the base64 has lost or gained characters");
  }
  return view(bytes, 0, count);
}

function readBlock(label: string, text: string, start: number, end: number): PemBlock {
  // Line breaks written as \n, as in JSON and env files, and the quote marks of a mail reply. Each
  // gives way to as many blanks, so that offsets hold.
  const body = text
    .slice(start, end)
    .replace(/\\{1,2}[rnt]|\\(?=[/\r\n])/g, (escape) =>
      (/[rn]/.test(escape) ? "\n" : " ").padEnd(escape.length),
    )
    .replace(/^[ \t]{0,16}>[> ]*/gm, (quote) => " ".repeat(quote.length));
  const headers: [string, string][] = [];
  const header = /[\r\n]/.test(body.trim()) ? HEADER : ONE_LINE_HEADER;
  let from = (header.lastIndex = 0);
  for (let match; (match = header.exec(body)); from = header.lastIndex) {
    headers.push([match[1], match[2].trim()]);
  }
  const bytes = readBase64(body, from, (at, why) => refuse(label, text, start + at, why));
  return { label, headers: Object.fromEntries(headers), bytes };
}

/**
 * Every PEM block in a text, in order; none if it has no BEGIN line. Text around the blocks, a
 * byte-order mark, UTF-16, any line ends, indentation and `\n` written out make no difference.
 * @throws Asn1Error if a block is damaged. Its offset counts characters.
 */
export function decodePem(input: string | BytesLike): PemBlock[] {
  const text = guarded("PEM", () => readText(input));
  const blocks: PemBlock[] = [];
  let open: { label: string; at: number; start: number } | undefined;
  for (const { 0: line, 1: word, 2: written, index: at } of text.matchAll(BOUNDARY)) {
    const label = written.replace(/\u00a0/g, " ");
    if (word === "BEGIN") {
      if (open) break;
      open = { label, at, start: at + line.length };
    } else if (open?.label === label) {
      blocks.push(readBlock(label, text, open.start, at));
      open = undefined;
    } else refuse(label, text, at, open ? `it ends a BEGIN ${open.label}` : "END without BEGIN");
  }
  if (open) refuse(open.label, text, open.at, "BEGIN without END; the block is cut short");
  return blocks;
}

/** One PEM block in the strict form of RFC 7468 §3, with a final line break. */
export function encodePem(label: string, input: BytesLike): string {
  if (!/^[!-,.-~]([ -]?[!-,.-~])*$/.test(label)) throw new TypeError("Not a legal PEM label");
  const bytes = asBytes(input);
  let text = `-----BEGIN ${label}-----\n`;
  for (let at = 0; at < bytes.length; at += 48) {
    text += `${btoa(unitsToText(bytes.subarray(at, at + 48)))}\n`;
  }
  return `${text}-----END ${label}-----\n`;
}
