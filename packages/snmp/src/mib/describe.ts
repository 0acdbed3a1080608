// Bindings as text for people.
import { describeOid } from "@rfcwire/oid-registry";
import { type Bytes, bytesToText, toHex } from "@rfcwire/schema";
import { type BindingValue, bindingValue } from "../bindings.js";
import { formatWithHint } from "../conventions/display-hint.js";
import { formatTimeTicks } from "../formats.js";
import type { VarBind } from "../pdu.js";
import type * as v1 from "../v1/index.js";
import { findObject, type MibOptions } from "./lookup.js";
import type { MibSyntax } from "./model.js";
import { isText, itemName } from "./syntax.js";

/** No control or formatting character is left raw. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /\p{C}/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

function describeString(bytes: Bytes, syntax: MibSyntax | undefined): string {
  if (syntax?.hint && !isText(syntax) && bytes.length > 0) {
    const text = formatWithHint(syntax.hint, bytes);
    return /\p{C}/u.test(text) ? quote(text) : text;
  }
  const text = bytesToText(bytes);
  return (syntax && isText(syntax)) || /^[\t\n\r -~]*$/.test(text)
    ? quote(text)
    : `0x${toHex(bytes)}`;
}

function describeName(oid: string, options: MibOptions): string {
  const object = findObject(oid, options);
  return object ? object.name + oid.slice(object.oid.length) : describeOid(oid);
}

function describeValue(
  { kind, value }: BindingValue,
  syntax: MibSyntax | undefined,
  options: MibOptions,
): string {
  switch (kind) {
    case "octetString":
      return describeString(value, syntax);
    case "opaque":
      return `0x${toHex(value)}`;
    case "objectIdentifier":
      return describeName(value, options);
    case "timeTicks":
      return value >= 0 ? formatTimeTicks(value) : String(value);
    case "integer":
    case "gauge32":
      return (
        (syntax && itemName(syntax, value)) ??
        (syntax?.hint ? formatWithHint(syntax.hint, value) : String(value))
      );
    default:
      return String(value);
  }
}

/**
 * A binding on one line: `ifOperStatus.3 = up`. The kind of the value is added unless it is the
 * one that its object has. A binding without a value is only its name.
 */
export function describeBinding(binding: VarBind | v1.VarBind, options: MibOptions = {}): string {
  const name = describeName(binding.name, options);
  const flat = bindingValue(binding);
  if (flat.kind === "null") return name;
  if (flat.value === null) return `${name} = ${flat.kind}`;
  if (flat.kind === "empty") return `${name} = (empty ${flat.value})`;
  const syntax = findObject(binding.name, options)?.syntax;
  if (syntax?.kind === flat.kind) return `${name} = ${describeValue(flat, syntax, options)}`;
  return `${name} = ${describeValue(flat, undefined, options)} (${flat.kind})`;
}
