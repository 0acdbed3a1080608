import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { findPac, readPac, verifyPac } from "@rfcwire/kerberos/pac";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";
import { hex } from "../../../test/support/bytes.js";
import { failure, fixture, flipped } from "./support/fixtures.js";
import { join, logonInfo, pac, samplePac, sid, u16, u32, u64 } from "./support/windows-pac.js";

describe("reading a PAC", () => {
  it("gives the user and every kind of group", () => {
    const { logonInfo: info } = readPac(samplePac());
    expect(info).to.deep.include({
      userSid: "S-1-5-21-1-2-3-1105",
      primaryGroupSid: "S-1-5-21-1-2-3-513",
      effectiveName: "bob",
      fullName: "Bob Müller",
      homeDirectoryDrive: "H:",
      logonDomainName: "EXAMPLE",
      logonTime: new Date("2001-01-01T00:00:00Z"),
      logonCount: 12,
      userAccountControl: 0x10,
    });
    expect(info).not.to.have.any.keys("logoffTime", "passwordLastSet");
    expect(info.groups.map((group) => group.sid)).to.eql([
      "S-1-5-21-1-2-3-513",
      "S-1-5-21-1-2-3-512",
      "S-1-5-21-7-8-9-1001",
      "S-1-5-32-544",
      "S-1-5-21-4-5-4294967295-572",
    ]);
  });

  it("takes the first extra SID for a user whose ID is zero", () => {
    const { userSid, groups } = readPac(pac([[1, logonInfo({ userId: 0 })]])).logonInfo;
    expect(userSid).to.equal("S-1-5-21-7-8-9-1001");
    expect(groups).to.have.length(4);
  });

  it("reads the other buffers, and keeps those it does not know", () => {
    expect(
      readPac(samplePac())
        .buffers.slice(1)
        .map(({ kind, value }) => [kind, value]),
    ).to.eql([
      [
        "delegationInfo",
        { s4u2proxyTarget: "cifs/files", transitedServices: ["HTTP/a", "HTTP/bb"] },
      ],
      [
        "upnDnsInfo",
        {
          upn: "bob@example.test",
          dnsDomainName: "EXAMPLE.TEST",
          flags: 2,
          samName: "bob",
          sid: "S-1-5-21-1-2-3-1105",
        },
      ],
      ["attributes", { requested: true, givenImplicitly: false }],
      ["requestorSid", "S-1-5-21-1-2-3-1105"],
      ["requestorGuid", "03020100-0504-0706-0809-0a0b0c0d0e0f"],
      ["kdcSignature", { cksumtype: 16, checksum: new Uint8Array(12), rodcIdentifier: 9 }],
      ["...", hex("010203")],
    ]);
  });

  it("loses only the buffer that is broken", () => {
    const { buffers, logonInfo: info } = readPac(
      pac([
        [1, logonInfo({ groupCount: 0xffffffff })],
        [18, sid(18)],
      ]),
    );
    expect(info).to.equal(undefined);
    expect(buffers.map(({ kind }) => kind)).to.eql(["invalid", "requestorSid"]);
    expect(buffers[0].error).to.include({
      code: "size",
      path: "Pac.buffers[0].logonInfo.groupIds",
      spec: "MS-PAC §2.5",
    });
  });

  it("refuses buffers that lie outside it, or on top of each other", () => {
    const entry = (offset) => [u32(18), u32(12), u64(offset)];
    const { buffers } = readPac(
      join(u32(4), u32(0), entry(2n ** 63n), entry(0), entry(72), entry(72), sid(18)),
    );
    expect(buffers.map(({ kind, error }) => error?.code ?? kind)).to.eql([
      "truncated",
      "truncated",
      "requestorSid",
      "size",
    ]);
  });
});

