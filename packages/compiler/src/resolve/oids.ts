import { fail, Fault } from "../diagnostics.js";
import type { Block, ValueSyntax } from "../parse/syntax.js";
import { parseItems } from "../parse/values.js";
import { evaluateReference, isDefined } from "./references.js";
import { baseOf, expectKind, parseSpan, type Scope } from "./scope.js";
import { integerOf } from "./values.js";

/** The arcs that may be named without a number, under their parent (X.660 Annexes A to C). */
const NAMED_ARCS = new Map<string, number>([
  ["/itu-t", 0],
  ["/ccitt", 0],
  ["/itu-r", 0],
  ["/iso", 1],
  ["/joint-iso-itu-t", 2],
  ["/joint-iso-ccitt", 2],
  ["0/recommendation", 0],
  ["0/question", 1],
  ["0/administration", 2],
  ["0/network-operator", 3],
  ["0/identified-organization", 4],
  ["1/standard", 0],
  ["1/registration-authority", 1],
  ["1/member-body", 2],
  ["1/identified-organization", 3],
]);

function namedArc(parent: string, name: string): number | undefined {
  if (parent === "0.0" && /^[a-z]$/.test(name)) return name.charCodeAt(0) - 96;
  return parent.length > 1 ? undefined : NAMED_ARCS.get(`${parent}/${name}`);
}

const under = (parent: string, arcs: string | number | bigint) =>
  parent ? `${parent}.${arcs}` : `${arcs}`;

/** The OID in a module's header or an import, unless it takes a definition to work it out. */
export function literalOid(syntax: ValueSyntax | undefined): string | undefined {
  if (syntax?.kind !== "block") return undefined;
  let oid = "";
  for (let index = syntax.from; index < syntax.to; index++) {
    const numbered = syntax.tokens[index + 1].text === "(";
    const { kind, text } = syntax.tokens[numbered ? index + 2 : index];
    const arc = kind === "number" ? BigInt(text) : namedArc(oid, text);
    if (arc === undefined) return undefined;
    oid = under(oid, arc);
    if (numbered) index += 3;
  }
  return oid;
}

/** What a draft or an example writes where a number is yet to be assigned. */
const PLACEHOLDER = /^(?:x{2,}|n{2,}|tb[ad]\d*)$/i;

function arcsOf(scope: Scope, part: ValueSyntax, parent: string, relative: boolean): string {
  let arc: bigint;
  if (part.kind !== "reference") arc = integerOf(scope, part.kind === "arc" ? part.value : part);
  else {
    if (!isDefined(scope, part)) {
      const known = relative ? undefined : namedArc(parent, part.name);
      if (known !== undefined) return `${known}`;
      if (parent && PLACEHOLDER.test(part.name)) {
        scope.session.reporter.allow(
          "placeholder-arc",
          part.at,
          `${part.name} stands for a number`,
        );
        throw new Fault("placeholder", part.at, "", true);
      }
    }
    const { type, value } = expectKind(evaluateReference(scope, part), part.at, "value");
    const { kind } = baseOf(type, part.at);
    if (kind === (parent || relative ? "relativeOid" : "objectIdentifier")) {
      return scope.session.copy(part.at, value as string);
    }
    if (kind !== "integer")
      fail("invalid-value", part.at, `${part.name} cannot stand here in an OID`);
    arc = BigInt(value as bigint);
  }
  if (arc < 0n) fail("invalid-value", part.at, "an arc cannot be negative");
  return scope.session.copy(part.at, `${arc}`);
}

/** An OBJECT IDENTIFIER or RELATIVE-OID value, dotted. */
export function evaluateOid(scope: Scope, block: Block, relative: boolean): string {
  const items = parseSpan(scope, block, parseItems);
  if (items.length !== 1)
    fail("invalid-value", block.at, "an OID is one or more arcs, without commas");
  const oid = items[0].reduce(
    (parent, part) => under(parent, arcsOf(scope, part, parent, relative)),
    "",
  );
  if (!relative && !/^(?:[01](?:\.[1-3]?\d(?:\.|$)|$)|2(?:\.|$))/.test(oid)) {
    fail(
      "invalid-value",
      block.at,
      "an OID starts with 0, 1 or 2, and has arcs up to 39 under 0 and 1",
    );
  }
  return oid;
}
