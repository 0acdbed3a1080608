// A plan is a schema prepared for the codecs, once: layers folded, tags as keys, constraints as
// tests, and the functions that read and write it picked.
import {
  ANY_KEY,
  firstKeys,
  isStandIn,
  mayBeAbsent,
  refuseAmbiguity,
  type Structure,
} from "./ambiguity.js";
import { readerOf } from "./ber/readers.js";
import type { Reader } from "./ber/reader.js";
import type { Writer } from "./ber/writer.js";
import type { Member } from "./definition.js";
import { isAsn1Error, SchemaError } from "./errors.js";
import { isUntagged, type ResolvedType, resolveType } from "./resolve.js";
import { boundsOf, type Condition, conditionsOf } from "./satisfies.js";
import type { Schema } from "./schema.js";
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

/** All that the codecs need of a schema. */
export type Defined = Pick<Schema, "definition">;

// A plan's functions are picked when each is first called.
const firstRead: Read = (r, limit, plan) => (plan.read = readerOf(plan))(r, limit, plan);
const firstWrite: Write = (w, value, plan) => (plan.write = w.writerOf(plan))(w, value, plan);

export class Plan {
  read = firstRead;
  write = firstWrite;
  /** The tag's key, or `ANY_KEY` for an untagged CHOICE or ANY. */
  readonly key: number;
  readonly type: ResolvedType;
  /** For an explicit tag, what is in it. */
  readonly inner: Plan | undefined;
  /** The plan inside all explicit tags. The fields below are filled in on that one only. */
  readonly base: Plan;
  members: readonly MemberPlan[] = [];
  /** For a CHOICE or SET, the member for each key. */
  byKey: MemberPlan[] = [];
  /** For a CHOICE, the alternative that takes the other tags. */
  otherwise: MemberPlan | undefined = undefined;
  /** Whether an untagged CHOICE or ANY takes every tag, and whether it does so only as unknown. */
  wild = false;
  open = false;
  extensionAt = -1;
  element: Plan | undefined = undefined;
  /** For an ENUMERATED, the name of each number. */
  names: Map<number, string> | undefined = undefined;
  conditions: readonly Condition[] = [];
  /** Whether values need `vet`. Those whose number or size is from `min` to `max` can skip it. */
  vetted = false;
  min = -Infinity;
  max = Infinity;
  /** Whether `validate` has work in it after decoding: rules, or open types. */
  deep = true;

  constructor(type: ResolvedType, level: number) {
    const { tags, shape } = type;
    this.key = level < tags.length ? keyOf(tags[level]) : ANY_KEY;
    this.type = type;
    const explicit = level < tags.length - (isUntagged(shape) ? 0 : 1);
    this.inner = explicit ? new Plan(type, level + 1) : undefined;
    this.base = this.inner?.base ?? this;
  }

  /** Whether it knows an element with this tag. */
  accepts(key: number): boolean {
    return this.key === ANY_KEY ? this.wild || this.byKey[key] !== undefined : this.key === key;
  }
}

const plans = new WeakMap<Defined, Plan>();
/** Tagged and named copies of a type share its members, and so their generated code. */
const memberPlans = new WeakMap<readonly Member[], MemberPlan[]>();

/** One preparation: what it has made so far, and what must wait until all plans exist. */
interface Batch {
  readonly undo: (() => unknown)[];
  readonly finish: (() => void)[];
}

function setBounds(plan: Plan): void {
  const { shape, constraints, tolerances } = plan.type;
  plan.conditions = conditionsOf(plan.type);
  const always = tolerances.some(({ allows }) => !allows);
  plan.vetted = always || plan.conditions.length > 0;
  for (const constraint of constraints) {
    const sized = constraint.kind === "size";
    const bounds =
      (sized || shape.kind === "integer") && boundsOf(sized ? constraint.constraint : constraint);
    plan.min = Math.max(plan.min, bounds ? Number(bounds[0]) : Infinity);
    plan.max = Math.min(plan.max, bounds ? Number(bounds[1]) : -Infinity);
  }
  if (always) plan.min = Infinity;
}

