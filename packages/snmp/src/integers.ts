// How the integers of every version are read.
import {
  application,
  implicit,
  integer,
  type NamedNumbers,
  oneOf,
  range,
  type Schema,
  tolerate,
} from "@rfcwire/schema";
import { missingSignOctet, paddedInteger } from "./deviations.js";

export const MAX_INT32 = 2147483647;
export const MAX_UINT32 = 4294967295;

/** An integer that some senders write at a fixed width. */
export function fixedWidth<T>(type: Schema<T>): Schema<T> {
  return tolerate(type, "padded-integer", paddedInteger);
}

/** An integer that some senders also write without room for a sign. */
export function unsigned<T>(type: Schema<T>): Schema<T> {
  return tolerate(fixedWidth(type), "missing-sign-octet", missingSignOctet);
}

/** `[APPLICATION tag] IMPLICIT INTEGER (0..4294967295)` */
export function unsigned32(tag: number): Schema<number> {
  return implicit(application(tag), unsigned(integer(range(0, MAX_UINT32))));
}

/** In the SMI, unlike in ASN.1, named numbers are the only values allowed. RFC 2578 §7.1.1 */
export function enumeration(named: NamedNumbers): Schema<number> {
  return integer(named, oneOf(...Object.values(named)));
}
