import { type BitString, type Bytes, type BytesLike, fromHex, toHex } from "@rfcwire/schema";
import { invalidArgument } from "./errors.js";

export const STRICT = { mode: "strict" } as const;

/** The encoding of NULL. */
export const derNull = (): Bytes => Uint8Array.of(5, 0);

/** Whether algorithm parameters say nothing: they are absent, or NULL. */
export function isAbsentOrNull(parameters: Uint8Array | undefined): boolean {
  return !parameters || (parameters.length === 2 && parameters[0] === 5 && parameters[1] === 0);
}

export function isBytesLike(value: unknown): value is BytesLike {
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === "[object ArrayBuffer]"
  );
}

/** A view that WebCrypto takes. Only shared memory is copied. */
export function asBytes(input: BytesLike): Bytes {
  if (!isBytesLike(input)) throw invalidArgument("Expected a Uint8Array or an ArrayBuffer");
  if (!ArrayBuffer.isView(input)) return new Uint8Array(input);
  const view = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return view.buffer instanceof ArrayBuffer ? (view as Bytes) : view.slice();
}

export function randomBytes(length: number): Bytes {
  return crypto.getRandomValues(new Uint8Array(length));
}

export function wholeBits(bytes: Bytes): BitString {
  return { bytes, bitLength: bytes.length * 8 };
}

export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/** A number as `length` bytes, big-endian; `undefined` if it is negative or does not fit. */
export function toFixedBytes(value: bigint, length: number): Bytes | undefined {
  if (value < 0n || value >> BigInt(length * 8) !== 0n) return undefined;
  return fromHex(value.toString(16).padStart(length * 2, "0"));
}

export function fromBase64Url(text: string): Bytes {
  return Uint8Array.from(atob(text.replace(/-/g, "+").replace(/_/g, "/")), (c) => c.charCodeAt(0));
}
