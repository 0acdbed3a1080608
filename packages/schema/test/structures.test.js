import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { BER, CER, codes, hex, LENIENT, refuses, refusesValue, STRICT, toHex } from "./support.js";

const { explicit, implicit, optional, sequence, withDefault } = asn;
const int = asn.smallInteger();

describe("tags", () => {
  it("follows the five types of X.690 §8.14.4", () => {
    const Type1 = asn.visibleString();
    const Type2 = implicit(asn.application(3), Type1);
    const Type3 = explicit(2, Type2);
    codes(Type2, "Jones", "43 05 4a6f6e6573");
    codes(Type3, "Jones", "a2 07 43 05 4a6f6e6573");
    codes(implicit(asn.application(7), Type3), "Jones", "67 07 43 05 4a6f6e6573");
    codes(implicit(2, Type2), "Jones", "82 05 4a6f6e6573");
  });

  it("keeps the constructed bit under an implicit tag", () => {
    codes(implicit(0, asn.sequenceOf(int)), [1, 2], "a0 06 02 01 01 02 01 02");
    refuses(implicit(0, asn.sequenceOf(int)), "80 03 02 01 01", "wrong-form", LENIENT);
  });

  it("has every class and size", () => {
    codes(explicit(3000, sequence({ a: int })), { a: 1 }, "bf 97 38 05 30 03 02 01 01");
    codes(implicit(asn.privateTag(511), asn.sequenceOf(int)), [], "ff 83 7f 00");
    codes(implicit(30, int), 1, "9e 01 01");
    codes(implicit(31, int), 1, "9f 1f 01 01");
    codes(implicit(2 ** 35, int), 1, "9f 81 80 80 80 80 00 01 01");
    codes(implicit(asn.universal(28), asn.octetString()), hex("01"), "1c 01 01");
    const Wide = asn.choice({ a: implicit(2 ** 35, int), b: implicit(2 ** 35 + 1, int) });
    codes(Wide, { kind: "b", value: 1 }, "9f 81 80 80 80 80 01 01 01");
  });

  it("tags a CHOICE or ANY explicitly, also when OPTIONAL", () => {
    const Type = sequence({
      c: optional(implicit(0, asn.choice({ n: int }))),
      a: optional(implicit(1, asn.lazy(asn.any))),
    });
    codes(
      Type,
      { c: { kind: "n", value: 5 }, a: hex("05 00") },
      "30 09 a0 03 02 01 05 a1 02 05 00",
    );
  });

  it("refuses a padded tag", () => {
    refuses(implicit(1, int), "9f 01 01 01", "padded-tag", BER);
    refuses(implicit(31, int), "9f 80 1f 01 01", "padded-tag", BER);
    refuses(sequence({ a: implicit(1, int) }), "30 04 9f 01 01 01", "padded-tag", BER);
    refuses(asn.any(), `9f ${"ff".repeat(9)} 01 00`, "invalid-tag", LENIENT);
    refuses(asn.any(), "00 00", "invalid-tag", LENIENT);
  });

  it("wants exactly one element in an explicit tag", () => {
    refuses(explicit(0, int), "a0 05 02 01 01 05 00", "unexpected-member", LENIENT);
    refuses(explicit(0, int), "a0 00", "truncated", LENIENT);
  });
});

