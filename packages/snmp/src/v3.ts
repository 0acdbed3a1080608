// The message format of SNMPv3.
import {
  type Bytes,
  checked,
  choice,
  type Choice,
  definedBy,
  integer,
  labelled,
  nonstandard,
  octetString,
  range,
  type Report,
  sequence,
  size,
} from "@rfcwire/schema";
import { fixedWidth, MAX_INT32 } from "./integers.js";
import { privacyFlagMismatch, privacyWithoutAuthentication, wrongVersion } from "./rules.js";
import { rfc3412 } from "./specifications.js";
import { securityModels, USM } from "./usm-parameters.js";
import { data, type Message } from "./v2c.js";

/** The bits of the one octet in `msgFlags`. RFC 3412 §6.4 */
export const messageFlags = { authFlag: 1, privFlag: 2, reportableFlag: 4 } as const;

/** The part of a message that is the same for every security model. RFC 3412 §6 */
export interface HeaderData {
  readonly msgID: number;
  /** The largest message that the sender can receive. */
  readonly msgMaxSize: number;
  /** One octet of `messageFlags`. */
  readonly msgFlags: Bytes;
  /** 3 for the user-based security model. */
  readonly msgSecurityModel: number;
}
/** The part of a message that is the same for every security model. RFC 3412 §6 */
export const HeaderData = rfc3412(
  "HeaderData",
  "6",
  checked(
    sequence<HeaderData>({
      msgID: fixedWidth(integer(range(0, MAX_INT32))),
      msgMaxSize: fixedWidth(integer(range(484, MAX_INT32))),
      msgFlags: octetString(size(1)),
      msgSecurityModel: labelled(fixedWidth(integer(range(1, MAX_INT32))), { usm: USM, tsm: 4 }),
    }),
    checkFlags,
  ),
);

function checkFlags({ msgFlags: [flags] }: HeaderData, report: Report): void {
  if (flags & messageFlags.privFlag && !(flags & messageFlags.authFlag)) {
    report(privacyWithoutAuthentication, ["msgFlags"]);
  }
}

/** A PDU and the context that it is about. RFC 3412 §6.8 */
export interface ScopedPDU {
  readonly contextEngineID: Bytes;
  readonly contextName: Bytes;
  /** The RFC's ANY, which is always a PDU. SNMPv1's `trap` is an error. */
  readonly data: Message["data"];
}
/** A PDU and the context that it is about. RFC 3412 §6.8 */
export const ScopedPDU = rfc3412(
  "ScopedPDU",
  "6.8",
  sequence<ScopedPDU>({
    contextEngineID: octetString(),
    contextName: octetString(),
    data,
  }),
);

/** A scoped PDU, in the clear or encrypted. RFC 3412 §6.7 */
export type ScopedPduData = Choice<{ plaintext: ScopedPDU; encryptedPDU: Bytes }>;
/** A scoped PDU, in the clear or encrypted. RFC 3412 §6.7 */
export const ScopedPduData = rfc3412(
  "ScopedPduData",
  "6.7",
  choice<ScopedPduData>({ plaintext: ScopedPDU, encryptedPDU: octetString() }),
);

/** An SNMPv3 message. Decoding it does not authenticate it; `openMessage` does. RFC 3412 §6 */
export interface SNMPv3Message {
  /** Always 3. */
  readonly msgVersion: number;
  readonly msgGlobalData: HeaderData;
  /** Read it through `securityModels`, or as `UsmSecurityParameters`. */
  readonly msgSecurityParameters: Bytes;
  readonly msgData: ScopedPduData;
}
/** An SNMPv3 message. RFC 3412 §6 */
export const SNMPv3Message = rfc3412(
  "SNMPv3Message",
  "6",
  checked(
    sequence<SNMPv3Message>({
      msgVersion: nonstandard(
        fixedWidth(integer(range(0, MAX_INT32))),
        wrongVersion,
        (number) => number !== 3,
      ),
      msgGlobalData: HeaderData,
      msgSecurityParameters: definedBy(
        octetString(),
        "msgGlobalData.msgSecurityModel",
        securityModels,
      ),
      msgData: ScopedPduData,
    }),
    checkPrivacy,
  ),
);

function checkPrivacy({ msgGlobalData, msgData }: SNMPv3Message, report: Report): void {
  const flagged = (msgGlobalData.msgFlags[0] & messageFlags.privFlag) !== 0;
  if (flagged !== (msgData.kind === "encryptedPDU")) report(privacyFlagMismatch, ["msgData"]);
}
