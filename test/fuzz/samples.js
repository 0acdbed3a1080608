// Encodings made from a schema alone, as seeds for the types that no recorded message holds.
import { resolveType } from "@rfcwire/schema";
import { attempt } from "./oracles.js";

const LENIENT = { mode: "lenient" };
const TEXTS = ["DE", "12", "a=b", "1.2.3", "a.example"];

/** A number or size that the constraints are likely to allow. */
function hint(constraints) {
  for (const each of constraints) {
    const inner = each.constraints ?? [each.root ?? each.constraint].filter(Boolean);
    const found = each.min ?? each.values?.[0] ?? hint(inner);
    if (["number", "bigint"].includes(typeof found) && found >= 0) return Number(found);
  }
  return undefined;
}

/** Sets an open type and the identifier beside it to an entry of their table. */
function fillOpenType(fields, name, { contents, shape }, random, depth) {
  if (!contents?.table || !(contents.key in fields)) return;
  const table = typeof contents.table === "function" ? contents.table() : contents.table;
  const entry = random.pick(Object.values(table.entries));
  const bytes = entry?.type && sampleOf(entry.type, random, depth + 1);
  if (!bytes) return;
  fields[contents.key] = entry.id;
  fields[name] = shape.kind === "bitString" ? { bytes, bitLength: bytes.length * 8 } : bytes;
}

function valueOf(type, random, depth) {
  const { shape, constraints } = resolveType(type);
  const size = hint(constraints);
  const part = (inner) => valueOf(inner, random, depth + 1);
  switch (shape.kind) {
    case "sequence":
    case "set": {
      const present = shape.members.filter(
        ({ presence }) => presence === "required" || (depth < 6 && !random.oneIn(3)),
      );
      const fields = Object.fromEntries(present.map((each) => [each.name, part(each.type)]));
      for (const each of present)
        fillOpenType(fields, each.name, resolveType(each.type), random, depth);
      return fields;
    }
    case "choice": {
      const member = random.pick(shape.members);
      return { kind: member.name, value: part(member.type) };
    }
    case "sequenceOf":
    case "setOf":
      return Array.from({ length: depth > 8 ? 0 : size || 1 }, () => part(shape.element));
    case "integer":
      return size ?? 1;
    case "enumerated":
      return random.pick(Object.keys(shape.named));
    case "bitString":
      return { bytes: new Uint8Array(4).fill(0x55), bitLength: 32 };
    case "octetString":
      return shape.as === "text" ? random.pick(TEXTS) : new Uint8Array(size || 4).fill(0x41);
    case "string":
      return random.pick(TEXTS);
    case "utcTime":
    case "generalizedTime":
      return new Date("2024-02-29T12:00:00Z");
    case "null":
      return null;
    case "any":
      return Uint8Array.of(5, 0);
    default:
      return { boolean: true, real: 1.5 }[shape.kind] ?? "1.3.6.1";
  }
}

/** An encoding of some value of the type, or `undefined` if this try made none. */
export const sampleOf = (type, random, depth = 0) =>
  attempt(() => type.encode(valueOf(type, random, depth), LENIENT));
