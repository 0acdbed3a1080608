import {
  Asn1Error,
  type Bytes,
  type Deviation,
  type Finding,
  isAsn1Error,
  type Options,
  type Rule,
  type Schema,
  toFinding,
} from "@rfcwire/schema";

/** One call of `decode` or `validate`. Only the latter has `findings`. */
export interface Run {
  readonly options: Options;
  readonly findings?: Finding[];
}

/** Ends a `validate` whose cause is among its findings already. */
export class Reported extends Error {}

/** A cursor over a binary format. It checks each read, and knows its place for error messages. */
export class Reader {
  position = 0;
  littleEndian = false;
  readonly #view: DataView;

  constructor(
    readonly bytes: Bytes,
    readonly path: string,
    readonly spec: string,
    readonly run: Run = { options: {} },
    /** Where `bytes` start in the whole input. */
    readonly base = 0,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  #pathOf(name: string): string {
    return name === "" ? this.path : `${this.path}.${name}`;
  }

  fault(code: string, name: string, message: string, position = this.position): Asn1Error {
    return new Asn1Error({
      code,
      path: this.#pathOf(name),
      offset: this.base + position,
      message,
      spec: this.spec,
    });
  }

  /** A breach that leaves the meaning clear, so that lenient mode reads on. */
  breach(code: string, name: string, message: string, position = this.position): void {
    const error = this.fault(code, name, message, position);
    const lenient = this.run.options.mode === "lenient";
    if (!lenient && !this.run.findings) throw error;
    this.run.findings?.push({ ...toFinding(error), severity: lenient ? "warning" : "error" });
  }

  /** A deviation is refused in strict mode; a rule matters to `validate` alone. */
  report(rule: Deviation | Rule, name: string, position = this.position): void {
    const strict = !("severity" in rule) && this.run.options.mode === "strict";
    const finding: Finding = {
      severity: strict ? "error" : "warning",
      ...rule,
      path: this.#pathOf(name),
      offset: this.base + position,
    };
    if (this.run.findings) this.run.findings.push(finding);
    else if (strict) throw new Asn1Error(finding);
  }

  #advance(length: number, name: string): number {
    if (length > this.remaining) {
      throw this.fault("truncated", name, `needs ${length} bytes, and ${this.remaining} are left`);
    }
    this.position += length;
    return this.position - length;
  }

  u8(name: string): number {
    return this.bytes[this.#advance(1, name)];
  }

  u16(name: string): number {
    return this.#view.getUint16(this.#advance(2, name), this.littleEndian);
  }

  i16(name: string): number {
    return (this.u16(name) << 16) >> 16;
  }

  u32(name: string): number {
    return this.#view.getUint32(this.#advance(4, name), this.littleEndian);
  }

  i32(name: string): number {
    return this.u32(name) | 0;
  }

  u64(name: string): bigint {
    return this.#view.getBigUint64(this.#advance(8, name), this.littleEndian);
  }

  take(length: number, name: string): Bytes {
    return this.bytes.subarray(this.#advance(length, name), this.position);
  }

  rest(): Bytes {
    return this.take(this.remaining, "");
  }

  /** `count` items. Each has to consume input, so a false count allocates nothing. */
  list<T>(count: number, item: (index: number) => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(item(items.length));
    return items;
  }

  /** A reader for a view of these bytes. */
  over(view: Bytes, name: string, spec = this.spec): Reader {
    // A string that BER cut into segments is a copy, and has no place of its own in the input.
    const start = view.buffer === this.bytes.buffer ? view.byteOffset - this.bytes.byteOffset : 0;
    const reader = new Reader(view, this.#pathOf(name), spec, this.run, this.base + start);
    reader.littleEndian = this.littleEndian;
    return reader;
  }

  /** Reads something of unknown length under a name of its own. */
  within<T>(name: string, read: (reader: Reader) => T): T {
    const reader = this.over(this.bytes.subarray(this.position), name);
    const value = read(reader);
    this.position += reader.position;
    return value;
  }

  /** The next `length` bytes as an ASN.1 value. Its faults are placed in the whole input. */
  asn1<T>(schema: Schema<T>, name: string, length = this.remaining): T {
    const start = this.base + this.position;
    const bytes = this.take(length, name);
    const place = (finding: Finding): Finding => ({
      ...finding,
      path: this.#pathOf(name) + finding.path.replace(/^[^.[]*/, ""),
      offset: start + finding.offset,
    });
    const { options, findings } = this.run;
    if (findings) {
      const result = schema.validate(bytes, options);
      for (const finding of result.findings) findings.push(place(finding));
      if (result.value === undefined) throw new Reported();
      return result.value;
    }
    try {
      return schema.decode(bytes, options);
    } catch (error) {
      throw isAsn1Error(error) ? new Asn1Error(place(toFinding(error))) : error;
    }
  }

  /** Runs `read` in `validate` only. Whatever it finds wrong costs nothing around it. */
  descend<T>(read: () => T): T | undefined {
    if (!this.run.findings) return undefined;
    try {
      return read();
    } catch (error) {
      if (isAsn1Error(error)) this.run.findings.push(toFinding(error));
      else if (!(error instanceof Reported)) throw error;
      return undefined;
    }
  }
}