/** A DEFAULT may be given as any input. The way through the codec checks it, and makes it a value. */
function setDefault(member: MemberPlan, { type, default: value }: Member): void {
  // A definition without its methods, in a bundle that only decodes, must give it as a value.
  if (!type.encode) return void (member.default = value);
  try {
    const bytes = type.encode(value, { rules: "der" });
    member.default = type.decode(bytes, { rules: "der" });
    if (typeof member.default === "object") member.defaultBytes = bytes;
  } catch (error) {
    throw isAsn1Error(error)
      ? new SchemaError(`Bad DEFAULT of ${member.name}: ${error.reason}`)
      : error;
  }
}

function planMembers(shape: Structure, batch: Batch): MemberPlan[] {
  let planned = memberPlans.get(shape.members);
  if (planned) return planned;
  refuseAmbiguity(shape, true);
  memberPlans.set(shape.members, (planned = []));
  batch.undo.push(() => memberPlans.delete(shape.members));
  for (const [index, member] of shape.members.entries()) {
    const made: MemberPlan = {
      name: member.name,
      plan: prepare(member.type, batch),
      optional: mayBeAbsent(member),
      inherited: member.name in Object.prototype,
      yields: isStandIn(shape.members, index + 1),
      default: undefined,
      defaultBytes: undefined,
    };
    planned.push(made);
    if (member.presence === "default") batch.finish.push(() => setDefault(made, member));
  }
  return planned;
}

function indexMembers(plan: Plan, shape: Structure): void {
  shape.members.forEach(({ type }, index) => {
    const member = plan.members[index];
    for (const key of firstKeys(type.definition, true)) {
      if (key === ANY_KEY) plan.otherwise = member;
      else plan.byKey[key] = member;
    }
  });
  plan.wild = plan.otherwise !== undefined;
  if (shape.kind !== "choice") return;
  plan.otherwise ??= plan.extensionAt < 0 ? plan.members.find((m) => m.plan.open) : undefined;
  plan.open = plan.extensionAt >= 0 || plan.otherwise !== undefined;
}

function prepare(schema: Defined, batch: Batch): Plan {
  let outer = plans.get(schema);
  if (outer) return outer;
  plans.set(schema, (outer = new Plan(resolveType(schema), 0)));
  batch.undo.push(() => plans.delete(schema));
  const plan = outer.base;
  const { shape, checks, contents } = plan.type;
  setBounds(plan);
  plan.wild = shape.kind === "any";
  if ("extensionAt" in shape) plan.extensionAt = shape.extensionAt ?? -1;
  if (shape.kind === "enumerated") {
    plan.names = new Map(Object.entries(shape.named).map(([name, number]) => [number, name]));
  }
  if ("element" in shape) plan.element = prepare(shape.element, batch);
  if ("members" in shape) {
    plan.members = planMembers(shape, batch);
    // Within a recursive type the members are not all there yet.
    const complete = plan.members.length === shape.members.length;
    if (shape.kind !== "sequence") {
      if (complete) indexMembers(plan, shape);
      else batch.finish.unshift(() => indexMembers(plan, shape));
    }
    if (!complete) return outer;
  }
  // A plan that is still being prepared counts as deep, which is only slower.
  plan.deep =
    checks.length > 0 ||
    contents !== undefined ||
    plan.wild ||
    (plan.element?.base.deep ?? plan.members.some((member) => member.plan.base.deep));
  return outer;
}

/**
 * The plan of a schema.
 * @throws SchemaError if the schema, or any type that it reaches, is not legal
 */
export function planOf(schema: Defined): Plan {
  const known = plans.get(schema);
  if (known) return known;
  const batch: Batch = { undo: [], finish: [] };
  try {
    const plan = prepare(schema, batch);
    for (const step of batch.finish) step();
    return plan;
  } catch (error) {
    for (const step of batch.undo) step();
    throw error;
  }
}

const ANY: Defined = { definition: { kind: "any", rules: "ber" } };

/** The plan for an element of no known type. */
export const untyped = (): Plan => planOf(ANY);
