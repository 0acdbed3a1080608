// Information object classes, objects and object sets (X.681).
import { fail } from "../diagnostics.js";
import type { Type } from "../model.js";
import { parseObject } from "../parse/classes.js";
import { parseElementSets } from "../parse/constraints.js";
import type { Token } from "../parse/lexer.js";
import type { ClassSyntax, Elements, Setting } from "../parse/syntax.js";
import {
  evaluateGovernor,
  evaluateReference,
  evaluateSetting,
  type Governor,
} from "./references.js";
import {
  type ClassEntity,
  type Entity,
  expectKind,
  type ObjectEntity,
  type ObjectSet,
  parseSpan,
  type Scope,
  type TypeEntity,
} from "./scope.js";
import { uniqueField } from "./tables.js";
import { valuesConstraint } from "./constraints.js";

export function evaluateClass(scope: Scope, syntax: ClassSyntax): ClassEntity {
  const governors = new Map<string, () => Governor>();
  for (const [name, { at, governor }] of syntax.fields) {
    if (governor)
      governors.set(
        name,
        scope.session.once(at, name, () => evaluateGovernor(scope, governor)),
      );
  }
  return { kind: "class", syntax, scope, governors };
}

/** Editions of a module define a class each, so a class counts as one that has a few fields more. */
function ofClass<T extends ObjectEntity | ObjectSet>(
  scope: Scope,
  entity: T,
  wanted: ClassEntity,
  at: Token,
): T {
  const [given, needed] = [entity.class, wanted].map(({ syntax }) => syntax.fields);
  const [fewer, more] = given.size < needed.size ? [given, needed] : [needed, given];
  if (
    given !== needed &&
    (fewer.size * 2 <= more.size || ![...fewer.keys()].every((name) => more.has(name)))
  ) {
    const detail = `${at.text} is of another class than the one needed here`;
    const key = uniqueField(wanted);
    if (key === undefined || key !== uniqueField(entity.class) || entity.kind === "object")
      fail("invalid-object", at, detail);
    scope.session.reporter.allow("other-class", at, detail);
  }
  return entity;
}

export function evaluateObject(outer: Scope, type: ClassEntity, setting: Setting): ObjectEntity {
  const { at } = setting;
  const scope = { ...outer, frame: undefined };
  if (setting.kind === "reference")
    return ofClass(scope, expectKind(evaluateReference(scope, setting), at, "object"), type, at);
  if (setting.kind !== "block") fail("invalid-object", at, "expected an object");
  const settings = parseSpan(scope, setting, (cursor) => parseObject(cursor, type.syntax));
  const fields = new Map<string, () => Entity>();
  const object: ObjectEntity = { kind: "object", class: type, at, fields };
  scope.session.spend(at, type.syntax.fields.size);
  for (const [name, field] of type.syntax.fields) {
    const given = settings.get(name) ?? field.default;
    if (!given && !field.optional) fail("invalid-object", at, `the object lacks ${name}`);
    if (!given) continue;
    const governor = () =>
      field.typeField
        ? expectKind(selectFields(scope, object, field.typeField), field.at, "type")
        : type.governors.get(name)?.();
    const evaluate = () =>
      evaluateSetting(settings.has(name) ? scope : type.scope, name, governor(), given);
    fields.set(name, scope.session.once(given.at, name, evaluate));
  }
  return object;
}

type Members = Pick<ObjectSet, "objects" | "extensible">;

const membersOf = (entity: ObjectEntity | ObjectSet): Members =>
  entity.kind === "object" ? { objects: [entity], extensible: false } : entity;

function unite(scope: Scope, at: Token, parts: readonly Members[]): Members {
  for (const { objects } of parts) scope.session.spend(at, objects.length >> 2);
  return {
    objects: [...new Set(parts.flatMap(({ objects }) => objects))],
    extensible: parts.some(({ extensible }) => extensible),
  };
}

