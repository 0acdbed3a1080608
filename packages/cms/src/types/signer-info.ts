import {
  idAaCmsAlgorithmProtect,
  idAaContentHint,
  idAaContentIdentifier,
  idAaContentReference,
  idAaEncrypKeyPref,
  idAaEquivalentLabels,
  idAaMlExpandHistory,
  idAaMsgSigDigest,
  idAaReceiptRequest,
  idAaSecurityLabel,
  idAaSigningCertificate,
  idAaSigningCertificateV2,
  idContentType,
  idCountersignature,
  idMessageDigest,
  idSigningTime,
  smimeCapabilities,
} from "@rfcwire/oid-registry";
import {
  alwaysDer,
  any,
  type Bytes,
  checked,
  type Choice,
  choice,
  definedBy,
  implicit,
  lazy,
  MAX,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  retained,
  type Schema,
  sequence,
  setOf,
  size,
  tolerate,
} from "@rfcwire/schema";
import { unsortedAttributes } from "../deviations.js";
import { rfc5652 } from "../specifications.js";
import { DigestAlgorithmIdentifier, SignatureAlgorithmIdentifier } from "./algorithms.js";
import {
  checkCountersignature,
  checkCoveredAttributes,
  checkSignerInfo,
  checkUncoveredAttributes,
} from "./checks.js";
import {
  CMSVersion,
  ContentType,
  IssuerAndSerialNumber,
  MessageDigest,
  SigningTime,
  SubjectKeyIdentifier,
} from "./common.js";
import {
  ContentHints,
  ContentIdentifier,
  ContentReference,
  EquivalentLabels,
  ESSSecurityLabel,
  MLExpansionHistory,
  MsgSigDigest,
  ReceiptRequest,
} from "./ess.js";
import { SigningCertificate, SigningCertificateV2 } from "./signing-certificate.js";
import {
  CMSAlgorithmProtection,
  SMIMECapabilities,
  SMIMEEncryptionKeyPreference,
} from "./smime.js";

/** The attributes that hold no whole message. `cmsAttributes` adds those that do. */
export const signerAttributes = openTypes("attributes", {
  contentType: { id: idContentType, type: ContentType },
  messageDigest: { id: idMessageDigest, type: MessageDigest },
  signingTime: { id: idSigningTime, type: SigningTime },
  countersignature: {
    id: idCountersignature,
    type: lazy((): Schema<SignerInfo> => Countersignature),
  },
  algorithmProtection: { id: idAaCmsAlgorithmProtect, type: CMSAlgorithmProtection },
  smimeCapabilities: { id: smimeCapabilities, type: SMIMECapabilities },
  encryptionKeyPreference: { id: idAaEncrypKeyPref, type: SMIMEEncryptionKeyPreference },
  signingCertificate: { id: idAaSigningCertificate, type: SigningCertificate },
  signingCertificateV2: { id: idAaSigningCertificateV2, type: SigningCertificateV2 },
  receiptRequest: { id: idAaReceiptRequest, type: ReceiptRequest },
  contentIdentifier: { id: idAaContentIdentifier, type: ContentIdentifier },
  contentHints: { id: idAaContentHint, type: ContentHints },
  msgSigDigest: { id: idAaMsgSigDigest, type: MsgSigDigest },
  contentReference: { id: idAaContentReference, type: ContentReference },
  securityLabel: { id: idAaSecurityLabel, type: ESSSecurityLabel },
  equivalentLabels: { id: idAaEquivalentLabels, type: EquivalentLabels },
  mlExpansionHistory: { id: idAaMlExpandHistory, type: MLExpansionHistory },
});

/** One encoded value of an attribute. RFC 5652 §5.3 */
export type AttributeValue = Bytes;
/** One encoded value of an attribute. RFC 5652 §5.3 */
export const AttributeValue: Schema<AttributeValue> = rfc5652("AttributeValue", "5.3", any());

/** An attribute of a signer or message. Read its values with `getAttribute`. RFC 5652 §5.3 */
export interface Attribute {
  readonly attrType: string;
  readonly attrValues: readonly AttributeValue[];
}
/** An attribute of a signer or message. RFC 5652 §5.3 */
export const Attribute: Schema<Attribute> = rfc5652(
  "Attribute",
  "5.3",
  sequence<Attribute>({
    attrType: objectIdentifier(),
    attrValues: setOf(definedBy(AttributeValue, "attrType", signerAttributes)),
  }),
);

