// Names, assignments and parameters (X.683).
import { fail, lineOf } from "../diagnostics.js";
import { MAX_EXPANSION_DEPTH } from "../limits.js";
import type { Macro, Type, TypeAssignment } from "../model.js";
import { toIdentifier, upperFirst } from "../names.js";
import { parseSetting } from "../parse/classes.js";
import type { Token } from "../parse/lexer.js";
import type {
  Assignment,
  Reference,
  Setting,
  Span,
  TypeSyntax,
  ValueSyntax,
} from "../parse/syntax.js";
import { isLower, isWord, splitArguments } from "../parse/values.js";
import { evaluateValueSet } from "./constrained.js";
import { find, findUnlisted, type Found } from "./modules.js";
import { evaluateClass, evaluateObject, evaluateObjectSet, selectFields } from "./objects.js";
import { SIMPLE_TYPES, TEXT_TYPES } from "./prelude.js";
import {
  baseOf,
  type Binding,
  cached,
  type ClassEntity,
  type Entity,
  expectKind,
  parseSpan,
  type Scope,
  scopeOf,
  type TypeEntity,
} from "./scope.js";
import { evaluateType } from "./types.js";
import { evaluateValue, integerOf } from "./values.js";

export type Governor = TypeEntity | ClassEntity;

/** For an instance of a parameterized assignment, the reference that it is made for. */
interface Use {
  readonly at: Token;
  readonly identifier: string;
}

export function evaluateGovernor(scope: Scope, syntax: TypeSyntax): Governor {
  if (syntax.kind === "class") return evaluateClass(scope, syntax);
  if (syntax.kind !== "reference") return { kind: "type", type: evaluateType(scope, syntax) };
  return expectKind(evaluateReference(scope, syntax), syntax.at, "type", "class");
}

/**
 * What an assignment, a parameter or a field stands for. The name's first letter and the governor
 * tell which of the six kinds of thing it is.
 */
export function evaluateSetting(
  scope: Scope,
  name: string,
  governor: Governor | undefined,
  setting: Setting,
): Entity {
  if (!governor) {
    if (isLower(name)) fail("wrong-kind", setting.at, `${name} needs a type or class to govern it`);
    return evaluateGovernor(scope, setting as TypeSyntax);
  }
  if (governor.kind === "class") {
    return (isLower(name) ? evaluateObject : evaluateObjectSet)(scope, governor, setting);
  }
  const { type } = governor;
  if (!isLower(name)) return { kind: "type", type: evaluateValueSet(scope, type, setting) };
  const base = baseOf(type, setting.at);
  const syntax = setting as ValueSyntax;
  const value =
    base.kind === "integer" ? integerOf(scope, syntax, base) : evaluateValue(scope, type, syntax);
  return {
    kind: "value",
    type,
    value,
    name: setting.kind === "reference" ? setting.name : undefined,
  };
}

export function evaluateMacro(
  scope: Scope,
  { macro }: Assignment,
  syntaxType?: Type,
): Macro | undefined {
  return (
    macro && {
      name: macro.name,
      clauses: macro.clauses.map(({ at, text, names, type }) => ({
        keyword: at.text,
        text,
        ...(names && { names }),
        ...(type && { type: syntaxType ?? evaluateType(scope, type) }),
      })),
    }
  );
}

function defineType(
  scope: Scope,
  assignment: Assignment,
  evaluate: () => Type,
  use?: Use,
): TypeEntity {
  const { session, home } = scope;
  const { name, at } = assignment;
  const named = { name, identifier: use?.identifier ?? name, line: lineOf(use?.at ?? at) };
  const target: TypeAssignment = session.deferred(at, name, named, {
    type: evaluate,
    ...(assignment.macro && { macro: () => evaluateMacro(scope, assignment, target.type) }),
  });
  session.origins.set(target, { list: use ? "instances" : "types", home, at: use?.at ?? at });
  return { kind: "type", type: { kind: "reference", target } };
}

function evaluateAssignment(scope: Scope, assignment: Assignment, use?: Use): Entity {
  const { name, at, setting } = assignment;
  const governor = assignment.governor && evaluateGovernor(scope, assignment.governor);
  if (!governor && setting.kind !== "class" && setting.kind !== "reference") {
    return defineType(
      scope,
      assignment,
      () => evaluateType({ ...scope, owner: name }, setting as TypeSyntax),
      use,
    );
  }
  const miscased = governor && !isLower(name) && (assignment.macro || isBareOid(assignment));
  if (miscased)
    scope.session.reporter.allow("identifier-case", at, `${name} should start with a small letter`);
  const entity = evaluateSetting(scope, miscased ? "value" : name, governor, setting);
  switch (entity.kind) {
    case "type": {
      // `A ::= B {C}` is the instance itself, so that A gets an interface of its own.
      const { type } = entity;
      const unwrap = type.kind === "reference" && setting.kind === "reference" && setting.args;
      return defineType(scope, assignment, () => (unwrap ? type.target.type : type), use);
    }
    case "object":
      entity.name ??= name;
      return entity;
    case "objectSet":
      return { ...entity, name, at: use?.at ?? at, home: scope.home };
    default:
      return entity;
  }
}

/** `Name OBJECT IDENTIFIER ::= { a 1 }`: arcs in a row, which cannot be a set of values. */
function isBareOid({ governor, setting }: Assignment): boolean {
  if (
    governor?.kind !== "builtin" ||
    governor.name !== "OBJECT IDENTIFIER" ||
    setting.kind !== "block"
  )
    return false;
  const [first, second] = setting.tokens.slice(setting.from, setting.from + 2);
  return first.text !== "{" && (second.kind === "number" || second.kind === "lower");
}

