// The binary formats that are not ASN.1, and the readers of streams.
import * as krb from "@rfcwire/kerberos";
import { readPac } from "@rfcwire/kerberos/pac";
import { readDatagram } from "@rfcwire/ldap";
import { parseSctList } from "@rfcwire/pkix";
import { createFramer, readElement } from "@rfcwire/schema";
import { formatInetAddress, readDateAndTime } from "@rfcwire/snmp/conventions";
import { samplePac } from "../../../packages/kerberos/test/support/windows-pac.js";
import { hex } from "../../support/bytes.js";
import { attempt, checkFormat, ensure, same } from "../oracles.js";
import { fixture, fixtures, golden } from "../seeds.js";

const [keytab, cache] = ["service.keytab", "alice.ccache"].map((name) => fixture("kerberos", name));
const token = Buffer.from(String(fixture("kerberos", "negotiate.txt")).split(" ")[1], "base64");
const older = (type, bytes, fields) => type.encode({ ...type.decode(bytes), ...fields });
const messages = golden.LDAPMessage.seeds.slice(0, 8);
const nested = [Buffer.concat(messages), ...messages, hex("3080 2480 0401aa 0000 0000")];

const format = (name, seeds, mutator = "bytes") => ({
  name: mutator === "bytes" ? name : `${name} by element`,
  format: mutator,
  seeds,
  check: (bytes, { mode }) => checkFormat(krb[name], bytes, { mode }).decoded !== undefined,
});

const reader = (name, seeds, read, mutator = "bytes") => ({
  name,
  format: mutator,
  seeds,
  check: (bytes, options) => attempt(() => read(bytes, options)) !== undefined,
});

function frame(bytes, size, options) {
  const framer = createFramer(options);
  const found = [];
  for (let at = 0; at < bytes.length; at += size)
    found.push(...framer.push(bytes.subarray(at, at + size)));
  framer.end();
  return found;
}

const framerTarget = (name, seeds, lengthPrefixed) => ({
  name,
  format: lengthPrefixed ? "bytes" : "ber",
  seeds,
  check(bytes) {
    const [whole, pieces] = [bytes.length, 1 + (bytes.length % 7)].map((size) =>
      attempt(() => frame(bytes, size, { lengthPrefixed })),
    );
    ensure(whole?.length === pieces?.length, "the size of the chunks does not matter");
    const joined = pieces && Buffer.concat(lengthPrefixed ? pieces.map(krb.frameForTcp) : pieces);
    ensure(!joined || same(joined, bytes), "the framer loses nothing");
    return whole !== undefined;
  },
});

const descend = (element) => element.constructed && [...element.children()].map(descend);

export const targets = [
  format("Keytab", [keytab, older(krb.Keytab, keytab, { version: 1 })]),
  format("CredentialCache", [
    cache,
    ...[1, 2, 3].map((version) => older(krb.CredentialCache, cache, { version, header: [] })),
  ]),
  format("GssToken", [token, hex("0504 06 ff 0010 001c 0000000000000002")]),
  format("GssToken", [token], "ber"),
  format("GssChecksum", [hex(`10000000 ${"00".repeat(16)} 3e000000`)]),
  format("KpasswdMessage", fixtures("kerberos", /^kpasswd.*bin$/)),
  format("KpasswdResult", [hex("0004 6e6f"), hex(`0004 0000 ${"00000007".repeat(7)}`)]),
  reader("PAC", [samplePac()], readPac),
  reader(
    "SCT list",
    [hex(`0033 0031 00 ${"ab".repeat(32)} 0000018000000000 0000 0403 0002 3000`)],
    parseSctList,
  ),
  reader("DateAndTime", [hex("07c8051a0d1e0f002d0400")], readDateAndTime),
  reader("InetAddress", [hex("01 c0000201"), hex(`04 ${"00".repeat(19)}01`)], (bytes) =>
    formatInetAddress(bytes[0] ?? 0, bytes.subarray(1)),
  ),
  reader("CLDAP datagram", nested, readDatagram, "ber"),
  reader("readElement", nested, (bytes, options) => descend(readElement(bytes, options)), "ber"),
  framerTarget("framer", nested, false),
  framerTarget("framer with lengths", [Buffer.concat(messages.map(krb.frameForTcp))], true),
];
