// Whether an INTEGER is a `number` or a `bigint`, which its constraints decide.
import type { Constraint } from "@rfcwire/schema";
import { fail, type Place } from "../diagnostics.js";
import type { Type } from "../model.js";
import { baseOf, layersOf } from "./scope.js";

/** Whether a constraint keeps an INTEGER above the least safe number, or below the greatest. */
function isBounded(constraint: Constraint, end: "min" | "max"): boolean {
  if (constraint.kind === "range") return typeof constraint[end] === "number";
  if (constraint.kind === "values")
    return constraint.values.every((value) => typeof value === "number");
  if (constraint.kind === "union")
    return constraint.constraints.every((part) => isBounded(part, end));
  return (
    constraint.kind === "intersection" &&
    constraint.constraints.some((part) => isBounded(part, end))
  );
}

function reachesBigint(constraint: Constraint): boolean {
  if (constraint.kind === "range")
    return typeof constraint.min === "bigint" || typeof constraint.max === "bigint";
  if (constraint.kind === "values")
    return constraint.values.some((value) => typeof value === "bigint");
  if (constraint.kind === "extensible") return reachesBigint(constraint.root);
  return "constraints" in constraint && constraint.constraints.some(reachesBigint);
}

/** The constraints of a type and of all that it wraps or refers to. */
export const constraintsOf = (type: Type, at: Place): Constraint[] =>
  layersOf(type, at).flatMap((layer) => (layer.kind === "constrained" ? layer.constraints : []));

function copyAs(type: Type, as: "number" | "bigint"): Type {
  if (type.kind === "reference") return copyAs(type.target.type, as);
  if (type.kind === "tagged" || type.kind === "constrained")
    return { ...type, type: copyAs(type.type, as) };
  return type.kind === "integer" ? { ...type, as } : type;
}

/** The type to put under more constraints: itself, or a copy if they change what holds its values. */
export function fittedTo(type: Type, more: readonly Constraint[], at: Place): Type {
  if (baseOf(type, at).kind !== "integer") return type;
  const all: Constraint = {
    kind: "intersection",
    constraints: [...constraintsOf(type, at), ...more],
  };
  const base = baseOf(type, at) as Type & { kind: "integer" };
  const safe =
    (isBounded(all, "min") && isBounded(all, "max")) || (base.named && !reachesBigint(all));
  const as = safe ? "number" : "bigint";
  return as === base.as ? type : copyAs(type, as);
}

/**
 * A value as the runtime has it. A named INTEGER is a `bigint` until it is used, as it may be a bound
 * of its own type.
 */
export function asDecoded(type: Type, value: unknown, at: Place): unknown {
  if (typeof value !== "bigint") return value;
  // Working out the constraints is what settles the matter.
  constraintsOf(type, at);
  const base = baseOf(type, at);
  if (base.kind !== "integer" || base.as === "bigint") return value;
  if (!Number.isSafeInteger(Number(value)))
    fail("invalid-value", at, "the number is too large for its type");
  return Number(value);
}
