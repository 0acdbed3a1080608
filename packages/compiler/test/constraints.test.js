import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { accepts, build } from "./support/modules.js";

const others = `
  Small ::= INTEGER (1..3, ...)  ub INTEGER ::= 2  Odd INTEGER ::= { 1 | 3 | 5 }
  Digits ::= IA5String (FROM ("0".."9") ^ SIZE (1))
  S ::= SEQUENCE { a INTEGER OPTIONAL, b-c BOOLEAN OPTIONAL }  C ::= CHOICE { a INTEGER, b NULL }
  L ::= SEQUENCE OF INTEGER`;

describe("constraints", () => {
  for (const [type, good, bad] of [
    ["INTEGER (1 | 3..5)", [1, 3, 5], [0, 2, 6]],
    ["INTEGER (1<..<4)", [2, 3], [1, 4]],
    ["INTEGER (MIN..ub)", [-(2n ** 70n), 2], [3]],
    ["INTEGER (0..9 ^ 5..20 EXCEPT 7)", [5, 9], [4, 7, 10]],
    ["INTEGER ((0..2) UNION (4..9) INTERSECTION (0..5))", [1, 5], [3, 6]],
    ["INTEGER (ALL EXCEPT (0 | 2))", [1, -1], [0, 2]],
    ["INTEGER (0..9) (5..MAX)", [5, 9], [4, 10]],
    ["INTEGER (INCLUDES Small | 9)", [1, 3, 9], [4]],
    ["INTEGER (Odd EXCEPT Small)", [5], [1, 2]],
    ["INTEGER (1..3, ..., 4 ! 99)", [1, 4, 50], []],
    ["INTEGER (18446744073709551615)", [2n ** 64n - 1n], [2n ** 64n]],
    ["REAL (0<..1)", [0.5, 1], [0, 1.5]],
    ["ENUMERATED { a, b-b, c } (a | b-b)", ["a", "bB"], ["c"]],
    ["OBJECT IDENTIFIER ({ 1 2 } | { 1 3 })", ["1.2", "1.3"], ["1.4"]],
    ["OCTET STRING (SIZE (1 | 3))", [hex("00"), hex("000000")], [hex(""), hex("0000")]],
    ["SET SIZE (1..ub) OF NULL", [[null]], [[], [null, null, null]]],
    ['IA5String (FROM ("a".."c" | "xy") ^ SIZE (2))', ["ax", "yc"], ["ad", "a"]],
    ["IA5String (FROM (Digits))", ["123"], ["12a"]],
    ['IA5String ("yes" | "no")', ["no"], ["n"]],
    ["GeneralString (IA5String)", ["abc"], ["é"]],
    [
      'UTF8String (PATTERN "[a-z]#(2,3)-\\d#2(x|y.)?$")',
      ["ab-12$", "abc-00yz$"],
      ["a-12$", "ab-1$", "ab-12"],
    ],
    ['UTF8String (PATTERN "[^]\\w]{0,0,0,65}+")', ["-AA"], ["]A", "aA"]],
    ["L (WITH COMPONENT (0..1))", [[0, 1]], [[0, 2]]],
    ["S (WITH COMPONENTS { ..., a (1..2) PRESENT })", [{ a: 1, bC: true }], [{}, { a: 3 }]],
    ["S (WITH COMPONENTS { a })", [{ a: 1 }], [{}, { a: 1, bC: true }]],
    [
      "S (WITH COMPONENTS { ..., a ABSENT } | WITH COMPONENTS { ..., b-c ABSENT })",
      [{ a: 1 }, { bC: true }],
      [{ a: 1, bC: true }],
    ],
    [
      "C (WITH COMPONENTS { a (1) })",
      [{ kind: "a", value: 1 }],
      [
        { kind: "a", value: 2 },
        { kind: "b", value: null },
      ],
    ],
  ]) {
    it(type, () => {
      const { schemas, warnings } = build(`T ::= ${type} ${others}`);
      expect(good.filter((value) => !accepts(schemas.T, value))).to.deep.equal([]);
      expect(bad.filter((value) => accepts(schemas.T, value))).to.deep.equal([]);
      expect(warnings).to.deep.equal([]);
    });
  }

  it("may look into the type that they are part of", () => {
    const { T } = build(
      "T ::= SEQUENCE { next T (WITH COMPONENTS { ..., next ABSENT }) OPTIONAL }",
    ).schemas;
    expect([accepts(T, { next: {} }), accepts(T, { next: { next: {} } })]).to.deep.equal([
      true,
      false,
    ]);
  });

  it("CONTAINING has validate look inside", () => {
    const { T } = build("T ::= OCTET STRING (CONTAINING BOOLEAN)").schemas;
    expect(["04030101ff", "04020500"].map((bytes) => T.validate(hex(bytes)).valid)).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe("a constraint that is not enforced", () => {
  for (const [type, value] of [
    ["INTEGER (CONSTRAINED BY { -- prime -- })", 4],
    ["INTEGER (1 | CONSTRAINED BY {})", 4],
    ["INTEGER (ALL EXCEPT (4 ^ CONSTRAINED BY {}))", 4],
    ["INTEGER (SIZE (1))", 4000],
    ['UTF8String (PATTERN "\\N{greek}")', "a"],
    ["REAL (WITH COMPONENTS { ..., base (10) })", 0.5],
    ["OCTET STRING (CONTAINING NULL ENCODED BY { 2 1 3 0 0 })", hex("ff")],
    ["TYPE-IDENTIFIER.&Type (NULL | BOOLEAN)", hex("020100")],
  ]) {
    it(`is a warning, and refuses nothing: ${type}`, () => {
      const { schemas, warnings } = build(`T ::= ${type}`);
      expect(warnings[0]).to.include({ code: "unenforced-constraint", line: 2 });
      expect(schemas.T.validate(schemas.T.encode(value)).valid).to.equal(true);
    });
  }
});
