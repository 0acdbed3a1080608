import { sign, X509Certificate, generateKeyPairSync } from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import { utf8String } from "@rfcwire/schema";
import { expect } from "chai";
import { hex, toHex } from "../../../test/support/bytes.js";
import { authority, daysFromNow, forge, issue, rejects } from "./support/pki.js";

const { Certificate, createCertificate, createCrl, findExtension, getExtension, toPem } = pkix;

const inNode = (certificate) => new X509Certificate(toPem(certificate));
const extensionHex = (holder, kind) => toHex(findExtension(holder, kind).extnValue);

describe("createCertificate", () => {
  let ca, key;
  const leaf = (options) => createCertificate({ subject: "CN=a", key, issuer: ca, ...options });
  before(async () => {
    ca = await authority("CN=CA,O=Example,C=DE");
    key = await pkix.generatePrivateKey();
  });

  it("makes a chain that Node's OpenSSL reads and verifies", async () => {
    const subjectAltNames = [
      "example.com",
      "*.bücher.example",
      "::1",
      "a@example.com",
      "URI:urn:x:y",
    ];
    const certificate = await leaf({ subjectAltNames, extendedKeyUsage: ["serverAuth"] });
    const [own, issuer] = [inNode(certificate), inNode(ca.certificate)];
    expect(own.checkIssued(issuer) && own.verify(issuer.publicKey)).to.equal(true);
    expect([own.ca, issuer.ca]).to.deep.equal([false, true]);
    expect(own.issuer).to.equal("C=DE\nO=Example\nCN=CA");
    expect(own.subjectAltName).to.equal(
      "DNS:example.com, DNS:*.xn--bcher-kva.example, IP Address:0:0:0:0:0:0:0:1, email:a@example.com, URI:urn:x:y",
    );
    expect(own.keyUsage).to.deep.equal(["1.3.6.1.5.5.7.3.1"]);
    for (const each of [certificate, ca.certificate]) {
      expect(Certificate.validate(Certificate.encode(each), { mode: "strict" }).findings).to.eql(
        [],
      );
    }
  });

  it("gives a random positive serial of 20 bytes, and key identifiers that chain", async () => {
    const [a, b] = [await leaf(), await leaf()];
    expect(inNode(a).serialNumber).to.match(/^[4-7][\dA-F]{39}$/);
    expect(a.tbsCertificate.serialNumber).not.to.equal(b.tbsCertificate.serialNumber);
    expect(getExtension(a, "authorityKeyIdentifier").keyIdentifier).to.deep.equal(
      getExtension(ca.certificate, "subjectKeyIdentifier"),
    );
  });

  it("writes whole seconds, as UTCTime through 2049 and GeneralizedTime after", async () => {
    const notBefore = new Date("2049-12-31T23:59:59.999Z");
    const der = Buffer.from(Certificate.encode(await leaf({ notBefore, days: 1 })));
    expect(der.toString("latin1")).to.contain("\x17\x0d491231235959Z\x18\x0f20500101235959Z");
  });

  it("never puts a character in a string type that lacks it", async () => {
    const hex = toHex(Certificate.encode(await leaf({ subject: "CN=*_&@é,C=DE" })));
    expect(hex).to.contain("0c062a5f2640c3a9").and.contain("13024445");
    await rejects(leaf({ subject: "C=É!" }));
  });

  it("marks the alternative names critical when there is no subject", async () => {
    const certificate = await leaf({ subject: undefined, subjectAltNames: ["example.com"] });
    expect(findExtension(certificate, "subjectAltName").critical).to.equal(true);
    await rejects(leaf({ subject: undefined }), "invalid-argument");
  });

  it("chooses the key usage from the key", async () => {
    const usage = async (type) =>
      extensionHex(await leaf({ key: await pkix.generatePrivateKey(type) }), "keyUsage");
    expect(await usage("RSA-2048")).to.equal("030205a0");
    expect(await usage("Ed25519")).to.equal("03020780");
    expect(await usage("X25519")).to.equal("03020308");
    expect(extensionHex(ca.certificate, "keyUsage")).to.equal("03020186");
  });

  it("writes name constraints, and an international mailbox as RFC 9598 has it", async () => {
    const nameConstraints = { permitted: ["IP:192.0.2.0/24"], excluded: ["DNS:a.b"] };
    expect(extensionHex(await leaf({ ca: true, nameConstraints }), "nameConstraints")).to.equal(
      "3017a00c300a8708c0000200ffffff00a10730058203612e62",
    );
    expect(extensionHex(await leaf({ subjectAltNames: ["é@a.b"] }), "subjectAltName")).to.equal(
      "3016a01406082b06010505070809a0080c06c3a940612e62",
    );
  });

  it("lets a given extension replace its own, and takes private ones", async () => {
    const mine = { id: "1.3.6.1.4.1.32473.1", type: utf8String() };
    const extensions = [
      pkix.createExtension("keyUsage", ["nonRepudiation"]),
      pkix.createExtension(mine, "x"),
    ];
    const certificate = await leaf({ extensions });
    expect(extensionHex(certificate, "keyUsage")).to.equal("03020640");
    expect(extensionHex(certificate, mine)).to.equal("0c0178");
  });

  for (const [options, message] of [
    [{ serialNumber: 0 }, /serialNumber/],
    [{ serialNumber: 1n << 159n }, /serialNumber/],
    [{ days: 0 }, /days/],
    [{ days: 1, notAfter: daysFromNow(1) }, /days or notAfter/],
    [{ notAfter: daysFromNow(-1) }, /before/],
    [{ notBefore: new Date(NaN) }, /notBefore/],
    [{ san: ["a.b"] }, /no option san/],
    [{ subjectAltNames: ["DNS:192.0.2.1"] }, /IP:192/],
    [{ subjectAltNames: ["DNS:a b"] }, /host name/],
    [{ subjectAltNames: ["DNS:"] }, /host name/],
    [{ subjectAltNames: ["a.*.b"] }, /host name/],
    [{ subjectAltNames: ["host:a.b"] }, /does not start with/],
    [{ subjectAltNames: ["IP:10.0.0.0/8"] }, /IP address/],
    [{ subjectAltNames: ["email:a@b@c"] }, /mail address/],
    [{ extendedKeyUsage: ["server"] }, /serverAuth/],
    [{ keyUsage: ["keyCertSign"] }, /keyCertSign/],
    [{ nameConstraints: { permitted: ["a.b"] } }, /Only a CA/],
    [{ pss: true }, /RSA/],
  ]) {
    const title = JSON.stringify(options, (_, v) => (typeof v === "bigint" ? `${v}` : v));
    it(`refuses ${title}`, () => rejects(leaf(options), "invalid-argument", message));
  }

  it("refuses an issuer that could not be one", async () => {
    await rejects(leaf({ issuer: { ...ca, key } }), "key-mismatch");
    await rejects(leaf({ issuer: await issue("CN=x", ca) }), "not-a-ca");
    const last = await authority("CN=last", ca, { ca: { pathLength: 0 } });
    await rejects(leaf({ issuer: last, ca: true }), "path-length");
  });

  it("refuses what is weak", async () => {
    const short = generateKeyPairSync("rsa", { modulusLength: 1024 }).publicKey;
    await rejects(leaf({ key: short.export({ type: "spki", format: "pem" }) }), "weak-algorithm");
    await rejects(leaf({ hash: "SHA-1" }), "weak-algorithm");
  });

  describe("from a request", () => {
    let request;
    const from = (request, options) => createCertificate({ request, issuer: ca, ...options });
    before(async () => {
      const extensions = [pkix.createExtension("basicConstraints", { cA: true })];
      const options = { subject: "CN=asked", key, subjectAltNames: ["a.example"], extensions };
      request = await pkix.createCertificationRequest(options);
    });

    it("copies the subject, key and names, but never the wish to be a CA", async () => {
      const own = inNode(await from(toPem(request)));
      expect([own.subject, own.subjectAltName]).to.deep.equal(["CN=asked", "DNS:a.example"]);
      expect(extensionHex(await from(request), "basicConstraints")).to.equal("3000");
      expect(own.publicKey.export({ type: "spki", format: "pem" })).to.equal(
        toPem(await pkix.publicKeyOf(key)),
      );
    });

    it("lets the CA set the names", async () => {
      const own = inNode(await from(request, { subject: "CN=given", subjectAltNames: [] }));
      expect([own.subject, own.subjectAltName]).to.deep.equal(["CN=given", undefined]);
    });

    it("refuses one that its key did not sign", () => {
      const info = { ...request.certificationRequestInfo, subject: pkix.parseName("CN=other") };
      return rejects(from({ ...request, certificationRequestInfo: info }), "bad-signature");
    });
  });
});

