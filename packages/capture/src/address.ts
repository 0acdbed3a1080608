import { u16 } from "./bytes.js";
import type { Endpoint } from "./events.js";

/** An address as a string of its 16-bit groups: cheap to make, to compare and to use as a key. */
export type Address = string;

export function readAddress(bytes: Uint8Array, at: number, length: 4 | 16): Address {
  if (length === 4) return String.fromCharCode(u16(bytes, at), u16(bytes, at + 2));
  return String.fromCharCode(
    u16(bytes, at),
    u16(bytes, at + 2),
    u16(bytes, at + 4),
    u16(bytes, at + 6),
    u16(bytes, at + 8),
    u16(bytes, at + 10),
    u16(bytes, at + 12),
    u16(bytes, at + 14),
  );
}

function format(address: Address): string {
  const groups = Array.from({ length: address.length }, (_, i) => address.charCodeAt(i));
  if (groups.length === 2) return groups.map((group) => `${group >> 8}.${group & 0xff}`).join(".");
  // RFC 5952 §4.2: "::" stands for the first of the longest runs of two or more zero groups.
  let start = 0;
  let longest = 1;
  for (let i = 0, run = 0; i < groups.length; i++) {
    run = groups[i] === 0 ? run + 1 : 0;
    if (run > longest) [start, longest] = [i + 1 - run, run];
  }
  const text = (part: number[]) => part.map((group) => group.toString(16)).join(":");
  if (longest === 1) return text(groups);
  return `${text(groups.slice(0, start))}::${text(groups.slice(start + longest))}`;
}

/** An endpoint whose address becomes text only if someone asks for it. */
export class LazyEndpoint implements Endpoint {
  readonly #address: Address;
  readonly port: number;

  constructor(address: Address, port: number) {
    this.#address = address;
    this.port = port;
  }

  get address(): string {
    return format(this.#address);
  }

  toJSON(): Endpoint {
    return { address: this.address, port: this.port };
  }
}
