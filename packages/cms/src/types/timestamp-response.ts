import {
  type BitString,
  bitString,
  type Check,
  checked,
  integer,
  MAX,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  size,
  utf8String,
} from "@rfcwire/schema";
import { timestampStatusMismatch } from "../rules.js";
import { rfc3161 } from "../specifications.js";
import { ContentInfo } from "./content-info.js";

/** Whether a timestamp was granted. RFC 3161 §2.4.2 */
export type PKIStatus = number;
/** Whether a timestamp was granted. RFC 3161 §2.4.2 */
export const PKIStatus: Schema<PKIStatus> = rfc3161(
  "PKIStatus",
  "2.4.2",
  integer({
    granted: 0,
    grantedWithMods: 1,
    rejection: 2,
    waiting: 3,
    revocationWarning: 4,
    revocationNotification: 5,
  }),
);

/** Why a timestamp was refused. RFC 3161 §2.4.2 */
export type PKIFailureInfo = BitString<
  | "badAlg"
  | "badRequest"
  | "badDataFormat"
  | "timeNotAvailable"
  | "unacceptedPolicy"
  | "unacceptedExtension"
  | "addInfoNotAvailable"
  | "systemFailure"
>;
/** Why a timestamp was refused. RFC 3161 §2.4.2 */
export const PKIFailureInfo: Schema<PKIFailureInfo> = rfc3161(
  "PKIFailureInfo",
  "2.4.2",
  bitString({
    badAlg: 0,
    badRequest: 2,
    badDataFormat: 5,
    timeNotAvailable: 14,
    unacceptedPolicy: 15,
    unacceptedExtension: 16,
    addInfoNotAvailable: 17,
    systemFailure: 25,
  }),
);

/** The outcome of a timestamp request. RFC 3161 §2.4.2 */
export interface PKIStatusInfo {
  readonly status: PKIStatus;
  readonly statusString?: readonly string[];
  readonly failInfo?: PKIFailureInfo;
}
/** The outcome of a timestamp request. RFC 3161 §2.4.2 */
export const PKIStatusInfo: Schema<PKIStatusInfo> = rfc3161(
  "PKIStatusInfo",
  "2.4.2",
  sequence<PKIStatusInfo>({
    status: PKIStatus,
    statusString: optional(sequenceOf(utf8String(), size(1, MAX))),
    failInfo: optional(PKIFailureInfo),
  }),
);

/** A SignedData whose content is a `TSTInfo`. RFC 3161 §2.4.2 */
export type TimeStampToken = ContentInfo;
/** A SignedData whose content is a `TSTInfo`. RFC 3161 §2.4.2 */
export const TimeStampToken: Schema<TimeStampToken> = rfc3161(
  "TimeStampToken",
  "2.4.2",
  ContentInfo,
);

const checkStatus: Check<TimeStampResp> = ({ status: { status }, timeStampToken }, report) => {
  if ((status === 0 || status === 1) !== (timeStampToken !== undefined))
    report(timestampStatusMismatch, ["status"]);
};

/** The answer of a timestamping authority. RFC 3161 §2.4.2 */
export interface TimeStampResp {
  readonly status: PKIStatusInfo;
  readonly timeStampToken?: TimeStampToken;
}
/** The answer of a timestamping authority. RFC 3161 §2.4.2 */
export const TimeStampResp: Schema<TimeStampResp> = rfc3161(
  "TimeStampResp",
  "2.4.2",
  checked(
    sequence<TimeStampResp>({
      status: PKIStatusInfo,
      timeStampToken: optional(TimeStampToken),
    }),
    checkStatus,
  ),
);