describe("verifying a PAC from MIT's KDC", () => {
  const server = krb.Keytab.decode(fixture("service.keytab"));
  const kdc = krb.Keytab.decode(fixture("krbtgt.keytab"));
  let ticket;
  before(async () => {
    ticket = await krb.openTicket(krb.TgsRep.decode(fixture("tgs-rep.der")).ticket, server);
  });
  const container = (adData) => ({
    adType: 1,
    adData: krb.AdIfRelevant.encode([{ adType: 128, adData }]),
  });
  const withPac = (...pacs) => ({ ...ticket, authorizationData: pacs.map(container) });
  const codeOf = async (...args) => (await failure(verifyPac(...args))).code;

  it("checks as many signatures as it has keys for", async () => {
    expect((await verifyPac(ticket, { server })).verified).to.eql(["serverSignature"]);
    expect((await verifyPac(ticket, { server, kdc })).verified).to.include.members([
      "serverSignature",
      "kdcSignature",
      "ticketSignature",
    ]);
  });

  it("notices a change to any byte", async () => {
    const bytes = findPac(ticket);
    for (let at = 0; at < bytes.length; at++) {
      expect(
        (await failure(verifyPac(withPac(flipped(bytes, at)), { server, kdc }))).name,
      ).to.be.oneOf(["KerberosError", "Asn1Error"]);
    }
  });

  it("notices a wrong key, and a ticket that the service has changed", async () => {
    expect(await codeOf(ticket, { server: kdc })).to.equal("integrity-failed");
    expect(await codeOf(ticket, { server, kdc: server })).to.equal("integrity-failed");
    expect(await codeOf({ ...ticket, endtime: new Date(0) }, { server, kdc })).to.equal(
      "integrity-failed",
    );
  });

  it("notices a PAC from another ticket", async () => {
    expect(
      await codeOf({ ...ticket, cname: krb.parsePrincipal("eve@R").name }, { server }),
    ).to.equal("invalid-pac");
    expect(await codeOf({ ...ticket, authtime: new Date(0) }, { server })).to.equal("invalid-pac");
  });

  it("wants exactly one PAC, with its signatures", async () => {
    expect(findPac(withPac())).to.equal(undefined);
    for (const pacs of [[], [findPac(ticket), findPac(ticket)], [pac([[1, logonInfo()]])]]) {
      expect(await codeOf(withPac(...pacs), { server })).to.equal("invalid-pac");
    }
  });

  it("takes neither an unkeyed signature nor HMAC-MD5 under an AES key", async () => {
    const signed = (type) =>
      withPac(pac([6, 7].map((kind) => [kind, join(u32(type), new Uint8Array(16))])));
    const keys = { server: server.entries[0].key };
    expect(await codeOf(signed(7), keys)).to.equal("unsupported-algorithm");
    expect(await codeOf(signed(-138), keys, { algorithms: [rc4Hmac] })).to.equal("key-not-found");
  });

  // No KDC that runs here writes either, so this signs in the order of MS-PAC §2.8.1.
  async function signedPac(rodcIdentifier = []) {
    const [{ key: serverKey }] = server.entries;
    const kdcKey = kdc.entries.find(({ key }) => key.keytype === 18).key;
    const client = readPac(findPac(ticket)).buffers.find(({ type }) => type === 10).bytes;
    const field = (checksum) => join(u32(16), checksum);
    const blank = new Uint8Array(12 + rodcIdentifier.length);
    const signatures = { 6: new Uint8Array(12), 7: blank, 19: blank };
    const whole = () =>
      pac([[10, client], ...[6, 7, 19].map((type) => [type, field(signatures[type])])]);
    const sign = async (key, data) => (await krb.checksum(key, 17, data)).checksum;
    signatures[19] = join(await sign(kdcKey, whole()), rodcIdentifier);
    signatures[6] = await sign(serverKey, whole());
    signatures[7] = join(await sign(kdcKey, signatures[6]), rodcIdentifier);
    return withPac(whole());
  }

  it("checks the full signature", async () => {
    const { verified } = await verifyPac(await signedPac(), { server, kdc });
    expect(verified).to.eql(["serverSignature", "kdcSignature", "fullSignature"]);
  });

  it("accepts the PAC of a read-only domain controller, whose identifier is signed as zeros", async () => {
    const { verified, buffers } = await verifyPac(await signedPac(u16(0x1234)), { server, kdc });
    expect(verified).to.eql(["serverSignature", "kdcSignature", "fullSignature"]);
    expect(buffers[2].value.rodcIdentifier).to.equal(0x1234);
  });

  it("opens a ticket whose PAC is broken", async () => {
    const [{ key }] = server.entries;
    const encPart = await krb.encrypt(
      key,
      krb.keyUsages.ticket,
      krb.EncTicketPart.encode(withPac(hex("ffff"))),
    );
    const opened = await krb.openTicket({ realm: "R", sname: ticket.cname, encPart }, server);
    expect(opened.key).to.eql(ticket.key);
    expect(await failure(() => readPac(findPac(opened)))).to.include({
      code: "truncated",
      path: "Pac.buffers",
    });
  });
});
