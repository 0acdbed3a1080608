import { idSha256 } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  CertificateSerialNumber,
  GeneralNames,
  PolicyInformation,
} from "@rfcwire/pkix";
import {
  type Bytes,
  type Defaults,
  octetString,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { rfc5035 } from "../specifications.js";

/** The hash of a whole certificate. RFC 5035 §4 */
export type Hash = Bytes;
/** The hash of a whole certificate. RFC 5035 §4 */
export const Hash: Schema<Hash> = rfc5035("Hash", "4", octetString());

/** The issuer and serial number of a certificate. RFC 5035 §4 */
export interface IssuerSerial {
  readonly issuer: GeneralNames;
  readonly serialNumber: CertificateSerialNumber;
}
/** The issuer and serial number of a certificate. RFC 5035 §4 */
export const IssuerSerial: Schema<IssuerSerial> = rfc5035(
  "IssuerSerial",
  "4",
  sequence<IssuerSerial>({
    issuer: GeneralNames,
    serialNumber: CertificateSerialNumber,
  }),
);

/** Names a certificate by its SHA-1 hash. RFC 5035 §6 */
export interface ESSCertID {
  readonly certHash: Hash;
  readonly issuerSerial?: IssuerSerial;
}
/** Names a certificate by its SHA-1 hash. RFC 5035 §6 */
export const ESSCertID: Schema<ESSCertID> = rfc5035(
  "ESSCertID",
  "6",
  sequence<ESSCertID>({
    certHash: Hash,
    issuerSerial: optional(IssuerSerial),
  }),
);

/** Names a certificate by any hash, SHA-256 by default. RFC 5035 §4 */
export interface ESSCertIDv2 extends Defaults<"hashAlgorithm"> {
  readonly hashAlgorithm: AlgorithmIdentifier;
  readonly certHash: Hash;
  readonly issuerSerial?: IssuerSerial;
}
/** Names a certificate by any hash, SHA-256 by default. RFC 5035 §4 */
export const ESSCertIDv2: Schema<ESSCertIDv2> = rfc5035(
  "ESSCertIDv2",
  "4",
  sequence<ESSCertIDv2>({
    hashAlgorithm: withDefault(AlgorithmIdentifier, { algorithm: idSha256 }),
    certHash: Hash,
    issuerSerial: optional(IssuerSerial),
  }),
);

/** Binds a signature to its certificate, by SHA-1. The signer's comes first. RFC 5035 §5 */
export interface SigningCertificate {
  readonly certs: readonly ESSCertID[];
  readonly policies?: readonly PolicyInformation[];
}
/** Binds a signature to its certificate, by SHA-1. RFC 5035 §5 */
export const SigningCertificate: Schema<SigningCertificate> = rfc5035(
  "SigningCertificate",
  "5",
  sequence<SigningCertificate>({
    certs: sequenceOf(ESSCertID),
    policies: optional(sequenceOf(PolicyInformation)),
  }),
);

/** Binds a signature to its certificate. The signer's comes first. RFC 5035 §3 */
export interface SigningCertificateV2 {
  readonly certs: readonly ESSCertIDv2[];
  readonly policies?: readonly PolicyInformation[];
}
/** Binds a signature to its certificate. RFC 5035 §3 */
export const SigningCertificateV2: Schema<SigningCertificateV2> = rfc5035(
  "SigningCertificateV2",
  "3",
  sequence<SigningCertificateV2>({
    certs: sequenceOf(ESSCertIDv2),
    policies: optional(sequenceOf(PolicyInformation)),
  }),
);
