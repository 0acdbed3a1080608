import { readFileSync } from "node:fs";
import { analyze, compile, typeScript } from "@rfcwire/compiler";
import { expect } from "chai";
import { codesOf, errorsIn, moduleOf } from "./support/modules.js";
import { exercise } from "./support/stages.js";

const DEEP = 20000;
const nest = (open, inner, close = "") => open.repeat(DEEP) + inner + close.repeat(DEEP);
const chain = (count, link) =>
  Array.from({ length: count }, (_, index) => link(index, index + 1)).join("\n");
const K = "K ::= CLASS { &id INTEGER UNIQUE OPTIONAL, &next K OPTIONAL }";

describe("limits", () => {
  for (const [name, body] of Object.entries({
    "nested types": `T ::= ${nest("SEQUENCE { a ", "NULL", " }")}`,
    "nested tags": `T ::= ${nest("[0] ", "NULL")}`,
    "nested constraints": `T ::= INTEGER ${nest("(", "1", ")")}`,
    "nested values": `T ::= SEQUENCE OF T  v T ::= ${nest("{", "", "}")}`,
    "nested arguments": `P {X} ::= SET OF X  T ::= ${nest("P {", "NULL", "}")}`,
    "nested optional syntax": `K ::= CLASS { &id INTEGER } WITH SYNTAX { ${nest("[ A ", "&id", "]")} }`,
    "a chain of aliases": `${chain(1000, (a, b) => `T${a} ::= T${b}`)} T1000 ::= NULL`,
    "a parameter that grows": "P {X} ::= SEQUENCE { a P {SET OF X} OPTIONAL }  T ::= P {NULL}",
    "parameters that branch":
      "P {X} ::= SEQUENCE { a P {SET OF X}, b P {SEQUENCE OF X} }  T ::= P {NULL}",
    "a type that doubles": `${chain(30, (a, b) => `P${a} {X} ::= P${b} {SEQUENCE { a X, b X }}`)} P30 {X} ::= X  T ::= P0 {NULL}`,
    "a value that doubles": `T ::= SEQUENCE OF T ${chain(60, (a, b) => `v${a} T ::= { v${b}, v${b} }`)} v60 T ::= {}`,
    "a string that doubles": `${chain(60, (a, b) => `v${a} UTF8String ::= { v${b}, v${b} }`)} v60 UTF8String ::= "a"`,
    "a constraint that doubles": `${chain(60, (a, b) => `T${a} ::= INTEGER (T${b} | T${b})`)} T60 ::= INTEGER (0..1)`,
  })) {
    it(`refuse ${name}`, () => {
      expect(codesOf(errorsIn(moduleOf(body)))).to.include("limit");
    });
  }

  it("let a default lead through a long chain, which needs no deep stack", () => {
    const links = chain(5000, (a, b) => `T${a} ::= SEQUENCE { a SET OF T${b} DEFAULT {} }`);
    const { T0 } = compile(moduleOf(`${links} T5000 ::= NULL`)).schemas;
    expect(T0.decode(Uint8Array.of(0x30, 4, 0x31, 2, 0x30, 0))).to.deep.equal({ a: [{ a: [] }] });
  });

  it("refuse a CHOICE that doubles, for its tags", () => {
    const body = `${chain(60, (a, b) => `T${a} ::= CHOICE { a T${b}, b T${b} }`)} T60 ::= NULL`;
    expect(codesOf(errorsIn(moduleOf(body)))).to.deep.equal(["ambiguous-tags"]);
  });

  it("refuse objects nested without end only where they are followed", () => {
    const body = `${K} o K ::= ${nest("{ &next ", "{}", " }")} v INTEGER ::= o.&next.&next.&id`;
    expect(codesOf(errorsIn(moduleOf(body)))).to.deep.equal(["invalid-object"]);
  });

  it("do not run a module's regular expression", () => {
    const body = `v IA5String (PATTERN "(a*)*b") ::= "${"a".repeat(100)}"`;
    expect(compile(moduleOf(body)).values.v).to.have.length(100);
  });

  it("let long chains and lists through", () => {
    const members = chain(5000, (a) => `m${a} INTEGER (${a}) OPTIONAL,`);
    const model = analyze(
      moduleOf(
        `${chain(5000, (a, b) => `T${a} ::= SET OF T${b}`)} T5000 ::= SEQUENCE { ${members} z NULL }`,
        "AUTOMATIC TAGS",
      ),
    );
    expect(typeScript(model)[0].text)
      .to.include("z: implicit(5000, nullType())")
      .and.not.include("lazy");
  });
});

describe("broken input", () => {
  it("throws from no stage when a module is cut short anywhere", () => {
    const text = readFileSync(new URL("fixtures/objects.asn1", import.meta.url), "utf8").trim();
    for (let length = 0; length < text.length; length++) {
      exercise(text.slice(0, length));
      expect(errorsIn(text.slice(0, length))).to.not.be.empty;
    }
  });
});
