// Messages put together by hand, so that tests do not rest on our own encoder.
import { hex, hexTlv as tlv, toHex } from "../../../../test/support/bytes.js";

export { tlv };

export const text = (string, tag = "04") => tlv(tag, toHex(Buffer.from(string)));

export const SYS_UP_TIME = "06 08 2b06010201010300";
export const SYS_NAME = "06 08 2b06010201010500";
export const TRAP_OID = "06 0a 2b06010603010104 0100";

export const binding = (value, name = SYS_NAME) => tlv("30", name, value);
export const pdu = (tag, ...bindings) => tlv(tag, "020107 020100 020100", tlv("30", ...bindings));
export const message = (version, data) => hex(tlv("30", `0201${version}`, text("public"), data));

/** The severity and code of each finding. */
export const verdicts = ({ findings }) =>
  findings.map(({ severity, code }) => `${severity} ${code}`);

/** What a function throws or rejects with. */
export async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error("It did not fail");
}
