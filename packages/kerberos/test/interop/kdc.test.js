import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { verifyPac } from "@rfcwire/kerberos/pac";
import { hex, toHex, utf8 } from "../../../../test/support/bytes.js";
import { startKdc } from "../../../../test/support/servers/kdc.js";
import {
  apReqFor,
  createClient,
  element,
  exchange,
  offered,
  rc4,
  strict,
  timestamp,
} from "../support/client.js";

const { keyUsages } = krb;
const ETYPES = [
  "aes128-cts-hmac-sha1-96",
  "aes256-cts-hmac-sha1-96",
  "aes128-cts-hmac-sha256-128",
  "aes256-cts-hmac-sha384-192",
  "rc4-hmac",
];

describe("with MIT's KDC", () => {
  let kdc, client, krbtgtKeys, serviceKeys;
  const path = (name) => join(kdc.dir, name);
  const readKeytab = async (name) => krb.Keytab.decode(await readFile(path(name)));
  const withCache = (name) => ({ env: { KRB5CCNAME: `FILE:${path(name)}` } });

  before(async () => {
    kdc = await startKdc({ kpasswd: true });
    client = createClient(kdc);
    await kdc.admin("ktadd", "-norandkey", "-k", "krbtgt.keytab", `krbtgt/${kdc.realm}`);
    krbtgtKeys = await readKeytab("krbtgt.keytab");
    serviceKeys = await readKeytab("service.keytab");
  });
  after(() => kdc?.stop());

  for (const name of ETYPES) {
    const etype = krb.encryptionTypes[name];
    it(`${name}: logs in, gets a service ticket, opens it, and writes a cache that klist and kvno accept`, async () => {
      const service = `host/${etype}.example.test`;
      await kdc.admin("addprinc", "-randkey", service);
      await kdc.admin("ktadd", "-k", `${etype}.keytab`, "-e", `${name}:normal`, service);
      const keytab = await readKeytab(`${etype}.keytab`);

      const tgt = await client.login(kdc.user, kdc.password, { etype });
      const credential = await client.getTicket(tgt, client.body(service, { etype: [etype] }), {
        subkey: krb.randomKey(etype, rc4),
      });
      const ticket = krb.Ticket.decode(credential.ticket);
      expect([tgt.key.keytype, ticket.encPart.etype]).to.eql([etype, etype]);
      const opened = await krb.openTicket(ticket, keytab, rc4);
      expect(opened).to.deep.include({
        key: credential.key,
        cname: tgt.client.name,
        crealm: kdc.realm,
      });
      const { verified } = await verifyPac(opened, { server: keytab, kdc: krbtgtKeys }, rc4);
      expect(verified).to.include.members(["serverSignature", "kdcSignature", "ticketSignature"]);

      await writeFile(
        path(`${etype}.cache`),
        krb.CredentialCache.encode({ principal: tgt.client, credentials: [tgt, credential] }),
      );
      const ours = withCache(`${etype}.cache`);
      expect(await kdc.run("klist", ["-f"], ours))
        .to.include(`${service}@${kdc.realm}`)
        .and.include("Flags: IA");
      expect(
        await kdc.run("kvno", ["--cached-only", "-k", `${etype}.keytab`, service], ours),
      ).to.include("keytab entry valid");
      // A ticket that is not in the cache has to come from our TGT and its session key.
      expect(await kdc.run("kvno", [kdc.service], ours)).to.include("kvno = 2");
    });
  }

  it("gets the KDC's error for a wrong password", async () => {
    const reqBody = client.body(`krbtgt/${kdc.realm}`, { cname: client.principal(kdc.user).name });
    const proof = await krb.encrypt(krb.randomKey(18), keyUsages.paEncTimestamp, timestamp());
    const error = await client.askAs("krbError", reqBody, [element("encTimestamp", proof)]);
    expect(error.errorCode).to.equal(krb.errorCodes.KDC_ERR_PREAUTH_FAILED);
  });

  for (const version of [1, 2, 3, 4]) {
    it(`reads and writes caches of version ${version}`, async () => {
      const KRB5_CONFIG = await kdc.clientConfig(
        `v${version}.conf`,
        `ccache_type = ${version}\nnoaddresses = true`,
      );
      const file = `v${version}.cache`;
      await kdc.run("kinit", ["-f", "-c", file, kdc.user], {
        input: `${kdc.password}\n`,
        env: { KRB5_CONFIG },
      });
      const bytes = new Uint8Array(await readFile(path(file)));
      const cache = krb.CredentialCache.decode(bytes);
      expect(cache.version).to.equal(version);
      expect(krb.CredentialCache.encode(cache)).to.eql(bytes);
      const tgt = cache.credentials.find((credential) => !krb.cacheSetting(credential));
      expect(tgt.flags).to.eql(
        (await krb.openTicket(krb.Ticket.decode(tgt.ticket), krbtgtKeys)).flags,
      );
      expect(
        (await client.getTicket(tgt, client.body(kdc.service))).server.name.nameString[0],
      ).to.equal("HTTP");
    });
  }

  it("derives from a password the keys that the KDC has, and writes keytabs that kinit logs in with", async () => {
    const password = "pässword €\u{1d11e}";
    const principal = client.principal("carol/admin");
    await kdc.admin("addprinc", "+requires_preauth", "-pw", password, "carol/admin");
    await kdc.admin("ktadd", "-norandkey", "-k", "carol.keytab", "carol/admin");
    const entries = [];
    for (const { key: expected } of (await readKeytab("carol.keytab")).entries) {
      const key = await krb.stringToKey(
        expected.keytype,
        password,
        krb.defaultSalt(principal),
        rc4,
      );
      expect(key).to.eql(expected);
      entries.push({ principal, timestamp: new Date(), kvno: 257, key });
    }
    expect(entries).to.have.length(5);
    for (const version of [1, 2]) {
      await writeFile(path("ours.keytab"), krb.Keytab.encode({ version, entries }));
      expect(await kdc.run("klist", ["-kK", "ours.keytab"])).to.include(
        `257 carol/admin@${kdc.realm} (0x${toHex(entries[0].key.keyvalue)})`,
      );
      await kdc.run("kinit", ["-k", "-t", "ours.keytab", "-c", "carol.cache", "carol/admin"]);
    }
  });

  it("reads a keytab from which kadmin has removed entries", async () => {
    for (const name of [kdc.user, kdc.service])
      await kdc.admin("ktadd", "-norandkey", "-k", "gaps.keytab", name);
    await kdc.admin("ktremove", "-k", "gaps.keytab", kdc.user, "all");
    expect((await readKeytab("gaps.keytab")).entries.map(({ key }) => key)).to.eql(
      serviceKeys.entries.map(({ key }) => key),
    );
  });

  it("logs in inside FAST, with an encrypted challenge", async () => {
    const armorTgt = await client.login(kdc.user, kdc.password);
    const subkey = krb.randomKey(18);
    const armorKey = await krb.combineKeys(subkey, armorTgt.key, "subkeyarmor", "ticketarmor");
    const armor = krb.fastArmor.encode(
      "apRequest",
      await apReqFor(armorTgt, keyUsages.apReqAuthenticator, { subkey }),
      strict,
    );
    const userKey = await krb.stringToKey(18, kdc.password, krb.defaultSalt(armorTgt.client));
    const challengeKey = await krb.combineKeys(
      armorKey,
      userKey,
      "clientchallengearmor",
      "challengelongterm",
    );
    const challenge = await krb.encrypt(challengeKey, keyUsages.encChallengeClient, timestamp());
    const reqBody = client.body(`krbtgt/${kdc.realm}`, { cname: armorTgt.client.name });

    const armored = async (padata) => [
      element("fxFast", {
        kind: "armoredData",
        value: {
          armor: { armorType: armor.id, armorValue: armor.bytes },
          reqChecksum: await krb.checksum(
            armorKey,
            keyUsages.fastReqChecksum,
            krb.KdcReqBody.encode(reqBody, strict),
          ),
          encFastReq: await krb.encrypt(
            armorKey,
            keyUsages.fastEnc,
            krb.KrbFastReq.encode({ fastOptions: [], padata, reqBody }, strict),
          ),
        },
      }),
    ];
    const unarmored = async (padata) => {
      const { value, findings } = krb.KrbFastResponse.validate(
        await krb.decrypt(armorKey, keyUsages.fastRep, offered(padata, "fxFast").value.encFastRep),
      );
      expect(findings).to.eql([]);
      return value;
    };

    const error = await client.askAs("krbError", reqBody, await armored([]));
    const offers = (await unarmored(krb.readErrorData(error).value)).padata;
    expect(offered(offers, "fxError").errorCode).to.equal(krb.errorCodes.KDC_ERR_PREAUTH_REQUIRED);

    const reply = await client.askAs(
      "asRep",
      reqBody,
      await armored([element("encryptedChallenge", challenge)]),
    );
    const { finished, strengthenKey } = await unarmored(reply.padata);
    await krb.verifyChecksum(
      armorKey,
      keyUsages.fastFinished,
      krb.Ticket.encode(reply.ticket),
      finished.ticketChecksum,
    );
    const replyKey = await krb.combineKeys(strengthenKey, userKey, "strengthenkey", "replykey");
    expect((await client.credentialOf(reply, replyKey, reqBody)).client).to.eql(armorTgt.client);
  });

  it("gets the checksum of its request in the reply (RFC 6806 §11)", async () => {
    const reqBody = client.body(`krbtgt/${kdc.realm}`, {
      cname: client.principal(kdc.service).name,
      kdcOptions: ["canonicalize"],
    });
    const padata = [element("reqEncPaRep", hex("")), element("pacRequest", { includePac: false })];
    const reply = await client.askAs("asRep", reqBody, padata);
    const { encryptedPaData } = await krb.openReply(reply, serviceKeys);
    const request = krb.AsReq.encode({ pvno: 5, msgType: 10, padata, reqBody });
    await krb.verifyChecksum(
      serviceKeys.entries[0].key,
      keyUsages.asReq,
      request,
      offered(encryptedPaData, "reqEncPaRep"),
    );
    expect(await krb.openTicket(reply.ticket, krbtgtKeys)).not.to.have.property(
      "authorizationData",
    );
  });

  it("gets a ticket in a user's name by S4U2self, in both forms", async () => {
    const first = client.body(`krbtgt/${kdc.realm}`, { cname: client.principal(kdc.service).name });
    const tgt = await client.credentialOf(await client.askAs("asRep", first), serviceKeys, first);
    const reqBody = client.body(kdc.service);
    const { name, realm } = client.principal(kdc.user);
    const signed = Uint8Array.of(1, 0, 0, 0, ...utf8(`${kdc.user}${realm}Kerberos`));
    const cksum = await krb.checksum(tgt.key, keyUsages.nonKerberosChecksum, signed, {
      ...rc4,
      cksumtype: -138,
    });
    const userId = {
      nonce: reqBody.nonce,
      cname: name,
      crealm: realm,
      options: ["useReplyKeyUsage"],
    };
    const checksum = await krb.checksum(
      tgt.key,
      keyUsages.s4uX509UserRequest,
      krb.S4UUserID.encode(userId, strict),
    );
    for (const request of [
      element("forUser", { userName: name, userRealm: realm, cksum, authPackage: "Kerberos" }),
      element("s4uX509User", { userId, checksum }),
    ]) {
      const { ticket } = await client.getTicket(tgt, reqBody, { padata: [request] });
      const opened = await krb.openTicket(krb.Ticket.decode(ticket), serviceKeys);
      expect(opened.cname).to.eql(name);
      await verifyPac(opened, { server: serviceKeys, kdc: krbtgtKeys });
    }
  });

  it("changes a password", async () => {
    await kdc.admin("addprinc", "+requires_preauth", "-pw", "old password", "dave");
    const credential = await client.login("dave", "old password", { server: "kadmin/changepw" });
    const subkey = krb.randomKey(18);
    const inner = krb.EncKrbPrivPart.encode(
      {
        userData: krb.ChangePasswdData.encode(
          {
            newpasswd: utf8("new password"),
            targname: credential.client.name,
            targrealm: kdc.realm,
          },
          strict,
        ),
        seqNumber: 7,
        sAddress: { addrType: krb.addressTypes.IPv4, address: hex("7f000001") },
      },
      strict,
    );
    const request = krb.KpasswdMessage.encode(
      {
        kind: "request",
        version: 0xff80,
        apReq: await apReqFor(credential, keyUsages.apReqAuthenticator, { subkey, seqNumber: 7 }),
        krbPriv: {
          pvno: 5,
          msgType: 21,
          encPart: await krb.encrypt(subkey, keyUsages.krbPrivEncPart, inner),
        },
      },
      strict,
    );
    const reply = krb.KpasswdMessage.decode(
      await exchange(kdc.host, kdc.kpasswdPort, request),
      strict,
    );
    const { userData } = krb.EncKrbPrivPart.decode(
      await krb.decrypt(subkey, keyUsages.krbPrivEncPart, reply.krbPriv.encPart),
    );
    expect(krb.KpasswdResult.decode(userData).code).to.equal(0);
    await kdc.run("kinit", ["-c", "dave.cache", "dave"], { input: "new password\n" });
  });
});
