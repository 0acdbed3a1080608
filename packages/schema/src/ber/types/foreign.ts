// Types that another library reads and writes. We check all that the tags tell, both ways.
import type { Plan, Read, Write } from "../../plan.js";
import { printable } from "../../text.js";
import { Bits, head, parseTag } from "../header.js";
import { Reader } from "../reader.js";
import { Refusal } from "../writer.js";
import { checkElement } from "./any.js";

const refusal = ({ type }: Plan, error: unknown) => ({
  code: "foreign-type",
  message: printable(String((error as Error | undefined)?.message ?? error)),
  spec: type.spec ?? "X.680 §17",
});

export const readForeign: Read = (r, limit, plan) => {
  const at = r.pos;
  checkElement(r, limit, plan);
  if (r.failed) return;
  let value: unknown;
  try {
    value = plan.type.foreign!.decode(r.view(at, r.pos), r.limits);
  } catch (error) {
    r.add(refusal(plan, error), at, "error");
    return void (r.failed = true);
  }
  if (plan.vetted) r.vet(plan, value, at);
  return value;
};

export const writeForeign: Write = (w, value, plan) => {
  let bytes;
  try {
    bytes = plan.type.foreign!.encode(value, w.limits);
  } catch (error) {
    throw new Refusal(refusal(plan, error));
  }
  const r = new Reader(plan, bytes, undefined).inherit(w);
  checkElement(r, bytes.length, plan);
  if (r.failed) throw new Refusal(r.findings![0]);
  parseTag(bytes, 0, bytes.length);
  w.raw(plan.key < 0 ? bytes : bytes.subarray(head.start));
  if (plan.key >= 0) w.tag(plan.key, bytes[0] & Bits.Constructed);
  if (plan.vetted) w.vet(plan, value, -1);
};
