// Subtype constraints (X.680 §50 and §51), to the runtime's.
import type { Bound, Constraint, MemberConstraint } from "@rfcwire/schema";
import { fail } from "../diagnostics.js";
import type { BaseType, Type } from "../model.js";
import type { Token } from "../parse/lexer.js";
import type { Block, Elements, ValueSyntax } from "../parse/syntax.js";
import { constraintsOf } from "./integers.js";
import { findMember, memberOf } from "./members.js";
import { translatePattern } from "./patterns.js";
import { baseOf, type Entity, type Scope } from "./scope.js";
import { evaluateType } from "./types.js";
import { evaluateValue, integerOf, typeName } from "./values.js";

/**
 * What is enforced of a constraint. Without `constraint`, every value passes. Unless it is `exact`,
 * more values pass than should, so it must not be negated.
 */
interface Enforced {
  readonly constraint?: Constraint;
  readonly exact: boolean;
}

type Of<Kind> = Elements & { readonly kind: Kind };

const COUNT: BaseType = { kind: "integer", as: "bigint" };
const TEXT: BaseType = { kind: "string", type: "UTF8String" };
const SIZED = new Set(["bitString", "octetString", "string", "sequenceOf", "setOf"]);

const exactly = (constraint: Constraint): Enforced => ({ constraint, exact: true });

const compact = (number: bigint) =>
  Number.isSafeInteger(Number(number)) ? Number(number) : number;

export function unenforced(scope: Scope, at: Token, what: string): Enforced {
  scope.session.reporter.warn("unenforced-constraint", at, `${what} is not enforced`);
  return { exact: false };
}

function wrapped(inner: Enforced, wrap: (constraint: Constraint) => Constraint): Enforced {
  return { constraint: inner.constraint && wrap(inner.constraint), exact: inner.exact };
}

function combined(kind: "union" | "intersection", parts: readonly Enforced[]): Enforced {
  const exact = parts.every((part) => part.exact);
  const constraints = parts.flatMap(({ constraint }) => constraint ?? []);
  if (kind === "union" ? constraints.length < parts.length : constraints.length === 0)
    return { exact };
  if (kind === "union" && constraints.every((part) => part.kind === "values")) {
    return {
      constraint: { kind: "values", values: constraints.flatMap(({ values }) => values) },
      exact,
    };
  }
  return { constraint: constraints.length === 1 ? constraints[0] : { kind, constraints }, exact };
}

/** The constraints of a type that another includes, which does not inherit an extension marker. */
function included(scope: Scope, type: Type, at: Token): Enforced {
  const own = constraintsOf(type, at);
  const parts = scope.session.copy(at, own).map((constraint): Enforced => {
    if (constraint.kind !== "extensible") return exactly(constraint);
    const { root, additions } = constraint;
    return combined("union", additions ? [exactly(root), exactly(additions)] : [exactly(root)]);
  });
  return combined("intersection", parts);
}

/** That a value is one of those in a column of an object set, each a value or a value set. */
export function valuesConstraint(scope: Scope, at: Token, cells: readonly Entity[]): Constraint[] {
  const parts = cells.map((cell) => {
    if (cell.kind === "type") return included(scope, cell.type, at);
    const value = scope.session.copy(at, (cell as { value: unknown }).value);
    return exactly({
      kind: "values",
      values: [typeof value === "bigint" ? compact(value) : value],
    });
  });
  const { constraint } = combined("union", parts);
  return constraint ? [constraint] : [];
}

function valueOf(scope: Scope, type: BaseType, syntax: ValueSyntax): unknown {
  return type.kind === "integer"
    ? compact(integerOf(scope, syntax, type))
    : evaluateValue(scope, type, syntax);
}

