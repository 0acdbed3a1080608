import {
  idAaSigningCertificate,
  idAaSigningCertificateV2,
  idCtTSTInfo,
  idKpTimeStamping,
} from "@rfcwire/oid-registry";
import {
  Certificate,
  findExtension,
  formatGeneralName,
  GeneralName,
  getExtension,
  isValidAt,
  nameKey,
  type PathOptions,
} from "@rfcwire/pkix";
import {
  bitNames,
  type Bytes,
  type BytesLike,
  equalBytes,
  type Options,
  type PreciseDate,
  readElement,
} from "@rfcwire/schema";
import { PKIFailureInfo, TimeStampResp } from "../../types/timestamp-response.js";
import { TimeStampReq, TSTInfo } from "../../types/tst-info.js";
import { attributeValues } from "../attributes.js";
import { digestContent, digestOf } from "../digests.js";
import { CmsError, invalidArgument, operation } from "../errors.js";
import { decodeMessage } from "../message.js";
import { type Content, type Message, messageBytes, type Prehashed } from "../sources.js";
import { isBytesLike, reading } from "../values.js";
import type { VerifiedSigner } from "../verifying/signers.js";
import { requireTrustAnchors } from "../verifying/trust.js";
import { type CheckOptions, verify } from "../verifying/verify.js";

/** Give `request`, `content` or both: a token says nothing until it is tied to something. */
export interface VerifyTimestampOptions
  extends Omit<PathOptions, "at" | "purpose">, Pick<CheckOptions, "certificates"> {
  /** What was timestamped. */
  readonly content?: Content | Prehashed;
  /** The request that was sent. Its hash, nonce and policy must come back. */
  readonly request?: BytesLike | TimeStampReq;
  /**
   * When the authority's certificate must be valid, besides at the token's time. Default: now.
   * `"genTime"` accepts one that has since expired, and so trusts that its key never leaked.
   */
  readonly at?: Date | "genTime";
}

/** A timestamp that was verified. */
export interface VerifiedTimestamp {
  /** The content existed by then, within `info.accuracy`. */
  readonly time: PreciseDate;
  readonly info: TSTInfo;
  readonly signer: VerifiedSigner;
  /** The `TimeStampToken`, to keep. */
  readonly token: Bytes;
}

const mismatch = (message: string) => new CmsError("timestamp-mismatch", message);

function tokenIn(bytes: Bytes, options: Options): Bytes {
  const [first, second] = readElement(bytes, { limits: options.limits }).children();
  if (!first?.constructed) return bytes;
  // Authorities that stream their signatures send BER.
  const { status, timeStampToken } = TimeStampResp.decode(bytes, {
    ...reading(options),
    rules: "ber",
  });
  if ((status.status === 0 || status.status === 1) && timeStampToken) return second.bytes;
  const reasons = [
    `status ${status.status}`,
    ...(status.failInfo ? bitNames(PKIFailureInfo, status.failInfo) : []),
    ...(status.statusString ?? []).map((text) => JSON.stringify(text)),
  ];
  throw new CmsError("timestamp-refused", `No timestamp was granted: ${reasons.join(", ")}`);
}

/** The token in a response, or the token itself, and what it says. Nothing is verified. */
export function readToken(response: Message, options: Options): { token: Bytes; info: TSTInfo } {
  const token = tokenIn(messageBytes(response), options);
  const {
    encapContentInfo: { eContentType, eContent },
    signerInfos,
  } = decodeMessage(token, "signedData", options);
  if (eContentType !== idCtTSTInfo || !eContent)
    throw new CmsError("wrong-content-type", "The message is not a timestamp token");
  if (signerInfos.length > 1) throw mismatch("A token may have no signer but the authority");
  const info = TSTInfo.decode(eContent, reading(options));
  if (info.version !== 1) throw mismatch(`The token is of version ${info.version}, not 1`);
  return { token, info };
}

