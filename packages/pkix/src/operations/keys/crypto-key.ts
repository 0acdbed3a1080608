import { idSha256 } from "@rfcwire/oid-registry";
import type { AlgorithmIdentifier } from "../../types/algorithm.js";
import { curveOf, MODERN_CURVES, webCurveOf } from "../crypto/curves.js";
import { digestId, digestName } from "../crypto/digests.js";
import { familyOf, pssScheme } from "../crypto/schemes.js";
import { webPkcs8, webSpki } from "../crypto/web-signatures.js";
import { guarded, PkixError } from "../errors.js";
import {
  isCryptoKey,
  isCryptoKeyPair,
  type KeyOptions,
  privateCryptoKey,
  type PrivateKeySource,
  readPrivateKey,
} from "./private-key.js";
import { type PublicKeySource, readPublicKey } from "./public-key.js";

export interface ImportOptions extends KeyOptions {
  /**
   * What the key is for, in WebCrypto's terms, such as `{ name: "RSA-OAEP" }` or `{ name: "ECDH" }`.
   * Default: the key's usual signature. The curve is filled in, and `hash` defaults to SHA-256.
   */
  readonly algorithm?: { readonly name: string; readonly hash?: string };
  /** Default: true for a public key, false for a private one. */
  readonly extractable?: boolean;
}

function importParameters(key: AlgorithmIdentifier, wanted: ImportOptions["algorithm"]) {
  const family = familyOf(key);
  if (family === "rsa" || family === "pss") {
    const fixed = family === "pss" && key.parameters ? pssScheme(key.parameters).digest : undefined;
    const name = wanted?.name ?? (family === "pss" ? "RSA-PSS" : "RSASSA-PKCS1-v1_5");
    const hash = wanted?.hash ?? digestName(fixed ?? idSha256);
    if (family === "pss" && (name !== "RSA-PSS" || (fixed && digestId(hash) !== fixed))) {
      throw new PkixError("invalid-key", `This PSS key is not for ${name} with ${hash}`);
    }
    return { name, hash };
  }
  const namedCurve = webCurveOf(key)?.name;
  const name = namedCurve ? "ECDSA" : MODERN_CURVES.get(key.algorithm);
  if (name) return { name: wanted?.name ?? name, namedCurve };
  const message = `WebCrypto has no keys of ${curveOf(key) ?? key.algorithm}`;
  throw new PkixError("unsupported-algorithm", message);
}

function usagesOf(name: string, isPrivate: boolean): CryptoKey["usages"] {
  if (name === "RSA-OAEP") return isPrivate ? ["decrypt", "unwrapKey"] : ["encrypt", "wrapKey"];
  if (name === "ECDH" || name.startsWith("X")) return isPrivate ? ["deriveBits", "deriveKey"] : [];
  return [isPrivate ? "sign" : "verify"];
}

/** The public key of a certificate, request or key, as a `CryptoKey`. */
export async function importPublicKey(
  source: PublicKeySource,
  options: ImportOptions = {},
): Promise<CryptoKey> {
  const key = await readPublicKey(source, options);
  const parameters = importParameters(key.algorithm, options.algorithm);
  const usages = usagesOf(parameters.name, false);
  return guarded("invalid-key", `The key is not one for ${parameters.name}`, () =>
    crypto.subtle.importKey("spki", webSpki(key), parameters, options.extractable ?? true, usages),
  );
}

/** A private key as a `CryptoKey`. One that already is the right `CryptoKey` is handed back. */
export async function importPrivateKey(
  source: PrivateKeySource,
  options: ImportOptions = {},
): Promise<CryptoKey> {
  if (isCryptoKey(source) || isCryptoKeyPair(source)) {
    const given = privateCryptoKey(source);
    const own = given.algorithm as Partial<RsaHashedKeyAlgorithm>;
    const { name = own.name, hash = own.hash?.name } = options.algorithm ?? {};
    const { extractable = given.extractable } = options;
    const fits = name === own.name && (!own.hash || hash === own.hash.name);
    if (fits && extractable === given.extractable) return given;
  }
  const key = await readPrivateKey(source, options);
  const parameters = importParameters(key.privateKeyAlgorithm, options.algorithm);
  const usages = usagesOf(parameters.name, true);
  return guarded("invalid-key", `The key is not one for ${parameters.name}`, () =>
    crypto.subtle.importKey("pkcs8", webPkcs8(key), parameters, !!options.extractable, usages),
  );
}
