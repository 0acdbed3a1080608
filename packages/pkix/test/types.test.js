// The expected values are those that scripts/fixtures/pkix-types.sh gave OpenSSL, or an RFC's.
import { createHash, createPrivateKey } from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import { bitNames } from "@rfcwire/schema";
import { expect } from "chai";
import { hex, toHex } from "../../../test/support/bytes.js";
import { fixture, refusal, seq, summary, text, tlv } from "./support/wire.js";

const { algorithms, attributes, getExtension } = pkix;
const uri = (value) => ({ kind: "uniformResourceIdentifier", value });
const parametersOf = ({ algorithm, parameters }) => algorithms.decode(algorithm, parameters);

/** The value of a fixture, which must conform and encode afresh to the same bytes. */
function read(type, file) {
  const bytes = fixture(file);
  const { value, findings } = type.validate(bytes, { mode: "strict", tables: pkix.pkixTables });
  expect(findings).to.eql([]);
  expect(type.encode(structuredClone(value), { mode: "strict" })).to.eql(bytes);
  return value;
}

describe("certificate extensions", () => {
  it("reads an end entity's", () => {
    const leaf = read(pkix.Certificate, "leaf.der");
    const get = (kind) => getExtension(leaf, kind);
    expect(get("basicConstraints")).to.eql({ cA: false });
    expect(bitNames(pkix.KeyUsage, get("keyUsage"))).to.eql(["digitalSignature", "decipherOnly"]);
    expect(get("extKeyUsage")).to.eql(["1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2"]);
    expect(get("subjectKeyIdentifier")).to.eql(hex("010203"));
    expect(get("authorityKeyIdentifier")).to.deep.include({
      keyIdentifier: hex("0a0b0c"),
      authorityCertSerialNumber: 1n,
    });
    expect(get("issuerAltName")).to.eql([uri("http://example.test/")]);
    expect(get("freshestCRL")[0].distributionPoint.value).to.eql([
      uri("http://example.test/delta.crl"),
    ]);
    expect(get("authorityInfoAccess")).to.eql([
      { accessMethod: "1.3.6.1.5.5.7.48.1", accessLocation: uri("http://ocsp.example.test") },
    ]);
    expect(get("privateKeyUsagePeriod")).to.eql({ notAfter: new Date("2030-01-01Z") });
    expect(get("tlsFeature")).to.eql([5n]);
    expect(get("ocspNoCheck")).to.equal(null);

    const [{ type, values }] = get("subjectDirectoryAttributes");
    expect(attributes.decode(type, values[0])).to.include({
      kind: "countryOfCitizenship",
      value: "DE",
    });
    const [{ statementId, statementInfo }] = get("qcStatements");
    expect(pkix.qcStatements.decode(statementId, statementInfo).value).to.eql({
      semanticsIdentifier: "2.999.4",
    });
    const qualifiers = get("certificatePolicies")[0].policyQualifiers;
    expect(
      qualifiers.map(
        (info) => pkix.policyQualifiers.decode(info.policyQualifierId, info.qualifier).value,
      ),
    ).to.eql([
      "http://example.test/cps",
      {
        noticeRef: {
          organization: { kind: "visibleString", value: "Example" },
          noticeNumbers: [1n, 2n],
        },
        explicitText: { kind: "utf8String", value: "For tests only" },
      },
    ]);
  });

  it("reads distribution points, whose name is a CHOICE under a tag", () => {
    const [full, relative] = getExtension(
      read(pkix.Certificate, "leaf.der"),
      "cRLDistributionPoints",
    );
    expect(full.distributionPoint).to.eql({
      kind: "fullName",
      value: [uri("http://example.test/ca.crl")],
    });
    expect(bitNames(pkix.ReasonFlags, full.reasons)).to.eql(["keyCompromise", "aACompromise"]);
    expect(relative.distributionPoint).to.eql({
      kind: "nameRelativeToCRLIssuer",
      value: [{ type: "2.5.4.3", value: text(0x0c, "CRL 1") }],
    });
    expect(
      pkix.CRLDistributionPoints.encode([
        { distributionPoint: { kind: "fullName", value: [uri("a:b")] } },
      ]),
    ).to.eql(hex("300b 3009 a007 a005 8603613a62"));
  });

  it("reads Microsoft's", () => {
    const leaf = read(pkix.Certificate, "leaf.der");
    expect(getExtension(leaf, "msCertificateTemplateName")).to.eql({
      kind: "bmpString",
      value: "WebServer",
    });
    expect(getExtension(leaf, "msCertificateTemplate")).to.eql({
      templateID: "2.999.5",
      templateMajorVersion: 100,
      templateMinorVersion: 4,
    });
    const { typeId, value } = getExtension(leaf, "msNtdsCaSecurity")[0].value;
    expect(pkix.otherNames.decode(typeId, value)).to.include({
      kind: "ntdsObjectSid",
      value: "S-1-5-21-1-2-3-500",
    });
  });

  it("reads the further extensions and attributes of Windows", () => {
    const valueOf = (table, arcs, bytes) => table.decode(`1.3.6.1.4.1.311.${arcs}`, bytes).value;
    const extension = (arcs, bytes) => valueOf(pkix.extensions, arcs, bytes);
    expect(extension("21.1", hex("0203010001"))).to.equal(0x10001);
    expect(extension("21.2", hex("0402abcd"))).to.eql(hex("abcd"));
    expect(extension("21.4", text(0x17, "240102030405Z")).value).to.eql(
      new Date("2024-01-02T03:04:05Z"),
    );
    expect(extension("21.10", seq(seq("06082b06010505070301")))).to.eql([
      { policyIdentifier: "1.3.6.1.5.5.7.3.1" },
    ]);
    expect(extension("21.14", hex("3009 3007 a005 a003 860161"))).to.eql([
      { distributionPoint: { kind: "fullName", value: [uri("a")] } },
    ]);
    expect(valueOf(attributes, "13.2.1", seq("1e020061", "1e020062"))).to.eql({
      name: "a",
      value: "b",
    });
  });

  it("reads the statements of ETSI EN 319 412-5", () => {
    const statement = (arc, ...info) => seq(tlv(6, "04008e4601", arc), ...info);
    const statements = pkix.QCStatements.decode(
      seq(
        statement("01"),
        statement("02", seq(text(0x13, "EUR"), "020105", "020103")),
        statement("03", "02010f"),
        statement("04"),
        statement("05", seq(seq(text(0x16, "https://a.test/pds"), text(0x13, "en")))),
        statement("06", seq("060704008e46010603")),
        statement("07", seq(text(0x13, "CH"))),
      ),
    ).map(({ statementId, statementInfo }) => pkix.qcStatements.decode(statementId, statementInfo));
    expect(statements.map(({ kind, value }) => [kind, value])).to.eql([
      ["qcCompliance", undefined],
      [
        "qcLimitValue",
        { currency: { kind: "alphabetic", value: "EUR" }, amount: 5n, exponent: 3n },
      ],
      ["qcRetentionPeriod", 15n],
      ["qcSSCD", undefined],
      ["qcPDS", [{ url: "https://a.test/pds", language: "en" }]],
      ["qcType", ["0.4.0.1862.1.6.3"]],
      ["qcCClegislation", ["CH"]],
    ]);
  });

  it("reads a CA's", () => {
    const ca = read(pkix.Certificate, "ca.der");
    const get = (kind) => getExtension(ca, kind);
    expect(get("basicConstraints")).to.eql({ cA: true, pathLenConstraint: 2n });
    expect(get("nameConstraints")).to.eql({
      permittedSubtrees: [{ base: { kind: "dNSName", value: "example.test" }, minimum: 0n }],
      excludedSubtrees: [
        { base: { kind: "iPAddress", value: hex("c0000200ffffff00") }, minimum: 0n },
      ],
    });
    expect(get("policyConstraints")).to.eql({
      requireExplicitPolicy: 1n,
      inhibitPolicyMapping: 2n,
    });
    expect(get("policyMappings")).to.eql([
      { issuerDomainPolicy: "2.999.1", subjectDomainPolicy: "2.999.2" },
    ]);
    expect(get("inhibitAnyPolicy")).to.equal(3n);
    expect(get("subjectInfoAccess")[0].accessLocation).to.eql(
      uri("http://example.test/repository"),
    );
    expect(get("ipAddrBlocks").map(({ ipAddressChoice }) => ipAddressChoice.value)).to.eql([
      [
        { kind: "addressPrefix", value: { bytes: hex("0a40"), bitLength: 12 } },
        {
          kind: "addressRange",
          value: {
            min: { bytes: hex("c0000201"), bitLength: 32 },
            max: { bytes: hex("c0000208"), bitLength: 31 },
          },
        },
      ],
      null,
    ]);
    expect(get("autonomousSysIds").asnum.value).to.eql([
      { kind: "id", value: 64496n },
      { kind: "range", value: { min: 64500n, max: 64510n } },
    ]);
  });

  it("writes each one back as OpenSSL wrote it", () => {
    for (const file of ["leaf.der", "ca.der"]) {
      const certificate = read(pkix.Certificate, file);
      for (const { kind, id, value } of pkix.readExtensions(certificate)) {
        if (id === "2.999.7") expect(kind).to.equal("...");
        else
          expect(pkix.extensions.encode(kind, value)).to.eql({
            id,
            bytes: pkix.findExtension(certificate, kind).extnValue,
          });
      }
    }
  });

  it("reads an X.400 address", () => {
    const standard = seq(
      tlv(0x61, text(0x13, "DE")),
      tlv(0xa2, text(0x13, "p")),
      tlv(0xa5, text(0x80, "Doe")),
    );
    const { value } = pkix.GeneralName.decode(
      tlv(0xa3, standard, tlv(0x31, seq("800109", tlv(0xa1, text(0x12, "123"))))),
    );
    expect(value.builtInStandardAttributes).to.eql({
      countryName: { kind: "iso3166Alpha2Code", value: "DE" },
      privateDomainName: { kind: "printable", value: "p" },
      personalName: { surname: "Doe" },
    });
    const [{ extensionAttributeType, extensionAttributeValue }] = value.extensionAttributes;
    expect(pkix.extensionAttributes.decode(extensionAttributeType, extensionAttributeValue)).to.eql(
      { kind: "postalCode", id: 9, value: { kind: "numericCode", value: "123" } },
    );
  });
});

