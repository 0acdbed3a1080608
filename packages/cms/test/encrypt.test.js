import * as node from "node:crypto";
import { expect } from "chai";
import {
  ContentInfo,
  createAttribute,
  decrypt,
  encrypt,
  GCMParameters,
  getAttribute,
  KeyWrapAlgorithm,
} from "@rfcwire/cms";
import { mlKem } from "@rfcwire/cms/ml-kem";
import * as withNode from "@rfcwire/cms/node";
import * as oid from "@rfcwire/oid-registry";
import {
  createCertificate,
  importPrivateKey,
  MlKem768PrivateKey,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { ml_kem768 } from "@noble/post-quantum/ml-kem.js";
import { hex, toHex } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  ca,
  codesOf,
  edited,
  editedRecipient,
  expectStrictDer,
  failure,
  flipped,
  inner,
  offsetsOf,
  order,
  rejects,
  sample,
} from "./support/samples.js";

const shared = { kek: new Uint8Array(32).fill(7), keyId: hex("01") };
const password = { password: "pass phrase", iterations: 100 };

async function nodeIdentity(type, options) {
  const pair = node.generateKeyPairSync(type, options);
  const certificate = await createCertificate({
    subject: `CN=${type}`,
    key: pair.publicKey.export({ type: "spki", format: "pem" }),
    issuer: ca,
    algorithms: [legacyAlgorithms],
  });
  return { certificate, key: pair.privateKey.export({ type: "pkcs8", format: "pem" }) };
}

async function mlKemIdentity() {
  const seed = node.randomBytes(64);
  const { publicKey } = ml_kem768.keygen(seed);
  const algorithm = { algorithm: oid.idAlgMlKem768 };
  const spki = {
    algorithm,
    subjectPublicKey: { bytes: publicKey, bitLength: publicKey.length * 8 },
  };
  const key = {
    version: 0,
    privateKeyAlgorithm: algorithm,
    privateKey: MlKem768PrivateKey.encode({ kind: "seed", value: seed }),
  };
  return {
    certificate: await createCertificate({ subject: "CN=KEM", key: spki, issuer: ca }),
    key,
    algorithms: [mlKem],
  };
}

