import {
  any,
  type BitString,
  type Bytes,
  extensible,
  type Extensible,
  implicit,
  integer,
  labelled,
  MAX,
  objectIdentifier,
  octetString,
  optional,
  type Schema,
  secret,
  sequence,
  sequenceOf,
  size,
  utf8String,
} from "@rfcwire/schema";
import { rfc5280, rfc6560 } from "../specifications.js";
import { EncryptedData, Int32, KerberosFlags, KerberosString, KerberosTime } from "./basic.js";
import { LastReq } from "./last-req.js";

// The same as the type in @rfcwire/pkix, which is not loaded for the sake of two fields.
interface AlgorithmIdentifier {
  readonly algorithm: string;
  readonly parameters?: Bytes;
}
const AlgorithmIdentifier = rfc5280(
  "AlgorithmIdentifier",
  "4.1.1.2",
  sequence<AlgorithmIdentifier>({ algorithm: objectIdentifier(), parameters: optional(any()) }),
);

/** A URI that names an OTP algorithm. RFC 6560 §A */
export type AnyURI = string;
/** A URI that names an OTP algorithm. RFC 6560 §A */
export const AnyURI = rfc6560("AnyURI", "A", utf8String());

/** The characters that a one-time password is made of. RFC 6560 §4.1 */
export type OTPFormat = number;
/** The characters that a one-time password is made of. RFC 6560 §4.1 */
export const OTPFormat = rfc6560(
  "OTPFormat",
  "4.1",
  integer({ decimal: 0, hexadecimal: 1, alphanumeric: 2, binary: 3, base64: 4 }),
);

const otpFlags = {
  reserved: 0,
  nextOTP: 1,
  combine: 2,
  collectPin: 3,
  doNotCollectPin: 4,
  mustEncryptNonce: 5,
  separatePinRequired: 6,
  checkDigit: 7,
};

/** How a one-time password is to be collected and used. RFC 6560 §4.1 */
export type OTPFlags = BitString<keyof typeof otpFlags>;
/** How a one-time password is to be collected and used. RFC 6560 §4.1 */
export const OTPFlags: Schema<OTPFlags> = rfc6560(
  "OTPFlags",
  "4.1",
  labelled(KerberosFlags, otpFlags),
);

/** A token that the KDC would accept. RFC 6560 §4.1 */
export interface OtpTokeninfo extends Extensible {
  readonly flags: OTPFlags;
  readonly otpVendor?: string;
  readonly otpChallenge?: Bytes;
  readonly otpLength?: Int32;
  readonly otpFormat?: OTPFormat;
  readonly otpTokenID?: Bytes;
  readonly otpAlgID?: AnyURI;
  readonly supportedHashAlg?: readonly AlgorithmIdentifier[];
  readonly iterationCount?: Int32;
}
/** A token that the KDC would accept. RFC 6560 §4.1 */
export const OtpTokeninfo = rfc6560(
  "OTP-TOKENINFO",
  "4.1",
  sequence<OtpTokeninfo>({
    flags: implicit(0, OTPFlags),
    otpVendor: optional(implicit(1, utf8String())),
    otpChallenge: optional(implicit(2, octetString(size(1, MAX)))),
    otpLength: optional(implicit(3, Int32)),
    otpFormat: optional(implicit(4, OTPFormat)),
    otpTokenID: optional(implicit(5, octetString())),
    otpAlgID: optional(implicit(6, AnyURI)),
    supportedHashAlg: optional(implicit(7, sequenceOf(AlgorithmIdentifier))),
    iterationCount: optional(implicit(8, Int32)),
    ...extensible(),
  }),
);

/** The KDC's call for a one-time password. RFC 6560 §4.1 */
export interface PaOtpChallenge extends Extensible {
  readonly nonce: Bytes;
  readonly otpService?: string;
  readonly otpTokenInfo: readonly OtpTokeninfo[];
  readonly salt?: KerberosString;
  readonly s2kparams?: Bytes;
}
/** The KDC's call for a one-time password. RFC 6560 §4.1 */
export const PaOtpChallenge = rfc6560(
  "PA-OTP-CHALLENGE",
  "4.1",
  sequence<PaOtpChallenge>({
    nonce: implicit(0, octetString()),
    otpService: optional(implicit(1, utf8String())),
    otpTokenInfo: implicit(2, sequenceOf(OtpTokeninfo, size(1, MAX))),
    salt: optional(implicit(3, KerberosString)),
    s2kparams: optional(implicit(4, octetString())),
    ...extensible(),
  }),
);

