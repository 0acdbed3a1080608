import type { Plan, Read } from "../plan.js";
import { BIT_STRING_KEY, describeKey, segmentKey } from "../tags.js";
import type { Bytes } from "../values.js";
import { CER, CONSTRUCTED_STRING, PADDED_LENGTH, SEGMENT } from "./context.js";
import { Bits } from "./header.js";
import type { Reader } from "./reader.js";

const specOf = (key: number) => (key === BIT_STRING_KEY ? "X.690 §8.6.4" : "X.690 §8.7.3");

/** Adds the start and end of each primitive segment to `spans`. False if segments nest. */
function gather(r: Reader, limit: number, plan: Plan, key: number, spans: number[]): boolean {
  const end = r.enter(limit, plan);
  const { next } = r;
  let flat = true;
  while (r.pos < end && !r.failed) {
    if (r.key(end) !== key) {
      r.fail("unexpected-tag", r.pos, `a segment must be ${describeKey(key)}`, specOf(key));
    } else if (r.bytes[r.pos] & Bits.Constructed) {
      gather(r, end, plan, key, spans);
      flat = false;
    } else spans.push(r.primitive(end, plan), r.pos);
  }
  r.leave(next);
  return flat;
}

/** Whether the segments are two or more, all full but the last, which is not empty (X.690 §9.2). */
function suitCer(spans: number[], lead: number): boolean {
  const last = spans.length - 2;
  for (let i = 0; i < last; i += 2) if (spans[i + 1] - spans[i] !== SEGMENT) return false;
  return last > 0 && spans[last + 1] - spans[last] > lead;
}

/** The header of a joined element: its tag, 84, and its length in four octets. */
const HEADER = 6;

/**
 * The segments as one primitive element. `lead` is 1 for a BIT STRING, whose segments each start
 * with a count of unused bits; if one of these is impossible, there is no element.
 */
function join(r: Reader, key: number, spans: number[], lead: number): Bytes | undefined {
  let size = HEADER + lead;
  for (let i = 0; i < spans.length; i += 2) {
    const bits = (spans[i + 1] - spans[i] - lead) * 8;
    const mayHaveUnused = bits > 0 && i + 2 === spans.length;
    if (lead && (bits < 0 || (r.bytes[spans[i]] !== 0 && !mayHaveUnused))) return;
    size += bits / 8;
  }
  const joined = new Uint8Array(size);
  joined.set([key, Bits.LongLength + 4]);
  new DataView(joined.buffer).setUint32(2, size - HEADER);
  for (let i = 0, to = HEADER + lead; i < spans.length; i += 2) {
    if (lead) joined[HEADER] = r.bytes[spans[i]];
    joined.set(r.view(spans[i] + lead, spans[i + 1]), to);
    to += spans[i + 1] - spans[i] - lead;
  }
  return joined;
}

/**
 * What a reader does when `Reader.primitive` gave it no contents. For a constructed string, it joins
 * the segments into one primitive element, a copy, and has `read` read that in the string's place.
 */
export function readSegments(r: Reader, limit: number, plan: Plan, read: Read): unknown {
  if (r.failed) return;
  const { bytes, pos: at, forbid } = r;
  const key = segmentKey(plan.type.shape);
  if (forbid & CONSTRUCTED_STRING) {
    r.flag(plan, "constructed-string", at, "the string is constructed", r.clause("10.2"));
  }
  const spans: number[] = [];
  const flat = gather(r, limit, plan, key, spans);
  if (r.failed) return;
  const { pos: next, count } = r;
  const lead = key === BIT_STRING_KEY ? 1 : 0;
  const joined = join(r, key, spans, lead);
  if (!joined) return r.fail("invalid-bit-string", at, "bad count of unused bits", specOf(key));
  if (forbid & CER && !(flat && suitCer(spans, lead))) r.badSegments(plan, at);
  const anyLength = forbid & ~(CER | PADDED_LENGTH);
  Object.assign(r, { bytes: joined, buffer: undefined, pos: 0, forbid: anyLength });
  const value = read(r, joined.length, plan);
  Object.assign(r, { bytes, buffer: undefined, pos: next, forbid });
  for (let i = count; i < r.count; i++) r.findings![i].offset = at;
  return value;
}
