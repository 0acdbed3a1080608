import { Asn1Error } from "./errors.js";
import type { Bytes, BytesLike } from "./values.js";

const classOf = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];

/** Whether a value is a `Uint8Array`, of this realm or another. */
export const isBytes = (value: unknown): value is Bytes =>
  value instanceof Uint8Array || classOf(value) === "Uint8Array";

export function asBytes(input: BytesLike): Bytes {
  if (isBytes(input)) return input;
  if (/ArrayBuffer$/.test(`${classOf(input)}`)) return new Uint8Array(input as ArrayBuffer);
  throw new TypeError(`Expected a Uint8Array or an ArrayBuffer, not ${typeof input}`);
}

/** A plain `Uint8Array` over part of `bytes`, also where `bytes` is a Node `Buffer`. */
export function view(bytes: Uint8Array, start: number, end: number): Bytes {
  return new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, end - start);
}

/** Orders two stretches of one array as X.690 §11.6 orders encodings. */
export function compareSpans(
  bytes: Uint8Array,
  a: number,
  aEnd: number,
  b: number,
  bEnd: number,
): number {
  for (; a < aEnd && b < bEnd; a++, b++) if (bytes[a] !== bytes[b]) return bytes[a] - bytes[b];
  return aEnd - a - (bEnd - b);
}

/** The parts, joined in a new array. */
export function concatBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Whether two arrays hold the same bytes. It stops at the first difference: not for secrets. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

let pairs: string[] | undefined;
let decoder: TextDecoder | undefined;

const DIGITS = "0123456789abcdef";

/** Lower-case hex digits. */
export function toHex(bytes: Uint8Array): string {
  if (bytes.length > 128) {
    // Appending pair by pair would leave a tree of millions of small strings.
    const digits = new Uint8Array(bytes.length * 2);
    for (let i = 0; i < bytes.length; i++) {
      digits[2 * i] = DIGITS.charCodeAt(bytes[i] >> 4);
      digits[2 * i + 1] = DIGITS.charCodeAt(bytes[i] & 15);
    }
    return (decoder ??= new TextDecoder()).decode(digits);
  }
  pairs ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += pairs[bytes[i]];
  return text;
}

const digitAt = (text: string, index: number): number => {
  const code = text.charCodeAt(index);
  return (code & 15) + (code > 57 ? 9 : 0);
};

/** Bytes from pairs of hex digits that are known to be well-formed. */
export function parseHex(text: string): Bytes {
  const bytes = new Uint8Array(text.length >>> 1);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = (digitAt(text, 2 * i) << 4) | digitAt(text, 2 * i + 1);
  }
  return bytes;
}

/**
 * Bytes from pairs of hex digits, in either case.
 * @throws Asn1Error
 */
export function fromHex(text: string): Bytes {
  const bad = text.search(/[^0-9a-f]/i);
  if (bad < 0 && text.length % 2 === 0) return parseHex(text);
  throw new Asn1Error({
    code: "invalid-value",
    path: "hex",
    offset: bad < 0 ? text.length : bad,
    message: bad < 0 ? "odd number of hex digits" : "not a hex digit",
    spec: "RFC 4648 §8",
  });
}
