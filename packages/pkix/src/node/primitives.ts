import * as node from "node:crypto";
import { promisify } from "node:util";
import { idScrypt } from "@rfcwire/oid-registry";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import type {
  CipherAlgorithm,
  DigestAlgorithm,
  PasswordKdf,
} from "../operations/crypto/algorithms.js";
import { isWeakDigest } from "../operations/crypto/digests.js";
import { checkIterations, derivedLength } from "../operations/crypto/passwords.js";
import { decoding } from "../operations/sources.js";
import { ScryptParams } from "../types/password.js";

/** A hash function under the name that OpenSSL gives it. */
export function nodeDigest(
  id: string,
  name: string,
  length: number,
  blockLength: number,
): DigestAlgorithm {
  const create = () => {
    const hash = node.createHash(name, { outputLength: length });
    return {
      update: (chunk: Uint8Array) => void hash.update(chunk),
      digest: () => new Uint8Array(hash.digest()),
    };
  };
  const digest = (data: Uint8Array) =>
    new Uint8Array(node.createHash(name, { outputLength: length }).update(data).digest());
  const plain = { kind: "digest", id, name, length, blockLength, create, digest } as const;
  if (name.startsWith("SHAKE")) return plain;
  return {
    ...plain,
    weak: isWeakDigest(id),
    hmac: (key, data) => new Uint8Array(node.createHmac(name, key).update(data).digest()),
    pbkdf2: async (password, salt, iterations, bytes) =>
      new Uint8Array(await promisify(node.pbkdf2)(password, salt, iterations, bytes, name)),
  };
}

function run(cipher: node.Cipher | node.Decipher, data: Bytes): Bytes {
  return concatBytes([cipher.update(data), cipher.final()]);
}

/** Triple DES with a key of three, two or one parts; with one part it is DES. Decryption only. */
export function desCipher(id: string, name: string, keyLength: 8 | 16 | 24): CipherAlgorithm {
  return {
    kind: "cipher",
    id,
    name,
    keyLength,
    blockLength: 8,
    decrypt(key, iv, data) {
      const parts = concatBytes([key, key, key]).subarray(0, 24);
      return run(node.createDecipheriv("des-ede3-cbc", parts, iv), data);
    },
  };
}

/** RFC 7914. Its N · r · p counts against `limits.iterations`, which bounds its memory too. */
export const scrypt: PasswordKdf = {
  kind: "password-kdf",
  id: idScrypt,
  name: "scrypt",
  derive(parameters, password, keyLength, options) {
    const given = ScryptParams.decode(parameters, decoding(options));
    const N = Number(given.costParameter);
    const r = Number(given.blockSize);
    const p = Number(given.parallelizationParameter);
    checkIterations(N * r * p, options);
    const length = derivedLength(keyLength, given.keyLength);
    const maxmem = 128 * r * (N + p + 2) + 0x100000;
    return new Promise((resolve, reject) => {
      node.scrypt(password, given.salt, length, { N, r, p, maxmem }, (error, key) =>
        error ? reject(error) : resolve(new Uint8Array(key)),
      );
    });
  },
};