describe("lengths", () => {
  const Octets = asn.octetString();

  it("writes the shortest form", () => {
    for (const [length, digits] of [
      [127, "7f"],
      [128, "8180"],
      [255, "81ff"],
      [256, "820100"],
      [65536, "83010000"],
    ]) {
      codes(Octets, new Uint8Array(length), `04 ${digits} ${"00".repeat(length)}`);
    }
  });

  it("does not take a last length octet of 80 for indefinite", () => {
    const digits = `30 82 01 80 04 82 01 7c ${"00".repeat(380)}`;
    expect(asn.sequenceOf(Octets).decode(hex(digits), BER)[0]).to.have.length(380);
  });

  it("leaves padded and indefinite lengths to BER", () => {
    refuses(Octets, "04 81 01 aa", "padded-length");
    refuses(Octets, `04 82 00 80 ${"00".repeat(128)}`, "padded-length");
    refuses(asn.sequenceOf(int), "30 80 00 00", "indefinite-length");
    refuses(Octets, "24 03 04 01 aa", "constructed-string");
    expect(Octets.decode(hex("04 88 00 00 00 00 00 00 00 01 aa"), BER)).to.deep.equal(hex("aa"));
  });

  it("never reads past the input or the enclosing element", () => {
    for (const digits of [
      "",
      "04",
      "04 02 aa",
      "04 82 01",
      "04 84 ff ff ff ff",
      `04 fe ${"ff".repeat(126)}`,
    ]) {
      refuses(Octets, digits, "truncated", LENIENT);
    }
    const Pair = sequence({ a: sequence({ x: Octets }), b: int });
    expect(refuses(Pair, "30 08 30 03 04 04 aa 02 01 01", "truncated", LENIENT).offset).to.equal(4);
    refuses(asn.sequenceOf(asn.sequenceOf(int)), "30 02 30 80 00 00", "truncated", LENIENT);
    refuses(Octets, "04 ff", "invalid-length", LENIENT);
    refuses(Octets, "04 80 00 00", "invalid-length", LENIENT);
    refuses(asn.sequenceOf(int), "30 80 00 01 00", "invalid-tag", LENIENT);
  });

  it("allows trailing bytes through decodePrefix alone", () => {
    expect(refuses(int, "02 01 01 00", "trailing-bytes", LENIENT).offset).to.equal(3);
    expect(int.decodePrefix(hex("02 01 01 aa"))).to.deep.equal({ value: 1, rest: hex("aa") });
  });

  it("reads an indefinite value in a tagged ANY, with chunks under an implicit tag", () => {
    const inner = "30 80 a0 80 04 02 0102 04 01 03 00 00 00 00";
    const Outer = sequence({ id: asn.objectIdentifier(), content: explicit(0, asn.any()) });
    const { content } = Outer.decode(hex(`30 80 06 01 2a a0 80 ${inner} 00 00 00 00`), BER);
    expect(content).to.deep.equal(hex(inner));
    const Inner = sequence({ text: optional(implicit(0, Octets)) });
    expect(Inner.decode(content, BER)).to.deep.equal({ text: hex("010203") });
  });
});

describe("SEQUENCE", () => {
  const Type = asn.named(
    "Type",
    sequence({
      version: withDefault(explicit(0, int), 1),
      id: int,
      flag: withDefault(asn.boolean(), false),
      extra: optional(explicit(3, asn.sequenceOf(int))),
    }),
  );

  it("fills DEFAULTs in, and leaves them and absent OPTIONALs out", () => {
    codes(Type, { version: 1, id: 7, flag: false }, "30 03 02 01 07");
    expect(toHex(Type.encode({ id: 7, extra: undefined }))).to.equal("3003020107");
    expect(Object.keys(Type.decode(hex("30 03 02 01 07")))).to.deep.equal([
      "version",
      "id",
      "flag",
    ]);
    codes(
      Type,
      { version: 2, id: 7, flag: true, extra: [] },
      "30 0f a003020102 020107 0101ff a3023000",
    );
  });

  it("gives plain objects", () => {
    expect(Object.getPrototypeOf(Type.decode(hex("30 03 02 01 07")))).to.equal(Object.prototype);
  });

  it("leaves an encoded DEFAULT to BER", () => {
    const error = refuses(Type, "30 06 02 01 07 01 01 00", "encoded-default");
    expect(error).to.include({ path: "Type.flag", offset: 5, spec: "X.690 §11.5" });
    expect(Type.decode(hex("30 06 02 01 07 01 01 00"), BER).flag).to.equal(false);
  });

  it("knows a DEFAULT however it is spelled, and does not share it", () => {
    const Deep = sequence({
      n: withDefault(asn.integer(), 5),
      s: withDefault(sequence({ a: withDefault(int, 1), b: asn.octetString() }), { b: hex("aa") }),
    });
    expect(toHex(Deep.encode({ n: 5, s: { a: 1, b: Buffer.from([0xaa]) } }))).to.equal("3000");
    Deep.decode(hex("30 00")).s.b[0] = 0;
    codes(Deep, { n: 5n, s: { a: 1, b: hex("aa") } }, "30 00");
    refuses(Deep, "30 05 30 03 04 01 aa", "encoded-default");
  });

  it("names what is missing, wrong or left over", () => {
    expect(refuses(Type, "30 00", "missing-member").path).to.equal("Type.id");
    expect(refuses(Type, "30 02 05 00", "unexpected-tag").message).to.equal(
      "Type.id: expected INTEGER, found NULL (offset 2, X.690 §8.1.2)",
    );
    expect(refuses(Type, "30 05 02 01 07 05 00", "unexpected-member").offset).to.equal(5);
    const error = refuses(Type, "30 0c 020107 a3 07 30 05 020101 0500", "unexpected-tag");
    expect(error).to.include({ path: "Type.extra[1]", offset: 12 });
  });

  it("refuses a value with a missing, misspelt or wrong member", () => {
    expect(refusesValue(Type, {}, "missing-member").path).to.equal("Type.id");
    expect(refusesValue(Type, { id: 1, falg: true }, "invalid-value").message).to.contain("falg");
    expect(refusesValue(Type, { id: 1, extra: [1, "2"] }, "invalid-value").path).to.equal(
      "Type.extra[1]",
    );
    for (const value of [null, undefined, 1, [], hex("30 00")])
      refusesValue(Type, value, "invalid-value");
  });

  it("takes a name that objects inherit as only a name", () => {
    const Odd = sequence({ ["__proto__"]: optional(sequence({})), toString: optional(int) });
    expect(toHex(Odd.encode({}))).to.equal("3000");
    const value = Odd.decode(hex("30 05 30 00 02 01 01"));
    expect(Object.getPrototypeOf(value)).to.equal(Object.prototype);
    expect(JSON.stringify(asn.toJer(Odd, value))).to.equal('{"__proto__":{},"toString":1}');
    expect(toHex(Odd.encode(asn.parseJer(Odd, '{"__proto__":{}}')))).to.equal("30023000");
  });

  it("takes COMPONENTS OF without the extensions", () => {
    const Base = sequence({ a: int, ...asn.extensible({ b: asn.boolean() }) });
    const Joined = sequence({ ...asn.componentsOf(Base), c: asn.nullType() });
    codes(Joined, { a: 1, c: null }, "30 05 02 01 01 05 00");
    refusesValue(Joined, { a: 1, b: true, c: null }, "invalid-value");
  });
});

