import { Asn1Error, type Bytes, concatBytes, type Options } from "@rfcwire/schema";

/** Builds a binary format. A value that does not fit its field is refused, never cut down. */
export class Writer {
  readonly #parts: Uint8Array[] = [];

  constructor(
    readonly path: string,
    readonly spec: string,
    readonly options: Options,
    public littleEndian = false,
  ) {}

  fault(code: string, name: string, message: string): Asn1Error {
    return new Asn1Error({
      code,
      path: name ? `${this.path}.${name}` : this.path,
      offset: -1,
      message,
      spec: this.spec,
    });
  }

  #integer(size: number, min: number, value: number, name: string): void {
    const max = min + 2 ** (8 * size) - 1;
    if (!Number.isInteger(value) || value < min || value > max) {
      throw this.fault("value-range", name, `${value} is not a whole number from ${min} to ${max}`);
    }
    const bytes = Uint8Array.from({ length: size }, (_, index) => value >>> (8 * index));
    this.#parts.push(this.littleEndian ? bytes : bytes.reverse());
  }

  u8(value: number, name: string): void {
    this.#integer(1, 0, value, name);
  }

  u16(value: number, name: string): void {
    this.#integer(2, 0, value, name);
  }

  i16(value: number, name: string): void {
    this.#integer(2, -0x8000, value, name);
  }

  u32(value: number, name: string): void {
    this.#integer(4, 0, value, name);
  }

  i32(value: number, name: string): void {
    this.#integer(4, -0x80000000, value, name);
  }

  /** Seconds since 1970, unsigned; zero for no time. */
  time(value: Date | undefined, name: string): void {
    this.u32(value === undefined ? 0 : Math.floor(value.getTime() / 1000), name);
  }

  bytes(value: Uint8Array, name: string): void {
    if (!ArrayBuffer.isView(value))
      throw this.fault("invalid-value", name, "expected a Uint8Array");
    this.#parts.push(value);
  }

  /** Bytes after their length, which takes `size` bytes. */
  counted(size: 2 | 4, value: Uint8Array, name: string): void {
    if (ArrayBuffer.isView(value)) this.#integer(size, 0, value.length, `${name}.length`);
    this.bytes(value, name);
  }

  /** What `write` writes, under a name of its own. A value of the wrong shape is reported there. */
  build(name: string, write: (writer: Writer) => void): Bytes {
    const writer = new Writer(
      name ? `${this.path}.${name}` : this.path,
      this.spec,
      this.options,
      this.littleEndian,
    );
    try {
      write(writer);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      throw writer.fault(
        "invalid-value",
        "",
        `a member is missing or of the wrong type: ${error.message}`,
      );
    }
    return concatBytes(writer.#parts);
  }

  within(name: string, write: (writer: Writer) => void): void {
    this.#parts.push(this.build(name, write));
  }
}
