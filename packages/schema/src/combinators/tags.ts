import type { Tag } from "../definition.js";
import { SchemaError } from "../errors.js";
import { fromDefinition, type Schema } from "../schema.js";
import { asTag, isTag, keyOf } from "../tags.js";

function tagged<T>(given: Tag | number, explicit: boolean, type: Schema<T>): Schema<T> {
  const tag = asTag(given);
  // UNIVERSAL 0 is for end-of-contents.
  if (!isTag(tag) || keyOf(tag) === 0) {
    throw new SchemaError(`${tag.number} is not a tag number`);
  }
  return fromDefinition({ kind: "tagged", tag, explicit, type });
}

/** `[tag] EXPLICIT type`. A bare number is a context-specific tag. */
export function explicit<T>(tag: Tag | number, type: Schema<T>): Schema<T> {
  return tagged(tag, true, type);
}

/** `[tag] IMPLICIT type`. On a CHOICE or ANY, which has no tag to replace, it acts as EXPLICIT. */
export function implicit<T>(tag: Tag | number, type: Schema<T>): Schema<T> {
  return tagged(tag, false, type);
}

/** `[APPLICATION number]` */
export function application(number: number): Tag {
  return { class: "application", number };
}

/** `[PRIVATE number]` */
export function privateTag(number: number): Tag {
  return { class: "private", number };
}

/** `[UNIVERSAL number]` */
export function universal(number: number): Tag {
  return { class: "universal", number };
}
