// As much of NDR (C706 §14, MS-RPCE §2.2.6) as a PAC uses. A structure holds only markers for its
// pointers; what they point to follows it, in the same order. So each pointer here gives a function,
// to be called in its turn.
import type { Reader } from "../formats/reader.js";
import { readSid, readUtf16 } from "./windows-types.js";

export type Deferred<T> = () => T;

/** Reads the headers of a serialized type, and gives a reader for the structure itself. */
export function openNdr(reader: Reader): Reader {
  const version = reader.u8("header");
  const byteOrder = reader.u8("header");
  if (version !== 1 || byteOrder !== 0x10 || reader.u16("header") !== 8) {
    throw reader.fault(
      "kerberos-unknown-format",
      "header",
      "not little-endian NDR of version 1",
      0,
    );
  }
  reader.take(4, "header");
  const length = reader.u32("header");
  reader.take(4, "header");
  const body = reader.over(reader.take(length, ""), "");
  if (body.u32("") === 0)
    throw body.fault("missing-member", "", "the structure is a null pointer", 0);
  return body;
}

function align(reader: Reader, name: string): void {
  reader.take(-reader.position & 3, name);
}

/** A count that NDR writes a second time, and that has to agree with the first. */
function expectCount(reader: Reader, name: string, expected: number): void {
  const count = reader.u32(name);
  if (count !== expected)
    throw reader.fault(
      "size",
      name,
      `one count is ${expected} and the other ${count}`,
      reader.position - 4,
    );
}

/** RPC_UNICODE_STRING. A null one is empty. */
export function ndrString(reader: Reader, name: string): Deferred<string> {
  const byteLength = reader.u16(name);
  reader.u16(name);
  if (reader.u32(name) === 0) return () => "";
  return () => {
    align(reader, name);
    reader.u32(name);
    expectCount(reader, name, 0);
    expectCount(reader, name, byteLength / 2);
    return readUtf16(reader, byteLength, name);
  };
}

/** A pointer to an RPC_SID. */
export function ndrSid(reader: Reader, name: string): Deferred<string | undefined> {
  if (reader.u32(name) === 0) return () => undefined;
  return () => {
    align(reader, name);
    // The SID's own count is its second byte.
    expectCount(reader, name, reader.bytes[reader.position + 5] ?? 0);
    return readSid(reader, name);
  };
}

/** A count, and a pointer to that many elements, which may have pointers of their own. */
export function ndrArray<T>(
  reader: Reader,
  name: string,
  element: (name: string) => Deferred<T>,
): Deferred<T[]> {
  const count = reader.u32(name);
  if (reader.u32(name) === 0) {
    if (count > 0)
      throw reader.fault(
        "size",
        name,
        `${count} elements behind a null pointer`,
        reader.position - 8,
      );
    return () => [];
  }
  return () => {
    align(reader, name);
    expectCount(reader, name, count);
    return reader.list(count, (index) => element(`${name}[${index}]`)).map((finish) => finish());
  };
}
