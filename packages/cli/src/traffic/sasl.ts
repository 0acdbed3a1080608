// The buffers of a SASL security layer (RFC 4422 §3.7): four bytes of length, then whatever the
// mechanism makes of the data. Signatures are not checked, for we have no key.
import type { Bytes } from "@rfcwire/schema";
import { isLdap, Probe, u16, u32, type Verdict } from "./signatures.js";

/** Mechanisms that put no mark on a signed buffer. */
export type Unmarked = "ntlm" | "suffix";

export interface Unwrapped {
  readonly payload: Bytes;
  readonly unmarked?: Unmarked;
}

/** The Kerberos mechanism's OID, and the TOK_ID of a wrap token (RFC 1964 §1.2.2). */
const OLD_WRAP = [0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x12, 0x01, 0x02, 0x02, 0x02, 0x01];
/** The version that starts NTLM's signature of 16 bytes ([MS-NLMP] §2.2.2.9). */
const NTLM = [1, 0, 0, 0];

const has = (bytes: Uint8Array, at: number, prefix: readonly number[]) =>
  prefix.every((byte, i) => bytes[at + i] === byte);

/** RFC 4121 §4.2.6.2: TOK_ID, flags and filler. */
const isWrap = (bytes: Uint8Array, at: number) =>
  u16(bytes, at) === 0x0504 && bytes[at + 2] < 8 && bytes[at + 3] === 0xff;

/** Where SGN_ALG is in an RFC 1964 or RFC 4757 wrap token, or 0 if it is none. */
function oldWrapHeader(bytes: Uint8Array, at: number): number {
  const probe = new Probe(bytes, at);
  return probe.enter(0x60) && has(bytes, probe.at, OLD_WRAP) ? probe.at + OLD_WRAP.length : 0;
}

/** Whether a buffer whose mechanism marks it starts here, length and all. */
export function isMarkedBuffer(bytes: Uint8Array, at: number): Verdict {
  if (bytes[at] !== 0) return false;
  if (at + 5 > bytes.length) return undefined;
  const first = bytes[at + 4];
  if ((first !== 0x05 && first !== 0x60) || u32(bytes, at) < 24) return false;
  if (at + 24 > bytes.length) return undefined;
  return isWrap(bytes, at + 4) || oldWrapHeader(bytes, at + 4) > 0;
}

export const isNtlmBuffer = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0 && u32(bytes, at) > 16 && has(bytes, at + 4, NTLM);

function unwrapRfc4121(token: Bytes, length: number): Bytes | undefined {
  if (token[2] & 2) return undefined;
  // The checksum follows the data, and then both are rotated to the right.
  const checksum = u16(token, 4);
  const rotation = u16(token, 6) % (length - 16 || 1);
  const end = length - checksum + rotation;
  if (rotation <= checksum) return token.subarray(16 + rotation, Math.max(0, end));
  if (token.length < length) return token.subarray(16 + rotation);
  const payload = new Uint8Array(length - 16);
  payload.set(token.subarray(16 + rotation));
  payload.set(token.subarray(16, 16 + rotation), length - 16 - rotation);
  return payload.subarray(0, length - 16 - checksum);
}

function unwrapRfc1964(token: Bytes, header: number, length: number): Bytes | undefined {
  if (u16(token, header + 2) !== 0xffff) return undefined;
  // Algorithms and filler, the sequence number, the checksum (longer for 3DES), the confounder.
  const start = header + 6 + 8 + (u16(token, header) === 0x0400 ? 20 : 8) + 8;
  const padding = token.length === length && token[length - 1] <= 8 ? token[length - 1] : 0;
  return token.subarray(start, length - padding);
}

/** The whole LDAP messages at the start of a buffer that ends in a checksum of unknown length. */
function leadingMessages(token: Bytes): Bytes {
  let at = 0;
  for (const probe = new Probe(token, 0); isLdap(token, at); probe.at = at = probe.end) {
    if (!probe.enter() || probe.end > token.length) return token;
  }
  return token.subarray(0, at);
}

/**
 * The data in a buffer of `length` bytes, of which `token` may be only the start; `undefined` if
 * it is sealed. `earlier` is what the stream's earlier buffers were found to be.
 */
export function unwrap(token: Bytes, length: number, earlier?: Unmarked): Unwrapped | undefined {
  if (!earlier && length >= 16) {
    const header = oldWrapHeader(token, 0);
    if (header || isWrap(token, 0)) {
      const payload = header ? unwrapRfc1964(token, header, length) : unwrapRfc4121(token, length);
      return payload && { payload };
    }
  }
  if (has(token, 0, NTLM) && (earlier === "ntlm" || isLdap(token, 16))) {
    return { payload: token.subarray(16), unmarked: "ntlm" };
  }
  if (earlier !== "suffix" && !isLdap(token, 0)) return undefined;
  // DIGEST-MD5 ends in a MAC, the message type 1 and a sequence number (RFC 2831 §2.3).
  const isDigest = length >= 16 && u16(token, length - 6) === 1;
  const payload = isDigest ? token.subarray(0, length - 16) : leadingMessages(token);
  return { payload, unmarked: "suffix" };
}

/** Whether a segment starts with a buffer of Kerberos that is only signed, and has LDAP in it. */
export function startsSignedLdap(bytes: Bytes): boolean {
  if (!isMarkedBuffer(bytes, 0)) return false;
  const length = u32(bytes, 0);
  const signed = unwrap(bytes.subarray(4, 4 + length), length);
  return signed !== undefined && isLdap(signed.payload, 0) === true;
}
