// What a syntax error most likely comes of, for the mistakes that newcomers make.
import type { Token } from "./lexer.js";

/** `near(0)` is the token that was not expected, and `near(-1)` the one before it. */
export function hintFor(
  expected: string,
  near: (offset: number) => Token | undefined,
): string | undefined {
  const [before, token, after] = [near(-1), near(0)!, near(1)];
  const { text } = token;
  const wantsType = expected === "a type";
  if (token.afterComment) return 'the "--" before it ends the comment';
  if ((text === "/" && after?.text === "/") || text === "#") return 'a comment starts with "--"';
  if (text === "(" && before?.text === "SIZE") return "write (SIZE (...)), in parentheses";
  if (expected.endsWith('"FROM"') && after?.text === "::=") return 'IMPORTS must end with ";"';
  if (expected.endsWith('"}"') && token.first && after?.text === "::=")
    return 'the definition before it lacks a "}"';
  if (wantsType && before?.first && (text === "=" || (text === ":" && after?.text === "=")))
    return 'an assignment is written "::="';
  if (wantsType && text === "::=" && before?.kind === "lower")
    return "a type's name starts with a capital, and a value has its type before the sign";
  return wantsType && token.kind === "lower" ? "a type's name starts with a capital" : undefined;
}
