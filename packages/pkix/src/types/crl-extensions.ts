// The extensions about revocation: those of CRLs, of their entries, and those that point to them.
import {
  bitString,
  type BitString,
  boolean,
  checked,
  choice,
  type Choice,
  type Defaults,
  enumerated,
  explicit,
  implicit,
  integer,
  MAX,
  objectIdentifier,
  optional,
  range,
  sequence,
  sequenceOf,
  size,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { defaultWritten, trailingZeroBits } from "../deviations.js";
import { citing } from "../profile/helpers.js";
import { crlScope, emptyValue } from "../rules.js";
import { rfc5280 } from "../specifications.js";
import { GeneralNames } from "./general-name.js";
import { RelativeDistinguishedName } from "./name.js";
import { wholeSeconds } from "./time.js";

/** The reasons for revocation that a CRL covers. RFC 5280 §4.2.1.13 */
export type ReasonFlags = BitString<
  | "unused"
  | "keyCompromise"
  | "cACompromise"
  | "affiliationChanged"
  | "superseded"
  | "cessationOfOperation"
  | "certificateHold"
  | "privilegeWithdrawn"
  | "aACompromise"
>;
/** The reasons for revocation that a CRL covers. RFC 5280 §4.2.1.13 */
export const ReasonFlags = rfc5280<ReasonFlags>(
  "ReasonFlags",
  "4.2.1.13",
  tolerate(
    bitString({
      unused: 0,
      keyCompromise: 1,
      cACompromise: 2,
      affiliationChanged: 3,
      superseded: 4,
      cessationOfOperation: 5,
      certificateHold: 6,
      privilegeWithdrawn: 7,
      aACompromise: 8,
    }),
    "trailing-zero-bits",
    trailingZeroBits,
  ),
);

/** Where a CRL is published. RFC 5280 §4.2.1.13 */
export type DistributionPointName = Choice<{
  fullName: GeneralNames;
  nameRelativeToCRLIssuer: RelativeDistinguishedName;
}>;
/** Where a CRL is published. RFC 5280 §4.2.1.13 */
export const DistributionPointName = rfc5280(
  "DistributionPointName",
  "4.2.1.13",
  choice<DistributionPointName>({
    fullName: implicit(0, GeneralNames),
    nameRelativeToCRLIssuer: implicit(1, RelativeDistinguishedName),
  }),
);

/** One source of CRLs for a certificate. RFC 5280 §4.2.1.13 */
export interface DistributionPoint {
  readonly distributionPoint?: DistributionPointName;
  readonly reasons?: ReasonFlags;
  readonly cRLIssuer?: GeneralNames;
}
/** One source of CRLs for a certificate. RFC 5280 §4.2.1.13 */
export const DistributionPoint = rfc5280(
  "DistributionPoint",
  "4.2.1.13",
  checked(
    sequence<DistributionPoint>({
      distributionPoint: optional(explicit(0, DistributionPointName)),
      reasons: optional(implicit(1, ReasonFlags)),
      cRLIssuer: optional(implicit(2, GeneralNames)),
    }),
    (point, report) => {
      if (!point.distributionPoint && !point.cRLIssuer)
        report(citing(emptyValue, "RFC 5280 §4.2.1.13"));
    },
  ),
);

/** Where to find the CRLs for a certificate. RFC 5280 §4.2.1.13 */
export type CRLDistributionPoints = readonly DistributionPoint[];
/** Where to find the CRLs for a certificate. RFC 5280 §4.2.1.13 */
export const CRLDistributionPoints = rfc5280<CRLDistributionPoints>(
  "CRLDistributionPoints",
  "4.2.1.13",
  sequenceOf(DistributionPoint, size(1, MAX)),
);

/** Where to find delta CRLs. RFC 5280 §4.2.1.15 */
export type FreshestCRL = CRLDistributionPoints;
/** Where to find delta CRLs. RFC 5280 §4.2.1.15 */
export const FreshestCRL = rfc5280<FreshestCRL>("FreshestCRL", "4.2.1.15", CRLDistributionPoints);

/** The place of a CRL in its issuer's sequence. RFC 5280 §5.2.3 */
export type CRLNumber = bigint;
/** The place of a CRL in its issuer's sequence. RFC 5280 §5.2.3 */
export const CRLNumber = rfc5280<CRLNumber>("CRLNumber", "5.2.3", integer(range(0, MAX)));

/** Marks a delta CRL, and gives the number of the CRL that it builds on. RFC 5280 §5.2.4 */
export type BaseCRLNumber = CRLNumber;
/** Marks a delta CRL, and gives the number of the CRL that it builds on. RFC 5280 §5.2.4 */
export const BaseCRLNumber = rfc5280<BaseCRLNumber>("BaseCRLNumber", "5.2.4", CRLNumber);

const flag = (tag: number) =>
  withDefault(tolerate(implicit(tag, boolean()), "encoded-default", defaultWritten), false);

/** Which certificates and reasons a CRL covers. RFC 5280 §5.2.5 */
export interface IssuingDistributionPoint extends Defaults<
  "onlyContainsUserCerts" | "onlyContainsCACerts" | "indirectCRL" | "onlyContainsAttributeCerts"
> {
  readonly distributionPoint?: DistributionPointName;
  readonly onlyContainsUserCerts: boolean;
  readonly onlyContainsCACerts: boolean;
  readonly onlySomeReasons?: ReasonFlags;
  readonly indirectCRL: boolean;
  readonly onlyContainsAttributeCerts: boolean;
}
/** Which certificates and reasons a CRL covers. RFC 5280 §5.2.5 */
export const IssuingDistributionPoint = rfc5280(
  "IssuingDistributionPoint",
  "5.2.5",
  checked(
    sequence<IssuingDistributionPoint>({
      distributionPoint: optional(explicit(0, DistributionPointName)),
      onlyContainsUserCerts: flag(1),
      onlyContainsCACerts: flag(2),
      onlySomeReasons: optional(implicit(3, ReasonFlags)),
      indirectCRL: flag(4),
      onlyContainsAttributeCerts: flag(5),
    }),
    (point, report) => {
      if (
        +point.onlyContainsUserCerts +
          +point.onlyContainsCACerts +
          +point.onlyContainsAttributeCerts >
        1
      )
        report(crlScope);
      if (!Object.values(point).some(Boolean)) report(citing(emptyValue, crlScope.spec));
    },
  ),
);

/** Why a certificate was revoked. RFC 5280 §5.3.1 */
export type CRLReason =
  | "unspecified"
  | "keyCompromise"
  | "cACompromise"
  | "affiliationChanged"
  | "superseded"
  | "cessationOfOperation"
  | "certificateHold"
  | "removeFromCRL"
  | "privilegeWithdrawn"
  | "aACompromise";
/** Why a certificate was revoked. RFC 5280 §5.3.1 */
export const CRLReason = rfc5280<CRLReason>(
  "CRLReason",
  "5.3.1",
  enumerated({
    unspecified: 0,
    keyCompromise: 1,
    cACompromise: 2,
    affiliationChanged: 3,
    superseded: 4,
    cessationOfOperation: 5,
    certificateHold: 6,
    removeFromCRL: 8,
    privilegeWithdrawn: 9,
    aACompromise: 10,
  }),
);

/** Since when a key is known or thought to be compromised. RFC 5280 §5.3.2 */
export type InvalidityDate = Date;
/** Since when a key is known or thought to be compromised. RFC 5280 §5.3.2 */
export const InvalidityDate = rfc5280<InvalidityDate>("InvalidityDate", "5.3.2", wholeSeconds());

/**
 * In an indirect CRL, the issuer of this entry's certificate and of those after it. RFC 5280 §5.3.3
 */
export type CertificateIssuer = GeneralNames;
/** In an indirect CRL, the issuer of this entry's certificate and of those after it. */
export const CertificateIssuer = rfc5280<CertificateIssuer>(
  "CertificateIssuer",
  "5.3.3",
  GeneralNames,
);

/** What to do on meeting a certificate that is on hold. RFC 5280 §A.2 */
export type HoldInstructionCode = string;
/** What to do on meeting a certificate that is on hold. RFC 5280 §A.2 */
export const HoldInstructionCode = rfc5280<HoldInstructionCode>(
  "HoldInstructionCode",
  "A.2",
  objectIdentifier(),
);
