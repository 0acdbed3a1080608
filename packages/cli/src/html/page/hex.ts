import { element, onKey, span } from "./dom.js";
import { type Field, Flag, type Part } from "./model.js";
import { Scroller } from "./scroller.js";

const COLUMNS = 16;

export type Extent = Pick<Field, "offset" | "length" | "headerLength">;

export interface HexEvents {
  choose(field: Field, offset: number): void;
  hover(field: Field | undefined): void;
}

const rowOf = (offset: number) => Math.floor(offset / COLUMNS);

const isIn = (at: number, extent: Extent | undefined) =>
  extent !== undefined && at >= extent.offset && at < extent.offset + extent.length;

export class Hex {
  readonly #scroller: Scroller;
  #part?: Part;
  #selected?: Extent;
  #hovered?: Extent;
  #cursor = 0;

  constructor(view: HTMLElement, { choose, hover }: HexEvents) {
    this.#scroller = new Scroller(view, {
      create: (index) => this.#create(index),
      paint: (row) => row.querySelectorAll<HTMLElement>("[data-at]").forEach(this.#paint),
    });
    const offsetAt = ({ target }: Event) => Number((target as HTMLElement).dataset.at ?? -1);
    const go = (offset: number) => choose(this.#part!.fieldAt(offset), offset);
    view.addEventListener("click", (event) => {
      if (offsetAt(event) >= 0) go(offsetAt(event));
    });
    view.addEventListener("pointerover", (event) =>
      hover(offsetAt(event) < 0 ? undefined : this.#part?.fieldAt(offsetAt(event))),
    );
    view.addEventListener("pointerleave", () => hover(undefined));
    onKey(view, (key) => {
      const size = this.#part?.bytes.length ?? 0;
      const page = this.#scroller.rowsInSight * COLUMNS;
      const steps: Partial<Record<string, number>> = {
        ArrowRight: 1,
        ArrowLeft: -1,
        ArrowDown: COLUMNS,
        ArrowUp: -COLUMNS,
        PageDown: page,
        PageUp: -page,
        End: size,
        Home: -size,
      };
      const step = steps[key];
      if (step && size > 0) go(Math.max(0, Math.min(this.#cursor + step, size - 1)));
      return step !== undefined;
    });
  }

  /** Lights an extent. It is brought into sight, or only `cursor` is if that is given. */
  select(part: Part, extent: Extent, cursor?: number): void {
    const scroller = this.#scroller;
    const { view } = scroller;
    if (part !== this.#part) {
      this.#part = part;
      this.#hovered = undefined;
      this.#cursor = view.scrollTop = 0;
      scroller.reset(Math.ceil(part.bytes.length / COLUMNS));
      view.setAttribute("aria-rowcount", String(scroller.count));
    }
    this.#selected = extent;
    if (cursor !== undefined || extent.length > 0) {
      this.#cursor = Math.min(cursor ?? extent.offset, part.bytes.length - 1);
      scroller.reveal(rowOf(this.#cursor), rowOf(cursor ?? extent.offset + extent.length - 1));
    }
    scroller.kept = scroller.count > 0 ? rowOf(this.#cursor) : -1;
    view.setAttribute("aria-activedescendant", `byte-${this.#cursor}`);
    scroller.draw();
  }

  hover(field: Field | undefined): void {
    this.#hovered = field?.part === this.#part ? field : undefined;
    this.#scroller.draw();
  }

  #create(index: number): HTMLElement {
    const { bytes, flags } = this.#part!;
    const start = index * COLUMNS;
    const cells = element("span", { class: "cells", role: "presentation" });
    const letters = element("span", { class: "letters", "aria-hidden": "true" });
    for (let at = start; at < Math.min(start + COLUMNS, bytes.length); at++) {
      const byte = bytes[at];
      const hidden = flags[at] & Flag.hidden;
      const digits = hidden ? "••" : byte.toString(16).padStart(2, "0");
      const letter = byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
      const cell = element("span", { id: `byte-${at}`, role: "gridcell", "data-at": at }, digits);
      if (hidden) cell.setAttribute("aria-label", "hidden");
      cells.append(cell);
      letters.append(element("span", { "data-at": at }, hidden ? "•" : letter));
    }
    // In decimal, as findings give offsets.
    const offset = span("offset", String(start).padStart(String(bytes.length).length));
    offset.setAttribute("role", "rowheader");
    return element("div", { role: "row", "aria-rowindex": index + 1 }, offset, cells, letters);
  }

  readonly #paint = (cell: HTMLElement): void => {
    const at = Number(cell.dataset.at);
    const flags = this.#part!.flags[at];
    const extent = this.#selected!;
    const selected = isIn(at, extent);
    const names = [
      selected && "selected",
      selected && at < extent.offset + extent.headerLength && "header",
      isIn(at, this.#hovered) && "hover",
      at === this.#cursor && "cursor",
      flags & Flag.hidden && "dim",
      flags & Flag.error ? "error" : flags & Flag.warning && "warning",
      flags & Flag.findingStart && "start",
    ];
    cell.className = names.filter(Boolean).join(" ");
    if (cell.id) cell.setAttribute("aria-selected", String(selected));
  };
}
