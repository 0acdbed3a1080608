// What `inspect --html` puts in the page. interop/html.test.js uses the page in a browser.
import { createHash, createPrivateKey } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inflateSync } from "node:zlib";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { connection, join, pcap } from "../../capture/test/support/packets.js";
import { rfcwire, scratch } from "./support/cli.js";
import { fixture, golden, ldap, snmpGet, tlv } from "./support/samples.js";

const sample = (name) =>
  fileURLToPath(new URL(`../../../test/fixtures/docs/${name}`, import.meta.url));

/** Runs the command, and unpacks the page's data. */
async function report(argv, stdin) {
  const result = await rfcwire(["inspect", "--html", ...argv], { stdin });
  const blocks = [...result.stdout.matchAll(/<script type="text\/plain">(.*?)<\/script>/g)].map(
    ([, text]) => JSON.parse(inflateSync(Buffer.from(text, "base64"))),
  );
  expect(blocks, result.stderr).to.not.be.empty;
  const index = blocks.pop();
  const details = blocks.flat();
  const parts = details.flatMap((detail) => detail.parts);
  const bytes = join(...parts.map((part) => Buffer.from(part.bytes, "base64")));
  const text = JSON.stringify([index, details]);
  /** Whether the page has these bytes, as bytes, text or hex. */
  const has = (secret) =>
    bytes.includes(secret) ||
    text.includes(secret.toString()) ||
    text.includes(Buffer.from(secret).toString("hex"));
  return { ...result, ...index, details, parts, has };
}

/** Each row's name, with its bytes in hex. */
function spansOf({ rows, bytes }) {
  let offset = 0;
  return rows.map(([, name, , , step, length]) => {
    offset += step;
    return [name, Buffer.from(bytes, "base64").toString("hex", offset, offset + length)];
  });
}

