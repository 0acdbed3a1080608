import { decodeAgain } from "./ber/decode.js";
import { encode } from "./ber/encode.js";
import { equalValues } from "./equal.js";
import type { Limits } from "./options.js";
import { type Plan, planOf } from "./plan.js";
import type { Schema } from "./schema.js";
import type { Bytes, Input } from "./values.js";

/** Where a retained value came from. */
export interface Source {
  readonly bytes: Bytes;
  readonly start: number;
  readonly end: number;
  /** It was DER with no deviation, so that encoding the value gives these bytes anyway. */
  readonly canonical: boolean;
  readonly limits: Limits;
}

// A base class that returns its argument lets a subclass put a private field on a plain object.
// Such a field is as cheap as a property, but spreading, cloning and comparing do not see it.
class Existing {
  constructor(target: object) {
    return target;
  }
}

export class Received extends Existing {
  readonly #source: Source;

  constructor(value: object, source: Source) {
    super(value);
    this.#source = source;
  }

  static sourceOf(value: unknown): Source | undefined {
    return typeof value === "object" && value && #source in value ? value.#source : undefined;
  }
}

/** Whether a value is still what its source decodes to. An edit in place, at any depth, shows. */
export function isUnedited(plan: Plan, value: unknown, source: Source): boolean {
  return equalValues(decodeAgain(plan, source), value);
}

/**
 * The bytes that a signature over this value covers. For a `retained` value that has not been
 * edited, they are the bytes received, under `type`'s own tag. For any other, its encoding.
 * @throws Asn1Error
 */
export function receivedBytes<T>(type: Schema<T>, value: NoInfer<T | Input<T>>): Bytes {
  const source = Received.sourceOf(value);
  return encode(planOf(type), value, source && { mode: "lenient", limits: source.limits }, true);
}
