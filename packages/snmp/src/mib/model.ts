// What a MIB module says about an object, as plain data, and the types that follow from it.
import type { Bytes } from "@rfcwire/schema";
import type { BindingInputs, BindingValue } from "../bindings.js";

/** The SYNTAX of an object. RFC 2578 §7.1 */
export interface MibSyntax {
  /** How a value is sent. */
  readonly kind: Exclude<keyof BindingInputs, "float" | "double">;
  /** As the module writes it, such as `DisplayString`. */
  readonly name: string;
  /** The items of an enumeration. */
  readonly named?: Readonly<Record<string, number>>;
  /** The values that an integer may have, or the lengths of a string. */
  readonly ranges?: readonly (readonly [min: number, max: number])[];
  /** The DISPLAY-HINT of its textual convention. */
  readonly hint?: string;
}

/** One part of a table's INDEX. RFC 2578 §7.7 */
export interface MibIndexPart {
  readonly name: string;
  readonly syntax: MibSyntax;
  /** A last part whose length is not written. */
  readonly implied?: boolean;
}

/** A table, a row or a notification. */
export interface MibNode {
  readonly name: string;
  readonly oid: string;
  readonly module: string;
}

/** A scalar or a column. Write one yourself, `as const`, for an object of another module. */
export interface MibObject<
  Syntax extends MibSyntax = MibSyntax,
  Index extends readonly MibIndexPart[] = readonly MibIndexPart[],
> extends MibNode {
  readonly syntax: Syntax;
  readonly access:
    | "not-accessible"
    | "accessible-for-notify"
    | "read-only"
    | "read-write"
    | "read-create"
    | "write-only";
  readonly status: "current" | "mandatory" | "optional" | "deprecated" | "obsolete";
  /** Empty for a scalar. */
  readonly index: Index;
}

/** A value of a syntax. An enumeration's is the item's name, or the number of one that has none. */
export type MibValue<Syntax extends MibSyntax> = Syntax extends { readonly named: infer Named }
  ? (keyof Named & string) | number
  : Syntax extends { readonly hint: "255a" | "255t" }
    ? string
    : MibSyntax extends Syntax
      ? string | number | bigint | Bytes
      : Extract<BindingValue, { kind: Syntax["kind"] }>["value"];

/** What may be given for a value of a syntax. */
export type MibInput<Syntax extends MibSyntax> = Syntax extends { readonly named: infer Named }
  ? (keyof Named & string) | number
  : BindingInputs[Syntax["kind"]];

export type IndexInputs<Index extends readonly MibIndexPart[]> = {
  readonly [At in keyof Index]: MibInput<Index[At]["syntax"]>;
};
export type IndexValues<Index extends readonly MibIndexPart[]> = {
  readonly [At in keyof Index]: MibValue<Index[At]["syntax"]>;
};

export function definitionsOf(module: string) {
  return {
    node: (name: string, oid: string): MibNode => ({ name, oid, module }),
    object: <Syntax extends MibSyntax, const Index extends readonly MibIndexPart[]>(
      name: string,
      oid: string,
      syntax: Syntax,
      access: MibObject["access"],
      status: MibObject["status"],
      index: Index,
    ): MibObject<Syntax, Index> => ({ name, oid, module, syntax, access, status, index }),
  };
}
