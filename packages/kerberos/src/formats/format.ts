import {
  type Bytes,
  type BytesLike,
  type Finding,
  type Input,
  type Options,
  type Validation,
} from "@rfcwire/schema";
import { Reader } from "./reader.js";
import { Writer } from "./writer.js";

/** A binary format that is not ASN.1, with the methods of a schema. */
export interface Format<T> {
  /**
   * Reads the one value that fills `input`. Bytes in the value are views of `input`.
   * @throws Asn1Error
   */
  decode(input: BytesLike, options?: Options): T;
  /** Reports what is wrong with `input`, and with the messages in it. Never throws on any bytes. */
  validate(input: BytesLike, options?: Options): Validation<T>;
  /**
   * Writes a value, after checking that each member fits its field.
   * @throws Asn1Error
   */
  encode(value: T | Input<T>, options?: Options): Bytes;
}

/** A plain view of the input: the slices of a Node `Buffer` would be `Buffer`s. */
export function viewOf(input: BytesLike): Bytes {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer as ArrayBuffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === "number") return new Uint8Array(input);
  throw new TypeError("The input must be a Uint8Array or an ArrayBuffer");
}

export function format<T>(
  name: string,
  spec: string,
  read: (reader: Reader) => T,
  write: (writer: Writer, value: T) => void,
): Format<T> {
  return {
    decode: (input, options = {}) => read(new Reader(viewOf(input), name, spec, { options })),
    validate(input, options = {}) {
      const findings: Finding[] = [];
      const reader = new Reader(viewOf(input), name, spec, { options, findings });
      const value = reader.descend(() => read(reader));
      const valid = findings.every(({ severity }) => severity !== "error");
      return { valid, value, findings } as Validation<T>;
    },
    encode: (value, options = {}) =>
      new Writer(name, spec, options).build("", (writer) => write(writer, value as T)),
  };
}
