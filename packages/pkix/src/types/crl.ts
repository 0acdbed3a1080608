import {
  bitString,
  type BitString,
  checked,
  explicit,
  nonstandard,
  optional,
  retained,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { emptyRevokedList } from "../deviations.js";
import { checkCertificateList, checkTbsCertList } from "../profile/crl.js";
import { rfc5280 } from "../specifications.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { Extensions } from "./extension.js";
import { Name } from "./name.js";
import { CertificateSerialNumber, Version } from "./serial.js";
import { Time } from "./time.js";

/** One entry of a CRL. The RFC leaves this type unnamed. RFC 5280 §5.1.2.6 */
export interface RevokedCertificate {
  /** The serial number. */
  readonly userCertificate: CertificateSerialNumber;
  readonly revocationDate: Time;
  readonly crlEntryExtensions?: Extensions;
}
/** One entry of a CRL. RFC 5280 §5.1.2.6 */
export const RevokedCertificate = sequence<RevokedCertificate>({
  userCertificate: CertificateSerialNumber,
  revocationDate: Time,
  crlEntryExtensions: optional(Extensions),
});

/** The part of a CRL that its issuer signs. RFC 5280 §5.1.2 */
export interface TBSCertList {
  /** 1 is v2. A v1 CRL has none. */
  readonly version?: Version;
  readonly signature: AlgorithmIdentifier;
  readonly issuer: Name;
  readonly thisUpdate: Time;
  readonly nextUpdate?: Time;
  /** Absent when nothing is revoked. */
  readonly revokedCertificates?: readonly RevokedCertificate[];
  readonly crlExtensions?: Extensions;
}
/** The part of a CRL that its issuer signs. RFC 5280 §5.1.2 */
export const TBSCertList = rfc5280(
  "TBSCertList",
  "5.1.2",
  retained(
    checked(
      sequence<TBSCertList>({
        version: optional(Version),
        signature: AlgorithmIdentifier,
        issuer: Name,
        thisUpdate: Time,
        nextUpdate: optional(Time),
        revokedCertificates: optional(
          nonstandard(
            sequenceOf(RevokedCertificate),
            emptyRevokedList,
            (list) => list.length === 0,
          ),
        ),
        crlExtensions: optional(explicit(0, Extensions)),
      }),
      checkTbsCertList,
    ),
  ),
);

/** A certificate revocation list (CRL). For a large one, see `openCrl`. RFC 5280 §5.1 */
export interface CertificateList {
  readonly tbsCertList: TBSCertList;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  /** The RFC's prose calls it `signatureValue`. */
  readonly signature: BitString;
}
/** A certificate revocation list (CRL). RFC 5280 §5.1 */
export const CertificateList = rfc5280(
  "CertificateList",
  "5.1",
  retained(
    checked(
      sequence<CertificateList>({
        tbsCertList: TBSCertList,
        signatureAlgorithm: AlgorithmIdentifier,
        signature: bitString(),
      }),
      checkCertificateList,
    ),
  ),
);
