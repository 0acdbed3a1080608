// The asn1js objects that Peculiar asks a class for: one to match elements with, and one to write.
import {
  type Bytes,
  concatBytes,
  encodeHeader,
  readElement,
  type ResolvedType,
  resolveType,
  SchemaError,
  type Tag,
  type TagClass,
} from "@rfcwire/schema";
import * as asn1js from "asn1js";

/** asn1js numbers these from 1. */
export const TAG_CLASSES: readonly TagClass[] = ["universal", "application", "context", "private"];

const idOf = (tag: Tag) => ({
  tagClass: TAG_CLASSES.indexOf(tag.class) + 1,
  tagNumber: tag.number,
});

/** Whether Peculiar's `implicit: true`, which keeps only a primitive's contents, suits a type. */
function isPrimitive({ shape, tags }: ResolvedType): boolean {
  return tags.length === 1 && !("members" in shape || "element" in shape || shape.kind === "any");
}

function refuseImplicit({ name = "this type" }: ResolvedType): never {
  throw new SchemaError(
    `Peculiar's "implicit" option cannot tag this encoding of ${name}. Leave out "context" and ` +
      `"implicit", and tag the schema instead: toPeculiar(implicit(number, schema))`,
  );
}

/** The tags that a type can start with; undefined if it takes all. */
function firstTags({ shape, tags }: ResolvedType): readonly Tag[] | undefined {
  if (tags.length > 0) return [tags[0]];
  if (!("members" in shape)) return;
  const lists = shape.members.map(({ type }) => firstTags(resolveType(type)));
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** Matches an element by its tag alone, in either form. What is in it is for our codec to judge. */
export function matcher(type: ResolvedType, name: string): asn1js.BaseBlock {
  const forms = firstTags(type)?.flatMap((tag) => [
    new asn1js.Primitive({ name, idBlock: idOf(tag) }),
    new asn1js.Constructed({ name, idBlock: idOf(tag) }),
  ]) ?? [new asn1js.Any({ name })];
  return Object.defineProperties(new asn1js.Choice({ value: forms as asn1js.BaseBlock[] }), {
    // Peculiar clears the name of a repeated member, and asn1js reads it from the alternatives.
    name: {
      get: () => forms[0].name,
      set(value: string) {
        for (const form of forms) form.name = value;
      },
    },
    // To undo an implicit tag, Peculiar gives us the element's `valueBlock` and parses this.
    toBER: {
      value(this: asn1js.Primitive): ArrayBuffer {
        if (!isPrimitive(type)) refuseImplicit(type);
        const contents = this.valueBlock.valueHexView;
        return concatBytes([encodeHeader(type.tags[0], false, contents.length), contents]).buffer;
      },
    },
  }) as unknown as asn1js.BaseBlock;
}

/** A block that writes exactly these bytes. One that asn1js parsed from them might write others. */
export function verbatim(type: ResolvedType, bytes: Bytes): asn1js.BaseBlock {
  const { tag, constructed, contents } = readElement(bytes);
  const block = new asn1js.Primitive({ idBlock: idOf(tag), valueHex: contents });
  block.idBlock.isConstructed = constructed;
  block.valueBeforeDecodeView = bytes;
  block.toBER = (_sizeOnly, writer) => {
    const { buffer } = bytes.slice();
    writer?.write(buffer);
    return buffer;
  };
  // Peculiar goes to the `valueBlock` only for an implicit tag. It writes what `toBER` gives as a
  // primitive element; under a CHOICE class, it writes `value` as the children of a constructed one.
  const refuse = () => refuseImplicit(type);
  if (constructed || !isPrimitive(type)) block.valueBlock.toBER = refuse;
  Object.defineProperty(block.valueBlock, "value", { get: refuse });
  return block;
}

/** The bytes that a block was parsed from, or the encoding of one that was built. */
export function bytesOf(block: asn1js.AsnType): Uint8Array {
  const received = block.valueBeforeDecodeView;
  return received.length > 0 ? received : new Uint8Array(block.toBER());
}
