// Constraints in a canonical text, so that two are equal when they allow the same values however
// they are written: `(0 | 1 | 2)` and `(0..2)`, or `SIZE (0..MAX)` and none.

const EVERYTHING = [[-Infinity, Infinity]];
const SIZES = [[0n, Infinity]];

const step = (bound, by) => (typeof bound === "bigint" ? bound + by : bound);

/** Sets of whole numbers are sorted lists of `[min, max]` that neither overlap nor touch. */
function unite(intervals) {
  const merged = [];
  const sorted = intervals
    .filter(([min, max]) => min <= max)
    .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  for (const [min, max] of sorted) {
    const last = merged.at(-1);
    if (!last || min > step(last[1], 1n)) merged.push([min, max]);
    else if (max > last[1]) last[1] = max;
  }
  return merged;
}

function complement(set) {
  const edges = [
    -Infinity,
    ...set.flatMap(([min, max]) => [step(min, -1n), step(max, 1n)]),
    Infinity,
  ];
  const gaps = Array.from({ length: set.length + 1 }, (_, at) => edges.slice(2 * at, 2 * at + 2));
  return unite(gaps.filter(([min, max]) => min !== Infinity && max !== -Infinity));
}

const intersect = (sets) => complement(unite(sets.flatMap(complement)));

/** The set that set operations make of leaves; undefined if `leaf` cannot read one of them. */
function combine(constraint, leaf) {
  const { kind } = constraint;
  if (kind !== "union" && kind !== "intersection" && kind !== "except") return leaf(constraint);
  const parts = (constraint.constraints ?? [constraint.constraint]).map((c) => combine(c, leaf));
  if (parts.includes(undefined)) return undefined;
  if (kind === "except") return complement(parts[0]);
  return kind === "union" ? unite(parts.flat()) : intersect(parts);
}

/** Reads values and ranges, with `points` giving the numbers that one value stands for. */
const ordered = (points) => (constraint) => {
  const { kind, values, min, max, minExclusive, maxExclusive } = constraint;
  if (kind !== "values" && kind !== "range") return undefined;
  const given = (values ?? [min, max]).filter((value) => value !== undefined);
  if (!given.every(points)) return undefined;
  if (values) return unite(values.flatMap(points).map((point) => [point, point]));
  const from = min === undefined ? -Infinity : points(min)[0] + (minExclusive ? 1n : 0n);
  const to = max === undefined ? Infinity : points(max)[0] - (maxExclusive ? 1n : 0n);
  return unite([[from, to]]);
};

const numbers = ordered((v) => (typeof v === "bigint" || Number.isInteger(v)) && [BigInt(v)]);
const characters = ordered(
  (v) => typeof v === "string" && [...v].map((c) => BigInt(c.codePointAt(0))),
);
const inside = (kind, leaf) => (c) => (c.kind === kind ? combine(c.constraint, leaf) : undefined);

function showSet(set) {
  const bound = (value) => (value === -Infinity ? "MIN" : value === Infinity ? "MAX" : value);
  return set.map(([min, max]) => (min === max ? min : `${bound(min)}..${bound(max)}`)).join(" | ");
}

/** A value as text, with a `number` and a `bigint` of one value alike. */
export function showValue(value) {
  if (value instanceof Uint8Array) return `'${Buffer.from(value).toString("hex")}'H`;
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `{${value.map(showValue).join(", ")}}`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  const members = Object.entries(value).map(([name, member]) => `${name} ${showValue(member)}`);
  return `{${members.sort().join(", ")}}`;
}

function showOther(constraint) {
  const inner = (part) => showConstraints(part ? [part] : []);
  switch (constraint.kind) {
    case "values":
      return `(${constraint.values.map(showValue).sort().join(" | ")})`;
    case "union":
      return `(${constraint.constraints.map(inner).sort().join(" | ")})`;
    case "extensible":
      return `(${inner(constraint.root)}, ...${constraint.additions ? `, ${inner(constraint.additions)}` : ""})`;
    case "components": {
      const members = Object.entries(constraint.members).map(([name, member]) =>
        [name, inner(member.constraint), member.presence?.toUpperCase()].filter(Boolean).join(" "),
      );
      return `(WITH COMPONENTS {${members.sort().join(", ")}})`;
    }
    default: {
      const { kind, constraint: part, ...rest } = constraint;
      return `(${kind.toUpperCase()} ${part ? inner(part) : showValue(rest)})`;
    }
  }
}

/** The constraints of one type, which all apply; `""` if they allow everything. */
export function showConstraints(constraints) {
  const flatten = (c) => (c.kind === "intersection" ? c.constraints.flatMap(flatten) : [c]);
  let left = constraints.flatMap(flatten);
  const take = (prefix, whole, read) => {
    const sets = left.map(read);
    left = left.filter((_, index) => sets[index] === undefined);
    const text = showSet(intersect([whole, ...sets.filter(Boolean)]));
    return text === showSet(whole) ? [] : [prefix ? `(${prefix} (${text}))` : `(${text})`];
  };
  return [
    ...take("", EVERYTHING, (c) => combine(c, numbers)),
    ...take("SIZE", SIZES, (c) => combine(c, inside("size", numbers))),
    // FROM (a) | FROM (b) is not FROM (a | b), so set operations are only folded inside.
    ...take("FROM", EVERYTHING, inside("alphabet", characters)),
    ...[...new Set(left.map(showOther))].sort(),
  ].join(" ");
}
