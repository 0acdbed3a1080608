import { fail, Fault } from "../diagnostics.js";
import { parseElementSets } from "./constraints.js";
import type { Cursor } from "./cursor.js";
import { parseConvention, parseInvocation, SMI_MACROS } from "./macros.js";
import type { Assignment, ModuleSyntax, Parameter, Setting, TypeSyntax } from "./syntax.js";
import { parseType } from "./types.js";
import { checkValue, isLower, isWord, parseWholeValue } from "./values.js";

/** After an error, how far before a `::=` an assignment is taken to start, in tokens. */
const HEAD_TOKENS = 100;

function parseParameter(cursor: Cursor): Parameter {
  const bare = [",", "}"].includes(cursor.peek(1).text);
  const governor = bare ? undefined : parseType(cursor);
  if (governor) cursor.expect(":");
  if (!isWord(cursor.peek())) cursor.expected("the name of a parameter");
  return { at: cursor.next(), governor };
}

/** A class's name has no small letters (X.681 §7.1). */
function mayBeClass(governor: TypeSyntax): boolean {
  return governor.kind === "reference" && !/[a-z]/.test(governor.name);
}

function parseGoverned(cursor: Cursor, name: string, governor: TypeSyntax): Setting {
  if (!isLower(name)) {
    const upperValue = governor.kind === "builtin" && governor.name === "OBJECT IDENTIFIER";
    const set = cursor.block();
    if (!upperValue) cursor.check(set, parseElementSets);
    return set;
  }
  const value = parseWholeValue(cursor);
  if (!mayBeClass(governor)) checkValue(cursor, value);
  return value;
}

/** Everything up to the `::=`. */
function parseHead(cursor: Cursor, macros: ReadonlySet<string>): Omit<Assignment, "setting"> {
  const at = cursor.peek();
  if (!isWord(at)) cursor.expected("an assignment");
  const name = cursor.next().text;
  const second = cursor.peek();
  if (cursor.peek(1).text !== "::=" && SMI_MACROS.has(second.text)) {
    return { at, name, ...parseInvocation(cursor) };
  }
  if (macros.has(second.text)) {
    fail("unsupported", second, `${second.text} is a macro, and only those of the SMI are read`);
  }
  const parameters = cursor.is("{") ? cursor.braced(() => parseParameter(cursor)) : undefined;
  if (isLower(name) && cursor.is("::=", "{") && cursor.peek(3).text === "(") {
    cursor.reporter.allow("untyped-oid", at, `${name} has no type`);
    return { at, name, governor: { kind: "builtin", at, name: "OBJECT IDENTIFIER" } };
  }
  const governor = cursor.is("::=") && !isLower(name) ? undefined : parseType(cursor);
  return { at, name, parameters, governor };
}

function parseRightSide(cursor: Cursor, head: Omit<Assignment, "setting">): Assignment {
  const { name, governor } = head;
  if (governor) return { ...head, setting: parseGoverned(cursor, name, governor) };
  if (cursor.is("TEXTUAL-CONVENTION")) return { ...head, ...parseConvention(cursor) };
  if (cursor.peek().kind === "lower" && cursor.peek(1).text === "ANY") {
    cursor.reporter.allow(
      "named-any",
      cursor.next(),
      "only a member can have a name before its type",
    );
  }
  return { ...head, setting: parseType(cursor) };
}

function skipMacroDefinition(cursor: Cursor): void {
  cursor.index += 3;
  if (!cursor.accept("BEGIN")) cursor.take("upper", '"BEGIN"');
  else while (!cursor.done && !cursor.accept("END")) cursor.next();
}

/** The assignments up to END. After an error, it resumes at the next line that starts one. */
export function parseAssignments(
  cursor: Cursor,
): Pick<ModuleSyntax, "assignments" | "macros" | "broken"> {
  const assignments: Assignment[] = [];
  const macros = new Set<string>();
  const broken: string[] = [];
  let recovering = false;
  // An error is not reported again from each line that lies before it.
  let reportedTo = -1;
  const ends = () => cursor.done || cursor.is("END") || cursor.is("ENCODING-CONTROL");
  const skipLine = () => {
    do cursor.next();
    while (!ends() && !(cursor.peek().first && isWord(cursor.peek())));
  };
  // The index of the next "::=".
  let sign = 0;
  while (!ends()) {
    const start = cursor.index;
    const { text } = cursor.peek();
    if (cursor.is(text, "MACRO", "::=")) {
      macros.add(text);
      skipMacroDefinition(cursor);
      continue;
    }
    if (!recovering && cursor.is("}", "END")) {
      cursor.reporter.allow("stray-character", cursor.next(), 'a "}" closes nothing');
      continue;
    }
    let certain = SMI_MACROS.has(cursor.peek(1).text);
    while (sign < start || (sign < cursor.tokens.length && cursor.tokens[sign].text !== "::="))
      sign++;
    if (recovering && !certain && sign - start > HEAD_TOKENS) {
      skipLine();
      continue;
    }
    try {
      const head = parseHead(cursor, macros);
      cursor.expect("::=");
      certain = true;
      assignments.push(parseRightSide(cursor, head));
      recovering = false;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      if (certain || !recovering) {
        if (fault.at.start > reportedTo) cursor.reporter.error(fault);
        reportedTo = Math.max(reportedTo, fault.at.start);
        broken.push(text);
      }
      recovering = true;
      cursor.index = start;
      skipLine();
    }
  }
  return { assignments, macros: [...macros], broken };
}
