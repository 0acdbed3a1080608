import {
  Certificate,
  CertificateList,
  CertificationRequest,
  getExtension,
  KeyUsage,
  pkixTables,
  readExtensions,
  subjectOf,
  TBSCertificate,
} from "@rfcwire/pkix";
import { bitNames, receivedBytes } from "@rfcwire/schema";
import { expect } from "chai";
import * as deviations from "../src/deviations.ts";
import {
  certificate,
  CRITICAL,
  crl,
  extension,
  name,
  refusal,
  seq,
  SUBJECT_KEY,
  summary,
  text,
  tlv,
} from "./support/wire.js";

const withExtensions = (...extensions) => certificate({ extensions });
const withSubject = (value, type) => certificate({ subject: name(value, type) });
const withQualifier = (...qualifier) =>
  withExtensions(extension("20", seq(seq("0603883701", seq(seq(...qualifier))))));
const withNotice = (notice) => withQualifier("06082b06010505070202", seq(notice));
const CA = extension("13", "30030101ff", CRITICAL);
const SIGNS = extension("0f", "03020106", CRITICAL);
const unsortedName = seq(
  tlv(0x31, seq("060355040b", text(0x0c, "b")), seq("0603550403", text(0x0c, "a"))),
);

const emptyRequest = seq(
  seq(
    "020100",
    name(text(0x0c, "a")),
    seq("300506032b6570", tlv(3, new Uint8Array(33))),
    tlv(0xa0, seq("06092a864886f70d01090e", "31023000")),
  ),
  "300506032b6570",
  "03020001",
);

