import {
  application,
  type Bytes,
  checked,
  choice,
  type Choice,
  extensible,
  type Extensible,
  implicit,
  nonstandard,
  optional,
  type Report,
  sequence,
} from "@rfcwire/schema";
import { BindRequest, BindResponse, UnbindRequest } from "./bind.js";
import { LDAPOID, MessageID } from "./common.js";
import { Controls } from "./controls/control.js";
import { responseNameOutside } from "./deviations.js";
import { ExtendedRequest, ExtendedResponse, IntermediateResponse } from "./extended/operation.js";
import { zeroMessageId } from "./rules.js";
import {
  CompareRequest,
  CompareResponse,
  SearchRequest,
  SearchResultDone,
  SearchResultEntry,
  SearchResultReference,
} from "./search.js";
import { rfc4511 } from "./specifications.js";
import {
  AddRequest,
  AddResponse,
  DelRequest,
  DelResponse,
  ModifyDNRequest,
  ModifyDNResponse,
  ModifyRequest,
  ModifyResponse,
} from "./update.js";

/** Asks the server to drop an operation, and gets no answer. RFC 4511 §4.11 */
export type AbandonRequest = MessageID;
/** Asks the server to drop an operation, and gets no answer. RFC 4511 §4.11 */
export const AbandonRequest = rfc4511(
  "AbandonRequest",
  "4.11",
  implicit(application(16), MessageID),
);

/** The request or response in an `LDAPMessage`. RFC 4511 §4.1.1 */
export type ProtocolOp = Choice<{
  bindRequest: BindRequest;
  bindResponse: BindResponse;
  unbindRequest: UnbindRequest;
  searchRequest: SearchRequest;
  searchResEntry: SearchResultEntry;
  searchResDone: SearchResultDone;
  searchResRef: SearchResultReference;
  modifyRequest: ModifyRequest;
  modifyResponse: ModifyResponse;
  addRequest: AddRequest;
  addResponse: AddResponse;
  delRequest: DelRequest;
  delResponse: DelResponse;
  modDNRequest: ModifyDNRequest;
  modDNResponse: ModifyDNResponse;
  compareRequest: CompareRequest;
  compareResponse: CompareResponse;
  abandonRequest: AbandonRequest;
  extendedReq: ExtendedRequest;
  extendedResp: ExtendedResponse;
  intermediateResponse: IntermediateResponse;
  "...": Bytes;
}>;

/** One alternative of `ProtocolOp`. */
export type Op<Kind extends ProtocolOp["kind"]> = Extract<ProtocolOp, { kind: Kind }>;

const protocolOp = choice<ProtocolOp>({
  bindRequest: BindRequest,
  bindResponse: BindResponse,
  unbindRequest: UnbindRequest,
  searchRequest: SearchRequest,
  searchResEntry: SearchResultEntry,
  searchResDone: SearchResultDone,
  searchResRef: SearchResultReference,
  modifyRequest: ModifyRequest,
  modifyResponse: ModifyResponse,
  addRequest: AddRequest,
  addResponse: AddResponse,
  delRequest: DelRequest,
  delResponse: DelResponse,
  modDNRequest: ModifyDNRequest,
  modDNResponse: ModifyDNResponse,
  compareRequest: CompareRequest,
  compareResponse: CompareResponse,
  abandonRequest: AbandonRequest,
  extendedReq: ExtendedRequest,
  extendedResp: ExtendedResponse,
  ...extensible({ intermediateResponse: IntermediateResponse }),
});

/** The envelope of every request and response, over TCP and over UDP (CLDAP). RFC 4511 §4.1.1 */
export interface LDAPMessage extends Extensible {
  readonly messageID: MessageID;
  readonly protocolOp: ProtocolOp;
  readonly controls?: Controls;
  /** Where Active Directory puts the name of a notice; `noticeOf` looks in both places. */
  readonly responseName?: LDAPOID;
}
/** The envelope of every request and response, over TCP and over UDP (CLDAP). RFC 4511 §4.1.1 */
export const LDAPMessage = rfc4511(
  "LDAPMessage",
  "4.1.1",
  checked(
    sequence<LDAPMessage>({
      messageID: MessageID,
      protocolOp,
      controls: optional(implicit(0, Controls)),
      responseName: optional(nonstandard(implicit(10, LDAPOID), responseNameOutside)),
      ...extensible(),
    }),
    checkMessageId,
  ),
);

export function isRequest({ kind }: Pick<ProtocolOp, "kind">): boolean {
  return kind.endsWith("Request") || kind === "extendedReq";
}

function checkMessageId({ messageID, protocolOp }: LDAPMessage, report: Report): void {
  if (messageID === 0 && isRequest(protocolOp)) report(zeroMessageId, ["messageID"]);
}
