import { type Bytes, concatBytes, type Limits, textToBytes } from "@rfcwire/schema";
import { KerberosError } from "../errors.js";
import { BLOCK, decryptCts, encryptBlocks, encryptCts } from "./aes-cts.js";
import { type EncryptionAlgorithm, equalSecrets } from "./algorithm.js";
import { nFold } from "./n-fold.js";

type Hash = "SHA-1" | "SHA-256" | "SHA-384";

// What a derived key is for. RFC 3961 §5.3
const CHECKSUM = 0x99;
const ENCRYPTION = 0xaa;
const INTEGRITY = 0x55;

const word = (value: number) => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
const label = (usage: number, purpose: number) => Uint8Array.of(...word(usage), purpose);

async function hmac(hash: Hash, key: Bytes, data: Bytes, length: number): Promise<Bytes> {
  const imported = await crypto.subtle.importKey("raw", key, { name: "HMAC", hash }, false, [
    "sign",
  ]);
  return new Uint8Array(await crypto.subtle.sign("HMAC", imported, data)).slice(0, length);
}

/** RFC 3962 §4: four bytes, in which zero stands for 2^32. */
function iterationsOf(params: Bytes | undefined, usual: number, limits: Limits): number {
  if (params && params.length !== 4) {
    throw new KerberosError(
      "invalid-argument",
      `AES string-to-key parameters have 4 bytes, not ${params.length}`,
    );
  }
  const iterations = params ? params.reduce((sum, byte) => sum * 256 + byte, 0) || 2 ** 32 : usual;
  if (iterations > limits.iterations) {
    throw new KerberosError(
      "limit-exceeded",
      `String-to-key asks for ${iterations} iterations; limits.iterations is ${limits.iterations}`,
    );
  }
  return iterations;
}

async function pbkdf2(
  hash: Hash,
  password: Bytes,
  salt: Bytes,
  iterations: number,
  length: number,
): Promise<Bytes> {
  const key = await crypto.subtle.importKey("raw", password, "PBKDF2", false, ["deriveBits"]);
  return new Uint8Array(
    await crypto.subtle.deriveBits({ name: "PBKDF2", hash, salt, iterations }, key, length * 8),
  );
}

/** DK of RFC 3961 §5.1. CBC over zero blocks encrypts each output again, as it asks. */
function deriveKey(key: Bytes, constant: Bytes): Promise<Bytes> {
  const blocks = new Uint8Array(key.length);
  blocks.set(nFold(constant, BLOCK));
  return encryptBlocks(key, blocks);
}

/** RFC 3962, on the simplified profile of RFC 3961 §5.3: the checksum is of the plaintext. */
function aesSha1(etype: number, cksumtype: number, keyLength: number): EncryptionAlgorithm {
  const macLength = 12;
  const mac = async (key: Bytes, usage: number, purpose: number, data: Bytes) =>
    hmac("SHA-1", await deriveKey(key, label(usage, purpose)), data, macLength);
  return {
    etype,
    cksumtype,
    keyLength,
    confounderLength: BLOCK,
    macLength,
    async stringToKey(password, salt, params, limits) {
      const key = await pbkdf2(
        "SHA-1",
        password,
        salt,
        iterationsOf(params, 4096, limits),
        keyLength,
      );
      return deriveKey(key, textToBytes("kerberos"));
    },
    async encrypt(key, usage, plaintext) {
      const body = await encryptCts(await deriveKey(key, label(usage, ENCRYPTION)), plaintext);
      return concatBytes([body, await mac(key, usage, INTEGRITY, plaintext)]);
    },
    async decrypt(key, usage, ciphertext) {
      const plaintext = await decryptCts(
        await deriveKey(key, label(usage, ENCRYPTION)),
        ciphertext.subarray(0, -macLength),
      );
      const expected = await mac(key, usage, INTEGRITY, plaintext);
      return equalSecrets(expected, ciphertext.subarray(-macLength)) ? plaintext : undefined;
    },
    checksum: (key, usage, data) => mac(key, usage, CHECKSUM, data),
    async prf(key, input) {
      const digest = new Uint8Array(await crypto.subtle.digest("SHA-1", input), 0, BLOCK);
      return encryptBlocks(await deriveKey(key, textToBytes("prf")), digest);
    },
  };
}

/** RFC 8009: the checksum is of the ciphertext, after the initial cipher state. */
function aesSha2(
  etype: number,
  name: string,
  keyLength: number,
  hash: Hash,
  macLength: number,
): EncryptionAlgorithm {
  /** KDF-HMAC-SHA2 of RFC 8009 §3. */
  const kdf = (key: Bytes, purpose: Bytes, length: number, context: Bytes = new Uint8Array()) =>
    hmac(
      hash,
      key,
      concatBytes([word(1), purpose, Uint8Array.of(0), context, word(length * 8)]),
      length,
    );
  const cipherKey = (key: Bytes, usage: number) => kdf(key, label(usage, ENCRYPTION), keyLength);
  const mac = async (key: Bytes, usage: number, purpose: number, data: Bytes) =>
    hmac(hash, await kdf(key, label(usage, purpose), macLength), data, macLength);
  const integrity = (key: Bytes, usage: number, body: Bytes) =>
    mac(key, usage, INTEGRITY, concatBytes([new Uint8Array(BLOCK), body]));
  return {
    etype,
    cksumtype: etype,
    keyLength,
    confounderLength: BLOCK,
    macLength,
    async stringToKey(password, salt, params, limits) {
      const salted = concatBytes([textToBytes(`${name}\0`), salt]);
      const key = await pbkdf2(
        hash,
        password,
        salted,
        iterationsOf(params, 32768, limits),
        keyLength,
      );
      return kdf(key, textToBytes("kerberos"), keyLength);
    },
    async encrypt(key, usage, plaintext) {
      const body = await encryptCts(await cipherKey(key, usage), plaintext);
      return concatBytes([body, await integrity(key, usage, body)]);
    },
    async decrypt(key, usage, ciphertext) {
      const body = ciphertext.subarray(0, -macLength);
      if (!equalSecrets(await integrity(key, usage, body), ciphertext.subarray(-macLength)))
        return undefined;
      return decryptCts(await cipherKey(key, usage), body);
    },
    checksum: (key, usage, data) => mac(key, usage, CHECKSUM, data),
    prf: (key, input) => kdf(key, textToBytes("prf"), macLength * 2, input),
  };
}

export const aesAlgorithms: readonly EncryptionAlgorithm[] = [
  aesSha1(17, 15, 16),
  aesSha1(18, 16, 32),
  aesSha2(19, "aes128-cts-hmac-sha256-128", 16, "SHA-256", 16),
  aesSha2(20, "aes256-cts-hmac-sha384-192", 32, "SHA-384", 24),
];
