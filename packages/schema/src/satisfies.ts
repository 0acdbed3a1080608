import { isStandIn } from "./ambiguity.js";
import type { CodecCode } from "./codes.js";
import type { Bound, Constraint, Member } from "./definition.js";
import { equalValues } from "./equal.js";
import { type ResolvedType, resolveType } from "./resolve.js";
import { textToBytes } from "./text.js";
import type { BitString } from "./values.js";

type Shape = ResolvedType["shape"];
type Test = (value: never) => boolean;

/** A constraint, ready to run. */
export interface Condition {
  readonly code: CodecCode;
  readonly test: Test;
  readonly explain: (value: never) => string;
}

/** The number of bits up to the last one that is set. */
export function significantBits({ bytes, bitLength }: BitString<string>): number {
  let length = bitLength;
  while (length > 0 && !(bytes[(length - 1) >>> 3] & (0x80 >> ((length - 1) % 8)))) length--;
  return length;
}

/** What SIZE counts in a value. */
function sizeOf(shape: Shape, value: unknown): number {
  if (shape.kind === "bitString") return (value as BitString).bitLength;
  if (typeof value !== "string") return (value as ArrayLike<unknown>).length;
  if (shape.kind === "octetString") return textToBytes(value).length;
  return value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, ".").length;
}

/** The plain bounds that a constraint amounts to, if it is a closed range. */
export function boundsOf(constraint: Constraint): [Bound, Bound] | undefined {
  return constraint.kind === "range" && !constraint.minExclusive && !constraint.maxExclusive
    ? [constraint.min ?? -Infinity, constraint.max ?? Infinity]
    : undefined;
}

/** Every length that a constraint names. A set of lengths can only change at or beside them. */
function edgesOf(constraint: Constraint): number[] {
  if ("constraints" in constraint) return constraint.constraints.flatMap(edgesOf);
  if ("constraint" in constraint) return edgesOf(constraint.constraint);
  if (constraint.kind === "values") return constraint.values.map(Number);
  return constraint.kind === "range" ? [Number(constraint.min), Number(constraint.max)] : [];
}

/** `shape` is absent for a size, and `"character"` inside an alphabet. */
function compile(constraint: Constraint, shape?: Shape | "character"): Test {
  const type = shape as Shape;
  switch (constraint.kind) {
    case "values": {
      const { values } = constraint;
      if (shape === "character") return (c) => values.some((text) => (text as string).includes(c));
      return (value) => values.some((allowed) => equalValues(allowed, value));
    }
    case "range": {
      const ordinal = (bound?: Bound) =>
        shape === "character" ? (bound as string | undefined)?.codePointAt(0) : bound;
      const min = ordinal(constraint.min) ?? -Infinity;
      const max = ordinal(constraint.max) ?? Infinity;
      const { minExclusive, maxExclusive } = constraint;
      return (value) => {
        const n = ordinal(value)!;
        return (minExclusive ? n > min : n >= min) && (maxExclusive ? n < max : n <= max);
      };
    }
    case "size": {
      const test = compile(constraint.constraint) as (size: number) => boolean;
      if (type.kind !== "bitString" || !type.named) return (value) => test(sizeOf(type, value));
      // Trailing zeros mean nothing among named bits, so any longer size will do (X.680 §22.7).
      const edges = edgesOf(constraint).flatMap((edge) => [edge - 1, edge, edge + 1]);
      return (value) => {
        const least = significantBits(value);
        return test(least) || edges.some((edge) => edge > least && test(edge));
      };
    }
    case "alphabet": {
      const test = compile(constraint.constraint, "character") as (character: string) => boolean;
      const ascii = Array.from({ length: 128 }, (_, code) => test(String.fromCharCode(code)));
      return (text: string) => {
        for (let i = 0; i < text.length; i++) {
          const point = text.codePointAt(i)!;
          if (!(point < 128 ? ascii[point] : test(String.fromCodePoint(point)))) return false;
          if (point > 0xffff) i++;
        }
        return true;
      };
    }
    case "pattern": {
      const expression = new RegExp(`^(?:${constraint.source})$`, "u");
      return (text) => expression.test(text);
    }
    case "union":
    case "intersection": {
      const tests = constraint.constraints.map((part) => compile(part, shape));
      const quantifier = constraint.kind === "union" ? "some" : "every";
      return (value) => tests[quantifier]((test) => test(value));
    }
    case "except": {
      const test = compile(constraint.constraint, shape);
      return (value) => !test(value);
    }
    case "extensible":
      return () => true;
    case "element": {
      const { element } = type as Extract<Shape, { element: unknown }>;
      const test = compile(constraint.constraint, resolveType(element).shape);
      return (list: never[]) => list.every(test);
    }
    case "components": {
      const { members } = type as Extract<Shape, { members: unknown }>;
      const tests = members.flatMap((member) => {
        if (!Object.hasOwn(constraint.members, member.name)) return [];
        const { presence, constraint: inner } = constraint.members[member.name];
        const test = inner && compile(inner, resolveType(member.type).shape);
        return (value: never) => {
          const part = memberOf(type, value, member);
          if (part === undefined) return presence !== "present";
          if (presence === "absent") return equalValues(part, member.default);
          return !test || test(part as never);
        };
      });
      return (value) => tests.every((test) => test(value));
    }
  }
}

