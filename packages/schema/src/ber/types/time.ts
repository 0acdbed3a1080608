// UTCTime and GeneralizedTime (X.680 §46, §47; X.690 §11.7, §11.8).
import { isDate } from "../../equal.js";
import type { Plan, Read, Write } from "../../plan.js";
import { unitsToText } from "../../text.js";
import type { PreciseDate } from "../../values.js";
import { type Context, NONCANONICAL } from "../context.js";
import { readSegments } from "../segments.js";
import { refuse, type Writer, wrongValue } from "../writer.js";

// Both have the same groups, so UTCTime's has an empty one for the fraction.
const UTC_TIME = /^(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?()(Z|[+-]\d{4})$/;
const GENERALIZED_TIME =
  /^(\d{4})(\d\d)(\d\d)(\d\d)(?:(\d\d)(\d\d)?)?(?:[.,](\d+))?(Z|[+-]\d\d(?:\d\d)?)?$/;

const isUtcTime = (plan: Plan) => plan.kind === "utcTime";
const specOf = (utc: boolean) => (utc ? "X.680 §47" : "X.680 §46");

/** UTCTime's century is set as RFC 5280 §4.1.2.5.1 sets it. */
const fullYear = (year: number) => year + (year < 50 ? 2000 : 1900);

const fits = (year: number, utc: boolean) =>
  utc ? year >= 1950 && year < 2050 : year >= 0 && year < 10000;

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** What `moment` counts for 1 January 1970. */
const EPOCH_DAY = 865566;
const ZERO = 0x30;
const ZULU = 0x5a;

/** Milliseconds since 1970, or NaN if there is no such moment. */
function moment(y: number, month: number, day: number, h: number, min: number, s: number): number {
  const leap = y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);
  const days = month === 2 && leap ? 29 : MONTH_DAYS[month - 1];
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= days && h < 24 && min < 60 && s < 60)) {
    return NaN;
  }
  // Count years from March, so that the leap day comes last, and from 400 years before year 0.
  const year = (month > 2 ? y : y - 1) + 400;
  const leapDays = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
  const inYear = (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day;
  return ((((year * 365 + leapDays + inYear - EPOCH_DAY) * 24 + h) * 60 + min) * 60 + s) * 1000;
}

/** The digits of `factor` times the fraction `0.digits`: the whole part, and the rest. */
function scaleFraction(digits: string, factor: number): [number, string] {
  const scaled = new Uint8Array(digits.length);
  let carry = 0;
  for (let i = digits.length - 1; i >= 0; i--) {
    carry += (digits.charCodeAt(i) - ZERO) * factor;
    scaled[i] = ZERO + (carry % 10);
    carry = Math.floor(carry / 10);
  }
  return [carry, trimZeros(unitsToText(scaled))];
}

function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Reads a time in any form that BER allows. */
export function parseTime(text: string, utc: boolean): PreciseDate | undefined {
  const match = (utc ? UTC_TIME : GENERALIZED_TIME).exec(text);
  if (!match) return;
  const [, year, month, day, hour, minute, second, fraction = "", zone = ""] = match;
  const [zoneHours, zoneMinutes] = [+zone.slice(1, 3), +zone.slice(3)];
  const ahead = (zone[0] === "-" ? -60_000 : 60_000) * (zoneHours * 60 + zoneMinutes);
  const [millis, subMilliseconds] = scaleFraction(fraction, second ? 1e3 : minute ? 6e4 : 36e5);
  const clock = moment(
    utc ? fullYear(+year) : +year,
    +month,
    +day,
    +hour,
    +(minute ?? 0),
    +(second ?? 0),
  );
  const date = new Date(clock + millis - ahead);
  // What its zone moves out of the type's range could not be written again.
  if (zoneHours > 23 || zoneMinutes > 59 || !fits(date.getUTCFullYear(), utc)) return;
  return Object.assign(
    date,
    subMilliseconds && { subMilliseconds },
    !zone && { localTime: true as const },
  );
}

/** The canonical text of a time, with a year of four digits. */
export function formatTime(date: PreciseDate): string {
  const iso = date.toISOString();
  const fraction = trimZeros(iso.slice(20, 23) + (date.subMilliseconds ?? ""));
  return (
    iso.slice(0, 19).replace(/\D/g, "") + (fraction && `.${fraction}`) + (date.localTime ? "" : "Z")
  );
}

function flagForm(context: Context, plan: Plan, at: number, date: Date): void {
  const spec = isUtcTime(plan) ? "X.690 §11.8" : "X.690 §11.7";
  const message = "not UTC with seconds and no trailing zero";
  context.flag(plan, "noncanonical-time", at, message, spec, date);
}

/** Two digits as a number; anything else as one too large for any field. */
function pair(bytes: Uint8Array, p: number): number {
  const tens = bytes[p] - ZERO;
  const ones = bytes[p + 1] - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : 10000;
}

export const readTime: Read = (r, limit, plan) => {
  const { bytes: b, pos: at } = r;
  const start = r.primitive(limit, plan);
  if (start < 0) return readSegments(r, limit, plan, readTime);
  const utc = isUtcTime(plan);
  const p = start + (utc ? 2 : 4);
  let date: PreciseDate | undefined;
  // Nearly every time is in whole seconds and ends in Z.
  if (r.pos === p + 11 && b[p + 10] === ZULU) {
    const year = utc ? fullYear(pair(b, start)) : pair(b, start) * 100 + pair(b, start + 2);
    const time = moment(
      year,
      pair(b, p),
      pair(b, p + 2),
      pair(b, p + 4),
      pair(b, p + 6),
      pair(b, p + 8),
    );
    if (year < 10000 && !Number.isNaN(time)) date = new Date(time);
  }
  if (date === undefined) {
    const text = unitsToText(r.view(start, r.pos));
    date = parseTime(text, utc);
    if (!date) return r.fail("invalid-time", at, "not a time that this type can hold", specOf(utc));
    if (
      r.forbid & NONCANONICAL &&
      (date.localTime || formatTime(date).slice(utc ? 2 : 0) !== text)
    ) {
      flagForm(r, plan, at, date);
    }
  }
  if (plan.vetted) r.vet(plan, date, at);
  return date;
};

/** Writes the last `count` decimal digits of a number. */
function writeDigits(w: Writer, number: number, count: number): void {
  for (; count > 0; count--, number = (number / 10) | 0) w.byte(ZERO + (number % 10));
}

export const writeTime: Write = (w, value, plan) => {
  if (!isDate(value)) wrongValue(plan, "a Date", value);
  const utc = isUtcTime(plan);
  const date: PreciseDate = value;
  const year = date.getUTCFullYear();
  if (!fits(year, utc))
    refuse("invalid-time", `this type cannot hold the year ${year}`, specOf(utc));
  if (plan.vetted) w.vet(plan, date, -1);
  const mark = w.size;
  if (date.getTime() % 1000 || date.subMilliseconds || date.localTime) {
    if (utc) refuse("invalid-time", "UTCTime holds whole seconds of UTC only", specOf(utc));
    if (/\D/.test(date.subMilliseconds ?? "")) wrongValue(plan, "digits", date.subMilliseconds);
    if (date.localTime && w.forbid & NONCANONICAL) flagForm(w, plan, -1, date);
    w.latin1(formatTime(date));
  } else {
    const day = year * 1e4 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
    const clock = date.getUTCHours() * 1e4 + date.getUTCMinutes() * 100 + date.getUTCSeconds();
    w.byte(ZULU);
    writeDigits(w, clock, 6);
    writeDigits(w, day, utc ? 6 : 8);
  }
  w.closeString(plan, w.size - mark);
};
