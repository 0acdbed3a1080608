// The inputs. They are seeded, so that every run and every contestant has the same.
import { readFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import { createCaptureReader } from "rfcwire/capture";
import { sign } from "rfcwire/cms";
import { LDAPMessage } from "rfcwire/ldap";
import {
  Certificate,
  CertificateList,
  createCertificate,
  extensions,
  generatePrivateKey,
} from "rfcwire/pkix";
import { decodePem } from "rfcwire/schema";
import { SnmpMessage } from "rfcwire/snmp";

function seeded(state) {
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const bytes = (length) => Uint8Array.from({ length }, () => below(256));
  const word = () => String.fromCharCode(...bytes(4 + below(7)).map((byte) => 97 + (byte % 26)));
  return { below, bytes, word };
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const text = (string) => new TextEncoder().encode(string);
const arm = (kind, value) => ({ kind, value });

export const roots = () => rootCertificates.map((pem) => Buffer.from(decodePem(pem)[0].bytes));

/** A CRL with serials of 16 bytes, and a reason on every other entry. Its signature is noise. */
export function crl(count) {
  const { below, bytes } = seeded(1);
  const { tbsCertificate, signatureAlgorithm } = Certificate.decode(roots()[0]);
  const time = () => arm("utcTime", new Date((1.6e9 + below(1e8)) * 1000));
  const reasons = ["keyCompromise", "superseded", "cessationOfOperation"].map((name) => {
    const { id, bytes } = extensions.encode("cRLReasons", name);
    return [{ extnID: id, extnValue: bytes }];
  });
  const revokedCertificates = times(count, (i) => ({
    userCertificate: BigInt(`0x4${Buffer.from(bytes(16)).toString("hex").slice(1)}`),
    revocationDate: time(),
    crlEntryExtensions: i % 2 ? reasons[below(3)] : undefined,
  }));
  const { issuer } = tbsCertificate;
  const tbsCertList = {
    version: 1,
    signature: signatureAlgorithm,
    issuer,
    thisUpdate: time(),
    nextUpdate: time(),
    revokedCertificates,
  };
  const signature = { bytes: bytes(256), bitLength: 2048 };
  return Buffer.from(CertificateList.encode({ tbsCertList, signatureAlgorithm, signature }));
}

/** SignedData with 1 KiB of content, one signer with attributes, and three certificates. */
export async function signedMessages(count) {
  const { bytes } = seeded(2);
  const key = await generatePrivateKey("P-256");
  const certificate = await createCertificate({ subject: "CN=Signer,O=Example", key });
  const all = roots().map((der) => Certificate.decode(der));
  const chain = (i) => [all[(2 * i) % all.length], all[(2 * i + 1) % all.length]];
  const made = times(count, (i) => sign(bytes(1024), { certificate, key, certificates: chain(i) }));
  return (await Promise.all(made)).map((der) => Buffer.from(der));
}

/** Search entries for people: 12 attributes with about 20 values, one of them binary. */
export function ldapEntries(count) {
  const { below, bytes, word } = seeded(3);
  return times(count, (i) => {
    const [given, family] = [word(), word()];
    const attributes = Object.entries({
      objectClass: ["top", "person", "organizationalPerson", "inetOrgPerson"],
      cn: [`${given} ${family}`],
      sn: [family],
      givenName: [given],
      uid: [given[0] + family],
      mail: [`${given}.${family}@example.test`],
      telephoneNumber: [`+1 555 01${below(100)}`],
      title: [`${word()} ${word()}`],
      employeeNumber: [`${below(1e6)}`],
      memberOf: times(2 + below(8), () => `cn=${word()},ou=groups,dc=example,dc=test`),
      createTimestamp: [`20${10 + below(15)}0101120000Z`],
    }).map(([type, values]) => ({ type, vals: values.map(text) }));
    attributes.push({ type: "objectGUID;binary", vals: [bytes(16)] });
    const objectName = `uid=${given[0]}${family},ou=people,dc=example,dc=test`;
    const protocolOp = arm("searchResEntry", { objectName, attributes });
    return Buffer.from(LDAPMessage.encode({ messageID: 2 + (i >> 6), protocolOp }));
  });
}

/** A bulk walk of the 22 columns of ifTable, 20 bindings to a response. No OID comes twice. */
export function snmpResponses(count) {
  const { below, bytes, word } = seeded(4);
  const rows = Math.ceil((count * 20) / 22);
  const valueOf = (column) => {
    if (column === 2) return arm("simple", arm("stringValue", text(`port ${word()}`)));
    if (column === 6) return arm("simple", arm("stringValue", bytes(6)));
    if (column === 22) return arm("simple", arm("objectIDValue", "0.0"));
    if (column === 9) return arm("applicationWide", arm("timeticksValue", below(1e9)));
    if (column === 5 || column === 21)
      return arm("applicationWide", arm("unsignedIntegerValue", below(1e9)));
    if (column < 9) return arm("simple", arm("integerValue", 1 + below(column === 4 ? 9000 : 3)));
    return arm("applicationWide", arm("counterValue", below(2 ** (8 + below(25)))));
  };
  return times(count, (i) => {
    const variableBindings = times(20, (j) => {
      const column = 1 + Math.floor((i * 20 + j) / rows);
      const name = `1.3.6.1.2.1.2.2.1.${column}.${1 + ((i * 20 + j) % rows)}`;
      return { name, value: arm("value", valueOf(column)) };
    });
    const data = arm("response", {
      requestId: 1e6 + i,
      errorStatus: 0,
      errorIndex: 0,
      variableBindings,
    });
    return Buffer.from(
      SnmpMessage.encode(arm("v2c", { version: 1, community: text("public"), data })),
    );
  });
}

/** The datagrams to and from the KDC in the golden capture. */
export function kerberosMessages() {
  const capture = readFileSync(new URL("../test/fixtures/captures/kerberos.pcap", import.meta.url));
  const events = [];
  createCaptureReader((event) => events.push(event)).push(capture);
  return events
    .filter(
      (event) =>
        event.kind === "datagram" && [event.source.port, event.destination.port].includes(88),
    )
    .map((event) => Buffer.from(event.bytes));
}
