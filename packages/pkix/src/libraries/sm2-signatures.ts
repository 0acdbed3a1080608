import { sm2 as library, sm3 } from "sm-crypto-v2";
import { sm3 as idSm3, sm2WithSM3 } from "@rfcwire/oid-registry";
import { fromHex, textToBytes, toHex } from "@rfcwire/schema";
import { toBigInt } from "../operations/bytes.js";
import type {
  Algorithms,
  DigestAlgorithm,
  SignatureAlgorithm,
} from "../operations/crypto/algorithms.js";
import { toDerSignature, toRawSignature } from "../operations/crypto/curves.js";
import { invalidArgument } from "../operations/errors.js";
import {
  generateSm2Key,
  isSm2Key,
  ORDER,
  privateHex,
  publicHex,
  sm2PublicKey,
} from "./sm2-keys.js";

const digest: DigestAlgorithm = {
  kind: "digest",
  id: idSm3,
  name: "SM3",
  length: 32,
  blockLength: 64,
  digest: (data) => fromHex(sm3(data)),
};

function signatures(ids: readonly string[]): SignatureAlgorithm {
  return {
    kind: "signature",
    id: sm2WithSM3,
    name: "SM2",
    verify({ algorithm }, publicKey, data, signature) {
      if (algorithm !== sm2WithSM3) return undefined;
      const key = publicHex(publicKey);
      const raw = toRawSignature(signature, 32);
      if (!raw || toBigInt(raw.subarray(0, 32)) >= ORDER || toBigInt(raw.subarray(32)) >= ORDER) {
        return false;
      }
      return ids.some((userId) =>
        library.doVerifySignature(data, toHex(raw), key, { hash: true, userId }),
      );
    },
    signer({ algorithm }, privateKey) {
      if (algorithm !== sm2WithSM3) return undefined;
      const key = privateHex(privateKey);
      return (data) =>
        toDerSignature(fromHex(library.doSignature(data, key, { hash: true, userId: ids[0] })));
    },
    publicKey: (key) => (isSm2Key(key.privateKeyAlgorithm) ? sm2PublicKey(key) : undefined),
    generate: (type) => (type === "SM2" ? generateSm2Key() : undefined),
  };
}

/**
 * SM2 signatures and SM3, to pass in `algorithms`. It signs under the standard identifier
 * `1234567812345678`, and also verifies under the empty one, which OpenSSL 3 uses unless it is
 * given `distid`. Needs the package `sm-crypto-v2`.
 */
export const sm2: Algorithms = [signatures(["1234567812345678", ""]), digest];

/** As `sm2`, but signing and verifying under this distinguishing identifier alone. */
export function sm2WithId(id: string): Algorithms {
  // Its length in bits is hashed as two bytes.
  if (typeof id !== "string" || textToBytes(id).length > 8191) {
    throw invalidArgument("An SM2 identifier is a text of at most 8191 bytes");
  }
  return [signatures([id]), digest];
}
