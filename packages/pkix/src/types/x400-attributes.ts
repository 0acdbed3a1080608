// The extension attributes of an X.400 address.
import {
  type Bytes,
  choice,
  type Choice,
  explicit,
  implicit,
  integer,
  MAX,
  numericString,
  octetString,
  optional,
  printableString,
  range,
  sequence,
  sequenceOf,
  set,
  setOf,
  size,
  teletexString,
} from "@rfcwire/schema";
import { rfc5280 } from "../specifications.js";
import { coreExtensionAttributes } from "./x400-address.js";
import {
  ExtensionORAddressComponents,
  ExtensionPhysicalDeliveryAddressComponents,
  LocalPostalAttributes,
  PDSName,
  PhysicalDeliveryCountryName,
  PhysicalDeliveryOfficeName,
  PhysicalDeliveryOfficeNumber,
  PhysicalDeliveryOrganizationName,
  PhysicalDeliveryPersonalName,
  PostalCode,
  PosteRestanteAddress,
  PostOfficeBoxAddress,
  StreetAddress,
  UnformattedPostalAddress,
  UniquePostalName,
} from "./x400-postal.js";

/**
 * The common name of an X.400 address. For that of a distinguished name, see `X520CommonName`. RFC
 * 5280 §A.1
 */
export type CommonName = string;
/** The common name of an X.400 address. RFC 5280 §A.1 */
export const CommonName = rfc5280<CommonName>("CommonName", "A.1", printableString(size(1, 64)));

/** The common name of an X.400 address, in Teletex. RFC 5280 §A.1 */
export type TeletexCommonName = string;
/** The common name of an X.400 address, in Teletex. RFC 5280 §A.1 */
export const TeletexCommonName = rfc5280<TeletexCommonName>(
  "TeletexCommonName",
  "A.1",
  teletexString(size(1, 64)),
);

/** The organization of an X.400 address, in Teletex. RFC 5280 §A.1 */
export type TeletexOrganizationName = string;
/** The organization of an X.400 address, in Teletex. RFC 5280 §A.1 */
export const TeletexOrganizationName = rfc5280<TeletexOrganizationName>(
  "TeletexOrganizationName",
  "A.1",
  teletexString(size(1, 64)),
);

/** The person of an X.400 address, in Teletex. RFC 5280 §A.1 */
export interface TeletexPersonalName {
  readonly surname: string;
  readonly givenName?: string;
  readonly initials?: string;
  readonly generationQualifier?: string;
}
/** The person of an X.400 address, in Teletex. RFC 5280 §A.1 */
export const TeletexPersonalName = rfc5280(
  "TeletexPersonalName",
  "A.1",
  set<TeletexPersonalName>({
    surname: implicit(0, teletexString(size(1, 40))),
    givenName: optional(implicit(1, teletexString(size(1, 16)))),
    initials: optional(implicit(2, teletexString(size(1, 5)))),
    generationQualifier: optional(implicit(3, teletexString(size(1, 3)))),
  }),
);

/** One organizational unit of an X.400 address, in Teletex. RFC 5280 §A.1 */
export type TeletexOrganizationalUnitName = string;
/** One organizational unit of an X.400 address, in Teletex. RFC 5280 §A.1 */
export const TeletexOrganizationalUnitName = rfc5280<TeletexOrganizationalUnitName>(
  "TeletexOrganizationalUnitName",
  "A.1",
  teletexString(size(1, 32)),
);

/** The organizational units of an X.400 address, in Teletex. RFC 5280 §A.1 */
export type TeletexOrganizationalUnitNames = readonly TeletexOrganizationalUnitName[];
/** The organizational units of an X.400 address, in Teletex. RFC 5280 §A.1 */
export const TeletexOrganizationalUnitNames = rfc5280<TeletexOrganizationalUnitNames>(
  "TeletexOrganizationalUnitNames",
  "A.1",
  sequenceOf(TeletexOrganizationalUnitName, size(1, 4)),
);

/** A part of an X.400 address that its domain defines, in Teletex. RFC 5280 §A.1 */
export interface TeletexDomainDefinedAttribute {
  readonly type: string;
  readonly value: string;
}
/** A part of an X.400 address that its domain defines, in Teletex. RFC 5280 §A.1 */
export const TeletexDomainDefinedAttribute = rfc5280(
  "TeletexDomainDefinedAttribute",
  "A.1",
  sequence<TeletexDomainDefinedAttribute>({
    type: teletexString(size(1, 8)),
    value: teletexString(size(1, 128)),
  }),
);

