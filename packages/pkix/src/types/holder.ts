// The parties to an attribute certificate.
import {
  bitString,
  type BitString,
  choice,
  type Choice,
  enumerated,
  explicit,
  implicit,
  objectIdentifier,
  optional,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { filled } from "../profile/helpers.js";
import { rfc5755 } from "../specifications.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { GeneralName, GeneralNames } from "./general-name.js";
import { CertificateSerialNumber, UniqueIdentifier } from "./serial.js";

/** Identifies a certificate by its issuer and serial number. RFC 5755 §4.1 */
export interface IssuerSerial {
  readonly issuer: GeneralNames;
  readonly serial: CertificateSerialNumber;
  readonly issuerUID?: UniqueIdentifier;
}
/** Identifies a certificate by its issuer and serial number. RFC 5755 §4.1 */
export const IssuerSerial = rfc5755(
  "IssuerSerial",
  "4.1",
  sequence<IssuerSerial>({
    issuer: GeneralNames,
    serial: CertificateSerialNumber,
    issuerUID: optional(UniqueIdentifier),
  }),
);

/** Identifies a key, certificate or other object by its hash. RFC 5755 §7.3 */
export interface ObjectDigestInfo {
  readonly digestedObjectType: "publicKey" | "publicKeyCert" | "otherObjectTypes";
  readonly otherObjectTypeID?: string;
  readonly digestAlgorithm: AlgorithmIdentifier;
  readonly objectDigest: BitString;
}
/** Identifies a key, certificate or other object by its hash. RFC 5755 §7.3 */
export const ObjectDigestInfo = rfc5755(
  "ObjectDigestInfo",
  "7.3",
  sequence<ObjectDigestInfo>({
    digestedObjectType: enumerated({ publicKey: 0, publicKeyCert: 1, otherObjectTypes: 2 }),
    otherObjectTypeID: optional(objectIdentifier()),
    digestAlgorithm: AlgorithmIdentifier,
    objectDigest: bitString(),
  }),
);

/** Whom an attribute certificate is about. RFC 5755 §4.2.2 */
export interface Holder {
  readonly baseCertificateID?: IssuerSerial;
  readonly entityName?: GeneralNames;
  readonly objectDigestInfo?: ObjectDigestInfo;
}
/** Whom an attribute certificate is about. RFC 5755 §4.2.2 */
export const Holder = rfc5755(
  "Holder",
  "4.2.2",
  filled(
    sequence<Holder>({
      baseCertificateID: optional(implicit(0, IssuerSerial)),
      entityName: optional(implicit(1, GeneralNames)),
      objectDigestInfo: optional(implicit(2, ObjectDigestInfo)),
    }),
    "RFC 5755 §4.2.2",
  ),
);

/** The issuer of an attribute certificate. The profile uses `issuerName` alone. RFC 5755 §4.2.3 */
export interface V2Form {
  readonly issuerName?: GeneralNames;
  readonly baseCertificateID?: IssuerSerial;
  readonly objectDigestInfo?: ObjectDigestInfo;
}
/** The issuer of an attribute certificate. RFC 5755 §4.2.3 */
export const V2Form = rfc5755(
  "V2Form",
  "4.2.3",
  sequence<V2Form>({
    issuerName: optional(GeneralNames),
    baseCertificateID: optional(implicit(0, IssuerSerial)),
    objectDigestInfo: optional(implicit(1, ObjectDigestInfo)),
  }),
);

/** The issuer of an attribute certificate, in either form. RFC 5755 §4.2.3 */
export type AttCertIssuer = Choice<{
  v1Form: GeneralNames;
  v2Form: V2Form;
}>;
/** The issuer of an attribute certificate, in either form. RFC 5755 §4.2.3 */
export const AttCertIssuer = rfc5755(
  "AttCertIssuer",
  "4.2.3",
  choice<AttCertIssuer>({ v1Form: GeneralNames, v2Form: implicit(0, V2Form) }),
);

/** A target that is given by its certificate. The profile does not use it. RFC 5755 §4.3.2 */
export interface TargetCert {
  readonly targetCertificate: IssuerSerial;
  readonly targetName?: GeneralName;
  readonly certDigestInfo?: ObjectDigestInfo;
}
/** A target that is given by its certificate. RFC 5755 §4.3.2 */
export const TargetCert = rfc5755(
  "TargetCert",
  "4.3.2",
  sequence<TargetCert>({
    targetCertificate: IssuerSerial,
    targetName: optional(GeneralName),
    certDigestInfo: optional(ObjectDigestInfo),
  }),
);

/** A server, or group of servers, at which an attribute certificate may be used. RFC 5755 §4.3.2 */
export type Target = Choice<{
  targetName: GeneralName;
  targetGroup: GeneralName;
  targetCert: TargetCert;
}>;
/** A server, or group of servers, at which an attribute certificate may be used. RFC 5755 §4.3.2 */
export const Target = rfc5755(
  "Target",
  "4.3.2",
  choice<Target>({
    targetName: explicit(0, GeneralName),
    targetGroup: explicit(1, GeneralName),
    targetCert: implicit(2, TargetCert),
  }),
);

/** Where an attribute certificate may be used. RFC 5755 §4.3.2 */
export type Targets = readonly Target[];
/** Where an attribute certificate may be used. RFC 5755 §4.3.2 */
export const Targets = rfc5755<Targets>("Targets", "4.3.2", sequenceOf(Target));

/** The sets of servers that may pass an attribute certificate among themselves. RFC 5755 §7.2 */
export type ProxyInfo = readonly Targets[];
/** The sets of servers that may pass an attribute certificate among themselves. RFC 5755 §7.2 */
export const ProxyInfo = rfc5755<ProxyInfo>("ProxyInfo", "7.2", sequenceOf(Targets));
