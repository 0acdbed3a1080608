import { type Bytes, octetString, sequence } from "@rfcwire/schema";
import { rfc8017 } from "../specifications.js";
import { AlgorithmIdentifier } from "./algorithm.js";

/** The hash of an RSASSA-PKCS1-v1_5 signature. RFC 8017 §A.2.4 */
export type DigestAlgorithm = AlgorithmIdentifier;
/** The hash of an RSASSA-PKCS1-v1_5 signature. RFC 8017 §A.2.4 */
export const DigestAlgorithm = rfc8017<DigestAlgorithm>(
  "DigestAlgorithm",
  "A.2.4",
  AlgorithmIdentifier,
);

/** A digest with its algorithm, which is what RSASSA-PKCS1-v1_5 signs. RFC 8017 §A.2.4 */
export interface DigestInfo {
  readonly digestAlgorithm: DigestAlgorithm;
  readonly digest: Bytes;
}
/** A digest with its algorithm, which is what RSASSA-PKCS1-v1_5 signs. RFC 8017 §A.2.4 */
export const DigestInfo = rfc8017(
  "DigestInfo",
  "A.2.4",
  sequence<DigestInfo>({ digestAlgorithm: DigestAlgorithm, digest: octetString() }),
);

/** An RSA encryption scheme. RFC 8017 §A.2.1 */
export type RsaesAlgorithmIdentifier = AlgorithmIdentifier;
/** An RSA encryption scheme. RFC 8017 §A.2.1 */
export const RsaesAlgorithmIdentifier = rfc8017<RsaesAlgorithmIdentifier>(
  "RSAES-AlgorithmIdentifier",
  "A.2.1",
  AlgorithmIdentifier,
);

/** An RSA signature scheme. RFC 8017 §A.2.3 */
export type RsassaAlgorithmIdentifier = AlgorithmIdentifier;
/** An RSA signature scheme. RFC 8017 §A.2.3 */
export const RsassaAlgorithmIdentifier = rfc8017<RsassaAlgorithmIdentifier>(
  "RSASSA-AlgorithmIdentifier",
  "A.2.3",
  AlgorithmIdentifier,
);
