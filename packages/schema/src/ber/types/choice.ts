// CHOICE (X.690 §8.13) and explicit tags (§8.14).
import type { Structure } from "../../ambiguity.js";
import type { MemberPlan, Plan, Read, Write } from "../../plan.js";
import { head, parseHeader, parseTag } from "../header.js";
import type { Reader } from "../reader.js";
import { tracePart } from "../trace.js";
import { blame, refuse, wrongValue } from "../writer.js";
import { skipElement, writeElement } from "./any.js";

type Arm = { kind: string; value: unknown };

const byName = (plan: Plan, kind: string) => plan.members.find(({ name }) => name === kind);

function readArm(r: Reader, limit: number, plan: Plan, member: MemberPlan | undefined): unknown {
  const { pos: at, count } = r;
  let arm: Arm;
  if (member) {
    arm = { kind: member.name, value: member.plan.read(r, limit, member.plan) };
    if (r.count !== count && r.blame(count, member.name, plan)) return;
  } else {
    skipElement(r, limit, plan);
    if (r.failed) return;
    arm = { kind: "...", value: r.view(at, r.pos) };
  }
  if (r.trace) tracePart(arm, arm.kind, at);
  if (plan.vetted) r.vet(plan, arm, at);
  return arm;
}

export const readChoice: Read = (r, limit, plan) => {
  const member = plan.byKey[r.key(limit)] ?? plan.otherwise;
  return member || plan.open ? readArm(r, limit, plan, member) : r.mismatch(plan, limit);
};

/** A `dispatch`: the alternatives share a tag, and the type's own function tells them apart. */
export const readSelected: Read = (r, limit, plan) => {
  const fault = parseHeader(r.bytes, r.pos, limit);
  if (fault) return r.malformed(fault, r.pos);
  const member = byName(plan, (plan.type.shape as Structure).select!(r.bytes, head.start, r.pos))!;
  return r.expect(member.plan, limit) ? readArm(r, limit, plan, member) : undefined;
};

export const writeChoice: Write = (w, given, plan) => {
  if (typeof given !== "object" || !given) wrongValue(plan, "{ kind, value }", given);
  const { kind, value } = given as Arm;
  const member = byName(plan, kind);
  const spec = plan.type.spec ?? "X.680 §29";
  if (member) {
    try {
      member.plan.write(w, value, member.plan);
    } catch (error) {
      throw blame(error, kind, plan);
    }
  } else if (kind === "..." && plan.extensionAt >= 0) {
    writeElement(w, value, plan);
    parseTag(w.bytes, w.pos, w.bytes.length);
    if (plan.byKey[head.key])
      refuse("invalid-value", "an unknown alternative has a known tag", spec);
  } else {
    const names = plan.members.map(({ name }) => name).join(", ");
    refuse("invalid-value", `kind must be one of ${names}`, spec);
  }
  if (plan.vetted) w.vet(plan, given, -1);
};

export const readExplicit: Read = (r, limit, plan) => {
  const end = r.enter(limit, plan);
  const { next } = r;
  const inner = plan.inner!;
  if (end < 0 || !r.expect(inner, end)) return;
  const value = inner.read(r, end, inner);
  if (r.pos < end)
    r.fail("unexpected-member", r.pos, "more than one element in a tag", "X.690 §8.14.3");
  r.leave(next);
  return value;
};

export const writeExplicit: Write = (w, value, plan) => {
  const mark = w.open();
  plan.inner!.write(w, value, plan.inner!);
  w.close(plan.key, mark);
};
