// The strings and attributes that all operations share.
import {
  type Bytes,
  checked,
  constrain,
  extensible,
  type Extensible,
  MAX,
  octetString,
  sequence,
  setOf,
  size,
  utf8OctetString,
  withComponents,
} from "@rfcwire/schema";
import { checkAttributeDescription, checkDn, checkOid, checkRdn } from "./checks.js";
import { count } from "./primitives.js";
import { rfc4511 } from "./specifications.js";

/** Ties responses to their request. RFC 4511 §4.1.1.1 */
export type MessageID = number;
/** Ties responses to their request. RFC 4511 §4.1.1.1 */
export const MessageID = rfc4511("MessageID", "4.1.1.1", count);

/** Text, as UTF-8 on the wire. RFC 4511 §4.1.2 */
export type LDAPString = string;
/** Text, as UTF-8 on the wire. RFC 4511 §4.1.2 */
export const LDAPString = rfc4511("LDAPString", "4.1.2", utf8OctetString());

/** An OID, which is dotted text on the wire too. RFC 4511 §4.1.2 */
export type LDAPOID = string;
/** An OID, which is dotted text on the wire too. RFC 4511 §4.1.2 */
export const LDAPOID = rfc4511("LDAPOID", "4.1.2", checked(utf8OctetString(), checkOid));

/** A distinguished name as text; `parseDn` takes it apart. RFC 4511 §4.1.3 */
export type LDAPDN = string;
/** A distinguished name as text. RFC 4511 §4.1.3 */
export const LDAPDN = rfc4511("LDAPDN", "4.1.3", checked(LDAPString, checkDn));

/** One component of a distinguished name. RFC 4511 §4.1.3 */
export type RelativeLDAPDN = string;
/** One component of a distinguished name. RFC 4511 §4.1.3 */
export const RelativeLDAPDN = rfc4511("RelativeLDAPDN", "4.1.3", checked(LDAPString, checkRdn));

/** An attribute's type and options, such as `cn;lang-en`. RFC 4511 §4.1.4 */
export type AttributeDescription = string;
/** An attribute's type and options, such as `cn;lang-en`. RFC 4511 §4.1.4 */
export const AttributeDescription = rfc4511(
  "AttributeDescription",
  "4.1.4",
  checked(LDAPString, checkAttributeDescription),
);

/** One value of an attribute, always as bytes; `readText` and the other readers interpret it. RFC 4511 §4.1.5 */
export type AttributeValue = Bytes;
/** One value of an attribute, always as bytes. RFC 4511 §4.1.5 */
export const AttributeValue = rfc4511("AttributeValue", "4.1.5", octetString());

/** A value to compare with, without any of a filter's escapes. RFC 4511 §4.1.6 */
export type AssertionValue = Bytes;
/** A value to compare with, without any of a filter's escapes. RFC 4511 §4.1.6 */
export const AssertionValue = rfc4511("AssertionValue", "4.1.6", octetString());

/** An attribute and a value to compare it with. RFC 4511 §4.1.6 */
export interface AttributeValueAssertion extends Extensible {
  readonly attributeDesc: AttributeDescription;
  readonly assertionValue: AssertionValue;
}
/** An attribute and a value to compare it with. RFC 4511 §4.1.6 */
export const AttributeValueAssertion = rfc4511(
  "AttributeValueAssertion",
  "4.1.6",
  sequence<AttributeValueAssertion>({
    attributeDesc: AttributeDescription,
    assertionValue: AssertionValue,
    ...extensible(),
  }),
);

/** An attribute with any number of values. RFC 4511 §4.1.7 */
export interface PartialAttribute extends Extensible {
  readonly type: AttributeDescription;
  readonly vals: readonly AttributeValue[];
}
/** An attribute with any number of values. RFC 4511 §4.1.7 */
export const PartialAttribute = rfc4511(
  "PartialAttribute",
  "4.1.7",
  sequence<PartialAttribute>({
    type: AttributeDescription,
    vals: setOf(AttributeValue),
    ...extensible(),
  }),
);

/** An attribute with at least one value. RFC 4511 §4.1.7 */
export type Attribute = PartialAttribute;
/** An attribute with at least one value. RFC 4511 §4.1.7 */
export const Attribute = rfc4511(
  "Attribute",
  "4.1.7",
  constrain(PartialAttribute, withComponents({ vals: { constraint: size(1, MAX) } })),
);

/** The name or OID of a matching rule. RFC 4511 §4.1.8 */
export type MatchingRuleId = string;
/** The name or OID of a matching rule. RFC 4511 §4.1.8 */
export const MatchingRuleId = rfc4511("MatchingRuleId", "4.1.8", LDAPString);

/** Where to go on, mostly an LDAP URL; `parseLdapUrl` takes that apart. RFC 4511 §4.1.10 */
export type URI = string;
/** Where to go on, mostly an LDAP URL. RFC 4511 §4.1.10 */
export const URI = rfc4511("URI", "4.1.10", LDAPString);
