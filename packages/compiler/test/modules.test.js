import { readFileSync } from "node:fs";
import { analyze, compile, findModules, liveSchemas, parse, resolve } from "@rfcwire/compiler";
import { compileFiles } from "@rfcwire/compiler/node";
import { RfcwireError } from "@rfcwire/schema";
import { expect } from "chai";
import { toHex } from "../../../test/support/bytes.js";
import { codesOf, errorsIn, moduleOf } from "./support/modules.js";

const source = (name, text) => ({ name, text });

describe("imports", () => {
  it("work across files, in a circle and through another module", () => {
    const { schemas } = compile([
      source("a", moduleOf("IMPORTS U, n FROM B; T ::= SEQUENCE (SIZE (0..n)) OF U", "", "A")),
      source("b", moduleOf("IMPORTS T FROM A n FROM C c-oid; U ::= [0] IMPLICIT T", "", "B")),
      source("c", moduleOf("EXPORTS n; n INTEGER ::= 1", "", "C")),
    ]);
    expect(toHex(schemas.T.encode([[]]))).to.equal("3002a000");
    expect(() => schemas.T.encode([[], []])).to.throw(/size 2/);
  });

  it("tell modules of one name apart by their OIDs", () => {
    const editions = [1, 2].map((n) =>
      source(`${n}`, moduleOf(`v INTEGER ::= ${n}`, "", `N { 1 ${n} }`)),
    );
    const user = source("m", moduleOf("IMPORTS v FROM N { iso 1 }; w INTEGER ::= v"));
    expect(compile([user, ...editions]).values.w).to.equal(1n);
  });

  it("need the module's name for a name that two of them give", () => {
    const others = moduleOf("v INTEGER ::= 1", "", "A") + moduleOf("v INTEGER ::= 2", "", "B");
    const user = (value) => moduleOf(`IMPORTS v FROM A v FROM B; w INTEGER ::= ${value}`) + others;
    const { values } = compile(user("B.v"));
    expect(values).to.include({ w: 2n, "A.v": 1n, "B.v": 2n }).and.not.have.property("v");
    expect(errorsIn(user("v"))[0].message).to.include("write A.v");
  });

  it("respect EXPORTS", () => {
    const [error] = errorsIn(
      moduleOf("IMPORTS T FROM N;") + moduleOf("EXPORTS ; T ::= NULL", "", "N"),
    );
    expect(error.message).to.equal("the module N does not export T");
  });

  it("can be followed for some modules only", () => {
    const text =
      moduleOf("IMPORTS U FROM N; T ::= U") +
      moduleOf("IMPORTS X FROM Gone; U ::= NULL  V ::= X", "", "N");
    expect(codesOf(errorsIn(text))).to.deep.equal(["unknown-module"]);
    expect(compile(text, { only: ["M"] }).schemas).to.have.keys("T", "M.T", "U", "N.U");
    expect(() => compile(text, { only: ["Q"] })).to.throw(/module Q is not among/);
  });
});

describe("the stages", () => {
  it("keep what is whole, and say what is not", () => {
    const parsed = parse(
      source("m", moduleOf("A ::= SEQUENCE { a }\nB ::= SET OF A\nC ::= Gone\nD ::= NULL")),
    );
    const model = resolve(parsed.modules);
    expect(codesOf([...parsed.diagnostics, ...model.diagnostics])).to.deep.equal([
      "syntax",
      "undefined-name",
    ]);
    expect(liveSchemas(model)[0].schemas).to.have.keys("D");
  });

  it("serve a back end of the user's own", () => {
    const tagsOf = ({ modules }) =>
      modules[0].types[0].type.members.map(({ name, type }) => [
        name,
        type.tag.number,
        type.explicit,
      ]);
    const model = analyze(
      moduleOf("T ::= SET { a-b NULL, c CHOICE { d NULL } }", "AUTOMATIC TAGS"),
    );
    expect(tagsOf(model)).to.deep.equal([
      ["a-b", 0, false],
      ["c", 1, true],
    ]);
  });
});

describe("an RFC's plain text", () => {
  const rfc = [
    'It says "DEFINITIONS ::= BEGIN" and has a stray " in its prose -- and more.',
    "",
    "   First { iso(1) 3 } -- a comment",
    "   DEFINITIONS ::= BEGIN",
    "   T ::= SEQUENCE { a INTEGER,",
    "",
    "Author                      Standards Track                     [Page 7]",
    "\f",
    "RFC 9999                       A Title                          May 2030",
    "",
    "      b BOOLEAN }",
    "   END",
    "",
    "Appendix B.  It's the END of the text",
    "   Second DEFINITIONS ::= BEGIN U ::= NULL END",
  ].join("\n");

  it("gives its modules, across page breaks", () => {
    const found = findModules(source("rfc", rfc));
    expect(found.map(({ name, line }) => [name, line])).to.deep.equal([
      ["First", 3],
      ["Second", 15],
    ]);
    expect(found[0].text).to.match(/a INTEGER,\s+b BOOLEAN }\s+END$/);
    expect(toHex(compile(rfc).schemas.T.encode({ a: 1, b: true }))).to.equal("30060201010101ff");
  });

  it("keeps its line numbers", () => {
    expect(errorsIn(rfc.replace("BOOLEAN", "Gone"))[0]).to.include({ line: 11, column: 9 });
  });

  it("is not searched inside comments", () => {
    const text = `/* ${moduleOf("", "", "Old")} /* nested */ */ -- Older DEFINITIONS ::= BEGIN END\n${moduleOf("")}`;
    expect(findModules(source("m", text)).map(({ name }) => name)).to.deep.equal(["M"]);
  });
});

