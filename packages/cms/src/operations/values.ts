import {
  AlgorithmIdentifier,
  type Algorithms,
  type CryptoOptions,
  type Many,
  sha1,
} from "@rfcwire/pkix";
import { type DigestAlgorithm, digestAlgorithm } from "@rfcwire/pkix/crypto";
import {
  type Bytes,
  type BytesLike,
  concatBytes,
  type Options,
  type Schema,
  toHex,
} from "@rfcwire/schema";
import { invalidArgument, invalidParameters } from "./errors.js";

export type Awaitable<T> = T | Promise<T>;

export const EMPTY: Bytes = new Uint8Array(0);

/** For what we make ourselves. */
export const STRICT_DER = { mode: "strict", rules: "der" } as const;

/** For messages, which repeat names and serial numbers from certificates that are not ours. */
export function writing({ mode, limits }: Options = {}): Options {
  return { mode: mode === "lenient" ? mode : "interop", rules: "der", limits };
}

/** The caller's options for decoding, without those that only look like them. */
export function reading({ mode, limits, tables }: Options = {}): Options {
  return { mode, limits, tables };
}

/** The options with more algorithms, which come after the caller's own. */
export function withAlgorithms<T extends CryptoOptions>(options: T, ...more: Algorithms): T {
  return { ...options, algorithms: [options?.algorithms ?? [], more] };
}

/** A hash function for a use that SHA-1's collisions do not harm: HMAC, OAEP, key derivation. */
export function anyDigest(id: string, options: CryptoOptions): DigestAlgorithm {
  return digestAlgorithm(id, withAlgorithms(options, sha1));
}

export function isBytesLike(value: unknown): value is BytesLike {
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === "[object ArrayBuffer]"
  );
}

export function hasMember<Key extends string>(
  value: unknown,
  key: Key,
): value is Record<Key, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    (value as Record<Key, unknown>)[key] !== undefined
  );
}

/** A plain view that WebCrypto takes. Only shared memory is copied. */
export function asBytes(input: BytesLike): Bytes {
  if (!isBytesLike(input)) throw invalidArgument("Expected a Uint8Array or an ArrayBuffer");
  if (!ArrayBuffer.isView(input)) return new Uint8Array(input);
  const view = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return view.buffer instanceof ArrayBuffer ? (view as Bytes) : view.slice();
}

/** Like `concatBytes`, but a single part is not copied. */
export const joinBytes = (parts: readonly Bytes[]): Bytes =>
  parts.length === 1 ? parts[0] : concatBytes(parts);

export const randomBytes = (length: number): Bytes =>
  crypto.getRandomValues(new Uint8Array(length));

export const randomInteger = (bytes: number): bigint =>
  BigInt(`0x${toHex(randomBytes(bytes))}`) + 1n;

export function uint32(value: number): Bytes {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

/** Compares in a time that depends on the lengths alone. */
export function equalSecrets(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let index = 0; index < a.length; index++) difference |= a[index] ^ b[index];
  return difference === 0;
}

export function listOf<T>(many: Many<T> | undefined): readonly T[] {
  return many === undefined ? [] : Array.isArray(many) ? many : [many as T];
}

export function isAbsentOrNull(parameters: Bytes | undefined): boolean {
  return !parameters || (parameters.length === 2 && parameters[0] === 5 && parameters[1] === 0);
}

/** An algorithm's parameters, which it must have. */
export function parametersOf<T>(
  { algorithm, parameters }: AlgorithmIdentifier,
  type: Schema<T>,
  options: Options,
): T {
  if (!parameters) throw invalidParameters(`The algorithm ${algorithm} lacks its parameters`);
  return type.decode(parameters, { ...reading(options), rules: "ber" });
}

/** Refuses a misspelt option, which would otherwise switch a check off without a word. */
export function checkOptions(options: unknown, known: string): void {
  if (typeof options !== "object" || options === null) throw invalidArgument("Expected options");
  const names = `${known} algorithms mode limits tables`.split(/\s+/);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !names.includes(name))
      throw invalidArgument(`There is no option ${name}; there are ${names.join(", ")}`);
  }
}

/** The options without some names. */
export function without<T extends object>(options: T, names: string): T {
  const dropped = names.split(/\s+/);
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !dropped.includes(name)),
  ) as T;
}
