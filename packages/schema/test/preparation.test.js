// A type is prepared for the codecs on first use, together with all that it reaches.
import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { codes, hex, STRICT } from "./support.js";

const { choice, explicit, extensible, lazy, optional, sequence, withDefault } = asn;

describe("recursive types, whichever is used first", () => {
  for (const first of ["A", "B"]) {
    it(`fill in their DEFAULTs (${first})`, () => {
      const types = {};
      const [A, B] = [lazy(() => types.A), lazy(() => types.B)];
      types.A = sequence({ b: withDefault(B, {}) });
      types.B = sequence({ a: optional(A), n: withDefault(asn.integer(), 2) });
      types[first].encode({});
      codes(types.B, { n: 2n }, "30 00");
      codes(types.A, { b: { n: 2n } }, "30 00");
      expect(types.A.validate(hex("30 02 30 00")).findings[0].code).to.equal("encoded-default");
    });

    it(`keep the unknown alternatives of an inner CHOICE (${first})`, () => {
      const types = {};
      const [A, B] = [lazy(() => types.A), lazy(() => types.B)];
      types.A = choice({ b: B });
      types.B = choice({ a: explicit(0, A), ...extensible() });
      types[first].validate(hex(""));
      const unknown = { kind: "b", value: { kind: "...", value: hex("05 00") } };
      codes(types.B, { kind: "a", value: unknown }, "a0 02 05 00");
    });
  }

  it("may form a ring of any size", () => {
    const size = 5000;
    const ring = Array.from({ length: size }, (_, i) =>
      sequence({ next: optional(lazy(() => ring[(i + 1) % size])) }),
    );
    codes(ring[0], { next: {} }, "30 02 30 00");
  });
});

describe("a DEFAULT that is itself a deviation", () => {
  it("is left out in strict mode, which filled it in", () => {
    const quirk = { code: "test-quirk", spec: "RFC 9999 §1", message: "a quirk" };
    const Type = sequence({
      extra: withDefault(asn.nonstandard(asn.octetString(), quirk), hex("")),
    });
    codes(Type, { extra: hex("") }, "30 00", STRICT);
  });
});
