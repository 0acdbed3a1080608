import { CliError } from "./cli.js";

/** Commander's parser for an option that may be given many times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Commander's parser for a whole number within bounds. */
export function wholeNumber(flag: string, min: number, max: number): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= min && number <= max) return number;
    throw new CliError(`${flag} takes a whole number from ${min} to ${max}, not "${text}"`);
  };
}
