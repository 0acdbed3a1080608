import {
  any,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  ia5String,
  implicit,
  MAX,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  sequence,
  sequenceOf,
  size,
  utf8String,
} from "@rfcwire/schema";
import { rfc5280, rfc9598 } from "../specifications.js";
import { DirectoryString } from "./directory-string.js";
import { Name } from "./name.js";
import { ORAddress } from "./x400-address.js";

export const coreOtherNames = openTypes("otherNames", {});

/**
 * A name of a form that an OID identifies. Read its value through `otherNames`. RFC 5280 §4.2.1.6
 */
export interface AnotherName {
  readonly typeId: string;
  readonly value: Bytes;
}
/** A name of a form that an OID identifies. RFC 5280 §4.2.1.6 */
export const AnotherName = rfc5280(
  "AnotherName",
  "4.2.1.6",
  sequence<AnotherName>({
    typeId: objectIdentifier(),
    value: explicit(0, definedBy(any(), "typeId", coreOtherNames)),
  }),
);

/** The name of a party to electronic data interchange. RFC 5280 §4.2.1.6 */
export interface EDIPartyName {
  readonly nameAssigner?: DirectoryString;
  readonly partyName: DirectoryString;
}
/** The name of a party to electronic data interchange. RFC 5280 §4.2.1.6 */
export const EDIPartyName = rfc5280(
  "EDIPartyName",
  "4.2.1.6",
  sequence<EDIPartyName>({
    nameAssigner: optional(explicit(0, DirectoryString)),
    partyName: explicit(1, DirectoryString),
  }),
);

/** A name of any form. `formatGeneralName` gives it as text. RFC 5280 §4.2.1.6 */
export type GeneralName = Choice<{
  otherName: AnotherName;
  rfc822Name: string;
  dNSName: string;
  x400Address: ORAddress;
  directoryName: Name;
  ediPartyName: EDIPartyName;
  uniformResourceIdentifier: string;
  iPAddress: Bytes;
  registeredID: string;
}>;
/** A name of any form. RFC 5280 §4.2.1.6 */
export const GeneralName = rfc5280(
  "GeneralName",
  "4.2.1.6",
  choice<GeneralName>({
    otherName: implicit(0, AnotherName),
    rfc822Name: implicit(1, ia5String()),
    dNSName: implicit(2, ia5String()),
    x400Address: implicit(3, ORAddress),
    directoryName: explicit(4, Name),
    ediPartyName: implicit(5, EDIPartyName),
    uniformResourceIdentifier: implicit(6, ia5String()),
    iPAddress: implicit(7, octetString()),
    registeredID: implicit(8, objectIdentifier()),
  }),
);

/** One or more names of any form. RFC 5280 §4.2.1.6 */
export type GeneralNames = readonly GeneralName[];
/** One or more names of any form. RFC 5280 §4.2.1.6 */
export const GeneralNames = rfc5280<GeneralNames>(
  "GeneralNames",
  "4.2.1.6",
  sequenceOf(GeneralName, size(1, MAX)),
);

/** A mailbox whose local part is not ASCII, as an `otherName`. RFC 9598 §3 */
export type SmtpUTF8Mailbox = string;
/** A mailbox whose local part is not ASCII, as an `otherName`. RFC 9598 §3 */
export const SmtpUTF8Mailbox = rfc9598<SmtpUTF8Mailbox>(
  "SmtpUTF8Mailbox",
  "3",
  utf8String(size(1, MAX)),
);
