import {
  idCeNoRevAvail,
  idCeTargetInformation,
  idCtPrecertificatePoison,
  idCtPrecertificateSCTs,
  idPeAaControls,
  idPeAcAuditIdentity,
  idPeAcProxying,
  idPeAutonomousSysIds,
  idPeBiometricInfo,
  idPeIpAddrBlocks,
  idPeQcStatements,
  idPeTlsfeature,
  idPkixOcspArchiveCutoff,
  idPkixOcspCrl,
  idPkixOcspExtendedRevoke,
  idPkixOcspNocheck,
  idPkixOcspNonce,
  idPkixOcspPrefSigAlgs,
  idPkixOcspResponse,
  idPkixOcspSCTs,
  idPkixOcspServiceLocator,
  msApplicationPolicies,
  msCaVersion,
  msCertificateTemplate,
  msCertificateTemplateName,
  msCrlNextPublish,
  msNtdsCaSecurityExtension,
  msPreviousCaCertificateHash,
  msPublishedCrlLocations,
} from "@rfcwire/oid-registry";
import { named, nullType, octetString, sequenceOf, size, smallInteger } from "@rfcwire/schema";
import { rfc5755, rfc6962 } from "../specifications.js";
import { CRLDistributionPoints } from "../types/crl-extensions.js";
import { coreExtensions } from "../types/extension.js";
import { GeneralNames } from "../types/general-name.js";
import { ProxyInfo, Targets } from "../types/holder.js";
import { Features } from "../types/key-extensions.js";
import { CertificateTemplateName, CertificateTemplateOID } from "../types/microsoft.js";
import {
  AcceptableResponses,
  ArchiveCutoff,
  CrlID,
  Nonce,
  PreferredSignatureAlgorithms,
  ServiceLocator,
} from "../types/ocsp-extensions.js";
import { CertificatePolicies } from "../types/policy-extensions.js";
import { AAControls } from "../types/privileges.js";
import { BiometricSyntax, QCStatements } from "../types/qualified.js";
import { ASIdentifiers, IPAddrBlocks } from "../types/resources.js";
import { Time } from "../types/time.js";
import { SignedCertificateTimestampList } from "../types/transparency.js";

/** The value of an `Extension` of a certificate, CRL, OCSP message or attribute certificate. */
export const extensions = coreExtensions.extend({
  noRevAvail: {
    id: idCeNoRevAvail,
    type: named("NoRevAvail", nullType(), { spec: "RFC 9608 §2" }),
    critical: false,
  },
  tlsFeature: { id: idPeTlsfeature, type: Features },
  signedCertificateTimestampList: {
    id: idCtPrecertificateSCTs,
    type: SignedCertificateTimestampList,
  },
  precertificatePoison: {
    id: idCtPrecertificatePoison,
    type: rfc6962("PrecertificatePoison", "3.1", nullType()),
    critical: true,
  },
  ipAddrBlocks: { id: idPeIpAddrBlocks, type: IPAddrBlocks, advised: true },
  autonomousSysIds: { id: idPeAutonomousSysIds, type: ASIdentifiers, advised: true },
  biometricInfo: { id: idPeBiometricInfo, type: BiometricSyntax, critical: false },
  qcStatements: { id: idPeQcStatements, type: QCStatements },

  ocspNonce: { id: idPkixOcspNonce, type: Nonce },
  ocspCrl: { id: idPkixOcspCrl, type: CrlID },
  ocspResponse: { id: idPkixOcspResponse, type: AcceptableResponses },
  ocspNoCheck: { id: idPkixOcspNocheck, type: nullType() },
  ocspArchiveCutoff: { id: idPkixOcspArchiveCutoff, type: ArchiveCutoff },
  ocspServiceLocator: { id: idPkixOcspServiceLocator, type: ServiceLocator },
  ocspPrefSigAlgs: { id: idPkixOcspPrefSigAlgs, type: PreferredSignatureAlgorithms },
  ocspExtendedRevoke: { id: idPkixOcspExtendedRevoke, type: nullType() },
  ocspSignedCertificateTimestampList: { id: idPkixOcspSCTs, type: SignedCertificateTimestampList },

  auditIdentity: {
    id: idPeAcAuditIdentity,
    type: rfc5755("AuditIdentity", "4.3.1", octetString(size(1, 20))),
    critical: true,
  },
  targetInformation: {
    id: idCeTargetInformation,
    type: rfc5755("TargetInformation", "4.3.2", sequenceOf(Targets)),
    critical: true,
  },
  acProxying: { id: idPeAcProxying, type: ProxyInfo, critical: true },
  aaControls: { id: idPeAaControls, type: AAControls },

  msCertificateTemplateName: { id: msCertificateTemplateName, type: CertificateTemplateName },
  msCertificateTemplate: { id: msCertificateTemplate, type: CertificateTemplateOID },
  msApplicationPolicies: { id: msApplicationPolicies, type: CertificatePolicies },
  msCaVersion: { id: msCaVersion, type: smallInteger() },
  msPreviousCaCertificateHash: { id: msPreviousCaCertificateHash, type: octetString() },
  msCrlNextPublish: { id: msCrlNextPublish, type: Time },
  msPublishedCrlLocations: { id: msPublishedCrlLocations, type: CRLDistributionPoints },
  msNtdsCaSecurity: { id: msNtdsCaSecurityExtension, type: GeneralNames },
});
