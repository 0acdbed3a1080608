import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { ContentInfo, contentTypes } from "@rfcwire/cms";
import { createCertificate, generatePrivateKey } from "@rfcwire/pkix";
import { concatBytes, decodePem, encodePem, fromHex } from "@rfcwire/schema";

/** A file that scripts/fixtures/docs-cms.sh recorded. */
export const samplePath = (name) =>
  fileURLToPath(new URL(`../../../../test/fixtures/docs/cms/${name}`, import.meta.url));
export const sample = (name) => new Uint8Array(readFileSync(samplePath(name)));

const identity = (name) => ({ certificate: sample(`${name}.pem`), key: sample(`${name}.key`) });
export const [ca, alice, bob, tsa] = ["ca", "alice", "bob", "tsa"].map(identity);
export const trust = { trustAnchors: ca.certificate };
export const order = sample("order.txt");

/** The sample CA with OpenSSL's settings: emailProtection is trusted (tag 30) or rejected (a0). */
export const trustedCa = (tag) =>
  encodePem(
    "TRUSTED CERTIFICATE",
    concatBytes([decodePem(ca.certificate)[0].bytes, fromHex(`300c${tag}0a06082b06010505070304`)]),
  );

/** A new key of a type, with a certificate from the sample CA. */
export async function issue(type, { algorithms, ...options } = {}) {
  const key = await generatePrivateKey(type, { algorithms });
  const certificate = await createCertificate({
    subject: `CN=${type}`,
    key,
    issuer: ca,
    algorithms,
    ...options,
  });
  return { certificate, key };
}

/** The error that a promise rejects with. */
export const failure = (promise) =>
  promise.then(
    () => expect.fail("it succeeded"),
    (error) => error,
  );

export async function rejects(promise, code) {
  const error = await failure(promise);
  expect(error.code, error.stack).to.equal(code);
  expect(error.name).to.be.oneOf(["CmsError", "Asn1Error"]);
  return error;
}

/** The SignedData, EnvelopedData or the like in a message. */
export function inner(message) {
  const { contentType, content } = ContentInfo.decode(message);
  return contentTypes.decode(contentType, content).value;
}

/** A message with some members of its inner value replaced. */
export function edited(
  message,
  change,
  kind = contentTypes.kindOf(ContentInfo.decode(message).contentType),
) {
  const value = inner(message);
  const { id, bytes } = contentTypes.encode(
    kind,
    Object.fromEntries(
      Object.entries({ ...value, ...change(value) }).filter(([, member]) => member !== undefined),
    ),
  );
  return ContentInfo.encode({ contentType: id, content: bytes });
}

export const editedSigner = (message, change) =>
  edited(message, ({ signerInfos: [first, ...rest] }) => ({
    signerInfos: [{ ...first, ...change(first) }, ...rest],
  }));

export { flipped } from "../../../../test/support/bytes.js";

/** The offsets in `bytes` of `part`, which is a view of it. */
export const offsetsOf = (bytes, part) =>
  Array.from(part, (_, index) => part.byteOffset - bytes.byteOffset + index);

export async function* chunked(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function collect(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Uint8Array(Buffer.concat(parts));
}

export const codesOf = ({ findings }) =>
  findings.map(({ code }) => code).filter((code) => !code.startsWith("pkix-"));

export function expectStrictDer(type, bytes) {
  const result = type.validate(bytes, { mode: "strict", rules: "der" });
  expect(result.findings.filter(({ severity }) => severity === "error")).to.deep.equal([]);
}

export const editedRecipient = (message, change) =>
  edited(message, ({ recipientInfos: [{ kind, value }] }) => ({
    recipientInfos: [{ kind, value: { ...value, ...change(value) } }],
  }));
