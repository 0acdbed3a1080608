// Controls, line separators, the marks that reorder text, and surrogates without a partner.
const UNSAFE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const UNSAFE_IN_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;
const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const unicodeEscape = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

function escape(character: string): string {
  const code = character.charCodeAt(0);
  // The runtime keeps a byte XX that is not UTF-8 as U+DCXX.
  const isByte = code < 0x80 || code >> 8 === 0xdc;
  if (!isByte) return unicodeEscape(character);
  return SHORT[character] ?? `\\x${(code & 0xff).toString(16).padStart(2, "0")}`;
}

/** Text that is one line and cannot command a terminal. */
export function safe(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** JSON that escapes what `JSON.stringify` leaves for a terminal to obey. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE_IN_JSON, unicodeEscape);
}

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Style = Readonly<Record<keyof typeof COLOURS, (text: string) => string>>;

/** Colours for a stream: none unless it is a terminal, or if NO_COLOR is set. */
export function styleFor(
  stream: { readonly isTTY?: boolean },
  env: Readonly<Record<string, string | undefined>>,
): Style {
  const on = stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  return Object.fromEntries(
    Object.entries(COLOURS).map(([name, code]) => [
      name,
      (text: string) => (on && text ? `\x1b[${code}m${text}\x1b[0m` : text),
    ]),
  ) as Style;
}

/** `1 byte`, `2,048 bytes`. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${String(number).replace(/\B(?=(\d{3})+$)/g, ",")} ${number === 1 ? noun : plural}`;
}
