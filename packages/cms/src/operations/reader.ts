// BER, read as it arrives. Only the wrappers around the content are taken apart here; every other
// field is gathered whole and decoded by its schema.
import type { Tag } from "@rfcwire/schema";
import {
  Asn1Error,
  type Bytes,
  type CodecCode,
  concatBytes,
  type Header,
  isAsn1Error,
  type Limits,
  type Options,
  readHeader,
  resolveLimits,
  type Schema,
  toFinding,
} from "@rfcwire/schema";
import { memberOf } from "./members.js";
import type { Source } from "./sources.js";
import { EMPTY, reading } from "./values.js";

export const SEQUENCE: Tag = { class: "universal", number: 16 };
export const OCTET_STRING: Tag = { class: "universal", number: 4 };
export const CONTEXT_0: Tag = { class: "context", number: 0 };

interface Level {
  readonly path: string;
  readonly indefinite: boolean;
  /** Where it ends at the latest. */
  readonly end: number;
}

export const sameTag = (a: Tag, b: Tag) => a.class === b.class && a.number === b.number;

/** PDF and PE files put zeros after a signature, and editors a newline. */
export const isPadding = (byte: number) => byte === 0 || byte === 10 || byte === 13;

const tagText = (tag: Tag) => `[${tag.class.toUpperCase()} ${tag.number}]`;

export class Reader {
  readonly #chunks: AsyncIterator<Bytes> | Iterator<Bytes>;
  readonly #options: Options;
  readonly #limits: Limits;
  readonly #inMemory: boolean;
  readonly #levels: Level[] = [{ path: "ContentInfo", indefinite: false, end: Infinity }];
  #buffer = EMPTY;
  #position = 0;
  /** Bytes that came before the buffer. */
  #base = 0;
  /** The element being gathered: where it starts in the buffer, and its earlier parts. */
  #gathering: { from: number; parts: Bytes[] } | undefined;

  constructor(source: Source, options: Options) {
    const chunks = source.read();
    this.#chunks =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    this.#options = { ...reading(options), rules: "ber" };
    this.#inMemory = source.inMemory ?? false;
    const limits = resolveLimits(options.limits);
    this.#limits = source.inMemory ? { ...limits, messageBytes: Infinity } : limits;
  }

