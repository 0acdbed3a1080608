import { createPrivateKey, createPublicKey, generateKeyPairSync, sign } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import * as pkix from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { slhDsa } from "@rfcwire/pkix/slh-dsa";
import { sm2 } from "@rfcwire/pkix/sm2";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { rejects } from "../support/pki.js";

const read = (name) => readFileSync(shared("corpus/pkix", name));
const list = (folder, pattern) =>
  readdirSync(shared("corpus/pkix", folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);
const algorithms = [nodeAlgorithms, legacyAlgorithms, mlDsa, sm2];
const keyOf = async (source, password) =>
  pkix.toPem(await pkix.readPublicKey(source, { algorithms, password }));

describe("other people's keys", () => {
  for (const name of [
    ...list("asn1crypto/keys", /\.key$/),
    ...list("asn1crypto/globalsign_example_keys", /\.key$/),
    ...list("mit-krb5-pkinit", /key.*\.pem$/),
  ]) {
    if (name.endsWith("test-aes128-der.key")) {
      it(`${name} is bare ciphertext`, () => rejects(keyOf(read(name)), "invalid-key"));
      continue;
    }
    it(`${name} has the public key that Node finds`, async () => {
      const passphrase = name.startsWith("mit") ? "encrypted" : "password123";
      const key = read(name.replace("-der.key", ".key"));
      const ours = createPublicKey(await keyOf(read(name), passphrase));
      const theirs =
        key[0] === 0x30
          ? createPrivateKey({ key, format: "der", type: "pkcs8" })
          : { key, passphrase };
      expect(ours.equals(createPublicKey(theirs))).to.equal(true);
    });
  }

  for (const name of list("lamps-ml-dsa", /\.priv$/)) {
    it(`${name} is the key of its certificate, and signs`, async () => {
      const certificate = read(name.replace(/-\w+\.priv/, ".crt"));
      expect(await keyOf(read(name))).to.equal(await keyOf(certificate));
      const crl = await pkix.createCrl({ issuer: { certificate, key: read(name) }, algorithms });
      expect(await pkix.isSignedBy(crl, certificate, { algorithms })).to.equal(true);
    });
  }

  for (const name of list("gmsm", /^sm2_.*_key/)) {
    it(`${name} is the key of its certificate`, async () => {
      expect(await keyOf(read(name))).to.equal(
        await keyOf(read(name.replace("key.pem", "cert.cer"))),
      );
    });
  }

  it("certifies an ML-KEM key for key encipherment", async () => {
    const certificate = await pkix.createCertificate({
      subject: "CN=a",
      key: read("lamps-ml-kem/ML-KEM-768.pub"),
      issuer: {
        certificate: read("lamps-ml-dsa/ML-DSA-65.crt"),
        key: read("lamps-ml-dsa/ML-DSA-65-seed.priv"),
      },
      algorithms,
    });
    const [theirs] = pkix.readCertificates(read("lamps-ml-kem/ML-KEM-768.crt"));
    const usage = (each) => pkix.findExtension(each, "keyUsage");
    expect(usage(certificate)).to.deep.equal(usage(theirs));
  });
});

describe("other people's signatures", () => {
  for (const [leaf, anchor, ...intermediates] of [
    ["gmsm/sm2_sign_cert.cer", "gmsm/SM2_CA.cer"],
    ["lamps-ml-kem/ML-KEM-512.crt", "lamps-ml-dsa/ML-DSA-44.crt"],
    ["lamps-ml-kem/ML-KEM-768.crt", "lamps-ml-dsa/ML-DSA-65.crt"],
    ["lamps-ml-kem/ML-KEM-1024.crt", "lamps-ml-dsa/ML-DSA-87.crt"],
    ["mit-krb5-pkinit/kdc.pem", "mit-krb5-pkinit/ca.pem"],
    [
      "asn1crypto/lets_encrypt/letsencryptauthorityx1.pem",
      "asn1crypto/lets_encrypt/isrgrootx1.pem",
    ],
    ["codex.crt", "GeoTrust_Primary_CA.crt", "GeoTrust_EV_SSL_CA_-_G4.crt"].map(
      (name) => `asn1crypto/geotrust_certs/${name}`,
    ),
  ]) {
    it(`${leaf} has a path`, async () => {
      const [certificate] = pkix.readCertificates(read(leaf));
      const { path } = await pkix.verifyCertificate(certificate, {
        trustAnchors: read(anchor),
        intermediates: intermediates.map(read),
        at: pkix.validityOf(certificate).notBefore,
        algorithms,
      });
      expect(path).to.have.length(2 + intermediates.length);
    });
  }

  for (const name of list("asn1crypto", /\.csr$/)) {
    // `openssl req -verify` refuses this one too.
    const expected = !name.endsWith("test-windows-host.csr");
    it(`${name} is ${expected ? "" : "not "}signed by its key`, async () => {
      const [request] = pkix.readCertificationRequests(read(name));
      expect(await pkix.isSignedBy(request, request, { algorithms })).to.equal(expected);
    });
  }

  it("the SLH-DSA example of RFC 9909 is signed by its key", async () => {
    const text = readFileSync(shared("rfc/rfc9909.txt"), "utf8");
    const [certificate] = pkix.readCertificates(text);
    const options = { algorithms: slhDsa };
    expect(await pkix.isSignedBy(certificate, certificate, options)).to.equal(true);
    expect(await pkix.publicKeyOf(text, options)).to.eql(await pkix.readPublicKey(certificate));
  });

  it("an attribute certificate is checked over its signed part", async () => {
    const example = pkix.AttributeCertificate.decode(read("asn1crypto/example-attr-cert.der"));
    const { privateKey, publicKey } = generateKeyPairSync("ed25519");
    const signatureAlgorithm = { algorithm: "1.3.101.112" };
    const acinfo = { ...example.acinfo, signature: signatureAlgorithm };
    const bytes = sign(null, pkix.AttributeCertificateInfo.encode(acinfo), privateKey);
    const signed = { acinfo, signatureAlgorithm, signatureValue: { bytes, bitLength: 512 } };
    const key = publicKey.export({ type: "spki", format: "pem" });
    expect(await pkix.isSignedBy(signed, key)).to.equal(true);
    const edited = { ...signed, acinfo: { ...acinfo, serialNumber: 99n } };
    expect(await pkix.isSignedBy(edited, key)).to.equal(false);
  });

  it("each of Node's roots is signed by its key, and serves as an anchor", async () => {
    for (const pem of rootCertificates) {
      const [root] = pkix.readCertificates(pem);
      const at = pkix.validityOf(root).notBefore;
      expect(await pkix.isSignedBy(root, root, { algorithms }), pkix.subjectOf(root)).to.equal(
        true,
      );
      await pkix.verifyCertificate(root, { trustAnchors: root, at });
    }
  });
});
