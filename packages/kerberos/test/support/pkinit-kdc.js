import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startKdc } from "../../../../test/support/servers/kdc.js";

const OPENSSL_CONFIG = `
[ca]
keyUsage = critical, keyCertSign
basicConstraints = critical, CA:TRUE
[kdc]
keyUsage = critical, digitalSignature
extendedKeyUsage = 1.3.6.1.5.2.3.5
subjectAltName = otherName:1.3.6.1.5.2.2;SEQUENCE:principal
[principal]
realm = EXP:0,GeneralString:EXAMPLE.TEST
name = EXP:1,SEQUENCE:name
[name]
type = EXP:0,INTEGER:2
parts = EXP:1,SEQUENCE:parts
[parts]
service = GeneralString:krbtgt
instance = GeneralString:EXAMPLE.TEST
`;

/** A KDC that also does anonymous PKINIT. `anchor` is the path of its CA's certificate. */
export async function startPkinitKdc(options) {
  const dir = await mkdtemp(join(tmpdir(), "rfcwire-pkinit-"));
  const anchor = join(dir, "ca.pem");
  await writeFile(join(dir, "openssl.cnf"), OPENSSL_CONFIG);
  for (const [name, issuer] of [
    ["ca", ""],
    ["kdc", " -CA ca.pem -CAkey ca.key"],
  ]) {
    const request = `req -x509 -config openssl.cnf -extensions ${name} -subj /CN=${name}.example.test`;
    const files = ` -newkey rsa:2048 -nodes -keyout ${name}.key -out ${name}.pem`;
    execFileSync("openssl", (request + files + issuer).split(" "), { cwd: dir, stdio: "pipe" });
  }
  const kdc = await startKdc({
    ...options,
    realmConfig: `pkinit_identity = FILE:${join(dir, "kdc.pem")},${join(dir, "kdc.key")}
      pkinit_anchors = FILE:${anchor}`,
  });
  await kdc.admin("addprinc", "-randkey", "WELLKNOWN/ANONYMOUS");
  const stop = () => kdc.stop().finally(() => rm(dir, { recursive: true }));
  return { ...kdc, anchor, stop };
}
