// Verifying and decrypting CMS, timestamps and PKCS #12.
import { createCipheriv, createHash } from "node:crypto";
import { ml_kem768 } from "@noble/post-quantum/ml-kem.js";
import * as cms from "@rfcwire/cms";
import { mlKem } from "@rfcwire/cms/ml-kem";
import * as node from "@rfcwire/cms/node";
import { PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { idAes128CBC, idAlgMlKem768, idData, idSha256 } from "@rfcwire/oid-registry";
import {
  createCertificate,
  MlKem768PrivateKey,
  readCertificates,
  readPrivateKey,
} from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { element } from "../mutate/ber.js";
import { attempt, ensure, same } from "../oracles.js";
import { fixture } from "../seeds.js";

const sample = (name) => fixture("cms", name);
const [ca, alice, bob, tsa] = await Promise.all(
  ["ca", "alice", "bob", "tsa"].map(async (name) => ({
    certificate: readCertificates(sample(`${name}.pem`))[0],
    key: await readPrivateKey(sample(`${name}.key`)),
  })),
);
const order = sample("order.txt");
const trust = { trustAnchors: readCertificates(sample("ca.pem")) };
const stamped = { ...trust, content: order };
const shared = { kek: new Uint8Array(16), keyId: Uint8Array.of(1) };
const common = { algorithms: [legacyAlgorithms, rc2], limits: { iterations: 5000 } };
const password = { password: "secret" };

const sealedFor = (recipients) =>
  cms.encrypt(order, {
    recipients,
    authenticatedAttributes: [cms.createAttribute("contentIdentifier", order)],
  });

async function kemRecipient() {
  const seed = new Uint8Array(64).fill(7);
  const algorithm = { algorithm: idAlgMlKem768 };
  const { publicKey: bytes } = ml_kem768.keygen(seed);
  const key = { algorithm, subjectPublicKey: { bytes, bitLength: bytes.length * 8 } };
  const privateKey = MlKem768PrivateKey.encode({ kind: "seed", value: seed });
  return {
    certificate: await createCertificate({ subject: "CN=KEM", key, issuer: ca, serialNumber: 1 }),
    key: { version: 0, privateKeyAlgorithm: algorithm, privateKey },
    algorithms: [mlKem],
  };
}

function messageOf(kind, value) {
  const { id, bytes } = cms.contentTypes.encode(kind, value);
  return cms.ContentInfo.encode({ contentType: id, content: bytes });
}

const digested = messageOf("digestedData", {
  version: 0,
  digestAlgorithm: { algorithm: idSha256 },
  encapContentInfo: { eContentType: idData, eContent: order },
  digest: createHash("sha256").update(order).digest(),
});
const cipher = createCipheriv("aes-128-cbc", shared.kek, shared.kek);
const encrypted = messageOf("encryptedData", {
  version: 0,
  encryptedContentInfo: {
    contentType: idData,
    contentEncryptionAlgorithm: { algorithm: idAes128CBC, parameters: element(4, shared.kek) },
    encryptedContent: Buffer.concat([cipher.update(order), cipher.final()]),
  },
});

/** A streaming operation, fed in small chunks, as one that gives its content. */
const streaming = (open) => async (bytes, options) => {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += 29) yield bytes.subarray(at, at + 29);
  }
  const parts = [];
  const result = await open(chunks(), options, async (content) => {
    for await (const part of content) parts.push(part.slice());
  });
  return { ...result, content: Buffer.concat(parts) };
};

const isOrder = ({ content, authenticated }) => authenticated === false || same(content, order);
const stamp = await cms.verifyTimestamp(sample("order.tsr"), stamped);
const isStamp = ({ time }) => Number(time) === Number(stamp.time);
const store = await readPkcs12(sample("bob.p12"), password);
const isStore = ({ key }) => key && same(key.privateKey, store.key.privateKey);
const withoutMac = (name) => PFX.encode({ ...PFX.decode(sample(name)), macData: undefined });
const signed = [
  await cms.countersign(sample("signed.p7m"), bob),
  await cms.sign(order, { ...bob, pss: true, signingCertificate: true }),
  sample("signed-ber.p7m"),
];
const kem = await kemRecipient();
const forKem = await cms.encrypt(order, { recipients: kem.certificate, algorithms: [mlKem] });
const forBob = ["gcm.p7m", "default.p7m"].map(sample);
const forAlice = [await sealedFor(alice.certificate), sample("default.p7m")];

// Where a row ends in a test, whatever passes must be what was protected.
export const targets = [
  ["verify", signed, cms.verify, trust, isOrder],
  ["verify in Node", signed, node.verify, trust, isOrder],
  ["verify detached", [sample("detached.p7s")], cms.verify, stamped],
  ["verifyStream", signed, streaming(node.verifyStream), trust, isOrder],
  ["verifyTimestamp", [sample("order.tsr")], cms.verifyTimestamp, stamped, isStamp],
  [
    "createTimestampResponse",
    [sample("order.tsq")],
    cms.createTimestampResponse,
    { ...tsa, policy: "2.999.1" },
  ],
  ["decrypt with RSA", forBob, cms.decrypt, bob, isOrder],
  ["decrypt with RSA in Node", forBob, node.decrypt, bob, isOrder],
  ["decrypt with ECDH", forAlice, cms.decrypt, alice, isOrder],
  ["decrypt with ECDH in Node", forAlice, node.decrypt, alice, isOrder],
  ["decrypt with a KEK", [await sealedFor(shared)], cms.decrypt, shared, isOrder],
  ["decryptStream", [await sealedFor(shared)], streaming(node.decryptStream), shared, isOrder],
  [
    "decrypt with a password",
    [await sealedFor({ ...password, iterations: 2 })],
    cms.decrypt,
    password,
    isOrder,
  ],
  ["decrypt with ML-KEM", [forKem], cms.decrypt, kem, isOrder],
  ["decrypt EncryptedData", [encrypted], cms.decrypt, { contentKey: shared.kek }],
  ["readDigested", [digested], cms.readDigested, {}, isOrder],
  ["decompress", [await cms.compress(order)], cms.decompress, {}],
  ["addSigner", signed, cms.addSigner, alice],
  ["countersign", signed, cms.countersign, alice],
  ["readPkcs12", [sample("bob.p12")], readPkcs12, password, isStore],
  [
    "readPkcs12 without a MAC",
    ["bob.p12", "bob-legacy.p12"].map(withoutMac),
    readPkcs12,
    { ...password, allowMissingMac: true },
  ],
].map(([name, seeds, open, options, isOriginal]) => ({
  name,
  format: "ber",
  seeds,
  async check(bytes, { mode }) {
    const result = await attempt(() => open(bytes, { ...common, ...options, mode }));
    ensure(!result || !isOriginal || isOriginal(result), `${name} passes nothing altered`);
    return result;
  },
}));