function evaluateRange(
  scope: Scope,
  type: BaseType,
  range: Of<"range">,
  inAlphabet: boolean,
): Enforced {
  const { at, minExclusive, maxExclusive } = range;
  if (type.kind !== "integer" && type.kind !== "real" && !inAlphabet) {
    return unenforced(scope, at, `a range on ${typeName(type)}`);
  }
  const bound = (syntax: ValueSyntax | undefined, step: bigint) => {
    if (syntax && type.kind === "integer") return compact(integerOf(scope, syntax, type) + step);
    const value = syntax && (valueOf(scope, type, syntax) as Bound);
    if (typeof value === "string" && [...value].length !== 1) {
      fail("invalid-constraint", syntax!.at, "a bound of an alphabet is one character");
    }
    return value;
  };
  const min = bound(range.min, minExclusive ? 1n : 0n);
  const max = bound(range.max, maxExclusive ? -1n : 0n);
  if (!inAlphabet && min !== undefined && max !== undefined && min > max) {
    fail("invalid-constraint", at, `the range ${min}..${max} is empty`);
  }
  const open = type.kind !== "integer" && {
    ...(minExclusive && { minExclusive }),
    ...(maxExclusive && { maxExclusive }),
  };
  return exactly({ kind: "range", min, max, ...open });
}

function evaluateComponents(
  scope: Scope,
  type: BaseType,
  { at, partial, members }: Of<"components">,
): Enforced {
  if (!("members" in type)) return unenforced(scope, at, `WITH COMPONENTS on ${typeName(type)}`);
  const constraints = new Map<string, MemberConstraint>();
  let exact = true;
  if (!partial) {
    scope.session.spend(at, type.members.length);
    for (const { identifier, presence, addition } of type.members) {
      const free =
        type.kind === "choice" ||
        presence === "optional" ||
        (presence === "required" && addition !== undefined);
      if (free) constraints.set(identifier, { presence: "absent" });
    }
  }
  for (const listed of members) {
    // The value notation of EXTERNAL has other members than its encoding, which is what we keep.
    if (!findMember(type, listed.at.text) && findMember(type, "direct-reference")) {
      return unenforced(scope, at, "WITH COMPONENTS on EXTERNAL");
    }
    const member = memberOf(type, listed.at.text, listed.at);
    const inner = listed.constraint && evaluateElements(scope, member.type, listed.constraint);
    // X.680 §51.8.10.3: in a full list, an OPTIONAL member without a word on it is present.
    const word =
      listed.presence ?? (!partial && member.presence === "optional" ? "PRESENT" : "OPTIONAL");
    const presence = word === "OPTIONAL" ? undefined : (word.toLowerCase() as "present" | "absent");
    if (presence === "present" && member.presence === "default") {
      unenforced(scope, listed.at, "PRESENT on a member with a DEFAULT");
      exact = false;
    }
    exact &&= inner?.exact ?? true;
    const constraint = {
      ...(presence && { presence }),
      ...(inner?.constraint && { constraint: inner.constraint }),
    };
    if (presence || inner?.constraint) constraints.set(member.identifier, constraint);
    else constraints.delete(member.identifier);
  }
  if (constraints.size === 0) return { exact };
  return { constraint: { kind: "components", members: Object.fromEntries(constraints) }, exact };
}

