// Path validation, revocation, keys and signatures.
import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { slhDsa } from "@rfcwire/pkix/slh-dsa";
import { sm2, sm2Decrypt, sm2Encrypt } from "@rfcwire/pkix/sm2";
import { octetString, sequence } from "@rfcwire/schema";
import { element } from "../mutate/ber.js";
import { attempt, ensure, same } from "../oracles.js";
import { fixture, golden } from "../seeds.js";

const algorithms = [nodeAlgorithms, legacyAlgorithms, mlDsa, slhDsa, sm2, rc2];
const message = Buffer.from("message");

// Fixed keys and times, so that a kept input means the same in every run.
const at = new Date("2030-01-02");
const notBefore = new Date("2030-01-01");
const updates = { thisUpdate: notBefore, nextUpdate: new Date("2030-01-03") };

async function issue(subject, keyName, issuer, options) {
  const key = await pkix.readPrivateKey(fixture("cms", `${keyName}.key`));
  const certificate = await pkix.createCertificate({
    subject,
    key,
    issuer,
    notBefore,
    serialNumber: subject.length,
    ...options,
  });
  return { certificate, key };
}

const policies = ["1.2.3", "2.5.29.32.0"];
const root = await issue("CN=Root", "bob", undefined, { ca: true });
const ca = await issue("CN=CA", "ca", root, {
  ca: true,
  pss: true,
  policies,
  nameConstraints: {
    permitted: [
      "example.com",
      "10.0.0.0/8",
      "email:example.com",
      "URI:.example.com",
      "dirName:O=A",
    ],
    excluded: ["no.example.com"],
  },
});
const leaf = await issue("emailAddress=a@example.com,O=A", "alice", ca, {
  subjectAltNames: ["*.a.example.com", "10.0.0.1", "é@example.com", "https://a.example.com/"],
  policies,
  crlUrls: ["http://example.com/crl"],
});
const responder = await issue("CN=Responder,O=A", "tsa", ca, { extendedKeyUsage: ["OCSPSigning"] });
const [{ distributionPoint }] = pkix.getExtension(leaf.certificate, "cRLDistributionPoints");
const crl = await pkix.createCrl({
  issuer: ca,
  ...updates,
  revoked: [{ certificate: responder.certificate, reason: "superseded" }],
  extensions: [
    pkix.createExtension("issuingDistributionPoint", { distributionPoint, indirectCRL: true }),
  ],
});
const about = { certificate: leaf.certificate, issuer: ca.certificate };
const response = await pkix.createOcspResponse({
  ...about,
  ...updates,
  signer: responder,
  status: "unknown",
});
const good = await pkix.createOcspResponse({ ...about, ...updates, signer: ca, status: "good" });
const basic = pkix.BasicOCSPResponse.decode(good.responseBytes.response);
const request = await pkix.createCertificationRequest({
  subject: "CN=a",
  key: root.key,
  subjectAltNames: ["a.example"],
});

async function isValid({ subject = leaf.certificate, ...changes }, mode) {
  const options = {
    ...{ trustAnchors: root.certificate, intermediates: ca.certificate, crls: crl, at, mode },
    ...{ revocation: "leaf", host: "b.a.example.com", email: "é@example.com", algorithms },
  };
  return (await attempt(() => pkix.validatePath(subject, { ...options, ...changes })))?.valid;
}

const target = (name, seeds, check, format = "ber") => ({ name, format, seeds, check });

/** The target where an input stands for `option`, and the one where it is signed anew first. */
function signedTargets(option, Type, value, part, signedBy, signing) {
  const Part = part === "tbsCertList" ? pkix.TBSCertList : pkix.TBSCertificate;
  const original = Part.encode(value[part]);
  return [
    target(option, [Type.encode(value)], async (bytes, { mode }) => {
      const valid = await isValid({ [option]: bytes }, mode);
      ensure(!valid || Buffer.from(bytes).includes(original), `no altered ${option} is valid`);
      return valid;
    }),
    target(`${option} under a good signature`, [original], async (bytes, { mode }) => {
      const signer = await pkix.createSigner(signedBy.key, signing);
      const algorithm = pkix.AlgorithmIdentifier.encode(signer.algorithm);
      const signature = element(3, Buffer.of(0), await signer.sign(bytes));
      return isValid({ [option]: element(0x30, bytes, algorithm, signature) }, mode);
    }),
  ];
}

const generated = async (type) =>
  pkix.OneAsymmetricKey.encode(await pkix.generatePrivateKey(type, { algorithms }));
const ec = createPrivateKey(fixture("cms", "alice.key"));
const locked = { passphrase: "x", cipher: "aes-128-cbc" };
const dsa = generateKeyPairSync("dsa", { modulusLength: 1024, divisorLength: 160 }).privateKey;
const [sm2Key, ...otherKeys] = await Promise.all(["SM2", "Ed25519", "ML-DSA-44"].map(generated));
otherKeys.push(dsa.export({ type: "pkcs8", format: "der" }));

