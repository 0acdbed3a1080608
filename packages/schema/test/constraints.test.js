import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { LENIENT, refuses, refusesValue, toHex } from "./support.js";

const { integer, oneOf, range, size } = asn;

function holds(type, good, bad, code) {
  for (const value of good) expect(type.decode(type.encode(value))).to.deep.equal(value);
  for (const value of bad) {
    refusesValue(type, value, code);
    refuses(type, toHex(type.encode(value, LENIENT)), code);
  }
}

describe("constraints, in both directions", () => {
  it("bounds values", () => {
    holds(integer(range(-1, 5)), [-1, 5], [-2, 6], "value-range");
    holds(integer(range(asn.MIN, 0)), [0n, -(2n ** 80n)], [1n, 2n ** 80n], "value-range");
    holds(integer(oneOf(1, 3)), [1, 3], [2], "value-range");
    holds(asn.constrain(integer(range(0, 9)), range(5, 20)), [5, 9], [4, 10], "value-range");
    holds(
      asn.real({ ...range(0, 1), maxExclusive: true }),
      [0, 0.5, "9.E-1"],
      [1, "1.E1"],
      "value-range",
    );
    holds(asn.objectIdentifier(oneOf("1.2")), ["1.2"], ["1.3"], "constraint");
  });

  it("bounds sizes", () => {
    const bytes = (length) => new Uint8Array(length);
    holds(asn.octetString(size(4)), [bytes(4)], [bytes(3), bytes(5)], "size");
    holds(asn.octetString(size(oneOf(4, 16))), [bytes(16)], [bytes(5)], "size");
    holds(asn.ia5String(size(1, 2)), ["a", "ab"], ["", "abc"], "size");
    holds(asn.setOf(asn.nullType(), size(1, asn.MAX)), [[null]], [[]], "size");
  });

  it("bounds alphabets and patterns", () => {
    holds(
      asn.utf8String(asn.alphabet(range("a", "f"), "😀-")),
      ["a-f😀", ""],
      ["g", "😁"],
      "alphabet",
    );
    holds(asn.ia5String(asn.pattern("a+|b")), ["aa", "b"], ["ab"], "constraint");
  });

  it("combines sets", () => {
    const odd = asn.intersection(asn.union(range(0, 3), oneOf(9)), asn.allExcept(oneOf(2)));
    holds(asn.smallInteger(odd), [0, 3, 9], [2, 4], "value-range");
    holds(asn.smallInteger(asn.extensibleConstraint(range(0, 3))), [99], []);
  });

  it("constrains inner types", () => {
    const list = asn.sequenceOf(asn.smallInteger(), asn.withComponent(range(0, 1)));
    holds(list, [[0, 1]], [[0, 2]], "constraint");
    const Pair = asn.sequence({
      a: asn.optional(asn.smallInteger()),
      b: asn.optional(asn.boolean()),
    });
    const narrow = asn.withComponents({
      a: { presence: "present", constraint: range(1, 2) },
      b: { presence: "absent" },
    });
    holds(asn.constrain(Pair, narrow), [{ a: 1 }], [{}, { a: 3 }, { a: 1, b: true }], "constraint");
  });

  it("cites the nearest named type for a constraint written in place", () => {
    const rfc = asn.specification("RFC 9999", {});
    const Inner = rfc("Inner", "2", asn.sequence({ list: asn.sequenceOf(integer(range(0, 1))) }));
    const Outer = rfc("Outer", "1", asn.choice({ inner: Inner }));
    expect(refuses(Outer, "30 05 30 03 02 01 02", "value-range").spec).to.equal("RFC 9999 §2");
    const value = { kind: "inner", value: { list: [2] } };
    expect(refusesValue(Outer, value, "value-range").spec).to.equal("RFC 9999 §2");
  });

  it("says what is allowed, and cites the type", () => {
    const Port = asn.specification("RFC 9999", {})("Port", "2.1", integer(range(0, 65535)));
    expect(refuses(asn.explicit(0, Port), "a0 03 02 01 ff", "value-range").message).to.equal(
      "Port: -1 is outside 0..65535 (offset 2, RFC 9999 §2.1)",
    );
  });
});
