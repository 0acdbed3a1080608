import {
  Certificate,
  CertificateList,
  createCertificate,
  createExtension,
  createSigner,
  generatePrivateKey,
  parseName,
  TBSCertificate,
  TBSCertList,
  validatePath,
} from "@rfcwire/pkix";
import { expect } from "chai";

export const daysFromNow = (days) => new Date(Math.floor(Date.now() / 1000) * 1000 + days * 864e5);

/** A certificate with its key, valid since ten days ago. Without an issuer it is self-signed. */
export async function issue(subject, issuer, options = {}) {
  const key = options.key ?? (await generatePrivateKey());
  const notBefore = daysFromNow(-10);
  const certificate = await createCertificate({ subject, issuer, notBefore, ...options, key });
  return { certificate, key };
}

export const authority = (subject, issuer, options) =>
  issue(subject, issuer, { ca: true, ...options });

async function signed(Tbs, tbs, key) {
  const signer = await createSigner(key);
  const bytes = await signer.sign(Tbs.encode(tbs, { mode: "lenient" }));
  return {
    signatureAlgorithm: signer.algorithm,
    signature: { bytes, bitLength: bytes.length * 8 },
  };
}

const reread = (Type, value) =>
  Type.decode(Type.encode(value, { mode: "lenient" }), { mode: "lenient" });

/** Signs a certificate again with other fields, which makes what the builder would refuse. */
export async function forge({ certificate, key }, signer, change) {
  const old = certificate.tbsCertificate;
  const tbsCertificate = { ...old, ...change(old) };
  const signature = await signed(TBSCertificate, tbsCertificate, signer.key);
  return { certificate: reread(Certificate, { tbsCertificate, ...signature }), key };
}

export async function forgeCrl({ tbsCertList: old }, signer, change) {
  const tbsCertList = { ...old, ...change(old) };
  const signature = await signed(TBSCertList, tbsCertList, signer.key);
  return reread(CertificateList, { tbsCertList, ...signature });
}

/** A change for `forge` that sets an extension, or removes the one with this OID. */
export function withExtension(extension) {
  const id = extension.extnID ?? extension;
  return ({ extensions }) => ({
    extensions: [...extensions.filter(({ extnID }) => extnID !== id), extension].filter(
      (each) => each.extnID,
    ),
  });
}

/** Alternative names that nothing has checked, as `[tag, text]`. */
export function rawAltNames(...names) {
  const body = names.flatMap(([tag, text]) => [0x80 | tag, text.length, ...Buffer.from(text)]);
  const extnValue = Uint8Array.of(0x30, body.length, ...body);
  return withExtension({ extnID: "2.5.29.17", critical: false, extnValue });
}

/** An extension of 256 KiB that means nothing. */
export const ballast = {
  extnID: "1.3.6.1.4.1.32473.8",
  critical: false,
  extnValue: new Uint8Array(1 << 18),
};

export const directoryName = (text) => ({ kind: "directoryName", value: parseName(text) });

export const scope = (fields) => createExtension("issuingDistributionPoint", fields);

/** `"valid"`, or the failure's code and depth. */
export async function verdict(leaf, anchors, intermediates = [], options = {}) {
  const certificates = (holders) => [holders].flat().map((each) => each.certificate ?? each);
  const result = await validatePath(leaf.certificate, {
    trustAnchors: certificates(anchors),
    intermediates: certificates(intermediates),
    ...options,
  });
  return result.valid ? "valid" : `${result.failure.code} at ${result.failure.depth}`;
}

/** Asserts that a promise is rejected with one of our errors. */
export async function rejects(promise, code, message = /./) {
  const error = await promise.then(
    () => expect.fail(`expected the error ${code}`),
    (reason) => reason,
  );
  expect(error.name, error.stack).to.be.oneOf(["PkixError", "Asn1Error"]);
  if (code) expect(error.code, error.message).to.equal(code);
  expect(error.message).to.match(message);
  return error;
}
