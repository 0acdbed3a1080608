// Finds out what an open type holds. `validate`, the JSON form and the field tree all go by this.
import { isBytes } from "./bytes.js";
import { isLeftEmpty, type OpenTypeEntry, type OpenTypeTable } from "./open-types.js";
import type { Plan } from "./plan.js";
import type { BitString, Bytes } from "./values.js";

/** What surrounds a value: the SEQUENCEs and SETs that hold it, innermost first, and added tables. */
export interface Scope {
  readonly plan: Plan | undefined;
  readonly fields: Readonly<Record<string, unknown>> | undefined;
  readonly tables: readonly OpenTypeTable[];
  readonly outer: Scope | undefined;
}

export interface Held {
  /** The entry's name in its table, or `containing`. Undefined if a closed table lacks it. */
  readonly kind: string | undefined;
  readonly entry: Omit<OpenTypeEntry, "id">;
}

/** The scope of a message, or of what an open type holds: no identifier around it counts. */
export function rootScope(tables: Scope["tables"] = []): Scope {
  return { plan: undefined, fields: undefined, tables, outer: undefined };
}

function merge(first: Scope["tables"], added: Scope["tables"]): Scope["tables"] {
  if (first.length === 0) return added;
  const fresh = added.filter((table) => !first.includes(table));
  return fresh.length > 0 ? first.concat(fresh) : first;
}

/** The scope within a value. The caller's tables stay before those of the schema. */
export function within(scope: Scope, plan: Plan, fields?: Scope["fields"]): Scope {
  const added = plan.type.tables;
  if (!fields && added.length === 0) return scope;
  const tables = added.length > 0 ? merge(scope.tables, added) : scope.tables;
  return { plan: fields && plan, fields, tables, outer: scope };
}

/** The value of the member that `steps` lead to, from the nearest scope that has the first. */
function identifier(steps: readonly string[], start: Scope): unknown {
  for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
    if (!scope.plan?.members.some(({ name }) => name === steps[0])) continue;
    let value: unknown = scope.fields;
    for (const step of steps) value = partOf(value, step);
    // An identifier may itself be a CHOICE, such as of a local number and a global OID.
    while (typeof value === "object" && value && "kind" in value) value = partOf(value, "value");
    return typeof value === "bigint" ? Number(value) : value;
  }
}

/** A member, an alternative or an element of a value. */
export function partOf(value: unknown, step: string | number): unknown {
  const parts = value as Record<string, unknown> | undefined;
  if (parts?.kind === step && !Object.hasOwn(parts, step)) return parts.value;
  return parts?.[step];
}

/** The entry for an open type, if its table has one. */
export function findHeld(holder: Plan, scope: Scope, bytes?: Uint8Array): Held | undefined {
  const { contents } = holder.type;
  if (!contents) return;
  if ("type" in contents) {
    const type =
      typeof contents.type === "function" ? bytes && contents.type(bytes) : contents.type;
    return { kind: "containing", entry: { type } };
  }
  const id = identifier(holder.keySteps, scope) as string | number | undefined;
  if (id === undefined) return;
  const own = typeof contents.table === "function" ? contents.table() : contents.table;
  for (let i = 0; i <= scope.tables.length; i++) {
    const table = i < scope.tables.length ? scope.tables[i] : own;
    const kind = table.name === own.name ? table.kindOf(id) : undefined;
    if (kind === undefined) continue;
    const entry = table.entries[kind];
    return { kind, entry: isLeftEmpty(entry, bytes) ? { presence: "optional" } : entry };
  }
  return own.closed ? { kind: undefined, entry: {} } : undefined;
}

/** The bytes in an ANY, OCTET STRING or BIT STRING. */
export function heldBytes(value: unknown): Bytes | undefined {
  return isBytes(value) ? value : (value as BitString | undefined)?.bytes;
}
