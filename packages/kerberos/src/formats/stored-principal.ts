// Keytabs and caches store a principal alike, but for the width of lengths and the name type's place.
import { bytesToText, textToBytes } from "@rfcwire/schema";
import type { Principal } from "../principal.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

type Width = 2 | 4;

/** Version 1 of either file counts the realm among the components. */
export function readNames(
  reader: Reader,
  width: Width,
  version: number,
): { realm: string; nameString: string[] } {
  const length = (name: string) => (width === 2 ? reader.u16(name) : reader.u32(name));
  const text = (name: string) => bytesToText(reader.take(length(name), name));
  const count = length("name") - (version === 1 ? 1 : 0);
  if (count < 0)
    throw reader.fault("size", "name", "the count leaves out the realm", reader.position - width);
  return {
    realm: text("realm"),
    nameString: reader.list(count, (index) => text(`name.nameString[${index}]`)),
  };
}

export function writeNames(
  writer: Writer,
  width: Width,
  version: number,
  { name, realm }: Principal,
): void {
  const text = (value: string, member: string) => {
    if (typeof value !== "string") throw writer.fault("invalid-value", member, "expected a string");
    writer.counted(width, textToBytes(value), member);
  };
  writer[width === 2 ? "u16" : "u32"](
    name.nameString.length + (version === 1 ? 1 : 0),
    "name.nameString.length",
  );
  text(realm, "realm");
  name.nameString.forEach((part, index) => text(part, `name.nameString[${index}]`));
}

/**
 * The oldest versions are in the byte order of the machine that wrote them. A number that is small
 * in one order is huge in the other, which tells them apart.
 */
export function looksLittleEndian({ bytes, position }: Reader): boolean {
  if (bytes.length < position + 4) return true;
  const view = new DataView(bytes.buffer, bytes.byteOffset + position, 4);
  return Math.abs(view.getInt32(0, true)) <= Math.abs(view.getInt32(0, false));
}
