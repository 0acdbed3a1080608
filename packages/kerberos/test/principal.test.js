import { expect } from "chai";
import fc from "fast-check";
import { equalPrincipals, formatPrincipal, parsePrincipal } from "@rfcwire/kerberos";
import { failure } from "./support/fixtures.js";

describe("principal names as text", () => {
  for (const [text, nameType, nameString, realm] of [
    ["alice@EXAMPLE.COM", 1, ["alice"], "EXAMPLE.COM"],
    ["krbtgt/A@B", 2, ["krbtgt", "A"], "B"],
    [
      "WELLKNOWN/ANONYMOUS@WELLKNOWN:ANONYMOUS",
      11,
      ["WELLKNOWN", "ANONYMOUS"],
      "WELLKNOWN:ANONYMOUS",
    ],
    [String.raw`a\/b/c\@d\\@R\/S\@`, 1, ["a/b", "c@d\\"], "R/S@"],
    [String.raw`\n\t\b\0@R`, 1, ["\n\t\b\0"], "R"],
    ["host//x/@", 1, ["host", "", "x", ""], ""],
  ]) {
    it(`reads and writes ${text}`, () => {
      const principal = { name: { nameType, nameString }, realm };
      expect(parsePrincipal(text)).to.eql(principal);
      expect(formatPrincipal(principal)).to.equal(text);
    });
  }

  it("takes the realm from the option only where the text has none", () => {
    expect(parsePrincipal("a", { realm: "R" }).realm).to.equal("R");
    expect(parsePrincipal("a@S", { realm: "R" }).realm).to.equal("S");
    expect(formatPrincipal({ name: parsePrincipal("a/b@S").name })).to.equal("a/b");
  });

  it("keeps an enterprise name in one piece", () => {
    const expected = { name: { nameType: 10, nameString: ["a/b@example.com"] }, realm: "R" };
    for (const text of ["a/b@example.com@R", "a/b@example.com", formatPrincipal(expected)]) {
      expect(parsePrincipal(text, { nameType: 10, realm: "R" })).to.eql(expected);
    }
  });

  it("says where a text goes wrong", async () => {
    for (const [text, offset] of [
      ["", 0],
      ["@R", 0],
      ["a@R\\", 3],
      ["a@R@S", 3],
      ["a@R/S", 3],
      ["alice", 5],
    ]) {
      expect(await failure(() => parsePrincipal(text))).to.include({
        name: "Asn1Error",
        code: "kerberos-invalid-principal",
        offset,
      });
    }
  });

  it("compares components and case, but not the name type", () => {
    const principal = parsePrincipal("a/b@R");
    expect(equalPrincipals(principal, parsePrincipal("a/b@R", { nameType: 3 }))).to.equal(true);
    for (const other of ["A/b@R", "a/b@r", "a@R", "a/b/@R", "a\\/b@R"]) {
      expect(equalPrincipals(principal, parsePrincipal(other))).to.equal(false);
    }
  });

  it("reads back whatever it writes", () => {
    const text = fc.string({ unit: fc.constantFrom(..."/@\\\n\t\b\0ntb0é"), minLength: 1 });
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), text, (nameString, realm) => {
        const principal = { name: { nameType: 1, nameString }, realm };
        expect(parsePrincipal(formatPrincipal(principal))).to.eql(principal);
      }),
      { seed: 1964 },
    );
  });
});
