// Inputs below every limit with `n` of something. Each case gives how many of them came through.
import * as cms from "@rfcwire/cms";
import { verifyStream } from "@rfcwire/cms/node";
import { readPkcs12 } from "@rfcwire/cms/pkcs12";
import * as krb from "@rfcwire/kerberos";
import { readPac } from "@rfcwire/kerberos/pac";
import * as ldap from "@rfcwire/ldap";
import * as oids from "@rfcwire/oid-registry";
import * as pkix from "@rfcwire/pkix";
import { decodePem, encodePem } from "@rfcwire/schema";
import { SnmpMessage } from "@rfcwire/snmp";
import { withMibChecks } from "@rfcwire/snmp/mib";
import { connection, pcap } from "../../packages/capture/test/support/packets.js";
import { rfcwire } from "../../packages/cli/test/support/cli.js";
import { chunked, edited, editedSigner } from "../../packages/cms/test/support/samples.js";
import { u32, u64 } from "../../packages/kerberos/test/support/windows-pac.js";
import { forge, withExtension } from "../../packages/pkix/test/support/pki.js";
import { fixture } from "../fuzz/seeds.js";
import { hex } from "../support/bytes.js";
import {
  identity,
  int,
  ldapAttribute,
  ldapEntry,
  octets,
  oid,
  seq,
  set,
  snmpResponse,
  times,
  tlv,
} from "./parts.js";

const [ca, alice] = ["ca", "alice"].map(identity);
const trust = { trustAnchors: ca.certificate };
const signed = fixture("cms", "signed.p7m");
const NULL = tlv(5);

const occurrences = (text, word) => text.split(word).length - 1;

/** How often the command prints a word. */
async function printed(word, stdin, ...argv) {
  return occurrences((await rfcwire([...argv, "-"], { stdin })).stdout, word);
}

/** Checks a certificate with other fields in every way, and counts a word in its printed form. */
async function certificateWith(word, change) {
  const { certificate } = await forge(alice, ca, change);
  await pkix.validatePath(certificate, { ...trust, host: "z.example" });
  pkix.readExtensions(certificate);
  pkix.equalNames(certificate.tbsCertificate.subject, certificate.tbsCertificate.subject);
  return printed(word, pkix.Certificate.encode(certificate), "inspect", "--full");
}

const extension = (extnID, extnValue) => withExtension({ extnID, critical: false, extnValue });
const commonName = (index) => seq(oid("2.5.4.3"), tlv(12, `item${1e6 + index}`));
const subject =
  (...parts) =>
  () => ({ subject: pkix.Name.decode(seq(parts)) });
const numbered = (index) => `2.999.${index}`;
const attributes = (n) => times(n, (i) => ({ attrType: numbered(i), attrValues: [NULL] }));

