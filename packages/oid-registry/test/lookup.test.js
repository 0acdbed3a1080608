import { fileURLToPath } from "node:url";
import * as registry from "@rfcwire/oid-registry";
import { expect } from "chai";
import { build } from "esbuild";
import { oidTable } from "../src/table.js";

const { describeOid, isOid, lookup, lookupPrefix } = registry;
const constants = Object.entries(registry).filter(([, value]) => typeof value === "string");
const entries = [...oidTable().byOid.values()];

describe("constants", () => {
  it("keeps the RSA signature algorithms apart (RFC 8017 §A.2.4)", () => {
    expect(registry.md5WithRSAEncryption).to.equal("1.2.840.113549.1.1.4");
    expect(registry.sha1WithRSAEncryption).to.equal("1.2.840.113549.1.1.5");
  });

  it("has the X9.57 arcs under 1.2.840.10040 (RFC 3279 §2.2.2, §2.3.2)", () => {
    expect(registry.idDsa).to.equal("1.2.840.10040.4.1");
    expect(registry.idDsaWithSha1).to.equal("1.2.840.10040.4.3");
    expect(registry.idHoldinstructionReject).to.equal("1.2.840.10040.2.3");
  });

  it("can each be looked up by name", () => {
    for (const [name, oid] of constants) expect(lookup(name)?.oid, name).to.equal(oid);
  });

  it("leaves the other constants and the names out of a bundle", async () => {
    const { outputFiles } = await build({
      stdin: {
        contents: 'export { idCeKeyUsage, compareOids } from "../src/index.js";',
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      bundle: true,
      format: "esm",
      minify: true,
      write: false,
    });
    expect(outputFiles[0].text).to.include('"2.5.29.15"');
    expect(outputFiles[0].text.length).to.be.below(600);
  });
});

describe("lookup", () => {
  it("knows at least 2,500 OIDs, each valid and with a source", () => {
    expect(entries.length).to.be.at.least(2500);
    expect(entries.filter(({ oid, source }) => !isOid(oid) || !source)).to.deep.equal([]);
  });

  it("leads from every OID, name and alias to its entry", () => {
    for (const entry of entries) {
      for (const key of [entry.oid, entry.name, ...entry.aliases]) {
        expect(lookup(key), key).to.equal(entry);
      }
    }
  });

  for (const [oid, name, source, ...others] of [
    ["2.5.29.15", "id-ce-keyUsage", "RFC 5280", "keyUsage", "Key Usage"],
    ["1.2.840.10045.3.1.7", "secp256r1", "RFC 5480", "prime256v1", "P-256"],
    ["2.5.4.3", "id-at-commonName", "RFC 5280", "cn", "CN", "commonName"],
    ["1.3.6.1.2.1.1.3", "sysUpTime", "RFC 3418", "sysuptime"],
    ["0.9.2342.19200300.100.1.3", "mail", "RFC 4524", "RFC822Mailbox"],
    ["1.3.6.1.5.5.7.1.12", "id-pe-logotype", "RFC 9399", "logotype"],
    ["2.16.840.1.101.3.4.3.17", "id-ml-dsa-44", "RFC 9881", "ML-DSA-44"],
    ["1.3.6.1.4.1.311.20.2.3", "msUserPrincipalName", "Microsoft", "szOID_NT_PRINCIPAL_NAME"],
    ["2.23.140.1.2.1", "cabf-domain-validated", "CA/Browser Forum"],
    ["1.2.156.10197.1.501", "sm2WithSM3", "GM/T 0006"],
  ]) {
    it(`knows ${name}`, () => {
      for (const key of [oid, name, ...others])
        expect(lookup(key), key).to.include({ oid, name, source });
    });
  }

  it("does not guess between OIDs whose names are spelled alike", () => {
    expect(lookup("id-kp-timeStamping").oid).to.equal("1.3.6.1.5.5.7.3.8");
    expect(lookup("id-ad-timeStamping").oid).to.equal("1.3.6.1.5.5.7.48.3");
    expect(lookup("timeStamping")).to.equal(undefined);
  });

  it("gives undefined for anything else", () => {
    for (const key of [
      "",
      "-",
      "2.5.29.15.1",
      "2.5.29.015",
      "nothing",
      "__proto__",
      "constructor",
    ]) {
      expect(lookup(key), key).to.equal(undefined);
    }
  });

  it("hands out entries that cannot be changed", () => {
    expect(() => lookup("cn").aliases.push("x")).to.throw(TypeError);
    expect(() => (lookup("cn").name = "x")).to.throw(TypeError);
  });
});

describe("naming by the longest prefix", () => {
  it("names an instance", () => {
    expect(describeOid("1.3.6.1.2.1.2.2.1.2.3")).to.equal("ifDescr.3");
    expect(describeOid("1.3.6.1.2.1.2.2.1.2")).to.equal("ifDescr");
    expect(lookupPrefix("1.3.6.1.4.1.32473.1")).to.deep.equal({
      entry: lookup("enterprises"),
      suffix: "32473.1",
    });
  });

  it("matches whole arcs only", () => {
    expect(describeOid("1.3.6.1.2.1.2.2.1.299")).to.equal("ifEntry.299");
  });

  it("leaves an unknown OID as it is", () => {
    expect(lookupPrefix("2.999.1")).to.equal(undefined);
    for (const text of ["2.999.1", "", ".", "cn.1"]) expect(describeOid(text)).to.equal(text);
  });

  it("copes with a million arcs", () => {
    const suffix = ".7".repeat(1e6);
    expect(describeOid(`1.3.6.1.2.1.2.2.1.2${suffix}`) === `ifDescr${suffix}`).to.equal(true);
  });
});