for (const [platform, api] of Object.entries({ WebCrypto: { encrypt, decrypt }, Node: withNode })) {
  describe(`encrypt and decrypt with ${platform}`, () => {
    it("puts AES-GCM in AuthEnvelopedData, under RSA-OAEP that Node opens", async () => {
      const message = await api.encrypt(order, { recipients: bob.certificate });
      expectStrictDer(ContentInfo, message);
      expect(ContentInfo.decode(message).contentType).to.equal("1.2.840.113549.1.9.16.1.23");
      const { recipientInfos, authEncryptedContentInfo: info, mac } = inner(message);
      const key = node.privateDecrypt(
        { key: Buffer.from(bob.key), oaepHash: "sha256" },
        recipientInfos[0].value.encryptedKey,
      );
      const { aesNonce } = GCMParameters.decode(info.contentEncryptionAlgorithm.parameters);
      const gcm = node.createDecipheriv("aes-256-gcm", key, aesNonce).setAuthTag(mac);
      expect(toHex(Buffer.concat([gcm.update(info.encryptedContent), gcm.final()]))).to.equal(
        toHex(order),
      );
    });

    it("opens OpenSSL's AuthEnvelopedData", async () => {
      expect(await api.decrypt(sample("gcm.p7m"), bob)).to.deep.equal({
        content: order,
        contentType: oid.idData,
        cipher: "AES-256-GCM",
        authenticated: true,
        authenticatedAttributes: [],
      });
    });

    for (const cipher of ["AES-128-GCM", "AES-256-CBC"]) {
      it(`serves every kind of recipient at once under ${cipher}`, async () => {
        const holders = [
          alice,
          bob,
          await nodeIdentity("x25519"),
          await nodeIdentity("ec", { namedCurve: "P-521" }),
          await mlKemIdentity(),
        ];
        const recipients = [
          ...holders.map(({ certificate }, index) => ({
            certificate,
            identifier: index % 2 ? undefined : "subjectKeyIdentifier",
          })),
          shared,
          password,
        ];
        const message = await api.encrypt(order, { recipients, cipher, algorithms: [mlKem] });
        expectStrictDer(ContentInfo, message);
        for (const credentials of [
          ...holders,
          shared,
          { kek: shared.kek },
          { password: password.password },
        ]) {
          expect(await api.decrypt(message, credentials)).to.deep.include({
            content: order,
            authenticated: cipher.endsWith("GCM"),
          });
        }
      });
    }

    it("handles content at the edges of a block", async () => {
      for (const cipher of ["AES-192-CBC", "AES-256-GCM"]) {
        for (const length of [0, 1, 15, 16, 17]) {
          const content = new Uint8Array(length).fill(length);
          expect(
            (await api.decrypt(await api.encrypt(content, { recipients: shared, cipher }), shared))
              .content,
          ).to.deep.equal(content);
        }
      }
    });

    it("fails on any changed bit of ciphertext, attribute or tag, whichever platform encrypted", async () => {
      const authenticatedAttributes = [createAttribute("contentIdentifier", hex("c0ffee"))];
      const message = await encrypt(order, {
        recipients: shared,
        authenticatedAttributes,
        contentType: "2.999",
      });
      expectStrictDer(ContentInfo, message);
      const opened = await api.decrypt(message, shared);
      expect([
        opened.content,
        getAttribute(opened.authenticatedAttributes, "contentIdentifier"),
      ]).to.deep.equal([order, hex("c0ffee")]);
      const { authEncryptedContentInfo, authAttrs, mac } = inner(message);
      for (const offset of [
        authEncryptedContentInfo.encryptedContent,
        mac,
        getAttribute(authAttrs, "contentIdentifier"),
      ].flatMap((part) => offsetsOf(message, part))) {
        await rejects(
          api.decrypt(flipped(message, offset, 1 << (offset % 8)), shared),
          "decryption-failed",
        );
      }
      await rejects(
        api.decrypt(
          edited(message, () => ({ authAttrs: undefined })),
          shared,
        ),
        "decryption-failed",
      );
    });

    it("refuses a shortened tag and a changed content type", async () => {
      const message = await api.encrypt(order, { recipients: shared });
      for (const length of [0, 4, 12]) {
        const short = edited(message, ({ mac }) => ({ mac: mac.subarray(0, length) }));
        await rejects(api.decrypt(short, shared), "invalid-parameters");
        expect(codesOf(ContentInfo.validate(short))).to.deep.equal(["cms-mac-length"]);
      }
      const stated = offsetsOf(
        message,
        inner(message).authEncryptedContentInfo.contentEncryptionAlgorithm.parameters,
      ).at(-1);
      const tiny = edited(message.with(stated, 4), ({ mac }) => ({ mac: mac.subarray(0, 4) }));
      expect((await failure(api.decrypt(tiny, { ...shared, mode: "lenient" }))).name).to.equal(
        "Asn1Error",
      );
      const retyped = edited(message, ({ authEncryptedContentInfo: info }) => ({
        authEncryptedContentInfo: { ...info, contentType: "2.999" },
      }));
      await rejects(api.decrypt(retyped, shared), "invalid-attributes");
    });

    it("refuses AES-GCM in EnvelopedData, and CBC in AuthEnvelopedData", async () => {
      const gcm = await api.encrypt(order, { recipients: shared });
      const tagless = edited(
        gcm,
        (value) => ({
          version: 2,
          encryptedContentInfo: value.authEncryptedContentInfo,
          authEncryptedContentInfo: undefined,
          mac: undefined,
        }),
        "envelopedData",
      );
      const cbc = await api.encrypt(order, { recipients: shared, cipher: "AES-128-CBC" });
      const pretending = edited(
        cbc,
        (value) => ({
          version: 0,
          authEncryptedContentInfo: value.encryptedContentInfo,
          encryptedContentInfo: undefined,
          mac: new Uint8Array(),
        }),
        "authEnvelopedData",
      );
      for (const message of [tagless, pretending]) {
        await rejects(api.decrypt(message, shared), "invalid-parameters");
        expect(codesOf(ContentInfo.validate(message))).to.deep.equal(["cms-cipher-mismatch"]);
      }
      await rejects(
        api.decrypt(cbc, { ...shared, requireAuthenticated: true }),
        "not-authenticated",
      );
    });

    it("gives a clean error for each short key, IV, wrapped key and ciphertext", async () => {
      const kem = await mlKemIdentity();
      for (const [recipient, credentials] of [
        [shared, shared],
        [password, { password: password.password }],
        [bob.certificate, bob],
      ]) {
        const message = await api.encrypt(order, { recipients: recipient });
        for (const length of [0, 1, 8, 16, 31]) {
          await rejects(
            api.decrypt(
              editedRecipient(message, ({ encryptedKey }) => ({
                encryptedKey: encryptedKey.subarray(0, length),
              })),
              credentials,
            ),
            "decryption-failed",
          );
        }
      }
      const cbc = await api.encrypt(order, { recipients: shared, cipher: "AES-128-CBC" });
      const withInfo = (change) =>
        edited(cbc, ({ encryptedContentInfo: info }) => ({
          encryptedContentInfo: { ...info, ...change },
        }));
      for (const length of [0, 5])
        await rejects(
          api.decrypt(withInfo({ encryptedContent: new Uint8Array(length) }), shared),
          "decryption-failed",
        );
      await rejects(
        api.decrypt(withInfo({ encryptedContent: undefined }), shared),
        "content-missing",
      );
      await rejects(
        api.decrypt(
          withInfo({
            contentEncryptionAlgorithm: { algorithm: oid.idAes128CBC, parameters: hex("0401 00") },
          }),
          shared,
        ),
        "invalid-parameters",
      );
      await rejects(api.decrypt(cbc, { contentKey: hex("00") }), "invalid-key");
      await rejects(api.decrypt(cbc, { kek: hex("00") }), "decryption-failed");
      await rejects(
        api.encrypt(order, { recipients: { ...shared, kek: hex("00") } }),
        "invalid-key",
      );
      await rejects(api.encrypt(order, { recipients: kem.certificate }), "unsupported-algorithm");
    });

    it("refuses a sender's key that is not on the curve, or of low order", async () => {
      for (const [holder, bad] of [
        [alice, (bytes) => flipped(bytes, -1)],
        [alice, () => hex("00")],
        [await nodeIdentity("x25519"), () => new Uint8Array(32)],
      ]) {
        const message = editedRecipient(
          await api.encrypt(order, { recipients: holder.certificate }),
          ({ originator: { kind, value } }) => {
            const bytes = bad(value.publicKey.bytes);
            return {
              originator: {
                kind,
                value: { ...value, publicKey: { bytes, bitLength: bytes.length * 8 } },
              },
            };
          },
        );
        await rejects(api.decrypt(message, holder), "invalid-key");
      }
    });
  });
}

