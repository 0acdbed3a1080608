import { type BytesLike, equalBytes, type Options, receivedBytes } from "@rfcwire/schema";
import type { SubjectPublicKeyInfo } from "../types/algorithm.js";
import { Name } from "../types/name.js";
import { type CertID, OCSPRequest } from "../types/ocsp.js";
import { derNull, isBytesLike } from "./bytes.js";
import type { CryptoOptions } from "./crypto/algorithms.js";
import { digestAlgorithm, sha1 } from "./crypto/digests.js";
import { invalidArgument, isPkixError } from "./errors.js";
import { decoding, hasMember } from "./sources.js";

/** How OCSP names a CA: by the hashes of its name, as the certificate has it, and of its key. */
export async function issuerHashes(
  name: Name,
  key: SubjectPublicKeyInfo,
  hash: string,
  options?: CryptoOptions,
): Promise<Omit<CertID, "serialNumber">> {
  // SHA-1 is only a label here, and the one that every responder knows.
  const digest = digestAlgorithm(hash, { algorithms: [options?.algorithms ?? [], sha1] });
  return {
    hashAlgorithm: { algorithm: digest.id, parameters: derNull() },
    issuerNameHash: await digest.digest(receivedBytes(Name, name)),
    issuerKeyHash: await digest.digest(key.subjectPublicKey.bytes),
  };
}

/** Whether a CertID names this CA. With a hash function that we lack, it does not. */
export async function namesIssuer(
  id: CertID,
  name: Name,
  key: SubjectPublicKeyInfo,
  options?: CryptoOptions,
): Promise<boolean> {
  try {
    const own = await issuerHashes(name, key, id.hashAlgorithm.algorithm, options);
    return (
      equalBytes(own.issuerNameHash, id.issuerNameHash) &&
      equalBytes(own.issuerKeyHash, id.issuerKeyHash)
    );
  } catch (error) {
    if (isPkixError(error)) return false;
    throw error;
  }
}

export function toOcspRequest(source: OCSPRequest | BytesLike, options?: Options): OCSPRequest {
  if (isBytesLike(source)) return OCSPRequest.decode(source, decoding(options));
  if (hasMember(source, "tbsRequest")) return source;
  throw invalidArgument("Expected an OCSP request, or its DER");
}