export function evaluateElements(
  scope: Scope,
  governor: Type,
  elements: Elements,
  inAlphabet = false,
): Enforced {
  const { at } = elements;
  const type = baseOf(governor, at);
  const same = (part: Elements) => evaluateElements(scope, governor, part, inAlphabet);
  const misplaced = (what: string) => unenforced(scope, at, `${what} on ${typeName(type)}`);
  return scope.session.nested(at, (): Enforced => {
    switch (elements.kind) {
      case "union":
      case "intersection":
        return combined(elements.kind, elements.parts.map(same));
      case "except": {
        const { constraint, exact } = same(elements.inner);
        if (!exact) return unenforced(scope, at, "EXCEPT with a constraint that is not exact");
        return exactly(
          constraint ? { kind: "except", constraint } : { kind: "values", values: [] },
        );
      }
      case "extensible": {
        const root = elements.root && same(elements.root).constraint;
        const additions = elements.additions && same(elements.additions).constraint;
        return {
          constraint: root && { kind: "extensible", root, ...(additions && { additions }) },
          exact: false,
        };
      }
      case "value":
        if (
          elements.value.kind === "block" &&
          scope.session.fields.has(governor) &&
          isSet(elements.value)
        ) {
          return unenforced(scope, at, "a table constraint inside another constraint");
        }
        return exactly({ kind: "values", values: [valueOf(scope, type, elements.value)] });
      case "range":
        return evaluateRange(scope, type, elements, inAlphabet);
      case "size": {
        if (!SIZED.has(type.kind)) return misplaced("SIZE");
        return wrapped(evaluateElements(scope, COUNT, elements.inner), (inner) => {
          const only =
            inner.kind === "values" && inner.values.length === 1 && (inner.values[0] as Bound);
          return {
            kind: "size",
            constraint: only === false ? inner : { kind: "range", min: only, max: only },
          };
        });
      }
      case "alphabet":
        if (type.kind !== "string") return misplaced("FROM");
        return wrapped(evaluateElements(scope, type, elements.inner, true), (constraint) => ({
          kind: "alphabet",
          constraint,
        }));
      case "pattern": {
        if (type.kind !== "string") return misplaced("PATTERN");
        const source = translatePattern(evaluateValue(scope, TEXT, elements.value) as string);
        return source === undefined
          ? unenforced(scope, at, "this PATTERN")
          : exactly({ kind: "pattern", source });
      }
      case "element":
        if (!("element" in type)) return misplaced("WITH COMPONENT");
        return wrapped(evaluateElements(scope, type.element, elements.inner), (constraint) => ({
          kind: "element",
          constraint,
        }));
      case "components":
        return evaluateComponents(scope, type, elements);
      case "type":
        return evaluateInclusion(scope, type, evaluateType(scope, elements.type), at, inAlphabet);
      case "opaque":
        return unenforced(scope, at, elements.what);
      case "relation":
        return unenforced(scope, at, "a table constraint in this place");
      case "contents":
        return unenforced(scope, at, "CONTAINING in this place");
    }
  });
}

const isSet = ({ tokens, from }: Block): boolean => tokens[from].kind === "upper";

const REPERTOIRES: Readonly<Record<string, Constraint>> = {
  NumericString: { kind: "values", values: ["0123456789 "] },
  PrintableString: {
    kind: "values",
    values: ["ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 '()+,-./:=?"],
  },
  VisibleString: { kind: "range", min: " ", max: "~" },
  IA5String: { kind: "range", min: "\0", max: "\x7f" },
  BMPString: { kind: "range", min: "\0", max: "\uffff" },
};

/** A contained subtype. That of another string type brings its repertoire, as `(IA5String)` does. */
function evaluateInclusion(
  scope: Scope,
  type: BaseType,
  subtype: Type,
  at: Token,
  inAlphabet: boolean,
): Enforced {
  const other = baseOf(subtype, at);
  if (type.kind === "any") return unenforced(scope, at, "a type constraint in this place");
  if (other.kind !== type.kind) {
    fail("invalid-constraint", at, `${typeName(other)} is no subtype of ${typeName(type)}`);
  }
  const parts = [included(scope, subtype, at)];
  if (other.kind === "string" && type.kind === "string" && other.type !== type.type) {
    const constraint = REPERTOIRES[other.type];
    if (constraint) parts.push(exactly({ kind: "alphabet", constraint }));
    else if (other.type !== "UTF8String" && other.type !== "UniversalString") {
      parts.push(unenforced(scope, at, `the repertoire of ${other.type}`));
    }
  }
  const whole = combined("intersection", parts);
  if (!inAlphabet || !whole.constraint) return whole;
  const characters = charactersOf(whole.constraint);
  return characters
    ? { ...whole, constraint: characters }
    : unenforced(scope, at, "this type as an alphabet");
}

/** What a constraint on strings asks of each character, where that is plain. */
function charactersOf(constraint: Constraint): Constraint | undefined {
  if (constraint.kind === "alphabet") return constraint.constraint;
  if (constraint.kind === "values") return constraint;
  if (constraint.kind !== "union" && constraint.kind !== "intersection") return undefined;
  const { kind, constraints } = constraint;
  const parts = constraints
    .filter((part) => kind === "union" || part.kind !== "size")
    .map(charactersOf);
  return parts.length > 0 && parts.every((part) => !!part)
    ? combined(kind, parts.map(exactly)).constraint
    : undefined;
}
