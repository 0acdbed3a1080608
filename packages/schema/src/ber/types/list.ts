// SEQUENCE OF and SET OF (X.690 §8.10, §8.12, §11.6).
import { compareSpans } from "../../bytes.js";
import type { Read, Write } from "../../plan.js";
import { NONCANONICAL } from "../context.js";
import { tracePart } from "../trace.js";
import { blame, type Writer, wrongValue } from "../writer.js";

export const readList: Read = (r, limit, plan) => {
  const at = r.pos;
  const end = r.enter(limit, plan);
  if (end < 0) return;
  const { next, bytes } = r;
  const element = plan.element!;
  let ordered = (r.forbid & NONCANONICAL) !== 0 && plan.kind === "setOf";
  let list: unknown[] | undefined;
  let previous = r.pos;
  let seen = r.count;
  while (r.pos < end) {
    const start = r.pos;
    const value = r.expect(element, end) ? element.read(r, end, element) : undefined;
    if (r.count !== seen && r.blame(seen, list?.length ?? 0, plan)) return;
    // Most lists have one element, and an array that starts empty reserves room for many.
    if (list === undefined) list = [value];
    else {
      list.push(value);
      if (ordered && compareSpans(bytes, previous, start, start, r.pos) > 0) {
        r.flag(plan, "set-order", at, "the elements are not sorted", "X.690 §11.6");
        if (r.failed) return;
        ordered = false;
      }
    }
    if (r.trace) tracePart(list, list.length - 1, start);
    previous = start;
    seen = r.count;
  }
  r.leave(next);
  list ??= [];
  if (!(list.length >= plan.min && list.length <= plan.max)) r.vet(plan, list, at);
  return list;
};

/** An element that has been written: from and to are sizes of the writer, so `to` is its start. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly rank: number;
}

/** Puts the elements written since `mark` in order: by rank, and then by encoding. */
export function sortPieces(w: Writer, mark: number, pieces: Piece[]): void {
  const taken = w.takeBack(mark);
  const top = mark + taken.length;
  pieces.sort(
    (b, a) =>
      a.rank - b.rank || compareSpans(taken, top - a.to, top - a.from, top - b.to, top - b.from),
  );
  for (const { from, to } of pieces) w.raw(taken.subarray(top - to, top - from));
}

export const writeList: Write = (w, list, plan) => {
  if (!Array.isArray(list)) wrongValue(plan, "an array", list);
  const element = plan.element!;
  const sorted = list.length > 1 && w.forbid & NONCANONICAL && plan.kind === "setOf";
  const pieces: Piece[] | undefined = sorted ? [] : undefined;
  const mark = w.open();
  let index = list.length;
  try {
    while (index-- > 0) {
      const from = w.size;
      element.write(w, list[index], element);
      pieces?.push({ from, to: w.size, rank: 0 });
    }
  } catch (error) {
    throw blame(error, index, plan);
  }
  if (pieces) sortPieces(w, mark, pieces);
  w.close(plan.key, mark);
  if (!(list.length >= plan.min && list.length <= plan.max)) w.vet(plan, list, -1);
};