  get #offset(): number {
    return this.#base + this.#position;
  }

  get #level(): Level {
    return this.#levels[this.#levels.length - 1];
  }

  #fault(code: CodecCode, message: string, spec: string, path = this.#level.path): Asn1Error {
    return new Asn1Error({ code, path, offset: this.#offset, message, spec });
  }

  /** Adds a chunk to what is unread. False at the end of the input. */
  async #refill(): Promise<boolean> {
    // What is kept is copied first, since the source may fill the same buffer again.
    const unread = this.#buffer.slice(this.#position);
    if (this.#gathering) {
      this.#gathering.parts.push(this.#buffer.slice(this.#gathering.from, this.#position));
      this.#gathering.from = 0;
    }
    const step = await this.#chunks.next();
    if (step.done) return false;
    this.#base += this.#position;
    this.#buffer = unread.length > 0 ? concatBytes([unread, step.value]) : step.value;
    this.#position = 0;
    return true;
  }

  async #more(): Promise<void> {
    if (await this.#refill()) return;
    throw this.#fault("truncated", "the input ends inside the message", "X.690 §8.1.3");
  }

  /** The next header, "end" at the end of the open element, or `undefined` to ask for more. */
  #look(): Header | "end" | undefined {
    const { indefinite, end, path } = this.#level;
    const room = end - this.#offset;
    if (room === 0 && !indefinite) return "end";
    const overrun = () =>
      this.#fault("truncated", "an element runs past the one around it", "X.690 §8.1.3");
    if (room < 2) throw overrun();
    const [buffer, position] = [this.#buffer, this.#position];
    if (buffer.length - position < 2) return undefined;
    if (buffer[position] === 0) {
      if (indefinite && buffer[position + 1] === 0) return "end";
      throw this.#fault("invalid-tag", "end-of-contents is out of place", "X.690 §8.1.5");
    }
    let header;
    try {
      header = readHeader(buffer, position);
    } catch (error) {
      throw isAsn1Error(error)
        ? new Asn1Error({ ...toFinding(error), path, offset: this.#offset })
        : error;
    }
    if (header && header.headerLength + (header.length ?? 0) > room) throw overrun();
    return header;
  }

  /** The next header, left unread; `undefined` at the end of the open element. */
  async peek(): Promise<Header | undefined> {
    let next;
    while (!(next = this.#look())) await this.#more();
    return next === "end" ? undefined : next;
  }

  async #expect(path: string, tag?: Tag): Promise<Header> {
    const header = await this.peek();
    if (!header) throw this.#fault("missing-member", "it is missing", "X.690 §8.9.2", path);
    if (!tag || sameTag(header.tag, tag)) return header;
    const message = `expected ${tagText(tag)}, found ${tagText(header.tag)}`;
    throw this.#fault("unexpected-tag", message, "X.690 §8.1.2", path);
  }

  #push({ headerLength, length }: Header, path: string): void {
    if (this.#levels.length > this.#limits.depth) {
      throw this.#fault(
        "limit-exceeded",
        `nested deeper than ${this.#limits.depth} levels`,
        "limits.depth",
        path,
      );
    }
    this.#position += headerLength;
    const indefinite = length === undefined;
    this.#levels.push({
      path,
      indefinite,
      end: indefinite ? this.#level.end : this.#offset + length,
    });
  }

  #pop(): void {
    if (this.#levels.pop()!.indefinite) this.#position += 2;
  }

  /** Opens a constructed element. */
  async enter(tag: Tag, path: string): Promise<void> {
    const header = await this.#expect(path, tag);
    if (!header.constructed)
      throw this.#fault("wrong-form", "it must be constructed", "X.690 §8.9.1", path);
    this.#push(header, path);
  }

  /** Closes the open element, which must have nothing left in it. */
  async leave(): Promise<void> {
    const extra = await this.peek();
    if (extra)
      throw this.#fault(
        "unexpected-member",
        `${tagText(extra.tag)} has no place here`,
        "X.690 §8.9.2",
      );
    this.#pop();
  }

  /** The whole of the next element. */
  async element(path: string): Promise<Bytes> {
    await this.#expect(path);
    const [start, depth] = [this.#offset, this.#levels.length];
    const gathering = (this.#gathering = { from: this.#position, parts: [] as Bytes[] });
    do {
      const header = this.#look() ?? (await this.peek()) ?? "end";
      const size = header === "end" ? 2 : header.headerLength + (header.length ?? 0);
      const end = this.#offset + size;
      if (end - start > this.#limits.messageBytes) {
        const message = `a field of over ${this.#limits.messageBytes} bytes`;
        throw this.#fault("limit-exceeded", message, "limits.messageBytes", path);
      }
      if (header === "end") this.#pop();
      else if (header.length === undefined) this.#push(header, path);
      while (end > this.#base + this.#buffer.length) {
        this.#position = this.#buffer.length;
        await this.#more();
      }
      this.#position = end - this.#base;
    } while (this.#levels.length > depth);
    this.#gathering = undefined;
    const last = this.#buffer.subarray(gathering.from, this.#position);
    return this.#inMemory ? last : concatBytes([...gathering.parts, last]);
  }

  /** The next members of the SEQUENCE `type`, which is open. */
  async members<T, Name extends keyof T & string>(
    type: Schema<T>,
    ...names: Name[]
  ): Promise<Pick<T, Name>> {
    const values: Record<string, unknown> = {};
    for (const name of names) {
      const { schema, path, optionalTag } = memberOf(type, name);
      const next = optionalTag && (await this.peek());
      if (optionalTag && !(next && sameTag(next.tag, optionalTag))) continue;
      const start = this.#offset;
      const bytes = await this.element(path);
      try {
        values[name] = schema.decode(bytes, this.#options);
      } catch (error) {
        throw isAsn1Error(error)
          ? new Asn1Error({ ...toFinding(error), offset: start + error.offset })
          : error;
      }
    }
    return values as Pick<T, Name>;
  }

  /** The contents of a string, however it is cut up. Segments that arrive together go out together. */
  async *octets(tag: Tag, path: string): AsyncGenerator<Bytes> {
    const depth = this.#levels.length;
    let header: Header | "end" | undefined = await this.#expect(path, tag);
    let remaining = 0;
    let [output, filled, owned] = [EMPTY, 0, false];
    for (;;) {
      if (header === "end") this.#pop();
      else if (header?.constructed) this.#push(header, path);
      else if (header)
        [this.#position, remaining] = [this.#position + header.headerLength, header.length!];

      const count = Math.min(remaining, this.#buffer.length - this.#position);
      if (count > 0) {
        const piece = this.#buffer.subarray(this.#position, this.#position + count);
        if (filled > 0 && !owned) {
          const first = output;
          output = new Uint8Array(filled + this.#buffer.length - this.#position);
          output.set(first);
          owned = true;
        }
        if (owned) output.set(piece, filled);
        else output = piece;
        filled += count;
        remaining -= count;
        this.#position += count;
      }

      const done = remaining === 0 && this.#levels.length === depth;
      header = done || remaining > 0 ? undefined : this.#look();
      if (header === undefined) {
        if (filled > 0) yield output.subarray(0, filled);
        if (done) return;
        [output, filled, owned] = [EMPTY, 0, false];
        await this.#more();
      } else if (header !== "end" && !sameTag(header.tag, OCTET_STRING)) {
        throw this.#fault("unexpected-tag", "a segment is not an OCTET STRING", "X.690 §8.7.3.2");
      }
    }
  }

  /** Closes all that is open. Only padding may follow. */
  async finish(): Promise<void> {
    while (this.#levels.length > 1) await this.leave();
    do {
      for (; this.#position < this.#buffer.length; this.#position++) {
        const byte = this.#buffer[this.#position];
        if (this.#options.mode === "strict" || !isPadding(byte)) {
          throw this.#fault("trailing-bytes", "bytes follow the message", "X.690 §8.1.1");
        }
      }
    } while (await this.#refill());
  }

  /** Lets go of the source. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
