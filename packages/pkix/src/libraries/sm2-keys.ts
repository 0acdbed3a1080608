import { sm2 as library } from "sm-crypto-v2";
import { sm2 as sm2Curve } from "@rfcwire/oid-registry";
import { fromHex, toHex } from "@rfcwire/schema";
import { toBigInt, toFixedBytes, wholeBits } from "../operations/bytes.js";
import { ecAlgorithm } from "../operations/crypto/curves.js";
import { familyOf } from "../operations/crypto/schemes.js";
import { PkixError } from "../operations/errors.js";
import type { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../types/algorithm.js";
import { ECPrivateKey } from "../types/ec.js";
import type { OneAsymmetricKey } from "../types/private-key.js";

/** The order of the SM2 curve's base point. GB/T 32918.5 */
export const ORDER = 0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123n;

export const isSm2Key = (key: AlgorithmIdentifier): boolean => familyOf(key) === "sm2";

export function isOnCurve(point: Uint8Array): boolean {
  if (point.length !== (point[0] === 4 ? 65 : 33)) return false;
  try {
    return library.verifyPublicKey(toHex(point));
  } catch {
    return false;
  }
}

/** A checked public key, in the hex that the library takes. */
export function publicHex({ algorithm, subjectPublicKey }: SubjectPublicKeyInfo): string {
  if (!isSm2Key(algorithm) || !isOnCurve(subjectPublicKey.bytes)) {
    throw new PkixError("invalid-key", "The public key is not a point on the SM2 curve");
  }
  return toHex(subjectPublicKey.bytes);
}

/** A checked private key, in the hex that the library takes. */
export function privateHex({ privateKeyAlgorithm, privateKey }: OneAsymmetricKey): string {
  if (!isSm2Key(privateKeyAlgorithm)) throw new PkixError("invalid-key", "This is not an SM2 key");
  const scalar = toBigInt(ECPrivateKey.decode(privateKey).privateKey);
  if (scalar < 1n || scalar > ORDER - 2n) {
    throw new PkixError("invalid-key", "The SM2 private key is out of range");
  }
  return toHex(toFixedBytes(scalar, 32)!);
}

export function sm2PublicKey(key: OneAsymmetricKey): SubjectPublicKeyInfo {
  const point = fromHex(library.getPublicKeyFromPrivateKey(privateHex(key)));
  return { algorithm: key.privateKeyAlgorithm, subjectPublicKey: wholeBits(point) };
}

export function generateSm2Key(): OneAsymmetricKey {
  const pair = library.generateKeyPairHex();
  const privateKey = ECPrivateKey.encode({
    version: 1,
    privateKey: fromHex(pair.privateKey),
    publicKey: wholeBits(fromHex(pair.publicKey)),
  });
  return { version: 0, privateKeyAlgorithm: ecAlgorithm(sm2Curve), privateKey };
}
