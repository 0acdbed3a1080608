import { compile, CompileError, formatDiagnostic } from "@rfcwire/compiler";
import { RfcwireError } from "@rfcwire/schema";
import { expect } from "chai";
import { codesOf, errorsIn, moduleOf } from "./support/modules.js";

describe("an error", () => {
  const source = { name: "m.asn1", text: moduleOf("T ::= SEQUENCE {\n  a INTEGER\n  b BOOLEAN }") };

  it("gives file, line, column and the source line", () => {
    expect(errorsIn(source)).to.deep.equal([
      {
        severity: "error",
        code: "syntax",
        message: 'expected "," or "}", found "b"',
        file: "m.asn1",
        line: 4,
        column: 3,
        sourceLine: "  b BOOLEAN }",
        module: "M",
      },
    ]);
    expect(() => compile(source))
      .to.throw(
        CompileError,
        'm.asn1:4:3: error: expected "," or "}", found "b" [syntax]\n    b BOOLEAN }\n    ^',
      )
      .and.be.instanceOf(RfcwireError);
  });

  it("prints no control character from the source", () => {
    const [error] = errorsIn({ name: "\x1b[2J", text: moduleOf("T ::= \x1b[31m \u202e") });
    expect(formatDiagnostic(error).replaceAll("\n", "")).to.not.match(/[\p{Cc}\p{Cf}]/u);
  });

  it("points into a very long line", () => {
    const [, line, caret] = formatDiagnostic(
      errorsIn(moduleOf(`${" ".repeat(5000)}T ::= Gone`))[0],
    ).split("\n");
    expect(line.slice(caret.indexOf("^"))).to.equal("Gone");
  });

  for (const [body, hint] of [
    ["T := INTEGER", 'an assignment is written "::="'],
    ["T = INTEGER", 'an assignment is written "::="'],
    ["t ::= SEQUENCE { a INTEGER }", "a type's name starts with a capital"],
    ["T ::= SEQUENCE { a string }", "a type's name starts with a capital"],
    ["// note\nT ::= INTEGER", 'a comment starts with "--"'],
    ["T ::= OCTET STRING SIZE(3)", "write (SIZE (...)), in parentheses"],
    ["IMPORTS X FROM Y\nT ::= X", 'IMPORTS must end with ";"'],
    ["T ::= SEQUENCE { a INTEGER\nU ::= BOOLEAN", 'the definition before it lacks a "}"'],
  ]) {
    it(`names the likely mistake in ${JSON.stringify(body)}`, () => {
      expect(errorsIn(moduleOf(body))[0].message).to.include(`(${hint}`);
    });
  }

  it("does not hide the next one", () => {
    const errors = errorsIn(moduleOf("A ::= SEQUENCE {\n a INTEGER\nB ::= ,\nC ::= A\nD ::= Gone"));
    expect(errors.map(({ line }) => line)).to.deep.equal([4, 4, 6]);
  });

  const K = "K ::= CLASS { &id INTEGER UNIQUE, &Type OPTIONAL }";
  for (const [body, code, culprit] of [
    ["T ::= INTEGER (1, 2)", "syntax", "2)"],
    ["T ::= ENUMERATED { a b }", "syntax", "b }"],
    ['v UTF8String ::= "open', "syntax", '"open'],
    ["T ::= NULL /* open", "syntax", "/*"],
    ["T ::= SEQUENCE { a NULL -- one -- two }", "syntax", "two"],
    ["T ::= SEQUENCE { __proto__ NULL }", "syntax", "__proto__"],
    ["v SEQUENCE OF INTEGER ::= { 1, , 2 }", "syntax", ", 2"],
    ["OP MACRO ::= BEGIN END v OP ARGUMENT NULL ::= 1", "unsupported", "OP ARG"],
    ["IMPORTS X FROM Gone;", "unknown-module", "Gone"],
    ["T ::= SET OF Gone", "undefined-name", "Gone"],
    ["T ::= INTEGER (0..gone)", "undefined-name", "gone"],
    ["T ::= SEQUENCE { v ANY DEFINED BY gone }", "undefined-name", "gone"],
    ["T ::= NULL T ::= BOOLEAN", "duplicate-name", "T ::= B"],
    ["T ::= SET { a NULL, a BOOLEAN }", "duplicate-name", "a BOOLEAN"],
    ["T ::= T", "circular-definition", "T ::="],
    ["T ::= [0] T", "circular-definition", "T ::="],
    ["T ::= CHOICE { a T }", "circular-definition", "T ::="],
    ["T ::= SEQUENCE { COMPONENTS OF T }", "circular-definition", "SEQUENCE"],
    ["a INTEGER ::= b b INTEGER ::= a", "circular-definition", "a INTEGER"],
    ["T ::= SEQUENCE { a NULL OPTIONAL, b NULL }", "ambiguous-tags", "b NULL"],
    ["T ::= CHOICE { a ANY, b NULL }", "ambiguous-tags", "b NULL"],
    ["T ::= SET { a [0] NULL, b CHOICE { c [0] NULL } }", "ambiguous-tags", "b CHOICE"],
    ["T ::= ENUMERATED { a(1), b(1) }", "invalid-type", "b(1)"],
    ["T ::= [UNIVERSAL 0] NULL", "invalid-type", "0]"],
    ["T ::= SEQUENCE { COMPONENTS OF INTEGER }", "invalid-type", "COMPONENTS"],
    ["T ::= INTEGER (5..1)", "invalid-constraint", "5.."],
    ["T ::= SEQUENCE { a INTEGER (0..1) DEFAULT 2 }", "invalid-value", "a INTEGER"],
    ["T ::= SEQUENCE { a BOOLEAN DEFAULT 2 }", "invalid-value", "2 }"],
    ['v PrintableString ::= "a@b"', "invalid-value", "v Print"],
    ["v OBJECT IDENTIFIER ::= { 1 40 }", "invalid-value", "{ 1"],
    ["v SEQUENCE { a NULL } ::= {}", "invalid-value", "{}"],
    ["P {X} ::= X T ::= P {NULL, NULL}", "wrong-kind", "P {NULL"],
    [`${K} T ::= SET OF K`, "wrong-kind", "K"],
    [`${K} o K ::= { &id 1, &Type SET OF Gone }`, "undefined-name", "Gone"],
    [`${K} o K ::= { &Type NULL }`, "invalid-object", "{ &Type"],
    [
      `${K} S K ::= { { &id 1, &Type NULL } | { &id 1, &Type BOOLEAN } }`,
      "invalid-object",
      "{ &id 1, &Type B",
    ],
  ]) {
    it(`is ${code} for ${body}`, () => {
      const [error] = errorsIn(moduleOf(body));
      expect(error).to.include({ code, line: 2 });
      expect(body.slice(error.column - 1, error.column - 1 + culprit.length)).to.equal(culprit);
    });
  }

  it("is given for a text without a module, and for a module without an END", () => {
    expect(codesOf(errorsIn(""))).to.deep.equal(["no-module"]);
    expect(
      errorsIn("M DEFINITIONS ::= BEGIN T ::= NULL\nN DEFINITIONS ::= BEGIN END")[0].message,
    ).to.equal("the module M has no END");
  });

  it("is given in a module that loses a type to another's error", () => {
    const errors = errorsIn(
      moduleOf("IMPORTS U FROM N; T ::= SET OF U") + moduleOf("U ::= SET OF Gone", "", "N"),
    );
    expect(errors.map(({ module, code }) => [module, code])).to.deep.equal([
      ["M", "broken-dependency"],
      ["N", "undefined-name"],
    ]);
  });
});
