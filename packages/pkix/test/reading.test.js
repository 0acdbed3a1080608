import { X509Certificate } from "node:crypto";
import { rootCertificates } from "node:tls";
import * as pkix from "@rfcwire/pkix";
import { encodePem, receivedBytes, utf8String } from "@rfcwire/schema";
import { expect } from "chai";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import {
  certificate,
  crl,
  crlEntry,
  extension,
  fixture,
  refusal,
  seq,
  SUBJECT_KEY,
  tlv,
} from "./support/wire.js";

const { Certificate, CertificateList } = pkix;
const leaf = Certificate.decode(fixture("leaf.der"));

describe("Node's root certificates", () => {
  const roots = rootCertificates.map((pem) => [
    pkix.readCertificates(pem)[0],
    new X509Certificate(pem),
  ]);

  it("are valid, and re-encode to the same bytes", () => {
    expect(roots).to.have.length.above(100);
    for (const [ours, { raw, subject }] of roots) {
      // A clone has forgotten the bytes that it came from.
      expect(toHex(Certificate.encode(structuredClone(ours))), subject).to.equal(toHex(raw));
      expect(Certificate.validate(raw, { tables: pkix.pkixTables }).valid, subject).to.equal(true);
    }
  });

  it("read as Node reads them", async () => {
    for (const [ours, node] of roots) {
      const { subject, serialNumber } = ours.tbsCertificate;
      expect(serialNumber).to.equal(BigInt(`0x${node.serialNumber}`));
      expect(pkix.validityOf(ours)).to.eql({
        notBefore: new Date(node.validFrom),
        notAfter: new Date(node.validTo),
      });
      expect(await pkix.fingerprint(ours)).to.equal(node.fingerprint256);
      expect(await pkix.fingerprint(ours, "SHA-1")).to.equal(node.fingerprint);
      expect(pkix.getExtension(ours, "basicConstraints")?.cA ?? true).to.equal(node.ca);
      const theirs = node.subject.split("\n").reverse().join(",");
      if (!theirs.includes("organizationIdentifier")) expect(pkix.subjectOf(ours)).to.equal(theirs);
      expect(
        pkix.equalNames(pkix.parseName(theirs, { mode: "interop" }), subject),
        theirs,
      ).to.equal(true);
    }
  });
});

describe("reading a certificate", () => {
  it("gives subject and issuer", () => {
    expect(pkix.subjectOf(leaf)).to.equal("CN=www.example.test,O=Example,C=DE");
    expect(pkix.issuerOf(leaf)).to.equal("CN=Example Root,O=Example,C=DE");
  });

  it("gives alternative names as text", () => {
    expect(pkix.subjectAltNames(leaf).map(({ kind, value }) => `${kind} ${value}`)).to.eql([
      "dNSName *.example.test",
      "iPAddress 192.0.2.1",
      "iPAddress 2001:db8::1",
      "rfc822Name admin@example.test",
      "uniformResourceIdentifier https://example.test/a",
      "registeredID 2.999.3",
      "directoryName CN=Other,O=Example",
      "otherName 1.3.6.1.4.1.311.20.2.3:user@example.test",
    ]);
    const odd = certificate({ extensions: [extension("11", seq("87020102", "a505a1030c0161"))] });
    expect(pkix.subjectAltNames(Certificate.decode(odd)).map(({ value }) => value)).to.eql([
      "#0102",
      "#a505a1030c0161",
    ]);
    expect(pkix.subjectAltNames(Certificate.decode(certificate()))).to.eql([]);
  });

  it("counts both ends of the validity period in", () => {
    const read = Certificate.decode(certificate());
    const times = [
      "2023-12-31T23:59:59.999Z",
      "2024-01-01T00:00:00Z",
      "2025-01-01T00:00:00.999Z",
      "2025-01-01T00:00:01Z",
      "never",
    ];
    expect(times.map((time) => pkix.isValidAt(read, new Date(time)))).to.eql([
      false,
      true,
      true,
      false,
      false,
    ]);
  });

  it("picks the time type by the year, and drops fractions", () => {
    const encode = (time) =>
      Buffer.from(pkix.Time.encode(pkix.toTime(new Date(time)), { mode: "strict" })).toString(
        "latin1",
      );
    expect(encode("2049-12-31T23:59:59.999Z")).to.equal("\x17\x0d491231235959Z");
    expect(encode("2050-01-01T00:00:00.5Z")).to.equal("\x18\x0f20500101000000Z");
    expect(encode("1949-12-31T23:59:59.5Z")).to.equal("\x18\x0f19491231235959Z");
  });

  it("finds an extension, ours or the caller's", () => {
    expect(pkix.findExtension(leaf, "keyUsage").critical).to.equal(true);
    expect(pkix.getExtension(leaf, "nameConstraints")).to.equal(undefined);
    expect(pkix.getExtension(undefined, "cRLReasons")).to.equal(undefined);
    expect(pkix.getExtension(leaf, { id: "2.999.7", type: utf8String() })).to.equal("our own");
    expect(refusal(() => pkix.getExtension(leaf, "toString")).code).to.equal("unknown-open-type");
  });

  it("does not choose between two extensions of one kind", () => {
    const twice = Certificate.decode(certificate({ extensions: [SUBJECT_KEY, SUBJECT_KEY] }));
    expect(refusal(() => pkix.getExtension(twice, "subjectKeyIdentifier")).code).to.equal(
      "pkix-duplicate-extension",
    );
  });

  it("passes the mode on", () => {
    const read = Certificate.decode(certificate({ extensions: [extension("13", "3003010100")] }));
    expect(
      refusal(() => pkix.getExtension(read, "basicConstraints", { mode: "strict" })).code,
    ).to.equal("pkix-ca-false");
  });

  it("refuses an unknown hash with its own error", async () => {
    expect(await pkix.fingerprint(leaf, "MD5").catch((error) => error)).to.include({
      name: "PkixError",
      code: "unsupported-algorithm",
    });
  });
});

