import { idCtTSTInfo } from "@rfcwire/oid-registry";
import type { CryptoOptions } from "@rfcwire/pkix";
import type { BitString, Bytes, BytesLike, Input } from "@rfcwire/schema";
import { ContentInfo } from "../../types/content-info.js";
import { PKIFailureInfo, TimeStampResp } from "../../types/timestamp-response.js";
import { Accuracy, TimeStampReq, TSTInfo } from "../../types/tst-info.js";
import { digestOf } from "../digests.js";
import { operation } from "../errors.js";
import { requireCertificates } from "../identifiers.js";
import { sign } from "../signing/sign.js";
import type { SignerOptions } from "../signing/signer.js";
import { asBytes, checkOptions, randomInteger, reading, STRICT_DER } from "../values.js";
import { requireTimestampingUsage } from "./verify.js";

/** A timestamping authority. Its certificate's only extended key usage is timeStamping, and critical. */
export interface TimestampAuthorityOptions
  extends CryptoOptions, Pick<SignerOptions, "certificate" | "key" | "password" | "hash" | "pss"> {
  /** The OID of its policy. */
  readonly policy: string;
  /** Must never repeat. Default: 128 random bits. */
  readonly serialNumber?: bigint;
  /** Default: now. */
  readonly time?: Date;
  readonly accuracy?: Input<Accuracy>;
}

type Failure = PKIFailureInfo extends BitString<infer Name> ? Name : never;

function refusal(failure: Failure, reason: string): Bytes {
  return TimeStampResp.encode(
    { status: { status: 2, statusString: [reason], failInfo: [failure] } },
    STRICT_DER,
  );
}

/** The response that refuses a request, if it is one to refuse. RFC 3161 §2.4.1 */
function refuse(
  { version, messageImprint, reqPolicy, extensions }: TimeStampReq,
  options: TimestampAuthorityOptions,
): Bytes | undefined {
  if (version !== 1) return refusal("badRequest", "Only version 1 is supported");
  let hash;
  try {
    hash = digestOf(messageImprint.hashAlgorithm, options);
  } catch {
    return refusal("badAlg", "The hash algorithm is weak or unknown");
  }
  if (messageImprint.hashedMessage.length !== hash.length)
    return refusal("badDataFormat", "The hash has the wrong length");
  if (reqPolicy !== undefined && reqPolicy !== options.policy)
    return refusal("unacceptedPolicy", "The policy is not supported");
  return extensions && refusal("unacceptedExtension", "No extension is supported");
}

/**
 * The `TimeStampResp` for a request, in DER. A bad request gets a response that refuses it.
 * @throws CmsError if the authority's own options are at fault
 */
export function createTimestampResponse(
  request: BytesLike,
  options: TimestampAuthorityOptions,
): Promise<Bytes> {
  return operation(async () => {
    checkOptions(options, "certificate key password hash pss policy serialNumber time accuracy");
    const {
      certificate,
      key,
      password,
      hash,
      pss,
      policy,
      serialNumber = randomInteger(16),
      time = new Date(),
      accuracy,
    } = options;
    requireTimestampingUsage(requireCertificates(certificate, options)[0], {
      ...options,
      mode: "strict",
    });
    const { valid, value } = TimeStampReq.validate(asBytes(request), reading(options));
    if (!valid) return refusal("badDataFormat", "The request is not a TimeStampReq");
    const refused = refuse(value, options);
    if (refused) return refused;

    const { messageImprint, nonce, certReq } = value;
    const info = TSTInfo.encode(
      { version: 1, policy, messageImprint, serialNumber, genTime: time, accuracy, nonce },
      STRICT_DER,
    );
    const signer = {
      certificate,
      key,
      password,
      hash,
      pss,
      signingTime: time,
      signingCertificate: true,
      includeCertificate: certReq,
    };
    const token = await sign(info, {
      ...reading(options),
      algorithms: options.algorithms,
      ...signer,
      contentType: idCtTSTInfo,
    });
    return TimeStampResp.encode(
      { status: { status: 0 }, timeStampToken: ContentInfo.decode(token) },
      STRICT_DER,
    );
  });
}
