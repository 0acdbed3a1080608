// Messages put together by hand, so that tests do not rest on our own encoder.
import { hex, hexTlv as tlv, toHex } from "../../../../test/support/bytes.js";

export { tlv };

/** The same with a length of four octets, as Microsoft writes it. */
export function wide(tag, ...parts) {
  const contents = parts.join("").replace(/\s/g, "");
  return `${tag}84${(contents.length / 2).toString(16).padStart(8, "0")}${contents}`;
}

export const text = (string, tag = "04") => tlv(tag, toHex(Buffer.from(string)));
export const message = (...parts) => hex(tlv("30", "020101", ...parts));
export const attribute = (type, ...values) => tlv("30", text(type), tlv("31", ...values));
export const entry = (name, ...attributes) => tlv("64", text(name), tlv("30", ...attributes));
export const search = (filter, ...selectors) =>
  tlv(
    "63",
    "0400 0a0102 0a0100 020100 020100 010100",
    filter,
    tlv("30", ...selectors.map((name) => text(name))),
  );

/** The severity and code of each finding. */
export const verdicts = ({ findings }) =>
  findings.map(({ severity, code }) => `${severity} ${code}`);

/** What a function throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw");
}
