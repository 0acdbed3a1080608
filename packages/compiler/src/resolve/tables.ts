// Component relations and ANY DEFINED BY, as the runtime's tables of open types (X.682 §10).
import { fail, lineOf } from "../diagnostics.js";
import type { Contents, Table, TableEntry, Type } from "../model.js";
import { lowerFirst, NamePool, toIdentifier, upperFirst } from "../names.js";
import type { Token } from "../parse/lexer.js";
import type { AtPath } from "../parse/syntax.js";
import { unenforced } from "./constraints.js";
import { findMember, memberOf } from "./members.js";
import { cellOf } from "./objects.js";
import {
  baseOf,
  cached,
  type ClassEntity,
  type ClassField,
  type Frame,
  layersOf,
  type ObjectSet,
  type Scope,
} from "./scope.js";

const KEY_KINDS = new Set(["objectIdentifier", "relativeOid", "integer", "enumerated", "string"]);

/** How a table is used: for a member that may be absent, and for one that any bytes may fill. */
const uses = new WeakMap<Table, { optional?: boolean; raw?: boolean }>();

export function holdsRawBytes(table: Table): void {
  uses.get(table)!.raw = true;
}

/**
 * Settles each entry's presence once every use is known. An object without a type leaves an
 * OPTIONAL member absent; where the member has to be there, it stays raw.
 */
export function settlePresence(table: Table): void {
  const { optional, raw } = uses.get(table) ?? {};
  if (!optional) return;
  for (const entry of table.entries)
    Object.assign(entry, { presence: entry.type || raw ? "optional" : "absent" });
}

export function uniqueField({ syntax }: ClassEntity): string | undefined {
  return [...syntax.fields.values()].find(({ unique }) => unique)?.at.text;
}

export function typeFields({ syntax }: ClassEntity): string[] {
  return [...syntax.fields.values()].flatMap(({ at, governor, typeField }) =>
    governor || typeField ? [] : at.text,
  );
}

/** A key that is a CHOICE, as the codes of X.880 are, goes by the value of its alternative. */
function idOf(value: unknown): string | number | undefined {
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
  if (typeof value === "string" || typeof value === "number") return value;
  return typeof value === "object" && value && "kind" in value && "value" in value
    ? idOf(value.value)
    : undefined;
}

function entriesOf(
  scope: Scope,
  table: Table,
  set: ObjectSet,
  key: readonly string[],
  column: readonly string[],
): TableEntry[] {
  const { reporter } = scope.session;
  const entries = new Map<string | number, TableEntry>();
  const names = new NamePool();
  scope.session.spend(set.at, set.objects.length);
  for (const object of set.objects) {
    const keyCell = cellOf(object, key);
    if (keyCell?.kind !== "value") continue;
    const id = idOf(keyCell.value);
    if (id === undefined) {
      reporter.warn(
        "unenforced-constraint",
        object.at,
        `a table cannot be keyed by this ${key.join(".")}`,
      );
      continue;
    }
    const cell = cellOf(object, column);
    const type = cell?.kind === "type" ? cell.type : undefined;
    const typeName =
      type?.kind === "reference" ? lowerFirst(toIdentifier(type.target.name)) : undefined;
    const first = entries.get(id);
    if (!first) {
      const name = names.take(
        toIdentifier(object.name ?? keyCell.name ?? typeName ?? `entry${entries.size + 1}`),
      );
      entries.set(id, { name, id, ...(type && { type }), presence: "required" });
    } else if (!sameType(first.type, type)) {
      const clash = `${first.name} has the same ${key.join(".")}, and another type`;
      if (key.join() === uniqueField(set.class)) fail("invalid-object", object.at, clash);
      reporter.warn("unenforced-constraint", object.at, `${clash}, so neither is enforced`);
      entries.set(id, { name: first.name, id, presence: "required" });
      holdsRawBytes(table);
    }
  }
  return [...entries.values()];
}

const sameType = (a: Type | undefined, b: Type | undefined) =>
  a === b || (a?.kind === "reference" && b?.kind === "reference" && a.target === b.target);

