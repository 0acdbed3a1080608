import {
  idAtCommonName,
  idAtCountryName,
  idAtDnQualifier,
  idAtGenerationQualifier,
  idAtGivenName,
  idAtInitials,
  idAtLocalityName,
  idAtName,
  idAtOrganizationalUnitName,
  idAtOrganizationName,
  idAtPseudonym,
  idAtSerialNumber,
  idAtStateOrProvinceName,
  idAtSurname,
  idAtTitle,
  idDomainComponent,
  idEmailAddress,
} from "@rfcwire/oid-registry";
import {
  any,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  MAX,
  objectIdentifier,
  openTypes,
  retained,
  sequence,
  sequenceOf,
  setOf,
  size,
} from "@rfcwire/schema";
import { filled, unsorted } from "../profile/helpers.js";
import { rfc2986, rfc5280 } from "../specifications.js";
import {
  DomainComponent,
  EmailAddress,
  nameString,
  X520CommonName,
  X520countryName,
  X520dnQualifier,
  X520LocalityName,
  X520name,
  X520OrganizationalUnitName,
  X520OrganizationName,
  X520Pseudonym,
  X520SerialNumber,
  X520StateOrProvinceName,
  X520Title,
} from "./directory-string.js";

/** The attributes that RFC 5280 defines for names. */
export const coreAttributes = openTypes("attributes", {
  commonName: { id: idAtCommonName, type: X520CommonName },
  countryName: { id: idAtCountryName, type: nameString("printableString", X520countryName) },
  localityName: { id: idAtLocalityName, type: X520LocalityName },
  stateOrProvinceName: { id: idAtStateOrProvinceName, type: X520StateOrProvinceName },
  organizationName: { id: idAtOrganizationName, type: X520OrganizationName },
  organizationalUnitName: { id: idAtOrganizationalUnitName, type: X520OrganizationalUnitName },
  name: { id: idAtName, type: X520name },
  surname: { id: idAtSurname, type: X520name },
  givenName: { id: idAtGivenName, type: X520name },
  initials: { id: idAtInitials, type: X520name },
  generationQualifier: { id: idAtGenerationQualifier, type: X520name },
  title: { id: idAtTitle, type: X520Title },
  pseudonym: { id: idAtPseudonym, type: X520Pseudonym },
  dnQualifier: { id: idAtDnQualifier, type: nameString("printableString", X520dnQualifier) },
  serialNumber: { id: idAtSerialNumber, type: nameString("printableString", X520SerialNumber) },
  domainComponent: { id: idDomainComponent, type: nameString("ia5String", DomainComponent) },
  emailAddress: { id: idEmailAddress, type: nameString("ia5String", EmailAddress) },
});

/** Says what an attribute is. RFC 5280 §4.1.2.4 */
export type AttributeType = string;
/** Says what an attribute is. RFC 5280 §4.1.2.4 */
export const AttributeType = rfc5280<AttributeType>("AttributeType", "4.1.2.4", objectIdentifier());

/** The encoding of an attribute's value. Read it through `attributes`. RFC 5280 §4.1.2.4 */
export type AttributeValue = Bytes;
/** The encoding of an attribute's value. RFC 5280 §4.1.2.4 */
export const AttributeValue = rfc5280<AttributeValue>("AttributeValue", "4.1.2.4", any());

const typedValue = definedBy(AttributeValue, "type", coreAttributes);

/** An attribute with its values. Read them through `attributes`. RFC 5280 §A.1 */
export interface Attribute {
  readonly type: AttributeType;
  readonly values: readonly AttributeValue[];
}
/** An attribute with its values. RFC 5280 §A.1 */
export const Attribute = rfc5280(
  "Attribute",
  "A.1",
  sequence<Attribute>({
    type: AttributeType,
    values: filled(unsorted(setOf(typedValue)), "RFC 5280 §A.1"),
  }),
);

/** The attribute of PKCS #10, whose syntax itself wants a value. */
export const nonEmptyAttribute = rfc2986(
  "Attribute",
  "4.1",
  sequence<Attribute>({
    type: AttributeType,
    values: unsorted(setOf(typedValue, size(1, MAX))),
  }),
);

/** One part of a name, such as `CN=example.com`. RFC 5280 §4.1.2.4 */
export interface AttributeTypeAndValue {
  readonly type: AttributeType;
  readonly value: AttributeValue;
}
/** One part of a name, such as `CN=example.com`. RFC 5280 §4.1.2.4 */
export const AttributeTypeAndValue = rfc5280(
  "AttributeTypeAndValue",
  "4.1.2.4",
  sequence<AttributeTypeAndValue>({ type: AttributeType, value: typedValue }),
);

/** One level of a name. It nearly always has one attribute. RFC 5280 §4.1.2.4 */
export type RelativeDistinguishedName = readonly AttributeTypeAndValue[];
/** One level of a name. RFC 5280 §4.1.2.4 */
export const RelativeDistinguishedName = rfc5280<RelativeDistinguishedName>(
  "RelativeDistinguishedName",
  "4.1.2.4",
  unsorted(setOf(AttributeTypeAndValue, size(1, MAX))),
);

/** The levels of a name, from the most general to the most specific. RFC 5280 §4.1.2.4 */
export type RDNSequence = readonly RelativeDistinguishedName[];
/** The levels of a name, from the most general to the most specific. RFC 5280 §4.1.2.4 */
export const RDNSequence = rfc5280<RDNSequence>(
  "RDNSequence",
  "4.1.2.4",
  sequenceOf(RelativeDistinguishedName),
);

/** A name without the CHOICE around it. RFC 5280 §A.1 */
export type DistinguishedName = RDNSequence;
/** A name without the CHOICE around it. RFC 5280 §A.1 */
export const DistinguishedName = rfc5280<DistinguishedName>(
  "DistinguishedName",
  "A.1",
  RDNSequence,
);

/** A distinguished name. See `formatName`, `parseName` and `equalNames`. RFC 5280 §4.1.2.4 */
export type Name = Choice<{
  rdnSequence: RDNSequence;
}>;
/** A distinguished name. RFC 5280 §4.1.2.4 */
export const Name = rfc5280(
  "Name",
  "4.1.2.4",
  retained(choice<Name>({ rdnSequence: RDNSequence })),
);
