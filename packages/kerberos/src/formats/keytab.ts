import type { Bytes } from "@rfcwire/schema";
import type { Principal } from "../principal.js";
import * as rules from "../rules.js";
import type { EncryptionKey } from "../types/basic.js";
import { type Format, format } from "./format.js";
import type { Reader } from "./reader.js";
import { looksLittleEndian, readNames, writeNames } from "./stored-principal.js";
import type { Writer } from "./writer.js";

/** One long-term key of one principal. */
export interface KeytabEntry {
  readonly principal: Principal;
  /** When the key was written to the file. */
  readonly timestamp: Date;
  readonly kvno: number;
  readonly key: EncryptionKey;
  /** What the record has after its last known field, unless that is all zeros. Heimdal keeps flags there. */
  readonly extra?: Bytes;
}

/** A key table, as MIT, Heimdal, Java and Windows' ktpass write it. */
export interface Keytab {
  /** The file's second byte. Default 2; version 1 has no name types. */
  readonly version?: 1 | 2;
  /** Without the gaps that removed entries leave in the file. */
  readonly entries: readonly KeytabEntry[];
}

function readEntry(reader: Reader, version: number): KeytabEntry {
  const principal = reader.within("principal", (inner) => {
    const { realm, nameString } = readNames(inner, 2, version);
    return {
      name: { nameType: version === 1 ? 0 : inner.i32("name.nameType"), nameString },
      realm,
    };
  });
  const timestamp = new Date(reader.u32("timestamp") * 1000);
  const shortKvno = reader.u8("kvno");
  const key = {
    keytype: reader.i16("key.keytype"),
    keyvalue: reader.take(reader.u16("key.keyvalue"), "key.keyvalue"),
  };
  // The full kvno came later. A zero in its place is padding.
  const kvno = (reader.remaining >= 4 && reader.u32("kvno")) || shortKvno;
  const extra = reader.rest();
  return { principal, timestamp, kvno, key, ...(extra.some(Boolean) && { extra }) };
}

function readKeytab(reader: Reader): Keytab {
  const magic = reader.u8("version");
  const version = reader.u8("version");
  if (magic !== 5 || (version !== 1 && version !== 2)) {
    const hint =
      magic === 5 && (version === 3 || version === 4) ? "; this looks like a credential cache" : "";
    throw reader.fault(
      "kerberos-unknown-format",
      "version",
      `a keytab starts with 05 01 or 05 02${hint}`,
      0,
    );
  }
  reader.littleEndian = version === 1 && looksLittleEndian(reader);
  const entries: KeytabEntry[] = [];
  while (reader.remaining > 0) {
    const name = `entries[${entries.length}]`;
    const start = reader.position;
    const size = reader.i32(name);
    if (size === 0) {
      if (reader.rest().some(Boolean)) reader.report(rules.keytabTrailer, "", start);
    } else {
      const record = reader.take(Math.abs(size), name);
      if (size > 0) entries.push(readEntry(reader.over(record, name), version));
    }
  }
  return { version, entries };
}

function writeEntry(writer: Writer, version: number, entry: KeytabEntry): void {
  writer.within("principal", (inner) => {
    writeNames(inner, 2, version, entry.principal);
    if (version > 1) inner.i32(entry.principal.name.nameType, "name.nameType");
  });
  writer.time(entry.timestamp, "timestamp");
  writer.u8(entry.kvno & 0xff, "kvno");
  writer.i16(entry.key.keytype, "key.keytype");
  writer.counted(2, entry.key.keyvalue, "key.keyvalue");
  writer.u32(entry.kvno, "kvno");
  if (entry.extra) writer.bytes(entry.extra, "extra");
}

function writeKeytab(writer: Writer, { version = 2, entries }: Keytab): void {
  if (version !== 1 && version !== 2)
    throw writer.fault("value-range", "version", `${version} is not 1 or 2`);
  writer.bytes(Uint8Array.of(5, version), "version");
  writer.littleEndian = version === 1;
  entries.forEach((entry, index) => {
    const name = `entries[${index}]`;
    writer.counted(
      4,
      writer.build(name, (inner) => writeEntry(inner, version, entry)),
      name,
    );
  });
}

/** A key table, as MIT, Heimdal, Java and Windows' ktpass write it. */
export const Keytab: Format<Keytab> = format(
  "Keytab",
  "MIT keytab format",
  readKeytab,
  writeKeytab,
);
