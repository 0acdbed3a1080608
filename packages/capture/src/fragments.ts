// IP reassembly: RFC 791 §3.2 and RFC 8200 §4.5.
import type { Address } from "./address.js";
import type { Bytes } from "./bytes.js";
import type { Position } from "./events.js";

/** What an IP header says of its payload. */
export interface Envelope {
  readonly source: Address;
  readonly destination: Address;
  readonly protocol: number;
}

export interface Fragment {
  readonly offset: number;
  readonly bytes: Bytes;
  /** Its length on the wire, which `bytes` falls short of under a snap length. */
  readonly length: number;
  readonly last: boolean;
}

interface Assembly {
  readonly envelope: Envelope;
  readonly started: number;
  position: Position;
  /** By offset. */
  readonly fragments: Map<number, Fragment>;
  received: number;
  total: number;
  cost: number;
}

/** Takes the payload as far as it is unbroken. `missing` is at least 1 if it is not whole. */
type Deliver = (position: Position, envelope: Envelope, bytes: Bytes, missing: number) => void;

const TIMEOUT_MS = 60_000;
const MAX_ASSEMBLIES = 1024;
/** What holding a fragment costs besides its bytes. */
const OVERHEAD = 256;

const differ = (a: Bytes, b: Bytes) => a.some((byte, i) => i < b.length && byte !== b[i]);

export class Fragments {
  readonly #assemblies = new Map<string, Assembly>();
  readonly #deliver: Deliver;
  readonly #limit: number;
  #cost = 0;

  constructor(deliver: Deliver, limit: number) {
    this.#deliver = deliver;
    this.#limit = limit;
  }

  add({ frame, time }: Position, envelope: Envelope, id: number, fragment: Fragment): void {
    const key = `${envelope.protocol} ${id} ${envelope.source}${envelope.destination}`;
    const { offset, bytes, length, last } = fragment;
    const position = { frame, time };
    let assembly = this.#assemblies.get(key);
    if (assembly) {
      // Identifiers come round again: an old or a contradicting fragment is of another datagram.
      const twin = assembly.fragments.get(offset);
      if (time - assembly.started > TIMEOUT_MS || (twin && differ(twin.bytes, bytes))) {
        this.#finish(key, assembly);
        assembly = undefined;
      } else if (twin && twin.length >= length) return;
      else if (twin) assembly.received -= twin.length;
    }
    if (!assembly) {
      const fragments = new Map<number, Fragment>();
      assembly = { envelope, started: time, position, fragments, received: 0, total: 0, cost: 0 };
      this.#assemblies.set(key, assembly);
    }
    assembly.fragments.set(offset, { offset, bytes: bytes.slice(), length, last });
    assembly.position = position;
    assembly.received += length;
    assembly.cost += bytes.length + OVERHEAD;
    this.#cost += bytes.length + OVERHEAD;
    if (last) assembly.total = offset + length;
    if (assembly.total > 0 && assembly.received >= assembly.total && this.#isWhole(assembly)) {
      this.#finish(key, assembly);
    }
    while (this.#cost > this.#limit || this.#assemblies.size > MAX_ASSEMBLIES) {
      const [oldest] = this.#assemblies;
      this.#finish(...oldest);
    }
  }

  end(): void {
    for (const entry of this.#assemblies) this.#finish(...entry);
  }

  #sorted({ fragments }: Assembly): Fragment[] {
    return [...fragments.values()].sort((a, b) => a.offset - b.offset);
  }

  #isWhole(assembly: Assembly): boolean {
    // Only overlaps bring us here more than once, and no honest sender has many of those.
    if (assembly.received > assembly.total && assembly.fragments.size > 64) return true;
    let covered = 0;
    for (const { offset, length } of this.#sorted(assembly)) {
      if (offset > covered) break;
      covered = Math.max(covered, offset + length);
    }
    return covered >= assembly.total;
  }

  #finish(key: string, assembly: Assembly): void {
    if (!this.#assemblies.delete(key)) return;
    this.#cost -= assembly.cost;
    const parts: Bytes[] = [];
    let length = 0;
    for (const { offset, bytes } of this.#sorted(assembly)) {
      if (offset > length) break;
      parts.push(bytes.subarray(length - offset));
      length = Math.max(length, offset + bytes.length);
    }
    const joined = new Uint8Array(length);
    parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
    const missing = assembly.total > 0 ? Math.max(0, assembly.total - length) : 1;
    this.#deliver(assembly.position, assembly.envelope, joined, missing);
  }
}
