// Information object classes, and objects in the syntax that a class defines (X.681 §9 to §11).
import { fail } from "../diagnostics.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./lexer.js";
import type { ClassSyntax, FieldSyntax, Setting, SyntaxItem } from "./syntax.js";
import { parseType } from "./types.js";
import { isLower, isWord, parseValue } from "./values.js";

/** What a name takes: a type or class if nothing governs it, else a value, an object or a set. */
export function parseSetting(cursor: Cursor, name: string, governed: boolean): Setting {
  if (isLower(name)) return parseValue(cursor);
  return governed && cursor.is("{") ? cursor.block() : parseType(cursor);
}

function parseField(cursor: Cursor): FieldSyntax {
  const at = cursor.take("field", "a field, such as &id");
  let typeField: Token[] | undefined;
  if (cursor.peek().kind === "field") {
    typeField = [cursor.next()];
    while (cursor.accept(".")) typeField.push(cursor.take("field", "a field"));
  }
  const bare = [",", "}", "OPTIONAL", "DEFAULT"].includes(cursor.peek().text);
  const governor = typeField || (bare && !isLower(at.text)) ? undefined : parseType(cursor);
  const unique = cursor.accept("UNIQUE");
  const field = { at, governor, typeField, unique, optional: cursor.accept("OPTIONAL") };
  if (field.optional || !cursor.accept("DEFAULT")) return field;
  return { ...field, default: parseSetting(cursor, at.text, !!(governor ?? typeField)) };
}

function parseSyntaxItems(
  cursor: Cursor,
  fields: ClassSyntax["fields"],
  end: string,
): SyntaxItem[] {
  const items: SyntaxItem[] = [];
  while (!cursor.accept(end)) {
    const token = cursor.peek();
    if (cursor.accept("[")) items.push(cursor.nested(() => parseSyntaxItems(cursor, fields, "]")));
    else if (isWord(token) || token.text === "," || fields.has(token.text))
      items.push(cursor.next());
    else cursor.expected(`a word, a field of the class or "${end}"`);
  }
  return items;
}

export function parseClass(cursor: Cursor): ClassSyntax {
  const at = cursor.next();
  const fields = new Map<string, FieldSyntax>();
  for (const field of cursor.braced(() => parseField(cursor))) {
    if (fields.has(field.at.text))
      fail("duplicate-name", field.at, `${field.at.text} is there twice`);
    fields.set(field.at.text, field);
  }
  const defined = cursor.accept("WITH", "SYNTAX", "{");
  return {
    kind: "class",
    at,
    fields,
    syntax: defined ? parseSyntaxItems(cursor, fields, "}") : undefined,
  };
}

/** What the braces of an object hold, by field name. */
export function parseObject(cursor: Cursor, { fields, syntax }: ClassSyntax): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  const read = (name: string) => {
    const { governor, typeField } = fields.get(name)!;
    settings.set(name, parseSetting(cursor, name, !!(governor ?? typeField)));
  };
  const starts = (items: readonly SyntaxItem[]): boolean => {
    for (const item of items) {
      if ("kind" in item) return item.kind === "field" ? !cursor.done : cursor.is(item.text);
      if (starts(item)) return true;
    }
    return false;
  };
  // Groups may begin alike, as [ARGUMENT &Type] and [ARGUMENT OPTIONAL &flag] do.
  const wordsMatch = (items: readonly SyntaxItem[]): boolean => {
    const count = items.findIndex((item) => !("kind" in item) || item.kind === "field");
    return cursor.is(
      ...items.slice(0, count < 0 ? undefined : count).map((item) => (item as Token).text),
    );
  };
  const match = (items: readonly SyntaxItem[]) => {
    for (const item of items) {
      if (!("kind" in item)) {
        if (starts(item) && wordsMatch(item)) match(item);
      } else if (item.kind === "field") read(item.text);
      else cursor.expect(item.text);
    }
  };
  if (syntax && cursor.peek().kind !== "field") match(syntax);
  else if (!cursor.done) {
    cursor.list(() => {
      const { text } = cursor.peek();
      if (!fields.has(text) || settings.has(text)) cursor.expected("another field of the class");
      read(cursor.next().text);
    });
  }
  return settings;
}
