import { compile, toIdentifier } from "@rfcwire/compiler";
import { expect } from "chai";
import { hex, toHex } from "../../../test/support/bytes.js";
import { build, codesOf, encodeT, moduleOf } from "./support/modules.js";

describe("tagging", () => {
  const body = "T ::= SEQUENCE { a [0] INTEGER, b [1] C }  C ::= CHOICE { n NULL }";
  const value = { a: 5, b: { kind: "n", value: null } };

  it("is explicit by default", () => {
    expect(encodeT(body, value)).to.equal("3009a003020105a1020500");
  });

  it("is implicit under IMPLICIT TAGS, except on a CHOICE", () => {
    expect(encodeT(body, value, "IMPLICIT TAGS")).to.equal("3007800105a1020500");
  });

  it("is implicit on a CHOICE that has a tag", () => {
    const tagged = "T ::= [1] C  C ::= [2] CHOICE { n NULL }";
    expect(encodeT(tagged, value.b, "IMPLICIT TAGS")).to.equal("a1020500");
  });

  it("numbers the root before the additions under AUTOMATIC TAGS", () => {
    const split = "T ::= SEQUENCE { a NULL, ..., b NULL, ..., c NULL }";
    expect(encodeT(split, { a: null, b: null, c: null }, "AUTOMATIC TAGS")).to.equal(
      "3006800082008100",
    );
  });

  it("is not automatic in a list that has a tag", () => {
    const mixed = "T ::= SEQUENCE { a NULL, b [5] NULL }";
    expect(encodeT(mixed, { a: null, b: null }, "AUTOMATIC TAGS")).to.equal("300405008500");
  });

  it("is automatic for members from COMPONENTS OF, though they have tags", () => {
    const included = "A ::= SEQUENCE { b [7] NULL }  T ::= SEQUENCE { a NULL, COMPONENTS OF A }";
    expect(encodeT(included, { a: null, b: null }, "AUTOMATIC TAGS")).to.equal("300480008100");
  });

  it("is explicit on a parameter", () => {
    expect(encodeT("P {X} ::= [0] X  T ::= P {NULL}", null, "IMPLICIT TAGS")).to.equal("a0020500");
  });

  it("follows the module that a type is written in", () => {
    const { schemas } = compile(
      moduleOf(
        "IMPORTS U FROM N; T ::= SEQUENCE { COMPONENTS OF U, b [1] NULL }",
        "IMPLICIT TAGS",
      ) + moduleOf("U ::= SEQUENCE { a [0] NULL }", "", "N"),
    );
    expect(toHex(schemas.T.encode({ a: null, b: null }))).to.equal("3006a00205008100");
  });

  it("takes a number from a value, and ignores encoding instructions", () => {
    const text = "n INTEGER ::= 511  T ::= [NAME AS CAPITALIZED] [TAG: PRIVATE n] IMPLICIT NULL";
    expect(
      encodeT(
        `${text}\nENCODING-CONTROL XER GLOBAL-DEFAULTS MODIFIED-ENCODINGS`,
        null,
        "XER INSTRUCTIONS",
      ),
    ).to.equal("df837f00");
  });
});

