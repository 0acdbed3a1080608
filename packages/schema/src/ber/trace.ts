// Where each part of a value starts. Only a second, tracing decode records this, and only for
// those who need it: a rule that has something to report, and the printers.
import { Existing } from "../existing.js";
import type { Segment } from "./reader.js";

class Traced extends Existing {
  /** Each part's name or index, and then its offset. */
  readonly #parts: Segment[];

  constructor(container: object, parts: Segment[]) {
    super(container);
    this.#parts = parts;
  }

  static partsOf(value: unknown): Segment[] | undefined {
    return typeof value === "object" && value && #parts in value ? value.#parts : undefined;
  }
}

export function tracePart(container: object, segment: Segment, at: number): void {
  const parts = Traced.partsOf(container);
  if (parts) parts.push(segment, at);
  else new Traced(container, [segment, at]);
}

export function offsetOfPart(container: unknown, segment: Segment): number | undefined {
  const parts = Traced.partsOf(container) ?? [];
  const index = typeof segment === "number" ? segment * 2 : parts.indexOf(segment);
  return parts[index] === segment ? (parts[index + 1] as number) : undefined;
}