describe("signers", () => {
  const pair = generateKeyPairSync("ec", { namedCurve: "P-384" });
  const publicKey = pair.publicKey.export({ type: "spki", format: "pem" });
  const remote = (hash, dsaEncoding) => async (data) =>
    sign(hash, data, { key: pair.privateKey, dsaEncoding });
  const selfSigned = (key, options) =>
    createCertificate({ subject: "CN=a", key, ca: true, ...options });

  for (const [format, encoding] of [
    ["der", "der"],
    ["p1363", "ieee-p1363"],
  ]) {
    it(`an external key that gives ${format} signs every structure`, async () => {
      const key = { publicKey, format, sign: remote("sha384", encoding) };
      const certificate = await selfSigned(key);
      expect(inNode(certificate).verify(pair.publicKey)).to.equal(true);
      const signer = { certificate, key };
      const about = { certificate, issuer: certificate, signer };
      const response = await pkix.createOcspResponse({ ...about, status: "good" });
      for (const signed of [
        await createCrl({ issuer: signer }),
        await pkix.createCertificationRequest({ subject: "CN=a", key }),
        await pkix.createOcspRequest(about),
        pkix.BasicOCSPResponse.decode(response.responseBytes.response),
      ]) {
        expect(await pkix.isSignedBy(signed, publicKey)).to.equal(true);
        expect(await pkix.isSignedBy(signed, await pkix.generatePrivateKey("P-384"))).to.equal(
          false,
        );
      }
    });
  }

  it("an external key's wrong hash, wrong format or failure is caught", async () => {
    await rejects(selfSigned({ publicKey, sign: remote("sha256") }), "key-mismatch");
    await rejects(selfSigned({ publicKey, sign: remote("sha384", "ieee-p1363") }), "key-mismatch");
    const down = { publicKey, sign: () => Promise.reject(new Error("throttled")) };
    const error = await rejects(selfSigned(down), "signing-failed", /throttled/);
    expect(error.cause.message).to.equal("throttled");
  });

  const rsa = { modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1) };
  for (const [algorithm, id] of [
    [{ name: "ECDSA", namedCurve: "P-521" }, "1.2.840.10045.4.3.4"],
    [{ name: "Ed25519" }, "1.3.101.112"],
    [{ name: "RSA-PSS", hash: "SHA-384", ...rsa }, "1.2.840.113549.1.1.10"],
    [{ name: "RSASSA-PKCS1-v1_5", hash: "SHA-512", ...rsa }, "1.2.840.113549.1.1.13"],
  ]) {
    it(`a CryptoKey of ${algorithm.name} signs without being exported`, async () => {
      const keys = await crypto.subtle.generateKey(algorithm, false, ["sign", "verify"]);
      const certificate = await selfSigned(keys);
      expect(certificate.signatureAlgorithm.algorithm).to.equal(id);
      const own = inNode(certificate);
      expect(own.verify(own.publicKey)).to.equal(true);
      const { certificate: leaf } = await issue("CN=b", { certificate, key: keys.privateKey });
      expect(inNode(leaf).verify(own.publicKey)).to.equal(true);
      const other = await authority("CN=other");
      await rejects(issue("CN=b", { ...other, key: keys.privateKey }), "key-mismatch");
    });
  }
});

