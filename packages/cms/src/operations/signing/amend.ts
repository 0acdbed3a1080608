// Adding to a SignedData that exists. What its signatures cover keeps its bytes.
import { idCountersignature } from "@rfcwire/oid-registry";
import type { CertificateSource } from "@rfcwire/pkix";
import { AlgorithmIdentifier } from "@rfcwire/pkix";
import { type Bytes, equalBytes, isAsn1Error, type Options } from "@rfcwire/schema";
import { SignedData } from "../../types/signed-data.js";
import { SignerInfo } from "../../types/signer-info.js";
import { signedDataVersion } from "../../types/versions.js";
import { attributeValues, getAttribute } from "../attributes.js";
import { digestContent } from "../digests.js";
import { CmsError, invalidArgument, operation } from "../errors.js";
import { indexCertificates, requireCertificates } from "../identifiers.js";
import { coveredContent, decodeMessage } from "../message.js";
import { type Content, isPrehashed, type Message, type Prehashed } from "../sources.js";
import { checkOptions, writing } from "../values.js";
import { contentMissing } from "../verifying/content.js";
import { noSigners } from "../verifying/signers.js";
import { type BundleOptions, carried, encodeSignedData } from "./sign.js";
import { prepareSigner, SIGNER_OPTIONS, type SignerOptions } from "./signer.js";

function rewrite(signed: SignedData, options: Options): Bytes {
  // Readers of PKCS #7 content expect its version 1.
  const version = signed.encapContentInfo.pkcs7Content ? signed.version : signedDataVersion(signed);
  try {
    return encodeSignedData(signed, writing(options), version);
  } catch (error) {
    // Another's attribute or parameters may be in a form that only BER has.
    if (!isAsn1Error(error)) throw error;
    return encodeSignedData(signed, { ...writing(options), rules: "ber" }, version);
  }
}

/**
 * Adds a signer beside those of a message. Their signatures are not verified: do that first.
 * @throws CmsError
 */
export function addSigner(
  message: Message,
  options: SignerOptions &
    BundleOptions & {
      /** Needed if the message is detached. */ readonly content?: Content | Prehashed;
    },
): Promise<Bytes> {
  return operation(async () => {
    checkOptions(options, `${SIGNER_OPTIONS} certificates crls content`);
    const signed = decodeMessage(message, "signedData", options);
    const attached = coveredContent(signed.encapContentInfo, options);
    if (attached && options.content !== undefined)
      throw invalidArgument("The message has its own content, so none may be given beside it");
    const content = attached ?? options.content;
    if (content === undefined) throw contentMissing();
    const hash = options.hash ?? (isPrehashed(content) ? content.hash : undefined);
    const signer = await prepareSigner({ ...options, hash }, options);
    const digest = await digestContent(content, signer.digest, options);

    const sameHash = ({ algorithm }: AlgorithmIdentifier) =>
      algorithm === signer.digestAlgorithm.algorithm;
    for (const { digestAlgorithm, signedAttrs } of signed.signerInfos) {
      const theirs =
        sameHash(digestAlgorithm) && getAttribute(signedAttrs, "messageDigest", options);
      if (theirs && !equalBytes(theirs, digest))
        throw new CmsError("digest-mismatch", "The content is not what the other signers signed");
    }
    const { digestAlgorithms, encapContentInfo, signerInfos } = signed;
    const amended = {
      ...signed,
      ...carried([signer], options, signed),
      digestAlgorithms: digestAlgorithms.some(sameHash)
        ? digestAlgorithms
        : [...digestAlgorithms, signer.digestAlgorithm],
      signerInfos: [...signerInfos, await signer.sign(encapContentInfo.eContentType, digest)],
    };
    return rewrite(amended, options);
  });
}

/** Picks the signers whose signatures get an attribute. */
export interface SignerChoice {
  /** The certificate of that signer. Default: every signer. */
  readonly of?: CertificateSource;
}

/** Gives signers one more value of an unsigned attribute, made from their signature. */
export async function addUnsignedValue(
  signed: SignedData,
  attrType: string,
  options: SignerChoice & Options,
  valueFor: (signature: Bytes) => Promise<Bytes>,
): Promise<Bytes> {
  const find =
    options.of && indexCertificates(requireCertificates(options.of, options).slice(0, 1));
  const signerInfos = [...signed.signerInfos];
  let changed = false;
  for (const [index, info] of signerInfos.entries()) {
    if (find && find(info.sid).length === 0) continue;
    const attrValues = [
      ...attributeValues(info.unsignedAttrs, attrType),
      await valueFor(info.signature),
    ];
    const others = info.unsignedAttrs?.filter((attribute) => attribute.attrType !== attrType) ?? [];
    signerInfos[index] = { ...info, unsignedAttrs: [...others, { attrType, attrValues }] };
    changed = true;
  }
  if (!changed)
    throw find
      ? new CmsError("signer-not-found", "That certificate has not signed the message")
      : noSigners();
  return rewrite({ ...signed, signerInfos }, options);
}

/**
 * Signs the signatures of a message. They are not verified: do that first. RFC 5652 §11.4
 * @throws CmsError
 */
export function countersign(
  message: Message,
  options: SignerOptions & BundleOptions & SignerChoice,
): Promise<Bytes> {
  return operation(async () => {
    checkOptions(options, `${SIGNER_OPTIONS} certificates crls of`);
    const signed = decodeMessage(message, "signedData", options);
    const signer = await prepareSigner(options, options);
    return addUnsignedValue(
      { ...signed, ...carried([signer], options, signed) },
      idCountersignature,
      options,
      async (signature) =>
        SignerInfo.encode(
          await signer.sign(undefined, await signer.digest.digest(signature)),
          writing(options),
        ),
    );
  });
}
