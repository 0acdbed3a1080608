import { idAlgCMS3DESwrap } from "@rfcwire/oid-registry";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { type CipherGCMTypes, createCipheriv, createDecipheriv } from "node:crypto";
import type { ContentCipher } from "../operations/enveloping/ciphers.js";
import type { KeyWrap } from "../operations/enveloping/keys.js";
import type { Decrypting, Encrypting } from "../operations/streaming.js";
import { asBytes, EMPTY } from "../operations/values.js";

const CIPHERS = /^(AES-(128|192|256)-(GCM|CBC)|DES-EDE3-CBC|DES-CBC)$/;
const ZEROS_BYTES = 0x10000;

export function createEncrypting(
  { name, iv, tagLength }: ContentCipher,
  key: Bytes,
  aad: Bytes,
): Encrypting {
  const gcm =
    tagLength > 0
      ? createCipheriv(name as CipherGCMTypes, key, iv, { authTagLength: tagLength }).setAAD(aad)
      : undefined;
  const cipher = gcm ?? createCipheriv(name, key, iv);
  return {
    update: (chunk) => asBytes(cipher.update(chunk)),
    final: () => ({ last: asBytes(cipher.final()), tag: gcm ? asBytes(gcm.getAuthTag()) : EMPTY }),
  };
}

/**
 * The tag that the ciphertext would have without `aad`. CMS sends that data last, and OpenSSL wants
 * it first. GHASH is linear, so the data changes the tag by an amount that depends on the length of
 * the ciphertext but not on its bytes; two encryptions of zeros, which go nowhere, measure it.
 */
function tagWithout(
  aad: Bytes,
  tag: Bytes,
  cipher: ContentCipher,
  key: Bytes,
  length: number,
): Bytes {
  const zeros = new Uint8Array(Math.min(length, ZEROS_BYTES));
  const [first, second] = [aad, EMPTY].map((data) => {
    const gcm = createCipheriv(cipher.name as CipherGCMTypes, key, cipher.iv).setAAD(data);
    for (let left = length; left > 0; left -= zeros.length) gcm.update(zeros.subarray(0, left));
    gcm.final();
    return gcm.getAuthTag();
  });
  return tag.map((byte, index) => byte ^ first[index] ^ second[index]);
}

export function createDecrypting(
  cipher: ContentCipher,
  key: Bytes,
  { padding } = { padding: true },
): Decrypting | undefined {
  const { name, iv, tagLength } = cipher;
  if (!CIPHERS.test(name)) return undefined;
  const gcm =
    tagLength > 0
      ? createDecipheriv(name as CipherGCMTypes, key, iv, { authTagLength: tagLength })
      : undefined;
  // OpenSSL 3 keeps DES out of its default provider, but Triple DES under one key is the same.
  const cbc = () =>
    name === "DES-CBC"
      ? createDecipheriv("des-ede3-cbc", concatBytes([key, key, key]), iv)
      : createDecipheriv(name, key, iv);
  const decipher = gcm ?? cbc().setAutoPadding(padding);
  let length = 0;
  return {
    update(chunk) {
      length += chunk.length;
      return asBytes(decipher.update(chunk));
    },
    final(tag, aad) {
      gcm?.setAuthTag(aad.length > 0 ? tagWithout(aad, tag, cipher, key, length) : tag);
      return asBytes(decipher.final());
    },
  };
}

/** RFC 3370 §4.3.1. OpenSSL uses it for an EC recipient whenever the content is under Triple DES. */
export const tripleDesWrap: KeyWrap = {
  kind: "key-wrap",
  id: idAlgCMS3DESwrap,
  name: "Triple DES key wrap",
  keyLength: 24,
  unwrap: (kek, wrapped) => asBytes(createDecipheriv("des3-wrap", kek, EMPTY).update(wrapped)),
};
