// Turns what callers pass into what the wire types take.
import { isOid } from "@rfcwire/oid-registry";
import { type Bytes, textToBytes } from "@rfcwire/schema";
import { isWithinBounds } from "./checks.js";
import { invalidArgument } from "./errors.js";

/** Text as UTF-8, or the bytes themselves. */
export function toBytes(value: string | Uint8Array, what: string): Bytes {
  if (typeof value === "string") return textToBytes(value);
  if (ArrayBuffer.isView(value)) return value as Bytes;
  throw invalidArgument(`${what} must be text or bytes`);
}

/** An OID that SNMP can carry. The leading dot that Net-SNMP prints is dropped. */
export function toOid(text: string): string {
  const oid = typeof text === "string" ? text.replace(/^\./, "") : "";
  if (isOid(oid) && isWithinBounds(oid)) return oid;
  throw invalidArgument(
    `${JSON.stringify(String(text))} is not a dotted OID of at most 128 arcs of 32 bits`,
  );
}

/** An unpredictable request or message ID. */
export function randomId(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] >>> 1;
}
