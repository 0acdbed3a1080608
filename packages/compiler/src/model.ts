// What `resolve` gives and a back end takes: every name is looked up, every parameter expanded,
// every tag's mode settled and every value worked out.
import type { Constraint, NamedNumbers, Rules, StringType, Tag } from "@rfcwire/schema";
import type { Diagnostic } from "./diagnostics.js";

/** Resolved modules. An assignment that has an error, or needs one that has, is left out. */
export interface Model {
  /** The encoding rules that were asked for. */
  readonly rules?: Rules;
  readonly modules: readonly Module[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Turns a model into something of use. */
export type Backend<Output> = (model: Model) => Output;

/** One ASN.1 module. */
export interface Module {
  readonly name: string;
  readonly oid?: string;
  readonly file: string;
  readonly line: number;
  readonly types: readonly TypeAssignment[];
  /** The instances of parameterized types, and of EXTERNAL and its like, that the module uses. */
  readonly instances: readonly TypeAssignment[];
  readonly values: readonly ValueAssignment[];
  readonly tables: readonly Table[];
}

/** What every definition has. */
export interface Named {
  /** As in the ASN.1, such as `AS-REQ`. */
  readonly name: string;
  /** For JavaScript, such as `AsReq`. No two in a module are the same. */
  readonly identifier: string;
  readonly line: number;
}

/** A named type or value set. */
export interface TypeAssignment extends Named {
  readonly type: Type;
  readonly macro?: Macro;
}

/** A named value. */
export interface ValueAssignment extends Named {
  readonly type: Type;
  /** The kind of `type` under its references, tags and constraints. */
  readonly kind: BaseType["kind"];
  /** As `decode` would give it. */
  readonly value: unknown;
  readonly macro?: Macro;
}

/** An invocation of one of the SMI's macros, such as OBJECT-TYPE. */
export interface Macro {
  readonly name: string;
  readonly clauses: readonly MacroClause[];
  /** The OID of a TRAP-TYPE, whose value is only a number (RFC 3584 §3.1). */
  readonly oid?: string;
}

/** One clause of a macro invocation, such as `MAX-ACCESS read-only`. */
export interface MacroClause {
  readonly keyword: string;
  /** As written; a string without its quotes. */
  readonly text: string;
  /** The names of a `{ a, b }` list. */
  readonly names?: readonly string[];
  /** The type of a SYNTAX clause. */
  readonly type?: Type;
}

/** Two columns of an object set: an identifier and the type that it stands for. */
export interface Table extends Named {
  /** Whether the set lacks an extension marker. */
  readonly closed: boolean;
  readonly entries: readonly TableEntry[];
}

/** One object of a table. */
export interface TableEntry {
  readonly name: string;
  readonly id: string | number;
  readonly type?: Type;
  readonly presence: "required" | "optional" | "absent";
}

/** A member of a SEQUENCE or SET, or an alternative of a CHOICE. */
export interface Member {
  readonly name: string;
  readonly identifier: string;
  readonly type: Type;
  readonly presence: "required" | "optional" | "default";
  readonly default?: unknown;
  /** For an extension addition, its place among them. The members of a group share one. */
  readonly addition?: number;
  readonly grouped?: boolean;
}

/** What an open type, OCTET STRING or BIT STRING holds. `key` is a dotted path of identifiers. */
export type Contents = { readonly type: Type } | { readonly key: string; readonly table: Table };

/** A SEQUENCE, SET or CHOICE. */
export interface StructuredType {
  readonly kind: "sequence" | "set" | "choice";
  readonly members: readonly Member[];
  /** If there is an extension marker, the index in `members` at which the additions end. */
  readonly extensionAt?: number;
}

/** A type that does not wrap another. The keys of `named` are identifiers. */
export type BaseType =
  | { readonly kind: "boolean" | "null" | "real" | "any" | "octetString" }
  | { readonly kind: "objectIdentifier" | "relativeOid" | "utcTime" | "generalizedTime" }
  | { readonly kind: "integer"; readonly as: "number" | "bigint"; readonly named?: NamedNumbers }
  | { readonly kind: "enumerated"; readonly named: NamedNumbers; readonly extensionAt?: number }
  | { readonly kind: "bitString"; readonly named?: NamedNumbers }
  | { readonly kind: "string"; readonly type: StringType }
  | { readonly kind: "sequenceOf" | "setOf"; readonly element: Type }
  | StructuredType;

/** A resolved type. Only a `reference` or a table can lead back to where one started. */
export type Type =
  | BaseType
  | { readonly kind: "reference"; readonly target: TypeAssignment }
  | { readonly kind: "tagged"; readonly tag: Tag; readonly explicit: boolean; readonly type: Type }
  | {
      readonly kind: "constrained";
      readonly type: Type;
      readonly constraints: readonly Constraint[];
      readonly contents?: Contents;
    };
