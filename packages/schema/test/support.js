import { expect } from "chai";
import { Asn1Error } from "@rfcwire/schema";
import { hex, toHex } from "../../../test/support/bytes.js";

export { hex, toHex, utf8 } from "../../../test/support/bytes.js";

/** Asserts that a value and some bytes stand for each other, in both directions. */
export function codes(type, value, digits, options) {
  expect(toHex(type.encode(value, options))).to.equal(toHex(hex(digits)));
  expect(type.decode(hex(digits), options)).to.deep.equal(value);
}

/** The Asn1Error that a function throws. */
export function errorOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof Asn1Error) return error;
    throw error;
  }
  return expect.fail("nothing was thrown");
}

/** Asserts that decoding fails with a code, and that `validate` says the same. */
export function refuses(type, digits, code, options) {
  const error = errorOf(() => type.decode(hex(digits), options));
  expect(error.code, error.message).to.equal(code);
  const { valid, findings } = type.validate(hex(digits), options);
  expect(valid).to.equal(false);
  expect(findings.map((finding) => finding.code)).to.include(code);
  return error;
}

/** Asserts that encoding fails with a code. */
export function refusesValue(type, value, code, options) {
  const error = errorOf(() => type.encode(value, options));
  expect(error.code, error.message).to.equal(code);
  return error;
}

export const BER = { rules: "ber" };
export const CER = { rules: "cer" };
export const STRICT = { mode: "strict" };
export const LENIENT = { mode: "lenient" };

/** A primitive element with a short length, as hex, from its tag and ASCII contents. */
export const ascii = (tag, text) => tag + toHex([text.length]) + toHex(Buffer.from(text, "latin1"));