describe("IP addresses", () => {
  it("follow RFC 5952 both ways", () => {
    for (const [string, bytes] of [
      ["192.0.2.1", "c0000201"],
      ["::", "00000000 00000000 00000000 00000000"],
      ["::1", "00000000 00000000 00000000 00000001"],
      ["fe80::", "fe800000 00000000 00000000 00000000"],
      ["2001:db8:0:1:1:1:1:1", "20010db8 00000001 00010001 00010001"],
      ["2001:0:0:1::1", "20010000 00000001 00000000 00000001"],
      ["2001:db8::1:0:0:1", "20010db8 00000000 00010000 00000001"],
      ["::ffff:192.0.2.1", "00000000 00000000 0000ffff c0000201"],
      ["10.64.0.0/12", "0a400000 fff00000"],
      ["0.0.0.0/0", "00000000 00000000"],
      ["10.0.0.0/255.0.255.0", "0a000000 ff00ff00"],
      ["2001:db8::/33", "20010db8 00000000 00000000 00000000 ffffffff 80000000 00000000 00000000"],
    ]) {
      expect(pkix.formatIpAddress(hex(bytes))).to.equal(string);
      expect(pkix.parseIpAddress(string)).to.eql(hex(bytes));
    }
  });

  it("refuses what is no address", () => {
    const bad =
      " 1.2.3 1.2.3.256 01.2.3.4 1.2.3.4/33 1.2.3.4/ 1.2.3.4/8/8 1.2.3.4/:: : ::: 1::2::3 1:2:3:4:5:6:7 1:2:3:4::5:6:7:8 12345:: 1.2.3.4:: fe80::1%eth0";
    for (const string of bad.split(" "))
      expect(refusal(() => pkix.parseIpAddress(string)).code).to.equal("pkix-invalid-ip-address");
    expect(refusal(() => pkix.formatIpAddress(hex("010203"))).reason).to.match(/3 bytes/);
  });
});

