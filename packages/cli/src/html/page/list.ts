import { element, onKey } from "./dom.js";
import { type RowSource, Scroller } from "./scroller.js";

/** Rows of which one is selected, by pointer or by the usual keys. */
export class List extends Scroller {
  constructor(view: HTMLElement, source: RowSource, choose: (index: number) => void) {
    super(view, {
      create: (index) => Object.assign(source.create(index), { id: `${view.id}-${index}` }),
      paint: (row, index) => {
        row.setAttribute("aria-selected", String(index === this.kept));
        source.paint?.(row, index);
      },
    });
    view.addEventListener("click", (event) => {
      const index = this.indexAt(event);
      if (index >= 0) choose(index);
    });
    onKey(view, (key) => {
      const { kept, count, rowsInSight } = this;
      const moves: Partial<Record<string, number>> = {
        ArrowDown: kept + 1,
        ArrowUp: kept - 1,
        PageDown: kept + rowsInSight,
        PageUp: kept - rowsInSight,
        Home: 0,
        End: count - 1,
        Enter: kept,
      };
      const index = moves[key];
      if (index !== undefined && count > 0) choose(Math.max(0, Math.min(index, count - 1)));
      return index !== undefined;
    });
  }

  /** Selects a row and brings it into sight. -1 selects none. */
  select(index: number): void {
    this.kept = index;
    if (index < 0) this.view.removeAttribute("aria-activedescendant");
    else {
      this.view.setAttribute("aria-activedescendant", `${this.view.id}-${index}`);
      this.reveal(index);
    }
    this.draw();
  }

  option(index: number, name: string, ...children: Node[]): HTMLElement {
    const place = { "aria-posinset": index + 1, "aria-setsize": this.count };
    return element("div", { role: "option", class: name, ...place }, ...children);
  }
}
