import { Asn1Error, type Bytes, fromHex } from "@rfcwire/schema";

function fail(message: string): never {
  throw new Asn1Error({
    code: "pkix-invalid-ip-address",
    path: "iPAddress",
    offset: -1,
    message,
    spec: "RFC 5280 §4.2.1.6",
  });
}

/** The form of RFC 5952: the first of the longest runs of zeros becomes `::`. */
function formatV6(bytes: Uint8Array): string {
  const groups = Array.from(
    { length: 8 },
    (_, index) => bytes[2 * index] * 256 + bytes[2 * index + 1],
  );
  let [start, longest, run] = [0, 0, 0];
  groups.forEach((group, index) => {
    run = group ? 0 : run + 1;
    if (run > longest) [start, longest] = [index + 1 - run, run];
  });
  if (start === 0 && longest === 5 && groups[5] === 0xffff)
    return `::ffff:${bytes.subarray(12).join(".")}`;
  const join = (from: number, to?: number) =>
    groups
      .slice(from, to)
      .map((group) => group.toString(16))
      .join(":");
  return longest < 2 ? join(0) : `${join(0, start)}::${join(start + longest)}`;
}

/**
 * An `iPAddress` as text. With the mask of a name constraint, it is `192.0.2.0/24`.
 * @throws Asn1Error unless there are 4, 8, 16 or 32 bytes
 */
export function formatIpAddress(bytes: Uint8Array): string {
  const { length } = bytes;
  if (length === 4) return bytes.join(".");
  if (length === 16) return formatV6(bytes);
  if (length !== 8 && length !== 32) fail(`${length} bytes are no IP address`);
  const mask = bytes.subarray(length / 2);
  const bits = Array.from(mask, (byte) => byte.toString(2).padStart(8, "0")).join("");
  const prefixLength = /^(1*)0*$/.exec(bits)?.[1].length;
  return `${formatIpAddress(bytes.subarray(0, length / 2))}/${prefixLength ?? formatIpAddress(mask)}`;
}

// A leading zero is refused, since some readers take it for octal.
const DECIMAL = /^(0|[1-9]\d{0,2})$/;

function parseV4(text: string): number[] | undefined {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => DECIMAL.test(part) && +part < 256)
    ? parts.map(Number)
    : undefined;
}

function parseGroups(text: string, endsAddress: boolean): number[] | undefined {
  const bytes: number[] = [];
  const groups = text ? text.split(":") : [];
  for (const [index, group] of groups.entries()) {
    const more = /^[\da-f]{1,4}$/i.test(group)
      ? fromHex(group.padStart(4, "0"))
      : endsAddress && index === groups.length - 1 && parseV4(group);
    if (!more) return undefined;
    bytes.push(...more);
  }
  return bytes;
}

function parseAddress(text: string): number[] | undefined {
  if (!text.includes(":")) return parseV4(text);
  const halves = text.split("::");
  const head = parseGroups(halves[0], halves.length === 1);
  const tail = parseGroups(halves[1] ?? "", true);
  if (!head || !tail || halves.length > 2) return undefined;
  const zeros = 16 - head.length - tail.length;
  return (halves.length === 2 ? zeros > 0 : zeros === 0)
    ? [...head, ...new Array<number>(zeros).fill(0), ...tail]
    : undefined;
}

function parseMask(text: string, length: number): number[] | undefined {
  if (!DECIMAL.test(text)) return parseAddress(text);
  if (+text > length * 8) return undefined;
  return Array.from(
    { length },
    (_, index) => (0xff00 >> Math.min(8, Math.max(0, +text - index * 8))) & 0xff,
  );
}

/**
 * The bytes of an IPv4 or IPv6 address. `192.0.2.0/24` gives the address and then the mask, as a
 * name constraint holds them.
 * @throws Asn1Error
 */
export function parseIpAddress(text: string): Bytes {
  const [addressText, maskText, extra] = text.split("/");
  const address = parseAddress(addressText);
  if (!address || extra !== undefined) fail(`${JSON.stringify(text)} is no IP address`);
  if (maskText === undefined) return Uint8Array.from(address);
  const mask = parseMask(maskText, address.length);
  if (mask?.length !== address.length) fail(`${JSON.stringify(text)} has no valid prefix length`);
  return Uint8Array.from([...address, ...mask]);
}
