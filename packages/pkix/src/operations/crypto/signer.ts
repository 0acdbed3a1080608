import {
  idDsa,
  idEcPublicKey,
  idRSASSAPSS,
  idSha256,
  sm3 as idSm3,
  rsaEncryption,
} from "@rfcwire/oid-registry";
import { type Bytes, type BytesLike, concatBytes, equalBytes } from "@rfcwire/schema";
import type { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { OneAsymmetricKey } from "../../types/private-key.js";
import { asBytes } from "../bytes.js";
import { guarded, invalidArgument, isPkixError, PkixError } from "../errors.js";
import {
  isCryptoKey,
  isCryptoKeyPair,
  type KeyOptions,
  privateCryptoKey,
  type PrivateKeySource,
  readPrivateKey,
} from "../keys/private-key.js";
import { publicKeyOf, type PublicKeySource, readPublicKey } from "../keys/public-key.js";
import { hasMember } from "../sources.js";
import type { Awaitable } from "./algorithms.js";
import {
  coordinateSize,
  ecAlgorithm,
  MODERN_CURVES,
  toDerSignature,
  WEB_CURVES,
  webCurveOf,
} from "./curves.js";
import { digestAlgorithm, digestId, digestName } from "./digests.js";
import {
  familyOf,
  fitsKey,
  identifierOf,
  isPureAlgorithm,
  pssScheme,
  schemeOf,
} from "./schemes.js";
import { checkStrength, missingAlgorithm, verifySignature } from "./verify.js";
import { firstAnswer, webParameters, webSign } from "./web-signatures.js";

/** Makes signatures of one algorithm. The key may be anywhere. */
export interface Signer {
  readonly algorithm: AlgorithmIdentifier;
  readonly publicKey?: SubjectPublicKeyInfo;
  /** Signs a whole message. The signature is as X.509 carries it: for ECDSA, in DER. */
  sign(data: Bytes): Promise<Uint8Array>;
}

/** A key in a KMS, an HSM or a smart card. The algorithm follows from its public key. */
export interface ExternalKey {
  readonly publicKey: PublicKeySource;
  /** How `sign` gives an ECDSA signature: `"p1363"` is `r || s`, as in PKCS #11. Default `"der"`. */
  readonly format?: "der" | "p1363";
  /** Signs a whole message. */
  sign(data: Bytes, algorithm: AlgorithmIdentifier): Promise<BytesLike>;
}

/** Anything that can sign. */
export type SigningKey = PrivateKeySource | Signer | ExternalKey;

export interface SigningOptions extends KeyOptions {
  /** Such as `"SHA-384"`. Default: SHA-256, or the one that goes with a larger curve. */
  readonly hash?: string;
  /** Sign with RSASSA-PSS rather than PKCS #1 v1.5. */
  readonly pss?: boolean;
}

type Unchecked = Omit<Signer, "sign"> & { sign(data: Bytes): Awaitable<BytesLike> };

function chooseAlgorithm(key: AlgorithmIdentifier, options: SigningOptions): AlgorithmIdentifier {
  const family = familyOf(key);
  const { hash, pss } = options;
  if (pss && family !== "rsa" && family !== "pss") throw invalidArgument("PSS needs an RSA key");
  if (!family) {
    if (!isPureAlgorithm(key.algorithm)) {
      throw new PkixError("invalid-key", `A key of the algorithm ${key.algorithm} cannot sign`);
    }
    if (hash) throw invalidArgument("This key's algorithm fixes the hash function");
    return { algorithm: key.algorithm };
  }
  const fixed = family === "pss" && key.parameters ? pssScheme(key.parameters) : undefined;
  const usual = fixed?.digest ?? webCurveOf(key)?.digest ?? (family === "sm2" ? idSm3 : idSha256);
  const digest = hash ? digestId(hash) : usual;
  if (!pss && family !== "pss") return identifierOf({ family, digest });
  if (!fixed) {
    const saltLength = digestAlgorithm(digest, options).length;
    return identifierOf({ family: "pss", digest, saltLength });
  }
  if (digest === fixed.digest) return identifierOf(fixed);
  throw invalidArgument(`This PSS key signs only with ${digestName(fixed.digest)}`);
}

async function fromPrivateKey(key: OneAsymmetricKey, options: SigningOptions): Promise<Unchecked> {
  const algorithm = chooseAlgorithm(key.privateKeyAlgorithm, options);
  const sign = await firstAnswer(
    options,
    (each) => each.signer?.(algorithm, key),
    algorithm.algorithm,
  );
  if (!sign) throw missingAlgorithm(algorithm, key.privateKeyAlgorithm);
  return { algorithm, sign, publicKey: await publicKeyOf(key, options) };
}

async function fromCryptoKey(
  source: CryptoKey | CryptoKeyPair,
  options: SigningOptions,
): Promise<Unchecked> {
  const key = privateCryptoKey(source);
  const { name, hash, namedCurve } = key.algorithm as Partial<
    RsaHashedKeyAlgorithm & EcKeyAlgorithm
  >;
  // An RSA CryptoKey is tied to one padding and hash, which are then the defaults.
  const own = { hash: options.hash ?? hash?.name, pss: options.pss ?? name === "RSA-PSS" };
  if (key.extractable) {
    return fromPrivateKey(await readPrivateKey(key), { ...options, ...own });
  }
  const curve = WEB_CURVES.find((each) => each.name === namedCurve);
  const modern = [...MODERN_CURVES].find((each) => each[1] === name)?.[0];
  const keyAlgorithm = curve ? ecAlgorithm(curve.id) : { algorithm: modern ?? rsaEncryption };
  const algorithm = chooseAlgorithm(keyAlgorithm, { ...options, ...own });
  const parameters = webParameters(algorithm, keyAlgorithm);
  if (!parameters || parameters.name !== name || (hash && parameters.hash !== hash.name)) {
    const message = `This ${name} CryptoKey cannot make signatures of ${algorithm.algorithm}`;
    throw new PkixError("invalid-key", message);
  }
  const publicKey = "publicKey" in source ? await readPublicKey(source) : undefined;
  return { algorithm, publicKey, sign: (data) => webSign(parameters, key, data) };
}

async function fromExternalKey(key: ExternalKey, options: SigningOptions): Promise<Unchecked> {
  const publicKey = await readPublicKey(key.publicKey, options);
  const algorithm = chooseAlgorithm(publicKey.algorithm, options);
  const isPair = ["ecdsa", "dsa", "sm2"].includes(familyOf(publicKey.algorithm) ?? "");
  const sign = async (data: Bytes) => {
    const signature = asBytes(await key.sign(data, algorithm));
    return isPair && key.format === "p1363" ? toDerSignature(signature) : signature;
  };
  return { algorithm, publicKey, sign };
}

export function isExternal(key: unknown): key is Signer | ExternalKey {
  return hasMember(key, "sign") && typeof key.sign === "function";
}

async function unchecked(key: SigningKey, options: SigningOptions): Promise<Unchecked> {
  if (isExternal(key)) {
    if (!("algorithm" in key)) return fromExternalKey(key, options);
    const scheme = schemeOf(key.algorithm);
    const otherHash = options.hash !== undefined && digestId(options.hash) !== scheme?.digest;
    if (otherHash || (options.pss && scheme?.family !== "pss")) {
      throw invalidArgument("hash or pss contradicts the Signer's own algorithm");
    }
    return key;
  }
  if (isCryptoKey(key) || isCryptoKeyPair(key)) return fromCryptoKey(key, options);
  return fromPrivateKey(await readPrivateKey(key, options), options);
}

/** Whether two keys are one, however their parameters and points are written. */
export function sameKey(a: SubjectPublicKeyInfo, b: SubjectPublicKeyInfo): boolean {
  const [x, y] = [a.subjectPublicKey.bytes, b.subjectPublicKey.bytes];
  if (a.algorithm.algorithm !== idEcPublicKey) return equalBytes(x, y);
  const compress = (point: Bytes) =>
    point[0] === 4
      ? concatBytes([
          Uint8Array.of(2 + (point[point.length - 1] & 1)),
          point.subarray(1, 1 + coordinateSize(point)),
        ])
      : point;
  return equalBytes(compress(x), compress(y));
}

/**
 * A signer for a key. Where the public key is known, each signature is verified before it is
 * handed on, so a wrong or faulty key never signs anything. Give the signer's certificate as
 * `publicKey` to be sure that the key is that certificate's.
 * @throws PkixError `key-mismatch`, among others
 */
export async function createSigner(
  key: SigningKey,
  options: SigningOptions & { readonly publicKey?: PublicKeySource } = {},
): Promise<Signer> {
  const expected =
    options.publicKey === undefined ? undefined : await readPublicKey(options.publicKey, options);
  const pss = options.pss ?? (expected?.algorithm.algorithm === idRSASSAPSS || undefined);
  const signer = await unchecked(key, { ...options, pss });
  const { algorithm } = signer;
  const mismatch = (message: string) => new PkixError("key-mismatch", message);
  if (expected && signer.publicKey && !sameKey(expected, signer.publicKey)) {
    throw mismatch("The signing key does not belong to the certificate or public key");
  }
  // A DSA certificate may leave its parameters to its issuer's.
  const inherits = expected?.algorithm.algorithm === idDsa && !expected.algorithm.parameters;
  const publicKey = inherits ? signer.publicKey : (expected ?? signer.publicKey);
  if (publicKey && !fitsKey(algorithm, publicKey.algorithm)) {
    throw mismatch(`The public key does not allow signatures of ${algorithm.algorithm}`);
  }
  checkStrength(algorithm, publicKey, options);
  const verifies = (data: Bytes, signature: Bytes) =>
    verifySignature({ algorithm, publicKey: publicKey!, data, signature }, options).catch(
      (error: unknown) => {
        // An external signer may have an algorithm that we lack. Its public key was compared.
        const isMissing = isPkixError(error) && error.code === "unsupported-algorithm";
        if (isMissing && signer.publicKey) return true;
        throw error;
      },
    );
  return {
    algorithm,
    publicKey,
    async sign(data) {
      const signature = asBytes(
        await guarded("signing-failed", "The signer failed", () => signer.sign(asBytes(data))),
      );
      if (publicKey && !(await verifies(data, signature))) {
        throw mismatch(
          "The signature does not verify under the public key: the key, the hash function or " +
            "the signature's format is not the expected one",
        );
      }
      return signature;
    },
  };
}
