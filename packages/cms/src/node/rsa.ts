// The RSA paddings that WebCrypto lacks and Node will not remove. OpenSSL does the blinded RSA
// operation; the padding is checked here without a branch or an index that depends on it.
import { idRSAESOAEP, rsaEncryption } from "@rfcwire/oid-registry";
import { OneAsymmetricKey } from "@rfcwire/pkix";
import type { DigestAlgorithm } from "@rfcwire/pkix/crypto";
import { nodeAlgorithms } from "@rfcwire/pkix/node";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { constants, privateDecrypt, publicDecrypt, publicEncrypt } from "node:crypto";
import { oaepParameters, standInKey } from "../operations/enveloping/key-transport.js";
import type { KeyTransport } from "../operations/enveloping/keys.js";
import { CmsError, decryptionFailed } from "../operations/errors.js";
import { anyDigest, asBytes, uint32 } from "../operations/values.js";
import { nodePrivateKey, nodePublicKey } from "./keys.js";

/** The padded block; zeros, which no padding accepts, for a ciphertext that is out of range. */
function decryptRaw(privateKey: OneAsymmetricKey, ciphertext: Bytes): Bytes {
  const key = nodePrivateKey(privateKey);
  if (key.asymmetricKeyType !== "rsa")
    throw new CmsError("key-mismatch", "The message needs an RSA key");
  const block = new Uint8Array(Math.ceil(key.asymmetricKeyDetails!.modulusLength! / 8));
  if (ciphertext.length > block.length) return block;
  // Some senders drop a ciphertext's leading zeros.
  const whole = new Uint8Array(block.length);
  whole.set(ciphertext, whole.length - ciphertext.length);
  try {
    block.set(privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, whole));
  } catch {
    // It is not below the modulus, which anyone can see.
  }
  return block;
}

/** The end of `block` if `faults` is zero, and otherwise a stand-in. */
async function keyOrStandIn(
  block: Bytes,
  faults: number,
  { privateKey }: OneAsymmetricKey,
  ciphertext: Bytes,
  length: number,
): Promise<Bytes> {
  const key = await standInKey(privateKey, ciphertext, length);
  const good = (faults - 1) >> 8;
  for (let index = 0; index < length; index++)
    key[index] ^= (key[index] ^ block[block.length - length + index]) & good;
  return key;
}

/** RFC 8017 §7.2, with the countermeasure of RFC 3218 §2.3.2 */
export const rsaPkcs1: KeyTransport = {
  kind: "key-transport",
  id: rsaEncryption,
  name: "RSA PKCS #1 v1.5",
  encrypt: (publicKey, contentKey) =>
    asBytes(
      publicEncrypt(
        { key: nodePublicKey(publicKey), padding: constants.RSA_PKCS1_PADDING },
        contentKey,
      ),
    ),
  recover(publicKey, signature) {
    try {
      const key = nodePublicKey(publicKey);
      if (signature.length !== Math.ceil(key.asymmetricKeyDetails!.modulusLength! / 8))
        return undefined;
      return asBytes(publicDecrypt({ key, padding: constants.RSA_PKCS1_PADDING }, signature));
    } catch {
      return undefined;
    }
  },
  decrypt(key, _algorithm, ciphertext, length) {
    const block = decryptRaw(key, ciphertext);
    // The key's length is known, so each byte has one right form: 00 02, no zeros, 00, the key.
    const separator = block.length - length - 1;
    if (separator < 10) throw decryptionFailed();
    let faults = block[0] | (block[1] ^ 2) | block[separator];
    for (let index = 2; index < separator; index++) faults |= ((block[index] - 1) >> 8) & 1;
    return keyOrStandIn(block, faults, key, ciphertext, length);
  },
};

async function unmask(target: Bytes, seed: Bytes, hash: DigestAlgorithm): Promise<void> {
  for (let start = 0; start < target.length; start += hash.length) {
    const mask = await hash.digest(concatBytes([seed, uint32(start / hash.length)]));
    const end = Math.min(hash.length, target.length - start);
    for (let index = 0; index < end; index++) target[start + index] ^= mask[index];
  }
}

/** RFC 8017 §7.1.2, for any two hash functions. Java pairs SHA-256 with a mask by SHA-1. */
export const rsaOaep: KeyTransport = {
  kind: "key-transport",
  id: idRSAESOAEP,
  name: "RSA-OAEP",
  async decrypt(key, algorithm, ciphertext, length) {
    const { hash, maskHash, label } = oaepParameters(algorithm, {});
    const options = { algorithms: nodeAlgorithms };
    const labelHash = await anyDigest(hash, options).digest(label);
    const mask = anyDigest(maskHash, options);
    const block = decryptRaw(key, ciphertext);
    const [seed, data] = [
      block.subarray(1, 1 + labelHash.length),
      block.subarray(1 + labelHash.length),
    ];
    const separator = data.length - length - 1;
    if (separator < labelHash.length) throw decryptionFailed();
    await unmask(seed, data, mask);
    await unmask(data, seed, mask);
    let faults = block[0] | (data[separator] ^ 1);
    for (let index = 0; index < separator; index++)
      faults |= data[index] ^ (index < labelHash.length ? labelHash[index] : 0);
    return keyOrStandIn(block, faults, key, ciphertext, length);
  },
};
