// What extended operations carry.
import {
  type Bytes,
  type Defaults,
  extensible,
  type Extensible,
  implicit,
  octetString,
  optional,
  secret,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { MessageID } from "../common.js";
import { Controls } from "../controls/control.js";
import { flag } from "../primitives.js";
import { rfc3062, rfc3909, rfc5805 } from "../specifications.js";

/** Changes a password. RFC 3062 §2 */
export interface PasswdModifyRequestValue extends Extensible {
  /** Default: the session's user. */
  readonly userIdentity?: Bytes;
  readonly oldPasswd?: Bytes;
  /** Without one, the server makes one up. */
  readonly newPasswd?: Bytes;
}
/** Changes a password. RFC 3062 §2 */
export const PasswdModifyRequestValue = rfc3062(
  "PasswdModifyRequestValue",
  "2",
  sequence<PasswdModifyRequestValue>({
    userIdentity: optional(implicit(0, octetString())),
    oldPasswd: optional(secret(implicit(1, octetString()))),
    newPasswd: optional(secret(implicit(2, octetString()))),
    ...extensible(),
  }),
);

/** The password that the server made up. RFC 3062 §2 */
export interface PasswdModifyResponseValue extends Extensible {
  readonly genPasswd?: Bytes;
}
/** The password that the server made up. RFC 3062 §2 */
export const PasswdModifyResponseValue = rfc3062(
  "PasswdModifyResponseValue",
  "2",
  sequence<PasswdModifyResponseValue>({
    genPasswd: optional(secret(implicit(0, octetString()))),
    ...extensible(),
  }),
);

/** The operation to stop. RFC 3909 §2.1 */
export interface CancelRequestValue extends Extensible {
  readonly cancelID: MessageID;
}
/** The operation to stop. RFC 3909 §2.1 */
export const CancelRequestValue = rfc3909(
  "cancelRequestValue",
  "2.1",
  sequence<CancelRequestValue>({
    cancelID: MessageID,
    ...extensible(),
  }),
);

/** Commits or aborts a transaction. RFC 5805 §2.3 */
export interface TxnEndReq extends Extensible, Defaults<"commit"> {
  readonly commit: boolean;
  readonly identifier: Bytes;
}
/** Commits or aborts a transaction. RFC 5805 §2.3 */
export const TxnEndReq = rfc5805(
  "txnEndReq",
  "2.3",
  sequence<TxnEndReq>({
    commit: withDefault(flag, true),
    identifier: octetString(),
    ...extensible(),
  }),
);

interface UpdateControls extends Extensible {
  readonly messageID: MessageID;
  readonly controls: Controls;
}

/** The outcome of a transaction's updates. RFC 5805 §2.3 */
export interface TxnEndRes extends Extensible {
  /** The update that failed. */
  readonly messageID?: MessageID;
  readonly updatesControls?: readonly UpdateControls[];
}
/** The outcome of a transaction's updates. RFC 5805 §2.3 */
export const TxnEndRes = rfc5805(
  "txnEndRes",
  "2.3",
  sequence<TxnEndRes>({
    messageID: optional(MessageID),
    updatesControls: optional(
      sequenceOf(
        sequence<UpdateControls>({ messageID: MessageID, controls: Controls, ...extensible() }),
      ),
    ),
    ...extensible(),
  }),
);
