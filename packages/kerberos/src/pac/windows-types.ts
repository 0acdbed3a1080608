// The basic types of MS-DTYP, as a PAC holds them.
import { toHex } from "@rfcwire/schema";
import type { Reader } from "../formats/reader.js";

const NEVER = 0x7fffffffffffffffn;
const MILLISECONDS_TO_1970 = 11644473600000n;

/** A FILETIME, which counts tenths of a microsecond from 1601. "Not set" and "never" give `undefined`. */
export function readFileTime(reader: Reader, name: string): Date | undefined {
  const ticks = reader.u64(name);
  return ticks === 0n || ticks >= NEVER
    ? undefined
    : new Date(Number(ticks / 10000n - MILLISECONDS_TO_1970));
}

/** UTF-16, in which Windows allows lone surrogates; they are kept. */
export function readUtf16(reader: Reader, byteLength: number, name: string): string {
  if (byteLength % 2 !== 0)
    throw reader.fault("invalid-string", name, `UTF-16 of ${byteLength} bytes`);
  return reader.list(byteLength / 2, () => String.fromCharCode(reader.u16(name))).join("");
}

/** A SID, as `S-1-5-21-…`. MS-DTYP §2.4.2 */
export function readSid(reader: Reader, name: string): string {
  const start = reader.position;
  const revision = reader.u8(name);
  const count = reader.u8(name);
  if (revision !== 1 || count > 15) {
    throw reader.fault(
      "constraint",
      name,
      `a SID of revision ${revision} with ${count} parts`,
      start,
    );
  }
  const digits = toHex(reader.take(6, name)).toUpperCase();
  const authority = digits.startsWith("0000") ? parseInt(digits, 16) : `0x${digits}`;
  return ["S-1", authority, ...reader.list(count, () => reader.u32(name))].join("-");
}

/** A GUID, whose first three groups are little-endian. MS-DTYP §2.3.4 */
export function readGuid(reader: Reader, name: string): string {
  return [4, 2, 2, 2, 6]
    .map((length, group) => {
      const bytes = reader.take(length, name);
      return toHex(group < 3 ? bytes.slice().reverse() : bytes);
    })
    .join("-");
}
