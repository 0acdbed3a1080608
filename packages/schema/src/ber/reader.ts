import type { CodecCode } from "../codes.js";
import type { Deviation } from "../definition.js";
import type { Finding } from "../errors.js";
import type { Limits, Options } from "../options.js";
import type { Plan } from "../plan.js";
import { typeName } from "../resolve.js";
import { describeKey, segmentKey } from "../tags.js";
import type { Bytes } from "../values.js";
import {
  CER,
  CONSTRAINT_SPEC,
  Context,
  INDEFINITE_LENGTH,
  LIMITS_SPEC,
  overLimit,
  PADDED_LENGTH,
  SEGMENT,
} from "./context.js";
import {
  Bits,
  head,
  HEADER_FAULTS,
  type HeaderFault,
  INDEFINITE,
  parseHeader,
  parseTag,
} from "./header.js";

export type Draft = { -readonly [K in keyof Finding]: Finding[K] };
export type Segment = string | number;

export const pathStep = (segment: Segment): string =>
  typeof segment === "number" ? `[${segment}]` : segment === "..." ? '["..."]' : `.${segment}`;

/** The key of a tag that cannot be read. No plan has it. */
const BAD_KEY = -2;

/** What the methods that return a position return instead when there is none. */
const NOWHERE = -1;

/** One step in the paths of the findings from `since` up to `until`. */
interface Blame {
  readonly since: number;
  readonly until: number;
  readonly segment: Segment;
  /** The clause of the type that the step is taken in. */
  readonly spec: string | undefined;
}

/**
 * The state of one decoding. Nothing here throws: a fault adds a finding and raises `count`. Each
 * enclosing reader sees the count change and blames the part that it was reading, so a path costs
 * nothing until there is one to give.
 */
export class Reader extends Context {
  declare bytes: Bytes;
  /** `bytes.buffer` and `bytes.byteOffset`, which are slow to ask for. */
  declare buffer: ArrayBuffer | undefined;
  declare origin: number;
  declare pos: number;
  /** After `header`: the position after the element, past any end-of-contents octets. */
  declare next: number;
  /** Their paths are empty until `findingsBelow`. */
  declare findings: Draft[] | undefined;
  declare blames: Blame[] | undefined;
  declare count: number;
  /** Faults that the mode accepted, whether or not they were collected. */
  declare accepted: number;
  /** Reading has stopped. */
  declare failed: boolean;
  /** Report everything, and go on after an error wherever the value survives it. */
  declare collect: boolean;
  /** Note in each container where its parts start. */
  declare trace: boolean;

  constructor(plan: Plan, bytes: Bytes, options: Options | undefined) {
    super(plan, options);
    this.bytes = bytes;
    this.buffer = undefined;
    this.origin = this.pos = this.next = this.count = this.accepted = 0;
    this.findings = this.blames = undefined;
    this.failed = this.collect = this.trace = false;
  }

  view(start: number, end: number): Bytes {
    if (this.buffer === undefined) {
      this.buffer = this.bytes.buffer;
      this.origin = this.bytes.byteOffset;
    }
    return new Uint8Array(this.buffer, this.origin + start, end - start);
  }

  add({ code, message, spec }: Deviation, offset: number, severity: Finding["severity"]): void {
    if (this.failed) return;
    this.count = (this.findings ??= []).push({ severity, code, path: "", offset, message, spec });
  }

  note(fault: Deviation, at: number, accepted: boolean): void {
    if (accepted) this.accepted++;
    if (this.collect || !accepted) this.add(fault, at, accepted ? "warning" : "error");
    if (!this.collect && !accepted) this.failed = true;
  }

  /** Reports a fault that no mode can read past. */
  fail(code: CodecCode, at: number, message: string, spec: string): undefined {
    this.add({ code, message, spec }, at, "error");
    this.failed = true;
  }

  exceed(name: keyof Limits, at: number): undefined {
    this.fail("limit-exceeded", at, overLimit(name, this.limits), LIMITS_SPEC);
  }

  /** Puts a step before the paths of the findings from `since` on. True if reading must stop. */
  blame(since: number, segment: Segment, { type: { spec } }: Plan): boolean {
    if (since < this.count) (this.blames ??= []).push({ since, until: this.count, segment, spec });
    return this.failed;
  }

  /**
   * The findings, with paths that start at `root`. Built from the outside in, paths share their
   * leading steps, so that many deep findings take no more memory than shallow ones.
   */
  findingsBelow(root: string): Draft[] {
    const { findings = [], blames = [] } = this;
    const around = [{ since: 0, path: root, spec: CONSTRAINT_SPEC }];
    // Blames nest, and each was added after those within it: backwards, the outer come first.
    for (let i = findings.length - 1; i >= 0; i--) {
      while (around.at(-1)!.since > i) around.pop();
      while (blames.at(-1)?.until === i + 1) {
        const outer = around.at(-1)!;
        const { since, segment, spec = outer.spec } = blames.pop()!;
        around.push({ since, path: outer.path + pathStep(segment), spec });
      }
      findings[i].path = around.at(-1)!.path;
      if (findings[i].spec === CONSTRAINT_SPEC) findings[i].spec = around.at(-1)!.spec;
    }
    return findings;
  }

  /** The key of the tag at `pos`, which is below `limit`. */
  key(limit: number): number {
    const key = this.bytes[this.pos] & ~Bits.Constructed;
    if ((key & Bits.LongTag) !== Bits.LongTag) return key;
    return parseTag(this.bytes, this.pos, limit) ? BAD_KEY : head.key;
  }

