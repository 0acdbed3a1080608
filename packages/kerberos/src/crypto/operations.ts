// The operations of RFC 3961, for whichever algorithm a key's type names.
import { type Bytes, concatBytes, type Options, resolveLimits, textToBytes } from "@rfcwire/schema";
import { KerberosError } from "../errors.js";
import { checksumTypes, encryptionTypes } from "../numbers.js";
import type { Principal } from "../principal.js";
import type { Checksum, EncryptedData, EncryptionKey } from "../types/basic.js";
import { aesAlgorithms } from "./aes.js";
import { type EncryptionAlgorithm, equalSecrets } from "./algorithm.js";

export interface CryptoOptions extends Options {
  /** More algorithms than the four AES ones, such as `rc4Hmac` from `@rfcwire/kerberos/rc4`. */
  readonly algorithms?: readonly EncryptionAlgorithm[];
}

/** A key, whose bytes may be any `Uint8Array`. */
export interface KeyInput {
  readonly keytype: number;
  readonly keyvalue: Uint8Array;
}

type Member = "etype" | "cksumtype";

/** Such as `etype 23 (rc4-hmac)`. */
export function describe(member: Member, number: number): string {
  const names = Object.entries(member === "etype" ? encryptionTypes : checksumTypes);
  const name = names.find((entry) => entry[1] === number)?.[0];
  return `${member} ${number}${name ? ` (${name})` : ""}`;
}

export function algorithmFor(
  member: Member,
  number: number,
  options?: CryptoOptions,
): EncryptionAlgorithm {
  const found = [...(options?.algorithms ?? []), ...aesAlgorithms].find(
    (algorithm) => algorithm[member] === number,
  );
  if (found) return found;
  const isRc4 =
    number === (member === "etype" ? encryptionTypes["rc4-hmac"] : checksumTypes["hmac-md5"]);
  const hint = isRc4 ? ": pass rc4Hmac, from @rfcwire/kerberos/rc4, in the algorithms option" : "";
  throw new KerberosError(
    "unsupported-algorithm",
    `No algorithm for ${describe(member, number)}${hint}`,
  );
}

/** A copy, so that neither shared memory nor a later change reaches the provider. */
function bytesOf(value: string | Uint8Array, name: string): Bytes {
  if (typeof value === "string") return textToBytes(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value);
  throw new KerberosError("invalid-argument", `The ${name} is neither bytes nor text`);
}

function keyBytes({ keytype, keyvalue }: KeyInput, { keyLength }: EncryptionAlgorithm): Bytes {
  if (ArrayBuffer.isView(keyvalue) && keyvalue.length === keyLength)
    return new Uint8Array(keyvalue);
  throw new KerberosError(
    "invalid-key",
    `A key of ${describe("etype", keytype)} has ${keyLength} bytes, not ${keyvalue?.length}`,
  );
}

function checkUsage(usage: number): number {
  if (usage === usage >>> 0) return usage;
  throw new KerberosError("invalid-argument", `${usage} is not a key usage number`);
}

async function provided<T>(operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (cause) {
    if ((cause as Error | undefined)?.name === "KerberosError") throw cause;
    throw new KerberosError("provider-failed", `The cryptographic provider failed: ${cause}`, {
      cause,
    });
  }
}

/** The salt of a principal's keys, unless the KDC names another: the realm, then each component. RFC 4120 §4 */
export function defaultSalt({ name, realm }: Principal): string {
  return realm + name.nameString.join("");
}

/**
 * The long-term key for a password. `params` is the `s2kparams` of ETYPE-INFO2.
 * @throws KerberosError
 */
export async function stringToKey(
  etype: number,
  password: string | Uint8Array,
  salt: string | Uint8Array,
  options?: CryptoOptions & { readonly params?: Uint8Array },
): Promise<EncryptionKey> {
  const algorithm = algorithmFor("etype", etype, options);
  const params = options?.params && bytesOf(options.params, "params option");
  const limits = resolveLimits(options?.limits);
  const keyvalue = await provided(() =>
    algorithm.stringToKey(bytesOf(password, "password"), bytesOf(salt, "salt"), params, limits),
  );
  return { keytype: etype, keyvalue };
}

/**
 * A new key, for a subkey or a keytab.
 * @throws KerberosError
 */
export function randomKey(etype: number, options?: CryptoOptions): EncryptionKey {
  const { keyLength } = algorithmFor("etype", etype, options);
  return { keytype: etype, keyvalue: crypto.getRandomValues(new Uint8Array(keyLength)) };
}

/**
 * Encrypts for one of the `keyUsages`. Give `kvno` with a long-term key.
 * @throws KerberosError
 */
export async function encrypt(
  key: KeyInput,
  usage: number,
  plaintext: Uint8Array,
  options?: CryptoOptions & { readonly kvno?: number },
): Promise<EncryptedData> {
  const algorithm = algorithmFor("etype", key.keytype, options);
  const cipher = await provided(() => {
    const confounder = crypto.getRandomValues(new Uint8Array(algorithm.confounderLength));
    return algorithm.encrypt(
      keyBytes(key, algorithm),
      checkUsage(usage),
      concatBytes([confounder, bytesOf(plaintext, "plaintext")]),
    );
  });
  return { etype: key.keytype, ...(options?.kvno !== undefined && { kvno: options.kvno }), cipher };
}

