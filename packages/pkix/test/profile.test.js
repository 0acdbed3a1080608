import * as pkix from "@rfcwire/pkix";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import * as rules from "../src/rules.ts";
import {
  AUTHORITY_KEY,
  certificate,
  CRITICAL,
  crl,
  crlEntry,
  ECDSA_SHA256,
  extension,
  name,
  seq,
  SUBJECT_KEY,
  summary,
  text,
  tlv,
} from "./support/wire.js";

const withExtensions = (...extensions) => certificate({ extensions });
const CA = [
  SUBJECT_KEY,
  extension("13", "30030101ff", CRITICAL),
  extension("0f", "03020106", CRITICAL),
];
const inCa = (arc, value) => withExtensions(extension(arc, value, CRITICAL), ...CA);
const altName = (critical) => extension("11", seq(text(0x82, "a.test")), critical);
const SHA384 = seq("06082a8648ce3d040303");
const RSA_SHA256 = "06092a864886f70d01010b";
const POLICY = seq("0603883701");
const ipv4 = (...items) => seq(seq("04020001", seq(...items)));

const GROUP = seq("06082b06010505070a04", tlv(0x31, seq(seq(text(0x0c, "staff")))));
const DIRECTORY_NAME = seq(tlv(0xa4, name(text(0x0c, "AA"))));
function attributeCertificate({
  version = "020101",
  issuer = tlv(0xa0, DIRECTORY_NAME),
  attributes = [GROUP],
  outer = ECDSA_SHA256,
}) {
  const period = seq(text(0x18, "20240101000000Z"), text(0x18, "20240102000000Z"));
  return seq(
    seq(
      version,
      seq(tlv(0xa1, text(0x82, "a.test"))),
      issuer,
      ECDSA_SHA256,
      "020101",
      period,
      seq(...attributes),
    ),
    outer,
    "03020001",
  );
}

