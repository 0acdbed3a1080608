import { idAaTimeStampToken, idSha256 } from "@rfcwire/oid-registry";
import type { CryptoOptions } from "@rfcwire/pkix";
import { digestAlgorithm } from "@rfcwire/pkix/crypto";
import type { Bytes, BytesLike } from "@rfcwire/schema";
import { TimeStampReq } from "../../types/tst-info.js";
import { digestContent } from "../digests.js";
import { operation } from "../errors.js";
import { decodeMessage } from "../message.js";
import { addUnsignedValue, type SignerChoice } from "../signing/amend.js";
import { type Content, isPrehashed, type Message, type Prehashed } from "../sources.js";
import { checkOptions, randomInteger, STRICT_DER, without } from "../values.js";
import { checkAgainstRequest, readToken } from "./verify.js";

export interface TimestampRequestOptions extends CryptoOptions {
  /** Default `"SHA-256"`. */
  readonly hash?: string;
  /** The OID of the policy to ask for. */
  readonly policy?: string;
  /** Default: 64 random bits. `false` leaves it out. */
  readonly nonce?: bigint | false;
  /** Whether the token is to carry the authority's certificate. Default `true`. */
  readonly certReq?: boolean;
}

/**
 * A `TimeStampReq` in DER, to post as `application/timestamp-query`. RFC 3161 §2.4.1
 * @throws CmsError
 */
export function createTimestampRequest(
  content: Content | Prehashed,
  options: TimestampRequestOptions = {},
): Promise<Bytes> {
  return operation(async () => {
    checkOptions(options, "hash policy nonce certReq");
    const { policy, nonce = randomInteger(8), certReq = true } = options;
    const hash = digestAlgorithm(
      options.hash ?? (isPrehashed(content) ? content.hash : idSha256),
      options,
    );
    const messageImprint = {
      hashAlgorithm: { algorithm: hash.id },
      hashedMessage: await digestContent(content, hash, options),
    };
    return TimeStampReq.encode(
      {
        version: 1,
        messageImprint,
        reqPolicy: policy,
        nonce: nonce === false ? undefined : nonce,
        certReq,
      },
      STRICT_DER,
    );
  });
}

/**
 * Has the signatures of a message timestamped. `ask` sends a request to the authority and gives its
 * response. The token is checked against the request, but not for trust. RFC 3161 Appendix A
 * @throws CmsError
 */
export function addTimestamp(
  message: Message,
  ask: (request: Bytes) => Promise<BytesLike>,
  options: TimestampRequestOptions & SignerChoice = {},
): Promise<Bytes> {
  return operation(() =>
    addUnsignedValue(
      decodeMessage(message, "signedData", options),
      idAaTimeStampToken,
      options,
      async (signature) => {
        const request = await createTimestampRequest(signature, without(options, "of"));
        const { token, info } = readToken(await ask(request), options);
        checkAgainstRequest(info, TimeStampReq.decode(request));
        return token;
      },
    ),
  );
}
