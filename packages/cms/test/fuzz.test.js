// Mutates real messages. RFCWIRE_FUZZ_RUNS raises the number of inputs for each entry point.
import { expect } from "chai";
import * as cms from "@rfcwire/cms";
import * as node from "@rfcwire/cms/node";
import { PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { readCertificates, readPrivateKey } from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { toHex } from "../../../test/support/bytes.js";
import { alice, bob, ca, chunked, order, sample } from "./support/samples.js";

const RUNS = Number(process.env.RFCWIRE_FUZZ_RUNS ?? 60);
const NOTABLE = [0, 1, 2, 4, 5, 6, 0x24, 0x30, 0x31, 0x7f, 0x80, 0x81, 0x84, 0xa0, 0xa1, 0xff];

function* mutations(seed) {
  let state = seed.length;
  const below = (bound) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
  for (let run = 0; run < RUNS; run++) {
    const bytes = [...seed];
    for (let edits = 1 + below(2); edits > 0; edits--) {
      const [at, kind] = [below(bytes.length), below(8)];
      if (kind < 4) bytes[at] ^= 1 << below(8);
      else if (kind < 7) bytes[at] = NOTABLE[below(NOTABLE.length)];
      else bytes.splice(at, below(3), ...bytes.slice(at, at + below(3)));
    }
    yield Uint8Array.from(bytes);
  }
}

describe("mutated messages", function () {
  this.timeout(30_000 + RUNS * 100);
  const common = { algorithms: [legacyAlgorithms], limits: { iterations: 5000 } };
  const trust = { ...common, trustAnchors: readCertificates(ca.certificate) };
  const as = async ({ certificate, key }) => ({
    ...common,
    certificate: readCertificates(certificate),
    key: await readPrivateKey(key),
  });
  const shared = { kek: new Uint8Array(16), keyId: Uint8Array.of(1) };
  const sealedFor = (recipients) =>
    cms.encrypt(order, {
      recipients,
      authenticatedAttributes: [cms.createAttribute("contentIdentifier", order)],
    });
  const withoutMac = PFX.encode({ ...PFX.decode(sample("bob.p12")), macData: undefined });

  // Where `sound` is set, whatever passes must be the original content.
  for (const [name, seed, open, options, sound] of [
    ["verify", () => cms.countersign(sample("signed.p7m"), bob), node.verify, trust, true],
    [
      "verify with RSA-PSS",
      () => cms.sign(order, { ...bob, pss: true, signingCertificate: true }),
      cms.verify,
      trust,
      true,
    ],
    [
      "verifyStream",
      () => sample("signed-ber.p7m"),
      (bytes, given) => node.verifyStream(chunked(bytes, 9), given),
      trust,
    ],
    [
      "verifyTimestamp",
      () => sample("order.tsr"),
      cms.verifyTimestamp,
      { ...trust, content: order },
    ],
    ["decrypt with RSA-OAEP", () => sample("gcm.p7m"), node.decrypt, as(bob), true],
    ["decrypt with RSA v1.5", () => sample("default.p7m"), node.decrypt, as(bob)],
    ["decrypt with ECDH in Node", () => sample("default.p7m"), node.decrypt, as(alice)],
    ["decrypt with ECDH", () => sealedFor(alice.certificate), cms.decrypt, as(alice), true],
    ["decrypt with a KEK", () => sealedFor(shared), node.decrypt, shared, true],
    [
      "decrypt with a password",
      () => sealedFor({ password: "p", iterations: 2 }),
      cms.decrypt,
      { ...common, password: "p" },
      true,
    ],
    ["decompress", () => cms.compress(order), cms.decompress, {}],
    ["addSigner", () => sample("signed-ber.p7m"), cms.addSigner, as(alice)],
    ["readPkcs12", () => sample("bob.p12"), readPkcs12, { ...common, password: "secret" }],
    [
      "readPkcs12 without a MAC",
      () => withoutMac,
      readPkcs12,
      { ...common, password: "secret", allowMissingMac: true },
    ],
  ]) {
    it(`meet only our own errors in ${name}`, async () => {
      const [original, given] = [await seed(), await options];
      await open(original, given);
      for (const bytes of mutations(original)) {
        const result = await open(bytes, given).catch((error) => {
          if (error.name !== "CmsError" && error.name !== "Asn1Error")
            expect.fail(`${error.stack}\n${toHex(bytes)}`);
        });
        if (result && sound && result.authenticated !== false)
          expect(result.content, toHex(bytes)).to.deep.equal(order);
      }
    });
  }
});
