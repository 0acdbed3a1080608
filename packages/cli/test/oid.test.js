import { expect } from "chai";
import { rfcwire } from "./support/cli.js";

const json = async (query) => (await rfcwire(["oid", query, "--json"])).json()[0];

describe("rfcwire oid", () => {
  it("prints what is known of a name", async () => {
    const { code, stdout, stderr } = await rfcwire(["oid", "id-ce-keyUsage"]);
    expect([code, stderr]).to.deep.equal([0, ""]);
    expect(stdout.split("\n")).to.deep.equal([
      "oid        2.5.29.15",
      "name       id-ce-keyUsage",
      "source     RFC 5280",
      "constants  idCeKeyUsage",
      "",
    ]);
  });

  it("gives one answer for a number, a name and an alias", async () => {
    const found = await json("2.5.4.3");
    expect(found).to.include({ oid: "2.5.4.3", name: "id-at-commonName", source: "RFC 5280" });
    expect(found.aliases).to.include.members(["cn", "commonName"]);
    for (const query of [
      "id-at-commonName",
      "idAtCommonName",
      "CN",
      "urn:oid:2.5.4.3",
      "OID.2.5.4.3",
    ]) {
      expect(await json(query), query).to.deep.equal(found);
    }
  });

  it("goes both ways for an instance, in the forms that Net-SNMP prints", async () => {
    const forms = [
      "ifDescr.3",
      "IF-MIB::ifDescr.3",
      ".1.3.6.1.2.1.2.2.1.2.3",
      "iso.3.6.1.2.1.2.2.1.2.3",
    ];
    for (const query of forms) {
      expect(await json(query), query).to.include({
        oid: "1.3.6.1.2.1.2.2.1.2.3",
        name: "ifDescr.3",
      });
    }
  });

  it("exits with 1 for a name or a number that it does not know", async () => {
    for (const query of ["noSuchThing", "__proto__", "2.999.1"]) {
      const { code, stdout, stderr } = await rfcwire(["oid", query]);
      expect([code, stdout], query).to.deep.equal([1, ""]);
      expect(stderr).to.include(query);
    }
  });

  it("exits with 2 for what cannot be an OID", async () => {
    for (const query of ["1.40", "3.1", "1..2", "1.02", "1", "", "ifDescr.x"]) {
      const { code, stderr } = await rfcwire(["oid", query]);
      expect(code, query).to.equal(2);
      expect(stderr).to.include("is not an OID");
    }
  });

  it("does not echo control characters", async () => {
    const { stderr } = await rfcwire(["oid", "a\x1b[2Jb"]);
    expect(stderr).to.include("a\\x1b[2Jb");
  });
});
