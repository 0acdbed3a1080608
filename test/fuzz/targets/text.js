// The parsers of text.
import * as krb from "@rfcwire/kerberos";
import * as ldap from "@rfcwire/ldap";
import { lookup } from "@rfcwire/oid-registry";
import * as pkix from "@rfcwire/pkix";
import { decodePem, encodePem, fromHex, objectIdentifier, toHex } from "@rfcwire/schema";
import * as snmp from "@rfcwire/snmp";
import * as conventions from "@rfcwire/snmp/conventions";
import { attempt, ensure, same, textTarget } from "../oracles.js";
import { fixture, fixtures } from "../seeds.js";

const NAMES = [
  'CN=James \\"Jim\\" Smith\\, III+UID=#0c0137,DC=Lu,O=Lu\\C4\\8Di',
  "C=DE,emailAddress=a@example.com,2.5.4.5=12",
  'OID.2.5.4.3=" a" ; ou = \\ ',
  "<SID=1>;1.3.6=\\00",
];
const URLS = [
  "ldap://[::1]:389/o=A%5C2C%20B,c=US?cn,*?sub?(cn=B%20*)?!e=a%2Cb,1.2",
  "ldapi://%2Fa/??one?a:=b",
];
const ADDRESSES = ["192.0.2.1", "10.0.0.0/8", "2001:db8::1", "::ffff:192.0.2.1/96", "FE80::1%3"];
const PEM = [...fixtures("cms", /^ca\./), fixture("samples", "chain.pem")];
const OLD_PEM = "-----BEGIN A B-----\r\nProc-Type: 4,ENCRYPTED\r\n\r\nMAA=\r\n-----END A B-----";
const FILTERS = JSON.parse(fixture("ldap", "filters.json")).map(([text]) => text);
const VALUE_READERS = Object.entries(ldap)
  .filter(([name]) => /^read(?!Messages|Datagram)/.test(name))
  .map(([, read]) => read);
const Oid = objectIdentifier();

export const targets = [
  textTarget("LDAP filter", FILTERS, ldap.parseFilter, ldap.formatFilter),
  textTarget("matched values", ["((a=*b)(c:d:=e))"], (text, options) =>
    ldap.ValuesReturnFilter.encode(ldap.parseValuesReturnFilter(text, options)),
  ),
  textTarget("LDAP DN", NAMES, ldap.parseDn, ldap.formatDn),
  textTarget("LDAP URL", URLS, ldap.parseLdapUrl, ldap.formatLdapUrl),
  textTarget("SID", ["S-1-5-21-1-2-4294967295"], ldap.writeSid, ldap.readSid),
  textTarget("GUID", ["01234567-89ab-cdef-0123-456789abcdef"], ldap.writeGuid, ldap.readGuid),
  // A value in the `#` form is taken as it is, and may be written as text that breaks its bounds.
  textTarget("X.500 name", NAMES, pkix.parseName, pkix.formatName, "lenient"),
  textTarget("IP address", ADDRESSES, pkix.parseIpAddress, pkix.formatIpAddress),
  textTarget("IpAddress", ADDRESSES, snmp.parseIpAddress, snmp.formatIpAddress),
  textTarget("InetAddress", ADDRESSES, conventions.parseInetAddress, ({ type, address }) =>
    conventions.formatInetAddress(type, address),
  ),
  textTarget("display hint", ["1x:", "2d-1d-1d,1d:*1a./255t", "d-2"], (hint) =>
    [Uint8Array.of(2, 7, 200, 0, 255), -215].map((value) =>
      attempt(() => conventions.formatWithHint(hint, value)),
    ),
  ),
  textTarget(
    "principal",
    ["HTTP/a\\/b\\n@EXAMPLE.TEST", "a\\@b\\0@C"],
    (text) => krb.parsePrincipal(text),
    krb.formatPrincipal,
  ),
  textTarget(
    "Negotiate header",
    [fixture("kerberos", "negotiate.txt"), "Negotiate TlRMTVNTUAABAAAAB4IIAA=="],
    krb.parseNegotiate,
  ),
  textTarget(
    "OID",
    ["2.5.29.15", "2.999.18446744073709551616"],
    (t) => Oid.encode(t),
    (bytes) => Oid.decode(bytes),
  ),
  textTarget("OID look-up", ["2.5.29.15", "id-ce-keyUsage"], (text) => {
    const found = lookup(text);
    ensure(!found || typeof found.oid === "string", "a look-up gives an entry");
    return found;
  }),
  textTarget("hex", ["3003010100"], fromHex, toHex),
  textTarget("certificates in PEM", PEM, pkix.readCertificates),
  {
    name: "PEM",
    format: "text",
    seeds: [...PEM, OLD_PEM, JSON.stringify(OLD_PEM), Buffer.from(`\ufeff${OLD_PEM}`, "utf16le")],
    check(input) {
      const blocks = attempt(() => decodePem(input)) ?? [];
      for (const { bytes } of blocks)
        ensure(same(decodePem(encodePem("A", bytes))[0].bytes, bytes), "PEM reads back");
      return blocks.length > 0;
    },
  },
  {
    name: "LDAP values",
    format: "text",
    seeds: ["20240229120000.5-0130", "-12", "TRUE", "\x01\x01\0\0\0\0\0\x05abcd", "1".repeat(16)],
    check: (bytes) =>
      VALUE_READERS.filter((read) => {
        const value = attempt(() => read(bytes));
        ensure(!(value instanceof Date && isNaN(value)), "a time is a time");
        return value !== undefined;
      }).length > 1,
  },
];
