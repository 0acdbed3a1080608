import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { join } from "../../capture/test/support/packets.js";
import { rfcwire } from "./support/cli.js";
import { fixture, golden, ldap, snmpGet } from "./support/samples.js";

const show = async (stdin, ...flags) =>
  (await rfcwire(["inspect", "-", ...flags], { stdin })).stdout;
const der = (type) => readFileSync(fixture(`${type}.der`));

describe("validate's output", () => {
  const stdin = join(der("Certificate"), [1]);
  const offset = stdin.length - 1;

  it("is one line of JSON for each message", async () => {
    const { code, json } = await rfcwire(["validate", "--json", "-"], { stdin });
    const [{ findings, ...line }] = json();
    expect([code, line]).to.eql([
      1,
      { file: "-", protocol: "pkix", type: "Certificate", valid: false },
    ]);
    expect(findings[0]).to.have.keys("severity", "code", "path", "offset", "message", "spec");
    expect(findings[0]).to.include({ code: "trailing-bytes", offset });
  });

  it("gives a person each finding's path, offset and clause", async () => {
    const { stdout, stderr } = await rfcwire(["validate", "-"], { stdin });
    expect(stdout).to.match(/^stdin: Certificate: invalid\n {2}error trailing-bytes: /);
    expect(stdout).to.match(new RegExp(`at Certificate, offset ${offset} \\(X.690 §`));
    expect(stderr).to.equal("pkix: 1 message (Certificate 1)\n1 message: 0 valid, 1 invalid\n");
  });

  it("has colour only on a terminal, and not with NO_COLOR", async () => {
    const coloured = async (options) =>
      (await rfcwire(["validate", "-"], { stdin, ...options })).stdout.includes("\x1b[");
    expect([await coloured({}), await coloured({ tty: true })]).to.deep.equal([false, true]);
    expect(await coloured({ tty: true, env: { NO_COLOR: "1" } })).to.equal(false);
  });
});

describe("inspect's view for people", () => {
  it("names OIDs, numbers, flags, names and addresses", async () => {
    const text = await show(der("Certificate"));
    for (const line of [
      "    version: v3 (2)",
      "    serialNumber: 0x123456789abcdef0123",
      "    signature: ecdsa-with-SHA256 (1.2.840.10045.4.3.2)",
      "    subject: CN=Zoë,O=Example",
      "        extnValue: digitalSignature, keyCertSign, cRLSign",
      '          [0] dNSName "www.example.test"',
      "          [1] iPAddress 192.0.2.1",
      `  SHA-256 fingerprint ${new X509Certificate(der("Certificate")).fingerprint256}`,
    ]) {
      expect(text.split("\n")).to.include(line);
    }
    expect(await show(ldap.done(1))).to.include("resultCode: success (0)");
  });

  it("shortens long values unless --full is given", async () => {
    const signature = der("Certificate").subarray(-60).toString("hex");
    expect(await show(der("Certificate"))).not.to.include(signature);
    expect(await show(der("Certificate"), "--full")).to.include(signature);
  });

  it("hides passwords, communities and keys unless asked", async () => {
    const key = der("ECPrivateKey").subarray(7, 39).toString("hex");
    const secrets = [
      [ldap.bind(1, "hunter2"), "hunter2"],
      [snmpGet, "public"],
      [der("ECPrivateKey"), key],
      [der("OneAsymmetricKey"), key],
    ];
    for (const [stdin, secret] of secrets) {
      expect(await show(stdin, "--full"))
        .to.include("hidden")
        .and.not.include(secret);
      expect(await show(stdin, "--show-secrets")).to.include(secret);
    }
  });

  it("lets no control character of a message through", async () => {
    const stdin = ldap.bind(1, "pw");
    stdin.set([0x1b, 0xc2, 0x9b, 0x0a], stdin.indexOf("cn=a"));
    expect(await show(stdin)).to.include('"\\x1b\\u009b\\n"');
    const json = await show(stdin, "--json");
    expect(json).to.match(/^\P{Cc}+\n$/u);
    expect(JSON.parse(json).value.protocolOp.bindRequest.name).to.equal("\x1b\x9b\n");
  });
});

describe("inspect with keys", () => {
  it("opens an encrypted key and PKCS #12 with --password, and keeps the key hidden", async () => {
    const key = der("ECPrivateKey").subarray(7, 39).toString("hex");
    for (const type of ["EncryptedPrivateKeyInfo", "PFX"]) {
      const opened = (...flags) =>
        show(der(type), "--password", "wrong", "--password", "secret", ...flags);
      expect(await show(der(type))).to.include("--password opens it");
      expect(await show(der(type), "--password", "wrong")).to.include("no --password fits");
      expect(await opened("--show-secrets")).to.include(key);
      expect(await opened("--full"))
        .to.include("OneAsymmetricKey")
        .and.not.include(key);
      expect((await opened("--json")).toLowerCase())
        .to.include('"parts"')
        .and.not.include(key);
    }
    expect(await show(der("PFX"), "--password", "secret")).to.include("subject: CN=Zoë,O=Example");
  });

  it("opens the golden service tickets with --keytab", async () => {
    const { code, json } = await rfcwire([
      "inspect",
      "--json",
      golden("kerberos.pcap"),
      "--keytab",
      golden("service.keytab"),
    ]);
    const tickets = json().flatMap(({ parts = [] }) =>
      parts.filter(({ type }) => type === "EncTicketPart"),
    );
    expect(code).to.equal(0);
    expect(tickets.map(({ value }) => [value.cname.nameString[0], value.key.keyvalue])).to.eql([
      ["alice", null],
      ["alice", null],
    ]);
  });

  it("decrypts the golden SNMPv3 exchange with --snmp-user", async () => {
    const last = async (...flags) =>
      (await rfcwire(["inspect", golden("snmp.pcap"), ...flags])).stdout.match(
        /frame 39 [^]*?\n\n/,
      )[0];
    expect(await last()).not.to.include("ifOperStatus");
    expect(await last("--snmp-user", "alice:SHA:auth-secret:AES:priv-secret")).to.include(
      "ifOperStatus.3 = up",
    );
  });
});
