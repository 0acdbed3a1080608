import type { Bytes } from "@rfcwire/schema";

const NOTHING = new Uint8Array(0);

/** The bytes that the unfinished messages of all streams hold. */
export interface Budget {
  held: number;
}

/** The start of a message that waits for its rest. Views that it hands out are never overwritten. */
export class Backlog {
  length = 0;
  #buffer: Bytes = NOTHING;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  get bytes(): Bytes {
    return this.#buffer.subarray(0, this.length);
  }

  /** Room grows with the bytes that have come, and never past `expected` for its own sake. */
  append(bytes: Bytes, expected: number): void {
    const length = this.length + bytes.length;
    if (length > this.#buffer.length) {
      const room = Math.min(expected >= length ? expected : Infinity, 3 * length);
      const larger = new Uint8Array(room);
      if (this.length > 0) larger.set(this.bytes);
      this.#replace(larger);
    }
    this.#buffer.set(bytes, this.length);
    this.length = length;
  }

  clear(): void {
    this.#replace(NOTHING);
    this.length = 0;
  }

  #replace(buffer: Bytes): void {
    this.#budget.held += buffer.length - this.#buffer.length;
    this.#buffer = buffer;
  }
}
