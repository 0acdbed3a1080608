// Holds what callers pass to the rules that `validate` applies.
import { Asn1Error, type Report } from "@rfcwire/schema";
import { checkAttributeDescription, checkDn, checkSelector } from "./checks.js";
import { extendedDn } from "./deviations.js";
import { invalidArgument } from "./errors.js";
import { formatDn, parseDn } from "./text/dn.js";
import { checkText } from "./text/escapes.js";

function refusingErrors(path: string): Report {
  return (rule) => {
    if ("severity" in rule) throw new Asn1Error({ ...rule, path, offset: -1 });
  };
}

/** A name as RFC 4514 wants it. Active Directory's `<GUID=...>` has no such form, and is kept. */
export function toDn(text: string): string {
  const codes: string[] = [];
  checkDn(checkText(text, "A name"), ({ code }) => codes.push(code));
  if (codes.every((code) => code === extendedDn.code)) return text;
  return formatDn(parseDn(text));
}

export function toRdn(text: string): string {
  if (parseDn(text).length !== 1)
    throw invalidArgument("A relative name has exactly one component");
  return toDn(text);
}

export function toDescription(text: string): string {
  checkAttributeDescription(
    checkText(text, "An attribute description"),
    refusingErrors("AttributeDescription"),
  );
  return text;
}

export function toSelector(text: string): string {
  checkSelector(checkText(text, "An attribute selector"), refusingErrors("AttributeSelection"));
  return text;
}
