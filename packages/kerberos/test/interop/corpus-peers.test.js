// The corpus as MIT's klist and tshark read it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { verifyPac } from "@rfcwire/kerberos/pac";
import { hex, toHex } from "../../../../test/support/bytes.js";
import { shared } from "../../../../test/support/shared.js";

const env = { PATH: process.env.PATH, TZ: "UTC", LC_ALL: "C", KRB5_CONFIG: "/dev/null" };
const run = (program, ...args) =>
  execFileSync(program, args, { env, encoding: "utf8", stdio: "pipe" });
const clock = (date) => date.toISOString().replace(/^..(..)-(..)-(..)T(.{8}).*/, "$2/$3/$1 $4");

describe("the Kerberos corpus, beside other readers", () => {
  const files = readdirSync(shared("corpus/kerberos"), { recursive: true });

  for (const file of files.filter((name) => name.endsWith(".keytab"))) {
    it(`${file} has the keys that klist shows`, () => {
      const path = shared("corpus/kerberos", file);
      const { value, findings } = krb.Keytab.validate(readFileSync(path));
      expect(findings).to.eql([]);
      expect(
        value.entries.map(
          ({ kvno, timestamp, principal, key }) =>
            `${kvno} ${clock(timestamp)} ${krb.formatPrincipal(principal)} (0x${toHex(key.keyvalue)})`,
        ),
      ).to.eql(run("klist", "-kKt", path).trim().split(/\n */).slice(3));
    });
  }

  for (const file of files.filter((name) => /(\.|krb5)cc$/.test(name))) {
    it(`${file} has the tickets that klist shows, and is written back the same`, () => {
      const path = shared("corpus/kerberos", file);
      const bytes = new Uint8Array(readFileSync(path));
      const { value, valid } = krb.CredentialCache.validate(bytes);
      expect(valid).to.equal(true);
      const tickets = value.credentials.filter((credential) => !krb.cacheSetting(credential));
      expect(
        tickets.map(
          ({ authtime, starttime = authtime, endtime, server }) =>
            `${clock(starttime)}  ${clock(endtime)}  ${krb.formatPrincipal(server)}`,
        ),
      ).to.eql(run("klist", path).match(/^\d.*/gm));
      expect(krb.CredentialCache.encode(value)).to.eql(bytes);
    });
  }

  it("a Windows PAC has the user and groups that tshark shows", async () => {
    const [capture, keytabPath] = ["pcap", "keytab"].map((type) =>
      shared(`corpus/kerberos/zeek/smb2_krb.${type}`),
    );
    const fields = [
      "smb2.security_blob",
      "netlogon.acct_name",
      "netlogon.full_name",
      "netlogon.rid",
      "netlogon.group_rid",
      "dcerpc.nt.domain_sid",
    ];
    const [token, name, fullName, user, rids, sids] = run(
      "tshark",
      "-r",
      capture,
      "-o",
      "kerberos.decrypt:TRUE",
      "-o",
      `kerberos.file:${keytabPath}`,
      "-Y",
      "kerberos.ap_req_element",
      "-T",
      "fields",
      ...fields.flatMap((field) => ["-e", field]),
    )
      .trim()
      .split("\t");

    const keytab = krb.Keytab.decode(readFileSync(keytabPath));
    const { value: apReq } = krb.parseNegotiate(Buffer.from(hex(token)).toString("base64"));
    const { logonInfo } = await verifyPac(await krb.openTicket(apReq.ticket, keytab), {
      server: keytab,
    });
    const [primary, ...groups] = rids.split(",");
    const [domain, ...extra] = sids.split(",");
    expect(logonInfo).to.include({
      effectiveName: name,
      fullName,
      userSid: `${domain}-${user}`,
      primaryGroupSid: `${domain}-${primary}`,
    });
    expect(groups).to.have.length.above(100);
    expect(logonInfo.groups.map(({ sid }) => sid)).to.eql([
      ...groups.map((rid) => `${domain}-${rid}`),
      ...extra,
    ]);
  });
});
