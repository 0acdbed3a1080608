import * as node from "node:crypto";
import { expect } from "chai";
import {
  addSigner,
  Attribute,
  checkSignatures,
  ContentInfo,
  countersign,
  createAttribute,
  getAttribute,
  sign,
  SignedAttributes,
  verify,
} from "@rfcwire/cms";
import * as withNode from "@rfcwire/cms/node";
import * as oid from "@rfcwire/oid-registry";
import { createCertificate, createCrl, readCertificates, subjectOf } from "@rfcwire/pkix";
import { concatBytes, encodeHeader, encodePem, receivedBytes } from "@rfcwire/schema";
import { hex } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  ca,
  codesOf,
  edited,
  editedSigner,
  failure,
  flipped,
  inner,
  issue,
  offsetsOf,
  order,
  rejects,
  sample,
  trust,
  trustedCa,
} from "./support/samples.js";

const signed = sample("signed.p7m");
const byBob = (data) => new Uint8Array(node.sign("sha256", data, Buffer.from(bob.key)));
const digestOf = (bytes) =>
  createAttribute("messageDigest", node.createHash("sha256").update(bytes).digest());
const isData = createAttribute("contentType", oid.idData);

/** Bob's message, properly signed over these attributes in this order. */
async function withAttributes(attributes, change = () => ({})) {
  const contents = concatBytes(attributes.map((attribute) => Attribute.encode(attribute)));
  const bytes = concatBytes([
    encodeHeader({ class: "universal", number: 17 }, true, contents.length),
    contents,
  ]);
  const message = editedSigner(await sign(order, bob), () => ({
    signedAttrs: SignedAttributes.decode(bytes),
    signature: byBob(bytes),
  }));
  return edited(message, change);
}

