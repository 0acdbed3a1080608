import { idEcPublicKey, rsaEncryption } from "@rfcwire/oid-registry";
import { type Bytes, readElement } from "@rfcwire/schema";
import { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import { Certificate } from "../../types/certificate.js";
import { ECPrivateKey } from "../../types/ec.js";
import { CertificationRequest } from "../../types/request.js";
import { RSAPrivateKey, RSAPublicKey } from "../../types/rsa.js";
import { derNull, wholeBits } from "../bytes.js";
import type { Awaitable } from "../crypto/algorithms.js";
import { familyOf } from "../crypto/schemes.js";
import { firstAnswer } from "../crypto/web-signatures.js";
import { guarded, PkixError, unsupported, weak } from "../errors.js";
import { decoding, hasMember, isEncoded } from "../sources.js";
import {
  blocksOf,
  isCryptoKey,
  isCryptoKeyPair,
  isPrivateBlock,
  keyForm,
  type KeyOptions,
  type PrivateKeySource,
  readPrivateKey,
} from "./private-key.js";

/** A public key, or something that has one: a certificate, a request or a private key. */
export type PublicKeySource =
  SubjectPublicKeyInfo | Certificate | CertificationRequest | PrivateKeySource;

/** The public key of a private key. */
export async function publicKeyOf(
  privateKey: PrivateKeySource,
  options?: KeyOptions,
): Promise<SubjectPublicKeyInfo> {
  if (isCryptoKeyPair(privateKey)) return readPublicKey(privateKey.publicKey);
  const key = await readPrivateKey(privateKey, options);
  const algorithm = key.privateKeyAlgorithm;
  const family = familyOf(algorithm);
  if (family === "rsa" || family === "pss") {
    const { modulus, publicExponent } = RSAPrivateKey.decode(key.privateKey, decoding(options));
    const bytes = RSAPublicKey.encode({ modulus, publicExponent });
    return { algorithm, subjectPublicKey: wholeBits(bytes) };
  }
  const derived = await firstAnswer(options, (each) => each.publicKey?.(key), algorithm.algorithm);
  if (derived) return derived;
  const stated =
    algorithm.algorithm === idEcPublicKey
      ? ECPrivateKey.decode(key.privateKey, decoding(options)).publicKey
      : key.publicKey;
  if (stated) return { algorithm, subjectPublicKey: stated };
  throw family === "dsa" ? weak("DSA") : unsupported(`The key algorithm ${algorithm.algorithm}`);
}

function fromDer(der: Bytes, options?: KeyOptions): Awaitable<SubjectPublicKeyInfo> {
  const read = decoding(options);
  switch (keyForm(der, options)) {
    case "spki":
      return SubjectPublicKeyInfo.decode(der, read);
    case "rsa-public":
      RSAPublicKey.decode(der, read);
      return {
        algorithm: { algorithm: rsaEncryption, parameters: derNull() },
        subjectPublicKey: wholeBits(der),
      };
    case "signed": {
      // What a request signs has four members; what a certificate signs has six or more.
      const [signed] = readElement(der, { limits: options?.limits }).children();
      const [, , , , fifth] = signed.children();
      return readPublicKey(
        fifth ? Certificate.decodePrefix(der, read).value : CertificationRequest.decode(der, read),
      );
    }
    case undefined:
      throw new PkixError("invalid-key", "This is no key, certificate or request in PEM or DER");
    default:
      return publicKeyOf(der, options);
  }
}

/**
 * Reads a public key: a SubjectPublicKeyInfo or PKCS #1 key, or that of a certificate, a request
 * or a private key. Of several PEM blocks the first counts, and a private key only if it is alone.
 */
export async function readPublicKey(
  source: PublicKeySource,
  options?: KeyOptions,
): Promise<SubjectPublicKeyInfo> {
  if (isEncoded(source)) {
    const blocks = blocksOf(source);
    if (!Array.isArray(blocks)) return fromDer(blocks, options);
    const block = blocks.find(({ label }) => /(PUBLIC KEY|CERTIFICATE( REQUEST)?)$/.test(label));
    if (block) return fromDer(block.bytes, options);
    if (blocks.some(isPrivateBlock)) return publicKeyOf(source, options);
    throw new PkixError("invalid-key", "The PEM text has no key, certificate or request");
  }
  if (hasMember(source, "subjectPublicKey")) return source;
  if (hasMember(source, "tbsCertificate")) return source.tbsCertificate.subjectPublicKeyInfo;
  if (hasMember(source, "certificationRequestInfo")) {
    return source.certificationRequestInfo.subjectPKInfo;
  }
  if (!isCryptoKey(source) || source.type !== "public") return publicKeyOf(source, options);
  const der = await guarded("invalid-key", "The CryptoKey cannot be exported", () =>
    crypto.subtle.exportKey("spki", source),
  );
  return SubjectPublicKeyInfo.decode(der);
}

/** As `readPublicKey`, but in a file that has a private key beside certificates, that key is meant. */
export function readOwnKey(
  source: PublicKeySource,
  options?: KeyOptions,
): Promise<SubjectPublicKeyInfo> {
  const blocks = isEncoded(source) ? blocksOf(source) : undefined;
  const hasPrivate = Array.isArray(blocks) && blocks.some(isPrivateBlock);
  return hasPrivate ? publicKeyOf(source as string, options) : readPublicKey(source, options);
}
