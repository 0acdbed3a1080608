import {
  dhSinglePassCofactorDHSha1kdfScheme,
  dhSinglePassCofactorDHSha224kdfScheme,
  dhSinglePassCofactorDHSha256kdfScheme,
  dhSinglePassCofactorDHSha384kdfScheme,
  dhSinglePassCofactorDHSha512kdfScheme,
  dhSinglePassStdDHHkdfSha256Scheme,
  dhSinglePassStdDHHkdfSha384Scheme,
  dhSinglePassStdDHHkdfSha512Scheme,
  dhSinglePassStdDHSha1kdfScheme,
  dhSinglePassStdDHSha224kdfScheme,
  dhSinglePassStdDHSha256kdfScheme,
  dhSinglePassStdDHSha384kdfScheme,
  dhSinglePassStdDHSha512kdfScheme,
  idAes128CCM,
  idAes128GCM,
  idAes128Wrap,
  idAes192CCM,
  idAes192GCM,
  idAes192Wrap,
  idAes256CCM,
  idAes256GCM,
  idAes256Wrap,
  idAlgCMS3DESwrap,
  idAlgCMSRC2wrap,
  idAlgESDH,
  idAlgHkdfWithSha256,
  idAlgHkdfWithSha384,
  idAlgHkdfWithSha512,
  idAlgPWRIKEK,
  idAlgSSDH,
  idAlgZlibCompress,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha512,
  idShake256Len,
  sha1WithRSAEncryption,
  sha224WithRSAEncryption,
  sha256WithRSAEncryption,
  sha384WithRSAEncryption,
  sha512WithRSAEncryption,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier, algorithms } from "@rfcwire/pkix";
import {
  type Bytes,
  type Defaults,
  integer,
  nonstandard,
  nullType,
  octetString,
  oneOf,
  type Schema,
  sequence,
  size,
  smallInteger,
  withDefault,
  withTables,
} from "@rfcwire/schema";
import { keyWrapNullParameters, signatureAsDigest } from "../deviations.js";
import { rfc3274, rfc3370, rfc5084, rfc5652, rfc9629 } from "../specifications.js";

/** The length of an AES-GCM tag, in bytes. RFC 5084 §3.2 */
export type AesGcmIcvlen = number;
/** The length of an AES-GCM tag, in bytes. RFC 5084 §3.2 */
export const AesGcmIcvlen: Schema<AesGcmIcvlen> = rfc5084(
  "AES-GCM-ICVlen",
  "3.2",
  integer(oneOf(12, 13, 14, 15, 16)),
);

/** The parameters of AES-GCM. RFC 5084 §3.2 */
export interface GCMParameters extends Defaults<"aesICVlen"> {
  readonly aesNonce: Bytes;
  readonly aesICVlen: AesGcmIcvlen;
}
/** The parameters of AES-GCM. RFC 5084 §3.2 */
export const GCMParameters: Schema<GCMParameters> = rfc5084(
  "GCMParameters",
  "3.2",
  sequence<GCMParameters>({
    aesNonce: octetString(),
    aesICVlen: withDefault(AesGcmIcvlen, 12),
  }),
);

/** The length of an AES-CCM tag, in bytes. RFC 5084 §3.1 */
export type AesCcmIcvlen = number;
/** The length of an AES-CCM tag, in bytes. RFC 5084 §3.1 */
export const AesCcmIcvlen: Schema<AesCcmIcvlen> = rfc5084(
  "AES-CCM-ICVlen",
  "3.1",
  integer(oneOf(4, 6, 8, 10, 12, 14, 16)),
);

/** The parameters of AES-CCM. RFC 5084 §3.1 */
export interface CCMParameters extends Defaults<"aesICVlen"> {
  readonly aesNonce: Bytes;
  readonly aesICVlen: AesCcmIcvlen;
}
/** The parameters of AES-CCM. RFC 5084 §3.1 */
export const CCMParameters: Schema<CCMParameters> = rfc5084(
  "CCMParameters",
  "3.1",
  sequence<CCMParameters>({
    aesNonce: octetString(size(7, 13)),
    aesICVlen: withDefault(AesCcmIcvlen, 12),
  }),
);

