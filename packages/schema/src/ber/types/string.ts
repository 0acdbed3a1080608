// The character string types (X.690 §8.23), and OCTET STRINGs that hold UTF-8.
import type { StringType } from "../../definition.js";
import type { Plan, Read, Write } from "../../plan.js";
import {
  asciiToText,
  bytesToText,
  hasLoneSurrogate,
  isSurrogate,
  putUnits,
  textToBytes,
  unitsToText,
} from "../../text.js";
import type { Context } from "../context.js";
import { readSegments } from "../segments.js";
import { refuse, wrongValue } from "../writer.js";

const SPEC = "X.680 §41";

/** What each type lacks. For those not listed, any bytes are legal. */
const LACKING: Partial<Record<StringType, RegExp>> = {
  NumericString: /[^0-9 ]/u,
  PrintableString: /[^A-Za-z0-9 '()+,\-./:=?]/u,
  VisibleString: /[^ -~]/u,
  IA5String: /\P{ASCII}/u,
  BMPString: /[\ud800-\udfff]/,
};

/** The bytes of one character, for the types that are not read as UTF-8. */
const WIDTHS: Partial<Record<StringType, number>> = {
  TeletexString: 1,
  BMPString: 2,
  UniversalString: 4,
};

/** By width, with 0 for UTF-8: what no bytes stand for, whatever the mode. */
const UNWRITABLE: Partial<Record<number, RegExp>> = {
  0: /[\ud800-\udc7f\udd00-\udfff]/u,
  1: /[^\0-\xff]/,
  4: /\p{Cs}/u,
};

const plainTables: Partial<Record<StringType, Uint8Array>> = {};

/** Marks the characters that are one byte and legal: a string of them needs no further look. */
function plainTable(type: StringType): Uint8Array {
  const isPlain = (c: number) =>
    c < 128 && (WIDTHS[type] ?? 1) === 1 && !LACKING[type]?.test(String.fromCharCode(c));
  return (plainTables[type] ??= new Uint8Array(256).map((_, c) => +isPlain(c)));
}

function check(context: Context, plan: Plan, type: StringType, text: string, at: number): void {
  const point = LACKING[type]?.exec(text)?.[0].codePointAt(0);
  if (point !== undefined) {
    const name = point.toString(16).toUpperCase().padStart(4, "0");
    context.flag(plan, "alphabet", at, `${type} has no character U+${name}`, SPEC, text);
  } else if (type === "UTF8String" && hasLoneSurrogate(text)) {
    context.flag(plan, "invalid-string", at, "not UTF-8", plan.type.spec ?? "X.690 §8.23", text);
  }
  if (plan.vetted) context.vet(plan, text, at);
}

export function stringReader(type: StringType): Read {
  const plain = plainTable(type);
  const width = WIDTHS[type];
  return function read(r, limit, plan) {
    const { bytes, pos: at } = r;
    const start = r.primitive(limit, plan);
    if (start < 0) return readSegments(r, limit, plan, read);
    const end = r.pos;
    let p = start;
    while (p < end && plain[bytes[p]] === 1) p++;
    if (p === end) {
      const text = asciiToText(bytes, start, end);
      if (!(end - start >= plan.min && end - start <= plan.max)) r.vet(plan, text, at);
      return text;
    }
    const text = width ? fromWide(r.view(start, end), width) : bytesToText(r.view(start, end));
    if (text === undefined) return r.fail("invalid-string", at, `not a ${type}`, "X.690 §8.23");
    check(r, plan, type, text, at);
    return text;
  };
}

export function stringWriter(type: StringType): Write {
  const plain = plainTable(type);
  const width = WIDTHS[type] ?? 0;
  return (w, text, plan) => {
    if (typeof text !== "string") wrongValue(plan, "a string", text);
    let { length } = text;
    let i = 0;
    while (i < length && text.charCodeAt(i) < 128 && plain[text.charCodeAt(i)] === 1) i++;
    if (i === length) {
      if (!(length >= plan.min && length <= plan.max)) w.vet(plan, text, -1);
      w.latin1(text);
    } else {
      if (UNWRITABLE[width]?.test(text)) refuse("alphabet", `${type} cannot hold this text`, SPEC);
      check(w, plan, type, text, -1);
      const bytes = width ? toWide(text, width) : textToBytes(text);
      w.raw(bytes);
      length = bytes.length;
    }
    w.closeString(plan, length);
  };
}

function fromWide(bytes: Uint8Array, width: number): string | undefined {
  if (bytes.length % width) return;
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length;) {
    let point = 0;
    do point = point * 256 + bytes[i++];
    while (i % width);
    if (width === 4 && (point > 0x10ffff || isSurrogate(point))) return;
    count = putUnits(units, count, point);
  }
  return unitsToText(units.subarray(0, count));
}

function toWide(text: string, width: number): Uint8Array {
  const characters = width === 4 ? [...text] : text.split("");
  const bytes = new Uint8Array(characters.length * width);
  return bytes.map((_, i) => {
    const point = characters[Math.floor(i / width)].codePointAt(0)!;
    return point >> (8 * (width - 1 - (i % width)));
  });
}