const attributeSet = setOf(Attribute, size(1, MAX));
const covered = checked(
  retained(alwaysDer(tolerate(attributeSet, "set-order", unsortedAttributes))),
  checkCoveredAttributes,
);
const uncovered = checked(attributeSet, checkUncoveredAttributes);

/** What a signature covers. Always DER, and kept as received. RFC 5652 §5.3 */
export type SignedAttributes = readonly Attribute[];
/** What a signature covers. RFC 5652 §5.3 */
export const SignedAttributes: Schema<SignedAttributes> = rfc5652(
  "SignedAttributes",
  "5.3",
  covered,
);

/** Attributes that anyone can add or change. RFC 5652 §5.3 */
export type UnsignedAttributes = readonly Attribute[];
/** Attributes that anyone can add or change. RFC 5652 §5.3 */
export const UnsignedAttributes: Schema<UnsignedAttributes> = rfc5652(
  "UnsignedAttributes",
  "5.3",
  uncovered,
);

/** What a MAC covers. Always DER, and kept as received. RFC 5652 §9.1 */
export type AuthAttributes = readonly Attribute[];
/** What a MAC covers. RFC 5652 §9.1 */
export const AuthAttributes: Schema<AuthAttributes> = rfc5652("AuthAttributes", "9.1", covered);

/** Attributes that the MAC does not cover. RFC 5652 §9.1 */
export type UnauthAttributes = readonly Attribute[];
/** Attributes that the MAC does not cover. RFC 5652 §9.1 */
export const UnauthAttributes: Schema<UnauthAttributes> = rfc5652(
  "UnauthAttributes",
  "9.1",
  uncovered,
);

/** Attributes that are not encrypted. RFC 5652 §6.1 */
export type UnprotectedAttributes = readonly Attribute[];
/** Attributes that are not encrypted. RFC 5652 §6.1 */
export const UnprotectedAttributes: Schema<UnprotectedAttributes> = rfc5652(
  "UnprotectedAttributes",
  "6.1",
  setOf(Attribute, size(1, MAX)),
);

/** Names the signer's certificate. RFC 5652 §5.3 */
export type SignerIdentifier = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  subjectKeyIdentifier: SubjectKeyIdentifier;
}>;
/** Names the signer's certificate. RFC 5652 §5.3 */
export const SignerIdentifier: Schema<SignerIdentifier> = rfc5652(
  "SignerIdentifier",
  "5.3",
  choice<SignerIdentifier>({
    issuerAndSerialNumber: IssuerAndSerialNumber,
    subjectKeyIdentifier: implicit(0, SubjectKeyIdentifier),
  }),
);

/** A signature, in its algorithm's own form. RFC 5652 §5.3 */
export type SignatureValue = Bytes;
/** A signature, in its algorithm's own form. RFC 5652 §5.3 */
export const SignatureValue: Schema<SignatureValue> = rfc5652(
  "SignatureValue",
  "5.3",
  octetString(),
);

/** One signature, with its attributes. RFC 5652 §5.3 */
export interface SignerInfo {
  readonly version: CMSVersion;
  readonly sid: SignerIdentifier;
  readonly digestAlgorithm: DigestAlgorithmIdentifier;
  readonly signedAttrs?: SignedAttributes;
  readonly signatureAlgorithm: SignatureAlgorithmIdentifier;
  readonly signature: SignatureValue;
  readonly unsignedAttrs?: UnsignedAttributes;
}
/** One signature, with its attributes. RFC 5652 §5.3 */
export const SignerInfo: Schema<SignerInfo> = rfc5652(
  "SignerInfo",
  "5.3",
  checked(
    sequence<SignerInfo>({
      version: CMSVersion,
      sid: SignerIdentifier,
      digestAlgorithm: DigestAlgorithmIdentifier,
      signedAttrs: optional(implicit(0, SignedAttributes)),
      signatureAlgorithm: SignatureAlgorithmIdentifier,
      signature: SignatureValue,
      unsignedAttrs: optional(implicit(1, UnsignedAttributes)),
    }),
    checkSignerInfo,
  ),
);

/** A signature over another signer's signature value. RFC 5652 §11.4 */
export type Countersignature = SignerInfo;
/** A signature over another signer's signature value. RFC 5652 §11.4 */
export const Countersignature: Schema<Countersignature> = rfc5652(
  "Countersignature",
  "11.4",
  checked(SignerInfo, checkCountersignature),
);
