import {
  idCeAuthorityKeyIdentifier,
  idCeBasicConstraints,
  idCeCertificateIssuer,
  idCeCertificatePolicies,
  idCeCRLDistributionPoints,
  idCeCRLNumber,
  idCeCRLReasons,
  idCeDeltaCRLIndicator,
  idCeExtKeyUsage,
  idCeFreshestCRL,
  idCeHoldInstructionCode,
  idCeInhibitAnyPolicy,
  idCeInvalidityDate,
  idCeIssuerAltName,
  idCeIssuingDistributionPoint,
  idCeKeyUsage,
  idCeNameConstraints,
  idCePolicyConstraints,
  idCePolicyMappings,
  idCePrivateKeyUsagePeriod,
  idCeSubjectAltName,
  idCeSubjectDirectoryAttributes,
  idCeSubjectKeyIdentifier,
  idPeAuthorityInfoAccess,
  idPeSubjectInfoAccess,
} from "@rfcwire/oid-registry";
import {
  boolean,
  type Bytes,
  checked,
  type Defaults,
  definedBy,
  MAX,
  objectIdentifier,
  octetString,
  openTypes,
  sequence,
  sequenceOf,
  size,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { criticalFalse } from "../deviations.js";
import { distinct } from "../profile/helpers.js";
import { duplicateExtension } from "../rules.js";
import { rfc5280 } from "../specifications.js";
import {
  BaseCRLNumber,
  CertificateIssuer,
  CRLDistributionPoints,
  CRLNumber,
  CRLReason,
  FreshestCRL,
  HoldInstructionCode,
  InvalidityDate,
  IssuingDistributionPoint,
} from "./crl-extensions.js";
import {
  AuthorityInfoAccessSyntax,
  AuthorityKeyIdentifier,
  BasicConstraints,
  ExtKeyUsageSyntax,
  IssuerAltName,
  KeyUsage,
  NameConstraints,
  PrivateKeyUsagePeriod,
  SubjectAltName,
  SubjectDirectoryAttributes,
  SubjectInfoAccessSyntax,
  SubjectKeyIdentifier,
} from "./key-extensions.js";
import {
  CertificatePolicies,
  InhibitAnyPolicy,
  PolicyConstraints,
  PolicyMappings,
} from "./policy-extensions.js";

/** The extensions of RFC 5280. `critical` is the criticality it requires, `advised` the one it recommends. */
export const coreExtensions = openTypes("extensions", {
  authorityKeyIdentifier: {
    id: idCeAuthorityKeyIdentifier,
    type: AuthorityKeyIdentifier,
    critical: false,
  },
  subjectKeyIdentifier: {
    id: idCeSubjectKeyIdentifier,
    type: SubjectKeyIdentifier,
    critical: false,
  },
  keyUsage: { id: idCeKeyUsage, type: KeyUsage, advised: true },
  privateKeyUsagePeriod: { id: idCePrivateKeyUsagePeriod, type: PrivateKeyUsagePeriod },
  certificatePolicies: { id: idCeCertificatePolicies, type: CertificatePolicies },
  policyMappings: { id: idCePolicyMappings, type: PolicyMappings, advised: true },
  subjectAltName: { id: idCeSubjectAltName, type: SubjectAltName },
  issuerAltName: { id: idCeIssuerAltName, type: IssuerAltName, advised: false },
  subjectDirectoryAttributes: {
    id: idCeSubjectDirectoryAttributes,
    type: SubjectDirectoryAttributes,
    critical: false,
  },
  basicConstraints: { id: idCeBasicConstraints, type: BasicConstraints },
  nameConstraints: { id: idCeNameConstraints, type: NameConstraints, critical: true },
  policyConstraints: { id: idCePolicyConstraints, type: PolicyConstraints, critical: true },
  extKeyUsage: { id: idCeExtKeyUsage, type: ExtKeyUsageSyntax },
  cRLDistributionPoints: {
    id: idCeCRLDistributionPoints,
    type: CRLDistributionPoints,
    advised: false,
  },
  inhibitAnyPolicy: { id: idCeInhibitAnyPolicy, type: InhibitAnyPolicy, critical: true },
  freshestCRL: { id: idCeFreshestCRL, type: FreshestCRL, critical: false },
  authorityInfoAccess: {
    id: idPeAuthorityInfoAccess,
    type: AuthorityInfoAccessSyntax,
    critical: false,
  },
  subjectInfoAccess: { id: idPeSubjectInfoAccess, type: SubjectInfoAccessSyntax, critical: false },
  cRLNumber: { id: idCeCRLNumber, type: CRLNumber, critical: false },
  deltaCRLIndicator: { id: idCeDeltaCRLIndicator, type: BaseCRLNumber, critical: true },
  issuingDistributionPoint: {
    id: idCeIssuingDistributionPoint,
    type: IssuingDistributionPoint,
    critical: true,
  },
  cRLReasons: { id: idCeCRLReasons, type: CRLReason, critical: false },
  invalidityDate: { id: idCeInvalidityDate, type: InvalidityDate, critical: false },
  certificateIssuer: { id: idCeCertificateIssuer, type: CertificateIssuer, critical: true },
  holdInstructionCode: { id: idCeHoldInstructionCode, type: HoldInstructionCode },
});

/** One extension. Read its value with `getExtension`, or through `extensions`. RFC 5280 §4.1.2.9 */
export interface Extension extends Defaults<"critical"> {
  readonly extnID: string;
  /** Whether a reader that does not know the extension must refuse what holds it. */
  readonly critical: boolean;
  readonly extnValue: Bytes;
}
/** One extension. RFC 5280 §4.1.2.9 */
export const Extension = rfc5280(
  "Extension",
  "4.1.2.9",
  sequence<Extension>({
    extnID: objectIdentifier(),
    critical: withDefault(tolerate(boolean(), "encoded-default", criticalFalse), false),
    extnValue: definedBy(octetString(), "extnID", coreExtensions),
  }),
);

/** One or more extensions, each of another kind. RFC 5280 §4.1.2.9 */
export type Extensions = readonly Extension[];
/** One or more extensions, each of another kind. RFC 5280 §4.1.2.9 */
export const Extensions = rfc5280<Extensions>(
  "Extensions",
  "4.1.2.9",
  checked(sequenceOf(Extension, size(1, MAX)), distinct("extnID", duplicateExtension)),
);