/** The key wrap that a key agreement derives a key for. RFC 3370 §4.1.1 */
export type KeyWrapAlgorithm = AlgorithmIdentifier;
/** The key wrap that a key agreement derives a key for. RFC 3370 §4.1.1 */
export const KeyWrapAlgorithm: Schema<KeyWrapAlgorithm> = rfc3370(
  "KeyWrapAlgorithm",
  "4.1.1",
  AlgorithmIdentifier,
);

const aesWrap = {
  type: nonstandard(nullType(), keyWrapNullParameters),
  presence: "optional",
} as const;

/** The `algorithms` table of PKIX, with the algorithms that only CMS uses. */
export const cmsAlgorithms = algorithms.extend({
  aes128Gcm: { id: idAes128GCM, type: GCMParameters },
  aes192Gcm: { id: idAes192GCM, type: GCMParameters },
  aes256Gcm: { id: idAes256GCM, type: GCMParameters },
  aes128Ccm: { id: idAes128CCM, type: CCMParameters },
  aes192Ccm: { id: idAes192CCM, type: CCMParameters },
  aes256Ccm: { id: idAes256CCM, type: CCMParameters },
  aes128Wrap: { id: idAes128Wrap, ...aesWrap },
  aes192Wrap: { id: idAes192Wrap, ...aesWrap },
  aes256Wrap: { id: idAes256Wrap, ...aesWrap },
  cms3DesWrap: { id: idAlgCMS3DESwrap, type: nullType(), presence: "optional" },
  cmsRc2Wrap: { id: idAlgCMSRC2wrap, type: integer() },
  pwriKek: { id: idAlgPWRIKEK, type: AlgorithmIdentifier },
  esdh: { id: idAlgESDH, type: KeyWrapAlgorithm },
  ssdh: { id: idAlgSSDH, type: KeyWrapAlgorithm },
  stdDhSha1Kdf: { id: dhSinglePassStdDHSha1kdfScheme, type: KeyWrapAlgorithm },
  stdDhSha224Kdf: { id: dhSinglePassStdDHSha224kdfScheme, type: KeyWrapAlgorithm },
  stdDhSha256Kdf: { id: dhSinglePassStdDHSha256kdfScheme, type: KeyWrapAlgorithm },
  stdDhSha384Kdf: { id: dhSinglePassStdDHSha384kdfScheme, type: KeyWrapAlgorithm },
  stdDhSha512Kdf: { id: dhSinglePassStdDHSha512kdfScheme, type: KeyWrapAlgorithm },
  cofactorDhSha1Kdf: { id: dhSinglePassCofactorDHSha1kdfScheme, type: KeyWrapAlgorithm },
  cofactorDhSha224Kdf: { id: dhSinglePassCofactorDHSha224kdfScheme, type: KeyWrapAlgorithm },
  cofactorDhSha256Kdf: { id: dhSinglePassCofactorDHSha256kdfScheme, type: KeyWrapAlgorithm },
  cofactorDhSha384Kdf: { id: dhSinglePassCofactorDHSha384kdfScheme, type: KeyWrapAlgorithm },
  cofactorDhSha512Kdf: { id: dhSinglePassCofactorDHSha512kdfScheme, type: KeyWrapAlgorithm },
  stdDhHkdfSha256: { id: dhSinglePassStdDHHkdfSha256Scheme, type: KeyWrapAlgorithm },
  stdDhHkdfSha384: { id: dhSinglePassStdDHHkdfSha384Scheme, type: KeyWrapAlgorithm },
  stdDhHkdfSha512: { id: dhSinglePassStdDHHkdfSha512Scheme, type: KeyWrapAlgorithm },
  hkdfWithSha256: { id: idAlgHkdfWithSha256, presence: "absent" },
  hkdfWithSha384: { id: idAlgHkdfWithSha384, presence: "absent" },
  hkdfWithSha512: { id: idAlgHkdfWithSha512, presence: "absent" },
  shake256Len: { id: idShake256Len, type: smallInteger() },
  zlibCompress: { id: idAlgZlibCompress, type: nullType(), presence: "optional" },
});

