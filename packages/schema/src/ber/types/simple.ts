// BOOLEAN, NULL and OCTET STRING.
import { isBytes } from "../../bytes.js";
import type { Read, Write } from "../../plan.js";
import { LOOSE_BOOLEAN } from "../context.js";
import { readSegments } from "../segments.js";
import { wrongValue } from "../writer.js";

export const readBoolean: Read = (r, limit, plan) => {
  const at = r.pos;
  const start = r.primitive(limit, plan);
  if (start < 0) return r.wrongForm(at, "primitive");
  if (r.pos - start !== 1) return r.fail("invalid-boolean", at, "not one octet", "X.690 §8.2.1");
  const octet = r.bytes[start];
  if (octet !== 0 && octet !== 255 && r.forbid & LOOSE_BOOLEAN) {
    r.flag(plan, "noncanonical-boolean", at, "TRUE is not FF", r.clause("11.1"));
  }
  if (plan.vetted) r.vet(plan, octet !== 0, at);
  return octet !== 0;
};

export const writeBoolean: Write = (w, value, plan) => {
  if (typeof value !== "boolean") wrongValue(plan, "a boolean", value);
  if (plan.vetted) w.vet(plan, value, -1);
  w.byte(value ? 255 : 0);
  w.header(plan.key, 0, 1);
};

export const readNull: Read = (r, limit, plan) => {
  const at = r.pos;
  const start = r.primitive(limit, plan);
  if (start < 0) return r.wrongForm(at, "primitive");
  if (r.pos !== start) return r.fail("invalid-null", at, "NULL has contents", "X.690 §8.8.2");
  if (plan.vetted) r.vet(plan, null, at);
  return null;
};

export const writeNull: Write = (w, value, plan) => {
  if (value !== null) wrongValue(plan, "null", value);
  if (plan.vetted) w.vet(plan, value, -1);
  w.header(plan.key, 0, 0);
};

export const readOctets: Read = (r, limit, plan) => {
  const at = r.pos;
  const start = r.primitive(limit, plan);
  if (start < 0) return readSegments(r, limit, plan, readOctets);
  const value = r.view(start, r.pos);
  const size = r.pos - start;
  if (plan.vetted && !(size >= plan.min && size <= plan.max)) r.vet(plan, value, at);
  return value;
};

export const writeOctets: Write = (w, value, plan) => {
  if (!isBytes(value)) wrongValue(plan, "a Uint8Array", value);
  if (plan.vetted) w.vet(plan, value, -1);
  w.raw(value);
  w.closeString(plan, value.length);
};
