// A message's rows as a tree, and the way from a byte to its field.
import type { Detail, Mark, Range } from "../data.js";
import { countWhile } from "./search.js";
import { fromBase64 } from "./store.js";

/** A list longer than this starts closed, so that what follows it can be seen. */
const LONG_LIST = 200;
/** A finding on a longer structure marks only its header, or it would drown those inside. */
const LONG_STRUCTURE = 64;

export type Severity = Mark["severity"];

export interface Field {
  readonly name: string;
  readonly text: string;
  readonly type: string;
  readonly depth: number;
  readonly offset: number;
  readonly length: number;
  readonly headerLength: number;
  readonly part: Part;
  readonly parent: Field | undefined;
  /** Among its parent's children, from 0. */
  readonly position: number;
  readonly children: Field[];
  open: boolean;
  /** The worst finding on the field itself, and on what is below it. */
  own?: Severity;
  below?: Severity;
}

/** The bits of `Part.flags`. */
export const Flag = { hidden: 1, warning: 2, error: 4, findingStart: 8 } as const;

const worse = (a: Severity | undefined, b: Severity) => (a === "error" ? a : b);

export class Part {
  readonly root: Field;
  readonly bytes: Uint8Array;
  readonly flags: Uint8Array;
  /** The fields that have bytes, by offset, and a field before those in it. */
  readonly #placed: Field[] = [];

  constructor({ rows, bytes, hidden }: Detail["parts"][number], position: number) {
    this.bytes = fromBase64(bytes);
    this.flags = new Uint8Array(this.bytes.length);
    this.flag(hidden, Flag.hidden);
    const path: Field[] = [];
    let offset = 0;
    for (const [depth, name, text, type, step, length, headerLength] of rows) {
      const parent: Field | undefined = depth > 0 ? path[depth - 1] : undefined;
      offset += step;
      const field: Field = {
        name,
        text,
        type,
        depth,
        offset,
        length,
        headerLength,
        part: this,
        parent,
        position: parent?.children.length ?? position,
        children: [],
        open: true,
      };
      if (parent && parent.children.push(field) > LONG_LIST) parent.open = false;
      if (length > 0) this.#placed.push(field);
      path[depth] = field;
    }
    this.root = path[0];
    this.#placed.sort((a, b) => a.offset - b.offset);
  }

  /** Sets a flag on each byte of the ranges, once however many overlap. */
  flag(ranges: readonly Range[], flag: number): void {
    let at = 0;
    for (const [offset, length] of [...ranges].sort(([a], [b]) => a - b)) {
      for (at = Math.max(at, offset); at < offset + length; at++) this.flags[at] |= flag;
    }
  }

  /** The innermost field that has the whole range. */
  fieldAt(offset: number, length = 1): Field {
    const placed = this.#placed;
    const before = countWhile(placed.length, (index) => placed[index].offset <= offset);
    let field: Field | undefined = placed[before - 1];
    while (field && field.offset + field.length < offset + length) field = field.parent;
    return field ?? this.root;
  }
}

export interface Finding extends Mark {
  readonly field: Field;
}

export interface Model {
  readonly parts: readonly Part[];
  readonly findings: readonly Finding[];
}

export function modelOf(detail: Detail): Model {
  const parts = detail.parts.map((part, position) => new Part(part, position));
  const findings = detail.marks.map((mark) => {
    const { range, severity } = mark;
    const part = parts[mark.part];
    const field = range ? part.fieldAt(...range) : part.root;
    if (range) part.flags[range[0]] |= Flag.findingStart;
    field.own = worse(field.own, severity);
    for (let up = field.parent; up; up = up.parent) up.below = worse(up.below, severity);
    return { ...mark, field };
  });
  for (const severity of ["warning", "error"] as const) {
    const ranges = parts.map((): Range[] => []);
    for (const finding of findings) {
      const { part, range, field } = finding;
      if (!range || finding.severity !== severity) continue;
      const long =
        range[0] === field.offset && range[1] > LONG_STRUCTURE && field.children.length > 0;
      ranges[part].push(long ? [field.offset, field.headerLength || 1] : range);
    }
    parts.forEach((part, index) => part.flag(ranges[index], Flag[severity]));
  }
  return { parts, findings };
}

export function pathOf({ parent, name }: Field): string {
  return parent ? `${pathOf(parent)}${name.startsWith("[") ? "" : "."}${name}` : name;
}
