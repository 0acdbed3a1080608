import {
  type Check,
  checked,
  type Deviation,
  type OpenTypeEntry,
  type OpenTypeTable,
  type Options,
  type Rule,
  type Schema,
  tolerate,
} from "@rfcwire/schema";
import { unsortedSet } from "../deviations.js";
import { emptyValue } from "../rules.js";

/** The same rule, citing the clause that states it for another type. */
export function citing<R extends Deviation>(rule: R, spec: string | undefined): R {
  return { ...rule, spec: spec ?? rule.spec };
}

/** A SEQUENCE whose members are all optional, of which `spec` wants at least one. */
export function filled<T extends object>(type: Schema<T>, spec: string): Schema<T> {
  return checked(type, (value, report) => {
    if (Object.keys(value).length === 0) report(citing(emptyValue, spec));
  });
}

/** A check that no two elements of a list have the same `key`. */
export function distinct<Key extends string>(
  key: Key,
  rule: Rule,
): Check<readonly Readonly<Record<Key, string>>[]> {
  return (list, report) => {
    const seen = new Set<string>();
    list.forEach(({ [key]: id }, index) => {
      if (seen.has(id)) report(rule, [index], id);
      seen.add(id);
    });
  };
}

/** A SET OF that real encoders leave in the order given. */
export function unsorted<T>(type: Schema<T>): Schema<T> {
  return tolerate(type, "set-order", unsortedSet);
}

/** The entry for `id` in the caller's tables or else in `table`, with any `Extra` facts it states. */
export function entryFor<Extra>(
  table: OpenTypeTable,
  id: string,
  { tables = [] }: Options,
): Partial<OpenTypeEntry & Extra> {
  for (const { name, kindOf, entries } of [...tables, table]) {
    const kind = name === table.name && kindOf(id);
    if (kind) return entries[kind] as Partial<OpenTypeEntry & Extra>;
  }
  return {};
}
