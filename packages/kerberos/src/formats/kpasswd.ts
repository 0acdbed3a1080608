import { bytesToText, textToBytes } from "@rfcwire/schema";
import { ApRep, ApReq } from "../types/ap.js";
import { KrbPriv } from "../types/application.js";
import { KrbError } from "../types/error.js";
import { type Format, format } from "./format.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

const SPEC = "RFC 3244 §2";
const AP_REP = 0x6f;
const KRB_ERROR = 0x7e;

/**
 * A message of the password-changing protocol. A request of version 0xff80 carries a
 * `ChangePasswdData`, and one of version 1 the bare password; a reply, or an error's e-data, carries
 * a `KpasswdResult`. An error without a version is a bare KRB-ERROR. RFC 3244 §2
 */
export type KpasswdMessage =
  | {
      readonly kind: "request";
      readonly version: number;
      readonly apReq: ApReq;
      readonly krbPriv: KrbPriv;
    }
  | {
      readonly kind: "reply";
      readonly version: number;
      readonly apRep: ApRep;
      readonly krbPriv: KrbPriv;
    }
  | { readonly kind: "error"; readonly version?: number; readonly krbError: KrbError };

const isVersion = (version: number) => version === 1 || version === 0xff80;
const badVersion = (version: number) => `${version} is neither 1 nor 0xff80`;

function readMessage(reader: Reader): KpasswdMessage {
  const { bytes } = reader;
  const length = reader.u16("length");
  if (bytes[0] === KRB_ERROR && length !== bytes.length) {
    reader.position = 0;
    return { kind: "error", krbError: reader.asn1(KrbError, "krbError") };
  }
  if (length !== bytes.length) {
    const code = length > bytes.length ? "truncated" : "trailing-bytes";
    throw reader.fault(
      code,
      "length",
      `the message gives its length as ${length}, and has ${bytes.length} bytes`,
      0,
    );
  }
  const version = reader.u16("version");
  if (!isVersion(version)) reader.breach("constraint", "version", badVersion(version), 2);
  const apLength = reader.u16("apLength");
  if (apLength === 0)
    return { kind: "error", version, krbError: reader.asn1(KrbError, "krbError") };
  const first =
    bytes[reader.position] === AP_REP
      ? ({ kind: "reply", version, apRep: reader.asn1(ApRep, "apRep", apLength) } as const)
      : ({ kind: "request", version, apReq: reader.asn1(ApReq, "apReq", apLength) } as const);
  return { ...first, krbPriv: reader.asn1(KrbPriv, "krbPriv") };
}

function encodeParts(writer: Writer, message: KpasswdMessage): [Uint8Array, Uint8Array] {
  const { options } = writer;
  switch (message.kind) {
    case "request":
      return [ApReq.encode(message.apReq, options), KrbPriv.encode(message.krbPriv, options)];
    case "reply":
      return [ApRep.encode(message.apRep, options), KrbPriv.encode(message.krbPriv, options)];
    case "error":
      return [new Uint8Array(), KrbError.encode(message.krbError, options)];
    default:
      throw writer.fault("invalid-value", "kind", "expected request, reply or error");
  }
}

function writeMessage(writer: Writer, message: KpasswdMessage): void {
  const [ap, last] = encodeParts(writer, message);
  if (message.kind !== "error" || message.version !== undefined) {
    const version = message.version as number;
    if (!isVersion(version) && writer.options.mode !== "lenient") {
      throw writer.fault("constraint", "version", badVersion(version));
    }
    writer.u16(6 + ap.length + last.length, "length");
    writer.u16(version, "version");
    writer.counted(2, ap, "ap");
  }
  writer.bytes(last, "");
}

/** A message of the password-changing protocol, without the length that TCP adds. RFC 3244 §2 */
export const KpasswdMessage: Format<KpasswdMessage> = format(
  "KpasswdMessage",
  SPEC,
  readMessage,
  writeMessage,
);

/** Values of a `KpasswdResult`'s code. RFC 3244 §2 */
export const kpasswdResultCodes = {
  KRB5_KPASSWD_SUCCESS: 0,
  KRB5_KPASSWD_MALFORMED: 1,
  KRB5_KPASSWD_HARDERROR: 2,
  KRB5_KPASSWD_AUTHERROR: 3,
  KRB5_KPASSWD_SOFTERROR: 4,
  KRB5_KPASSWD_ACCESSDENIED: 5,
  KRB5_KPASSWD_BAD_VERSION: 6,
  KRB5_KPASSWD_INITIAL_FLAG_NEEDED: 7,
} as const;

/** How a change of password went. RFC 3244 §2 */
export interface KpasswdResult {
  /** Zero for success; see `kpasswdResultCodes`. */
  readonly code: number;
  /** Active Directory puts its binary password policy here; `textToBytes` gives that back. */
  readonly text: string;
}
/** How a change of password went. RFC 3244 §2 */
export const KpasswdResult: Format<KpasswdResult> = format(
  "KpasswdResult",
  SPEC,
  (reader) => ({ code: reader.u16("code"), text: bytesToText(reader.rest()) }),
  (writer, { code, text }) => {
    writer.u16(code, "code");
    writer.bytes(textToBytes(text), "text");
  },
);