describe("signed certificate timestamps", () => {
  const list = getExtension(
    pkix.Certificate.decode(fixture("leaf.der")),
    "signedCertificateTimestampList",
  );

  it("reads version 1, and keeps later ones", () => {
    const v1 = {
      kind: "v1",
      value: {
        logId: Uint8Array.from({ length: 32 }, (_, index) => index),
        timestamp: new Date("2024-01-01T00:00:00.123Z"),
        extensions: hex(""),
        hashAlgorithm: 4,
        signatureAlgorithm: 3,
        signature: hex("3006020101020102"),
      },
    };
    expect(pkix.parseSctList(list)).to.eql([v1]);
    expect(pkix.parseSctList(hex(`003d ${toHex(list.subarray(2))} 000207ff`))).to.eql([
      v1,
      { kind: "...", value: hex("07ff") },
    ]);
  });

  it("refuses every truncation, and lengths that disagree", () => {
    const broken = [...list.keys()].map((length) => list.subarray(0, length));
    for (const bytes of [
      ...broken,
      hex("0000"),
      hex("00020000"),
      list.with(50, 7),
      list.with(50, 9),
      list.with(37, 0xff),
    ]) {
      expect(refusal(() => pkix.parseSctList(bytes)).code).to.equal("pkix-sct-list");
    }
  });
});

