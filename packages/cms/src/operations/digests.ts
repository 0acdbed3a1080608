// The hash functions that messages name, and digests of content.
import { idShake256, idShake256Len } from "@rfcwire/oid-registry";
import type { AlgorithmIdentifier, CryptoOptions } from "@rfcwire/pkix";
import { type DigestAlgorithm, digestAlgorithm } from "@rfcwire/pkix/crypto";
import { type Bytes, smallInteger } from "@rfcwire/schema";
import { DIGEST_ALIASES } from "../types/algorithms.js";
import { invalidArgument, invalidParameters } from "./errors.js";
import { type Content, contentBytes, isPrehashed, type Prehashed } from "./sources.js";
import { asBytes, isAbsentOrNull, parametersOf } from "./values.js";

/** The parameters of id-shake256-len. */
export const OutputBits = smallInteger();

/** The hash function that a `digestAlgorithm` field names. */
export function digestOf(identifier: AlgorithmIdentifier, options: CryptoOptions): DigestAlgorithm {
  const { algorithm, parameters } = identifier;
  if (algorithm === idShake256Len) {
    // RFC 8419 §2.3
    if (parametersOf(identifier, OutputBits, options) !== 512)
      throw invalidParameters("SHAKE256 must give 512 bits");
    return digestAlgorithm(idShake256, options);
  }
  const digest = digestAlgorithm(DIGEST_ALIASES.get(algorithm) ?? algorithm, options);
  if (!isAbsentOrNull(parameters)) throw invalidParameters(`${digest.name} takes no parameters`);
  return digest;
}

/** The digest in a `Prehashed`, if it is by this hash function. */
export function prehashedDigest(
  { hash, digest }: Prehashed,
  expected: DigestAlgorithm,
  options: CryptoOptions,
): Bytes {
  const bytes = asBytes(digest);
  if (digestAlgorithm(hash, options).id !== expected.id)
    throw invalidArgument(`The digest is by ${hash}, but ${expected.name} is needed`);
  if (bytes.length !== expected.length)
    throw invalidArgument(
      `A ${expected.name} digest has ${expected.length} bytes, not ${bytes.length}`,
    );
  return bytes;
}

export async function digestContent(
  content: Content | Prehashed,
  hash: DigestAlgorithm,
  options: CryptoOptions,
): Promise<Bytes> {
  return isPrehashed(content)
    ? prehashedDigest(content, hash, options)
    : hash.digest(contentBytes(content));
}
