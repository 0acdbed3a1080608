import type { Rule } from "@rfcwire/schema";

/** It is reported by `withMibChecks`, and by the `rfcwire` command. */
export const wrongType: Rule = {
  code: "snmp-wrong-type",
  severity: "warning",
  spec: "RFC 2578 §7.1",
  message: "a value is not of its object's type",
};

/** Enumerations are not checked, as later revisions of a module may add items. */
export const outsideSyntax: Rule = {
  code: "snmp-outside-syntax",
  severity: "warning",
  spec: "RFC 2578 §9",
  message: "a value is outside its object's range or size",
};