const CASES = [
  ["critical FALSE", "critical-false", withExtensions(extension("0e", "040101", "010100"))],
  ["cA FALSE", "ca-false", withExtensions(extension("13", "3003010100"))],
  ["v1 written out", "default-written", certificate({ version: "a003020100", allExtensions: [] })],
  [
    "PSS's trailer field written out",
    "default-written",
    certificate({ algorithm: seq("06092a864886f70d01010a", "3005a303020101") }),
    2,
  ],
  [
    "a zero octet after KeyUsage",
    "trailing-zero-bits",
    withExtensions(extension("0f", "0303078000", CRITICAL)),
  ],
  [
    "zero bits in KeyUsage's last octet",
    "trailing-zero-bits",
    withExtensions(extension("0f", "03020080", CRITICAL)),
  ],
  ["an unsorted RDN", "unsorted-set", certificate({ subject: unsortedName })],
  ["serial 0", "serial-zero", certificate({ serial: "00" })],
  ["a negative serial", "serial-negative", certificate({ serial: "ff" })],
  ["a serial of 21 octets", "serial-too-long", certificate({ serial: `0080${"00".repeat(19)}` })],
  [
    "NULL on ECDSA",
    "ecdsa-null-parameters",
    certificate({ algorithm: seq("06082a8648ce3d040302", "0500") }),
    2,
  ],
  [
    "no NULL on an RSA key",
    "rsa-null-absent",
    certificate({ key: seq(seq("06092a864886f70d010101"), tlv(3, "00", "3006020111020103")) }),
  ],
  [
    "an inherited curve",
    "unnamed-curve",
    certificate({ key: seq(seq("06072a8648ce3d0201", "0500"), "03020004") }),
  ],
  ["an IA5String common name", "name-string-type", withSubject(text(0x16, "a@b"))],
  ["a UTF8String country", "name-string-type", withSubject(text(0x0c, "DE"), "550406")],
  [
    "a UTF8String e-mail address",
    "name-string-type",
    withSubject(text(0x0c, "a@b"), "2a864886f70d010901"),
  ],
  ...[..."*_&@"].map((character) => [
    `${character} in a PrintableString`,
    "printable-characters",
    withSubject(text(0x13, `a${character}`)),
  ]),
  ["UTF-8 in a VisibleString notice", "utf8-notice", withNotice(text(0x1a, "Certificación"))],
  ["a common name of 65 characters", "string-too-long", withSubject(text(0x0c, "a".repeat(65)))],
  ["a country of three letters", "string-too-long", withSubject(text(0x13, "USA"), "550406")],
  ["a notice of 201 characters", "string-too-long", withNotice(text(0x0c, "a".repeat(201)))],
  ["a private policy qualifier", "unknown-qualifier", withQualifier("0603883702", "0500")],
  [
    "GeneralizedTime in 2049",
    "time-type",
    certificate({ notAfter: text(0x18, "20491231235959Z") }),
  ],
  [
    "a fraction of a second",
    "time-fraction",
    certificate({ notAfter: text(0x18, "20500101000000.0001Z") }),
  ],
  ["a critical key identifier", "criticality", withExtensions(extension("0e", "040101", CRITICAL))],
  [
    "a CA's non-critical basic constraints",
    "criticality",
    withExtensions(SUBJECT_KEY, SIGNS, extension("13", "30030101ff")),
  ],
  [
    "no authority key identifier",
    "missing-extension",
    certificate({ allExtensions: [SUBJECT_KEY] }),
  ],
  ["a CA without key identifier or usage", "missing-extension", withExtensions(CA), 2],
  ["keyCertSign without cA", "not-ca", withExtensions(SIGNS)],
  ["a path length without cA", "not-ca", withExtensions(extension("13", "3003020100"))],
  [
    "name constraints without cA",
    "not-ca",
    withExtensions(extension("1e", "3007a0053003820161", CRITICAL)),
  ],
  ...[
    [0x82, "a_b.test"],
    [0x82, " "],
    [0x82, ""],
    [0x82, "a..test"],
    [0x81, "a.test"],
    [0x86, "/path"],
  ].map(([tag, value]) => [
    `the alternative name "${value}"`,
    "alt-name-syntax",
    withExtensions(extension("11", seq(text(tag, value)))),
  ]),
  ["an empty issuerAltName", "empty-issuer-alt-name", withExtensions(extension("12", "3000"))],
  ["a request for no extensions", "empty-extension-request", emptyRequest, 1, CertificationRequest],
  ["no nextUpdate", "missing-next-update", crl({ nextUpdate: "" }), 1, CertificateList],
  ["an empty list of entries", "empty-revoked-list", crl({ entries: "3000" }), 1, CertificateList],
  ["a v1 CRL", "missing-extension", crl({ version: "", allExtensions: [] }), 2, CertificateList],
];

