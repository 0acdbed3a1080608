// The protocols of the user-based security model that WebCrypto lacks.
import { createCipheriv, createDecipheriv, createHash, createHmac } from "node:crypto";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import type { AuthProtocol, PrivParameters, PrivProtocol } from "./usm/protocols.js";

function authProtocol(
  name: string,
  hash: string,
  keyLength: number,
  macLength: number,
): AuthProtocol {
  return {
    name,
    keyLength,
    macLength,
    digest: (data) => new Uint8Array(createHash(hash).update(data).digest()),
    hmac: (key, data) => new Uint8Array(createHmac(hash, key).update(data).digest()),
  };
}

/** `encrypt` and `decrypt` from an OpenSSL cipher, and the key and IV that it takes. */
function cipher(
  algorithm: string,
  prepare: (key: Bytes, parameters: PrivParameters) => [key: Bytes, iv: Bytes],
): Pick<PrivProtocol, "encrypt" | "decrypt"> {
  const direction =
    (create: typeof createCipheriv | typeof createDecipheriv) =>
    (key: Bytes, parameters: PrivParameters, data: Bytes) => {
      const state = create(algorithm, ...prepare(key, parameters));
      state.setAutoPadding(false);
      return concatBytes([state.update(data), state.final()]);
    };
  return { encrypt: direction(createCipheriv), decrypt: direction(createDecipheriv) };
}

function aes(
  name: string,
  keyLength: number,
  keyExtension?: PrivProtocol["keyExtension"],
): PrivProtocol {
  return {
    name,
    keyLength,
    keyExtension,
    blockLength: 1,
    ...cipher(`aes-${keyLength * 8}-cfb`, (key, { engineBoots, engineTime, salt }) => {
      const iv = new Uint8Array(16);
      const view = new DataView(iv.buffer);
      view.setUint32(0, engineBoots);
      view.setUint32(4, engineTime);
      iv.set(salt, 8);
      return [key, iv];
    }),
  };
}

/** HMAC-MD5-96. It is weak: use it only for devices that have nothing else. RFC 3414 §6 */
export const md5 = authProtocol("MD5", "md5", 16, 12);
/** usmHMAC128SHA224AuthProtocol. RFC 7860 §4.2 */
export const sha224 = authProtocol("SHA-224", "sha224", 28, 16);

/** AES-128 in CFB mode. RFC 3826 §3 */
export const aes128 = aes("AES", 16);
/** AES-192 with the key extension of draft-blumenthal-aes-usm, which is Net-SNMP's default. */
export const aes192 = aes("AES-192", 24, "blumenthal");
/** AES-256 with the key extension of draft-blumenthal-aes-usm, which is Net-SNMP's default. */
export const aes256 = aes("AES-256", 32, "blumenthal");
/** AES-192 with the key extension of draft-reeder-snmpv3-usm-3desede, as on Cisco's devices. */
export const aes192Reeder = aes("AES-192-C", 24, "reeder");
/** AES-256 with the key extension of draft-reeder-snmpv3-usm-3desede, as on Cisco's devices. */
export const aes256Reeder = aes("AES-256-C", 32, "reeder");

/** DES in CBC mode. It is weak: use it only for devices that have nothing else. RFC 3414 §8 */
export const des: PrivProtocol = {
  name: "DES",
  keyLength: 16,
  blockLength: 8,
  bootsInSalt: true,
  // OpenSSL 3 hides DES in its legacy provider, but triple DES with one key is the same cipher.
  ...cipher("des-ede3-cbc", (key, { salt }) => {
    const single = key.subarray(0, 8);
    return [concatBytes([single, single, single]), salt.map((byte, at) => byte ^ key[8 + at])];
  }),
};
