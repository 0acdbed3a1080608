// Making and reading extended operations by name.
import {
  ldapOperationEndTransaction,
  ldapOperationPasswordModify,
  ldapOperationStartTransaction,
  ldapOperationWhoAmI,
  ldapOperationCancel,
} from "@rfcwire/oid-registry";
import type { EntryValue, OpenTypeEntries, OpenTypes } from "@rfcwire/schema";
import { LdapError } from "../errors.js";
import type { LDAPMessage, Op } from "../message.js";
import {
  encodeEntry,
  idOf,
  type ReadOptions,
  type TableOptions,
  type ValueAnd,
} from "../open-values.js";
import { type Outcome, toResult } from "../responses.js";
import { toValue } from "../values.js";
import {
  extendedRequests,
  type ExtendedResponse,
  extendedResponses,
  intermediateResponses,
} from "./operation.js";

type Requests = typeof extendedRequests.entries;
type Responses = typeof extendedResponses.entries;
type Intermediates = typeof intermediateResponses.entries;

/** Operations whose RFCs want the response without a name. */
const UNNAMED: readonly string[] = [
  ldapOperationPasswordModify,
  ldapOperationWhoAmI,
  ldapOperationCancel,
  ldapOperationStartTransaction,
  ldapOperationEndTransaction,
];

/** An extended request: `extendedRequest("whoAmI")`, `extendedRequest("cancel", { cancelID: 4 })`. */
export function extendedRequest<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Requests,
>(
  kind: Kind,
  ...[value, options]: ValueAnd<NoInfer<Entries>[Kind], TableOptions<Entries>>
): Op<"extendedReq"> {
  const { id, bytes } = encodeEntry(
    (options?.table ?? extendedRequests) as OpenTypes<Entries>,
    kind,
    value,
  );
  return { kind: "extendedReq", value: { requestName: id, ...(bytes && { requestValue: bytes }) } };
}

export interface PasswordChange {
  /** Default: the session's user. */
  readonly user?: string;
  readonly oldPassword?: string | Uint8Array;
  /** Without one, the server makes one up. */
  readonly newPassword?: string | Uint8Array;
}

/** Changes a password. RFC 3062 §2.1 */
export function passwordModifyRequest({
  user,
  oldPassword,
  newPassword,
}: PasswordChange = {}): Op<"extendedReq"> {
  const given = [user, oldPassword, newPassword].map((value) =>
    value === undefined ? value : toValue(value),
  );
  const [userIdentity, oldPasswd, newPasswd] = given;
  return extendedRequest(
    "passwordModify",
    given.some(Boolean) ? { userIdentity, oldPasswd, newPasswd } : undefined,
  );
}

/** A server's answer to an extended request, or its notice. */
export function extendedResponse<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Responses,
>(
  kind: Kind,
  ...[value, options]: ValueAnd<NoInfer<Entries>[Kind], TableOptions<Entries> & Outcome>
): Op<"extendedResp"> {
  const { id, bytes } = encodeEntry(
    (options?.table ?? extendedResponses) as OpenTypes<Entries>,
    kind,
    value,
  );
  const name = !UNNAMED.includes(id) && { responseName: id };
  return {
    kind: "extendedResp",
    value: { ...toResult(options), ...name, ...(bytes && { responseValue: bytes }) },
  };
}

/** A response before an operation's last. RFC 4511 §4.13 */
export function intermediateResponse<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Intermediates,
>(
  kind: Kind,
  ...[value, options]: ValueAnd<NoInfer<Entries>[Kind], TableOptions<Entries>>
): Op<"intermediateResponse"> {
  const { id, bytes } = encodeEntry(
    (options?.table ?? intermediateResponses) as OpenTypes<Entries>,
    kind,
    value,
  );
  return {
    kind: "intermediateResponse",
    value: { responseName: id, ...(bytes && { responseValue: bytes }) },
  };
}

/**
 * The value in the answer to an extended request. Most answers have no name, so say which
 * operation it was.
 * @throws LdapError if the response names another operation
 * @throws Asn1Error
 */
export function extendedValue<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Responses,
>(
  { responseName, responseValue }: ExtendedResponse,
  kind: Kind,
  { table = extendedResponses as never, ...options }: ReadOptions<Entries> = {},
): EntryValue<Entries[Kind]> {
  const id = idOf(table, kind);
  if (responseName && responseName !== id)
    throw new LdapError("wrong-operation", `The response is not one to ${kind}`);
  return table.decode(id, responseValue, options).value as EntryValue<Entries[Kind]>;
}

/**
 * The notice in a message that no request asked for, such as the notice of disconnection; else
 * `undefined`. Its name is put back where Active Directory has misplaced it. RFC 4511 §4.4
 */
export function noticeOf({
  messageID,
  protocolOp,
  responseName,
}: LDAPMessage): ExtendedResponse | undefined {
  if (messageID !== 0 || protocolOp.kind !== "extendedResp") return undefined;
  return responseName === undefined ? protocolOp.value : { responseName, ...protocolOp.value };
}
