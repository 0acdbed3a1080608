// The extension attributes of an X.400 address that make up a postal address.
import {
  choice,
  type Choice,
  numericString,
  optional,
  printableString,
  sequenceOf,
  set,
  size,
  teletexString,
} from "@rfcwire/schema";
import { rfc5280 } from "../specifications.js";

/** The name of a postal service. RFC 5280 §A.1 */
export type PDSName = string;
/** The name of a postal service. RFC 5280 §A.1 */
export const PDSName = rfc5280<PDSName>("PDSName", "A.1", printableString(size(1, 16)));

/** The country of a postal address. RFC 5280 §A.1 */
export type PhysicalDeliveryCountryName = Choice<{
  x121DccCode: string;
  iso3166Alpha2Code: string;
}>;
/** The country of a postal address. RFC 5280 §A.1 */
export const PhysicalDeliveryCountryName = rfc5280(
  "PhysicalDeliveryCountryName",
  "A.1",
  choice<PhysicalDeliveryCountryName>({
    x121DccCode: numericString(size(3)),
    iso3166Alpha2Code: printableString(size(2)),
  }),
);

/** The code of a postal address. RFC 5280 §A.1 */
export type PostalCode = Choice<{
  numericCode: string;
  printableCode: string;
}>;
/** The code of a postal address. RFC 5280 §A.1 */
export const PostalCode = rfc5280(
  "PostalCode",
  "A.1",
  choice<PostalCode>({
    numericCode: numericString(size(1, 16)),
    printableCode: printableString(size(1, 16)),
  }),
);

/** A part of a postal address, in either string type or both. RFC 5280 §A.1 */
export interface PDSParameter {
  readonly printableString?: string;
  readonly teletexString?: string;
}
/** A part of a postal address, in either string type or both. RFC 5280 §A.1 */
export const PDSParameter = rfc5280(
  "PDSParameter",
  "A.1",
  set<PDSParameter>({
    printableString: optional(printableString(size(1, 30))),
    teletexString: optional(teletexString(size(1, 30))),
  }),
);

/** The town of a post office. RFC 5280 §A.1 */
export type PhysicalDeliveryOfficeName = PDSParameter;
/** The town of a post office. RFC 5280 §A.1 */
export const PhysicalDeliveryOfficeName = rfc5280<PhysicalDeliveryOfficeName>(
  "PhysicalDeliveryOfficeName",
  "A.1",
  PDSParameter,
);

/** The number of a post office within its town. RFC 5280 §A.1 */
export type PhysicalDeliveryOfficeNumber = PDSParameter;
/** The number of a post office within its town. RFC 5280 §A.1 */
export const PhysicalDeliveryOfficeNumber = rfc5280<PhysicalDeliveryOfficeNumber>(
  "PhysicalDeliveryOfficeNumber",
  "A.1",
  PDSParameter,
);

/** More about the addressee, such as a department. RFC 5280 §A.1 */
export type ExtensionORAddressComponents = PDSParameter;
/** More about the addressee, such as a department. RFC 5280 §A.1 */
export const ExtensionORAddressComponents = rfc5280<ExtensionORAddressComponents>(
  "ExtensionORAddressComponents",
  "A.1",
  PDSParameter,
);

/** The person of a postal address. RFC 5280 §A.1 */
export type PhysicalDeliveryPersonalName = PDSParameter;
/** The person of a postal address. RFC 5280 §A.1 */
export const PhysicalDeliveryPersonalName = rfc5280<PhysicalDeliveryPersonalName>(
  "PhysicalDeliveryPersonalName",
  "A.1",
  PDSParameter,
);

/** The organization of a postal address. RFC 5280 §A.1 */
export type PhysicalDeliveryOrganizationName = PDSParameter;
/** The organization of a postal address. RFC 5280 §A.1 */
export const PhysicalDeliveryOrganizationName = rfc5280<PhysicalDeliveryOrganizationName>(
  "PhysicalDeliveryOrganizationName",
  "A.1",
  PDSParameter,
);

/** More about the place of delivery, such as a floor. RFC 5280 §A.1 */
export type ExtensionPhysicalDeliveryAddressComponents = PDSParameter;
/** More about the place of delivery, such as a floor. RFC 5280 §A.1 */
export const ExtensionPhysicalDeliveryAddressComponents =
  rfc5280<ExtensionPhysicalDeliveryAddressComponents>(
    "ExtensionPhysicalDeliveryAddressComponents",
    "A.1",
    PDSParameter,
  );

/** A postal address as lines of text. RFC 5280 §A.1 */
export interface UnformattedPostalAddress {
  readonly printableAddress?: readonly string[];
  readonly teletexString?: string;
}
/** A postal address as lines of text. RFC 5280 §A.1 */
export const UnformattedPostalAddress = rfc5280(
  "UnformattedPostalAddress",
  "A.1",
  set<UnformattedPostalAddress>({
    printableAddress: optional(sequenceOf(printableString(size(1, 30)), size(1, 6))),
    teletexString: optional(teletexString(size(1, 180))),
  }),
);

/** The street of a postal address. RFC 5280 §A.1 */
export type StreetAddress = PDSParameter;
/** The street of a postal address. RFC 5280 §A.1 */
export const StreetAddress = rfc5280<StreetAddress>("StreetAddress", "A.1", PDSParameter);

/** A post office box. RFC 5280 §A.1 */
export type PostOfficeBoxAddress = PDSParameter;
/** A post office box. RFC 5280 §A.1 */
export const PostOfficeBoxAddress = rfc5280<PostOfficeBoxAddress>(
  "PostOfficeBoxAddress",
  "A.1",
  PDSParameter,
);

/** The code under which post is held for collection. RFC 5280 §A.1 */
export type PosteRestanteAddress = PDSParameter;
/** The code under which post is held for collection. RFC 5280 §A.1 */
export const PosteRestanteAddress = rfc5280<PosteRestanteAddress>(
  "PosteRestanteAddress",
  "A.1",
  PDSParameter,
);

/** A name that is a postal address by itself, such as a building's. RFC 5280 §A.1 */
export type UniquePostalName = PDSParameter;
/** A name that is a postal address by itself, such as a building's. RFC 5280 §A.1 */
export const UniquePostalName = rfc5280<UniquePostalName>("UniquePostalName", "A.1", PDSParameter);

/** Parts of a postal address that have a local meaning. RFC 5280 §A.1 */
export type LocalPostalAttributes = PDSParameter;
/** Parts of a postal address that have a local meaning. RFC 5280 §A.1 */
export const LocalPostalAttributes = rfc5280<LocalPostalAttributes>(
  "LocalPostalAttributes",
  "A.1",
  PDSParameter,
);
