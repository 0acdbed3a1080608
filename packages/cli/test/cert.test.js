import { generateKeyPairSync, X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import * as pkix from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { encodePem } from "@rfcwire/schema";
import { expect } from "chai";
import { rfcwire, scratch } from "./support/cli.js";

describe("rfcwire cert", () => {
  const file = scratch();
  const read = (name) => readFileSync(file(name));
  /** A word with a file's extension is a path in the scratch folder. */
  const cert = (line, options) =>
    rfcwire(
      [
        "cert",
        ...line.split(" ").map((word) => (/\.(pem|key|crl|der)$/.test(word) ? file(word) : word)),
      ],
      options,
    );
  const pair = () => generateKeyPairSync("ec", { namedCurve: "P-256" });
  const issuer = "--issuer ca.pem --issuer-key ca.key";
  const [ca, leaf] = [pair(), pair()];

  before(async () => {
    file("ca.key", ca.privateKey.export({ type: "sec1", format: "pem" }));
    file("leaf.key", leaf.privateKey.export({ type: "pkcs8", format: "der" }));
    for (const line of [
      "create --subject CN=CA,O=Example --key ca.key --ca --out ca.pem",
      `create --subject CN=leaf --key leaf.key ${issuer} --san DNS:a.example,IP:192.0.2.1 --san email:a@a.example --days 30 --out leaf.pem`,
    ]) {
      expect(await cert(line)).to.include({ code: 0, stdout: "", stderr: "" });
    }
  });

  it("create writes what was asked for", () => {
    const own = new X509Certificate(read("leaf.pem"));
    expect(own.verify(ca.publicKey) && own.checkPrivateKey(leaf.privateKey)).to.equal(true);
    expect(own.subjectAltName).to.equal("DNS:a.example, IP Address:192.0.2.1, email:a@a.example");
    expect(new Date(own.validTo) - new Date(own.validFrom)).to.equal(30 * 864e5);
    expect([own.ca, new X509Certificate(read("ca.pem")).ca]).to.deep.equal([false, true]);
  });

  it("create takes a subject in OpenSSL's form", async () => {
    const subject = "/C=US/O=Acme, Inc./OU=a\\/b\\+c/CN=#1 é+UID=x";
    const { stdout } = await rfcwire([
      "cert",
      "create",
      "--subject",
      subject,
      "--out",
      "-",
      "--key",
      file("ca.key"),
    ]);
    // As OpenSSL prints the name that `openssl req -utf8 -multivalue-rdn -subj` makes of it.
    expect(new X509Certificate(stdout).subject).to.equal(
      "C=US\nO=Acme\\, Inc.\nOU=a/b\\+c\nCN=\\#1 é + UID=x",
    );
  });

  it("create takes a public key from stdin, and writes to stdout", async () => {
    const stdin = leaf.publicKey.export({ type: "spki", format: "pem" });
    const { stdout } = await cert(`create --subject CN=x --key - ${issuer} --out -`, { stdin });
    expect(new X509Certificate(stdout).checkPrivateKey(leaf.privateKey)).to.equal(true);
  });

  for (const type of ["pkcs8", "sec1"]) {
    it(`create reads an encrypted ${type} key`, async () => {
      const options = { type, format: "pem", cipher: "aes-128-cbc", passphrase: "secret" };
      file("locked.key", leaf.privateKey.export(options));
      const line = "create --subject CN=x --key locked.key --out -";
      expect((await cert(line)).stderr).to.match(/locked\.key: .*--password/);
      expect((await cert(`${line} --password secret`)).code).to.equal(0);
      expect((await cert(line, { env: { RFCWIRE_PASSWORD: "secret" } })).code).to.equal(0);
    });
  }

  for (const [flags, message] of [
    ["--key leaf.key --issuer ca.pem", /go together/],
    ["--key leaf.key --issuer ca.pem --issuer-key leaf.key", /does not belong/],
    ["--key ca.key --issuer leaf.pem --issuer-key leaf.key", /not a CA/],
    ["--key ca.pem", /ca\.pem: .*private key/],
    ["--key missing.key", /missing\.key/],
    ["--key leaf.key --san what:x", /DNS:/],
    ["--key leaf.key --days 0", /--days/],
  ]) {
    it(`create ${flags} writes nothing`, async () => {
      const { code, stderr } = await cert(`create --subject CN=x ${flags} --out none.pem`);
      expect([code, existsSync(file("none.pem"))]).to.deep.equal([2, false]);
      expect(stderr).to.match(message).and.not.contain("internal error");
    });
  }

  it("verify prints the path", async () => {
    const { code, stdout } = await cert("verify leaf.pem --trust ca.pem --host a.example");
    expect(code).to.equal(0);
    expect(stdout).to.equal(
      `${file("leaf.pem")}: valid\n  0 CN=leaf\n  1 CN=CA,O=Example (anchor)\n`,
    );
  });

  it("verify trusts no anchor that its bundle rejects", async () => {
    // What `openssl x509 -addreject emailProtection` appends.
    const settings = Buffer.from("300ca00a06082b06010505070304", "hex");
    const bytes = Buffer.concat([new X509Certificate(read("ca.pem")).raw, settings]);
    file("marked.pem", encodePem("TRUSTED CERTIFICATE", bytes));
    const code = async (flags) => (await cert(`verify leaf.pem --trust marked.pem${flags}`)).code;
    expect(await code("")).to.equal(1);
    expect(await code(" --purpose emailProtection")).to.equal(1);
    expect(await code(" --purpose serverAuth")).to.equal(0);
  });

  it("verify says which certificate fails and why", async () => {
    const signer = { certificate: read("ca.pem"), key: read("ca.key") };
    const revoked = [{ certificate: read("leaf.pem"), reason: "superseded" }];
    file("empty.crl", pkix.toPem(await pkix.createCrl({ issuer: signer, days: 1 })));
    file(
      "full.crl",
      pkix.CertificateList.encode(await pkix.createCrl({ issuer: signer, revoked })),
    );
    const about = { certificate: read("leaf.pem"), issuer: signer.certificate, signer };
    const response = await pkix.createOcspResponse({ ...about, status: "unknown" });
    file("ocsp.der", pkix.OCSPResponse.encode(response));
    const good = await cert("verify leaf.pem --trust ca.pem --crl empty.crl");
    expect(good.stdout).to.contain("CN=leaf (not revoked)");
    const later = new Date(Date.now() + 3 * 864e5).toISOString();
    for (const [flags, reason, message] of [
      ["--crl empty.crl --crl full.crl", "revoked", /depth 0: CN=leaf was revoked.*superseded/],
      [`--crl empty.crl --at ${later}`, "revocation-unknown", /CRL from CN=CA,O=Example expired/],
      ["--ocsp ocsp.der", "revocation-unknown", /does not know/],
      ["--at 2001-02-03", "not-yet-valid", /not valid before/],
      ["--at 4102444800", "expired", /expired at/],
      ["--host b.example", "host-mismatch", /b\.example/],
      ["--purpose timeStamping", "purpose", /timeStamping/],
    ]) {
      const { code, stdout, stderr } = await cert(`verify leaf.pem --trust ca.pem ${flags}`);
      expect([code, stdout]).to.deep.equal([1, `${file("leaf.pem")}: invalid (${reason})\n`]);
      expect(stderr).to.match(message);
    }
  });

  it("verify exits with 2 for what it cannot use", async () => {
    for (const flags of ["--at 2030-02-30", "--at soon", "--crl ca.pem", "--intermediate ca.key"]) {
      const { code, stdout, stderr } = await cert(`verify leaf.pem --trust ca.pem ${flags}`);
      expect(stderr).to.match(/^rfcwire: .*(--at takes|holds no).*\n$/);
      expect([code, stdout], flags).to.deep.equal([2, ""]);
    }
  });

  it("verify takes SHA-1 with --legacy, and prints no control character", async () => {
    const certificate = await pkix.createCertificate({
      subject: "CN=\\1b[2J\\c2\\9b",
      key: read("leaf.key"),
      issuer: { certificate: read("ca.pem"), key: read("ca.key") },
      hash: "SHA-1",
      algorithms: [pkix.sha1],
    });
    file("old.pem", pkix.toPem(certificate));
    const refused = await cert("verify old.pem --trust ca.pem");
    expect(refused.stderr).to.match(/SHA-1 is weak.*--legacy/);
    const accepted = await cert("verify old.pem --trust ca.pem --legacy");
    expect([refused.code, accepted.code]).to.deep.equal([1, 0]);
    expect((refused.stderr + accepted.stdout).replaceAll("\n", "")).not.to.match(/\p{Cc}/u);
  });

  it("signs and verifies with ML-DSA", async () => {
    file("pq.key", pkix.toPem(await pkix.generatePrivateKey("ML-DSA-65", { algorithms: mlDsa })));
    await cert("create --subject CN=PQ --key pq.key --ca --out pq.pem");
    await cert(
      "create --subject CN=x --key leaf.key --issuer pq.pem --issuer-key pq.key --out x.pem",
    );
    expect((await cert("verify x.pem --trust ca.pem --trust pq.pem")).code).to.equal(0);
  });
});