type Ciphertext = { readonly etype: number; readonly cipher: Uint8Array };

/** As `decrypt`, but a wrong key gives `undefined`. */
export async function tryDecrypt(
  key: KeyInput,
  usage: number,
  { etype, cipher }: Ciphertext,
  options?: CryptoOptions,
): Promise<Bytes | undefined> {
  const algorithm = algorithmFor("etype", etype, options);
  if (key.keytype !== etype) {
    throw new KerberosError(
      "invalid-key",
      `The data is under ${describe("etype", etype)}, and the key is of ${describe("etype", key.keytype)}`,
    );
  }
  const ciphertext = bytesOf(cipher, "ciphertext");
  const least = algorithm.confounderLength + algorithm.macLength;
  if (ciphertext.length < least) {
    throw new KerberosError(
      "short-ciphertext",
      `A ciphertext of ${describe("etype", etype)} has at least ${least} bytes, not ${ciphertext.length}`,
    );
  }
  const plaintext = await provided(() =>
    algorithm.decrypt(keyBytes(key, algorithm), checkUsage(usage), ciphertext),
  );
  return plaintext?.slice(algorithm.confounderLength);
}

/**
 * Decrypts, and checks that nothing was changed.
 * @throws KerberosError
 */
export async function decrypt(
  key: KeyInput,
  usage: number,
  data: Ciphertext,
  options?: CryptoOptions,
): Promise<Bytes> {
  const plaintext = await tryDecrypt(key, usage, data, options);
  if (plaintext) return plaintext;
  throw new KerberosError(
    "integrity-failed",
    "Decryption failed: the key or its usage is wrong, or the data was changed",
  );
}

/**
 * A keyed checksum: of the type that goes with the key, unless `cksumtype` names another.
 * @throws KerberosError
 */
export async function checksum(
  key: KeyInput,
  usage: number,
  data: Uint8Array,
  options?: CryptoOptions & { readonly cksumtype?: number },
): Promise<Checksum> {
  const own = algorithmFor("etype", key.keytype, options);
  const algorithm = algorithmFor("cksumtype", options?.cksumtype ?? own.cksumtype, options);
  const { cksumtype } = algorithm;
  if (cksumtype !== own.cksumtype && !algorithm.checksumTakesAnyKey) {
    throw new KerberosError(
      "invalid-key",
      `A key of ${describe("etype", key.keytype)} does not make ${describe("cksumtype", cksumtype)}`,
    );
  }
  return {
    cksumtype,
    checksum: await provided(() =>
      algorithm.checksum(keyBytes(key, own), checkUsage(usage), bytesOf(data, "data")),
    ),
  };
}

/**
 * Resolves if a keyed checksum holds, and rejects otherwise. Unkeyed types are never accepted.
 * @throws KerberosError
 */
export async function verifyChecksum(
  key: KeyInput,
  usage: number,
  data: Uint8Array,
  received: { readonly cksumtype: number; readonly checksum: Uint8Array },
  options?: CryptoOptions,
): Promise<void> {
  const expected = await checksum(key, usage, data, { ...options, cksumtype: received.cksumtype });
  if (!equalSecrets(expected.checksum, received.checksum)) {
    throw new KerberosError(
      "integrity-failed",
      "The checksum does not hold: the key or its usage is wrong, or the data was changed",
    );
  }
}

/**
 * The pseudo-random function of a key's type. RFC 3961 §3
 * @throws KerberosError
 */
export async function prf(
  key: KeyInput,
  input: string | Uint8Array,
  options?: CryptoOptions,
): Promise<Bytes> {
  const algorithm = algorithmFor("etype", key.keytype, options);
  return provided(() => algorithm.prf(keyBytes(key, algorithm), bytesOf(input, "input")));
}

/**
 * KRB-FX-CF2, which FAST makes its keys with. The result has the type of `first`. RFC 6113 §5.1
 * @throws KerberosError
 */
export async function combineKeys(
  first: KeyInput,
  second: KeyInput,
  firstPepper: string | Uint8Array,
  secondPepper: string | Uint8Array,
  options?: CryptoOptions,
): Promise<EncryptionKey> {
  const { keyLength } = algorithmFor("etype", first.keytype, options);
  const keyvalue = new Uint8Array(keyLength);
  for (const [key, pepper] of [
    [first, firstPepper],
    [second, secondPepper],
  ] as const) {
    for (let counter = 1, at = 0; at < keyLength; counter++) {
      const block = await prf(
        key,
        concatBytes([Uint8Array.of(counter), bytesOf(pepper, "pepper")]),
        options,
      );
      for (const byte of block.subarray(0, keyLength - at)) keyvalue[at++] ^= byte;
    }
  }
  return { keytype: first.keytype, keyvalue };
}
