// Link layers. Each function gives the offset of the IP header, or one of the three verdicts.
import { u16, u16le, u32le } from "./bytes.js";

export const NOT_IP = -1;
export const TOO_SHORT = -2;
export const UNKNOWN_LINK = -3;

export const ETHERNET = 1;

const VLAN_TAGS = [0x8100, 0x88a8, 0x9100];
/** AF_INET, and AF_INET6 on Linux, Windows, NetBSD, FreeBSD and macOS. */
const IP_FAMILIES = [2, 10, 23, 24, 28, 30];

/** What follows an EtherType. */
export function afterEtherType(type: number, bytes: Uint8Array, at: number, end: number): number {
  for (; at <= end; at += 4) {
    if (type === 0x0800 || type === 0x86dd) return at;
    if (type === 0x8864) return ppp(bytes, at + 6, end);
    if (type === 0x8847) return mpls(bytes, at, end);
    // An 802.3 length, with LLC and SNAP behind it.
    if (type <= 1500 && at + 8 <= end && u16(bytes, at) === 0xaaaa) at += 4;
    else if (!VLAN_TAGS.includes(type)) return NOT_IP;
    type = u16(bytes, at + 2);
  }
  return TOO_SHORT;
}

function ppp(bytes: Uint8Array, at: number, end: number): number {
  if (u16(bytes, at) === 0xff03) at += 2;
  if (at + 2 > end) return TOO_SHORT;
  if (bytes[at] === 0) at++;
  return bytes[at] === 0x21 || bytes[at] === 0x57 ? at + 1 : NOT_IP;
}

function mpls(bytes: Uint8Array, at: number, end: number): number {
  for (; at + 4 < end; at += 4) {
    if (!(bytes[at + 2] & 1)) continue;
    const version = bytes[at + 4] >> 4;
    return version === 4 || version === 6 ? at + 4 : NOT_IP;
  }
  return TOO_SHORT;
}

/** Netfilter's log: attributes in the byte order of the machine, of which number 9 is the packet. */
function nflog(bytes: Uint8Array, at: number, end: number): number {
  if (!IP_FAMILIES.includes(bytes[at])) return NOT_IP;
  const read = bytes[at + 6] === 0 ? u16 : u16le;
  for (at += 4; at + 4 <= end; at += (Math.max(read(bytes, at), 4) + 3) & ~3) {
    if (read(bytes, at + 2) === 9) return at + 4;
  }
  return NOT_IP;
}

/** Where IP starts in a packet of a LINKTYPE. */
export function findIp(linkType: number, bytes: Uint8Array, at: number, end: number): number {
  switch (linkType) {
    case ETHERNET:
      return afterEtherType(u16(bytes, at + 12), bytes, at + 14, end);
    case 0: // NULL: a family in the byte order of the machine
    case 108: // LOOP
      if (at + 4 > end) return TOO_SHORT;
      return IP_FAMILIES.includes(bytes[at] | bytes[at + 3]) ? at + 4 : NOT_IP;
    case 12: // RAW, as most systems number it
    case 14: // RAW, as OpenBSD does
    case 101: // RAW
    case 228: // IPV4
    case 229: // IPV6
      return at;
    case 113: // LINUX_SLL
      return afterEtherType(u16(bytes, at + 14), bytes, at + 16, end);
    case 276: // LINUX_SLL2
      return afterEtherType(u16(bytes, at), bytes, at + 20, end);
    case 9: // PPP
    case 50: // PPP_HDLC
      return ppp(bytes, at, end);
    case 104: // C_HDLC
      return afterEtherType(u16(bytes, at + 2), bytes, at + 4, end);
    case 239: // NFLOG
      return nflog(bytes, at, end);
    case 258: {
      // PKTAP, from macOS: its own length, and the link type of what follows.
      if (at + 12 > end) return TOO_SHORT;
      const inner = u32le(bytes, at + 8);
      const start = at + u32le(bytes, at);
      if (start > end) return TOO_SHORT;
      return inner === linkType ? NOT_IP : findIp(inner, bytes, start, end);
    }
    default:
      return UNKNOWN_LINK;
  }
}
