import type { Bound, Constraint, MemberConstraint } from "../definition.js";

/** No lower bound. */
export const MIN = undefined;
/** No upper bound. */
export const MAX = undefined;

declare const safe: unique symbol;

/** A constraint that keeps an INTEGER within what a `number` holds exactly. */
export type SafeConstraint = Constraint & { readonly [safe]: true };

/** `(min..max)`. With two `number` bounds, it makes an INTEGER a `number`. */
export function range(min: number, max: number): SafeConstraint;
export function range(min: Bound | undefined, max: Bound | undefined): Constraint;
export function range(min: Bound | undefined, max: Bound | undefined): Constraint {
  return { kind: "range", min, max };
}

/** `(a | b | c)`. With `number`s alone, it makes an INTEGER a `number`. */
export function oneOf(...values: readonly number[]): SafeConstraint;
export function oneOf(...values: readonly unknown[]): Constraint;
export function oneOf(...values: readonly unknown[]): Constraint {
  return { kind: "values", values };
}

/** `SIZE (exactly)`, `SIZE (min..max)`, or SIZE with any constraint on the number. */
export function size(exactly: number | Constraint): Constraint;
export function size(min: number, max: number | undefined): Constraint;
export function size(first: number | Constraint, ...max: (number | undefined)[]): Constraint {
  return {
    kind: "size",
    constraint: typeof first === "number" ? range(first, max.length ? max[0] : first) : first,
  };
}

/** `FROM (...)`: each character is in one of the strings, or meets one of the constraints. */
export function alphabet(...allowed: readonly (string | Constraint)[]): Constraint {
  const parts = allowed.map((part) => (typeof part === "string" ? oneOf(part) : part));
  return { kind: "alphabet", constraint: parts.length === 1 ? parts[0] : union(...parts) };
}

/** `PATTERN`, as the source of a Unicode JavaScript expression that the whole string must match. */
export function pattern(source: string): Constraint {
  return { kind: "pattern", source };
}

/** `a | b` */
export function union(...constraints: readonly Constraint[]): Constraint {
  return { kind: "union", constraints };
}

/** `a ^ b` */
export function intersection(...constraints: readonly Constraint[]): Constraint {
  return { kind: "intersection", constraints };
}

/** `ALL EXCEPT constraint` */
export function allExcept(constraint: Constraint): Constraint {
  return { kind: "except", constraint };
}

/** `(root, ..., additions)`. It is kept for other encoding rules, and every value passes. */
export function extensibleConstraint(root: Constraint, additions?: Constraint): Constraint {
  return { kind: "extensible", root, additions };
}

/** `WITH COMPONENT (constraint)` */
export function withComponent(constraint: Constraint): Constraint {
  return { kind: "element", constraint };
}

/** `WITH COMPONENTS { ..., members }` */
export function withComponents(members: Readonly<Record<string, MemberConstraint>>): Constraint {
  return { kind: "components", members };
}
