// The strings of distinguished names. RFC 5280 §4.1.2.4 and §A.1
import {
  bmpString,
  choice,
  type Choice,
  type Constraint,
  ia5String,
  MAX,
  nonstandard,
  printableString,
  type Schema,
  size,
  teletexString,
  tolerate,
  universalString,
  utf8String,
} from "@rfcwire/schema";
import { nameStringType, printableCharacters, stringTooLong } from "../deviations.js";
import { rfc5280 } from "../specifications.js";

/** A string whose upper bound real names pass. */
export function bounded(type: Schema<string>): Schema<string> {
  return tolerate(type, "size", stringTooLong, (text) => text.length > 1);
}

/** A PrintableString that takes the characters which real names add to its alphabet. */
export function printable(...constraints: readonly Constraint[]): Schema<string> {
  return tolerate(printableString(...constraints), "alphabet", printableCharacters, (text) =>
    /^[\w '()+,./:=?*&@-]*$/.test(text),
  );
}

/** The five legal alternatives of `DirectoryString {max}`. */
export function directoryAlternatives(max: number | undefined) {
  const bounds = size(1, max);
  return {
    teletexString: bounded(teletexString(bounds)),
    printableString: bounded(printable(bounds)),
    universalString: bounded(universalString(bounds)),
    utf8String: bounded(utf8String(bounds)),
    bmpString: bounded(bmpString(bounds)),
  };
}

/** `DirectoryString {max}`, with the IA5String that real names have too. */
export function directoryString(max: number | undefined): Schema<DirectoryString> {
  return choice<DirectoryString>({
    ...directoryAlternatives(max),
    ia5String: nonstandard(bounded(ia5String(size(1, max))), nameStringType),
  });
}

/** Text in one of five string types. `ia5String` is a deviation. RFC 5280 §4.1.2.4 */
export type DirectoryString = Choice<{
  teletexString: string;
  printableString: string;
  universalString: string;
  utf8String: string;
  bmpString: string;
  ia5String: string;
}>;
/** Text in one of five string types. RFC 5280 §4.1.2.4 */
export const DirectoryString = rfc5280("DirectoryString", "4.1.2.4", directoryString(MAX));

/** A name, surname, given name, initials or generation qualifier. RFC 5280 §A.1 */
export type X520name = DirectoryString;
/** A name, surname, given name, initials or generation qualifier. RFC 5280 §A.1 */
export const X520name = rfc5280<X520name>("X520name", "A.1", directoryString(32768));

/** A common name (CN). RFC 5280 §A.1 */
export type X520CommonName = DirectoryString;
/** A common name (CN). RFC 5280 §A.1 */
export const X520CommonName = rfc5280<X520CommonName>("X520CommonName", "A.1", directoryString(64));

/** A city or other locality (L). RFC 5280 §A.1 */
export type X520LocalityName = DirectoryString;
/** A city or other locality (L). RFC 5280 §A.1 */
export const X520LocalityName = rfc5280<X520LocalityName>(
  "X520LocalityName",
  "A.1",
  directoryString(128),
);

/** A state or province (ST). RFC 5280 §A.1 */
export type X520StateOrProvinceName = DirectoryString;
/** A state or province (ST). RFC 5280 §A.1 */
export const X520StateOrProvinceName = rfc5280<X520StateOrProvinceName>(
  "X520StateOrProvinceName",
  "A.1",
  directoryString(128),
);

/** An organization (O). RFC 5280 §A.1 */
export type X520OrganizationName = DirectoryString;
/** An organization (O). RFC 5280 §A.1 */
export const X520OrganizationName = rfc5280<X520OrganizationName>(
  "X520OrganizationName",
  "A.1",
  directoryString(64),
);

/** A part of an organization (OU). RFC 5280 §A.1 */
export type X520OrganizationalUnitName = DirectoryString;
/** A part of an organization (OU). RFC 5280 §A.1 */
export const X520OrganizationalUnitName = rfc5280<X520OrganizationalUnitName>(
  "X520OrganizationalUnitName",
  "A.1",
  directoryString(64),
);

/** A person's position. RFC 5280 §A.1 */
export type X520Title = DirectoryString;
/** A person's position. RFC 5280 §A.1 */
export const X520Title = rfc5280<X520Title>("X520Title", "A.1", directoryString(64));

/** A name that stands in for a person's real one. RFC 5280 §A.1 */
export type X520Pseudonym = DirectoryString;
/** A name that stands in for a person's real one. RFC 5280 §A.1 */
export const X520Pseudonym = rfc5280<X520Pseudonym>("X520Pseudonym", "A.1", directoryString(128));

/** Tells apart names that would otherwise be equal. RFC 5280 §A.1 */
export type X520dnQualifier = string;
/** Tells apart names that would otherwise be equal. RFC 5280 §A.1 */
export const X520dnQualifier = rfc5280<X520dnQualifier>("X520dnQualifier", "A.1", printable());

/** A two-letter country code (C). RFC 5280 §A.1 */
export type X520countryName = string;
/** A two-letter country code (C). RFC 5280 §A.1 */
export const X520countryName = rfc5280<X520countryName>(
  "X520countryName",
  "A.1",
  tolerate(printableString(size(2)), "size", stringTooLong, (text) => text.length > 2),
);

/** The serial number of a device or person, not of the certificate. RFC 5280 §A.1 */
export type X520SerialNumber = string;
/** The serial number of a device or person, not of the certificate. RFC 5280 §A.1 */
export const X520SerialNumber = rfc5280<X520SerialNumber>(
  "X520SerialNumber",
  "A.1",
  bounded(printable(size(1, 64))),
);

/** One label of a domain name (DC). RFC 5280 §A.1 */
export type DomainComponent = string;
/** One label of a domain name (DC). RFC 5280 §A.1 */
export const DomainComponent = rfc5280<DomainComponent>("DomainComponent", "A.1", ia5String());

/** An e-mail address in a distinguished name. RFC 5280 §A.1 */
export type EmailAddress = string;
/** An e-mail address in a distinguished name. RFC 5280 §A.1 */
export const EmailAddress = rfc5280<EmailAddress>(
  "EmailAddress",
  "A.1",
  bounded(ia5String(size(1, 255))),
);

/** The value of a name attribute that has one string type. The other two are deviations. */
export type NameString = Choice<{ printableString: string; ia5String: string; utf8String: string }>;

/** Reads an attribute whose one legal alternative is `kind`. */
export function nameString(kind: NameString["kind"], type: Schema<string>): Schema<NameString> {
  const other = (string: Schema<string>) => nonstandard(string, nameStringType);
  return choice<NameString>({
    printableString: other(printable()),
    ia5String: other(ia5String()),
    utf8String: other(utf8String()),
    [kind]: type,
  });
}
