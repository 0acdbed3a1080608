import { idEcPublicKey, idOriKem, idX25519, idX448 } from "@rfcwire/oid-registry";
import { AlgorithmIdentifier } from "@rfcwire/pkix";
import {
  any,
  type BitString,
  bitString,
  type Bytes,
  checked,
  type Choice,
  choice,
  definedBy,
  explicit,
  generalizedTime,
  implicit,
  integer,
  MAX,
  named,
  nullType,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  type PreciseDate,
  range,
  type Schema,
  sequence,
  sequenceOf,
  setOf,
  size,
} from "@rfcwire/schema";
import { rfc5652, rfc9629 } from "../specifications.js";
import {
  KEMAlgorithmIdentifier,
  KeyDerivationAlgorithmIdentifier,
  KeyEncryptionAlgorithmIdentifier,
} from "./algorithms.js";
import { checkKeyTransRecipientInfo, checkVersion } from "./checks.js";
import {
  CMSVersion,
  IssuerAndSerialNumber,
  OtherKeyAttribute,
  RecipientKeyIdentifier,
  SubjectKeyIdentifier,
  UserKeyingMaterial,
} from "./common.js";

/** The content key, encrypted for one recipient. RFC 5652 §6.2 */
export type EncryptedKey = Bytes;
/** The content key, encrypted for one recipient. RFC 5652 §6.2 */
export const EncryptedKey: Schema<EncryptedKey> = rfc5652("EncryptedKey", "6.2", octetString());

/** Names the recipient's certificate. RFC 5652 §6.2.1 */
export type RecipientIdentifier = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  subjectKeyIdentifier: SubjectKeyIdentifier;
}>;
/** Names the recipient's certificate. RFC 5652 §6.2.1 */
export const RecipientIdentifier: Schema<RecipientIdentifier> = rfc5652(
  "RecipientIdentifier",
  "6.2.1",
  choice<RecipientIdentifier>({
    issuerAndSerialNumber: IssuerAndSerialNumber,
    subjectKeyIdentifier: implicit(0, SubjectKeyIdentifier),
  }),
);

/** The content key, encrypted to a public key. RFC 5652 §6.2.1 */
export interface KeyTransRecipientInfo {
  readonly version: CMSVersion;
  readonly rid: RecipientIdentifier;
  readonly keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier;
  readonly encryptedKey: EncryptedKey;
}
/** The content key, encrypted to a public key. RFC 5652 §6.2.1 */
export const KeyTransRecipientInfo: Schema<KeyTransRecipientInfo> = rfc5652(
  "KeyTransRecipientInfo",
  "6.2.1",
  checked(
    sequence<KeyTransRecipientInfo>({
      version: CMSVersion,
      rid: RecipientIdentifier,
      keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier,
      encryptedKey: EncryptedKey,
    }),
    checkKeyTransRecipientInfo,
  ),
);

// The curve is the recipient's, so unlike in a certificate it may be absent or NULL. RFC 5753 §3.1.1
const originatorKeys = openTypes("originatorKeys", {
  ecPublicKey: {
    id: idEcPublicKey,
    type: choice({ namedCurve: objectIdentifier(), recipientCurve: nullType() }),
    presence: "optional",
  },
  x25519: { id: idX25519, presence: "absent" },
  x448: { id: idX448, presence: "absent" },
});
const originatorAlgorithm = named(
  "AlgorithmIdentifier",
  sequence<AlgorithmIdentifier>({
    algorithm: objectIdentifier(),
    parameters: optional(definedBy(any(), "algorithm", originatorKeys)),
  }),
);

/** The sender's key-agreement key, usually ephemeral. RFC 5652 §6.2.2 */
export interface OriginatorPublicKey {
  readonly algorithm: AlgorithmIdentifier;
  readonly publicKey: BitString;
}
/** The sender's key-agreement key, usually ephemeral. RFC 5652 §6.2.2 */
export const OriginatorPublicKey: Schema<OriginatorPublicKey> = rfc5652(
  "OriginatorPublicKey",
  "6.2.2",
  sequence<OriginatorPublicKey>({
    algorithm: originatorAlgorithm,
    publicKey: bitString(),
  }),
);

