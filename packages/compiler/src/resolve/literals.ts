// Values of the string, bit string and time types.
import {
  type BitString,
  concatBytes,
  encodeHeader,
  fromHex,
  generalizedTime,
  isAsn1Error,
  textToBytes,
  universal,
  utcTime,
} from "@rfcwire/schema";
import { fail } from "../diagnostics.js";
import type { BaseType } from "../model.js";
import type { Token } from "../parse/lexer.js";
import type { ValueSyntax } from "../parse/syntax.js";
import { parseItems } from "../parse/values.js";
import { parseSpan, type Scope } from "./scope.js";
import { namedItem } from "./types.js";
import { evaluateValue, integerOf, joined, mismatch } from "./values.js";

function withBits(bitLength: number, ones: readonly number[]): BitString {
  const bytes = new Uint8Array((bitLength + 7) >> 3);
  for (const bit of ones) bytes[bit >> 3] |= 0x80 >> (bit & 7);
  return { bytes, bitLength };
}

/** `'0101'B` or `'5A'H`; zeros fill the last byte. */
export function bitsOf(syntax: ValueSyntax): BitString | undefined {
  if (syntax.kind !== "bits" && syntax.kind !== "hex") return undefined;
  const { text } = syntax;
  if (syntax.kind === "hex")
    return { bytes: fromHex(text.length % 2 ? `${text}0` : text), bitLength: text.length * 4 };
  return withBits(
    text.length,
    [...text].flatMap((digit, index) => (digit === "1" ? [index] : [])),
  );
}

/** `{ name, name }` */
export function bitsValue(scope: Scope, type: BaseType, syntax: ValueSyntax): BitString {
  if (syntax.kind !== "block") mismatch(type, syntax.at);
  const ones = parseSpan(scope, syntax, parseItems).map((row) => {
    const { at } = joined(row, syntax.at);
    return (
      namedItem(type, at.text)?.number ??
      fail("undefined-name", at, `the BIT STRING has no bit ${at.text}`)
    );
  });
  const bits = withBits(
    ones.reduce((length, bit) => Math.max(length, bit + 1), 0),
    ones,
  );
  return scope.session.copy(syntax.at, bits);
}

/** `{ column, row }` of ISO 646, or `{ group, plane, row, cell }` of ISO 10646 (X.680 §41.8). */
function character(numbers: readonly bigint[], at: Token): string {
  const radix = numbers.length === 2 ? 16n : 256n;
  const point = numbers.reduce((sum, number) => sum * radix + number, 0n);
  const fits = numbers.every((number) => number >= 0n && number < radix) && point <= 0x10ffffn;
  if (!fits || (numbers.length !== 2 && numbers.length !== 4))
    fail("invalid-value", at, "there is no such character");
  return String.fromCodePoint(Number(point));
}

export function stringValue(scope: Scope, type: BaseType, syntax: ValueSyntax): string {
  const { at } = syntax;
  if (syntax.kind === "string") {
    if (at.file.guessed && /[^\0-~]/.test(syntax.text)) {
      const message =
        "the file is not Unicode, so this string is read as Windows-1252; save the file as UTF-8";
      scope.session.reporter.warn("guessed-encoding", at, message);
    }
    // A line end, and the space around it, is no part of a string (X.680 §12.14.1).
    const lines = scope.session.copy(at, syntax.text).split("\n");
    const last = lines.length - 1;
    return lines
      .map((line, i) => (i > 0 ? line.trimStart() : line))
      .map((line, i) => (i < last ? line.trimEnd() : line))
      .join("");
  }
  if (syntax.kind !== "block") mismatch(type, at);
  const parts = parseSpan(scope, syntax, parseItems).map((row) => joined(row, at));
  if (parts[0]?.kind === "number")
    return character(
      parts.map((part) => integerOf(scope, part)),
      at,
    );
  return parts.map((part) => evaluateValue(scope, type, part)).join("");
}

export function timeValue(type: BaseType, syntax: ValueSyntax): Date {
  if (syntax.kind !== "string") mismatch(type, syntax.at);
  const [schema, tag] = type.kind === "utcTime" ? [utcTime(), 23] : [generalizedTime(), 24];
  const contents = textToBytes(syntax.text);
  try {
    return schema.decode(
      concatBytes([encodeHeader(universal(tag), false, contents.length), contents]),
      { rules: "ber" },
    );
  } catch (error) {
    if (isAsn1Error(error)) fail("invalid-value", syntax.at, error.reason);
    throw error;
  }
}
