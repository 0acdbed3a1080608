// The syntax tree. What braces hold depends on definitions that may be in another module, so such
// text is kept as a span of tokens, which the resolver parses once it knows what to expect.
import type { TagClass } from "@rfcwire/schema";
import type { Token } from "./lexer.js";

export interface Span {
  readonly tokens: readonly Token[];
  readonly from: number;
  readonly to: number;
}

interface Node {
  readonly at: Token;
}

/** `Module.name {arguments} .&field.&field`, of which only the name is needed. */
export interface Reference extends Node {
  readonly kind: "reference";
  readonly module?: string;
  readonly name: string;
  readonly args?: Block;
  readonly fields: readonly Token[];
}

/** Braces, and the tokens between them. */
export interface Block extends Node, Span {
  readonly kind: "block";
}

export type ValueSyntax =
  | Reference
  | Block
  | (Node &
      (
        | { readonly kind: "number" | "real" | "string" | "bits" | "hex"; readonly text: string }
        | { readonly kind: "keyword"; readonly text: string }
        /** `name(1)` in an OID. */
        | { readonly kind: "arc"; readonly value: ValueSyntax }
        | { readonly kind: "chosen"; readonly name: string; readonly value: ValueSyntax }
        | { readonly kind: "typed"; readonly type: TypeSyntax; readonly value: ValueSyntax }
        | { readonly kind: "containing"; readonly value: ValueSyntax }
      ));

export interface NamedNumber extends Node {
  readonly value?: ValueSyntax;
}

export type MemberSyntax = Node & {
  readonly type: TypeSyntax;
  /** Without a name, it is COMPONENTS OF `type`. */
  readonly name?: string;
  readonly optional?: boolean;
  readonly default?: ValueSyntax;
  /** Which extension addition it is, or is in. */
  readonly addition?: number;
  readonly grouped?: boolean;
};

export interface StructureSyntax extends Node {
  readonly kind: "sequence" | "set" | "choice";
  readonly members: readonly MemberSyntax[];
  readonly extensionAt?: number;
}

export interface FieldSyntax extends Node {
  /** A type or class; or the path of the type field that a value's type is taken from. */
  readonly governor?: TypeSyntax;
  readonly typeField?: readonly Token[];
  readonly unique: boolean;
  readonly optional: boolean;
  readonly default?: Setting;
}

/** A word, comma or field of WITH SYNTAX, or an optional group of them. */
export type SyntaxItem = Token | readonly SyntaxItem[];

export interface ClassSyntax extends Node {
  readonly kind: "class";
  readonly fields: ReadonlyMap<string, FieldSyntax>;
  readonly syntax?: readonly SyntaxItem[];
}

export type TypeSyntax =
  | Reference
  | StructureSyntax
  | ClassSyntax
  | (Node &
      (
        | { readonly kind: "builtin"; readonly name: string }
        | { readonly kind: "integer"; readonly items?: readonly NamedNumber[] }
        | { readonly kind: "bitString"; readonly items?: readonly NamedNumber[] }
        | {
            readonly kind: "enumerated";
            readonly items: readonly NamedNumber[];
            readonly extensionAt?: number;
          }
        | { readonly kind: "any"; readonly definedBy?: Token }
        | { readonly kind: "sequenceOf" | "setOf"; readonly element: TypeSyntax }
        | { readonly kind: "selection"; readonly type: TypeSyntax }
        /** `Type { name(1) }` in a MIB. */
        | { readonly kind: "refined"; readonly type: Reference; readonly allowed: Elements }
        | { readonly kind: "instanceOf"; readonly class: Reference }
        | {
            readonly kind: "tagged";
            readonly class: TagClass;
            readonly number: ValueSyntax;
            readonly mode?: "IMPLICIT" | "EXPLICIT";
            readonly type: TypeSyntax;
          }
        | {
            readonly kind: "constrained";
            readonly type: TypeSyntax;
            readonly constraints: readonly Elements[];
          }
      ));

/** The right side of an assignment, an argument, or what an object gives a field. */
export type Setting = TypeSyntax | ValueSyntax;

/** `@.a.b`: `level` is the number of leading dots. */
export interface AtPath extends Node {
  readonly level: number;
  readonly names: readonly string[];
}

export interface MemberConstraintSyntax extends Node {
  readonly constraint?: Elements;
  readonly presence?: string;
}

/** A constraint, a value set or an object set, or a part of one. */
export type Elements = Node &
  (
    | { readonly kind: "union" | "intersection"; readonly parts: readonly Elements[] }
    | { readonly kind: "except" | "size" | "alphabet" | "element"; readonly inner: Elements }
    | { readonly kind: "extensible"; readonly root?: Elements; readonly additions?: Elements }
    | { readonly kind: "value"; readonly value: ValueSyntax }
    | { readonly kind: "pattern"; readonly value: ValueSyntax }
    | { readonly kind: "type"; readonly type: TypeSyntax }
    | {
        readonly kind: "range";
        readonly min?: ValueSyntax;
        readonly max?: ValueSyntax;
        readonly minExclusive: boolean;
        readonly maxExclusive: boolean;
      }
    | {
        readonly kind: "components";
        readonly partial: boolean;
        readonly members: readonly MemberConstraintSyntax[];
      }
    | { readonly kind: "relation"; readonly set: Block; readonly paths: readonly AtPath[] }
    | { readonly kind: "contents"; readonly type?: TypeSyntax; readonly encodedBy?: ValueSyntax }
    /** One that only its author can check. */
    | { readonly kind: "opaque"; readonly what: string }
  );

export interface Parameter extends Node {
  readonly governor?: TypeSyntax;
}

export interface ClauseSyntax extends Node {
  readonly text: string;
  readonly names?: readonly string[];
  readonly type?: TypeSyntax;
  readonly value?: ValueSyntax;
}

export interface Assignment extends Node {
  readonly name: string;
  readonly parameters?: readonly Parameter[];
  readonly governor?: TypeSyntax;
  readonly setting: Setting;
  readonly macro?: { readonly name: string; readonly clauses: readonly ClauseSyntax[] };
}

export interface Import extends Node {
  readonly module: string;
  readonly identifier?: ValueSyntax;
  /** WITH SUCCESSORS or WITH DESCENDANTS: the module's OID need not be the one given. */
  readonly loose: boolean;
  readonly symbols: readonly (Node & { readonly name: string })[];
}

/** A parsed module, to be given to `resolve`. */
export interface ModuleSyntax extends Node {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly identifier?: Block;
  readonly tagging: "EXPLICIT" | "IMPLICIT" | "AUTOMATIC";
  readonly extensibilityImplied: boolean;
  /** Whether the header names encoding instructions. */
  readonly instructions: boolean;
  /** Left out if everything is exported. */
  readonly exports?: readonly string[];
  readonly imports: readonly Import[];
  readonly assignments: readonly Assignment[];
  /** The names of the macros that it defines. */
  readonly macros: readonly string[];
  /** The names of the assignments that did not parse. */
  readonly broken: readonly string[];
  readonly tokenCount: number;
}