describe("CRLs, requests and OCSP", () => {
  it("reads a CRL with no entries", () => {
    const crl = read(pkix.CertificateList, "empty.crl");
    expect(crl.tbsCertList).not.to.have.property("revokedCertificates");
    expect(getExtension(crl, "cRLNumber")).to.equal(42n);
    expect(getExtension(crl, "issuingDistributionPoint")).to.include({
      onlyContainsUserCerts: true,
      indirectCRL: false,
    });
  });

  it("reads a CRL's entries", () => {
    const entries = read(pkix.CertificateList, "three.crl").tbsCertList.revokedCertificates;
    expect(
      entries.map((entry) => [
        entry.userCertificate,
        ...pkix.readExtensions(entry.crlEntryExtensions).map(({ value }) => value),
      ]),
    ).to.eql([
      [0x1001n, "keyCompromise", new Date("2024-01-01Z")],
      [0x1002n],
      [0x1003n, "certificateHold", "1.2.840.10040.2.3"],
    ]);
  });

  it("reads a request's attributes and extensions", () => {
    const request = read(pkix.CertificationRequest, "request.der");
    const found = request.certificationRequestInfo.attributes.map(({ type, values }) =>
      attributes.decode(type, values[0]),
    );
    expect(found.map(({ kind }) => kind)).to.have.members([
      "challengePassword",
      "unstructuredName",
      "extensionRequest",
    ]);
    expect(found.find(({ kind }) => kind === "challengePassword").value.value).to.equal(
      "open sesame",
    );
    expect(pkix.subjectAltNames(request)).to.eql([{ kind: "dNSName", value: "www.example.test" }]);
  });

  it("reads and writes the CsrAttrs of RFC 7030 §4.5.2", () => {
    const bytes = new Uint8Array(
      Buffer.from(
        "MEEGCSqGSIb3DQEJBzASBgcqhkjOPQIBMQcGBSuBBAAiMBYGCSqGSIb3DQEJDjEJBgcrBgEBAQEWBggqhkjOPQQDAw==",
        "base64",
      ),
    );
    const value = [
      { kind: "oid", value: "1.2.840.113549.1.9.7" },
      { kind: "attribute", value: { type: "1.2.840.10045.2.1", values: [hex("06052b81040022")] } },
      {
        kind: "attribute",
        value: { type: "1.2.840.113549.1.9.14", values: [hex("06072b060101010116")] },
      },
      { kind: "oid", value: "1.2.840.10045.4.3.3" },
    ];
    expect(pkix.CsrAttrs.validate(bytes, { tables: pkix.pkixTables })).to.eql({
      valid: true,
      value,
      findings: [],
    });
    expect(pkix.CsrAttrs.encode(value)).to.eql(bytes);
    expect(pkix.CsrAttrs.decode(hex("3000"))).to.eql([]);
  });

  it("reads an OCSP exchange", () => {
    const { requestList, requestExtensions } = read(
      pkix.OCSPRequest,
      "ocsp-request.der",
    ).tbsRequest;
    const { responseType, response } = read(pkix.OCSPResponse, "ocsp-response.der").responseBytes;
    const { responses, responseExtensions, responderID } = pkix.ocspResponses.decode(
      responseType,
      response,
    ).value.tbsResponseData;
    const { subjectPublicKey } = pkix.Certificate.decode(fixture("ca.der")).tbsCertificate
      .subjectPublicKeyInfo;
    expect(toHex(requestList[0].reqCert.issuerKeyHash)).to.equal(
      createHash("sha1").update(subjectPublicKey.bytes).digest("hex"),
    );
    expect(pkix.formatName(responderID.value)).to.equal("CN=Example Root,O=Example,C=DE");
    expect(responses.map(({ certID, certStatus }) => [certID.serialNumber, certStatus])).to.eql([
      [
        0x1001n,
        {
          kind: "revoked",
          value: {
            revocationTime: new Date("2024-01-02T03:04:05Z"),
            revocationReason: "keyCompromise",
          },
        },
      ],
      [0x2000n, { kind: "unknown", value: null }],
    ]);
    expect(getExtension(responseExtensions, "ocspNonce"))
      .to.have.length(16)
      .and.eql(getExtension(requestExtensions, "ocspNonce"));
  });
});

