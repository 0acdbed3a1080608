import type { Member } from "../definition.js";
import { SchemaError } from "../errors.js";
import type { Schema } from "../schema.js";
import type { DefaultKeys, Input } from "../values.js";

/** A member that a value may lack. */
export interface OptionalMember<T> {
  readonly type: Schema<T>;
  readonly presence: "optional";
}

/** A member with a DEFAULT. */
export interface DefaultMember<T> {
  readonly type: Schema<T>;
  readonly presence: "default";
}

/** The `...` of an extensible type. */
export interface ExtensionMarker {
  readonly additions: number;
}

export type MemberList = Readonly<
  Record<string, Schema | OptionalMember<unknown> | DefaultMember<unknown> | ExtensionMarker>
>;

/** The members that a SEQUENCE or SET must have for its values to be exactly `T`. */
export type MembersFor<T> = {
  readonly [K in keyof T & string]-?: K extends "..."
    ? ExtensionMarker
    : K extends DefaultKeys<T>
      ? DefaultMember<T[K]>
      : undefined extends T[K]
        ? OptionalMember<Exclude<T[K], undefined>>
        : Schema<T[K]>;
};

/** An older sender leaves additions out, so a value may lack even the mandatory ones. */
type Additions<Lists> = Lists extends readonly [infer First, ...infer Rest]
  ? {
      readonly [K in keyof First]: First[K] extends Schema<infer T> ? OptionalMember<T> : First[K];
    } & Additions<Rest>
  : unknown;

type Unnamed = Omit<Member, "name">;

function toMember(name: string, entry: MemberList[string]): Unnamed {
  if (entry && "definition" in entry) return { type: entry, presence: "required" };
  if ((entry as Unnamed | undefined)?.type?.definition) return entry as Unnamed;
  throw new SchemaError(`Member ${name} is not a schema; a type defined later needs lazy()`);
}

function marked(list: MemberList, marks: (member: Unnamed) => Partial<Member>): MemberList {
  return Object.fromEntries(
    Object.entries(list).map(([name, entry]) => {
      const member = toMember(name, entry);
      return [name, { ...member, ...marks(member) }];
    }),
  ) as MemberList;
}

/** The members in order, and the index before which unknown ones go if there is a marker. */
export function readMembers(list: MemberList): { members: Member[]; extensionAt?: number } {
  const members: Member[] = [];
  let extensionAt: number | undefined;
  for (const name of Object.keys(list)) {
    if (name === "...") extensionAt = members.length + (list[name] as ExtensionMarker).additions;
    else members.push({ ...toMember(name, list[name]), name });
  }
  return { members, extensionAt };
}

/** OPTIONAL: left out of the value when absent. */
export function optional<T>(type: Schema<T>): OptionalMember<T> {
  return { type, presence: "optional" };
}

/** DEFAULT: filled in by `decode`, and may be left out for `encode`. */
export function withDefault<T>(type: Schema<T>, value: NoInfer<T | Input<T>>): DefaultMember<T> {
  return { type, presence: "default", default: value } as DefaultMember<T>;
}

/** The extension marker and the additions after it: `{ a, ...extensible({ b }) }`. */
export function extensible<const Lists extends readonly MemberList[]>(
  ...lists: Lists
): { readonly "...": ExtensionMarker } & Additions<Lists> {
  let next = 0;
  let additions: MemberList = {};
  for (const list of lists) {
    const first = next;
    const place = ({ grouped }: Unnamed) => {
      next = grouped ? first + 1 : next + 1;
      return { addition: next - 1 };
    };
    additions = { ...additions, ...marked(list, place) };
  }
  return { "...": { additions: Object.keys(additions).length }, ...additions } as never;
}

/** `[[ ... ]]`, as one argument of `extensible`: additions that come together or not at all. */
export function additionGroup<const List extends MemberList>(list: List): List {
  return marked(list, () => ({ grouped: true })) as List;
}

/** COMPONENTS OF: the members of a SEQUENCE or SET, without its marker and additions. */
export function componentsOf<T>(type: Schema<T>): Omit<MembersFor<T>, "..."> {
  let { definition } = type;
  while (definition.kind === "tagged") definition = definition.type.definition;
  if (definition.kind !== "sequence" && definition.kind !== "set") {
    throw new SchemaError("COMPONENTS OF needs a SEQUENCE or SET");
  }
  const root = definition.members.filter((member) => member.addition === undefined);
  return Object.fromEntries(root.map((member) => [member.name, member])) as never;
}
