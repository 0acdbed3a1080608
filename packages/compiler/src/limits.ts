/** Levels of nesting in the text of one assignment, and links in a chain of tags and aliases. */
export const MAX_NESTING = 128;

/** Definitions that wait on one another at one time, together with the nesting inside them. */
export const MAX_EVALUATION_DEPTH = 400;

/** Parameterized definitions that are expanded one inside another. */
export const MAX_EXPANSION_DEPTH = 32;

/** Digits of one number. */
export const MAX_DIGITS = 4096;

/** The highest named bit, which sets the size of a value that names it. */
export const MAX_NAMED_BIT = 0xffff;

/** The steps that resolving may take: linear in the input, however parameters multiply it. */
export function stepsFor(tokens: number): number {
  return 500_000 + 20 * tokens;
}

/** Repairs of typesetting damage in one source, each of which costs a new parse. */
export const MAX_REPAIRS = 16;
