import { AlgorithmIdentifier, Extensions, GeneralName } from "@rfcwire/pkix";
import {
  boolean,
  type Bytes,
  type Defaults,
  explicit,
  generalizedTime,
  implicit,
  integer,
  objectIdentifier,
  octetString,
  optional,
  type PreciseDate,
  range,
  type Schema,
  sequence,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { timestampDefaultWritten, timestampTimeForm } from "../deviations.js";
import { rfc3161 } from "../specifications.js";

const falseByDefault = withDefault(
  tolerate(boolean(), "encoded-default", timestampDefaultWritten),
  false,
);

/** The hash of the data to be timestamped. RFC 3161 §2.4.1 */
export interface MessageImprint {
  readonly hashAlgorithm: AlgorithmIdentifier;
  readonly hashedMessage: Bytes;
}
/** The hash of the data to be timestamped. RFC 3161 §2.4.1 */
export const MessageImprint: Schema<MessageImprint> = rfc3161(
  "MessageImprint",
  "2.4.1",
  sequence<MessageImprint>({
    hashAlgorithm: AlgorithmIdentifier,
    hashedMessage: octetString(),
  }),
);

/** The policy under which a timestamp is issued. RFC 3161 §2.4.1 */
export type TSAPolicyId = string;
/** The policy under which a timestamp is issued. RFC 3161 §2.4.1 */
export const TSAPolicyId: Schema<TSAPolicyId> = rfc3161("TSAPolicyId", "2.4.1", objectIdentifier());

/** A request to a timestamping authority. RFC 3161 §2.4.1 */
export interface TimeStampReq extends Defaults<"certReq"> {
  readonly version: number;
  readonly messageImprint: MessageImprint;
  readonly reqPolicy?: TSAPolicyId;
  readonly nonce?: bigint;
  readonly certReq: boolean;
  readonly extensions?: Extensions;
}
/** A request to a timestamping authority. RFC 3161 §2.4.1 */
export const TimeStampReq: Schema<TimeStampReq> = rfc3161(
  "TimeStampReq",
  "2.4.1",
  sequence<TimeStampReq>({
    version: integer({ v1: 1 }),
    messageImprint: MessageImprint,
    reqPolicy: optional(TSAPolicyId),
    nonce: optional(integer()),
    certReq: falseByDefault,
    extensions: optional(implicit(0, Extensions)),
  }),
);

/** How far `genTime` may be off, either way. RFC 3161 §2.4.2 */
export interface Accuracy {
  readonly seconds?: bigint;
  readonly millis?: number;
  readonly micros?: number;
}
/** How far `genTime` may be off, either way. RFC 3161 §2.4.2 */
export const Accuracy: Schema<Accuracy> = rfc3161(
  "Accuracy",
  "2.4.2",
  sequence<Accuracy>({
    seconds: optional(integer()),
    millis: optional(implicit(0, integer(range(1, 999)))),
    micros: optional(implicit(1, integer(range(1, 999)))),
  }),
);

/** What a timestamping authority signs. RFC 3161 §2.4.2 */
export interface TSTInfo extends Defaults<"ordering"> {
  readonly version: number;
  readonly policy: TSAPolicyId;
  readonly messageImprint: MessageImprint;
  readonly serialNumber: bigint;
  readonly genTime: PreciseDate;
  readonly accuracy?: Accuracy;
  readonly ordering: boolean;
  readonly nonce?: bigint;
  readonly tsa?: GeneralName;
  readonly extensions?: Extensions;
}
/** What a timestamping authority signs. RFC 3161 §2.4.2 */
export const TSTInfo: Schema<TSTInfo> = rfc3161(
  "TSTInfo",
  "2.4.2",
  sequence<TSTInfo>({
    version: integer({ v1: 1 }),
    policy: TSAPolicyId,
    messageImprint: MessageImprint,
    serialNumber: integer(),
    genTime: tolerate(
      generalizedTime(),
      "noncanonical-time",
      timestampTimeForm,
      (time) => !time.localTime,
    ),
    accuracy: optional(Accuracy),
    ordering: falseByDefault,
    nonce: optional(integer()),
    tsa: optional(explicit(0, GeneralName)),
    extensions: optional(implicit(1, Extensions)),
  }),
);
