// Finds the modules in a text that may be mostly prose.
import { lineOf } from "../diagnostics.js";
import { Lexer, pairBraces, type Token } from "./lexer.js";
import { readSource, type Source } from "./text.js";

/** How far before DEFINITIONS a module's name is looked for, in characters. */
const HEADER_REACH = 4000;
/** The most words between DEFINITIONS and BEGIN. */
const HEADER_WORDS = 8;

/** The last two start the modules of X.692's encoding control notation. */
export const KEYWORDS = ["DEFINITIONS", "ENCODING-DEFINITIONS", "LINK-DEFINITIONS"];

/** Whether the text at `start` reads `DEFINITIONS ... ::=` or `DEFINITIONS ... BEGIN`. */
function isHeader(text: string, start: number): boolean {
  const ahead = withoutComments(text.slice(start, start + HEADER_REACH));
  const words = ahead.replace("::=", " ::= ").split(/\s+/, HEADER_WORDS + 1);
  const end = words.findIndex((word) => word === "::=" || word === "BEGIN");
  return end > 0 && words.slice(0, end).every((word) => /^[A-Z-]+$/.test(word));
}

function withoutComments(text: string): string {
  return text.replace(/--.*?(?:--|$)|\/\*[^]*?(?:\*\/|$(?![^]))/gm, (comment) =>
    " ".repeat(comment.length),
  );
}

/** Where the module starts whose DEFINITIONS is at `keyword`; nothing if that is only a mention. */
function headerStart(text: string, floor: number, keyword: number): number | undefined {
  const from = Math.max(floor, keyword - HEADER_REACH);
  const raw = text.slice(from, keyword + 1);
  const before = withoutComments(raw);
  if (!/\w/.test(before.at(-1)!) || before.at(-2) === '"' || !isHeader(text, keyword))
    return undefined;
  let head = before.slice(0, -1).trimEnd();
  const dropFrom = (index: number) => (head = head.slice(0, Math.max(index, 0)).trimEnd());
  if (head.endsWith('"')) dropFrom(head.lastIndexOf('"', head.length - 2));
  if (head.endsWith("}")) {
    // A comment that has wrapped onto the next line may hold the opening brace.
    const opens = head.lastIndexOf("{") > head.lastIndexOf("}", head.length - 2);
    dropFrom(opens ? head.lastIndexOf("{") : raw.lastIndexOf("{", head.length));
  }
  let start = head.length;
  while (start > 0 && /[\w-]/.test(head[start - 1])) start--;
  return start === head.length ? keyword : from + start;
}

/** Where a module's name and its DEFINITIONS are. */
export interface Header {
  readonly start: number;
  readonly keyword: number;
}

/** The tokens up to the module's END, or to the next module, and then an `end` token. */
export function tokenizeModule(lexer: Lexer, { start, keyword }: Header): Token[] {
  lexer.position = start;
  const tokens = [lexer.next()];
  let inMacro = false;
  for (let token = lexer.next(); token.kind !== "end"; token = lexer.next()) {
    if (KEYWORDS.includes(token.text) && token.start > keyword) {
      const next = headerStart(lexer.text, keyword + 1, token.start);
      if (next !== undefined) {
        while (tokens.length > 1 && tokens.at(-1)!.start >= next) tokens.pop();
        lexer.position = next;
        break;
      }
    }
    tokens.push(token);
    if (token.text === "::=" && tokens.at(-2)?.text === "MACRO") inMacro = true;
    if (token.text !== "END") continue;
    if (!inMacro) break;
    inMacro = false;
  }
  const last = tokens.at(-1)!;
  tokens.push({ ...last, kind: "end", text: "", start: last.end });
  for (const token of tokens) token.module = tokens[0].text;
  pairBraces(tokens);
  return tokens;
}

/** The first module after the lexer's position. */
export function nextHeader(lexer: Lexer): Header | undefined {
  const keywords = new RegExp(`(?<![\\w-])(?:${KEYWORDS.join("|")})(?![\\w-])`, "g");
  // Comments before the first word are skipped as such: one may hold a whole module.
  const from = lexer.position;
  const first = lexer.next();
  const floor = (keywords.lastIndex = first.kind === "bad" ? from : first.start);
  for (let match; (match = keywords.exec(lexer.text));) {
    const start = headerStart(lexer.text, floor, match.index);
    if (start !== undefined) return { start, keyword: match.index };
  }
  return undefined;
}

/** The modules in a source, with the footers and headers of page breaks blanked. */
export function findModules(source: Source): { name: string; line: number; text: string }[] {
  const lexer = new Lexer(readSource(source));
  const modules = [];
  for (let header; (header = nextHeader(lexer));) {
    const tokens = tokenizeModule(lexer, header);
    const text = lexer.file.text.slice(header.start, tokens.at(-1)!.start);
    modules.push({ name: tokens[0].text, line: lineOf(tokens[0]), text });
  }
  return modules;
}
