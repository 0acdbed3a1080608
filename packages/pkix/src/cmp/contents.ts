// The bodies that revoke, announce, confirm and poll, and the items of general messages.
import {
  type Bytes,
  choice,
  type Choice,
  explicit,
  generalizedTime,
  integer,
  MAX,
  nullType,
  octetString,
  optional,
  type PreciseDate,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { CertId } from "../crmf/controls.js";
import { CertTemplate, Controls } from "../crmf/request.js";
import { rfc9810 } from "../specifications.js";
import { AlgorithmIdentifier } from "../types/algorithm.js";
import { DistributionPointName } from "../types/crl-extensions.js";
import { CertificateList } from "../types/crl.js";
import { Extensions } from "../types/extension.js";
import { GeneralNames } from "../types/general-name.js";
import { Time } from "../types/time.js";
import { CMPCertificate, PKIFreeText, PKIStatus, PKIStatusInfo } from "./common.js";

/** A certificate to revoke, and why. RFC 9810 §5.3.9 */
export interface RevDetails {
  readonly certDetails: CertTemplate;
  readonly crlEntryDetails?: Extensions;
}
/** A certificate to revoke, and why. RFC 9810 §5.3.9 */
export const RevDetails = rfc9810(
  "RevDetails",
  "5.3.9",
  sequence<RevDetails>({ certDetails: CertTemplate, crlEntryDetails: optional(Extensions) }),
);

/** The certificates to revoke. RFC 9810 §5.3.9 */
export type RevReqContent = readonly RevDetails[];
/** The certificates to revoke. RFC 9810 §5.3.9 */
export const RevReqContent = rfc9810<RevReqContent>(
  "RevReqContent",
  "5.3.9",
  sequenceOf(RevDetails),
);

/** The answers to revocation requests, in their order. RFC 9810 §5.3.10 */
export interface RevRepContent {
  readonly status: readonly PKIStatusInfo[];
  readonly revCerts?: readonly CertId[];
  readonly crls?: readonly CertificateList[];
}
/** The answers to revocation requests, in their order. RFC 9810 §5.3.10 */
export const RevRepContent = rfc9810(
  "RevRepContent",
  "5.3.10",
  sequence<RevRepContent>({
    status: sequenceOf(PKIStatusInfo, size(1, MAX)),
    revCerts: optional(explicit(0, sequenceOf(CertId, size(1, MAX)))),
    crls: optional(explicit(1, sequenceOf(CertificateList, size(1, MAX)))),
  }),
);

/** A CA's new key, in the form of version 2. RFC 9810 §5.3.13 */
export interface CAKeyUpdAnnContent {
  readonly oldWithNew: CMPCertificate;
  readonly newWithOld: CMPCertificate;
  readonly newWithNew: CMPCertificate;
}
/** A CA's new key, in the form of version 2. RFC 9810 §5.3.13 */
export const CAKeyUpdAnnContent = rfc9810(
  "CAKeyUpdAnnContent",
  "5.3.13",
  sequence<CAKeyUpdAnnContent>({
    oldWithNew: CMPCertificate,
    newWithOld: CMPCertificate,
    newWithNew: CMPCertificate,
  }),
);

/** A root's new certificate, with those that link it to the old key. RFC 9810 §5.3.19.15 */
export interface RootCaKeyUpdateContent {
  readonly newWithNew: CMPCertificate;
  readonly newWithOld?: CMPCertificate;
  readonly oldWithNew?: CMPCertificate;
}
/** A root's new certificate, with those that link it to the old key. RFC 9810 §5.3.19.15 */
export const RootCaKeyUpdateContent = rfc9810(
  "RootCaKeyUpdateContent",
  "5.3.19.15",
  sequence<RootCaKeyUpdateContent>({
    newWithNew: CMPCertificate,
    newWithOld: optional(explicit(0, CMPCertificate)),
    oldWithNew: optional(explicit(1, CMPCertificate)),
  }),
);

/** Announces a CA's new key. RFC 9810 §5.3.13 */
export type CAKeyUpdContent = Choice<{
  cAKeyUpdAnnV2: CAKeyUpdAnnContent;
  cAKeyUpdAnnV3: RootCaKeyUpdateContent;
}>;
/** Announces a CA's new key. RFC 9810 §5.3.13 */
export const CAKeyUpdContent = rfc9810(
  "CAKeyUpdContent",
  "5.3.13",
  choice<CAKeyUpdContent>({
    cAKeyUpdAnnV2: CAKeyUpdAnnContent,
    cAKeyUpdAnnV3: explicit(0, RootCaKeyUpdateContent),
  }),
);

/** Announces a certificate. RFC 9810 §5.3.14 */
export type CertAnnContent = CMPCertificate;
/** Announces a certificate. RFC 9810 §5.3.14 */
export const CertAnnContent = rfc9810<CertAnnContent>("CertAnnContent", "5.3.14", CMPCertificate);

/** Announces that a certificate is, or will be, revoked. RFC 9810 §5.3.15 */
export interface RevAnnContent {
  readonly status: PKIStatus;
  readonly certId: CertId;
  readonly willBeRevokedAt: PreciseDate;
  readonly badSinceDate: PreciseDate;
  readonly crlDetails?: Extensions;
}
/** Announces that a certificate is, or will be, revoked. RFC 9810 §5.3.15 */
export const RevAnnContent = rfc9810(
  "RevAnnContent",
  "5.3.15",
  sequence<RevAnnContent>({
    status: PKIStatus,
    certId: CertId,
    willBeRevokedAt: generalizedTime(),
    badSinceDate: generalizedTime(),
    crlDetails: optional(Extensions),
  }),
);

/** Announces CRLs. RFC 9810 §5.3.16 */
export type CRLAnnContent = readonly CertificateList[];
/** Announces CRLs. RFC 9810 §5.3.16 */
export const CRLAnnContent = rfc9810<CRLAnnContent>(
  "CRLAnnContent",
  "5.3.16",
  sequenceOf(CertificateList),
);

/** Ends a transaction. RFC 9810 §5.3.17 */
export type PKIConfirmContent = null;
/** Ends a transaction. RFC 9810 §5.3.17 */
export const PKIConfirmContent = rfc9810<PKIConfirmContent>(
  "PKIConfirmContent",
  "5.3.17",
  nullType(),
);

/** Accepts or rejects one new certificate. RFC 9810 §5.3.18 */
export interface CertStatus {
  readonly certHash: Bytes;
  readonly certReqId: bigint;
  readonly statusInfo?: PKIStatusInfo;
  readonly hashAlg?: AlgorithmIdentifier;
}
/** Accepts or rejects one new certificate. RFC 9810 §5.3.18 */
export const CertStatus = rfc9810(
  "CertStatus",
  "5.3.18",
  sequence<CertStatus>({
    certHash: octetString(),
    certReqId: integer(),
    statusInfo: optional(PKIStatusInfo),
    hashAlg: optional(explicit(0, AlgorithmIdentifier)),
  }),
);

/** Accepts or rejects new certificates. RFC 9810 §5.3.18 */
export type CertConfirmContent = readonly CertStatus[];
/** Accepts or rejects new certificates. RFC 9810 §5.3.18 */
export const CertConfirmContent = rfc9810<CertConfirmContent>(
  "CertConfirmContent",
  "5.3.18",
  sequenceOf(CertStatus),
);

/** What a CA wants in a request. RFC 9810 §5.3.19.16 */
export interface CertReqTemplateContent {
  readonly certTemplate: CertTemplate;
  readonly keySpec?: Controls;
}
/** What a CA wants in a request. RFC 9810 §5.3.19.16 */
export const CertReqTemplateContent = rfc9810(
  "CertReqTemplateContent",
  "5.3.19.16",
  sequence<CertReqTemplateContent>({ certTemplate: CertTemplate, keySpec: optional(Controls) }),
);

/** Identifies a CRL by where it is published, or by its issuer. RFC 9810 §5.3.19.17 */
export type CRLSource = Choice<{
  dpn: DistributionPointName;
  issuer: GeneralNames;
}>;
/** Identifies a CRL by where it is published, or by its issuer. RFC 9810 §5.3.19.17 */
export const CRLSource = rfc9810(
  "CRLSource",
  "5.3.19.17",
  choice<CRLSource>({ dpn: explicit(0, DistributionPointName), issuer: explicit(1, GeneralNames) }),
);

/** The newest CRL that a client has from one source. RFC 9810 §5.3.19.17 */
export interface CRLStatus {
  readonly source: CRLSource;
  readonly thisUpdate?: Time;
}
/** The newest CRL that a client has from one source. RFC 9810 §5.3.19.17 */
export const CRLStatus = rfc9810(
  "CRLStatus",
  "5.3.19.17",
  sequence<CRLStatus>({ source: CRLSource, thisUpdate: optional(Time) }),
);

/** Reports an error. RFC 9810 §5.3.21 */
export interface ErrorMsgContent {
  readonly pKIStatusInfo: PKIStatusInfo;
  readonly errorCode?: bigint;
  readonly errorDetails?: PKIFreeText;
}
/** Reports an error. RFC 9810 §5.3.21 */
export const ErrorMsgContent = rfc9810(
  "ErrorMsgContent",
  "5.3.21",
  sequence<ErrorMsgContent>({
    pKIStatusInfo: PKIStatusInfo,
    errorCode: optional(integer()),
    errorDetails: optional(PKIFreeText),
  }),
);

/** Asks whether requests have been answered. RFC 9810 §5.3.22 */
export type PollReqContent = readonly {
  readonly certReqId: bigint;
}[];
/** Asks whether requests have been answered. RFC 9810 §5.3.22 */
export const PollReqContent = rfc9810<PollReqContent>(
  "PollReqContent",
  "5.3.22",
  sequenceOf(sequence({ certReqId: integer() })),
);

/** Says after how many seconds to ask again. RFC 9810 §5.3.22 */
export type PollRepContent = readonly {
  readonly certReqId: bigint;
  readonly checkAfter: bigint;
  readonly reason?: PKIFreeText;
}[];
/** Says after how many seconds to ask again. RFC 9810 §5.3.22 */
export const PollRepContent = rfc9810<PollRepContent>(
  "PollRepContent",
  "5.3.22",
  sequenceOf(
    sequence({ certReqId: integer(), checkAfter: integer(), reason: optional(PKIFreeText) }),
  ),
);
