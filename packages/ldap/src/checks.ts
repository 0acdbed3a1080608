// The grammars that RFC 4511 puts on its strings in comments. `validate` applies them.
import type { Bytes, OpenTypeEntry, OpenTypeTable, Options, Report } from "@rfcwire/schema";
import {
  bindNameNotDn,
  emptyResponseName,
  emptyValue,
  extendedDn,
  legacyDn,
  rangeOption,
  sicilyChallenge,
  underscoreInName,
} from "./deviations.js";
import {
  invalidAttributeDescription,
  invalidDn,
  invalidOid,
  missingValue,
  unexpectedValue,
} from "./rules.js";
import { scanDn } from "./text/dn-scanner.js";
import { descriptionForm, isNumericOid, isOid } from "./text/names.js";

/** Most names: short types, and values of words that need no escape. It spares them the scanner. */
const PLAIN_DN = /^(?:[a-z]+=[\w.-]+(?: [\w.-]+)*(?:,(?!$)|$))+$/i;
const EXTENDED_DN_PART = /<(?:GUID|SID|WKGUID)=[^<>]+>(?:;|$)/iy;
/** An NTLM message, or the list of packages that answers a discovery. */
const SICILY_REPLY = /^NTLM(?:SSP\0|;|$)/;

export function checkOid(text: string, report: Report): void {
  if (!isNumericOid(text)) report(invalidOid);
}

/** Reports what is wrong with a name, and gives the number of its components if it can be read. */
function checkName(text: string, report: Report): number | undefined {
  const { rdns, fault, legacyAt } = scanDn(text);
  if (fault) report(invalidDn, [], `${fault.message}, at character ${fault.at}`);
  else if (legacyAt !== undefined) report(legacyDn);
  return fault ? undefined : rdns.length;
}

export function checkDn(text: string, report: Report): void {
  if (text.length < 256 && PLAIN_DN.test(text)) return;
  let start = 0;
  EXTENDED_DN_PART.lastIndex = 0;
  while (EXTENDED_DN_PART.test(text)) start = EXTENDED_DN_PART.lastIndex;
  if (start > 0) report(extendedDn);
  checkName(text.slice(start), report);
}

export function checkRdn(text: string, report: Report): void {
  const count = checkName(text, report) ?? 1;
  if (count !== 1) report(invalidDn, [], `a relative name has one component, not ${count}`);
}

export function checkBindName(text: string, report: Report): void {
  checkName(text, (rule) => report(rule === invalidDn ? bindNameNotDn : rule));
}

export function checkChallengeOrDn(text: string, report: Report): void {
  if (SICILY_REPLY.test(text)) report(sicilyChallenge);
  else checkDn(text, report);
}

export function checkAttributeDescription(text: string, report: Report): void {
  const form = descriptionForm(text);
  if (form === "invalid") report(invalidAttributeDescription);
  else if (form === "ranged") report(rangeOption);
  else if (form === "underscore") report(underscoreInName);
}

/** `+` is from RFC 3673 and `@class` from RFC 4529. */
export function checkSelector(text: string, report: Report): void {
  if (text === "*" || text === "+" || (text[0] === "@" && isOid(text.slice(1)))) return;
  checkAttributeDescription(text, report);
}

export function checkResponseName(text: string, report: Report): void {
  if (text === "") report(emptyResponseName);
  else checkOid(text, report);
}

/** The entry for an OID, in the caller's tables or else in the package's. */
export function entryOf(
  own: OpenTypeTable,
  oid: string,
  { tables = [] }: Options,
): OpenTypeEntry | undefined {
  const table = [...tables, own].find((each) => each.name === own.name && each.kindOf(oid));
  return table?.entries[table.kindOf(oid)!];
}

/** Holds the member `name` to what its entry says about having a value. */
export function checkValue(
  entry: OpenTypeEntry | undefined,
  name: string,
  value: Bytes | undefined,
  report: Report,
): void {
  if (!entry) return;
  if (!value) {
    if ((entry.presence ?? "required") === "required") report(missingValue);
  } else if ("valueless" in entry) report(value.length > 0 ? unexpectedValue : emptyValue, [name]);
}
