import { idRiOcspResponse } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  AttCertValidityPeriod,
  AttCertVersion,
  AttributeCertificate,
  Certificate,
  CertificateList,
  CertificateSerialNumber,
  Extensions,
  GeneralNames,
  IssuerSerial as HolderIssuerSerial,
  OCSPResponse,
  UniqueIdentifier,
  Attribute as X501Attribute,
} from "@rfcwire/pkix";
import {
  any,
  type BitString,
  bitString,
  type Bytes,
  type Choice,
  choice,
  type Defaults,
  definedBy,
  dispatch,
  explicit,
  implicit,
  integer,
  isAsn1Error,
  nonstandard,
  objectIdentifier,
  openTypes,
  optional,
  readHeader,
  retained,
  type Schema,
  sequence,
  sequenceOf,
  setOf,
  withDefault,
} from "@rfcwire/schema";
import { mistaggedAttributeCertificate } from "../deviations.js";
import { rfc5652 } from "../specifications.js";
import { SignatureAlgorithmIdentifier } from "./algorithms.js";
import { CMSVersion } from "./common.js";
import { UnauthAttributes } from "./signer-info.js";

/** The signature of an extended certificate. RFC 5652 §10.2.2 */
export type Signature = BitString;
/** The signature of an extended certificate. RFC 5652 §10.2.2 */
export const Signature: Schema<Signature> = rfc5652("Signature", "10.2.2", bitString());

/** The signed part of an extended certificate. RFC 5652 §10.2.2 */
export interface ExtendedCertificateInfo {
  readonly version: CMSVersion;
  readonly certificate: Certificate;
  readonly attributes: UnauthAttributes;
}
/** The signed part of an extended certificate. RFC 5652 §10.2.2 */
export const ExtendedCertificateInfo: Schema<ExtendedCertificateInfo> = rfc5652(
  "ExtendedCertificateInfo",
  "10.2.2",
  sequence<ExtendedCertificateInfo>({
    version: CMSVersion,
    certificate: Certificate,
    attributes: UnauthAttributes,
  }),
);

/** The obsolete certificate of PKCS #6. RFC 5652 §10.2.2 */
export interface ExtendedCertificate {
  readonly extendedCertificateInfo: ExtendedCertificateInfo;
  readonly signatureAlgorithm: SignatureAlgorithmIdentifier;
  readonly signature: Signature;
}
/** The obsolete certificate of PKCS #6. RFC 5652 §10.2.2 */
export const ExtendedCertificate: Schema<ExtendedCertificate> = rfc5652(
  "ExtendedCertificate",
  "10.2.2",
  retained(
    sequence<ExtendedCertificate>({
      extendedCertificateInfo: ExtendedCertificateInfo,
      signatureAlgorithm: SignatureAlgorithmIdentifier,
      signature: Signature,
    }),
  ),
);

/** What PKCS #7 allows as a certificate. RFC 5652 §10.2.2 */
export type ExtendedCertificateOrCertificate = Choice<{
  certificate: Certificate;
  extendedCertificate: ExtendedCertificate;
}>;
/** What PKCS #7 allows as a certificate. RFC 5652 §10.2.2 */
export const ExtendedCertificateOrCertificate: Schema<ExtendedCertificateOrCertificate> = rfc5652(
  "ExtendedCertificateOrCertificate",
  "10.2.2",
  choice<ExtendedCertificateOrCertificate>({
    certificate: Certificate,
    extendedCertificate: implicit(0, ExtendedCertificate),
  }),
);

/** The version of an obsolete attribute certificate. RFC 5652 §12.2 */
export type AttCertVersionV1 = number;
/** The version of an obsolete attribute certificate. RFC 5652 §12.2 */
export const AttCertVersionV1: Schema<AttCertVersionV1> = rfc5652(
  "AttCertVersionV1",
  "12.2",
  integer({ v1: 0 }),
);