/** What an assignment without parameters stands for. */
export function entityOf(session: Scope["session"], { unit, assignment }: Found): Entity {
  return cached(session.entities, assignment, () =>
    session.once(assignment.at, assignment.name, () =>
      evaluateAssignment(scopeOf(session, unit), assignment),
    ),
  )();
}

/** A parameter that is only handed on keeps its key, so that a recursive type finds itself. */
function argumentKey(scope: Scope, { tokens, from, to }: Span): string {
  const { session, unit, bindings, frame } = scope;
  session.spend(tokens[from], to - from);
  const words = tokens.slice(from, to).map(({ text }) => text);
  const bare = words.length === 3 && words[0] === "{" ? words[1] : words.length === 1 && words[0];
  const binding = bare ? bindings?.get(bare) : undefined;
  if (binding && !(words.length === 3 && isLower(words[1]))) return binding.key;
  const keys = words.map((word) => bindings?.get(word)?.key ?? word);
  return session.key(JSON.stringify([unit.id, words.includes("@") && session.key(frame), keys]));
}

/** `Extensions {{CertExtensions}}` is `ExtensionsOfCertExtensions`. */
function instanceName({ bindings }: Scope, name: string, spans: readonly Span[]): string {
  const { tokens, from, to } = spans.at(-1) ?? { tokens: [], from: 0, to: 0 };
  const word = tokens.slice(from, to).find((token) => isWord(token) || token.kind === "number");
  const known = word && !bindings?.has(word.text);
  return toIdentifier(name) + (known ? `Of${upperFirst(toIdentifier(word.text))}` : "");
}

function instantiate(
  scope: Scope,
  { unit, assignment }: Found,
  { at, name, args }: Reference,
): Entity {
  const { session, home, frame } = scope;
  const parameters = assignment.parameters ?? [];
  const spans = args ? splitArguments(args) : [];
  if (spans.length !== parameters.length) {
    const count = `${parameters.length || "no"} parameter${parameters.length === 1 ? "" : "s"}`;
    fail("wrong-kind", at, `${name} takes ${count}, not ${spans.length}`);
  }
  const keys = spans.map((span) => argumentKey(scope, span));
  return cached(session.entities, [home.id, session.key(assignment), ...keys].join(), () => {
    if (scope.expansions >= MAX_EXPANSION_DEPTH) {
      fail("limit", at, `${name} expands more than ${MAX_EXPANSION_DEPTH} levels deep`);
    }
    session.spend(at, 20);
    const bindings = new Map<string, Binding>();
    const inner: Scope = { session, unit, home, bindings, expansions: scope.expansions + 1 };
    const outer: Scope = { ...scope, frame: frame && { ...frame, optional: false } };
    for (const [index, { at: dummy, governor }] of parameters.entries()) {
      const get = session.once(dummy, dummy.text, () => {
        const setting = parseSpan(scope, spans[index], (cursor) =>
          parseSetting(cursor, dummy.text, !!governor),
        );
        return evaluateSetting(
          outer,
          dummy.text,
          governor && evaluateGovernor(inner, governor),
          setting,
        );
      });
      bindings.set(dummy.text, { key: keys[index], get });
    }
    return session.once(at, name, () =>
      evaluateAssignment(inner, assignment, {
        at,
        identifier: instanceName(scope, assignment.name, spans),
      }),
    );
  })();
}

/** A type or class that needs no import. */
export function evaluateBuiltin(scope: Scope, reference: Reference): Entity | undefined {
  const { session } = scope;
  const { at, name } = reference;
  const type = SIMPLE_TYPES.get(name);
  if (type) return { kind: "type", type };
  const assignment = session.prelude.assignments.get(name.replace(" ", "-"));
  if (!assignment) return undefined;
  if (TEXT_TYPES.has(name)) {
    session.reporter.warn(
      "unenforced-constraint",
      at,
      `a ${name} is read as text, and its format is not checked`,
    );
  }
  const found = { unit: session.prelude, assignment };
  return assignment.setting.kind === "class"
    ? entityOf(session, found)
    : instantiate(scope, found, reference);
}

export function isDefined(scope: Scope, { module, name }: Reference): boolean {
  const { bindings, unit } = scope;
  return (
    module !== undefined ||
    [bindings, unit.assignments, unit.imports, unit.broken].some((names) => names?.has(name))
  );
}

function evaluateName(scope: Scope, reference: Reference): Entity {
  const { at, module, name, args } = reference;
  const binding = module === undefined ? scope.bindings?.get(name) : undefined;
  const builtin = SIMPLE_TYPES.has(name) || name === "BITS";
  if (args && (binding || builtin)) fail("wrong-kind", at, `${name} takes no parameters`);
  if (binding) return binding.get();
  let found = builtin && !scope.unit.assignments.has(name) ? undefined : find(scope, reference);
  if (!found) {
    const entity = evaluateBuiltin(scope, reference);
    if (entity) return entity;
    found =
      findUnlisted(scope, reference) ??
      fail("undefined-name", at, `${name} is neither defined nor imported`);
  }
  if (found.assignment.parameters) return instantiate(scope, found, reference);
  if (args && found.unit === scope.unit) fail("wrong-kind", at, `${name} takes no parameters`);
  if (args) scope.session.reporter.allow("extra-arguments", at, `${name} takes no parameters`);
  return entityOf(scope.session, found);
}

export function evaluateReference(scope: Scope, reference: Reference): Entity {
  return selectFields(scope, evaluateName(scope, reference), reference.fields);
}
