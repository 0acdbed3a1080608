import type { Constraint, NamedNumbers } from "../definition.js";
import { SchemaError } from "../errors.js";
import { fromDefinition, type Schema } from "../schema.js";
import type { BitString, Bytes, PreciseDate } from "../values.js";
import type { SafeConstraint } from "./constraints.js";
import type { ExtensionMarker } from "./members.js";

type Constraints = readonly Constraint[];

/** Splits the arguments of INTEGER and BIT STRING, whose names come first if they have any. */
function namesFirst(args: readonly (NamedNumbers | Constraint)[]): {
  named?: NamedNumbers;
  constraints: Constraints;
} {
  return args.length > 0 && typeof args[0].kind !== "string"
    ? { named: distinct(args[0] as NamedNumbers), constraints: args.slice(1) as Constraints }
    : { constraints: args as Constraints };
}

function distinct(named: NamedNumbers): NamedNumbers {
  const numbers = Object.values(named);
  if (new Set(numbers).size < numbers.length || !numbers.every(Number.isSafeInteger)) {
    throw new SchemaError(`${Object.keys(named).join(", ")} must name distinct whole numbers`);
  }
  return named;
}

function isSafe(constraint: Constraint | undefined): boolean {
  const numbers =
    constraint?.kind === "range"
      ? [constraint.min, constraint.max]
      : constraint?.kind === "values" && constraint.values;
  return !!numbers && numbers.every((number) => typeof number === "number");
}

/** BOOLEAN */
export function boolean(): Schema<boolean> {
  return fromDefinition({ kind: "boolean" });
}

/** NULL */
export function nullType(): Schema<null> {
  return fromDefinition({ kind: "null" });
}

/** INTEGER: a `number` if it has named numbers or a range of `number`s, otherwise a `bigint`. */
export function integer(range: SafeConstraint, ...constraints: Constraints): Schema<number>;
export function integer(...constraints: Constraints): Schema<bigint>;
export function integer(named: NamedNumbers, ...constraints: Constraints): Schema<number>;
export function integer(...args: readonly (NamedNumbers | Constraint)[]): Schema {
  const { named, constraints } = namesFirst(args);
  const as = named || isSafe(constraints[0]) ? "number" : "bigint";
  return fromDefinition({ kind: "integer", as, named, constraints });
}

/** An INTEGER that is a `number` whatever its constraints. One beyond 2^53 is refused, not rounded. */
export function smallInteger(...constraints: Constraints): Schema<number> {
  return fromDefinition({ kind: "integer", as: "number", constraints });
}

/** ENUMERATED, as the item's name. With `...extensible()`, an unknown item is its number. */
export function enumerated<Items extends Readonly<Record<string, number | ExtensionMarker>>>(
  items: Items,
): Schema<"..." extends keyof Items ? Exclude<keyof Items, "..."> | number : keyof Items> {
  const { "...": marker, ...named } = items;
  return fromDefinition({
    kind: "enumerated",
    named: distinct(named as NamedNumbers),
    extensionAt: marker ? Object.keys(items).indexOf("...") : undefined,
  });
}

/**
 * REAL. A value of base 2 is a `number`. One of base 10, which no `number` holds exactly, is its
 * text, such as `"314.E-2"`. `Number(value)` reads either.
 */
export function real(...constraints: Constraints): Schema<number | string> {
  return fromDefinition({ kind: "real", constraints });
}

/** BIT STRING, with or without named bits. */
export function bitString(...constraints: Constraints): Schema<BitString>;
export function bitString<Name extends string>(
  named: Readonly<Record<Name, number>>,
  ...constraints: Constraints
): Schema<BitString<Name>>;
export function bitString(...args: readonly (NamedNumbers | Constraint)[]): Schema {
  return fromDefinition({ kind: "bitString", ...namesFirst(args) });
}

/** OCTET STRING */
export function octetString(...constraints: Constraints): Schema<Bytes> {
  return fromDefinition({ kind: "octetString", as: "bytes", constraints });
}

/** An OCTET STRING that its standard says holds UTF-8, as a `string`. SIZE counts bytes. */
export function utf8OctetString(...constraints: Constraints): Schema<string> {
  return fromDefinition({ kind: "octetString", as: "text", constraints });
}

/** OBJECT IDENTIFIER, as dotted text. */
export function objectIdentifier(...constraints: Constraints): Schema<string> {
  return fromDefinition({ kind: "objectIdentifier", constraints });
}

/** RELATIVE-OID, as dotted text. */
export function relativeOid(...constraints: Constraints): Schema<string> {
  return fromDefinition({ kind: "relativeOid", constraints });
}

/** UTCTime: whole seconds from 1950 to 2049. */
export function utcTime(): Schema<Date> {
  return fromDefinition({ kind: "utcTime" });
}

/** GeneralizedTime */
export function generalizedTime(): Schema<PreciseDate> {
  return fromDefinition({ kind: "generalizedTime" });
}

/** ANY: one whole element, with its tag and length. */
export function any(): Schema<Bytes> {
  return fromDefinition({ kind: "any" });
}
