import * as node from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import * as low from "@rfcwire/pkix/crypto";
import { dsa, legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { expect } from "chai";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { authority, rejects } from "./support/pki.js";

const { readPrivateKey, readPublicKey, toPem, verifySignature } = pkix;

const rsa = node.generateKeyPairSync("rsa", { modulusLength: 2048 });
const ec = node.generateKeyPairSync("ec", { namedCurve: "P-256" });
const spki = ({ publicKey }) => publicKey.export({ type: "spki", format: "pem" });
const pem = ({ privateKey }, options) =>
  privateKey.export({ type: "pkcs8", format: "pem", ...options });
const data = utf8("message");

describe("reading keys", () => {
  for (const [name, pair, type] of [
    ["RSA", rsa, "pkcs1"],
    ["RSA", rsa, "pkcs8"],
    ["EC", ec, "sec1"],
    ["EC", ec, "pkcs8"],
    ["Ed25519", node.generateKeyPairSync("ed25519"), "pkcs8"],
    ["X448", node.generateKeyPairSync("x448"), "pkcs8"],
  ]) {
    it(`${name} in ${type}, as PEM, DER, base64 and hex`, async () => {
      const der = pem(pair, { type, format: "der" });
      for (const source of [
        pem(pair, { type }),
        der,
        der.toString("base64"),
        der.toString("hex"),
      ]) {
        expect(toPem(await pkix.publicKeyOf(source))).to.equal(spki(pair));
        const again = node.createPrivateKey(toPem(await readPrivateKey(source)));
        expect(again.equals(pair.privateKey)).to.equal(true);
      }
    });
  }

  it("finds the key among other blocks, in a file from Windows or an env file", async () => {
    const text = toPem((await authority("CN=a")).certificate) + pem(ec);
    for (const source of [
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
      text.replaceAll("\n", "\\n"),
    ]) {
      expect(toPem(await pkix.publicKeyOf(source))).to.equal(spki(ec));
    }
    const [certificate] = pkix.readCertificates(text);
    expect(await readPublicKey(text)).to.eql(certificate.tbsCertificate.subjectPublicKeyInfo);
    const issued = await authority("CN=b", await authority("CN=c"), { key: text });
    expect(toPem(await readPublicKey(issued.certificate))).to.equal(spki(ec));
  });

  it("reads bare base64 in UTF-16, or with the line breaks of an env file", async () => {
    const lines = pem(ec).trim().split("\n").slice(1, -1);
    const utf16 = Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le");
    for (const source of [utf16, lines.join("\\n")]) {
      expect(toPem(await readPrivateKey(source))).to.equal(pem(ec));
    }
  });

  it("reads a PKCS #1 public key", async () => {
    const source = rsa.publicKey.export({ type: "pkcs1", format: "pem" });
    expect(toPem(await readPublicKey(source))).to.equal(spki(rsa));
  });

  it("says what is wrong with what is no private key", async () => {
    await rejects(readPrivateKey(spki(ec)), "invalid-key", /none/);
    await rejects(readPrivateKey(pem(ec) + pem(rsa)), "invalid-key", /has 2/);
    await rejects(readPrivateKey("key.pem"), "invalid-key", /no private key/);
    await rejects(readPrivateKey(undefined), "invalid-key");
    const der = pem(ec, { format: "der" });
    for (let length = 0; length < der.length; length++) {
      await rejects(readPrivateKey(der.subarray(0, length)));
    }
  });

  it("decrypts PKCS #8, and tells a missing password from a wrong one", async () => {
    const source = pem(ec, { cipher: "aes-256-cbc", passphrase: "pässword" });
    expect(toPem(await readPrivateKey(source, { password: "pässword" }))).to.equal(pem(ec));
    await rejects(readPrivateKey(source), "password-required");
    await rejects(readPrivateKey(source, { password: "" }), "decryption-failed");
    const limits = { iterations: 2047 };
    await rejects(readPrivateKey(source, { password: "pässword", limits }), "limit-exceeded");
  });

  for (const [type, cipher] of [
    ["pkcs8", "des-ede3-cbc"],
    ["pkcs1", "des-ede3-cbc"],
    ["pkcs1", "aes-256-cbc"],
  ]) {
    it(`decrypts ${type} under ${cipher} only on request`, async () => {
      const source = pem(rsa, { type, cipher, passphrase: "secret" });
      await rejects(readPrivateKey(source, { password: "secret" }), "weak-algorithm");
      const options = { password: "secret", algorithms: legacyAlgorithms };
      expect(toPem(await readPrivateKey(source, options))).to.equal(pem(rsa));
      await rejects(readPrivateKey(source, { ...options, password: "x" }), "decryption-failed");
    });
  }

  it("encrypts a key that Node's OpenSSL decrypts", async () => {
    const key = toPem(await pkix.encryptPrivateKey(pem(ec), "secret", { iterations: 1000 }));
    expect(node.createPrivateKey({ key, passphrase: "secret" }).equals(ec.privateKey)).to.equal(
      true,
    );
  });

  it("gives CryptoKeys that work", async () => {
    const { certificate } = await authority("CN=a", undefined, { key: pem(rsa) });
    const signature = node.sign("sha256", data, rsa.privateKey);
    const key = await pkix.importPublicKey(certificate);
    expect(await crypto.subtle.verify(key.algorithm, key, signature, data)).to.equal(true);
    const algorithm = { name: "RSA-OAEP" };
    const secret = await pkix.importPrivateKey(pem(rsa, { type: "pkcs1" }), { algorithm });
    const sealed = node.publicEncrypt({ key: rsa.publicKey, oaepHash: "sha256" }, data);
    expect(new Uint8Array(await crypto.subtle.decrypt(algorithm, secret, sealed))).to.eql(data);
    expect(secret.extractable).to.equal(false);
    expect(await pkix.importPrivateKey(secret, { algorithm })).to.equal(secret);
    await rejects(pkix.importPublicKey(spki(ec), { algorithm }), "invalid-key");
  });
});

describe("verifySignature", () => {
  const check = (id, pair, signature, options, parameters) =>
    verifySignature(
      { algorithm: { algorithm: id, parameters }, publicKey: spki(pair), data, signature },
      options,
    );
  const [ECDSA, RSA] = ["1.2.840.10045.4.3.2", "1.2.840.113549.1.1.11"];

  it("takes an ECDSA signature only in DER", async () => {
    const der = node.sign("sha256", data, ec.privateKey);
    expect(await check(ECDSA, ec, der)).to.equal(true);
    const padded = Buffer.concat([hex("3081"), der.subarray(1)]);
    for (const bad of [padded, Buffer.concat([der, hex("00")]), hex("3006020100020100"), hex("")]) {
      expect(await check(ECDSA, ec, bad)).to.equal(false);
    }
  });

  it("is false where key and algorithm do not go together", async () => {
    expect(await check(RSA, ec, node.sign("sha256", data, ec.privateKey))).to.equal(false);
    expect(await check("1.3.101.112", rsa, new Uint8Array(64))).to.equal(false);
    const bound = node.generateKeyPairSync("rsa-pss", {
      modulusLength: 2048,
      hashAlgorithm: "sha384",
    });
    const free = pkix.OneAsymmetricKey.encode({
      ...(await readPrivateKey(pem(bound))),
      privateKeyAlgorithm: { algorithm: "1.2.840.113549.1.1.1", parameters: hex("0500") },
    });
    for (const [options, expected] of [
      [{ pss: true, hash: "SHA-384" }, true],
      [{ pss: true }, false],
      [{ hash: "SHA-384" }, false],
    ]) {
      const { algorithm, sign } = await pkix.createSigner(free, options);
      const signed = { algorithm, publicKey: spki(bound), data, signature: await sign(data) };
      expect(await verifySignature(signed)).to.equal(expected);
    }
  });

  it("throws on parameters that an algorithm does not have", () =>
    rejects(check(RSA, rsa, hex(""), {}, hex("020100")), "invalid-parameters"));

  const short = node.generateKeyPairSync("rsa", { modulusLength: 1024 });
  const koblitz = node.generateKeyPairSync("ec", { namedCurve: "secp256k1" });
  const old = node.generateKeyPairSync("dsa", { modulusLength: 1024, divisorLength: 160 });
  for (const [title, id, pair, hash, code, algorithms] of [
    ["SHA-1", "1.2.840.113549.1.1.5", rsa, "sha1", "weak", [pkix.sha1]],
    ["MD5", "1.2.840.113549.1.1.4", rsa, "md5", "weak", legacyAlgorithms],
    ["RSA-1024", RSA, short, "sha256", "weak", [pkix.rsa1024]],
    ["DSA", "1.2.840.10040.4.3", old, "sha1", "weak", [dsa]],
    ["SHA-224", "1.2.840.113549.1.1.14", rsa, "sha224", "unsupported", nodeAlgorithms],
    ["SHA3-256", "2.16.840.1.101.3.4.3.10", ec, "sha3-256", "unsupported", nodeAlgorithms],
    ["secp256k1", ECDSA, koblitz, "sha256", "unsupported", nodeAlgorithms],
  ]) {
    it(`takes ${title} once it is passed in`, async () => {
      const signature = node.sign(hash, data, pair.privateKey);
      const without = code === "weak" ? { algorithms: nodeAlgorithms } : {};
      await rejects(check(id, pair, signature, without), `${code}-algorithm`);
      expect(await check(id, pair, signature, { algorithms })).to.equal(true);
      signature[9] ^= 1;
      expect(await check(id, pair, signature, { algorithms })).to.equal(false);
    });
  }
});

describe("ciphers and passwords", () => {
  it("derives the key that OpenSSL does", async () => {
    const parameters = pkix.Pbkdf2Params.encode({
      salt: { kind: "specified", value: utf8("salt") },
      iterationCount: 1,
      prf: { algorithm: "1.2.840.113549.2.9", parameters: hex("0500") },
    });
    const kdf = { algorithm: "1.2.840.113549.1.5.12", parameters };
    expect(toHex(await low.deriveKey(kdf, "passwd", 16))).to.equal(
      toHex(node.pbkdf2Sync("passwd", "salt", 1, 16, "sha256")),
    );
    await rejects(low.deriveKey(kdf, "passwd", undefined), "invalid-parameters");
  });

  it("checks the lengths of key, IV and ciphertext first", async () => {
    const key = new Uint8Array(16);
    const cipher = node.createCipheriv("aes-128-cbc", key, key);
    const ciphertext = Buffer.concat([cipher.update(data), cipher.final()]);
    const algorithm = { algorithm: "2.16.840.1.101.3.4.1.2", parameters: hex(`0410${toHex(key)}`) };
    expect(await low.decryptCbc(algorithm, key, ciphertext)).to.eql(data);
    await rejects(low.decryptCbc(algorithm, key.subarray(1), ciphertext), "invalid-key", /15/);
    const shortIv = { ...algorithm, parameters: hex("040100") };
    await rejects(low.decryptCbc(shortIv, key, ciphertext), "invalid-parameters", /IV/);
    for (const short of [ciphertext.subarray(1), hex("")]) {
      await rejects(low.decryptCbc(algorithm, key, short), "decryption-failed", /blocks/);
    }
  });
});
