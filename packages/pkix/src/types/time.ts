import {
  checked,
  choice,
  type Choice,
  generalizedTime,
  nonstandard,
  type Schema,
  sequence,
  utcTime,
} from "@rfcwire/schema";
import { timeFraction, timeType } from "../deviations.js";
import { validityOrder } from "../rules.js";
import { rfc5280 } from "../specifications.js";

const fitsUtcTime = (date: Date) => date.getUTCFullYear() >= 1950 && date.getUTCFullYear() < 2050;

/** A GeneralizedTime as the profile has it, without a fraction of a second. */
export function wholeSeconds(): Schema<Date> {
  return nonstandard(
    generalizedTime(),
    timeFraction,
    (time) => time.getUTCMilliseconds() > 0 || !!time.subMilliseconds,
  );
}

/** A moment, in whole seconds. `toTime` picks the right alternative. RFC 5280 §4.1.2.5 */
export type Time = Choice<{
  utcTime: Date;
  generalTime: Date;
}>;
/** A moment, in whole seconds. RFC 5280 §4.1.2.5 */
export const Time = rfc5280(
  "Time",
  "4.1.2.5",
  choice<Time>({
    utcTime: utcTime(),
    generalTime: nonstandard(wholeSeconds(), timeType, fitsUtcTime),
  }),
);

/** When a certificate is valid, both ends included. RFC 5280 §4.1.2.5 */
export interface Validity {
  readonly notBefore: Time;
  readonly notAfter: Time;
}
/** When a certificate is valid, both ends included. RFC 5280 §4.1.2.5 */
export const Validity = rfc5280(
  "Validity",
  "4.1.2.5",
  checked(
    sequence<Validity>({ notBefore: Time, notAfter: Time }),
    ({ notBefore, notAfter }, report) => {
      if (notAfter.value < notBefore.value) report(validityOrder);
    },
  ),
);

/** A date as a certificate holds it: whole seconds, and UTCTime through 2049. RFC 5280 §4.1.2.5 */
export function toTime(date: Date): Time {
  const value = new Date(Math.floor(date.getTime() / 1000) * 1000);
  return { kind: fitsUtcTime(value) ? "utcTime" : "generalTime", value };
}