export const large = {
  "parts of an LDAP DN": (n) =>
    ldap.parseDn(
      ldap.formatDn(
        ldap.parseDn(`${"a=\\41\\, ,".repeat(n - 1)}b=${" ".repeat(n)}c${" ".repeat(n)}d`),
      ),
    ).length,
  "parts of a filter": (n) =>
    ldap.parseFilter(
      ldap.formatFilter(
        ldap.parseFilter(`(|${"(a=\\2a)".repeat(n - 1)}(b${";d".repeat(n)}=${"\\00*".repeat(n)}))`),
      ),
    ).value.length,
  "attributes of a URL": (n) =>
    ldap.parseLdapUrl(`ldap://${"a".repeat(n)}/a=${"%41".repeat(n)}?${"a,".repeat(n - 1)}a`)
      .attributes.length,
  "parts of an X.500 name": (n) =>
    pkix.parseName(pkix.formatName(pkix.parseName(`${"CN=a,".repeat(n - 1)}DC=a${" ".repeat(n)}b`)))
      .value.length,
  "parts of a principal": (n) =>
    krb.parsePrincipal(krb.formatPrincipal(krb.parsePrincipal(`${"a\\//".repeat(n - 1)}a@B`))).name
      .nameString.length,
  "PEM blocks": (n) => decodePem(encodePem("A", NULL).repeat(n)).length,
  "RDNs of a subject": (n) => certificateWith("item", subject(times(n, (i) => set(commonName(i))))),
  "values of one RDN": (n) => certificateWith("item", subject(set(times(n, commonName)))),
  "spaces in a name": (n) =>
    certificateWith(
      "~",
      subject(
        set(seq(oid("2.5.4.3"), tlv(12, " ".repeat(4 * n), "~".repeat(n), " ".repeat(4 * n), "a"))),
      ),
    ),
  extensions: (n) =>
    certificateWith("2.999.", () => ({
      extensions: times(n, (i) => ({ extnID: numbered(i), extnValue: NULL })),
    })),
  "alternative names": (n) =>
    certificateWith(
      "item",
      extension("2.5.29.17", seq(times(n, (i) => tlv(0x82, `item${i}.example`)))),
    ),
  "labels of a host name": (n) =>
    certificateWith(
      "~",
      extension(
        "2.5.29.17",
        seq(
          [0x81, 0x82, 0x86].map((tag) =>
            tlv(tag, "a.".repeat(4 * n), tag === 0x82 ? "~".repeat(n) : "@"),
          ),
        ),
      ),
    ),
  policies: (n) =>
    certificateWith("2.999.", extension("2.5.29.32", seq(times(n, (i) => seq(oid(numbered(i))))))),
  async "entries of a CRL"(n) {
    const revoked = times(n, (i) => ({ serialNumber: i + 1e6, reason: "superseded" }));
    const crls = await pkix.createCrl({ issuer: ca, revoked });
    await pkix.verifyCertificate(alice.certificate, { ...trust, crls });
    return printed("superseded", pkix.CertificateList.encode(crls), "inspect", "--json");
  },
  async "certificates of a message"(n) {
    const certificates = times(n, (i) => ({
      kind: "certificate",
      value: {
        ...alice.certificate,
        tbsCertificate: {
          ...alice.certificate.tbsCertificate,
          serialNumber: i + 1e6,
          extensions: undefined,
        },
      },
    }));
    const message = edited(signed, (old) => ({
      certificates: [...certificates, ...old.certificates],
    }));
    await cms.verify(message, trust);
    return cms.readBundle(message).certificates.length - 1;
  },
  signers(n) {
    const message = edited(signed, ({ signerInfos }) => ({
      signerInfos: times(n, () => signerInfos[0]),
    }));
    return printed('messageDigest":', message, "inspect", "--json");
  },
  async "attributes of a signer"(n) {
    const message = await cms.sign("a", { ...alice, signedAttributes: attributes(n) });
    const both = editedSigner(message, () => ({ unsignedAttrs: attributes(n) }));
    cms.ContentInfo.validate(both);
    return (await cms.verify(both, trust)).signers[0].signerInfo.unsignedAttrs.length;
  },
  async "segments of streamed content"(n) {
    const message = Buffer.from(await cms.sign("~".repeat(n), alice));
    const { value } = cms.contentTypes.decode(
      oids.idSignedData,
      cms.ContentInfo.decode(message).content,
    );
    const content = seq(
      oid(oids.idData),
      tlv(
        0xa0,
        tlv(
          0x24,
          times(n, () => octets("~")),
        ),
      ),
    );
    const body = seq(
      int(1),
      cms.DigestAlgorithmIdentifiers.encode(value.digestAlgorithms),
      content,
      cms.SignerInfos.encode(value.signerInfos),
    );
    let size = 0;
    await verifyStream(
      chunked(seq(oid(oids.idSignedData), tlv(0xa0, body)), 0x1000),
      { ...trust, certificates: alice.certificate },
      async (chunks) => {
        for await (const { length } of chunks) size += length;
      },
    );
    return size;
  },
  async recipients(n) {
    const key = (index) => ({ kek: new Uint8Array(16), keyId: int(index) });
    const message = edited(
      await cms.encrypt("~".repeat(n), { recipients: key(n) }),
      ({ recipientInfos: [{ kind, value }] }) => ({
        recipientInfos: times(n + 1, (i) => ({
          kind,
          value: { ...value, kekid: { keyIdentifier: int(i) } },
        })),
      }),
    );
    cms.ContentInfo.validate(message);
    return (await cms.decrypt(message, key(n))).content.length;
  },
  async "bags of PKCS #12"(n) {
    const data = (contents) => seq(oid(oids.idData), tlv(0xa0, octets(seq(contents))));
    const der = pkix.Certificate.encode(alice.certificate);
    const bag = seq(
      oid("1.2.840.113549.1.12.10.1.3"),
      tlv(0xa0, seq(oid("1.2.840.113549.1.9.22.1"), tlv(0xa0, octets(der)))),
    );
    const store = seq(int(3), data(data(times(n, () => bag))));
    return (await readPkcs12(store, { password: "", allowMissingMac: true })).certificates.length;
  },
  "attributes of an entry": (n) =>
    printed(
      "item",
      ldapEntry(times(n, (i) => ldapAttribute(`item${i}`, "a"))),
      "inspect",
      "--full",
    ),
  "values of an attribute": (n) =>
    printed(
      "item",
      ldapEntry(
        ldapAttribute(
          "member",
          times(n, (i) => `item${i}`),
        ),
      ),
      "inspect",
      "--full",
    ),
  bindings(n) {
    const message = snmpResponse(
      "a",
      times(n, (i) => seq(oid(`1.3.6.1.2.1.2.2.1.2.${i + 1}`), octets("item"))),
    );
    withMibChecks(SnmpMessage).validate(message);
    return printed("item", message, "inspect", "--full");
  },
  "entries of a keytab": (n) => {
    const [entry] = krb.Keytab.decode(fixture("kerberos", "service.keytab")).entries;
    return printed(
      "HTTP/",
      krb.Keytab.encode({ entries: times(n, (kvno) => ({ ...entry, kvno })) }),
      "inspect",
      "--full",
    );
  },
  "buffers of a PAC": (n) =>
    readPac(
      Buffer.concat([
        u64(n),
        ...times(n, (i) => [u32(17), u32(8), u64(8 + 16 * n + 8 * i)]).flat(),
        Buffer.alloc(8 * n),
      ]),
    ).buffers.length,
  "messages of a file": (n) =>
    printed("\n", Buffer.concat(times(n, () => ldapEntry())), "validate", "--json"),
  "segments that come in reverse": (n) => {
    const link = connection(389);
    const [opening, segments] = [
      link.open(),
      link.server(Buffer.concat(times(n, () => ldapEntry())), ldapEntry().length),
    ];
    // In runs, as a stream lets only so much wait behind a hole.
    const runs = times(Math.ceil(n / 4000), (i) =>
      segments.slice(4000 * i, 4000 * (i + 1)).reverse(),
    );
    return printed("\n", pcap([...opening, ...runs.flat()]), "validate", "--json");
  },
  "connections of a capture": (n) =>
    printed(
      "\n",
      pcap(times(n, (i) => connection(389, { clientPort: 1024 + i }).server(ldapEntry())).flat()),
      "validate",
      "--json",
    ),
  findings: (n) =>
    printed(
      "padded-integer",
      seq(Buffer.alloc(4 * n, hex("02020001"))),
      "validate",
      "--type",
      "KerbKeyListReq",
    ),
};
