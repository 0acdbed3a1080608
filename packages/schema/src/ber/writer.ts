import type { CodecCode } from "../codes.js";
import type { Deviation } from "../definition.js";
import type { Limits, Options } from "../options.js";
import type { Plan, Write } from "../plan.js";
import { BIT_STRING_KEY, numberOf, segmentKey } from "../tags.js";
import type { Bytes } from "../values.js";
import { CER, CONSTRAINT_SPEC, Context, LIMITS_SPEC, overLimit, SEGMENT } from "./context.js";
import { Bits } from "./header.js";
import { pathStep, type Segment } from "./reader.js";
import { writerOf } from "./writers.js";

/** Thrown inside the encoder. Each level adds its step to the path, and the top makes the error. */
export class Refusal {
  path = "";
  fault: Deviation;

  constructor(fault: Deviation) {
    this.fault = fault;
  }
}

export function refuse(code: CodecCode, message: string, spec: string): never {
  throw new Refusal({ code, message, spec });
}

/** Refuses a value that does not have the shape of its type. */
export function wrongValue(plan: Plan, wanted: string, value: unknown): never {
  const found = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const shown = typeof value === "number" ? value : found;
  refuse("invalid-value", `expected ${wanted}, found ${shown}`, plan.type.spec ?? "X.680 §17");
}

export function blame(error: unknown, segment: Segment, { type: { spec } }: Plan): unknown {
  if (!(error instanceof Refusal)) return error;
  error.path = pathStep(segment) + error.path;
  if (spec && error.fault.spec === CONSTRAINT_SPEC) error.fault = { ...error.fault, spec };
  return error;
}

/**
 * When an unedited `retained` value goes out as received. The usual way is the same as always,
 * except that it takes the quicker way where encoding the value gives the same bytes.
 */
export type Retention = "usual" | "always" | "never";

/**
 * The state of one encoding. It writes from the end of its buffer towards the start, so that the
 * length of some contents is known by the time that their header is due.
 */
export class Writer extends Context {
  declare bytes: Bytes;
  declare pos: number;
  declare retention: Retention;

  constructor(plan: Plan, bytes: Bytes, options: Options | undefined) {
    super(plan, options);
    this.bytes = bytes;
    this.pos = bytes.length;
    this.retention = "usual";
  }

  /** The number of bytes written. Unlike `pos`, it survives a change of buffer. */
  get size(): number {
    return this.bytes.length - this.pos;
  }

  /** Plans reach the encoder only through this, so that decoding alone does not import it. */
  writerOf(plan: Plan): Write {
    return writerOf(plan);
  }

  note(fault: Deviation, _at: number, accepted: boolean): void {
    if (!accepted) throw new Refusal(fault);
  }

  exceed(name: keyof Limits): never {
    refuse("limit-exceeded", overLimit(name, this.limits), LIMITS_SPEC);
  }

  /** Makes room for `count` bytes before those written, and returns where they go in `bytes`. */
  reserve(count: number): number {
    if (this.pos < count) this.grow(count);
    return (this.pos -= count);
  }

  grow(count: number): void {
    const { bytes, pos, size } = this;
    this.bytes = new Uint8Array(size * 2 + count + 4096);
    this.pos = this.bytes.length - size;
    this.bytes.set(bytes.subarray(pos), this.pos);
    bytes.fill(0);
  }

  /** Writes the lowest eight bits of a number. */
  byte(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
  }

  raw(source: Uint8Array): void {
    const { length } = source;
    const at = this.reserve(length);
    const { bytes } = this;
    if (length > 24) bytes.set(source, at);
    else for (let i = 0; i < length; i++) bytes[at + i] = source[i];
  }

  /** Writes text of one byte a character. */
  latin1(text: string): void {
    const at = this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  }

  /** Takes back all that was written after `mark`, and returns a copy of it. */
  takeBack(mark: number): Bytes {
    const end = this.bytes.length - mark;
    const taken = this.bytes.slice(this.pos, end);
    this.rewind(mark);
    return taken;
  }

  rewind(mark: number): void {
    const end = this.bytes.length - mark;
    while (this.pos < end) this.bytes[this.pos++] = 0;
  }

  tag(key: number, form: number): void {
    if (key > 255) {
      for (let n = numberOf(key), more = 0; n > 0; n = Math.floor(n / 128), more = 128) {
        this.byte((n % 128) | more);
      }
    }
    this.byte((key % 256) | form);
  }

  header(key: number, form: number, length: number): void {
    if (length < Bits.LongLength && key < 256 && this.pos > 1) {
      this.bytes[--this.pos] = length;
      this.bytes[--this.pos] = key | form;
      return;
    }
    if (length < Bits.LongLength) this.byte(length);
    else {
      let count = 0;
      for (let rest = length; rest > 0; rest = Math.floor(rest / 256), count++) this.byte(rest);
      this.byte(Bits.LongLength + count);
    }
    this.tag(key, form);
  }

  /** Starts a constructed element, and returns the mark to `close` it with. */
  open(): number {
    if (++this.depth > this.limits.depth) this.exceed("depth");
    if (this.forbid & CER) this.latin1("\0\0");
    return this.size;
  }

  close(key: number, mark: number): void {
    this.depth--;
    if (this.forbid & CER) {
      this.byte(Bits.LongLength);
      this.tag(key, Bits.Constructed);
    } else this.header(key, Bits.Constructed, this.size - mark);
  }

  /** Puts the header before a string's contents, which CER wants in segments if they are long. */
  closeString(plan: Plan, length: number): void {
    if (length > SEGMENT && this.forbid & CER) this.segment(plan, length);
    else this.header(plan.key, 0, length);
  }

  segment(plan: Plan, length: number): void {
    const contents = this.takeBack(this.size - length);
    const key = segmentKey(plan.type.shape);
    // Each segment of a BIT STRING starts with its own count of unused bits.
    const lead = key === BIT_STRING_KEY ? 1 : 0;
    const mark = this.open();
    for (let end = length; end > lead;) {
      // The last segment, which is written first, has what the full ones leave over.
      const start = end - 1 - ((end - 1 - lead) % (SEGMENT - lead));
      this.raw(contents.subarray(start, end));
      if (lead) this.byte(end === length ? contents[0] : 0);
      this.header(key, 0, end - start + lead);
      end = start;
    }
    this.close(plan.key, mark);
  }
}
