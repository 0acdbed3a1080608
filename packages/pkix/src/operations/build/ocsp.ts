import { idKpOCSPSigning, idPkixOcspBasic } from "@rfcwire/oid-registry";
import type { BytesLike } from "@rfcwire/schema";
import { subjectOf } from "../../reading/certificate.js";
import { findExtension, getExtension } from "../../reading/extensions.js";
import { equalNames } from "../../reading/name-match.js";
import type { Certificate } from "../../types/certificate.js";
import type { CRLReason } from "../../types/crl-extensions.js";
import type { Extension } from "../../types/extension.js";
import {
  BasicOCSPResponse,
  type CertID,
  type CertStatus,
  OCSPRequest,
  OCSPResponse,
  ResponseData,
  type SingleResponse,
  TBSRequest,
} from "../../types/ocsp.js";
import { randomBytes, STRICT } from "../bytes.js";
import { issuerHashes, namesIssuer, toOcspRequest } from "../cert-id.js";
import type { CryptoOptions } from "../crypto/algorithms.js";
import { sameKey, type SigningOptions } from "../crypto/signer.js";
import { isSignedBy } from "../crypto/verify.js";
import { invalidArgument, PkixError } from "../errors.js";
import {
  type CertificateSource,
  checkOptions,
  hasMember,
  listOf,
  type Many,
  toCertificate,
} from "../sources.js";
import { createExtension, keyIdentifier, mergeExtensions } from "./extensions.js";
import {
  finished,
  type Issuer,
  openIssuer,
  period,
  signatureOver,
  SIGNING_OPTIONS,
  wholeSeconds,
} from "./signing.js";

export interface OcspRequestOptions extends SigningOptions {
  /** What to ask about. */
  readonly certificate: Many<CertificateSource>;
  /** The certificate of the CA that issued it. */
  readonly issuer: CertificateSource;
  /** Default: 32 random bytes. `false` leaves it out, so that a cached response will do. */
  readonly nonce?: Uint8Array | false;
  /** The hash function that identifies the issuer. Default SHA-1, which all responders know. */
  readonly idHash?: string;
  /** Signs the request, for a responder that wants that. */
  readonly signer?: Issuer;
  readonly extensions?: readonly Extension[];
}

/** What a responder says of one certificate. */
export type OcspStatus =
  "good" | "unknown" | { readonly revokedAt: Date; readonly reason?: CRLReason };

export interface OcspResponseOptions extends SigningOptions {
  /** The certificate of the CA that the response speaks for. */
  readonly issuer: CertificateSource;
  /** The CA itself, or a responder that it has certified for `OCSPSigning`. */
  readonly signer: Issuer;
  /** The request to answer. Its nonce is sent back; another CA's certificates are `unknown`. */
  readonly request?: OCSPRequest | BytesLike;
  /** In place of `request`, for a response that is made in advance. */
  readonly certificate?: Many<CertificateSource>;
  /** The status, or a function that looks it up. */
  readonly status: OcspStatus | ((serialNumber: bigint) => OcspStatus | Promise<OcspStatus>);
  /** Default: now. */
  readonly thisUpdate?: Date;
  /** In place of `days`. */
  readonly nextUpdate?: Date;
  /** Until the next update. Default 1. */
  readonly days?: number;
  readonly extensions?: readonly Extension[];
}

async function certIds(
  sources: Many<CertificateSource> | undefined,
  issuer: Certificate,
  hash: string,
  options: CryptoOptions,
): Promise<CertID[]> {
  const { subject, subjectPublicKeyInfo } = issuer.tbsCertificate;
  const ids: CertID[] = [];
  for (const source of listOf(sources)) {
    const certificate = toCertificate(source, options);
    const { issuer: name, serialNumber } = certificate.tbsCertificate;
    if (!equalNames(name, subject)) {
      throw invalidArgument(`${subjectOf(certificate)} is not issued by ${subjectOf(issuer)}`);
    }
    ids.push({ ...(await issuerHashes(name, subjectPublicKeyInfo, hash, options)), serialNumber });
  }
  if (ids.length === 0) throw invalidArgument("No certificate is given");
  return ids;
}

