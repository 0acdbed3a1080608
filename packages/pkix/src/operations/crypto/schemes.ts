import {
  ecdsaWithSHA1,
  ecdsaWithSHA224,
  ecdsaWithSHA256,
  ecdsaWithSHA384,
  ecdsaWithSHA512,
  idDsa,
  idDsaWithSha1,
  idDsaWithSha224,
  idDsaWithSha256,
  idEcPublicKey,
  idEd25519,
  idEd448,
  idMd5,
  idMgf1,
  idRSASSAPSS,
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
  md5WithRSAEncryption,
  rsaEncryption,
  sha1WithRSAEncryption,
  sha224WithRSAEncryption,
  sha256WithRSAEncryption,
  sha384WithRSAEncryption,
  sha512_224WithRSAEncryption,
  sha512_256WithRSAEncryption,
  sha512WithRSAEncryption,
  sm2 as sm2Curve,
  sm2WithSM3,
} from "@rfcwire/oid-registry";
import type { Bytes } from "@rfcwire/schema";
import { AlgorithmIdentifier, RsassaPssParams } from "../../types/algorithm.js";
import { derNull, isAbsentOrNull, STRICT } from "../bytes.js";
import { PkixError, unsupported } from "../errors.js";
import { curveOf } from "./curves.js";
import { digestName } from "./digests.js";

/** What a signature algorithm's identifier says, for those that hash first. */
export interface Scheme {
  readonly family: "rsa" | "pss" | "ecdsa" | "dsa" | "sm2";
  readonly digest: string;
  readonly maskDigest?: string;
  readonly saltLength?: number;
}

/** NIST's arc of signature algorithms, which has those with SHA-3. */
const nist = (arc: number) => `2.16.840.1.101.3.4.3.${arc}`;

const SCHEMES: readonly (readonly [id: string, Scheme["family"], digest: string])[] = [
  [sha256WithRSAEncryption, "rsa", idSha256],
  [sha384WithRSAEncryption, "rsa", idSha384],
  [sha512WithRSAEncryption, "rsa", idSha512],
  [sha224WithRSAEncryption, "rsa", idSha224],
  [sha512_224WithRSAEncryption, "rsa", idSha512_224],
  [sha512_256WithRSAEncryption, "rsa", idSha512_256],
  [sha1WithRSAEncryption, "rsa", idSha1],
  ["1.3.14.3.2.29", "rsa", idSha1], // The OIW's number for the same, which old Windows wrote.
  [md5WithRSAEncryption, "rsa", idMd5],
  [ecdsaWithSHA256, "ecdsa", idSha256],
  [ecdsaWithSHA384, "ecdsa", idSha384],
  [ecdsaWithSHA512, "ecdsa", idSha512],
  [ecdsaWithSHA224, "ecdsa", idSha224],
  [ecdsaWithSHA1, "ecdsa", idSha1],
  [idDsaWithSha1, "dsa", idSha1],
  [idDsaWithSha224, "dsa", idSha224],
  [idDsaWithSha256, "dsa", idSha256],
  [nist(3), "dsa", idSha384],
  [nist(4), "dsa", idSha512],
  [nist(9), "ecdsa", idSha3_224],
  [nist(10), "ecdsa", idSha3_256],
  [nist(11), "ecdsa", idSha3_384],
  [nist(12), "ecdsa", idSha3_512],
  [nist(13), "rsa", idSha3_224],
  [nist(14), "rsa", idSha3_256],
  [nist(15), "rsa", idSha3_384],
  [nist(16), "rsa", idSha3_512],
  [sm2WithSM3, "sm2", idSm3],
];

