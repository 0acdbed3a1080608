// The lexical items of X.680 §12.
import type { Place, SourceFile } from "../diagnostics.js";
import { MAX_DIGITS } from "../limits.js";

export interface Token extends Place {
  /** `upper` and `lower` are words, by their first letter. `bad` has the complaint as its text. */
  readonly kind:
    | "upper"
    | "lower"
    | "field"
    | "number"
    | "real"
    | "string"
    | "bits"
    | "hex"
    | "symbol"
    | "bad"
    | "end";
  /** Strings keep their opening quote, so that none is mistaken for a keyword. */
  readonly text: string;
  readonly end: number;
  /** Whether it is the first on its line. */
  readonly first: boolean;
  /** Whether a comment that was closed by `--` stands before it on its line. */
  readonly afterComment: boolean;
  module?: string;
  /** For `{`, the index of its `}`. */
  close?: number;
}

// X.680 §12.1.6 counts the non-breaking hyphen as a hyphen; word processors supply the others.
const HYPHENS = /[\u2010-\u2012\u2212]|\u2013(?=\w)/g;
// eslint-disable-next-line no-control-regex -- NUL and Ctrl-Z pad the ends of old files
const SPACE = /[\s\0\x1a\u200b-\u200f\u2060]+/y;
// A rule of an odd number of hyphens would leave one over.
const LINE_COMMENT = /--.*?(?:--(?:-(?![-\d]))?|$)/my;
const RULES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["upper", /[A-Z]\w*(?:-\w+){0,64}/y],
  ["lower", /[a-z]\w*(?:-\w+){0,64}/y],
  ["symbol", /::=|\.{1,3}|[{}()[\],;:|^<>@!*=/#\u2026-]/y],
  ["real", /\d+(?:\.(?!\.)\d*(?:[eE]-?\d+)?|[eE]-?\d+)/y],
  ["number", /\d+/y],
  ["field", /&[A-Za-z]\w*(?:-\w+){0,64}/y],
  ["bits", /['\u2018\u2019][01\s]*['\u2019][Bb]/y],
  ["hex", /['\u2018\u2019][\dA-Fa-f\s]*['\u2019][Hh]/y],
];

export class Lexer {
  /** The file's text with plain hyphens, and any repairs. Strings are cut from the original. */
  text: string;
  position = 0;
  /** The last `"` and `”`: searching for one that is not there must not be repeated. */
  readonly #lastQuote: Readonly<Record<string, number>>;

  constructor(readonly file: SourceFile) {
    this.text = file.text.replace(HYPHENS, "-");
    this.#lastQuote = { '"': this.text.lastIndexOf('"'), "”": this.text.lastIndexOf("”") };
  }

  next(): Token {
    let first = this.position === 0;
    let afterComment = false;
    for (;;) {
      const start = this.position;
      const space = this.#match(SPACE);
      if (space?.includes("\n")) [first, afterComment] = [true, false];
      if (space) continue;
      if (this.#match(LINE_COMMENT)) {
        afterComment = true;
        continue;
      }
      const opens = this.text.startsWith("/*", start);
      if (opens && this.#blockComment()) continue;
      const [kind, text] = opens ? (["bad", "a comment without its */"] as const) : this.#item();
      return { kind, text, file: this.file, start, end: this.position, first, afterComment };
    }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.text)?.[0];
    if (text) this.position += text.length;
    return text;
  }

  #blockComment(): boolean {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = this.position;
    let depth = 0;
    for (let mark; (mark = marks.exec(this.text));) {
      depth += mark[0] === "/*" ? 1 : -1;
      this.position = marks.lastIndex;
      if (depth === 0) return true;
    }
    this.position = this.text.length;
    return false;
  }

  #item(): readonly [Token["kind"], string] {
    const point = this.text.codePointAt(this.position);
    if (point === undefined) return ["end", ""];
    const character = String.fromCodePoint(point);
    if (character === '"' || character === "“") return this.#string(character === "“" ? "”" : '"');
    for (const [kind, pattern] of RULES) {
      const text = this.#match(pattern);
      if (text === undefined) continue;
      if (kind === "bits" || kind === "hex")
        return [kind, `'${text.slice(1, -2).replace(/\s/g, "")}`];
      if (kind === "number" && text.length > MAX_DIGITS) {
        return ["bad", `a number of more than ${MAX_DIGITS} digits`];
      }
      return [kind, text === "\u2026" ? "..." : text];
    }
    this.position += character.length;
    const code = point.toString(16).toUpperCase().padStart(4, "0");
    return ["bad", `the character ${character} (U+${code})`];
  }

  #string(quote: string): readonly [Token["kind"], string] {
    const start = ++this.position;
    while (this.position <= this.#lastQuote[quote]) {
      this.position = this.text.indexOf(quote, this.position) + 1;
      if (this.text[this.position] !== quote) {
        const body = this.file.text.slice(start, this.position - 1);
        return ["string", `"${body.replaceAll(quote + quote, quote)}`];
      }
      this.position++;
    }
    return ["bad", "a string without its closing quote"];
  }
}

/** Pairs the braces. None spans a `::=`, so that a missing one spoils one assignment only. */
export function pairBraces(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === "{") open.push(token);
    else if (token.text === "::=") open.length = 0;
    else if (token.text === "}" && open.length > 0) open.pop()!.close = index;
  }
}