async function signs(bytes, { mode }) {
  const options = { password: "x", algorithms, mode, limits: { iterations: 5000 } };
  await attempt(() => pkix.importPrivateKey(bytes, options));
  await attempt(() => pkix.publicKeyOf(bytes, options));
  return attempt(async () => (await pkix.createSigner(bytes, options)).sign(message));
}

const Signature = sequence({
  algorithm: pkix.AlgorithmIdentifier,
  publicKey: pkix.SubjectPublicKeyInfo,
  signature: octetString(),
});

async function signatureSeed(key, options) {
  const signer = await pkix.createSigner(key, { algorithms, ...options });
  const { algorithm, publicKey } = signer;
  return Signature.encode({ algorithm, publicKey, signature: await signer.sign(message) });
}

export const targets = [
  ...signedTargets("subject", pkix.Certificate, leaf.certificate, "tbsCertificate", ca),
  ...signedTargets("intermediates", pkix.Certificate, ca.certificate, "tbsCertificate", root, {
    pss: true,
  }),
  ...signedTargets("crls", pkix.CertificateList, crl, "tbsCertList", ca),
  target("trustAnchors", [pkix.Certificate.encode(root.certificate)], (trustAnchors, { mode }) =>
    isValid({ trustAnchors }, mode),
  ),
  target("OCSP response", [pkix.OCSPResponse.encode(response)], async (bytes, { mode }) => {
    ensure(!(await isValid({ crls: [], ocspResponses: bytes }, mode)), "unknown is never good");
    const answer = await attempt(() => pkix.readOcspStatus(bytes, { ...about, at, mode }));
    ensure(!answer || answer.status === "unknown", "no altered status is believed");
    return answer;
  }),
  target(
    "OCSP response under a good signature",
    [pkix.ResponseData.encode(basic.tbsResponseData)],
    async (bytes, { mode }) => {
      const algorithm = pkix.AlgorithmIdentifier.encode(basic.signatureAlgorithm);
      const signature = element(
        3,
        Buffer.of(0),
        await (await pkix.createSigner(ca.key)).sign(bytes),
      );
      const responseBytes = {
        ...good.responseBytes,
        response: element(0x30, bytes, algorithm, signature),
      };
      return isValid(
        { crls: [], ocspResponses: pkix.OCSPResponse.encode({ ...good, responseBytes }) },
        mode,
      );
    },
  ),
  target("OCSP request", [pkix.OCSPRequest.encode(await pkix.createOcspRequest(about))], (bytes) =>
    attempt(() =>
      pkix.createOcspResponse({
        request: bytes,
        issuer: ca.certificate,
        signer: ca,
        status: "good",
      }),
    ),
  ),
  target("certification request", [pkix.CertificationRequest.encode(request)], async (bytes) => {
    const issued = await attempt(() => pkix.createCertificate({ request: bytes, issuer: ca }));
    const signed = pkix.CertificationRequestInfo.encode(request.certificationRequestInfo);
    ensure(!issued || Buffer.from(bytes).includes(signed), "no altered request is granted");
    return issued;
  }),
  target(
    "private keys",
    [
      ...["OneAsymmetricKey", "RSAPrivateKey", "ECPrivateKey"].flatMap(
        (name) => golden[name].seeds,
      ),
      ...[sm2Key, ...otherKeys],
    ],
    signs,
  ),
  target(
    "encrypted keys",
    [
      ec.export({ type: "pkcs8", format: "der", ...locked }),
      ...golden.EncryptedPrivateKeyInfo.seeds,
    ],
    signs,
  ),
  target(
    "keys in PEM",
    [ec.export({ type: "sec1", format: "pem", ...locked }), fixture("cms", "ca.key")],
    signs,
    "text",
  ),
  target(
    "signatures",
    await Promise.all([
      signatureSeed(root.key, { pss: true }),
      generated("SLH-DSA-SHA2-128f").then((key) => signatureSeed(key)),
      ...[root.key, ca.key, sm2Key, ...otherKeys].map((key) => signatureSeed(key)),
    ]),
    (bytes) =>
      attempt(async () => {
        const parts = Signature.decode(bytes);
        const verifies = (data) => pkix.verifySignature({ ...parts, data }, { algorithms });
        await attempt(() => pkix.importPublicKey(parts.publicKey));
        ensure(!(await verifies(Buffer.from("massage"))), "no other message verifies");
        return verifies(message);
      }),
  ),
  target("SM2 ciphertext", [await sm2Encrypt(sm2Key, message)], async (bytes) => {
    const plain = await attempt(() => sm2Decrypt(sm2Key, bytes));
    ensure(!plain || same(plain, message), "no altered ciphertext decrypts");
    return plain;
  }),
];
