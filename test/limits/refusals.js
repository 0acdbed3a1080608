// Inputs over each default limit, by the name of the limit. Each case must throw.
import { createDeflate, createGzip } from "node:zlib";
import { buffer } from "node:stream/consumers";
import { Readable } from "node:stream";
import * as cms from "@rfcwire/cms";
import { verifyStream } from "@rfcwire/cms/node";
import { PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import * as krb from "@rfcwire/kerberos";
import * as ldap from "@rfcwire/ldap";
import * as oids from "@rfcwire/oid-registry";
import * as pkix from "@rfcwire/pkix";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import * as snmp from "@rfcwire/snmp";
import { pcap } from "../../packages/capture/test/support/packets.js";
import { edited } from "../../packages/cms/test/support/samples.js";
import { rfcwire } from "../../packages/cli/test/support/cli.js";
import { fixture } from "../fuzz/seeds.js";
import { conversation } from "../fuzz/targets/captures.js";
import { hex } from "../support/bytes.js";
import { identity, int, octets, oid, seq, snmpResponse, times, tlv } from "./parts.js";

const MIB = 0x100000;
const OVER = 10_000_001;
const secrets = { password: "secret", algorithms: [nodeAlgorithms, legacyAlgorithms] };
const salt = octets("saltsalt");

/** Runs the command, and throws what it printed if it failed. */
async function command(argv, stdin) {
  const { code, stdout, stderr } = await rfcwire(argv, { stdin });
  if (code !== 0) throw Object.assign(new Error(stdout + stderr), { code: "exit" });
}

/** A stream that starts with `head` and repeats `body` for ever. */
async function* endless(head, body) {
  for (yield head; ;) yield body;
}

const drain = async (messages) => {
  for await (const message of messages) void message;
};

const nested = (count, wrap, inner) => times(count, () => 0).reduce((held) => wrap(held), inner);
const search = (filter) =>
  seq(int(1), tlv(0x63, octets(), hex("0a0100 0a0100 020100 020100 010100"), filter, seq()));
const deepSearch = search(nested(200, (inner) => tlv(0xa2, inner), tlv(0x87, "a")));
const claim = hex("3084 04000001");
const zeros = Buffer.alloc(MIB);
const bomb = (packer) => buffer(Readable.from(times(257, () => zeros)).pipe(packer));

const lockedKey = (algorithm) => seq(algorithm, octets(Buffer.alloc(32)));
const pbes2 = (derivation) =>
  seq(oid(oids.idPBES2), seq(derivation, seq(oid(oids.idAes128CBC), octets(Buffer.alloc(16)))));
const pbkdf2 = (count) => seq(oid(oids.idPBKDF2), seq(salt, int(count)));
const SCHEMES = {
  PBKDF2: pbes2(pbkdf2(OVER)),
  scrypt: pbes2(seq(oid(oids.idScrypt), seq(salt, int(2 ** 30), int(8), int(1)))),
  PBES1: seq(oid("1.2.840.113549.1.5.3"), seq(salt, int(OVER))),
  "PKCS #12's scheme": seq(oid("1.2.840.113549.1.12.1.3"), seq(salt, int(OVER))),
};

function storeWith(algorithm) {
  const data = (contents) => seq(oid(oids.idData), tlv(0xa0, octets(seq(contents))));
  const bag = seq(oid("1.2.840.113549.1.12.10.1.2"), tlv(0xa0, lockedKey(algorithm)));
  return seq(int(3), data(data(bag)));
}

async function passwordRecipients(count, iterations, options) {
  const sealed = await cms.encrypt("a", { recipients: { password: "other", iterations: 1 } });
  const keyDerivationAlgorithm = pkix.AlgorithmIdentifier.decode(pbkdf2(iterations));
  const message = edited(sealed, ({ recipientInfos: [{ kind, value }] }) => ({
    recipientInfos: times(count, () => ({ kind, value: { ...value, keyDerivationAlgorithm } })),
  }));
  return cms.decrypt(message, { ...secrets, ...options });
}

const eachScheme = (suffix, open) =>
  Object.fromEntries(
    Object.entries(SCHEMES).map(([name, s]) => [`${name} ${suffix}`, () => open(s)]),
  );

export const refusals = {
  depth: {
    "a filter's text": () => ldap.parseFilter(`${"(!".repeat(1e5)}(a=b)${")".repeat(1e5)}`),
    "a filter in a message": () => ldap.LDAPMessage.decode(deepSearch),
    "a filter in a URL": () => ldap.parseLdapUrl(`ldap:///???${"(!".repeat(1e5)}`),
    "streamed CMS content": () =>
      verifyStream(
        endless(
          Buffer.concat([
            hex("3080"),
            oid(oids.idSignedData),
            hex("a080 3080 020101 3100 3080"),
            oid(oids.idData),
            hex("a080"),
          ]),
          hex("2480".repeat(1000)),
        ),
        { trustAnchors: identity("ca").certificate },
      ),
    "the command": () => command(["validate", "-"], deepSearch),
  },
  integerBytes: {
    "an RSA modulus": () => pkix.RSAPublicKey.decode(seq(tlv(2, Buffer.alloc(MIB, 1)), int(3))),
    "an LDAP integer": () => ldap.readInteger(Buffer.alloc(16 * MIB, "9")),
  },
  oidBytes: {
    "an SNMP name": () =>
      snmp.SnmpMessage.decode(snmpResponse("a", seq(tlv(6, Buffer.alloc(MIB, 1)), tlv(5)))),
    "an attribute type in a name": () => pkix.parseName(`2.${"9".repeat(MIB)}=#0500`),
  },
  messageBytes: {
    "LDAP, from the header": () => drain(ldap.readMessages([claim])),
    "LDAP without an end": () =>
      drain(ldap.readMessages(endless(hex("3080"), octets(zeros)), { mode: "lenient" })),
    "Kerberos, from the prefix": () => krb.createTcpFramer().push(hex("04000001 6a")),
    "SNMP, from the header": () => drain(snmp.splitMessages([claim])),
    "a field of streamed CMS": () =>
      verifyStream(
        endless(
          Buffer.concat([hex("3080"), oid(oids.idSignedData), hex("a080 3080 020101 3180")]),
          octets(zeros),
        ),
        { trustAnchors: identity("ca").certificate },
      ),
    "the command, in a capture": () =>
      command(
        ["validate", "-"],
        pcap(conversation(389, hex("3084 04000001 020101 6384 03fffff8 0400"), [])),
      ),
  },
  iterations: {
    ...eachScheme("on a key", (scheme) => pkix.readPrivateKey(lockedKey(scheme), secrets)),
    ...eachScheme("in a PKCS #12 bag", (scheme) =>
      readPkcs12(storeWith(scheme), { ...secrets, allowMissingMac: true }),
    ),
    "the MAC of PKCS #12": () => {
      const store = PFX.decode(fixture("cms", "bob.p12"));
      return readPkcs12(
        PFX.encode({ ...store, macData: { ...store.macData, iterations: OVER } }),
        secrets,
      );
    },
    "a password recipient": () => passwordRecipients(1, OVER),
    "password recipients together": () =>
      passwordRecipients(1000, 999, { limits: { iterations: 1000 } }),
    "Kerberos AES with SHA-1": () => krb.stringToKey(18, "a", "b", { params: hex("00989681") }),
    "Kerberos AES with SHA-2": () => krb.stringToKey(20, "a", "b", { params: hex("00989681") }),
    "Kerberos, where zero means 2^32": () =>
      krb.stringToKey(17, "a", "b", { params: hex("00000000") }),
    "the command": () =>
      command(
        ["cert", "create", "--subject", "CN=a", "--key", "-", "--password", "a", "--out", "-"],
        lockedKey(SCHEMES.PBKDF2),
      ),
  },
  maxSignatures: {
    "signers of a message": () =>
      cms.verify(
        edited(fixture("cms", "signed.p7m"), ({ signerInfos: [first] }) => ({
          signerInfos: times(1000, () => first),
        })),
        { trustAnchors: identity("ca").certificate },
      ),
  },
  decompressedBytes: {
    async CompressedData() {
      const eContent = await bomb(createDeflate({ level: 1 }));
      const encapContentInfo = { eContentType: oids.idData, eContent };
      return cms.decompress(edited(await cms.compress("a"), () => ({ encapContentInfo })));
    },
    "the command, on gzip": async () =>
      command(["validate", "-"], await bomb(createGzip({ level: 1 }))),
  },
};
