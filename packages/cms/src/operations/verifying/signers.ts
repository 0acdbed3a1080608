// The signers of one message: finding their certificates, and judging each.
import { idCountersignature, idDsa } from "@rfcwire/oid-registry";
import { Certificate, subjectOf, SubjectPublicKeyInfo } from "@rfcwire/pkix";
import { Asn1Error, isAsn1Error } from "@rfcwire/schema";
import { Countersignature, SignerInfo } from "../../types/signer-info.js";
import { attributeValues, getAttribute } from "../attributes.js";
import { CmsError, isCmsError, translated } from "../errors.js";
import { describeIdentifier, indexCertificates } from "../identifiers.js";
import { isAbsentOrNull, reading } from "../values.js";
import { contentInMemory } from "./content.js";
import { checkSignature, type Subject } from "./signature.js";
import type { CheckOptions } from "./verify.js";

/** A signer whose signature is right. */
export interface CheckedSigner {
  readonly certificate: Certificate;
  /** What the signer claims. Only a timestamp proves a time. */
  readonly signingTime?: Date;
  /** Read its attributes with `getAttribute`. Anyone can change `unsignedAttrs`. */
  readonly signerInfo: SignerInfo;
  /** The countersigners that passed the same checks. */
  readonly countersigners: readonly this[];
  /** Those that could not be checked or are not trusted. A wrong one fails the signer. */
  readonly rejectedCountersigners: readonly RejectedSigner[];
}

/** A signer whose signature is right, and whose certificate leads to a trust anchor. */
export interface VerifiedSigner extends CheckedSigner {
  /** From the signer's certificate to the anchor's. */
  readonly path: readonly Certificate[];
}

/** A signature that counts for nothing, and why. */
export interface RejectedSigner {
  readonly signerInfo: SignerInfo;
  readonly error: CmsError | Asn1Error;
}

/** Judges a certificate, and gives its key with any inherited parameters. */
export type Trust = (
  certificate: Certificate,
) => Promise<{ readonly publicKey: SubjectPublicKeyInfo; readonly path?: readonly Certificate[] }>;

const MAX_SIGNATURES = 100;

/** Faults that show a countersignature to be wrong, rather than beyond us. */
const BROKEN: readonly string[] = ["signature-mismatch", "digest-mismatch", "invalid-attributes"];

export const noSigners = () => new CmsError("no-signers", "The message has no signers");

export const inheritsParameters = ({ algorithm }: SubjectPublicKeyInfo) =>
  algorithm.algorithm === idDsa && isAbsentOrNull(algorithm.parameters);

function rejection(thrown: unknown): CmsError | Asn1Error {
  const error = translated(thrown);
  if (isAsn1Error(error) || (isCmsError(error) && error.code !== "content-changed")) return error;
  throw error;
}

/** Sorts signers into those that pass and those that do not. Without `any`, the first fault is thrown. */
export async function judgeSigners(
  signerInfos: readonly SignerInfo[],
  subject: Subject,
  certificates: readonly Certificate[],
  trust: Trust,
  options: CheckOptions,
): Promise<{ signers: CheckedSigner[]; rejectedSigners: RejectedSigner[] }> {
  const find = indexCertificates(certificates);
  const { maxSignatures = MAX_SIGNATURES } = options;
  let spent = 0;
  const exhausted = new CmsError(
    "limit-exceeded",
    `The message needs more than ${maxSignatures} signature checks (maxSignatures)`,
  );
  const spend = () => {
    if (++spent > maxSignatures) throw exhausted;
  };
  const reject = (thrown: unknown) => {
    if (spent > maxSignatures) throw exhausted;
    return rejection(thrown);
  };

  async function withCertificate(info: SignerInfo, certificate: Certificate, signed: Subject) {
    const own = certificate.tbsCertificate.subjectPublicKeyInfo;
    const early = inheritsParameters(own) ? await trust(certificate) : undefined;
    await checkSignature(info, certificate, early?.publicKey ?? own, signed, options);
    const { path } = early ?? (await trust(certificate));
    const signingTime = getAttribute(info.signedAttrs, "signingTime", options)?.value;
    return {
      certificate,
      ...(path && { path }),
      ...(signingTime && { signingTime }),
      signerInfo: info,
    };
  }

  async function countersignersOf({ signature, unsignedAttrs }: SignerInfo) {
    const countersigners: CheckedSigner[] = [];
    const rejectedCountersigners: RejectedSigner[] = [];
    const signed = { content: contentInMemory(signature, options), contentType: undefined };
    for (const bytes of attributeValues(unsignedAttrs, idCountersignature)) {
      const signerInfo = Countersignature.decode(bytes, reading(options));
      try {
        countersigners.push(await judge(signerInfo, signed, "Countersigner"));
      } catch (thrown) {
        const error = reject(thrown);
        if (BROKEN.includes(error.code)) throw error;
        rejectedCountersigners.push({ signerInfo, error });
      }
    }
    return { countersigners, rejectedCountersigners };
  }

  async function judge(info: SignerInfo, signed: Subject, role: string): Promise<CheckedSigner> {
    let fault: CmsError | Asn1Error | undefined;
    // A key identifier may fit several certificates, such as one that expired and its renewal.
    for (const certificate of find(info.sid)) {
      spend();
      const passed = await withCertificate(info, certificate, signed).catch((thrown: unknown) => {
        const error = reject(thrown);
        const message = `${role} ${subjectOf(certificate)}: ${error.message}`;
        fault ??= isCmsError(error)
          ? new CmsError(error.code, message, error.cause ? { cause: error.cause } : undefined)
          : error;
      });
      if (passed) return { ...passed, ...(await countersignersOf(info)) };
    }
    if (fault) throw fault;
    spend();
    throw new CmsError(
      "signer-not-found",
      `${role}'s certificate is missing: ${describeIdentifier(info.sid)}`,
    );
  }

  const signers: CheckedSigner[] = [];
  const rejectedSigners: RejectedSigner[] = [];
  for (const signerInfo of signerInfos) {
    try {
      signers.push(await judge(signerInfo, subject, "Signer"));
    } catch (thrown) {
      const error = reject(thrown);
      if (options.require !== "any") throw error;
      rejectedSigners.push({ signerInfo, error });
    }
  }
  if (signers.length === 0) throw rejectedSigners[0]?.error ?? noSigners();
  return { signers, rejectedSigners };
}
