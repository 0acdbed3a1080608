import { idPkixOcspBasic, idPkixOcspNonce } from "@rfcwire/oid-registry";
import { type BytesLike, equalBytes, type Options, receivedBytes } from "@rfcwire/schema";
import { findExtension } from "../../reading/extensions.js";
import { equalNames } from "../../reading/name-match.js";
import { formatName } from "../../reading/name-text.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import { Certificate } from "../../types/certificate.js";
import type { CRLReason } from "../../types/crl-extensions.js";
import type { Name } from "../../types/name.js";
import {
  BasicOCSPResponse,
  type OCSPRequest,
  OCSPResponse,
  ResponseData,
  type SingleResponse,
} from "../../types/ocsp.js";
import { keyIdentifier } from "../build/extensions.js";
import { isBytesLike } from "../bytes.js";
import { namesIssuer, toOcspRequest } from "../cert-id.js";
import type { CryptoOptions } from "../crypto/algorithms.js";
import { sameKey } from "../crypto/signer.js";
import { invalidArgument, PkixError } from "../errors.js";
import {
  type CertificateSource,
  checkDate,
  checkOptions,
  decoding,
  hasMember,
  toCertificate,
} from "../sources.js";
import type { Status } from "./crl-status.js";
import { isFinal, type Revocation, staleness } from "./crl.js";
import { describe, type Entry, fault, toEntry, understand, validityFault } from "./entry.js";
import { purposeFault } from "./use.js";
import { OutOfWork, Work } from "./work.js";

/** A responder's clock may be this far ahead of ours. */
const SKEW = 5 * 60_000;

export interface OcspContext {
  readonly at: Date;
  readonly work: Work;
  /** Whether a delegated responder's own certificate is known to be revoked. */
  isRevoked?(responder: Entry): Promise<boolean>;
}

/** The signed part of a response, or the responder's error status. */
export function basicResponseOf(
  source: OCSPResponse | BytesLike,
  options: Options,
): BasicOCSPResponse | string {
  const value = isBytesLike(source) ? OCSPResponse.decode(source, decoding(options)) : source;
  if (!hasMember(value, "responseStatus")) {
    throw invalidArgument("Expected an OCSP response, or its DER");
  }
  const { responseStatus, responseBytes } = value;
  if (responseStatus !== "successful") return `has the status ${responseStatus}`;
  if (responseBytes?.responseType !== idPkixOcspBasic) return "is not of the basic type";
  return BasicOCSPResponse.decode(responseBytes.response, decoding(options));
}

/** Why a response is not from the issuer or a responder of its choice. RFC 6960 §4.2.2.2 */
async function authorityProblem(
  response: BasicOCSPResponse,
  entry: Entry,
  issuerKey: SubjectPublicKeyInfo,
  context: OcspContext,
): Promise<string | undefined> {
  const { at, work } = context;
  const { responderID: id } = response.tbsResponseData;
  const isNamed = async (name: Name, key: SubjectPublicKeyInfo) =>
    id.kind === "byName"
      ? equalNames(id.value, name)
      : equalBytes(id.value, await keyIdentifier(key));
  let problem = "is signed neither by the issuer nor by a responder whose certificate it holds";
  if (await isNamed(entry.tbs.issuer, issuerKey)) {
    const wrong = await work.signatureFault(response, issuerKey);
    if (!wrong) return undefined;
    problem = wrong.reason;
  }
  for (const certificate of response.certs ?? []) {
    work.spend(100);
    const { subject, subjectPublicKeyInfo: key } = certificate.tbsCertificate;
    if (!(await isNamed(subject, key))) continue;
    const responder = toEntry(certificate, decoding(work.options));
    const wrong =
      (responder.issuer === entry.issuer
        ? await work.signatureFault(certificate, issuerKey)
        : fault("issuer-not-found", "is not certified by the certificate's issuer", "6.1.3")) ??
      responder.fault ??
      validityFault(responder, at) ??
      purposeFault(responder, "OCSPSigning", true);
    const unsigned = wrong ? undefined : await work.signatureFault(response, key);
    const isChecked = !("ocspNoCheck" in responder.extensions);
    if (wrong) {
      if (!sameKey(key, issuerKey))
        problem = `is from ${describe(responder)}, which ${wrong.reason}`;
    } else if (unsigned) problem = unsigned.reason;
    else if (sameKey(key, entry.tbs.subjectPublicKeyInfo)) {
      problem = "is signed by the very key whose status it gives";
    } else if (isChecked && (await context.isRevoked?.(responder))) {
      problem = `is from ${describe(responder)}, which is revoked`;
    } else return undefined;
  }
  return problem;
}

function sizeOf({ tbsResponseData, certs = [] }: BasicOCSPResponse): number {
  const size = receivedBytes(ResponseData, tbsResponseData).length;
  return certs.reduce((sum, each) => sum + receivedBytes(Certificate, each).length, size);
}

