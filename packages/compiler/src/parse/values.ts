import type { Cursor } from "./cursor.js";
import type { Token } from "./lexer.js";
import type { Block, Reference, Span, ValueSyntax } from "./syntax.js";
import { parseType } from "./types.js";

const KEYWORDS = new Set([
  "TRUE",
  "FALSE",
  "NULL",
  "PLUS-INFINITY",
  "MINUS-INFINITY",
  "NOT-A-NUMBER",
]);

export const isWord = ({ kind }: Token): boolean => kind === "upper" || kind === "lower";

/** Whether a name is that of a value or object, rather than of a type, class or set. */
export const isLower = (name: string): boolean => /^&?[a-z]/.test(name);

/** Whether a reference ends in a value or object. */
export const isSingle = ({ name, fields }: Reference): boolean =>
  isLower(name) && fields.every(({ text }) => isLower(text));

export function parseReference(cursor: Cursor, withArguments = true): Reference {
  const at = cursor.peek();
  if (!isWord(at)) cursor.expected("a name");
  let name = cursor.next().text;
  let module: string | undefined;
  if (at.kind === "upper" && cursor.is(".") && isWord(cursor.peek(1))) {
    cursor.next();
    [module, name] = [name, cursor.next().text];
  }
  const args = withArguments && cursor.is("{") ? cursor.block() : undefined;
  const fields: Token[] = [];
  while (cursor.peek(1).kind === "field" && cursor.accept(".")) fields.push(cursor.next());
  return { kind: "reference", at, module, name, args, fields };
}

/** Whether a value comes next for certain, where a type could too. */
export function startsValue(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  if (kind === "lower") return cursor.peek(1).text !== "<" || cursor.peek(2).text === "..";
  if (kind !== "upper") return text !== "[";
  if (cursor.peek(1).text === ".") return cursor.peek(2).kind === "lower";
  return KEYWORDS.has(text) && cursor.peek(1).text !== ":";
}

/** A value or an object. In a list, `name { ... }` is a member and its value, not a call. */
export function parseValue(cursor: Cursor, inList = false): ValueSyntax {
  return cursor.nested((): ValueSyntax => {
    const at = cursor.peek();
    const { kind, text } = at;
    if (cursor.is("{")) return cursor.block();
    if (kind === "number" || kind === "real") return { kind, at, text: cursor.next().text };
    if (kind === "string" || kind === "bits" || kind === "hex") {
      return { kind, at, text: cursor.next().text.slice(1) };
    }
    if (cursor.accept("-")) {
      const { kind } = cursor.peek();
      if (kind !== "number" && kind !== "real") return cursor.expected("a number");
      return { kind, at, text: `-${cursor.next().text}` };
    }
    if (cursor.accept("CONTAINING")) return { kind: "containing", at, value: parseValue(cursor) };
    if (!isWord(at) && text !== "[") cursor.expected("a value");
    if (kind === "lower" && cursor.peek(1).text === ":") {
      cursor.index += 2;
      return { kind: "chosen", at, name: text, value: parseValue(cursor) };
    }
    if (inList && isWord(at) && cursor.peek(1).text === "(" && cursor.peek(3).text === ")") {
      cursor.index += 2;
      const value = parseValue(cursor);
      cursor.expect(")");
      return { kind: "arc", at, value };
    }
    if (startsValue(cursor)) {
      if (KEYWORDS.has(text)) return { kind: "keyword", at, text: cursor.next().text };
      const reference = parseReference(cursor, !inList);
      if (!cursor.accept(":")) return reference;
      return { kind: "typed", at, type: reference, value: parseValue(cursor) };
    }
    const start = cursor.index;
    const type = parseType(cursor);
    if (cursor.accept(":")) return { kind: "typed", at, type, value: parseValue(cursor) };
    if (type.kind === "reference" && (inList || type.fields.length > 0)) return type;
    if (type.kind !== "reference" && startsLiteral(cursor)) {
      return { kind: "typed", at, type, value: parseValue(cursor) };
    }
    cursor.index = start;
    return cursor.expected("a value");
  });
}

function startsLiteral(cursor: Cursor): boolean {
  const { kind, text, first } = cursor.peek();
  return !first && (["number", "string", "bits", "hex"].includes(kind) || KEYWORDS.has(text));
}

/** A value that nothing may follow, so that the CHOICE value of 1988, without a colon, is plain. */
export function parseWholeValue(cursor: Cursor): ValueSyntax {
  const value = parseValue(cursor);
  return value.kind === "reference" && startsLiteral(cursor)
    ? { kind: "chosen", at: value.at, name: value.name, value: parseValue(cursor) }
    : value;
}

/** What the braces of a value hold: items between commas, each one or more values in a row. */
export function parseItems(cursor: Cursor): ValueSyntax[][] {
  if (cursor.done) return [];
  return cursor.list(() => {
    const row = [parseValue(cursor, true)];
    while (!cursor.done && !cursor.is(",")) row.push(parseValue(cursor, true));
    return row;
  });
}

/** Parses braces that hold a value for certain, for the sake of the errors. */
export function checkValue(cursor: Cursor, value: ValueSyntax): void {
  if (value.kind !== "block") return;
  cursor.check(value, (inner) => {
    for (const part of parseItems(inner).flat()) checkValue(inner, part);
  });
}

/** The arguments of a parameterized reference. */
export function splitArguments({ tokens, from, to }: Block): Span[] {
  const spans: Span[] = [];
  let start = from;
  let depth = 0;
  for (let index = from; index < to; index++) {
    const { text, close } = tokens[index];
    if (close !== undefined) index = close;
    else if (text === "(") depth++;
    else if (text === ")") depth--;
    else if (text === "," && depth === 0) {
      spans.push({ tokens, from: start, to: index });
      start = index + 1;
    }
  }
  return [...spans, { tokens, from: start, to }];
}
