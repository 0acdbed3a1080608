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

export { hexTlv as tlv } from "./bytes.js";
