// Tells from its first bytes whether a message of a protocol starts here. These tests look at
// lengths that must agree as well as at tags, so that other data does not pass them by chance.
import type { Service } from "../protocols/protocol.js";

/** `undefined`: it takes more bytes to tell. */
export type Verdict = boolean | undefined;

export const u16 = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];
export const u32 = (bytes: Uint8Array, at: number): number =>
  u16(bytes, at) * 0x10000 + u16(bytes, at + 2);

/** Steps through BER headers with one-byte tags. After a step fails, `verdict` says why. */
export class Probe {
  verdict: Verdict = false;
  tag = 0;
  /** Where the latest element ends. `Infinity` if its length is indefinite. */
  end = 0;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
  ) {}

  /** Moves into the next element. */
  enter(tags?: number | readonly number[]): boolean {
    const { bytes, at } = this;
    if (at >= bytes.length) return this.#short();
    const tag = (this.tag = bytes[at]);
    if (typeof tags === "number" ? tag !== tags : tags && !tags.includes(tag)) return false;
    if (at + 1 >= bytes.length) return this.#short();
    const first = bytes[at + 1];
    const size = first < 0x80 ? 0 : first - 0x80;
    if (size > 8) return false;
    if (at + 2 + size > bytes.length) return this.#short();
    let length = first < 0x80 ? first : size === 0 ? Infinity : 0;
    for (let i = 0; i < size; i++) length = length * 256 + bytes[at + 2 + i];
    this.at = at + 2 + size;
    this.end = this.at + length;
    return true;
  }

  /** Moves past the next element, which has `min` to `max` bytes of contents. */
  skip(tag: number, min: number, max: number): boolean {
    if (!this.enter(tag) || this.end - this.at < min || this.end - this.at > max) return false;
    this.at = this.end;
    return true;
  }

  #short(): false {
    this.verdict = undefined;
    return false;
  }
}

const INTEGER = 0x02;
const OCTET_STRING = 0x04;
const SEQUENCE = 0x30;

const LDAP_REQUESTS = [0x60, 0x42, 0x63, 0x66, 0x68, 0x4a, 0x6c, 0x6e, 0x50, 0x77];
const LDAP_RESPONSES = [0x61, 0x64, 0x65, 0x73, 0x67, 0x69, 0x6b, 0x6d, 0x6f, 0x78, 0x79];
export const LDAP_OPERATIONS = [...LDAP_REQUESTS, ...LDAP_RESPONSES];
/** What an operation's contents start with: a version, a string, a result code or a name. */
export const LDAP_FIRST_MEMBERS = [INTEGER, OCTET_STRING, 0x0a, 0x80, 0x81];
const SNMP_PDUS = [0xa0, 0xa1, 0xa2, 0xa3, 0xa4, 0xa5, 0xa6, 0xa7, 0xa8];
/** AS-REQ, AS-REP, TGS-REQ, TGS-REP and KRB-ERROR. */
const KDC_MESSAGES = [0x6a, 0x6b, 0x6c, 0x6d, 0x7e];
/** AP-REQ, AP-REP and KRB-ERROR. */
const KPASSWD_MESSAGES = [0x6e, 0x6f, 0x7e];

/** The tag of an LDAPMessage's operation, or 0. */
export function ldapOperation(bytes: Uint8Array): number {
  const probe = new Probe(bytes, 0);
  return probe.enter(SEQUENCE) && probe.skip(INTEGER, 1, 5) && probe.enter() ? probe.tag : 0;
}

export function isLdap(bytes: Uint8Array, at: number): Verdict {
  const probe = new Probe(bytes, at);
  if (!probe.enter(SEQUENCE)) return probe.verdict;
  const { end } = probe;
  if (!(probe.skip(INTEGER, 1, 5) && probe.enter(LDAP_OPERATIONS))) return probe.verdict;
  if (probe.end > end || end - at > 0x7fffffff) return false;
  // Controls follow, or the responseName that Active Directory misplaces.
  const next = probe.end < end ? bytes.at(probe.end) : undefined;
  if (next !== undefined && next !== 0xa0 && next !== 0x8a) return false;
  if (!(probe.tag & 0x20) || probe.at === probe.end) return true;
  return probe.enter(LDAP_FIRST_MEMBERS) || probe.verdict;
}

