import { X509Certificate } from "node:crypto";
import { rootCertificates } from "node:tls";
import * as android from "@peculiar/asn1-android";
import { AsnConvert, OctetString } from "@peculiar/asn1-schema";
import * as x509 from "@peculiar/asn1-x509";
import * as pkix from "@rfcwire/pkix";
import {
  fromPeculiarCertificate,
  fromPeculiarCrl,
  fromPeculiarExtension,
  fromPeculiarName,
  toPeculiarCertificate,
  toPeculiarCrl,
  toPeculiarExtension,
  toPeculiarName,
} from "@rfcwire/pkix/peculiar";
import { Asn1Error, decodePem, fieldTree, openTypes, receivedBytes } from "@rfcwire/schema";
import { fromPeculiar, toPeculiar } from "@rfcwire/schema/peculiar";
import { expect } from "chai";
import { hex, toHex } from "../../../test/support/bytes.js";
import { decorated, parse, serialize, tlv } from "../../../test/support/peculiar.js";
import { CERTIFICATES, compare, CRLS, ours, theirs } from "./support/peculiar.js";
import { authority, forge, forgeCrl, issue, verdict } from "./support/pki.js";

const { Certificate, CertificateList } = pkix;

const attribute = (type, value) =>
  new x509.AttributeTypeAndValue({ type, value: new x509.AttributeValue(value) });

