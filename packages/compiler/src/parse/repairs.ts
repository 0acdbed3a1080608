// Damage that typesetting does to modules. A repair is tried only where the text does not parse as
// it stands, and keeps every offset.
import type { Allowance } from "../allowances.js";
import type { Token } from "./lexer.js";

export interface Repair {
  readonly allowance: Allowance;
  readonly detail: string;
  readonly start: number;
  /** Written over as many characters. */
  readonly text: string;
}

const blank = (text: string) => text.replace(/[^\n]/g, " ");
const REACH = 400;

/** The line that holds an offset, and the nearest one before it that is not empty. */
function linesAt(text: string, offset: number): { start: number; line: string; previous: string } {
  const before = text.slice(Math.max(0, offset - REACH), offset).split("\n");
  const head = before.pop()!;
  const line = head + text.slice(offset, offset + REACH).split("\n", 1)[0];
  return {
    start: offset - head.length,
    line,
    previous: before.findLast((other) => other.trim()) ?? "",
  };
}

/** The rest of a comment, on a line of its own without `--`. */
function wrappedComment(text: string, token: Token): Repair | undefined {
  const { start, line, previous } = linesAt(text, token.start);
  const parts = previous.split("--");
  if (parts.length % 2 === 1) return undefined;
  const column = previous.length - parts.at(-1)!.length;
  const aligned = line.search(/\S/) >= column && /^ *[a-z][a-z ,.]*$/.test(line) && line;
  const closed = /^[A-Za-z ,.]+--(?=[})]+ *$)/.exec(line)?.[0];
  const braced =
    /\{[^}]*$/.test(parts.at(-1)!) &&
    /^[^{}=]*\} *(?=\n\s*DEFINITIONS)/.exec(text.slice(start, start + REACH))?.[0];
  const rest = aligned || closed || braced;
  if (!rest) return undefined;
  return {
    allowance: "wrapped-comment",
    detail: 'a comment runs on without "--"',
    start,
    text: blank(rest),
  };
}

/** A `}` at the end of a comment that has no `{`. */
function braceInComment(text: string, before: Token, after: Token): Repair | undefined {
  const start = Math.max(before.end, after.start - REACH);
  const match = /--[^{}\n]*\} *$/m.exec(text.slice(start, after.start));
  if (!match) return undefined;
  const comment = match[0].trimEnd();
  const detail = 'a comment has taken in a "}"';
  return {
    allowance: "brace-in-comment",
    detail,
    start: start + match.index,
    text: `${blank(comment.slice(1))}}`,
  };
}

function strayCharacter(text: string, { start }: Token): Repair | undefined {
  const doubled = /^''([\dA-F]+)''([BH])/.exec(text.slice(start, start + REACH));
  const allowance = "stray-character";
  if (doubled)
    return {
      allowance,
      detail: "the quotes are doubled",
      start,
      text: ` '${doubled[1]}'${doubled[2]} `,
    };
  return text.startsWith(")_ ", start - 1)
    ? { allowance, detail: "an underscore stands alone", start, text: " " }
    : undefined;
}

/** A repair for the syntax error at a token, if there is one to try. */
export function proposeRepair(
  text: string,
  tokens: readonly Token[],
  index: number,
): Repair | undefined {
  const token = tokens[index];
  const [before = token, earlier = before] = [tokens[index - 1], tokens[index - 2]];
  const unclosed = token.text === "{" && token.close === undefined ? tokens[index + 1] : undefined;
  return (
    strayCharacter(text, token) ??
    wrappedComment(text, unclosed ?? token) ??
    wrappedComment(text, before) ??
    braceInComment(text, before, token) ??
    braceInComment(text, earlier, before)
  );
}
