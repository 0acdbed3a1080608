/** Bytes from hex digits; white space is ignored. */
export function hex(text) {
  const digits = text.replace(/\s/g, "");
  if (!/^([0-9a-f]{2})*$/i.test(digits)) throw new Error(`Not hex: ${text}`);
  return new Uint8Array(Buffer.from(digits, "hex"));
}

/** Lower-case hex digits. */
export const toHex = (bytes) => Buffer.from(bytes).toString("hex");

/** The UTF-8 bytes of a text. */
export const utf8 = (text) => new TextEncoder().encode(text);

/** An element with a one-byte tag, built without the library's encoder. Its parts are bytes. */
export function tlv(tag, ...parts) {
  const contents = Buffer.concat(parts.map((part) => Uint8Array.from(part)));
  const digits = [];
  for (let rest = contents.length; rest > 0; rest >>= 8) digits.unshift(rest & 0xff);
  const length = contents.length < 128 ? [contents.length] : [0x80 + digits.length, ...digits];
  return new Uint8Array(Buffer.concat([Uint8Array.of(tag, ...length), contents]));
}

/** As `tlv`, with the tag, the parts and the result in hex digits. */
export const hexTlv = (tag, ...parts) => tag + toHex(tlv(0, hex(parts.join(""))).subarray(1));

/** A copy with one byte changed. A negative index counts from the end. */
export function flipped(bytes, index, mask = 1) {
  const copy = Uint8Array.from(bytes);
  copy[index < 0 ? copy.length + index : index] ^= mask;
  return copy;
}