describe("extension markers", () => {
  const tag = (number) => implicit(number, int);
  const Type = sequence({
    a: optional(tag(0)),
    ...asn.extensible({ b: tag(1) }, asn.additionGroup({ c: tag(2), d: optional(tag(3)) })),
    z: asn.boolean(),
  });

  it("keeps unknown members in their place", () => {
    codes(
      Type,
      { b: 1, "...": [hex("890109"), hex("3000")], z: true },
      "30 0b 810101 890109 3000 0101ff",
    );
    codes(Type, { z: true }, "30 03 0101ff");
  });

  it("does not take a misplaced member for an extension", () => {
    refuses(Type, "30 09 810101 800101 0101ff", "unexpected-member");
    refusesValue(Type, { "...": [hex("800101")], z: true }, "unexpected-member");
  });

  it("wants a group whole", () => {
    refuses(Type, "30 06 830101 0101ff", "missing-member");
    refusesValue(Type, { d: 1, z: true }, "missing-member");
  });

  it("keeps an unknown alternative", () => {
    const Choice = asn.choice({ a: tag(0), ...asn.extensible() });
    codes(Choice, { kind: "...", value: hex("850101") }, "85 01 01");
    refusesValue(Choice, { kind: "...", value: hex("800101") }, "invalid-value");
    const Holder = sequence({ c: optional(Choice), n: int });
    codes(Holder, { n: 1 }, "30 03 020101");
    codes(Holder, { c: { kind: "...", value: hex("850101") }, n: 1 }, "30 06 850101 020101");
  });

  it("keeps what is left over in lenient mode, where there is no marker", () => {
    codes(sequence({ a: int }), { a: 1, "...": [hex("0500")] }, "30 05 020101 0500", LENIENT);
  });
});

