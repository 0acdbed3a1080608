// From a link-layer packet down to UDP datagrams and TCP segments.
import { type Address, LazyEndpoint, readAddress } from "./address.js";
import { type Bytes, u16, u32 } from "./bytes.js";
import { Connections } from "./connections.js";
import type { Packet } from "./container.js";
import type { CaptureLimits, Listener, Position, SkippedEvent } from "./events.js";
import { type Envelope, Fragments } from "./fragments.js";
import { afterEtherType, ETHERNET, findIp, TOO_SHORT, UNKNOWN_LINK } from "./link.js";

const IP_IN_IP = 4;
const TCP = 6;
const UDP = 17;
const IPV6_IN_IP = 41;
const FRAGMENT = 44;
const GRE = 47;
const AUTHENTICATION = 51;
/** Hop-by-hop options, routing and destination options. */
const IPV6_OPTIONS = [0, 43, 60];
const FOLLOWED = [IP_IN_IP, TCP, UDP, IPV6_IN_IP, GRE, AUTHENTICATION, ...IPV6_OPTIONS];
const VXLAN_PORT = 4789;
const MAX_TUNNELS = 8;

export class Network {
  readonly #listener: Listener;
  readonly #connections: Connections;
  readonly #fragments: Fragments;
  #position: Position = { frame: 0, time: 0 };
  #depth = 0;