describe("verify", () => {
  it("gives the content, the signer and the path of OpenSSL's messages, in any form", async () => {
    for (const message of [
      signed,
      sample("signed-ber.p7m"),
      signed.buffer,
      encodePem("CMS", signed),
      ContentInfo.decode(signed),
    ]) {
      const { content, contentType, signers } = await verify(message, trust);
      expect([content, contentType]).to.deep.equal([order, oid.idData]);
      expect(signers.map(({ path }) => path.map(subjectOf))).to.deep.equal([
        ["CN=Alice", "CN=Example CA"],
      ]);
    }
  });

  it("takes zero padding after a signature from a PDF, but nothing else", async () => {
    const padded = concatBytes([sample("detached.p7s"), new Uint8Array(3000)]);
    expect((await verify(padded, { ...trust, content: order })).signers).to.have.length(1);
    await rejects(verify(padded, { ...trust, content: order, mode: "strict" }), "trailing-bytes");
    const error = await rejects(
      verify(flipped(padded, -1), { ...trust, content: order }),
      "trailing-bytes",
    );
    expect(error.offset).to.equal(padded.length - 1);
  });

  it("is not satisfied without trust", async () => {
    for (const options of [undefined, {}, { trustAnchors: [] }])
      await rejects(verify(signed, options), "no-trust-anchors");
    await rejects(verify(signed, { trustAnchors: bob.certificate }), "issuer-not-found");
    await rejects(verify(signed, { ...trust, at: new Date("2001-01-01") }), "not-yet-valid");
    await rejects(verify(signed, { ...trust, crl: [] }), "invalid-argument");
    const unchecked = await checkSignatures(signed);
    expect(unchecked).to.not.have.property("content");
    expect(unchecked.untrustedContent).to.deep.equal(order);
    expect(unchecked.signers[0]).to.not.have.property("path");
  });

  it("does not trust a root for being in the message", async () => {
    const certificate = await createCertificate({
      subject: "CN=Example CA",
      key: bob.key,
      ca: true,
    });
    await rejects(
      verify(await sign(order, { certificate, key: bob.key }), trust),
      "untrusted-root",
    );
  });

  it("heeds the settings of an OpenSSL TRUSTED CERTIFICATE", async () => {
    const verifyUnder = (tag, purpose) => verify(signed, { trustAnchors: trustedCa(tag), purpose });
    expect((await verifyUnder("30")).content).to.deep.equal(order);
    await rejects(verifyUnder("a0"), "issuer-not-found");
    await rejects(verifyUnder("30", "codeSigning"), "issuer-not-found");
  });

  it("holds the certificate to its usages", async () => {
    await rejects(
      verify(await sign(order, await issue("P-256", { keyUsage: ["keyAgreement"] })), trust),
      "key-usage",
    );
    const server = await sign(order, await issue("P-256", { extendedKeyUsage: ["serverAuth"] }));
    await rejects(verify(server, { ...trust, purpose: "emailProtection" }), "purpose");
  });

  it("checks revocation on request, with the message's CRLs too", async () => {
    const { serialNumber } = readCertificates(alice.certificate)[0].tbsCertificate;
    const revoking = await createCrl({ issuer: ca, revoked: [{ serialNumber }] });
    await rejects(verify(signed, { ...trust, crls: revoking }), "revoked");
    await rejects(verify(signed, { ...trust, crls: [] }), "revocation-unknown");
    const carrying = await sign(order, { ...alice, crls: await createCrl({ issuer: ca }) });
    expect((await verify(carrying, { ...trust, revocation: "require" })).signers).to.have.length(1);
  });

  it("finds a certificate that the message lacks among those given", async () => {
    const message = await sign(order, { ...alice, includeCertificate: false });
    await rejects(verify(message, trust), "signer-not-found");
    for (const options of [
      { ...trust, certificates: alice.certificate },
      { trustAnchors: alice.certificate },
    ]) {
      expect((await verify(message, options)).content).to.deep.equal(order);
    }
  });

  it("wants detached content given, and holds attached content to what is given", async () => {
    await rejects(verify(sample("detached.p7s"), trust), "content-missing");
    await rejects(verify(sample("detached.p7s"), { ...trust, content: "" }), "digest-mismatch");
    const hashed = (bytes) => ({
      hash: "SHA-512",
      digest: node.createHash("sha512").update(bytes).digest(),
    });
    for (const content of [order, hashed(order)])
      expect((await verify(signed, { ...trust, content })).content).to.deep.equal(order);
    for (const content of ["", flipped(order, 3), hashed("other")])
      await rejects(verify(signed, { ...trust, content }), "digest-mismatch");
    await rejects(verify(sample("gcm.p7m"), trust), "wrong-content-type");
  });

  it("needs every signer, unless any will do", async () => {
    const certificate = await createCertificate({ subject: "CN=Stranger", key: bob.key });
    const message = await addSigner(signed, { certificate, key: bob.key });
    await rejects(verify(message, trust), "untrusted-root");
    const { signers, rejectedSigners } = await verify(message, { ...trust, require: "any" });
    expect(signers.map(({ certificate }) => subjectOf(certificate))).to.deep.equal(["CN=Alice"]);
    expect(rejectedSigners.map(({ error }) => error.code)).to.deep.equal(["untrusted-root"]);
    await rejects(
      verify(message, { trustAnchors: bob.certificate, require: "any" }),
      "issuer-not-found",
    );
  });

  it("bounds the number of signatures", async () => {
    const many = edited(signed, ({ signerInfos }) => ({
      signerInfos: Array(4).fill(signerInfos[0]),
    }));
    await rejects(verify(many, { ...trust, maxSignatures: 3, require: "any" }), "limit-exceeded");
    expect((await verify(many, { ...trust, maxSignatures: 4 })).signers).to.have.length(4);
  });

  it("fails on a changed bit in the content, any attribute value or the signature", async () => {
    const message = await sign(order, bob);
    const {
      encapContentInfo,
      signerInfos: [signer],
    } = inner(message);
    const parts = [
      encapContentInfo.eContent,
      signer.signature.subarray(-40),
      ...signer.signedAttrs.flatMap(({ attrValues }) => attrValues),
    ];
    for (const offset of parts.flatMap((part) => offsetsOf(message, part))) {
      const error = await failure(
        withNode.verify(flipped(message, offset, 1 << (offset % 8)), trust),
      );
      expect(error.name, error.stack).to.be.oneOf(["CmsError", "Asn1Error"]);
    }
  });

  it("fails on a changed countersignature", async () => {
    const message = await countersign(signed, bob);
    const { signature } = getAttribute(
      inner(message).signerInfos[0].unsignedAttrs,
      "countersignature",
    );
    await rejects(
      verify(flipped(message, offsetsOf(message, signature)[9]), trust),
      "signature-mismatch",
    );
  });
});

