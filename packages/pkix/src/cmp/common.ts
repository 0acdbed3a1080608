// What CMP's messages share: status, certificates and the parameters of protection.
import {
  idDHBasedMac,
  idKemBasedMac,
  idPasswordBasedMac,
  idRegCtrlAlgId,
  idRegCtrlAltCertTemplate,
  idRegCtrlRsaKeyLen,
} from "@rfcwire/oid-registry";
import {
  bitString,
  type BitString,
  type Bytes,
  choice,
  type Choice,
  explicit,
  extensible,
  integer,
  MAX,
  octetString,
  optional,
  range,
  sequence,
  sequenceOf,
  size,
  smallInteger,
  tolerate,
  utf8String,
} from "@rfcwire/schema";
import { CertId } from "../crmf/controls.js";
import { AttributeTypeAndValue, controls } from "../crmf/request.js";
import { trailingZeroBits } from "../deviations.js";
import { rfc9810 } from "../specifications.js";
import { algorithms } from "../tables/algorithms.js";
import { AlgorithmIdentifier } from "../types/algorithm.js";
import { Certificate } from "../types/certificate.js";

/** A certificate in a CMP message. RFC 9810 §5.1 */
export type CMPCertificate = Choice<{
  x509v3PKCert: Certificate;
  "...": Bytes;
}>;
/** A certificate in a CMP message. RFC 9810 §5.1 */
export const CMPCertificate = rfc9810(
  "CMPCertificate",
  "5.1",
  choice<CMPCertificate>({ x509v3PKCert: Certificate, ...extensible() }),
);

/** Text for a person, perhaps in several languages. RFC 9810 §5.1.1 */
export type PKIFreeText = readonly string[];
/** Text for a person, perhaps in several languages. RFC 9810 §5.1.1 */
export const PKIFreeText = rfc9810<PKIFreeText>(
  "PKIFreeText",
  "5.1.1",
  sequenceOf(utf8String(), size(1, MAX)),
);

/** The outcome of a request: 0 is accepted. RFC 9810 §5.2.3 */
export type PKIStatus = number;
/** The outcome of a request: 0 is accepted. RFC 9810 §5.2.3 */
export const PKIStatus = rfc9810<PKIStatus>(
  "PKIStatus",
  "5.2.3",
  integer({
    accepted: 0,
    grantedWithMods: 1,
    rejection: 2,
    waiting: 3,
    revocationWarning: 4,
    revocationNotification: 5,
    keyUpdateWarning: 6,
  }),
);

/** Why a request failed. RFC 9810 §5.2.3 */
export type PKIFailureInfo = BitString<
  | "badAlg"
  | "badMessageCheck"
  | "badRequest"
  | "badTime"
  | "badCertId"
  | "badDataFormat"
  | "wrongAuthority"
  | "incorrectData"
  | "missingTimeStamp"
  | "badPOP"
  | "certRevoked"
  | "certConfirmed"
  | "wrongIntegrity"
  | "badRecipientNonce"
  | "timeNotAvailable"
  | "unacceptedPolicy"
  | "unacceptedExtension"
  | "addInfoNotAvailable"
  | "badSenderNonce"
  | "badCertTemplate"
  | "signerNotTrusted"
  | "transactionIdInUse"
  | "unsupportedVersion"
  | "notAuthorized"
  | "systemUnavail"
  | "systemFailure"
  | "duplicateCertReq"
>;
/** Why a request failed. RFC 9810 §5.2.3 */
export const PKIFailureInfo = rfc9810<PKIFailureInfo>(
  "PKIFailureInfo",
  "5.2.3",
  tolerate(
    bitString({
      badAlg: 0,
      badMessageCheck: 1,
      badRequest: 2,
      badTime: 3,
      badCertId: 4,
      badDataFormat: 5,
      wrongAuthority: 6,
      incorrectData: 7,
      missingTimeStamp: 8,
      badPOP: 9,
      certRevoked: 10,
      certConfirmed: 11,
      wrongIntegrity: 12,
      badRecipientNonce: 13,
      timeNotAvailable: 14,
      unacceptedPolicy: 15,
      unacceptedExtension: 16,
      addInfoNotAvailable: 17,
      badSenderNonce: 18,
      badCertTemplate: 19,
      signerNotTrusted: 20,
      transactionIdInUse: 21,
      unsupportedVersion: 22,
      notAuthorized: 23,
      systemUnavail: 24,
      systemFailure: 25,
      duplicateCertReq: 26,
    }),
    "trailing-zero-bits",
    trailingZeroBits,
  ),
);

/** The outcome of a request, with its reasons. RFC 9810 §5.2.3 */
export interface PKIStatusInfo {
  readonly status: PKIStatus;
  readonly statusString?: PKIFreeText;
  readonly failInfo?: PKIFailureInfo;
}
/** The outcome of a request, with its reasons. RFC 9810 §5.2.3 */
export const PKIStatusInfo = rfc9810(
  "PKIStatusInfo",
  "5.2.3",
  sequence<PKIStatusInfo>({
    status: PKIStatus,
    statusString: optional(PKIFreeText),
    failInfo: optional(PKIFailureInfo),
  }),
);

/** A root certificate that is published out of band. RFC 9810 §5.2.5 */
export type OOBCert = CMPCertificate;
/** A root certificate that is published out of band. RFC 9810 §5.2.5 */
export const OOBCert = rfc9810<OOBCert>("OOBCert", "5.2.5", CMPCertificate);