const identifier = withTables(AlgorithmIdentifier, cmsAlgorithms);

/** The hash that each of the signature algorithms in `signatureAsDigest` stands for. */
export const DIGEST_ALIASES: ReadonlyMap<string, string> = new Map([
  [sha1WithRSAEncryption, idSha1],
  [sha224WithRSAEncryption, idSha224],
  [sha256WithRSAEncryption, idSha256],
  [sha384WithRSAEncryption, idSha384],
  [sha512WithRSAEncryption, idSha512],
]);

/** A hash function. RFC 5652 §10.1.1 */
export type DigestAlgorithmIdentifier = AlgorithmIdentifier;
/** A hash function. RFC 5652 §10.1.1 */
export const DigestAlgorithmIdentifier: Schema<DigestAlgorithmIdentifier> = rfc5652(
  "DigestAlgorithmIdentifier",
  "10.1.1",
  nonstandard(identifier, signatureAsDigest, ({ algorithm }) => DIGEST_ALIASES.has(algorithm)),
);

/** A signature algorithm. RFC 5652 §10.1.2 */
export type SignatureAlgorithmIdentifier = AlgorithmIdentifier;
/** A signature algorithm. RFC 5652 §10.1.2 */
export const SignatureAlgorithmIdentifier: Schema<SignatureAlgorithmIdentifier> = rfc5652(
  "SignatureAlgorithmIdentifier",
  "10.1.2",
  identifier,
);

/** How a content key is encrypted. RFC 5652 §10.1.3 */
export type KeyEncryptionAlgorithmIdentifier = AlgorithmIdentifier;
/** How a content key is encrypted. RFC 5652 §10.1.3 */
export const KeyEncryptionAlgorithmIdentifier: Schema<KeyEncryptionAlgorithmIdentifier> = rfc5652(
  "KeyEncryptionAlgorithmIdentifier",
  "10.1.3",
  identifier,
);

/** How content is encrypted. RFC 5652 §10.1.4 */
export type ContentEncryptionAlgorithmIdentifier = AlgorithmIdentifier;
/** How content is encrypted. RFC 5652 §10.1.4 */
export const ContentEncryptionAlgorithmIdentifier: Schema<ContentEncryptionAlgorithmIdentifier> =
  rfc5652("ContentEncryptionAlgorithmIdentifier", "10.1.4", identifier);

/** A MAC algorithm. RFC 5652 §10.1.5 */
export type MessageAuthenticationCodeAlgorithm = AlgorithmIdentifier;
/** A MAC algorithm. RFC 5652 §10.1.5 */
export const MessageAuthenticationCodeAlgorithm: Schema<MessageAuthenticationCodeAlgorithm> =
  rfc5652("MessageAuthenticationCodeAlgorithm", "10.1.5", identifier);

/** How a key is made from a password or secret. RFC 5652 §10.1.6 */
export type KeyDerivationAlgorithmIdentifier = AlgorithmIdentifier;
/** How a key is made from a password or secret. RFC 5652 §10.1.6 */
export const KeyDerivationAlgorithmIdentifier: Schema<KeyDerivationAlgorithmIdentifier> = rfc5652(
  "KeyDerivationAlgorithmIdentifier",
  "10.1.6",
  identifier,
);

/** A compression method. RFC 3274 §1.1 */
export type CompressionAlgorithmIdentifier = AlgorithmIdentifier;
/** A compression method. RFC 3274 §1.1 */
export const CompressionAlgorithmIdentifier: Schema<CompressionAlgorithmIdentifier> = rfc3274(
  "CompressionAlgorithmIdentifier",
  "1.1",
  identifier,
);

/** A key encapsulation mechanism. RFC 9629 §4 */
export type KEMAlgorithmIdentifier = AlgorithmIdentifier;
/** A key encapsulation mechanism. RFC 9629 §4 */
export const KEMAlgorithmIdentifier: Schema<KEMAlgorithmIdentifier> = rfc9629(
  "KEMAlgorithmIdentifier",
  "4",
  identifier,
);
