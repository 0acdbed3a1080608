// SET (X.690 §8.11, §9.3, §10.3).
import type { MemberPlan, Plan, Read, Write } from "../../plan.js";
import { rankOf } from "../../tags.js";
import { CER, type Context, NONCANONICAL } from "../context.js";
import { head, parseTag } from "../header.js";
import { type Piece, sortPieces } from "./list.js";
import {
  asFields,
  type Fields,
  getField,
  lackMember,
  readMember,
  readUnknown,
  writeMember,
  writeUnknown,
} from "./members.js";

/** DER orders by the tag that is there; CER places an untagged CHOICE by its least tag. */
function rankIn(context: Context, member: MemberPlan | undefined, key: number): number {
  if (!(context.forbid & CER && member && member.plan.key < 0)) return rankOf(key);
  return Math.min(rankOf(key), ...Object.keys(member.plan.byKey).map((each) => rankOf(+each)));
}

const memberFor = (plan: Plan, key: number): MemberPlan | undefined =>
  plan.byKey[key] ??
  plan.otherwise ??
  (plan.extensionAt < 0 ? plan.members.find((member) => member.plan.open) : undefined);

export const readSet: Read = (r, limit, plan) => {
  const at = r.pos;
  const end = r.enter(limit, plan);
  const { next } = r;
  const fields: Fields = {};
  let ordered = (r.forbid & NONCANONICAL) !== 0;
  let previous = -1;
  while (r.pos < end && !r.failed) {
    const key = r.key(end);
    const member = memberFor(plan, key);
    if (member && getField(fields, member) !== undefined) {
      return r.fail("duplicate-member", r.pos, `${member.name} comes twice`, "X.690 §8.11.2");
    }
    const rank = rankIn(r, member, key);
    if (ordered && key >= 0 && rank <= previous) {
      const spec = r.clause(r.forbid & CER ? "9.3" : "10.3");
      r.flag(plan, "set-order", at, "the members are not sorted", spec);
      ordered = false;
    }
    previous = rank;
    if (member) readMember(r, end, plan, member, fields);
    else readUnknown(r, end, plan, fields, plan.extensionAt >= 0);
  }
  for (const member of plan.members) {
    if (getField(fields, member) === undefined) lackMember(r, end, plan, member, fields);
  }
  if (r.failed) return;
  r.leave(next);
  if (plan.vetted) r.vet(plan, fields, at);
  return fields;
};

export const writeSet: Write = (w, value, plan) => {
  const fields = asFields(plan, value);
  const pieces: Piece[] = [];
  const mark = w.open();
  /** Notes the element just written, if there is one, and returns its tag's key. */
  const record = (member?: MemberPlan) => {
    const from = pieces.at(-1)?.to ?? mark;
    parseTag(w.bytes, w.pos, w.bytes.length);
    if (w.size > from) pieces.push({ from, to: w.size, rank: rankIn(w, member, head.key) });
    return head.key;
  };
  writeUnknown(w, plan, fields, () => !plan.byKey[record()] && plan.extensionAt >= 0);
  for (let index = plan.members.length - 1; index >= 0; index--) {
    writeMember(w, plan, plan.members[index], fields);
    record(plan.members[index]);
  }
  if (w.forbid & NONCANONICAL) sortPieces(w, mark, pieces);
  w.close(plan.key, mark);
  if (plan.vetted) w.vet(plan, fields, -1);
};
