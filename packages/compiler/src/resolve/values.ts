// Value notation, to values as the runtime decodes them.
import { fail, Fault } from "../diagnostics.js";
import type { BaseType, Member, StructuredType, Type } from "../model.js";
import type { Token } from "../parse/lexer.js";
import type { Block, ValueSyntax } from "../parse/syntax.js";
import { parseItems, parseValue } from "../parse/values.js";
import { encoded } from "./checks.js";
import { asDecoded } from "./integers.js";
import { bitsOf, bitsValue, stringValue, timeValue } from "./literals.js";
import { findMember, memberOf } from "./members.js";
import { evaluateOid } from "./oids.js";
import { evaluateReference } from "./references.js";
import { baseOf, expectKind, parseSpan, type Scope, type ValueEntity } from "./scope.js";
import { evaluateType, namedItem } from "./types.js";

const REALS = new Map([
  ["PLUS-INFINITY", Infinity],
  ["MINUS-INFINITY", -Infinity],
  ["NOT-A-NUMBER", NaN],
]);

export function typeName(type: BaseType): string {
  if (type.kind === "string") return type.type;
  if (type.kind === "any") return "an open type";
  if (type.kind === "relativeOid") return "RELATIVE-OID";
  if (type.kind === "utcTime" || type.kind === "generalizedTime") return "a time";
  return type.kind.replace(/[A-Z]/, " $&").toUpperCase();
}

export function mismatch(type: BaseType, at: Token): never {
  fail("invalid-value", at, `expected a value of ${typeName(type)}`);
}

function referenced(scope: Scope, syntax: ValueSyntax & { kind: "reference" }): ValueEntity {
  const entity = expectKind(evaluateReference(scope, syntax), syntax.at, "value");
  scope.session.copy(syntax.at, entity.value);
  return entity;
}

/** A whole number, which may be named by `type`. */
export function integerOf(scope: Scope, syntax: ValueSyntax, type?: BaseType): bigint {
  const { at } = syntax;
  if (syntax.kind === "number") return BigInt(syntax.text);
  // The SMI writes bounds this way (RFC 2578 §11.1).
  if (syntax.kind === "hex") return BigInt(`0x0${syntax.text}`);
  if (syntax.kind === "bits") return BigInt(`0b0${syntax.text}`);
  if (syntax.kind === "reference") {
    const item = type && syntax.module === undefined ? namedItem(type, syntax.name) : undefined;
    if (item) return BigInt(item.number);
    const entity = referenced(scope, syntax);
    if (baseOf(entity.type, at).kind === "integer") return BigInt(entity.value as bigint);
  }
  fail("invalid-value", at, "expected a whole number");
}

/** The one value that values in a row make: `name { ... }` and, as of 1988, `alternative value`. */
export function joined([first, ...rest]: readonly ValueSyntax[], at: Token): ValueSyntax {
  if (!first) fail("invalid-value", at, "expected a name and a value");
  if (rest.length === 0) return first;
  if (first.kind !== "reference" || rest.length > 8)
    fail("syntax", rest[0].at, 'expected "," or "}"');
  if (rest.length === 1 && rest[0].kind === "block") return { ...first, args: rest[0] };
  return { kind: "chosen", at: first.at, name: first.name, value: joined(rest, at) };
}

function structureValue(scope: Scope, type: StructuredType, block: Block): unknown {
  const given = new Map<Member, unknown>();
  for (const [index, row] of parseSpan(scope, block, parseItems).entries()) {
    const { at } = row[0];
    const named = row.length > 1 && row[0].kind === "reference";
    const member = named ? memberOf(type, at.text, at) : type.members[index];
    if (!member || given.has(member)) fail("invalid-value", at, "the value has a member too many");
    if (!named)
      scope.session.reporter.allow("unnamed-member", at, `the value of ${member.name} has no name`);
    given.set(member, evaluateValue(scope, member.type, joined(named ? row.slice(1) : row, at)));
  }
  scope.session.spend(block.at, type.members.length);
  return Object.fromEntries(
    type.members.flatMap((member) => {
      const { identifier, name, presence, addition } = member;
      if (given.has(member)) return [[identifier, given.get(member)]];
      if (presence === "default")
        return [[identifier, scope.session.copy(block.at, member.default)]];
      if (presence === "required" && addition === undefined)
        fail("invalid-value", block.at, `the value lacks ${name}`);
      return [];
    }),
  );
}

