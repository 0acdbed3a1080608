// REAL (X.690 §8.5, §11.3). A value of base 2 is a number. One of base 10 is its text in canonical
// form, since no number is exactly 0.1.
import { equalBytes, parseHex, toHex } from "../../bytes.js";
import type { Read, Write } from "../../plan.js";
import { textToBytes, unitsToText } from "../../text.js";
import { NONCANONICAL } from "../context.js";
import { wrongValue } from "../writer.js";

/** By their contents octet, from 40 on (X.690 §8.5.9). */
const SPECIAL = [Infinity, -Infinity, NaN, -0];

/** ISO 6093 text in the form of X.690 §11.3.2, or zero. */
function fromDecimal(text: string): string | number | undefined {
  const [, sign, whole, fraction = "", power = 0] =
    /^ *([+-]?)(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,15}))?$/i.exec(text) ?? [];
  if (whole === undefined) return;
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const exponent = +power - fraction.length + digits.length - end;
  // Once written, it must still match the expression above.
  if (Math.abs(exponent) >= 1e15) return;
  const minus = sign === "-" ? "-" : "";
  return end ? `${minus}${digits.slice(0, end)}.E${exponent || "+0"}` : +`${minus}0`;
}

/** The first octet is 1, the sign, the base, the scale and the exponent's format (X.690 §8.5.7). */
function fromBinary(contents: Uint8Array): number | undefined {
  const [first] = contents;
  const bitsPerDigit = [1, 3, 4][(first >> 4) & 3];
  const scale = (first >> 2) & 3;
  const format = first & 3;
  // The exponent has one to three octets, or as many as the next octet says.
  const [from, to] = format === 3 ? [2, 2 + contents[1]] : [1, 2 + format];
  if (!bitsPerDigit || !(to > from && to < contents.length)) return;
  const exponent = BigInt.asIntN(
    (to - from) * 8,
    BigInt(`0x${toHex(contents.subarray(from, to))}`),
  );
  const bits = BigInt(`0x${toHex(contents.subarray(to))}`).toString(2);
  const length = bits.lastIndexOf("1") + 1;
  const power = Number(exponent) * bitsPerDigit + scale + bits.length - length;
  // Zero has its own encodings, and a number has 53 bits from 2^-1074 to 2^1023.
  if (length === 0 || length > 53 || power < -1074 || power + length > 1024) return;
  return (first & 64 ? -1 : 1) * parseInt(bits.slice(0, length), 2) * 2 ** power;
}

function fromContents(contents: Uint8Array): number | string | undefined {
  const [first] = contents;
  if (contents.length === 0) return 0;
  if (first & 128) return fromBinary(contents);
  if (first & 64) return contents.length === 1 ? SPECIAL[first - 64] : undefined;
  return first >= 1 && first <= 3 ? fromDecimal(unitsToText(contents.subarray(1))) : undefined;
}

function toContents(value: number | string): Uint8Array {
  if (typeof value === "string") return textToBytes(`\x03${value}`);
  const special = SPECIAL.findIndex((each) => Object.is(each, value));
  if (special >= 0 || value === 0) return new Uint8Array(special < 0 ? [] : [64 + special]);
  let mantissa = Math.abs(value);
  let power = 0;
  for (; mantissa % 1 !== 0; power--) mantissa *= 2;
  for (; mantissa % 2 === 0; power++) mantissa /= 2;
  const wide = power < -128 || power > 127;
  const digits = mantissa.toString(16);
  return new Uint8Array([
    (value < 0 ? 192 : 128) + +wide,
    ...(wide ? [power >> 8, power] : [power]),
    ...parseHex(digits.length % 2 ? `0${digits}` : digits),
  ]);
}

export const readReal: Read = (r, limit, plan) => {
  const at = r.pos;
  const start = r.primitive(limit, plan);
  if (start < 0) return r.wrongForm(at, "primitive");
  if (r.pos - start > r.limits.integerBytes) return r.exceed("integerBytes", at);
  const contents = r.view(start, r.pos);
  const value = fromContents(contents);
  if (value === undefined) {
    return r.fail("invalid-real", at, "malformed, or not exact as a number", "X.690 §8.5");
  }
  if (r.forbid & NONCANONICAL && !equalBytes(toContents(value), contents)) {
    r.flag(plan, "noncanonical-real", at, "not in canonical form", "X.690 §11.3");
  }
  if (plan.vetted) r.vet(plan, Number(value), at);
  return value;
};

export const writeReal: Write = (w, given, plan) => {
  const value = typeof given === "string" ? fromDecimal(given) : given;
  if (typeof value !== "number" && typeof value !== "string") wrongValue(plan, "a number", given);
  if (plan.vetted) w.vet(plan, Number(value), -1);
  const contents = toContents(value);
  w.raw(contents);
  w.header(plan.key, 0, contents.length);
};
