import { readFileSync } from "node:fs";
import { expect } from "chai";

/** A file that fixtures/record.js recorded from MIT Kerberos. */
export const fixture = (name) =>
  new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
export const fixtureText = (name) => new TextDecoder().decode(fixture(name));

/** The password of alice in the recordings. */
export const PASSWORD = "correct horse";

/** The error that `action` throws or rejects with. */
export async function failure(action) {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    return error;
  }
  return expect.fail("it did not fail");
}

/** Each finding as `severity code path`. */
export const brief = ({ findings }) =>
  findings.map(({ severity, code, path }) => `${severity} ${code} ${path}`);

export { flipped, tlv } from "../../../../test/support/bytes.js";
