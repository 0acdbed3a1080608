// Where each part of a value starts. Only a second, tracing decode records this, and only for
// those who need it: a rule that has something to report, and the printers.
import type { Segment } from "./reader.js";

const PARTS = Symbol();

type Traced = { [PARTS]?: Record<Segment, number> };

export function tracePart(container: object, segment: Segment, at: number): void {
  if (!(PARTS in container))
    Object.defineProperty(container, PARTS, { value: Object.create(null) });
  (container as Traced)[PARTS]![segment] = at;
}

export function offsetOfPart(container: unknown, segment: Segment): number | undefined {
  return (container as Traced | null | undefined)?.[PARTS]?.[segment];
}
