import type { TagClass } from "@rfcwire/schema";
import { parseClass } from "./classes.js";
import { parseConstraint, parseSize, skipException } from "./constraints.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./lexer.js";
import type { Elements, MemberSyntax, NamedNumber, StructureSyntax, TypeSyntax } from "./syntax.js";
import { isWord, parseReference, parseValue, parseWholeValue } from "./values.js";

const TWO_WORDS = new Map([
  ["OCTET", "STRING"],
  ["OBJECT", "IDENTIFIER"],
  ["EMBEDDED", "PDV"],
  ["CHARACTER", "STRING"],
]);
const ONE_WORD = new Set(["BOOLEAN", "NULL", "REAL", "RELATIVE-OID", "EXTERNAL"]);
const NOT_TYPES = new Set(
  `ALL BEGIN BY COMPONENTS DEFAULT DEFINITIONS END EXCEPT EXPLICIT EXPORTS FALSE FROM IMPLICIT
  IMPORTS MAX MIN OF OPTIONAL SIZE TRUE UNIQUE WITH`.split(/\s+/),
);
const TAG_CLASSES = ["UNIVERSAL", "APPLICATION", "PRIVATE"] as const;

/** A type, or a class: the two cannot be told apart by a reference. */
export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested(() => {
    const type = parseUnconstrained(cursor);
    const constraints: Elements[] = [];
    while (cursor.is("(")) constraints.push(parseConstraint(cursor));
    return constraints.length > 0 ? { kind: "constrained", at: type.at, type, constraints } : type;
  });
}

function parseUnconstrained(cursor: Cursor): TypeSyntax {
  const at = cursor.peek();
  const { text } = at;
  if (cursor.is("[")) return parsePrefixed(cursor);
  if (at.kind === "lower" && cursor.accept(text, "<")) {
    return { kind: "selection", at, type: parseType(cursor) };
  }
  if (at.kind === "lower" && [".", "{"].includes(cursor.peek(1).text))
    return parseReference(cursor);
  if (at.kind !== "upper" || NOT_TYPES.has(text)) cursor.expected("a type");
  const second = TWO_WORDS.get(text);
  if (second && cursor.accept(text, second))
    return { kind: "builtin", at, name: `${text} ${second}` };
  if (ONE_WORD.has(text)) return { kind: "builtin", at, name: cursor.next().text };
  if (cursor.accept("INTEGER")) return { kind: "integer", at, items: parseNamedNumbers(cursor) };
  if (cursor.accept("BIT", "STRING"))
    return { kind: "bitString", at, items: parseNamedNumbers(cursor) };
  if (cursor.accept("ENUMERATED")) return parseEnumerated(cursor, at);
  if (cursor.accept("CHOICE")) return parseStructure(cursor, at, "choice");
  if (cursor.accept("SEQUENCE")) return parseCollection(cursor, at, "sequence");
  if (cursor.accept("SET")) return parseCollection(cursor, at, "set");
  if (cursor.accept("INSTANCE", "OF"))
    return { kind: "instanceOf", at, class: parseReference(cursor) };
  if (cursor.is("CLASS", "{")) return parseClass(cursor);
  if (cursor.accept("ANY")) {
    const definedBy = cursor.accept("DEFINED", "BY") ? parseIdentifier(cursor) : undefined;
    return { kind: "any", at, definedBy };
  }
  return parseReference(cursor);
}

/** The name of a member, number or bit. */
export function parseIdentifier(cursor: Cursor): Token {
  const at = cursor.peek();
  if (!isWord(at) || NOT_TYPES.has(at.text)) cursor.expected("an identifier");
  if (at.kind === "upper") {
    cursor.reporter.allow("identifier-case", at, `${at.text} should start with a small letter`);
  }
  return cursor.next();
}

/** A tag, or an encoding instruction, which has no effect on BER, CER and DER. */
function parsePrefixed(cursor: Cursor): TypeSyntax {
  const at = cursor.next();
  const { kind, text } = cursor.peek();
  const tagClass = TAG_CLASSES.some((word) => word === text);
  if (!cursor.accept("TAG", ":") && kind === "upper" && !tagClass && cursor.peek(1).text !== ".") {
    if (!cursor.instructions && cursor.peek(1).text !== ":") cursor.expected("a tag");
    while (!cursor.accept("]")) {
      if (cursor.is("::=") || cursor.is("[")) cursor.expected('"]"');
      cursor.next();
    }
    return parseType(cursor);
  }
  const name = cursor.acceptAny(...TAG_CLASSES)?.toLowerCase() ?? "context";
  const number = parseValue(cursor);
  cursor.expect("]");
  const mode = cursor.acceptAny("IMPLICIT", "EXPLICIT");
  return { kind: "tagged", at, class: name as TagClass, number, mode, type: parseType(cursor) };
}

