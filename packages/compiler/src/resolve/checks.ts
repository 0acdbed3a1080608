// What is checked of a type once it is resolved: its tags, and the values written for it.
import { type Definition, isAsn1Error, resolveType, type Tag } from "@rfcwire/schema";
import { SchemaBuilder } from "../backends/schemas.js";
import { fail, type Place } from "../diagnostics.js";
import type { Member, StructuredType, Type } from "../model.js";
import { layersOf, type Session } from "./scope.js";
import { typeName } from "./values.js";

const ANY_TAG = "any tag";

const describe = (tag: Tag) =>
  `[${tag.class === "context" ? "" : `${tag.class.toUpperCase()} `}${tag.number}]`;

/** The tags that a member can start with. */
function firstTags(session: Session, member: Member, at: Place): Iterable<string> {
  const layers = layersOf(member.type, at);
  const type = layers.find(({ kind }) => kind === "tagged") ?? layers.at(-1)!;
  if (type.kind === "tagged") return [describe(type.tag)];
  if (type.kind === "any") return [ANY_TAG];
  if (type.kind === "choice") return checkTags(session, type, at);
  // Only the kind matters for the universal tag, and a type of the model has that as a schema does.
  return resolveType({ definition: type as Definition }).tags.map(describe);
}

const checked = new WeakMap<StructuredType, () => string[]>();

/** Tags must tell the members apart (X.680 §25.6, §27.3, §29.3). Gives all those of a CHOICE. */
export function checkTags(session: Session, type: StructuredType, where: Place): string[] {
  const check = () => {
    const rivals = new Map<string, Member>();
    for (const member of type.members) {
      const at = session.places.get(member) ?? where;
      const inRun =
        type.kind !== "sequence" || member.presence !== "required" || member.addition !== undefined;
      if (!inRun && rivals.size === 0) continue;
      for (const tag of firstTags(session, member, at)) {
        session.spend(at);
        const rival =
          tag === ANY_TAG ? rivals.values().next().value : (rivals.get(tag) ?? rivals.get(ANY_TAG));
        if (rival)
          fail(
            "ambiguous-tags",
            at,
            `${rival.name} and ${member.name} can both start with ${tag}; tag one of them`,
          );
        rivals.set(tag, member);
      }
      if (!inRun) rivals.clear();
    }
    return [...rivals.keys()];
  };
  if (!checked.has(type))
    checked.set(type, session.once(where, `the tag of the ${typeName(type)}`, check));
  return checked.get(type)!();
}

const builders = new WeakMap<Session, SchemaBuilder>();

/** The DER of a value, which is how an open type holds it; and an error if it is not of its type. */
export function encoded(session: Session, type: Type, value: unknown, at: Place): Uint8Array {
  // Building a schema can need another value. That one must not see schemas that are half done.
  const builder =
    builders.get(session) ??
    new SchemaBuilder({
      draft(part) {
        session.spend(at);
        if ("members" in part) checkTags(session, part, at);
      },
    });
  builders.delete(session);
  try {
    return builder.of(type).encode(value, { rules: "der" });
  } catch (error) {
    if (isAsn1Error(error))
      fail("invalid-value", at, `the value is not of its type: ${error.reason}`);
    if ((error as Error).name === "SchemaError") fail("invalid-type", at, (error as Error).message);
    throw error;
  } finally {
    builders.set(session, builder);
  }
}
