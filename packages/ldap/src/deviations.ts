import type { Deviation } from "@rfcwire/schema";

/** Active Directory, the Windows client and several libraries, mostly in `criticality`. */
export const defaultWritten: Deviation = {
  code: "ldap-default-written",
  spec: "RFC 4511 §5.1",
  message: "a BOOLEAN is written out although it has its default value",
};

/** Clients that copy a C truth value into the contents. */
export const trueNotFF: Deviation = {
  code: "ldap-true-not-ff",
  spec: "RFC 4511 §5.1",
  message: "TRUE is not written as FF",
};

/** Active Directory, in its notice of disconnection. */
export const responseNameOutside: Deviation = {
  code: "ldap-response-name-outside",
  spec: "RFC 4511 §4.4.1",
  message: "responseName follows the ExtendedResponse instead of being in it",
};

/** Windows clients and NTLM libraries. */
export const sicilyBind: Deviation = {
  code: "ldap-sicily-bind",
  spec: "RFC 4511 §4.2",
  message: "this is Microsoft's Sicily bind, which carries NTLM without SASL",
};

/** Active Directory, in answer to a Sicily bind. */
export const sicilyChallenge: Deviation = {
  code: "ldap-sicily-challenge",
  spec: "RFC 4511 §4.1.9",
  message: "matchedDN holds the server's side of a Sicily bind instead of a name",
};

/** Servers with messages in a local code page, and Sicily binds. */
export const textNotUtf8: Deviation = {
  code: "ldap-text-not-utf8",
  spec: "RFC 4511 §4.1.2",
  message: "the text is not UTF-8; each stray byte is kept",
};

/** Clients of Active Directory, which also takes `user@domain`, `DOMAIN\user` and bare names. */
export const bindNameNotDn: Deviation = {
  code: "ldap-bind-name-not-dn",
  spec: "RFC 4511 §4.2",
  message: "the bind name is not a distinguished name",
};

/** Many clients and configurations, mostly with a space after each comma. */
export const legacyDn: Deviation = {
  code: "ldap-legacy-dn",
  spec: "RFC 4514 §3",
  message: "the name has spaces, semicolons, quotes or an OID prefix that only LDAPv2 allowed",
};

/** Active Directory and its clients. */
export const extendedDn: Deviation = {
  code: "ldap-extended-dn",
  spec: "RFC 4514 §3",
  message: "the name has Active Directory's <GUID=...>, <SID=...> or <WKGUID=...> form",
};

/** Active Directory, for attributes with more values than it returns at once. */
export const rangeOption: Deviation = {
  code: "ldap-range-option",
  spec: "RFC 4512 §2.5",
  message: "an attribute option is a range of values, such as range=0-1499",
};

/** Directories whose schemas were carried over from databases, and options such as `lang-en_US`. */
export const underscoreInName: Deviation = {
  code: "ldap-underscore-in-name",
  spec: "RFC 4512 §2.5",
  message: "an attribute description has an underscore",
};

/** The Windows client in controls, and Apache Directory Server in its answer to StartTLS. */
export const emptyValue: Deviation = {
  code: "ldap-empty-value",
  spec: "RFC 4511 §4.1.11, §4.12",
  message: "a control or extended operation that takes no value has an empty one",
};

/** Servers that write the field although the operation's response has no name. */
export const emptyResponseName: Deviation = {
  code: "ldap-empty-response-name",
  spec: "RFC 4511 §4.12",
  message: "responseName is empty instead of absent",
};
