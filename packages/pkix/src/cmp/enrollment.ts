// The bodies that issue and recover certificates, and prove possession of their keys.
import {
  type Bytes,
  choice,
  type Choice,
  explicit,
  integer,
  MAX,
  octetString,
  optional,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { EncryptedKey, PKIPublicationInfo, RawEnvelopedData } from "../crmf/controls.js";
import { rfc9810 } from "../specifications.js";
import { AlgorithmIdentifier } from "../types/algorithm.js";
import { GeneralName } from "../types/general-name.js";
import { CMPCertificate, PKIStatusInfo } from "./common.js";

/** What a challenge encrypts. RFC 9810 §5.2.8.3.3 */
export interface Rand {
  readonly int: bigint;
  readonly sender: GeneralName;
}
/** What a challenge encrypts. RFC 9810 §5.2.8.3.3 */
export const Rand = rfc9810(
  "Rand",
  "5.2.8.3.3",
  sequence<Rand>({ int: integer(), sender: GeneralName }),
);

/** A challenge to prove possession of a decryption key. RFC 9810 §5.2.8.3.3 */
export interface Challenge {
  readonly owf?: AlgorithmIdentifier;
  readonly witness: Bytes;
  readonly challenge: Bytes;
  readonly encryptedRand?: RawEnvelopedData;
}
/** A challenge to prove possession of a decryption key. RFC 9810 §5.2.8.3.3 */
export const Challenge = rfc9810(
  "Challenge",
  "5.2.8.3.3",
  sequence<Challenge>({
    owf: optional(AlgorithmIdentifier),
    witness: octetString(),
    challenge: octetString(),
    encryptedRand: optional(explicit(0, RawEnvelopedData)),
  }),
);

/** One challenge for each requested key. RFC 9810 §5.2.8.3.3 */
export type POPODecKeyChallContent = readonly Challenge[];
/** One challenge for each requested key. RFC 9810 §5.2.8.3.3 */
export const POPODecKeyChallContent = rfc9810<POPODecKeyChallContent>(
  "POPODecKeyChallContent",
  "5.2.8.3.3",
  sequenceOf(Challenge),
);

/** The decrypted number of each challenge. RFC 9810 §5.2.8.3.3 */
export type POPODecKeyRespContent = readonly bigint[];
/** The decrypted number of each challenge. RFC 9810 §5.2.8.3.3 */
export const POPODecKeyRespContent = rfc9810<POPODecKeyRespContent>(
  "POPODecKeyRespContent",
  "5.2.8.3.3",
  sequenceOf(integer()),
);

/** A new certificate, in the clear or encrypted to its key. RFC 9810 §5.3.4 */
export type CertOrEncCert = Choice<{
  certificate: CMPCertificate;
  encryptedCert: EncryptedKey;
}>;
/** A new certificate, in the clear or encrypted to its key. RFC 9810 §5.3.4 */
export const CertOrEncCert = rfc9810(
  "CertOrEncCert",
  "5.3.4",
  choice<CertOrEncCert>({
    certificate: explicit(0, CMPCertificate),
    encryptedCert: explicit(1, EncryptedKey),
  }),
);

/** A new certificate, with its private key if the CA made that. RFC 9810 §5.3.4 */
export interface CertifiedKeyPair {
  readonly certOrEncCert: CertOrEncCert;
  readonly privateKey?: EncryptedKey;
  readonly publicationInfo?: PKIPublicationInfo;
}
/** A new certificate, with its private key if the CA made that. RFC 9810 §5.3.4 */
export const CertifiedKeyPair = rfc9810(
  "CertifiedKeyPair",
  "5.3.4",
  sequence<CertifiedKeyPair>({
    certOrEncCert: CertOrEncCert,
    privateKey: optional(explicit(0, EncryptedKey)),
    publicationInfo: optional(explicit(1, PKIPublicationInfo)),
  }),
);

/** The answer to one certificate request. RFC 9810 §5.3.4 */
export interface CertResponse {
  readonly certReqId: bigint;
  readonly status: PKIStatusInfo;
  readonly certifiedKeyPair?: CertifiedKeyPair;
  readonly rspInfo?: Bytes;
}
/** The answer to one certificate request. RFC 9810 §5.3.4 */
export const CertResponse = rfc9810(
  "CertResponse",
  "5.3.4",
  sequence<CertResponse>({
    certReqId: integer(),
    status: PKIStatusInfo,
    certifiedKeyPair: optional(CertifiedKeyPair),
    rspInfo: optional(octetString()),
  }),
);

/** The answers to certificate requests. RFC 9810 §5.3.4 */
export interface CertRepMessage {
  readonly caPubs?: readonly CMPCertificate[];
  readonly response: readonly CertResponse[];
}
/** The answers to certificate requests. RFC 9810 §5.3.4 */
export const CertRepMessage = rfc9810(
  "CertRepMessage",
  "5.3.4",
  sequence<CertRepMessage>({
    caPubs: optional(explicit(1, sequenceOf(CMPCertificate, size(1, MAX)))),
    response: sequenceOf(CertResponse),
  }),
);

/** The answer to a request for key recovery. RFC 9810 §5.3.8 */
export interface KeyRecRepContent {
  readonly status: PKIStatusInfo;
  readonly newSigCert?: CMPCertificate;
  readonly caCerts?: readonly CMPCertificate[];
  readonly keyPairHist?: readonly CertifiedKeyPair[];
}
/** The answer to a request for key recovery. RFC 9810 §5.3.8 */
export const KeyRecRepContent = rfc9810(
  "KeyRecRepContent",
  "5.3.8",
  sequence<KeyRecRepContent>({
    status: PKIStatusInfo,
    newSigCert: optional(explicit(0, CMPCertificate)),
    caCerts: optional(explicit(1, sequenceOf(CMPCertificate, size(1, MAX)))),
    keyPairHist: optional(explicit(2, sequenceOf(CertifiedKeyPair, size(1, MAX)))),
  }),
);
