import { createPrivateKey } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { join } from "../../capture/test/support/packets.js";
import { rfcwire, scratch } from "./support/cli.js";
import { datagramsOf, fixture, golden, ldap, pem, prefixed, snmpGet } from "./support/samples.js";

const der = (type) => readFileSync(fixture(`${type}.der`));
const certificate = der("Certificate");

const inspect = (stdin, ...flags) => rfcwire(["inspect", "-", "--json", ...flags], { stdin });
async function verdicts(stdin, ...flags) {
  const { code, json } = await inspect(stdin, ...flags);
  const errors = ({ findings }) => findings.filter(({ severity }) => severity === "error");
  return [
    code,
    ...json().map((line) => [line.type, ...errors(line).map(({ code }) => code)].join(" ")),
  ];
}

describe("telling what a file is", () => {
  for (const name of readdirSync(fixture("")).filter((name) => name.endsWith(".der"))) {
    const type = name.replace(".der", "");
    it(`knows OpenSSL's ${type}, and encodes its JSON to the same bytes`, async () => {
      expect(await verdicts(der(type))).to.deep.equal([0, type]);
      const { stdout, json } = await inspect(der(type));
      const fromValue = await rfcwire(["encode", "--type", type, "-"], {
        stdin: JSON.stringify(json()[0].value),
      });
      expect(join(fromValue.bytes)).to.deep.equal(der(type));
      expect(join((await rfcwire(["encode", "-"], { stdin: stdout })).bytes)).to.deep.equal(
        der(type),
      );
    });
  }

  it("knows LDAP, SNMP, Kerberos, a keytab and a signed mail", async () => {
    const [request, error] = await datagramsOf("kerberos.pcap");
    expect(await verdicts(join(ldap.entry(1), ldap.done(1)))).to.eql([
      0,
      "LDAPMessage",
      "LDAPMessage",
    ]);
    expect(await verdicts(snmpGet)).to.deep.equal([0, "SnmpMessage"]);
    expect(await verdicts(join(prefixed(request), prefixed(error)))).to.eql([
      0,
      "AsReq",
      "KrbError",
    ]);
    expect(await verdicts(readFileSync(golden("service.keytab")))).to.deep.equal([0, "Keytab"]);
    expect(await verdicts(readFileSync(fixture("signed.eml")))).to.deep.equal([0, "ContentInfo"]);
  });

  it("passes no message that is cut short, at any byte", async () => {
    const [request] = await datagramsOf("kerberos.pcap");
    for (const whole of [certificate, prefixed(request), snmpGet, ldap.entry(1)]) {
      for (let length = 0; length < whole.length; length++) {
        const { code, stderr } = await inspect(whole.subarray(0, length));
        expect(code, `${length}: ${stderr}`).to.be.oneOf(length > 30 ? [1] : [1, 2]);
        expect(stderr).not.to.include("internal error");
      }
    }
  });

  it("takes --type by its exported name, its ASN.1 name, or with its protocol", async () => {
    const [request] = await datagramsOf("kerberos.pcap");
    for (const name of ["AsReq", "AS-REQ", "kerberos.AsReq"]) {
      expect(await verdicts(request, "--type", name)).to.deep.equal([0, "AsReq"]);
    }
    expect(await verdicts("03020780", "--type", "KeyUsage")).to.deep.equal([0, "KeyUsage"]);
    expect(await verdicts(request, "--type", "Certificate")).to.eql([
      1,
      "Certificate unexpected-tag",
    ]);
  });

  it("takes --type by the usual name of a kind of file", async () => {
    for (const [name, type] of [
      ["X.509", "Certificate"],
      ["CRL", "CertificateList"],
      ["csr", "CertificationRequest"],
      ["PKCS#7", "ContentInfo"],
      ["pkcs8", "OneAsymmetricKey"],
      ["pkcs12", "PFX"],
    ]) {
      expect(await verdicts(der(type), "--type", name)).to.deep.equal([0, type]);
    }
  });

  it("prints just the documented members when no key is given", async () => {
    const [line] = (await inspect(certificate)).json();
    expect(Object.keys(line).join()).to.equal("file,protocol,type,valid,findings,value");
  });

  it("encodes a Kerberos value that holds a key, or says why the key is missing", async () => {
    const stdin = Buffer.from("300da003020111a106040401020304", "hex");
    const again = async (...flags) => {
      const [{ value }] = (await inspect(stdin, "--type", "EncryptionKey", ...flags)).json();
      return rfcwire(["encode", "--type", "EncryptionKey", "-"], { stdin: JSON.stringify(value) });
    };
    expect(join((await again("--show-secrets")).bytes)).to.deep.equal(stdin);
    expect((await again()).stderr).to.include("unless it is given --show-secrets");
    const [{ protocol }] = (await inspect("62023000", "--type", "Authenticator")).json();
    expect(protocol).to.equal("kerberos");
  });

  describe("a key under Proc-Type", () => {
    const text = readFileSync(fixture("encrypted-rsa.pem"), "utf8");

    it("has its envelope checked", async () => {
      expect(await verdicts(text)).to.deep.equal([0, "EncryptedPemKey"]);
      for (const damaged of [text.replace(/DEK-Info.*\n/, ""), text.replace(/\n\n.{4}/, "\n\n")]) {
        expect(await verdicts(damaged)).to.deep.equal([1, "EncryptedPemKey invalid-pem"]);
      }
    });

    it("is opened with the password, and its secrets stay hidden", async () => {
      const { n, d } = createPrivateKey({ key: text, passphrase: "secret" }).export({
        format: "jwk",
      });
      const digits = (base64) =>
        String(BigInt(`0x${Buffer.from(base64, "base64").toString("hex")}`));
      const opened = async (...flags) => (await inspect(text, "--password", ...flags)).stdout;
      expect(await opened("secret", "--show-secrets"))
        .to.include(digits(n))
        .and.include(digits(d));
      expect(await opened("secret"))
        .to.include("OneAsymmetricKey")
        .and.not.include(digits(d));
      expect(await opened("wrong")).to.include("no --password fits");
    });
  });

  const refusals = [
    ["", [], "it is empty"],
    ["Dear Bob, hello!", [], "not PEM, base64 or hex"],
    ['{"a": 1}', [], "rfcwire encode"],
    ["30 03 02 01 0", [], "odd number of digits"],
    ["3003010100", [], "--type"],
    ["PK\x03\x04", [], "ZIP"],
    [certificate.toString("utf8"), [], "saved as text"],
    [pem("CERTIFICATE", certificate).slice(0, -30), [], "line 1: BEGIN without END"],
    [pem("OPENSSH PRIVATE KEY", "key"), [], "OPENSSH PRIVATE KEY"],
    [gzipSync(Buffer.alloc(5000)), ["--limit", "decompressedBytes=100"], "decompressedBytes"],
    [certificate, ["--type", "Certificat"], "near it: Certificate"],
    [certificate, ["--type", "Attribute"], "ldap.Attribute"],
    [certificate, ["--mode", "loose"], "strict, interop, lenient"],
    [certificate, ["--port", "ldap"], "--port ldap"],
    [certificate, ["--port", "70000=ldap"], "1 to 65535"],
    [certificate, ["--limit", "size=1"], "the limits are depth"],
    [readFileSync(golden("snmp.pcap")), ["--type", "Certificate"], "use --port"],
  ];
  for (const [stdin, flags, cause] of refusals) {
    it(`exits with 2 and says "${cause}"`, async () => {
      const { code, stdout, stderr } = await inspect(stdin, ...flags);
      expect([code, stdout]).to.deep.equal([2, ""]);
      expect(stderr).to.include(cause);
    });
  }
});