/** The client's one-time password, or proof of it. RFC 6560 §4.2 */
export interface PaOtpRequest extends Extensible {
  readonly flags: OTPFlags;
  readonly nonce?: Bytes;
  /** A `PaOtpEncRequest` or a `PaEncTsEnc`. */
  readonly encData: EncryptedData;
  readonly hashAlg?: AlgorithmIdentifier;
  readonly iterationCount?: Int32;
  readonly otpValue?: Bytes;
  readonly otpPin?: string;
  readonly otpChallenge?: Bytes;
  readonly otpTime?: KerberosTime;
  readonly otpCounter?: Bytes;
  readonly otpFormat?: OTPFormat;
  readonly otpTokenID?: Bytes;
  readonly otpAlgID?: AnyURI;
  readonly otpVendor?: string;
}
/** The client's one-time password, or proof of it. RFC 6560 §4.2 */
export const PaOtpRequest = rfc6560(
  "PA-OTP-REQUEST",
  "4.2",
  sequence<PaOtpRequest>({
    flags: implicit(0, OTPFlags),
    nonce: optional(implicit(1, octetString())),
    encData: implicit(2, EncryptedData),
    hashAlg: optional(implicit(3, AlgorithmIdentifier)),
    iterationCount: optional(implicit(4, Int32)),
    otpValue: optional(implicit(5, secret(octetString()))),
    otpPin: optional(implicit(6, secret(utf8String()))),
    otpChallenge: optional(implicit(7, octetString(size(1, MAX)))),
    otpTime: optional(implicit(8, KerberosTime)),
    otpCounter: optional(implicit(9, octetString())),
    otpFormat: optional(implicit(10, OTPFormat)),
    otpTokenID: optional(implicit(11, octetString())),
    otpAlgID: optional(implicit(12, AnyURI)),
    otpVendor: optional(implicit(13, utf8String())),
    ...extensible(),
  }),
);

/** The challenge's nonce, which the client sends back encrypted. RFC 6560 §4.2 */
export interface PaOtpEncRequest extends Extensible {
  readonly nonce: Bytes;
}
/** The challenge's nonce, which the client sends back encrypted. RFC 6560 §4.2 */
export const PaOtpEncRequest = rfc6560(
  "PA-OTP-ENC-REQUEST",
  "4.2",
  sequence<PaOtpEncRequest>({
    nonce: implicit(0, octetString()),
    ...extensible(),
  }),
);

const pinFlags = {
  reserved: 0,
  systemSetPin: 1,
  mandatory: 2,
};

/** Who chooses the new PIN, and whether it has to change. RFC 6560 §4.3 */
export type PinFlags = BitString<keyof typeof pinFlags>;
/** Who chooses the new PIN, and whether it has to change. RFC 6560 §4.3 */
export const PinFlags: Schema<PinFlags> = rfc6560(
  "PinFlags",
  "4.3",
  labelled(KerberosFlags, pinFlags),
);

/** The KDC's call to change a token's PIN. RFC 6560 §4.3 */
export interface PaOtpPinChange extends Extensible {
  readonly flags: PinFlags;
  readonly pin?: string;
  readonly minLength?: bigint;
  readonly maxLength?: bigint;
  readonly lastReq?: LastReq;
  readonly format?: OTPFormat;
}
/** The KDC's call to change a token's PIN. RFC 6560 §4.3 */
export const PaOtpPinChange = rfc6560(
  "PA-OTP-PIN-CHANGE",
  "4.3",
  sequence<PaOtpPinChange>({
    flags: implicit(0, PinFlags),
    pin: optional(implicit(1, secret(utf8String()))),
    minLength: optional(implicit(2, integer())),
    maxLength: optional(implicit(3, integer())),
    lastReq: optional(implicit(4, LastReq)),
    format: optional(implicit(5, OTPFormat)),
    ...extensible(),
  }),
);
