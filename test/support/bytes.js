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