describe("reading files", () => {
  const [first, second] = [fixture("leaf.der"), fixture("ca.der")];
  const bundle = `0 s:leaf\n${encodePem("CERTIFICATE", first)}${encodePem("PRIVATE KEY", fixture("ec.p8"))}${encodePem("X509 CERTIFICATE", second)}`;
  const serials = (input) =>
    pkix.readCertificates(input).map(({ tbsCertificate }) => tbsCertificate.serialNumber);

  it("gives the same certificates from every form", () => {
    const der = Buffer.concat([first, second, hex("00000a")]);
    const hexWithColons = toHex(der).replace(/..(?!$)/g, "$&:");
    const base64 = der.toString("base64").replace(/.{64}/g, "$&\r\n");
    for (const input of [
      bundle,
      utf8(bundle).buffer,
      Buffer.from(`\ufeff${bundle}`, "utf16le"),
      JSON.stringify(bundle),
      der,
      base64,
      utf8(hexWithColons),
    ]) {
      expect(serials(input)).to.eql([0x1001n, 1n]);
    }
  });

  it("passes over OpenSSL's trust settings only under their label", () => {
    const trusted = Buffer.concat([second, hex("3000")]);
    expect(serials(encodePem("TRUSTED CERTIFICATE", trusted))).to.eql([1n]);
    expect(refusal(() => serials(encodePem("CERTIFICATE", trusted))).code).to.equal(
      "trailing-bytes",
    );
  });

  it("does not take PEM inside a certificate for the file's", () => {
    const inner = utf8(`\n${encodePem("CERTIFICATE", first)}`);
    expect(
      serials(certificate({ serial: "07", extensions: [extension("63", tlv(0x16, inner))] })),
    ).to.eql([7n]);
  });

  it("says what it found instead, or where the fault is", () => {
    expect(refusal(() => pkix.readCrls(bundle)).reason).to.contain('"CERTIFICATE", "PRIVATE KEY"');
    for (const input of ["", "hello", new Uint8Array()])
      expect(refusal(() => serials(input)).reason).to.match(/neither/);
    expect(refusal(() => serials(Buffer.concat([first, second.subarray(0, 99)])))).to.include({
      code: "truncated",
      offset: first.length,
    });
  });

  it("reads CRLs and requests", () => {
    expect(pkix.readCrls(encodePem("X509 CRL", fixture("three.crl"))).map(pkix.issuerOf)).to.eql([
      "CN=Example Root,O=Example,C=DE",
    ]);
    const requests = pkix.readCertificationRequests(
      encodePem("NEW CERTIFICATE REQUEST", fixture("request.der")),
    );
    expect(requests.map(pkix.subjectOf)).to.eql(["CN=www.example.test,O=Example,C=DE"]);
  });
});

describe("openCrl", () => {
  it("gives what decode gives", () => {
    for (const bytes of [
      fixture("three.crl"),
      fixture("empty.crl"),
      crl({ entries: "3000" }),
      crl({ version: "", nextUpdate: "", entries: seq(crlEntry("01")), allExtensions: [] }),
    ]) {
      const whole = CertificateList.decode(bytes);
      const { revokedCertificates = [], ...head } = whole.tbsCertList;
      const open = pkix.openCrl(bytes);
      expect(open).to.deep.include({
        tbsCertList: head,
        signature: whole.signature,
        signedBytes: receivedBytes(pkix.TBSCertList, whole.tbsCertList),
      });
      expect([[...open.entries()], [...open.entries()]]).to.eql([
        revokedCertificates,
        revokedCertificates,
      ]);
    }
  });

  it("reads an entry only on reaching it", () => {
    const bytes = crl({ entries: seq(crlEntry("01"), crlEntry("02"), crlEntry("0003")) });
    const entries = pkix.openCrl(bytes).entries();
    expect([entries.next().value.userCertificate, entries.next().value.userCertificate]).to.eql([
      1n,
      2n,
    ]);
    expect(refusal(() => entries.next()).message).to.equal(
      refusal(() => CertificateList.decode(bytes)).message,
    );
  });

  it("agrees with decode on every mutation and truncation", () => {
    const bytes = crl({ entries: seq(crlEntry("01"), crlEntry("02", extension("15", "0a0101"))) });
    const outcome = (run) => {
      try {
        return run();
      } catch (error) {
        return error.name;
      }
    };
    for (let at = 0; at < bytes.length; at++) {
      for (const input of [
        bytes.subarray(0, at),
        Buffer.concat([bytes, hex("00")]),
        ...[0, 0x10, 0x30, 0x80].map((byte) => bytes.with(at, byte)),
      ]) {
        expect(outcome(() => [...pkix.openCrl(input).entries()])).to.eql(
          outcome(() => CertificateList.decode(input).tbsCertList.revokedCertificates),
        );
      }
    }
  });
});
