import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { sm2, sm2Decrypt, sm2Encrypt } from "@rfcwire/pkix/sm2";
import { expect } from "chai";
import { toHex, utf8 } from "../../../test/support/bytes.js";
import { authority, forge, issue, scope } from "./support/pki.js";

/** Inputs for each entry point. `FUZZ_RUNS=100000` makes a long run. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const algorithms = [nodeAlgorithms, legacyAlgorithms, mlDsa, sm2];
const EDGES = [0, 1, 2, 4, 5, 6, 0x30, 0x7f, 0x80, 0x81, 0xa0, 0xff];

let state = Number(process.env.FUZZ_SEED ?? 1);
const below = (n) => Math.floor(((state = (state * 48271) % 0x7fffffff) / 0x7fffffff) * n);

function mutated(original) {
  if (below(20) === 0) return original.slice(0, below(original.length));
  const bytes = Uint8Array.from(original);
  for (let count = below(4) ? 1 : 3; count > 0; count--) {
    const at = below(bytes.length);
    bytes[at] = [below(256), EDGES[below(EDGES.length)], bytes[at] ^ (1 << below(8))][below(3)];
  }
  return bytes;
}

/** Only our errors may escape. `check` may also assert on what comes back. */
async function fuzz(original, check) {
  await check(original, true);
  for (let run = 0; run < RUNS; run++) {
    const input = mutated(original);
    try {
      await check(input, toHex(input) === toHex(original));
    } catch (error) {
      if (error.name === "PkixError" || error.name === "Asn1Error") continue;
      throw new Error(`${error.stack}\non ${toHex(input)}`, { cause: error });
    }
  }
}

describe("mutated input to keys and verification", function () {
  this.timeout(30_000 + RUNS * 200);
  let root, ca, leaf, crl, options;
  before(async () => {
    const key = await pkix.generatePrivateKey("RSA-2048");
    root = await authority("CN=Root", undefined, { key });
    const policies = ["1.2.3", "2.5.29.32.0"];
    const permitted = [
      "example.com",
      "10.0.0.0/8",
      "email:example.com",
      "URI:.example.com",
      "dirName:O=A",
    ];
    const nameConstraints = { permitted, excluded: ["no.example.com"] };
    ca = await authority("CN=CA", root, { pss: true, policies, nameConstraints });
    const subjectAltNames = [
      "*.a.example.com",
      "10.0.0.1",
      "é@example.com",
      "https://a.example.com/",
    ];
    const crlUrls = ["http://example.com/crl"];
    leaf = await issue("emailAddress=a@example.com,O=A", ca, {
      subjectAltNames,
      policies,
      crlUrls,
    });
    const [{ distributionPoint }] = pkix.getExtension(leaf.certificate, "cRLDistributionPoints");
    const revoked = [{ certificate: ca.certificate, reason: "superseded" }];
    const extensions = [scope({ distributionPoint, indirectCRL: true })];
    crl = await pkix.createCrl({ issuer: ca, revoked, extensions });
    options = {
      trustAnchors: root.certificate,
      intermediates: ca.certificate,
      crls: crl,
      revocation: "leaf",
      host: "b.a.example.com",
      email: "é@example.com",
      algorithms,
    };
  });
  const der = ({ certificate }) => pkix.Certificate.encode(certificate);
  const isValid = async (changes, subject = leaf.certificate) =>
    (await pkix.validatePath(subject, { ...options, ...changes })).valid;

  it("no changed leaf, intermediate or CRL is valid", async () => {
    await fuzz(der(leaf), async (input, same) => expect(await isValid({}, input)).to.equal(same));
    for (const [name, bytes] of [
      ["intermediates", der(ca)],
      ["crls", pkix.CertificateList.encode(crl)],
    ]) {
      await fuzz(bytes, async (input, same) =>
        expect(await isValid({ [name]: input })).to.equal(same),
      );
    }
  });

  it("changed fields under a good signature get a verdict", async () => {
    const signed = (holder, signer, input) =>
      forge(holder, signer, () => pkix.TBSCertificate.decode(input, { mode: "lenient" }));
    await fuzz(pkix.TBSCertificate.encode(leaf.certificate.tbsCertificate), async (input) =>
      isValid({}, (await signed(leaf, ca, input)).certificate),
    );
    const top = await authority("CN=Root");
    const own = { ...ca.certificate.tbsCertificate, signature: top.certificate.signatureAlgorithm };
    await fuzz(pkix.TBSCertificate.encode(own), async (input) => {
      const { certificate } = await signed(ca, top, input);
      await isValid({ trustAnchors: top.certificate, intermediates: certificate });
    });
    await fuzz(der(root), (trustAnchors) => isValid({ trustAnchors }));
  });

  it("OCSP messages and certification requests", async () => {
    const signer = await issue("CN=Responder", ca, { extendedKeyUsage: ["OCSPSigning"] });
    const about = { certificate: leaf.certificate, issuer: ca.certificate };
    const response = await pkix.createOcspResponse({ ...about, signer, status: "unknown" });
    await fuzz(pkix.OCSPResponse.encode(response), async (input) => {
      expect(await isValid({ crls: [], ocspResponses: input })).to.equal(false);
      expect((await pkix.readOcspStatus(input, about)).status).to.equal("unknown");
    });
    await fuzz(pkix.OCSPRequest.encode(await pkix.createOcspRequest(about)), (request) =>
      pkix.createOcspResponse({ request, issuer: ca.certificate, signer: ca, status: "good" }),
    );
    const request = await pkix.createCertificationRequest({ subject: "CN=a", key: root.key });
    await fuzz(pkix.CertificationRequest.encode(request), async (input, same) => {
      await pkix.createCertificate({ request: input, issuer: ca });
      const { certificationRequestInfo: info } = pkix.CertificationRequest.decode(input);
      if (!same) expect(info).to.deep.equal(request.certificationRequestInfo);
    });
  });

  it("private keys and SM2 ciphertexts", async () => {
    const generated = async (type) =>
      pkix.OneAsymmetricKey.encode(await pkix.generatePrivateKey(type, { algorithms }));
    const ec = createPrivateKey(pkix.toPem(leaf.key));
    const locked = { passphrase: "x", cipher: "aes-128-cbc" };
    const dsa = generateKeyPairSync("dsa", { modulusLength: 1024, divisorLength: 160 }).privateKey;
    const sm2Key = await generated("SM2");
    for (const original of [
      root.key.privateKey,
      ec.export({ type: "sec1", format: "der" }),
      ec.export({ type: "pkcs8", format: "der", ...locked }),
      utf8(ec.export({ type: "sec1", format: "pem", ...locked })),
      dsa.export({ type: "pkcs8", format: "der" }),
      await generated("Ed25519"),
      sm2Key,
    ]) {
      await fuzz(original, async (input) => {
        const settings = { password: "x", algorithms, limits: { iterations: 10_000 } };
        await (await pkix.createSigner(input, settings)).sign(utf8("message"));
      });
    }
    await fuzz(await sm2Encrypt(sm2Key, utf8("message")), async (input) =>
      expect(await sm2Decrypt(sm2Key, input)).to.deep.equal(utf8("message")),
    );
  });
});
