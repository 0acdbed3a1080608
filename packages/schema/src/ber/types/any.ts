// ANY, and the unknown parts of extensible types: whole elements, kept as they are.
import { isBytes } from "../../bytes.js";
import type { Definition } from "../../definition.js";
import type { Plan, Read, Write } from "../../plan.js";
import { planOf } from "../../prepare.js";
import { universalKind } from "../../tags.js";
import { CER } from "../context.js";
import { Bits } from "../header.js";
import { Reader } from "../reader.js";
import { Refusal, type Writer, wrongValue } from "../writer.js";

const SEQUENCE_KEY = 16;
const SET_KEY = 17;
/** The tags below this one are BOOLEAN to OBJECT IDENTIFIER. */
const FIRST_TEXT_KEY = 7;

const isStructureKey = (key: number) => key === SEQUENCE_KEY || key === SET_KEY;

/** The plan that checks an element with a universal tag, where the tag says enough. */
function universalPlan(key: number): Plan | false {
  const kind = universalKind(key);
  if (!kind || isStructureKey(key)) return false;
  const shape = /^[A-Z]/.test(kind)
    ? { kind: "string", type: kind }
    : { kind: kind === "enumerated" ? "integer" : kind, as: "bigint" };
  return planOf({ definition: shape as Definition });
}

const universalPlans: (Plan | false)[] = [];

/**
 * Moves past an element of unknown type, checking all that its tags tell. Characters and times are
 * checked in strict mode only: without the type, no deviation can speak for them.
 */
export function checkElement(r: Reader, limit: number, plan: Plan): void {
  const at = r.pos;
  const key = r.key(limit);
  const known = key > 0 && key < (r.mode === "strict" ? Bits.LongTag : FIRST_TEXT_KEY);
  const typed = known && (universalPlans[key] ??= universalPlan(key));
  if (typed) typed.read(r, limit, typed);
  else if (key > 0 && (r.bytes[at] & Bits.Constructed || isStructureKey(key))) {
    const end = r.enter(limit, plan);
    const { next } = r;
    while (r.pos < end && !r.failed) checkElement(r, end, plan);
    r.leave(next);
  } else if (r.header(limit, plan) >= 0) r.pos = r.next;
}

/** Moves past an element. Only strict mode looks inside; `validate` does that in its own pass. */
export function skipElement(r: Reader, limit: number, plan: Plan): void {
  const first = r.bytes[r.pos];
  if (r.mode === "strict" && !(r.collect && plan.wild)) checkElement(r, limit, plan);
  else if (first !== 0 && !(first & Bits.Constructed)) r.primitive(limit, plan);
  else if (r.header(limit, plan) >= 0) r.pos = r.next;
}

export const readAny: Read = (r, limit, plan) => {
  const at = r.pos;
  skipElement(r, limit, plan);
  if (r.failed) return;
  const value = r.view(at, r.pos);
  if (plan.vetted) r.vet(plan, value, at);
  return value;
};

/** Writes bytes that must be one element, as a reader with the same mode and rules would accept. */
export function writeElement(w: Writer, value: unknown, plan: Plan): void {
  if (!isBytes(value)) wrongValue(plan, "the Uint8Array of one element", value);
  const { length } = value;
  const number = value[0] & Bits.LongTag;
  // A header of two octets that fits is right under BER and DER, and only strict mode looks inside.
  const fits =
    number > 0 && number < Bits.LongTag && value[1] < Bits.LongLength && value[1] === length - 2;
  if (!fits || w.mode === "strict" || w.forbid & CER) {
    const r = new Reader(plan, value, undefined).inherit(w);
    if (length > 0) skipElement(r, length, plan);
    if (r.failed) throw new Refusal(r.findings![0]);
    if (length === 0 || r.pos < length) wrongValue(plan, "exactly one element", value);
  }
  w.raw(value);
}

export const writeAny: Write = (w, value, plan) => {
  writeElement(w, value, plan);
  if (plan.vetted) w.vet(plan, value, -1);
};