describe("inspect --html", () => {
  const file = scratch();

  it("places each field on its bytes", async () => {
    const { parts, entries, code } = await report(["-"], ldap.entry(7, "Doe"));
    expect(code).to.equal(0);
    expect(entries).to.have.length(1);
    expect(entries[0]).to.include({ name: "searchResEntry", gist: '"cn=a"', verdict: "valid" });
    expect(spansOf(parts[0]).slice(1)).to.deep.equal([
      ["messageID", "020107"],
      ["protocolOp", "64150404636e3d61300d300b0402736e31050403446f65"],
      ["objectName", "0404636e3d61"],
      ["attributes", "300d300b0402736e31050403446f65"],
    ]);
  });

  it("has every line that the terminal prints, decrypted parts and notes included", async () => {
    const argv = [
      ...["kerberos.pcap", "ldap.pcapng", "snmp.pcap"].map(golden),
      ...["Certificate", "ContentInfo", "PFX"].map((type) => fixture(`${type}.der`)),
      ...["--keytab", golden("service.keytab"), "--password", "secret"],
      ...["--snmp-user", "alice:SHA:auth-secret:AES:priv-secret"],
    ];
    const printed = (await rfcwire(["inspect", ...argv])).stdout.trim().split("\n\n");
    const { details } = await report(argv);
    expect(details).to.have.length(printed.length);
    const words = (line) => line.replaceAll(":", "").trim();
    details.forEach(({ parts, notes, marks }, index) => {
      const rows = parts.flatMap((part) => part.rows.map(([, name, text]) => `${name} ${text}`));
      const findings = marks.flatMap((mark) => [
        `${mark.severity} ${mark.code} ${mark.message}`,
        `at ${mark.where}`,
      ]);
      const lines = printed[index].split("\n").slice(1);
      expect([...rows, ...notes, ...findings].map(words)).to.include.members(lines.map(words));
      if (parts[0].rows[0][1] === "KpasswdMessage") return;
      const unplaced = parts[0].rows.filter(
        ([, , text, , , length]) => !length && !/default/.test(text),
      );
      expect(unplaced).to.deep.equal([]);
    });
    expect(details.filter(({ parts }) => parts.length > 1).length).to.be.above(3);
  });

  it("marks a finding on its element, and has the exit status of validate", async () => {
    const negative = join(hex("3005 0201ff 4200"));
    const { details, entries, code, stderr } = await report(["-"], negative);
    expect(code).to.equal(1);
    expect(stderr).to.include("1 invalid");
    expect(entries[0]).to.include({ verdict: "invalid", findings: 1 });
    expect(details[0].marks[0].range).to.deep.equal([2, 3]);
    expect(details[0].marks[0].where).to.match(/^LDAPMessage.messageID, offset 2 \(.*§/);
  });

  it("keeps the bytes and findings of a message that cannot be decoded", async () => {
    const cut = readFileSync(fixture("Certificate.der")).subarray(0, 100);
    const { details, parts } = await report(["-", "--type", "Certificate"], cut);
    expect(parts[0].bytes).to.equal(cut.toString("base64"));
    expect(parts[0].rows[0][2]).to.equal("(cannot be decoded)");
    expect(details[0].marks[0]).to.deep.include({ severity: "error", range: [0, 4] });
  });

  it("lists a gap in a capture where it is", async () => {
    const tcp = connection(389);
    const [open, first, , third] = [
      tcp.open(),
      ...[1, 2, 3].map((id) => tcp.server(ldap.done(id))),
    ];
    const { entries, summary } = await report(["-"], pcap([...open, ...first, ...third]));
    expect(entries.map(({ verdict }) => verdict)).to.deep.equal(["valid", "notice", "valid"]);
    expect(summary.at(-1)).to.include("could not be checked");
  });

  it("has the same markup whatever the messages and files are called", async () => {
    const hostile = "</script><!--<script>\u202e\x1b";
    const page = await report(
      [file("<img src=x>.ber", ldap.entry(1, "</script>")), "-"],
      tlv(0x30, tlv(2, [1]), tlv(0x4a, hostile)),
    );
    const plain = await report(["-"], snmpGet);
    const markup = ({ stdout }) => stdout.replace(/(?<="text\/plain">)[\w+/=]*/g, "");
    expect(markup(page)).to.equal(markup(plain));
    expect(page.parts[1].rows[2][2]).to.equal('delRequest "</script><!--<script>\\u202e\\x1b"');
  });

  it("allows only its own script and style sheet, by their hashes", async () => {
    const { stdout } = await report(["-"], snmpGet);
    const hash = (pattern) => createHash("sha256").update(pattern.exec(stdout)[1]).digest("base64");
    const [, policy] = /"Content-Security-Policy" content="(.*?)"/.exec(stdout);
    expect(policy.split("; ")).to.include.members([
      "default-src 'none'",
      `script-src 'sha256-${hash(/<script type="module">(.*?)<\/script>/s)}'`,
      `style-src 'sha256-${hash(/<style>(.*?)<\/style>/s)}'`,
    ]);
  });

  describe("leaves out, unless --show-secrets is given,", () => {
    const hides = async (argv, stdin, ...secrets) => {
      const [hidden, shown] = [
        await report(argv, stdin),
        await report([...argv, "--show-secrets"], stdin),
      ];
      expect(secrets.map(shown.has)).to.deep.equal(secrets.map(() => true));
      expect(secrets.map(hidden.has)).to.deep.equal(secrets.map(() => false));
      return hidden;
    };
    const attribute = tlv(0x30, tlv(4, "userPassword"), tlv(0x31, tlv(4, "tulip-99")));
    const add = tlv(0x30, tlv(2, [1]), tlv(0x68, tlv(4, "cn=a"), tlv(0x30, attribute)));
    const key = readFileSync(fixture("RSAPrivateKey.der"));
    const { d, p, n } = createPrivateKey({ key, format: "der", type: "pkcs1" }).export({
      format: "jwk",
    });
    const number = (text) => Buffer.from(text, "base64url").subarray(0, 16);

    it("a password, and nothing around it", async () => {
      const { parts } = await hides(["-"], ldap.bind(1, "tulip-99"), "tulip-99");
      expect(parts[0].hidden).to.deep.equal([[18, 8]]);
    });

    it("an attribute that is secret by its name", async () => {
      expect((await hides(["-"], add, "tulip-99")).has("userPassword")).to.equal(true);
    });

    it("the passwords and communities of the golden captures", () =>
      hides([golden("ldap.pcapng"), golden("snmp.pcap")], "", "another secret", "wrong", "public"));

    it("the private half of a key", async () => {
      expect((await hides(["-"], key, number(d), number(p))).has(number(n))).to.equal(true);
    });

    it("the keys of a keytab and a cache, and session keys in what is decrypted", async () => {
      const inputs = ["service.keytab", "alice.ccache", "negotiate.txt"].map(sample);
      const argv = [...inputs, "--keytab", inputs[0]];
      const { stdout } = await rfcwire(["inspect", ...argv, "--show-secrets"]);
      const keys = stdout.match(/(?<=keyvalue: )[0-9a-f]{32}/g).map((text) => join(hex(text)));
      expect(keys.length).to.be.above(4);
      await hides([...argv, "--full"], "", ...keys);
    });

    it("secrets in messages that are cut short", async () => {
      const cut = (type, bytes, secret) =>
        hides(["-", "--type", type], bytes.subarray(0, -1), secret);
      await cut("LDAPMessage", ldap.bind(1, "tulip-99"), "tulip-9");
      await cut("LDAPMessage", add, "tulip-9");
      await cut("SnmpMessage", snmpGet, "public");
      await cut("RSAPrivateKey", key, number(d));
    });
  });

  it("writes --out, for the owner alone if it has secrets", async () => {
    const out = file("report.html");
    const argv = ["inspect", "--html", "-", "--out", out, "--show-secrets"];
    expect(await rfcwire(argv, { stdin: snmpGet })).to.include({ code: 0, stdout: "" });
    expect(readFileSync(out, "utf8")).to.match(/^<!doctype html>.*<\/html>\n$/s);
    if (process.platform !== "win32") expect(statSync(out).mode & 0o777).to.equal(0o600);
  });

  it("refuses a terminal, --json, and --out by itself", async () => {
    for (const [flags, reason] of [
      [["--html"], "name a file with --out"],
      [["--html", "--json"], "not both"],
      [["--out", file("unwritten.html")], "--out is for --html"],
    ]) {
      const result = await rfcwire(["inspect", "-", ...flags], { stdin: snmpGet, tty: true });
      expect(result).to.include({ code: 2, stdout: "" });
      expect(result.stderr).to.include(reason);
    }
  });
});
