import {
  type Bytes,
  checked,
  implicit,
  octetString,
  optional,
  type Schema,
  sequence,
} from "@rfcwire/schema";
import { rfc5083, rfc5652 } from "../specifications.js";
import {
  ContentEncryptionAlgorithmIdentifier,
  DigestAlgorithmIdentifier,
  MessageAuthenticationCodeAlgorithm,
} from "./algorithms.js";
import { CertificateSet, RevocationInfoChoices } from "./certificates.js";
import {
  checkAuthenticatedData,
  checkAuthEnvelopedData,
  checkEncryptedData,
  checkEnvelopedData,
} from "./checks.js";
import { CMSVersion, ContentType } from "./common.js";
import { RecipientInfos } from "./recipient-info.js";
import { EncapsulatedContentInfo } from "./signed-data.js";
import { AuthAttributes, UnauthAttributes, UnprotectedAttributes } from "./signer-info.js";

/** The sender's certificates, where key management needs them. RFC 5652 §6.1 */
export interface OriginatorInfo {
  readonly certs?: CertificateSet;
  readonly crls?: RevocationInfoChoices;
}
/** The sender's certificates, where key management needs them. RFC 5652 §6.1 */
export const OriginatorInfo: Schema<OriginatorInfo> = rfc5652(
  "OriginatorInfo",
  "6.1",
  sequence<OriginatorInfo>({
    certs: optional(implicit(0, CertificateSet)),
    crls: optional(implicit(1, RevocationInfoChoices)),
  }),
);

/** Ciphertext. RFC 5652 §6.1 */
export type EncryptedContent = Bytes;
/** Ciphertext. RFC 5652 §6.1 */
export const EncryptedContent: Schema<EncryptedContent> = rfc5652(
  "EncryptedContent",
  "6.1",
  octetString(),
);

/** Ciphertext, with its cipher and the type of its plaintext. RFC 5652 §6.1 */
export interface EncryptedContentInfo {
  readonly contentType: ContentType;
  readonly contentEncryptionAlgorithm: ContentEncryptionAlgorithmIdentifier;
  readonly encryptedContent?: EncryptedContent;
}
/** Ciphertext, with its cipher and the type of its plaintext. RFC 5652 §6.1 */
export const EncryptedContentInfo: Schema<EncryptedContentInfo> = rfc5652(
  "EncryptedContentInfo",
  "6.1",
  sequence<EncryptedContentInfo>({
    contentType: ContentType,
    contentEncryptionAlgorithm: ContentEncryptionAlgorithmIdentifier,
    encryptedContent: optional(implicit(0, EncryptedContent)),
  }),
);

/** Content encrypted for its recipients. Nothing detects a change to it. RFC 5652 §6.1 */
export interface EnvelopedData {
  readonly version: CMSVersion;
  readonly originatorInfo?: OriginatorInfo;
  readonly recipientInfos: RecipientInfos;
  readonly encryptedContentInfo: EncryptedContentInfo;
  readonly unprotectedAttrs?: UnprotectedAttributes;
}
/** Content encrypted for its recipients. RFC 5652 §6.1 */
export const EnvelopedData: Schema<EnvelopedData> = rfc5652(
  "EnvelopedData",
  "6.1",
  checked(
    sequence<EnvelopedData>({
      version: CMSVersion,
      originatorInfo: optional(implicit(0, OriginatorInfo)),
      recipientInfos: RecipientInfos,
      encryptedContentInfo: EncryptedContentInfo,
      unprotectedAttrs: optional(implicit(1, UnprotectedAttributes)),
    }),
    checkEnvelopedData,
  ),
);

/** Content encrypted under a key that is managed elsewhere. RFC 5652 §8 */
export interface EncryptedData {
  readonly version: CMSVersion;
  readonly encryptedContentInfo: EncryptedContentInfo;
  readonly unprotectedAttrs?: UnprotectedAttributes;
}
/** Content encrypted under a key that is managed elsewhere. RFC 5652 §8 */
export const EncryptedData: Schema<EncryptedData> = rfc5652(
  "EncryptedData",
  "8",
  checked(
    sequence<EncryptedData>({
      version: CMSVersion,
      encryptedContentInfo: EncryptedContentInfo,
      unprotectedAttrs: optional(implicit(1, UnprotectedAttributes)),
    }),
    checkEncryptedData,
  ),
);

/** A MAC, or an authenticated cipher's tag. RFC 5652 §9.1 */
export type MessageAuthenticationCode = Bytes;
/** A MAC, or an authenticated cipher's tag. RFC 5652 §9.1 */
export const MessageAuthenticationCode: Schema<MessageAuthenticationCode> = rfc5652(
  "MessageAuthenticationCode",
  "9.1",
  octetString(),
);

/** Content with a MAC that its recipients can check. RFC 5652 §9.1 */
export interface AuthenticatedData {
  readonly version: CMSVersion;
  readonly originatorInfo?: OriginatorInfo;
  readonly recipientInfos: RecipientInfos;
  readonly macAlgorithm: MessageAuthenticationCodeAlgorithm;
  readonly digestAlgorithm?: DigestAlgorithmIdentifier;
  readonly encapContentInfo: EncapsulatedContentInfo;
  readonly authAttrs?: AuthAttributes;
  readonly mac: MessageAuthenticationCode;
  readonly unauthAttrs?: UnauthAttributes;
}
/** Content with a MAC that its recipients can check. RFC 5652 §9.1 */
export const AuthenticatedData: Schema<AuthenticatedData> = rfc5652(
  "AuthenticatedData",
  "9.1",
  checked(
    sequence<AuthenticatedData>({
      version: CMSVersion,
      originatorInfo: optional(implicit(0, OriginatorInfo)),
      recipientInfos: RecipientInfos,
      macAlgorithm: MessageAuthenticationCodeAlgorithm,
      digestAlgorithm: optional(implicit(1, DigestAlgorithmIdentifier)),
      encapContentInfo: EncapsulatedContentInfo,
      authAttrs: optional(implicit(2, AuthAttributes)),
      mac: MessageAuthenticationCode,
      unauthAttrs: optional(implicit(3, UnauthAttributes)),
    }),
    checkAuthenticatedData,
  ),
);

/** Content encrypted for its recipients with an authenticated cipher. RFC 5083 §2.1 */
export interface AuthEnvelopedData {
  readonly version: CMSVersion;
  readonly originatorInfo?: OriginatorInfo;
  readonly recipientInfos: RecipientInfos;
  readonly authEncryptedContentInfo: EncryptedContentInfo;
  readonly authAttrs?: AuthAttributes;
  readonly mac: MessageAuthenticationCode;
  readonly unauthAttrs?: UnauthAttributes;
}
/** Content encrypted for its recipients with an authenticated cipher. RFC 5083 §2.1 */
export const AuthEnvelopedData: Schema<AuthEnvelopedData> = rfc5083(
  "AuthEnvelopedData",
  "2.1",
  checked(
    sequence<AuthEnvelopedData>({
      version: CMSVersion,
      originatorInfo: optional(implicit(0, OriginatorInfo)),
      recipientInfos: RecipientInfos,
      authEncryptedContentInfo: EncryptedContentInfo,
      authAttrs: optional(implicit(1, AuthAttributes)),
      mac: MessageAuthenticationCode,
      unauthAttrs: optional(implicit(2, UnauthAttributes)),
    }),
    checkAuthEnvelopedData,
  ),
);
