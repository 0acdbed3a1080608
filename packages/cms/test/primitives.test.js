// What no installed program reads or writes, worked out from the RFCs with the bare primitives.
import * as node from "node:crypto";
import { expect } from "chai";
import { ml_dsa44, ml_dsa65, ml_dsa87 } from "@noble/post-quantum/ml-dsa.js";
import { GCMParameters, sign } from "@rfcwire/cms";
import { decrypt, encrypt } from "@rfcwire/cms/node";
import { createPkcs12 } from "@rfcwire/cms/pkcs12";
import { createCertificate } from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { readElement } from "@rfcwire/schema";
import { hex, toHex } from "../../../test/support/bytes.js";
import { alice, ca, editedRecipient, inner, issue, order, rejects } from "./support/samples.js";

const AES_256_WRAP = "300b060960864801650304012d";
const WRAP_IV = hex("a6a6a6a6a6a6a6a6");
const spkiOf = (key) => key.export({ format: "der", type: "spki" });
const child = (element, ...path) =>
  path.reduce((at, index) => [...at.children()].at(index), element);

for (const [type, options, size, x963Hash, x963Scheme] of [
  ["x25519", {}, 32, "sha256", "1.3.132.1.11.1"],
  ["x448", {}, 56, "sha512", "1.3.132.1.11.3"],
  ["ec", { namedCurve: "P-384" }, 97, "sha384", "1.3.132.1.11.2"],
]) {
  describe(`key agreement with ${options.namedCurve ?? type} (RFC 8418 §2)`, () => {
    const { privateKey, publicKey } = node.generateKeyPairSync(type, options);
    const key = privateKey.export({ format: "pem", type: "pkcs8" });
    let certificate, message, contentKey, secret;

    before(async () => {
      certificate = await createCertificate({ subject: "CN=Recipient", key, issuer: ca });
      message = await encrypt(order, { recipients: certificate });
      const { originator, recipientEncryptedKeys } = inner(message).recipientInfos[0].value;
      const sender = Buffer.concat([
        spkiOf(publicKey).subarray(0, -size),
        originator.value.publicKey.bytes,
      ]);
      secret = node.diffieHellman({
        privateKey,
        publicKey: node.createPublicKey({ key: sender, format: "der", type: "spki" }),
      });
      const kek = node
        .createHash(x963Hash)
        .update(secret)
        .update(hex(`00000001 3015 ${AES_256_WRAP} a206040400000100`))
        .digest()
        .subarray(0, 32);
      contentKey = node
        .createDecipheriv("id-aes256-wrap", kek, WRAP_IV)
        .update(recipientEncryptedKeys[0].encryptedKey);
    });

    it("is written with the KDF of X9.63", () => {
      const { recipientInfos, authEncryptedContentInfo: info, mac } = inner(message);
      expect(recipientInfos[0].value.keyEncryptionAlgorithm.algorithm).to.equal(x963Scheme);
      const { aesNonce } = GCMParameters.decode(info.contentEncryptionAlgorithm.parameters);
      const gcm = node.createDecipheriv("aes-256-gcm", contentKey, aesNonce).setAuthTag(mac);
      expect(toHex(Buffer.concat([gcm.update(info.encryptedContent), gcm.final()]))).to.equal(
        toHex(order),
      );
    });

    for (const [hash, arc] of [
      ["sha256", 19],
      ["sha384", 20],
      ["sha512", 21],
    ]) {
      it(`is read with HKDF and ${hash}, with and without a ukm`, async () => {
        for (const [ukm, sharedInfo] of [
          [undefined, `3015 ${AES_256_WRAP} a206040400000100`],
          [hex("010203"), `301c ${AES_256_WRAP} a0050403010203 a206040400000100`],
        ]) {
          const kek = Buffer.from(node.hkdfSync(hash, secret, ukm ?? "", hex(sharedInfo), 32));
          const encryptedKey = node
            .createCipheriv("id-aes256-wrap", kek, WRAP_IV)
            .update(contentKey);
          const theirs = (stated) =>
            editedRecipient(message, ({ recipientEncryptedKeys: [{ rid }] }) => ({
              ukm: stated,
              keyEncryptionAlgorithm: {
                algorithm: `1.2.840.113549.1.9.16.3.${arc}`,
                parameters: hex(AES_256_WRAP),
              },
              recipientEncryptedKeys: [{ rid, encryptedKey }],
            }));
          expect((await decrypt(theirs(ukm), { certificate, key })).content).to.deep.equal(order);
          await rejects(decrypt(theirs(hex("04")), { certificate, key }), "decryption-failed");
        }
      });
    }
  });
}

for (const [name, library, arc] of [
  ["ML-DSA-44", ml_dsa44, "11"],
  ["ML-DSA-65", ml_dsa65, "12"],
  ["ML-DSA-87", ml_dsa87, "13"],
]) {
  it(`${name} signs the attributes in pure mode, with SHA-512 for the content (RFC 9882 §3)`, async () => {
    const algorithms = [mlDsa];
    const signer = await issue(name, { algorithms });
    const message = await sign(order, { ...signer, algorithms });
    const [, , digestAlgorithm, attributes, algorithm, signature] = child(
      readElement(message),
      1,
      0,
      -1,
      0,
    ).children();
    expect(toHex(digestAlgorithm.bytes)).to.equal("300b0609608648016503040203");
    expect(toHex(algorithm.bytes)).to.equal(`300b06096086480165030403${arc}`);
    const digest = node.createHash("sha512").update(order).digest("hex");
    expect(toHex(attributes.bytes)).to.include(`06092a864886f70d01090431420440${digest}`);
    const { bytes } = signer.certificate.tbsCertificate.subjectPublicKeyInfo.subjectPublicKey;
    expect(library.verify(signature.contents, attributes.bytes.with(0, 0x31), bytes)).to.equal(
      true,
    );
  });
}

it("PBMAC1 is HMAC under PBKDF2 of the password in UTF-8 (RFC 9879 §4 to §6)", async () => {
  const password = "pässword";
  const file = readElement(
    await createPkcs12({ ...alice, password, iterations: 100, mac: "pbmac1" }),
  );
  const [algorithm, mac] = child(file, 2, 0).children();
  const salt = child(algorithm, 1, 0, 1, 0).contents;
  const hmacWithSha256 = "300c 06082a864886f70d0209 0500";
  expect(toHex(algorithm.bytes)).to.equal(
    toHex(
      hex(`3050 06092a864886f70d01050e 3043 3033 06092a864886f70d01050c
      3026 0410${toHex(salt)} 020164 020120 ${hmacWithSha256} ${hmacWithSha256}`),
    ),
  );
  const key = node.pbkdf2Sync(password, salt, 100, 32, "sha256");
  expect(toHex(mac.contents)).to.equal(
    node
      .createHmac("sha256", key)
      .update(child(file, 1, 1, 0).contents)
      .digest("hex"),
  );
});
