import { idEd448, rsaEncryption } from "@rfcwire/oid-registry";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { type AlgorithmIdentifier, SubjectPublicKeyInfo } from "../../types/algorithm.js";
import { OneAsymmetricKey } from "../../types/private-key.js";
import { derNull, fromBase64Url, wholeBits } from "../bytes.js";
import { guarded } from "../errors.js";
import {
  algorithmsOf,
  type Awaitable,
  type CryptoOptions,
  type SignatureAlgorithm,
} from "./algorithms.js";
import { MODERN_CURVES, toDerSignature, toRawSignature, WEB_CURVES, webCurveOf } from "./curves.js";
import { webDigestName } from "./digests.js";
import { familyOf, schemeOf } from "./schemes.js";

/** How WebCrypto imports a key for a signature algorithm, and signs with it. */
interface WebParameters {
  readonly name: string;
  readonly hash?: string;
  readonly namedCurve?: string;
  readonly saltLength?: number;
}

export function webParameters(
  algorithm: AlgorithmIdentifier,
  key: AlgorithmIdentifier,
): WebParameters | undefined {
  const scheme = schemeOf(algorithm);
  if (!scheme) {
    const name = MODERN_CURVES.get(algorithm.algorithm);
    return name?.startsWith("Ed") ? { name } : undefined;
  }
  const { family, digest, maskDigest, saltLength } = scheme;
  const hash = webDigestName(digest);
  if (!hash) return undefined;
  if (family === "rsa") return { name: "RSASSA-PKCS1-v1_5", hash };
  if (family === "pss" && maskDigest === digest) return { name: "RSA-PSS", hash, saltLength };
  const curve = family === "ecdsa" ? webCurveOf(key) : undefined;
  return curve && { name: "ECDSA", hash, namedCurve: curve.name };
}

/** WebCrypto knows RSA keys only as rsaEncryption. */
function plainRsa(key: AlgorithmIdentifier): AlgorithmIdentifier {
  const family = familyOf(key);
  const isRsa = family === "rsa" || family === "pss";
  return isRsa ? { algorithm: rsaEncryption, parameters: derNull() } : key;
}

export function webSpki(key: SubjectPublicKeyInfo): Bytes {
  return SubjectPublicKeyInfo.encode({ ...key, algorithm: plainRsa(key.algorithm) });
}

/** A key in version 1 and without attributes, the one form that every platform imports. */
export function barePkcs8({ privateKeyAlgorithm, privateKey }: OneAsymmetricKey): Bytes {
  return OneAsymmetricKey.encode({ version: 0, privateKeyAlgorithm, privateKey });
}

export function webPkcs8(key: OneAsymmetricKey): Bytes {
  return barePkcs8({ ...key, privateKeyAlgorithm: plainRsa(key.privateKeyAlgorithm) });
}

export async function webSign(
  parameters: WebParameters,
  key: CryptoKey,
  data: Bytes,
): Promise<Bytes> {
  const signature = new Uint8Array(await crypto.subtle.sign(parameters, key, data));
  return parameters.name === "ECDSA" ? toDerSignature(signature) : signature;
}

/** What a platform lacks is left to the algorithms that were passed in. */
function unlessMissing(error: Error): undefined {
  if (error.name !== "NotSupportedError") throw error;
  return undefined;
}

function generation(type: string): RsaHashedKeyGenParams | EcKeyGenParams | string | undefined {
  const modulusLength = Number(/^RSA-(2048|3072|4096|8192)$/.exec(type)?.[1]);
  if (modulusLength) {
    const publicExponent = Uint8Array.of(1, 0, 1);
    return { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256", modulusLength, publicExponent };
  }
  if (WEB_CURVES.some(({ name }) => name === type)) return { name: "ECDSA", namedCurve: type };
  return [...MODERN_CURVES.values()].find((name) => name === type);
}

export const webSignatures: SignatureAlgorithm = {
  kind: "signature",
  name: "WebCrypto",
  async verify(algorithm, publicKey, data, signature) {
    const parameters = webParameters(algorithm, publicKey.algorithm);
    if (!parameters) return undefined;
    const key = await crypto.subtle
      .importKey("spki", webSpki(publicKey), parameters, false, ["verify"])
      .catch(unlessMissing);
    if (!key) return undefined;
    const curve = webCurveOf(publicKey.algorithm);
    const raw = curve ? toRawSignature(signature, curve.size) : signature;
    // Some platforms throw where a salt or a signature is too long for the key.
    return !!raw && crypto.subtle.verify(parameters, key, raw, data).catch(() => false);
  },
  async signer(algorithm, privateKey) {
    const parameters = webParameters(algorithm, privateKey.privateKeyAlgorithm);
    if (!parameters) return undefined;
    const key = await crypto.subtle
      .importKey("pkcs8", webPkcs8(privateKey), parameters, false, ["sign"])
      .catch(unlessMissing);
    return key && ((data) => webSign(parameters, key, data));
  },
  async publicKey(privateKey) {
    const algorithm = privateKey.privateKeyAlgorithm;
    const namedCurve = webCurveOf(algorithm)?.name;
    const name = namedCurve ? "ECDSA" : MODERN_CURVES.get(algorithm.algorithm);
    if (!name) return undefined;
    const usage = name.startsWith("X") ? "deriveBits" : "sign";
    const key = await crypto.subtle
      .importKey("pkcs8", webPkcs8(privateKey), { name, namedCurve }, true, [usage])
      .catch(unlessMissing);
    if (!key) return undefined;
    const { x, y } = await crypto.subtle.exportKey("jwk", key);
    const parts = y ? [Uint8Array.of(4), fromBase64Url(x!), fromBase64Url(y)] : [fromBase64Url(x!)];
    return { algorithm, subjectPublicKey: wholeBits(concatBytes(parts)) };
  },
  async generate(type) {
    const parameters = generation(type);
    if (!parameters) return undefined;
    const usages: ("deriveBits" | "sign")[] = [type.startsWith("X") ? "deriveBits" : "sign"];
    const pair = await crypto.subtle.generateKey(parameters, true, usages).catch(unlessMissing);
    if (!pair) return undefined;
    const { privateKey } = pair as CryptoKeyPair;
    return OneAsymmetricKey.decode(await crypto.subtle.exportKey("pkcs8", privateKey));
  },
};

/** The first answer that WebCrypto, or else one of the caller's signature algorithms, gives. */
export async function firstAnswer<T>(
  options: CryptoOptions | undefined,
  ask: (algorithm: SignatureAlgorithm) => Awaitable<T | undefined>,
  id?: string,
): Promise<T | undefined> {
  const given = algorithmsOf<SignatureAlgorithm>("signature", options);
  // Node's WebCrypto prints a warning on Ed448, so there it comes last.
  for (const each of id === idEd448 ? [...given, webSignatures] : [webSignatures, ...given]) {
    const answer = await guarded("invalid-key", "The key cannot be used", () => ask(each));
    if (answer !== undefined) return answer;
  }
  return undefined;
}