/** The sender's side of a key agreement. RFC 5652 §6.2.2 */
export type OriginatorIdentifierOrKey = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  subjectKeyIdentifier: SubjectKeyIdentifier;
  originatorKey: OriginatorPublicKey;
}>;
/** The sender's side of a key agreement. RFC 5652 §6.2.2 */
export const OriginatorIdentifierOrKey: Schema<OriginatorIdentifierOrKey> = rfc5652(
  "OriginatorIdentifierOrKey",
  "6.2.2",
  choice<OriginatorIdentifierOrKey>({
    issuerAndSerialNumber: IssuerAndSerialNumber,
    subjectKeyIdentifier: implicit(0, SubjectKeyIdentifier),
    originatorKey: implicit(1, OriginatorPublicKey),
  }),
);

/** Names the recipient of a key agreement. RFC 5652 §6.2.2 */
export type KeyAgreeRecipientIdentifier = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  rKeyId: RecipientKeyIdentifier;
}>;
/** Names the recipient of a key agreement. RFC 5652 §6.2.2 */
export const KeyAgreeRecipientIdentifier: Schema<KeyAgreeRecipientIdentifier> = rfc5652(
  "KeyAgreeRecipientIdentifier",
  "6.2.2",
  choice<KeyAgreeRecipientIdentifier>({
    issuerAndSerialNumber: IssuerAndSerialNumber,
    rKeyId: implicit(0, RecipientKeyIdentifier),
  }),
);

/** The content key, wrapped under one agreed key. RFC 5652 §6.2.2 */
export interface RecipientEncryptedKey {
  readonly rid: KeyAgreeRecipientIdentifier;
  readonly encryptedKey: EncryptedKey;
}
/** The content key, wrapped under one agreed key. RFC 5652 §6.2.2 */
export const RecipientEncryptedKey: Schema<RecipientEncryptedKey> = rfc5652(
  "RecipientEncryptedKey",
  "6.2.2",
  sequence<RecipientEncryptedKey>({
    rid: KeyAgreeRecipientIdentifier,
    encryptedKey: EncryptedKey,
  }),
);

/** The recipients that share one originator key. RFC 5652 §6.2.2 */
export type RecipientEncryptedKeys = readonly RecipientEncryptedKey[];
/** The recipients that share one originator key. RFC 5652 §6.2.2 */
export const RecipientEncryptedKeys: Schema<RecipientEncryptedKeys> = rfc5652(
  "RecipientEncryptedKeys",
  "6.2.2",
  sequenceOf(RecipientEncryptedKey),
);

/** The content key, wrapped under agreed keys. RFC 5652 §6.2.2 */
export interface KeyAgreeRecipientInfo {
  readonly version: CMSVersion;
  readonly originator: OriginatorIdentifierOrKey;
  readonly ukm?: UserKeyingMaterial;
  readonly keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier;
  readonly recipientEncryptedKeys: RecipientEncryptedKeys;
}
/** The content key, wrapped under agreed keys. RFC 5652 §6.2.2 */
export const KeyAgreeRecipientInfo: Schema<KeyAgreeRecipientInfo> = rfc5652(
  "KeyAgreeRecipientInfo",
  "6.2.2",
  checked(
    sequence<KeyAgreeRecipientInfo>({
      version: CMSVersion,
      originator: explicit(0, OriginatorIdentifierOrKey),
      ukm: optional(explicit(1, UserKeyingMaterial)),
      keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier,
      recipientEncryptedKeys: RecipientEncryptedKeys,
    }),
    checkVersion(3),
  ),
);

/** Names a key that was shared beforehand. RFC 5652 §6.2.3 */
export interface KEKIdentifier {
  readonly keyIdentifier: Bytes;
  readonly date?: PreciseDate;
  readonly other?: OtherKeyAttribute;
}
/** Names a key that was shared beforehand. RFC 5652 §6.2.3 */
export const KEKIdentifier: Schema<KEKIdentifier> = rfc5652(
  "KEKIdentifier",
  "6.2.3",
  sequence<KEKIdentifier>({
    keyIdentifier: octetString(),
    date: optional(generalizedTime()),
    other: optional(OtherKeyAttribute),
  }),
);

/** The content key, wrapped under a shared key. RFC 5652 §6.2.3 */
export interface KEKRecipientInfo {
  readonly version: CMSVersion;
  readonly kekid: KEKIdentifier;
  readonly keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier;
  readonly encryptedKey: EncryptedKey;
}
/** The content key, wrapped under a shared key. RFC 5652 §6.2.3 */
export const KEKRecipientInfo: Schema<KEKRecipientInfo> = rfc5652(
  "KEKRecipientInfo",
  "6.2.3",
  checked(
    sequence<KEKRecipientInfo>({
      version: CMSVersion,
      kekid: KEKIdentifier,
      keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier,
      encryptedKey: EncryptedKey,
    }),
    checkVersion(4),
  ),
);

