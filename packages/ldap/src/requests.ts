// Constructors for what a client sends. `ldapMessage` puts each in its envelope.
import { toDescription, toDn, toRdn, toSelector } from "./arguments.js";
import type { PartialAttribute } from "./common.js";
import type { Control } from "./controls/control.js";
import { invalidArgument, LdapError } from "./errors.js";
import type { Filter } from "./filter.js";
import { isRequest, type LDAPMessage, type Op, type ProtocolOp } from "./message.js";
import type { SearchRequest } from "./search.js";
import { checkText } from "./text/escapes.js";
import { parseFilter } from "./text/filter-parser.js";
import type { Change } from "./update.js";
import { toValue, type Value } from "./values.js";

/** Attributes by their descriptions: `{ cn: "Ada", objectClass: ["top", "person"] }`. */
export type Attributes = Readonly<Record<string, Value | readonly Value[]>>;

export interface Search extends Partial<
  Pick<SearchRequest, "derefAliases" | "sizeLimit" | "timeLimit" | "typesOnly" | "attributes">
> {
  /** `""` is the root. */
  readonly base: string;
  /** Default `"wholeSubtree"`. */
  readonly scope?: SearchRequest["scope"];
  /** Default `(objectClass=*)`. Put a user's text in it with the `filter` tag. */
  readonly filter?: Filter | string;
}

export interface Modification {
  readonly operation: Change["operation"];
  readonly type: string;
  /** Without any, `delete` and `replace` remove the whole attribute. */
  readonly values?: Value | readonly Value[];
}

export interface RenameOptions {
  /** Whether the values of the old name leave the entry's attributes. Default true. */
  readonly deleteOldRdn?: boolean;
  /** The new parent. */
  readonly newSuperior?: string;
}

function toAttribute(type: string, values: Value | readonly Value[]): PartialAttribute {
  return { type: toDescription(type), vals: [values].flat().map(toValue) };
}

export function toAttributes(attributes: Attributes): PartialAttribute[] {
  return Object.entries(attributes).map(([type, values]) => toAttribute(type, values));
}

/** A message, for `LDAPMessage.encode`. A request's ID is 1 or more. RFC 4511 §4.1.1 */
export function ldapMessage(
  messageID: number,
  protocolOp: ProtocolOp,
  controls: readonly Control[] = [],
): LDAPMessage {
  if (messageID === 0 && isRequest(protocolOp))
    throw invalidArgument("A request cannot have message ID 0");
  return { messageID, protocolOp, ...(controls.length > 0 && { controls }) };
}

/** An anonymous bind. RFC 4513 §5.1.1 */
export function bindRequest(): Op<"bindRequest">;
/**
 * A simple bind. The name is sent as it is, since Active Directory also takes `user@domain`.
 * @throws LdapError `empty-password`: servers answer such a bind with success, as an anonymous one,
 * so a login check would pass (RFC 4513 §6.3.1)
 */
export function bindRequest(name: string, password: string | Uint8Array): Op<"bindRequest">;
export function bindRequest(...given: [] | [string, string | Uint8Array]): Op<"bindRequest"> {
  const [name, password] = given.length === 0 ? ["", ""] : given;
  const value = toValue(password ?? "");
  if (given.length > 0 && value.length === 0)
    throw new LdapError("empty-password", "A bind without a password would be anonymous");
  if (given.length > 0 && name === "") throw invalidArgument("A bind with a password needs a name");
  return {
    kind: "bindRequest",
    value: {
      version: 3,
      name: checkText(name, "A name"),
      authentication: { kind: "simple", value },
    },
  };
}

/** One step of a SASL bind. RFC 4513 §5.2.1.2 */
export function saslBindRequest(
  mechanism: string,
  credentials?: string | Uint8Array,
): Op<"bindRequest"> {
  const value = {
    mechanism,
    ...(credentials !== undefined && { credentials: toValue(credentials) }),
  };
  return {
    kind: "bindRequest",
    value: { version: 3, name: "", authentication: { kind: "sasl", value } },
  };
}

/** Ends the session. RFC 4511 §4.3 */
export function unbindRequest(): Op<"unbindRequest"> {
  return { kind: "unbindRequest", value: null };
}

/** A search. By default it has no limits and follows no aliases. RFC 4511 §4.5.1 */
export function searchRequest({
  base,
  scope = "wholeSubtree",
  derefAliases = "neverDerefAliases",
  sizeLimit = 0,
  timeLimit = 0,
  typesOnly = false,
  filter = { kind: "present", value: "objectClass" },
  attributes = [],
}: Search): Op<"searchRequest"> {
  return {
    kind: "searchRequest",
    value: {
      baseObject: toDn(base),
      scope,
      derefAliases,
      sizeLimit,
      timeLimit,
      typesOnly,
      filter: typeof filter === "string" ? parseFilter(filter) : filter,
      attributes: attributes.map(toSelector),
    },
  };
}

/** Asks whether an entry has a value. RFC 4511 §4.10 */
export function compareRequest(entry: string, type: string, value: Value): Op<"compareRequest"> {
  return {
    kind: "compareRequest",
    value: {
      entry: toDn(entry),
      ava: { attributeDesc: toDescription(type), assertionValue: toValue(value) },
    },
  };
}

/** Creates an entry. RFC 4511 §4.7 */
export function addRequest(entry: string, attributes: Attributes): Op<"addRequest"> {
  return {
    kind: "addRequest",
    value: { entry: toDn(entry), attributes: toAttributes(attributes) },
  };
}

function toChange(change: Modification): Change {
  // A value that is undefined by mistake must not remove the attribute.
  const modification = toAttribute(change.type, "values" in change ? change.values! : []);
  if (change.operation === "increment" && modification.vals.length !== 1)
    throw invalidArgument("An increment has exactly one value (RFC 4525 §2)");
  return { operation: change.operation, modification };
}

/** Changes an entry's attributes, in order and as one. RFC 4511 §4.6 */
export function modifyRequest(
  entry: string,
  changes: readonly Modification[],
): Op<"modifyRequest"> {
  return { kind: "modifyRequest", value: { object: toDn(entry), changes: changes.map(toChange) } };
}

/** Renames or moves an entry. RFC 4511 §4.9 */
export function modifyDNRequest(
  entry: string,
  newRdn: string,
  { deleteOldRdn = true, newSuperior }: RenameOptions = {},
): Op<"modDNRequest"> {
  return {
    kind: "modDNRequest",
    value: {
      entry: toDn(entry),
      newrdn: toRdn(newRdn),
      deleteoldrdn: deleteOldRdn,
      ...(newSuperior !== undefined && { newSuperior: toDn(newSuperior) }),
    },
  };
}

/** Removes a leaf entry. RFC 4511 §4.8 */
export function delRequest(entry: string): Op<"delRequest"> {
  return { kind: "delRequest", value: toDn(entry) };
}

/** Asks the server to drop an operation. RFC 4511 §4.11 */
export function abandonRequest(messageID: number): Op<"abandonRequest"> {
  return { kind: "abandonRequest", value: messageID };
}