describe("ordinary files", () => {
  const file = scratch();
  const text = pem("CERTIFICATE", certificate);
  const hex = certificate.toString("hex");
  const base64 = certificate.toString("base64");
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const dump = (line) =>
    hex
      .match(/.{1,32}/g)
      .map((row, i) => line((16 * i).toString(16).padStart(8, "0"), row))
      .join("\n");
  const forms = {
    PEM: text,
    "CRLF and a byte-order mark": `\ufeff${text.replace(/\n/g, "\r\n")}`,
    "UTF-16": utf16(text),
    "big-endian UTF-16 without a mark": Buffer.from(text, "utf16le").swap16(),
    "Latin-1 text around it": Buffer.from(`subject=Zoë\n${text}\nGrüße`, "latin1"),
    "indented YAML": `tls:\n  cert: |\n${text.replace(/^/gm, "    ")}`,
    "one line": text.replace(/\n/g, " "),
    "an env file": `CERT="${text.replace(/\n/g, "\\n")}"`,
    "base64 in an env file": `CERT=${base64}\n`,
    "quoted hex in a shell script": `export TLS_CERT="${hex}"\n`,
    "base64 in YAML": `tls.crt: ${base64}\n`,
    "a C string": `${text}\0`,
    "an old label": pem("X509 CERTIFICATE", certificate),
    "a wrong label": pem("PKCS7", certificate),
    "OpenSSL's trust settings": pem("TRUSTED CERTIFICATE", join(certificate, [0x30, 0])),
    base64,
    "wrapped base64 in UTF-16": utf16(base64.replace(/.{76}/g, "$&\r\n")),
    "quoted base64url": `"${certificate.toString("base64url")}"\n`,
    "a data URL": `data:application/pkix-cert;base64,${base64}`,
    "base64 of PEM": Buffer.from(text).toString("base64"),
    hex,
    "hex with colons": hex.toUpperCase().replace(/..(?!$)/g, "$&:"),
    "hex with spaces and lines": hex.replace(/../g, "$& ").replace(/.{48}/g, "$&\n"),
    "a C array": `{ ${[...certificate].map((byte) => `0x${byte.toString(16)}`).join(", ")} };`,
    xxd: dump((offset, row) => `${offset}: ${row.replace(/.{4}/g, "$& ").padEnd(40)} 0abc....`),
    "hexdump -C": dump(
      (offset, row) => `${offset}  ${row.replace(/../g, "$& ").replace(/.{24}/, "$& ")} |ab..|`,
    ),
    "DER and a line end": join(certificate, "\r\n"),
    gzip: gzipSync(text),
  };
  for (const [name, stdin] of Object.entries(forms)) {
    it(`reads ${name} as it reads DER`, async () => {
      const [clean, result] = [await inspect(certificate), await inspect(stdin)];
      expect([result.code, result.stdout], result.stderr).to.deep.equal([0, clean.stdout]);
    });
  }

  it("reads a mail that was saved as UTF-16", async () => {
    const mail = utf16(readFileSync(fixture("signed.eml"), "utf8"));
    expect(await verdicts(mail)).to.deep.equal([0, "ContentInfo"]);
  });

  it("encodes inspect's lines with blank ones between, or as an array, and names a bad one", async () => {
    const { stdout, json } = await inspect(text + text);
    const encode = (stdin) => rfcwire(["encode", "-"], { stdin });
    for (const stdin of [stdout.replace(/\n/g, "\r\n \r\n"), JSON.stringify(json(), null, 2)]) {
      expect(join((await encode(stdin)).bytes)).to.deep.equal(join(certificate, certificate));
    }
    expect((await encode(stdout.slice(0, -9))).stderr).to.include("stdin, line 2: not JSON");
  });

  it("reads a mixed bundle, and names the blocks that are not ours", async () => {
    const bundle = [
      text,
      pem("X509 CRL", der("CertificateList")),
      pem("DH PARAMETERS", "x"),
      pem("PRIVATE KEY", der("OneAsymmetricKey")),
    ].join("and\n");
    expect(await verdicts(bundle)).to.eql([
      0,
      "Certificate",
      "CertificateList",
      "OneAsymmetricKey",
    ]);
    expect((await inspect(bundle)).stderr).to.include('block 3 is not read: "DH PARAMETERS"');
  });

  it("drops zeros after a signature, but no other bytes, and nothing in strict mode", async () => {
    const padded = join(der("ContentInfo"), Buffer.alloc(700));
    expect(await verdicts(padded)).to.deep.equal([0, "ContentInfo"]);
    expect(await verdicts(padded.toString("hex"))).to.deep.equal([0, "ContentInfo"]);
    expect(await verdicts(join("PKCX", padded))).to.deep.equal([0, "ContentInfo"]);
    expect((await verdicts(padded, "--mode", "strict"))[0]).to.equal(1);
    for (const tail of [[0], [1, 2], [0x30, 0]]) {
      expect(await verdicts(join(certificate, tail))).to.eql([1, "Certificate trailing-bytes"]);
    }
  });

  it("reads a folder, and goes on after a file that it cannot read", async () => {
    mkdirSync(file("certs/old"), { recursive: true });
    const paths = [file("certs/a.pem", text), file("certs/old/b.der", certificate)];
    file("certs/README", "Our certificates.");
    const { code, json, stderr } = await rfcwire(["validate", "--json", file("certs")]);
    expect([code, json().map(({ file }) => file)]).to.deep.equal([0, paths]);
    expect(stderr).to.include("README: skipped");

    const partly = await rfcwire(["validate", "--json", file("absent"), paths[0]]);
    expect([partly.code, partly.json().length]).to.deep.equal([2, 1]);
    expect(partly.stderr).to.include("absent: no such file");
    mkdirSync(file("empty"));
    expect((await rfcwire(["validate", file("empty")])).code).to.equal(2);
  });
});
