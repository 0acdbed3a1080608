import * as pkix from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { slhDsa } from "@rfcwire/pkix/slh-dsa";
import { sm2, sm2Decrypt, sm2Encrypt, sm2WithId } from "@rfcwire/pkix/sm2";
import { expect } from "chai";
import { hex, utf8 } from "../../../test/support/bytes.js";
import { authority, issue, rejects, verdict } from "./support/pki.js";

const algorithms = [mlDsa, slhDsa, sm2];

describe("signature algorithms from libraries", () => {
  // The sizes of the signatures are those of FIPS 204 and FIPS 205.
  for (const [type, id, size] of [
    ["ML-DSA-44", "2.16.840.1.101.3.4.3.17", 2420],
    ["ML-DSA-87", "2.16.840.1.101.3.4.3.19", 4627],
    ["SLH-DSA-SHA2-128f", "2.16.840.1.101.3.4.3.21", 17088],
    ["SM2", "1.2.156.10197.1.501"],
  ]) {
    it(`${type} signs and verifies once it is passed in`, async () => {
      await rejects(pkix.generatePrivateKey(type), "unsupported-algorithm");
      const key = await pkix.generatePrivateKey(type, { algorithms });
      const ca = await authority("CN=CA", undefined, { key, algorithms });
      const leaf = await issue("CN=x", ca, { algorithms });
      const { signature, signatureAlgorithm } = leaf.certificate;
      expect(signatureAlgorithm).to.deep.equal({ algorithm: id });
      if (size) expect(signature.bytes).to.have.length(size);
      expect(await verdict(leaf, ca, [], { algorithms })).to.equal("valid");
      expect(await verdict(leaf, ca)).to.equal("unsupported-algorithm at 0");
      for (const bytes of [signature.bytes.with(9, ~signature.bytes[9]), hex("00")]) {
        const certificate = {
          ...leaf.certificate,
          signature: { bytes, bitLength: bytes.length * 8 },
        };
        expect(await verdict({ certificate }, ca, [], { algorithms })).to.equal(
          "bad-signature at 0",
        );
      }
    });
  }

  it("binds an SM2 signature to its identifier", async () => {
    const key = await pkix.generatePrivateKey("SM2", { algorithms });
    const own = { algorithms: sm2WithId("ann@example.com") };
    const { certificate } = await authority("CN=CA", undefined, { key, ...own });
    expect(await pkix.isSignedBy(certificate, certificate, own)).to.equal(true);
    expect(await pkix.isSignedBy(certificate, certificate, { algorithms })).to.equal(false);
  });
});

describe("SM2 encryption", () => {
  const message = utf8("message");
  let key;
  before(async () => (key = await pkix.generatePrivateKey("SM2", { algorithms })));

  for (const options of [
    { format: "der" },
    { format: "c1c3c2" },
    { format: "c1c2c3" },
    { format: "c1c3c2", pointPrefix: false },
  ]) {
    it(`${JSON.stringify(options)}: every truncation and changed byte is refused`, async () => {
      const sealed = await sm2Encrypt(key, message, options);
      expect(await sm2Decrypt(key, sealed, options)).to.deep.equal(message);
      for (let i = 0; i < sealed.length; i++) {
        await rejects(sm2Decrypt(key, sealed.subarray(0, i), options));
        await rejects(sm2Decrypt(key, sealed.with(i, sealed[i] ^ 1), options));
      }
    });
  }

  it("names the fault of ten bytes, and of a hash of one byte", async () => {
    const ten = new Uint8Array(10).fill(4);
    await rejects(
      sm2Decrypt(key, ten, { format: "c1c3c2" }),
      "decryption-failed",
      /98 bytes, not 10/,
    );
    await rejects(sm2Decrypt(key, hex("300c 020101 020101 040100 040100")), undefined, /hash/);
  });

  it("refuses other keys and the empty message", async () => {
    const sealed = await sm2Encrypt(key, message);
    const [other, p256] = [
      await pkix.generatePrivateKey("SM2", { algorithms }),
      await pkix.generatePrivateKey(),
    ];
    await rejects(sm2Decrypt(other, sealed), "decryption-failed");
    await rejects(sm2Decrypt(p256, sealed), "invalid-key");
    await rejects(sm2Encrypt(p256, message), "invalid-key");
    await rejects(sm2Encrypt(key, hex("")), "invalid-argument");
  });
});
