// The commands, reading stdin. None may meet an internal error or print a control character.
import { gzipSync } from "node:zlib";
import { frameForTcp } from "@rfcwire/kerberos";
import { datagram, pcap } from "../../../packages/capture/test/support/packets.js";
import { rfcwire } from "../../../packages/cli/test/support/cli.js";
import { ensure } from "../oracles.js";
import { fixture, fixtures, golden, pathOf } from "../seeds.js";
import { conversation } from "./captures.js";

/** Controls other than the line feed, and the marks that reorder text. */
const RAW = /[^\n\P{Cc}]|[\u202a-\u202e\u2066-\u2069]/u;

async function command(argv, stdin, { binary = false } = {}) {
  const { code, stdout, stderr, json } = await rfcwire(argv, { stdin });
  ensure(!stderr.includes("internal error"), stderr);
  ensure(!RAW.test(binary ? stderr : stdout + stderr), `${argv[0]} prints no control character`);
  if (argv.includes("--json")) json();
  if (argv.includes("--html")) ensure(!stdout.includes("<hostile"), "markup stays text");
  return code === 0;
}

const KEYS = ["--keytab", pathOf("kerberos", "service.keytab"), "--password", "secret"];
const USER = ["--snmp-user", "alice:SHA:auth-secret:AES:priv-secret"];
const LIMIT = ["--limit", "iterations=5000"];
const VIEWS = [
  ["validate"],
  ["inspect"],
  ["inspect", "--json"],
  ["inspect", "--html"],
  ["inspect", "--full", "--show-secrets"],
];

const reading = (name, format, seeds, { flags = [], wrap = (bytes) => bytes } = {}) => ({
  name,
  format,
  seeds,
  check(bytes, { mode }) {
    const view = flags.length > 0 ? VIEWS[1 + (bytes.length % 4)] : VIEWS[bytes.length % 5];
    return command([...view, "-", "--mode", mode, ...LIMIT, ...flags], wrap(bytes));
  },
});

const running = (name, format, seeds, ...argv) => ({
  name,
  format,
  seeds,
  check: (bytes) =>
    command([...name.split(" ", 2), ...argv], bytes, { binary: argv.includes("--out") }),
});

const seedsOf = (...names) => names.flatMap((name) => golden[name].seeds);
const [crl] = golden.CertificateList.seeds;
const [kerberos, ldap, snmp] = ["KerberosMessage", "LDAPMessage", "SnmpMessage"].map((n) =>
  seedsOf(n),
);
const overTcp = (port) => (bytes) => pcap(conversation(port, bytes, bytes));
const overUdp = (port) => (bytes) => pcap([datagram(40000, port, bytes)]);
const signedSasl = (bytes) =>
  frameForTcp(
    Buffer.concat([
      Buffer.from("050400ff000c000c0000000000000001", "hex"),
      Buffer.alloc(12),
      bytes,
    ]),
  );
const kerberosFiles = fixtures("kerberos", /\.(keytab|ccache|bin)$/);
const armoured = [
  ...fixtures("samples", /\.(pem|csr)$/),
  ...fixtures("cms", /\.eml$/),
  fixture("kerberos", "negotiate.txt"),
  crl.toString("base64"),
  crl.toString("hex").replace(/..\B/g, "$&:"),
];
const inspected = await Promise.all(
  [crl, ldap[0], snmp[0], kerberos[0]].map(
    async (stdin) => (await rfcwire(["inspect", "-", "--json"], { stdin })).stdout,
  ),
);
const trust = ["--trust", pathOf("cms", "ca.pem")];
const bob = ["--cert", pathOf("cms", "bob.pem"), "--key", pathOf("cms", "bob.key")];

export const targets = [
  ...Object.entries(golden).map(([name, { seeds }]) => reading(name, "ber", seeds)),
  reading("with keys", "ber", [...kerberos, ...seedsOf("PFX", "EncryptedPrivateKeyInfo")], {
    flags: KEYS,
  }),
  reading("with an SNMP user", "ber", snmp, { flags: USER }),
  reading("Kerberos files", "bytes", kerberosFiles),
  reading("armour", "text", armoured),
  reading("gzip", "bytes", [gzipSync(crl), gzipSync(overUdp(161)(snmp[0]))]),
  reading("captures", "bytes", [overTcp(389)(ldap[0]), overTcp(88)(frameForTcp(kerberos[0]))]),
  reading("LDAP stream", "ber", [Buffer.concat(ldap.slice(0, 6)), ...ldap], { wrap: overTcp(389) }),
  reading("SASL stream", "bytes", [Buffer.concat(ldap.slice(0, 3).map(signedSasl))], {
    wrap: overTcp(389),
  }),
  reading("unknown port", "bytes", [ldap[0], snmp[0], frameForTcp(kerberos[0])], {
    wrap: overTcp(5000),
  }),
  reading("SNMP datagram", "ber", snmp, { wrap: overUdp(161) }),
  reading("kpasswd datagram", "bytes", fixtures("kerberos", /\.bin$/), { wrap: overUdp(464) }),
  running("encode -", "json", inspected, "--out", "-"),
  running("compile -", "text", fixtures("docs", /\.asn1$/), "--syntax-only"),
  running("cert verify", "ber", seedsOf("Certificate"), "-", ...trust),
  running("cms verify", "ber", fixtures("cms", /^signed.*p7m$/), "-", ...trust, "--out", "-"),
  running("cms verify mail", "text", fixtures("cms", /^signed.eml$/), "-", ...trust, "--out", "-"),
  running("cms decrypt", "ber", fixtures("cms", /^(gcm|cbc).p7m$/), "-", ...bob, "--out", "-"),
];