describe("all that is built", () => {
  it("passes strict validation through every table, without a warning", async () => {
    const ca = await authority("CN=CA", undefined, { policies: ["1.2.3"] });
    const urls = ["http://pki.example/"];
    const places = { crlUrls: urls, ocspUrls: urls, issuerUrls: urls };
    const subjectAltNames = ["a.example", "UPN:a@a.example", "dirName:CN=b", "RID:1.2.3"];
    const { certificate, key } = await issue("CN=a", ca, { subjectAltNames, ...places });
    const about = { certificate, issuer: ca.certificate, signer: ca };
    const request = await pkix.createOcspRequest(about);
    const asked = { subjectAltNames, key, challengePassword: "sésame" };
    for (const [Type, value] of [
      [Certificate, certificate],
      [pkix.CertificationRequest, await pkix.createCertificationRequest(asked)],
      [pkix.CertificateList, await createCrl({ issuer: ca, revoked: [{ certificate }] })],
      [pkix.OCSPRequest, request],
      [pkix.OCSPResponse, await pkix.createOcspResponse({ ...about, status: "good" })],
    ]) {
      const options = { mode: "strict", tables: pkix.pkixTables };
      expect(Type.validate(Type.encode(value), options).findings).to.deep.equal([]);
    }
  });

  it("keeps the bytes of an issuer's name that has a deviation", async () => {
    const ca = await authority("CN=CA");
    // "*" in a PrintableString
    const subject = pkix.Name.decode(hex("300c310a3008060355040313012a"));
    const { certificate } = await issue("CN=a", await forge(ca, ca, () => ({ subject })));
    expect(toHex(Certificate.encode(certificate))).to.contain("300c310a3008060355040313012a");
  });
});

