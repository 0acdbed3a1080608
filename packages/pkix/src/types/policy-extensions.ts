// The certificate extensions about policies.
import { anyPolicy, idQtCps, idQtUnotice } from "@rfcwire/oid-registry";
import {
  any,
  bmpString,
  type Bytes,
  checked,
  choice,
  type Choice,
  definedBy,
  ia5String,
  implicit,
  integer,
  MAX,
  objectIdentifier,
  oneOf,
  openTypes,
  optional,
  range,
  type Schema,
  sequence,
  sequenceOf,
  size,
  tolerate,
  utf8String,
  visibleString,
} from "@rfcwire/schema";
import { unknownQualifier, utf8Notice } from "../deviations.js";
import { distinct, filled } from "../profile/helpers.js";
import { anyPolicyMapped, duplicatePolicy } from "../rules.js";
import { rfc5280 } from "../specifications.js";
import { bounded } from "./directory-string.js";

/** An ASCII string of a notice, where real ones hold UTF-8. */
function notice(type: Schema<string>): Schema<string> {
  return tolerate(bounded(type), "alphabet", utf8Notice, (text) => !/[\p{Cc}\p{Cs}]/u.test(text));
}

/** Text to show to a person. RFC 5280 §4.2.1.4 */
export type DisplayText = Choice<{
  ia5String: string;
  visibleString: string;
  bmpString: string;
  utf8String: string;
}>;
/** Text to show to a person. RFC 5280 §4.2.1.4 */
export const DisplayText = rfc5280(
  "DisplayText",
  "4.2.1.4",
  choice<DisplayText>({
    ia5String: notice(ia5String(size(1, 200))),
    visibleString: notice(visibleString(size(1, 200))),
    bmpString: bounded(bmpString(size(1, 200))),
    utf8String: bounded(utf8String(size(1, 200))),
  }),
);

/** Notices that an organization has published, by number. RFC 5280 §4.2.1.4 */
export interface NoticeReference {
  readonly organization: DisplayText;
  readonly noticeNumbers: readonly bigint[];
}
/** Notices that an organization has published, by number. RFC 5280 §4.2.1.4 */
export const NoticeReference = rfc5280(
  "NoticeReference",
  "4.2.1.4",
  sequence<NoticeReference>({ organization: DisplayText, noticeNumbers: sequenceOf(integer()) }),
);

/** A notice for whoever relies on the certificate. RFC 5280 §4.2.1.4 */
export interface UserNotice {
  readonly noticeRef?: NoticeReference;
  readonly explicitText?: DisplayText;
}
/** A notice for whoever relies on the certificate. RFC 5280 §4.2.1.4 */
export const UserNotice = rfc5280(
  "UserNotice",
  "4.2.1.4",
  sequence<UserNotice>({
    noticeRef: optional(NoticeReference),
    explicitText: optional(DisplayText),
  }),
);

/** The address of a certification practice statement. RFC 5280 §4.2.1.4 */
export type CPSuri = string;
/** The address of a certification practice statement. RFC 5280 §4.2.1.4 */
export const CPSuri = rfc5280<CPSuri>("CPSuri", "4.2.1.4", ia5String());

/** The qualifiers of a policy. RFC 5280 §4.2.1.4 */
export const policyQualifiers = openTypes("policyQualifiers", {
  cps: { id: idQtCps, type: CPSuri },
  userNotice: { id: idQtUnotice, type: UserNotice },
});

/** Says what a policy qualifier is. RFC 5280 §4.2.1.4 */
export type PolicyQualifierId = string;
/** Says what a policy qualifier is. RFC 5280 §4.2.1.4 */
export const PolicyQualifierId = rfc5280<PolicyQualifierId>(
  "PolicyQualifierId",
  "4.2.1.4",
  tolerate(objectIdentifier(oneOf(idQtCps, idQtUnotice)), "constraint", unknownQualifier),
);

