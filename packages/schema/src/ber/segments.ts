import type { Plan } from "../plan.js";
import { describeKey } from "../tags.js";
import { CER, CONSTRUCTED_STRING, PADDED_LENGTH, SEGMENT } from "./context.js";
import { CONSTRUCTED } from "./header.js";
import { type Reader, segmentKey } from "./reader.js";

/** Adds the start and end of each primitive segment to `spans`. False if segments nest. */
function gather(r: Reader, limit: number, plan: Plan, key: number, spans: number[]): boolean {
  const end = r.enter(limit, plan);
  const { next } = r;
  let flat = true;
  while (r.pos < end && !r.failed) {
    if (r.key(end) !== key) {
      r.fail("unexpected-tag", r.pos, `a segment must be ${describeKey(key)}`, "X.690 §8.7.3");
    } else if (r.bytes[r.pos] & CONSTRUCTED) {
      gather(r, end, plan, key, spans);
      flat = false;
    } else spans.push(r.primitive(end, plan), r.pos);
  }
  r.leave(next);
  return flat;
}

/**
 * What a reader does when `Reader.primitive` gave it no contents. For a constructed string, it joins
 * the segments into one primitive element, a copy, and has `read` read that in the string's place.
 */
export function readSegments(r: Reader, limit: number, plan: Plan, read: Plan["read"]): unknown {
  const { bytes, pos: at, forbid } = r;
  const key = segmentKey(plan);
  if (r.failed || !key) return r.wrongForm(at, "primitive");
  if (forbid & CONSTRUCTED_STRING) {
    r.flag(plan, "constructed-string", at, "the string is constructed", r.clause("10.2"));
  }
  const spans: number[] = [];
  let regular = gather(r, limit, plan, key, spans) && spans.length > 2;
  if (r.failed) return;
  const { pos: next, count } = r;
  const lead = key === 3 ? 1 : 0;
  const joined = new Uint8Array(next - at + 7);
  let size = 6 + lead;
  for (let i = 0; i < spans.length; i += 2) {
    const start = spans[i];
    const length = spans[i + 1] - start;
    regular &&= i + 2 < spans.length ? length === SEGMENT : length > lead;
    if (lead) {
      if (length === 0 || joined[6] !== 0 || (length === 1 && bytes[start] !== 0)) {
        return r.fail("invalid-bit-string", at, "bad count of unused bits", "X.690 §8.6.4");
      }
      joined[6] = bytes[start];
    }
    joined.set(r.view(start + lead, start + length), size);
    size += length - lead;
  }
  if (forbid & CER && !regular) r.badSegments(plan, at);
  joined.set([key, 0x84]);
  new DataView(joined.buffer).setUint32(2, size - 6);
  Object.assign(r, {
    bytes: joined,
    buffer: undefined,
    pos: 0,
    forbid: forbid & ~(CER | PADDED_LENGTH),
  });
  const value = read(r, size, plan);
  Object.assign(r, { bytes, buffer: undefined, pos: next, forbid });
  for (let i = count; i < r.count; i++) r.findings![i].offset = at;
  return value;
}
