// Builds captures for tests. The interop suite has tshark confirm that they say what we mean.
import { isIPv6 } from "node:net";

export const FIN = 1;
export const SYN = 2;
export const RST = 4;
export const ACK = 16;

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const be16 = (number) => [number >> 8, number & 0xff];
export const be32 = (number) => [...be16(number >>> 16), ...be16(number & 0xffff)];
const zeros = (length) => Buffer.alloc(length);

/** IPv6 addresses are written with all eight groups. */
const address = (text) =>
  isIPv6(text)
    ? text.split(":").flatMap((group) => be16(parseInt(group, 16)))
    : text.split(".").map(Number);

export function ip(from, to, protocol, payload, { id = 1, offset = 0, more = false } = {}) {
  if (!isIPv6(from)) {
    const place = be16((offset / 8) | (more ? 0x2000 : 0));
    const header = [
      0x45,
      0,
      ...be16(20 + payload.length),
      ...be16(id),
      ...place,
      64,
      protocol,
      0,
      0,
    ];
    return join(header, address(from), address(to), payload);
  }
  const fragment = offset || more ? [protocol, 0, ...be16(offset | +more), ...be32(id)] : [];
  const length = be16(fragment.length + payload.length);
  const header = [0x60, 0, 0, 0, ...length, fragment.length ? 44 : protocol, 64];
  return join(header, address(from), address(to), fragment, payload);
}

export const udp = (from, to, payload) =>
  join(be16(from), be16(to), be16(8 + Buffer.from(payload).length), [0, 0], payload);

export const tcp = (from, to, sequence, acknowledged, flags, payload = []) =>
  join(
    be16(from),
    be16(to),
    be32(sequence),
    be32(acknowledged),
    [0x50, flags, 0xff, 0xff],
    zeros(4),
    payload,
  );

export const etherType = (packet) => be16(packet[0] >> 4 === 6 ? 0x86dd : 0x0800);
export const ethernet = (packet) => join(zeros(12), etherType(packet), packet);

export const datagram = (from, to, payload) =>
  ip("10.0.0.1", "10.0.0.2", 17, udp(from, to, payload));

/** The fragments of one IP payload. */
export function fragments(from, to, protocol, payload, size, id = 1) {
  const packets = [];
  for (let offset = 0; offset < payload.length; offset += size) {
    const more = offset + size < payload.length;
    packets.push(
      ip(from, to, protocol, payload.subarray(offset, offset + size), { id, offset, more }),
    );
  }
  return packets;
}

/** Makes the IP packets of one TCP connection, keeping its sequence numbers. */
export function connection(port, { clientPort = 50000, initial = [1000, 500_000_000] } = {}) {
  const ends = [
    { host: "10.0.0.1", port: clientPort, next: initial[0] },
    { host: "10.0.0.2", port, next: initial[1] },
  ];
  const send = (side, flags, payload = []) => {
    const [from, to] = [ends[side], ends[1 - side]];
    const bytes = Buffer.from(payload);
    const segment = tcp(from.port, to.port, from.next, flags & ACK ? to.next : 0, flags, bytes);
    from.next = (from.next + bytes.length + (flags & (SYN | FIN) ? 1 : 0)) >>> 0;
    return ip(from.host, to.host, 6, segment);
  };
  const sendAll =
    (side) =>
    (payload, size = 1460) => {
      const bytes = Buffer.from(payload);
      return Array.from({ length: Math.max(1, Math.ceil(bytes.length / size)) }, (_, i) =>
        send(side, ACK, bytes.subarray(i * size, (i + 1) * size)),
      );
    };
  return {
    open: () => [send(0, SYN), send(1, SYN | ACK), send(0, ACK)],
    client: sendAll(0),
    server: sendAll(1),
    close: () => [send(0, FIN | ACK), send(1, FIN | ACK), send(0, ACK)],
    reset: () => [send(0, RST)],
  };
}

function writers(bigEndian) {
  const order = (bytes) => (bigEndian ? bytes : bytes.reverse());
  return { u16: (number) => order(be16(number)), u32: (number) => order(be32(number)) };
}

/** A pcap file, of raw IP unless told otherwise. Packet `i` is `i` quarter-seconds after `start`. */
export function pcap(packets, options = {}) {
  const { linkType = 101, snap = 0x40000, bigEndian, magic = 0xa1b2c3d4, start = 1.7e9 } = options;
  const { u16, u32 } = writers(bigEndian);
  const records = packets.map((packet, i) =>
    join(
      u32(start + (i >> 2)),
      u32((i % 4) * (magic === 0xa1b23c4d ? 25e7 : 25e4)),
      u32(Math.min(snap, packet.length)),
      u32(packet.length),
      zeros(magic === 0xa1b2cd34 ? 8 : 0),
      packet.subarray(0, snap),
    ),
  );
  return Buffer.concat([
    join(u32(magic), u16(2), u16(4), zeros(8), u32(snap), u32(linkType)),
    ...records,
  ]);
}

