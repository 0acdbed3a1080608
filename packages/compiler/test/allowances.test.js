import { readFileSync } from "node:fs";
import { compile } from "@rfcwire/compiler";
import { expect } from "chai";
import { toHex } from "../../../test/support/bytes.js";
import { ALLOWANCES } from "../src/allowances.js";
import { codesOf, errorsIn, moduleOf } from "./support/modules.js";

const other = (name = "N") => moduleOf("U ::= BOOLEAN  V ::= NULL", "", name);
const classes =
  "K ::= CLASS { &id INTEGER UNIQUE, &Type }  L ::= CLASS { &id INTEGER UNIQUE, &Other OPTIONAL }";
const keys = (count) => Array.from({ length: count }, (_, id) => `{ &id ${id}, &Type NULL }`);

/** For each kind of fault: a module that has it, a value of its type T, and the value's DER. */
const CASES = {
  "wrapped-comment": [
    moduleOf("T ::= SEQUENCE {\n  -- it runs\n     on and on.\n  a NULL }"),
    { a: null },
    "30020500",
  ],
  "brace-in-comment": [
    moduleOf("T ::= SEQUENCE { a NULL -- last }\nU ::= NULL"),
    { a: null },
    "30020500",
  ],
  "stray-character": [
    moduleOf("T ::= SEQUENCE { a BIT STRING DEFAULT ''1''B }"),
    { a: { bytes: Uint8Array.of(0x80), bitLength: 1 } },
    "3000",
  ],
  "stray-comma": [moduleOf("T ::= ENUMERATED { a, b, }"), "b", "0a0101"],
  "missing-comma": [moduleOf("T ::= BIT STRING { a(0)\n b(1) }"), ["b"], "03020640"],
  "comma-for-union": [
    moduleOf(`${classes} S K ::= { ${keys(2).join(", ")} } T ::= K.&id ({S})`),
    1,
    "020101",
  ],
  "bare-tags": [moduleOf("T ::= [0] NULL", "TAGS"), null, "a0020500"],
  "untyped-oid": [moduleOf("v ::= { iso(1) 2 } T ::= OBJECT IDENTIFIER (v)"), "1.2", "06012a"],
  "named-any": [moduleOf("T ::= token ANY"), Uint8Array.of(5, 0), "0500"],
  "unnamed-member": [moduleOf("T ::= SEQUENCE { BOOLEAN }"), { boolean: true }, "30030101ff"],
  "identifier-case": [moduleOf("T ::= SEQUENCE { Flag BOOLEAN }"), { Flag: true }, "30030101ff"],
  excerpt: [moduleOf("T ::= U") + moduleOf("T ::= U  U ::= NULL"), null, "0500"],
  "placeholder-arc": [
    moduleOf("v OBJECT IDENTIFIER ::= { 1 3 xx } w OBJECT IDENTIFIER ::= { v 1 } T ::= NULL"),
    null,
    "0500",
  ],
  "untyped-open-value": [moduleOf("v ANY ::= { 1, 2 } T ::= NULL"), null, "0500"],
  "braced-value": [
    moduleOf("T ::= SEQUENCE { a OCTET STRING DEFAULT { '01'H } }"),
    { a: Uint8Array.of(1) },
    "3000",
  ],
  "builtin-redefined": [
    moduleOf("UTF8String ::= [UNIVERSAL 12] IMPLICIT OCTET STRING T ::= UTF8String"),
    "a",
    "0c0161",
  ],
  "import-identifier": [
    moduleOf("IMPORTS U FROM N { 1 1 }; T ::= U") + other("N { 1 2 }"),
    true,
    "0101ff",
  ],
  "other-edition": [moduleOf("IMPORTS U FROM N; T ::= U") + other("N-2008"), true, "0101ff"],
  "undefined-import": [moduleOf("IMPORTS U, Gone FROM N; T ::= U") + other(), true, "0101ff"],
  "missing-import": [moduleOf("IMPORTS V FROM N; T ::= U") + other(), true, "0101ff"],
  "extra-arguments": [moduleOf("IMPORTS U FROM N; T ::= U {NULL}") + other(), true, "0101ff"],
  "other-class": [moduleOf(`${classes} S L ::= { { &id 1 } } T ::= K.&id ({S})`), 1, "020101"],
  "implicit-choice": [
    moduleOf("T ::= [0] IMPLICIT CHOICE { a NULL }"),
    { kind: "a", value: null },
    "a0020500",
  ],
  "relation-level": [
    moduleOf("T ::= SEQUENCE { id INTEGER, in SEQUENCE { v ANY DEFINED BY id } }"),
    { id: 1, in: { v: Uint8Array.of(5, 0) } },
    "300702010130020500",
  ],
};

describe("the faults that are allowed for", () => {
  const manual = readFileSync(new URL("../../../docs/compiler.md", import.meta.url), "utf8");

  for (const code of Object.keys(ALLOWANCES)) {
    it(`${code} is a warning, is read as meant, and is in the manual`, () => {
      const [text, value, encoding] = CASES[code];
      const { schemas, warnings } = compile(text);
      expect(codesOf(warnings)).to.deep.equal([code]);
      expect(toHex(schemas.T.encode(value))).to.equal(encoding);
      expect(manual).to.include(`| \`${code}\``);
    });
  }

  it("do not take a mistyped member for a comment", () => {
    const text = moduleOf(
      "T ::= SEQUENCE {\n  -- a comment\n     a INTEGER OPTONAL,\n     b NULL }",
    );
    expect(errorsIn(text)[0]).to.include({ code: "syntax", line: 4 });
  });

  it("do not cover a name that is imported, undefined and used", () => {
    expect(codesOf(errorsIn(moduleOf("IMPORTS Gone FROM N; T ::= Gone") + other()))).to.deep.equal([
      "undefined-name",
    ]);
  });
});