/** RFC 3161 §2.2 */
export function checkAgainstRequest(
  { messageImprint: { hashAlgorithm, hashedMessage }, nonce, policy }: TSTInfo,
  request: TimeStampReq,
): void {
  const asked = request.messageImprint;
  if (
    hashAlgorithm.algorithm !== asked.hashAlgorithm.algorithm ||
    !equalBytes(hashedMessage, asked.hashedMessage)
  ) {
    throw new CmsError("digest-mismatch", "The timestamp is for other content than the request's");
  }
  if (request.nonce !== undefined && request.nonce !== nonce)
    throw mismatch("The timestamp's nonce is not the request's");
  if (request.reqPolicy !== undefined && request.reqPolicy !== policy)
    throw mismatch("The timestamp's policy is not the request's");
}

/** RFC 3161 §2.3. Microsoft's authorities have left the extension non-critical: only strict mode minds. */
export function requireTimestampingUsage(certificate: Certificate, options: Options): void {
  const purposes = getExtension(certificate, "extKeyUsage", reading(options));
  if (
    purposes?.length === 1 &&
    purposes[0] === idKpTimeStamping &&
    (options.mode !== "strict" || findExtension(certificate, "extKeyUsage")?.critical)
  )
    return;
  throw mismatch(
    "An authority's certificate needs timeStamping as its one, critical, extended key usage",
  );
}

function checkAuthority(
  { tsa, genTime, extensions }: TSTInfo,
  { certificate, signerInfo: { signedAttrs } }: VerifiedSigner,
  options: Options,
): void {
  requireTimestampingUsage(certificate, options);
  if (
    ![idAaSigningCertificate, idAaSigningCertificateV2].some(
      (id) => attributeValues(signedAttrs, id).length > 0,
    )
  ) {
    throw new CmsError("invalid-attributes", "The token lacks a signing-certificate attribute");
  }
  if (!isValidAt(certificate, genTime))
    throw mismatch("The authority's certificate was not valid at the token's time");
  const critical = extensions?.find((extension) => extension.critical);
  if (critical) throw mismatch(`The token has the unknown critical extension ${critical.extnID}`);
  if (!tsa) return;
  const names: GeneralName[] = [
    { kind: "directoryName", value: certificate.tbsCertificate.subject },
    ...(getExtension(certificate, "subjectAltName", reading(options)) ?? []),
  ];
  const text = (name: GeneralName) =>
    `${name.kind} ${name.kind === "directoryName" ? nameKey(name.value) : formatGeneralName(name)}`;
  if (!names.map(text).includes(text(tsa)))
    throw mismatch("The token names another authority than its certificate does");
}

/**
 * Verifies a `TimeStampResp` or a `TimeStampToken`. It resolves only if the token is for the content
 * or request, and is signed by a timestamping certificate that leads to one of `trustAnchors`.
 * @throws CmsError for whatever is not verified
 */
export function verifyTimestamp(
  response: Message,
  options: VerifyTimestampOptions,
): Promise<VerifiedTimestamp> {
  return operation(async () => {
    const { content, request, at, ...trust } = options ?? {};
    requireTrustAnchors(trust);
    if (content === undefined && !request)
      throw invalidArgument("The content or the request is needed");
    const { token, info } = readToken(response, options);
    const hash = digestOf(info.messageImprint.hashAlgorithm, options);
    if (request)
      checkAgainstRequest(
        info,
        isBytesLike(request) ? TimeStampReq.decode(request, reading(options)) : request,
      );
    if (
      content !== undefined &&
      !equalBytes(await digestContent(content, hash, options), info.messageImprint.hashedMessage)
    ) {
      throw new CmsError("digest-mismatch", "The timestamp is for other content");
    }
    const {
      signers: [signer],
    } = await verify(token, {
      ...trust,
      purpose: idKpTimeStamping,
      at: at === "genTime" ? info.genTime : at,
    });
    checkAuthority(info, signer, options);
    return { time: info.genTime, info, signer, token };
  });
}
