import type { NamedNumbers, Tag } from "@rfcwire/schema";
import { fail } from "../diagnostics.js";
import { MAX_NAMED_BIT } from "../limits.js";
import type { Type } from "../model.js";
import type { Token } from "../parse/lexer.js";
import type { NamedNumber, TypeSyntax, ValueSyntax } from "../parse/syntax.js";
import { evaluateConstrained, evaluateInstanceOf } from "./constrained.js";
import { evaluateStructure, identifiersOf, memberOf } from "./members.js";
import { evaluateBuiltin, evaluateReference } from "./references.js";
import { baseOf, expectKind, layersOf, type Scope } from "./scope.js";
import { definedBy } from "./tables.js";
import { integerOf } from "./values.js";

type Syntax<Kind> = TypeSyntax & { readonly kind: Kind };

const MAX_TAG_NUMBER = 2 ** 31 - 1;

/** The named numbers, bits or items of a type by their ASN.1 names, as values refer to them. */
const itemsByName = new WeakMap<
  NamedNumbers,
  Map<string, { identifier: string; number: number }>
>();

export const namedItem = (type: Type, name: string) =>
  "named" in type && type.named ? itemsByName.get(type.named)?.get(name) : undefined;

function numberOf(
  scope: Scope,
  syntax: ValueSyntax,
  what: string,
  min: number,
  max: number,
): number {
  const number = integerOf(scope, syntax);
  if (number < min || number > max)
    fail("invalid-type", syntax.at, `${what} must be from ${min} to ${max}`);
  return Number(number);
}

