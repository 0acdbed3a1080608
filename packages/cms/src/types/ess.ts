import { GeneralNames } from "@rfcwire/pkix";
import {
  any,
  type Bytes,
  type Choice,
  choice,
  explicit,
  generalizedTime,
  implicit,
  integer,
  MAX,
  nullType,
  objectIdentifier,
  octetString,
  optional,
  type PreciseDate,
  printableString,
  range,
  type Schema,
  sequence,
  sequenceOf,
  set,
  setOf,
  size,
  tolerate,
  utf8String,
} from "@rfcwire/schema";
import { unsortedLabel } from "../deviations.js";
import { rfc2634 } from "../specifications.js";
import { ContentType, IssuerAndSerialNumber, SubjectKeyIdentifier } from "./common.js";

/** Ties a receipt to the message that asked for it. RFC 2634 §2.7 */
export type ContentIdentifier = Bytes;
/** Ties a receipt to the message that asked for it. RFC 2634 §2.7 */
export const ContentIdentifier: Schema<ContentIdentifier> = rfc2634(
  "ContentIdentifier",
  "2.7",
  octetString(),
);

/** Whether recipients behind a mailing list send receipts. RFC 2634 §2.7 */
export type AllOrFirstTier = number;
/** Whether recipients behind a mailing list send receipts. RFC 2634 §2.7 */
export const AllOrFirstTier: Schema<AllOrFirstTier> = rfc2634(
  "AllOrFirstTier",
  "2.7",
  integer({ allReceipts: 0, firstTierRecipients: 1 }),
);

/** Who is asked for a receipt. RFC 2634 §2.7 */
export type ReceiptsFrom = Choice<{
  allOrFirstTier: AllOrFirstTier;
  receiptList: readonly GeneralNames[];
}>;
/** Who is asked for a receipt. RFC 2634 §2.7 */
export const ReceiptsFrom: Schema<ReceiptsFrom> = rfc2634(
  "ReceiptsFrom",
  "2.7",
  choice<ReceiptsFrom>({
    allOrFirstTier: implicit(0, AllOrFirstTier),
    receiptList: implicit(1, sequenceOf(GeneralNames)),
  }),
);

/** Asks for signed receipts. RFC 2634 §2.7 */
export interface ReceiptRequest {
  readonly signedContentIdentifier: ContentIdentifier;
  readonly receiptsFrom: ReceiptsFrom;
  readonly receiptsTo: readonly GeneralNames[];
}
/** Asks for signed receipts. RFC 2634 §2.7 */
export const ReceiptRequest: Schema<ReceiptRequest> = rfc2634(
  "ReceiptRequest",
  "2.7",
  sequence<ReceiptRequest>({
    signedContentIdentifier: ContentIdentifier,
    receiptsFrom: ReceiptsFrom,
    receiptsTo: sequenceOf(GeneralNames, size(1, 16)),
  }),
);

/** The version of a receipt. RFC 2634 §2.8 */
export type ESSVersion = number;
/** The version of a receipt. RFC 2634 §2.8 */
export const ESSVersion: Schema<ESSVersion> = rfc2634("ESSVersion", "2.8", integer({ v1: 1 }));

/** The content of a signed receipt. RFC 2634 §2.8 */
export interface Receipt {
  readonly version: ESSVersion;
  readonly contentType: ContentType;
  readonly signedContentIdentifier: ContentIdentifier;
  readonly originatorSignatureValue: Bytes;
}
/** The content of a signed receipt. RFC 2634 §2.8 */
export const Receipt: Schema<Receipt> = rfc2634(
  "Receipt",
  "2.8",
  sequence<Receipt>({
    version: ESSVersion,
    contentType: ContentType,
    signedContentIdentifier: ContentIdentifier,
    originatorSignatureValue: octetString(),
  }),
);

/** Describes the innermost content of a layered message. RFC 2634 §2.9 */
export interface ContentHints {
  readonly contentDescription?: string;
  readonly contentType: ContentType;
}
/** Describes the innermost content of a layered message. RFC 2634 §2.9 */
export const ContentHints: Schema<ContentHints> = rfc2634(
  "ContentHints",
  "2.9",
  sequence<ContentHints>({
    contentDescription: optional(utf8String(size(1, MAX))),
    contentType: ContentType,
  }),
);

/** In a receipt, the digest of the original signed attributes. RFC 2634 §2.10 */
export type MsgSigDigest = Bytes;
/** In a receipt, the digest of the original signed attributes. RFC 2634 §2.10 */
export const MsgSigDigest: Schema<MsgSigDigest> = rfc2634("MsgSigDigest", "2.10", octetString());

/** Points from one signed message to another. RFC 2634 §2.11 */
export interface ContentReference {
  readonly contentType: ContentType;
  readonly signedContentIdentifier: ContentIdentifier;
  readonly originatorSignatureValue: Bytes;
}
/** Points from one signed message to another. RFC 2634 §2.11 */
export const ContentReference: Schema<ContentReference> = rfc2634(
  "ContentReference",
  "2.11",
  sequence<ContentReference>({
    contentType: ContentType,
    signedContentIdentifier: ContentIdentifier,
    originatorSignatureValue: octetString(),
  }),
);

/** The policy that gives a label its meaning. RFC 2634 §3.2 */
export type SecurityPolicyIdentifier = string;
/** The policy that gives a label its meaning. RFC 2634 §3.2 */
export const SecurityPolicyIdentifier: Schema<SecurityPolicyIdentifier> = rfc2634(
  "SecurityPolicyIdentifier",
  "3.2",
  objectIdentifier(),
);

