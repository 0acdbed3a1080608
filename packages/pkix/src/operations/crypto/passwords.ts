import {
  hMACSHA1,
  idAes256CBC,
  idHmacWithSHA1,
  idHmacWithSHA224,
  idHmacWithSHA256,
  idHmacWithSHA384,
  idHmacWithSHA512,
  idHmacWithSHA512_224,
  idHmacWithSHA512_256,
  idPBES2,
  idPBKDF2,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha512,
  idSha512_224,
  idSha512_256,
} from "@rfcwire/oid-registry";
import { type Bytes, resolveLimits, textToBytes } from "@rfcwire/schema";
import type { AlgorithmIdentifier } from "../../types/algorithm.js";
import { Pbes2Params, Pbkdf2Params } from "../../types/password.js";
import { asBytes, derNull, randomBytes, STRICT } from "../bytes.js";
import { guarded, PkixError, unsupported, weak } from "../errors.js";
import { decoding } from "../sources.js";
import {
  type Awaitable,
  type CryptoOptions,
  findAlgorithm,
  type Password,
  type PasswordKdf,
  type PasswordScheme,
} from "./algorithms.js";
import { cipherAlgorithm, cipherParameters, encryptCbc, runDecryption } from "./ciphers.js";
import { digestAlgorithm, digestId, sha1 } from "./digests.js";

/** The hash function under each pseudorandom function of PBKDF2. RFC 8018 §B.1 */
const PRF_DIGESTS: ReadonlyMap<string, string> = new Map([
  [idHmacWithSHA1, idSha1],
  [hMACSHA1, idSha1],
  [idHmacWithSHA224, idSha224],
  [idHmacWithSHA256, idSha256],
  [idHmacWithSHA384, idSha384],
  [idHmacWithSHA512, idSha512],
  [idHmacWithSHA512_224, idSha512_224],
  [idHmacWithSHA512_256, idSha512_256],
]);

/** Longer than the key of any cipher or MAC. Each further block would repeat all the iterations. */
const MAX_KEY_BYTES = 128;

/** The arcs of PBES1 and of the PKCS #12 schemes. */
const OLD_SCHEMES = /^1\.2\.840\.113549\.1\.(5\.(1|3|4|6|10|11)|12\.1\.[1-6])$/;

export function passwordBytes(password: Password): Bytes {
  return typeof password === "string" ? textToBytes(password) : asBytes(password);
}

export function checkIterations(count: number | bigint, options?: CryptoOptions): number {
  if (!(count >= 1) || (typeof count === "number" && !Number.isInteger(count))) {
    throw new PkixError("invalid-parameters", `${count} is not a number of iterations`);
  }
  const { iterations } = resolveLimits(options?.limits);
  if (count > iterations) {
    const message = `${count} iterations are more than limits.iterations (${iterations})`;
    throw new PkixError("limit-exceeded", message);
  }
  return Number(count);
}

/** The length of the key to derive, from what the cipher needs and what the parameters state. */
export function derivedLength(needed: number | undefined, stated: number | undefined): number {
  const length = needed ?? stated;
  if (length === undefined || !(length >= 1 && length <= MAX_KEY_BYTES)) {
    const message = `A derived key has 1 to ${MAX_KEY_BYTES} bytes; here it is ${length ?? "not stated"}`;
    throw new PkixError("invalid-parameters", message);
  }
  if (stated !== undefined && stated !== length) {
    const message = `The parameters state a key of ${stated} bytes, but ${length} are needed`;
    throw new PkixError("invalid-parameters", message);
  }
  return length;
}

function parametersOf({ algorithm, parameters }: AlgorithmIdentifier): Bytes {
  if (parameters) return parameters;
  throw new PkixError("invalid-parameters", `The parameters of ${algorithm} are missing`);
}