/** The blocks of a pcapng file. */
export function pcapng(bigEndian = false) {
  const { u16, u32 } = writers(bigEndian);
  const block = (type, ...parts) => {
    const body = join(...parts);
    const length = 12 + ((body.length + 3) & ~3);
    return join(u32(type), u32(length), body, zeros(-body.length & 3), u32(length));
  };
  const stamped = (packet, ticks) => [
    ...[Math.floor(ticks / 2 ** 32), ticks % 2 ** 32, packet.length, packet.length].map(u32),
    packet,
  ];
  return {
    block,
    section: () => block(0x0a0d0d0a, u32(0x1a2b3c4d), u16(1), u16(0), Buffer.alloc(8, 0xff)),
    interface: (linkType, resolution = 6) =>
      block(1, u16(linkType), u16(0), u32(0), u16(9), u16(1), [resolution, 0, 0, 0], zeros(4)),
    packet: (packet, id = 0, ticks = 0) => block(6, u32(id), ...stamped(packet, ticks)),
    obsolete: (packet, id = 0) => block(2, u16(id), u16(0), ...stamped(packet, 0)),
    simple: (packet) => block(3, u32(packet.length), packet),
  };
}

const tunnel = (protocol, ...parts) =>
  ethernet(ip("192.0.2.1", "192.0.2.2", protocol, join(...parts)));
const isV6 = (packet) => packet[0] >> 4 === 6;
const pppProtocol = (packet) => [0, isV6(packet) ? 0x57 : 0x21];

/** Ways to carry an IP packet: the LINKTYPE, and the frame for a packet. */
export const carriers = {
  Ethernet: [1, ethernet],
  "Ethernet with padding and a checksum": [1, (p) => join(ethernet(p), Buffer.alloc(24, 7))],
  VLAN: [1, (p) => join(zeros(12), [0x81, 0, 0, 5], etherType(p), p)],
  "stacked VLANs": [1, (p) => join(zeros(12), [0x88, 0xa8, 0, 1, 0x81, 0, 0, 5], etherType(p), p)],
  SNAP: [1, (p) => join(zeros(12), be16(p.length + 8), [0xaa, 0xaa, 3, 0, 0, 0], etherType(p), p)],
  MPLS: [1, (p) => join(zeros(12), [0x88, 0x47, 0, 1, 0, 64, 0, 2, 1, 64], p)],
  PPPoE: [
    1,
    (p) => join(zeros(12), [0x88, 0x64, 0x11, 0, 0, 1], be16(p.length + 2), pppProtocol(p), p),
  ],
  "BSD loopback": [0, (p) => join([isV6(p) ? 30 : 2, 0, 0, 0], p)],
  "OpenBSD loopback": [108, (p) => join([0, 0, 0, isV6(p) ? 24 : 2], p)],
  "raw IP": [101, (p) => p],
  "Linux cooked": [113, (p) => join([0, 0, 0, 1, 0, 6], zeros(8), etherType(p), p)],
  "Linux cooked v2": [276, (p) => join(etherType(p), zeros(6), [0, 1, 0, 6], zeros(8), p)],
  PPP: [9, (p) => join([0xff, 3], pppProtocol(p), p)],
  "Cisco HDLC": [104, (p) => join([0x0f, 0], etherType(p), p)],
  NFLOG: [
    239,
    (p) =>
      join(
        [isV6(p) ? 10 : 2, 0, 0, 0, 5, 0, 10, 0],
        zeros(4),
        be16(p.length + 4).reverse(),
        [9, 0],
        p,
      ),
  ],
  PKTAP: [258, (p) => join([108, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0], zeros(96), ethernet(p))],
  "IP in IP": [1, (p) => tunnel(isV6(p) ? 41 : 4, p)],
  GRE: [1, (p) => tunnel(47, [0x20, 0], etherType(p), be32(9), p)],
  "ERSPAN II": [
    1,
    (p) => tunnel(47, [0x10, 0, 0x88, 0xbe], be32(1), [0x10], zeros(7), ethernet(p)),
  ],
  "ERSPAN III": [
    1,
    (p) => tunnel(47, [0x10, 0, 0x22, 0xeb], be32(1), [0x20], zeros(11), ethernet(p)),
  ],
  VXLAN: [1, (p) => tunnel(17, udp(40000, 4789, join([8, 0, 0, 0, 0, 0, 1, 0], ethernet(p))))],
};
