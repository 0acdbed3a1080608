import type { Tag } from "@rfcwire/schema";
import {
  type Bytes,
  concatBytes,
  type Member,
  named,
  type Options,
  resolveType,
  type Schema,
} from "@rfcwire/schema";
import { writing } from "./values.js";

interface NamedMember {
  readonly path: string;
  readonly schema: Schema;
  /** Set for an OPTIONAL member: the tag that shows it is there. */
  readonly optionalTag?: Tag;
}

const known = new WeakMap<Member, NamedMember>();

/** One member of a SEQUENCE as a type of its own, so that a message can be handled piece by piece. */
export function memberOf(type: Schema, name: string): NamedMember {
  const { members } = type.definition as { readonly members: readonly Member[] };
  const member = members.find((each) => each.name === name)!;
  let found = known.get(member);
  if (!found) {
    const path = `${type.definition.name}.${name}`;
    const optionalTag =
      member.presence === "optional" ? resolveType(member.type).tags[0] : undefined;
    known.set(member, (found = { path, schema: named(path, member.type), optionalTag }));
  }
  return found;
}

/** Some members of a SEQUENCE, one after the other, in the order of `values`. */
export function encodeMembers<T>(type: Schema<T>, values: Partial<T>, options: Options): Bytes {
  const present = Object.entries(values).filter(([, value]) => value !== undefined);
  return concatBytes(
    present.map(([name, value]) => memberOf(type, name).schema.encode(value, writing(options))),
  );
}