function realValue(scope: Scope, type: BaseType, syntax: ValueSyntax): number {
  if (syntax.kind === "number" || syntax.kind === "real") return Number(syntax.text);
  if (syntax.kind === "keyword") return REALS.get(syntax.text) ?? mismatch(type, syntax.at);
  if (syntax.kind !== "block") mismatch(type, syntax.at);
  const parts = parseSpan(scope, syntax, parseItems).map((row) => integerOf(scope, row.at(-1)!));
  const [mantissa, base, exponent] = parts;
  if (parts.length !== 3 || (base !== 2n && base !== 10n)) mismatch(type, syntax.at);
  return base === 10n
    ? Number(`${mantissa}e${exponent}`)
    : Number(mantissa) * 2 ** Number(exponent);
}

function openValue(scope: Scope, type: BaseType, syntax: ValueSyntax): Uint8Array {
  const { at } = syntax;
  if (syntax.kind === "keyword" && syntax.text === "NULL")
    return encoded(scope.session, { kind: "null" }, null, at);
  if (syntax.kind === "block" && type.kind === "any") {
    scope.session.reporter.allow("untyped-open-value", at, 'an open type needs "Type : value"');
    throw new Fault("placeholder", at, "", true);
  }
  if (syntax.kind !== "typed") mismatch(type, at);
  const actual = evaluateType(scope, syntax.type);
  return encoded(scope.session, actual, evaluateValue(scope, actual, syntax.value), at);
}

function literalValue(scope: Scope, type: BaseType, syntax: ValueSyntax): unknown {
  const { at } = syntax;
  const keyword = syntax.kind === "keyword" && syntax.text;
  switch (type.kind) {
    case "boolean":
      return keyword === "TRUE" || (keyword !== "FALSE" && mismatch(type, at));
    case "null":
      return keyword === "NULL" ? null : mismatch(type, at);
    case "real":
      return realValue(scope, type, syntax);
    case "objectIdentifier":
    case "relativeOid":
      return syntax.kind === "block"
        ? evaluateOid(scope, syntax, type.kind === "relativeOid")
        : mismatch(type, at);
    case "octetString":
    case "bitString": {
      const contained = syntax.kind === "containing" && openValue(scope, type, syntax.value);
      const bits = contained
        ? { bytes: contained, bitLength: contained.length * 8 }
        : bitsOf(syntax);
      if (type.kind === "octetString") return (bits ?? mismatch(type, at)).bytes;
      return bits ?? bitsValue(scope, type, syntax);
    }
    case "string":
      return stringValue(scope, type, syntax);
    case "utcTime":
    case "generalizedTime":
      return timeValue(type, syntax);
    case "any":
      return openValue(scope, type, syntax);
    case "choice": {
      if (syntax.kind !== "chosen") mismatch(type, at);
      const member = memberOf(type, syntax.name, at);
      return { kind: member.identifier, value: evaluateValue(scope, member.type, syntax.value) };
    }
    case "sequence":
    case "set":
      return syntax.kind === "block" ? structureValue(scope, type, syntax) : mismatch(type, at);
    case "sequenceOf":
    case "setOf": {
      if (syntax.kind !== "block") mismatch(type, at);
      const element = baseOf(type.element, at);
      return parseSpan(scope, syntax, parseItems).map((row) => {
        const alternative = element.kind === "choice" && findMember(element, row[0].at.text);
        const labelled = row.length > 1 && row[0].kind === "reference" && !alternative;
        return evaluateValue(scope, type.element, joined(labelled ? row.slice(1) : row, at));
      });
    }
    default:
      mismatch(type, at);
  }
}

export function evaluateValue(scope: Scope, governor: Type, given: ValueSyntax): unknown {
  const { at } = given;
  return scope.session.nested(at, () => {
    const type = baseOf(governor, at);
    let syntax = given;
    if (syntax.kind === "block" && type.kind === "octetString" && syntax.to === syntax.from + 1) {
      scope.session.reporter.allow("braced-value", at, "an OCTET STRING's value stands in braces");
      syntax = parseSpan(scope, syntax, parseValue);
    }
    if (type.kind === "integer") return asDecoded(governor, integerOf(scope, syntax, type), at);
    if (syntax.kind !== "reference") return literalValue(scope, type, syntax);
    const item = type.kind === "enumerated" && namedItem(type, syntax.name);
    if (item) return item.identifier;
    if (type.kind === "choice" && syntax.args && findMember(type, syntax.name)) {
      return literalValue(scope, type, {
        kind: "chosen",
        at,
        name: syntax.name,
        value: syntax.args,
      });
    }
    const { type: actual, value } = referenced(scope, syntax);
    const other = baseOf(actual, at);
    if (type.kind === "any" && (other.kind !== "any" || actual.kind === "tagged"))
      return encoded(scope.session, actual, asDecoded(actual, value, at), at);
    if (type.kind === "real" && other.kind === "integer") return Number(value);
    if (other.kind !== type.kind) {
      fail(
        "invalid-value",
        at,
        `${syntax.name} is a value of ${typeName(other)}, not of ${typeName(type)}`,
      );
    }
    return value;
  });
}
