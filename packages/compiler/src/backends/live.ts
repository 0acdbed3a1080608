import type { OpenTypeEntries, OpenTypes, Schema } from "@rfcwire/schema";
import type { Model, Named } from "../model.js";
import { type Declaration, dependenciesOf, postOrder } from "./order.js";
import { SchemaBuilder } from "./schemas.js";

/** Schemas, tables and values by their ASN.1 names. */
export interface Definitions {
  readonly schemas: Readonly<Record<string, Schema>>;
  readonly tables: Readonly<Record<string, OpenTypes<OpenTypeEntries>>>;
  readonly values: Readonly<Record<string, unknown>>;
}

/** A module's definitions, ready for use. */
export interface LiveModule extends Definitions {
  readonly name: string;
  readonly oid?: string;
  readonly file: string;
}

function byName<Item extends Named, Result>(items: readonly Item[], make: (item: Item) => Result) {
  return Object.fromEntries(items.map((item) => [item.name, make(item)]));
}

/** The back end that generates no code: it makes the schemas in memory. */
export function liveSchemas({ modules, rules }: Model): LiveModule[] {
  const builder = new SchemaBuilder({ rules });
  const roots = modules.flatMap<Declaration>(({ types, tables }) => [...types, ...tables]);
  for (const declaration of postOrder(roots, dependenciesOf)) {
    if ("entries" in declaration) builder.table(declaration);
    else builder.named(declaration);
  }
  return modules.map(({ name, oid, file, types, tables, values }) => ({
    name,
    oid,
    file,
    schemas: byName(types, (type) => builder.named(type)),
    tables: byName(tables, (table) => builder.table(table)),
    values: byName(values, ({ value }) => value),
  }));
}