describe("recipients", () => {
  it("says which of certificate, key and password is wrong", async () => {
    const message = await encrypt(order, { recipients: [bob.certificate, password] });
    await rejects(decrypt(message, alice), "recipient-not-found");
    await rejects(decrypt(message, shared), "recipient-not-found");
    await rejects(decrypt(message, { ...bob, key: alice.key }), "key-mismatch");
    await rejects(decrypt(message, { password: "other" }), "decryption-failed");
    await rejects(decrypt(message, {}), "invalid-argument");
    await rejects(decrypt(message, { ...bob, requireAuthentication: true }), "invalid-argument");
    await rejects(encrypt(order, { recipients: [] }), "invalid-argument");
    await rejects(
      encrypt(order, {
        recipients: (await nodeIdentity("rsa", { modulusLength: 1024 })).certificate,
      }),
      "weak-algorithm",
    );
  });

  it("counts the iterations of all password recipients against the limit", async () => {
    const wrong = { password: "other", iterations: 100 };
    const message = await encrypt(order, { recipients: [password, password, password] });
    await rejects(
      decrypt(message, { password: password.password, limits: { iterations: 99 } }),
      "limit-exceeded",
    );
    await rejects(
      decrypt(message, { password: wrong.password, limits: { iterations: 250 } }),
      "limit-exceeded",
    );
    await rejects(
      decrypt(message, { password: wrong.password, limits: { iterations: 300 } }),
      "decryption-failed",
    );
  });

  it("derives the ECDH key without NULL key-wrap parameters, and reads a sender that writes them", async () => {
    const message = await encrypt(order, { recipients: alice.certificate });
    const [{ value }] = inner(message).recipientInfos;
    expect(toHex(value.keyEncryptionAlgorithm.parameters)).to.equal("300b060960864801650304012d");
    const { publicKey } = value.originator.value;
    const curve = { algorithm: oid.idEcPublicKey, parameters: hex("06082a8648ce3d030107") };
    const sender = node.createPublicKey({
      key: Buffer.from(
        SubjectPublicKeyInfo.encode({ algorithm: curve, subjectPublicKey: publicKey }),
      ),
      format: "der",
      type: "spki",
    });
    const secret = node.diffieHellman({
      privateKey: node.createPrivateKey(Buffer.from(alice.key)),
      publicKey: sender,
    });
    const kekFor = (sharedInfo) =>
      node
        .createHash("sha256")
        .update(secret)
        .update(hex(`00000001 ${sharedInfo} a206040400000100`))
        .digest();
    const iv = hex("a6a6a6a6a6a6a6a6");
    const [{ rid, encryptedKey }] = value.recipientEncryptedKeys;
    const contentKey = node
      .createDecipheriv("id-aes256-wrap", kekFor("3015 300b060960864801650304012d"), iv)
      .update(encryptedKey);
    expect((await decrypt(message, { contentKey })).content).to.deep.equal(order);

    const parameters = KeyWrapAlgorithm.encode({
      algorithm: oid.idAes256Wrap,
      parameters: hex("0500"),
    });
    const underNull = node
      .createCipheriv("id-aes256-wrap", kekFor("3017 300d060960864801650304012d0500"), iv)
      .update(contentKey);
    for (const wrapped of [underNull, encryptedKey]) {
      const theirs = editedRecipient(message, () => ({
        keyEncryptionAlgorithm: { ...value.keyEncryptionAlgorithm, parameters },
        recipientEncryptedKeys: [{ rid, encryptedKey: wrapped }],
      }));
      expect(codesOf(ContentInfo.validate(theirs))).to.deep.equal(["cms-key-wrap-null-parameters"]);
      expect((await decrypt(theirs, alice)).content).to.deep.equal(order);
    }
  });

  it("decrypts with keys that cannot be exported, and through a decrypter", async () => {
    const message = await encrypt(order, { recipients: [alice.certificate, bob.certificate] });
    const keys = [
      [alice, await importPrivateKey(alice.key, { algorithm: { name: "ECDH" } })],
      [bob, await importPrivateKey(bob.key, { algorithm: { name: "RSA-OAEP", hash: "SHA-256" } })],
      [
        bob,
        {
          decrypt: async (bytes) =>
            node.privateDecrypt({ key: Buffer.from(bob.key), oaepHash: "sha256" }, bytes),
        },
      ],
      [
        alice,
        {
          agree: async (spki) =>
            node.diffieHellman({
              privateKey: node.createPrivateKey(Buffer.from(alice.key)),
              publicKey: node.createPublicKey({
                key: Buffer.from(SubjectPublicKeyInfo.encode(spki)),
                format: "der",
                type: "spki",
              }),
            }),
        },
      ],
    ];
    for (const [{ certificate }, key] of keys)
      expect((await withNode.decrypt(message, { certificate, key })).content).to.deep.equal(order);
  });
});