describe("createCrl", () => {
  let issuer;
  before(async () => (issuer = await authority("CN=CA")));

  it("leaves an empty list out, and has a number and a key identifier", async () => {
    const crl = await createCrl({ issuer, number: 7 });
    expect(crl.tbsCertList).not.to.have.property("revokedCertificates");
    expect(extensionHex(crl, "cRLNumber")).to.equal("020107");
    const der = pkix.CertificateList.encode(crl);
    expect(pkix.CertificateList.validate(der, { mode: "strict" }).findings).to.deep.equal([]);
  });

  it("writes an entry with its reason", async () => {
    const entry = { serialNumber: 5, revokedAt: new Date("2020-01-02T03:04:05.6Z") };
    const crl = await createCrl({ issuer, revoked: [{ ...entry, reason: "keyCompromise" }] });
    expect(toHex(pkix.CertificateList.encode(crl))).to.contain(
      "020105170d3230303130323033303430355a300c300a0603551d1504030a0101",
    );
  });

  it("refuses what would mislead", async () => {
    const { certificate } = await authority("CN=Other");
    const revoked = (entry) => createCrl({ issuer, revoked: [entry] });
    await rejects(revoked({ certificate }), "invalid-argument", /indirect/);
    await rejects(revoked({ serialNumber: 2 ** 60 }), "invalid-argument", /exact/);
    await rejects(
      revoked({ serialNumber: 1, reason: "removeFromCRL" }),
      "invalid-argument",
      /delta/,
    );
    await rejects(
      createCrl({ issuer, number: 1, baseNumber: 1 }),
      "invalid-argument",
      /baseNumber/,
    );
    await rejects(createCrl({ issuer: await issue("CN=leaf", issuer) }), "key-usage");
  });
});
