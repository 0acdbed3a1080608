// The right side of the page: one message, whose panes follow each other's selection.
import type { Detail, Entry, Verdict } from "../data.js";
import { byId, byteCount, digits, element, span } from "./dom.js";
import { type Extent, Hex } from "./hex.js";
import { List } from "./list.js";
import { type Field, type Finding, modelOf, pathOf } from "./model.js";
import { Tree } from "./tree.js";

const FINDINGS_IN_SIGHT = 3.5;
/** Laying out more text than this would stall the page. */
const VALUE_CHARACTERS = 100_000;

export const VERDICTS: Readonly<Record<Verdict, string>> = {
  valid: "valid",
  warning: "valid, with warnings",
  invalid: "invalid",
  notice: "notice",
};

export class MessageView {
  readonly #tree: Tree;
  readonly #hex: Hex;
  readonly #list: List;
  #findings: readonly Finding[] = [];

  constructor() {
    const events = {
      choose: (field: Field, cursor?: number) => this.#selectField(field, cursor),
      hover: (field: Field | undefined) => {
        this.#tree.hover(field);
        this.#hex.hover(field);
      },
    };
    this.#tree = new Tree(byId("tree"), events);
    this.#hex = new Hex(byId("hex"), events);
    this.#list = new List(byId("findings"), { create: (index) => this.#create(index) }, (index) =>
      this.#selectFinding(index),
    );
  }

  /** Shows a sentence in place of a message. */
  clear(text: string): void {
    byId("message").className = "empty";
    byId("name").textContent = text;
    for (const id of ["verdict", "place", "notes"]) byId(id).replaceChildren();
    this.#findings = [];
  }

  /** Starts at the first finding, or at the last for someone who is going backwards. */
  show({ name, verdict, place }: Entry, detail: Detail, backwards: boolean): void {
    this.clear(name);
    byId("verdict").append(span(`badge ${verdict}`, VERDICTS[verdict]));
    byId("place").append(place);
    for (const note of detail.notes) byId("notes").append(element("li", {}, note));
    const { parts, findings } = modelOf(detail);
    if (parts.length === 0) return;

    byId("message").className = "";
    byId("problems").hidden = findings.length === 0;
    byId("finding-count").textContent = digits(findings.length);
    this.#findings = findings;
    const { view } = this.#list;
    view.style.setProperty("--rows", String(Math.min(findings.length, FINDINGS_IN_SIGHT)));
    this.#list.reset(findings.length);
    this.#tree.show(parts.map(({ root }) => root));
    if (findings.length > 0) this.#selectFinding(backwards ? findings.length - 1 : 0);
    else this.#selectField(parts[0].root);
  }

  /** Goes to the next or the previous finding, and tells whether there is one. */
  stepFinding(step: 1 | -1): boolean {
    const index = this.#list.kept + step;
    if (this.#findings[index]) this.#selectFinding(index);
    return index in this.#findings;
  }

  #selectFinding(index: number): void {
    const { field, range: [offset, length] = [0, 0], code, message, where } = this.#findings[index];
    const whole = offset === field.offset && length === field.length;
    this.#select(field, whole ? field : { offset, length, headerLength: 0 });
    this.#describe(where, `${code}: ${message}`);
    this.#list.select(index);
  }

  #selectField(field: Field, cursor?: number): void {
    const { type, offset, length, headerLength, text } = field;
    // Lighting every byte would say nothing.
    this.#select(field, field.parent ? field : { ...field, length: headerLength }, cursor);
    const facts = [pathOf(field), field.parent || type !== field.name ? type : ""];
    if (length > 0) facts.push(`offset ${offset}`, byteCount(length));
    if (cursor !== undefined) facts.push(`at byte ${cursor}`);
    this.#describe(facts.filter(Boolean).join("  ·  "), text);
    this.#list.select(this.#findings.findIndex((finding) => finding.field === field));
  }

  #select(field: Field, extent: Extent, cursor?: number): void {
    const { root, bytes } = field.part;
    this.#tree.select(field);
    this.#hex.select(field.part, extent, cursor);
    const size = byteCount(bytes.length);
    byId("part").textContent = root.position > 0 ? `${size} ${root.name}` : size;
  }

  #describe(where: string, text: string): void {
    byId("where").textContent = where;
    byId("value").textContent =
      text.length > VALUE_CHARACTERS ? `${text.slice(0, VALUE_CHARACTERS)}…` : text;
  }

  #create(index: number): HTMLElement {
    const { severity, code, message, where } = this.#findings[index];
    return this.#list.option(
      index,
      severity,
      span(`badge ${severity}`, severity),
      element("span", { class: "text" }, element("code", {}, code), ` ${message}`),
      span("where dim", where),
    );
  }
}
