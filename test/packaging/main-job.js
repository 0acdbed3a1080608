// What a user does first, on any platform: it uses no Node built-in.
import { decrypt, encrypt, sign, verify } from "rfcwire/cms";
import { PrincipalName } from "rfcwire/kerberos";
import { LDAPMessage } from "rfcwire/ldap";
import { lookup } from "rfcwire/oid-registry";
import { Certificate, createCertificate, generatePrivateKey, subjectOf } from "rfcwire/pkix";
import { fromHex } from "rfcwire/schema";
import { SnmpMessage } from "rfcwire/snmp";

export async function mainJob() {
  const caKey = await generatePrivateKey();
  const ca = await createCertificate({ subject: "CN=Example CA", key: caKey, ca: true });
  const key = await generatePrivateKey("RSA-2048");
  const issuer = { certificate: ca, key: caKey };
  const certificate = await createCertificate({ subject: "CN=Leaf", key, issuer });
  const content = new TextEncoder().encode("hello");
  const signed = await sign(content, { certificate, key });
  const envelope = await encrypt(content, { recipients: [certificate] });
  const text = ({ content }) => new TextDecoder().decode(content);
  const strange = await createCertificate({ subject: "CN=Other CA", key, ca: true });
  return {
    subject: subjectOf(Certificate.decode(Certificate.encode(certificate))),
    verified: text(await verify(signed, { trustAnchors: [ca] })),
    untrusted: await verify(signed, { trustAnchors: [strange] }).catch((error) => error.name),
    decrypted: text(await decrypt(envelope, { certificate, key })),
    kerberos: PrincipalName.decode(fromHex("300ea003020101a10730051b03626f62")).nameString[0],
    ldap: LDAPMessage.decode(fromHex("30050201034200")).protocolOp.kind,
    snmp: SnmpMessage.decode(fromHex("30120201010400a00b0201010201000201003000")).kind,
    oid: lookup("sha256WithRSAEncryption").oid,
  };
}
