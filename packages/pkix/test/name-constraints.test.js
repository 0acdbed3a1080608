import { createExtension } from "@rfcwire/pkix";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { authority, forge, issue, rawAltNames, verdict, withExtension } from "./support/pki.js";

const [EMAIL, DNS, URI, IP] = [1, 2, 6, 7];
const REFUSED = "name-constraints at 0";

describe("name constraints in a path", () => {
  let root;
  before(async () => (root = await authority("CN=Root")));

  /** A name is as the builder takes it, or `[tag, text]` for one that it would refuse. */
  async function check(nameConstraints, name) {
    const ca = await authority("CN=CA", root, { nameConstraints });
    const leaf = Array.isArray(name)
      ? await forge(await issue("CN=x", ca), ca, rawAltNames(name))
      : await issue("CN=x", ca, { subjectAltNames: [name] });
    return verdict(leaf, root, ca);
  }

  const dns = (value) => ({ kind: "dNSName", value });
  const mailbox = { kind: "rfc822Name", value: "ann@example.com" };
  // The base, the name, and whether the name passes when the base is permitted and when excluded.
  for (const [base, name, ifPermitted, ifExcluded] of [
    ["example.com", "example.com", true, false],
    ["example.com", [DNS, "A.B.Example.COM"], true, false],
    ["example.com", "badexample.com", false, true],
    ["example.com", "*.example.com", true, false],
    ["a.example.com", "*.example.com", false, false],
    ["a.b.example.com", "*.example.com", false, true],
    ["example.com", [DNS, "example.com."], false, false],
    ["example.com", [DNS, "evil.example\0.example.com"], false, false],
    ["example.com", [DNS, "e*.com"], false, false],
    ["example.com", "192.0.2.1", true, true],
    ["DNS:", "example.com", true, false],
    [dns(".example.com"), "a.example.com", true, false],
    [dns(".example.com"), "example.com", false, true],
    ["192.0.2.0/25", "192.0.2.127", true, false],
    ["192.0.2.0/25", "192.0.2.128", false, true],
    ["192.0.2.0/25", [IP, "abcde"], false, false],
    ["0.0.0.0/0", "::1", false, true],
    ["2001:db8::/32", "2001:db8:1::1", true, false],
    ["email:example.com", "a@example.com", true, false],
    ["email:example.com", "a@b.example.com", false, true],
    ["email:.example.com", "a@b.example.com", true, false],
    ["email:.example.com", "a@example.com", false, true],
    ["email:example.com", "医生@example.com", true, false],
    ["email:example.com", "医生@example.org", false, true],
    ["email:example.com", [EMAIL, "a@evil.example@example.com"], false, false],
    [mailbox, "ann@example.com", true, false],
    [mailbox, "bob@example.com", false, true],
    [mailbox, '"ann"@example.com', false, false],
    ["URI:example.com", "https://u:p@EXAMPLE.com:8443/x", true, false],
    ["URI:example.com", "https://example.com@evil.example/", false, true],
    ["URI:example.com", [URI, "https://evil.example\\@example.com/"], false, false],
    ["URI:example.com", "https://exampl%65.com/", false, false],
    ["URI:.example.com", "https://192.0.2.1/", false, false],
    ["URI:.example.com", "URI:urn:example.com", false, false],
    ["UPN:@example.com", "UPN:a@example.com", false, false],
    ["UPN:@example.com", "example.com", true, true],
    ["RID:1.2.3", "RID:1.2.3", false, false],
  ]) {
    it(`${JSON.stringify(name)} under ${JSON.stringify(base.value ?? base)}`, async () => {
      expect(await check({ permitted: [base] }, name)).to.equal(ifPermitted ? "valid" : REFUSED);
      expect(await check({ excluded: [base] }, name)).to.equal(ifExcluded ? "valid" : REFUSED);
    });
  }

  for (const [title, extnValue] of [
    ["a mask with holes", "300e a10c 300a 8708 0a000000 ff00ff00"],
    ["an address without a mask", "300a a108 3006 8704 0a000000"],
    ["a wildcard", "3009 a107 3005 8203 2a2e61"],
    ["a maximum", "300a a108 3006 8201 61 810101"],
    ["no subtree", "3000"],
  ]) {
    it(`fails closed on ${title}`, async () => {
      const ca = await authority("CN=CA", root);
      const leaf = await issue("CN=x", ca, { subjectAltNames: ["192.0.2.1", "example.com"] });
      const extension = { extnID: "2.5.29.30", critical: true, extnValue: hex(extnValue) };
      const odd = await forge(ca, root, withExtension(extension));
      expect(await verdict(leaf, root, odd)).to.be.oneOf([REFUSED, "malformed-certificate at 1"]);
    });
  }

  it("applies those of every CA, of the anchor and of the caller", async () => {
    const permitting = (name) => ({ nameConstraints: { permitted: [name] } });
    const top = await authority("CN=Top", undefined, permitting("a.example"));
    const ca = await authority("CN=CA", top, permitting("example"));
    const leaf = (name) => issue("CN=x", ca, { subjectAltNames: [name] });
    expect(await verdict(await leaf("x.a.example"), top, ca)).to.equal("valid");
    expect(await verdict(await leaf("b.example"), top, ca)).to.equal(REFUSED);
    const options = permitting("y.a.example");
    expect(await verdict(await leaf("x.a.example"), top, ca, options)).to.equal(REFUSED);
  });

  it("bounds names times constraints", async () => {
    const names = Array.from({ length: 1024 }, (_, i) => `h${i}.example`);
    const ca = await authority("CN=CA", root, { nameConstraints: { permitted: names } });
    const extensions = [createExtension("subjectAltName", names.map(dns))];
    const leaf = await issue("CN=x", ca, { extensions });
    expect(await verdict(leaf, root, ca)).to.equal("limit-exceeded at 0");
  });
});
