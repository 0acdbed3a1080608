// The names of instances, and the bindings for them. RFC 2578 §7.7
import type { Bytes } from "@rfcwire/schema";
import { toOid } from "../arguments.js";
import { bindingValue } from "../bindings.js";
import { invalidArgument, SnmpError } from "../errors.js";
import { MAX_UINT32 } from "../integers.js";
import type { VarBind } from "../pdu.js";
import type * as v1 from "../v1/index.js";
import type {
  IndexInputs,
  IndexValues,
  MibIndexPart,
  MibInput,
  MibObject,
  MibSyntax,
  MibValue,
} from "./model.js";
import { checkedBinding, fixedLength, kindFault, sentValue, toMibValue } from "./syntax.js";

/** SMIv1's address starts with its family, which is 1 for IP. RFC 1212 §4.1.6 */
const hasFamily = ({ name }: MibSyntax) => name === "NetworkAddress";

function arcsOf(part: MibIndexPart, input: unknown): (string | number)[] {
  const { syntax, implied } = part;
  const { kind, value } = bindingValue(checkedBinding("0.0", part, input));
  if (kind === "ipAddress") return hasFamily(syntax) ? [1, value] : [value];
  if (kind === "octetString" || kind === "objectIdentifier") {
    const arcs = kind === "octetString" ? [...value] : value.split(".");
    return implied || fixedLength(syntax) !== undefined ? arcs : [arcs.length, ...arcs];
  }
  if (Number.isInteger(value) && Number(value) >= 0) return [Number(value)];
  throw invalidArgument(`${part.name} must be a whole number that is not negative`);
}

/** The name of an instance: `instanceOf(ifOperStatus, 3)`, or for a scalar `instanceOf(sysName)`. */
export function instanceOf<Index extends readonly MibIndexPart[]>(
  object: MibObject<MibSyntax, Index>,
  ...index: NoInfer<IndexInputs<Index>>
): string {
  if (index.length !== object.index.length) {
    const parts = object.index.map(({ name }) => name).join(", ");
    throw invalidArgument(`${object.name} ${parts ? `is indexed by ${parts}` : "has no index"}`);
  }
  const arcs =
    index.length === 0 ? [0] : object.index.flatMap((part, at) => arcsOf(part, index[at]));
  return toOid([object.oid, ...arcs].join("."));
}

/** Takes one part of an index from the front of `arcs`; `undefined` if they do not hold one. */
function takePart(
  { syntax, implied }: MibIndexPart,
  arcs: number[],
): number | string | Bytes | undefined {
  const { kind } = syntax;
  if (kind !== "ipAddress" && kind !== "octetString" && kind !== "objectIdentifier")
    return arcs.shift();
  if (hasFamily(syntax) && arcs.shift() !== 1) return undefined;
  const length =
    kind === "ipAddress" ? 4 : (fixedLength(syntax) ?? (implied ? arcs.length : arcs.shift()));
  if (length === undefined || length > arcs.length) return undefined;
  const taken = arcs.splice(0, length);
  if (kind !== "objectIdentifier" && taken.some((arc) => arc > 0xff)) return undefined;
  return kind === "octetString" ? Uint8Array.from(taken) : taken.join(".");
}

/** The index in the name of an instance; `undefined` if that is no instance of the object. */
export function indexOf<Index extends readonly MibIndexPart[]>(
  object: MibObject<MibSyntax, Index>,
  name: string,
): IndexValues<Index> | undefined {
  if (!name.startsWith(`${object.oid}.`)) return undefined;
  const arcs = name
    .slice(object.oid.length + 1)
    .split(".")
    .map(Number);
  if (arcs.some((arc) => !(arc <= MAX_UINT32)) || (object.index.length === 0 && arcs.shift() !== 0))
    return undefined;
  const index = object.index.map((part) => toMibValue(part.syntax, takePart(part, arcs)));
  return arcs.length > 0 || index.includes(undefined) ? undefined : (index as IndexValues<Index>);
}

/** A binding with the object's own type: `objectBinding(ifAdminStatus, [3], "down")`. */
export function objectBinding<Syntax extends MibSyntax, Index extends readonly MibIndexPart[]>(
  object: MibObject<Syntax, Index>,
  index: NoInfer<IndexInputs<Index>>,
  value: NoInfer<MibInput<Syntax>>,
): VarBind {
  return checkedBinding(instanceOf<Index>(object, ...index), object, value);
}

/**
 * The value of a binding as its object defines it; `undefined` if it has none, as with the three
 * exceptions. Text keeps each byte that is not UTF-8, as `bytesToText` does.
 * @throws SnmpError `wrong-type` if the binding is of another object or its value of another type
 */
export function objectValue<Syntax extends MibSyntax>(
  object: MibObject<Syntax>,
  binding: VarBind | v1.VarBind,
): MibValue<Syntax> | undefined {
  if (!binding.name.startsWith(`${object.oid}.`)) {
    // At the end of the view, an agent gives back the name that it was asked for.
    if (bindingValue(binding).kind === "endOfMibView") return undefined;
    throw new SnmpError("wrong-type", `${binding.name} is not an instance of ${object.name}`);
  }
  const { kind, value } = sentValue(binding);
  if (value === null || kind === "empty") return undefined;
  if (kind !== object.syntax.kind) throw new SnmpError("wrong-type", kindFault(object, kind));
  return toMibValue(object.syntax, value) as MibValue<Syntax>;
}
