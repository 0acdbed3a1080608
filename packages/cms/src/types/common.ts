import { CertificateSerialNumber, Name, Time } from "@rfcwire/pkix";
import {
  any,
  type Bytes,
  generalizedTime,
  integer,
  objectIdentifier,
  octetString,
  optional,
  type PreciseDate,
  type Schema,
  sequence,
} from "@rfcwire/schema";
import { rfc5652 } from "../specifications.js";

/** The syntax version of a structure. RFC 5652 §10.2.5 */
export type CMSVersion = number;
/** The syntax version of a structure. RFC 5652 §10.2.5 */
export const CMSVersion: Schema<CMSVersion> = rfc5652(
  "CMSVersion",
  "10.2.5",
  integer({ v0: 0, v1: 1, v2: 2, v3: 3, v4: 4, v5: 5 }),
);

/** The OID that says what kind of content follows. RFC 5652 §3 */
export type ContentType = string;
/** The OID that says what kind of content follows. RFC 5652 §3 */
export const ContentType: Schema<ContentType> = rfc5652("ContentType", "3", objectIdentifier());

/** Names a certificate by its issuer and serial number. RFC 5652 §10.2.4 */
export interface IssuerAndSerialNumber {
  readonly issuer: Name;
  readonly serialNumber: CertificateSerialNumber;
}
/** Names a certificate by its issuer and serial number. RFC 5652 §10.2.4 */
export const IssuerAndSerialNumber: Schema<IssuerAndSerialNumber> = rfc5652(
  "IssuerAndSerialNumber",
  "10.2.4",
  sequence<IssuerAndSerialNumber>({
    issuer: Name,
    serialNumber: CertificateSerialNumber,
  }),
);

/** Names a certificate by its subjectKeyIdentifier extension. RFC 5652 §6.2.2 */
export type SubjectKeyIdentifier = Bytes;
/** Names a certificate by its subjectKeyIdentifier extension. RFC 5652 §6.2.2 */
export const SubjectKeyIdentifier: Schema<SubjectKeyIdentifier> = rfc5652(
  "SubjectKeyIdentifier",
  "6.2.2",
  octetString(),
);

/** Extra input to a key derivation. RFC 5652 §10.2.6 */
export type UserKeyingMaterial = Bytes;
/** Extra input to a key derivation. RFC 5652 §10.2.6 */
export const UserKeyingMaterial: Schema<UserKeyingMaterial> = rfc5652(
  "UserKeyingMaterial",
  "10.2.6",
  octetString(),
);

/** Further help in picking a key. RFC 5652 §10.2.7 */
export interface OtherKeyAttribute {
  readonly keyAttrId: string;
  readonly keyAttr?: Bytes;
}
/** Further help in picking a key. RFC 5652 §10.2.7 */
export const OtherKeyAttribute: Schema<OtherKeyAttribute> = rfc5652(
  "OtherKeyAttribute",
  "10.2.7",
  sequence<OtherKeyAttribute>({
    keyAttrId: objectIdentifier(),
    keyAttr: optional(any()),
  }),
);

/** Names a recipient's key-agreement key. RFC 5652 §6.2.2 */
export interface RecipientKeyIdentifier {
  readonly subjectKeyIdentifier: SubjectKeyIdentifier;
  readonly date?: PreciseDate;
  readonly other?: OtherKeyAttribute;
}
/** Names a recipient's key-agreement key. RFC 5652 §6.2.2 */
export const RecipientKeyIdentifier: Schema<RecipientKeyIdentifier> = rfc5652(
  "RecipientKeyIdentifier",
  "6.2.2",
  sequence<RecipientKeyIdentifier>({
    subjectKeyIdentifier: SubjectKeyIdentifier,
    date: optional(generalizedTime()),
    other: optional(OtherKeyAttribute),
  }),
);

/** The value of the message-digest attribute. RFC 5652 §11.2 */
export type MessageDigest = Bytes;
/** The value of the message-digest attribute. RFC 5652 §11.2 */
export const MessageDigest: Schema<MessageDigest> = rfc5652("MessageDigest", "11.2", octetString());

/** When the signer claims to have signed. RFC 5652 §11.3 */
export type SigningTime = Time;
/** When the signer claims to have signed. RFC 5652 §11.3 */
export const SigningTime: Schema<SigningTime> = rfc5652("SigningTime", "11.3", Time);
