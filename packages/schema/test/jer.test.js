import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { BER, errorOf, hex, toHex } from "./support.js";

const { fromJer, parseJer, sequence, toJer } = asn;
const int = asn.smallInteger();

describe("the JSON form", () => {
  it("follows X.697", () => {
    const forms = [
      [asn.boolean(), true, true],
      [asn.nullType(), null, null],
      [asn.integer(), -5n, -5],
      [asn.enumerated({ red: 0 }), "red", "red"],
      [asn.real(), -Infinity, "-INF"],
      [asn.real(), 0.5, 0.5],
      [asn.bitString(), { bytes: hex("e1 00"), bitLength: 11 }, { value: "E100", length: 11 }],
      [asn.bitString(asn.size(10)), { bytes: hex("55 40"), bitLength: 10 }, "5540"],
      [asn.octetString(), hex("0a ff"), "0AFF"],
      [asn.objectIdentifier(), "2.999", "2.999"],
      [asn.utcTime(), new Date("1992-07-22T13:21:00Z"), "920722132100Z"],
      [asn.generalizedTime(), new Date("1992-07-22T13:21:00.3Z"), "19920722132100.3Z"],
      [asn.choice({ a: int }), { kind: "a", value: 1 }, { a: 1 }],
      [sequence({ a: asn.setOf(int), b: asn.optional(int) }), { a: [2, 1] }, { a: [2, 1] }],
    ];
    for (const [type, value, json] of forms) {
      expect(toJer(type, value)).to.deep.equal(json);
      expect(fromJer(type, json)).to.deep.equal(value);
    }
  });

  it("keeps every digit of an integer", () => {
    expect(toJer(asn.integer(), 2n ** 64n + 1n)).to.equal("18446744073709551617");
    expect(parseJer(asn.sequenceOf(asn.integer()), "[18446744073709551617]")).to.deep.equal([
      2n ** 64n + 1n,
    ]);
    expect(errorOf(() => fromJer(asn.integer(), 2 ** 64)).message).to.contain("string of digits");
  });

  it("takes what people write: hyphenated names, bit names, RFC 3339 times, UTF-16", () => {
    const Type = sequence({ msgType: int, flags: asn.bitString({ on: 1 }), at: asn.utcTime() });
    const text = '\ufeff{ "msg-type": 1, "flags": ["on"], "at": "2020-01-02T04:04:05+01:00" }';
    expect(parseJer(Type, Buffer.from(text, "utf16le"))).to.deep.equal({
      msgType: 1,
      flags: { bytes: hex("40"), bitLength: 2 },
      at: new Date("2020-01-02T03:04:05Z"),
    });
  });

  it("refuses what does not fit, with the path", () => {
    const Type = asn.named("T", sequence({ list: asn.sequenceOf(asn.octetString(asn.size(1))) }));
    for (const [text, code, path] of [
      ['{"list":["0"]}', "invalid-value", "T.list[0]"],
      ['{"list":["00","0000"]}', "size", "T.list[1]"],
      ['{"list":[],"__proto__":{}}', "invalid-value", "T"],
      ["{}", "missing-member", "T.list"],
      ['{"list":[],"list":[]}', "invalid-json", "T"],
      ['{"list":[],}', "invalid-json", "T"],
    ]) {
      expect(errorOf(() => parseJer(Type, text))).to.include({ code, path });
    }
  });
});

describe("open types in the JSON form and the field tree", () => {
  const table = asn.openTypes("things", {
    pair: { id: 1, type: sequence({ key: asn.secret(int) }) },
  });
  const Type = asn.named(
    "T",
    sequence({
      id: asn.explicit(0, int),
      value: asn.definedBy(asn.octetString(), "id", table),
      on: asn.withDefault(asn.boolean(), true),
    }),
  );
  const expand = (digits) => toJer(Type, Type.decode(hex(digits)), { expand: true });
  const encoded = (json) => toHex(Type.encode(fromJer(Type, json)));

  it("are expanded, and read back", () => {
    const json = expand("30 0c a003020101 0405 3003020107");
    expect(json).to.deep.equal({ id: 1, value: { pair: { key: 7 } }, on: true });
    expect(encoded(json)).to.equal("300ca00302010104053003020107");
    expect(errorOf(() => encoded({ ...json, id: 2 })).message).to.contain("write it as hex");
  });

  it("stay hex where they are unknown or broken", () => {
    expect(expand("30 09 a003020102 0402 0500").value).to.equal("0500");
    expect(expand("30 09 a003020101 0402 0500").value).to.equal("0500");
  });

  it("keep bytes that are not canonical, until the JSON is edited", () => {
    const json = expand("30 0d a003020101 0406 308103020107");
    expect(encoded(json)).to.equal("300da0030201010406308103020107");
    json.value.pair.key = 8;
    expect(encoded(json)).to.equal("300ca00302010104053003020108");
  });

  it("do the same for a retained value", () => {
    const Signed = asn.retained(asn.sequenceOf(int));
    const json = toJer(Signed, Signed.decode(hex("30 81 03 020101"), BER));
    expect(toHex(Signed.encode(fromJer(Signed, json)))).to.equal("308103020101");
    expect(toHex(Signed.encode(fromJer(Signed, { ...json, $value: [2] })))).to.equal("3003020102");
  });

  it("have their places in the field tree", () => {
    const rows = (field) => [
      [field.path, field.name, field.offset, field.headerLength, field.length, field.secret],
      ...field.children.flatMap(rows),
    ];
    expect(rows(asn.fieldTree(Type, hex("30 0c a003020101 0405 3003020107")))).to.deep.equal([
      ["T", "T", 0, 2, 14, false],
      ["T.id", "id", 2, 4, 5, false],
      ["T.value", "value", 7, 2, 7, false],
      ["T.value", "pair", 9, 2, 5, false],
      ["T.value.key", "key", 11, 2, 3, true],
      ["T.on", "on", 0, 0, 0, false],
    ]);
  });
});