function memberOf(shape: Shape, value: Record<string, unknown>, member: Member): unknown {
  if (shape.kind === "choice") return value.kind === member.name ? value.value : undefined;
  const given = Object.hasOwn(value, member.name) ? value[member.name] : undefined;
  return given === undefined ? member.default : given;
}

/** A huge INTEGER is not spelled out in a message. */
const brief = (value: Bound): string =>
  typeof value === "bigint" && BigInt.asIntN(256, value) !== value ? "the value" : `${value}`;

function toCondition(constraint: Constraint, shape: Shape): Condition {
  const test = compile(constraint, shape);
  const sized = constraint.kind === "size";
  const inner = sized ? constraint.constraint : constraint;
  if (!sized && shape.kind !== "integer" && shape.kind !== "real") {
    const code = constraint.kind === "alphabet" ? "alphabet" : "constraint";
    return { code, test, explain: () => `the value breaks its ${constraint.kind} constraint` };
  }
  const allowed =
    inner.kind === "range"
      ? `${inner.min ?? "MIN"}..${inner.max ?? "MAX"}`
      : inner.kind === "values"
        ? inner.values.join(" | ")
        : "the constraint";
  return {
    code: sized ? "size" : "value-range",
    test,
    explain: (value) =>
      `${sized ? `size ${sizeOf(shape, value)}` : brief(value)} is outside ${allowed}`,
  };
}

/** What a type's values must meet: its constraints, and what ties its members to each other. */
export function conditionsOf({ shape, constraints }: ResolvedType): Condition[] {
  const conditions = constraints.map((constraint) => toCondition(constraint, shape));
  if (shape.kind !== "sequence" && shape.kind !== "set") return conditions;
  const given = (value: never, m: Member) => !equalValues(memberOf(shape, value, m), m.default);
  for (const [index, member] of shape.members.entries()) {
    const before = shape.members[index - 1];
    if (isStandIn(shape.members, index)) {
      conditions.push({
        code: "duplicate-member",
        test: (value) => !(given(value, member) && given(value, before)),
        explain: () => `${before.name} and ${member.name} exclude each other`,
      });
    }
    if (!member.grouped || member.presence !== "required") continue;
    const group = shape.members.filter(({ addition }) => addition === member.addition);
    conditions.push({
      code: "missing-member",
      test: (value) => given(value, member) || !group.some((other) => given(value, other)),
      explain: () => `${member.name} is missing from its group`,
    });
  }
  return conditions;
}
