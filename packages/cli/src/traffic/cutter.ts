// Cuts one direction of a TCP connection into messages. Unlike the runtime's framer it has to
// pass over TLS and SASL, and to find its footing again after a gap.
import type { Bytes } from "@rfcwire/schema";
import type { Service } from "../protocols/protocol.js";
import { Backlog, type Budget } from "./backlog.js";
import { isMarkedBuffer, isNtlmBuffer, type Unmarked, unwrap } from "./sasl.js";
import { isTlsRecord, ldapOperation, Probe, startsMessage, u16, u32 } from "./signatures.js";

export type Layer = "tls" | "sasl";

export interface CutterOutput {
  /** `signed`: it came out of a SASL buffer. */
  message(bytes: Bytes, signed: boolean): void;
  /** These bytes stand where a message must start, and start none. */
  junk(bytes: Bytes): void;
  oversized(start: Bytes, length: number): void;
  encrypted(layer: Layer, length: number): void;
  /** Bytes that the capture has, of messages that it does not have whole. */
  unread(length: number): void;
}

export interface CutterLimits extends Budget {
  readonly messageBytes: number;
}

/** What `#unit` gives when it cannot move on yet. */
const WAIT = -1;

export class Cutter {
  readonly #service: Service;
  readonly #output: CutterOutput;
  readonly #limits: CutterLimits;
  /** Whether this one reads the contents of signed SASL buffers. */
  readonly #inner: boolean;
  readonly #backlog: Backlog;
  /** The length of the unit that the backlog starts, if that is known. */
  #needed = 0;
  /** Bytes to pass over before the next unit. */
  #skip = 0;
  /** How far the walk through a message of indefinite length has come. */
  #walk: { offset: number; depth: number } | undefined;
  /** Whether we do not know where the next unit starts. */
  #searching: boolean;
  /** Whether we may be amid a SASL buffer whose start was lost, so that junk is no one's fault. */
  #unsure: boolean;
  /** Whether the stream has shown that it has no security layer, until the next bind. */
  #plain = false;
  /** Whether any byte has been passed over. */
  #skipped = false;
  /** Whether a security layer can have been negotiated. */
  #bound: boolean;
  #encryption: Layer | undefined;
  #signed: Cutter | undefined;
  #unmarked: Unmarked | undefined;

  constructor(
    service: Service,
    output: CutterOutput,
    limits: CutterLimits,
    start: "start" | "midway" | "sasl",
  ) {
    this.#service = service;
    this.#output = output;
    this.#limits = limits;
    this.#inner = start === "sasl";
    this.#backlog = new Backlog(limits);
    this.#searching = this.#bound = start === "midway";
    this.#unsure = start === "midway" && service === "ldap";
  }

  /** The layer that hides what the stream carries now. */
  get encryption(): Layer | undefined {
    return this.#encryption;
  }

  /** The bytes of unfinished messages that it holds. */
  get held(): number {
    return this.#backlog.length + (this.#signed?.held ?? 0);
  }

