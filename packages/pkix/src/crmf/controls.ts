// The values of controls, and encrypted keys.
import {
  any,
  bitString,
  type BitString,
  boolean,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  implicit,
  integer,
  MAX,
  octetString,
  optional,
  type Schema,
  secret,
  sequence,
  sequenceOf,
  setOf,
  size,
  smallInteger,
  utf8String,
} from "@rfcwire/schema";
import { rfc4211 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { privateKeys } from "../tables/keys.js";
import { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../types/algorithm.js";
import { GeneralName } from "../types/general-name.js";
import { Attribute } from "../types/name.js";

/**
 * A CMS EnvelopedData, as the encodings of its members. With `@rfcwire/cms`, read it as
 * `EnvelopedData.decode(RawEnvelopedData.encode(value))`. RFC 5652 §6.1
 */
export type RawEnvelopedData = readonly Bytes[];
/** A CMS EnvelopedData, as the encodings of its members. RFC 5652 §6.1 */
export const RawEnvelopedData: Schema<RawEnvelopedData> = sequenceOf(any());

/** A one-time secret that identifies the subject. RFC 4211 §6.1 */
export type RegToken = string;
/** A one-time secret that identifies the subject. RFC 4211 §6.1 */
export const RegToken = rfc4211<RegToken>("RegToken", "6.1", secret(utf8String()));

/** A lasting secret that identifies the subject. RFC 4211 §6.2 */
export type Authenticator = string;
/** A lasting secret that identifies the subject. RFC 4211 §6.2 */
export const Authenticator = rfc4211<Authenticator>("Authenticator", "6.2", secret(utf8String()));

/** One place to publish a certificate. RFC 4211 §6.3 */
export interface SinglePubInfo {
  readonly pubMethod: number;
  readonly pubLocation?: GeneralName;
}
/** One place to publish a certificate. RFC 4211 §6.3 */
export const SinglePubInfo = rfc4211(
  "SinglePubInfo",
  "6.3",
  sequence<SinglePubInfo>({
    pubMethod: integer({ dontCare: 0, x500: 1, web: 2, ldap: 3 }),
    pubLocation: optional(GeneralName),
  }),
);

/** Whether and where to publish a certificate. RFC 4211 §6.3 */
export interface PKIPublicationInfo {
  readonly action: number;
  readonly pubInfos?: readonly SinglePubInfo[];
}
/** Whether and where to publish a certificate. RFC 4211 §6.3 */
export const PKIPublicationInfo = rfc4211(
  "PKIPublicationInfo",
  "6.3",
  sequence<PKIPublicationInfo>({
    action: integer({ dontPublish: 0, pleasePublish: 1 }),
    pubInfos: optional(sequenceOf(SinglePubInfo, size(1, MAX))),
  }),
);

/** An encrypted key or certificate, in the form that EnvelopedData replaces. RFC 4211 §6.4 */
export interface EncryptedValue {
  readonly intendedAlg?: AlgorithmIdentifier;
  readonly symmAlg?: AlgorithmIdentifier;
  readonly encSymmKey?: BitString;
  readonly keyAlg?: AlgorithmIdentifier;
  readonly valueHint?: Bytes;
  readonly encValue: BitString;
}
/** An encrypted key or certificate, in the form that EnvelopedData replaces. RFC 4211 §6.4 */
export const EncryptedValue = rfc4211(
  "EncryptedValue",
  "6.4",
  sequence<EncryptedValue>({
    intendedAlg: optional(implicit(0, AlgorithmIdentifier)),
    symmAlg: optional(implicit(1, AlgorithmIdentifier)),
    encSymmKey: optional(implicit(2, bitString())),
    keyAlg: optional(implicit(3, AlgorithmIdentifier)),
    valueHint: optional(implicit(4, octetString())),
    encValue: bitString(),
  }),
);

/** An encrypted key or certificate. RFC 4211 §6.4 */
export type EncryptedKey = Choice<{
  encryptedValue: EncryptedValue;
  envelopedData: RawEnvelopedData;
}>;
/** An encrypted key or certificate. RFC 4211 §6.4 */
export const EncryptedKey = rfc4211(
  "EncryptedKey",
  "6.4",
  choice<EncryptedKey>({
    encryptedValue: EncryptedValue,
    envelopedData: implicit(0, RawEnvelopedData),
  }),
);

/** What is needed to generate a private key again. RFC 4211 §6.4 */
export type KeyGenParameters = Bytes;
/** What is needed to generate a private key again. RFC 4211 §6.4 */
export const KeyGenParameters = rfc4211<KeyGenParameters>(
  "KeyGenParameters",
  "6.4",
  secret(octetString()),
);

/** How the private key is to be archived. RFC 4211 §6.4 */
export type PKIArchiveOptions = Choice<{
  encryptedPrivKey: EncryptedKey;
  keyGenParameters: KeyGenParameters;
  archiveRemGenPrivKey: boolean;
}>;
/** How the private key is to be archived. RFC 4211 §6.4 */
export const PKIArchiveOptions = rfc4211(
  "PKIArchiveOptions",
  "6.4",
  choice<PKIArchiveOptions>({
    encryptedPrivKey: explicit(0, EncryptedKey),
    keyGenParameters: implicit(1, KeyGenParameters),
    archiveRemGenPrivKey: implicit(2, boolean()),
  }),
);

/** Identifies a certificate by its issuer and serial number. RFC 4211 §6.5 */
export interface CertId {
  readonly issuer: GeneralName;
  readonly serialNumber: bigint;
}
/** Identifies a certificate by its issuer and serial number. RFC 4211 §6.5 */
export const CertId = rfc4211(
  "CertId",
  "6.5",
  sequence<CertId>({ issuer: GeneralName, serialNumber: integer() }),
);

/** The certificate that a request replaces. RFC 4211 §6.5 */
export type OldCertId = CertId;
/** The certificate that a request replaces. RFC 4211 §6.5 */
export const OldCertId = rfc4211<OldCertId>("OldCertId", "6.5", CertId);

/** The key to which the CA should encrypt its response. RFC 4211 §6.6 */
export type ProtocolEncrKey = SubjectPublicKeyInfo;
/** The key to which the CA should encrypt its response. RFC 4211 §6.6 */
export const ProtocolEncrKey = rfc4211<ProtocolEncrKey>(
  "ProtocolEncrKey",
  "6.6",
  SubjectPublicKeyInfo,
);

/** The attributes of a private key. RFC 4211 §4.2.1 */
export type Attributes = readonly Attribute[];
/** The attributes of a private key. RFC 4211 §4.2.1 */
export const Attributes = rfc4211<Attributes>("Attributes", "4.2.1", setOf(Attribute));

/** A private key, as PKCS #8 first had it. RFC 4211 §4.2.1 */
export interface PrivateKeyInfo {
  readonly version: number;
  readonly privateKeyAlgorithm: AlgorithmIdentifier;
  readonly privateKey: Bytes;
  readonly attributes?: Attributes;
}
/** A private key, as PKCS #8 first had it. RFC 4211 §4.2.1 */
export const PrivateKeyInfo = rfc4211(
  "PrivateKeyInfo",
  "4.2.1",
  complete(
    sequence<PrivateKeyInfo>({
      version: smallInteger(),
      privateKeyAlgorithm: AlgorithmIdentifier,
      privateKey: definedBy(secret(octetString()), "privateKeyAlgorithm.algorithm", privateKeys),
      attributes: optional(implicit(0, Attributes)),
    }),
  ),
);

/** A private key with the name of its owner, as the content of an EnvelopedData. RFC 4211 §4.2.1 */
export interface EncKeyWithID {
  readonly privateKey: PrivateKeyInfo;
  readonly identifier?: Choice<{
    string: string;
    generalName: GeneralName;
  }>;
}
/** A private key with the name of its owner, as the content of an EnvelopedData. RFC 4211 §4.2.1 */
export const EncKeyWithID = rfc4211(
  "EncKeyWithID",
  "4.2.1",
  sequence<EncKeyWithID>({
    privateKey: PrivateKeyInfo,
    identifier: optional(choice({ string: utf8String(), generalName: GeneralName })),
  }),
);
