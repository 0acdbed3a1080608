import {
  bitString,
  type BitString,
  checked,
  extensibleConstraint,
  implicit,
  integer,
  oneOf,
  retained,
  sequence,
  setOf,
} from "@rfcwire/schema";
import { citing, unsorted } from "../profile/helpers.js";
import { unknownVersion } from "../rules.js";
import { rfc2986 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { AlgorithmIdentifier, SubjectPublicKeyInfo } from "./algorithm.js";
import { type Attribute, Name, nonEmptyAttribute } from "./name.js";

/** The part of a certification request that its subject signs. RFC 2986 §4.1 */
export interface CertificationRequestInfo {
  readonly version: number;
  readonly subject: Name;
  readonly subjectPKInfo: SubjectPublicKeyInfo;
  readonly attributes: readonly Attribute[];
}
/** The part of a certification request that its subject signs. RFC 2986 §4.1 */
export const CertificationRequestInfo = rfc2986(
  "CertificationRequestInfo",
  "4.1",
  retained(
    complete(
      checked(
        sequence<CertificationRequestInfo>({
          version: integer({ v1: 0 }, extensibleConstraint(oneOf(0))),
          subject: Name,
          subjectPKInfo: SubjectPublicKeyInfo,
          attributes: implicit(0, rfc2986("Attributes", "4.1", unsorted(setOf(nonEmptyAttribute)))),
        }),
        ({ version }, report) => {
          if (version !== 0) report(citing(unknownVersion, "RFC 2986 §4.1"), ["version"]);
        },
      ),
    ),
  ),
);

/** A certificate signing request (CSR, PKCS #10). RFC 2986 §4.2 */
export interface CertificationRequest {
  readonly certificationRequestInfo: CertificationRequestInfo;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signature: BitString;
}
/** A certificate signing request (CSR, PKCS #10). RFC 2986 §4.2 */
export const CertificationRequest = rfc2986(
  "CertificationRequest",
  "4.2",
  retained(
    complete(
      sequence<CertificationRequest>({
        certificationRequestInfo: CertificationRequestInfo,
        signatureAlgorithm: AlgorithmIdentifier,
        signature: bitString(),
      }),
    ),
  ),
);