/** The hash by which a root certificate is checked out of band. RFC 9810 §5.2.5 */
export interface OOBCertHash {
  readonly hashAlg?: AlgorithmIdentifier;
  readonly certId?: CertId;
  readonly hashVal: BitString;
}
/** The hash by which a root certificate is checked out of band. RFC 9810 §5.2.5 */
export const OOBCertHash = rfc9810(
  "OOBCertHash",
  "5.2.5",
  sequence<OOBCertHash>({
    hashAlg: optional(explicit(0, AlgorithmIdentifier)),
    certId: optional(explicit(1, CertId)),
    hashVal: bitString(),
  }),
);

/** The parameters of the MAC that is keyed by a shared secret. RFC 9810 §5.1.3.1 */
export interface PBMParameter {
  readonly salt: Bytes;
  readonly owf: AlgorithmIdentifier;
  readonly iterationCount: number;
  readonly mac: AlgorithmIdentifier;
}
/** The parameters of the MAC that is keyed by a shared secret. RFC 9810 §5.1.3.1 */
export const PBMParameter = rfc9810(
  "PBMParameter",
  "5.1.3.1",
  sequence<PBMParameter>({
    salt: octetString(),
    owf: AlgorithmIdentifier,
    iterationCount: smallInteger(),
    mac: AlgorithmIdentifier,
  }),
);

/** The parameters of the MAC that is keyed by Diffie-Hellman. RFC 9810 §5.1.3.2 */
export interface DHBMParameter {
  readonly owf: AlgorithmIdentifier;
  readonly mac: AlgorithmIdentifier;
}
/** The parameters of the MAC that is keyed by Diffie-Hellman. RFC 9810 §5.1.3.2 */
export const DHBMParameter = rfc9810(
  "DHBMParameter",
  "5.1.3.2",
  sequence<DHBMParameter>({ owf: AlgorithmIdentifier, mac: AlgorithmIdentifier }),
);

/** The parameters of the MAC that is keyed by a KEM. RFC 9810 §5.1.3.4 */
export interface KemBMParameter {
  readonly kdf: AlgorithmIdentifier;
  readonly kemContext?: Bytes;
  readonly len: number;
  readonly mac: AlgorithmIdentifier;
}
/** The parameters of the MAC that is keyed by a KEM. RFC 9810 §5.1.3.4 */
export const KemBMParameter = rfc9810(
  "KemBMParameter",
  "5.1.3.4",
  sequence<KemBMParameter>({
    kdf: AlgorithmIdentifier,
    kemContext: optional(explicit(0, octetString())),
    len: smallInteger(range(1, MAX)),
    mac: AlgorithmIdentifier,
  }),
);

/** A KEM's ciphertext, from which the MAC's key comes. RFC 9810 §5.1.3.4 */
export interface KemCiphertextInfo {
  readonly kem: AlgorithmIdentifier;
  readonly ct: Bytes;
}
/** A KEM's ciphertext, from which the MAC's key comes. RFC 9810 §5.1.3.4 */
export const KemCiphertextInfo = rfc9810(
  "KemCiphertextInfo",
  "5.1.3.4",
  sequence<KemCiphertextInfo>({ kem: AlgorithmIdentifier, ct: octetString() }),
);

/** What the derivation of a KEM-based MAC's key is bound to. RFC 9810 §5.1.3.4 */
export interface KemOtherInfo {
  readonly staticString: PKIFreeText;
  readonly transactionID: Bytes;
  readonly kemContext?: Bytes;
}
/** What the derivation of a KEM-based MAC's key is bound to. RFC 9810 §5.1.3.4 */
export const KemOtherInfo = rfc9810(
  "KemOtherInfo",
  "5.1.3.4",
  sequence<KemOtherInfo>({
    staticString: PKIFreeText,
    transactionID: octetString(),
    kemContext: optional(explicit(0, octetString())),
  }),
);

/** A template for a certificate that is not X.509. RFC 9810 §5.2.1 */
export type AltCertTemplate = AttributeTypeAndValue;
/** A template for a certificate that is not X.509. RFC 9810 §5.2.1 */
export const AltCertTemplate = rfc9810<AltCertTemplate>(
  "AltCertTemplate",
  "5.2.1",
  AttributeTypeAndValue,
);

/** A key algorithm that the CA supports. RFC 9810 §5.3.19.16 */
export type AlgIdCtrl = AlgorithmIdentifier;
/** A key algorithm that the CA supports. RFC 9810 §5.3.19.16 */
export const AlgIdCtrl = rfc9810<AlgIdCtrl>("AlgIdCtrl", "5.3.19.16", AlgorithmIdentifier);

/** A length of RSA key that the CA supports, in bits. RFC 9810 §5.3.19.16 */
export type RsaKeyLenCtrl = number;
/** A length of RSA key that the CA supports, in bits. RFC 9810 §5.3.19.16 */
export const RsaKeyLenCtrl = rfc9810<RsaKeyLenCtrl>(
  "RsaKeyLenCtrl",
  "5.3.19.16",
  smallInteger(range(1, MAX)),
);

/** The parameters of an `AlgorithmIdentifier`, with CMP's MACs. RFC 9810 §5.1.3 */
export const cmpAlgorithms = algorithms.extend({
  passwordBasedMac: { id: idPasswordBasedMac, type: PBMParameter },
  dhBasedMac: { id: idDHBasedMac, type: DHBMParameter },
  kemBasedMac: { id: idKemBasedMac, type: KemBMParameter },
});

/** The controls of a request, with those that CMP adds. RFC 9810 §5.2.1 and §5.3.19.16 */
export const cmpControls = controls.extend({
  altCertTemplate: { id: idRegCtrlAltCertTemplate, type: AltCertTemplate },
  algId: { id: idRegCtrlAlgId, type: AlgIdCtrl },
  rsaKeyLen: { id: idRegCtrlRsaKeyLen, type: RsaKeyLenCtrl },
});
