import { compileFiles } from "@rfcwire/compiler/node";
import { openTypes } from "@rfcwire/schema";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { accepts, build, codesOf } from "./support/modules.js";

const verdicts = (schema, ...inputs) => inputs.map((bytes) => schema.validate(hex(bytes)).valid);

describe("table constraints", () => {
  const { schemas, tables } = compileFiles(new URL("fixtures/objects.asn1", import.meta.url));

  it("become tables of open types", () => {
    expect(tables.Commands.decode(1, hex("3003020107"))).to.deep.equal({
      kind: "move",
      id: 1,
      value: { x: 7, y: 0 },
    });
    expect(Object.keys(tables.Commands.entries)).to.deep.equal(["move", "say", "stop"]);
  });

  it("have validate check the type that the key selects", () => {
    expect(
      verdicts(schemas.Request, "3008 020102 a0030c0161", "3008 020101 a0030c0161"),
    ).to.deep.equal([true, false]);
  });

  it("allow no value where the object has no type", () => {
    expect(verdicts(schemas.Request, "3003 020103", "3007 020103 a0020500")).to.deep.equal([
      true,
      false,
    ]);
  });

  const classes = `
    K ::= CLASS { &id INTEGER UNIQUE, &Type, &Others K OPTIONAL } WITH SYNTAX { &Type IS &id [WITH &Others] }
    a K ::= { NULL IS 1 }  b K ::= { BOOLEAN IS 2 WITH { a } }  c K ::= { INTEGER (0..1) IS 3 }
    Closed K ::= { a | b }`;

  it("refuse an unknown key only if the set has no marker", () => {
    expect(verdicts(schemas.Request, "3007 020109 a0020500")).to.deep.equal([true]);
    const { T } = build(
      `T ::= SEQUENCE { id K.&id ({Closed}), v K.&Type ({Closed}{@id}) } ${classes}`,
    ).schemas;
    expect(verdicts(T, "3005 020101 0500", "3005 020109 0500")).to.deep.equal([true, false]);
  });

  it("find a key outside, inside another member, and through CONTAINING", () => {
    const { T } = build(`T ::= SEQUENCE {
      head SEQUENCE { the-id K.&id ({Closed}) },
      body SEQUENCE { list SET OF K.&Type ({Closed}{@head.the-id}),
                      wrapped OCTET STRING (CONTAINING K.&Type ({Closed}{@..head.the-id})) } } ${classes}`).schemas;
    expect(
      verdicts(
        T,
        "300f 3003020101 3008 31020500 04020500",
        "300f 3003020101 3008 31023000 04020500",
        "300f 3003020101 3008 31020500 04023000",
      ),
    ).to.deep.equal([true, false, false]);
  });

  it("warn where a nearer member would be taken for the key", () => {
    const { warnings } = build(
      `T ::= SEQUENCE { id K.&id ({Closed}), in SEQUENCE { id INTEGER, v K.&Type ({Closed}{@id}) } } ${classes}`,
    );
    expect(codesOf(warnings)).to.deep.equal(["unenforced-constraint"]);
  });

  it("take set operations, objects in line, and sets from objects", () => {
    const { tables } = build(
      `X K ::= { (Closed | c) EXCEPT a }  Y K ::= { Closed ^ b.&Others | { &id 7, &Type NULL } } ${classes}`,
    );
    const ids = ({ entries }) => Object.values(entries).map(({ id }) => id);
    expect([ids(tables.X), ids(tables.Y)]).to.deep.equal([
      [2, 3],
      [1, 7],
    ]);
  });

  it("give types, values and value sets from objects", () => {
    const { schemas, values } = build(
      `T ::= c.&Type  Ids ::= INTEGER (Closed.&id)  v INTEGER ::= b.&id ${classes}`,
    );
    expect([1, 2].map((n) => accepts(schemas.T, n))).to.deep.equal([true, false]);
    expect([2, 3].map((n) => accepts(schemas.Ids, n))).to.deep.equal([true, false]);
    expect(values.v).to.equal(2n);
  });

  it("take a class as a parameter, and a CHOICE as a key", () => {
    const { T } = build(`
      OP ::= CLASS { &code CHOICE { local INTEGER, global OBJECT IDENTIFIER } UNIQUE, &Type }
      Call {CLS, CLS : Set} ::= SEQUENCE { code CLS.&code ({Set}), v CLS.&Type ({Set}{@.code}) }
      T ::= Call {OP, {{ &code local : 1, &Type NULL } | { &code global : { 2 1 }, &Type BOOLEAN }}}`).schemas;
    expect(verdicts(T, "3005 020101 0500", "3006 060151 0101ff", "3005 060151 0500")).to.deep.equal(
      [true, true, false],
    );
  });

  it("apply to INSTANCE OF", () => {
    const { T } = build(
      "T ::= INSTANCE OF TYPE-IDENTIFIER ({{ NULL IDENTIFIED BY { 2 1 } }})",
    ).schemas;
    expect(verdicts(T, "2807 060151 a0020500", "2807 060151 a0023000")).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe("ANY DEFINED BY", () => {
  it("gets an empty table that the caller can fill", () => {
    const { schemas, tables } = build(
      "T ::= SEQUENCE { the-id OBJECT IDENTIFIER, v ANY DEFINED BY the-id }  B ::= BOOLEAN",
    );
    const bytes = hex("3005 060151 0500");
    expect(tables["T.v"].entries).to.deep.equal({});
    expect(schemas.T.validate(bytes).valid).to.equal(true);
    const filled = openTypes("T.v", { flag: { id: "2.1", type: schemas.B } });
    expect(schemas.T.validate(bytes, { tables: [filled] }).valid).to.equal(false);
  });
});
