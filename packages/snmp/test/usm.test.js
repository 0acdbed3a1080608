import { createHmac } from "node:crypto";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect } from "chai";
import {
  bindingValue,
  getRequest,
  report,
  response,
  SNMPv3Message,
  UsmSecurityParameters,
  varBind,
} from "@rfcwire/snmp";
import * as node from "@rfcwire/snmp/node";
import * as usm from "@rfcwire/snmp/usm";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { userFor } from "./support/users.js";
import { failureOf } from "./support/wire.js";

const { createUser, localizeKey, openMessage, passwordToKey, sealMessage, sha1, sha256 } = usm;
const codeOf = async (action) => (await failureOf(action)).code;

describe("USM keys", () => {
  const engineId = hex("000000000000000000000002");
  const vectors = [
    [
      node.md5,
      "maplesyrup",
      "9faf3283884e92834ebc9847d8edd963",
      "526f5eed9fcce26f8964c2930787d82b",
    ],
    [
      sha1,
      "maplesyrup",
      "9fb5cc0381497b3793528939ff788d5d79145211",
      "6695febc9288e36282235fc7151f128497b38f3f",
    ],
    [node.md5, "newsyrup", "01add273107c4e596b4b00f82b1d42a7", "87021d7bd9d101ba05ea6e3bf9d9bd4a"],
    [
      sha1,
      "newsyrup",
      "3a51a6d736aa347b83dc4a87e3e55ee4d698ac71",
      "78e2dcce79d59403b58c1bbaa5bff46391f1cd25",
    ],
  ];
  for (const [protocol, password, master, localized] of vectors) {
    it(`gives RFC 3414's ${protocol.name} keys for ${password}`, async () => {
      expect(toHex(await passwordToKey(protocol, password))).to.equal(master);
      expect(toHex(await localizeKey(protocol, hex(master), engineId))).to.equal(localized);
      for (const secret of [
        { password },
        { masterKey: hex(master) },
        { localizedKey: hex(localized) },
      ]) {
        const user = await createUser({
          name: "a",
          auth: { protocol, ...secret },
          priv: { protocol: node.des, ...secret },
        });
        const { auth, priv } = await user.keysFor(engineId);
        expect([toHex(auth.key), toHex(priv.key)]).to.deep.equal([
          localized,
          localized.slice(0, 32),
        ]);
      }
    });
  }

  it("refuses a user that cannot work", async () => {
    const auth = { protocol: sha1, password: "long enough" };
    const wrong = [
      { auth: { ...auth, password: "short" } },
      { auth: { protocol: sha1 } },
      { auth: { protocol: "SHA", password: "long enough" } },
      { auth: { protocol: sha1, localizedKey: new Uint8Array(19) } },
      { auth: { protocol: sha1, masterKey: new Uint8Array(16) } },
      { auth, priv: { protocol: node.aes128, localizedKey: new Uint8Array(15) } },
      { priv: { ...auth, protocol: node.aes128 } },
      { name: "x".repeat(33) },
    ];
    for (const options of wrong)
      expect(await codeOf(() => createUser({ name: "a", ...options })), inspect(options)).to.equal(
        "invalid-argument",
      );
    expect(await codeOf(() => passwordToKey(sha1, ""))).to.equal("invalid-argument");
  });
});

describe("USM messages recorded from Net-SNMP", () => {
  const recorded = JSON.parse(readFileSync(new URL("fixtures/usm-traps.json", import.meta.url)));
  for (const { message, ...account } of recorded) {
    it(`opens one with ${account.auth} and ${account.priv}`, async () => {
      const { scopedPdu, securityLevel } = await openMessage(hex(message), await userFor(account));
      expect(securityLevel).to.equal("authPriv");
      expect(bindingValue(scopedPdu.data.value.variableBindings[2]).value).to.deep.equal(
        utf8(account.name),
      );
    });
  }
});

