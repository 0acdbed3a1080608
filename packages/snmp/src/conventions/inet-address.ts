import { type Bytes, bytesToText, concatBytes, textToBytes } from "@rfcwire/schema";
import { invalidArgument, malformed } from "../errors.js";
import { formatIpAddress, parseIpAddress } from "../formats.js";
import { MAX_UINT32 } from "../integers.js";
import { inetAddressTypes } from "./internet.js";

const { unknown, ipv4, ipv6, ipv4z, ipv6z, dns } = inetAddressTypes;
const LENGTHS: Readonly<Record<number, number>> = {
  [unknown]: 0,
  [ipv4]: 4,
  [ipv6]: 16,
  [ipv4z]: 8,
  [ipv6z]: 20,
};

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The first of the longest runs of zero groups is left out, as RFC 5952 wants. */
function formatIpv6(bytes: Uint8Array): string {
  const groups = Array.from({ length: 8 }, (_, at) =>
    viewOf(bytes)
      .getUint16(at * 2)
      .toString(16),
  );
  for (let length = 8; length > 1; length--) {
    for (let start = 0; start + length <= 8; start++) {
      if (groups.slice(start, start + length).every((group) => group === "0")) {
        return `${groups.slice(0, start).join(":")}::${groups.slice(start + length).join(":")}`;
      }
    }
  }
  return groups.join(":");
}

function parseIpv6(text: string): Bytes {
  const fault = () => invalidArgument(`${JSON.stringify(text)} is not an IPv6 address`);
  const halves = text.split("::").map((half, index, all) =>
    (half ? half.split(":") : []).flatMap((group, at, groups) => {
      const isLast = index === all.length - 1 && at === groups.length - 1;
      if (isLast && group.includes(".")) return [...parseIpAddress(group)];
      if (!/^[0-9a-f]{1,4}$/i.test(group)) throw fault();
      const number = parseInt(group, 16);
      return [number >> 8, number & 0xff];
    }),
  );
  const [head, tail = []] = halves;
  if (
    halves.length === 1 ? head.length !== 16 : halves.length > 2 || head.length + tail.length > 14
  )
    throw fault();
  const bytes = new Uint8Array(16);
  bytes.set(head);
  bytes.set(tail, 16 - tail.length);
  return bytes;
}

/** An `InetAddress` as text, by the `InetAddressType` beside it: `fe80::1%3`. RFC 4001 §3 */
export function formatInetAddress(type: number, address: Uint8Array): string {
  if (
    type === dns ? address.length < 1 || address.length > 255 : address.length !== LENGTHS[type]
  ) {
    throw malformed(
      "size",
      "InetAddress",
      `${address.length} octets are no address of type ${type}`,
      "RFC 4001 §4.1",
    );
  }
  if (type === dns || type === unknown) return bytesToText(address);
  const host =
    type === ipv4 || type === ipv4z ? formatIpAddress(address.subarray(0, 4)) : formatIpv6(address);
  return type === ipv4z || type === ipv6z
    ? `${host}%${viewOf(address).getUint32(address.length - 4)}`
    : host;
}

/** The `InetAddressType` and `InetAddress` for an address, a domain name or `""`. RFC 4001 §3 */
export function parseInetAddress(text: string): { readonly type: number; readonly address: Bytes } {
  if (text === "") return { type: unknown, address: new Uint8Array(0) };
  if (text.length > 255) throw invalidArgument("An InetAddress has at most 255 octets");
  if (/^[\w.-]+$/.test(text) && !/^[\d.]+$/.test(text))
    return { type: dns, address: textToBytes(text) };
  const [, host, zone] = /^([^]*?)(?:%(\d{1,10}))?$/.exec(text)!;
  const isIpv6 = host.includes(":");
  const address = isIpv6 ? parseIpv6(host) : parseIpAddress(host);
  if (zone === undefined) return { type: isIpv6 ? ipv6 : ipv4, address };
  if (Number(zone) > MAX_UINT32) throw invalidArgument(`${zone} is too large for a zone`);
  const zoned = concatBytes([address, new Uint8Array(4)]);
  viewOf(zoned).setUint32(address.length, Number(zone));
  return { type: isIpv6 ? ipv6z : ipv4z, address: zoned };
}