const safeNumberOf = (scope: Scope, syntax: ValueSyntax) =>
  numberOf(scope, syntax, "a named number", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

function withNames<T extends object>(
  scope: Scope,
  type: T,
  items: readonly NamedNumber[],
  numbers: readonly number[],
): T & { named: NamedNumbers } {
  const identifiers = identifiersOf(
    scope,
    items.map(({ at }) => ({ at, name: at.text })),
  );
  const seen = new Map<number, Token>();
  for (const [index, { at }] of items.entries()) {
    const first = seen.get(numbers[index]);
    if (first) fail("invalid-type", at, `${first.text} and ${at.text} are both ${numbers[index]}`);
    seen.set(numbers[index], at);
  }
  const named = Object.fromEntries(identifiers.map((name, i) => [name, numbers[i]]));
  itemsByName.set(
    named,
    new Map(
      items.map(({ at }, i) => [at.text, { identifier: identifiers[i], number: numbers[i] }]),
    ),
  );
  return { ...type, named };
}

function evaluateInteger(scope: Scope, { items }: Syntax<"integer">): Type {
  if (!items?.length) return { kind: "integer", as: "bigint" };
  return withNames(
    scope,
    { kind: "integer", as: "number" } as const,
    items,
    items.map(({ value }) => safeNumberOf(scope, value!)),
  );
}

/** Items without a number take the lowest one left; additions also keep rising (X.680 §20). */
function evaluateEnumerated(scope: Scope, { at, items, extensionAt }: Syntax<"enumerated">): Type {
  if (items.length === 0) fail("invalid-type", at, "an ENUMERATED needs an item");
  const given = items.map(({ value }) => value && safeNumberOf(scope, value));
  const root = extensionAt ?? items.length;
  const used = new Set(given.slice(0, root));
  let next = 0;
  const numbers = given.map((number, index) => {
    while (used.has(next)) next++;
    used.add((number ??= next));
    if (index >= root) next = Math.max(next, number);
    return number;
  });
  const marker = extensionAt ?? (scope.unit.syntax.extensibilityImplied ? items.length : undefined);
  return withNames(scope, { kind: "enumerated", extensionAt: marker } as const, items, numbers);
}

/** A CHOICE or open type has no tag for an implicit one to replace (X.680 §31.2.7). */
function lacksTag(type: Type, at: Token): boolean {
  const layers = layersOf(type, at);
  return (
    ["choice", "any"].includes(layers.at(-1)!.kind) && !layers.some(({ kind }) => kind === "tagged")
  );
}

/** Whether a type is a parameter, which is tagged explicitly whatever it turns out to be. */
export function isDummy(scope: Scope, syntax: TypeSyntax): boolean {
  if (syntax.kind === "constrained") return isDummy(scope, syntax.type);
  return (
    syntax.kind === "reference" && syntax.fields.length === 0 && !!scope.bindings?.has(syntax.name)
  );
}

export function tagType(scope: Scope, at: Token, tag: Tag, type: Type, isExplicit: boolean): Type {
  const explicit = () => isExplicit || lacksTag(type, at);
  return scope.session.deferred(at, "the tag", { kind: "tagged", tag, type } as const, {
    explicit,
  });
}

function evaluateTagged(scope: Scope, syntax: Syntax<"tagged">): Type {
  const { at, mode } = syntax;
  const least = syntax.class === "universal" ? 1 : 0;
  const tag = {
    class: syntax.class,
    number: numberOf(scope, syntax.number, "a tag number", least, MAX_TAG_NUMBER),
  };
  const type = evaluateType(scope, syntax.type);
  if (mode !== "IMPLICIT") {
    const explicit =
      mode === "EXPLICIT" ||
      scope.unit.syntax.tagging === "EXPLICIT" ||
      isDummy(scope, syntax.type);
    return tagType(scope, at, tag, type, explicit);
  }
  const explicit = () => {
    if (!lacksTag(type, at)) return false;
    scope.session.reporter.allow(
      "implicit-choice",
      at,
      "a CHOICE or open type cannot be tagged IMPLICIT",
    );
    return true;
  };
  return scope.session.deferred(at, "the tag", { kind: "tagged", tag, type } as const, {
    explicit,
  });
}

export function evaluateType(scope: Scope, syntax: TypeSyntax): Type {
  const { at } = syntax;
  return scope.session.nested(at, (): Type => {
    switch (syntax.kind) {
      case "reference":
        return expectKind(evaluateReference(scope, syntax), at, "type").type;
      case "builtin":
        return expectKind(
          evaluateBuiltin(scope, { ...syntax, kind: "reference", fields: [] })!,
          at,
          "type",
        ).type;
      case "integer":
        return evaluateInteger(scope, syntax);
      case "bitString": {
        const type = { kind: "bitString" } as const;
        const bits = syntax.items?.map(({ value }) =>
          numberOf(scope, value!, "a named bit", 0, MAX_NAMED_BIT),
        );
        return bits?.length ? withNames(scope, type, syntax.items!, bits) : type;
      }
      case "enumerated":
        return evaluateEnumerated(scope, syntax);
      case "any":
        return syntax.definedBy ? definedBy(scope, syntax.definedBy) : { kind: "any" };
      case "sequence":
      case "set":
      case "choice":
        return evaluateStructure(scope, syntax);
      case "sequenceOf":
      case "setOf": {
        const inner = { ...scope, frame: scope.frame && { ...scope.frame, optional: false } };
        const element = () => evaluateType(inner, syntax.element);
        return scope.session.deferred(at, "the element type", { kind: syntax.kind }, { element });
      }
      case "selection": {
        const choice = baseOf(evaluateType(scope, syntax.type), at);
        if (choice.kind !== "choice")
          fail("invalid-type", at, `${at.text} can only be selected from a CHOICE`);
        return memberOf(choice, at.text, at).type;
      }
      case "refined": {
        const type = evaluateType(scope, syntax.type);
        if (baseOf(type, at).kind !== "integer") return type;
        return evaluateConstrained(scope, syntax.type, [syntax.allowed]);
      }
      case "instanceOf":
        return evaluateInstanceOf(scope, syntax.class);
      case "tagged":
        return evaluateTagged(scope, syntax);
      case "constrained":
        return evaluateConstrained(scope, syntax.type, syntax.constraints);
      case "class":
        fail("wrong-kind", at, "a class stands where a type is needed");
    }
  });
}
