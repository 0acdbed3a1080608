import { AsnConvert, AsnProp, AsnType, AsnTypeTypes } from "@peculiar/asn1-schema";
import { hex, toHex } from "./bytes.js";

/** A class as Peculiar's decorators make it, from the `@AsnProp` options of each member. */
export function decorated(members, type = AsnTypeTypes.Sequence) {
  class Holder {
    constructor(values) {
      Object.assign(this, values);
    }
  }
  for (const [name, options] of Object.entries(members)) AsnProp(options)(Holder.prototype, name);
  AsnType({ type })(Holder);
  return Holder;
}

export const parse = (digits, type) => AsnConvert.parse(hex(digits), type);

export const serialize = (object) => toHex(new Uint8Array(AsnConvert.serialize(object)));

/** An element of less than 128 bytes, as hex. */
export function tlv(tag, ...parts) {
  const contents = hex(parts.join(""));
  if (contents.length > 127) throw new RangeError("This needs the long form");
  return tag + toHex([contents.length]) + toHex(contents);
}
