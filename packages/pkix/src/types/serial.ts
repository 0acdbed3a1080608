import { bitString, type BitString, integer, nonstandard } from "@rfcwire/schema";
import { serialNegative, serialTooLong, serialZero } from "../deviations.js";
import { rfc5280 } from "../specifications.js";

/** The number that an issuer gives a certificate. RFC 5280 §4.1.2.2 */
export type CertificateSerialNumber = bigint;
/** The number that an issuer gives a certificate. RFC 5280 §4.1.2.2 */
export const CertificateSerialNumber = rfc5280<CertificateSerialNumber>(
  "CertificateSerialNumber",
  "4.1.2.2",
  integer(),
);

/** Tells apart two holders of one name. It is obsolete. RFC 5280 §4.1.2.8 */
export type UniqueIdentifier = BitString;
/** Tells apart two holders of one name. RFC 5280 §4.1.2.8 */
export const UniqueIdentifier = rfc5280<UniqueIdentifier>(
  "UniqueIdentifier",
  "4.1.2.8",
  bitString(),
);

/** The version of a certificate or CRL: 0 is v1, 1 is v2 and 2 is v3. RFC 5280 §4.1.2.1 */
export type Version = number;
/** The version of a certificate or CRL: 0 is v1, 1 is v2 and 2 is v3. RFC 5280 §4.1.2.1 */
export const Version = rfc5280<Version>("Version", "4.1.2.1", integer({ v1: 0, v2: 1, v3: 2 }));

/** The least number that takes 21 octets. */
const TOO_LONG = 0x8000000000000000000000000000000000000000n;

/** A serial number where it is assigned. Where one is only referred to, any number will do. */
export const assignedSerialNumber = nonstandard(
  nonstandard(
    nonstandard(CertificateSerialNumber, serialZero, (serial) => serial == 0n),
    serialNegative,
    (serial) => serial < 0n,
  ),
  serialTooLong,
  (serial) => serial >= TOO_LONG,
);
