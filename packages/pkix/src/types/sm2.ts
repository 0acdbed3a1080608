import { type Bytes, integer, MAX, octetString, range, sequence, size } from "@rfcwire/schema";
import { gbt35276 } from "../specifications.js";

/** An SM2 signature. GB/T 35276 §7.3 */
export interface SM2Signature {
  readonly r: bigint;
  readonly s: bigint;
}
/** An SM2 signature. GB/T 35276 §7.3 */
export const SM2Signature = gbt35276(
  "SM2Signature",
  "7.3",
  sequence<SM2Signature>({ r: integer(), s: integer() }),
);

/** An SM2 ciphertext. GB/T 35276 §7.2 */
export interface SM2Cipher {
  /** With `yCoordinate`, the point C1. */
  readonly xCoordinate: bigint;
  readonly yCoordinate: bigint;
  /** C3, an SM3 hash. */
  readonly hash: Bytes;
  /** C2, which is as long as the message. */
  readonly cipherText: Bytes;
}
/** An SM2 ciphertext. GB/T 35276 §7.2 */
export const SM2Cipher = gbt35276(
  "SM2Cipher",
  "7.2",
  sequence<SM2Cipher>({
    xCoordinate: integer(range(0, MAX)),
    yCoordinate: integer(range(0, MAX)),
    hash: octetString(size(32)),
    cipherText: octetString(),
  }),
);
