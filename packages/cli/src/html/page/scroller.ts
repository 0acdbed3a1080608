import { element } from "./dom.js";

/** Browsers refuse taller elements. Beyond this, a pixel of scrolling moves the rows by more. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 4;

export interface RowSource {
  create(index: number): HTMLElement;
  /** Sets what depends on the selection. */
  paint?(row: HTMLElement, index: number): void;
}

/** Any number of rows of one height, of which only those in sight are in the document. */
export class Scroller {
  count = 0;
  /** A row that stays in the document when out of sight, because it holds the keyboard's place. */
  kept = -1;
  readonly #canvas = element("div", { class: "canvas", role: "presentation" });
  readonly #rows = new Map<number, HTMLElement>();
  readonly #rowHeight: number;

  constructor(
    readonly view: HTMLElement,
    readonly source: RowSource,
  ) {
    this.#rowHeight = parseFloat(getComputedStyle(view).getPropertyValue("--row"));
    view.append(this.#canvas);
    view.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(view);
  }

  get rowsInSight(): number {
    return Math.max(1, Math.floor(this.view.clientHeight / this.#rowHeight));
  }

  get #scale(): number {
    const height = this.count * this.#rowHeight;
    const { clientHeight } = this.view;
    return height > MAX_HEIGHT ? (height - clientHeight) / (MAX_HEIGHT - clientHeight) : 1;
  }

  /** Forgets the rows, so that the next `draw` makes them anew. */
  reset(count: number): void {
    this.count = count;
    this.kept = -1;
    this.#rows.clear();
    this.#canvas.replaceChildren();
    this.#canvas.style.height = `${Math.min(count * this.#rowHeight, MAX_HEIGHT)}px`;
  }

  /** Shows the rows from `first` to `last`, or else the first. A jump leaves some room above. */
  reveal(first: number, last = first): void {
    const { scrollTop, clientHeight } = this.view;
    const most = (first * this.#rowHeight) / this.#scale;
    const least = Math.min(most, ((last + 1) * this.#rowHeight - clientHeight) / this.#scale);
    const near = Math.min(Math.floor(most), Math.max(scrollTop, Math.ceil(least)));
    const isJump = Math.abs(near - scrollTop) * this.#scale > 2 * this.#rowHeight;
    this.view.scrollTop = isJump ? most - (most - least) / 3 : near;
  }

  /** The row that an event happened in, or -1. */
  indexAt({ target }: Event): number {
    for (const [index, row] of this.#rows) if (row.contains(target as Node)) return index;
    return -1;
  }

  draw(): void {
    const { scrollTop } = this.view;
    const top = scrollTop * this.#scale;
    const first = Math.floor(top / this.#rowHeight);
    const end = Math.min(this.count, first + this.rowsInSight + SPARE_ROWS);
    const wanted = new Set(this.kept < 0 ? [] : [this.kept]);
    for (let index = Math.max(0, first - SPARE_ROWS); index < end; index++) wanted.add(index);
    for (const [index, row] of this.#rows) {
      if (wanted.has(index)) continue;
      row.remove();
      this.#rows.delete(index);
    }
    let next: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      const row: HTMLElement =
        this.#rows.get(index) ?? this.#canvas.insertBefore(this.source.create(index), next);
      this.#rows.set(index, row);
      row.style.top = `${scrollTop + index * this.#rowHeight - top}px`;
      this.source.paint?.(row, index);
      next = row;
    }
  }
}
