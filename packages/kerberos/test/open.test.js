import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { bitNames, receivedBytes } from "@rfcwire/schema";
import { hex, utf8 } from "../../../test/support/bytes.js";
import { failure, fixture, fixtureText, flipped, PASSWORD } from "./support/fixtures.js";

describe("opening what MIT encrypted", () => {
  const asRep = krb.AsRep.decode(fixture("as-rep.der"));
  const tgsReq = krb.TgsReq.decode(fixture("tgs-req.der"));
  const tgsRep = krb.TgsRep.decode(fixture("tgs-rep.der"));
  const keytab = krb.Keytab.decode(fixture("service.keytab"));
  const [tgt, service] = krb.CredentialCache.decode(fixture("alice.ccache")).credentials.filter(
    (entry) => !krb.cacheSetting(entry),
  );

  it("gets from an AS-REP and the password the credential that kinit stored", async () => {
    const part = await krb.openReply(asRep, { password: PASSWORD });
    expect(part.nonce).to.equal(krb.AsReq.decode(fixture("as-req-preauth.der")).reqBody.nonce);
    expect({ starttime: part.authtime, ...krb.toCredential(asRep, part) }).to.eql(tgt);
  });

  it("names MIT's tag on the reply's inside in strict mode", async () => {
    expect(
      await failure(krb.openReply(asRep, { password: PASSWORD }, { mode: "strict" })),
    ).to.include({ code: "kerberos-reply-part-tag" });
  });

  it("takes the salt from the reply, from the caller, or else from the name", async () => {
    const renamed = { ...asRep, cname: { nameType: 1, nameString: ["alias"] } };
    const password = PASSWORD;
    const salt = utf8("EXAMPLE.TESTalice");
    const hints = [
      asRep.padata,
      [
        { padataType: 19, padataValue: hex("") },
        { padataType: 3, padataValue: salt },
      ],
      [{ padataType: 11, padataValue: krb.EtypeInfo.encode([{ etype: 17 }, { etype: 18, salt }]) }],
    ];
    for (const padata of hints) {
      expect((await krb.openReply({ ...renamed, padata }, { password })).key).to.eql(tgt.key);
    }
    const bare = { ...renamed, padata: undefined };
    expect(await failure(krb.openReply(bare, { password }))).to.include({
      code: "integrity-failed",
    });
    expect((await krb.openReply(bare, { password, salt })).key).to.eql(tgt.key);
    expect((await krb.openReply({ ...asRep, padata: undefined }, { password })).key).to.eql(
      tgt.key,
    );
  });

  it("does not let a reply ask for endless iterations", async () => {
    const padataValue = krb.EtypeInfo2.encode([{ etype: 18, s2kparams: hex("7fffffff") }]);
    const reply = { ...asRep, padata: [{ padataType: 19, padataValue }] };
    expect(await failure(krb.openReply(reply, { password: PASSWORD }))).to.include({
      code: "limit-exceeded",
    });
  });

  it("follows a TGS exchange through its authenticator and FAST", async () => {
    const apReq = krb.paData.decode(1, tgsReq.padata[0].padataValue).value;
    expect(await failure(krb.openAuthenticator(apReq, tgt.key))).to.include({
      code: "integrity-failed",
    });
    const { cksum, subkey } = await krb.openAuthenticator(apReq, tgt.key, {
      usage: krb.keyUsages.tgsReqAuthenticator,
    });
    await krb.verifyChecksum(
      tgt.key,
      krb.keyUsages.tgsReqChecksum,
      receivedBytes(krb.KdcReqBody, tgsReq.reqBody),
      cksum,
    );

    const armorKey = await krb.combineKeys(subkey, tgt.key, "subkeyarmor", "ticketarmor");
    const { encFastRep } = krb.replyPaData.decode(136, tgsRep.padata[0].padataValue).value.value;
    const { strengthenKey } = krb.KrbFastResponse.decode(
      await krb.decrypt(armorKey, krb.keyUsages.fastRep, encFastRep),
    );
    const replyKey = await krb.combineKeys(strengthenKey, subkey, "strengthenkey", "replykey");
    expect((await krb.openReply(tgsRep, replyKey)).key).to.eql(service.key);
  });

  it("opens a ticket with the keytab", async () => {
    const part = await krb.openTicket(tgsRep.ticket, keytab);
    expect(part).to.deep.include({
      key: service.key,
      crealm: "EXAMPLE.TEST",
      cname: tgt.client.name,
      endtime: service.endtime,
    });
    expect(bitNames(krb.TicketFlags, part.flags)).to.include.members([
      "forwardable",
      "renewable",
      "preAuthent",
      "transitedPolicyChecked",
    ]);
  });

  it("finds the key under another name and version, among other keys", async () => {
    const [entry] = keytab.entries;
    const entries = [
      { ...entry, key: krb.randomKey(18) },
      { ...entry, principal: krb.parsePrincipal("WEB$@EXAMPLE.TEST"), kvno: 9 },
    ];
    expect((await krb.openTicket(tgsRep.ticket, { entries })).key).to.eql(service.key);
  });

  it("says which key it needed", async () => {
    const missing = await failure(
      krb.openTicket(tgsRep.ticket, { entries: keytab.entries.slice(1) }),
    );
    expect(missing.code).to.equal("key-not-found");
    expect(missing.message).to.include(
      "HTTP/www.example.test@EXAMPLE.TEST, etype 18 (aes256-cts-hmac-sha1-96), kvno 2",
    );
    const encPart = { ...tgsRep.ticket.encPart, cipher: flipped(tgsRep.ticket.encPart.cipher, 40) };
    expect(await failure(krb.openTicket({ ...tgsRep.ticket, encPart }, keytab))).to.include({
      code: "integrity-failed",
    });
  });

  it("gets from curl's header to the ticket that it delegates", async () => {
    const { value: apReq } = krb.parseNegotiate(fixtureText("negotiate.txt"));
    const { key } = await krb.openTicket(apReq.ticket, keytab);
    const { cksum } = await krb.openAuthenticator(apReq, key);
    expect(cksum.cksumtype).to.equal(0x8003);
    const gss = krb.GssChecksum.decode(cksum.checksum);
    expect(krb.GssChecksum.encode(gss)).to.eql(cksum.checksum);
    expect(gss.flags & 3).to.equal(krb.gssFlags.GSS_C_DELEG_FLAG | krb.gssFlags.GSS_C_MUTUAL_FLAG);
    const { ticketInfo } = krb.EncKrbCredPart.decode(
      await krb.decrypt(key, krb.keyUsages.krbCredEncPart, gss.delegation.encPart),
    );
    expect(ticketInfo[0].sname.nameString).to.eql(["krbtgt", "EXAMPLE.TEST"]);
    expect(await failure(() => krb.GssChecksum.encode({ ...gss, flags: 2 }))).to.include({
      path: "GssChecksum.delegation",
    });
  });

  it("follows a change of password", async () => {
    const { key } = await krb.openReply(krb.AsRep.decode(fixture("kpasswd-as-rep.der")), {
      password: PASSWORD,
    });
    const request = krb.KpasswdMessage.decode(fixture("kpasswd-request.bin"));
    const reply = krb.KpasswdMessage.decode(fixture("kpasswd-reply.bin"));
    const { subkey, ctime } = await krb.openAuthenticator(request.apReq, key);
    const userData = async ({ krbPriv }) =>
      krb.EncKrbPrivPart.decode(
        await krb.decrypt(subkey, krb.keyUsages.krbPrivEncPart, krbPriv.encPart),
      ).userData;
    expect(await userData(request)).to.eql(utf8("battery staple"));
    expect((await krb.openApRep(reply.apRep, key)).ctime).to.eql(ctime);
    expect(krb.KpasswdResult.decode(await userData(reply))).to.eql({ code: 0, text: "" });
  });
});
