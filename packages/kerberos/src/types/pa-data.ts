import {
  type Bytes,
  definedBy,
  explicit,
  labelled,
  lazy,
  octetString,
  openTypes,
  type Schema,
  sequence,
  sequenceOf,
  withTables,
} from "@rfcwire/schema";
import { paDataTypes } from "../numbers.js";
import { rfc4120 } from "../specifications.js";
import { ApReq } from "./ap.js";
import { Checksum, Int32 } from "./basic.js";
import { KrbError } from "./error.js";
import { PaFxFastReply, PaFxFastRequest } from "./fast-armor.js";
import {
  KerbKeyListRep,
  KerbKeyListReq,
  KerbPaPacRequest,
  PaForUser,
  PaPacOptions,
  PaS4uX509User,
} from "./microsoft.js";
import { PaOtpChallenge, PaOtpPinChange, PaOtpRequest } from "./otp.js";
import {
  EncryptedChallenge,
  EtypeInfo,
  EtypeInfo2,
  PaAuthenticationSet,
  PaEncTimestamp,
  PaPkinitKx,
} from "./preauth.js";
import { PaSvrReferralData } from "./referrals.js";

// A KDC offers a mechanism by sending its number with an empty value.
const presence = "optional";

/** The types of `padataValue` in a request. An empty value reads as `undefined`. */
export const paData = openTypes("paData", {
  tgsReq: { id: 1, type: ApReq },
  encTimestamp: { id: 2, type: PaEncTimestamp, presence },
  pwSalt: { id: 3 },
  etypeInfo: { id: 11, type: EtypeInfo, presence },
  etypeInfo2: { id: 19, type: EtypeInfo2, presence },
  pacRequest: { id: 128, type: KerbPaPacRequest, presence },
  forUser: { id: 129, type: PaForUser, presence },
  s4uX509User: { id: 130, type: PaS4uX509User, presence },
  fxCookie: { id: 133 },
  authenticationSet: { id: 134, type: PaAuthenticationSet, presence },
  authSetSelected: { id: 135, type: PaAuthenticationSet, presence },
  fxFast: { id: 136, type: PaFxFastRequest, presence },
  encryptedChallenge: { id: 138, type: EncryptedChallenge, presence },
  otpChallenge: { id: 141, type: PaOtpChallenge, presence },
  otpRequest: { id: 142, type: PaOtpRequest, presence },
  otpPinChange: { id: 144, type: PaOtpPinChange, presence },
  pkinitKx: { id: 147, type: PaPkinitKx, presence },
  reqEncPaRep: { id: 149 },
  asFreshness: { id: 150 },
  keyListReq: { id: 161, type: KerbKeyListReq, presence },
  keyListRep: { id: 162, type: KerbKeyListRep, presence },
  supportedEtypes: { id: 165 },
  pacOptions: { id: 167, type: PaPacOptions, presence },
});

const replyEntries = {
  svrReferralInfo: { id: 20, type: PaSvrReferralData, presence },
  fxFast: { id: 136, type: PaFxFastReply, presence },
  fxError: { id: 137, type: lazy((): Schema<KrbError> => KrbError) },
  reqEncPaRep: { id: 149, type: Checksum, presence },
} as const;

/** The types of `padataValue` in a reply or an error, where some numbers mean another type. */
export const replyPaData = paData.extend(replyEntries);

/**
 * Pre-authentication data, or any other extension. Read it through `paData` or `replyPaData`.
 * RFC 4120 §5.2.7
 */
export interface PaData {
  readonly padataType: Int32;
  readonly padataValue: Bytes;
}
/** Pre-authentication data, or any other extension. RFC 4120 §5.2.7 */
export const PaData = rfc4120(
  "PA-DATA",
  "5.2.7",
  sequence<PaData>({
    padataType: explicit(1, labelled(Int32, paDataTypes)),
    padataValue: explicit(2, definedBy(octetString(), "padataType", paData)),
  }),
);

/** A list of PA-DATA that a KDC sends. */
export const kdcPaDataList = withTables(sequenceOf(PaData), openTypes("paData", replyEntries));

/** The ways to pre-authenticate that a KDC offers. RFC 4120 §5.9.1 */
export type MethodData = readonly PaData[];
/** The ways to pre-authenticate that a KDC offers. RFC 4120 §5.9.1 */
export const MethodData = rfc4120("METHOD-DATA", "5.9.1", kdcPaDataList);
