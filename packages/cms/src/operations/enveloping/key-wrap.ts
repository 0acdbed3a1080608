// Wrapping the content key, and deriving the key that wraps it. RFC 3565 §2.3.2
import {
  desEde3Cbc,
  idAes128Wrap,
  idAes192Wrap,
  idAes256Wrap,
  idAlgCMS3DESwrap,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier, type CryptoOptions } from "@rfcwire/pkix";
import { cipherAlgorithm, type DigestAlgorithm, findAlgorithm } from "@rfcwire/pkix/crypto";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { CmsError, decryptionFailed, guarded, isCmsError, unsupported } from "../errors.js";
import { uint32 } from "../values.js";
import type { KeyWrap } from "./keys.js";

const AES_WRAPS: ReadonlyMap<number, string> = new Map([
  [16, idAes128Wrap],
  [24, idAes192Wrap],
  [32, idAes256Wrap],
]);

// WebCrypto wraps only CryptoKeys, and an HMAC key may have any length.
const CARRIER = { name: "HMAC", hash: "SHA-256" };

function importKek(kek: Bytes, usage: "wrapKey" | "unwrapKey"): Promise<CryptoKey> {
  const message = `This platform lacks AES-${kek.length * 8} key wrap`;
  return guarded("unsupported-algorithm", message, () =>
    crypto.subtle.importKey("raw", kek, "AES-KW", false, [usage]),
  );
}

/** AES key wrap for a key of this length. Its parameters are absent, never NULL. */
export function aesWrapFor(kekLength: number): AlgorithmIdentifier {
  const algorithm = AES_WRAPS.get(kekLength);
  if (!algorithm)
    throw new CmsError(
      "invalid-key",
      `A key-encryption key has 16, 24 or 32 bytes, not ${kekLength}`,
    );
  return { algorithm };
}

export async function wrapKey(kek: Bytes, contentKey: Bytes): Promise<Bytes> {
  const carrier = await crypto.subtle.importKey("raw", contentKey, CARRIER, true, ["sign"]);
  return new Uint8Array(
    await crypto.subtle.wrapKey("raw", carrier, await importKek(kek, "wrapKey"), "AES-KW"),
  );
}

async function aesUnwrap(kek: Bytes, wrapped: Bytes): Promise<Bytes> {
  const carrier = await crypto.subtle.unwrapKey(
    "raw",
    wrapped,
    await importKek(kek, "unwrapKey"),
    "AES-KW",
    CARRIER,
    true,
    ["sign"],
  );
  return new Uint8Array(await crypto.subtle.exportKey("raw", carrier));
}

/** The key wrap that a message names. Its `unwrap` throws one error, whatever went wrong. */
export function keyWrapOf(
  { algorithm }: AlgorithmIdentifier,
  options: CryptoOptions,
): Pick<KeyWrap, "keyLength" | "unwrap"> {
  // Triple DES key wrap is allowed along with the cipher.
  if (algorithm === idAlgCMS3DESwrap) cipherAlgorithm(desEde3Cbc, options);
  const given = findAlgorithm<KeyWrap>("key-wrap", algorithm, options);
  const keyLength = given?.keyLength ?? [...AES_WRAPS].find((each) => each[1] === algorithm)?.[0];
  if (!keyLength) throw unsupported(`The key wrap ${algorithm}`);
  return {
    keyLength,
    async unwrap(kek, wrapped) {
      if (kek.length !== keyLength || wrapped.length < 24 || wrapped.length % 8 !== 0)
        throw decryptionFailed();
      try {
        return await (given ? given.unwrap(kek, wrapped) : aesUnwrap(kek, wrapped));
      } catch (error) {
        throw isCmsError(error) ? error : decryptionFailed();
      }
    },
  };
}

/** RFC 5869 */
export async function hkdf(
  hash: string,
  secret: Bytes,
  salt: Bytes,
  info: Bytes,
  length: number,
): Promise<Bytes> {
  return guarded("invalid-parameters", "The key derivation failed", async () => {
    const key = await crypto.subtle.importKey("raw", secret, "HKDF", false, ["deriveBits"]);
    return new Uint8Array(
      await crypto.subtle.deriveBits({ name: "HKDF", hash, salt, info }, key, length * 8),
    );
  });
}

/** The KDF of ANSI X9.63. RFC 8418 §2.1 */
export async function x963Kdf(
  hash: DigestAlgorithm,
  secret: Bytes,
  info: Bytes,
  length: number,
): Promise<Bytes> {
  const blocks: Bytes[] = [];
  while (blocks.length * hash.length < length)
    blocks.push(await hash.digest(concatBytes([secret, uint32(blocks.length + 1), info])));
  return concatBytes(blocks).subarray(0, length);
}
