import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import * as peculiar from "@peculiar/asn1-cms";
import { AsnConvert } from "@peculiar/asn1-schema";
import { MessageParser } from "ldapts";
import * as pkijs from "pkijs";
import { ContentInfo, SignedData } from "rfcwire/cms";
import { KerberosMessage } from "rfcwire/kerberos";
import { LDAPMessage } from "rfcwire/ldap";
import { SnmpMessage } from "rfcwire/snmp";
import { toHex } from "../../test/support/bytes.js";
import { kerberosMessages, ldapEntries, signedMessages, snmpResponses } from "../data.js";

export const decodeSignedData = {
  title: "Decode SignedData",
  inputs: () => signedMessages(40),
  contestants: {
    rfcwire: {
      run: (der) => SignedData.decode(ContentInfo.decode(der).content),
      facts: (s) => [
        s.certificates.length,
        toHex(s.signerInfos[0].signature),
        toHex(s.encapContentInfo.eContent),
      ],
    },
    "@peculiar/asn1-cms": {
      run: (der) =>
        AsnConvert.parse(AsnConvert.parse(der, peculiar.ContentInfo).content, peculiar.SignedData),
      facts: (s) => [
        s.certificates.length,
        toHex(s.signerInfos[0].signature.buffer),
        toHex(s.encapContentInfo.eContent.single.buffer),
      ],
    },
    "PKI.js": {
      run: (der) => new pkijs.SignedData({ schema: pkijs.ContentInfo.fromBER(der).content }),
      facts: (s) => [
        s.certificates.length,
        toHex(s.signerInfos[0].signature.getValue()),
        toHex(s.encapContentInfo.eContent.getValue()),
      ],
    },
  },
};

const parser = new MessageParser();
const pending = new Map();
let parsed;
parser.on("message", (message) => (parsed = message));

export const decodeLdap = {
  title: "Decode LDAP search entries",
  inputs: () => ldapEntries(1000),
  contestants: {
    rfcwire: {
      run: (ber) => LDAPMessage.decode(ber),
      facts: ({ protocolOp: { value } }) => [
        value.objectName,
        value.attributes.map((a) => [a.type, a.vals.map(toHex)]),
      ],
    },
    ldapts: {
      run(ber) {
        parser.read(ber, pending);
        return parsed;
      },
      facts: (entry) => [
        entry.name,
        entry.attributes.map((a) => [a.type, a.parsedBuffers.map(toHex)]),
      ],
    },
  },
};

/** net-snmp does not export its message parser, so its source is run with one more line. */
function netSnmpMessage() {
  const path = createRequire(import.meta.url).resolve("net-snmp");
  const source = `${readFileSync(path, "utf8")}\nreturn Message;`;
  return compileFunction(source, ["exports", "require"], { filename: path })(
    {},
    createRequire(path),
  );
}

const Message = netSnmpMessage();
const plain = (value) => (value instanceof Uint8Array ? toHex(value) : value);

export const decodeSnmp = {
  title: "Decode 20-binding SNMP responses from a table walk",
  inputs: () => snmpResponses(1000),
  contestants: {
    rfcwire: {
      run: (ber) => SnmpMessage.decode(ber),
      facts: ({ value }) =>
        value.data.value.variableBindings.map((b) => [b.name, plain(b.value.value.value.value)]),
    },
    "net-snmp": {
      run: (ber) => Message.createFromBuffer(ber),
      facts: ({ pdu }) => pdu.varbinds.map((b) => [b.oid, plain(b.value)]),
    },
  },
};

/** Counts the primitive elements, building nothing and checking nothing. */
function walk(bytes, at, end) {
  let count = 0;
  while (at < end) {
    const constructed = bytes[at++] & 32;
    let length = bytes[at++];
    if (length > 127) {
      const stop = at + length - 128;
      for (length = 0; at < stop; at++) length = length * 256 + bytes[at];
    }
    count += constructed ? walk(bytes, at, at + length) : 1;
    at += length;
  }
  return count;
}

const leaves = (value) =>
  typeof value !== "object" ||
  value instanceof Date ||
  value instanceof Uint8Array ||
  "bitLength" in value
    ? 1
    : ("kind" in value ? [value.value] : Object.values(value)).reduce(
        (sum, part) => sum + leaves(part),
        0,
      );

export const decodeKerberos = {
  title: "Decode Kerberos messages",
  inputs: kerberosMessages,
  contestants: {
    rfcwire: { run: (der) => KerberosMessage.decode(der), facts: (message) => [leaves(message)] },
    "a bare walk over the elements": {
      run: (der) => walk(der, 0, der.length),
      facts: (count) => [count],
    },
  },
};
