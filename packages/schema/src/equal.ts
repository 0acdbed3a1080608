import { equalBytes, isBytes } from "./bytes.js";

type Fields = Record<string, unknown>;

export const isDate = (value: unknown): value is Date =>
  typeof (value as Date | null | undefined)?.getTime === "function";

const keysOf = (value: Fields) => Object.keys(value).filter((key) => value[key] !== undefined);

/** Whether two values of one type are the same. */
export function equalValues(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    // A caller may give a number for a bigint.
    return typeof a === "bigint" || typeof b === "bigint" ? a == b : Object.is(a, b);
  }
  if (isBytes(a) || isBytes(b)) return isBytes(a) && isBytes(b) && equalBytes(a, b);
  // The values of a foreign type may hold these.
  if (a instanceof ArrayBuffer && b instanceof ArrayBuffer) {
    return equalBytes(new Uint8Array(a), new Uint8Array(b));
  }
  if (isDate(a) && (!isDate(b) || a.getTime() !== b.getTime())) return false;
  const keys = keysOf(a as Fields);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === keysOf(b as Fields).length &&
    keys.every((key) => equalValues((a as Fields)[key], (b as Fields)[key]))
  );
}