/** The content key, wrapped under a password. RFC 5652 §6.2.4 */
export interface PasswordRecipientInfo {
  readonly version: CMSVersion;
  readonly keyDerivationAlgorithm?: KeyDerivationAlgorithmIdentifier;
  readonly keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier;
  readonly encryptedKey: EncryptedKey;
}
/** The content key, wrapped under a password. RFC 5652 §6.2.4 */
export const PasswordRecipientInfo: Schema<PasswordRecipientInfo> = rfc5652(
  "PasswordRecipientInfo",
  "6.2.4",
  checked(
    sequence<PasswordRecipientInfo>({
      version: CMSVersion,
      keyDerivationAlgorithm: optional(implicit(0, KeyDerivationAlgorithmIdentifier)),
      keyEncryptionAlgorithm: KeyEncryptionAlgorithmIdentifier,
      encryptedKey: EncryptedKey,
    }),
    checkVersion(0),
  ),
);

/** The content key, wrapped under an encapsulated secret. RFC 9629 §3 */
export interface KEMRecipientInfo {
  readonly version: CMSVersion;
  readonly rid: RecipientIdentifier;
  readonly kem: KEMAlgorithmIdentifier;
  readonly kemct: Bytes;
  readonly kdf: KeyDerivationAlgorithmIdentifier;
  readonly kekLength: number;
  readonly ukm?: UserKeyingMaterial;
  readonly wrap: KeyEncryptionAlgorithmIdentifier;
  readonly encryptedKey: EncryptedKey;
}
/** The content key, wrapped under an encapsulated secret. RFC 9629 §3 */
export const KEMRecipientInfo: Schema<KEMRecipientInfo> = rfc9629(
  "KEMRecipientInfo",
  "3",
  checked(
    sequence<KEMRecipientInfo>({
      version: CMSVersion,
      rid: RecipientIdentifier,
      kem: KEMAlgorithmIdentifier,
      kemct: octetString(),
      kdf: KeyDerivationAlgorithmIdentifier,
      kekLength: integer(range(1, 65535)),
      ukm: optional(explicit(0, UserKeyingMaterial)),
      wrap: KeyEncryptionAlgorithmIdentifier,
      encryptedKey: EncryptedKey,
    }),
    checkVersion(0),
  ),
);

/** The kinds of `OtherRecipientInfo`. */
export const otherRecipients = openTypes("otherRecipients", {
  kem: { id: idOriKem, type: KEMRecipientInfo },
});

/** A recipient of a later kind. Read it through `otherRecipients`. RFC 5652 §6.2.5 */
export interface OtherRecipientInfo {
  readonly oriType: string;
  readonly oriValue: Bytes;
}
/** A recipient of a later kind. RFC 5652 §6.2.5 */
export const OtherRecipientInfo: Schema<OtherRecipientInfo> = rfc5652(
  "OtherRecipientInfo",
  "6.2.5",
  sequence<OtherRecipientInfo>({
    oriType: objectIdentifier(),
    oriValue: definedBy(any(), "oriType", otherRecipients),
  }),
);

/** How one recipient gets the content key. RFC 5652 §6.2 */
export type RecipientInfo = Choice<{
  ktri: KeyTransRecipientInfo;
  kari: KeyAgreeRecipientInfo;
  kekri: KEKRecipientInfo;
  pwri: PasswordRecipientInfo;
  ori: OtherRecipientInfo;
}>;
/** How one recipient gets the content key. RFC 5652 §6.2 */
export const RecipientInfo: Schema<RecipientInfo> = rfc5652(
  "RecipientInfo",
  "6.2",
  choice<RecipientInfo>({
    ktri: KeyTransRecipientInfo,
    kari: implicit(1, KeyAgreeRecipientInfo),
    kekri: implicit(2, KEKRecipientInfo),
    pwri: implicit(3, PasswordRecipientInfo),
    ori: implicit(4, OtherRecipientInfo),
  }),
);

/** The recipients of a message. RFC 5652 §6.1 */
export type RecipientInfos = readonly RecipientInfo[];
/** The recipients of a message. RFC 5652 §6.1 */
export const RecipientInfos: Schema<RecipientInfos> = rfc5652(
  "RecipientInfos",
  "6.1",
  setOf(RecipientInfo, size(1, MAX)),
);
