// The DISPLAY-HINT of a textual convention. RFC 2579 §3.1
import { bytesToText, toHex } from "@rfcwire/schema";
import { invalidArgument } from "../errors.js";

interface OctetFormat {
  readonly repeats: boolean;
  readonly length: number;
  readonly format: string;
  readonly separator: string;
  readonly terminator: string;
}

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };

const badHint = (hint: string, what: string) =>
  invalidArgument(`${JSON.stringify(hint)} is not a display hint for ${what}`);

function formatInteger(hint: string, value: number | bigint): string {
  const match = /^(?:[box]|d(?:-(\d{1,3}))?)$/.exec(hint);
  if (!match) throw badHint(hint, "an integer");
  if (typeof value !== "bigint" && !Number.isSafeInteger(value))
    throw invalidArgument(`${value} is not an integer`);
  const places = Number(match[1] ?? 0);
  const digits = (value < 0 ? -value : value).toString(RADIXES[hint[0]]).padStart(places + 1, "0");
  const sign = value < 0 ? "-" : "";
  return places ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}` : sign + digits;
}

function readFormats(hint: string): OctetFormat[] {
  const formats: OctetFormat[] = [];
  const pattern = /(\*?)(\d+)([adotx])([^\d*]?)([^\d*]?)/y;
  while (pattern.lastIndex < hint.length) {
    const match = pattern.exec(hint);
    if (!match || (match[5] && !match[1])) throw badHint(hint, "octets");
    const [, star, length, format, separator, terminator] = match;
    formats.push({ repeats: star !== "", length: Number(length), format, separator, terminator });
  }
  // The last format takes what is left, so it must take something.
  const last = formats.at(-1);
  if (!last || (last.length === 0 && !last.repeats)) throw badHint(hint, "octets");
  return formats;
}

function formatPart(format: string, octets: Uint8Array): string {
  if (format === "a" || format === "t") return bytesToText(octets);
  if (format === "x" || octets.length === 0) return toHex(octets);
  return BigInt(`0x${toHex(octets)}`).toString(RADIXES[format]);
}

function formatOctets(hint: string, value: Uint8Array): string {
  const formats = readFormats(hint);
  let text = "";
  // A separator or terminator is written only once something follows it.
  let pending = "";
  for (let at = 0, index = 0; at < value.length; index++) {
    const { repeats, length, format, separator, terminator } =
      formats[Math.min(index, formats.length - 1)];
    for (let count = repeats ? value[at++] : 1; count > 0 && at < value.length; count--) {
      text += pending + formatPart(format, value.subarray(at, (at += length)));
      pending = count === 1 && terminator ? "" : separator;
    }
    pending += terminator;
  }
  return text;
}

/** A value as its DISPLAY-HINT shows it: `1x:` for a MAC address, `d-2` for hundredths. RFC 2579 §3.1 */
export function formatWithHint(hint: string, value: Uint8Array | number | bigint): string {
  return typeof value === "object" ? formatOctets(hint, value) : formatInteger(hint, value);
}
