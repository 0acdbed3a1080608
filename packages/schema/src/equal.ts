import { equalBytes, isBytes } from "./bytes.js";

type Fields = Record<string, unknown>;

/** Whether a value is a `Date`, of this realm or another. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";

const isNumeric = (value: unknown) => typeof value === "bigint" || typeof value === "number";

function equalLists(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalValues(a[i], b[i])) return false;
  return true;
}

/** A key whose value is undefined counts as absent. */
function equalFields(a: Fields, b: Fields): boolean {
  let unmatched = 0;
  for (const key of Object.keys(b)) if (b[key] !== undefined) unmatched++;
  for (const key of Object.keys(a)) {
    if (a[key] === undefined) continue;
    if (!equalValues(a[key], b[key])) return false;
    unmatched--;
  }
  return unmatched === 0;
}

/** Whether two values of one type are the same. */
export function equalValues(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    // A caller may give a number for a bigint.
    return typeof a === typeof b ? Object.is(a, b) : isNumeric(a) && isNumeric(b) && a == b;
  }
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && equalLists(a, b);
  }
  if (a.constructor !== Object || b.constructor !== Object) {
    if (isBytes(a) || isBytes(b)) return isBytes(a) && isBytes(b) && equalBytes(a, b);
    // The values of a foreign type may hold these.
    if (a instanceof ArrayBuffer && b instanceof ArrayBuffer) {
      return equalBytes(new Uint8Array(a), new Uint8Array(b));
    }
    if (isDate(a) !== isDate(b) || (isDate(a) && +a !== +b)) return false;
  }
  return equalFields(a as Fields, b as Fields);
}