// By type: a title, the bytes, and the one finding's code, the end of its path and its clause.
const CASES = {
  Certificate: [
    ["v4", certificate({ version: "a003020103" }), "unknown-version", "version", "4.1.2.1"],
    ["extensions in v1", certificate({ version: "" }), "version-too-low", "extensions", "4.1.2.1"],
    [
      "extensions in v2",
      certificate({ version: "a003020101" }),
      "version-too-low",
      "extensions",
      "4.1.2.1",
    ],
    [
      "a unique identifier in v1",
      certificate({ version: "", uniqueId: "81020001", allExtensions: [] }),
      "version-too-low",
      "issuerUniqueID",
      "4.1.2.8",
    ],
    [
      "a unique identifier",
      certificate({ uniqueId: "82020001" }),
      "unique-identifier",
      "subjectUniqueID",
      "4.1.2.8",
    ],
    [
      "two algorithms",
      certificate({ outerAlgorithm: SHA384 }),
      "signature-mismatch",
      "signatureAlgorithm",
      "4.1.1.2",
    ],
    [
      "NULL on one algorithm alone",
      certificate({ algorithm: seq(RSA_SHA256, "0500"), outerAlgorithm: seq(RSA_SHA256) }),
      "signature-mismatch",
      "signatureAlgorithm",
      "4.1.1.2",
    ],
    ["an empty issuer", certificate({ issuer: "3000" }), "empty-issuer", "issuer", "4.1.2.4"],
    ["no name at all", certificate({ subject: "3000" }), "empty-subject", "subject", "4.1.2.6"],
    [
      "an empty subject with a non-critical name",
      certificate({ subject: "3000", extensions: [altName()] }),
      "empty-subject",
      "subject",
      "4.1.2.6",
    ],
    [
      "a CA with an empty subject",
      certificate({ subject: "3000", extensions: [altName(CRITICAL), ...CA] }),
      "empty-subject",
      "subject",
      "4.1.2.6",
    ],
    [
      "dates in the wrong order",
      certificate({ notAfter: text(0x17, "230101000000Z") }),
      "validity-order",
      "validity",
      "4.1.2.5",
    ],
    [
      "a repeated extension",
      withExtensions(SUBJECT_KEY, AUTHORITY_KEY),
      "duplicate-extension",
      "extensions[2]",
      "4.2",
    ],
    [
      "a non-critical key usage",
      withExtensions(extension("0f", "03020780")),
      "criticality-advice",
      "extensions[1]",
      "4.2.1.3",
    ],
    [
      "a key usage of no bits",
      withExtensions(extension("0f", "030100", CRITICAL)),
      "empty-value",
      "extnValue",
      "4.2.1.3",
    ],
    ["empty name constraints", inCa("1e", "3000"), "empty-value", "extnValue", "4.2.1.10"],
    ["empty policy constraints", inCa("24", "3000"), "empty-value", "extnValue", "4.2.1.11"],
    [
      "a distribution point of reasons alone",
      withExtensions(extension("1f", seq(seq("81020640")))),
      "empty-value",
      "extnValue[0]",
      "4.2.1.13",
    ],
    [
      "an attribute with no value",
      withExtensions(extension("09", seq(seq("0603883701", "3100")))),
      "empty-value",
      "values",
      "A.1",
    ],
    [
      "a serial without its issuer",
      certificate({ allExtensions: [extension("23", seq("800101", "820101"))] }),
      "issuer-without-serial",
      "extnValue",
      "A.2",
    ],
    [
      "a repeated policy",
      withExtensions(extension("20", seq(POLICY, POLICY))),
      "duplicate-policy",
      "extnValue[1]",
      "4.2.1.4",
    ],
    [
      "a mapping to anyPolicy",
      inCa("21", seq(seq("0603883701", "0604551d2000"))),
      "any-policy-mapped",
      "extnValue[0]",
      "4.2.1.5",
    ],
    [
      "an address with a mask",
      withExtensions(extension("11", seq("8708c0000200ffffff00"))),
      "ip-address-length",
      "extnValue[0]",
      "4.2.1.6",
    ],
    [
      "a constraint without a mask",
      inCa("1e", seq(tlv(0xa0, seq("8704c0000200")))),
      "ip-address-length",
      "base",
      "4.2.1.10",
    ],
    [
      "a subtree's maximum",
      inCa("1e", seq(tlv(0xa1, seq("820161", "810100")))),
      "subtree-distance",
      "excludedSubtrees[0]",
      "4.2.1.10",
    ],
    [
      "a short Ed25519 key",
      certificate({ key: seq("300506032b6570", tlv(3, new Uint8Array(32))) }),
      "key-length",
      "subjectPublicKey",
      "4.1.2.7",
    ],
  ],
  CertificateList: [
    ["v3", crl({ version: "020102" }), "unknown-version", "version", "5.1.2.1"],
    ["extensions in v1", crl({ version: "" }), "version-too-low", "crlExtensions", "5.1.2.1"],
    [
      "two algorithms",
      crl({ outerAlgorithm: SHA384 }),
      "signature-mismatch",
      "signatureAlgorithm",
      "5.1.1.2",
    ],
    ["an empty issuer", crl({ issuer: "3000" }), "empty-issuer", "issuer", "5.1.2.3"],
    [
      "two scopes",
      crl({ extensions: [extension("1c", seq("8101ff", "8201ff"), CRITICAL)] }),
      "crl-scope",
      "extnValue",
      "5.2.5",
    ],
    [
      "an empty scope",
      crl({ extensions: [extension("1c", "3000", CRITICAL)] }),
      "empty-value",
      "extnValue",
      "5.2.5",
    ],
    [
      "two reasons",
      crl({ entries: seq(crlEntry("01", extension("15", "0a0101"), extension("15", "0a0102"))) }),
      "duplicate-extension",
      "crlEntryExtensions[1]",
      "4.2",
    ],
  ],
  AttributeCertificate: [
    ["v1", attributeCertificate({ version: "020100" }), "unknown-version", "version", "4.2.1"],
    [
      "the v1 form",
      attributeCertificate({ issuer: DIRECTORY_NAME }),
      "attribute-issuer",
      "issuer",
      "4.2.3",
    ],
    [
      "a repeated attribute",
      attributeCertificate({ attributes: [GROUP, GROUP] }),
      "duplicate-attribute",
      "attributes[1]",
      "4.2.7",
    ],
    [
      "two algorithms",
      attributeCertificate({ outer: SHA384 }),
      "signature-mismatch",
      "signatureAlgorithm",
      "4.2.4",
    ],
  ],
  OneAsymmetricKey: [
    [
      "a public key in v1",
      seq(
        "020100",
        "300506032b6570",
        tlv(4, tlv(4, new Uint8Array(32))),
        tlv(0x81, new Uint8Array(33)),
      ),
      "key-version",
      "version",
      "2",
    ],
  ],
  OCSPRequest: [
    [
      "a signature from nobody",
      seq(seq("3000"), tlv(0xa0, seq(ECDSA_SHA256, "03020001"))),
      "ocsp-requestor",
      "tbsRequest",
      "4.1.2",
    ],
  ],
  OCSPResponse: [
    ["success with no body", hex("30030a0100"), "ocsp-response-bytes", "OCSPResponse", "4.2.1"],
  ],
  SignedCertificateTimestampList: [
    ["a wrong length", hex("0403 0005 00"), "sct-list", "List", "3.3"],
  ],
  IPAddrBlocks: [
    [
      "families out of order",
      seq(seq("04020002", "0500"), seq("04020001", "0500")),
      "resource-order",
      "[1]",
      "2.2.3.3",
    ],
    ["prefixes out of order", ipv4("0302000b", "03020009"), "resource-order", "[1]", "2.2.3.6"],
    ["prefixes that touch", ipv4("03020009", "0302000a"), "resource-order", "[1]", "2.2.3.6"],
    [
      "a range that is a prefix",
      ipv4(seq("03020308", "03020208")),
      "resource-order",
      "[0]",
      "2.2.3.7",
    ],
    ["an address of 40 bits", ipv4("0306000102030405"), "resource-length", "[0]", "2.2.3.8"],
  ],
  ASIdentifiers: [
    [
      "a range that runs down",
      seq(tlv(0xa0, seq(seq("020105", "020104")))),
      "resource-order",
      "[0]",
      "3.2.3.4",
    ],
  ],
};

