import { textToBytes, toHex } from "@rfcwire/schema";
import { invalidArgument } from "../errors.js";

/** Half of a surrogate pair, unless it stands for a stray byte of a decoded string. */
const ILL_FORMED = /[\ud800-\udc7f\udd00-\udfff]/u;

/** Where a text has a character that no bytes stand for, or -1. */
export function illFormedAt(text: string): number {
  return text.search(ILL_FORMED);
}

export function checkText(text: string, what: string): string {
  if (typeof text !== "string") throw invalidArgument(`${what} must be a string`);
  if (illFormedAt(text) >= 0) throw invalidArgument(`${what} has half of a surrogate pair`);
  return text;
}

/** Each byte as `prefix` and two hex digits. */
export function hexEscapes(value: string | Uint8Array, prefix = "\\"): string {
  return toHex(typeof value === "string" ? textToBytes(value) : value).replace(
    /../g,
    `${prefix}$&`,
  );
}

/** Replaces `prefix` and two hex digits with that byte. `bytes` is overwritten. */
export function unescapeHex<T extends Uint8Array>(bytes: T, prefix: string): T {
  const marker = prefix.charCodeAt(0);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    bytes[length++] =
      byte === marker ? parseInt(String.fromCharCode(bytes[++at], bytes[++at]), 16) : byte;
  }
  return bytes.subarray(0, length) as T;
}
