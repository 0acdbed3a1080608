// node examples/cms-envelope.js [TEXT]
// Makes a CA and two certificates, signs and encrypts a text, and opens it as its recipient.
import { decrypt, encrypt, sign, verify } from "rfcwire/cms";
import { createCertificate, generatePrivateKey, subjectOf } from "rfcwire/pkix";

async function identity(subject, keyType, options) {
  const key = await generatePrivateKey(keyType);
  return { key, certificate: await createCertificate({ subject, key, ...options }) };
}

const ca = await identity("CN=Example CA", "P-256", { ca: true });
const alice = await identity("CN=Alice", "P-256", { issuer: ca });
const bob = await identity("CN=Bob", "RSA-2048", { issuer: ca });

const signed = await sign(process.argv[2] ?? "Hello, Bob", alice);
const envelope = await encrypt(signed, { recipients: bob.certificate });

const opened = await decrypt(envelope, { ...bob, requireAuthenticated: true });
const { content, signers } = await verify(opened.content, { trustAnchors: ca.certificate });
console.log(`${subjectOf(signers[0].certificate)} says: ${new TextDecoder().decode(content)}`);