  push(segment: Bytes): void {
    const backlog = this.#backlog;
    if (this.#searching && this.#startsUnit(segment)) {
      this.#discard();
      this.#searching = false;
    }
    let data = segment;
    if (backlog.length > 0) {
      const rest = this.#needed - backlog.length;
      // Copy only what completes the unit. What follows it is read in place.
      if (rest > 0 && rest < segment.length) {
        this.push(segment.subarray(0, rest));
        return this.push(segment.subarray(rest));
      }
      backlog.append(segment, this.#needed);
      if (backlog.length < this.#needed) return;
      data = backlog.bytes;
    }
    let at = 0;
    for (let next; at < data.length; at = next) {
      this.#needed = 0;
      if (this.#skip > 0) {
        next = Math.min(at + this.#skip, data.length);
        this.#skip -= next - at;
        this.#passOver(next - at);
        continue;
      }
      if (this.#searching) at = this.#search(data, at);
      if (this.#searching || (next = this.#unit(data, at)) === WAIT) break;
    }
    if (at === 0 && data !== segment) return;
    if (data !== segment) backlog.clear();
    if (at < data.length) backlog.append(data.subarray(at), this.#needed);
  }

  /** The next `length` bytes are missing. */
  gap(length: number): void {
    const rest = this.#skip || (this.#needed && this.#needed - this.#backlog.length);
    // A signed buffer can hold hundreds of messages: those on either side of the gap are read.
    const salvaged = this.#salvage();
    this.#discard();
    this.#signed?.gap(Infinity);
    this.#bound = true;
    this.#searching = salvaged || length > rest;
    this.#skipped = true;
    this.#unsure ||= this.#searching && this.#service === "ldap" && !this.#plain && !this.#inner;
    this.#skip = this.#searching ? 0 : rest - length;
  }

  /** If the sender itself `closed` the stream, what it left unfinished is its message. */
  end(closed: boolean): void {
    const { bytes } = this.#backlog;
    const buffer = this.#service === "ldap" && bytes[0] === 0;
    if (closed && bytes.length > 0 && !this.#searching && !this.#encryption && !buffer) {
      const prefixed = this.#service === "kerberos" || this.#service === "kpasswd";
      this.#output.message(prefixed ? bytes.subarray(4) : bytes, this.#inner);
      this.#backlog.clear();
    }
    this.#salvage();
    this.#discard();
    this.#signed?.end(closed && !buffer);
  }

  #discard(): void {
    this.#passOver(this.#backlog.length);
    this.#backlog.clear();
    this.#needed = 0;
    this.#walk = undefined;
  }

  #passOver(length: number): void {
    if (length === 0) return;
    this.#skipped = true;
    if (this.#encryption) this.#output.encrypted(this.#encryption, length);
    else this.#output.unread(length);
  }

  /** Reads what there is of an unfinished SASL buffer, and tells whether it was a signed one. */
  #salvage(): boolean {
    const { bytes } = this.#backlog;
    if (this.#service !== "ldap" || bytes[0] !== 0 || this.#needed === 0) return false;
    // Too little to tell signed from sealed.
    if (bytes.length < 32) return false;
    this.#backlog.clear();
    return this.#saslBuffer(bytes.subarray(4), this.#needed - 4);
  }

  /** Segments mostly start with a unit, so weaker signs than `#search` needs will do there. */
  #startsUnit(segment: Bytes): boolean {
    if (isTlsRecord(segment, 0)) return true;
    if (this.#encryption === "tls") return false;
    const fills = segment.length > 8 && u32(segment, 0) === segment.length - 4;
    if (this.#service === "kerberos" || this.#service === "kpasswd") return fills;
    if (this.#service === "ldap" && (fills || isNtlmBuffer(segment, 0))) return true;
    const probe = new Probe(segment, 0);
    return probe.enter(0x30) && probe.end === segment.length && probe.skip(0x02, 1, 5);
  }

  /** Passes over bytes up to where a unit starts, or may start once more bytes have come. */
  #search(data: Bytes, from: number): number {
    const ldap = this.#service === "ldap";
    let at = this.#encryption === "tls" ? data.length : from;
    for (; at < data.length; at++) {
      const first = data[at];
      if (first > 3 && first !== 0x30) continue;
      const found =
        ldap && first === 0
          ? !this.#inner && isMarkedBuffer(data, at)
          : startsMessage(this.#service, data, at);
      if (found === false) continue;
      this.#searching = !found;
      if (found && ldap && first === 0 && this.#signed) {
        // What precedes it may be the last buffer's checksum, or the start of a split message.
        this.#signed.gap(Infinity);
      }
      break;
    }
    this.#passOver(at - from);
    return at;
  }

  /** Reads the unit at `at`, and gives where the next one starts. */
  #unit(data: Bytes, at: number): number {
    const tls = !this.#inner && isTlsRecord(data, at);
    if (tls === undefined) return WAIT;
    if (tls) {
      this.#encryption = "tls";
      this.#skip = 5 + u16(data, at + 3);
      return at;
    }
    if (this.#service === "kerberos" || this.#service === "kpasswd")
      return this.#prefixed(data, at);
    if (data[at] === 0x30) return this.#ber(data, at);
    if (this.#service !== "ldap" || data[at] !== 0 || this.#inner) return this.#junk(data, at);

    if (at + 4 > data.length) return WAIT;
    const length = u32(data, at);
    const expected = this.#bound && (!this.#unsure || at + 4 + length === data.length);
    const plausible =
      length > 0 && (expected || isMarkedBuffer(data, at) || isNtlmBuffer(data, at));
    if (!plausible) return isMarkedBuffer(data, at) === undefined ? WAIT : this.#junk(data, at);
    const next = this.#whole(data, at, 4 + length);
    if (next === at + 4 + length) this.#saslBuffer(data.subarray(at + 4, next), length);
    return next;
  }

  /** RFC 4120 §7.2.2. With the top bit set the four bytes ask for an extension (RFC 5021). */
  #prefixed(data: Bytes, at: number): number {
    if (at + 4 > data.length) return WAIT;
    const length = u32(data, at);
    if (u16(data, at) === 0x8000 || (length === 0 && !this.#bound)) {
      this.#bound = true;
      return at + 4;
    }
    // Text, such as an HTTP request, would pass for a length of a gigabyte.
    if (length === 0 || (length > this.#limits.messageBytes && data[at] >= 0x20)) {
      return this.#junk(data, at);
    }
    const next = this.#whole(data, at, 4 + length, 4);
    if (next === at + 4 + length) this.#message(data.subarray(at + 4, next));
    return next;
  }

  #ber(data: Bytes, at: number): number {
    const probe = new Probe(data, at);
    if (!probe.enter()) return probe.verdict === undefined ? WAIT : this.#junk(data, at);
    const end = probe.end === Infinity ? this.#indefiniteEnd(data, at) : probe.end;
    if (end === undefined) return this.#junk(data, at);
    if (end === WAIT) return WAIT;
    const next = this.#whole(data, at, end - at);
    if (next === end) this.#message(data.subarray(at, end));
    return next;
  }

  /** Neither LDAP nor SNMP allows an indefinite length, but the message must be cut to say so. */
  #indefiniteEnd(data: Bytes, at: number): number | undefined {
    const walk = (this.#walk ??= { offset: 2, depth: 1 });
    while (walk.depth > 0 && walk.offset <= this.#limits.messageBytes) {
      const probe = new Probe(data, at + walk.offset);
      if (!probe.enter()) {
        if (probe.verdict === undefined) return WAIT;
        return (this.#walk = undefined);
      }
      if (probe.end === Infinity) walk.depth++;
      else if (probe.tag === 0) walk.depth--;
      walk.offset = (probe.end === Infinity ? probe.at : probe.end) - at;
    }
    this.#walk = undefined;
    return at + walk.offset;
  }

  /** The end of a unit of `length` bytes if it is all there and within the limit. */
  #whole(data: Bytes, at: number, length: number, prefix = 0): number {
    if (length - prefix > this.#limits.messageBytes) {
      this.#output.oversized(data.subarray(at + prefix, at + length), length - prefix);
      this.#searching = true;
      return at + 1;
    }
    if (at + length <= data.length) return at + length;
    this.#needed = length;
    return WAIT;
  }

  #junk(data: Bytes, at: number): number {
    if (!this.#unsure) this.#output.junk(data.subarray(at));
    this.#searching = true;
    this.#passOver(1);
    return at + 1;
  }

  #message(bytes: Bytes): void {
    this.#encryption = undefined;
    // BindRequest or BindResponse.
    const isBind = this.#service === "ldap" && (ldapOperation(bytes) | 1) === 0x61;
    if (isBind || !this.#skipped) this.#unsure = false;
    this.#plain = !isBind && !this.#unsure;
    this.#bound ||= isBind || this.#service !== "ldap";
    this.#output.message(bytes, this.#inner);
  }

  #saslBuffer(token: Bytes, length: number): boolean {
    const unwrapped = unwrap(token, length, this.#unmarked);
    const midway = this.#unsure;
    this.#unsure = this.#plain = false;
    this.#encryption = unwrapped ? undefined : "sasl";
    if (!unwrapped) {
      this.#passOver(4 + token.length);
      return false;
    }
    this.#unmarked = unwrapped.unmarked;
    if (!this.#signed) {
      this.#signed = new Cutter("ldap", this.#output, this.#limits, "sasl");
      if (midway) this.#signed.gap(Infinity);
    }
    this.#signed.push(unwrapped.payload);
    return true;
  }
}
