// Peculiar keeps its schemas private, so a class's tags are learnt from how it writes and matches.
import { AsnParser, AsnSerializer, type IAsnConvertible } from "@peculiar/asn1-schema";
import { SchemaError, type Tag } from "@rfcwire/schema";
import * as asn1js from "asn1js";
import { TAG_CLASSES } from "./blocks.js";

export type Class<T = object> = new () => T;

/** The tags that a class's elements can have; undefined if it takes any. */
export interface Outline {
  readonly tags: readonly Tag[] | undefined;
  /** Whether the tags belong to alternatives, so that an implicit tag cannot replace them. */
  readonly isChoice: boolean;
}

/** The search for a CHOICE's tags ends here. The largest in Peculiar's own packages is below it. */
const TAG_NUMBERS = 1024;

/** What a class that converts itself matches elements with; undefined for a decorated class. */
export function matcherOf(type: Class): asn1js.BaseBlock | undefined {
  const converts = "fromASN" in type.prototype && "toASN" in type.prototype;
  return converts ? (new type() as IAsnConvertible).toSchema("") : undefined;
}

const messageOf = (error: unknown) => String((error as Error | undefined)?.message);

function tagsOfMatcher(block: asn1js.AsnSchemaType): Tag[] | undefined {
  if (block instanceof asn1js.Choice) {
    const lists = block.value.map(tagsOfMatcher);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if (!("idBlock" in block)) return;
  return [{ class: TAG_CLASSES[block.idBlock.tagClass - 1], number: block.idBlock.tagNumber }];
}

/**
 * Offers a CHOICE an element that fits nothing, and counts the alternatives that get as far as
 * asking for `field` of its identifier. Undefined if one of them takes it all the same.
 */
function countAsking(type: Class, idBlock: object, field: string): number | undefined {
  let count = 0;
  Object.defineProperty(idBlock, field, { get: () => void count++ });
  try {
    AsnParser.fromASN(Object.assign(new asn1js.Primitive(), { idBlock }), type);
  } catch (error) {
    if (messageOf(error).includes("Wrong values for Choice type")) return count;
  }
}

/** asn1js compares class, number and form, in this order. The result counts only if it is complete. */
function tagsOfChoice(type: Class): Tag[] | undefined {
  const tags: Tag[] = [];
  const total = countAsking(type, {}, "tagClass");
  if (!total) return;
  let found = 0;
  for (const [index, name] of TAG_CLASSES.entries()) {
    const tagClass = index + 1;
    let left = countAsking(type, { tagClass }, "tagNumber") ?? 0;
    for (let tagNumber = 0; left > 0 && tagNumber < TAG_NUMBERS; tagNumber++) {
      const count = countAsking(type, { tagClass, tagNumber }, "isConstructed") ?? 0;
      if (count > 0) tags.push({ class: name, number: tagNumber });
      left -= count;
      found += count;
    }
  }
  return found === total ? tags : undefined;
}

function outlineOfMatcher(matcher: asn1js.BaseBlock): Outline {
  const all = tagsOfMatcher(matcher);
  const tags = all && [...new Map(all.map((tag) => [`${tag.class}${tag.number}`, tag])).values()];
  return { tags, isChoice: tags?.length !== 1 };
}

/** @throws SchemaError if Peculiar does not know the class */
export function outlineOf(type: Class): Outline {
  try {
    const matcher = matcherOf(type);
    if (matcher) return outlineOfMatcher(matcher);
    // With no member set, a SEQUENCE or SET is written empty, and a CHOICE is refused.
    const empty = Object.assign(type.prototype instanceof Array ? [] : {}, { constructor: type });
    return { tags: tagsOfMatcher(AsnSerializer.toASN(empty)), isChoice: false };
  } catch (error) {
    const message = messageOf(error);
    if (message.includes("Choice cannot be empty"))
      return { tags: tagsOfChoice(type), isChoice: true };
    throw new SchemaError(
      `${type?.name} is not a class that the installed @peculiar/asn1-schema knows: ${message}`,
    );
  }
}
