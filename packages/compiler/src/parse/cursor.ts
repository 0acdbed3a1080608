import { fail, Reporter } from "../diagnostics.js";
import { MAX_NESTING } from "../limits.js";
import { hintFor } from "./hints.js";
import type { Token } from "./lexer.js";
import type { Block, Span } from "./syntax.js";

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the module";
  if (kind === "bad") return text;
  if (kind === "string" || kind === "bits" || kind === "hex") return "a string";
  return `"${text.slice(0, 80)}"`;
}

/** A position in a span of tokens. */
export class Cursor {
  readonly tokens: readonly Token[];
  index: number;
  readonly #to: number;
  #depth = 0;

  constructor(
    span: Span,
    readonly reporter: Reporter,
    /** Whether `[ ]` holds an encoding instruction unless it says `TAG:` (X.680 §31.3). */
    public instructions = false,
  ) {
    this.tokens = span.tokens;
    this.index = span.from;
    this.#to = span.to;
  }

  get done(): boolean {
    return this.index >= this.#to;
  }

  /** Past the end, the token that closes the span. */
  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.#to)];
  }

  next(): Token {
    if (this.done) this.expected("more");
    return this.tokens[this.index++];
  }

  /** Whether these words or symbols come next. */
  is(...texts: readonly string[]): boolean {
    return (
      this.index + texts.length <= this.#to &&
      texts.every((text, ahead) => this.tokens[this.index + ahead].text === text)
    );
  }

  accept(...texts: readonly string[]): boolean {
    const found = this.is(...texts);
    if (found) this.index += texts.length;
    return found;
  }

  acceptAny<Text extends string>(...texts: readonly Text[]): Text | undefined {
    return texts.find((text) => this.accept(text));
  }

  expect(...texts: readonly string[]): void {
    for (const text of texts) if (!this.accept(text)) this.expected(`"${text}"`);
  }

  take(kind: Token["kind"], what: string): Token {
    return this.peek().kind === kind ? this.next() : this.expected(what);
  }

  expected(what: string): never {
    const token = this.peek();
    const at = Math.min(this.index, this.#to);
    const hint = hintFor(what, (offset) => this.tokens[at + offset]);
    fail("syntax", token, `expected ${what}, found ${describe(token)}${hint ? ` (${hint})` : ""}`);
  }

  /** Steps over a pair of braces. */
  block(): Block {
    const at = this.peek();
    this.expect("{");
    if (at.close === undefined) fail("syntax", at, 'this "{" is not closed');
    const from = this.index;
    this.index = at.close + 1;
    return { kind: "block", at, tokens: this.tokens, from, to: at.close };
  }

  /** `{ item, item }`. Items that are `numbered`, as `name(1)`, are plain even without a comma. */
  braced<T>(item: () => T, numbered = false): T[] {
    this.expect("{");
    const items: T[] = [];
    while (!this.accept("}")) {
      items.push(item());
      if (this.is(",", "}"))
        this.reporter.allow("stray-comma", this.next(), "a comma ends the list");
      else if (
        numbered &&
        this.peek().first &&
        this.peek().kind === "lower" &&
        this.peek(1).text === "("
      ) {
        this.reporter.allow("missing-comma", this.peek(), "no comma stands before this name");
      } else if (!this.is("}") && !this.accept(",")) this.expected('"," or "}"');
    }
    return items;
  }

  /** `item, item` */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  nested<T>(parse: () => T): T {
    if (this.#depth >= MAX_NESTING) {
      fail("limit", this.peek(), `nested more than ${MAX_NESTING} levels deep`);
    }
    this.#depth++;
    try {
      return parse();
    } finally {
      this.#depth--;
    }
  }

  /** Parses a span for its errors alone. The resolver parses it again, and gives the warnings. */
  check(span: Span, parse: (cursor: Cursor) => void): void {
    this.within(span, parse, new Reporter());
  }

  /** Parses the whole of a span. */
  within<T>(span: Span, parse: (cursor: Cursor) => T, reporter = this.reporter): T {
    const cursor = new Cursor(span, reporter, this.instructions);
    cursor.#depth = this.#depth;
    const result = cursor.nested(() => parse(cursor));
    if (!cursor.done) cursor.expected(`"${span.tokens[span.to].text}"`);
    return result;
  }
}