function evaluateMembers(scope: Scope, type: ClassEntity, elements: Elements): Members {
  const { at } = elements;
  const inner = (part: Elements) =>
    scope.session.nested(at, () => evaluateMembers(scope, type, part));
  switch (elements.kind) {
    case "union":
      return unite(scope, at, elements.parts.map(inner));
    case "extensible": {
      const parts = [elements.root, elements.additions].flatMap((part) =>
        part ? [inner(part)] : [],
      );
      return { ...unite(scope, at, parts), extensible: true };
    }
    case "intersection":
      return elements.parts.slice(1).reduce((kept, part) => {
        const except = part.kind === "except";
        const other = inner(except ? part.inner : part);
        const listed = new Set(unite(scope, at, [other]).objects);
        return {
          objects: kept.objects.filter((object) => listed.has(object) !== except),
          extensible: kept.extensible && (except || other.extensible),
        };
      }, inner(elements.parts[0]));
    case "value":
    case "type": {
      const setting = elements.kind === "value" ? elements.value : elements.type;
      if (setting.kind !== "reference") return membersOf(evaluateObject(scope, type, setting));
      const entity = expectKind(evaluateReference(scope, setting), at, "object", "objectSet");
      return membersOf(ofClass(scope, entity, type, at));
    }
    default:
      fail("invalid-object", at, "expected an object or an object set");
  }
}

export function evaluateObjectSet(scope: Scope, type: ClassEntity, setting: Setting): ObjectSet {
  const { at } = setting;
  let elements: Elements;
  if (setting.kind === "block") elements = parseSpan(scope, setting, parseElementSets);
  else if (setting.kind === "reference") elements = { kind: "type", at, type: setting };
  else fail("invalid-object", at, "expected an object set in braces");
  if (elements.kind === "type" && elements.type.kind === "reference") {
    const entity = evaluateReference(scope, elements.type);
    if (entity.kind === "objectSet") return ofClass(scope, entity, type, elements.at);
  }
  const { objects, extensible } = evaluateMembers(scope, type, elements);
  return { kind: "objectSet", class: type, at, home: scope.home, objects, extensible };
}

function governorOf(type: ClassEntity, field: Token): Governor | undefined {
  if (!type.syntax.fields.has(field.text))
    fail("undefined-name", field, `the class has no field ${field.text}`);
  return type.governors.get(field.text)?.();
}

/** `Set.&field`: a column of the set, which is a set of objects or of values (X.681 §15). */
function selectColumn(scope: Scope, set: ObjectSet, field: Token): Entity {
  const governor = governorOf(set.class, field);
  if (!governor) fail("wrong-kind", field, `a set of objects has no one type ${field.text}`);
  scope.session.spend(field, set.objects.length);
  const cells = set.objects.flatMap(({ fields }) => fields.get(field.text)?.() ?? []);
  if (governor.kind === "class") {
    const parts = cells.map((cell) => membersOf(expectKind(cell, field, "object", "objectSet")));
    const { objects, extensible } = unite(scope, field, [
      ...parts,
      { objects: [], extensible: set.extensible },
    ]);
    return { kind: "objectSet", class: governor, at: field, home: scope.home, objects, extensible };
  }
  const constraints = () => (set.extensible ? [] : valuesConstraint(scope, field, cells));
  const now = { kind: "constrained", type: governor.type } as const;
  return { kind: "type", type: scope.session.deferred(field, field.text, now, { constraints }) };
}

/** `CLASS.&a.&b`: the type of the last field, which is open unless the class fixes it. */
function selectClassField(type: ClassEntity, path: readonly Token[]): TypeEntity | ClassEntity {
  let governor: Governor | undefined = type;
  for (const field of path) {
    if (governor?.kind !== "class")
      fail("wrong-kind", field, `there is no object to take ${field.text} from`);
    governor = governorOf(governor, field);
  }
  if (governor?.kind === "class") return governor;
  const result: Type = governor?.type ?? { kind: "any" };
  return { kind: "type", type: result, field: { class: type, path: path.map(({ text }) => text) } };
}

export function selectFields(scope: Scope, start: Entity, path: readonly Token[]): Entity {
  if (path.length > 0 && start.kind === "class") return selectClassField(start, path);
  return path.reduce((entity, field) => {
    if (entity.kind === "objectSet") return selectColumn(scope, entity, field);
    if (entity.kind !== "object")
      fail("wrong-kind", field, `there is no object to take ${field.text} from`);
    return (
      entity.fields.get(field.text)?.() ??
      fail("invalid-object", field, `the object has no ${field.text}`)
    );
  }, start);
}

/** What an object has at a path of fields, if it has all of them. */
export function cellOf(object: ObjectEntity, path: readonly string[]): Entity | undefined {
  return path.reduce<Entity | undefined>(
    (entity, name) => (entity?.kind === "object" ? entity.fields.get(name)?.() : undefined),
    object,
  );
}
