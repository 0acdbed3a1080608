// One signature against one certificate. RFC 5652 §5.6
import { idRSASSAPSS } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  Certificate,
  type CryptoOptions,
  RsassaPssParams,
  SubjectPublicKeyInfo,
  verifySignature,
} from "@rfcwire/pkix";
import { signatureDigest } from "@rfcwire/pkix/crypto";
import { equalBytes, type Options, receivedBytes } from "@rfcwire/schema";
import { SignedAttributes, SignerInfo } from "../../types/signer-info.js";
import { getAttribute, requireContentType } from "../attributes.js";
import { CmsError, invalidParameters } from "../errors.js";
import { digestOf } from "../signing/signer.js";
import { checkSigningCertificate } from "../signing/signing-certificate.js";
import { isAbsentOrNull, parametersOf } from "../values.js";
import type { SignedContent } from "./content.js";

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
  if (
    (signatureDigest(signatureAlgorithm) ?? digestAlgorithm.algorithm) !== digestAlgorithm.algorithm
  ) {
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
  const signed = { algorithm, digestAlgorithm, publicKey, signature };
  checkAlgorithms(info, options);
  if (contentType) requireContentType(signedAttrs, contentType, options);

  const holds = signedAttrs
    ? await verifySignature(
        { ...signed, data: receivedBytes(SignedAttributes, signedAttrs) },
        options,
      )
    : await content.verify(signed);
  if (!holds) throw new CmsError("signature-mismatch", "The signature is wrong");
  if (!signedAttrs) return;

  const stated = getAttribute(signedAttrs, "messageDigest", options);
  if (!stated) throw new CmsError("invalid-attributes", "The message-digest attribute is missing");
  if (!equalBytes(stated, await content.digest(digestOf(digestAlgorithm, options)))) {
    throw new CmsError("digest-mismatch", "The content is not what was signed");
  }
  await checkSigningCertificate(signedAttrs, certificate, options);
}