/** Builds an OCSP request. RFC 6960 §4.1 */
export async function createOcspRequest(options: OcspRequestOptions): Promise<OCSPRequest> {
  checkOptions(options, `certificate issuer nonce idHash signer extensions ${SIGNING_OPTIONS}`);
  const { nonce = randomBytes(32), idHash = "SHA-1" } = options;
  const issuer = toCertificate(options.issuer, options);
  const ids = await certIds(options.certificate, issuer, idHash, options);
  const requestor = options.signer && (await openIssuer(options.signer, options));
  const own = [nonce && createExtension("ocspNonce", nonce)];
  const tbsRequest: TBSRequest = {
    version: 0,
    requestorName: requestor && {
      kind: "directoryName",
      value: requestor.certificate.tbsCertificate.subject,
    },
    requestList: ids.map((reqCert) => ({ reqCert })),
    requestExtensions: mergeExtensions(own, options.extensions),
  };
  const optionalSignature = requestor && {
    ...(await signatureOver(requestor.signer, TBSRequest, tbsRequest)),
    certs: [requestor.certificate],
  };
  return finished(OCSPRequest, { tbsRequest, optionalSignature }, options);
}

function certStatus(status: OcspStatus): CertStatus {
  if (status === "good" || status === "unknown") return { kind: status, value: null };
  if (!hasMember(status, "revokedAt")) {
    throw invalidArgument('A status is "good", "unknown" or { revokedAt, reason }');
  }
  const revocationTime = wholeSeconds("revokedAt", status.revokedAt);
  return { kind: "revoked", value: { revocationTime, revocationReason: status.reason } };
}

/** RFC 6960 §4.2.2.2 */
async function checkDelegate(responder: Certificate, issuer: Certificate, options: CryptoOptions) {
  const mayRespond = getExtension(responder, "extKeyUsage")?.includes(idKpOCSPSigning);
  if (!mayRespond || !(await isSignedBy(responder, issuer, options))) {
    const message = `${subjectOf(responder)} is not certified by the issuer for OCSPSigning`;
    throw new PkixError("purpose", message);
  }
}

/** Builds and signs a successful OCSP response. RFC 6960 §4.2 */
export async function createOcspResponse(options: OcspResponseOptions): Promise<OCSPResponse> {
  checkOptions(
    options,
    `issuer signer request certificate status thisUpdate nextUpdate days extensions ${SIGNING_OPTIONS}`,
  );
  if ((options.request === undefined) === (options.certificate === undefined)) {
    throw invalidArgument("Give either request or certificate");
  }
  const [thisUpdate, nextUpdate] = period(
    ["thisUpdate", options.thisUpdate],
    ["nextUpdate", options.nextUpdate],
    options.days,
    1,
  );
  const issuer = toCertificate(options.issuer, options);
  const { subject, subjectPublicKeyInfo: issuerKey } = issuer.tbsCertificate;
  const { certificate: responder, signer } = await openIssuer(options.signer, options);
  const responderKey = responder.tbsCertificate.subjectPublicKeyInfo;
  const isDelegate = !sameKey(responderKey, issuerKey);
  if (isDelegate) await checkDelegate(responder, issuer, options);

  const request = options.request && toOcspRequest(options.request, options).tbsRequest;
  const ids = request
    ? request.requestList.map(({ reqCert }) => reqCert)
    : await certIds(options.certificate, issuer, "SHA-1", options);
  const { status } = options;
  const responses: SingleResponse[] = [];
  for (const certID of ids) {
    let answer: OcspStatus = "unknown";
    if (!request || (await namesIssuer(certID, subject, issuerKey, options))) {
      answer = typeof status === "function" ? await status(certID.serialNumber) : status;
    }
    responses.push({ certID, certStatus: certStatus(answer), thisUpdate, nextUpdate });
  }
  const nonce = findExtension(request?.requestExtensions, "ocspNonce");
  // A long nonce would let the requester choose most of what is signed.
  if (nonce && nonce.extnValue.length > 131) throw invalidArgument("The nonce is over 128 bytes");
  const tbsResponseData: ResponseData = {
    version: 0,
    responderID: { kind: "byKey", value: await keyIdentifier(responderKey) },
    producedAt: wholeSeconds("producedAt", new Date()),
    responses,
    responseExtensions: mergeExtensions(
      [nonce && { ...nonce, critical: false }],
      options.extensions,
    ),
  };
  const signature = await signatureOver(signer, ResponseData, tbsResponseData);
  // OpenSSL and GnuTLS look for a signer that is named by its key only here, or among those given.
  const basic = { tbsResponseData, ...signature, certs: [responder] };
  const response = BasicOCSPResponse.encode(basic, STRICT);
  const responseBytes = { responseType: idPkixOcspBasic, response };
  return finished(OCSPResponse, { responseStatus: "successful", responseBytes }, options);
}
