import {
  bitString,
  type BitString,
  type Bytes,
  choice,
  type Choice,
  containing,
  explicit,
  extensible,
  type Extensible,
  implicit,
  integer,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  range,
  sequence,
  sequenceOf,
  tolerate,
  withTables,
} from "@rfcwire/schema";
import { ContentInfo, IssuerAndSerialNumber } from "@rfcwire/cms";
import {
  idPkinitAuthData,
  idPkinitDHKeyData,
  idPkinitRkeyData,
  idPkinitSan,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier, Name, SubjectPublicKeyInfo } from "@rfcwire/pkix";
import * as deviations from "../deviations.js";
import { rfc4556, rfc8636 } from "../specifications.js";
import {
  Checksum,
  EncryptionKey,
  isSignedWord,
  KerberosTime,
  PrincipalName,
  Realm,
} from "../types/basic.js";

// RFC 4556 writes its integers out, where RFC 4120 has names for them.
const pkinitNonce = tolerate(
  integer(range(0, 0xffffffff)),
  "value-range",
  deviations.negativeNonce,
  isSignedWord,
);

/** Makes the reply key new although a Diffie-Hellman key is used again. RFC 4556 §3.2.1 */
export type DHNonce = Bytes;
/** Makes the reply key new although a Diffie-Hellman key is used again. RFC 4556 §3.2.1 */
export const DHNonce = rfc4556("DHNonce", "3.2.1", octetString());

/** Points to a certificate, usually that of a CA. RFC 4556 §3.2.1 */
export interface ExternalPrincipalIdentifier extends Extensible {
  /** An encoded `Name`. */
  readonly subjectName?: Bytes;
  /** An encoded `IssuerAndSerialNumber`. */
  readonly issuerAndSerialNumber?: Bytes;
  readonly subjectKeyIdentifier?: Bytes;
}
/** Points to a certificate, usually that of a CA. RFC 4556 §3.2.1 */
export const ExternalPrincipalIdentifier = rfc4556(
  "ExternalPrincipalIdentifier",
  "3.2.1",
  sequence<ExternalPrincipalIdentifier>({
    subjectName: optional(implicit(0, containing(octetString(), Name))),
    issuerAndSerialNumber: optional(implicit(1, containing(octetString(), IssuerAndSerialNumber))),
    subjectKeyIdentifier: optional(implicit(2, octetString())),
    ...extensible(),
  }),
);

/** A function that derives the reply key from the shared secret. RFC 8636 §6 */
export interface KDFAlgorithmId extends Extensible {
  readonly kdfId: string;
}
/** A function that derives the reply key from the shared secret. RFC 8636 §6 */
export const KDFAlgorithmId = rfc8636(
  "KDFAlgorithmId",
  "6",
  sequence<KDFAlgorithmId>({
    kdfId: explicit(0, objectIdentifier()),
    ...extensible(),
  }),
);

/** Ties the signed request to a time and to its KDC-REQ-BODY. RFC 4556 §3.2.1 */
export interface PKAuthenticator extends Extensible {
  readonly cusec: number;
  readonly ctime: KerberosTime;
  readonly nonce: number;
  /** The SHA-1 hash of the request's body. */
  readonly paChecksum?: Bytes;
  /** RFC 8070 §4 */
  readonly freshnessToken?: Bytes;
}
/** Ties the signed request to a time and to its KDC-REQ-BODY. RFC 4556 §3.2.1 */
export const PKAuthenticator = rfc4556(
  "PKAuthenticator",
  "3.2.1",
  sequence<PKAuthenticator>({
    cusec: explicit(0, integer(range(0, 999999))),
    ctime: explicit(1, KerberosTime),
    nonce: explicit(2, pkinitNonce),
    paChecksum: optional(explicit(3, octetString())),
    ...extensible({ freshnessToken: optional(explicit(4, octetString())) }),
  }),
);

/** What the client signs. RFC 4556 §3.2.1 */
export interface AuthPack extends Extensible {
  readonly pkAuthenticator: PKAuthenticator;
  readonly clientPublicValue?: SubjectPublicKeyInfo;
  readonly supportedCMSTypes?: readonly AlgorithmIdentifier[];
  readonly clientDHNonce?: DHNonce;
  /** RFC 8636 §6 */
  readonly supportedKDFs?: readonly KDFAlgorithmId[];
}
/** What the client signs. RFC 4556 §3.2.1 */
export const AuthPack = rfc4556(
  "AuthPack",
  "3.2.1",
  sequence<AuthPack>({
    pkAuthenticator: explicit(0, PKAuthenticator),
    clientPublicValue: optional(explicit(1, SubjectPublicKeyInfo)),
    supportedCMSTypes: optional(explicit(2, sequenceOf(AlgorithmIdentifier))),
    clientDHNonce: optional(explicit(3, DHNonce)),
    ...extensible({ supportedKDFs: optional(explicit(4, sequenceOf(KDFAlgorithmId))) }),
  }),
);

