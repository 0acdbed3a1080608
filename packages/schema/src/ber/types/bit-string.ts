// BIT STRING (X.690 §8.6, §11.2).
import { namesToBits } from "../../bits.js";
import { isBytes } from "../../bytes.js";
import type { Asn1Error } from "../../errors.js";
import type { Plan, Read, Write } from "../../plan.js";
import { significantBits } from "../../satisfies.js";
import type { BitString } from "../../values.js";
import { NONCANONICAL } from "../context.js";
import { readSegments } from "../segments.js";
import { refuse, wrongValue } from "../writer.js";

const hasNamedBits = (plan: Plan) => (plan.type.shape as { named?: object }).named !== undefined;

export const readBits: Read = (r, limit, plan) => {
  const { bytes, pos: at } = r;
  const start = r.primitive(limit, plan);
  if (start < 0) return readSegments(r, limit, plan, readBits);
  const end = r.pos;
  const unused = start < end ? bytes[start] : 8;
  const bitLength = (end - start - 1) * 8 - unused;
  if (unused > 7 || bitLength < 0) {
    return r.fail("invalid-bit-string", at, "bad count of unused bits", "X.690 §8.6.2");
  }
  const value = { bytes: r.view(start + 1, end), bitLength };
  const last = bytes[end - 1];
  if (last & ((1 << unused) - 1)) {
    if (r.forbid & NONCANONICAL) {
      r.flag(plan, "unused-bits", at, "unused bits are not zero", "X.690 §11.2.1");
    }
    // They are no part of the value, so equal values get equal bytes.
    value.bytes = value.bytes.slice();
    value.bytes[value.bytes.length - 1] &= 255 << unused;
  }
  if (bitLength > 0 && !(last & (1 << unused)) && r.forbid & NONCANONICAL && hasNamedBits(plan)) {
    r.flag(plan, "trailing-zero-bits", at, "named bits end in a zero", "X.690 §11.2.2");
  }
  if (plan.vetted) r.vet(plan, value, at);
  return value;
};

function fromNames(plan: Plan, names: string[]): BitString {
  try {
    return namesToBits(plan.type, names);
  } catch (error) {
    refuse("invalid-value", (error as Asn1Error).reason, (error as Asn1Error).spec);
  }
}

export const writeBits: Write = (w, given, plan) => {
  const value = Array.isArray(given) ? fromNames(plan, given) : (given as BitString);
  const bytes = value?.bytes;
  if (!isBytes(bytes) || !Number.isInteger(value.bitLength) || value.bitLength < 0) {
    wrongValue(plan, "{ bytes, bitLength }", given);
  }
  if (Math.ceil(value.bitLength / 8) !== bytes.length) {
    refuse(
      "invalid-bit-string",
      `${bytes.length} bytes are not ${value.bitLength} bits`,
      "X.690 §8.6.2",
    );
  }
  if (plan.vetted) w.vet(plan, value, -1);
  const trim = w.forbid & NONCANONICAL && hasNamedBits(plan);
  const bitLength = trim ? significantBits(value) : value.bitLength;
  const length = Math.ceil(bitLength / 8);
  const unused = length * 8 - bitLength;
  w.raw(length < bytes.length ? bytes.subarray(0, length) : bytes);
  if (unused) w.bytes[w.pos + length - 1] &= 255 << unused;
  w.byte(unused);
  w.closeString(plan, length + 1);
};
