// Elements without a schema.
import { errorOf } from "./ber/decode.js";
import { Bits, head, INDEFINITE, parseHeader, parseTag } from "./ber/header.js";
import { Reader } from "./ber/reader.js";
import { Writer } from "./ber/writer.js";
import { asBytes, view } from "./bytes.js";
import type { Tag } from "./definition.js";
import { Asn1Error } from "./errors.js";
import type { Options } from "./options.js";
import { untyped } from "./prepare.js";
import { asTag, describeKey, isTag, keyOf, tagOf } from "./tags.js";
import type { Bytes, BytesLike } from "./values.js";

/** The identifier and length octets of an element. */
export interface Header {
  readonly tag: Tag;
  readonly constructed: boolean;
  readonly headerLength: number;
  /** The length of the contents; undefined if it is indefinite. */
  readonly length: number | undefined;
}

/** A view of one element. Nothing is copied, and children are read only when asked for. */
export interface Element extends Header {
  /** Where it starts in the input of `readElement`. */
  readonly offset: number;
  /** The whole element. */
  readonly bytes: Bytes;
  /** The contents, without any end-of-contents octets. */
  readonly contents: Bytes;
  /** What follows it in its parent, or in the input. */
  readonly rest: Bytes;
  /**
   * The elements in a constructed one.
   * @throws Asn1Error
   */
  children(): IterableIterator<Element>;
  /** Whether it has this tag. A bare number is a context-specific tag. */
  is(tag: Tag | number): boolean;
  /**
   * This element, if it has this tag.
   * @throws Asn1Error
   */
  expect(tag: Tag | number): Element;
}

const PATH = "element";

function toKey(given: Tag | number): number {
  const tag = asTag(given);
  if (!isTag(tag)) throw new TypeError(`There is no tag ${tag.class} ${tag.number}`);
  return keyOf(tag);
}

class View implements Element {
  readonly offset: number;
  readonly headerLength: number;
  readonly length: number | undefined;
  readonly constructed: boolean;
  readonly #reader: Reader;
  readonly #key: number;
  readonly #end: number;
  readonly #next: number;
  readonly #limit: number;
  readonly #depth: number;

  constructor(r: Reader, at: number, limit: number, depth: number) {
    r.pos = at;
    r.depth = depth;
    if (depth >= r.limits.depth && r.bytes[at] & Bits.Constructed) r.exceed("depth", at);
    this.#end = r.header(limit, untyped());
    if (r.failed) throw takeError(r);
    this.offset = at;
    this.headerLength = r.pos - at;
    this.length = r.next === this.#end ? this.#end - r.pos : undefined;
    this.constructed = (r.bytes[at] & Bits.Constructed) !== 0;
    this.#next = r.next;
    this.#reader = r;
    this.#limit = limit;
    this.#depth = depth;
    parseTag(r.bytes, at, limit);
    this.#key = head.key;
  }

  get tag(): Tag {
    return tagOf(this.#key);
  }

  get bytes(): Bytes {
    return this.#reader.view(this.offset, this.#next);
  }

  get contents(): Bytes {
    return this.#reader.view(this.offset + this.headerLength, this.#end);
  }

  get rest(): Bytes {
    return this.#reader.view(this.#next, this.#limit);
  }

  *children(): IterableIterator<Element> {
    const r = this.#reader;
    if (!this.constructed) {
      r.wrongForm(this.offset, "constructed");
      throw takeError(r);
    }
    for (let at = this.offset + this.headerLength; at < this.#end;) {
      const child = new View(r, at, this.#end, this.#depth + 1);
      at = child.#next;
      yield child;
    }
  }

  is(tag: Tag | number): boolean {
    return this.#key === toKey(tag);
  }

  expect(tag: Tag | number): Element {
    if (this.is(tag)) return this;
    const message = `expected ${describeKey(toKey(tag))}, found ${describeKey(this.#key)}`;
    const { offset } = this;
    throw new Asn1Error({
      code: "unexpected-tag",
      path: PATH,
      offset,
      message,
      spec: "X.690 §8.1.2",
    });
  }
}

/** The reader's error. The reader is shared by all views of an input, so it is made usable again. */
function takeError(r: Reader): Asn1Error {
  const error = errorOf(r, PATH);
  Object.assign(r, { failed: false, findings: undefined, count: 0 });
  return error;
}

/**
 * A view of the element at the start of `input`. The rules are BER unless `options` names others.
 * @throws Asn1Error
 */
export function readElement(input: BytesLike, options?: Options): Element {
  const bytes = asBytes(input);
  return new View(new Reader(untyped(), bytes, options), 0, bytes.length, 0);
}

/**
 * The header at `offset`, whether or not the contents are there; undefined if the bytes end inside
 * it. End-of-contents reads as a header with universal tag 0.
 * @throws Asn1Error
 */
export function readHeader(bytes: Uint8Array, offset = 0): Header | undefined {
  const fault = parseHeader(bytes, offset, bytes.length);
  if (fault === "truncated") return;
  if (fault) {
    const r = new Reader(untyped(), bytes as Bytes, undefined);
    r.malformed(fault, offset);
    throw takeError(r);
  }
  return {
    tag: tagOf(head.key),
    constructed: (bytes[offset] & Bits.Constructed) !== 0,
    headerLength: head.start - offset,
    length: head.length === INDEFINITE ? undefined : head.length,
  };
}

/** The identifier and length octets for an element; an undefined `length` is indefinite. */
export function encodeHeader(tag: Tag | number, constructed: boolean, length?: number): Bytes {
  const w = new Writer(untyped(), new Uint8Array(20), undefined);
  const form = constructed ? Bits.Constructed : 0;
  if (length === undefined ? !constructed : !(Number.isSafeInteger(length) && length >= 0)) {
    throw new TypeError(`An element of this form cannot have the length ${length}`);
  }
  if (length === undefined) {
    w.byte(Bits.LongLength);
    w.tag(toKey(tag), form);
  } else w.header(toKey(tag), form, length);
  return view(w.bytes, w.pos, w.bytes.length);
}
