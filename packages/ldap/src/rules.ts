import type { Rule } from "@rfcwire/schema";

/** Zero is kept for notifications that nobody asked for. */
export const zeroMessageId: Rule = {
  code: "ldap-zero-message-id",
  severity: "error",
  spec: "RFC 4511 §4.1.1.1",
  message: "a request has message ID 0",
};

/** Controls and extended operations are named by number alone. */
export const invalidOid: Rule = {
  code: "ldap-invalid-oid",
  severity: "error",
  spec: "RFC 4511 §4.1.2",
  message: "the text is not a dotted OID",
};

/** It is also the code of `parseDn`'s errors. */
export const invalidDn: Rule = {
  code: "ldap-invalid-dn",
  severity: "error",
  spec: "RFC 4514 §3",
  message: "the text is not a distinguished name",
};

/** A description is a name or an OID, and then options after semicolons. */
export const invalidAttributeDescription: Rule = {
  code: "ldap-invalid-attribute-description",
  severity: "error",
  spec: "RFC 4512 §2.5",
  message: "the text is not an attribute description",
};

/** A client has nowhere to go without it. */
export const referralPresence: Rule = {
  code: "ldap-referral-presence",
  severity: "error",
  spec: "RFC 4511 §4.1.10",
  message: "referral must be present exactly when resultCode is referral",
};

/** So each occurs once at most. */
export const substringOrder: Rule = {
  code: "ldap-substring-order",
  severity: "error",
  spec: "RFC 4511 §4.5.1.7.2",
  message: "initial can only be the first substring, and final the last",
};

/** With neither there is nothing to compare. */
export const matchWithoutSubject: Rule = {
  code: "ldap-match-without-subject",
  severity: "error",
  spec: "RFC 4511 §4.5.1.7.7",
  message: "an extensible match needs a matching rule or an attribute",
};

/** It holds for proxied authorization, and for the transaction control (RFC 5805 §2.2). */
export const controlNotCritical: Rule = {
  code: "ldap-control-not-critical",
  severity: "error",
  spec: "RFC 4370 §3",
  message: "this control must be critical",
};

/** Such as ManageDsaIT, or StartTLS. */
export const unexpectedValue: Rule = {
  code: "ldap-unexpected-value",
  severity: "error",
  spec: "RFC 4511 §4.1.11, §4.12",
  message: "this control or extended operation takes no value",
};

/** Such as paged results, or the cancel operation. */
export const missingValue: Rule = {
  code: "ldap-missing-value",
  severity: "error",
  spec: "RFC 4511 §4.1.11, §4.12",
  message: "this control or extended request needs a value",
};
