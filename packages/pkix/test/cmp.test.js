// The messages are OpenSSL's, recorded by scripts/fixtures/pkix-types.sh.
import { createHash, createHmac, verify } from "node:crypto";
import { Certificate, formatName, getExtension, SubjectPublicKeyInfo } from "@rfcwire/pkix";
import {
  cmpAlgorithms,
  infoTypes,
  PKIFailureInfo,
  PKIMessage,
  ProtectedPart,
} from "@rfcwire/pkix/cmp";
import { CertRequest, EncryptedKey, RawEnvelopedData } from "@rfcwire/pkix/crmf";
import { bitNames, receivedBytes } from "@rfcwire/schema";
import { expect } from "chai";
import { hex, toHex } from "../../../test/support/bytes.js";
import { fixture, seq, summary, tlv } from "./support/wire.js";

const message = (kind) => PKIMessage.decode(fixture(`cmp-${kind}.der`));

describe("CMP and CRMF", () => {
  for (const kind of ["ir", "ip", "certConf", "pkiconf", "rr", "rp", "genm", "p10cr", "error"]) {
    it(`reads ${kind}, writes it back, and gives the bytes that its MAC covers`, () => {
      const bytes = fixture(`cmp-${kind}.der`);
      const { value, findings } = PKIMessage.validate(bytes, { mode: "strict" });
      expect([value.body.kind, findings]).to.eql([kind, []]);
      expect(PKIMessage.encode(structuredClone(value))).to.eql(bytes);

      const { header, body, protection } = value;
      const { salt, iterationCount } = cmpAlgorithms.decode(
        header.protectionAlg.algorithm,
        header.protectionAlg.parameters,
      ).value;
      let key = Buffer.concat([Buffer.from("secret"), salt]);
      for (let round = 0; round < iterationCount; round++)
        key = createHash("sha256").update(key).digest();
      expect(
        createHmac("sha1", key).update(ProtectedPart.encode({ header, body })).digest("hex"),
      ).to.equal(toHex(protection.bytes));
    });
  }

  it("reads a template and its proof of possession", () => {
    const [{ certReq, popo }] = message("ir").body.value;
    const { subject, publicKey, extensions } = certReq.certTemplate;
    expect(formatName(subject)).to.equal("CN=www.example.test");
    expect(getExtension(extensions, "subjectAltName")).to.eql([
      { kind: "dNSName", value: "www.example.test" },
    ]);
    const key = { key: SubjectPublicKeyInfo.encode(publicKey), format: "der", type: "spki" };
    expect(
      verify("sha256", receivedBytes(CertRequest, certReq), key, popo.value.signature.bytes),
    ).to.equal(true);
  });

  it("reads the bodies' values", () => {
    const { certOrEncCert } = message("ip").body.value.response[0].certifiedKeyPair;
    expect(Certificate.encode(certOrEncCert.value.value)).to.eql(fixture("leaf.der"));
    const [{ certDetails, crlEntryDetails }] = message("rr").body.value;
    expect([certDetails.serialNumber, getExtension(crlEntryDetails, "cRLReasons")]).to.eql([
      0x1001n,
      "keyCompromise",
    ]);
    const [{ infoType, infoValue }] = message("genm").body.value;
    expect(infoTypes.decode(infoType, infoValue)).to.include({
      kind: "signKeyPairTypes",
      value: undefined,
    });
    expect(bitNames(PKIFailureInfo, message("error").body.value.pKIStatusInfo.failInfo)).to.eql([
      "badRequest",
    ]);
  });

  it("validates nested messages, and bounds their depth", () => {
    const nest = (inner) => seq(seq("020102 820161 820162"), tlv(0xb4, seq(inner)));
    const implicitConfirm = seq("06082b0601050507040d", "020100");
    let bytes = nest(seq(seq("020102 820161 820162"), tlv(0xb5, seq(implicitConfirm))));
    expect(summary(PKIMessage.validate(bytes))).to.eql(["error unexpected-tag"]);
    for (let level = 0; level < 200; level++) bytes = nest(bytes);
    expect(summary(PKIMessage.validate(bytes))).to.eql(["error limit-exceeded"]);
  });

  it("gives an implicitly tagged EnvelopedData back under its own tag", () => {
    const { kind, value } = EncryptedKey.decode(hex("a007 020100 3100 3000"));
    expect([kind, RawEnvelopedData.encode(value)]).to.eql([
      "envelopedData",
      hex("3007 020100 3100 3000"),
    ]);
  });
});
