// The canonical form of IP address and AS number resources. RFC 3779 §2.2.3 and §3.2.3
import { type Report, toHex } from "@rfcwire/schema";
import { resourceLength, resourceOrder } from "../rules.js";
import type { ASIdOrRange, IPAddrBlocks, IPAddress, IPAddressFamily } from "../types/resources.js";
import { citing } from "./helpers.js";

type Span = readonly [min: bigint, max: bigint];

/** The bits in an address, by address family. */
const WIDTHS: Readonly<Record<string, number | undefined>> = { "0001": 32, "0002": 128 };

/** The addresses that start with `prefix`. */
function spanOf({ bytes, bitLength }: IPAddress, width: number): Span {
  const free = BigInt(width - bitLength);
  const min = (BigInt(`0x0${toHex(bytes)}`) >> BigInt(bytes.length * 8 - bitLength)) << free;
  return [min, min + (1n << free) - 1n];
}

function isPrefix([min, max]: Span): boolean {
  const differing = min ^ max;
  return (differing & (differing + 1n)) === 0n && (min & differing) === 0n;
}

/** A function that takes spans in turn, and says whether each runs upwards and clear of the last. */
function ascending(): (span: Span) => boolean {
  let last: bigint | undefined;
  return ([min, max]) => {
    const follows = last === undefined || min > last + 1n;
    last = max;
    return follows && min <= max;
  };
}

export function checkAddressFamily(
  { addressFamily, ipAddressChoice }: IPAddressFamily,
  report: Report,
): void {
  const width = WIDTHS[toHex(addressFamily.subarray(0, 2))];
  if (!width || ipAddressChoice.kind === "inherit") return;
  const follows = ascending();
  ipAddressChoice.value.forEach(({ kind, value }, index) => {
    const path = ["ipAddressChoice", "addressesOrRanges", index];
    const [min, max] = kind === "addressPrefix" ? [value, value] : [value.min, value.max];
    if (min.bitLength > width || max.bitLength > width) return report(resourceLength, path);
    const span: Span = [spanOf(min, width)[0], spanOf(max, width)[1]];
    if (!follows(span)) report(resourceOrder, path);
    else if (kind === "addressRange" && isPrefix(span))
      report(citing(resourceOrder, "RFC 3779 §2.2.3.7"), path, "the range is a prefix");
  });
}

export function checkFamilyOrder(families: IPAddrBlocks, report: Report): void {
  const keys = families.map(({ addressFamily }) => toHex(addressFamily));
  keys.forEach((key, index) => {
    if (index > 0 && key <= keys[index - 1])
      report(citing(resourceOrder, "RFC 3779 §2.2.3.3"), [index]);
  });
}

export function checkAsOrder(list: readonly ASIdOrRange[], report: Report): void {
  const follows = ascending();
  list.forEach(({ kind, value }, index) => {
    if (!follows(kind === "id" ? [value, value] : [value.min, value.max]))
      report(citing(resourceOrder, "RFC 3779 §3.2.3.4"), [index]);
  });
}
