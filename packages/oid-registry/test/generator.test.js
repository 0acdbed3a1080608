import { expect } from "chai";
import { compileRfcs } from "../../../scripts/conformance/reference.js";
import { asn1Claims } from "../../../scripts/oids/asn1.js";
import { smiNumbers } from "../../../scripts/oids/iana.js";
import { ldapSchemaClaims } from "../../../scripts/oids/ldap-schema.js";
import { parseList } from "../../../scripts/oids/listed.js";
import { merge } from "../../../scripts/oids/merge.js";
import { renderNames } from "../../../scripts/oids/render.js";

const claim = (name, oid, source = "RFC 1", origin = "module") => ({ name, oid, source, origin });
const pairs = (claims) => claims.map(({ name, oid }) => `${name} ${oid}`);

describe("the generator's sources", () => {
  const rfc = (number, text) => ({ number, text });
  const first = rfc(
    1,
    `Zoo DEFINITIONS ::= BEGIN
       id-zoo OBJECT IDENTIFIER ::= { joint-iso-itu-t(2) example(999) 1 }
       id-zoo-cat OBJECT IDENTIFIER ::= { id-zoo 4 }
     END`,
  );

  it("reads modules, and fragments that build on another RFC", () => {
    const second = rfc(
      2,
      "Dogs are:\n\n   id-zoo-dog OBJECT IDENTIFIER ::=\n      { id-zoo 5 }\n\nThat is all.",
    );
    const { claims, problems } = asn1Claims(compileRfcs([first, second]));
    expect(problems).to.deep.equal([]);
    expect(claims).to.deep.equal([
      claim("id-zoo", "2.999.1"),
      claim("id-zoo-cat", "2.999.1.4"),
      claim("id-zoo-dog", "2.999.1.5", "RFC 2", "fragment"),
    ]);
  });

  it("reports a name that does not resolve, unless it is listed as an example", () => {
    const modules = compileRfcs([rfc(3, "   id-lost OBJECT IDENTIFIER ::= { id-nowhere 1 }\n")]);
    expect(asn1Claims(modules).problems).to.deep.equal(["unresolved: id-lost in RFC 3"]);
    expect(asn1Claims(modules, { 3: ["id-lost", "id-gone"] }).problems).to.deep.equal([
      "stale example: RFC 3 id-gone",
    ]);
  });

  it("reads a registry of arcs, without its placeholders", () => {
    const xml = `<registry><registry id="zoo"><description>example.zoo (2.999.1)</description>
      <record><value>0</value><name>Reserved</name></record>
      <record><value>1</value><description>id-ant</description><xref type="rfc" data="rfc7"/></record>
      <record><value>2-9</value><name>Unassigned</name></record></registry></registry>`;
    expect(smiNumbers(xml)).to.deep.equal([claim("id-ant", "2.999.1.1", "RFC 7", "iana")]);
    expect(() => smiNumbers(xml.replace("(2.999.1)", ""))).to.throw(/which OID it is under/);
  });

  it("reads LDAP schema descriptions", () => {
    const text = "( 2.999.1 NAME ( 'paw' 'foot' )\n SUP name )\n( 2.999.2 DESC 'Paw Print' )";
    expect(pairs(ldapSchemaClaims(text, "RFC 1"))).to.deep.equal([
      "paw 2.999.1",
      "foot 2.999.1",
      "Paw-Print-Syntax 2.999.2",
    ]);
  });

  it("wants a source for each listed OID", () => {
    expect(pairs(parseList("[Zoo]\ncat 2.999.1 feline", "a.txt"))).to.deep.equal([
      "cat 2.999.1",
      "feline 2.999.1",
    ]);
    expect(() => parseList("\ncat 2.999.1", "a.txt")).to.throw(/^a\.txt:2: /);
  });
});

describe("merging", () => {
  const conflicting = [claim("id-cat", "2.999.1"), claim("id-cat", "2.999.2", "RFC 2")];

  it("makes the most used name the main one, and a constant of each from a module", () => {
    const { entries, constants } = merge([
      claim("feline", "2.999.1", "RFC 1", "ldap"),
      claim("puss-1-2", "2.999.1", "RFC 2"),
      claim("id-cat", "2.999.1", "RFC 3"),
      claim("id-cat", "2.999.1", "RFC 4"),
    ]);
    expect(entries).to.deep.equal([
      { oid: "2.999.1", names: ["id-cat", "puss-1-2", "feline"], source: "RFC 3" },
    ]);
    expect(constants.map(({ identifier }) => identifier)).to.have.members(["idCat", "puss1_2"]);
  });

  it("fails on a name with two OIDs, until one is withdrawn", () => {
    expect(() => merge(conflicting)).to.throw(
      "conflict: id-cat is 2.999.1 in RFC 1, and 2.999.2 in RFC 2",
    );
    const { entries } = merge(conflicting, { withdrawn: [{ claims: ["id-cat 2.999.1"] }] });
    expect(entries.map(({ oid }) => oid)).to.deep.equal(["2.999.2"]);
  });

  it("fails on two names for one constant", () => {
    expect(() => merge([claim("id-cat", "2.999.1"), claim("idCat", "2.999.2")])).to.throw(
      "conflict: idCat",
    );
  });

  it("fails on a stale correction", () => {
    expect(() => merge([], { withdrawn: [{ claims: ["a 2.999"] }] })).to.throw("stale correction");
    expect(() => merge([], { moved: [{ from: "2.998", to: "2.999" }] })).to.throw(
      "stale correction",
    );
  });

  it("fails on a bad OID, and on text that could break out of the generated source", () => {
    for (const bad of [claim("a", "1.40"), claim("a`b", "2.999"), claim("a", "2.999", "*/ x")]) {
      expect(() => merge([bad])).to.throw("malformed");
    }
  });

  it("packs the table in the order of the tree", () => {
    const { entries } = merge([
      claim("b", "2.999.10"),
      claim("a", "2.999.9"),
      claim("c", "2.999.10.1", "RFC 2"),
    ]);
    expect(renderNames(entries)).to.include("`[RFC 1\n0 2.999.9 a\n2 10 b\n[RFC 2\n3 1 c`");
  });
});
