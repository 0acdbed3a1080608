import { execFile, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

const HOST = "127.0.0.1";
const ENCRYPTION_TYPES = [
  "aes256-cts-hmac-sha1-96",
  "aes128-cts-hmac-sha1-96",
  "aes256-cts-hmac-sha384-192",
  "aes128-cts-hmac-sha256-128",
  "rc4-hmac",
];

/** Distinct loopback ports that are free for both TCP and UDP. */
async function freePorts(count) {
  const held = [];
  const ports = [];
  while (ports.length < count) {
    const tcp = createServer().listen(0, HOST);
    await once(tcp, "listening");
    const { port } = tcp.address();
    const udp = createSocket("udp4").bind(port, HOST);
    held.push(tcp, udp);
    await once(udp, "listening").then(
      () => ports.push(port),
      () => {},
    );
  }
  await Promise.all(held.map((socket) => new Promise((closed) => socket.close(closed))));
  return ports;
}

/**
 * Starts MIT's krb5kdc on loopback, with a new realm in a temporary folder.
 *
 * The realm has `user`, who needs pre-authentication, and `service`, whose keys are in `keytab`.
 * With `kpasswd`, kadmind runs too. `realmConfig` is more lines for the realm in kdc.conf.
 */
export async function startKdc({
  realm = "EXAMPLE.TEST",
  port,
  kpasswd = false,
  kpasswdPort,
  realmConfig = "",
} = {}) {
  const free = await freePorts(3);
  port ??= free[0];
  kpasswdPort ??= free[1];
  const dir = await mkdtemp(join(tmpdir(), "rfcwire-kdc-"));
  const path = (name) => join(dir, name);
  const user = "alice";
  const password = "correct horse";
  const service = "HTTP/www.example.test";
  const keytab = path("service.keytab");
  const servers = [];

  /** Writes a krb5.conf with more lines for [libdefaults], and gives its path. */
  async function clientConfig(name, libdefaults = "") {
    await writeFile(
      path(name),
      `[libdefaults]
${libdefaults}
default_realm = ${realm}
dns_lookup_kdc = false
dns_lookup_realm = false
dns_uri_lookup = false
dns_canonicalize_hostname = false
qualify_shortname = ""
rdns = false
allow_rc4 = true
permitted_enctypes = ${ENCRYPTION_TYPES.join(" ")}
[realms]
${realm} = {
  kdc = ${HOST}:${port}
  kpasswd_server = ${HOST}:${kpasswdPort}
}
`,
    );
    return path(name);
  }

  const env = {
    PATH: `${process.env.PATH}:/usr/sbin`,
    LC_ALL: "C",
    TZ: "UTC",
    KRB5_CONFIG: await clientConfig("krb5.conf"),
    KRB5_KDC_PROFILE: path("kdc.conf"),
    KRB5CCNAME: `FILE:${path("ccache")}`,
    KRB5_KTNAME: `FILE:${keytab}`,
    KRB5RCACHEDIR: dir,
  };
  const tcpConfig = await clientConfig("krb5-tcp.conf", "udp_preference_limit = 1");

  /** Runs one of MIT's programs against this realm and gives its stdout. Rejects if it fails. */
  function run(program, args = [], { input = "", tcp = false, env: more } = {}) {
    const options = { cwd: dir, env: { ...env, ...(tcp && { KRB5_CONFIG: tcpConfig }), ...more } };
    return new Promise((resolve, reject) => {
      const { stdin } = execFile(program, args, options, (error, stdout) =>
        error ? reject(error) : resolve(stdout),
      );
      // A program that wants no input may have exited already; its status tells how it went.
      stdin.on("error", () => {}).end(input);
    });
  }

  /** Runs one kadmin command, given as its words. */
  const admin = (...words) => run("kadmin.local", words);

  async function serve(program, args, log, readyLine) {
    const child = spawn(program, args, { env, stdio: "ignore" });
    await once(child, "spawn");
    const kill = () => child.kill();
    process.once("exit", kill);
    servers.push({ child, exited: once(child, "exit").then(() => process.off("exit", kill)) });
    for (let tries = 0; ; tries++) {
      const text = await readFile(path(log), "utf8").catch(() => "");
      if (readyLine.test(text)) return;
      if (child.exitCode !== null || tries > 1000)
        throw new Error(`${program} did not start:\n${text}`);
      await delay(20);
    }
  }

  async function stop() {
    for (const { child } of servers) child.kill();
    await Promise.all(servers.map(({ exited }) => exited));
    await rm(dir, { recursive: true, force: true });
  }

  try {
    await writeFile(path("kadm5.acl"), "");
    await writeFile(
      path("kdc.conf"),
      `[kdcdefaults]
kdc_listen = ${HOST}:${port}
kdc_tcp_listen = ${HOST}:${port}
[realms]
${realm} = {
  database_name = ${path("principal")}
  key_stash_file = ${path("stash")}
  acl_file = ${path("kadm5.acl")}
  kadmind_listen = ${HOST}:${free[2]}
  kpasswd_listen = ${HOST}:${kpasswdPort}
  supported_enctypes = ${ENCRYPTION_TYPES.map((type) => `${type}:normal`).join(" ")}
  max_renewable_life = 7d
  ${realmConfig}
}
[logging]
kdc = FILE:${path("kdc.log")}
admin_server = FILE:${path("kadmind.log")}
default = FILE:${path("other.log")}
`,
    );
    await run("kdb5_util", ["create", "-s", "-r", realm, "-P", "throwaway master key"]);
    await admin("addprinc", "+requires_preauth", "-pw", password, user);
    await admin("addprinc", "-randkey", service);
    await admin("ktadd", "-k", keytab, service);
    await serve("krb5kdc", ["-n"], "kdc.log", /commencing operation/);
    if (kpasswd) await serve("kadmind", ["-nofork"], "kadmind.log", /: starting/);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    realm,
    host: HOST,
    port,
    kpasswdPort,
    dir,
    env,
    user,
    password,
    service,
    keytab,
    run,
    admin,
    clientConfig,
    stop,
  };
}