describe("structures", () => {
  it("keeps unknown members under EXTENSIBILITY IMPLIED only", () => {
    const body = "T ::= SEQUENCE { a NULL }  E ::= ENUMERATED { a }  C ::= CHOICE { a NULL }";
    const { T, E, C } = build(body, "EXTENSIBILITY IMPLIED").schemas;
    expect(T.decode(hex("3004 0500 8000"))).to.deep.equal({ a: null, "...": [hex("8000")] });
    expect(E.decode(hex("0a0107"))).to.equal(7);
    expect(C.decode(hex("8000")).kind).to.equal("...");
    expect(build(body).schemas.T.validate(hex("3004 0500 8000")).valid).to.equal(false);
  });

  it("wants an extension group whole or not at all", () => {
    const { T } = build(
      "T ::= SEQUENCE { ..., [[2: a NULL, b NULL ]], c NULL }",
      "AUTOMATIC TAGS",
    ).schemas;
    expect(T.definition.members.map(({ addition }) => addition)).to.deep.equal([0, 0, 1]);
    expect(
      ["3000", "300480008100", "30028000"].map((bytes) => T.validate(hex(bytes)).valid),
    ).to.deep.equal([true, true, false]);
  });

  it("leaves additions out of COMPONENTS OF, and keeps defaults", () => {
    const { T } = build(
      "U ::= SEQUENCE { a INTEGER DEFAULT 3, ..., b NULL }  T ::= SEQUENCE { COMPONENTS OF U }",
    ).schemas;
    expect(T.decode(hex("3000"))).to.deep.equal({ a: 3n });
    expect(T.definition.members).to.have.length(1);
  });

  it("selects an alternative's type", () => {
    expect(encodeT("T ::= b < C  C ::= CHOICE { a NULL, b [4] IMPLICIT BOOLEAN }", true)).to.equal(
      "8401ff",
    );
  });

  it("numbers ENUMERATED items as X.680 §20 does", () => {
    const { T } = build("T ::= ENUMERATED { a, b(0), c, z(25), ..., d, e(30), f }").schemas;
    expect(T.definition.named).to.deep.equal({ a: 1, b: 0, c: 2, z: 25, d: 3, e: 30, f: 31 });
  });

  it("makes recursive types, also with parameters", () => {
    const list = "L {X} ::= SEQUENCE { head X, tail L {X} OPTIONAL }  T ::= L {BOOLEAN}";
    expect(encodeT(list, { head: true, tail: { head: false } })).to.equal("30080101ff3003010100");
    expect(encodeT("T ::= SEQUENCE OF item T", [[], [[]]])).to.equal("3006300030023000");
  });

  it("has the other built-in types as X.690 encodes them", () => {
    const external = {
      directReference: "2.1",
      encoding: { kind: "octetAligned", value: hex("ab") },
    };
    expect(encodeT("T ::= EXTERNAL", external)).to.equal("28060601518101ab");
    const pdv = { identification: { kind: "fixed", value: null }, dataValue: hex("ab") };
    expect(encodeT("T ::= EMBEDDED PDV", pdv)).to.equal("2b07a00285008201ab");
    expect(
      encodeT("T ::= INSTANCE OF TYPE-IDENTIFIER", { typeId: "2.1", value: hex("0500") }),
    ).to.equal("2807060151a0020500");
    expect(codesOf(build("T ::= DATE").warnings)).to.deep.equal(["unenforced-constraint"]);
  });
});

describe("INTEGER", () => {
  for (const [type, as] of [
    ["INTEGER", "bigint"],
    ["INTEGER (0..MAX)", "bigint"],
    ["INTEGER (0..18446744073709551615)", "bigint"],
    ["INTEGER (0..7, ...)", "bigint"],
    ["INTEGER { a(1) } (0..18446744073709551615)", "bigint"],
    ["INTEGER (0..7)", "number"],
    ["INTEGER (1 | 5..7)", "number"],
    ["INTEGER (0..MAX) (MIN..7)", "number"],
    ["INTEGER { a(1) }", "number"],
    ["Count (MIN..9)", "number"],
    ["Count (5..MAX)", "bigint"],
    ["INTEGER (0..top) top T ::= 9", "number"],
  ]) {
    it(`${type} is a ${as}`, () => {
      expect(
        build(`T ::= ${type} Count ::= INTEGER (0..MAX)`).schemas.T.decode(hex("020105")),
      ).to.be.a(as);
    });
  }
});

describe("names", () => {
  it("change only where they have hyphens", () => {
    const names = [
      "AS-REQ",
      "msg-type",
      "dNSName",
      "TBSCertificate",
      "id-RSASSA-PSS",
      "GetRequest-PDU",
    ];
    expect(names.map(toIdentifier)).to.deep.equal([
      "AsReq",
      "msgType",
      "dNSName",
      "TBSCertificate",
      "idRsassaPss",
      "GetRequestPdu",
    ]);
  });

  it("are told apart where two would be the same", () => {
    const { schemas, warnings } = build(
      "T ::= SEQUENCE { a-b BOOLEAN, aB NULL, a-B INTEGER (0..1) }",
    );
    expect(schemas.T.decode(hex("3008 0101ff 0500 020101"))).to.deep.equal({
      a_b: true,
      aB: null,
      a_B: 1,
    });
    expect(codesOf(warnings)).to.deep.equal(["name-collision", "name-collision"]);
  });

  it("may be those that every object has", () => {
    const { schemas, values } = build(
      "T ::= SEQUENCE { constructor NULL OPTIONAL, toString BOOLEAN }  valueOf INTEGER ::= 1",
    );
    expect(schemas.T.decode(hex("30030101ff"))).to.deep.equal({ toString: true });
    expect(values.valueOf).to.equal(1n);
  });
});
