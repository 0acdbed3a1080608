import type {
  Annotations,
  Check,
  Constraint,
  Definition,
  Shape,
  Tag,
  Tolerance,
} from "./definition.js";
import { SchemaError } from "./errors.js";
import type { OpenTypeTable } from "./open-types.js";
import type { Schema } from "./schema.js";
import { builtinName, UNIVERSAL_NUMBERS } from "./tags.js";

/** A type with its `lazy` and tagged layers folded. Of each annotation, the outermost counts. */
export interface ResolvedType extends Annotations {
  readonly shape: Exclude<Shape, { readonly kind: "tagged" | "lazy" }>;
  /**
   * The tags on the wire, outermost first. The last is the value's own and the others are explicit;
   * for CHOICE and ANY, which have none of their own, all are explicit.
   */
  readonly tags: readonly Tag[];
  readonly constraints: readonly Constraint[];
  readonly tolerances: readonly Tolerance[];
  readonly checks: readonly Check<never>[];
  readonly tables: readonly OpenTypeTable[];
}

export const isUntagged = ({ kind }: Shape): boolean => kind === "choice" || kind === "any";

/** The name of a type, or else of its kind. */
export function typeName({ name, shape }: ResolvedType): string {
  return name ?? builtinName(shape.kind === "string" ? shape.type : shape.kind);
}

/** Folds a schema's outer layers, for tools that walk schemas. */
export function resolveType(schema: Pick<Schema, "definition">): ResolvedType {
  const layers: Definition[] = [];
  const tags: Tag[] = [];
  let replaced = false;
  let shape = schema.definition;
  while (layers.push(shape) && (shape.kind === "tagged" || shape.kind === "lazy")) {
    if (shape.kind === "tagged") {
      if (!replaced) tags.push(shape.tag);
      replaced = !shape.explicit;
    }
    const next: Definition = (shape.kind === "lazy" ? shape.get() : shape.type).definition;
    if (layers.includes(next)) throw new SchemaError(`${next.name ?? "A type"} is only itself`);
    shape = next;
  }
  const own = UNIVERSAL_NUMBERS[shape.kind === "string" ? shape.type : shape.kind];
  if (own && !replaced) tags.push({ class: "universal", number: own });
  const first = <K extends keyof Annotations>(key: K) => layers.find((layer) => layer[key])?.[key];
  const encoding = layers.find((layer) => layer.rules || layer.restrictions);
  return {
    shape: shape as ResolvedType["shape"],
    tags,
    name: first("name"),
    spec: first("spec"),
    rules: encoding?.rules,
    restrictions: encoding?.restrictions,
    alwaysDer: first("alwaysDer"),
    contents: first("contents"),
    labels: first("labels"),
    retained: first("retained"),
    secret: first("secret"),
    foreign: first("foreign"),
    constraints: layers.reduceRight<Constraint[]>((all, l) => all.concat(l.constraints ?? []), []),
    tolerances: layers.flatMap((layer) => layer.tolerances ?? []),
    checks: layers.flatMap((layer) => layer.checks ?? []),
    tables: layers.flatMap((layer) => layer.tables ?? []),
  };
}