describe("SET and SET OF", () => {
  it("sorts SET OF by encoding, and keeps the order on decode", () => {
    const Type = asn.setOf(int);
    expect(toHex(Type.encode([256, -1, 1]))).to.equal("310a0201010201ff02020100");
    refuses(Type, "31 06 020102 020101", "set-order");
    codes(Type, [2, 1], "31 06 020102 020101", BER);
    codes(Type, [1, 1], "31 06 020101 020101");
  });

  it("orders SET by tag as DER and as CER do (X.690 §9.3)", () => {
    const tag = (number) => implicit(number, int);
    const Type = asn.set({
      a: tag(3),
      b: explicit(1, asn.choice({ c: tag(2), d: tag(4) })),
      e: asn.choice({ f: asn.choice({ g: tag(5), h: tag(6) }), i: asn.choice({ j: tag(0) }) }),
    });
    const value = {
      a: 1,
      b: { kind: "c", value: 2 },
      e: { kind: "f", value: { kind: "g", value: 3 } },
    };
    codes(Type, value, "31 0b a103820102 830101 850103");
    codes(Type, value, "31 80 850103 a1808201020000 830101 0000", CER);
    refuses(Type, "31 0b 830101 a103820102 850103", "set-order");
    refuses(Type, "31 06 830101 830101", "duplicate-member", LENIENT);
    refuses(Type, "31 03 830101", "missing-member", LENIENT);
  });

  it("encodes the personnel record of X.690 Annex A", () => {
    const text = asn.visibleString();
    const app = (number, type) => implicit(asn.application(number), type);
    const Name = app(1, sequence({ given: text, initial: text, family: text }));
    const Child = asn.set({ name: Name, born: explicit(0, app(3, text)) });
    const Record = app(
      0,
      asn.set({
        name: Name,
        title: explicit(0, text),
        number: app(2, int),
        hired: explicit(1, app(3, text)),
        spouse: explicit(2, Name),
        children: withDefault(implicit(3, asn.sequenceOf(Child)), []),
      }),
    );
    const name = (given, initial, family) => ({ given, initial, family });
    const value = {
      name: name("John", "P", "Smith"),
      title: "Director",
      number: 51,
      hired: "19710917",
      spouse: name("Mary", "T", "Smith"),
      children: [
        { name: name("Ralph", "T", "Smith"), born: "19571111" },
        { name: name("Susan", "B", "Jones"), born: "19590717" },
      ],
    };
    const digits = `608185 6110 1a044a6f686e 1a0150 1a05536d697468 a00a1a084469726563746f72 420133
      a10a43083139373130393137 a212 6110 1a044d617279 1a0154 1a05536d697468
      a342 311f 6111 1a0552616c7068 1a0154 1a05536d697468 a00a43083139353731313131
      311f 6111 1a05537573616e 1a0142 1a054a6f6e6573 a00a43083139353930373137`;
    codes(Record, value, digits, BER);
    refuses(Record, digits, "set-order");
  });
});

describe("CER", () => {
  it("has indefinite lengths, and long strings in segments of 1000", () => {
    codes(asn.sequenceOf(int), [1], "30 80 020101 0000", CER);
    refuses(asn.sequenceOf(int), "30 03 020101", "definite-length", CER);
    const full = `04 82 03e8 ${"00".repeat(1000)}`;
    codes(asn.octetString(), new Uint8Array(1000), full, CER);
    codes(asn.octetString(), new Uint8Array(2001), `24 80 ${full} ${full} 040100 0000`, CER);
    codes(asn.octetString(), new Uint8Array(2000), `24 80 ${full} ${full} 0000`, CER);
    refuses(asn.octetString(), `04 82 03e9 ${"00".repeat(1001)}`, "string-segments", CER);
    refuses(asn.octetString(), "24 80 040100 040100 0000", "string-segments", CER);
    refuses(asn.octetString(), `24 80 ${full} 0400 0000`, "string-segments", CER);
  });

  it("counts a BIT STRING's leading octet in each segment", () => {
    const value = { bytes: new Uint8Array(1000).fill(0x80), bitLength: 7993 };
    codes(asn.bitString(), value, `23 80 038203e8 00 ${"80".repeat(999)} 0302 0780 0000`, CER);
  });
});

describe("ANY", () => {
  it("is one whole element, in both directions", () => {
    codes(asn.any(), hex("30 03 02 01 01"), "30 03 02 01 01");
    for (const digits of ["", "05", "05 00 00", "00 00", "04 02 00"]) {
      expect(() => asn.any().encode(hex(digits))).to.throw(asn.Asn1Error);
    }
    refusesValue(asn.any(), hex("30 80 00 00"), "indefinite-length");
  });

  it("is checked to the bottom by strict mode and by validate", () => {
    refuses(asn.any(), "30 04 02 02 00 01", "padded-integer", STRICT);
    refuses(asn.any(), "30 03 13 01 2a", "alphabet", STRICT);
    refusesValue(asn.any(), hex("30 03 05 81 00"), "padded-length", STRICT);
    const { findings } = asn.any().validate(hex("30 81 03 05 81 00"));
    expect(findings.map(({ code, offset }) => [code, offset])).to.deep.equal([
      ["padded-length", 0],
      ["padded-length", 3],
    ]);
  });
});

