// The X.400 address of a GeneralName. Its extension attributes are in x400-attributes.ts.
import {
  any,
  application,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  implicit,
  integer,
  numericString,
  openTypes,
  optional,
  printableString,
  range,
  sequence,
  sequenceOf,
  set,
  setOf,
  size,
} from "@rfcwire/schema";
import { rfc5280 } from "../specifications.js";

/** The country of an X.400 address. RFC 5280 §A.1 */
export type CountryName = Choice<{
  x121DccCode: string;
  iso3166Alpha2Code: string;
}>;
/** The country of an X.400 address. RFC 5280 §A.1 */
export const CountryName = rfc5280(
  "CountryName",
  "A.1",
  explicit(
    application(1),
    choice<CountryName>({
      x121DccCode: numericString(size(3)),
      iso3166Alpha2Code: printableString(size(2)),
    }),
  ),
);

/** The public carrier (ADMD) of an X.400 address. RFC 5280 §A.1 */
export type AdministrationDomainName = Choice<{
  numeric: string;
  printable: string;
}>;
/** The public carrier (ADMD) of an X.400 address. RFC 5280 §A.1 */
export const AdministrationDomainName = rfc5280(
  "AdministrationDomainName",
  "A.1",
  explicit(
    application(2),
    choice<AdministrationDomainName>({
      numeric: numericString(size(0, 16)),
      printable: printableString(size(0, 16)),
    }),
  ),
);

/** An address in a public data network. RFC 5280 §A.1 */
export type X121Address = string;
/** An address in a public data network. RFC 5280 §A.1 */
export const X121Address = rfc5280<X121Address>("X121Address", "A.1", numericString(size(1, 16)));

/** The network address of an X.400 terminal. RFC 5280 §A.1 */
export type NetworkAddress = X121Address;
/** The network address of an X.400 terminal. RFC 5280 §A.1 */
export const NetworkAddress = rfc5280<NetworkAddress>("NetworkAddress", "A.1", X121Address);

/** The identifier of an X.400 terminal. RFC 5280 §A.1 */
export type TerminalIdentifier = string;
/** The identifier of an X.400 terminal. RFC 5280 §A.1 */
export const TerminalIdentifier = rfc5280<TerminalIdentifier>(
  "TerminalIdentifier",
  "A.1",
  printableString(size(1, 24)),
);

/** The private domain (PRMD) of an X.400 address. RFC 5280 §A.1 */
export type PrivateDomainName = Choice<{
  numeric: string;
  printable: string;
}>;
/** The private domain (PRMD) of an X.400 address. RFC 5280 §A.1 */
export const PrivateDomainName = rfc5280(
  "PrivateDomainName",
  "A.1",
  choice<PrivateDomainName>({
    numeric: numericString(size(1, 16)),
    printable: printableString(size(1, 16)),
  }),
);

/** The organization of an X.400 address. RFC 5280 §A.1 */
export type OrganizationName = string;
/** The organization of an X.400 address. RFC 5280 §A.1 */
export const OrganizationName = rfc5280<OrganizationName>(
  "OrganizationName",
  "A.1",
  printableString(size(1, 64)),
);

/** The number of an X.400 user. RFC 5280 §A.1 */
export type NumericUserIdentifier = string;
/** The number of an X.400 user. RFC 5280 §A.1 */
export const NumericUserIdentifier = rfc5280<NumericUserIdentifier>(
  "NumericUserIdentifier",
  "A.1",
  numericString(size(1, 32)),
);

/** The person of an X.400 address. RFC 5280 §A.1 */
export interface PersonalName {
  readonly surname: string;
  readonly givenName?: string;
  readonly initials?: string;
  readonly generationQualifier?: string;
}
/** The person of an X.400 address. RFC 5280 §A.1 */
export const PersonalName = rfc5280(
  "PersonalName",
  "A.1",
  set<PersonalName>({
    surname: implicit(0, printableString(size(1, 40))),
    givenName: optional(implicit(1, printableString(size(1, 16)))),
    initials: optional(implicit(2, printableString(size(1, 5)))),
    generationQualifier: optional(implicit(3, printableString(size(1, 3)))),
  }),
);

/** One organizational unit of an X.400 address. RFC 5280 §A.1 */
export type OrganizationalUnitName = string;
/** One organizational unit of an X.400 address. RFC 5280 §A.1 */
export const OrganizationalUnitName = rfc5280<OrganizationalUnitName>(
  "OrganizationalUnitName",
  "A.1",
  printableString(size(1, 32)),
);

