// Constraints, value sets and object sets, which share one grammar (X.680 §49 to §51, X.682).
import type { Cursor } from "./cursor.js";
import type { Token } from "./lexer.js";
import type { AtPath, Elements, MemberConstraintSyntax, ValueSyntax } from "./syntax.js";
import { parseIdentifier, parseType } from "./types.js";
import { isSingle, parseValue, startsValue } from "./values.js";

/** `! value` tells an application how to react, and has no effect on the encoding. */
export function skipException(cursor: Cursor): void {
  if (cursor.accept("!")) parseValue(cursor);
}

/** `( ... )` */
export function parseConstraint(cursor: Cursor): Elements {
  cursor.expect("(");
  const elements = parseElementSets(cursor);
  skipException(cursor);
  cursor.expect(")");
  return elements;
}

export function parseSize(cursor: Cursor): Elements {
  return { kind: "size", at: cursor.next(), inner: parseConstraint(cursor) };
}

/** `root, ..., additions` */
export function parseElementSets(cursor: Cursor): Elements {
  const at = cursor.peek();
  if (cursor.done) return { kind: "union", at, parts: [] };
  const root = cursor.is("...") ? undefined : parseUnion(cursor);
  if (root && !cursor.accept(",")) return root;
  cursor.expect("...");
  return {
    kind: "extensible",
    at,
    root,
    additions: cursor.accept(",") ? parseUnion(cursor) : undefined,
  };
}

function combine(kind: "union" | "intersection", parts: Elements[]): Elements {
  return parts.length === 1 ? parts[0] : { kind, at: parts[0].at, parts };
}

function parseUnion(cursor: Cursor): Elements {
  return cursor.nested(() => {
    const at = cursor.peek();
    if (cursor.accept("ALL", "EXCEPT")) return { kind: "except", at, inner: parseElement(cursor) };
    const parts = [parseIntersection(cursor)];
    for (;;) {
      if (cursor.is(",", "|") || cursor.is(",", "{")) {
        cursor.reporter.allow(
          "comma-for-union",
          cursor.next(),
          "a comma stands between the objects of a set",
        );
        cursor.accept("|");
      } else if (!cursor.acceptAny("|", "UNION")) return combine("union", parts);
      parts.push(parseIntersection(cursor));
    }
  });
}

function parseIntersection(cursor: Cursor): Elements {
  const parts: Elements[] = [];
  do {
    parts.push(parseElement(cursor));
    const at = cursor.peek();
    if (cursor.accept("EXCEPT")) parts.push({ kind: "except", at, inner: parseElement(cursor) });
  } while (cursor.acceptAny("^", "INTERSECTION"));
  return combine("intersection", parts);
}

function parseElement(cursor: Cursor): Elements {
  const at = cursor.peek();
  if (cursor.is("(")) return parseConstraint(cursor);
  if (cursor.is("SIZE")) return parseSize(cursor);
  if (cursor.accept("FROM")) return { kind: "alphabet", at, inner: parseConstraint(cursor) };
  if (cursor.accept("WITH", "COMPONENT"))
    return { kind: "element", at, inner: parseConstraint(cursor) };
  if (cursor.accept("WITH", "COMPONENTS")) return parseComponents(cursor, at);
  if (cursor.accept("PATTERN")) return { kind: "pattern", at, value: parseValue(cursor) };
  if (cursor.accept("INCLUDES")) return { kind: "type", at, type: parseType(cursor) };
  if (cursor.accept("SETTINGS")) {
    cursor.take("string", "a string");
    return { kind: "opaque", at, what: "SETTINGS" };
  }
  if (cursor.accept("CONSTRAINED", "BY")) {
    cursor.block();
    return { kind: "opaque", at, what: "CONSTRAINED BY" };
  }
  if (cursor.is("CONTAINING") || cursor.is("ENCODED", "BY")) {
    const type = cursor.accept("CONTAINING") ? parseType(cursor) : undefined;
    const encodedBy = cursor.accept("ENCODED", "BY") ? parseValue(cursor) : undefined;
    return { kind: "contents", at, type, encodedBy };
  }
  if (cursor.accept("MIN")) return parseRange(cursor, at, undefined);
  if (!startsValue(cursor)) {
    const type = parseType(cursor);
    if (!cursor.accept(":")) return { kind: "type", at, type };
    return { kind: "value", at, value: { kind: "typed", at, type, value: parseValue(cursor) } };
  }
  const value = parseValue(cursor);
  if (value.kind === "reference" && !isSingle(value)) return { kind: "type", at, type: value };
  if (value.kind === "block" && cursor.is("{", "@")) {
    return { kind: "relation", at, set: value, paths: cursor.braced(() => parseAtPath(cursor)) };
  }
  if (cursor.is("..") || cursor.is("<")) return parseRange(cursor, at, value);
  return { kind: "value", at, value };
}

function parseRange(cursor: Cursor, at: Token, min: ValueSyntax | undefined): Elements {
  const minExclusive = cursor.accept("<");
  cursor.expect("..");
  const maxExclusive = cursor.accept("<");
  const max = cursor.accept("MAX") ? undefined : parseValue(cursor);
  return { kind: "range", at, min, max, minExclusive, maxExclusive };
}

function parseAtPath(cursor: Cursor): AtPath {
  const at = cursor.peek();
  cursor.expect("@");
  let level = 0;
  for (let dots; (dots = cursor.acceptAny(".", "..", "..."));) level += dots.length;
  const names = [parseIdentifier(cursor).text];
  while (cursor.accept(".")) names.push(parseIdentifier(cursor).text);
  return { at, level, names };
}

function parseComponents(cursor: Cursor, at: Token): Elements {
  const members: MemberConstraintSyntax[] = [];
  let partial = false;
  cursor.braced(() => {
    if (members.length === 0 && cursor.accept("...")) partial = true;
    else {
      members.push({
        at: parseIdentifier(cursor),
        constraint: cursor.is("(") ? parseConstraint(cursor) : undefined,
        presence: cursor.acceptAny("PRESENT", "ABSENT", "OPTIONAL"),
      });
    }
  });
  return { kind: "components", at, partial, members };
}
