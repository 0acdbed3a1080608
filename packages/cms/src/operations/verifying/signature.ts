// One signature against one certificate. RFC 5652 §5.6
import { idRSASSAPSS, rsaEncryption } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  Certificate,
  type CryptoOptions,
  DigestInfo,
  RsassaPssParams,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { findAlgorithm, signatureDigest } from "@rfcwire/pkix/crypto";
import { equalBytes, type Options, receivedBytes } from "@rfcwire/schema";
import { DIGEST_ALIASES } from "../../types/algorithms.js";
import { SignedAttributes, SignerInfo } from "../../types/signer-info.js";
import { getAttribute, requireContentType } from "../attributes.js";
import { digestOf } from "../digests.js";
import type { KeyTransport } from "../enveloping/keys.js";
import { CmsError, invalidParameters } from "../errors.js";
import { checkSigningCertificate } from "../signing/signing-certificate.js";
import { isAbsentOrNull, parametersOf } from "../values.js";
import { contentInMemory, type SignedContent } from "./content.js";

/** Equal but for encoding: absent and NULL parameters, or a DEFAULT written out. RFC 6211 §3 */
function sameAlgorithm(a: AlgorithmIdentifier, b: AlgorithmIdentifier | undefined): boolean {
  if (a.algorithm !== b?.algorithm) return false;
  if (isAbsentOrNull(a.parameters) || isAbsentOrNull(b.parameters)) {
    return isAbsentOrNull(a.parameters) && isAbsentOrNull(b.parameters);
  }
  if (a.algorithm !== idRSASSAPSS) return equalBytes(a.parameters!, b.parameters!);
  const [x, y] = [a, b].map((each) => {
    const { hashAlgorithm, maskGenAlgorithm, saltLength, trailerField } = parametersOf(
      each,
      RsassaPssParams,
      {},
    );
    const maskHash = parametersOf(maskGenAlgorithm, AlgorithmIdentifier, {});
    return [
      hashAlgorithm.algorithm,
      maskGenAlgorithm.algorithm,
      maskHash.algorithm,
      saltLength,
      trailerField,
    ].join();
  });
  return x === y;
}

function checkAlgorithms(
  { digestAlgorithm, signatureAlgorithm, signedAttrs }: SignerInfo,
  options: Options,
): void {
  // RFC 8933 §3
  const hash = DIGEST_ALIASES.get(digestAlgorithm.algorithm) ?? digestAlgorithm.algorithm;
  if ((signatureDigest(signatureAlgorithm) ?? hash) !== hash) {
    throw invalidParameters("The signature algorithm's hash is not the signer's digestAlgorithm");
  }
  const protection = getAttribute(signedAttrs, "algorithmProtection", options);
  if (!protection) return;
  if (
    !sameAlgorithm(digestAlgorithm, protection.digestAlgorithm) ||
    !sameAlgorithm(signatureAlgorithm, protection.signatureAlgorithm)
  ) {
    throw new CmsError(
      "invalid-attributes",
      "The algorithms are not those in the algorithm-protection attribute",
    );
  }
}

/**
 * Some smart cards leave the NULL parameters out of the DigestInfo in an RSA signature. That one
 * other form is compared whole, so there is no room in it for a forgery. RFC 8017 §9.2
 */
async function holdsWithoutNull(
  { signatureAlgorithm, digestAlgorithm, signature }: SignerInfo,
  publicKey: SubjectPublicKeyInfo,
  covered: SignedContent,
  options: CryptoOptions,
): Promise<boolean> {
  const isPkcs1 =
    signatureAlgorithm.algorithm === rsaEncryption ||
    DIGEST_ALIASES.has(signatureAlgorithm.algorithm);
  if (options.mode === "strict" || !isPkcs1 || publicKey.algorithm.algorithm !== rsaEncryption)
    return false;
  const recovered = findAlgorithm<KeyTransport>("key-transport", rsaEncryption, options)?.recover?.(
    publicKey,
    signature,
  );
  if (!recovered) return false;
  const hash = digestOf(digestAlgorithm, options);
  return equalBytes(
    recovered,
    DigestInfo.encode({
      digestAlgorithm: { algorithm: hash.id },
      digest: await covered.digest(hash),
    }),
  );
}

/** What a signer signed. A countersignature has no `contentType`. */
export interface Subject {
  readonly content: SignedContent;
  readonly contentType: string | undefined;
}

/** Throws unless the key signed the content, under attributes that fit the message and certificate. */
export async function checkSignature(
  info: SignerInfo,
  certificate: Certificate,
  publicKey: SubjectPublicKeyInfo,
  { content, contentType }: Subject,
  options: CryptoOptions,
): Promise<void> {
  const { signedAttrs, digestAlgorithm, signatureAlgorithm: algorithm, signature } = info;
  const hash = DIGEST_ALIASES.get(digestAlgorithm.algorithm) ?? digestAlgorithm.algorithm;
  const signed = { algorithm, digestAlgorithm: { algorithm: hash }, publicKey, signature };
  checkAlgorithms(info, options);
  if (contentType) requireContentType(signedAttrs, contentType, options);
  // RFC 5652 §11.4. Authenticode's countersigners break this rule.
  else if (options.mode === "strict" && getAttribute(signedAttrs, "contentType", options))
    throw new CmsError("invalid-attributes", "A countersignature must not name a content type");

  const covered = signedAttrs
    ? contentInMemory(receivedBytes(SignedAttributes, signedAttrs), options)
    : content;
  if (!signedAttrs) content.refuseAttributes?.();
  if (
    !(await covered.verify(signed)) &&
    !(await holdsWithoutNull(info, publicKey, covered, options))
  ) {
    throw new CmsError("signature-mismatch", "The signature is wrong");
  }
  if (!signedAttrs) return;

  const stated = getAttribute(signedAttrs, "messageDigest", options);
  if (!stated) throw new CmsError("invalid-attributes", "The message-digest attribute is missing");
  if (!equalBytes(stated, await content.digest(digestOf(digestAlgorithm, options)))) {
    throw new CmsError("digest-mismatch", "The content is not what was signed");
  }
  await checkSigningCertificate(signedAttrs, certificate, options);
}
