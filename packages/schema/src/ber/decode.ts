import { asBytes } from "../bytes.js";
import { Asn1Error } from "../errors.js";
import type { Options } from "../options.js";
import type { Plan } from "../plan.js";
import type { Source } from "../received.js";
import { typeName } from "../resolve.js";
import type { Bytes, BytesLike } from "../values.js";
import { LIMITS_SPEC } from "./context.js";
import { Reader } from "./reader.js";

/** Whether an error is the engine's for a full stack, or for a string or array that is too long. */
export const isEngineLimit = (error: unknown): error is Error =>
  /^(Range|Internal)Error$/.test((error as Error)?.name) ||
  (error as { code?: string })?.code === "ERR_STRING_TOO_LONG";

export const engineLimit = ({ message }: Error) =>
  ({ code: "limit-exceeded", message, spec: LIMITS_SPEC }) as const;

/** Runs a walk over a value. If the engine cannot finish it, that is an `Asn1Error`. */
export function guarded<T>(path: string, walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    throw isEngineLimit(error) ? new Asn1Error({ ...engineLimit(error), path, offset: -1 }) : error;
  }
}

/** Reads the value at the reader's position. With `whole`, it must fill the input. */
export function readValue(r: Reader, plan: Plan, whole: boolean): unknown {
  const { length } = r.bytes;
  let value: unknown;
  try {
    if (r.expect(plan, length)) value = plan.read(r, length, plan);
  } catch (error) {
    if (!isEngineLimit(error)) throw error;
    r.fail("limit-exceeded", r.pos, error.message, LIMITS_SPEC);
  }
  if (r.failed) return;
  if (whole && r.pos < length) {
    const message = `${length - r.pos} more bytes follow the value`;
    r.note({ code: "trailing-bytes", message, spec: "X.690 §8.1.1" }, r.pos, false);
  }
  return value;
}

/** The error for a reader that has failed. */
export function errorOf(r: Reader, name: string): Asn1Error {
  return new Asn1Error(r.findingsBelow(name)[0]);
}

export function decode(plan: Plan, input: BytesLike, options?: Options): unknown {
  const r = new Reader(plan, asBytes(input), options);
  const value = readValue(r, plan, true);
  if (r.failed) throw errorOf(r, typeName(plan.type));
  return value;
}

export function decodePrefix(
  plan: Plan,
  input: BytesLike,
  options?: Options,
): { value: unknown; rest: Bytes } {
  const r = new Reader(plan, asBytes(input), options);
  const value = readValue(r, plan, false);
  if (r.failed) throw errorOf(r, typeName(plan.type));
  return { value, rest: r.view(r.pos, r.bytes.length) };
}

/**
 * What a retained value's source reads as now, under whichever tag it came; undefined if it cannot
 * be read. Without `options`, any form will do.
 */
export function decodeAgain(plan: Plan, source: Source, options?: Options): unknown {
  const { bytes, start, end, limits } = source;
  const r = new Reader(plan, bytes, options ?? { mode: "lenient", rules: "ber", limits });
  r.pos = start;
  // A buffer that has been transferred is empty.
  const value = end <= bytes.length ? plan.read(r, end, plan) : undefined;
  return r.failed || r.pos !== end ? undefined : value;
}
