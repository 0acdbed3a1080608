// UTF-8 that loses nothing: a byte that is no part of a well-formed sequence becomes the lone
// surrogate U+DC00 + byte, which well-formed text never holds, and turns back into that byte.
import { view } from "./bytes.js";
import type { Bytes } from "./values.js";

const char = String.fromCharCode;

let decoder: TextDecoder | undefined;

const decodeUtf8 = (bytes: Uint8Array): string =>
  (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);

export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Text that is safe in a message: what could steer a terminal, or hide text, is escaped. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (unseen) => unseen.replace(/./gs, escapeUnit));

/** Text from outside as a message cites it: in quotes, printable, and cut short. */
export const quote = (text: string): string => printable(JSON.stringify(text.slice(0, 64)));

export const isSurrogate = (point: number): boolean => point >= 0xd800 && point <= 0xdfff;

/** Puts a code point's one or two UTF-16 units at `index`, and returns the index after them. */
export function putUnits(units: Uint16Array, index: number, point: number): number {
  if (point > 0xffff) units[index++] = 0xd800 + ((point - 0x10000) >> 10);
  units[index] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
  return index + 1;
}

/** The text of UTF-16 code units, or of Latin-1 bytes. */
export function unitsToText(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let i = 0; i < units.length; i += 4096) {
    // eslint-disable-next-line prefer-spread -- spreading a typed array goes through its iterator
    text += char.apply(null, units.subarray(i, i + 4096) as unknown as number[]);
  }
  return text;
}

/** The text of bytes that are known to be ASCII. */
export function asciiToText(b: Uint8Array, i: number, end: number): string {
  // Below this length, the call into TextDecoder costs more than it saves.
  if (end - i > 24) return decodeUtf8(view(b, i, end));
  let text = "";
  for (; i + 8 <= end; i += 8) {
    text += char(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7]);
  }
  if (i + 4 <= end) text += char(b[i++], b[i++], b[i++], b[i++]);
  if (i + 2 <= end) text += char(b[i++], b[i++]);
  return i < end ? text + char(b[i]) : text;
}

/** Reads UTF-8. A stray byte XX is kept as the lone surrogate U+DCXX, as in decoded strings. */
export function bytesToText(bytes: Uint8Array): string {
  const text = decodeUtf8(bytes);
  if (!text.includes("\ufffd")) return text;
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i++];
    const more = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let point = lead & (0x3f >> more);
    let seen = 0;
    for (; seen < more && (bytes[i + seen] & 0xc0) === 0x80; seen++) {
      point = (point << 6) | (bytes[i + seen] & 0x3f);
    }
    // ASCII, and a byte that can start nothing, have no `more` and so count as too short.
    const least = [Infinity, 0x80, 0x800, 0x10000][more];
    if (seen < more || point < least || point > 0x10ffff || isSurrogate(point)) {
      units[count++] = lead < 0x80 ? lead : 0xdc00 | lead;
    } else {
      i += more;
      count = putUnits(units, count, point);
    }
  }
  return unitsToText(units.subarray(0, count));
}

/** Writes UTF-8, and gives back the stray bytes that `bytesToText` kept. */
export function textToBytes(text: string): Bytes {
  const bytes = new TextEncoder().encode(text);
  if (!hasLoneSurrogate(text)) return bytes;
  let from = 0;
  let to = 0;
  for (const character of text) {
    const point = character.codePointAt(0)!;
    const length = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    if (point >= 0xdc80 && point <= 0xdcff) bytes[to++] = point;
    else for (let i = 0; i < length; i++) bytes[to++] = bytes[from + i];
    from += length;
  }
  return bytes.slice(0, to);
}
