import { type Bytes, concatBytes, integer, named, octetString, sequence } from "@rfcwire/schema";
import { decoding } from "../sources.js";
import type {
  CipherAlgorithm,
  CryptoOptions,
  DigestAlgorithm,
  Password,
  PasswordScheme,
} from "./algorithms.js";
import { runDecryption } from "./ciphers.js";
import { checkIterations, derivedLength, passwordBytes } from "./passwords.js";

/** What PBES1 and PKCS #12 have in common; only the former fixes the salt's length. */
const SaltAndCount = named(
  "PBEParameter",
  sequence<{ salt: Bytes; iterations: bigint }>({ salt: octetString(), iterations: integer() }),
  { rules: "ber" },
);

/** Text as PKCS #12 takes it: UTF-16, big-endian, with a closing zero. RFC 7292 §B.1 */
function bmpPassword(text: string): Bytes {
  const bytes = new Uint8Array(text.length * 2 + 2);
  const view = new DataView(bytes.buffer);
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i));
  return bytes;
}

function repeated(bytes: Uint8Array, blockLength: number): Bytes {
  const length = Math.ceil(bytes.length / blockLength) * blockLength;
  return new Uint8Array(length).map((_, i) => bytes[i % bytes.length]);
}

async function iterate(digest: DigestAlgorithm, input: Bytes, count: number): Promise<Bytes> {
  for (let i = 0; i < count; i++) {
    const next = digest.digest(input);
    input = ArrayBuffer.isView(next) ? next : await next;
  }
  return input;
}

/**
 * The key derivation of RFC 7292 §B.2. `id` is 1 for a key, 2 for an IV and 3 for a MAC key.
 * A password given as bytes is used as it is.
 */
export async function pkcs12Kdf(
  digest: DigestAlgorithm,
  input: {
    readonly password: Password;
    readonly salt: Uint8Array;
    readonly iterations: number | bigint;
    readonly id: 1 | 2 | 3;
    readonly length: number;
  },
  options?: CryptoOptions,
): Promise<Bytes> {
  const iterations = checkIterations(input.iterations, options);
  const length = derivedLength(input.length, undefined);
  const { blockLength } = digest;
  const password =
    typeof input.password === "string" ? bmpPassword(input.password) : input.password;
  const state = concatBytes([
    new Uint8Array(blockLength).fill(input.id),
    repeated(input.salt, blockLength),
    repeated(password, blockLength),
  ]);
  const output = new Uint8Array(length);
  for (let filled = 0; filled < length; filled += digest.length) {
    const block = await iterate(digest, state, iterations);
    output.set(block.subarray(0, length - filled), filled);
    for (let start = blockLength; start < state.length; start += blockLength) {
      for (let i = blockLength - 1, carry = 1; i >= 0; i--, carry >>= 8) {
        carry += state[start + i] + block[i % block.length];
        state[start + i] = carry;
      }
    }
  }
  return output;
}

/** A scheme of RFC 7292 Appendix C. */
export function pkcs12Scheme(
  id: string,
  digest: DigestAlgorithm,
  cipher: CipherAlgorithm,
  keyLength: number,
): PasswordScheme {
  return {
    kind: "password-scheme",
    id,
    name: `PKCS #12 with ${cipher.name} (${keyLength * 8}-bit key)`,
    async decrypt(parameters, password, data, options) {
      const input = { ...SaltAndCount.decode(parameters, decoding(options)), password };
      const key = await pkcs12Kdf(digest, { ...input, id: 1, length: keyLength }, options);
      const iv = await pkcs12Kdf(digest, { ...input, id: 2, length: cipher.blockLength }, options);
      return runDecryption(cipher, key, iv, data, keyLength * 8);
    },
  };
}

/** A PBES1 scheme. RFC 8018 §6.1.2 */
export function pbes1Scheme(
  id: string,
  digest: DigestAlgorithm,
  cipher: CipherAlgorithm,
): PasswordScheme {
  return {
    kind: "password-scheme",
    id,
    name: `PBES1 with ${digest.name} and ${cipher.name}`,
    async decrypt(parameters, password, data, options) {
      const { salt, iterations } = SaltAndCount.decode(parameters, decoding(options));
      const seed = concatBytes([passwordBytes(password), salt]);
      const derived = await iterate(digest, seed, checkIterations(iterations, options));
      return runDecryption(cipher, derived.subarray(0, 8), derived.subarray(8, 16), data, 64);
    },
  };
}