/** A level of sensitivity. RFC 2634 §3.2 */
export type SecurityClassification = number;
/** A level of sensitivity. RFC 2634 §3.2 */
export const SecurityClassification: Schema<SecurityClassification> = rfc2634(
  "SecurityClassification",
  "3.2",
  integer(
    { unmarked: 0, unclassified: 1, restricted: 2, confidential: 3, secret: 4, topSecret: 5 },
    range(0, 256),
  ),
);

/** A label's text for people to read. RFC 2634 §3.2 */
export type ESSPrivacyMark = Choice<{
  pString: string;
  utf8String: string;
}>;
/** A label's text for people to read. RFC 2634 §3.2 */
export const ESSPrivacyMark: Schema<ESSPrivacyMark> = rfc2634(
  "ESSPrivacyMark",
  "3.2",
  choice<ESSPrivacyMark>({
    pString: printableString(size(1, 128)),
    utf8String: utf8String(size(1, MAX)),
  }),
);

/** A compartment that the policy defines. RFC 2634 §3.2 */
export interface SecurityCategory {
  readonly type: string;
  readonly value: Bytes;
}
/** A compartment that the policy defines. RFC 2634 §3.2 */
export const SecurityCategory: Schema<SecurityCategory> = rfc2634(
  "SecurityCategory",
  "3.2",
  sequence<SecurityCategory>({
    type: implicit(0, objectIdentifier()),
    value: explicit(1, any()),
  }),
);

/** The compartments of a label. RFC 2634 §3.2 */
export type SecurityCategories = readonly SecurityCategory[];
/** The compartments of a label. RFC 2634 §3.2 */
export const SecurityCategories: Schema<SecurityCategories> = rfc2634(
  "SecurityCategories",
  "3.2",
  setOf(SecurityCategory, size(1, 64)),
);

/** How sensitive the signed content is. RFC 2634 §3.2 */
export interface ESSSecurityLabel {
  readonly securityPolicyIdentifier: SecurityPolicyIdentifier;
  readonly securityClassification?: SecurityClassification;
  readonly privacyMark?: ESSPrivacyMark;
  readonly securityCategories?: SecurityCategories;
}
/** How sensitive the signed content is. RFC 2634 §3.2 */
export const ESSSecurityLabel: Schema<ESSSecurityLabel> = rfc2634(
  "ESSSecurityLabel",
  "3.2",
  tolerate(
    set<ESSSecurityLabel>({
      securityPolicyIdentifier: SecurityPolicyIdentifier,
      securityClassification: optional(SecurityClassification),
      privacyMark: optional(ESSPrivacyMark),
      securityCategories: optional(SecurityCategories),
    }),
    "set-order",
    unsortedLabel,
  ),
);

/** The same label under other policies. RFC 2634 §3.4.1 */
export type EquivalentLabels = readonly ESSSecurityLabel[];
/** The same label under other policies. RFC 2634 §3.4.1 */
export const EquivalentLabels: Schema<EquivalentLabels> = rfc2634(
  "EquivalentLabels",
  "3.4.1",
  sequenceOf(ESSSecurityLabel),
);

/** Names a mailing list agent's certificate. RFC 2634 §4.4 */
export type EntityIdentifier = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  subjectKeyIdentifier: SubjectKeyIdentifier;
}>;
/** Names a mailing list agent's certificate. RFC 2634 §4.4 */
export const EntityIdentifier: Schema<EntityIdentifier> = rfc2634(
  "EntityIdentifier",
  "4.4",
  choice<EntityIdentifier>({
    issuerAndSerialNumber: IssuerAndSerialNumber,
    subjectKeyIdentifier: SubjectKeyIdentifier,
  }),
);

/** How a mailing list overrides a request for receipts. RFC 2634 §4.4 */
export type MLReceiptPolicy = Choice<{
  none: null;
  insteadOf: readonly GeneralNames[];
  inAdditionTo: readonly GeneralNames[];
}>;
/** How a mailing list overrides a request for receipts. RFC 2634 §4.4 */
export const MLReceiptPolicy: Schema<MLReceiptPolicy> = rfc2634(
  "MLReceiptPolicy",
  "4.4",
  choice<MLReceiptPolicy>({
    none: implicit(0, nullType()),
    insteadOf: implicit(1, sequenceOf(GeneralNames, size(1, MAX))),
    inAdditionTo: implicit(2, sequenceOf(GeneralNames, size(1, MAX))),
  }),
);

/** One expansion by a mailing list. RFC 2634 §4.4 */
export interface MLData {
  readonly mailListIdentifier: EntityIdentifier;
  readonly expansionTime: PreciseDate;
  readonly mlReceiptPolicy?: MLReceiptPolicy;
}
/** One expansion by a mailing list. RFC 2634 §4.4 */
export const MLData: Schema<MLData> = rfc2634(
  "MLData",
  "4.4",
  sequence<MLData>({
    mailListIdentifier: EntityIdentifier,
    expansionTime: generalizedTime(),
    mlReceiptPolicy: optional(MLReceiptPolicy),
  }),
);

/** The mailing lists that a message went through. RFC 2634 §4.4 */
export type MLExpansionHistory = readonly MLData[];
/** The mailing lists that a message went through. RFC 2634 §4.4 */
export const MLExpansionHistory: Schema<MLExpansionHistory> = rfc2634(
  "MLExpansionHistory",
  "4.4",
  sequenceOf(MLData, size(1, 64)),
);