/** On success, the probe stands in the PDU (v1, v2c) or just past msgFlags (v3). */
function probeSnmp(probe: Probe): Verdict {
  if (!probe.enter(SEQUENCE)) return probe.verdict;
  const { end } = probe;
  if (!probe.skip(INTEGER, 1, 1)) return probe.verdict;
  if (probe.at > probe.bytes.length) return undefined;
  const version = probe.bytes[probe.at - 1];
  if (version === 3) {
    const header =
      probe.enter(SEQUENCE) &&
      probe.skip(INTEGER, 1, 5) &&
      probe.skip(INTEGER, 1, 5) &&
      probe.skip(OCTET_STRING, 1, 1);
    return header || probe.verdict;
  }
  if (version > 1) return false;
  if (!(probe.skip(OCTET_STRING, 0, 255) && probe.enter(SNMP_PDUS))) return probe.verdict;
  if (probe.end !== end) return false;
  // An ECPrivateKey has come this far too, but its [0] holds an OID and its [1] a BIT STRING.
  if (probe.at >= probe.bytes.length) return undefined;
  return probe.bytes[probe.at] === (probe.tag === 0xa4 ? 0x06 : INTEGER);
}

export const isSnmp = (bytes: Uint8Array, at: number): Verdict => probeSnmp(new Probe(bytes, at));

/** `[APPLICATION n] SEQUENCE { [0 or 1] INTEGER (5)`, ending at `end`. */
function isKerberos(bytes: Uint8Array, at: number, end: number, tags = KDC_MESSAGES): Verdict {
  const probe = new Probe(bytes, at);
  const found =
    probe.enter(tags) &&
    probe.end === end &&
    probe.enter(SEQUENCE) &&
    probe.end === end &&
    probe.enter([0xa0, 0xa1]) &&
    probe.skip(INTEGER, 1, 1);
  return found || probe.verdict;
}

/** RFC 3244 §2: the length, the version, and the length of the AP-REQ or AP-REP. */
export function isKpasswd(bytes: Uint8Array, at: number, end: number): Verdict {
  if (end - at > 0xffff) return false;
  if (at + 6 > bytes.length) return undefined;
  const version = u16(bytes, at + 2);
  if (u16(bytes, at) !== end - at || (version !== 1 && version !== 0xff80)) return false;
  const length = u16(bytes, at + 4);
  return isKerberos(bytes, at + 6, length ? at + 6 + length : end, KPASSWD_MESSAGES);
}

/** Whether a message starts here in a TCP stream. */
export function startsMessage(service: Service, bytes: Uint8Array, at: number): Verdict {
  if (service === "ldap") return isLdap(bytes, at);
  if (service === "snmp") return isSnmp(bytes, at);
  if (bytes[at] > 0x03) return false;
  if (at + 4 > bytes.length) return undefined;
  const end = at + 4 + u32(bytes, at);
  if (service === "kerberos") return isKerberos(bytes, at + 4, end);
  return isKpasswd(bytes, at + 4, end);
}

/** RFC 8446 §5.1: a content type, a version, and a length of at most 2^14 + 2048. */
export function isTlsRecord(bytes: Uint8Array, at: number): Verdict {
  if (bytes[at] < 20 || bytes[at] > 24) return false;
  if (at + 5 > bytes.length) return undefined;
  return bytes[at + 1] === 3 && bytes[at + 2] <= 4 && u16(bytes, at + 3) <= 0x4800;
}

const SERVICES = ["ldap", "snmp", "kerberos", "kpasswd"] as const;

/** The service whose message starts a piece of a TCP stream. */
export function sniffStream(bytes: Uint8Array): Service | false | undefined {
  if (bytes[0] !== SEQUENCE && bytes[0] !== 0) return false;
  let verdict: false | undefined = false;
  for (const service of SERVICES) {
    const found = startsMessage(service, bytes, 0);
    if (found) return service;
    if (found === undefined) verdict = undefined;
  }
  return verdict;
}

/** The service of a datagram that was `length` bytes long. */
export function sniffDatagram(bytes: Uint8Array, length: number): Service | undefined {
  if (bytes[0] === SEQUENCE && isSnmp(bytes, 0)) return "snmp";
  if (bytes[0] === SEQUENCE && isLdap(bytes, 0)) return "ldap";
  if (bytes[0] >= 0x6a && isKerberos(bytes, 0, length)) return "kerberos";
  return isKpasswd(bytes, 0, length) ? "kpasswd" : undefined;
}

/** Whether a datagram of a service surely goes to the server. */
export function isRequest(service: Service, bytes: Uint8Array): boolean {
  if (service === "ldap") return LDAP_REQUESTS.includes(ldapOperation(bytes));
  if (service === "kerberos") return bytes[0] === 0x6a || bytes[0] === 0x6c;
  if (service === "kpasswd") return bytes[6] === 0x6e;
  const probe = new Probe(bytes, 0);
  probeSnmp(probe);
  // In version 3, the reportableFlag.
  if (probe.tag === OCTET_STRING) return (bytes[probe.at - 1] & 4) !== 0;
  return probe.tag !== 0xa2 && probe.tag !== 0xa8;
}
