// Distinguished names as the strings of RFC 4514.
import {
  idAtBusinessCategory,
  idAtCommonName,
  idAtCountryName,
  idAtDescription,
  idAtDnQualifier,
  idAtGenerationQualifier,
  idAtGivenName,
  idAtInitials,
  idAtLocalityName,
  idAtName,
  idAtOrganizationalUnitName,
  idAtOrganizationName,
  idAtPostalCode,
  idAtPostOfficeBox,
  idAtPseudonym,
  idAtSerialNumber,
  idAtStateOrProvinceName,
  idAtStreetAddress,
  idAtSurname,
  idAtTitle,
  idDomainComponent,
  idEmailAddress,
  idUserid,
  jurisdictionCountryName,
  jurisdictionLocalityName,
  jurisdictionStateOrProvinceName,
} from "@rfcwire/oid-registry";
import { textToBytes, toHex } from "@rfcwire/schema";
import { nameAttributes } from "../tables/names.js";
import type { AttributeTypeAndValue, Name } from "../types/name.js";
import { attributeText } from "./attribute-text.js";

/** The name of an attribute that distinguished names hold, such as `commonName`. */
export type NameAttributeKind = keyof typeof nameAttributes.entries;

/** The short names that are registered for LDAP, which alone may be printed (RFC 4514 §2.3). */
const DESCRIPTORS = new Map<string, string>([
  [idAtCommonName, "CN"],
  [idAtLocalityName, "L"],
  [idAtStateOrProvinceName, "ST"],
  [idAtOrganizationName, "O"],
  [idAtOrganizationalUnitName, "OU"],
  [idAtCountryName, "C"],
  [idAtStreetAddress, "STREET"],
  [idDomainComponent, "DC"],
  [idUserid, "UID"],
  [idAtSurname, "SN"],
  [idAtGivenName, "givenName"],
  [idAtInitials, "initials"],
  [idAtGenerationQualifier, "generationQualifier"],
  [idAtName, "name"],
  [idAtTitle, "title"],
  [idAtPseudonym, "pseudonym"],
  [idAtSerialNumber, "serialNumber"],
  [idAtDnQualifier, "dnQualifier"],
  [idAtPostalCode, "postalCode"],
  [idAtPostOfficeBox, "postOfficeBox"],
  [idAtBusinessCategory, "businessCategory"],
  [idAtDescription, "description"],
  [idEmailAddress, "emailAddress"],
]);

/** What Windows and OpenSSL print. They are read, and never written. */
const ALIASES: Readonly<Record<string, string>> = {
  E: idEmailAddress,
  email: idEmailAddress,
  S: idAtStateOrProvinceName,
  GN: idAtGivenName,
  jurisdictionC: jurisdictionCountryName,
  jurisdictionST: jurisdictionStateOrProvinceName,
  jurisdictionL: jurisdictionLocalityName,
};

/** The OID for a short name, an alias or the name of a table entry, in any case. */
export function attributeTypeOf(descriptor: string): string | undefined {
  const wanted = descriptor.toLowerCase();
  for (const [id, name] of DESCRIPTORS) if (name.toLowerCase() === wanted) return id;
  for (const [name, id] of Object.entries(ALIASES)) if (name.toLowerCase() === wanted) return id;
  return Object.entries(nameAttributes.entries).find(([kind]) => kind.toLowerCase() === wanted)?.[1]
    .id;
}

// Beyond what must be escaped, whatever could move a cursor or reorder a line of text.
const ESCAPED = /^[ #]| $|["+,;<>\\]|([\p{Cc}\p{Bidi_Control}\u2028\u2029])/gu;
const MAYBE_ESCAPED = /^[ #]| $|[^ !#-*\--:=?-[\]-~]/;

function escape(text: string): string {
  if (!MAYBE_ESCAPED.test(text)) return text;
  return text.replace(ESCAPED, (character, control) =>
    control ? toHex(textToBytes(character)).toUpperCase().replace(/../g, "\\$&") : `\\${character}`,
  );
}

function formatAttribute({ type, value }: AttributeTypeAndValue): string {
  const descriptor = DESCRIPTORS.get(type);
  const text = descriptor && attributeText(value);
  return `${descriptor ?? type}=${text === undefined ? `#${toHex(value)}` : escape(text)}`;
}

/** A name as RFC 4514 writes it, the most specific part first: `CN=example.com,O=Example,C=US`. */
export function formatName({ value: rdns }: Name): string {
  let text = "";
  for (let index = rdns.length - 1; index >= 0; index--) {
    const rdn = rdns[index];
    text += rdn.length === 1 ? formatAttribute(rdn[0]) : rdn.map(formatAttribute).join("+");
    if (index > 0) text += ",";
  }
  return text;
}

/**
 * The values of one attribute as plain text, in the order of the encoding:
 * `nameValues(subject, "commonName")`. A value that is no well-formed string is given as `#hex`.
 * @param attribute the attribute's name, short name or dotted OID
 */
export function nameValues(name: Name, attribute: NameAttributeKind | (string & {})): string[] {
  const id = attributeTypeOf(attribute) ?? attribute;
  return name.value
    .flat()
    .filter(({ type }) => type === id)
    .map(({ value }) => attributeText(value) ?? `#${toHex(value)}`);
}
