// A schema as plain data. Codecs, the JSON form, the printer and the conformance check walk this.
import type { CodecCode } from "./codes.js";
import type { OpenTypeTable } from "./open-types.js";
import type { Limits, Options, Rules } from "./options.js";
import type { Schema } from "./schema.js";
import type { Bytes } from "./values.js";

export type TagClass = "universal" | "application" | "context" | "private";

export interface Tag {
  readonly class: TagClass;
  readonly number: number;
}

export type StringType =
  | "UTF8String"
  | "NumericString"
  | "PrintableString"
  | "TeletexString"
  | "VideotexString"
  | "IA5String"
  | "GraphicString"
  | "VisibleString"
  | "GeneralString"
  | "UniversalString"
  | "BMPString"
  | "ObjectDescriptor";

/** A bound of a range. Characters bound the ranges of an alphabet. */
export type Bound = number | bigint | string;

/** A subtype constraint (X.680 §49 to §51). A bound that is left out is MIN or MAX. */
export type Constraint =
  | { readonly kind: "values"; readonly values: readonly unknown[] }
  | {
      readonly kind: "range";
      readonly min?: Bound;
      readonly max?: Bound;
      readonly minExclusive?: boolean;
      readonly maxExclusive?: boolean;
    }
  /** SIZE: `constraint` applies to the number of bits, bytes, characters or elements. */
  | { readonly kind: "size"; readonly constraint: Constraint }
  /** FROM: `constraint` applies to each character. A string among `values` allows each of its own. */
  | { readonly kind: "alphabet"; readonly constraint: Constraint }
  /** PATTERN, as the source of a Unicode JavaScript expression that the whole string must match. */
  | { readonly kind: "pattern"; readonly source: string }
  | { readonly kind: "union" | "intersection"; readonly constraints: readonly Constraint[] }
  /** ALL EXCEPT. `A EXCEPT B` is the intersection of A with this. */
  | { readonly kind: "except"; readonly constraint: Constraint }
  /** A constraint with `...`. A later version may allow anything, so every value passes. */
  | { readonly kind: "extensible"; readonly root: Constraint; readonly additions?: Constraint }
  /** WITH COMPONENT: `constraint` applies to each element. */
  | { readonly kind: "element"; readonly constraint: Constraint }
  /** WITH COMPONENTS. Members that are not listed are free: list those that must be absent. */
  | { readonly kind: "components"; readonly members: Readonly<Record<string, MemberConstraint>> };

export interface MemberConstraint {
  readonly presence?: "present" | "absent";
  readonly constraint?: Constraint;
}

/**
 * Something unambiguous that real products send against the standard. It is an error in strict
 * mode and a warning otherwise.
 */
export interface Deviation {
  readonly code: string;
  /** The clause that it departs from. */
  readonly spec: string;
  readonly message: string;
}

/** A rule beyond the syntax, which `validate` reports. */
export interface Rule extends Deviation {
  readonly severity: "error" | "warning";
}

/**
 * Reports a broken rule. `path` leads from the checked value to the field at fault: member names,
 * alternative names and indices. `detail` is added to the rule's message.
 */
export type Report = (
  rule: Rule | Deviation,
  path?: readonly (string | number)[],
  detail?: string,
) => void;

export type Check<T> = (value: T, report: Report, options: Options) => void;

/** A deviation tied to a field. */
export interface Tolerance {
  readonly deviation: Deviation | Rule;
  /** The codec's finding that the deviation replaces. Without one, the value is the deviation. */
  readonly allows?: CodecCode;
  /** Narrows it to some values. */
  readonly when?: (value: never) => boolean;
}

/** The freedoms of BER that a protocol can take away. */
export type Freedom =
  | "padded-length"
  | "indefinite-length"
  | "constructed-string"
  | "noncanonical-boolean"
  | "encoded-default";

export interface Restrictions {
  readonly spec: string;
  readonly forbids: readonly Freedom[];
}

/** What an ANY, OCTET STRING or BIT STRING holds: one type, or a table's entry for an identifier. */
export type Contents =
  | { readonly type: Schema | ((bytes: Uint8Array) => Schema | undefined) }
  | { readonly key: string; readonly table: OpenTypeTable | (() => OpenTypeTable) };

export type NamedNumbers = Readonly<Record<string, number>>;

/** What any type can carry. */
export interface Annotations {
  /** The name in the ASN.1, such as `AS-REQ`. */
  readonly name?: string;
  /** Where it is defined, such as `RFC 4120 §5.4.1`. */
  readonly spec?: string;
  /** The rules for this type as a message of its own, unless the caller names others. */
  readonly rules?: Rules;
  readonly restrictions?: Restrictions;
  /** DER applies to this type and all in it, whatever the rules around it. */
  readonly alwaysDer?: boolean;
  readonly constraints?: readonly Constraint[];
  readonly tolerances?: readonly Tolerance[];
  readonly checks?: readonly Check<never>[];
  readonly contents?: Contents;
  readonly tables?: readonly OpenTypeTable[];
  /** Names for numbers or bits that the ASN.1 itself leaves unnamed. */
  readonly labels?: NamedNumbers;
  /** A decoded value remembers the bytes it came from. */
  readonly retained?: boolean;
  /** A key or password, which printers hide. */
  readonly secret?: boolean;
  /**
   * Another library reads and writes the whole element, and the shape gives only its tags. An
   * implicit tag is still on what `decode` gets. Whatever either throws becomes a finding.
   */
  readonly foreign?: {
    decode(element: Bytes, limits: Limits): unknown;
    encode(value: unknown, limits: Limits): Bytes;
  };
}

/** A member of a SEQUENCE or SET, or an alternative of a CHOICE. */
export interface Member {
  readonly name: string;
  readonly type: Schema;
  readonly presence: "required" | "optional" | "default";
  readonly default?: unknown;
  /** For an extension addition, its place among them. The members of a group share one. */
  readonly addition?: number;
  /** Whether it stands in a `[[ ]]` group. */
  readonly grouped?: boolean;
}

export type Shape =
  | { readonly kind: "boolean" | "null" | "real" | "any" }
  | { readonly kind: "objectIdentifier" | "relativeOid" | "utcTime" | "generalizedTime" }
  | { readonly kind: "integer"; readonly as: "number" | "bigint"; readonly named?: NamedNumbers }
  /** `extensionAt` is the number of items before the marker. */
  | { readonly kind: "enumerated"; readonly named: NamedNumbers; readonly extensionAt?: number }
  | { readonly kind: "bitString"; readonly named?: NamedNumbers }
  | { readonly kind: "octetString"; readonly as: "bytes" | "text" }
  | { readonly kind: "string"; readonly type: StringType }
  /** `extensionAt` is the index in `members` before which unknown members go. */
  | {
      readonly kind: "sequence" | "set" | "choice";
      readonly members: readonly Member[];
      readonly extensionAt?: number;
      /** Set by `dispatch`: names the alternative where tags cannot. */
      readonly select?: (bytes: Uint8Array, start: number, at: number) => string;
    }
  | { readonly kind: "sequenceOf" | "setOf"; readonly element: Schema }
  /** An implicit tag on a CHOICE or ANY acts as an explicit one (X.680 §31.2.7). */
  | {
      readonly kind: "tagged";
      readonly tag: Tag;
      readonly explicit: boolean;
      readonly type: Schema;
    }
  | { readonly kind: "lazy"; readonly get: () => Schema };

export type Definition = Shape & Annotations;