describe("files as people have them", () => {
  const url = new URL("fixtures/shop.asn1", import.meta.url);
  const text = readFileSync(url, "utf8");
  const utf16 = (content) => Buffer.from(content, "utf16le");
  const utf32 = Buffer.concat([...`\ufeff${text}`].map((character) => utf16(`${character}\0`)));
  const order = {
    orderId: 1,
    items: [{ code: "A", change: -100 }],
    payment: { kind: "cash", value: null },
  };
  const encoding = "3011800101a208300680014181019ca3028000";

  for (const [name, variant] of Object.entries({
    "a byte-order mark": Buffer.from(`\ufeff${text}`),
    "UTF-16 from PowerShell": utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "big-endian UTF-16": utf16(`\ufeff${text}`).swap16(),
    "UTF-16 without a mark": utf16(text),
    "UTF-32": utf32,
    "Windows-1252": Buffer.from(text.replace("Prices", "\x85 \x93Prices\x94"), "latin1"),
    "CR alone": text.replaceAll("\n", "\r"),
    "non-breaking spaces": text.replaceAll(" ", "\u00a0"),
    "non-breaking hyphens": text.replaceAll("-", "\u2011"),
    "a word processor's signs": text
      .replace("-100", "\u2013100")
      .replace("...", "…")
      .replace(/"(.*?)"/g, "“$1”")
      .replace("'00'", "‘00’"),
    "rules of hyphens": text.replace("Item ::=", "-----\n-------\n----\nItem ::="),
    "a Ctrl-Z at the end": `${text}\x1a`,
    "a Markdown fence": `# Shop\n\`\`\`asn1\n${text}\`\`\`\n`,
  })) {
    it(`give the same schemas with ${name}`, () => {
      const { schemas, warnings } = compile(source("shop", variant));
      expect(toHex(schemas.Order.encode(order))).to.equal(encoding);
      expect(warnings).to.deep.equal([]);
    });
  }

  it("get a warning where a string's encoding is a guess", () => {
    const { values, warnings } = compile(
      source("m", Buffer.from(moduleOf('v UTF8String ::= "\x80\xe9"'), "latin1")),
    );
    expect([values.v, ...codesOf(warnings)]).to.deep.equal(["€é", "guessed-encoding"]);
  });

  it("are read by path", () => {
    expect(toHex(compileFiles([url]).schemas.Order.encode(order))).to.equal(encoding);
    expect(() => compileFiles("absent.asn1"))
      .to.throw(RfcwireError)
      .with.property("code", "unreadable-file");
  });
});

describe("a MIB", () => {
  const [{ types, values }] = analyze(
    moduleOf(`IMPORTS OBJECT-TYPE FROM RFC-1212;
      OWN MACRO ::= BEGIN TYPE NOTATION ::= "X" value(VALUE INTEGER) END
      lab MODULE-IDENTITY LAST-UPDATED "203001010000Z" ORGANIZATION "Lab" CONTACT-INFO "" DESCRIPTION "A -- lab"
        ::= { iso 3 6 1 4 1 32473 }
      State ::= TEXTUAL-CONVENTION DISPLAY-HINT "d" STATUS current DESCRIPTION "" SYNTAX INTEGER { up(1), down(2) }
      entry OBJECT-TYPE SYNTAX State { up(1) } MAX-ACCESS read-only STATUS current DESCRIPTION ""
        INDEX { lab, IMPLIED bits } DEFVAL { up } ::= { lab 1 }
      bits OBJECT-TYPE SYNTAX BITS { a(0) } ACCESS read-only STATUS mandatory DEFVAL { { a } } ::= { entry 2 }
      alarm TRAP-TYPE ENTERPRISE lab VARIABLES { bits } ::= 4
      ok MODULE-COMPLIANCE STATUS current DESCRIPTION "" MODULE MANDATORY-GROUPS { lab }
        OBJECT bits MIN-ACCESS read-only DESCRIPTION "" MODULE IF-MIB GROUP lab DESCRIPTION "" ::= { lab 9 }`),
  ).modules;
  const named = Object.fromEntries(values.map((value) => [value.name, value]));
  const clause = ({ macro }, name) => macro.clauses.find(({ keyword }) => keyword === name);

  it("gives an OID for each invocation", () => {
    expect(
      values.map(({ value, macro }) => (macro.oid ?? value).replace("1.3.6.1.4.1.32473", "lab")),
    ).to.deep.equal(["lab", "lab.1", "lab.1.2", "lab.0.4", "lab.9"]);
  });

  it("keeps the clauses", () => {
    expect(clause(named.lab, "DESCRIPTION").text).to.equal("A -- lab");
    expect(clause(named.entry, "MAX-ACCESS").text).to.equal("read-only");
    expect(clause(named.entry, "INDEX").names).to.deep.equal(["lab", "bits"]);
    expect(clause(named.entry, "SYNTAX").type.constraints).to.deep.equal([
      { kind: "values", values: [1] },
    ]);
    expect(clause(types[0], "DISPLAY-HINT").text).to.equal("d");
    expect(types[0].type.named).to.deep.equal({ up: 1, down: 2 });
  });
});
