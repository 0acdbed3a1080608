import { readFileSync } from "node:fs";
import { expect } from "chai";
import { concatBytes } from "@rfcwire/schema";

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

/** A DER element, built without the library's encoder. */
export function tlv(tag, ...parts) {
  const contents = concatBytes(parts.map((part) => Uint8Array.from(part)));
  const { length } = contents;
  const header =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
  return concatBytes([Uint8Array.of(tag, ...header), contents]);
}

/** A copy with one byte changed. */
export function flipped(bytes, index, mask = 1) {
  const copy = bytes.slice();
  copy[index < 0 ? copy.length + index : index] ^= mask;
  return copy;
}
