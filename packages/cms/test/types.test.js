import { deflateSync, inflateSync } from "node:zlib";
import { expect } from "chai";
import * as cms from "@rfcwire/cms";
import {
  FirmwarePackageIdentifier,
  FirmwarePackageLoadError,
  firmwareAttributes,
  firmwareTables,
} from "@rfcwire/cms/firmware";
import { GLKeyAttributes, GLRekey } from "@rfcwire/cms/symmetric-keys";
import * as oid from "@rfcwire/oid-registry";
import { hex, toHex } from "../../../test/support/bytes.js";
import {
  alice,
  codesOf,
  edited,
  editedSigner,
  inner,
  order,
  rejects,
  sample,
} from "./support/samples.js";

describe("wire types", () => {
  const label = {
    securityPolicyIdentifier: "2.999",
    securityClassification: 3,
    privacyMark: { kind: "utf8String", value: "x" },
  };
  const sha256 = { algorithm: oid.idSha256 };
  for (const [type, value, encoding] of [
    [cms.GCMParameters, { aesNonce: hex("01"), aesICVlen: 12 }, "3003 040101"],
    [cms.ESSSecurityLabel, label, "310a 020103 06028837 0c0178"],
    [cms.ESSCertIDv2, { hashAlgorithm: sha256, certHash: hex("aa") }, "3003 0401aa"],
    [cms.MLReceiptPolicy, { kind: "none", value: null }, "8000"],
    [
      cms.SMIMEEncryptionKeyPreference,
      { kind: "subjectAltKeyIdentifier", value: hex("aa") },
      "8201aa",
    ],
    [cms.Accuracy, { seconds: 1n, micros: 999 }, "3007 020101 810203e7"],
    [
      cms.CMSORIforKEMOtherInfo,
      { wrap: { algorithm: oid.idAes128Wrap }, kekLength: 16 },
      "3010 300b0609608648016503040105 020110",
    ],
    [
      FirmwarePackageIdentifier,
      {
        name: { kind: "preferred", value: { fwPkgID: "2.999", verNum: 2n } },
        stale: { kind: "preferredStaleVerNum", value: 1n },
      },
      "300c 3007 06028837 020102 020101",
    ],
    [
      FirmwarePackageLoadError,
      {
        version: 1,
        hwType: "2.999",
        hwSerialNum: hex("01"),
        errorCode: "wrongHardware",
        config: [],
      },
      "300c 06028837 040101 0a011b a100",
    ],
    [
      GLKeyAttributes,
      {
        rekeyControlledByGLO: false,
        recipientsNotMutuallyAware: false,
        duration: 0n,
        generationCounter: 2n,
        requestedAlgorithm: { algorithm: oid.idAes128Wrap },
      },
      "3003 810100",
    ],
    [
      GLRekey,
      { glName: { kind: "rfc822Name", value: "a@b" }, glRekeyAllGLKeys: true },
      "3008 8103614062 0101ff",
    ],
  ]) {
    it(`writes and reads ${type.definition.name} as its module says`, () => {
      expect(toHex(type.encode(value, { rules: "der" }))).to.equal(toHex(hex(encoding)));
      expect(type.decode(hex(encoding))).to.deep.equal(value);
    });
  }

  it("wants a signature or a MAC in CMSAlgorithmProtection, not both or neither", () => {
    for (const more of [{}, { signatureAlgorithm: sha256, macAlgorithm: sha256 }]) {
      expect(() => cms.CMSAlgorithmProtection.encode({ digestAlgorithm: sha256, ...more }))
        .to.throw()
        .with.property("code", "constraint");
    }
  });

  it("reads indefinite lengths inside the explicit tag, with the ciphertext in chunks", () => {
    const message = hex(`3080 06092a864886f70d010706 a080 3080 020100 3080 06092a864886f70d010701
      301d 0609608648016503040102 0410 ${"00".repeat(16)} a080 0401aa 0401bb 0000 0000 0000 0000 0000`);
    expect(inner(message).encryptedContentInfo.encryptedContent).to.deep.equal(hex("aabb"));
    expect(cms.ContentInfo.validate(message).findings).to.deep.equal([]);
  });

  it("reads Microsoft's version 2 attribute certificate under the tag of version 1, as a deviation", () => {
    const time = toHex(Buffer.from("20200101000000Z"));
    const names = "3003 820161";
    const rest = `3004 06028837 020101 3022 180f${time} 180f${time} 300a 3008 060288373102 0500`;
    const tail = "3004 06028837 030100";
    const v2 = `3080 020101 3005 a103 820161 a005 ${names} ${rest} 0000 ${tail} 0000`;
    const v1 = `3080 a105 ${names} ${names} ${rest} 0000 ${tail} 0000`;
    for (const [encoding, kind, codes] of [
      [`a180 ${v1}`, "v1AttrCert", []],
      [`a280 ${v2}`, "v2AttrCert", []],
      [`a180 ${v2}`, "mistaggedV2AttrCert", ["cms-mistagged-attribute-certificate"]],
    ]) {
      const result = cms.CertificateChoices.validate(hex(encoding));
      expect([result.value?.kind, codesOf(result)]).to.deep.equal([kind, codes]);
      expect(toHex(cms.CertificateChoices.encode(result.value)).slice(0, 2)).to.equal(
        encoding.slice(0, 2),
      );
    }
  });

  it("reports the rules beyond the syntax", () => {
    const signed = sample("signed.p7m");
    const time = cms.createAttribute("signingTime", { kind: "utcTime", value: new Date(0) });
    for (const [message, codes] of [
      [signed, []],
      [edited(signed, () => ({ version: 3 })), ["cms-wrong-version"]],
      [edited(sample("cbc.p7m"), () => ({ version: 2 })), ["cms-wrong-version"]],
      [edited(signed, () => ({ digestAlgorithms: [] })), ["cms-unlisted-digest"]],
      [edited(signed, () => ({ signerInfos: [] })), ["cms-content-without-signers"]],
      [editedSigner(signed, () => ({ unsignedAttrs: [time] })), ["cms-misplaced-attribute"]],
      [
        editedSigner(signed, ({ signedAttrs }) => ({ signedAttrs: [...signedAttrs, time] })),
        ["cms-repeated-attribute"],
      ],
      [
        editedSigner(signed, () => ({ signedAttrs: [time] })),
        ["cms-missing-attribute", "cms-missing-attribute"],
      ],
    ]) {
      expect(codesOf(cms.ContentInfo.validate(message))).to.deep.equal(codes);
    }
    expect(codesOf(cms.TimeStampResp.validate(hex("3005 3003 020100")))).to.deep.equal([
      "cms-timestamp-status-mismatch",
    ]);
  });

  it("looks inside firmware attributes once their tables are given", async () => {
    const signedAttributes = [
      { attrType: firmwareAttributes.entries.targetHardwareIDs.id, attrValues: [hex("020101")] },
    ];
    const message = await cms.sign(order, {
      ...alice,
      contentType: oid.idCtFirmwarePackage,
      signedAttributes,
    });
    expect(codesOf(cms.ContentInfo.validate(message))).to.deep.equal([]);
    expect(codesOf(cms.ContentInfo.validate(message, { tables: firmwareTables }))).to.deep.equal([
      "unexpected-tag",
    ]);
  });
});

describe("compressed data", () => {
  const withContent = async (eContent) =>
    edited(await cms.compress(""), () => ({
      encapContentInfo: { eContentType: oid.idData, eContent },
    }));

  it("is zlib, both ways", async () => {
    const message = await cms.compress(order, { contentType: oid.idSignedData });
    expect(toHex(inflateSync(inner(message).encapContentInfo.eContent))).to.equal(toHex(order));
    expect(cms.ContentInfo.validate(message, { mode: "strict" }).findings).to.deep.equal([]);
    expect(await cms.decompress(await withContent(deflateSync(order)))).to.deep.equal({
      contentType: oid.idData,
      content: order,
    });
  });

  it("stops at the limit, and at damage", async () => {
    const zeros = deflateSync(new Uint8Array(1 << 20));
    await rejects(
      cms.decompress(await withContent(zeros), { limits: { decompressedBytes: (1 << 20) - 1 } }),
      "limit-exceeded",
    );
    expect(
      (await cms.decompress(await withContent(zeros), { limits: { decompressedBytes: 1 << 20 } }))
        .content,
    ).to.have.length(1 << 20);
    for (const bad of [zeros.subarray(0, -5), order])
      await rejects(cms.decompress(await withContent(bad)), "decompression-failed");
  });
});
