// Generates schemas, each with a generator of its values.
import fc from "fast-check";
import * as asn from "@rfcwire/schema";

const bytes = fc.oneof(
  { arbitrary: fc.uint8Array({ maxLength: 12 }), weight: 30 },
  fc.uint8Array({ minLength: 998, maxLength: 2002 }),
);
const from = (characters) => fc.string({ unit: fc.constantFrom(...characters) });
const unicode = fc.string({ unit: "binary" });
const date = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const arcs = fc.array(fc.oneof(fc.nat(300), fc.bigInt(0n, 2n ** 130n)), {
  minLength: 1,
  maxLength: 6,
});

const bits = fc.tuple(bytes, fc.nat(7)).map(([given, count]) => {
  const unused = given.length > 0 ? count : 0;
  const bytes = given.map((byte, i) => (i === given.length - 1 ? byte & (255 << unused) : byte));
  return { bytes, bitLength: bytes.length * 8 - unused };
});

const Flags = asn.bitString({ a: 0, b: 3, c: 9 });

const leaves = [
  [asn.boolean(), fc.boolean()],
  [asn.nullType(), fc.constant(null)],
  [asn.integer(), fc.bigInt()],
  [asn.smallInteger(), fc.maxSafeInteger()],
  [asn.integer(asn.range(-5, 300)), fc.integer({ min: -5, max: 300 })],
  [asn.enumerated({ a: 0, b: -200, ...asn.extensible() }), fc.constantFrom("a", "b", 7)],
  [asn.real(), fc.oneof(fc.double(), fc.constantFrom("1.E+0", "-25.E-7"))],
  [asn.bitString(), bits],
  [Flags, fc.subarray(["a", "b", "c"]).map((names) => asn.bitsOf(Flags, names))],
  [asn.octetString(), bytes],
  [asn.objectIdentifier(), arcs.map((list) => `2.${list.join(".")}`)],
  [asn.objectIdentifier(), arcs.map((list) => `1.3.${list.join(".")}`)],
  [asn.relativeOid(), arcs.map((list) => list.join("."))],
  [asn.utf8String(), unicode],
  [asn.utf8OctetString(), unicode],
  [asn.universalString(), unicode],
  [asn.generalString(), fc.uint8Array().map(asn.bytesToText)],
  [asn.bmpString(), from("aé€\0")],
  [asn.teletexString(), from("aé\x80")],
  [asn.printableString(), from("Az09 ?")],
  [asn.numericString(), from("09 ")],
  [asn.ia5String(asn.size(0, 20)), from("a@\0\x7f")],
  [asn.utcTime(), date("1950-01-01", "2049-12-31").map((d) => new Date(d.setUTCMilliseconds(0)))],
  [asn.generalizedTime(), date("0000-01-01", "9999-12-31")],
  [asn.explicit(9, asn.any()), fc.constantFrom([5, 0], [0x81, 1, 7]).map((b) => new Uint8Array(b))],
].map(([type, values]) => ({ type, values }));

const tagging = fc.record({
  how: fc.constantFrom(asn.implicit, asn.explicit),
  class: fc.constantFrom("application", "context", "private"),
  scale: fc.constantFrom(1, 31, 20000),
});

const tagged = ({ how, class: name, scale }, index, type) =>
  how({ class: name, number: scale + index }, type);

/** Members with distinct tags, so that any structure of them is legal. */
const membersOf = (inner) =>
  fc
    .array(fc.tuple(inner, tagging, fc.nat(2), fc.nat()), { minLength: 1, maxLength: 4 })
    .map((list) =>
      list.map(([{ type, values }, tag, presence, seed], i) => {
        const [initial] = fc.sample(values, { seed, numRuns: 1 });
        return { name: `m${i}`, type: tagged(tag, i, type), values, presence, initial };
      }),
    );

function record(make, members, extensible) {
  const list = extensible ? asn.extensible() : {};
  const shape = {};
  const model = {};
  for (const { name, type, values, presence, initial } of members) {
    // A DEFAULT is held in canonical form, so a SET OF within one must be in that form too.
    const canonical = presence === 2 ? type.decode(type.encode(initial)) : undefined;
    shape[name] = [type, asn.optional(type), asn.withDefault(type, canonical)][presence];
    model[name] = presence === 2 ? fc.oneof(values, fc.constant(canonical)) : values;
  }
  if (extensible) model["..."] = fc.constant([new Uint8Array([0xde, 1, 0])]);
  const requiredKeys = members.filter(({ presence }) => presence !== 1).map(({ name }) => name);
  return {
    type: make({ ...shape, ...list }),
    values: fc.record(model, { requiredKeys, noNullPrototype: true }),
  };
}

function choice(members) {
  return {
    type: asn.choice(Object.fromEntries(members.map(({ name, type }) => [name, type]))),
    values: fc.oneof(
      ...members.map(({ name, values }) => values.map((value) => ({ kind: name, value }))),
    ),
  };
}

function schemas(depth) {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = schemas(depth - 1);
  return fc.oneof(
    leaf,
    fc
      .tuple(fc.constantFrom(asn.sequence, asn.sequence, asn.set), membersOf(inner), fc.boolean())
      .map((args) => record(...args)),
    membersOf(inner).map(choice),
    fc.tuple(fc.constantFrom(asn.sequenceOf, asn.setOf), inner).map(([make, { type, values }]) => ({
      type: make(type),
      values: fc.array(values, { maxLength: 3 }),
    })),
  );
}

export const typeAndValue = schemas(3).chain(({ type, values }) =>
  values.map((value) => [type, value]),
);