/** The authentic and current answers that a response has for a certificate, or why there is none. */
async function answersIn(
  response: BasicOCSPResponse,
  entry: Entry,
  issuerKey: SubjectPublicKeyInfo,
  context: OcspContext,
): Promise<SingleResponse[] | string> {
  const { at, work } = context;
  const { responses, responseExtensions } = response.tbsResponseData;
  const answers: SingleResponse[] = [];
  work.spend(responses.length);
  for (const single of responses) {
    if (single.certID.serialNumber !== entry.tbs.serialNumber) continue;
    work.spend(200);
    if (await namesIssuer(single.certID, entry.tbs.issuer, issuerKey, work.options)) {
      answers.push(single);
    }
  }
  if (answers.length === 0) return answers;
  work.spend(sizeOf(response) >> 7);
  const problem = await authorityProblem(response, entry, issuerKey, context);
  if (problem) return problem;
  // The nonce is compared as bytes, so its form does not matter.
  const options = { handledExtensions: [idPkixOcspNonce] };
  for (const list of [responseExtensions, ...answers.map((each) => each.singleExtensions)]) {
    const { fault } = understand(list, [], options);
    if (fault) return fault.reason;
  }
  const stale = (each: SingleResponse) => staleness(each.thisUpdate, each.nextUpdate, at, SKEW);
  const holds = (each: SingleResponse) => {
    const revocation = revocationIn(each);
    return !stale(each) || (isFinal(revocation) && revocation!.revokedAt <= at);
  };
  return answers.some(holds) ? answers.filter(holds) : stale(answers[0])!;
}

function revocationIn({ certStatus }: SingleResponse): Revocation | undefined {
  if (certStatus.kind !== "revoked") return undefined;
  return { revokedAt: certStatus.value.revocationTime, reason: certStatus.value.revocationReason };
}

/** A certificate's status by OCSP responses. RFC 6960 §3.2 */
export async function ocspStatus(
  responses: readonly (BasicOCSPResponse | string)[],
  entry: Entry,
  issuerKey: SubjectPublicKeyInfo,
  context: OcspContext,
): Promise<Status> {
  let problem: string | undefined;
  let isGood = false;
  for (const response of responses) {
    const answers =
      typeof response === "string"
        ? response
        : await answersIn(response, entry, issuerKey, context);
    if (typeof answers === "string") {
      problem ??= `an OCSP response ${answers}`;
      continue;
    }
    for (const answer of answers) {
      const revocation = revocationIn(answer);
      if (revocation) return { kind: "revoked", ...revocation };
      if (answer.certStatus.kind === "good") isGood = true;
      else problem ??= "the OCSP responder does not know it";
    }
  }
  return isGood ? { kind: "good" } : { kind: "unknown", problem };
}

export interface OcspVerifyOptions extends CryptoOptions {
  /** The certificate whose status is wanted. */
  readonly certificate: CertificateSource;
  /** The certificate of its issuer, which you must already trust. */
  readonly issuer: CertificateSource;
  /** What was sent. If it has a nonce, the response must have the same. */
  readonly request?: OCSPRequest | BytesLike;
  /** Default: now. */
  readonly at?: Date;
}

/** What an authentic, current OCSP response says. */
export type OcspAnswer = { readonly thisUpdate: Date; readonly nextUpdate?: Date } & (
  | { readonly status: "good" | "unknown" }
  | { readonly status: "revoked"; readonly revokedAt: Date; readonly reason?: CRLReason }
);

/**
 * The status that an OCSP response gives a certificate, which may be `"revoked"`. It checks the
 * signature, the signer's authority, the time and the nonce. RFC 6960 §3.2
 * @throws PkixError `revocation-unknown` if the response is not to be believed
 */
export async function readOcspStatus(
  source: OCSPResponse | BytesLike,
  options: OcspVerifyOptions,
): Promise<OcspAnswer> {
  checkOptions(options, "certificate issuer request at");
  const refuse = (why: string) => new PkixError("revocation-unknown", `The OCSP response ${why}`);
  const at = checkDate("at", options.at ?? new Date());
  const entry = toEntry(toCertificate(options.certificate, options), options);
  const issuer = toCertificate(options.issuer, options).tbsCertificate;
  if (!equalNames(issuer.subject, entry.tbs.issuer)) {
    throw invalidArgument(`${describe(entry)} is not issued by ${formatName(issuer.subject)}`);
  }
  const response = basicResponseOf(source, options);
  if (typeof response === "string") throw refuse(response);
  const context = { at, work: new Work(options) };
  const answers = await answersIn(response, entry, issuer.subjectPublicKeyInfo, context).catch(
    (error: unknown) => {
      if (!(error instanceof OutOfWork)) throw error;
      throw new PkixError("limit-exceeded", "The OCSP response takes too much work to check");
    },
  );
  if (typeof answers === "string") throw refuse(answers);
  if (answers.length === 0) throw refuse(`does not speak of ${describe(entry)}`);
  const request = options.request && toOcspRequest(options.request, options).tbsRequest;
  const sent = findExtension(request?.requestExtensions, "ocspNonce");
  const echoed = findExtension(response.tbsResponseData.responseExtensions, "ocspNonce");
  if (sent && !(echoed && equalBytes(sent.extnValue, echoed.extnValue))) {
    throw refuse("does not have the request's nonce");
  }
  const answer = answers.find(revocationIn) ?? answers[0];
  const times = { thisUpdate: answer.thisUpdate, nextUpdate: answer.nextUpdate };
  const revocation = revocationIn(answer);
  if (revocation) return { status: "revoked", ...revocation, ...times };
  return { status: answer.certStatus.kind === "good" ? "good" : "unknown", ...times };
}
