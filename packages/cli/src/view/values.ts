// Primitive values as text for people.
import { lookupPrefix } from "@rfcwire/oid-registry";
import {
  type BitString,
  type Field,
  type NamedNumbers,
  type PreciseDate,
  toHex,
} from "@rfcwire/schema";
import { count } from "../terminal.js";

/** How much of a long value is shown without `--full`. */
const BRIEF_BYTES = 32;
const BRIEF_CHARACTERS = 400;
/** A name for so short a prefix, such as `enterprises`, says too little beyond a few more arcs. */
const MAX_UNNAMED_ARCS = 16;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function quote(text: string, full: boolean): string {
  const brief = !full && text.length > BRIEF_CHARACTERS;
  const quoted = `"${(brief ? text.slice(0, BRIEF_CHARACTERS) : text).replace(/["\\]/g, "\\$&")}"`;
  return brief ? `${quoted}… (${count(text.length, "character")})` : quoted;
}

function hex(bytes: Uint8Array, full: boolean, size = count(bytes.length, "byte")): string {
  if (!full && bytes.length > BRIEF_BYTES)
    return `${toHex(bytes.subarray(0, BRIEF_BYTES))}… (${size})`;
  return bytes.length > 8 || size.includes("bit")
    ? `${toHex(bytes)} (${size})`
    : `0x${toHex(bytes)}`;
}

/** Bytes that are plainly text are shown as text. */
export function bytesText(bytes: Uint8Array, full: boolean): string {
  try {
    const text = utf8.decode(bytes);
    // A few random bytes are often well-formed UTF-8, but seldom letters.
    const plain = /^[\t\n\r -~\p{L}\p{M}\p{P}\p{Sc}\p{Zs}]*$/u.test(text);
    if (plain && (text === "" || /\S/.test(text))) return quote(text, full);
  } catch {
    // Not UTF-8.
  }
  return hex(bytes, full);
}

export function oidText(oid: string): string {
  const { entry, suffix = "" } = (oid && lookupPrefix(oid)) || {};
  const says =
    entry && entry.oid.split(".").length > 4 && suffix.split(".").length <= MAX_UNNAMED_ARCS;
  if (!entry || (suffix && !says)) return oid || "(empty)";
  return `${entry.name}${suffix && `.${suffix}`} (${oid})`;
}

const nameOf = (names: NamedNumbers, number: number | bigint) =>
  Object.keys(names).find((name) => names[name] === Number(number));

function integerText(value: number | bigint, names: NamedNumbers, asHex: boolean, full: boolean) {
  const name = nameOf(names, value);
  if (name !== undefined) return `${name} (${value})`;
  const size = value < 0 ? -BigInt(value) : BigInt(value);
  const sign = value < 0 ? "-" : "";
  const digits = size.toString(16);
  if (size < 2n ** 64n) return asHex && size > 9n ? `${value} (${sign}0x${digits})` : String(value);
  const bits = 4 * digits.length - Math.clz32(parseInt(digits[0], 16)) + 28;
  const brief = !full && digits.length > 2 * BRIEF_BYTES;
  const shown = brief ? `${digits.slice(0, 2 * BRIEF_BYTES)}…` : digits;
  return `${sign}0x${shown}${bits > 160 ? ` (${bits} bits)` : ""}`;
}

function bitsText({ bytes, bitLength }: BitString, names: NamedNumbers, full: boolean): string {
  if (Object.keys(names).length === 0 || bitLength > 256) {
    return bitLength === 0 ? "(empty)" : hex(bytes, full, count(bitLength, "bit"));
  }
  const set: string[] = [];
  for (let bit = 0; bit < bitLength; bit++) {
    if (bytes[bit >> 3] & (0x80 >> (bit & 7))) set.push(nameOf(names, bit) ?? `bit ${bit}`);
  }
  return set.join(", ") || "(none)";
}

export function timeText(date: PreciseDate): string {
  if (Number.isNaN(date.getTime())) return "(out of range)";
  const text = `${date.toISOString().slice(0, -1)}${date.subMilliseconds ?? ""}`;
  return `${text.replace("T", " ").replace(/\.000$/, "")} ${date.localTime ? "local time" : "UTC"}`;
}

/** The value of a field that has no fields in it. */
export function valueText({ value, resolved, type }: Field, full: boolean): string {
  const { shape, labels } = resolved;
  const names = { ...labels, ...("named" in shape ? shape.named : undefined) };
  switch (shape.kind) {
    case "objectIdentifier":
      return oidText(value as string);
    case "integer":
      return integerText(value as number | bigint, names, type.includes("SerialNumber"), full);
    case "enumerated":
      return typeof value === "string" ? `${value} (${names[value]})` : String(value);
    case "bitString":
      return bitsText(value as BitString, names, full);
    case "utcTime":
    case "generalizedTime":
      return timeText(value as Date);
    case "any": {
      const bytes = value as Uint8Array;
      return toHex(bytes.subarray(0, 3)) === "0500" ? "NULL" : hex(bytes, full);
    }
    case "null":
      return "NULL";
    case "string":
    case "octetString":
      return typeof value === "string" ? quote(value, full) : bytesText(value as Uint8Array, full);
    default:
      return String(value);
  }
}