/** The signed part of a version 1 attribute certificate. RFC 5652 §12.2 */
export interface AttributeCertificateInfoV1 extends Defaults<"version"> {
  readonly version: AttCertVersionV1;
  readonly subject: Choice<{ baseCertificateID: HolderIssuerSerial; subjectName: GeneralNames }>;
  readonly issuer: GeneralNames;
  readonly signature: AlgorithmIdentifier;
  readonly serialNumber: CertificateSerialNumber;
  readonly attCertValidityPeriod: AttCertValidityPeriod;
  readonly attributes: readonly X501Attribute[];
  readonly issuerUniqueID?: UniqueIdentifier;
  readonly extensions?: Extensions;
}
/** The signed part of a version 1 attribute certificate. RFC 5652 §12.2 */
export const AttributeCertificateInfoV1: Schema<AttributeCertificateInfoV1> = rfc5652(
  "AttributeCertificateInfoV1",
  "12.2",
  sequence<AttributeCertificateInfoV1>({
    version: withDefault(AttCertVersionV1, 0),
    subject: choice({
      baseCertificateID: explicit(0, HolderIssuerSerial),
      subjectName: explicit(1, GeneralNames),
    }),
    issuer: GeneralNames,
    signature: AlgorithmIdentifier,
    serialNumber: CertificateSerialNumber,
    attCertValidityPeriod: AttCertValidityPeriod,
    attributes: sequenceOf(X501Attribute),
    issuerUniqueID: optional(UniqueIdentifier),
    extensions: optional(Extensions),
  }),
);

/** The obsolete attribute certificate of X.509 (1997). RFC 5652 §12.2 */
export interface AttributeCertificateV1 {
  readonly acInfo: AttributeCertificateInfoV1;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signature: BitString;
}
/** The obsolete attribute certificate of X.509 (1997). RFC 5652 §12.2 */
export const AttributeCertificateV1: Schema<AttributeCertificateV1> = rfc5652(
  "AttributeCertificateV1",
  "12.2",
  retained(
    sequence<AttributeCertificateV1>({
      acInfo: AttributeCertificateInfoV1,
      signatureAlgorithm: AlgorithmIdentifier,
      signature: bitString(),
    }),
  ),
);

/** An attribute certificate of RFC 5755. RFC 5652 §10.2.2 */
export type AttributeCertificateV2 = AttributeCertificate;
/** An attribute certificate of RFC 5755. RFC 5652 §10.2.2 */
export const AttributeCertificateV2: Schema<AttributeCertificateV2> = rfc5652(
  "AttributeCertificateV2",
  "10.2.2",
  AttributeCertificate,
);

/** A certificate in a format that an OID names. RFC 5652 §10.2.2 */
export interface OtherCertificateFormat {
  readonly otherCertFormat: string;
  readonly otherCert: Bytes;
}
/** A certificate in a format that an OID names. RFC 5652 §10.2.2 */
export const OtherCertificateFormat: Schema<OtherCertificateFormat> = rfc5652(
  "OtherCertificateFormat",
  "10.2.2",
  sequence<OtherCertificateFormat>({
    otherCertFormat: objectIdentifier(),
    otherCert: any(),
  }),
);

/** Whether a signed part opens with INTEGER 1, in whichever of its encodings. */
function startsWithVersion2(bytes: Uint8Array): boolean {
  try {
    const rest = bytes.subarray(readHeader(bytes)?.headerLength);
    return AttCertVersion.decodePrefix(rest, { mode: "lenient" }).value === 1;
  } catch (error) {
    if (isAsn1Error(error)) return false;
    throw error;
  }
}

