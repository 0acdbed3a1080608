import {
  bitString,
  type BitString,
  checked,
  type Defaults,
  explicit,
  implicit,
  optional,
  retained,
  sequence,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { defaultWritten } from "../deviations.js";
import { checkCertificate, checkTbsCertificate } from "../profile/certificate.js";
import { rfc5280 } from "../specifications.js";
import { AlgorithmIdentifier, SubjectPublicKeyInfo } from "./algorithm.js";
import { Extensions } from "./extension.js";
import { Name } from "./name.js";
import {
  assignedSerialNumber,
  type CertificateSerialNumber,
  UniqueIdentifier,
  Version,
} from "./serial.js";
import { Validity } from "./time.js";

/** The part of a certificate that its issuer signs. RFC 5280 §4.1.2 */
export interface TBSCertificate extends Defaults<"version"> {
  /** 2 is v3. */
  readonly version: Version;
  readonly serialNumber: CertificateSerialNumber;
  readonly signature: AlgorithmIdentifier;
  readonly issuer: Name;
  readonly validity: Validity;
  readonly subject: Name;
  readonly subjectPublicKeyInfo: SubjectPublicKeyInfo;
  readonly issuerUniqueID?: UniqueIdentifier;
  readonly subjectUniqueID?: UniqueIdentifier;
  readonly extensions?: Extensions;
}
/** The part of a certificate that its issuer signs. RFC 5280 §4.1.2 */
export const TBSCertificate = rfc5280(
  "TBSCertificate",
  "4.1.2",
  retained(
    checked(
      sequence<TBSCertificate>({
        version: withDefault(tolerate(explicit(0, Version), "encoded-default", defaultWritten), 0),
        serialNumber: assignedSerialNumber,
        signature: AlgorithmIdentifier,
        issuer: Name,
        validity: Validity,
        subject: Name,
        subjectPublicKeyInfo: SubjectPublicKeyInfo,
        issuerUniqueID: optional(implicit(1, UniqueIdentifier)),
        subjectUniqueID: optional(implicit(2, UniqueIdentifier)),
        extensions: optional(explicit(3, Extensions)),
      }),
      checkTbsCertificate,
    ),
  ),
);

/** An X.509 certificate. RFC 5280 §4.1 */
export interface Certificate {
  readonly tbsCertificate: TBSCertificate;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  /** The RFC's prose calls it `signatureValue`. */
  readonly signature: BitString;
}
/** An X.509 certificate. RFC 5280 §4.1 */
export const Certificate = rfc5280(
  "Certificate",
  "4.1",
  retained(
    checked(
      sequence<Certificate>({
        tbsCertificate: TBSCertificate,
        signatureAlgorithm: AlgorithmIdentifier,
        signature: bitString(),
      }),
      checkCertificate,
    ),
  ),
);
