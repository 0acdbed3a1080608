// Constructors for what a server sends, and the result in any response.
import { toDn } from "./arguments.js";
import type { BindResponse } from "./bind.js";
import { invalidArgument } from "./errors.js";
import type { LDAPMessage, Op } from "./message.js";
import { type Attributes, toAttributes } from "./requests.js";
import { type LDAPResult, resultCodes } from "./result.js";

const FINAL_KINDS = [
  "bindResponse",
  "searchResDone",
  "modifyResponse",
  "addResponse",
  "delResponse",
  "modDNResponse",
  "compareResponse",
  "extendedResp",
] as const;

type FinalKind = (typeof FINAL_KINDS)[number];

/** How an operation ended. By default it is a success, or with a `referral`, a referral. */
export type Outcome = Partial<Omit<LDAPResult, "...">>;

export function toResult({
  referral,
  resultCode = referral ? "referral" : "success",
  matchedDN = "",
  diagnosticMessage = "",
}: Outcome = {}): LDAPResult {
  if (
    (resultCode === "referral" || resultCode === resultCodes.referral) !==
    (referral !== undefined)
  ) {
    throw invalidArgument("A result has a referral exactly when its code is referral");
  }
  return {
    resultCode,
    matchedDN: toDn(matchedDN),
    diagnosticMessage,
    ...(referral && { referral }),
  };
}

/** The response that ends an operation: `resultResponse("delResponse", { resultCode: "busy" })`. */
export function resultResponse<Kind extends FinalKind>(
  kind: Kind,
  outcome?: Outcome &
    (Kind extends "bindResponse" ? Pick<BindResponse, "serverSaslCreds"> : unknown),
): Op<Kind> {
  const { serverSaslCreds } = (outcome ?? {}) as Partial<BindResponse>;
  return {
    kind,
    value: { ...toResult(outcome), ...(serverSaslCreds && { serverSaslCreds }) },
  } as Op<Kind>;
}

/** One entry that a search found. RFC 4511 §4.5.2 */
export function searchResultEntry(name: string, attributes: Attributes): Op<"searchResEntry"> {
  return {
    kind: "searchResEntry",
    value: { objectName: toDn(name), attributes: toAttributes(attributes) },
  };
}

/** Other servers that hold one part of the searched tree. RFC 4511 §4.5.3 */
export function searchResultReference(uris: readonly string[]): Op<"searchResRef"> {
  return { kind: "searchResRef", value: uris };
}

/** The result in a message that ends an operation; `undefined` for any other message. */
export function resultOf({ protocolOp }: LDAPMessage): LDAPResult | undefined {
  return FINAL_KINDS.includes(protocolOp.kind as FinalKind)
    ? (protocolOp.value as LDAPResult)
    : undefined;
}
