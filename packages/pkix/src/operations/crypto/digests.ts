import {
  idMd5,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha3_224,
  idSha3_256,
  idSha3_384,
  idSha3_512,
  idSha512,
  idSha512_224,
  idSha512_256,
  sm3 as idSm3,
} from "@rfcwire/oid-registry";
import type { Bytes } from "@rfcwire/schema";
import { asBytes } from "../bytes.js";
import { unsupported, weak } from "../errors.js";
import { algorithmsOf, type CryptoOptions, type DigestAlgorithm } from "./algorithms.js";

function webDigest(id: string, name: string, length: number, blockLength: number): DigestAlgorithm {
  return {
    kind: "digest",
    id,
    name,
    length,
    blockLength,
    digest: async (data) => new Uint8Array(await crypto.subtle.digest(name, asBytes(data))),
    async hmac(key, data) {
      // WebCrypto refuses the empty key, which HMAC pads to the same block as a zero byte.
      const raw = key.length > 0 ? asBytes(key) : new Uint8Array(1);
      const algorithm = { name: "HMAC", hash: name };
      const secret = await crypto.subtle.importKey("raw", raw, algorithm, false, ["sign"]);
      return new Uint8Array(await crypto.subtle.sign("HMAC", secret, asBytes(data)));
    },
    async pbkdf2(password, salt, iterations, bytes) {
      const secret = await crypto.subtle.importKey("raw", password, "PBKDF2", false, [
        "deriveBits",
      ]);
      const algorithm = { name: "PBKDF2", hash: name, salt, iterations };
      return new Uint8Array(await crypto.subtle.deriveBits(algorithm, secret, bytes * 8));
    },
  };
}

/** Pass this in `algorithms` to accept SHA-1, in signatures too. */
export const sha1: DigestAlgorithm = { ...webDigest(idSha1, "SHA-1", 20, 64), weak: true };

export const sha256: DigestAlgorithm = webDigest(idSha256, "SHA-256", 32, 64);

const BUILT_IN = [
  sha256,
  webDigest(idSha384, "SHA-384", 48, 128),
  webDigest(idSha512, "SHA-512", 64, 128),
];

const NAMES: ReadonlyMap<string, string> = new Map([
  [idMd5, "MD5"],
  [idSha1, "SHA-1"],
  [idSha224, "SHA-224"],
  [idSha256, "SHA-256"],
  [idSha384, "SHA-384"],
  [idSha512, "SHA-512"],
  [idSha512_224, "SHA-512/224"],
  [idSha512_256, "SHA-512/256"],
  [idSha3_224, "SHA3-224"],
  [idSha3_256, "SHA3-256"],
  [idSha3_384, "SHA3-384"],
  [idSha3_512, "SHA3-512"],
  [idSm3, "SM3"],
]);

export const digestName = (id: string): string => NAMES.get(id) ?? id;

export const isWeakDigest = (id: string): boolean => id === idSha1 || id === idMd5;

/** WebCrypto's name for a hash function that it has. */
export function webDigestName(id: string | undefined): string | undefined {
  return [sha1, ...BUILT_IN].find((each) => each.id === id)?.name;
}

/** The OID for a name such as `SHA-256` or `sha256`. Anything else comes back as it is. */
export function digestId(idOrName: string): string {
  const fold = (name: string) => String(name).toUpperCase().replace(/[-_/]/g, "");
  for (const [id, name] of NAMES) if (fold(name) === fold(idOrName)) return id;
  return idOrName;
}

/**
 * The hash function with this OID or name: the caller's, or else a built-in one.
 * @throws PkixError `weak-algorithm` or `unsupported-algorithm`
 */
export function digestAlgorithm(idOrName: string, options?: CryptoOptions): DigestAlgorithm {
  const id = digestId(idOrName);
  const found = [...algorithmsOf<DigestAlgorithm>("digest", options), ...BUILT_IN].find(
    (each) => each.id === id || each.name === idOrName,
  );
  if (found) return found;
  throw isWeakDigest(id) ? weak(digestName(id)) : unsupported(`The hash ${digestName(id)}`);
}

/** HMAC under a hash function. */
export async function hmac(
  digest: DigestAlgorithm,
  key: Uint8Array,
  data: Uint8Array,
): Promise<Bytes> {
  if (!digest.hmac) throw unsupported(`HMAC with ${digest.name}`);
  return digest.hmac(key, data);
}
