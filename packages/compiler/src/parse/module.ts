import { Fault, lineOf, type Reporter } from "../diagnostics.js";
import { parseAssignments } from "./assignments.js";
import { Cursor } from "./cursor.js";
import type { Token } from "./lexer.js";
import type { Import, ModuleSyntax, ValueSyntax } from "./syntax.js";
import { checkValue, isWord, parseReference } from "./values.js";

function parseSymbols(cursor: Cursor, end: string): Import["symbols"] {
  const symbols = [];
  while (!cursor.is(end)) {
    const at = cursor.peek();
    if (!isWord(at) || cursor.peek(1).text === "::=") cursor.expected(`a name or "${end}"`);
    symbols.push({ at, name: cursor.next().text });
    cursor.accept("{", "}");
    if (cursor.is(",", end))
      cursor.reporter.allow("stray-comma", cursor.next(), "a comma ends the list");
    else if (cursor.peek().first && cursor.peek(1).text === ",") {
      cursor.reporter.allow("missing-comma", cursor.peek(), "no comma stands before this name");
    } else if (!cursor.is(end) && !cursor.accept(",")) cursor.expected(`"," or "${end}"`);
  }
  return symbols;
}

function parseImport(cursor: Cursor): Import {
  const symbols = parseSymbols(cursor, "FROM");
  cursor.expect("FROM");
  const at = cursor.take("upper", "the name of a module");
  let identifier: ValueSyntax | undefined;
  // A name after the module's is its OID, unless it starts the next list (X.680 §13.16).
  const listed = [",", "FROM", "{"].includes(cursor.peek(1).text);
  if (cursor.is("{")) checkValue(cursor, (identifier = cursor.block()));
  else if ((cursor.peek().kind === "lower" && !listed) || cursor.peek(1).text === ".") {
    identifier = parseReference(cursor, false);
  }
  const loose = cursor.accept("WITH", "SUCCESSORS") || cursor.accept("WITH", "DESCENDANTS");
  return { at, module: at.text, identifier, loose, symbols };
}

/** Nothing for a module of encoding control notation. */
export function parseModule(
  tokens: readonly Token[],
  reporter: Reporter,
): ModuleSyntax | undefined {
  const cursor = new Cursor({ tokens, from: 0, to: tokens.length - 1 }, reporter);
  if (cursor.is("DEFINITIONS")) cursor.expected("the name of a module");
  const at = cursor.take("upper", "the name of a module");
  const identifier = cursor.is("{") ? cursor.block() : undefined;
  if (identifier) checkValue(cursor, identifier);
  if (cursor.peek().kind === "string") cursor.next();
  if (cursor.acceptAny("ENCODING-DEFINITIONS", "LINK-DEFINITIONS")) {
    const message = `${at.text} is in encoding control notation (X.692), which defines no types; it is skipped`;
    reporter.warn("skipped-module", at, message);
    return undefined;
  }
  cursor.expect("DEFINITIONS");
  cursor.instructions = cursor.accept(cursor.peek().text, "INSTRUCTIONS");
  const tagging = cursor.acceptAny("EXPLICIT", "IMPLICIT", "AUTOMATIC");
  if (tagging) cursor.expect("TAGS");
  else if (cursor.is("TAGS"))
    reporter.allow("bare-tags", cursor.next(), "TAGS has no word before it");
  const extensibilityImplied = cursor.accept("EXTENSIBILITY", "IMPLIED");
  cursor.expect("::=", "BEGIN");

  let exports: string[] | undefined;
  if (cursor.accept("EXPORTS")) {
    if (!cursor.accept("ALL")) exports = parseSymbols(cursor, ";").map(({ name }) => name);
    cursor.expect(";");
  }
  const imports: Import[] = [];
  if (cursor.accept("IMPORTS")) while (!cursor.accept(";")) imports.push(parseImport(cursor));

  const body = parseAssignments(cursor);
  // An encoding control section, which may come before END, has no effect on BER, CER and DER.
  if (tokens.at(-2)!.text !== "END") {
    reporter.error(new Fault("syntax", tokens.at(-1)!, `the module ${at.text} has no END`));
  }
  return {
    at,
    name: at.text,
    file: at.file.name,
    line: lineOf(at),
    identifier,
    tagging: tagging ?? "EXPLICIT",
    extensibilityImplied,
    instructions: cursor.instructions,
    exports,
    imports,
    ...body,
    tokenCount: tokens.length,
  };
}
