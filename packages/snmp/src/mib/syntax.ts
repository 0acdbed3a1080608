// Values against the SYNTAX of their object.
import { type Bytes, bytesToText } from "@rfcwire/schema";
import { type BindingValue, bindingValue, varBind } from "../bindings.js";
import { invalidArgument } from "../errors.js";
import type { VarBind } from "../pdu.js";
import type * as v1 from "../v1/index.js";
import type { MibIndexPart, MibObject, MibSyntax } from "./model.js";

export const isText = ({ hint }: MibSyntax) => hint === "255a" || hint === "255t";

export function itemName({ named = {} }: MibSyntax, number: unknown): string | undefined {
  return Object.keys(named).find((name) => named[name] === number);
}

/** The one length that a string may have, if there is only one. */
export function fixedLength({ ranges = [] }: MibSyntax): number | undefined {
  return ranges.length === 1 && ranges[0][0] === ranges[0][1] ? ranges[0][0] : undefined;
}

/** What is wrong with the size or range of a value of the right kind, if anything. */
export function rangeFault({ ranges }: MibSyntax, { value }: BindingValue): string | undefined {
  const isString = ArrayBuffer.isView(value);
  const measure = isString ? value.length : Number(value);
  if (!ranges || ranges.some(([min, max]) => measure >= min && measure <= max)) return undefined;
  const allowed = ranges.map(([min, max]) => (min === max ? min : `${min}..${max}`)).join(" | ");
  return `${isString ? "the length " : ""}${measure} is not in ${allowed}`;
}

/** A value of the right kind as `MibValue` has it. */
export function toMibValue(syntax: MibSyntax, value: unknown): unknown {
  return ArrayBuffer.isView(value) && isText(syntax)
    ? bytesToText(value as Uint8Array)
    : (itemName(syntax, value) ?? value);
}

/** A binding of `name` to what a caller gave for an object or a part of an index. */
export function checkedBinding(
  name: string,
  { name: owner, syntax }: MibIndexPart,
  input: unknown,
): VarBind {
  const { named, kind } = syntax;
  if (named && typeof input === "string") {
    if (!Object.hasOwn(named, input))
      throw invalidArgument(`${owner} has no item ${JSON.stringify(input)}`);
    input = named[input];
  }
  const binding = varBind(name, kind, input as never);
  const fault = rangeFault(syntax, bindingValue(binding));
  if (fault) throw invalidArgument(`${owner}: ${fault}`);
  return binding;
}

/** As `bindingValue`, but a float stays the Opaque that a SYNTAX knows it as. */
export function sentValue(binding: VarBind | v1.VarBind): BindingValue {
  const flat = bindingValue(binding);
  if (flat.kind !== "float" && flat.kind !== "double") return flat;
  const syntax = binding.value.kind === "value" ? binding.value.value : binding.value;
  return { kind: "opaque", value: (syntax.value as { value: Bytes }).value };
}

export function kindFault({ name, syntax }: MibObject, sent: string): string {
  return `${name} is ${syntax.name} (${syntax.kind}), but the value is ${sent}`;
}
