// Attribute values are bytes. These read and write the usual syntaxes. RFC 4517 §3.3
import {
  type Bytes,
  bytesToText,
  fromHex,
  type Options,
  resolveLimits,
  textToBytes,
  toHex,
} from "@rfcwire/schema";
import { faultsOf, invalidArgument } from "./errors.js";
import { checkText } from "./text/escapes.js";

/**
 * What the constructors take as a value. Text is written as UTF-8, an integer in decimal, a truth
 * value as `TRUE` or `FALSE`, and a date as a generalized time.
 */
export type Value = string | Uint8Array | number | bigint | boolean | Date;

const fault = (syntax: string, spec: string, message: string, offset = 0) =>
  faultsOf("ldap-invalid-value", syntax, spec)(message, offset);

function textOf(value: Exclude<Value, Uint8Array>): string {
  if (typeof value === "string") return checkText(value, "A value");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
  if (value instanceof Date && value.getUTCFullYear() >= 0 && value.getUTCFullYear() <= 9999) {
    return value.toISOString().replace(/[-:T]|\.000/g, "");
  }
  throw invalidArgument(
    "A value must be text, bytes, an exact integer, a boolean or a date of the years 0 to 9999",
  );
}

export function toValue(value: Value): Bytes {
  return ArrayBuffer.isView(value) ? (value as Bytes) : textToBytes(textOf(value));
}

/**
 * A value as text.
 * @throws Asn1Error if it is not UTF-8, as a binary value seldom is
 */
export function readText(value: Uint8Array): string {
  const text = bytesToText(value);
  const stray = text.search(/\p{Cs}/u);
  if (stray < 0) return text;
  throw fault(
    "DirectoryString",
    "RFC 4517 §3.3.6",
    "the value is not UTF-8",
    textToBytes(text.slice(0, stray)).length,
  );
}

/** A value of the Boolean syntax. RFC 4517 §3.3.3 */
export function readBoolean(value: Uint8Array): boolean {
  const text = bytesToText(value);
  if (!/^(TRUE|FALSE)$/i.test(text))
    throw fault("Boolean", "RFC 4517 §3.3.3", "expected TRUE or FALSE");
  return text.length === 4;
}

/** A value of the Integer syntax, whose length `limits.integerBytes` bounds. RFC 4517 §3.3.16 */
export function readInteger(value: Uint8Array, { limits }: Pick<Options, "limits"> = {}): bigint {
  const { integerBytes } = resolveLimits(limits);
  if (value.length > integerBytes) {
    throw faultsOf(
      "limit-exceeded",
      "Integer",
      "limits.integerBytes",
    )(`it has more than ${integerBytes} digits`, 0);
  }
  const text = bytesToText(value);
  if (!/^(0|-?[1-9]\d*)$/.test(text))
    throw fault("Integer", "RFC 4517 §3.3.16", "expected decimal digits without leading zeros");
  return BigInt(text);
}

const TIME =
  /^(\d{4})(\d\d)(\d\d)([01]\d|2[0-3])(?:([0-5]\d)([0-5]\d|60)?)?(?:[.,](\d+))?(?:Z|([+-])([01]\d|2[0-3])([0-5]\d)?)$/;

/**
 * A generalized time such as `createTimestamp`, to the millisecond. A leap second is read as the
 * second after it. RFC 4517 §3.3.13
 */
export function readTime(value: Uint8Array): Date {
  const [
    ,
    year,
    month,
    day,
    hour,
    minute,
    second,
    fraction = "",
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = TIME.exec(bytesToText(value)) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1 || date.getUTCDate() !== Number(day)) {
    throw fault(
      "GeneralizedTime",
      "RFC 4517 §3.3.13",
      "expected a real moment, such as 199412161032Z",
    );
  }
  const unit = second ? 1000 : minute ? 60_000 : 3_600_000;
  const milliseconds = Math.floor((Number(fraction.slice(0, 9).padEnd(9, "0")) * unit) / 1e9);
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  date.setUTCHours(Number(hour), Number(minute ?? 0) - offset, Number(second ?? 0), milliseconds);
  return date;
}

const FILE_TIME_EPOCH = Date.UTC(1601, 0);
const NEVER = 2n ** 63n - 1n;

/**
 * Active Directory's count of 100 ns since 1601, such as `pwdLastSet`, to the millisecond. Both of
 * its ways to say "never" give `undefined`.
 */
export function readFileTime(value: Uint8Array): Date | undefined {
  const count = readInteger(value);
  if (count < 0n || count > NEVER)
    throw fault("FILETIME", "MS-DTYP §2.3.3", "the count is negative or beyond 63 bits");
  return count === 0n || count === NEVER
    ? undefined
    : new Date(FILE_TIME_EPOCH + Number(count / 10_000n));
}

/** The first three fields of a GUID are little-endian. The swap is its own inverse. */
const GUID_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

/** Sixteen bytes in network order, such as a sync control's `entryUUID`, as text. */
export function readUuid(value: Uint8Array): string {
  if (value.length !== 16)
    throw fault("UUID", "RFC 4530 §2.1", `it has ${value.length} bytes, not 16`);
  return toHex(value).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A GUID in Microsoft's byte order, such as `objectGUID`, as text. */
export function readGuid(value: Uint8Array): string {
  if (value.length !== 16)
    throw fault("GUID", "MS-DTYP §2.3.4.2", `it has ${value.length} bytes, not 16`);
  return readUuid(Uint8Array.from(GUID_ORDER, (at) => value[at]));
}

/** The bytes that `readGuid` reads, from text with or without braces. */
export function writeGuid(text: string): Bytes {
  const bare = String(text).replace(/^\{(.*)\}$/, "$1");
  if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(bare))
    throw invalidArgument(`${JSON.stringify(text)} is not a GUID`);
  const bytes = fromHex(bare.replaceAll("-", ""));
  return Uint8Array.from(GUID_ORDER, (at) => bytes[at]);
}

const MAX_SUB_AUTHORITIES = 15;

/** A security identifier, such as `objectSid`, as `S-1-5-21-...`. */
export function readSid(value: Uint8Array): string {
  const [revision, count] = value;
  if (revision !== 1 || count > MAX_SUB_AUTHORITIES || value.length !== 8 + 4 * count) {
    throw fault(
      "SID",
      "MS-DTYP §2.4.2.2",
      "expected revision 1, a count, an authority and that many sub-authorities",
    );
  }
  const view = new DataView(value.buffer, value.byteOffset, value.length);
  const authority =
    view.getUint16(2) === 0 ? view.getUint32(4) : `0x${toHex(value.subarray(2, 8)).toUpperCase()}`;
  const parts = Array.from({ length: count }, (_, index) => view.getUint32(8 + 4 * index, true));
  return ["S-1", authority, ...parts].join("-");
}

/** The bytes that `readSid` reads. */
export function writeSid(text: string): Bytes {
  const isSid = /^S-1-(\d{1,14}|0x[0-9a-f]{1,12})(-\d{1,10}){0,15}$/i.test(text);
  const [authority, ...parts] = isSid ? text.split("-").slice(2).map(Number) : [];
  if (!isSid || parts.some((part) => part >= 2 ** 32))
    throw invalidArgument(`${JSON.stringify(text)} is not a SID`);
  const view = new DataView(new ArrayBuffer(8 + 4 * parts.length));
  view.setBigUint64(0, BigInt(authority));
  view.setUint8(0, 1);
  view.setUint8(1, parts.length);
  parts.forEach((part, index) => view.setUint32(8 + 4 * index, part, true));
  return new Uint8Array(view.buffer);
}
