import type { OpenTypeTable } from "./open-types.js";

/**
 * How much is accepted: `"strict"` is the standard alone, `"interop"` adds the documented
 * deviations, and `"lenient"` takes whatever can be read without guessing.
 */
export type Mode = "strict" | "interop" | "lenient";

/** The encoding rules of X.690. */
export type Rules = "der" | "ber" | "cer";

/** Bounds on the work that an input can cause. Each can be raised. */
export interface Limits {
  /** Levels of nesting. Default 128. */
  readonly depth: number;
  /** Contents of one INTEGER, in bytes. Default 64 KiB. */
  readonly integerBytes: number;
  /** Contents of one OBJECT IDENTIFIER, in bytes. Default 1 KiB. */
  readonly oidBytes: number;
  /** One message cut from a stream, in bytes. Default 64 MiB. */
  readonly messageBytes: number;
  /** Iterations of a key derivation. Default 10 million. */
  readonly iterations: number;
  /** Decompressed content, in bytes. Default 256 MiB. */
  readonly decompressedBytes: number;
}

export interface Options {
  /** Default `"interop"`. */
  readonly mode?: Mode;
  /** Default: the rules that the type's RFC sets, or else `"der"`. */
  readonly rules?: Rules;
  readonly limits?: Partial<Limits>;
  /** Open-type tables whose entries go before those of the schema's own table of the same name. */
  readonly tables?: readonly OpenTypeTable[];
}

const DEFAULT_LIMITS: Limits = {
  depth: 128,
  integerBytes: 0x10000,
  oidBytes: 0x400,
  messageBytes: 0x4000000,
  iterations: 10_000_000,
  decompressedBytes: 0x10000000,
};

/** The given limits, with the defaults for those that are left out. */
export function resolveLimits(limits?: Partial<Limits>): Limits {
  if (limits === undefined) return DEFAULT_LIMITS;
  const resolved = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = limits[name];
    if (limit === undefined) continue;
    if (!(name in resolved && limit >= 0)) throw new TypeError(`Bad limit ${name}: ${limit}`);
    resolved[name] = limit;
  }
  return resolved;
}