describe("algorithms and keys", () => {
  const privateKeyOf = (file) => {
    const { privateKeyAlgorithm, privateKey } = read(pkix.OneAsymmetricKey, file);
    return pkix.privateKeys.decode(privateKeyAlgorithm.algorithm, privateKey).value;
  };

  it("reads RSASSA-PSS parameters, and leaves their defaults out", () => {
    const { value } = parametersOf(read(pkix.Certificate, "leaf.der").signatureAlgorithm);
    expect(value).to.include({ saltLength: 32, trailerField: 1 });
    expect(parametersOf(parametersOf(value.maskGenAlgorithm).value).kind).to.equal("sha256");
    for (const type of [pkix.RsassaPssParams, pkix.RsaesOaepParams]) {
      const defaults = type.decode(hex("3000"));
      expect(parametersOf(parametersOf(defaults.maskGenAlgorithm).value)).to.include({
        kind: "sha1",
        value: null,
      });
      expect(type.encode(defaults)).to.eql(hex("3000"));
    }
  });

  it("reports parameters that an algorithm does not take", () => {
    expect(summary(pkix.AlgorithmIdentifier.validate(hex("3007 06032b6570 0500")))).to.eql([
      "error open-type-presence",
    ]);
  });

  it("reads a key of three primes", () => {
    const { version, modulus, prime1, prime2, otherPrimeInfos } =
      privateKeyOf("rsa-three-primes.p8");
    expect([version, prime1 * prime2 * otherPrimeInfos[0].prime]).to.eql([1, modulus]);
  });

  it("reads an EC key as Node does", () => {
    const { d } = createPrivateKey({ key: fixture("ec.p8"), format: "der", type: "pkcs8" }).export({
      format: "jwk",
    });
    expect(toHex(privateKeyOf("ec.p8").privateKey)).to.equal(
      Buffer.from(d, "base64url").toString("hex"),
    );
  });

  it("reads how a key is encrypted", () => {
    const schemeOf = (file) =>
      parametersOf(read(pkix.EncryptedPrivateKeyInfo, file).encryptionAlgorithm).value;
    const { keyDerivationFunc, encryptionScheme } = schemeOf("pbkdf2.p8");
    const { iterationCount, prf } = parametersOf(keyDerivationFunc).value;
    expect([iterationCount, parametersOf(prf).kind, parametersOf(encryptionScheme).kind]).to.eql([
      1000,
      "hmacWithSHA256",
      "aes128Cbc",
    ]);
    expect(parametersOf(schemeOf("scrypt.p8").keyDerivationFunc).value).to.include({
      costParameter: 16384,
      blockSize: 8,
      parallelizationParameter: 1,
    });
  });

  it("reads a curve that is spelt out", () => {
    const { fieldID } = read(pkix.SpecifiedECDomain, "sect163k1.der");
    const { m, basis, parameters } = pkix.fieldTypes.decode(
      fieldID.fieldType,
      fieldID.parameters,
    ).value;
    expect([m, pkix.fieldBases.decode(basis, parameters).value]).to.eql([
      163n,
      { k1: 3n, k2: 6n, k3: 7n },
    ]);
  });

  it("reads the three forms of a post-quantum key, at their sizes alone", () => {
    const [seed, expandedKey] = [new Uint8Array(64), new Uint8Array(1632)];
    expect(pkix.MlKem512PrivateKey.decode(tlv(0x80, seed))).to.eql({ kind: "seed", value: seed });
    expect(pkix.MlKem512PrivateKey.decode(tlv(4, expandedKey)).kind).to.equal("expandedKey");
    expect(pkix.MlKem512PrivateKey.decode(seq(tlv(4, seed), tlv(4, expandedKey))).value).to.eql({
      seed,
      expandedKey,
    });
    expect(refusal(() => pkix.MlDsa44PrivateKey.decode(tlv(0x80, seed))).code).to.equal("size");
  });

  it("reads an SM2 signature", () => {
    expect(pkix.SM2Signature.decode(hex("3007 020101 02020080"))).to.eql({ r: 1n, s: 128n });
  });

  it("reads an SM2 ciphertext, and refuses a short one or a short hash", () => {
    const { xCoordinate: x, yCoordinate: y, cipherText } = read(pkix.SM2Cipher, "sm2-cipher.der");
    const p = 2n ** 256n - 2n ** 224n - 2n ** 96n + 2n ** 64n - 1n;
    const b = 0x28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93n;
    expect([(y * y) % p, cipherText.length]).to.eql([(x ** 3n - 3n * x + b) % p, 5]);
    expect(
      refusal(() => pkix.SM2Cipher.decode(fixture("sm2-cipher.der").subarray(0, 10))).code,
    ).to.equal("truncated");
    expect(refusal(() => pkix.SM2Cipher.decode(seq("020101 020101 040100 040100")))).to.include({
      code: "size",
      path: "SM2Cipher.hash",
    });
  });
});
