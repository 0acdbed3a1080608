// The per-message tokens of RFC 4121 §4.2.6.
import type { Bytes } from "@rfcwire/schema";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/** A checksum of data that travels apart from it. RFC 4121 §4.2.6.1 */
export interface MicToken {
  /** 1: sent by the acceptor; 2: sealed; 4: under the acceptor's subkey. */
  readonly flags: number;
  readonly sequenceNumber: bigint;
  readonly checksum: Bytes;
}

/** Data with a checksum, or encrypted. RFC 4121 §4.2.6.2 */
export interface WrapToken {
  /** 1: sent by the acceptor; 2: sealed; 4: under the acceptor's subkey. */
  readonly flags: number;
  readonly extraCount: number;
  readonly rightRotationCount: number;
  readonly sequenceNumber: bigint;
  /** As sent, that is, still rotated. */
  readonly data: Bytes;
}

export const MIC = 0x0404;
export const WRAP = 0x0504;

function readStart(reader: Reader, fillerLength: number): number {
  reader.u16("tokenId");
  const flags = reader.u8("flags");
  if (reader.take(fillerLength, "filler").some((byte) => byte !== 0xff)) {
    reader.breach("constraint", "filler", "the filler is not FF", 3);
  }
  return flags;
}

export function readMic(reader: Reader): MicToken {
  return {
    flags: readStart(reader, 5),
    sequenceNumber: reader.u64("sequenceNumber"),
    checksum: reader.rest(),
  };
}

export function readWrap(reader: Reader): WrapToken {
  return {
    flags: readStart(reader, 1),
    extraCount: reader.u16("extraCount"),
    rightRotationCount: reader.u16("rightRotationCount"),
    sequenceNumber: reader.u64("sequenceNumber"),
    data: reader.rest(),
  };
}

function writeStart(writer: Writer, id: number, flags: number, fillerLength: number): void {
  writer.u16(id, "tokenId");
  writer.u8(flags, "flags");
  writer.bytes(new Uint8Array(fillerLength).fill(0xff), "filler");
}

function writeSequenceNumber(writer: Writer, value: bigint | number): void {
  if (!Number.isInteger(Number(value)))
    throw writer.fault("invalid-value", "sequenceNumber", "expected a whole number");
  writer.u32(Number(BigInt(value) >> 32n), "sequenceNumber");
  writer.u32(Number(BigInt(value) & 0xffffffffn), "sequenceNumber");
}

export function writeMic(writer: Writer, token: MicToken): void {
  writeStart(writer, MIC, token.flags, 5);
  writeSequenceNumber(writer, token.sequenceNumber);
  writer.bytes(token.checksum, "checksum");
}

export function writeWrap(writer: Writer, token: WrapToken): void {
  writeStart(writer, WRAP, token.flags, 1);
  writer.u16(token.extraCount, "extraCount");
  writer.u16(token.rightRotationCount, "rightRotationCount");
  writeSequenceNumber(writer, token.sequenceNumber);
  writer.bytes(token.data, "data");
}