/** The table from one column of a set to another. */
export function tableOf(
  scope: Scope,
  set: ObjectSet,
  key: readonly string[],
  column: readonly string[],
): Table {
  const { session } = scope;
  return cached(
    cached(session.tables, set, () => new Map()),
    `${key} ${column}`,
    () => {
      const suffixes = [
        ...(typeFields(set.class).join() === column.join() ? [] : column),
        ...(key.length === 1 && [undefined, key[0]].includes(uniqueField(set.class)) ? [] : key),
      ];
      const stem = set.name ?? `${upperFirst(scope.frame?.member ?? "open")}Types`;
      const name = [stem, ...suffixes].join(".");
      const identifier =
        lowerFirst(toIdentifier(stem)) +
        suffixes.map((field) => upperFirst(toIdentifier(field.slice(1)))).join("");
      const named = { name, identifier, line: lineOf(set.at), closed: !set.extensible };
      const table: Table = session.deferred(set.at, name, named, {
        entries: () => entriesOf(scope, table, set, key, column),
      });
      session.origins.set(table, { list: "tables", home: set.home, at: set.at });
      uses.set(table, {});
      return table;
    },
  );
}

/** The key that `@a.b` names, as the runtime looks for it: from the nearest SEQUENCE or SET out. */
function keyOf(
  scope: Scope,
  { at, level, names }: AtPath,
): { path: string; type: Type } | undefined {
  const frames: Frame[] = [];
  for (let frame = scope.frame; frame; frame = frame.outer) frames.unshift(frame);
  let start = level === 0 ? 0 : frames.length - level;
  if (!frames[start] || !findMember(frames[start].structure, names[0])) {
    start = frames.findLastIndex(({ structure }) => findMember(structure, names[0]));
    if (start < 0) fail("undefined-name", at, `no enclosing type has a member ${names[0]}`);
    scope.session.reporter.allow(
      "relation-level",
      at,
      `${names[0]} is not at the level that the @ names`,
    );
  }
  let skipped = 0;
  while (frames[start + 1] && names[skipped + 1] && frames[start].member === names[skipped])
    [start, skipped] = [start + 1, skipped + 1];

  let type: Type = frames[start].structure;
  const path: string[] = [];
  for (const name of names.slice(skipped)) {
    const holder = baseOf(type, at);
    if (!("members" in holder))
      fail("undefined-name", at, `there is no member ${name} to refer to`);
    const member = memberOf(holder, name, at);
    if (holder.kind === "choice" && path.length === 0) return undefined;
    path.push(member.identifier);
    type = member.type;
  }
  const hides = ({ structure }: Frame) =>
    structure.kind !== "choice" &&
    structure.members.some(({ identifier }) => identifier === path[0]);
  if (frames.slice(start + 1).some(hides)) return undefined;
  const key = baseOf(type, at);
  const forms =
    key.kind === "choice" ? key.members.map((member) => baseOf(member.type, at)) : [key];
  return forms.every(({ kind }) => KEY_KINDS.has(kind))
    ? { path: path.join("."), type }
    : undefined;
}

/** `CLASS.&Type ({Set}{@key})` */
export function relatedTable(
  scope: Scope,
  set: ObjectSet,
  field: ClassField,
  paths: readonly AtPath[],
): Contents | undefined {
  const { at } = paths[0];
  if (paths.length > 1) return void unenforced(scope, at, "a table constraint with several keys");
  const key = keyOf(scope, paths[0]);
  const keyField =
    key && layersOf(key.type, at).flatMap((layer) => scope.session.fields.get(layer) ?? [])[0];
  const keyPath = keyField?.path ?? [uniqueField(set.class) ?? ""];
  if (!key || !keyPath[0]) return void unenforced(scope, at, "a table constraint with such a key");
  // A value whose type is another field's goes by that field.
  const variable =
    field.path.length === 1 ? field.class.syntax.fields.get(field.path[0])?.typeField : undefined;
  if (variable) unenforced(scope, at, `which values ${field.path[0]} allows`);
  const table = tableOf(scope, set, keyPath, variable?.map(({ text }) => text) ?? field.path);
  uses.get(table)![scope.frame?.optional ? "optional" : "raw"] = true;
  return { key: key.path, table };
}

/** `ANY DEFINED BY key`: an empty table, for the user to fill through the `tables` option. */
export function definedBy(scope: Scope, at: Token): Type {
  const { session, home, frame } = scope;
  const contents = (): Contents | undefined => {
    const key = keyOf(scope, { at, level: 1, names: [at.text] });
    if (!key) return void unenforced(scope, at, "ANY DEFINED BY with such a key");
    const name = `${scope.owner ?? ""}.${frame!.member}`;
    const identifier = `${lowerFirst(toIdentifier(scope.owner ?? "open"))}${upperFirst(toIdentifier(frame!.member))}`;
    const table: Table = { name, identifier, line: lineOf(at), closed: false, entries: [] };
    session.origins.set(table, { list: "tables", home, at });
    return { key: key.path, table };
  };
  const open = { kind: "constrained", type: { kind: "any" }, constraints: [] } as const;
  return session.deferred(at, "ANY DEFINED BY", open, { contents });
}
