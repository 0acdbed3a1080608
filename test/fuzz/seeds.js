// The recorded messages that mutation starts from.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readCapture } from "@rfcwire/capture";
import * as cms from "@rfcwire/cms";
import { firmwareTables } from "@rfcwire/cms/firmware";
import { PFX } from "@rfcwire/cms/pkcs12";
import { KerberosMessage } from "@rfcwire/kerberos";
import { pkinitTables } from "@rfcwire/kerberos/pkinit";
import { LDAPMessage } from "@rfcwire/ldap";
import * as pkix from "@rfcwire/pkix";
import { PKIMessage } from "@rfcwire/pkix/cmp";
import { createFramer, decodePem } from "@rfcwire/schema";
import { SnmpMessage } from "@rfcwire/snmp";
import { attempt } from "./oracles.js";

const FOLDERS = {
  docs: "../fixtures/docs/",
  cms: "../fixtures/docs/cms/",
  samples: "../fixtures/docs/samples/",
  captures: "../fixtures/captures/",
  pkix: "../../packages/pkix/test/fixtures/types/",
  ...Object.fromEntries(
    ["cli", "compiler", "kerberos", "ldap", "snmp"].map((name) => [
      name,
      `../../packages/${name}/test/fixtures/`,
    ]),
  ),
};

export const pathOf = (folder, name = "") =>
  fileURLToPath(new URL(FOLDERS[folder] + name, import.meta.url));

export const fixture = (folder, name) => readFileSync(pathOf(folder, name));

export const fixtures = (folder, pattern) =>
  readdirSync(pathOf(folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => fixture(folder, name));

/** The datagrams of a recorded capture, and the BER messages of its streams. */
async function messagesIn(name) {
  const messages = [];
  const framers = new Map();
  for await (const { kind, bytes, stream } of readCapture(fixture("captures", name))) {
    if (kind === "datagram") messages.push(bytes.slice());
    if (kind !== "data") continue;
    if (!framers.has(stream)) framers.set(stream, createFramer({ lengthPrefixed: bytes[0] === 0 }));
    messages.push(...(attempt(() => framers.get(stream).push(bytes.slice())) ?? []));
  }
  return messages;
}

const recorded = [
  ...["docs", "cms", "samples", "pkix", "cli", "kerberos"]
    .flatMap((folder) => fixtures(folder, /\.(der|ber|pem|key|crl|csr|ocsp|p7.|p8|p12|ts[qr])$/))
    .flatMap((file) =>
      file.includes("-----BEGIN") ? decodePem(file).map((b) => b.bytes) : [file],
    ),
  ...(await Promise.all(["kerberos.pcap", "ldap.pcapng", "snmp.pcap"].map(messagesIn))).flat(),
];
const distinct = [...new Set(recorded.map((bytes) => Buffer.from(bytes).toString("hex")))].map(
  (digits) => Buffer.from(digits, "hex"),
);

const types = { ...pkix, ...cms, PFX, PKIMessage, KerberosMessage, LDAPMessage, SnmpMessage };

/** Each top-level type, with the recorded messages of it. */
export const golden = Object.fromEntries(
  [
    ...["Certificate", "CertificateList", "CertificationRequest", "OCSPRequest", "OCSPResponse"],
    ...["OneAsymmetricKey", "EncryptedPrivateKeyInfo", "RSAPrivateKey", "ECPrivateKey"],
    ...["SubjectPublicKeyInfo", "PKIMessage", "ContentInfo", "TimeStampReq", "TimeStampResp"],
    ...["PFX", "KerberosMessage", "LDAPMessage", "SnmpMessage"],
  ].map((name) => {
    const type = types[name];
    return [name, { type, seeds: distinct.filter((bytes) => type.validate(bytes).valid) }];
  }),
);

export const tables = [...pkix.pkixTables, ...firmwareTables, ...pkinitTables];
