import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { build, encodeT } from "./support/modules.js";

describe("values", () => {
  const others = `
    root OBJECT IDENTIFIER ::= { iso member-body 840 }  rest RELATIVE-OID ::= { 7 8 }  n INTEGER ::= 9
    word UTF8String ::= "b"
    P ::= SEQUENCE { x-y INTEGER (0..9), z BOOLEAN DEFAULT TRUE, w NULL OPTIONAL }
    C ::= CHOICE { p P, i INTEGER }
    twice {INTEGER : a} SEQUENCE OF INTEGER ::= { a, a }`;

  for (const [type, text, expected] of [
    ["INTEGER", "-123456789012345678901234567890", -123456789012345678901234567890n],
    ["INTEGER { n(2) }", "n", 2],
    ["BOOLEAN", "FALSE", false],
    ["NULL", "NULL", null],
    ["ENUMERATED { a-b, c }", "a-b", "aB"],
    ["REAL", "1.5e2", 150],
    ["REAL", "{ mantissa 3, base 2, exponent -1 }", 1.5],
    ["REAL", "MINUS-INFINITY", -Infinity],
    ["OBJECT IDENTIFIER", "{ root n rest a(n) M.n }", "1.2.840.9.7.8.9.9"],
    ["OBJECT IDENTIFIER", "{ itu-t recommendation x 680 }", "0.0.24.680"],
    [
      "OBJECT IDENTIFIER",
      "{ 2 25 340282366920938463463374607431768211455 }",
      "2.25.340282366920938463463374607431768211455",
    ],
    ["OCTET STRING", "'AB C'H", hex("abc0")],
    ["BIT STRING", "'11100001000'B", { bytes: hex("e100"), bitLength: 11 }],
    ["BIT STRING { a(0), b(9) }", "{ b, a }", { bytes: hex("8040"), bitLength: 10 }],
    ["UTF8String", '"say ""hi"" -- é  \n   there"', 'say "hi" -- éthere'],
    ["UTF8String", '{ "a", word, {0, 0, 32, 172}, {4, 1} }', "ab€A"],
    ["UTCTime", '"491231235959Z"', new Date("2049-12-31T23:59:59Z")],
    ["GeneralizedTime", '"19851106210627.3-0500"', new Date("1985-11-07T02:06:27.300Z")],
    ["P", "{ x-y n }", { xY: 9, z: true }],
    ["C", "p : { x-y 1, z FALSE }", { kind: "p", value: { xY: 1, z: false } }],
    ["C", "i 4", { kind: "i", value: 4n }],
    [
      "SET OF C",
      "{ i : 1, p { x-y 2 } }",
      [
        { kind: "i", value: 1n },
        { kind: "p", value: { xY: 2, z: true } },
      ],
    ],
    ["SEQUENCE OF INTEGER", "twice {n}", [9n, 9n]],
    ["TYPE-IDENTIFIER.&Type", "P : { x-y 1 }", hex("3003020101")],
    ["SEQUENCE { a ANY, b ANY }", "{ a NULL, b n }", { a: hex("0500"), b: hex("020109") }],
  ]) {
    it(`${type} ::= ${text.replace("\n", "\\n")}`, () => {
      expect(build(`v ${type} ::= ${text}\n${others}`).values.v).to.deep.equal(expected);
    });
  }

  it("serve as defaults, which DER leaves out", () => {
    const body = `T ::= SEQUENCE { p P DEFAULT { x-y 1 } } ${others}`;
    expect(encodeT(body, { p: { xY: 1 } })).to.equal("3000");
    expect(encodeT(body, { p: { xY: 2 } })).to.equal("30053003020102");
    expect(build(body).schemas.T.decode(hex("3000"))).to.deep.equal({ p: { xY: 1, z: true } });
  });
});