/** The organizational units of an X.400 address. RFC 5280 §A.1 */
export type OrganizationalUnitNames = readonly OrganizationalUnitName[];
/** The organizational units of an X.400 address. RFC 5280 §A.1 */
export const OrganizationalUnitNames = rfc5280<OrganizationalUnitNames>(
  "OrganizationalUnitNames",
  "A.1",
  sequenceOf(OrganizationalUnitName, size(1, 4)),
);

/** The usual parts of an X.400 address. RFC 5280 §A.1 */
export interface BuiltInStandardAttributes {
  readonly countryName?: CountryName;
  readonly administrationDomainName?: AdministrationDomainName;
  readonly networkAddress?: NetworkAddress;
  readonly terminalIdentifier?: TerminalIdentifier;
  readonly privateDomainName?: PrivateDomainName;
  readonly organizationName?: OrganizationName;
  readonly numericUserIdentifier?: NumericUserIdentifier;
  readonly personalName?: PersonalName;
  readonly organizationalUnitNames?: OrganizationalUnitNames;
}
/** The usual parts of an X.400 address. RFC 5280 §A.1 */
export const BuiltInStandardAttributes = rfc5280(
  "BuiltInStandardAttributes",
  "A.1",
  sequence<BuiltInStandardAttributes>({
    countryName: optional(CountryName),
    administrationDomainName: optional(AdministrationDomainName),
    networkAddress: optional(implicit(0, NetworkAddress)),
    terminalIdentifier: optional(implicit(1, TerminalIdentifier)),
    privateDomainName: optional(explicit(2, PrivateDomainName)),
    organizationName: optional(implicit(3, OrganizationName)),
    numericUserIdentifier: optional(implicit(4, NumericUserIdentifier)),
    personalName: optional(implicit(5, PersonalName)),
    organizationalUnitNames: optional(implicit(6, OrganizationalUnitNames)),
  }),
);

/** A part of an X.400 address that its domain defines. RFC 5280 §A.1 */
export interface BuiltInDomainDefinedAttribute {
  readonly type: string;
  readonly value: string;
}
/** A part of an X.400 address that its domain defines. RFC 5280 §A.1 */
export const BuiltInDomainDefinedAttribute = rfc5280(
  "BuiltInDomainDefinedAttribute",
  "A.1",
  sequence<BuiltInDomainDefinedAttribute>({
    type: printableString(size(1, 8)),
    value: printableString(size(1, 128)),
  }),
);

/** The parts of an X.400 address that its domain defines. RFC 5280 §A.1 */
export type BuiltInDomainDefinedAttributes = readonly BuiltInDomainDefinedAttribute[];
/** The parts of an X.400 address that its domain defines. RFC 5280 §A.1 */
export const BuiltInDomainDefinedAttributes = rfc5280<BuiltInDomainDefinedAttributes>(
  "BuiltInDomainDefinedAttributes",
  "A.1",
  sequenceOf(BuiltInDomainDefinedAttribute, size(1, 4)),
);

export const coreExtensionAttributes = openTypes("extensionAttributes", {});

/**
 * A further part of an X.400 address. Read its value through `extensionAttributes`. RFC 5280 §A.1
 */
export interface ExtensionAttribute {
  readonly extensionAttributeType: number;
  readonly extensionAttributeValue: Bytes;
}
/** A further part of an X.400 address. RFC 5280 §A.1 */
export const ExtensionAttribute = rfc5280(
  "ExtensionAttribute",
  "A.1",
  sequence<ExtensionAttribute>({
    extensionAttributeType: implicit(0, integer(range(0, 256))),
    extensionAttributeValue: explicit(
      1,
      definedBy(any(), "extensionAttributeType", coreExtensionAttributes),
    ),
  }),
);

/** The further parts of an X.400 address. RFC 5280 §A.1 */
export type ExtensionAttributes = readonly ExtensionAttribute[];
/** The further parts of an X.400 address. RFC 5280 §A.1 */
export const ExtensionAttributes = rfc5280<ExtensionAttributes>(
  "ExtensionAttributes",
  "A.1",
  setOf(ExtensionAttribute, size(1, 256)),
);

/** An X.400 address. RFC 5280 §A.1 */
export interface ORAddress {
  readonly builtInStandardAttributes: BuiltInStandardAttributes;
  readonly builtInDomainDefinedAttributes?: BuiltInDomainDefinedAttributes;
  readonly extensionAttributes?: ExtensionAttributes;
}
/** An X.400 address. RFC 5280 §A.1 */
export const ORAddress = rfc5280(
  "ORAddress",
  "A.1",
  sequence<ORAddress>({
    builtInStandardAttributes: BuiltInStandardAttributes,
    builtInDomainDefinedAttributes: optional(BuiltInDomainDefinedAttributes),
    extensionAttributes: optional(ExtensionAttributes),
  }),
);
