import { X509Certificate } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import * as pkix from "@rfcwire/pkix";
import { decodePem } from "@rfcwire/schema";
import { expect } from "chai";
import { hex, toHex } from "../../../../test/support/bytes.js";
import { shared } from "../../../../test/support/shared.js";
import { summary } from "../support/wire.js";

const TYPES = [
  "Certificate",
  "CertificateList",
  "CertificationRequest",
  "AttributeCertificate",
  "OCSPRequest",
  "OCSPResponse",
  "OneAsymmetricKey",
  "EncryptedPrivateKeyInfo",
  "RSAPrivateKey",
  "DSAPrivateKey",
  "ECPrivateKey",
  "SubjectPublicKeyInfo",
  "RSAPublicKey",
  "DssParms",
  "ECParameters",
  "AlgorithmIdentifier",
];

// PKCS #12 belongs to @rfcwire/cms, and two keys are ciphertext.
const NOT_OURS = /\.p12$|certbag\.der$|test-aes128(-der)?\.key$/;

/** The files that break a rule, each checked against `openssl asn1parse`. */
const BREACHES = {
  "nist-pkits/certs/MappingFromanyPolicyCACert.crt": "pkix-any-policy-mapped",
  "nist-pkits/certs/MappingToanyPolicyCACert.crt": "pkix-any-policy-mapped",
  "asn1crypto/globalsign_example_keys/SSL1.cer": "pkix-empty-subject",
  "asn1crypto/globalsign_example_keys/SSL1-der.cer": "pkix-empty-subject",
  "asn1crypto/example-attr-cert.der": "pkix-empty-value",
};

const file = (path) => readFileSync(shared("corpus/pkix", path));

function messagesOf(path) {
  const blocks = decodePem(file(path));
  if (blocks.length === 0) return [file(path)];
  return blocks.map(({ label, bytes }) =>
    label === "TRUSTED CERTIFICATE" ? new X509Certificate(file(path)).raw : bytes,
  );
}

function typeOf(bytes) {
  return TYPES.map((name) => pkix[name]).find((type) => {
    try {
      return type.decode(bytes);
    } catch {
      return false;
    }
  });
}

describe("the PKIX corpus", function () {
  this.timeout(30_000);
  const paths = readdirSync(shared("corpus/pkix"), { recursive: true }).filter(
    (path) => statSync(shared("corpus/pkix", path)).isFile() && !path.endsWith("LICENSE.txt"),
  );

  it("is read and re-encoded, and has errors only where a rule is broken", () => {
    const errors = {};
    expect(paths).to.have.length.above(700);
    for (const path of paths) {
      for (const bytes of messagesOf(path)) {
        const type = typeOf(bytes);
        expect(type === undefined, path).to.equal(NOT_OURS.test(path));
        if (!type) continue;
        const { value, findings } = type.validate(bytes, { tables: pkix.pkixTables });
        const codes = findings
          .filter(({ severity }) => severity === "error")
          .map(({ code }) => code);
        if (codes.length > 0) errors[path] = codes.join();
        expect(toHex(type.encode(structuredClone(value))), path).to.equal(toHex(bytes));
      }
    }
    expect(errors).to.eql(BREACHES);
  });

  it("gives each certificate's serial, dates and host names as OpenSSL reads them", () => {
    const certificates = paths
      .flatMap(messagesOf)
      .filter((bytes) => typeOf(bytes) === pkix.Certificate);
    expect(certificates).to.have.length.above(450);
    for (const bytes of certificates) {
      const [ours, node] = [pkix.Certificate.decode(bytes), new X509Certificate(bytes)];
      expect(ours.tbsCertificate.serialNumber.toString(16)).to.equal(
        node.serialNumber.toLowerCase().replace(/^(-?)0(?=.)/, "$1"),
      );
      expect(pkix.validityOf(ours).notAfter).to.eql(new Date(node.validTo));
      const hosts = pkix.subjectAltNames(ours).filter(({ kind }) => kind === "dNSName");
      expect(hosts.map(({ value }) => `DNS:${value}`)).to.eql(
        node.subjectAltName?.match(/DNS:[^,]*/g) ?? [],
      );
    }
  });

  it("names the known deviations", () => {
    const findingsOf = (path) => summary(pkix.Certificate.validate(messagesOf(path)[0]));
    expect(findingsOf("asn1crypto/invalid_email_tag.pem")).to.include(
      "warning pkix-name-string-type",
    );
    expect(findingsOf("nist-pkits/certs/InvalidNegativeSerialNumberTest15EE.crt")).to.eql([
      "warning pkix-serial-negative",
    ]);
    expect(findingsOf("asn1crypto/geotrust_certs/codex.crt")).to.eql([]);
    expect(pkix.readCertificates(file("asn1crypto/sender_dummycorp.com.crt"))).to.have.length(1);
  });

  it("reads Windows's request attributes", () => {
    const [request] = pkix.readCertificationRequests(file("asn1crypto/test-windows-host.csr"));
    const found = request.certificationRequestInfo.attributes.map(({ type, values }) =>
      pkix.attributes.decode(type, values[0]),
    );
    const values = Object.fromEntries(found.map(({ kind, value }) => [kind, value]));
    expect(values.msOsVersion).to.equal("6.2.9200.2");
    expect(values.msRequestClientInfo).to.eql({
      clientId: 5,
      machineName: "windows.host.example.net",
      userName: "locuser",
      processName: "MMC.EXE",
    });
    expect(values.msEnrollmentCspProvider).to.include({
      keySpec: 1,
      cspName: "Microsoft RSA SChannel Cryptographic Provider",
    });
    expect(values).to.have.property("extensionRequest");
  });

  it("iterates a real CRL", () => {
    const bytes = file("asn1crypto/eid2011.crl");
    const serials = (entries) =>
      Array.from(entries, ({ userCertificate }) => userCertificate).join();
    const { revokedCertificates } = pkix.CertificateList.decode(bytes).tbsCertList;
    expect(revokedCertificates).to.have.length(15752);
    expect(serials(pkix.openCrl(bytes).entries())).to.equal(serials(revokedCertificates));
  });
});

