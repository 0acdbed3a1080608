// SEQUENCE (X.690 §8.9).
import type { Plan, Read, Write } from "../../plan.js";
import { head, parseHeader, parseTag } from "../header.js";
import type { Reader } from "../reader.js";
import {
  asFields,
  type Fields,
  lackMember,
  readMember,
  readUnknown,
  specOf,
  writeMember,
  writeUnknown,
} from "./members.js";

/** Whether a member that could come next, from `index` on, takes this tag. */
function comesLater({ members }: Plan, index: number, key: number): boolean {
  for (; index < members.length; index++) {
    if (members[index].plan.accepts(key)) return true;
    if (!members[index].optional) break;
  }
  return false;
}

/** An extension cannot share a tag with the optional members just before it (X.680 §25.7). */
function isExtension({ members, extensionAt }: Plan, key: number): boolean {
  for (let i = extensionAt - 1; i >= 0 && members[i].optional; i--) {
    if (members[i].plan.accepts(key) && !members[i].plan.wild) return false;
  }
  return extensionAt >= 0;
}

/** Whether an element at `index` would be read as a member, once a DEFAULT before it is left out. */
function hidesBehindDefault({ members }: Plan, index: number, key: number): boolean {
  let hasDefault = false;
  let taken = false;
  while (index-- > 0 && members[index].optional) {
    hasDefault ||= members[index].default !== undefined;
    taken ||= members[index].plan.accepts(key);
  }
  return hasDefault && taken;
}

/** Keeps an element that no member took, unless writing it back would change what it means. */
function readStray(r: Reader, end: number, plan: Plan, fields: Fields, index: number): void {
  const { extensionAt } = plan;
  const key = r.key(end);
  const legal = index === extensionAt && isExtension(plan, key);
  // Unknown elements are written at the marker, if there is one.
  const moves = extensionAt >= 0 && index !== extensionAt;
  if (!legal && (moves || hidesBehindDefault(plan, index, key)))
    r.fail("unexpected-member", r.pos, "an element that fits no member", specOf(plan));
  else readUnknown(r, end, plan, fields, legal);
}

/** Whether the element at `r.pos` is the member at `index`. */
function takesNext(r: Reader, end: number, plan: Plan, index: number): boolean {
  const { plan: own, optional, yields } = plan.members[index];
  const key = r.key(end);
  // An open CHOICE takes an unknown tag, unless it can leave that to a member which knows it.
  if (!own.accepts(key)) return own.open && !(optional && comesLater(plan, index + 1, key));
  if (!yields) return true;
  // The tag inside the explicit one decides. If it cannot be read, reading this member says why.
  const fault = parseHeader(r.bytes, r.pos, end) ?? parseTag(r.bytes, head.start, end);
  return fault !== undefined || own.inner!.accepts(head.key);
}

/** Reads the members from `index` on into `fields`. Generated code hands over to this midway. */
export function readMembers(r: Reader, end: number, plan: Plan, fields: Fields, index: number) {
  const { members, extensionAt } = plan;
  for (; !r.failed; index++) {
    while (index === extensionAt && r.pos < end && !r.failed) {
      if (comesLater(plan, index, r.key(end))) break;
      readStray(r, end, plan, fields, index);
    }
    if (index === members.length || r.failed) break;
    const member = members[index];
    if (r.pos < end && takesNext(r, end, plan, index)) readMember(r, end, plan, member, fields);
    else lackMember(r, end, plan, member, fields);
  }
  while (r.pos < end && !r.failed) readStray(r, end, plan, fields, members.length);
}

export const readSequence: Read = (r, limit, plan) => {
  const at = r.pos;
  const end = r.enter(limit, plan);
  const { next } = r;
  const fields: Fields = {};
  readMembers(r, end, plan, fields, 0);
  if (r.failed) return;
  r.leave(next);
  if (plan.vetted) r.vet(plan, fields, at);
  return fields;
};

export const writeSequence: Write = (w, value, plan) => {
  const fields = asFields(plan, value);
  const { members, extensionAt } = plan;
  const unknownAt = extensionAt < 0 ? members.length : extensionAt;
  const mark = w.open();
  for (let index = members.length; index >= 0; index--) {
    if (index < members.length) writeMember(w, plan, members[index], fields);
    if (index !== unknownAt || fields["..."] === undefined) continue;
    writeUnknown(w, plan, fields, () => {
      parseTag(w.bytes, w.pos, w.bytes.length);
      return isExtension(plan, head.key) && !comesLater(plan, index, head.key);
    });
  }
  w.close(plan.key, mark);
  if (plan.vetted) w.vet(plan, fields, -1);
};
