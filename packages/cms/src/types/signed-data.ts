import { idCtReceipt, idCtTSTInfo, idData } from "@rfcwire/oid-registry";
import {
  any,
  type Bytes,
  checked,
  definedBy,
  explicit,
  implicit,
  nonstandard,
  octetString,
  openTypes,
  optional,
  type Schema,
  sequence,
  setOf,
} from "@rfcwire/schema";
import { pkcs7Content } from "../deviations.js";
import { rfc3274, rfc5652 } from "../specifications.js";
import { CompressionAlgorithmIdentifier, DigestAlgorithmIdentifier } from "./algorithms.js";
import { CertificateSet, RevocationInfoChoices } from "./certificates.js";
import { checkDigestedData, checkSignedData, checkVersion } from "./checks.js";
import { CMSVersion, ContentType } from "./common.js";
import { Receipt } from "./ess.js";
import { SignerInfo } from "./signer-info.js";
import { TSTInfo } from "./tst-info.js";

/** The contents that are no layer of CMS. `encapsulatedTypes` adds those that are. */
export const innermostTypes = openTypes("encapsulatedTypes", {
  data: { id: idData },
  tstInfo: { id: idCtTSTInfo, type: TSTInfo },
  receipt: { id: idCtReceipt, type: Receipt },
});

/** Content with its type. Detached content is left out. RFC 5652 §5.2 */
export interface EncapsulatedContentInfo {
  readonly eContentType: ContentType;
  readonly eContent?: Bytes;
  /** In place of `eContent`: the whole element, where PKCS #7 content is no OCTET STRING. */
  readonly pkcs7Content?: Bytes;
}
/** Content with its type. RFC 5652 §5.2 */
export const EncapsulatedContentInfo: Schema<EncapsulatedContentInfo> = rfc5652(
  "EncapsulatedContentInfo",
  "5.2",
  sequence<EncapsulatedContentInfo>({
    eContentType: ContentType,
    eContent: optional(explicit(0, definedBy(octetString(), "eContentType", innermostTypes))),
    pkcs7Content: optional(nonstandard(explicit(0, any()), pkcs7Content)),
  }),
);

/** The hashes that the signers use. RFC 5652 §5.1 */
export type DigestAlgorithmIdentifiers = readonly DigestAlgorithmIdentifier[];
/** The hashes that the signers use. RFC 5652 §5.1 */
export const DigestAlgorithmIdentifiers: Schema<DigestAlgorithmIdentifiers> = rfc5652(
  "DigestAlgorithmIdentifiers",
  "5.1",
  setOf(DigestAlgorithmIdentifier),
);

/** The signatures of a message. There may be none. RFC 5652 §5.1 */
export type SignerInfos = readonly SignerInfo[];
/** The signatures of a message. RFC 5652 §5.1 */
export const SignerInfos: Schema<SignerInfos> = rfc5652("SignerInfos", "5.1", setOf(SignerInfo));

/** Content with any number of signatures. RFC 5652 §5.1 */
export interface SignedData {
  readonly version: CMSVersion;
  readonly digestAlgorithms: DigestAlgorithmIdentifiers;
  readonly encapContentInfo: EncapsulatedContentInfo;
  readonly certificates?: CertificateSet;
  readonly crls?: RevocationInfoChoices;
  readonly signerInfos: SignerInfos;
}
/** Content with any number of signatures. RFC 5652 §5.1 */
export const SignedData: Schema<SignedData> = rfc5652(
  "SignedData",
  "5.1",
  checked(
    sequence<SignedData>({
      version: CMSVersion,
      digestAlgorithms: DigestAlgorithmIdentifiers,
      encapContentInfo: EncapsulatedContentInfo,
      certificates: optional(implicit(0, CertificateSet)),
      crls: optional(implicit(1, RevocationInfoChoices)),
      signerInfos: SignerInfos,
    }),
    checkSignedData,
  ),
);

/** The hash in a `DigestedData`. RFC 5652 §7 */
export type Digest = Bytes;
/** The hash in a `DigestedData`. RFC 5652 §7 */
export const Digest: Schema<Digest> = rfc5652("Digest", "7", octetString());

/** Content with its hash. RFC 5652 §7 */
export interface DigestedData {
  readonly version: CMSVersion;
  readonly digestAlgorithm: DigestAlgorithmIdentifier;
  readonly encapContentInfo: EncapsulatedContentInfo;
  readonly digest: Digest;
}
/** Content with its hash. RFC 5652 §7 */
export const DigestedData: Schema<DigestedData> = rfc5652(
  "DigestedData",
  "7",
  checked(
    sequence<DigestedData>({
      version: CMSVersion,
      digestAlgorithm: DigestAlgorithmIdentifier,
      encapContentInfo: EncapsulatedContentInfo,
      digest: Digest,
    }),
    checkDigestedData,
  ),
);

// `eContentType` is the type after decompression, so no table describes these bytes.
const compressedContent = rfc5652(
  "EncapsulatedContentInfo",
  "5.2",
  sequence<Omit<EncapsulatedContentInfo, "pkcs7Content">>({
    eContentType: ContentType,
    eContent: optional(explicit(0, octetString())),
  }),
);

/** Compressed content. RFC 3274 §1.1 */
export interface CompressedData {
  readonly version: CMSVersion;
  readonly compressionAlgorithm: CompressionAlgorithmIdentifier;
  readonly encapContentInfo: EncapsulatedContentInfo;
}
/** Compressed content. RFC 3274 §1.1 */
export const CompressedData: Schema<CompressedData> = rfc3274(
  "CompressedData",
  "1.1",
  checked(
    sequence<CompressedData>({
      version: CMSVersion,
      compressionAlgorithm: CompressionAlgorithmIdentifier,
      encapContentInfo: compressedContent,
    }),
    checkVersion(0),
  ),
);
