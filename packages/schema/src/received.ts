import { decodeAgain } from "./ber/decode.js";
import { encode } from "./ber/encode.js";
import { equalValues } from "./equal.js";
import { Existing } from "./existing.js";
import type { Limits } from "./options.js";
import type { Plan } from "./plan.js";
import { planOf } from "./prepare.js";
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
  return encode(
    planOf(type),
    value,
    source && { mode: "lenient", limits: source.limits },
    "always",
  );
}
