import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { findPac } from "@rfcwire/kerberos/pac";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";
import { toHex } from "../../../test/support/bytes.js";
import { flipped, PASSWORD } from "../../kerberos/test/support/fixtures.js";
import { samplePac } from "../../kerberos/test/support/windows-pac.js";
import { rfcwire, scratch } from "./support/cli.js";

const path = (name) =>
  fileURLToPath(new URL(`../../kerberos/test/fixtures/${name}`, import.meta.url));
const bytesOf = (name) => new Uint8Array(readFileSync(path(name)));
const inspect = (names, ...flags) => rfcwire(["inspect", ...names.map(path), ...flags]);
const partsOf = ({ parts = [] }) => parts.map(({ name, type }) => `${name} ${type}`);

describe("rfcwire on Kerberos", () => {
  const file = scratch();
  const withKeytab = ["--keytab", path("service.keytab")];
  const withPassword = ["--password", PASSWORD];
  const keytab = krb.Keytab.decode(bytesOf("service.keytab"));
  const cache = krb.CredentialCache.decode(bytesOf("alice.ccache"));
  const { ticket } = krb.TgsRep.decode(bytesOf("tgs-rep.der"));
  const sessionKey = toHex(cache.credentials.at(-1).key.keyvalue);

  /** The recorded service ticket with other contents, under another of the service's keys. */
  async function reissued(change, { key } = keytab.entries[0]) {
    const part = await krb.openTicket(ticket, keytab);
    const encPart = await krb.encrypt(
      key,
      2,
      krb.EncTicketPart.encode({ ...part, ...change(part) }),
      { algorithms: [rc4Hmac] },
    );
    return file("ticket", krb.Ticket.encode({ ...ticket, encPart }));
  }
  const withPac = (adData) => ({
    authorizationData: [{ adType: 1, adData: krb.AdIfRelevant.encode([{ adType: 128, adData }]) }],
  });

  it("tells each kind of file from its bytes", async () => {
    const types = {
      "as-req.der": "AsReq",
      "krb-error.der": "KrbError",
      "as-rep.der": "AsRep",
      "tgs-req.der": "TgsReq",
      "tgs-rep.der": "TgsRep",
      "pkinit-as-rep.der": "AsRep",
      "service.keytab": "Keytab",
      "alice.ccache": "CredentialCache",
      "negotiate.txt": "GssToken",
      "kpasswd-request.bin": "KpasswdMessage",
      "kpasswd-reply.bin": "KpasswdMessage",
    };
    const { code, json } = await rfcwire(["validate", "--json", ...Object.keys(types).map(path)]);
    expect(json().map(({ protocol, type, valid }) => [protocol, type, valid])).to.eql(
      Object.values(types).map((type) => ["kerberos", type, true]),
    );
    expect(code).to.equal(0);
  });

  it("tells an old cache from a keytab, and reads a message with its TCP length", async () => {
    const files = [1, 2].map((version) =>
      file(`cache${version}`, krb.CredentialCache.encode({ ...cache, version, header: [] })),
    );
    files.push(
      file("keytab1", krb.Keytab.encode({ ...keytab, version: 1 })),
      file("tcp", krb.frameForTcp(bytesOf("as-req.der"))),
    );
    const { json } = await rfcwire(["validate", "--json", ...files]);
    expect(json().map(({ type }) => type)).to.eql([
      "CredentialCache",
      "CredentialCache",
      "Keytab",
      "AsReq",
    ]);
  });

  it("says where a file is cut short, and does not take text for a message", async () => {
    for (const name of ["service.keytab", "alice.ccache", "as-rep.der", "kpasswd-request.bin"]) {
      const { code, json } = await rfcwire([
        "inspect",
        "--json",
        file("cut", bytesOf(name).subarray(0, 100)),
      ]);
      expect([code, json()[0].findings[0].code], name).to.eql([1, "truncated"]);
    }
    expect(
      (await rfcwire(["validate", file("text", "just some words, no more.\n")])).code,
    ).to.equal(2);
  });

  it("prints names, numbers and flags for people", async () => {
    const { stdout } = await inspect(["as-req.der", "krb-error.der", "pkinit-as-req.der"]);
    for (const text of [
      "sname: krbtgt/EXAMPLE.TEST, KRB_NT_SRV_INST (2)",
      "forwardable",
      "aes256-cts-hmac-sha1-96 (18)",
      "KDC_ERR_PREAUTH_REQUIRED (25)",
      "EXAMPLE.TESTalice",
      "freshnessToken",
    ]) {
      expect(stdout).to.include(text);
    }
  });

  it("names NTLM in a header", async () => {
    const { code, stdout } = await rfcwire(["inspect", "-"], {
      stdin: "Authorization: Negotiate TlRMTVNTUAABAAAAB4IIAA==\n",
    });
    expect(stdout).to.include("GssToken NTLM").and.include("kerberos-ntlm");
    expect(code).to.equal(0);
  });

  describe("hides key bytes unless asked", () => {
    const opened = () => krb.openTicket(ticket, keytab);
    const kirbi = async () => {
      const cipher = krb.EncKrbCredPart.encode({ ticketInfo: [{ key: (await opened()).key }] });
      return krb.KrbCred.encode({
        pvno: 5,
        msgType: 22,
        tickets: [ticket],
        encPart: { etype: 0, cipher },
      });
    };
    for (const [name, args, secret] of [
      ["a keytab", () => [path("service.keytab")], toHex(keytab.entries[0].key.keyvalue)],
      ["a cache", () => [path("alice.ccache")], sessionKey],
      ["an opened ticket", () => [path("negotiate.txt"), ...withKeytab], sessionKey],
      [
        "a bare EncTicketPart",
        async () => [file("part", krb.EncTicketPart.encode(await opened()))],
        sessionKey,
      ],
      ["an unencrypted KRB-CRED", async () => [file("kirbi", await kirbi())], sessionKey],
    ]) {
      it(`in ${name}`, async () => {
        for (const format of [["--full"], ["--json"]]) {
          const run = async (...flags) =>
            (
              await rfcwire(["inspect", ...(await args()), ...format, ...flags])
            ).stdout.toLowerCase();
          expect(await run()).not.to.include(secret);
          expect(await run("--show-secrets")).to.include(secret);
        }
      });
    }
  });

  it("opens a header's ticket, PAC, authenticator and delegation with --keytab", async () => {
    const { code, json } = await inspect(["negotiate.txt"], "--json", ...withKeytab);
    const [message] = json();
    expect(message.value.inner.apReq.ticket.realm).to.equal("EXAMPLE.TEST");
    expect(partsOf(message)).to.eql([
      "inner.apReq.ticket.encPart EncTicketPart",
      "inner.apReq.ticket.encPart.pac Pac",
      "inner.apReq.authenticator Authenticator",
      "inner.apReq.authenticator.cksum GssChecksum",
      "inner.apReq.authenticator.cksum.delegation.encPart EncKrbCredPart",
    ]);
    expect(message.notes).to.include("inner.apReq.ticket.encPart.pac: verified serverSignature");
    expect(code).to.equal(0);
  });

  it("checks the KDC's signatures too, given its keytab", async () => {
    const { stdout } = await inspect(
      ["tgs-rep.der"],
      ...withKeytab,
      "--keytab",
      path("krbtgt.keytab"),
    );
    expect(stdout).to.include("verified serverSignature, kdcSignature, ticketSignature");
  });

  it("follows a login from --password through FAST to the service's session key", async () => {
    const { code, json } = await inspect(
      [
        "krb-error.der",
        "as-req-preauth.der",
        "as-rep.der",
        "tgs-req.der",
        "tgs-rep.der",
        "negotiate.txt",
      ],
      "--json",
      ...withPassword,
    );
    expect(json().slice(0, 5).map(partsOf)).to.eql([
      [],
      ["padata.encTimestamp PaEncTsEnc"],
      ["encPart EncTGSRepPart"],
      ["padata.tgsReq.authenticator Authenticator", "padata.fxFast KrbFastReq"],
      ["padata.fxFast KrbFastResponse", "encPart EncTGSRepPart"],
    ]);
    expect(partsOf(json()[5])).to.include("inner.apReq.authenticator Authenticator");
    expect(code).to.equal(0);
  });

  it("follows a change of password, and hides the new one", async () => {
    const names = ["kpasswd-as-rep.der", "kpasswd-request.bin", "kpasswd-reply.bin"];
    expect((await inspect(names, ...withPassword)).stdout)
      .to.include("result: KRB5_KPASSWD_SUCCESS (0)")
      .and.not.include("battery staple");
    expect((await inspect(names, ...withPassword, "--show-secrets")).stdout).to.include(
      "battery staple",
    );
  });

  it("says that a key does not fit, and fails where the keytab's own key does not", async () => {
    const wrong = await inspect(["as-rep.der"], "--password", "wrong");
    expect(wrong.stdout).to.include(
      "encPart is not opened: no key fits (aes256-cts-hmac-sha1-96 (18))",
    );
    expect(wrong.code).to.equal(0);
    const changed = await rfcwire([
      "inspect",
      file("changed", flipped(krb.Ticket.encode(ticket), -20)),
      ...withKeytab,
    ]);
    expect([changed.code, changed.stdout.includes("kerberos-integrity-failed")]).to.eql([1, true]);
  });

  it("opens RC4 tickets, and prints no control character from them", async () => {
    const name = await reissued(
      () => ({ crealm: "EVIL\x1b[2J", authorizationData: undefined }),
      keytab.entries.at(-1),
    );
    expect((await rfcwire(["inspect", name, ...withKeytab])).stdout)
      .to.include("EVIL")
      .and.not.include("\x1b");
  });

  it("fails a forged PAC, but only warns of a broken one, and shows its other buffers", async () => {
    const forged = await rfcwire([
      "inspect",
      await reissued((part) => withPac(Uint8Array.of(...findPac(part), 0))),
      ...withKeytab,
    ]);
    expect([forged.code, forged.stdout.includes("serverSignature does not hold")]).to.eql([
      1,
      true,
    ]);
    const broken = await rfcwire([
      "inspect",
      await reissued(() => withPac(flipped(samplePac(), 8 + 16 * 2 + 4, 0x40))),
      ...withKeytab,
    ]);
    expect(broken.stdout)
      .to.include("userSid: S-1-5-21-1-2-3-1105")
      .and.include("upnDnsInfo")
      .and.include("warning truncated");
    expect(broken.code).to.equal(0);
  });

  it("takes a --keytab in base64, as secret stores hand it out", async () => {
    const encoded = file(
      "keytab.b64",
      `${Buffer.from(bytesOf("service.keytab")).toString("base64")}\r\n`,
    );
    expect((await inspect(["tgs-rep.der"], "--keytab", encoded)).stdout).to.include(
      "verified serverSignature",
    );
  });

  it("refuses a --keytab that is none", async () => {
    const { code, stderr } = await inspect(["as-rep.der"], "--keytab", path("alice.ccache"));
    expect([code, stderr.includes("credential cache")]).to.eql([2, true]);
  });

  it("encodes again what it printed as JSON", async () => {
    for (const name of [
      "krb-error.der",
      "tgs-req.der",
      "tgs-rep.der",
      "pkinit-as-req.der",
      "pkinit-as-rep.der",
    ]) {
      const [{ type, value }] = (await inspect([name], "--json")).json();
      const { bytes } = await rfcwire(["encode", "--type", type, "-"], {
        stdin: JSON.stringify(value),
      });
      expect(bytes, name).to.eql(bytesOf(name));
    }
  });
});