  constructor(listener: Listener, limits: CaptureLimits) {
    this.#listener = listener;
    this.#connections = new Connections(listener, limits);
    this.#fragments = new Fragments((position, envelope, bytes, missing) => {
      const current = this.#position;
      this.#position = position;
      if (bytes.length === 0) this.#skip("fragment");
      else this.#payload(envelope, bytes, 0, bytes.length, missing);
      this.#position = current;
    }, limits.waitingBytes);
  }

  packet(packet: Packet, bytes: Bytes, start: number, end: number): void {
    this.#position = packet;
    const at = findIp(packet.linkType, bytes, start, end);
    if (at !== UNKNOWN_LINK) return this.#ip(bytes, at, end, packet.cut);
    const { frame, time, linkType } = packet;
    this.#listener({ kind: "skipped", frame, time, cause: "link-type", linkType });
  }

  end(): void {
    this.#fragments.end();
    this.#connections.end();
  }

  #skip(cause: SkippedEvent["cause"]): void {
    const { frame, time } = this.#position;
    this.#listener({ kind: "skipped", frame, time, cause });
  }

  /** `at` may be a verdict of the link layer. `cut` bytes are missing after `end`. */
  #ip(bytes: Bytes, at: number, end: number, cut: number): void {
    if (at < 0 && at !== TOO_SHORT) return;
    const version = at < 0 || this.#depth > MAX_TUNNELS ? 0 : bytes[at] >> 4;
    this.#depth++;
    if (version === 4 && at + 20 <= end) this.#ipv4(bytes, at, end, cut);
    else if (version === 6 && at + 40 <= end) this.#ipv6(bytes, at, end, cut);
    else this.#skip("headers");
    this.#depth--;
  }

  #ipv4(bytes: Bytes, at: number, end: number, cut: number): void {
    const protocol = bytes[at + 9];
    if (!FOLLOWED.includes(protocol)) return;
    const start = at + (bytes[at] & 0xf) * 4;
    // With segmentation offload, the length is left at 0 for the network card to fill in.
    const claimed = at + (u16(bytes, at + 2) || end + cut - at);
    end = Math.min(end, claimed);
    if (start < at + 20 || start > end) return this.#skip("headers");
    const source = readAddress(bytes, at + 12, 4);
    const envelope = { source, destination: readAddress(bytes, at + 16, 4), protocol };
    const place = u16(bytes, at + 6) & 0x3fff;
    if (place === 0) return this.#payload(envelope, bytes, start, end, claimed - end);
    this.#fragments.add(this.#position, envelope, u16(bytes, at + 4), {
      offset: (place & 0x1fff) * 8,
      bytes: bytes.subarray(start, end),
      length: claimed - start,
      last: place < 0x2000,
    });
  }

  #ipv6(bytes: Bytes, at: number, end: number, cut: number): void {
    const start = at + 40;
    const claimed = start + (u16(bytes, at + 4) || end + cut - start);
    end = Math.min(end, claimed);
    const source = readAddress(bytes, at + 8, 16);
    const destination = readAddress(bytes, at + 24, 16);
    const envelope = { source, destination, protocol: bytes[at + 6] };
    this.#payload(envelope, bytes, start, end, claimed - end);
  }

  #payload(envelope: Envelope, bytes: Bytes, at: number, end: number, missing: number): void {
    const { source, destination } = envelope;
    for (let { protocol } = envelope; ;) {
      if (protocol === TCP) return this.#tcp(source, destination, bytes, at, end, missing);
      if (protocol === UDP) return this.#udp(source, destination, bytes, at, end, missing);
      if (protocol === GRE) return this.#gre(bytes, at, end, missing);
      if (protocol === IP_IN_IP || protocol === IPV6_IN_IP)
        return this.#ip(bytes, at, end, missing);
      if (protocol !== FRAGMENT && !FOLLOWED.includes(protocol)) return;
      if (at + 8 > end) return this.#skip("headers");
      const next = bytes[at];
      if (protocol === FRAGMENT) {
        const place = u16(bytes, at + 2) & 0xfff9;
        if (place !== 0) {
          if (!FOLLOWED.includes(next)) return;
          const inner = { source, destination, protocol: next };
          return this.#fragments.add(this.#position, inner, u32(bytes, at + 4), {
            offset: place & 0xfff8,
            bytes: bytes.subarray(at + 8, end),
            length: end + missing - at - 8,
            last: !(place & 1),
          });
        }
        at += 8;
      } else at += protocol === AUTHENTICATION ? (bytes[at + 1] + 2) * 4 : (bytes[at + 1] + 1) * 8;
      protocol = next;
    }
  }

  /** RFC 2784 and 2890, and the Ethernet frames that switches mirror in it. */
  #gre(bytes: Bytes, at: number, end: number, missing: number): void {
    if (at + 4 > end) return this.#skip("headers");
    if (bytes[at + 1] & 7) return;
    const flags = bytes[at];
    const type = u16(bytes, at + 2);
    at += 4 + (flags & 0x80 ? 4 : 0) + (flags & 0x20 ? 4 : 0) + (flags & 0x10 ? 4 : 0);
    if (type === 0x88be)
      at += flags & 0x10 ? 8 : 0; // ERSPAN I and II
    else if (type === 0x22eb)
      at += bytes[at + 11] & 1 ? 20 : 12; // ERSPAN III
    else if (type !== 0x6558) {
      return this.#ip(bytes, afterEtherType(type, bytes, at, end), end, missing);
    }
    this.#ip(bytes, findIp(ETHERNET, bytes, at, end), end, missing);
  }

  #udp(from: Address, to: Address, bytes: Bytes, at: number, end: number, cut: number): void {
    if (at + 8 > end) return this.#skip("headers");
    const claimed = at + (u16(bytes, at + 4) || end + cut - at);
    if (claimed < at + 8) return this.#skip("headers");
    end = Math.min(end, claimed);
    const port = u16(bytes, at + 2);
    if (port === VXLAN_PORT && at + 30 <= end && u32(bytes, at + 8) === 0x08000000) {
      return this.#ip(bytes, findIp(ETHERNET, bytes, at + 16, end), end, claimed - end);
    }
    this.#connections.release();
    this.#listener({
      kind: "datagram",
      frame: this.#position.frame,
      time: this.#position.time,
      source: new LazyEndpoint(from, u16(bytes, at)),
      destination: new LazyEndpoint(to, port),
      bytes: bytes.subarray(at + 8, end),
      missing: claimed - end,
    });
  }

  #tcp(from: Address, to: Address, bytes: Bytes, at: number, end: number, cut: number): void {
    if (at + 14 > end) return this.#skip("headers");
    const start = at + (bytes[at + 12] >> 4) * 4;
    if (start < at + 20 || start > end + cut) return this.#skip("headers");
    this.#connections.add(from, u16(bytes, at), to, u16(bytes, at + 2), {
      frame: this.#position.frame,
      time: this.#position.time,
      sequence: u32(bytes, at + 4) | 0,
      acknowledged: u32(bytes, at + 8) | 0,
      flags: bytes[at + 13],
      bytes: start < end ? bytes.subarray(start, end) : NOTHING,
      length: end + cut - start,
    });
  }
}

const NOTHING = new Uint8Array(0);
