import {
  bitString,
  type BitString,
  checked,
  integer,
  optional,
  retained,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import {
  checkAttributeCertificate,
  checkAttributeCertificateInfo,
} from "../profile/attribute-certificate.js";
import { distinct } from "../profile/helpers.js";
import { duplicateAttribute } from "../rules.js";
import { rfc5755 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { Extensions } from "./extension.js";
import { AttCertIssuer, Holder } from "./holder.js";
import { Attribute } from "./name.js";
import { assignedSerialNumber, type CertificateSerialNumber, UniqueIdentifier } from "./serial.js";
import { wholeSeconds } from "./time.js";

/** The version of an attribute certificate, which is 1 (v2). RFC 5755 §4.2.1 */
export type AttCertVersion = number;
/** The version of an attribute certificate, which is 1 (v2). RFC 5755 §4.2.1 */
export const AttCertVersion = rfc5755<AttCertVersion>(
  "AttCertVersion",
  "4.2.1",
  integer({ v2: 1 }),
);

/** When an attribute certificate is valid, both ends included. RFC 5755 §4.2.6 */
export interface AttCertValidityPeriod {
  readonly notBeforeTime: Date;
  readonly notAfterTime: Date;
}
/** When an attribute certificate is valid, both ends included. RFC 5755 §4.2.6 */
export const AttCertValidityPeriod = rfc5755(
  "AttCertValidityPeriod",
  "4.2.6",
  sequence<AttCertValidityPeriod>({ notBeforeTime: wholeSeconds(), notAfterTime: wholeSeconds() }),
);

/** The part of an attribute certificate that its issuer signs. RFC 5755 §4.1 */
export interface AttributeCertificateInfo {
  readonly version: AttCertVersion;
  readonly holder: Holder;
  readonly issuer: AttCertIssuer;
  readonly signature: AlgorithmIdentifier;
  readonly serialNumber: CertificateSerialNumber;
  readonly attrCertValidityPeriod: AttCertValidityPeriod;
  readonly attributes: readonly Attribute[];
  readonly issuerUniqueID?: UniqueIdentifier;
  readonly extensions?: Extensions;
}
/** The part of an attribute certificate that its issuer signs. RFC 5755 §4.1 */
export const AttributeCertificateInfo = rfc5755(
  "AttributeCertificateInfo",
  "4.1",
  retained(
    complete(
      checked(
        sequence<AttributeCertificateInfo>({
          version: AttCertVersion,
          holder: Holder,
          issuer: AttCertIssuer,
          signature: AlgorithmIdentifier,
          serialNumber: assignedSerialNumber,
          attrCertValidityPeriod: AttCertValidityPeriod,
          attributes: checked(sequenceOf(Attribute), distinct("type", duplicateAttribute)),
          issuerUniqueID: optional(UniqueIdentifier),
          extensions: optional(Extensions),
        }),
        checkAttributeCertificateInfo,
      ),
    ),
  ),
);

/** A signed statement of its holder's privileges. RFC 5755 §4.1 */
export interface AttributeCertificate {
  readonly acinfo: AttributeCertificateInfo;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signatureValue: BitString;
}
/** A signed statement of its holder's privileges. RFC 5755 §4.1 */
export const AttributeCertificate = rfc5755(
  "AttributeCertificate",
  "4.1",
  retained(
    complete(
      checked(
        sequence<AttributeCertificate>({
          acinfo: AttributeCertificateInfo,
          signatureAlgorithm: AlgorithmIdentifier,
          signatureValue: bitString(),
        }),
        checkAttributeCertificate,
      ),
    ),
  ),
);
