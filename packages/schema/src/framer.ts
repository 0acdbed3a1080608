import { LIMITS_SPEC, overLimit } from "./ber/context.js";
import { head, HEADER_FAULTS, INDEFINITE, parseHeader } from "./ber/header.js";
import { asBytes, view } from "./bytes.js";
import type { CodecCode } from "./codes.js";
import { Asn1Error } from "./errors.js";
import { type Limits, resolveLimits } from "./options.js";
import type { Bytes, BytesLike } from "./values.js";

export interface FramerOptions {
  /** `messageBytes` and `depth` apply. */
  readonly limits?: Partial<Limits>;
  /** Each message follows its length in four bytes, most significant first, as Kerberos sends it. */
  readonly lengthPrefixed?: boolean;
}

/** Cuts a stream into messages. Offsets in its errors count from the start of the stream. */
export interface Framer {
  /**
   * Takes the next bytes, and returns the messages that they complete. One that lies wholly in
   * `chunk` is a view of it. Messages before a fault are still returned, and the next call throws.
   * @throws Asn1Error
   */
  push(chunk: BytesLike): Bytes[];
  /**
   * Says that the stream is over.
   * @throws Asn1Error if it ends inside a message
   */
  end(): void;
  /** The number of bytes held of a message that is not complete yet. */
  readonly buffered: number;
}

const EMPTY = new Uint8Array();

class StreamFramer implements Framer {
  buffered = 0;
  readonly #limits: Limits;
  readonly #prefix: number;
  /** Grows with the bytes that arrive, never with a length that they claim. */
  #store: Bytes = EMPTY;
  /** The stream offset of the current message. */
  #offset = 0;
  /** How far the current message is known to reach, and how many indefinite lengths are open there. */
  #reach = 0;
  #open = 0;
  #error: Asn1Error | undefined;

  constructor({ limits, lengthPrefixed }: FramerOptions) {
    this.#limits = resolveLimits(limits);
    this.#prefix = lengthPrefixed ? 4 : 0;
  }

  #fail(code: CodecCode, at: number, message: string, spec: string): 0 {
    this.#error = new Asn1Error({ code, path: "stream", offset: this.#offset + at, message, spec });
    return 0;
  }

  #exceed(name: keyof Limits): 0 {
    return this.#fail("limit-exceeded", 0, overLimit(name, this.#limits), LIMITS_SPEC);
  }

  /** The length of the message at `start` if all of it is there, else 0. It resumes where it was. */
  #measure(bytes: Bytes, start: number, end: number): number {
    while (this.#reach === 0 || this.#open > 0) {
      const at = start + this.#reach;
      if (this.#prefix) {
        if (end - at < 4) return 0;
        this.#reach = 4 + view(bytes, at, at + 4).reduce((length, byte) => length * 256 + byte);
      } else {
        let fault = parseHeader(bytes, at, end);
        if (fault === "truncated") return 0;
        if (!fault && head.key === 0 && --this.#open < 0) fault = "invalid-tag";
        if (fault) return this.#fail(fault, this.#reach, ...HEADER_FAULTS[fault]);
        if (head.length === INDEFINITE && ++this.#open > this.#limits.depth)
          return this.#exceed("depth");
        this.#reach = head.start - start + Math.max(head.length, 0);
      }
      if (this.#reach - this.#prefix > this.#limits.messageBytes)
        return this.#exceed("messageBytes");
    }
    return this.#reach <= end - start ? this.#reach : 0;
  }

  #hold(bytes: Bytes): void {
    const needed = this.buffered + bytes.length;
    if (needed > this.#store.length) {
      const known = this.#reach > 0 && this.#open === 0 ? this.#reach : Infinity;
      const store = new Uint8Array(Math.max(needed, Math.min(needed * 2, known)));
      store.set(view(this.#store, 0, this.buffered));
      this.#store = store;
    }
    this.#store.set(bytes, this.buffered);
    this.buffered = needed;
  }

  #take(bytes: Bytes, start: number, length: number): Bytes {
    this.#offset += length;
    this.#reach = 0;
    return view(bytes, start + this.#prefix, start + length);
  }

  push(input: BytesLike): Bytes[] {
    if (this.#error) throw this.#error;
    const chunk = asBytes(input);
    const messages: Bytes[] = [];
    let at = 0;
    while (at < chunk.length && !this.#error) {
      const held = this.buffered;
      if (held === 0) {
        const length = this.#measure(chunk, at, chunk.length);
        if (length) messages.push(this.#take(chunk, at, length));
        else this.#hold(view(chunk, at, chunk.length));
        at = length ? at + length : chunk.length;
      } else {
        // Copy what the message is known to need, and a little more for its next header.
        const upTo = Math.min(chunk.length, at + Math.max(this.#reach - held, 256));
        this.#hold(view(chunk, at, upTo));
        const length = this.#measure(this.#store, 0, this.buffered);
        at = length ? at + length - held : upTo;
        if (length) {
          messages.push(this.#take(this.#store, 0, length));
          this.#store = EMPTY;
          this.buffered = 0;
        }
      }
    }
    if (this.#error && messages.length === 0) throw this.#error;
    return messages;
  }

  end(): void {
    if (!this.#error && this.buffered > 0) {
      this.#fail(
        "truncated",
        0,
        `the stream ends ${this.buffered} bytes into a message`,
        "X.690 §8.1.1",
      );
    }
    if (this.#error) throw this.#error;
  }
}

/** A framer for a stream of BER elements, such as LDAP or SNMP over TCP. */
export function createFramer(options: FramerOptions = {}): Framer {
  return new StreamFramer(options);
}
