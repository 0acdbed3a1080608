import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { type Bytes, bytesToText, concatBytes, fromHex, textToBytes } from "@rfcwire/schema";
import { RC4, WordArray } from "crypto-es";
import { md4 } from "js-md4";
import { type EncryptionAlgorithm, equalSecrets } from "./crypto/algorithm.js";

const hmacMd5 = (key: Uint8Array, data: Uint8Array) => hmac(md5, key, data) as Bytes;

function rc4(key: Bytes, data: Bytes): Bytes {
  return fromHex(RC4.encrypt(WordArray.create(data), WordArray.create(key)).ciphertext!.toString());
}

/**
 * The "message type" for a key usage, little-endian (RFC 4757 §3). The RFC also turns 9 into 8,
 * which Windows and MIT do not, so that is only tried in decrypting.
 */
function messageType(usage: number): Bytes {
  const type = usage === 3 ? 8 : usage === 23 ? 13 : usage;
  return Uint8Array.of(type, type >>> 8, type >>> 16, type >>> 24);
}

function open(key: Bytes, usage: number, ciphertext: Bytes): Bytes | undefined {
  const usageKey = hmacMd5(key, messageType(usage));
  const mac = ciphertext.subarray(0, 16);
  const plaintext = rc4(hmacMd5(usageKey, mac), ciphertext.subarray(16));
  return equalSecrets(hmacMd5(usageKey, plaintext), mac) ? plaintext : undefined;
}

/**
 * `rc4-hmac` and its checksum `hmac-md5` (RFC 4757), for the `algorithms` option. RFC 8429 deprecates
 * both; they are here for old tickets, and for PA-FOR-USER, which knows no other checksum.
 * Needs the package `crypto-es`.
 */
export const rc4Hmac: EncryptionAlgorithm = {
  etype: 23,
  cksumtype: -138,
  keyLength: 16,
  confounderLength: 8,
  macLength: 16,
  checksumTakesAnyKey: true,
  async stringToKey(password) {
    const text = bytesToText(password);
    const utf16 = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++)
      utf16.setUint16(index * 2, text.charCodeAt(index), true);
    return new Uint8Array(md4.arrayBuffer(utf16.buffer));
  },
  async encrypt(key, usage, plaintext) {
    const usageKey = hmacMd5(key, messageType(usage));
    const mac = hmacMd5(usageKey, plaintext);
    return concatBytes([mac, rc4(hmacMd5(usageKey, mac), plaintext)]);
  },
  async decrypt(key, usage, ciphertext) {
    return open(key, usage, ciphertext) ?? (usage === 9 ? open(key, 8, ciphertext) : undefined);
  },
  async checksum(key, usage, data) {
    return hmacMd5(
      hmacMd5(key, textToBytes("signaturekey\0")),
      md5(concatBytes([messageType(usage), data])),
    );
  },
  async prf(key, input) {
    return hmac(sha1, key, input) as Bytes;
  },
};
