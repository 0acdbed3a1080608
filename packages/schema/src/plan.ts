// A plan is a schema prepared for the codecs, once: layers folded, tags as keys, constraints as
// tests, and the functions that read and write it picked. prepare.ts fills it in.
import { ANY_KEY } from "./ambiguity.js";
import type { Reader } from "./ber/reader.js";
import { readerOf } from "./ber/readers.js";
import type { Writer } from "./ber/writer.js";
import { isUntagged, type ResolvedType } from "./resolve.js";
import type { Condition } from "./satisfies.js";
import { keyOf } from "./tags.js";
import type { Bytes } from "./values.js";

/** Reads the element at `reader.pos`, whose tag the caller has matched, up to `limit` at most. */
export type Read = (reader: Reader, limit: number, plan: Plan) => unknown;
export type Write = (writer: Writer, value: unknown, plan: Plan) => void;

export interface MemberPlan {
  readonly name: string;
  readonly plan: Plan;
  /** Whether the encoding may lack it. */
  readonly optional: boolean;
  /** Whether its name is one that every object inherits, such as `toString`. */
  readonly inherited: boolean;
  /** Whether the next member takes its element when what is inside the tag does not fit. */
  readonly yields: boolean;
  /** The DEFAULT as `decode` gives it, and if that is an object, its encoding. */
  default: unknown;
  defaultBytes: Bytes | undefined;
}

// A plan's functions are picked when each is first called.
const firstRead: Read = (r, limit, plan) => (plan.read = readerOf(plan))(r, limit, plan);
const firstWrite: Write = (w, value, plan) => (plan.write = w.writerOf(plan))(w, value, plan);

export class Plan {
  read = firstRead;
  write = firstWrite;
  /** The tag's key, or `ANY_KEY` for an untagged CHOICE or ANY. */
  readonly key: number;
  readonly type: ResolvedType;
  /** `type.shape.kind`, which is slow to ask for, as shapes differ in their layout. */
  readonly kind: ResolvedType["shape"]["kind"];
  /** For an explicit tag, what is in it. */
  readonly inner: Plan | undefined;
  /** The number of explicit tags from here to `base`. */
  readonly wrappers: number;
  /** The plan inside all explicit tags. The fields below are filled in on that one only. */
  readonly base: Plan;
  members: readonly MemberPlan[] = [];
  /** For a CHOICE or SET, the member for each key. */
  byKey: MemberPlan[] = [];
  /** For a CHOICE, the alternative that takes the other tags. */
  otherwise: MemberPlan | undefined = undefined;
  /** Whether it is an ANY, or a CHOICE with an untagged one, so that it knows every tag. */
  wild = false;
  /** Whether it is a CHOICE that takes every tag, if only as an unknown alternative. */
  open = false;
  /** The index before which unknown members go; -1 without an extension marker. */
  extensionAt = -1;
  element: Plan | undefined = undefined;
  /** For an ENUMERATED, the name of each number. */
  names: Map<number, string> | undefined = undefined;
  /** For an open type, the names that lead to its identifier. */
  keySteps: readonly string[] = [];
  conditions: readonly Condition[] = [];
  /** Whether values need `vet`. Those whose number or size is from `min` to `max` can skip it. */
  vetted = false;
  min = -Infinity;
  max = Infinity;
  /** Whether `validate` has work in it after decoding: rules, or open types. */
  deep = false;
  deepMembers: readonly MemberPlan[] = [];

  constructor(type: ResolvedType, level: number) {
    const { tags, shape } = type;
    this.key = level < tags.length ? keyOf(tags[level]) : ANY_KEY;
    this.type = type;
    this.kind = shape.kind;
    this.wrappers = tags.length - level - (isUntagged(shape) ? 0 : 1);
    this.inner = this.wrappers > 0 ? new Plan(type, level + 1) : undefined;
    this.base = this.inner?.base ?? this;
  }

  /** Whether it knows an element with this tag. */
  accepts(key: number): boolean {
    return this.key === ANY_KEY ? this.wild || this.byKey[key] !== undefined : this.key === key;
  }
}
