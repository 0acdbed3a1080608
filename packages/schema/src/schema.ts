import { decode, decodePrefix } from "./ber/decode.js";
import { encode, encodeInto } from "./ber/encode.js";
import type { Definition } from "./definition.js";
import type { Finding } from "./errors.js";
import type { Options } from "./options.js";
import type { Plan } from "./plan.js";
import { planOf } from "./prepare.js";
import { validate } from "./validate.js";
import type { Bytes, BytesLike, Input } from "./values.js";

/** The result of `validate`. An invalid message still has a `value` if it could be read. */
export type Validation<T> =
  | { readonly valid: true; readonly value: T; readonly findings: readonly Finding[] }
  | { readonly valid: false; readonly value: T | undefined; readonly findings: readonly Finding[] };

/** An ASN.1 type whose values are `T`. */
export interface Schema<T = unknown> {
  /** The type as plain data. */
  readonly definition: Definition;
  /**
   * Reads the one value that fills `input`. Bytes in the value are views of `input`.
   * @throws Asn1Error
   */
  decode(input: BytesLike, options?: Options): T;
  /**
   * Reads the value at the start of `input`, and gives the bytes after it too.
   * @throws Asn1Error
   */
  decodePrefix(input: BytesLike, options?: Options): { readonly value: T; readonly rest: Bytes };
  /** Reports all that is wrong with `input`, in its open types too. Never throws on any bytes. */
  validate(input: BytesLike, options?: Options): Validation<T>;
  /**
   * Writes a value, after checking every constraint.
   * @throws Asn1Error
   */
  encode(value: T | Input<T>, options?: Options): Bytes;
  /**
   * Writes a value at the start of `target`, and returns the number of bytes written.
   * @throws Asn1Error
   */
  encodeInto(value: T | Input<T>, target: Uint8Array, options?: Options): number;
}

/** The type of a schema's values. */
export type Infer<S> = S extends { decode(input: BytesLike): infer T } ? T : never;

class Type<T> implements Schema<T> {
  readonly definition: Definition;
  #plan: Plan | undefined;

  constructor(definition: Definition) {
    this.definition = definition;
  }

  decode(input: BytesLike, options?: Options): T {
    return decode((this.#plan ??= planOf(this)), input, options) as T;
  }

  decodePrefix(input: BytesLike, options?: Options): { value: T; rest: Bytes } {
    return decodePrefix((this.#plan ??= planOf(this)), input, options) as { value: T; rest: Bytes };
  }

  validate(input: BytesLike, options?: Options): Validation<T> {
    return validate((this.#plan ??= planOf(this)), input, options) as Validation<T>;
  }

  encode(value: unknown, options?: Options): Bytes {
    return encode((this.#plan ??= planOf(this)), value, options);
  }

  encodeInto(value: unknown, target: Uint8Array, options?: Options): number {
    return encodeInto((this.#plan ??= planOf(this)), value, target, options);
  }
}

/**
 * `type.decode(input)` as a function. It needs only the type's definition, and no encoder.
 * @throws Asn1Error
 */
export function decodeAs<T>(
  type: Schema<T> | Pick<Schema, "definition">,
  input: BytesLike,
  options?: Options,
): T {
  return decode(planOf(type), input, options) as T;
}

/** The schema for a definition. The combinators are the usual way; this one is for tools. */
export function fromDefinition<T = unknown>(definition: Definition): Schema<T> {
  return new Type<T>(definition);
}