describe("PKIX deviations", () => {
  for (const [title, code, bytes, count = 1, type = Certificate] of CASES) {
    it(`${title} is a warning, and an error in strict mode`, () => {
      expect(summary(type.validate(bytes))).to.eql(Array(count).fill(`warning pkix-${code}`));
      expect(summary(type.validate(bytes, { mode: "strict" }))).to.eql(
        Array(count).fill(`error pkix-${code}`),
      );
      expect(type.encode(type.decode(bytes))).to.eql(bytes);
    });
  }

  it("reads an empty list as one, and allows none in subjectAltName", () => {
    const withEmpty = (arc) => withExtensions(extension(arc, "3000"));
    expect(getExtension(Certificate.decode(withEmpty("12")), "issuerAltName")).to.eql([]);
    expect(readExtensions(CertificationRequest.decode(emptyRequest))).to.eql([]);
    expect(summary(Certificate.validate(withEmpty("11")))).to.eql(["error size"]);
  });

  it("has a case for each deviation", () => {
    const tested = new Set(CASES.map(([, code]) => `pkix-${code}`));
    expect([...tested]).to.have.members(Object.values(deviations).map(({ code }) => code));
  });

  it("finds nothing at the edge of what is legal", () => {
    for (const bytes of [
      certificate(),
      certificate({ serial: `7f${"ff".repeat(19)}` }),
      certificate({
        notBefore: text(0x18, "19491231235959Z"),
        notAfter: text(0x18, "20500101000000Z"),
      }),
      withSubject(text(0x0c, "é".repeat(64))),
      withExtensions(SUBJECT_KEY, CA, SIGNS),
      withExtensions(
        extension(
          "11",
          seq(text(0x82, "*.xn--bcher-kva.test"), text(0x81, '"a@b"@c.test'), text(0x86, "urn:a")),
        ),
      ),
    ]) {
      expect(Certificate.validate(bytes, { mode: "strict", tables: pkixTables }).findings).to.eql(
        [],
      );
    }
  });

  it("stretches no deviation to other faults", () => {
    for (const [code, bytes] of [
      ["alphabet", withSubject(text(0x13, "a!"))],
      ["alphabet", withSubject(text(0x13, "a*\0b"))],
      ["size", withSubject("0c00")],
      ["size", withSubject(text(0x13, "D"), "550406")],
      ["alphabet", withNotice("1a01e9")],
      ["unexpected-tag", withSubject("020101")],
    ]) {
      expect(summary(Certificate.validate(bytes))).to.eql([`error ${code}`]);
    }
  });

  it("refuses them in a strict decode or encode", () => {
    const bytes = certificate({ serial: "00" });
    expect(refusal(() => Certificate.decode(bytes, { mode: "strict" }))).to.include({
      code: "pkix-serial-zero",
      path: "Certificate.tbsCertificate.serialNumber",
      offset: bytes.indexOf(0xa0) + 5,
    });
    const { tbsCertificate } = Certificate.decode(certificate());
    const notAfter = { kind: "generalTime", value: new Date("2060-01-01T00:00:00.5Z") };
    const edited = { ...tbsCertificate, validity: { ...tbsCertificate.validity, notAfter } };
    expect(refusal(() => TBSCertificate.encode(edited, { mode: "strict" })).code).to.equal(
      "pkix-time-fraction",
    );
  });

  it("reads the values that they stand for", () => {
    const read = Certificate.decode(
      certificate({
        serial: "ff",
        subject: name(text(0x13, "*.a")),
        extensions: [extension("0f", "0303078000")],
      }),
    );
    expect(read.tbsCertificate.serialNumber).to.equal(-1n);
    expect(subjectOf(read)).to.equal("CN=*.a");
    expect(bitNames(KeyUsage, getExtension(read, "keyUsage"))).to.eql(["digitalSignature"]);
  });

  it("copies an unsorted name into a new certificate as it was", () => {
    const { subject } = Certificate.decode(certificate({ subject: unsortedName })).tbsCertificate;
    const built = TBSCertificate.encode(
      { ...Certificate.decode(certificate()).tbsCertificate, issuer: subject },
      { mode: "strict" },
    );
    expect(built).to.eql(
      receivedBytes(
        TBSCertificate,
        Certificate.decode(certificate({ issuer: unsortedName })).tbsCertificate,
      ),
    );
  });

  it("reads a certificate with an unknown key algorithm", () => {
    const result = Certificate.validate(
      certificate({ key: seq(seq("0603883701", "020105"), "030200ff") }),
    );
    expect(result.findings).to.eql([]);
    expect(result.value.tbsCertificate.subjectPublicKeyInfo.algorithm.algorithm).to.equal(
      "2.999.1",
    );
  });

  it("loses nothing else to one bad extension", () => {
    const bytes = withExtensions(extension("13", "3005"), SUBJECT_KEY);
    const read = Certificate.decode(bytes);
    expect(readExtensions(read).map(({ kind }) => kind)).to.eql([
      "authorityKeyIdentifier",
      "invalid",
      "subjectKeyIdentifier",
    ]);
    expect(readExtensions(read)[1].error.code).to.equal("truncated");
    expect(refusal(() => getExtension(read, "basicConstraints")).code).to.equal("truncated");
    expect(Certificate.validate(bytes).findings.map(({ path }) => path)).to.eql([
      "Certificate.tbsCertificate.extensions[1].extnValue",
    ]);
  });
});
