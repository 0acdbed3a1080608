import * as node from "node:crypto";
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { ContentInfo, createAttribute, decrypt, encrypt, sign, verify } from "@rfcwire/cms";
import {
  decryptFile,
  decryptStream,
  encryptFile,
  encryptStream,
  signFile,
  signStream,
  verifyFile,
  verifyStream,
} from "@rfcwire/cms/node";
import { rc2Cbc } from "@rfcwire/oid-registry";
import { rc2 } from "@rfcwire/pkix/rc2";
import { concatBytes, equalBytes } from "@rfcwire/schema";
import { hex } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  chunked,
  collect,
  edited,
  editedSigner,
  expectStrictDer,
  failure,
  flipped,
  inner,
  offsetsOf,
  order,
  rejects,
  sample,
  samplePath,
  trust,
} from "./support/samples.js";

const shared = { kek: new Uint8Array(16), keyId: hex("01") };
const rereadable = (bytes, size = bytes.length) => ({ size, stream: () => chunked(bytes, 70_001) });

async function contentOf(open, message, options) {
  let content;
  await open(message, options, async (chunks) => (content = await collect(chunks)));
  return content;
}

describe("streams", () => {
  const large = new Uint8Array(node.randomBytes(9 << 20));

  it("write DER where the size is known, and BER where it is not", async () => {
    for (const [write, open, options, credentials] of [
      [signStream, verify, alice, trust],
      [encryptStream, decrypt, { recipients: shared }, shared],
      [encryptStream, decrypt, { recipients: shared, cipher: "AES-128-CBC" }, shared],
    ]) {
      const der = await collect(write(new Blob([order]), options));
      expectStrictDer(ContentInfo, der);
      const ber = await collect(write(chunked(order, 5), options));
      expect(ber[1]).to.equal(0x80);
      expect(ContentInfo.validate(ber, { mode: "strict" }).valid).to.equal(true);
      for (const message of [der, ber])
        expect((await open(message, credentials)).content).to.deep.equal(order);
      expect(
        (await open(await collect(write(chunked(hex(""), 1), options)), credentials)).content,
      ).to.have.length(0);
    }
  });

  it("read a message however it is cut", async () => {
    const segmented = await collect(encryptStream(chunked(order, 3), { recipients: shared }));
    for (const size of [1, 2, 3, 7, 64, 5000]) {
      for (const name of ["signed.p7m", "signed-ber.p7m"])
        expect(await contentOf(verifyStream, chunked(sample(name), size), trust)).to.deep.equal(
          order,
        );
      expect(await contentOf(decryptStream, chunked(segmented, size), shared)).to.deep.equal(order);
    }
  });

  it("decrypt from a source that fills one buffer again and again", async () => {
    const message = await collect(
      encryptStream(chunked(order, 3), { recipients: bob.certificate }),
    );
    async function* reusing(size) {
      const buffer = new Uint8Array(size);
      for await (const chunk of chunked(message, size)) {
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    }
    for (const size of [1, 5, 64, 400])
      expect(await contentOf(decryptStream, reusing(size), bob)).to.deep.equal(order);
  });

  it("verify what went by, even if the source fills one buffer again", async () => {
    const signature = await sign("aaaaaaaa", { ...bob, detached: true });
    async function* refilled(...texts) {
      const buffer = Buffer.alloc(4);
      for (const text of texts) yield buffer.fill(text);
    }
    await verifyStream(signature, { ...trust, content: refilled("a", "a") });
    await rejects(
      verifyStream(signature, { ...trust, content: refilled("b", "a") }),
      "digest-mismatch",
    );
  });

  it("read nested segments, and refuse a segment of another type", async () => {
    const message = await collect(signStream(chunked(hex("aabb"), 2), alice));
    const at = Buffer.from(message).indexOf(hex("2480 0402aabb 0000"));
    const withContent = (text) =>
      concatBytes([message.subarray(0, at), hex(text), message.subarray(at + 8)]);
    for (const form of [
      "2480 2403 0401aa 0400 2480 0401bb 0000 0000",
      "2406 0401aa 0401bb",
      "048102aabb",
    ]) {
      expect((await verify(withContent(form), trust)).content).to.deep.equal(hex("aabb"));
    }
    expect(
      await rejects(verify(withContent("2480 0401aa 0c01bb 0000"), trust), "unexpected-tag"),
    ).to.include({ offset: at + 5, path: "EncapsulatedContentInfo.eContent" });
    await rejects(verify(withContent("2404 0403aabb"), trust), "truncated");
    await rejects(verify(withContent("2480".repeat(200)), trust), "limit-exceeded");
  });

  it("refuse a message cut short at any byte", async () => {
    for (const [name, open, options] of [
      ["signed-ber.p7m", verifyStream, trust],
      ["gcm.p7m", decryptStream, bob],
    ]) {
      const message = sample(name);
      for (let length = 0; length < message.length; length++)
        await rejects(
          contentOf(open, chunked(message.subarray(0, length), 100), options),
          "truncated",
        );
    }
  });

  it("give the offset in the whole message of a fault in a field", async () => {
    const message = sample("signed.p7m");
    const offset = offsetsOf(message, inner(message).signerInfos[0].signature)[0] - 2;
    const error = await failure(verifyStream(chunked(message.with(offset, 3), 50), trust));
    expect(error).to.include({ offset, path: "SignedData.signerInfos[0].signature" });
  });

  it("bound the fields around the content, but not the content", async () => {
    const message = await sign(new Uint8Array(5000), alice);
    expect(
      (await verifyStream(chunked(message, 99), { ...trust, limits: { messageBytes: 1000 } }))
        .signers,
    ).to.have.length(1);
    await rejects(
      verifyStream(chunked(message, 99), { ...trust, limits: { messageBytes: 100 } }),
      "limit-exceeded",
    );
  });

  it("bound the content under RC2, which is decrypted whole", async () => {
    const message = edited(
      await encrypt(new Uint8Array(2000), { recipients: shared, cipher: "AES-128-CBC" }),
      ({ encryptedContentInfo }) => ({
        encryptedContentInfo: {
          ...encryptedContentInfo,
          contentEncryptionAlgorithm: {
            algorithm: rc2Cbc,
            parameters: hex("300d 02013a 04080000000000000000"),
          },
        },
      }),
    );
    const options = { ...shared, algorithms: [rc2], limits: { messageBytes: 1000 } };
    const error = await rejects(
      contentOf(decryptStream, chunked(message, 100), options),
      "limit-exceeded",
    );
    expect(error.message).to.include("RC2");
  });

  it("verify content that is too large to keep", async () => {
    const message = await collect(signStream(rereadable(large), alice));
    expect(
      equalBytes(await contentOf(verifyStream, chunked(message, 65536), trust), large),
    ).to.equal(true);
    await rejects(
      verifyStream(chunked(flipped(message, 5 << 20), 65536), trust),
      "digest-mismatch",
    );
    const detached = await collect(signStream(chunked(large, 65536), { ...alice, detached: true }));
    expect(
      (await verifyStream(detached, { ...trust, content: chunked(large, 65536) })).signers,
    ).to.have.length(1);
  });

  it("read large content twice for a signature without attributes, and hold it to the first reading", async () => {
    const signature = node.sign("sha256", large, Buffer.from(alice.key));
    const message = editedSigner(await sign(large, alice), () => ({
      signedAttrs: undefined,
      signature,
    }));
    const forged = flipped(message, 5 << 20);
    expect((await verifyStream(rereadable(message), trust)).signers).to.have.length(1);
    await rejects(verifyStream(rereadable(forged), trust), "signature-mismatch");
    await rejects(verifyStream(chunked(message, 65536), trust), "limit-exceeded");
    const readings = [forged, message];
    await rejects(
      verifyStream({ stream: () => chunked(readings.shift(), 65536) }, trust),
      "content-changed",
    );
  });

  it("check authenticated attributes that come after a long ciphertext", async () => {
    const content = large.subarray(0, 200_003);
    const message = await encrypt(content, {
      recipients: shared,
      authenticatedAttributes: [createAttribute("contentIdentifier", order)],
    });
    expect(
      equalBytes(await contentOf(decryptStream, chunked(message, 4099), shared), content),
    ).to.equal(true);
    await rejects(
      contentOf(
        decryptStream,
        edited(message, ({ authAttrs }) => ({ authAttrs: authAttrs.slice(0, 1) })),
        shared,
      ),
      "decryption-failed",
    );
  });

  it("reject whatever the stage does with a bad message", async () => {
    const bad = flipped(await encrypt(order, { recipients: shared }), -1);
    const stopEarly = async (chunks) => void (await chunks[Symbol.asyncIterator]().next());
    for (const stage of [async () => {}, stopEarly, (chunks) => collect(chunks).catch(() => {})]) {
      await rejects(decryptStream(bad, shared, stage), "decryption-failed");
    }
  });

  it("hand on the errors of the source and the stage, and let go of the source", async () => {
    const broken = new Error("disk");
    let closed = false;
    async function* source(fail) {
      try {
        yield sample("signed.p7m").subarray(0, 70);
        if (fail) throw broken;
        yield sample("signed.p7m").subarray(70);
      } finally {
        closed = true;
      }
    }
    const stage = async (chunks) => {
      for await (const chunk of chunks) if (chunk) throw broken;
    };
    expect(await failure(verifyStream(source(false), trust, stage))).to.equal(broken);
    expect(closed).to.equal(true);
    expect(await failure(verifyStream(source(true), trust))).to.equal(broken);
  });

  it("refuse content that is not of its stated size", async () => {
    for (const size of [order.length - 1, order.length + 1]) {
      await rejects(collect(signStream(rereadable(order, size), alice)), "content-changed");
      const cipher = "AES-128-GCM";
      await rejects(
        collect(encryptStream(rereadable(order, size), { recipients: shared, cipher })),
        "content-changed",
      );
    }
  });
});

describe("files", () => {
  let folder;
  const at = (name) => join(folder, name);
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "rfcwire-cms-"));
    writeFileSync(at("in"), order);
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it("are signed, encrypted, decrypted and verified", async () => {
    await signFile(at("in"), at("signed"), alice);
    await encryptFile(at("signed"), at("sealed"), { recipients: bob.certificate });
    await decryptFile(at("sealed"), at("opened"), bob);
    await verifyFile(at("opened"), at("out"), trust);
    expect(new Uint8Array(readFileSync(at("out")))).to.deep.equal(order);
    await signFile(at("in"), at("signature"), { ...alice, detached: true });
    expect(
      (await verifyFile(at("signature"), undefined, { ...trust, contentFile: at("in") })).signers,
    ).to.have.length(1);
  });

  it("are held to content that is given as bytes", async () => {
    const run = (name, content) => verifyFile(samplePath(name), undefined, { ...trust, content });
    expect((await run("detached.p7s", order)).signers).to.have.length(1);
    await rejects(run("signed.p7m", flipped(order, 0)), "digest-mismatch");
  });

  it("replace only a regular file, through a link, and keep it private", async () => {
    await rejects(verifyFile(samplePath("signed.p7m"), folder, trust), "invalid-argument");
    writeFileSync(at("private"), "old", { mode: 0o600 });
    symlinkSync(at("private"), at("link"));
    await verifyFile(samplePath("signed.p7m"), at("link"), trust);
    expect(new Uint8Array(readFileSync(at("private")))).to.deep.equal(order);
    expect(statSync(at("private")).mode & 0o777).to.equal(0o600);
  });

  it("leave nothing behind on failure", async () => {
    writeFileSync(at("in"), flipped(sample("gcm.p7m"), -1));
    await rejects(decryptFile(at("in"), at("out"), bob), "decryption-failed");
    writeFileSync(at("in"), sample("signed.p7m"));
    await rejects(
      verifyFile(at("in"), at("out"), { trustAnchors: bob.certificate }),
      "issuer-not-found",
    );
    expect(readdirSync(folder)).to.deep.equal(["in"]);
  });
});
