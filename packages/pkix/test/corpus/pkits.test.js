import { readdirSync, readFileSync } from "node:fs";
import { Certificate, CertificateList, validatePath } from "@rfcwire/pkix";
import { dsa } from "@rfcwire/pkix/node";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";

const path = (...parts) => shared("corpus/pkix/nist-pkits", ...parts);
const certificate = (name) => Certificate.decode(readFileSync(path("certs", name)));

/** The reason for which each group of invalid cases must fail; the first match counts. */
const REASONS = [
  [/Signature(Test)?[236]|CASignature|EESignature|DSASignature/, "bad-signature"],
  [/notBeforeDate/, "not-yet-valid"],
  [/notAfterDate/, "expired"],
  [/NameChaining/, "issuer-not-found"],
  [/nameConstraints/i, "name-constraints"],
  [/pathLenConstraint/, "path-length"],
  [/cAFalse|MissingbasicConstraints|CRLSigningKeyTest8/, "not-a-ca"],
  [/keyCertSignFalse/, "key-usage"],
  [/Policy|Mapping/, "policy"],
  [/UnknownCriticalCertificateExtension/, "unknown-critical-extension"],
  [
    /BadCRL|WrongCRL|MissingCRL|UnknownCRL|CRLnextUpdate|cRLSignFalse|onlyContains|NoBase/,
    "revocation-unknown",
  ],
  [
    /deltaCRLTest10|distributionPointTest[389]|SomeReasonsTest17|indirectCRLTest26/,
    "revocation-unknown",
  ],
  [/cRLIssuerTest(27|35)|CRLKeysTest21/, "revocation-unknown"],
  [/./, "revoked"],
];

describe("NIST PKITS", () => {
  const names = readdirSync(path("certs"));
  const cases = names.filter((name) => /^(Valid|Invalid)/.test(name));
  let options;

  before(() => {
    // Every certificate and CRL is on offer in each case, so the path has to be found too.
    options = {
      trustAnchors: certificate("TrustAnchorRootCertificate.crt"),
      intermediates: names.map(certificate),
      crls: readdirSync(path("crls")).map((name) =>
        CertificateList.decode(readFileSync(path("crls", name))),
      ),
      at: new Date("2020-01-01T00:00:00Z"),
      algorithms: [dsa],
    };
  });

  it("has 203 named cases", () => expect(cases).to.have.length(203));

  for (const name of cases) {
    it(name, async () => {
      const { valid, failure } = await validatePath(certificate(name), options);
      const expected = name.startsWith("Valid")
        ? true
        : REASONS.find(([group]) => group.test(name))[1];
      expect(valid || failure.code, failure?.message).to.equal(expected);
    });
  }

  it("refuses DSA unless it is passed in", async () => {
    const leaf = certificate("ValidDSASignaturesTest4EE.crt");
    const { failure } = await validatePath(leaf, { ...options, algorithms: [] });
    expect(failure.code).to.equal("weak-algorithm");
  });

  // The cases of §4.8 to §4.12 whose verdict depends on the initial settings.
  const [P1, P2, P3] = [1, 2, 3].map((n) => `2.16.840.1.101.3.2.1.48.${n}`);
  const explicit = { requireExplicitPolicy: true };
  for (const [name, settings, policies] of [
    ["ValidCertificatePathTest1EE", explicit, [P1]],
    ["ValidCertificatePathTest1EE", { policies: [P2] }, false],
    ["ValidCertificatePathTest1EE", { policies: [P1, P2] }, [P1]],
    ["AllCertificatesNoPoliciesTest2EE", {}, []],
    ["AllCertificatesNoPoliciesTest2EE", explicit, false],
    ["DifferentPoliciesTest3EE", {}, []],
    ["DifferentPoliciesTest3EE", explicit, false],
    ["DifferentPoliciesTest4EE", {}, false],
    ["DifferentPoliciesTest5EE", {}, false],
    ["OverlappingPoliciesTest6EE", {}, [P1]],
    ["OverlappingPoliciesTest6EE", { policies: [P2] }, false],
    ["DifferentPoliciesTest7EE", {}, false],
    ["DifferentPoliciesTest8EE", {}, false],
    ["DifferentPoliciesTest9EE", {}, false],
    ["AllCertificatesSamePoliciesTest10EE", {}, [P1, P2]],
    ["AllCertificatesanyPolicyTest11EE", {}, ["2.5.29.32.0"]],
    ["AllCertificatesanyPolicyTest11EE", { policies: [P1] }, [P1]],
    ["DifferentPoliciesTest12EE", {}, false],
    ["AllCertificatesSamePoliciesTest13EE", { policies: [P3] }, [P3]],
    ["AnyPolicyTest14EE", { policies: [P1] }, [P1]],
    ["AnyPolicyTest14EE", { policies: [P2] }, false],
    ["ValidPolicyMappingTest1EE", { policies: [P1] }, [P1]],
    ["ValidPolicyMappingTest1EE", { policies: [P2] }, false],
    ["ValidPolicyMappingTest1EE", { inhibitPolicyMapping: true }, false],
    ["ValidPolicyMappingTest3EE", { policies: [P1] }, false],
    ["ValidPolicyMappingTest3EE", { policies: [P2] }, [P2]],
    ["inhibitAnyPolicyTest3EE", {}, [P1]],
    ["inhibitAnyPolicyTest3EE", { inhibitAnyPolicy: true }, false],
  ]) {
    it(`${name} with ${JSON.stringify(settings)}`, async () => {
      const result = await validatePath(certificate(`${name}.crt`), { ...options, ...settings });
      expect(result.policies ?? result.failure.code).to.deep.equal(policies || "policy");
    });
  }
});
