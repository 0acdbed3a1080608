import * as node from "node:crypto";
import { expect } from "chai";
import { decrypt } from "@rfcwire/cms";
import * as withNode from "@rfcwire/cms/node";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { toHex } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  editedRecipient,
  failure,
  flipped,
  inner,
  order,
  rejects,
  sample,
} from "./support/samples.js";

describe("RSA PKCS #1 v1.5", () => {
  it("opens OpenSSL's default output, with Triple DES on request", async () => {
    expect(await withNode.decrypt(sample("cbc.p7m"), bob)).to.deep.include({
      content: order,
      authenticated: false,
    });
    expect(
      (await rejects(decrypt(sample("cbc.p7m"), bob), "unsupported-algorithm")).message,
    ).to.include("cms/node");
    await rejects(withNode.decrypt(sample("default.p7m"), bob), "weak-algorithm");
    for (const holder of [alice, bob]) {
      expect(
        (
          await withNode.decrypt(sample("default.p7m"), {
            ...holder,
            algorithms: [legacyAlgorithms],
          })
        ).content,
      ).to.deep.equal(order);
    }
  });

  const withBlock = (message, block) => {
    const encryptedKey = node.publicEncrypt(
      { key: Buffer.from(bob.certificate), padding: node.constants.RSA_NO_PADDING },
      block,
    );
    return editedRecipient(message, () => ({ encryptedKey }));
  };
  const blockOf = (message) =>
    new Uint8Array(
      node.privateDecrypt(
        { key: Buffer.from(bob.key), padding: node.constants.RSA_NO_PADDING },
        inner(message).recipientInfos[0].value.encryptedKey,
      ),
    );

  it("does not tell a bad padding from a wrong key (RFC 3218)", async () => {
    const message = await withNode.encrypt(order, {
      recipients: { certificate: bob.certificate, rsaPadding: "pkcs1" },
    });
    const block = blockOf(message);
    expect((await withNode.decrypt(withBlock(message, block), bob)).content).to.deep.equal(order);
    const wrongKey = flipped(block, -1);
    const errors = [];
    for (const bad of [
      wrongKey,
      block.with(0, 1),
      block.with(1, 1),
      block.with(2, 0),
      block.with(222, 0),
      block.with(223, 9),
    ]) {
      const {
        code,
        message: text,
        cause,
      } = await failure(withNode.decrypt(withBlock(message, bad), bob));
      errors.push({ code, text, cause });
    }
    for (const error of errors)
      expect(error).to.deep.equal({ ...errors[0], code: "decryption-failed", cause: undefined });
    const throwing = { decrypt: () => Promise.reject(new Error("bad padding")) };
    expect(await failure(decrypt(message, { ...bob, key: throwing })))
      .to.include({ message: errors[0].text })
      .and.not.have.property("cause");
  });

  for (const [name, key] of [
    ["a private key", bob.key],
    ["a decrypter", { decrypt: () => Promise.reject(new Error("bad padding")) }],
  ]) {
    it(`with ${name}, ties the stand-in to the ciphertext's value, as a real key is tied`, async () => {
      const message = await withNode.encrypt(new Uint8Array(64), {
        recipients: { certificate: bob.certificate, rsaPadding: "pkcs1" },
      });
      const garbage = async (encryptedKey) => {
        const parts = [];
        const changed = editedRecipient(message, () => ({ encryptedKey }));
        await failure(
          withNode.decryptStream(changed, { ...bob, key }, async (chunks) => {
            for await (const chunk of chunks) parts.push(toHex(chunk));
          }),
        );
        return parts.join("");
      };
      const bad = new Uint8Array(256).fill(7, 1);
      const first = await garbage(bad);
      expect(first).to.have.length(128);
      for (const same of [bad, bad.subarray(1)]) expect(await garbage(same)).to.equal(first);
      for (const other of [
        flipped(bad, 9),
        node.createHash("sha256").update(bad.subarray(1)).digest(),
      ])
        expect(await garbage(other))
          .to.have.length(128)
          .and.not.equal(first);
    });
  }
});