/** More about a policy. Read it through `policyQualifiers`. RFC 5280 §4.2.1.4 */
export interface PolicyQualifierInfo {
  readonly policyQualifierId: PolicyQualifierId;
  readonly qualifier: Bytes;
}
/** More about a policy. RFC 5280 §4.2.1.4 */
export const PolicyQualifierInfo = rfc5280(
  "PolicyQualifierInfo",
  "4.2.1.4",
  sequence<PolicyQualifierInfo>({
    policyQualifierId: PolicyQualifierId,
    qualifier: definedBy(any(), "policyQualifierId", policyQualifiers),
  }),
);

/** Identifies a policy. RFC 5280 §4.2.1.4 */
export type CertPolicyId = string;
/** Identifies a policy. RFC 5280 §4.2.1.4 */
export const CertPolicyId = rfc5280<CertPolicyId>("CertPolicyId", "4.2.1.4", objectIdentifier());

/** One policy, with its qualifiers. RFC 5280 §4.2.1.4 */
export interface PolicyInformation {
  readonly policyIdentifier: CertPolicyId;
  readonly policyQualifiers?: readonly PolicyQualifierInfo[];
}
/** One policy, with its qualifiers. RFC 5280 §4.2.1.4 */
export const PolicyInformation = rfc5280(
  "PolicyInformation",
  "4.2.1.4",
  sequence<PolicyInformation>({
    policyIdentifier: CertPolicyId,
    policyQualifiers: optional(sequenceOf(PolicyQualifierInfo, size(1, MAX))),
  }),
);

/** The policies under which a certificate was issued. RFC 5280 §4.2.1.4 */
export type CertificatePolicies = readonly PolicyInformation[];
/** The policies under which a certificate was issued. RFC 5280 §4.2.1.4 */
export const CertificatePolicies = rfc5280<CertificatePolicies>(
  "CertificatePolicies",
  "4.2.1.4",
  checked(
    sequenceOf(PolicyInformation, size(1, MAX)),
    distinct("policyIdentifier", duplicatePolicy),
  ),
);

/** Which policies of the subject CA count as which of the issuer's. RFC 5280 §4.2.1.5 */
export type PolicyMappings = readonly {
  readonly issuerDomainPolicy: CertPolicyId;
  readonly subjectDomainPolicy: CertPolicyId;
}[];
/** Which policies of the subject CA count as which of the issuer's. RFC 5280 §4.2.1.5 */
export const PolicyMappings = rfc5280<PolicyMappings>(
  "PolicyMappings",
  "4.2.1.5",
  sequenceOf(
    checked(
      sequence({ issuerDomainPolicy: CertPolicyId, subjectDomainPolicy: CertPolicyId }),
      (mapping, report) => {
        if (Object.values(mapping).includes(anyPolicy)) report(anyPolicyMapped);
      },
    ),
    size(1, MAX),
  ),
);

/** How many more certificates may follow before a constraint applies. RFC 5280 §4.2.1.11 */
export type SkipCerts = bigint;
/** How many more certificates may follow before a constraint applies. RFC 5280 §4.2.1.11 */
export const SkipCerts = rfc5280<SkipCerts>("SkipCerts", "4.2.1.11", integer(range(0, MAX)));

/** From where in a path a policy is required, or mapping is forbidden. RFC 5280 §4.2.1.11 */
export interface PolicyConstraints {
  readonly requireExplicitPolicy?: SkipCerts;
  readonly inhibitPolicyMapping?: SkipCerts;
}
/** From where in a path a policy is required, or mapping is forbidden. RFC 5280 §4.2.1.11 */
export const PolicyConstraints = rfc5280(
  "PolicyConstraints",
  "4.2.1.11",
  filled(
    sequence<PolicyConstraints>({
      requireExplicitPolicy: optional(implicit(0, SkipCerts)),
      inhibitPolicyMapping: optional(implicit(1, SkipCerts)),
    }),
    "RFC 5280 §4.2.1.11",
  ),
);

/** From where in a path anyPolicy no longer matches. RFC 5280 §4.2.1.14 */
export type InhibitAnyPolicy = SkipCerts;
/** From where in a path anyPolicy no longer matches. RFC 5280 §4.2.1.14 */
export const InhibitAnyPolicy = rfc5280<InhibitAnyPolicy>(
  "InhibitAnyPolicy",
  "4.2.1.14",
  SkipCerts,
);
