import { idEcPublicKey, rsaEncryption } from "@rfcwire/oid-registry";
import { type BitString, type Bytes, type BytesLike, receivedBytes } from "@rfcwire/schema";
import { sameAlgorithm } from "../../profile/signed.js";
import type { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../../types/algorithm.js";
import {
  type AttributeCertificate,
  AttributeCertificateInfo,
} from "../../types/attribute-certificate.js";
import { type Certificate, TBSCertificate } from "../../types/certificate.js";
import { type CertificateList, TBSCertList } from "../../types/crl.js";
import {
  type BasicOCSPResponse,
  type OCSPRequest,
  ResponseData,
  TBSRequest,
} from "../../types/ocsp.js";
import { type CertificationRequest, CertificationRequestInfo } from "../../types/request.js";
import { RSAPublicKey } from "../../types/rsa.js";
import { asBytes } from "../bytes.js";
import { invalidArgument, PkixError, unsupported, weak } from "../errors.js";
import { type PublicKeySource, readPublicKey } from "../keys/public-key.js";
import { decoding, isEncoded } from "../sources.js";
import { type Algorithm, algorithmsOf, type CryptoOptions, type KeySize } from "./algorithms.js";
import { coordinateSize, curveOf } from "./curves.js";
import { digestAlgorithm, digestName, isWeakDigest } from "./digests.js";
import { familyOf, fitsKey, identifierOf, isPureAlgorithm, schemeOf } from "./schemes.js";
import { firstAnswer } from "./web-signatures.js";

/** Pass this in `algorithms` to accept RSA keys from 1024 bits. Otherwise they need 2048. */
export const rsa1024: Algorithm = {
  kind: "key-size",
  id: rsaEncryption,
  name: "RSA-1024",
  bits: 1024,
} satisfies KeySize as Algorithm;

const MAX_RSA_BITS = 16384;

export function checkKeySize(key: SubjectPublicKeyInfo, options?: CryptoOptions): void {
  const require = (id: string, name: string, bits: number, least: number) => {
    const allowed = algorithmsOf<KeySize>("key-size", options).filter((each) => each.id === id);
    if (bits < Math.min(least, ...allowed.map((each) => each.bits))) {
      throw weak(`An ${name} key of ${bits} bits`);
    }
  };
  const family = familyOf(key.algorithm);
  const { bytes, bitLength } = key.subjectPublicKey;
  if (bitLength !== bytes.length * 8) {
    throw new PkixError("invalid-key", "The public key is not a whole number of bytes");
  }
  if (family === "ecdsa") require(idEcPublicKey, "EC", coordinateSize(bytes) * 8, 224);
  if (family !== "rsa" && family !== "pss") return;
  const { modulus, publicExponent } = RSAPublicKey.decode(bytes, decoding(options));
  const bits = modulus.toString(2).length;
  if (modulus <= 0n || bits > MAX_RSA_BITS || publicExponent < 3n || publicExponent % 2n === 0n) {
    throw new PkixError("invalid-key", "The RSA key's modulus or exponent is out of range");
  }
  // The product of two 1024-bit primes can come out one bit short.
  require(rsaEncryption, "RSA", bits % 8 === 7 ? bits + 1 : bits, 2048);
}

/** Refuses a weak hash function or a short key, unless the caller has allowed it. */
export function checkStrength(
  algorithm: AlgorithmIdentifier,
  key: SubjectPublicKeyInfo | undefined,
  options?: CryptoOptions,
): void {
  const scheme = schemeOf(algorithm);
  // DSA is itself only there on request, and its usual keys go with nothing but SHA-1.
  if (scheme && scheme.family !== "dsa" && isWeakDigest(scheme.digest)) {
    digestAlgorithm(scheme.digest, options);
  }
  if (isPureAlgorithm(algorithm.algorithm) && algorithm.parameters) {
    const message = `The algorithm ${algorithm.algorithm} takes no parameters`;
    throw new PkixError("invalid-parameters", message);
  }
  if (key) checkKeySize(key, options);
}

export function missingAlgorithm(
  algorithm: AlgorithmIdentifier,
  key: AlgorithmIdentifier,
): PkixError {
  const scheme = schemeOf(algorithm);
  if (!scheme) return unsupported(`The signature algorithm ${algorithm.algorithm}`);
  if (scheme.family === "dsa") return weak("DSA");
  const curve = scheme.family === "ecdsa" ? ` on the curve ${curveOf(key) ?? "in the key"}` : "";
  return unsupported(`${scheme.family.toUpperCase()} with ${digestName(scheme.digest)}${curve}`);
}

/** A signature over bytes. */
export interface SignedBytes {
  readonly algorithm: AlgorithmIdentifier;
  readonly publicKey: PublicKeySource;
  readonly data: BytesLike;
  readonly signature: BytesLike;
  /** The hash function, where `algorithm` names only the kind of key, as CMS allows. */
  readonly digestAlgorithm?: AlgorithmIdentifier;
}

/**
 * Whether a signature over bytes is right. It is not if key and algorithm do not go together.
 * @throws PkixError where no answer can be given, as for an unsupported or weak algorithm
 */
export async function verifySignature(
  signed: SignedBytes,
  options?: CryptoOptions,
): Promise<boolean> {
  const key = await readPublicKey(signed.publicKey, options);
  let { algorithm } = signed;
  const family = familyOf(algorithm);
  if (family && family !== "pss" && signed.digestAlgorithm) {
    algorithm = identifierOf({ family, digest: signed.digestAlgorithm.algorithm });
  }
  if (!fitsKey(algorithm, key.algorithm)) return false;
  checkStrength(algorithm, key, options);
  const [data, signature] = [asBytes(signed.data), asBytes(signed.signature)];
  const answer = await firstAnswer(
    options,
    (each) => each.verify(algorithm, key, data, signature),
    algorithm.algorithm,
  );
  if (answer === undefined) throw missingAlgorithm(algorithm, key.algorithm);
  return answer === true;
}

/** A structure that carries a signature over its first member. */
export type Signed =
  | Certificate
  | CertificateList
  | CertificationRequest
  | AttributeCertificate
  | BasicOCSPResponse
  | OCSPRequest;

interface SignedParts {
  readonly data: Bytes;
  readonly algorithm: AlgorithmIdentifier;
  readonly signature: BitString;
  /** The copy of the algorithm among the signed fields. */
  readonly inner?: AlgorithmIdentifier;
}

function partsOf(signed: Signed): SignedParts | undefined {
  if (typeof signed !== "object" || signed === null || isEncoded(signed)) {
    throw invalidArgument("Expected a decoded certificate, CRL, request or OCSP message");
  }
  if ("tbsRequest" in signed) {
    if (!signed.optionalSignature) return undefined;
    const { signatureAlgorithm: algorithm, signature } = signed.optionalSignature;
    return { data: receivedBytes(TBSRequest, signed.tbsRequest), algorithm, signature };
  }
  const algorithm = signed.signatureAlgorithm;
  if ("acinfo" in signed) {
    const data = receivedBytes(AttributeCertificateInfo, signed.acinfo);
    return { data, algorithm, signature: signed.signatureValue, inner: signed.acinfo.signature };
  }
  const { signature } = signed;
  if ("tbsCertificate" in signed) {
    const data = receivedBytes(TBSCertificate, signed.tbsCertificate);
    return { data, algorithm, signature, inner: signed.tbsCertificate.signature };
  }
  if ("tbsCertList" in signed) {
    const data = receivedBytes(TBSCertList, signed.tbsCertList);
    return { data, algorithm, signature, inner: signed.tbsCertList.signature };
  }
  if ("tbsResponseData" in signed) {
    return { data: receivedBytes(ResponseData, signed.tbsResponseData), algorithm, signature };
  }
  if (!signed.certificationRequestInfo) throw invalidArgument("This is not a signed structure");
  const data = receivedBytes(CertificationRequestInfo, signed.certificationRequestInfo);
  return { data, algorithm, signature };
}

/**
 * Whether a key signed a certificate, CRL, request, attribute certificate or OCSP message, judged
 * over the bytes received. It checks nothing else: to trust a certificate, use `verifyCertificate`.
 * @throws PkixError where no answer can be given, as for an unsupported or weak algorithm
 */
export async function isSignedBy(
  signed: Signed,
  publicKey: PublicKeySource,
  options?: CryptoOptions,
): Promise<boolean> {
  const parts = partsOf(signed);
  if (!parts) return false;
  const { data, algorithm, signature, inner = algorithm } = parts;
  // RFC 5280 §4.1.1.2 and §5.1.1.2
  if (!sameAlgorithm(inner, algorithm)) return false;
  if (signature.bitLength !== signature.bytes.length * 8) return false;
  return verifySignature({ algorithm, publicKey, data, signature: signature.bytes }, options);
}
