import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as krb from "@rfcwire/kerberos";
import * as ldap from "@rfcwire/ldap";
import * as pkix from "@rfcwire/pkix";
import { parseJer } from "@rfcwire/schema";
import { expect } from "chai";
import { datagram, pcap } from "../packages/capture/test/support/packets.js";
import { rfcwire, scratch } from "../packages/cli/test/support/cli.js";
import { sign } from "@rfcwire/cms";
import { fixture, pathOf } from "./fuzz/seeds.js";
import { large } from "./limits/large.js";
import {
  identity,
  ldapAttribute,
  ldapEntry,
  octets,
  oid,
  seq,
  snmpResponse,
} from "./limits/parts.js";
import { refusals } from "./limits/refusals.js";

/** What each case gave in a child process. One that was not reached in time is missing. */
function inChild(heapMiB, ...args) {
  const script = fileURLToPath(new URL("limits/child.js", import.meta.url));
  const argv = [...process.execArgv, `--max-old-space-size=${heapMiB}`, script, ...args];
  const { stdout, stderr } = spawnSync(process.execPath, argv, {
    timeout: 170_000,
    encoding: "utf8",
  });
  const results = new Map(stdout.split("\n").filter(Boolean).map(JSON.parse));
  return (name) => (results.has(name) ? results.get(name) : expect.fail(`no result\n${stderr}`));
}

describe("input over a limit", function () {
  this.timeout(180_000);
  let resultOf;
  before(() => (resultOf = inChild(128, "refusals")));

  for (const [limit, cases] of Object.entries(refusals)) {
    for (const name of Object.keys(cases)) {
      it(`is refused with the name of ${limit}: ${name}`, () => {
        const { code, message } = resultOf(`${limit}: ${name}`);
        expect(code, message).to.equal(name.startsWith("the command") ? "exit" : "limit-exceeded");
        expect(message).to.contain(limit);
      });
    }
  }

  it("costs no more memory than a few times the largest limit", () => {
    expect(resultOf("peak MiB")).to.be.below(1024);
  });
});

// RFCWIRE_LARGE raises the count, to where anything quadratic runs into the time-out.
describe("large input below the limits", function () {
  this.timeout(180_000);
  const count = Number(process.env.RFCWIRE_LARGE ?? 5000);
  let resultOf;
  before(() => (resultOf = inChild(128 + Math.ceil(count / 50), "large", count)));

  for (const name of Object.keys(large))
    it(`is read whole: ${count} ${name}`, () => expect(resultOf(name)).to.equal(count));

  it("is read whole: a million findings", () => {
    expect(inChild(1024, "large", 1e6, "findings")("findings")).to.equal(1e6);
  });
});

describe("control characters in a message", () => {
  const file = scratch();
  const HOSTILE = "hostile\x1b]0;a\x07\x9b2J\r\b\u202e\nforged";
  const subject = `CN=${Buffer.from(HOSTILE).toString("hex").replace(/../g, "\\$&")}`;
  const { key } = identity("alice");
  const trust = ["--trust", pathOf("cms", "ca.pem")];

  async function expectHarmless(argv, stdin, shown = "hostile") {
    const { stdout, stderr } = await rfcwire(argv, { stdin });
    const output = stdout + stderr;
    expect(output, argv.join(" ")).to.contain(shown);
    expect(output, argv.join(" ")).not.to.match(/[^\n\P{Cc}]|\u202e|\nforged/u);
  }

  it("are escaped by inspect, in every protocol", async () => {
    const [entry] = krb.Keytab.decode(fixture("kerberos", "service.keytab")).entries;
    const error = krb.KrbError.decode(fixture("kerberos", "krb-error.der"));
    const response = snmpResponse(HOSTILE, seq(oid("1.3.6.1.2.1.1.1.0"), octets(HOSTILE)));
    const certificate = await pkix.createCertificate({ subject, key });
    for (const stdin of [
      pkix.Certificate.encode(certificate),
      await sign(HOSTILE, { certificate, key }),
      krb.KrbError.encode({ ...error, eText: HOSTILE }, { mode: "lenient" }),
      krb.Keytab.encode({
        entries: [{ ...entry, principal: { ...entry.principal, realm: HOSTILE } }],
      }),
      ldapEntry(ldapAttribute(HOSTILE, HOSTILE)),
      pcap([datagram(161, 40000, response)]),
    ]) {
      for (const flags of [[], ["--full", "--show-secrets"], ["--json"], ["--html"]])
        await expectHarmless(
          ["inspect", "-", ...flags],
          stdin,
          flags.length === 1 ? "" : undefined,
        );
    }
  });

  it("are escaped by cert and cms, whether they succeed or fail", async () => {
    const issuer = identity("ca");
    for (const options of [{ issuer }, {}]) {
      const certificate = await pkix.createCertificate({ subject, key, ...options });
      await expectHarmless(["cert", "verify", "-", ...trust], pkix.toPem(certificate));
      const signed = await sign("a", { certificate, key });
      await expectHarmless(["cms", "verify", "-", ...trust, "--out", file("out")], signed);
    }
  });

  it("are escaped in the errors of encode, compile and oid, and in a file's name", async () => {
    const json = JSON.stringify({ [HOSTILE]: 1 });
    await expectHarmless(["encode", "-", "--type", "BasicConstraints"], json);
    await expectHarmless(
      ["encode", "-"],
      JSON.stringify({ protocol: "pkix", type: HOSTILE, value: 1, valid: true, findings: [] }),
    );
    const module = `M DEFINITIONS ::= BEGIN a INTEGER ::= "${HOSTILE}" END`;
    await expectHarmless(["compile", "-", "--syntax-only"], module.replace('::= "', '"'), "");
    await expectHarmless(["compile", "-", "--out", file("types")], module, "");
    await expectHarmless(["oid", HOSTILE]);
    await expectHarmless(["validate", file(HOSTILE, ldapEntry())]);
    await expectHarmless(["validate", "-"], `-----BEGIN A-----\n${HOSTILE}\n-----END A-----`, "");
  });
});

for (const name of ["__proto__", "constructor", "toString"]) {
  describe(`${name} as a name`, () => {
    const value = Uint8Array.of(0x61);

    it("is an LDAP attribute like any other", async () => {
      const bytes = ldapEntry(ldapAttribute(name, "a"));
      const entry = ldap.LDAPMessage.decode(bytes).protocolOp.value;
      expect(ldap.attributeValues(entry, name)).to.deep.equal([value]);
      expect(ldap.attributeValues({ attributes: [] }, name)).to.deep.equal([]);
      const [line] = (await rfcwire(["inspect", "-", "--json"], { stdin: bytes })).json();
      expect(line.value.protocolOp.searchResEntry.attributes[0].type).to.equal(name);
      expect((await rfcwire(["inspect", "-"], { stdin: bytes })).stdout).to.contain(name);
    });

    it("is no member and no alternative in JSON", () => {
      for (const type of [pkix.BasicConstraints, pkix.GeneralName])
        expect(() => parseJer(type, `{"${name}":{"cA":true}}`)).to.throw(`no member "${name}"`);
    });

    it("is no attribute of a name, no type and no OID", async () => {
      expect(() => pkix.parseName(`${name}=a`))
        .to.throw()
        .with.property("code", "pkix-invalid-name");
      for (const argv of [["oid", name], ["validate", "-", "--type", name], [name]]) {
        const { code, stderr } = await rfcwire(argv, { stdin: ldapEntry() });
        expect(code, stderr).to.be.above(0);
        expect(stderr).to.contain(name).and.not.contain("internal error");
      }
    });
  });
}