function parseNamedNumber(cursor: Cursor, needsNumber: boolean): NamedNumber {
  const at = parseIdentifier(cursor);
  if (!needsNumber && !cursor.is("(")) return { at };
  cursor.expect("(");
  const value = parseValue(cursor);
  cursor.expect(")");
  return { at, value };
}

export function parseNamedNumbers(cursor: Cursor): NamedNumber[] | undefined {
  return cursor.is("{") ? cursor.braced(() => parseNamedNumber(cursor, true), true) : undefined;
}

function parseEnumerated(cursor: Cursor, at: Token): TypeSyntax {
  const items: NamedNumber[] = [];
  let extensionAt: number | undefined;
  cursor.braced(() => {
    if (extensionAt === undefined && cursor.accept("...")) {
      extensionAt = items.length;
      skipException(cursor);
    } else items.push(parseNamedNumber(cursor, false));
  });
  return { kind: "enumerated", at, items, extensionAt };
}

function parseCollection(cursor: Cursor, at: Token, kind: "sequence" | "set"): TypeSyntax {
  if (cursor.is("{")) return parseStructure(cursor, at, kind);
  const constraints: Elements[] = [];
  if (cursor.is("SIZE")) constraints.push(parseSize(cursor));
  else if (cursor.is("(")) constraints.push(parseConstraint(cursor));
  if (!cursor.accept("OF")) cursor.expected(constraints.length > 0 ? '"OF"' : '"{" or "OF"');
  if (startsNamedType(cursor)) cursor.next();
  const type: TypeSyntax = { kind: `${kind}Of`, at, element: parseType(cursor) };
  return constraints.length > 0 ? { kind: "constrained", at, type, constraints } : type;
}

function startsNamedType(cursor: Cursor): boolean {
  return cursor.peek().kind === "lower" && !["<", ".", "{"].includes(cursor.peek(1).text);
}

/** The name that a member without one, which 1988 allowed, gets from its type. */
function impliedName(type: TypeSyntax): string {
  if (type.kind === "tagged" || type.kind === "constrained") return impliedName(type.type);
  const name = type.kind === "reference" ? type.name : type.at.text;
  return /[a-z]/.test(name) ? name[0].toLowerCase() + name.slice(1) : name.toLowerCase();
}

function parseMember(cursor: Cursor, kind: StructureSyntax["kind"]): MemberSyntax {
  const at = cursor.peek();
  if (kind !== "choice" && cursor.accept("COMPONENTS", "OF"))
    return { at, type: parseType(cursor) };
  const start = cursor.index;
  let name = startsNamedType(cursor) ? cursor.next().text : undefined;
  if (name === undefined && !isWord(at) && !cursor.is("[")) cursor.expected("a member");
  let type = parseType(cursor);
  const after = cursor.peek();
  const more = after.text === "[" || (after.kind === "upper" && !NOT_TYPES.has(after.text));
  if (name === undefined && cursor.index === start + 1 && more) {
    cursor.index = start;
    name = parseIdentifier(cursor).text;
    type = parseType(cursor);
  } else if (name === undefined) {
    name = impliedName(type);
    cursor.reporter.allow("unnamed-member", at, `the member ${name} has no name of its own`);
  }
  if (kind === "choice") return { at, name, type };
  if (cursor.accept("DEFAULT")) return { at, name, type, default: parseWholeValue(cursor) };
  return { at, name, type, optional: cursor.accept("OPTIONAL") };
}

function parseStructure(cursor: Cursor, at: Token, kind: StructureSyntax["kind"]): StructureSyntax {
  const members: MemberSyntax[] = [];
  let markers = 0;
  let additions = 0;
  let extensionAt: number | undefined;
  cursor.braced(() => {
    if (markers < 2 && cursor.accept("...")) {
      markers++;
      skipException(cursor);
      extensionAt = members.length;
    } else if (markers !== 1) {
      members.push(parseMember(cursor, kind));
    } else {
      const addition = additions++;
      const grouped = cursor.accept("[", "[");
      if (grouped && cursor.peek().kind === "number") cursor.expect(cursor.peek().text, ":");
      do members.push({ ...parseMember(cursor, kind), addition, grouped });
      while (grouped && cursor.accept(","));
      if (grouped) cursor.expect("]", "]");
      extensionAt = members.length;
    }
  });
  return { kind, at, members, extensionAt };
}
