import type { CodecCode } from "../codes.js";
import type {
  Annotations,
  Check,
  Constraint,
  Deviation,
  NamedNumbers,
  Rule,
  Tolerance,
} from "../definition.js";
import type { OpenTypeTable } from "../open-types.js";
import { fromDefinition, type Schema } from "../schema.js";
import type { BitString, Bytes } from "../values.js";

type Encoding = Pick<Annotations, "rules" | "restrictions">;

function annotate<T>(type: Schema, annotations: Annotations): Schema<T> {
  return fromDefinition({ ...type.definition, ...annotations });
}

function withTolerance<T>(type: Schema<T>, tolerance: Tolerance): Schema<T> {
  return annotate(type, { tolerances: [...(type.definition.tolerances ?? []), tolerance] });
}

/** `name ::= type`. The name starts the path of each finding. */
export function named<T>(
  name: string,
  type: Schema<T>,
  source?: Encoding & { readonly spec?: string },
): Schema<T> {
  return annotate(type, { ...source, name });
}

/**
 * A function that names the types of one standard, citing their sections and setting their rules:
 * `const rfc5280 = specification("RFC 5280", { rules: "der" })`, and then
 * `rfc5280("Validity", "4.1.2.5", sequence({ ... }))`.
 */
export function specification(
  title: string,
  { rules, restrictions }: Encoding,
): <T>(name: string, section: string, type: Schema<T>) => Schema<T> {
  return (name, section, type) =>
    annotate(type, { name, spec: `${title} §${section}`, rules, restrictions });
}

/** A subtype: `type (constraint)`. */
export function constrain<T>(type: Schema<T>, ...constraints: readonly Constraint[]): Schema<T> {
  return annotate(type, { constraints: [...(type.definition.constraints ?? []), ...constraints] });
}

/**
 * Ties a deviation to a field: there, it takes the place of the codec's finding `allows`. For the
 * findings about a value (`value-range`, `size`, `alphabet`, `constraint`), `when` can narrow it.
 */
export function tolerate<T>(
  type: Schema<T>,
  allows: CodecCode,
  deviation: Deviation,
  when?: (value: T) => boolean,
): Schema<T> {
  return withTolerance(type, { deviation, allows, when });
}

/**
 * Makes values a deviation although the syntax allows them: those that `when` picks, or all of
 * them, for a member or an alternative that the standard does not have. With a rule of severity
 * `"error"` instead, the codecs refuse those values as they refuse a broken constraint.
 */
export function nonstandard<T>(
  type: Schema<T>,
  deviation: Deviation | Rule,
  when?: (value: T) => boolean,
): Schema<T> {
  return withTolerance(type, { deviation, when });
}

/** Adds rules beyond the syntax. `validate` runs them on each value of the type; `decode` does not. */
export function checked<T>(type: Schema<T>, check: Check<T>): Schema<T> {
  return annotate(type, { checks: [...(type.definition.checks ?? []), check] });
}

/**
 * `DEFINED BY key`: this ANY, OCTET STRING or BIT STRING holds the type that `table` lists for the
 * value of member `key`. The key is looked for in the nearest enclosing SEQUENCE or SET that has
 * such a member, and may be dotted. The value stays raw.
 */
export function definedBy<T extends Bytes | BitString>(
  type: Schema<T>,
  key: string,
  table: OpenTypeTable | (() => OpenTypeTable),
): Schema<T> {
  return annotate(type, { contents: { key, table } });
}

/**
 * `CONTAINING contained`. The value stays raw; `validate` and the printers look inside. Where only
 * the bytes tell the type, give a function that picks it, or none.
 */
export function containing<T extends Bytes | BitString>(
  type: Schema<T>,
  contained: Schema | ((bytes: Uint8Array) => Schema | undefined),
): Schema<T> {
  return annotate(type, { contents: { type: contained } });
}

/** Within `type`, these tables add to the tables of the same name. */
export function withTables<T>(type: Schema<T>, ...tables: readonly OpenTypeTable[]): Schema<T> {
  return annotate(type, { tables: [...tables, ...(type.definition.tables ?? [])] });
}

/** Names numbers, or bits, that the ASN.1 leaves unnamed. The encoding is not affected. */
export function labelled<Name extends string>(
  type: Schema<BitString<string>>,
  labels: Readonly<Record<Name, number>>,
): Schema<BitString<Name>>;
export function labelled<T extends number | bigint>(
  type: Schema<T>,
  labels: NamedNumbers,
): Schema<T>;
export function labelled(type: Schema, labels: NamedNumbers): Schema {
  return annotate(type, { labels });
}

/**
 * For signed structures: a decoded value remembers its bytes. Until it is edited, `receivedBytes`
 * gives them and `encode` writes them, canonical or not.
 */
export function retained<T extends object>(type: Schema<T>): Schema<T> {
  return annotate(type, { retained: true });
}

/** DER applies to this type and all in it, whatever the rules of the message around it. */
export function alwaysDer<T>(type: Schema<T>): Schema<T> {
  return annotate(type, { alwaysDer: true });
}

/** Marks a key or password, which printers hide unless they are asked for it. */
export function secret<T>(type: Schema<T>): Schema<T> {
  return annotate(type, { secret: true });
}
