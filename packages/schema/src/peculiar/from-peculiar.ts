import { AsnParser, AsnSerializer } from "@peculiar/asn1-schema";
import {
  any,
  type Bytes,
  choice,
  concatBytes,
  encodeHeader,
  equalBytes,
  fromDefinition,
  implicit,
  type Limits,
  octetString,
  readElement,
  type Schema,
  type Tag,
} from "@rfcwire/schema";
import * as asn1js from "asn1js";
import { type Class, matcherOf, type Outline, outlineOf } from "./class-tags.js";

/** The element that each decoded object came from. Peculiar drops what a class has no place for. */
const received = new WeakMap<object, Bytes>();

/** asn1js notes some faults, such as a malformed time, on an inner block only, and Peculiar reads on. */
function throwFault(block: asn1js.BaseBlock): void {
  if (block.error) throw new Error(block.error);
  if (block instanceof asn1js.Constructed) block.valueBlock.value.forEach(throwFault);
}

function parse<T extends object>(type: Class<T>, bytes: Bytes, { depth }: Limits): T {
  // asn1js caps the number of elements and their size. We do not.
  const unlimited = Number.MAX_SAFE_INTEGER;
  const berOptions = { maxDepth: depth, maxNodes: unlimited, maxContentLength: unlimited };
  const { result } = asn1js.fromBER(bytes, berOptions);
  throwFault(result);
  // Peculiar makes this check only for a member: alone, a string in segments would read as empty.
  const matcher = matcherOf(type);
  if (matcher && !asn1js.compareSchema(result, result, matcher).verified) {
    throw new Error(`${type.name} does not take an element of this form`);
  }
  return AsnParser.fromASN(result, type, { berOptions });
}

function serialize(value: object): Bytes {
  return new Uint8Array(AsnSerializer.serialize(value));
}

function rewritesAs(bytes: Bytes, original: object): boolean {
  try {
    return equalBytes(bytes, serialize(original));
  } catch {
    // An edit has mended what Peculiar could not write.
    return false;
  }
}

/** Whether two objects have equal properties, at any depth. */
function isAlike(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof ArrayBuffer)
    return equalBytes(new Uint8Array(a), new Uint8Array(b as ArrayBuffer));
  const keys = Object.keys({ ...a, ...b });
  return keys.every((key) => isAlike(Reflect.get(a, key), Reflect.get(b, key)));
}

function write(type: Class, value: unknown, limits: Limits): Bytes {
  if (!(value instanceof type)) throw new Error(`expected an instance of ${type.name}`);
  const source = received.get(value);
  let bytes: Bytes;
  try {
    bytes = serialize(value);
  } catch (error) {
    // Peculiar reads some things that it cannot write, such as an IP address of an odd length.
    if (source && isAlike(value, parse(type, source, limits))) return source;
    throw error;
  }
  if (source && equalBytes(bytes, source)) return bytes;
  if (source && rewritesAs(bytes, parse(type, source, limits))) return source;
  // Peculiar's writer leaves out a required member that is unset. Its reader notices.
  parse(type, bytes, limits);
  return bytes;
}

/** A copy of an element, with the class's own tag in place of any implicit one. */
function withOwnTag(bytes: Bytes, tag: Tag | undefined, limits: Limits): Bytes {
  const element = readElement(bytes, { limits });
  if (!tag || element.is(tag)) return bytes.slice();
  const { constructed, contents } = element;
  return concatBytes([encodeHeader(tag, constructed, contents.length), contents]);
}

/** A type with the same tags, by which the codecs tell members and alternatives apart. */
function standIn({ tags, isChoice }: Outline): Schema {
  if (!tags) return any();
  const types = tags.map((tag) => implicit(tag, octetString()));
  if (!isChoice) return types[0];
  return choice(Object.fromEntries(tags.map((tag, i) => [tag.class + tag.number, types[i]])));
}

/**
 * A schema whose values are objects of a Peculiar class, for use as a member or in a table of open
 * types. Peculiar reads and writes them; what it refuses is reported as `foreign-type`, with the
 * element's path and offset. An object that has not been edited encodes to the bytes it came from.
 * @throws SchemaError if the class has no Peculiar schema
 */
export function fromPeculiar<T extends object>(type: new () => T): Schema<T> {
  const outline = outlineOf(type);
  const tag = outline.isChoice ? undefined : outline.tags?.[0];
  return fromDefinition({
    ...standIn(outline).definition,
    name: type.name || undefined,
    foreign: {
      decode(element, limits) {
        const bytes = withOwnTag(element, tag, limits);
        const value = parse(type, bytes, limits);
        received.set(value, bytes);
        return value;
      },
      encode: (value, limits) => write(type, value, limits),
    },
  });
}