describe("Peculiar", () => {
  let ca, leaf, crl;

  before(async () => {
    ca = await authority("CN=Example CA,O=Example");
    leaf = await issue("CN=a.test", ca, { subjectAltNames: ["a.test", "192.0.2.1"] });
    const revoked = [{ certificate: leaf.certificate, reason: "keyCompromise" }];
    crl = await pkix.createCrl({ issuer: ca, revoked });
  });

  it("reads each field of Node's root certificates as we do", function () {
    this.timeout(120_000);
    expect(rootCertificates).to.have.length.above(100);
    const roots = rootCertificates.map((pem) => decodePem(pem)[0].bytes);
    expect(roots.flatMap((bytes, i) => compare(CERTIFICATES, bytes, `root ${i}`))).to.deep.equal(
      [],
    );
  });

  describe("certificates", () => {
    const bothWays = (certificate) => [
      toPeculiarCertificate(certificate),
      AsnConvert.parse(Certificate.encode(certificate), x509.Certificate),
    ];

    it("verify after the way there and back", async () => {
      for (const object of bothWays(leaf.certificate)) {
        expect(object).to.be.instanceOf(x509.Certificate);
        expect(await verdict({ certificate: fromPeculiarCertificate(object) }, ca)).to.equal(
          "valid",
        );
      }
    });

    it("verify where Peculiar would write other bytes than were signed", async () => {
      // Peculiar holds no count of unused bits.
      const issuerUniqueID = { bytes: hex("a0"), bitLength: 3 };
      const { certificate } = await forge(leaf, ca, () => ({ issuerUniqueID }));
      for (const object of bothWays(certificate)) {
        const rewritten = Certificate.decode(AsnConvert.serialize(object));
        expect(await pkix.isSignedBy(rewritten, ca.certificate)).to.equal(false);
        expect(await pkix.isSignedBy(fromPeculiarCertificate(object), ca.certificate)).to.equal(
          true,
        );
      }
    });

    it("show an edit, and then no longer verify", async () => {
      for (const object of bothWays(leaf.certificate)) {
        object.tbsCertificate.subject[0][0].value = new x509.AttributeValue({ utf8String: "b" });
        const edited = fromPeculiarCertificate(object);
        expect(pkix.subjectOf(edited)).to.equal("CN=b");
        expect(await pkix.isSignedBy(edited, ca.certificate)).to.equal(false);
      }
    });

    it("verify when they were put together and signed with Peculiar's classes", async () => {
      const { tbsCertificate, signatureAlgorithm } = toPeculiarCertificate(leaf.certificate);
      tbsCertificate.serialNumber = hex("2a").buffer;
      const signer = await pkix.createSigner(ca.key);
      const signature = await signer.sign(new Uint8Array(AsnConvert.serialize(tbsCertificate)));
      const signatureValue = Uint8Array.from(signature).buffer;
      const object = new x509.Certificate({ tbsCertificate, signatureAlgorithm, signatureValue });
      const certificate = fromPeculiarCertificate(object);
      expect(certificate.tbsCertificate.serialNumber).to.equal(42n);
      expect(await verdict({ certificate }, ca)).to.equal("valid");
    });

    it("are decoded in the caller's mode", async () => {
      const { certificate } = await forge(leaf, ca, () => ({ serialNumber: -1n }));
      const object = toPeculiarCertificate(certificate);
      expect(fromPeculiarCertificate(object).tbsCertificate.serialNumber).to.equal(-1n);
      expect(() => fromPeculiarCertificate(object, { mode: "strict" })).to.throw(
        Asn1Error,
        /serial/,
      );
    });
  });

  describe("CRLs", () => {
    it("have the same fields, and revoke after the way there and back", async () => {
      expect(compare(CRLS, CertificateList.encode(crl), "crl")).to.deep.equal([]);
      const crls = [fromPeculiarCrl(toPeculiarCrl(crl))];
      expect(await verdict(leaf, ca, [], { crls })).to.match(/revoked at 0/);
    });

    it("keep their entries without a nextUpdate, where Peculiar's reader drops them", async () => {
      const open = await forgeCrl(crl, ca, () => ({ nextUpdate: undefined }));
      const parsed = AsnConvert.parse(CertificateList.encode(open), x509.CertificateList);
      expect(parsed.tbsCertList.revokedCertificates).to.equal(undefined);
      const converted = toPeculiarCrl(open);
      expect(theirs.crl(converted)).to.deep.equal(ours.crl(open));
      for (const object of [parsed, converted]) {
        expect(await pkix.isSignedBy(fromPeculiarCrl(object), ca.certificate)).to.equal(true);
      }
      converted.tbsCertList.revokedCertificates = undefined;
      expect(fromPeculiarCrl(converted).tbsCertList).to.not.have.property("revokedCertificates");
    });

    it("convert beyond Peculiar's cap on elements", async () => {
      const [{ revocationDate }] = crl.tbsCertList.revokedCertificates;
      const entry = (_, i) => ({ userCertificate: i + 1, revocationDate });
      const revokedCertificates = Array.from({ length: 4000 }, entry);
      const large = await forgeCrl(crl, ca, () => ({ revokedCertificates }));
      const bytes = CertificateList.encode(large);
      expect(() => AsnConvert.parse(bytes, x509.CertificateList)).to.throw(/node count/);
      const converted = toPeculiarCrl(large);
      expect(converted.tbsCertList.revokedCertificates).to.have.length(4000);
      expect(await pkix.isSignedBy(fromPeculiarCrl(converted), ca.certificate)).to.equal(true);
    });
  });

  describe("names and extensions", () => {
    it("go into our builder, which sorts a multi-valued RDN", async () => {
      const name = new x509.Name([
        new x509.RelativeDistinguishedName([attribute("2.5.4.6", { printableString: "SE" })]),
        new x509.RelativeDistinguishedName([
          attribute("2.5.4.11", { utf8String: "Växjö" }),
          attribute("2.5.4.3", { utf8String: "b" }),
        ]),
      ]);
      const names = new x509.SubjectAlternativeName([new x509.GeneralName({ dNSName: "b.test" })]);
      const extnValue = new OctetString(AsnConvert.serialize(names));
      const extension = new x509.Extension({ extnID: x509.id_ce_subjectAltName, extnValue });
      const made = await issue(fromPeculiarName(name), ca, {
        extensions: [extension].map(fromPeculiarExtension),
      });
      const bytes = Certificate.encode(made.certificate);
      expect(Certificate.validate(bytes, { mode: "strict" }).valid).to.equal(true);
      const { subject, subjectAltName } = new X509Certificate(bytes);
      expect([subject, subjectAltName]).to.deep.equal(["C=SE\nCN=b + OU=Växjö", "DNS:b.test"]);
      expect(await verdict(made, ca, [], { host: "b.test" })).to.equal("valid");
    });

    it("become what Peculiar reads from the same bytes", () => {
      const parsed = AsnConvert.parse(Certificate.encode(leaf.certificate), x509.Certificate);
      const { issuer, extensions } = leaf.certificate.tbsCertificate;
      expect(toPeculiarName(issuer)).to.be.instanceOf(x509.Name);
      expect(toPeculiarName(issuer)).to.deep.equal(parsed.tbsCertificate.issuer);
      expect(extensions.map(toPeculiarExtension)).to.deep.equal([
        ...parsed.tbsCertificate.extensions,
      ]);
      expect(Array.from(parsed.tbsCertificate.extensions, fromPeculiarExtension)).to.eql(
        extensions,
      );
    });

    it("keep each string's type and bytes", () => {
      for (const string of ["1402e9ff", "1e0400e520ac", "1c040001f511", "0c02c328", "030205a0"]) {
        const digits = tlv("30", tlv("31", tlv("30", "0603550403", string)));
        const name = fromPeculiarName(toPeculiarName(pkix.Name.decode(hex(digits))));
        expect(toHex(receivedBytes(pkix.Name, name))).to.equal(digits);
      }
    });

    it("are refused if they are not Peculiar's, or are incomplete", () => {
      const converters = [
        fromPeculiarName,
        fromPeculiarExtension,
        fromPeculiarCertificate,
        fromPeculiarCrl,
      ];
      for (const convert of converters) {
        for (const bad of [leaf.certificate, undefined]) {
          expect(() => convert(bad)).to.throw(Asn1Error, /expected an instance/);
        }
      }
      expect(() => fromPeculiarExtension(new x509.Extension())).to.throw(Asn1Error);
      expect(() => fromPeculiarCertificate(new x509.Certificate())).to.throw(Asn1Error);
    });
  });

  describe("@peculiar/asn1-android", () => {
    const entry = { id: android.id_ce_keyDescription, type: fromPeculiar(android.KeyDescription) };
    const tables = [openTypes("extensions", { keyDescription: entry })];
    const description = new android.KeyDescription({
      attestationSecurityLevel: android.SecurityLevel.strongBox,
      attestationChallenge: new OctetString([1, 2, 3]),
      teeEnforced: new android.AuthorizationList({
        purpose: new android.IntegerSet([2, 3]),
        keySize: 256,
        osPatchLevel: 202_405,
      }),
    });

    it("is an extension that we write, read, validate and print", async () => {
      const { certificate } = await issue("CN=Key", ca, {
        extensions: [pkix.createExtension(entry, description)],
      });
      expect(toHex(pkix.findExtension(certificate, entry).extnValue)).to.equal(
        serialize(description),
      );
      expect(pkix.getExtension(certificate, entry)).to.deep.equal(description);
      const bytes = Certificate.encode(certificate);
      expect(Certificate.validate(bytes, { tables, mode: "strict" }).findings).to.deep.equal([]);
      const all = (field) => [field, ...field.children.flatMap(all)];
      const field = all(fieldTree(Certificate, bytes, { tables })).find(
        (f) => f.name === "keyDescription",
      );
      expect(field.value.teeEnforced.keySize).to.equal(256);
    });

    it("is reported at its place in the certificate when it is malformed", async () => {
      const extnValue = hex("3006 020103 0a0102");
      const extensions = [{ extnID: entry.id, critical: false, extnValue }];
      const { certificate } = await issue("CN=Key", ca, { extensions });
      const bytes = Certificate.encode(certificate);
      const index = pkix.extensionsOf(certificate).findIndex(({ extnID }) => extnID === entry.id);
      const { valid, findings } = Certificate.validate(bytes, { tables });
      expect([valid, findings.length]).to.deep.equal([false, 1]);
      expect(findings[0]).to.include({
        code: "foreign-type",
        path: `Certificate.tbsCertificate.extensions[${index}].extnValue`,
        offset: Buffer.from(bytes).indexOf(extnValue),
      });
      expect(() => pkix.getExtension(certificate, entry)).to.throw(Asn1Error, /KeyDescription/);
    });
  });

  it("carries our certificates in a class of its own", () => {
    const type = toPeculiar(Certificate);
    const Bag = decorated({ certificates: { type, repeated: "set", context: 0, implicit: true } });
    const roots = rootCertificates.slice(0, 20).map((pem) => pkix.readCertificates(pem)[0]);
    const digits = serialize(new Bag({ certificates: roots.map((root) => new type(root)) }));
    const read = parse(digits, Bag).certificates.map(({ value }) =>
      toHex(Certificate.encode(value)),
    );
    expect(read).to.deep.equal(
      rootCertificates.slice(0, 20).map((pem) => toHex(decodePem(pem)[0].bytes)),
    );
  });
});