  /** Whether the element at `pos` can be a `plan`. If not, reading fails. */
  expect(plan: Plan, limit: number): boolean {
    if (this.pos < limit) {
      const key = this.key(limit);
      if (key === plan.key || plan.accepts(key) || plan.open) return true;
    }
    this.mismatch(plan, limit);
    return false;
  }

  mismatch(plan: Plan, limit: number): undefined {
    const fault = parseTag(this.bytes, this.pos, limit);
    if (fault) return this.malformed(fault, this.pos);
    const wanted = plan.key < 0 ? typeName(plan.type) : describeKey(plan.key);
    const message = `expected ${wanted}, found ${describeKey(head.key)}`;
    this.fail("unexpected-tag", this.pos, message, plan.type.spec ?? "X.690 §8.1.2");
  }

  malformed(fault: HeaderFault, at: number): undefined {
    this.fail(fault, at, ...HEADER_FAULTS[fault]);
  }

  /** Reads any header and moves to the contents. Returns their end, or `NOWHERE`. */
  header(limit: number, plan: Plan): number {
    const at = this.pos;
    const fault = parseHeader(this.bytes, at, limit);
    if (fault || head.key === 0) {
      this.malformed(fault ?? "invalid-tag", at);
      return NOWHERE;
    }
    const { start, length, paddedTag, paddedLength } = head;
    if (length > limit - start) {
      const message = `the length is ${length}, but ${limit - start} bytes are left`;
      this.fail("truncated", at, message, "X.690 §8.1.3");
      return NOWHERE;
    }
    if (paddedTag) this.flag(plan, "padded-tag", at, "the tag is padded", "X.690 §8.1.2");
    let end = start + length;
    if (length === INDEFINITE) {
      if (this.forbid & INDEFINITE_LENGTH) {
        this.flag(plan, "indefinite-length", at, "the length is indefinite", this.clause("10.1"));
      }
      end = this.findEnd(start, limit);
    } else if (this.forbid & CER && this.bytes[at] & Bits.Constructed) {
      this.flag(plan, "definite-length", at, "the length is definite", "X.690 §9.1");
    } else if (paddedLength && this.forbid & PADDED_LENGTH) {
      const spec = this.clause(this.forbid & CER ? "9.1" : "10.1");
      this.flag(plan, "padded-length", at, "the length is padded", spec);
    }
    this.pos = start;
    this.next = length === INDEFINITE ? end + 2 : end;
    return this.failed ? NOWHERE : end;
  }

  /**
   * Finds the end-of-contents octets for contents that start at `p`. Looking ahead lets all other
   * code know where contents end; a byte is passed at most once for each level of `limits.depth`.
   */
  findEnd(p: number, limit: number): number {
    for (let open = 1; !this.failed;) {
      const fault = parseHeader(this.bytes, p, limit);
      if (fault || head.length > limit - head.start) this.malformed(fault ?? "truncated", p);
      else if (head.key === 0 && --open === 0) return p;
      else if (head.length !== INDEFINITE) p = head.start + head.length;
      else if (this.depth + ++open > this.limits.depth) this.exceed("depth", p);
      else p = head.start;
    }
    return NOWHERE;
  }

  /** Moves into a constructed element. Returns the end of its contents, or `NOWHERE`. */
  enter(limit: number, plan: Plan): number {
    const { bytes, pos } = this;
    const form = bytes[pos] & (Bits.Constructed | Bits.LongTag);
    if (++this.depth > this.limits.depth || form < Bits.Constructed) return this.refuseEntry();
    // A header of two octets needs no check, except that CER wants an indefinite length.
    if (pos + 1 < limit && form !== (Bits.Constructed | Bits.LongTag) && !(this.forbid & CER)) {
      const end = pos + 2 + bytes[pos + 1];
      if (bytes[pos + 1] < Bits.LongLength && end <= limit) {
        this.pos = pos + 2;
        return (this.next = end);
      }
    }
    return this.header(limit, plan);
  }

  refuseEntry(): number {
    if (this.depth > this.limits.depth) this.exceed("depth", this.pos);
    else this.wrongForm(this.pos, "constructed");
    return NOWHERE;
  }

  /** Moves out of what `enter` moved into. */
  leave(next: number): void {
    this.pos = next;
    this.depth--;
  }

  /**
   * Moves past a primitive element, and returns the start of its contents. Returns `NOWHERE` on
   * failure, or without moving if the element is constructed.
   */
  primitive(limit: number, plan: Plan): number {
    const { bytes, pos } = this;
    const form = bytes[pos] & (Bits.Constructed | Bits.LongTag);
    if (pos + 1 < limit && form < Bits.LongTag) {
      const end = pos + 2 + bytes[pos + 1];
      if (bytes[pos + 1] < Bits.LongLength && end <= limit) {
        this.pos = end;
        return pos + 2;
      }
    }
    return form < Bits.Constructed ? this.longPrimitive(limit, plan) : NOWHERE;
  }

  longPrimitive(limit: number, plan: Plan): number {
    const at = this.pos;
    const end = this.header(limit, plan);
    if (end < 0) return NOWHERE;
    const start = this.pos;
    if (this.forbid & CER && end - start > SEGMENT && segmentKey(plan.type.shape))
      this.badSegments(plan, at);
    this.pos = end;
    return start;
  }

  badSegments(plan: Plan, at: number): void {
    this.flag(plan, "string-segments", at, "not in segments of 1000 octets", "X.690 §9.2");
  }

  wrongForm(at: number, wanted: string): undefined {
    this.fail("wrong-form", at, `the element must be ${wanted}`, "X.690 §8.1.2.5");
  }
}
