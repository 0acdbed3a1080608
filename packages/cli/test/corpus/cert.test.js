import { readdirSync, readFileSync } from "node:fs";
import { encodePem } from "@rfcwire/schema";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { rfcwire, scratch } from "../support/cli.js";

const pkits = (...parts) => shared("corpus/pkix/nist-pkits", ...parts);

describe("rfcwire cert verify on NIST PKITS", () => {
  const file = scratch();
  const verify = (name, certificates, crls) =>
    rfcwire([
      ...["cert", "verify", pkits("certs", name), "--at", "2020-01-01T00:00:00Z"],
      ...["--trust", pkits("certs/TrustAnchorRootCertificate.crt")],
      ...["--intermediate", certificates, "--crl", crls],
    ]);
  const bundle = (folder, label) => {
    const pem = (name) => encodePem(label, readFileSync(pkits(folder, name)));
    return file(`${folder}.pem`, readdirSync(pkits(folder)).map(pem).join(""));
  };

  it("gives the named verdict in all 203 cases, from bundles", async () => {
    const bundles = [bundle("certs", "CERTIFICATE"), bundle("crls", "X509 CRL")];
    const names = readdirSync(pkits("certs")).filter((name) => /^(Valid|Invalid)/.test(name));
    expect(names).to.have.length(203);
    for (const name of names) {
      const { code, stderr } = await verify(name, ...bundles);
      expect(code, `${name}: ${stderr}`).to.equal(name.startsWith("Valid") ? 0 : 1);
    }
  });

  it("reads folders, and warns of DSA", async () => {
    const name = "ValidDSAParameterInheritanceTest5EE.crt";
    const { code, stderr } = await verify(name, pkits("certs"), pkits("crls"));
    expect([code, stderr]).to.deep.equal([
      0,
      "warning: the path relies on DSA, which is obsolete\n",
    ]);
  });
});
