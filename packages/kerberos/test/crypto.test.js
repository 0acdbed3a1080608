import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { decryptCts, encryptCts } from "../src/crypto/aes-cts.js";
import { aesAlgorithms } from "../src/crypto/aes.js";
import { nFold } from "../src/crypto/n-fold.js";
import { failure, flipped } from "./support/fixtures.js";
import { ctsOutputs, sha1Keys, sha2Ciphertexts } from "./support/vectors.js";

const rc4 = { algorithms: [rc4Hmac] };
const counting = (length) => Uint8Array.from({ length }, (_, index) => index);
const keyHex = async (...args) => toHex((await krb.stringToKey(...args)).keyvalue);

describe("Kerberos cryptography", () => {
  it("n-folds as in RFC 3961 Appendix A.1", () => {
    for (const [text, folded] of [
      ["012345", "be072631276b1955"],
      ["password", "78a07b6caf85fa"],
      ["Rough Consensus, and Running Code", "bb6ed30870b7f0e0"],
      ["password", "59e4a8ca7c0385c3c37b3f6d2000247cb6e6bd5b3e"],
      ["MASSACHVSETTS INSTITVTE OF TECHNOLOGY", "db3b0d8f0b061e603282b308a50841229ad798fab9540c1b"],
      ["Q", "518a54a215a8452a518a54a215a8452a518a54a215"],
      ["ba", "fb25d531ae8974499f52fd92ea9857c4ba24cf297e"],
      ["kerberos", "6b65726265726f737b9b5b2b93132b935c9bdcdad95c9899c4cae4dee6d6cae4"],
    ]) {
      expect(toHex(nFold(utf8(text), folded.length / 2))).to.equal(folded);
    }
  });

  it("derives the keys of RFC 3962 Appendix B", async () => {
    expect(sha1Keys).to.have.length(7);
    for (const [iterations, password, salt, aes128, aes256] of sha1Keys) {
      const params = Uint8Array.of(0, 0, iterations >> 8, iterations);
      expect(await keyHex(17, password, salt, { params })).to.equal(aes128);
      expect(await keyHex(18, password, salt, { params })).to.equal(aes256);
    }
  });

  it("steals ciphertext as in RFC 3962 Appendix B", async () => {
    const key = utf8("chicken teriyaki");
    const text = utf8("I would like the General Gau's Chicken, please, and wonton soup.");
    expect(ctsOutputs.map(({ length }) => length / 2)).to.eql([17, 31, 32, 47, 48, 64]);
    for (const output of ctsOutputs) {
      const input = text.slice(0, output.length / 2);
      expect(toHex(await encryptCts(key, input))).to.equal(output);
      expect(await decryptCts(key, hex(output))).to.eql(input);
    }
  });

  for (const { etype, derived, base, checksum, prf } of [
    {
      etype: 19,
      derived: "089bca48b105ea6ea77ca5d2f39dc5e7",
      base: "3705d96080c17728a0e800eab6e0d23c",
      checksum: "d78367186643d67b411cba9139fc1dee",
      prf: "9d188616f63852fe86915bb840b4a886ff3e6bb0f819b49b893393d393854295",
    },
    {
      etype: 20,
      derived: "45bd806dbf6a833a9cffc1c94589a222367a79bc21c413718906e9f578a78467",
      base: "6d404d37faf79f9df0d33568d320669800eb4836472ea8a026d16b7182460c52",
      checksum: "45ee791567eefca37f4ac1e0222de80d43c3bfa06699672a",
      prf: "9801f69a368c2bf675e59521e177d9a07f67efe1cfde8d3c8d6f6a0256e3b17db3c1b62ad1b8553360d17367eb1514d2",
    },
  ]) {
    it(`gives the results of RFC 8009 Appendix A for type ${etype}`, async () => {
      const salt = Uint8Array.of(
        ...hex("10df9dd783e5bc8acea1730e74355f61"),
        ...utf8("ATHENA.MIT.EDUraeburn"),
      );
      expect(await keyHex(etype, "password", salt)).to.equal(derived);
      const key = { keytype: etype, keyvalue: hex(base) };
      expect(await krb.checksum(key, 2, counting(21))).to.eql({
        cksumtype: etype,
        checksum: hex(checksum),
      });
      expect(toHex(await krb.prf(key, "test"))).to.equal(prf);
      const algorithm = aesAlgorithms.find((candidate) => candidate.etype === etype);
      for (const [index, length] of [0, 6, 16, 21].entries()) {
        const [confounder, cipher] = sha2Ciphertexts[etype][index].map(hex);
        expect(await krb.decrypt(key, 2, { etype, cipher })).to.eql(counting(length));
        expect(
          await algorithm.encrypt(
            key.keyvalue,
            2,
            Uint8Array.of(...confounder, ...counting(length)),
          ),
        ).to.eql(cipher);
      }
    });
  }

  it("derives the key of RFC 4757 §2", async () => {
    expect(await keyHex(23, "foo", "ignored", rc4)).to.equal("ac8e657f83df82beea5d43bdaf7800cc");
  });

  it("takes an empty password", async () => {
    // The MD4 hash of nothing. RFC 1320 Appendix A.5
    expect(await keyHex(23, "", "", rc4)).to.equal("31d6cfe0d16ae931b73c59d7e0c089c0");
    expect(await keyHex(18, "", "")).to.have.length(64);
  });

  it("combines keys as in RFC 6113 Appendix A", async () => {
    for (const [etype, combined] of [
      [17, "97df97e4b798b29eb31ed7280287a92a"],
      [18, "4d6ca4e629785c1f01baf55e2e548566b9617ae3a96868c337cb93b5e72b1c7b"],
      [23, "24d7f6b6bae4e5c00d2082c5ebab3672"],
    ]) {
      const [first, second] = await Promise.all(
        ["key1", "key2"].map((text) => krb.stringToKey(etype, text, text, rc4)),
      );
      expect(await krb.combineKeys(first, second, "a", "b", rc4)).to.eql({
        keytype: etype,
        keyvalue: hex(combined),
      });
    }
  });

  for (const [etype, overhead] of [
    [17, 28],
    [18, 28],
    [19, 32],
    [20, 40],
    [23, 24],
  ]) {
    describe(`type ${etype}`, () => {
      const key = krb.randomKey(etype, rc4);

      it("encrypts any length, differently each time", async () => {
        for (const length of [0, 1, 15, 16, 17, 32, 33, 1000]) {
          const data = await krb.encrypt(key, 5, counting(length), { ...rc4, kvno: 3 });
          expect(data).to.include({ etype, kvno: 3 });
          expect(data.cipher).to.have.length(length + overhead);
          expect(await krb.decrypt(key, 5, data, rc4)).to.eql(counting(length));
          expect((await krb.encrypt(key, 5, counting(length), rc4)).cipher).not.to.eql(data.cipher);
        }
      });

      it("refuses a change to any byte, a cut at any byte, and another usage or key", async () => {
        const data = await krb.encrypt(key, 5, counting(20), rc4);
        const codeOf = async (...args) => (await failure(krb.decrypt(...args, rc4))).code;
        for (let at = 0; at < data.cipher.length; at++) {
          expect(await codeOf(key, 5, { etype, cipher: flipped(data.cipher, at) })).to.equal(
            "integrity-failed",
          );
          expect(await codeOf(key, 5, { etype, cipher: data.cipher.subarray(0, at) })).to.equal(
            at < overhead ? "short-ciphertext" : "integrity-failed",
          );
        }
        expect(await codeOf(key, 6, data)).to.equal("integrity-failed");
        expect(await codeOf(krb.randomKey(etype, rc4), 5, data)).to.equal("integrity-failed");
        expect(
          await codeOf({ keytype: etype, keyvalue: key.keyvalue.subarray(1) }, 5, data),
        ).to.equal("invalid-key");
        expect(await codeOf({ ...key, keytype: 1 }, 5, data)).to.equal("invalid-key");
        expect(await codeOf(key, undefined, data)).to.equal("invalid-argument");
      });

      it("verifies a checksum, but not a changed, shortened or empty one", async () => {
        const sum = await krb.checksum(key, 6, counting(9), rc4);
        await krb.verifyChecksum(key, 6, counting(9), sum, rc4);
        for (const checksum of [
          flipped(sum.checksum, -1),
          sum.checksum.subarray(0, 8),
          hex(""),
          Uint8Array.of(...sum.checksum, 0),
        ]) {
          expect(
            await failure(krb.verifyChecksum(key, 6, counting(9), { ...sum, checksum }, rc4)),
          ).to.include({ code: "integrity-failed" });
        }
      });
    });
  }

  it("accepts no unkeyed checksum, and none that is for another type of key", async () => {
    const codeOf = async (cksumtype) =>
      (
        await failure(
          krb.verifyChecksum(krb.randomKey(18), 6, hex(""), { cksumtype, checksum: hex("") }),
        )
      ).code;
    expect(await codeOf(7)).to.equal("unsupported-algorithm");
    expect(await codeOf(-138)).to.equal("unsupported-algorithm");
    expect(await codeOf(20)).to.equal("invalid-key");
  });

  it("has RC4 only on request, and says how to ask", async () => {
    const error = await failure(krb.stringToKey(23, "foo", ""));
    expect(error).to.include({ name: "KerberosError", code: "unsupported-algorithm" });
    expect(error.message).to.match(/rc4-hmac.*rc4Hmac/);
  });

  it("bounds the iterations, of which zero stands for 2^32", async () => {
    const codeOf = async (options) => (await failure(krb.stringToKey(18, "a", "b", options))).code;
    expect(await codeOf({ params: hex("00000000") })).to.equal("limit-exceeded");
    expect(await codeOf({ params: hex("ffffffff") })).to.equal("limit-exceeded");
    expect(await codeOf({ limits: { iterations: 4095 } })).to.equal("limit-exceeded");
    expect(await codeOf({ params: hex("1000") })).to.equal("invalid-argument");
    expect(await codeOf({ params: hex("00000000"), limits: { iterations: Infinity } })).to.equal(
      "provider-failed",
    );
  });
});
