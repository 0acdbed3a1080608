import * as node from "node:crypto";
import { expect } from "chai";
import {
  addSigner,
  checkSignatures,
  ContentInfo,
  countersign,
  createAttribute,
  createBundle,
  getAttribute,
  readBundle,
  sign,
  SignedAttributes,
  verify,
} from "@rfcwire/cms";
import * as withNode from "@rfcwire/cms/node";
import * as oid from "@rfcwire/oid-registry";
import {
  createCertificate,
  createCrl,
  encryptPrivateKey,
  readCertificates,
  sha1,
  subjectOf,
  toPem,
} from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { slhDsa } from "@rfcwire/pkix/slh-dsa";
import { sm2 } from "@rfcwire/pkix/sm2";
import { receivedBytes, utf8String } from "@rfcwire/schema";
import { toHex, utf8 } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  ca,
  expectStrictDer,
  inner,
  issue,
  order,
  rejects,
  trust,
} from "./support/samples.js";

const names = (signers) => signers.map(({ certificate }) => subjectOf(certificate)).sort();
const sha256 = (bytes) => node.createHash("sha256").update(bytes).digest();

describe("sign", () => {
  it("writes strict DER whose signature Node verifies over the sorted attributes", async () => {
    const message = await sign(order, bob);
    expectStrictDer(ContentInfo, message);
    const {
      version,
      encapContentInfo,
      signerInfos: [signer],
    } = inner(message);
    expect(version).to.equal(1);
    expect(encapContentInfo).to.deep.equal({
      eContentType: "1.2.840.113549.1.7.1",
      eContent: order,
    });
    expect(signer.signedAttrs.map(({ attrType }) => attrType)).to.deep.equal([
      oid.idContentType,
      oid.idSigningTime,
      oid.idAaCmsAlgorithmProtect,
      oid.idMessageDigest,
    ]);
    expect(toHex(getAttribute(signer.signedAttrs, "messageDigest"))).to.equal(toHex(sha256(order)));
    const covered = receivedBytes(SignedAttributes, signer.signedAttrs);
    expect(covered[0]).to.equal(0x31);
    expect(node.verify("sha256", covered, Buffer.from(bob.certificate), signer.signature)).to.equal(
      true,
    );
  });

  for (const [type, digest, options = {}] of [
    ["P-384", oid.idSha384],
    ["P-521", oid.idSha512],
    ["Ed25519", oid.idSha512],
    ["Ed448", oid.idShake256Len],
    ["ML-DSA-44", oid.idSha512, { algorithms: [mlDsa] }],
    ["SLH-DSA-SHA2-128f", oid.idSha512, { algorithms: [slhDsa] }],
    ["SM2", oid.sm3, { algorithms: [sm2] }],
  ]) {
    it(`signs with ${type}, under the digest that goes with it`, async () => {
      const message = await withNode.sign(order, { ...(await issue(type, options)), ...options });
      expectStrictDer(ContentInfo, message);
      expect(inner(message).signerInfos[0].digestAlgorithm.algorithm).to.equal(digest);
      expect((await withNode.verify(message, { ...trust, ...options })).content).to.deep.equal(
        order,
      );
    });
  }

  it("takes text, empty content and an encrypted key", async () => {
    const key = toPem(await encryptPrivateKey(alice.key, "pw", { iterations: 1000 }));
    for (const text of ["", "grüß"]) {
      const message = await sign(text, { ...alice, key, password: "pw" });
      expect((await verify(message, trust)).content).to.deep.equal(utf8(text));
    }
    await rejects(sign("", { ...alice, key }), "password-required");
  });

  it("signs for several, each with their own algorithm and identifier", async () => {
    const signers = [
      { ...alice, identifier: "subjectKeyIdentifier" },
      { ...bob, pss: true, hash: "SHA-512" },
    ];
    const message = await sign(order, { signers, detached: true });
    expectStrictDer(ContentInfo, message);
    expect(inner(message)).to.deep.include({
      version: 3,
      encapContentInfo: { eContentType: oid.idData },
    });
    expect(names((await verify(message, { ...trust, content: order })).signers)).to.deep.equal([
      "CN=Alice",
      "CN=Bob",
    ]);
  });

  it("signs a digest that was computed elsewhere", async () => {
    const prehashed = { hash: "SHA-256", digest: sha256(order) };
    const message = await sign(prehashed, alice);
    expect((await verify(message, { ...trust, content: order })).content).to.deep.equal(order);
    expect((await verify(message, { ...trust, content: prehashed })).content).to.have.length(0);
    await rejects(
      verify(message, { ...trust, content: { ...prehashed, digest: sha256("x") } }),
      "digest-mismatch",
    );
    await rejects(sign({ hash: "SHA-384", digest: sha256(order) }, alice), "invalid-argument");
  });

  it("signs through an external signer, and refuses a wrong answer from it", async () => {
    const external = (key) => ({
      publicKey: alice.certificate,
      sign: async (data) => node.sign("sha256", data, Buffer.from(key)),
    });
    const message = await sign(order, { ...alice, key: external(alice.key) });
    expect(names((await verify(message, trust)).signers)).to.deep.equal(["CN=Alice"]);
    await rejects(sign(order, { ...alice, key: external(ca.key) }), "key-mismatch");
  });

  it("carries the caller's attributes, content type and time", async () => {
    const note = { id: "2.999.1", type: utf8String() };
    const signingTime = new Date("2050-01-02T03:04:05Z");
    const message = await sign(order, {
      ...alice,
      contentType: "2.999.2",
      signingTime,
      signingCertificate: true,
      signedAttributes: [createAttribute(note, "hi")],
    });
    expectStrictDer(ContentInfo, message);
    const {
      contentType,
      signers: [signer],
    } = await verify(message, trust);
    expect([contentType, signer.signingTime]).to.deep.equal(["2.999.2", signingTime]);
    expect(getAttribute(signer.signerInfo.signedAttrs, note)).to.equal("hi");
    expect(getAttribute(signer.signerInfo.signedAttrs, "signingTime").kind).to.equal("generalTime");
  });

  it("refuses what would make a bad message", async () => {
    await rejects(sign(order, { ...alice, key: bob.key }), "key-mismatch");
    await rejects(sign(order, { signers: [] }), "invalid-argument");
    await rejects(sign(order), "invalid-argument");
    await rejects(sign(42, alice), "invalid-argument");
    await rejects(sign(order, { ...alice, detatched: true }), "invalid-argument");
    await rejects(sign(order, { ...bob, hash: "SHA-1" }), "weak-algorithm");
    await rejects(
      sign(order, { ...alice, signedAttributes: [createAttribute("messageDigest", order)] }),
      "invalid-argument",
    );
    await rejects(
      sign(order, { ...(await issue("Ed25519")), hash: "SHA-256" }),
      "invalid-argument",
    );
  });

  it("makes and accepts SHA-1 only on request", async () => {
    const message = await sign(order, { ...bob, hash: "SHA-1", algorithms: [sha1] });
    await rejects(verify(message, trust), "weak-algorithm");
    expect((await verify(message, { ...trust, algorithms: [sha1] })).content).to.deep.equal(order);
  });
});

