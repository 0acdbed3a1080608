// The smaller buffers of a PAC.
import type { Reader } from "../formats/reader.js";
import { checksumTypes } from "../numbers.js";
import type { Checksum } from "../types/basic.js";
import { ndrArray, ndrString, openNdr } from "./ndr.js";
import { readFileTime, readSid, readUtf16 } from "./windows-types.js";

/** Ties the PAC to its ticket. MS-PAC §2.7 */
export interface PacClientInfo {
  readonly authtime: Date | undefined;
  readonly name: string;
}

export function readClientInfo(reader: Reader): PacClientInfo {
  return {
    authtime: readFileTime(reader, "authtime"),
    name: readUtf16(reader, reader.u16("name"), "name"),
  };
}

/** One of a PAC's signatures, which are keyed checksums. MS-PAC §2.8 */
export interface PacSignature extends Checksum {
  /** Which read-only domain controller made it. */
  readonly rodcIdentifier?: number;
}

const SIGNATURE_LENGTHS: Readonly<Record<number, number | undefined>> = {
  [checksumTypes["hmac-md5"]]: 16,
  [checksumTypes["hmac-sha1-96-aes128"]]: 12,
  [checksumTypes["hmac-sha1-96-aes256"]]: 12,
  [checksumTypes["hmac-sha256-128-aes128"]]: 16,
  [checksumTypes["hmac-sha384-192-aes256"]]: 24,
};

export function readSignature(reader: Reader): PacSignature {
  const cksumtype = reader.i32("cksumtype");
  const checksum = reader.take(SIGNATURE_LENGTHS[cksumtype] ?? reader.remaining, "checksum");
  return {
    cksumtype,
    checksum,
    ...(reader.remaining >= 2 && { rodcIdentifier: reader.u16("rodcIdentifier") }),
  };
}

/** The services that a ticket came through by constrained delegation. MS-PAC §2.9 */
export interface PacDelegationInfo {
  readonly s4u2proxyTarget: string;
  readonly transitedServices: readonly string[];
}

export function readDelegationInfo(buffer: Reader): PacDelegationInfo {
  const reader = openNdr(buffer);
  const target = ndrString(reader, "s4u2proxyTarget");
  const services = ndrArray(reader, "transitedServices", (name) => ndrString(reader, name));
  return { s4u2proxyTarget: target(), transitedServices: services() };
}

/** The user's principal name and DNS domain. MS-PAC §2.10 */
export interface PacUpnDnsInfo {
  readonly upn: string;
  readonly dnsDomainName: string;
  /** 1: the account has no UPN, and this one was made up; 2: `samName` and `sid` are there. */
  readonly flags: number;
  readonly samName?: string;
  readonly sid?: string;
}

export function readUpnDnsInfo(reader: Reader): PacUpnDnsInfo {
  /** A length and an offset, which point into this buffer. */
  const target = (name: string) => {
    const length = reader.u16(name);
    const offset = reader.u16(name);
    if (offset + length > reader.bytes.length) {
      throw reader.fault(
        "truncated",
        name,
        `${length} bytes at ${offset} lie outside the buffer`,
        reader.position - 4,
      );
    }
    return reader.over(reader.bytes.subarray(offset, offset + length), name);
  };
  const text = (name: string) => {
    const field = target(name);
    return readUtf16(field, field.remaining, "");
  };
  const info = {
    upn: text("upn"),
    dnsDomainName: text("dnsDomainName"),
    flags: reader.u32("flags"),
  };
  return info.flags & 2
    ? { ...info, samName: text("samName"), sid: readSid(target("sid"), "") }
    : info;
}

/** Why the ticket has a PAC. MS-PAC §2.14 */
export interface PacAttributes {
  readonly requested: boolean;
  readonly givenImplicitly: boolean;
}

export function readAttributes(reader: Reader): PacAttributes {
  const flags = reader.u32("flagsLength") > 0 ? reader.u32("flags") : 0;
  return { requested: (flags & 1) !== 0, givenImplicitly: (flags & 2) !== 0 };
}
