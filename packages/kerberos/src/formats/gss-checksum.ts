import type { Bytes } from "@rfcwire/schema";
import { KrbCred } from "../types/application.js";
import { type Format, format } from "./format.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/** The bits of a `GssChecksum`'s flags. RFC 4121 §4.1.1.1 */
export const gssFlags = {
  GSS_C_DELEG_FLAG: 1,
  GSS_C_MUTUAL_FLAG: 2,
  GSS_C_REPLAY_FLAG: 4,
  GSS_C_SEQUENCE_FLAG: 8,
  GSS_C_CONF_FLAG: 16,
  GSS_C_INTEG_FLAG: 32,
} as const;

/** What GSS-API puts in an authenticator's checksum, under type 0x8003. RFC 4121 §4.1.1 */
export interface GssChecksum {
  /** The MD5 hash of the channel bindings; 16 zeros for none. */
  readonly bindings: Bytes;
  /** A sum of `gssFlags`. */
  readonly flags: number;
  /** There exactly when `GSS_C_DELEG_FLAG` is set. */
  readonly delegation?: KrbCred;
  readonly extensions?: Bytes;
}

function read(reader: Reader): GssChecksum {
  reader.littleEndian = true;
  const length = reader.u32("bindings");
  if (length !== 16) throw reader.fault("size", "bindings", `${length} bytes, not 16`, 0);
  const bindings = reader.take(length, "bindings");
  const flags = reader.u32("flags");
  let delegation: KrbCred | undefined;
  if (flags & gssFlags.GSS_C_DELEG_FLAG) {
    const option = reader.u16("delegation");
    if (option !== 1) throw reader.fault("constraint", "delegation", `option ${option}, not 1`, 24);
    delegation = reader.asn1(KrbCred, "delegation", reader.u16("delegation"));
  }
  return {
    bindings,
    flags,
    ...(delegation && { delegation }),
    ...(reader.remaining > 0 && { extensions: reader.rest() }),
  };
}

function write(writer: Writer, { bindings, flags, delegation, extensions }: GssChecksum): void {
  writer.littleEndian = true;
  if (bindings.length !== 16)
    throw writer.fault("size", "bindings", `${bindings.length} bytes, not 16`);
  if (!(flags & gssFlags.GSS_C_DELEG_FLAG) !== !delegation) {
    throw writer.fault(
      "constraint",
      "delegation",
      "it goes with GSS_C_DELEG_FLAG: give both or neither",
    );
  }
  writer.counted(4, bindings, "bindings");
  writer.u32(flags, "flags");
  if (delegation) {
    writer.u16(1, "delegation");
    writer.counted(2, KrbCred.encode(delegation, writer.options), "delegation");
  }
  if (extensions) writer.bytes(extensions, "extensions");
}

/** What GSS-API puts in an authenticator's checksum, under type 0x8003. RFC 4121 §4.1.1 */
export const GssChecksum: Format<GssChecksum> = format(
  "GssChecksum",
  "RFC 4121 §4.1.1",
  read,
  write,
);
