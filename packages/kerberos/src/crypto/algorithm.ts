import type { Bytes, Limits } from "@rfcwire/schema";

/**
 * An encryption type with its required checksum, as RFC 3961 §3 profiles them. Its functions get
 * keys of `keyLength` bytes and ciphertexts that are long enough, and start from the initial
 * cipher state.
 */
export interface EncryptionAlgorithm {
  readonly etype: number;
  readonly cksumtype: number;
  readonly keyLength: number;
  /** The random bytes that go before the plaintext. */
  readonly confounderLength: number;
  /** The bytes that encryption adds besides. */
  readonly macLength: number;
  /** Whether its checksum is defined for the keys of other types too. */
  readonly checksumTakesAnyKey?: boolean;
  stringToKey(
    password: Bytes,
    salt: Bytes,
    params: Bytes | undefined,
    limits: Limits,
  ): Promise<Bytes>;
  /** `plaintext` starts with the confounder. */
  encrypt(key: Bytes, usage: number, plaintext: Bytes): Promise<Bytes>;
  /** The confounder and the plaintext, or `undefined` if the integrity check fails. */
  decrypt(key: Bytes, usage: number, ciphertext: Bytes): Promise<Bytes | undefined>;
  checksum(key: Bytes, usage: number, data: Bytes): Promise<Bytes>;
  prf(key: Bytes, input: Bytes): Promise<Bytes>;
}

/** Compares in a time that does not depend on where the bytes differ. */
export function equalSecrets(a: Uint8Array, b: Uint8Array): boolean {
  let difference = a.length ^ b.length;
  for (let index = 0; index < a.length; index++) difference |= a[index] ^ b[index];
  return difference === 0;
}
