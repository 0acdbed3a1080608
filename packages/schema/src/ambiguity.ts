import type { Definition, Member, Shape } from "./definition.js";
import { SchemaError } from "./errors.js";
import { describeKey, keyOf, UNIVERSAL_NUMBERS } from "./tags.js";

export type Structure = Extract<Shape, { readonly members: readonly Member[] }>;

/** Stands for every tag, as an untagged ANY does. */
export const ANY_KEY = -1;

/** The keys of the tags that a type can start with. A `lazy` type has none until `force`. */
export function firstKeys(type: Definition, force: boolean, path: Definition[] = []): number[] {
  if (type.kind === "tagged") return [keyOf(type.tag)];
  if (type.kind === "any") return [ANY_KEY];
  if (type.kind !== "lazy" && type.kind !== "choice") {
    return [UNIVERSAL_NUMBERS[type.kind === "string" ? type.type : type.kind]!];
  }
  if (path.includes(type)) throw new SchemaError("A CHOICE holds itself without a tag");
  const inner =
    type.kind === "lazy" ? (force ? [type.get()] : []) : type.members.map((m) => m.type);
  return inner.flatMap(({ definition }) => firstKeys(definition, force, [...path, type]));
}

export const mayBeAbsent = (member: Member): boolean =>
  member.presence !== "required" || member.addition !== undefined;

/**
 * Whether a member stands in for the one before it: a deviation under the same explicit tag, which
 * takes the element when what is in the tag does not fit the standard member.
 */
export function isStandIn(members: readonly Member[], index: number): boolean {
  const [before, own] = [members[index - 1]?.type.definition, members[index]?.type.definition];
  return (
    own?.tolerances !== undefined &&
    own.kind === "tagged" &&
    before?.kind === "tagged" &&
    before.explicit &&
    keyOf(own.tag) === keyOf(before.tag)
  );
}

/**
 * Throws unless the tags tell the members apart (X.680 §25.6, §27.3, §29.3). It runs where a type
 * is defined, and again with `force` on first use, when its `lazy` members can be looked at.
 */
export function refuseAmbiguity({ kind, members, select }: Structure, force = false): void {
  if (select) return;
  const rivals = new Map<number, string>();
  members.forEach((member, index) => {
    const { name, type } = member;
    const inRun = kind !== "sequence" || mayBeAbsent(member);
    if (!inRun && rivals.size === 0) return;
    const keys = new Set(firstKeys(type.definition, force));
    // As a deviation, the last alternative may be an ANY that takes what the others do not.
    const catchAll =
      kind === "choice" && index === members.length - 1 && type.definition.tolerances;
    if (kind === "sequence" && isStandIn(members, index)) return;
    for (const key of keys) {
      const wild = key === ANY_KEY;
      const rival = wild ? [...rivals.values()][0] : (rivals.get(key) ?? rivals.get(ANY_KEY));
      if (rival !== undefined && !(wild && catchAll)) {
        const tag = wild ? "any tag" : describeKey(key);
        throw new SchemaError(
          `Ambiguous ${kind.toUpperCase()}: ${rival} and ${name} can both start with ${tag}; tag one of them`,
        );
      }
    }
    if (inRun) for (const key of keys) rivals.set(key, name);
    else rivals.clear();
  });
}