describe("recursion and dispatch", () => {
  it("reads a type that holds itself", () => {
    const Tree = asn.choice({
      leaf: int,
      not: implicit(
        0,
        asn.lazy(() => Tree),
      ),
      all: asn.setOf(asn.lazy(() => Tree)),
    });
    const value = { kind: "not", value: { kind: "all", value: [{ kind: "leaf", value: 1 }] } };
    codes(Tree, value, "a0 05 31 03 02 01 01");
  });

  it("tells versions apart by their first member", () => {
    const Message = asn.dispatch(
      { v1: sequence({ version: int, a: int }), v2: sequence({ version: int, b: asn.boolean() }) },
      (bytes, start) => (bytes[start + 2] === 1 ? "v1" : "v2"),
    );
    codes(Message, { kind: "v2", value: { version: 2, b: true } }, "30 06 020102 0101ff");
    codes(Message, { kind: "v1", value: { version: 1, a: 9 } }, "30 06 020101 020109");
    refuses(Message, "31 00", "unexpected-tag");
  });
});

describe("a schema that is not legal", () => {
  const refused = (make, message) => expect(make).to.throw(asn.SchemaError, message);

  it("is refused where it is defined", () => {
    refused(() => asn.choice({ a: int, b: int }), "a and b can both start with INTEGER");
    refused(() => sequence({ a: optional(int), b: optional(asn.boolean()), c: int }), "a and c");
    refused(() => sequence({ a: optional(asn.any()), b: int }), "a and b");
    refused(() => asn.set({ a: explicit(1, int), b: asn.choice({ c: implicit(1, int) }) }), "[1]");
    refused(() => sequence({ a: undefined }), "lazy()");
    refused(() => implicit(-1, int), "not a tag number");
    refused(() => asn.enumerated({ a: 1, b: 1 }), "distinct");
  });

  it("is refused on each use where only then is it known", () => {
    const Late = sequence({ inner: optional(asn.choice({ a: asn.lazy(() => int), b: int })) });
    refused(() => Late.decode(hex("30 00")), "Ambiguous CHOICE");
    refused(() => Late.encode({}), "Ambiguous CHOICE");
    const Loop = asn.lazy(() => explicit(0, Loop));
    refused(() => Loop.decode(hex("00")), "only itself");
    const Bad = sequence({ a: withDefault(asn.integer(asn.range(0, 1)), 2) });
    refused(() => Bad.encode({}), "Bad DEFAULT of a");
  });
});

describe("input and output", () => {
  it("takes an ArrayBuffer or any Uint8Array, and gives plain views of it", () => {
    expect(int.decode(hex("02 01 05").buffer)).to.equal(5);
    const input = Buffer.from("ffff0402aabb", "hex").subarray(2);
    const value = asn.octetString().decode(input);
    input[2] = 0x11;
    expect(value).to.deep.equal(hex("11 bb"));
    expect(value.constructor).to.equal(Uint8Array);
  });

  it("encodes into the caller's buffer, and touches no more of it", () => {
    const target = new Uint8Array(6).fill(0xee);
    expect(int.encodeInto(5, target.subarray(1))).to.equal(3);
    expect(toHex(target)).to.equal("ee020105eeee");
    expect(() => int.encodeInto(5, new Uint8Array(2))).to.throw(asn.Asn1Error, "do not fit");
  });

  it("refuses options and input that make no sense", () => {
    expect(() => int.decode("020101")).to.throw(TypeError, "Uint8Array");
    expect(() => int.decode(hex("020101"), { mode: "Strict" })).to.throw(TypeError, "mode");
    expect(() => int.decode(hex("020101"), { rules: "per" })).to.throw(TypeError, "rules");
    expect(() => int.decode(hex("020101"), { limits: { nesting: 1 } })).to.throw(
      TypeError,
      "nesting",
    );
  });
});
