// The macros of the SMI: RFC 1155, 1212, 1215 and 2578 to 2580. Each is a run of clauses.
import type { Cursor } from "./cursor.js";
import type { Assignment, ClauseSyntax, TypeSyntax } from "./syntax.js";
import { parseNamedNumbers, parseType } from "./types.js";
import { isWord, parseValue } from "./values.js";

export const SMI_MACROS: ReadonlySet<string> = new Set(
  `OBJECT-TYPE TRAP-TYPE MODULE-IDENTITY OBJECT-IDENTITY NOTIFICATION-TYPE TEXTUAL-CONVENTION
  OBJECT-GROUP NOTIFICATION-GROUP MODULE-COMPLIANCE AGENT-CAPABILITIES`.split(/\s+/),
);

const KEYWORDS = {
  type: "SYNTAX WRITE-SYNTAX",
  string: `DESCRIPTION REFERENCE UNITS DISPLAY-HINT LAST-UPDATED ORGANIZATION CONTACT-INFO REVISION
    PRODUCT-RELEASE`,
  word: "STATUS ACCESS MAX-ACCESS MIN-ACCESS GROUP OBJECT VARIATION",
  list: "INDEX AUGMENTS OBJECTS NOTIFICATIONS VARIABLES MANDATORY-GROUPS INCLUDES CREATION-REQUIRES",
  value: "DEFVAL ENTERPRISE",
  module: "MODULE SUPPORTS",
};

const CLAUSES = new Map(
  Object.entries(KEYWORDS).flatMap(([form, words]) =>
    words.split(/\s+/).map((word) => [word, form as keyof typeof KEYWORDS]),
  ),
);

/** The SMI adds `BITS { ... }`, and lets a list of named numbers narrow a named type. */
function parseSmiType(cursor: Cursor): TypeSyntax {
  const at = cursor.peek();
  const named = cursor.peek(1).text === "{" && (at.text === "BITS" || /[a-z]/.test(at.text));
  if (!named) return parseType(cursor);
  const type: TypeSyntax = { kind: "reference", at, name: cursor.next().text, fields: [] };
  const items = parseNamedNumbers(cursor)!;
  const parts = items.map(({ at, value }) => ({ kind: "value" as const, at, value: value! }));
  return { kind: "refined", at, type, allowed: { kind: "union", at, parts } };
}

function parseClause(cursor: Cursor): ClauseSyntax {
  const at = cursor.next();
  const form = CLAUSES.get(at.text);
  if (form === "string") return { at, text: cursor.take("string", "a string").text.slice(1) };
  const from = cursor.index;
  let parts: Partial<ClauseSyntax> = {};
  if (form === "type") parts = { type: parseSmiType(cursor) };
  else if (form === "value") parts = { value: parseValue(cursor) };
  else if (form === "word") cursor.take("lower", "a name");
  else if (form === "list") {
    const { tokens, from, to } = cursor.block();
    const words = tokens
      .slice(from, to)
      .filter((token) => isWord(token) && token.text !== "IMPLIED");
    parts = { names: words.map(({ text }) => text) };
  } else if (cursor.peek().kind === "upper" && !CLAUSES.has(cursor.peek().text)) {
    cursor.next();
    if (cursor.is("{")) cursor.block();
  }
  const text = at.file.text.slice(cursor.tokens[from].start, cursor.tokens[cursor.index - 1].end);
  return { at, text, ...parts };
}

/** `name MACRO-NAME clauses ::= value`, from the macro's name to the `::=`. */
export function parseInvocation(cursor: Cursor): Pick<Assignment, "macro" | "governor"> {
  const at = cursor.next();
  const clauses: ClauseSyntax[] = [];
  while (CLAUSES.has(cursor.peek().text)) clauses.push(parseClause(cursor));
  if (!cursor.is("::=")) cursor.expected(`a clause of ${at.text} or "::="`);
  return {
    macro: { name: at.text, clauses },
    governor:
      at.text === "TRAP-TYPE"
        ? { kind: "integer", at }
        : { kind: "builtin", at, name: "OBJECT IDENTIFIER" },
  };
}

/** `TEXTUAL-CONVENTION clauses SYNTAX type` */
export function parseConvention(cursor: Cursor): Pick<Assignment, "macro" | "setting"> {
  const name = cursor.next().text;
  const clauses: ClauseSyntax[] = [];
  for (;;) {
    if (!CLAUSES.has(cursor.peek().text)) cursor.expected(`a clause of ${name}`);
    const clause = parseClause(cursor);
    clauses.push(clause);
    if (clause.type) return { macro: { name, clauses }, setting: clause.type };
  }
}
