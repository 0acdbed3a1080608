import { compile, CompileError } from "@rfcwire/compiler";
import { expect } from "chai";
import { toHex } from "../../../../test/support/bytes.js";

/** A module round some assignments, which start on line 2. */
export const moduleOf = (body, header = "", name = "M") =>
  `${name} DEFINITIONS ${header} ::= BEGIN\n${body}\nEND\n`;

export const build = (body, header) => compile(moduleOf(body, header));

/** The encoding of a value of the type T. */
export const encodeT = (body, value, header) => toHex(build(body, header).schemas.T.encode(value));

/** The errors in sources that must not compile. */
export function errorsIn(sources) {
  try {
    compile(sources);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error");
  }
  expect.fail("it compiled");
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

export function accepts(schema, value) {
  try {
    schema.encode(value);
    return true;
  } catch (error) {
    if (error.name !== "Asn1Error") throw error;
    return false;
  }
}