describe("the RFCs' own examples", () => {
  const rfc = (number) =>
    readFileSync(shared("rfc", `rfc${number}.txt`), "utf8").replace(
      /^(.*\[Page \d+\]|\f?RFC \d+ .*)$/gm,
      "",
    );
  const block = (number, label) =>
    decodePem(
      new RegExp(`-----BEGIN ${label}-----[^]*?-----END ${label}-----`).exec(rfc(number))[0],
    )[0].bytes;

  it("keeps the bytes of RFC 8410's certificate, which writes critical FALSE out", () => {
    const bytes = block(8410, "CERTIFICATE");
    const result = pkix.Certificate.validate(bytes);
    expect(summary(result)).to.include("warning pkix-critical-false");
    expect([result.valid, pkix.Certificate.encode(result.value)]).to.eql([true, bytes]);
  });

  it("reads RFC 9909's SLH-DSA certificate", () => {
    const { value, findings } = pkix.Certificate.validate(block(9909, "CERTIFICATE"), {
      tables: pkix.pkixTables,
    });
    expect([pkix.algorithms.kindOf(value.signatureAlgorithm.algorithm), findings]).to.eql([
      "slhDsaSha2_128s",
      [],
    ]);
  });

  it("reads RFC 3739's qualified certificate", () => {
    const [certificate] = pkix.readCertificates(file("asn1crypto/rfc3739.crt"));
    const facts = pkix
      .getExtension(certificate, "subjectDirectoryAttributes")
      .map(({ type, values }) => pkix.attributes.decode(type, values[0]).value);
    expect(facts).to.eql([
      "DE",
      "F",
      new Date("1971-10-14T12:00:00Z"),
      { kind: "utf8String", value: "Darmstadt" },
    ]);
    expect(pkix.subjectOf(certificate)).to.equal(
      "givenName=Petra+SN=Barzin,O=GMD Forschungszentrum Informationstechnik GmbH,C=DE",
    );
  });

  it("reads the AS numbers of RFC 3779 Appendix C", () => {
    const { value, findings } = pkix.ASIdentifiers.validate(
      hex("301a a014 3012 02020087 3008 02020bb8 02020f9f 02021389 a102 0500"),
    );
    expect([value.asnum.value.map((item) => item.value), value.rdi.kind, findings]).to.eql([
      [135n, { min: 3000n, max: 3999n }, 5001n],
      "inherit",
      [],
    ]);
  });
});
