// The codecs hold a tag as one number, its key: the identifier octet without the constructed bit,
// plus 256 times the tag number where that needs the long form.
import type { Shape, StringType, Tag, TagClass } from "./definition.js";

/** The largest tag number whose key is still an exact `number`. */
export const MAX_TAG_NUMBER = 2 ** 44;

const CLASSES: readonly TagClass[] = ["universal", "application", "context", "private"];

export const UNIVERSAL_NUMBERS: Readonly<Partial<Record<Shape["kind"] | StringType, number>>> = {
  boolean: 1,
  integer: 2,
  bitString: 3,
  octetString: 4,
  null: 5,
  objectIdentifier: 6,
  ObjectDescriptor: 7,
  real: 9,
  enumerated: 10,
  UTF8String: 12,
  relativeOid: 13,
  sequence: 16,
  sequenceOf: 16,
  set: 17,
  setOf: 17,
  NumericString: 18,
  PrintableString: 19,
  TeletexString: 20,
  VideotexString: 21,
  IA5String: 22,
  utcTime: 23,
  generalizedTime: 24,
  GraphicString: 25,
  VisibleString: 26,
  GeneralString: 27,
  UniversalString: 28,
  BMPString: 30,
};

/** A bare number is a context-specific tag. */
export const asTag = (given: Tag | number): Tag =>
  typeof given === "number" ? { class: "context", number: given } : given;

export const isTag = ({ class: name, number }: Tag): boolean =>
  CLASSES.includes(name) && Number.isInteger(number) && number >= 0 && number <= MAX_TAG_NUMBER;

export function makeKey(classBits: number, number: number): number {
  return number < 31 ? classBits | number : (classBits | 31) + number * 256;
}

export const keyOf = (tag: Tag): number => makeKey(CLASSES.indexOf(tag.class) << 6, tag.number);

export const numberOf = (key: number): number => (key < 256 ? key & 31 : Math.floor(key / 256));

export const tagOf = (key: number): Tag => ({
  class: CLASSES[(key % 256) >> 6],
  number: numberOf(key),
});

/** A number that sorts tags in the canonical order of X.680 §8.6. */
export const rankOf = (key: number): number =>
  ((key % 256) >> 6) * MAX_TAG_NUMBER * 2 + numberOf(key);

export const BIT_STRING_KEY = 3;
const OCTET_STRING_KEY = 4;

/** The tag of a string type's segments (X.690 §8.6.4, §8.7.3, §8.23.3); 0 if it can have none. */
export function segmentKey({ kind }: Shape): number {
  if (kind === "bitString") return BIT_STRING_KEY;
  const isTime = kind === "utcTime" || kind === "generalizedTime";
  return kind === "octetString" || kind === "string" || isTime ? OCTET_STRING_KEY : 0;
}

/** A kind of type as ASN.1 writes it: `OCTET STRING` for `octetString`. */
export function builtinName(kind: string): string {
  if (/^[A-Z]/.test(kind)) return kind;
  if (kind.endsWith("Time")) return kind === "utcTime" ? "UTCTime" : "GeneralizedTime";
  return kind === "relativeOid" ? "RELATIVE-OID" : kind.replace(/[A-Z]/, " $&").toUpperCase();
}

/** The kind or string type that has a universal tag. */
export function universalKind(key: number): string | undefined {
  return Object.entries(UNIVERSAL_NUMBERS).find(([, number]) => number === key)?.[0];
}

/** A tag for people: `SEQUENCE`, `[0]`, `[APPLICATION 10]`. */
export function describeKey(key: number): string {
  const kind = universalKind(key);
  if (kind) return builtinName(kind);
  const tag = tagOf(key);
  return `[${tag.class === "context" ? "" : `${tag.class.toUpperCase()} `}${tag.number}]`;
}
