// Private keys (PKCS #8).
import {
  additionGroup,
  bitString,
  type BitString,
  type Bytes,
  checked,
  definedBy,
  extensible,
  type Extensible,
  extensibleConstraint,
  implicit,
  integer,
  MAX,
  octetString,
  oneOf,
  optional,
  secret,
  sequence,
  sequenceOf,
  setOf,
  size,
} from "@rfcwire/schema";
import { unsorted } from "../profile/helpers.js";
import { keyVersion } from "../rules.js";
import { rfc5958 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { privateKeys } from "../tables/keys.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { Attribute } from "./name.js";

/** The version of a PKCS #8 key: 1 (v2) if it has its public key, otherwise 0 (v1). RFC 5958 §2 */
export type PrivateKeyVersion = number;
/** The version of a PKCS #8 key: 1 (v2) if it has its public key, otherwise 0 (v1). RFC 5958 §2 */
export const PrivateKeyVersion = rfc5958<PrivateKeyVersion>(
  "Version",
  "2",
  integer({ v1: 0, v2: 1 }, extensibleConstraint(oneOf(0), oneOf(1))),
);

/** The algorithm of a private key. RFC 5958 §2 */
export type PrivateKeyAlgorithmIdentifier = AlgorithmIdentifier;
/** The algorithm of a private key. RFC 5958 §2 */
export const PrivateKeyAlgorithmIdentifier = rfc5958<PrivateKeyAlgorithmIdentifier>(
  "PrivateKeyAlgorithmIdentifier",
  "2",
  AlgorithmIdentifier,
);

/** The encoding of a private key. Read it through `privateKeys`. RFC 5958 §2 */
export type PrivateKey = Bytes;
/** The encoding of a private key. RFC 5958 §2 */
export const PrivateKey = rfc5958<PrivateKey>("PrivateKey", "2", secret(octetString()));

/** The public key beside a private one. RFC 5958 §2 */
export type PublicKey = BitString;
/** The public key beside a private one. RFC 5958 §2 */
export const PublicKey = rfc5958<PublicKey>("PublicKey", "2", bitString());

/** The attributes of a private key. RFC 5958 §2 */
export type Attributes = readonly Attribute[];
/** The attributes of a private key. RFC 5958 §2 */
export const Attributes = rfc5958<Attributes>("Attributes", "2", unsorted(setOf(Attribute)));

/** A private key of any algorithm, as in a PEM `PRIVATE KEY`. RFC 5958 §2 */
export interface OneAsymmetricKey extends Extensible {
  readonly version: PrivateKeyVersion;
  readonly privateKeyAlgorithm: PrivateKeyAlgorithmIdentifier;
  readonly privateKey: PrivateKey;
  readonly attributes?: Attributes;
  readonly publicKey?: PublicKey;
}
/** A private key of any algorithm, as in a PEM `PRIVATE KEY`. RFC 5958 §2 */
export const OneAsymmetricKey = rfc5958(
  "OneAsymmetricKey",
  "2",
  complete(
    checked(
      sequence<OneAsymmetricKey>({
        version: PrivateKeyVersion,
        privateKeyAlgorithm: PrivateKeyAlgorithmIdentifier,
        privateKey: definedBy(PrivateKey, "privateKeyAlgorithm.algorithm", privateKeys),
        attributes: optional(implicit(0, Attributes)),
        ...extensible(additionGroup({ publicKey: optional(implicit(1, PublicKey)) })),
      }),
      (key, report) => {
        if (key.version < 2 && key.version !== (key.publicKey ? 1 : 0))
          report(keyVersion, ["version"]);
      },
    ),
  ),
);

/** The older name of `OneAsymmetricKey`. RFC 5958 §2 */
export type PrivateKeyInfo = OneAsymmetricKey;
/** The older name of `OneAsymmetricKey`. RFC 5958 §2 */
export const PrivateKeyInfo = rfc5958<PrivateKeyInfo>("PrivateKeyInfo", "2", OneAsymmetricKey);

/** One or more private keys, as the content of a CMS message. RFC 5958 §2 */
export type AsymmetricKeyPackage = readonly OneAsymmetricKey[];
/** One or more private keys, as the content of a CMS message. RFC 5958 §2 */
export const AsymmetricKeyPackage = rfc5958<AsymmetricKeyPackage>(
  "AsymmetricKeyPackage",
  "2",
  sequenceOf(OneAsymmetricKey, size(1, MAX)),
);

/** How a private key is encrypted. RFC 5958 §3 */
export type EncryptionAlgorithmIdentifier = AlgorithmIdentifier;
/** How a private key is encrypted. RFC 5958 §3 */
export const EncryptionAlgorithmIdentifier = rfc5958<EncryptionAlgorithmIdentifier>(
  "EncryptionAlgorithmIdentifier",
  "3",
  AlgorithmIdentifier,
);

/** The ciphertext of a `OneAsymmetricKey`. RFC 5958 §3 */
export type EncryptedData = Bytes;
/** The ciphertext of a `OneAsymmetricKey`. RFC 5958 §3 */
export const EncryptedData = rfc5958<EncryptedData>("EncryptedData", "3", octetString());

/** An encrypted private key, as in a PEM `ENCRYPTED PRIVATE KEY`. RFC 5958 §3 */
export interface EncryptedPrivateKeyInfo {
  readonly encryptionAlgorithm: EncryptionAlgorithmIdentifier;
  readonly encryptedData: EncryptedData;
}
/** An encrypted private key, as in a PEM `ENCRYPTED PRIVATE KEY`. RFC 5958 §3 */
export const EncryptedPrivateKeyInfo = rfc5958(
  "EncryptedPrivateKeyInfo",
  "3",
  complete(
    sequence<EncryptedPrivateKeyInfo>({
      encryptionAlgorithm: EncryptionAlgorithmIdentifier,
      encryptedData: EncryptedData,
    }),
  ),
);
