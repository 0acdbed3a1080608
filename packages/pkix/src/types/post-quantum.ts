// The keys of ML-DSA, ML-KEM and SLH-DSA. In a certificate, a public key is the bits alone.
import {
  type Bytes,
  choice,
  type Choice,
  implicit,
  octetString,
  type Schema,
  secret,
  sequence,
  size,
} from "@rfcwire/schema";
import { rfc9881, rfc9909, rfc9935 } from "../specifications.js";

/** A private key as its seed, as the key expanded from the seed, or as both. */
export type SeededPrivateKey = Choice<{
  seed: Bytes;
  expandedKey: Bytes;
  both: { readonly seed: Bytes; readonly expandedKey: Bytes };
}>;

function seeded(seedLength: number, expandedLength: number): Schema<SeededPrivateKey> {
  const seed = secret(octetString(size(seedLength)));
  const expandedKey = secret(octetString(size(expandedLength)));
  return choice<SeededPrivateKey>({
    seed: implicit(0, seed),
    expandedKey,
    both: sequence({ seed, expandedKey }),
  });
}

/** An ML-DSA-44 private key. RFC 9881 §6 */
export type MlDsa44PrivateKey = SeededPrivateKey;
/** An ML-DSA-44 private key. RFC 9881 §6 */
export const MlDsa44PrivateKey = rfc9881<MlDsa44PrivateKey>(
  "ML-DSA-44-PrivateKey",
  "6",
  seeded(32, 2560),
);

/** An ML-DSA-44 public key on its own. RFC 9881 §4 */
export type MlDsa44PublicKey = Bytes;
/** An ML-DSA-44 public key on its own. RFC 9881 §4 */
export const MlDsa44PublicKey = rfc9881<MlDsa44PublicKey>(
  "ML-DSA-44-PublicKey",
  "4",
  octetString(size(1312)),
);

/** An ML-DSA-65 private key. RFC 9881 §6 */
export type MlDsa65PrivateKey = SeededPrivateKey;
/** An ML-DSA-65 private key. RFC 9881 §6 */
export const MlDsa65PrivateKey = rfc9881<MlDsa65PrivateKey>(
  "ML-DSA-65-PrivateKey",
  "6",
  seeded(32, 4032),
);

/** An ML-DSA-65 public key on its own. RFC 9881 §4 */
export type MlDsa65PublicKey = Bytes;
/** An ML-DSA-65 public key on its own. RFC 9881 §4 */
export const MlDsa65PublicKey = rfc9881<MlDsa65PublicKey>(
  "ML-DSA-65-PublicKey",
  "4",
  octetString(size(1952)),
);

/** An ML-DSA-87 private key. RFC 9881 §6 */
export type MlDsa87PrivateKey = SeededPrivateKey;
/** An ML-DSA-87 private key. RFC 9881 §6 */
export const MlDsa87PrivateKey = rfc9881<MlDsa87PrivateKey>(
  "ML-DSA-87-PrivateKey",
  "6",
  seeded(32, 4896),
);

/** An ML-DSA-87 public key on its own. The RFC's module misprints its size as 2602. RFC 9881 §4 */
export type MlDsa87PublicKey = Bytes;
/** An ML-DSA-87 public key on its own. RFC 9881 §4 */
export const MlDsa87PublicKey = rfc9881<MlDsa87PublicKey>(
  "ML-DSA-87-PublicKey",
  "4",
  octetString(size(2592)),
);

/** An ML-KEM-512 private key. RFC 9935 §6 */
export type MlKem512PrivateKey = SeededPrivateKey;
/** An ML-KEM-512 private key. RFC 9935 §6 */
export const MlKem512PrivateKey = rfc9935<MlKem512PrivateKey>(
  "ML-KEM-512-PrivateKey",
  "6",
  seeded(64, 1632),
);

/** An ML-KEM-512 public key on its own. RFC 9935 §4 */
export type MlKem512PublicKey = Bytes;
/** An ML-KEM-512 public key on its own. RFC 9935 §4 */
export const MlKem512PublicKey = rfc9935<MlKem512PublicKey>(
  "ML-KEM-512-PublicKey",
  "4",
  octetString(size(800)),
);

/** An ML-KEM-768 private key. RFC 9935 §6 */
export type MlKem768PrivateKey = SeededPrivateKey;
/** An ML-KEM-768 private key. RFC 9935 §6 */
export const MlKem768PrivateKey = rfc9935<MlKem768PrivateKey>(
  "ML-KEM-768-PrivateKey",
  "6",
  seeded(64, 2400),
);

/** An ML-KEM-768 public key on its own. RFC 9935 §4 */
export type MlKem768PublicKey = Bytes;
/** An ML-KEM-768 public key on its own. RFC 9935 §4 */
export const MlKem768PublicKey = rfc9935<MlKem768PublicKey>(
  "ML-KEM-768-PublicKey",
  "4",
  octetString(size(1184)),
);

/** An ML-KEM-1024 private key. RFC 9935 §6 */
export type MlKem1024PrivateKey = SeededPrivateKey;
/** An ML-KEM-1024 private key. RFC 9935 §6 */
export const MlKem1024PrivateKey = rfc9935<MlKem1024PrivateKey>(
  "ML-KEM-1024-PrivateKey",
  "6",
  seeded(64, 3168),
);

/** An ML-KEM-1024 public key on its own. RFC 9935 §4 */
export type MlKem1024PublicKey = Bytes;
/** An ML-KEM-1024 public key on its own. RFC 9935 §4 */
export const MlKem1024PublicKey = rfc9935<MlKem1024PublicKey>(
  "ML-KEM-1024-PublicKey",
  "4",
  octetString(size(1568)),
);

/** An SLH-DSA public key on its own. RFC 9909 §5 */
export type SlhDsaPublicKey = Bytes;
/** An SLH-DSA public key on its own. RFC 9909 §5 */
export const SlhDsaPublicKey = rfc9909<SlhDsaPublicKey>("SLH-DSA-PublicKey", "5", octetString());

/** An SLH-DSA private key on its own. PKCS #8 holds its bytes with no such wrapping. RFC 9909 §5 */
export type SlhDsaPrivateKey = Bytes;
/** An SLH-DSA private key on its own. RFC 9909 §5 */
export const SlhDsaPrivateKey = rfc9909<SlhDsaPrivateKey>(
  "SLH-DSA-PrivateKey",
  "5",
  secret(octetString()),
);
