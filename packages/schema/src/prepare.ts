// Makes the plan of a schema on its first use, with those of all the types that it reaches. Types
// may refer to each other, so each step below is done for all of them before the next begins.
import {
  ANY_KEY,
  firstKeys,
  isStandIn,
  mayBeAbsent,
  refuseAmbiguity,
  type Structure,
} from "./ambiguity.js";
import type { Member } from "./definition.js";
import { isAsn1Error, SchemaError } from "./errors.js";
import { type MemberPlan, Plan } from "./plan.js";
import { resolveType } from "./resolve.js";
import { boundsOf, conditionsOf } from "./satisfies.js";
import type { Schema } from "./schema.js";

/** All that the codecs need of a schema. */
type Defined = Pick<Schema, "definition">;

const plans = new WeakMap<Defined, Plan>();
/** Tagged and named copies of a type share its members, and so their generated code. */
const memberPlans = new WeakMap<readonly Member[], MemberPlan[]>();

/** What one preparation has made. A `lazy` function may start another, which must not see it. */
interface Batch {
  readonly plans: Map<Defined, Plan>;
  readonly members: Map<readonly Member[], MemberPlan[]>;
  readonly defaults: Map<MemberPlan, Schema>;
}

/** A schema's plan. A new one is empty until `fill` comes to it. */
function reach(schema: Defined, batch: Batch): Plan {
  let plan = plans.get(schema) ?? batch.plans.get(schema);
  if (!plan) batch.plans.set(schema, (plan = new Plan(resolveType(schema), 0)));
  return plan;
}

function setBounds(plan: Plan): void {
  const { shape, constraints, tolerances } = plan.type;
  plan.conditions = conditionsOf(plan.type);
  const mayDeviate = tolerances.some(({ allows }) => !allows);
  plan.vetted = mayDeviate || plan.conditions.length > 0;
  for (const constraint of constraints) {
    const sized = constraint.kind === "size";
    const bounds =
      (sized || shape.kind === "integer") && boundsOf(sized ? constraint.constraint : constraint);
    // Any other constraint leaves the range empty, so that every value is vetted.
    plan.min = Math.max(plan.min, bounds ? Number(bounds[0]) : Infinity);
    plan.max = Math.min(plan.max, bounds ? Number(bounds[1]) : -Infinity);
  }
  if (mayDeviate) plan.min = Infinity;
}

function planMembers(shape: Structure, batch: Batch): MemberPlan[] {
  const known = memberPlans.get(shape.members) ?? batch.members.get(shape.members);
  if (known) return known;
  refuseAmbiguity(shape, true);
  const planned = shape.members.map((member, index) => {
    const made: MemberPlan = {
      name: member.name,
      plan: reach(member.type, batch),
      optional: mayBeAbsent(member),
      inherited: member.name in Object.prototype,
      yields: isStandIn(shape.members, index + 1),
      default: member.default,
      defaultBytes: undefined,
    };
    // A definition without its methods, in a bundle that only decodes, must give a decoded value.
    if (member.presence === "default" && "encode" in member.type) {
      batch.defaults.set(made, member.type);
    }
    return made;
  });
  batch.members.set(shape.members, planned);
  return planned;
}

function indexByTag(plan: Plan, shape: Structure): void {
  shape.members.forEach(({ type }, index) => {
    const member = plan.members[index];
    for (const key of firstKeys(type.definition, true)) {
      if (key === ANY_KEY) plan.otherwise = member;
      else plan.byKey[key] = member;
    }
  });
  plan.wild = plan.otherwise !== undefined;
}

/** Sets all that a type's own definition tells. */
function fill(plan: Plan, batch: Batch): void {
  const { shape, checks, contents } = plan.type;
  setBounds(plan);
  plan.wild = shape.kind === "any";
  plan.deep = checks.length > 0 || contents !== undefined || plan.wild;
  if (contents && "key" in contents) plan.keySteps = contents.key.split(".");
  if ("extensionAt" in shape) plan.extensionAt = shape.extensionAt ?? -1;
  if (shape.kind === "enumerated") {
    plan.names = new Map(Object.entries(shape.named).map(([name, number]) => [number, name]));
  }
  if ("element" in shape) plan.element = reach(shape.element, batch);
  if ("members" in shape) {
    plan.members = planMembers(shape, batch);
    if (shape.kind !== "sequence") indexByTag(plan, shape);
  }
}

/** An untagged CHOICE without a marker is still open if one of its alternatives is. */
function markOpen(plan: Plan): boolean {
  if (plan.key !== ANY_KEY || plan.kind !== "choice") return false;
  if (plan.extensionAt < 0) plan.otherwise ??= plan.members.find((arm) => markOpen(arm.plan));
  return (plan.open = plan.extensionAt >= 0 || plan.otherwise !== undefined);
}

/** Whatever holds a deep type is deep. Parts mostly come after their holders, so go backwards. */
function markDeep(made: readonly Plan[]): void {
  for (let changed = true; changed;) {
    changed = false;
    for (let i = made.length - 1; i >= 0; i--) {
      const plan = made[i];
      plan.deepMembers = plan.members.filter((member) => member.plan.base.deep);
      if (!plan.deep && (plan.element?.base.deep || plan.deepMembers.length > 0)) {
        plan.deep = changed = true;
      }
    }
  }
}

/**
 * A DEFAULT may be given as any input. The way through the codec checks it, and makes it a value.
 * Decoding one fills in the DEFAULTs within it, so all are encoded before any is decoded.
 */
function settleDefaults(defaults: Batch["defaults"]): void {
  const options = { rules: "der" } as const;
  let name;
  try {
    for (const [member, type] of defaults) {
      name = member.name;
      member.defaultBytes = type.encode(member.default, options);
    }
    for (const [member, type] of defaults) {
      name = member.name;
      member.default = type.decode(member.defaultBytes!, options);
      if (typeof member.default !== "object") member.defaultBytes = undefined;
    }
  } catch (error) {
    throw isAsn1Error(error) ? new SchemaError(`Bad DEFAULT of ${name}: ${error.reason}`) : error;
  }
}

function prepare(schema: Defined): Plan {
  const batch: Batch = { plans: new Map(), members: new Map(), defaults: new Map() };
  const root = reach(schema, batch);
  // The map grows as the loop reaches more types.
  for (const { base } of batch.plans.values()) fill(base, batch);
  const made = Array.from(batch.plans.values(), ({ base }) => base);
  made.forEach(markOpen);
  markDeep(made);
  batch.plans.forEach((plan, key) => plans.set(key, plan));
  batch.members.forEach((members, key) => memberPlans.set(key, members));
  try {
    settleDefaults(batch.defaults);
  } catch (error) {
    batch.plans.forEach((_, key) => plans.delete(key));
    batch.members.forEach((_, key) => memberPlans.delete(key));
    throw error;
  }
  return root;
}

/**
 * The plan of a schema.
 * @throws SchemaError if the schema, or any type that it reaches, is not legal
 */
export const planOf = (schema: Defined): Plan => plans.get(schema) ?? prepare(schema);

const ANY: Defined = { definition: { kind: "any", rules: "ber" } };

/** The plan for an element of no known type. */
export const untyped = (): Plan => planOf(ANY);