const severities = new Map(Object.values(rules).map(({ code, severity }) => [code, severity]));

describe("PKIX profile rules", () => {
  for (const [type, cases] of Object.entries(CASES)) {
    for (const [title, bytes, code, path, clause] of cases) {
      it(`${type}: reports ${title}`, () => {
        const result = pkix[type].validate(bytes);
        expect(summary(result)).to.eql([`${severities.get(`pkix-${code}`)} pkix-${code}`]);
        const [finding] = result.findings;
        expect(finding.path.slice(-path.length)).to.equal(path);
        expect(finding.spec.split("§")[1]).to.equal(clause);
        expect(pkix[type].decode(bytes)).to.eql(result.value);
      });
    }
  }

  it("has a case for each rule", () => {
    const tested = new Set(
      Object.values(CASES).flatMap((cases) => cases.map(([, , code]) => `pkix-${code}`)),
    );
    expect([...tested]).to.have.members([...severities.keys()]);
  });

  it("gives the offset of the field at fault", () => {
    const bytes = withExtensions(SUBJECT_KEY, AUTHORITY_KEY);
    expect(pkix.Certificate.validate(bytes).findings[0].offset).to.equal(
      Buffer.from(bytes).lastIndexOf(AUTHORITY_KEY),
    );
  });

  it("passes what conforms", () => {
    for (const [type, bytes] of [
      [pkix.Certificate, certificate({ subject: "3000", extensions: [altName(CRITICAL)] })],
      [pkix.Certificate, certificate({ version: "", allExtensions: [] })],
      [pkix.Certificate, certificate({ subject: name(text(0x0c, "CA")), allExtensions: CA })],
      [pkix.CertificateList, crl()],
      [pkix.AttributeCertificate, attributeCertificate({})],
      [pkix.OCSPResponse, hex("30030a0103")],
    ]) {
      expect(type.validate(bytes, { mode: "strict" }).findings).to.eql([]);
    }
  });

  it("checks the rarer extensions and keys when it is given the full tables", () => {
    const bytes = certificate({
      key: seq(seq("0609608648016503040311"), "03020001"),
      extensions: [extension("38", "0500", CRITICAL)],
    });
    expect(summary(pkix.Certificate.validate(bytes))).to.eql([]);
    expect(summary(pkix.Certificate.validate(bytes, { tables: pkix.pkixTables }))).to.eql([
      "error pkix-key-length",
      "warning pkix-criticality",
    ]);
  });

  it("never throws on a mutated certificate", () => {
    const bytes = inCa("1e", seq(tlv(0xa0, seq("8708c0000200ffffff00"))));
    for (let at = 0; at < bytes.length; at++) {
      for (const byte of [0, 1, 0x30, 0x80, 0xff]) {
        const { valid, findings } = pkix.Certificate.validate(bytes.with(at, byte), {
          tables: pkix.pkixTables,
        });
        expect(valid).to.equal(findings.every(({ severity }) => severity === "warning"));
      }
    }
  });
});