describe("signed attributes", () => {
  it("are verified as received when unsorted, with a warning, and keep their bytes when a signer is added", async () => {
    const message = await withAttributes([digestOf(order), isData]);
    expect(codesOf(ContentInfo.validate(message))).to.deep.equal(["cms-unsorted-attributes"]);
    expect((await verify(message, trust)).content).to.deep.equal(order);
    expect(
      (await verify(await countersign(await addSigner(message, alice), alice), trust)).signers,
    ).to.have.length(2);
    await rejects(verify(message, { ...trust, mode: "strict" }), "cms-unsorted-attributes");
  });

  it("must name the content's type and digest, once each", async () => {
    for (const attributes of [
      [isData],
      [digestOf(order)],
      [isData, digestOf(order), digestOf("x")],
      [isData, isData, digestOf(order)],
      [createAttribute("contentType", "2.999"), digestOf(order)],
    ]) {
      const message = await withAttributes(attributes);
      await rejects(verify(message, trust), "invalid-attributes");
      expect(ContentInfo.validate(message).valid).to.equal(false);
    }
  });

  it("protect the algorithms", async () => {
    const message = await sign(order, bob);
    const renamed = editedSigner(message, () => ({
      signatureAlgorithm: { algorithm: oid.rsaEncryption, parameters: hex("0500") },
    }));
    await rejects(verify(renamed, trust), "invalid-attributes");
    const withNull = editedSigner(message, () => ({
      digestAlgorithm: { algorithm: oid.idSha256, parameters: hex("0500") },
    }));
    expect((await verify(withNull, trust)).content).to.deep.equal(order);
    await rejects(
      verify(
        editedSigner(signed, () => ({ digestAlgorithm: { algorithm: oid.idSha384 } })),
        trust,
      ),
      "invalid-parameters",
    );
  });

  it("bind the certificate, against another for the same key", async () => {
    const message = await sign(order, {
      ...alice,
      identifier: "subjectKeyIdentifier",
      signingCertificate: true,
    });
    const value = await createCertificate({ subject: "CN=Other", key: alice.key, issuer: ca });
    await rejects(
      verify(
        edited(message, () => ({ certificates: [{ kind: "certificate", value }] })),
        trust,
      ),
      "invalid-attributes",
    );
  });

  it("cannot be stripped and passed off as the content", async () => {
    const message = await sign(order, bob);
    const eContent = receivedBytes(SignedAttributes, inner(message).signerInfos[0].signedAttrs);
    const forged = edited(
      editedSigner(message, () => ({ signedAttrs: undefined })),
      () => ({ encapContentInfo: { eContentType: oid.idData, eContent } }),
    );
    await rejects(verify(forged, trust), "invalid-attributes");
  });

  it("may be absent only for plain data", async () => {
    const message = editedSigner(await sign(order, bob), () => ({
      signedAttrs: undefined,
      signature: byBob(order),
    }));
    expect((await verify(message, trust)).content).to.deep.equal(order);
    await rejects(
      verify(
        edited(message, () => ({ encapContentInfo: { eContentType: "2.999", eContent: order } })),
        trust,
      ),
      "invalid-attributes",
    );
  });
});

describe("what other signers send", () => {
  it("PKCS #7 content that is no OCTET STRING is read, and its contents verified", async () => {
    const pkcs7Content = hex("30 03 02 01 07");
    const attributes = [
      createAttribute("contentType", oid.spcIndirectData),
      digestOf(hex("02 01 07")),
    ];
    const message = await withAttributes(attributes, () => ({
      encapContentInfo: { eContentType: oid.spcIndirectData, pkcs7Content },
    }));
    expect(codesOf(ContentInfo.validate(message))).to.include("cms-pkcs7-content");
    expect((await verify(message, trust)).content).to.deep.equal(hex("02 01 07"));
    expect((await verify(await addSigner(message, alice), trust)).signers).to.have.length(2);
    expect(ContentInfo.validate(message, { mode: "strict" }).valid).to.equal(false);
  });

  it("passing content off as PKCS #7 content adds no byte to what is verified", async () => {
    const message = edited(await sign(order, { ...bob, contentType: "2.999.1" }), () => ({
      encapContentInfo: {
        eContentType: "2.999.1",
        pkcs7Content: concatBytes([Uint8Array.of(0x30, order.length), order]),
      },
    }));
    expect((await verify(message, trust)).content).to.deep.equal(order);
  });

  it("a countersignature may name a content type, except in strict mode", async () => {
    const { signature } = inner(signed).signerInfos[0];
    const [signerInfo] = inner(await sign(signature, bob)).signerInfos;
    const message = editedSigner(signed, () => ({
      unsignedAttrs: [createAttribute("countersignature", signerInfo)],
    }));
    const options = { ...trust, certificates: bob.certificate };
    expect((await verify(message, options)).signers[0].countersigners).to.have.length(1);
    await rejects(verify(message, { ...options, mode: "strict" }), "invalid-attributes");
  });

  it("a signature algorithm may stand for its hash", async () => {
    const digestAlgorithm = { algorithm: oid.sha256WithRSAEncryption, parameters: hex("0500") };
    const message = editedSigner(await withAttributes([isData, digestOf(order)]), () => ({
      digestAlgorithm,
    }));
    expect((await verify(message, trust)).content).to.deep.equal(order);
    await rejects(verify(message, { ...trust, mode: "strict" }), "cms-signature-as-digest");
  });

  it("an RSA DigestInfo may lack its NULL, but hold nothing more", async () => {
    const message = await sign(order, bob);
    const digest = node
      .createHash("sha256")
      .update(receivedBytes(SignedAttributes, inner(message).signerInfos[0].signedAttrs))
      .digest();
    const signedAs = (...parts) =>
      editedSigner(message, () => ({
        signature: node.privateEncrypt(Buffer.from(bob.key), concatBytes(parts)),
      }));
    const prefix = hex("302f 300b 0609608648016503040201 0420");
    expect((await withNode.verify(signedAs(prefix, digest), trust)).content).to.deep.equal(order);
    await rejects(
      withNode.verify(signedAs(prefix, digest), { ...trust, mode: "strict" }),
      "signature-mismatch",
    );
    await rejects(
      withNode.verify(signedAs(prefix, digest, hex("00")), trust),
      "signature-mismatch",
    );
  });
});
