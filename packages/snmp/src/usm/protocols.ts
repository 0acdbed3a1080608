import type { Bytes } from "@rfcwire/schema";

type Awaitable<T> = T | Promise<T>;

/** A hash function and its truncated HMAC. RFC 3414 §6 and §7, RFC 7860 §4 */
export interface AuthProtocol {
  /** As Net-SNMP spells it, such as `SHA-256`. */
  readonly name: string;
  /** The length of a digest, and so of a key. */
  readonly keyLength: number;
  /** How much of the HMAC a message carries. */
  readonly macLength: number;
  digest(data: Bytes): Awaitable<Bytes>;
  hmac(key: Bytes, data: Bytes): Awaitable<Bytes>;
}

/** What a cipher makes its IV from. */
export interface PrivParameters {
  readonly engineBoots: number;
  readonly engineTime: number;
  /** The 8 octets of `msgPrivacyParameters`. */
  readonly salt: Bytes;
}

/** A cipher for the scoped PDU. RFC 3414 §8, RFC 3826 §3 */
export interface PrivProtocol {
  /** As Net-SNMP spells it, such as `AES-256`. */
  readonly name: string;
  readonly keyLength: number;
  /** How a localized key that is shorter than `keyLength` is made longer. */
  readonly keyExtension?: "blumenthal" | "reeder";
  /** The length of a ciphertext is a multiple of this. */
  readonly blockLength: number;
  /** Whether the salt starts with the engine's boot count, as that of DES does. */
  readonly bootsInSalt?: boolean;
  encrypt(key: Bytes, parameters: PrivParameters, plaintext: Bytes): Awaitable<Bytes>;
  decrypt(key: Bytes, parameters: PrivParameters, ciphertext: Bytes): Awaitable<Bytes>;
}

function webCrypto(name: string, hash: string, keyLength: number, macLength: number): AuthProtocol {
  return {
    name,
    keyLength,
    macLength,
    digest: async (data) => new Uint8Array(await crypto.subtle.digest(hash, data)),
    async hmac(bytes, data) {
      const key = await crypto.subtle.importKey("raw", bytes, { name: "HMAC", hash }, false, [
        "sign",
      ]);
      return new Uint8Array(await crypto.subtle.sign("HMAC", key, data));
    },
  };
}

/** HMAC-SHA-96. RFC 3414 §7 */
export const sha1 = webCrypto("SHA", "SHA-1", 20, 12);
/** usmHMAC192SHA256AuthProtocol. RFC 7860 §4.2 */
export const sha256 = webCrypto("SHA-256", "SHA-256", 32, 24);
/** usmHMAC256SHA384AuthProtocol. RFC 7860 §4.2 */
export const sha384 = webCrypto("SHA-384", "SHA-384", 48, 32);
/** usmHMAC384SHA512AuthProtocol. RFC 7860 §4.2 */
export const sha512 = webCrypto("SHA-512", "SHA-512", 64, 48);
