import {
  desCBC,
  desEDE3CBC,
  idAes128CBC,
  idAes192CBC,
  idAes256CBC,
  rc2CBC,
} from "@rfcwire/oid-registry";
import { type Bytes, named, octetString } from "@rfcwire/schema";
import type { AlgorithmIdentifier } from "../../types/algorithm.js";
import { Rc2CbcParameter } from "../../types/password.js";
import { asBytes, randomBytes } from "../bytes.js";
import { guarded, isPkixError, PkixError, unsupported, weak } from "../errors.js";
import { decoding } from "../sources.js";
import { type CipherAlgorithm, type CryptoOptions, findAlgorithm } from "./algorithms.js";

function aes(id: string, keyLength: number): CipherAlgorithm {
  const run = (usage: "encrypt" | "decrypt") => async (key: Bytes, iv: Bytes, data: Bytes) => {
    const secret = await guarded("unsupported-algorithm", `AES-${keyLength * 8} is missing`, () =>
      crypto.subtle.importKey("raw", key, "AES-CBC", false, [usage]),
    );
    return new Uint8Array(await crypto.subtle[usage]({ name: "AES-CBC", iv }, secret, data));
  };
  const [encrypt, decrypt] = [run("encrypt"), run("decrypt")];
  const name = `AES-${keyLength * 8}-CBC`;
  return { kind: "cipher", id, name, keyLength, blockLength: 16, encrypt, decrypt };
}

const BUILT_IN = [aes(idAes128CBC, 16), aes(idAes192CBC, 24), aes(idAes256CBC, 32)];

const WEAK: ReadonlyMap<string, string> = new Map([
  [desEDE3CBC, "Triple DES"],
  [desCBC, "DES"],
  [rc2CBC, "RC2"],
]);

const Iv = named("IV", octetString());

/**
 * The CBC cipher with this OID: the caller's, or else a built-in one.
 * @throws PkixError `weak-algorithm` or `unsupported-algorithm`
 */
export function cipherAlgorithm(id: string, options?: CryptoOptions): CipherAlgorithm {
  const found =
    findAlgorithm<CipherAlgorithm>("cipher", id, options) ??
    BUILT_IN.find((each) => each.id === id);
  if (found) return found;
  throw WEAK.has(id) ? weak(WEAK.get(id)!) : unsupported(`The cipher ${id}`);
}

function checkKey({ name, keyLength }: CipherAlgorithm, key: Uint8Array): void {
  if (keyLength === undefined ? key.length < 1 || key.length > 128 : key.length !== keyLength) {
    const expected = keyLength ?? "1 to 128";
    throw new PkixError(
      "invalid-key",
      `A key for ${name} has ${expected} bytes, not ${key.length}`,
    );
  }
}

/** Decrypts, after checking the lengths of key, IV and ciphertext. */
export async function runDecryption(
  cipher: CipherAlgorithm,
  key: Bytes,
  iv: Bytes,
  data: Bytes,
  effectiveBits?: number,
): Promise<Bytes> {
  const { name, blockLength } = cipher;
  checkKey(cipher, key);
  if (iv.length !== blockLength) {
    const message = `An IV for ${name} has ${blockLength} bytes, not ${iv.length}`;
    throw new PkixError("invalid-parameters", message);
  }
  if (data.length === 0 || data.length % blockLength !== 0) {
    const message = `A ciphertext of ${data.length} bytes is not one or more blocks of ${name}`;
    throw new PkixError("decryption-failed", message);
  }
  try {
    return await cipher.decrypt(key, iv, data, effectiveBits);
  } catch (error) {
    if (isPkixError(error)) throw error;
    throw new PkixError(
      "decryption-failed",
      "The key or password is wrong, or the data is damaged",
    );
  }
}

/** The effective key bits that an RC2 parameter version stands for. RFC 8018 §B.2.3 */
function rc2Bits(version: number | bigint | undefined): number {
  if (version === undefined) return 32;
  const number = Number(version);
  const bits = number >= 256 ? number : { 160: 40, 120: 64, 58: 128 }[number];
  if (bits !== undefined && bits <= 1024) return bits;
  throw new PkixError("invalid-parameters", `RC2 parameter version ${number} is not defined`);
}

/** The IV in a cipher's parameters, and for RC2 the effective key bits. */
export function cipherParameters(
  { algorithm, parameters }: AlgorithmIdentifier,
  options?: CryptoOptions,
): { iv: Bytes; effectiveBits?: number } {
  if (!parameters) throw new PkixError("invalid-parameters", "The cipher's IV is missing");
  const ber = { ...decoding(options), rules: "ber" } as const;
  if (algorithm !== rc2CBC) return { iv: Iv.decode(parameters, ber) };
  const { iv, rc2ParameterVersion } = Rc2CbcParameter.decode(parameters, ber);
  return { iv, effectiveBits: rc2Bits(rc2ParameterVersion) };
}

/** Decrypts under a CBC cipher, whose IV is in the algorithm's parameters. */
export async function decryptCbc(
  algorithm: AlgorithmIdentifier,
  key: Uint8Array,
  ciphertext: Uint8Array,
  options?: CryptoOptions,
): Promise<Bytes> {
  const cipher = cipherAlgorithm(algorithm.algorithm, options);
  const { iv, effectiveBits } = cipherParameters(algorithm, options);
  return runDecryption(cipher, asBytes(key), iv, asBytes(ciphertext), effectiveBits);
}

/** Encrypts under the CBC cipher with this OID and a fresh IV. */
export async function encryptCbc(
  id: string,
  key: Uint8Array,
  data: Uint8Array,
  options?: CryptoOptions,
): Promise<{ algorithm: AlgorithmIdentifier; ciphertext: Bytes }> {
  const cipher = cipherAlgorithm(id, options);
  if (!cipher.encrypt) {
    throw new PkixError("weak-algorithm", `${cipher.name} is only for reading old data`);
  }
  checkKey(cipher, key);
  const iv = randomBytes(cipher.blockLength);
  const ciphertext = await guarded("invalid-key", `${cipher.name} failed`, () =>
    cipher.encrypt!(asBytes(key), iv, asBytes(data)),
  );
  return { algorithm: { algorithm: id, parameters: Iv.encode(iv) }, ciphertext };
}