/** The KDC's Diffie-Hellman key, which it signs. RFC 4556 §3.2.3 */
export interface KDCDHKeyInfo extends Extensible {
  readonly subjectPublicKey: BitString;
  readonly nonce: number;
  readonly dhKeyExpiration?: KerberosTime;
}
/** The KDC's Diffie-Hellman key, which it signs. RFC 4556 §3.2.3 */
export const KDCDHKeyInfo = rfc4556(
  "KDCDHKeyInfo",
  "3.2.3",
  sequence<KDCDHKeyInfo>({
    subjectPublicKey: explicit(0, bitString()),
    nonce: explicit(1, pkinitNonce),
    dhKeyExpiration: optional(explicit(2, KerberosTime)),
    ...extensible(),
  }),
);

/**
 * The reply key, which the KDC signs and encrypts for the client's certificate. RFC 4556 §3.2.3.2
 */
export interface ReplyKeyPack extends Extensible {
  readonly replyKey: EncryptionKey;
  readonly asChecksum: Checksum;
}
/**
 * The reply key, which the KDC signs and encrypts for the client's certificate. RFC 4556 §3.2.3.2
 */
export const ReplyKeyPack = rfc4556(
  "ReplyKeyPack",
  "3.2.3.2",
  sequence<ReplyKeyPack>({
    replyKey: explicit(0, EncryptionKey),
    asChecksum: explicit(1, Checksum),
    ...extensible(),
  }),
);

/** A principal, as an otherName in a certificate. RFC 4556 §3.2.2 */
export interface KRB5PrincipalName {
  readonly realm: Realm;
  readonly principalName: PrincipalName;
}
/** A principal, as an otherName in a certificate. RFC 4556 §3.2.2 */
export const KRB5PrincipalName = rfc4556(
  "KRB5PrincipalName",
  "3.2.2",
  sequence<KRB5PrincipalName>({
    realm: explicit(0, Realm),
    principalName: explicit(1, PrincipalName),
  }),
);

/** What PKINIT signs: the entries that it adds to CMS's `encapsulatedTypes`. RFC 4556 §3.1.3 */
export const pkinitContentTypes = openTypes("encapsulatedTypes", {
  authData: { id: idPkinitAuthData, type: AuthPack },
  dhKeyData: { id: idPkinitDHKeyData, type: KDCDHKeyInfo },
  rkeyData: { id: idPkinitRkeyData, type: ReplyKeyPack },
});

/** The entry that PKINIT adds to PKIX's `otherNames`. RFC 4556 §3.2.2 */
export const pkinitOtherNames = openTypes("otherNames", {
  pkinitSan: { id: idPkinitSan, type: KRB5PrincipalName },
});

const cmsMessage = containing(
  octetString(),
  withTables(ContentInfo, pkinitContentTypes, pkinitOtherNames),
);

/** Pre-authentication by a signature. RFC 4556 §3.2.1 */
export interface PaPkAsReq extends Extensible {
  /** A `ContentInfo` whose SignedData holds an `AuthPack`. */
  readonly signedAuthPack: Bytes;
  readonly trustedCertifiers?: readonly ExternalPrincipalIdentifier[];
  /** An encoded `IssuerAndSerialNumber`. */
  readonly kdcPkId?: Bytes;
}
/** Pre-authentication by a signature. RFC 4556 §3.2.1 */
export const PaPkAsReq = rfc4556(
  "PA-PK-AS-REQ",
  "3.2.1",
  sequence<PaPkAsReq>({
    signedAuthPack: implicit(0, cmsMessage),
    trustedCertifiers: optional(explicit(1, sequenceOf(ExternalPrincipalIdentifier))),
    kdcPkId: optional(implicit(2, containing(octetString(), IssuerAndSerialNumber))),
    ...extensible(),
  }),
);

/** The KDC's half of a Diffie-Hellman exchange. RFC 4556 §3.2.3 */
export interface DHRepInfo extends Extensible {
  /** A `ContentInfo` whose SignedData holds a `KDCDHKeyInfo`. */
  readonly dhSignedData: Bytes;
  readonly serverDHNonce?: DHNonce;
  /** RFC 8636 §6 */
  readonly kdf?: KDFAlgorithmId;
}
/** The KDC's half of a Diffie-Hellman exchange. RFC 4556 §3.2.3 */
export const DHRepInfo = rfc4556(
  "DHRepInfo",
  "3.2.3",
  sequence<DHRepInfo>({
    dhSignedData: implicit(0, cmsMessage),
    serverDHNonce: optional(explicit(1, DHNonce)),
    ...extensible({ kdf: optional(explicit(2, KDFAlgorithmId)) }),
  }),
);

/**
 * How the client comes by the reply key. `encKeyPack` is a `ContentInfo` with EnvelopedData.
 * RFC 4556 §3.2.3
 */
export type PaPkAsRep = Choice<{ dhInfo: DHRepInfo; encKeyPack: Bytes; "...": Bytes }>;
/** How the client comes by the reply key. RFC 4556 §3.2.3 */
export const PaPkAsRep = rfc4556(
  "PA-PK-AS-REP",
  "3.2.3",
  choice<PaPkAsRep>({
    dhInfo: explicit(0, DHRepInfo),
    encKeyPack: implicit(1, cmsMessage),
    ...extensible(),
  }),
);