describe("addSigner", () => {
  it("keeps the first signature, attached or detached", async () => {
    const attached = await addSigner(await sign(order, alice), { ...bob, hash: "SHA-384" });
    expectStrictDer(ContentInfo, attached);
    expect(inner(attached).digestAlgorithms).to.have.length(2);
    expect(names((await verify(attached, trust)).signers)).to.deep.equal(["CN=Alice", "CN=Bob"]);

    const detached = await sign(order, { ...alice, detached: true });
    const both = await addSigner(detached, { ...bob, content: order });
    expect((await verify(both, { ...trust, content: order })).signers).to.have.length(2);
    await rejects(addSigner(detached, bob), "content-missing");
    await rejects(addSigner(detached, { ...bob, content: "other" }), "digest-mismatch");
  });
});

describe("countersign", () => {
  it("signs the chosen signer's signature value, without a content type", async () => {
    const message = await countersign(await sign(order, { signers: [alice, bob] }), {
      ...bob,
      of: alice.certificate,
    });
    expectStrictDer(ContentInfo, message);
    const { signers } = await verify(message, trust);
    expect(
      signers
        .map(({ certificate, countersigners }) => [subjectOf(certificate), names(countersigners)])
        .sort(),
    ).to.deep.equal([
      ["CN=Alice", ["CN=Bob"]],
      ["CN=Bob", []],
    ]);
    const {
      signerInfo,
      countersigners: [
        {
          signerInfo: { signedAttrs },
        },
      ],
    } = signers.find(({ countersigners }) => countersigners[0]);
    expect(getAttribute(signedAttrs, "contentType")).to.equal(undefined);
    expect(toHex(getAttribute(signedAttrs, "messageDigest"))).to.equal(
      toHex(sha256(signerInfo.signature)),
    );
    await rejects(countersign(message, { ...bob, of: ca.certificate }), "signer-not-found");
  });

  it("lists an untrusted countersigner as rejected", async () => {
    const certificate = await createCertificate({ subject: "CN=Stranger", key: bob.key });
    const message = await countersign(await sign(order, alice), { certificate, key: bob.key });
    const [signer] = (await verify(message, trust)).signers;
    expect(signer.countersigners).to.deep.equal([]);
    expect(signer.rejectedCountersigners.map(({ error }) => error.code)).to.deep.equal([
      "untrusted-root",
    ]);
  });
});

describe("certificates-only bundles", () => {
  it("keep the bytes of a certificate that is not canonical, as signed messages do", async () => {
    const odd = Buffer.from(new node.X509Certificate(ca.certificate).raw);
    odd[odd.indexOf("0101ff", 0, "hex") + 2] = 0;
    const signed = await sign(order, { ...alice, certificates: odd });
    for (const message of [
      createBundle({ certificates: odd }),
      signed,
      await addSigner(signed, bob),
    ]) {
      expect(Buffer.from(message).includes(odd)).to.equal(true);
    }
  });

  it("hold each certificate once, and never verify", async () => {
    const crls = await createCrl({ issuer: ca });
    const bundle = createBundle({
      certificates: [alice.certificate, ca.certificate, alice.certificate],
      crls,
    });
    expectStrictDer(ContentInfo, bundle);
    const read = readBundle(bundle);
    expect(read.certificates).to.have.deep.members(
      [alice, ca].flatMap(({ certificate }) => readCertificates(certificate)),
    );
    expect(read.crls).to.have.length(1);
    await rejects(verify(bundle, trust), "no-signers");
    await rejects(checkSignatures(bundle), "no-signers");
  });
});
