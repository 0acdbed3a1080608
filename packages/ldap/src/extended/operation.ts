import {
  ldapIntermediateSyncInfo,
  ldapNoticeAbortedTransaction,
  ldapNoticeDisconnection,
  ldapOperationCancel,
  ldapOperationEndTransaction,
  ldapOperationPasswordModify,
  ldapOperationStartTLS,
  ldapOperationStartTransaction,
  ldapOperationWhoAmI,
} from "@rfcwire/oid-registry";
import {
  application,
  type Bytes,
  checked,
  componentsOf,
  definedBy,
  extensible,
  type Extensible,
  implicit,
  octetString,
  openTypes,
  optional,
  type Options,
  type Report,
  sequence,
  utf8OctetString,
} from "@rfcwire/schema";
import { checkResponseName, checkValue, entryOf } from "../checks.js";
import { LDAPOID } from "../common.js";
import { SyncInfoValue } from "../controls/sync.js";
import { valueless } from "../open-values.js";
import { checkReferral, LDAPResult } from "../result.js";
import { rfc4511 } from "../specifications.js";
import {
  CancelRequestValue,
  PasswdModifyRequestValue,
  PasswdModifyResponseValue,
  TxnEndReq,
  TxnEndRes,
} from "./values.js";

/** The types of `requestValue`, by `requestName`. RFC 4511 §4.12 */
export const extendedRequests = openTypes("extendedRequests", {
  startTLS: { id: ldapOperationStartTLS, ...valueless },
  passwordModify: {
    id: ldapOperationPasswordModify,
    type: PasswdModifyRequestValue,
    presence: "optional",
  },
  whoAmI: { id: ldapOperationWhoAmI, ...valueless },
  cancel: { id: ldapOperationCancel, type: CancelRequestValue },
  startTransaction: { id: ldapOperationStartTransaction, ...valueless },
  endTransaction: { id: ldapOperationEndTransaction, type: TxnEndReq },
});

/** The types of `responseValue`, by `responseName` or else by the request's name. RFC 4511 §4.12 */
export const extendedResponses = openTypes("extendedResponses", {
  startTLS: { id: ldapOperationStartTLS, ...valueless },
  passwordModify: {
    id: ldapOperationPasswordModify,
    type: PasswdModifyResponseValue,
    presence: "optional",
  },
  whoAmI: { id: ldapOperationWhoAmI, presence: "optional" },
  cancel: { id: ldapOperationCancel, ...valueless },
  startTransaction: { id: ldapOperationStartTransaction, presence: "optional" },
  endTransaction: { id: ldapOperationEndTransaction, type: TxnEndRes, presence: "optional" },
  noticeOfDisconnection: { id: ldapNoticeDisconnection, ...valueless },
  abortedTransaction: { id: ldapNoticeAbortedTransaction },
});

/** The types of an IntermediateResponse's value, by its name. RFC 4511 §4.13 */
export const intermediateResponses = openTypes("intermediateResponses", {
  syncInfo: { id: ldapIntermediateSyncInfo, type: SyncInfoValue },
});

/** An operation that is named by an OID; `extendedRequests` reads its value. RFC 4511 §4.12 */
export interface ExtendedRequest extends Extensible {
  readonly requestName: LDAPOID;
  readonly requestValue?: Bytes;
}
/** An operation that is named by an OID. RFC 4511 §4.12 */
export const ExtendedRequest = rfc4511(
  "ExtendedRequest",
  "4.12",
  implicit(
    application(23),
    checked(
      sequence<ExtendedRequest>({
        requestName: implicit(0, LDAPOID),
        requestValue: optional(
          implicit(1, definedBy(octetString(), "requestName", extendedRequests)),
        ),
        ...extensible(),
      }),
      checkRequest,
    ),
  ),
);

function checkRequest(
  { requestName, requestValue }: ExtendedRequest,
  report: Report,
  options: Options,
): void {
  checkValue(entryOf(extendedRequests, requestName, options), "requestValue", requestValue, report);
}

const responseName = rfc4511("LDAPOID", "4.1.2", checked(utf8OctetString(), checkResponseName));

function checkResponse(response: ExtendedResponse, report: Report, options: Options): void {
  checkReferral(response, report);
  // A failure has no value whatever its operation, so only one that is there is checked.
  const { responseName: name, responseValue: value } = response;
  if (name && value)
    checkValue(entryOf(extendedResponses, name, options), "responseValue", value, report);
}

/** The outcome of an extended operation, or a notice; `extendedValue` reads its value. RFC 4511 §4.12 */
export interface ExtendedResponse extends LDAPResult {
  readonly responseName?: LDAPOID;
  readonly responseValue?: Bytes;
}
/** The outcome of an extended operation, or a notice. RFC 4511 §4.12 */
export const ExtendedResponse = rfc4511(
  "ExtendedResponse",
  "4.12",
  implicit(
    application(24),
    checked(
      sequence<ExtendedResponse>({
        ...componentsOf(LDAPResult),
        responseName: optional(implicit(10, responseName)),
        responseValue: optional(
          implicit(11, definedBy(octetString(), "responseName", extendedResponses)),
        ),
        ...extensible(),
      }),
      checkResponse,
    ),
  ),
);

/** A response before an operation's last; `intermediateResponses` reads its value. RFC 4511 §4.13 */
export interface IntermediateResponse extends Extensible {
  readonly responseName?: LDAPOID;
  readonly responseValue?: Bytes;
}
/** A response before an operation's last. RFC 4511 §4.13 */
export const IntermediateResponse = rfc4511(
  "IntermediateResponse",
  "4.13",
  implicit(
    application(25),
    sequence<IntermediateResponse>({
      responseName: optional(implicit(0, LDAPOID)),
      responseValue: optional(
        implicit(1, definedBy(octetString(), "responseName", intermediateResponses)),
      ),
      ...extensible(),
    }),
  ),
);
