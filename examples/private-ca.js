// Makes a private CA, a server certificate under it and a CRL, and verifies the result.
//
//   node examples/private-ca.js FOLDER HOST...
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import {
  createCertificate,
  createCrl,
  generatePrivateKey,
  toPem,
  verifyCertificate,
} from "rfcwire/pkix";

const [folder, ...hosts] = process.argv.slice(2);
if (hosts.length === 0) {
  console.error("usage: private-ca.js FOLDER HOST...");
  process.exit(2);
}

const caKey = await generatePrivateKey();
const ca = await createCertificate({ subject: "CN=Private CA", key: caKey, ca: { pathLength: 0 } });
const issuer = { certificate: ca, key: caKey };

const key = await generatePrivateKey();
const server = await createCertificate({
  subject: "CN=Server",
  subjectAltNames: hosts,
  extendedKeyUsage: ["serverAuth"],
  days: 90,
  key,
  issuer,
});
const crl = await createCrl({ issuer });

await verifyCertificate(server, { trustAnchors: ca, crls: crl, purpose: "serverAuth" });

const files = {
  "ca.key": caKey,
  "ca.pem": ca,
  "ca.crl": crl,
  "server.key": key,
  "server.pem": server,
};
await mkdir(folder, { recursive: true });
for (const [name, value] of Object.entries(files)) {
  const mode = name.endsWith(".key") ? 0o600 : 0o644;
  // "wx" never writes over the key of an earlier run.
  await writeFile(join(folder, name), toPem(value), { mode, flag: "wx" });
  console.log(join(folder, name));
}
