import type { Bytes } from "@rfcwire/schema";
import { invalidArgument, malformed } from "../errors.js";

/** What a `DateAndTime` says. */
export interface ZonedDate {
  /** Without a zone, this holds the agent's wall clock as if it were UTC. */
  readonly date: Date;
  /** Minutes east of UTC. Absent if the agent does not know its zone. */
  readonly offset?: number;
}

const PLUS = 0x2b;
const MINUS = 0x2d;
const MINUTE = 60_000;

const fault = (message: string) => malformed("invalid-time", "DateAndTime", message, "RFC 2579 §2");

/**
 * Reads a `DateAndTime`. All zeros, which MIB modules use for "never" or "unknown", give
 * `undefined`. A leap second is read as the second after it. RFC 2579 §2
 */
export function readDateAndTime(bytes: Uint8Array): ZonedDate | undefined {
  if (bytes.length !== 8 && bytes.length !== 11)
    throw fault(`it has ${bytes.length} octets, not 8 or 11`);
  if (bytes.every((byte) => byte === 0)) return undefined;
  const [high, low, month, day, hour, minute, second, tenths, sign, zoneHours, zoneMinutes] = bytes;
  const date = new Date(0);
  date.setUTCFullYear(high * 256 + low, month - 1, day);
  const isDay = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!isDay || hour > 23 || minute > 59 || second > 60 || tenths > 9)
    throw fault("it names no real moment");
  date.setUTCHours(hour, minute, second, tenths * 100);
  if (bytes.length === 8) return { date };
  // The RFC stops at 13 hours, but the Line Islands are at 14.
  if ((sign !== PLUS && sign !== MINUS) || zoneHours > 14 || zoneMinutes > 59)
    throw fault("it names no real zone");
  const distance = zoneHours * 60 + zoneMinutes;
  const offset = sign === PLUS ? distance : 0 - distance;
  return { date: new Date(date.getTime() - offset * MINUTE), offset };
}

/** A `DateAndTime` in tenths of a second, in the zone `offset` minutes east of UTC. RFC 2579 §2 */
export function writeDateAndTime(date: Date, offset = 0): Bytes {
  const distance = Math.abs(offset);
  if (!Number.isInteger(offset) || distance >= 14 * 60)
    throw invalidArgument(`${offset} minutes is not a zone that a DateAndTime holds`);
  const local = new Date(date.getTime() + offset * MINUTE);
  const year = local.getUTCFullYear();
  if (!(year >= 0 && year <= 0xffff))
    throw invalidArgument("A DateAndTime holds the years 0 to 65535");
  return Uint8Array.from([
    ...[year >> 8, year & 0xff, local.getUTCMonth() + 1, local.getUTCDate()],
    ...[local.getUTCHours(), local.getUTCMinutes(), local.getUTCSeconds()],
    Math.floor(local.getUTCMilliseconds() / 100),
    ...[offset < 0 ? MINUS : PLUS, Math.floor(distance / 60), distance % 60],
  ]);
}