/** The parts of an X.400 address that its domain defines, in Teletex. RFC 5280 §A.1 */
export type TeletexDomainDefinedAttributes = readonly TeletexDomainDefinedAttribute[];
/** The parts of an X.400 address that its domain defines, in Teletex. RFC 5280 §A.1 */
export const TeletexDomainDefinedAttributes = rfc5280<TeletexDomainDefinedAttributes>(
  "TeletexDomainDefinedAttributes",
  "A.1",
  sequenceOf(TeletexDomainDefinedAttribute, size(1, 4)),
);

/** An OSI presentation address. RFC 5280 §A.1 */
export interface PresentationAddress {
  readonly pSelector?: Bytes;
  readonly sSelector?: Bytes;
  readonly tSelector?: Bytes;
  readonly nAddresses: readonly Bytes[];
}
/** An OSI presentation address. RFC 5280 §A.1 */
export const PresentationAddress = rfc5280(
  "PresentationAddress",
  "A.1",
  sequence<PresentationAddress>({
    pSelector: optional(explicit(0, octetString())),
    sSelector: optional(explicit(1, octetString())),
    tSelector: optional(explicit(2, octetString())),
    nAddresses: explicit(3, setOf(octetString(), size(1, MAX))),
  }),
);

/** A telephone number or an OSI address. RFC 5280 §A.1 */
export type ExtendedNetworkAddress = Choice<{
  e1634Address: {
    readonly number: string;
    readonly subAddress?: string;
  };
  psapAddress: PresentationAddress;
}>;
/** A telephone number or an OSI address. RFC 5280 §A.1 */
export const ExtendedNetworkAddress = rfc5280(
  "ExtendedNetworkAddress",
  "A.1",
  choice<ExtendedNetworkAddress>({
    e1634Address: sequence({
      number: implicit(0, numericString(size(1, 15))),
      subAddress: optional(implicit(1, numericString(size(1, 40)))),
    }),
    psapAddress: implicit(0, PresentationAddress),
  }),
);

/** The kind of an X.400 terminal. RFC 5280 §A.1 */
export type TerminalType = number;
/** The kind of an X.400 terminal. RFC 5280 §A.1 */
export const TerminalType = rfc5280<TerminalType>(
  "TerminalType",
  "A.1",
  integer(
    { telex: 3, teletex: 4, g3Facsimile: 5, g4Facsimile: 6, ia5Terminal: 7, videotex: 8 },
    range(0, 256),
  ),
);

/** The values of an X.400 address's extension attributes. RFC 5280 §A.1 */
export const extensionAttributes = coreExtensionAttributes.extend({
  commonName: { id: 1, type: CommonName },
  teletexCommonName: { id: 2, type: TeletexCommonName },
  teletexOrganizationName: { id: 3, type: TeletexOrganizationName },
  teletexPersonalName: { id: 4, type: TeletexPersonalName },
  teletexOrganizationalUnitNames: { id: 5, type: TeletexOrganizationalUnitNames },
  teletexDomainDefinedAttributes: { id: 6, type: TeletexDomainDefinedAttributes },
  pdsName: { id: 7, type: PDSName },
  physicalDeliveryCountryName: { id: 8, type: PhysicalDeliveryCountryName },
  postalCode: { id: 9, type: PostalCode },
  physicalDeliveryOfficeName: { id: 10, type: PhysicalDeliveryOfficeName },
  physicalDeliveryOfficeNumber: { id: 11, type: PhysicalDeliveryOfficeNumber },
  extensionORAddressComponents: { id: 12, type: ExtensionORAddressComponents },
  physicalDeliveryPersonalName: { id: 13, type: PhysicalDeliveryPersonalName },
  physicalDeliveryOrganizationName: { id: 14, type: PhysicalDeliveryOrganizationName },
  extensionPhysicalDeliveryAddressComponents: {
    id: 15,
    type: ExtensionPhysicalDeliveryAddressComponents,
  },
  unformattedPostalAddress: { id: 16, type: UnformattedPostalAddress },
  streetAddress: { id: 17, type: StreetAddress },
  postOfficeBoxAddress: { id: 18, type: PostOfficeBoxAddress },
  posteRestanteAddress: { id: 19, type: PosteRestanteAddress },
  uniquePostalName: { id: 20, type: UniquePostalName },
  localPostalAttributes: { id: 21, type: LocalPostalAttributes },
  extendedNetworkAddress: { id: 22, type: ExtendedNetworkAddress },
  terminalType: { id: 23, type: TerminalType },
});