/** The identifier of PBKDF2 with a fresh salt; by default 600,000 iterations of HMAC-SHA-256. */
export function createPbkdf2(
  options: { iterations?: number; hash?: string; keyLength?: number } = {},
): AlgorithmIdentifier {
  const { iterations = 600_000, hash = "SHA-256", keyLength } = options;
  const prf = [...PRF_DIGESTS].find(([, digest]) => digest === digestId(hash))?.[0];
  if (!prf) throw unsupported(`PBKDF2 with ${hash}`);
  const parameters = Pbkdf2Params.encode(
    {
      salt: { kind: "specified", value: randomBytes(16) },
      iterationCount: iterations,
      keyLength,
      prf: { algorithm: prf, parameters: derNull() },
    },
    STRICT,
  );
  return { algorithm: idPBKDF2, parameters };
}

/**
 * Derives a key by PBKDF2 (RFC 8018 §5.2) or by a function that was passed in. Without a
 * `keyLength`, the parameters must state one.
 */
export async function deriveKey(
  kdf: AlgorithmIdentifier,
  password: Password,
  keyLength: number | undefined,
  options?: CryptoOptions,
): Promise<Bytes> {
  const secret = passwordBytes(password);
  const run = (call: () => Awaitable<Bytes>) =>
    guarded("invalid-parameters", "The key derivation failed", call);
  if (kdf.algorithm !== idPBKDF2) {
    const given = findAlgorithm<PasswordKdf>("password-kdf", kdf.algorithm, options);
    if (!given) throw unsupported(`The key derivation ${kdf.algorithm}`);
    return run(() => given.derive(parametersOf(kdf), secret, keyLength, options));
  }
  const parameters = Pbkdf2Params.decode(parametersOf(kdf), { ...decoding(options), rules: "ber" });
  const { salt, prf } = parameters;
  if (salt.kind !== "specified") throw unsupported("A PBKDF2 salt from another source");
  const id = PRF_DIGESTS.get(prf.algorithm);
  // Collisions do no harm to HMAC, so SHA-1 needs no request here.
  const digest = id === idSha1 ? sha1 : id ? digestAlgorithm(id, options) : undefined;
  if (!digest?.pbkdf2) throw unsupported(`PBKDF2 with ${prf.algorithm}`);
  const iterations = checkIterations(parameters.iterationCount, options);
  const length = derivedLength(keyLength, parameters.keyLength);
  return run(() => digest.pbkdf2!(secret, salt.value, iterations, length));
}

/** Encrypts by PBES2 with PBKDF2, HMAC-SHA-256 and AES-256-CBC. RFC 8018 §6.2.1 */
export async function encryptWithPassword(
  data: Uint8Array,
  password: Password,
  options?: CryptoOptions & { readonly iterations?: number },
): Promise<{ algorithm: AlgorithmIdentifier; ciphertext: Bytes }> {
  const keyDerivationFunc = createPbkdf2({ iterations: options?.iterations });
  const key = await deriveKey(keyDerivationFunc, password, 32, options);
  const { algorithm, ciphertext } = await encryptCbc(idAes256CBC, key, data, options);
  const parameters = Pbes2Params.encode({ keyDerivationFunc, encryptionScheme: algorithm }, STRICT);
  return { algorithm: { algorithm: idPBES2, parameters }, ciphertext };
}

/** Decrypts by PBES2 (RFC 8018 §6.2.2), or by an older scheme that was passed in. */
export async function decryptWithPassword(
  algorithm: AlgorithmIdentifier,
  ciphertext: Uint8Array,
  password: Password,
  options?: CryptoOptions,
): Promise<Bytes> {
  const id = algorithm.algorithm;
  if (id !== idPBES2) {
    const scheme = findAlgorithm<PasswordScheme>("password-scheme", id, options);
    const what = `The password scheme ${id}`;
    if (!scheme) throw OLD_SCHEMES.test(id) ? weak(what) : unsupported(what);
    return scheme.decrypt(parametersOf(algorithm), password, asBytes(ciphertext), options);
  }
  const { keyDerivationFunc, encryptionScheme } = Pbes2Params.decode(parametersOf(algorithm), {
    ...decoding(options),
    rules: "ber",
  });
  const cipher = cipherAlgorithm(encryptionScheme.algorithm, options);
  const { iv, effectiveBits } = cipherParameters(encryptionScheme, options);
  const key = await deriveKey(keyDerivationFunc, password, cipher.keyLength, options);
  return runDecryption(cipher, key, iv, asBytes(ciphertext), effectiveBits);
}