/** By the tag alone, but for `[1]`, where version 2 shows in the first member of the signed part. */
function certificateKind(bytes: Uint8Array, start: number, at: number): CertificateChoices["kind"] {
  // A tag in the long form is padded, which lenient mode reads.
  let end = at + 1;
  while ((bytes[at] & 0x1f) === 0x1f && bytes[end++] & 0x80);
  const tag = (end > at + 1 ? (bytes[at] & 0xc0) | bytes[end - 1] : bytes[at]) | 0x20;
  if (tag === 0xa0) return "extendedCertificate";
  if (tag === 0xa2) return "v2AttrCert";
  if (tag === 0xa3) return "other";
  if (tag !== 0xa1) return "certificate";
  return startsWithVersion2(bytes.subarray(start)) ? "mistaggedV2AttrCert" : "v1AttrCert";
}

/** A certificate of any kind. RFC 5652 §10.2.2 */
export type CertificateChoices = Choice<{
  certificate: Certificate;
  extendedCertificate: ExtendedCertificate;
  v1AttrCert: AttributeCertificateV1;
  v2AttrCert: AttributeCertificateV2;
  other: OtherCertificateFormat;
  /** Not in the RFC: a version 2 attribute certificate under the tag of version 1. */
  mistaggedV2AttrCert: AttributeCertificateV2;
}>;
/** A certificate of any kind. RFC 5652 §10.2.2 */
export const CertificateChoices: Schema<CertificateChoices> = rfc5652(
  "CertificateChoices",
  "10.2.2",
  dispatch<CertificateChoices>(
    {
      certificate: Certificate,
      extendedCertificate: implicit(0, ExtendedCertificate),
      v1AttrCert: implicit(1, AttributeCertificateV1),
      v2AttrCert: implicit(2, AttributeCertificateV2),
      other: implicit(3, OtherCertificateFormat),
      mistaggedV2AttrCert: nonstandard(
        implicit(1, AttributeCertificateV2),
        mistaggedAttributeCertificate,
      ),
    },
    certificateKind,
  ),
);

/** Certificates that may help to build a path, in any order. RFC 5652 §10.2.3 */
export type CertificateSet = readonly CertificateChoices[];
/** Certificates that may help to build a path, in any order. RFC 5652 §10.2.3 */
export const CertificateSet: Schema<CertificateSet> = rfc5652(
  "CertificateSet",
  "10.2.3",
  setOf(CertificateChoices),
);

/** The formats of `OtherRevocationInfoFormat`. RFC 5940 §3 */
export const revocationInfoFormats = openTypes("revocationInfoFormats", {
  ocspResponse: { id: idRiOcspResponse, type: OCSPResponse },
});

/** Revocation data in a format that an OID names. RFC 5652 §10.2.1 */
export interface OtherRevocationInfoFormat {
  readonly otherRevInfoFormat: string;
  readonly otherRevInfo: Bytes;
}
/** Revocation data in a format that an OID names. RFC 5652 §10.2.1 */
export const OtherRevocationInfoFormat: Schema<OtherRevocationInfoFormat> = rfc5652(
  "OtherRevocationInfoFormat",
  "10.2.1",
  sequence<OtherRevocationInfoFormat>({
    otherRevInfoFormat: objectIdentifier(),
    otherRevInfo: definedBy(any(), "otherRevInfoFormat", revocationInfoFormats),
  }),
);

/** A CRL, or other revocation data. RFC 5652 §10.2.1 */
export type RevocationInfoChoice = Choice<{
  crl: CertificateList;
  other: OtherRevocationInfoFormat;
}>;
/** A CRL, or other revocation data. RFC 5652 §10.2.1 */
export const RevocationInfoChoice: Schema<RevocationInfoChoice> = rfc5652(
  "RevocationInfoChoice",
  "10.2.1",
  choice<RevocationInfoChoice>({
    crl: CertificateList,
    other: implicit(1, OtherRevocationInfoFormat),
  }),
);

/** The revocation data that a message carries. RFC 5652 §10.2.1 */
export type RevocationInfoChoices = readonly RevocationInfoChoice[];
/** The revocation data that a message carries. RFC 5652 §10.2.1 */
export const RevocationInfoChoices: Schema<RevocationInfoChoices> = rfc5652(
  "RevocationInfoChoices",
  "10.2.1",
  setOf(RevocationInfoChoice),
);
