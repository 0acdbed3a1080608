import {
  idHmacWithSHA1,
  idHmacWithSHA224,
  idHmacWithSHA256,
  idHmacWithSHA384,
  idHmacWithSHA512,
  idHmacWithSHA512_224,
  idHmacWithSHA512_256,
  idPBMAC1,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha512,
  idSha512_224,
  idSha512_256,
} from "@rfcwire/oid-registry";
import { type CryptoOptions, Pbmac1Params } from "@rfcwire/pkix";
import {
  createPbkdf2,
  deriveKey,
  type DigestAlgorithm,
  hmac,
  pkcs12Kdf,
} from "@rfcwire/pkix/crypto";
import type { Bytes } from "@rfcwire/schema";
import { invalidParameters, unsupported } from "../operations/errors.js";
import { anyDigest, EMPTY, parametersOf, randomBytes, STRICT_DER } from "../operations/values.js";
import { MacData } from "./types.js";

const HMAC_HASHES: ReadonlyMap<string, string> = new Map([
  [idHmacWithSHA1, idSha1],
  [idHmacWithSHA224, idSha224],
  [idHmacWithSHA256, idSha256],
  [idHmacWithSHA384, idSha384],
  [idHmacWithSHA512, idSha512],
  [idHmacWithSHA512_224, idSha512_224],
  [idHmacWithSHA512_256, idSha512_256],
]);

/** A shorter key could be guessed, and a forged file would pass under any password. RFC 9879 §9 */
const LEAST_KEY_BYTES = 20;

/** The key derivation hashes once for each iteration, and a call to WebCrypto costs 20 times the hash. */
async function withoutWaiting(hash: DigestAlgorithm): Promise<DigestAlgorithm> {
  if (hash.create) return hash;
  const { sha256, sha384, sha512 } = await import("@noble/hashes/sha2.js");
  const { sha1 } = await import("@noble/hashes/legacy.js");
  const direct = { [idSha1]: sha1, [idSha256]: sha256, [idSha384]: sha384, [idSha512]: sha512 }[
    hash.id
  ];
  return direct ? { ...hash, digest: (data) => direct(data) as Bytes } : hash;
}

/** The MAC of RFC 7292 Appendix B.4, or PBMAC1 (RFC 9879), as `macData` says. */
export async function computeMac(
  data: Bytes,
  { mac, macSalt: salt, iterations }: MacData,
  password: string | Uint8Array,
  options: CryptoOptions,
): Promise<Bytes> {
  if (mac.digestAlgorithm.algorithm !== idPBMAC1) {
    const hash = await withoutWaiting(anyDigest(mac.digestAlgorithm.algorithm, options));
    return hmac(
      hash,
      await pkcs12Kdf(hash, { password, salt, iterations, id: 3, length: hash.length }, options),
      data,
    );
  }
  const { keyDerivationFunc, messageAuthScheme } = parametersOf(
    mac.digestAlgorithm,
    Pbmac1Params,
    options,
  );
  const hash = HMAC_HASHES.get(messageAuthScheme.algorithm);
  if (!hash) throw unsupported(`The MAC ${messageAuthScheme.algorithm}`);
  const key = await deriveKey(keyDerivationFunc, password, undefined, options);
  if (key.length < LEAST_KEY_BYTES)
    throw invalidParameters(`A PBMAC1 key of ${key.length} bytes is too short`);
  return hmac(anyDigest(hash, options), key, data);
}

export async function createMac(
  data: Bytes,
  password: string,
  kind: "hmac" | "pbmac1",
  iterations: number,
  options: CryptoOptions,
): Promise<MacData> {
  const none = Uint8Array.of(5, 0);
  const pbmac1 = () => ({
    keyDerivationFunc: createPbkdf2({ iterations, keyLength: 32 }),
    messageAuthScheme: { algorithm: idHmacWithSHA256, parameters: none },
  });
  const digestAlgorithm =
    kind === "pbmac1"
      ? { algorithm: idPBMAC1, parameters: Pbmac1Params.encode(pbmac1(), STRICT_DER) }
      : { algorithm: idSha256, parameters: none };
  const blank = { mac: { digestAlgorithm, digest: EMPTY }, macSalt: randomBytes(16), iterations };
  return {
    ...blank,
    mac: { digestAlgorithm, digest: await computeMac(data, blank, password, options) },
  };
}
