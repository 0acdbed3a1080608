import {
  type Asn1Error,
  type Bytes,
  type BytesLike,
  type Choice,
  isAsn1Error,
} from "@rfcwire/schema";
import { viewOf } from "../formats/format.js";
import { Reader } from "../formats/reader.js";
import {
  type PacAttributes,
  type PacClientInfo,
  type PacDelegationInfo,
  type PacSignature,
  type PacUpnDnsInfo,
  readAttributes,
  readClientInfo,
  readDelegationInfo,
  readSignature,
  readUpnDnsInfo,
} from "./buffers.js";
import { type PacLogonInfo, readLogonInfo } from "./logon-info.js";
import { readGuid, readSid } from "./windows-types.js";

const raw = (reader: Reader) => reader.rest();

/** The value of each kind of buffer. MS-PAC §2.4 */
export interface PacBufferValues {
  logonInfo: PacLogonInfo;
  credentials: Bytes;
  serverSignature: PacSignature;
  kdcSignature: PacSignature;
  clientInfo: PacClientInfo;
  delegationInfo: PacDelegationInfo;
  upnDnsInfo: PacUpnDnsInfo;
  clientClaims: Bytes;
  deviceInfo: Bytes;
  deviceClaims: Bytes;
  ticketSignature: PacSignature;
  attributes: PacAttributes;
  requestorSid: string;
  /** MS-PAC calls it the extended KDC signature. */
  fullSignature: PacSignature;
  requestorGuid: string;
}

export type BufferKind = keyof PacBufferValues;

/** The number of each kind, and the section of MS-PAC that defines it. */
export const BUFFERS: {
  readonly [Kind in BufferKind]: {
    readonly type: number;
    readonly section: string;
    readonly read: (reader: Reader) => PacBufferValues[Kind];
  };
} = {
  logonInfo: { type: 1, section: "2.5", read: readLogonInfo },
  credentials: { type: 2, section: "2.6", read: raw },
  serverSignature: { type: 6, section: "2.8", read: readSignature },
  kdcSignature: { type: 7, section: "2.8", read: readSignature },
  clientInfo: { type: 10, section: "2.7", read: readClientInfo },
  delegationInfo: { type: 11, section: "2.9", read: readDelegationInfo },
  upnDnsInfo: { type: 12, section: "2.10", read: readUpnDnsInfo },
  clientClaims: { type: 13, section: "2.11", read: raw },
  deviceInfo: { type: 14, section: "2.12", read: raw },
  deviceClaims: { type: 15, section: "2.13", read: raw },
  ticketSignature: { type: 16, section: "2.8", read: readSignature },
  attributes: { type: 17, section: "2.14", read: readAttributes },
  requestorSid: { type: 18, section: "2.15", read: (reader) => readSid(reader, "") },
  fullSignature: { type: 19, section: "2.8", read: readSignature },
  requestorGuid: { type: 20, section: "2.16", read: (reader) => readGuid(reader, "") },
};

/** One buffer of a PAC. It is `"..."` if its type is unknown, and `"invalid"` if it cannot be read. */
export type PacBuffer = {
  /** Its `ulType`. */
  readonly type: number;
  /** Where it starts in the PAC. */
  readonly offset: number;
  readonly bytes: Bytes;
} & (
  | Choice<PacBufferValues>
  | { readonly kind: "..."; readonly value: Bytes }
  | { readonly kind: "invalid"; readonly value: Bytes; readonly error: Asn1Error }
);

/** Microsoft's Privilege Attribute Certificate. MS-PAC §2.3 */
export interface Pac {
  readonly buffers: readonly PacBuffer[];
  /** The value of the first logon buffer, if it could be read. MIT's own KDC writes none. */
  readonly logonInfo?: PacLogonInfo;
}

const KINDS = new Map<number, BufferKind>(
  Object.entries(BUFFERS).map(([kind, { type }]) => [type, kind as BufferKind]),
);

/**
 * Reads a PAC without verifying it. A buffer that is broken costs only itself.
 * @throws Asn1Error if the list of buffers cannot be read.
 */
export function readPac(input: BytesLike): Pac {
  const reader = new Reader(viewOf(input), "Pac", "MS-PAC §2.4");
  reader.littleEndian = true;
  const count = reader.u32("buffers");
  const version = reader.u32("version");
  if (version !== 0)
    throw reader.fault("kerberos-unknown-format", "version", `version ${version}, not 0`, 4);
  const places = reader.list(count, (index) => {
    const name = `buffers[${index}]`;
    return {
      name,
      at: reader.position,
      type: reader.u32(name),
      size: reader.u32(name),
      offset: Number(reader.u64(name)),
    };
  });

  // Buffers that overlap could make the same bytes be read over and over; together, honest ones
  // are no longer than the room that there is.
  let room = reader.remaining;
  const buffers = places.map(({ name, at, type, size, offset }) => {
    const bytes = reader.bytes.subarray(offset, offset + size);
    const kind = KINDS.get(type);
    try {
      if (bytes.length < size || (size > 0 && offset < reader.position)) {
        throw reader.fault(
          "truncated",
          name,
          `${size} bytes at ${offset} lie outside the PAC's data`,
          at,
        );
      }
      if (size > room) throw reader.fault("size", name, "the buffers overlap", at);
      room -= size;
      if (!kind) return { kind: "...", type, offset, bytes, value: bytes };
      const { section, read } = BUFFERS[kind];
      return {
        kind,
        type,
        offset,
        bytes,
        value: read(reader.over(bytes, `${name}.${kind}`, `MS-PAC §${section}`)),
      };
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      return { kind: "invalid", type, offset, bytes, value: bytes, error };
    }
  }) as PacBuffer[];
  const logon = buffers.find(({ type }) => type === BUFFERS.logonInfo.type);
  return { buffers, ...(logon?.kind === "logonInfo" && { logonInfo: logon.value }) };
}
