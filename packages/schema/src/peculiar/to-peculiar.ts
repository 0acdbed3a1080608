import type { IAsnConvertible } from "@peculiar/asn1-schema";
import { type Input, type Options, resolveType, type Schema } from "@rfcwire/schema";
import type { AsnType, BaseBlock } from "asn1js";
import { bytesOf, matcher, verbatim } from "./blocks.js";

/** One of our values, as an object that Peculiar can parse and serialize. */
export interface PeculiarValue<T> extends IAsnConvertible {
  /** As decoded, or as it was given. Its constraints are checked when it is serialized. */
  value: T;
}

/** What `toPeculiar` gives. */
export type PeculiarClass<T> = new (value?: T | Input<T>) => PeculiarValue<T>;

/**
 * A class for `AsnConvert.parse` and `serialize`, and for the `type` of an `@AsnProp` member. Its
 * objects hold a `value` of the schema, which is decoded and encoded with `options`.
 *
 * Peculiar's `implicit: true` works for primitive types. For others it throws; put the tag on the
 * schema instead, as in `toPeculiar(implicit(0, schema))`.
 */
export function toPeculiar<T>(schema: Schema<T>, options?: Options): PeculiarClass<T> {
  const type = resolveType(schema);

  class Convertible implements PeculiarValue<T> {
    value: T;

    constructor(value?: T | Input<T>) {
      this.value = value as T;
    }

    fromASN(block: AsnType): this {
      this.value = schema.decode(bytesOf(block), options);
      // Peculiar reads all elements of a repeated member with one object, so each needs its own.
      const own = new (this.constructor as new () => this)();
      own.value = this.value;
      return own;
    }

    toASN(): AsnType {
      return verbatim(type, schema.encode(this.value, options)) as AsnType;
    }

    toSchema(name: string): BaseBlock {
      return matcher(type, name);
    }
  }

  // Peculiar's errors name the class.
  return Object.defineProperty(Convertible, "name", { value: type.name ?? type.shape.kind });
}
