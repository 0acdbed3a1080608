// Verifying and decrypting CMS, timestamps and PKCS #12.
import * as cms from "@rfcwire/cms";
import * as node from "@rfcwire/cms/node";
import { PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { readCertificates, readPrivateKey } from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { attempt, ensure, same } from "../oracles.js";
import { fixture } from "../seeds.js";

const sample = (name) => fixture("cms", name);
const [alice, bob, tsa] = await Promise.all(
  ["alice", "bob", "tsa"].map(async (name) => ({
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