/** RSASSA-PSS parameters, of a signature or as the restriction on a key. RFC 4055 §3.1 */
export function pssScheme(parameters: Bytes | undefined): Required<Scheme> {
  const invalid = (why: string) => new PkixError("invalid-parameters", `RSASSA-PSS ${why}`);
  if (!parameters) throw invalid("needs parameters");
  // Defaults that are written out change nothing, and many signers write them.
  const ber = { rules: "ber" } as const;
  const { hashAlgorithm, maskGenAlgorithm, saltLength, trailerField } = RsassaPssParams.decode(
    parameters,
    ber,
  );
  if (maskGenAlgorithm.algorithm !== idMgf1 || !maskGenAlgorithm.parameters) {
    throw invalid("needs MGF1 with a hash function");
  }
  if (trailerField !== 1) throw invalid("has the trailer field 1");
  if (saltLength < 0 || saltLength > 2048) throw invalid(`cannot have ${saltLength} bytes of salt`);
  const maskDigest = AlgorithmIdentifier.decode(maskGenAlgorithm.parameters, ber).algorithm;
  return { family: "pss", digest: hashAlgorithm.algorithm, maskDigest, saltLength };
}

export function schemeOf({ algorithm, parameters }: AlgorithmIdentifier): Scheme | undefined {
  if (algorithm === idRSASSAPSS) return pssScheme(parameters);
  const row = SCHEMES.find(([id]) => id === algorithm);
  if (!row) return undefined;
  if (!isAbsentOrNull(parameters)) {
    throw new PkixError("invalid-parameters", `The algorithm ${algorithm} takes no parameters`);
  }
  return { family: row[1], digest: row[2] };
}

export function identifierOf(scheme: Scheme): AlgorithmIdentifier {
  const { family, digest, maskDigest = digest, saltLength } = scheme;
  if (family === "pss") {
    const hash = (algorithm: string) => ({ algorithm, parameters: derNull() });
    const mask = AlgorithmIdentifier.encode(hash(maskDigest), STRICT);
    const maskGenAlgorithm = { algorithm: idMgf1, parameters: mask };
    const parameters = { hashAlgorithm: hash(digest), maskGenAlgorithm, saltLength };
    return { algorithm: idRSASSAPSS, parameters: RsassaPssParams.encode(parameters, STRICT) };
  }
  const row = SCHEMES.find((each) => each[1] === family && each[2] === digest);
  if (!row) throw unsupported(`${family.toUpperCase()} with ${digestName(digest)}`);
  return family === "rsa" ? { algorithm: row[0], parameters: derNull() } : { algorithm: row[0] };
}

/** The family that a key of this algorithm signs with, unless it is told otherwise. */
export function familyOf(key: AlgorithmIdentifier): Scheme["family"] | undefined {
  if (key.algorithm === idEcPublicKey) return curveOf(key) === sm2Curve ? "sm2" : "ecdsa";
  return ({ [rsaEncryption]: "rsa", [idRSASSAPSS]: "pss", [idDsa]: "dsa" } as const)[key.algorithm];
}

/** Whether a key may make signatures of an algorithm. RFC 4055 §3.3 for a restricted PSS key. */
export function fitsKey(algorithm: AlgorithmIdentifier, key: AlgorithmIdentifier): boolean {
  const scheme = schemeOf(algorithm);
  const family = familyOf(key);
  if (!scheme)
    return !isPureAlgorithm(algorithm.algorithm) || algorithm.algorithm === key.algorithm;
  if (scheme.family !== family) return scheme.family === "pss" && family === "rsa";
  if (family !== "pss" || !key.parameters) return true;
  const { digest, maskDigest, saltLength } = pssScheme(key.parameters);
  return (
    scheme.digest === digest && scheme.maskDigest === maskDigest && scheme.saltLength! >= saltLength
  );
}

/** EdDSA, ML-DSA and SLH-DSA: one OID names key and signature, and no hash is chosen. */
export function isPureAlgorithm(id: string): boolean {
  if (id === idEd25519 || id === idEd448) return true;
  const arc = Number(id.slice(id.lastIndexOf(".") + 1));
  return id === nist(arc) && arc >= 17 && arc <= 31;
}

/** The OID of the hash function that a signature algorithm names, if it names one. */
export function signatureDigest(algorithm: AlgorithmIdentifier): string | undefined {
  return schemeOf(algorithm)?.digest;
}
