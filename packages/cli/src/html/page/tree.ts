import { HIDDEN } from "../../view/hidden.js";
import { digits, element, onKey, span } from "./dom.js";
import { List } from "./list.js";
import type { Field } from "./model.js";

/** The rest of a value is in the selection's own pane. */
const ROW_CHARACTERS = 500;

export interface TreeEvents {
  choose(field: Field): void;
  hover(field: Field | undefined): void;
}

export class Tree {
  readonly #list: List;
  #roots: readonly Field[] = [];
  #shown: Field[] = [];
  #hovered?: Field;

  constructor(view: HTMLElement, { choose, hover }: TreeEvents) {
    this.#list = new List(
      view,
      {
        create: (index) => this.#create(this.#shown[index]),
        paint: (row, index) => row.classList.toggle("hover", this.#shown[index] === this.#hovered),
      },
      (index) => choose(this.#shown[index]),
    );
    const fieldAt = (event: Event): Field | undefined => this.#shown[this.#list.indexAt(event)];
    const selected = (): Field | undefined => this.#shown[this.#list.kept];
    view.addEventListener("pointerover", (event) => hover(fieldAt(event)));
    view.addEventListener("pointerleave", () => hover(undefined));
    view.addEventListener("click", ({ target, detail: clicks }) => {
      const onRow = (target as Element).closest("[aria-expanded]");
      if (onRow && ((target as Element).matches(".twist") || clicks === 2))
        this.#toggle(selected()!);
    });
    onKey(view, (key) => {
      const field = selected();
      if (!field || !["ArrowLeft", "ArrowRight", " "].includes(key)) return false;
      const inwards = key === "ArrowRight";
      const next: Field | undefined = inwards ? field.children[0] : field.parent;
      if (field.children.length > 0 && (key === " " || field.open !== inwards)) this.#toggle(field);
      else if (next && key !== " ") choose(next);
      return true;
    });
  }

  show(roots: readonly Field[]): void {
    this.#roots = roots;
    this.#list.view.scrollTop = 0;
    this.#layOut();
    this.#list.select(-1);
  }

  /** Selects a field, and opens those around it. */
  select(field: Field): void {
    let opened = false;
    for (let up = field.parent; up; up = up.parent) {
      opened ||= !up.open;
      up.open = true;
    }
    if (opened) this.#layOut();
    this.#list.select(this.#shown.indexOf(field));
  }

  /** Lights a field's row, or that of the closed field that it is in. */
  hover(field: Field | undefined): void {
    this.#hovered = field;
    for (let up = field?.parent; up; up = up.parent) if (!up.open) this.#hovered = up;
    this.#list.draw();
  }

  #toggle(field: Field): void {
    field.open = !field.open;
    this.#layOut();
    this.select(field);
  }

  #layOut(): void {
    this.#shown = [];
    const add = (field: Field) => {
      this.#shown.push(field);
      if (field.open) field.children.forEach(add);
    };
    this.#roots.forEach(add);
    this.#list.reset(this.#shown.length);
  }

  #create(field: Field): HTMLElement {
    const { name, text, depth, children, open, own, below } = field;
    const row = element(
      "div",
      {
        role: "treeitem",
        "aria-level": depth + 1,
        "aria-posinset": field.position + 1,
        "aria-setsize": (field.parent?.children ?? this.#roots).length,
      },
      element("span", { class: "twist", "aria-hidden": "true" }),
      span(name.startsWith("[") ? "dim" : "name", name),
      span(text === HIDDEN ? "text dim" : "text", text.slice(0, ROW_CHARACTERS)),
    );
    row.style.setProperty("--depth", String(depth));
    if (children.length > 0) row.setAttribute("aria-expanded", String(open));
    if (!open) row.append(span("dim", `${digits(children.length)} inside`));
    const severity = open || own === "error" ? own : (below ?? own);
    if (severity) row.append(span(`badge ${severity}`, severity));
    return row;
  }
}
