import * as pkix from "@rfcwire/pkix";
import { encodePem } from "@rfcwire/schema";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import * as pki from "./support/pki.js";
import { seq, tlv } from "./support/wire.js";

const { createExtension, generatePrivateKey, validatePath, verifyCertificate } = pkix;
const { authority, daysFromNow, forge, issue, rawAltNames, rejects, verdict, withExtension } = pki;

describe("path validation", () => {
  let root, middle, leaf;
  before(async () => {
    root = await authority("CN=Root");
    middle = await authority("CN=Middle", root);
    leaf = await issue("CN=Leaf", middle);
  });
  const expired = { notBefore: daysFromNow(-9), notAfter: daysFromNow(-1) };

  it("gives the path, from a bundle too", async () => {
    const path = [leaf, middle, root].map(({ certificate }) => certificate);
    const bundle = path.map(pkix.toPem).join("");
    const result = await verifyCertificate(bundle, { trustAnchors: pkix.toPem(root.certificate) });
    expect(result.path).to.deep.equal(path);
    expect(result.revocation).to.deep.equal(["unchecked", "unchecked"]);
  });

  it("says which certificate failed and why, and gives no path", async () => {
    const options = { trustAnchors: root.certificate };
    const result = await validatePath(leaf.certificate, options);
    expect(result).to.have.all.keys("valid", "failure");
    expect(result.failure.certificate).to.equal(leaf.certificate);
    const call = verifyCertificate(leaf.certificate, options);
    const error = await rejects(call, "issuer-not-found", /^CN=Leaf is issued by CN=Middle/);
    expect(error.failure).to.deep.equal(result.failure);
  });

  it("refuses options that would drop a check", async () => {
    for (const options of [
      { hostname: "a" },
      { at: new Date(NaN) },
      { revocation: "required" },
      { purpose: "" },
      { host: null },
      { maxWork: NaN },
    ]) {
      await rejects(verdict(leaf, root, middle, options), "invalid-argument");
    }
    await rejects(verdict(leaf, root, middle, { keyUsage: ["digitalsignature"] }));
  });

  it("trusts only the anchors", async () => {
    expect(await verdict(leaf, [], [middle, root])).to.equal("untrusted-root at 2");
    expect(await verdict(leaf, await authority("CN=Root"), middle)).to.equal(
      "issuer-not-found at 1",
    );
    expect(await verdict(leaf, middle)).to.equal("valid");
    expect(await verdict(leaf, leaf)).to.equal("valid");
    expect(await verdict(leaf, leaf, [], { host: "a.example" })).to.equal("host-mismatch at 0");
    expect(await verdict(leaf, leaf, [], { at: daysFromNow(999) })).to.equal("expired at 0");
  });

  it("refuses a certificate that was changed, or whose two algorithms differ", async () => {
    const { certificate } = leaf;
    const tbsCertificate = { ...certificate.tbsCertificate, serialNumber: 1n };
    const edited = { certificate: { ...certificate, tbsCertificate } };
    expect(await verdict(edited, root, middle)).to.equal("bad-signature at 0");
    const signature = { algorithm: "1.2.840.10045.4.3.3" };
    const mixed = await forge(leaf, middle, () => ({ signature }));
    expect(await verdict(mixed, root, middle)).to.equal("bad-signature at 0");
  });

  it("counts both ends of the validity", async () => {
    const { notBefore, notAfter } = pkix.validityOf(leaf.certificate);
    const at = (time) => verdict(leaf, root, middle, { at: new Date(time) });
    expect(await at(+notBefore)).to.equal("valid");
    expect(await at(+notBefore - 1)).to.match(/^not-yet-valid/);
    expect(await at(+notAfter + 999)).to.equal("valid");
    expect(await at(+notAfter + 1000)).to.equal("expired at 0");
  });

  it("holds an anchor's certificate to its limits, and a bare key to none", async () => {
    const old = await authority("CN=Root", undefined, { key: root.key, ...expired });
    expect(await verdict(leaf, old, middle)).to.equal("expired at 2");
    expect(await verdict(leaf, [old, root], middle)).to.equal("valid");
    const { subject: name, subjectPublicKeyInfo: publicKey } = old.certificate.tbsCertificate;
    expect(await verdict(leaf, { name, publicKey }, middle)).to.equal("valid");
    const last = await authority("CN=Root", undefined, { key: root.key, ca: { pathLength: 0 } });
    expect(await verdict(leaf, last, middle)).to.equal("path-length at 1");
    const plain = await issue("CN=Root", undefined, { key: root.key });
    expect(await verdict(leaf, plain, middle)).to.equal("not-a-ca at 2");
  });

  const [SERVER, MAIL, ANY] = ["06082b06010505070301", "06082b06010505070304", "0604551d2500"];
  // OpenSSL's settings, and whether they trust the anchor for serverAuth, and for no purpose given.
  for (const [title, settings, forServers, forAll] of [
    ["nothing", "", true, true],
    ["an alias", seq("0c0161"), true, true],
    ["trust for servers", seq(seq(SERVER)), true, true],
    ["trust for all", seq(seq(ANY)), true, true],
    ["trust for mail", seq(seq(MAIL)), false, true],
    ["trust for nothing", seq(seq()), false, false],
    ["a rejection for mail", seq(seq(SERVER), tlv(0xa0, MAIL)), true, false],
    ["a rejection for servers", seq(seq(ANY), tlv(0xa0, SERVER)), false, false],
    ["a rejection for all", seq(tlv(0xa0, ANY)), false, false],
  ]) {
    it(`heeds a TRUSTED CERTIFICATE with ${title}`, async () => {
      const bytes = Uint8Array.from([...pkix.Certificate.encode(middle.certificate), ...settings]);
      const anchor = encodePem("TRUSTED CERTIFICATE", bytes);
      const expected = (trusted) => (trusted ? "valid" : "issuer-not-found at 0");
      expect(await verdict(leaf, anchor, [], { purpose: "serverAuth" })).to.equal(
        expected(forServers),
      );
      expect(await verdict(leaf, anchor)).to.equal(expected(forAll));
    });
  }

  it("takes version 1 as an anchor, but not as an intermediate", async () => {
    const v1 = () => ({ version: 0, extensions: undefined });
    expect(await verdict(leaf, await forge(root, root, v1), middle)).to.equal("valid");
    expect(await verdict(leaf, root, await forge(middle, root, v1))).to.equal("not-a-ca at 1");
  });

  const unknown = { extnID: "1.3.6.1.4.1.32473.9", critical: true, extnValue: hex("0500") };
  const broken = (extnID) => withExtension({ extnID, critical: false, extnValue: hex("0500") });
  for (const [title, change, code] of [
    ["no basic constraints", withExtension("2.5.29.19"), "not-a-ca"],
    ["cA false", withExtension(createExtension("basicConstraints", {})), "not-a-ca"],
    ["no keyCertSign", withExtension(createExtension("keyUsage", ["cRLSign"])), "key-usage"],
    ["an unknown critical extension", withExtension(unknown), "unknown-critical-extension"],
    [
      "a critical extension that we read but do not act on",
      withExtension(createExtension("tlsFeature", [5], { critical: true })),
      "unknown-critical-extension",
    ],
    ["malformed name constraints", broken("2.5.29.30"), "malformed-certificate"],
    ["a malformed key usage", broken("2.5.29.15"), "malformed-certificate"],
    [
      "an extension twice",
      ({ extensions }) => ({ extensions: [...extensions, extensions[0]] }),
      "malformed-certificate",
    ],
    ["extensions in version 1", () => ({ version: 0 }), "malformed-certificate"],
    ["noRevAvail", withExtension(createExtension("noRevAvail", null)), "malformed-certificate"],
  ]) {
    it(`refuses an intermediate with ${title}, and finds a sound twin`, async () => {
      const bad = await forge(middle, root, change);
      expect(await verdict(leaf, root, bad)).to.equal(`${code} at 1`);
      expect(await verdict(leaf, root, [bad, middle])).to.equal("valid");
    });
  }

  it("lets the caller handle a critical extension", async () => {
    const special = await forge(leaf, middle, withExtension(unknown));
    expect(await verdict(special, root, middle)).to.equal("unknown-critical-extension at 0");
    const options = { handledExtensions: [unknown.extnID] };
    expect(await verdict(special, root, middle, options)).to.equal("valid");
  });

  it("goes round an expired cross-certificate", async () => {
    const old = await authority("CN=Old Root");
    const cross = await authority("CN=Root", old, { key: root.key, ...expired });
    expect(await verdict(leaf, old, [cross, middle])).to.equal("expired at 2");
    expect(await verdict(leaf, [old, root], [cross, middle])).to.equal("valid");
  });

  it("does not count a self-issued certificate against the path length", async () => {
    const last = await authority("CN=Last", root, { ca: { pathLength: 0 } });
    const next = await authority("CN=Last", last);
    expect(await verdict(await issue("CN=x", next), root, [last, next])).to.equal("valid");
  });

  it("ends in a loop of cross-certificates, and leaves it where it can", async () => {
    const [a, b] = [await authority("CN=A"), await authority("CN=B")];
    const loop = [
      await authority("CN=A", b, { key: a.key }),
      await authority("CN=B", a, { key: b.key }),
    ];
    const end = await issue("CN=x", a);
    expect(await verdict(end, root, loop)).to.equal("issuer-not-found at 2");
    const exit = await authority("CN=B", root, { key: b.key });
    expect(await verdict(end, root, [...loop, exit])).to.equal("valid");
  });

  it("bounds the search among 4^12 paths, and the depth", async () => {
    let issuer = await authority("CN=Untrusted");
    const [top, all] = [issuer, []];
    for (let level = 0; level < 12; level++) {
      const [key, above] = [await generatePrivateKey(), issuer];
      for (let i = 0; i < 4; i++)
        all.push((issuer = await authority(`CN=${level}`, above, { key })));
    }
    const end = await issue("CN=x", issuer);
    expect(await verdict(end, root, all)).to.equal("limit-exceeded at 0");
    expect(await verdict(end, top, all)).to.equal("valid");
    expect(await verdict(end, top, all, { maxDepth: 13 })).to.equal("valid");
    expect(await verdict(end, top, all, { maxDepth: 12 })).to.match(/^limit-exceeded/);
  });

  it("counts the size of a certificate as work", async () => {
    const large = await issue("CN=x", middle, { extensions: [pki.ballast] });
    expect(await verdict(large, middle)).to.equal("valid");
    expect(await verdict(leaf, middle, [], { maxWork: 5000 })).to.equal("valid");
    expect(await verdict(large, middle, [], { maxWork: 5000 })).to.equal("limit-exceeded at 0");
  });

  it("keeps the policy graph small where a tree would have 12^10 nodes", async () => {
    const policies = Array.from({ length: 12 }, (_, i) => `1.3.6.1.4.1.32473.${i}`);
    const mappings = policies.flatMap((issuerDomainPolicy) =>
      policies.map((subjectDomainPolicy) => ({ issuerDomainPolicy, subjectDomainPolicy })),
    );
    const options = { policies, extensions: [createExtension("policyMappings", mappings)] };
    const chain = [root];
    for (let i = 0; i < 10; i++) chain.push(await authority(`CN=${i}`, chain.at(-1), options));
    const end = await issue("CN=x", chain.at(-1), { policies: [policies[0]] });
    expect(await verdict(end, root, chain, { policies: [policies[5]] })).to.equal("valid");
    expect(await verdict(end, root, chain, { policies: ["1.2.3"] })).to.equal("policy at 0");
  });

  it("accepts SHA-1 only on request", async () => {
    const algorithms = [pkix.sha1];
    const old = await issue("CN=x", middle, { hash: "SHA-1", algorithms });
    expect(await verdict(old, root, middle)).to.equal("weak-algorithm at 0");
    expect(await verdict(old, root, middle, { algorithms })).to.equal("valid");
  });

  it("checks the purpose in the leaf and in its CAs", async () => {
    const mail = await authority("CN=Mail", root, { extendedKeyUsage: ["emailProtection"] });
    const server = { extendedKeyUsage: ["serverAuth"] };
    const check = async (issuer, options, purpose) =>
      verdict(await issue("CN=x", issuer, options), root, [middle, mail], { purpose });
    expect(await check(middle, server, "serverAuth")).to.equal("valid");
    expect(await check(middle, {}, "serverAuth")).to.equal("valid");
    expect(await check(middle, server, "clientAuth")).to.equal("purpose at 0");
    expect(await check(mail, server, "serverAuth")).to.equal("purpose at 1");
    expect(await check(middle, {}, "timeStamping")).to.equal("purpose at 0");
    expect(await check(middle, { keyUsage: ["keyAgreement"] }, "codeSigning")).to.equal(
      "key-usage at 0",
    );
    expect(await verdict(leaf, root, middle, { keyUsage: ["cRLSign"] })).to.equal("key-usage at 0");
  });

  for (const [name, host, matches] of [
    ["Example.COM", "eXample.com.", true],
    ["example.com", "www.example.com", false],
    ["*.example.com", "a.example.com", true],
    ["*.example.com", "example.com", false],
    ["*.example.com", "a.b.example.com", false],
    ["*.example.com", "*.example.com", false],
    ["*.com", "example.com", false],
    ["a*.example.com", "ab.example.com", false],
    ["example.com\0.evil.example", "example.com", false],
    ["xn--bcher-kva.example", "bücher.example", true],
    ["192.0.2.1", "192.0.2.1", false],
    ["example.com", "", false],
    ["example.com", "leaf", false],
  ]) {
    it(`the DNS name ${JSON.stringify(name)} ${matches ? "covers" : "misses"} "${host}"`, async () => {
      const named = await forge(leaf, middle, rawAltNames([2, name]));
      const expected = matches ? "valid" : "host-mismatch at 0";
      expect(await verdict(named, root, middle, { host })).to.equal(expected);
    });
  }

  it("matches addresses and mailboxes", async () => {
    const subjectAltNames = ["192.0.2.1", "2001:db8::1", "Ann@example.com", "医生@example.com"];
    const named = await issue("CN=x", root, { subjectAltNames });
    const check = (options) => verdict(named, root, [], options);
    expect(await check({ host: "192.0.2.1" })).to.equal("valid");
    expect(await check({ host: "[2001:DB8:0::1]" })).to.equal("valid");
    expect(await check({ host: "192.0.2.2" })).to.equal("host-mismatch at 0");
    expect(await check({ email: "Ann@EXAMPLE.com" })).to.equal("valid");
    expect(await check({ email: "医生@example.com" })).to.equal("valid");
    expect(await check({ email: "ann@example.com" })).to.equal("email-mismatch at 0");
  });
});
