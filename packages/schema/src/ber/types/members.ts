// What SEQUENCE and SET share: reading and writing one member, with its DEFAULT.
import { compareSpans } from "../../bytes.js";
import { equalValues } from "../../equal.js";
import type { MemberPlan, Plan } from "../../plan.js";
import { quote } from "../../text.js";
import type { Bytes } from "../../values.js";
import { ENCODED_DEFAULT } from "../context.js";
import { decode } from "../decode.js";
import type { Reader } from "../reader.js";
import { tracePart } from "../trace.js";
import { blame, refuse, type Writer, wrongValue } from "../writer.js";
import { skipElement, writeElement } from "./any.js";

export type Fields = Record<string, unknown> & { "..."?: Bytes[] };

export const specOf = ({ type }: Plan): string =>
  type.spec ?? (type.shape.kind === "set" ? "X.690 §8.11" : "X.690 §8.9");

export function getField(fields: Fields, { name, inherited }: MemberPlan): unknown {
  return inherited && !Object.hasOwn(fields, name) ? undefined : fields[name];
}

const AS_ASSIGNED = { enumerable: true, writable: true, configurable: true };

export function setField(fields: Fields, { name, inherited }: MemberPlan, value: unknown): void {
  if (inherited) Object.defineProperty(fields, name, { value, ...AS_ASSIGNED });
  else fields[name] = value;
}

/** A member's DEFAULT. An object is made anew each time, so that no two values share it. */
export function defaultOf(member: MemberPlan): unknown {
  const { defaultBytes, plan } = member;
  return defaultBytes ? decode(plan, defaultBytes.slice(), { rules: "der" }) : member.default;
}

export function flagDefault(r: Reader, member: MemberPlan, value: unknown, at: number): void {
  if (r.forbid & ENCODED_DEFAULT && equalValues(value, member.default)) {
    const message = "the DEFAULT is written out";
    r.flag(member.plan, "encoded-default", at, message, r.clause("11.5"), value);
  }
}

export function readMember(
  r: Reader,
  end: number,
  plan: Plan,
  member: MemberPlan,
  fields: Fields,
): void {
  const { pos: at, count } = r;
  const value = member.plan.read(r, end, member.plan);
  if (member.default !== undefined) flagDefault(r, member, value, at);
  if (r.count !== count) r.blame(count, member.name, plan);
  setField(fields, member, value);
  if (r.trace) tracePart(fields, member.name, at);
}

/** Deals with a member that is not there. `end` is where the search for it stopped. */
export function lackMember(r: Reader, end: number, plan: Plan, member: MemberPlan, fields: Fields) {
  if (member.default !== undefined) setField(fields, member, defaultOf(member));
  if (member.optional) return;
  const { count } = r;
  if (r.pos < end) r.mismatch(member.plan, end);
  else r.fail("missing-member", r.pos, "the member is missing", specOf(plan));
  r.blame(count, member.name, plan);
}

/** Keeps an element that no member takes. Unless it is an extension, that is a fault. */
export function readUnknown(r: Reader, end: number, plan: Plan, fields: Fields, legal: boolean) {
  const at = r.pos;
  if (!legal) r.flag(plan, "unexpected-member", at, "an element that fits no member", specOf(plan));
  skipElement(r, end, plan);
  if (!r.failed) (fields["..."] ??= []).push(r.view(at, r.pos));
}

/** Refuses a key that is no member: a misspelt one would otherwise be dropped in silence. */
export function checkKeys(plan: Plan, fields: Fields): void {
  for (const key of Object.keys(fields)) {
    if (key !== "..." && fields[key] !== undefined && !plan.members.some((m) => m.name === key)) {
      refuse("invalid-value", `there is no member ${quote(key)}`, specOf(plan));
    }
  }
}

export function asFields(plan: Plan, value: unknown): Fields {
  // A Map, say, has no keys to check, and would pass for a value without members.
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    wrongValue(plan, "an object", value);
  }
  checkKeys(plan, value as Fields);
  return value as Fields;
}

/** Writes a member that has a DEFAULT, unless that is its value (X.690 §11.5). */
export function writeUnlessDefault(w: Writer, value: unknown, member: MemberPlan): void {
  const { plan } = member;
  if (equalValues(value, member.default)) return;
  const mark = w.size;
  plan.write(w, value, plan);
  const simple = typeof value !== "object" && typeof value === typeof member.default;
  if (simple && plan.kind !== "real") return;
  // Other values have many spellings as input, so compare the encodings.
  const middle = w.size;
  plan.write(w, member.default, plan);
  const top = w.bytes.length;
  const differs = compareSpans(w.bytes, w.pos, top - middle, top - middle, top - mark) !== 0;
  w.rewind(differs ? middle : mark);
}

export function refuseMissing(plan: Plan): never {
  refuse("missing-member", "the member is missing", specOf(plan));
}

export function writeMember(w: Writer, plan: Plan, member: MemberPlan, fields: Fields): void {
  const value = getField(fields, member);
  try {
    if (value === undefined) {
      if (!member.optional) refuseMissing(plan);
    } else if (member.default !== undefined) writeUnlessDefault(w, value, member);
    else member.plan.write(w, value, member.plan);
  } catch (error) {
    throw blame(error, member.name, plan);
  }
}

/** Writes the unknown members, last first, and asks `isLegal` about each once it is written. */
export function writeUnknown(w: Writer, plan: Plan, fields: Fields, isLegal: () => boolean): void {
  const unknown = fields["..."] ?? [];
  if (!Array.isArray(unknown)) wrongValue(plan, 'an array in "..."', unknown);
  for (let i = unknown.length - 1; i >= 0; i--) {
    writeElement(w, unknown[i], plan);
    if (isLegal()) continue;
    w.flag(plan, "unexpected-member", -1, "an element that fits no member", specOf(plan));
  }
}