describe("USM messages", () => {
  const engine = { id: hex("80007ed90401"), boots: 5, time: 1000 };
  const request = getRequest("1.3.6.1.2.1.1.5.0");
  const auth = { protocol: sha256, password: "auth-secret" };
  const priv = { protocol: node.aes128, password: "priv-secret" };
  let user, signer, sealed;
  before(async () => {
    user = await createUser({ name: "alice", auth, priv });
    signer = await createUser({ name: "alice", auth });
    sealed = await sealMessage(request, user, engine, { messageId: 9, contextName: "vlan-2" });
  });

  /** Writes the right digest over the zeros in `bytes`, as a sender with the key would. */
  async function signed(bytes) {
    const { key } = (await user.keysFor(engine.id)).auth;
    const result = Buffer.from(bytes);
    createHmac("sha256", key)
      .update(bytes)
      .digest()
      .copy(result, result.indexOf(Buffer.alloc(24)), 0, 24);
    return result;
  }
  function edited(bytes, security, more) {
    const message = SNMPv3Message.decode(bytes);
    const parameters = {
      ...UsmSecurityParameters.decode(message.msgSecurityParameters),
      msgAuthenticationParameters: new Uint8Array(24),
      ...security,
    };
    return SNMPv3Message.encode({
      ...message,
      msgSecurityParameters: UsmSecurityParameters.encode(parameters),
      ...more,
    });
  }

  it("have the header, engine and context asked for", async () => {
    const opened = await openMessage(sealed, user, { engine });
    expect(opened.message.msgGlobalData).to.deep.equal({
      msgID: 9,
      msgMaxSize: 65507,
      msgFlags: hex("07"),
      msgSecurityModel: 3,
    });
    expect(opened.engine).to.deep.equal(engine);
    expect(opened.scopedPdu).to.deep.equal({
      contextEngineID: engine.id,
      contextName: utf8("vlan-2"),
      data: request,
    });
    expect(
      SNMPv3Message.decode(await sealMessage(response(1, []), signer, engine)).msgGlobalData
        .msgFlags,
    ).to.deep.equal(hex("01"));
  });

  it("never share a salt, and that of DES starts with the boot count", async () => {
    const saltFrom = async (sender) =>
      toHex(
        UsmSecurityParameters.decode(
          SNMPv3Message.decode(await sealMessage(request, sender, engine)).msgSecurityParameters,
        ).msgPrivacyParameters,
      );
    expect(new Set(await Promise.all(Array(20).fill(user).map(saltFrom))).size).to.equal(20);
    expect(
      await saltFrom(await createUser({ name: "a", auth, priv: { ...priv, protocol: node.des } })),
    ).to.match(/^00000005/);
  });

  it("are authenticated over the bytes received, padded lengths and all", async () => {
    const plain = edited(await sealMessage(request, signer, engine));
    const padded = new Uint8Array([0x30, 0x82, 0, plain[1], ...plain.subarray(2)]);
    expect((await openMessage(await signed(padded), signer)).scopedPdu.data).to.deep.equal(request);
    padded.set((await signed(plain)).subarray(2), 4);
    expect(await codeOf(() => openMessage(padded, signer))).to.equal("authentication-failed");
  });

  it("are refused after a change to any byte, or when cut anywhere", async () => {
    for (let at = 0; at < sealed.length; at++) {
      for (const bytes of [sealed.with(at, sealed[at] ^ 1), sealed.subarray(0, at)]) {
        expect((await failureOf(() => openMessage(bytes, user))).name, `byte ${at}`).to.match(
          /^(Asn1|Snmp)Error$/,
        );
      }
    }
  });

  it("are refused with a shortened digest", async () => {
    const { msgAuthenticationParameters: mac } = UsmSecurityParameters.decode(
      SNMPv3Message.decode(sealed).msgSecurityParameters,
    );
    for (const length of [0, 1, 12]) {
      const error = await failureOf(() =>
        openMessage(edited(sealed, { msgAuthenticationParameters: mac.subarray(0, length) }), user),
      );
      expect(error.message).to.equal(`The digest has ${length} bytes, and that of SHA-256 has 24`);
    }
  });

  it("say which key or name does not fit", async () => {
    const others = {
      "authentication-failed": { auth: { ...auth, password: "another one" }, priv },
      "decryption-failed": { auth, priv: { ...priv, password: "another one" } },
      "unknown-user": { name: "bob", auth, priv },
      "unsupported-security-level": { auth },
    };
    for (const [code, options] of Object.entries(others)) {
      expect(
        await codeOf(async () =>
          openMessage(sealed, await createUser({ name: "alice", ...options })),
        ),
      ).to.equal(code);
    }
    expect(
      await codeOf(() =>
        openMessage(sealed, user, { engine: { ...engine, id: hex("80007ed90402") } }),
      ),
    ).to.equal("unknown-engine");
  });

  it("give a clean error for a short salt or ciphertext", async () => {
    const withDes = await createUser({
      name: "alice",
      auth,
      priv: { ...priv, protocol: node.des },
    });
    const data = (length) => ({
      msgData: { kind: "encryptedPDU", value: new Uint8Array(length).fill(1) },
    });
    const cases = [
      [user, { msgPrivacyParameters: hex("0102") }, {}, /salt has 2 bytes/],
      [user, {}, data(0), /0 bytes are no/],
      [user, {}, data(1), /no scoped PDU/],
      [withDes, {}, data(9), /9 bytes are no/],
    ];
    for (const [reader, security, more, pattern] of cases) {
      const error = await failureOf(async () =>
        openMessage(await signed(edited(sealed, security, more)), reader),
      );
      expect([error.code, pattern.test(error.message)], error.message).to.deep.equal([
        "decryption-failed",
        true,
      ]);
    }
  });

  it("cannot be passed off with less protection", async () => {
    const nobody = await createUser({ name: "alice" });
    for (const sender of [nobody, signer]) {
      const bytes = await sealMessage(response(1, []), sender, engine);
      expect(await codeOf(() => openMessage(bytes, user))).to.equal("insufficient-security-level");
      expect(
        (await openMessage(bytes, user, { minimumLevel: "noAuthNoPriv" })).securityLevel,
      ).to.equal(sender.securityLevel);
    }
    const complaint = report(1, [varBind("1.3.6.1.6.3.15.1.1.5.0", "counter32", 1)]);
    expect(
      (await failureOf(async () => openMessage(await sealMessage(complaint, nobody, engine), user)))
        .message,
    ).to.match(/report of a wrong digest/);
    expect(
      (await openMessage(await sealMessage(complaint, signer, engine), user)).scopedPdu.data.kind,
    ).to.equal("report");
    const { msgGlobalData } = SNMPv3Message.decode(sealed);
    const privOnly = edited(
      sealed,
      {},
      { msgGlobalData: { ...msgGlobalData, msgFlags: hex("02") } },
    );
    expect(
      await codeOf(() => openMessage(privOnly, user, { minimumLevel: "noAuthNoPriv" })),
    ).to.equal("unsupported-security-level");
  });

  it("are held to the time window of RFC 3414 §3.2", async () => {
    const outcome = ([boots, time], authoritative) =>
      openMessage(sealed, user, { engine: { ...engine, boots, time }, authoritative }).then(
        () => "ok",
        ({ code }) => (code === "not-in-time-window" ? "late" : code),
      );
    const clocks = [
      [5, 1150],
      [5, 1151],
      [5, 850],
      [5, 849],
      [6, 1000],
      [4, 1000],
      [2 ** 31 - 1, 1000],
    ];
    expect(await Promise.all(clocks.map((clock) => outcome(clock, true)))).to.deep.equal([
      "ok",
      "late",
      "ok",
      "late",
      "late",
      "late",
      "late",
    ]);
    expect(await Promise.all(clocks.map((clock) => outcome(clock, false)))).to.deep.equal([
      "ok",
      "late",
      "ok",
      "ok",
      "late",
      "ok",
      "late",
    ]);
  });
});
