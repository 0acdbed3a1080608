import { writeFile } from "node:fs/promises";
import { freePort, HOST, workplace } from "./daemon.js";

/** Only modules that say nothing about the machine. The interface table is made up below. */
const MODULES =
  "usmConf,vacm_conf,vacm_context,snmpEngine,usmStats,snmpMPDStats,system_mib,sysORTable,snmp_mib,override";

const ENGINE_ID = "80007ed904726663776972652d31";

const authPassword = "auth-secret";
const privPassword = "priv-secret";

/** The v3 users of both servers, with Net-SNMP's names for the algorithms. */
const USERS = [
  ["alice", "SHA", "AES"],
  ["md5-des", "MD5", "DES"],
  ["sha224-aes", "SHA-224", "AES"],
  ["sha256-aes192", "SHA-256", "AES-192"],
  ["sha384-aes256", "SHA-384", "AES-256"],
  ["sha512-aes", "SHA-512", "AES"],
  ["sha-aes192", "SHA", "AES-192"],
  ["md5-aes256", "MD5", "AES-256"],
  ["sha-aes192c", "SHA", "AES-192-C"],
  ["md5-aes256c", "MD5", "AES-256-C"],
  ["sha224-aes256c", "SHA-224", "AES-256-C"],
].map(([name, auth, priv]) => ({ name, auth, authPassword, priv, privPassword }));

const IF_ENTRY = ".1.3.6.1.2.1.2.2.1";
const INTERFACES = [
  ["loopback", 24, 1],
  ["uplink", 6, 2],
  ["downlink", 6, 1],
].flatMap(([name, type, status], index) => {
  const row = index + 1;
  return [
    `${IF_ENTRY}.1.${row} integer ${row}`,
    `${IF_ENTRY}.2.${row} octet_str ${name}`,
    `${IF_ENTRY}.3.${row} integer ${type}`,
    `${IF_ENTRY}.5.${row} uinteger 1000000000`,
    `-rw ${IF_ENTRY}.7.${row} integer 1`,
    `${IF_ENTRY}.8.${row} integer ${status}`,
    `${IF_ENTRY}.10.${row} counter ${row * 1000}`,
  ];
});

const createUser = ({ name, auth, priv }, engine = "") =>
  `createUser ${engine} ${name} ${auth} ${authPassword} ${priv} ${privPassword}`;

async function start(program, { port, config, args }) {
  port ??= await freePort();
  const { dir, path, run, serve } = await workplace(program, (dir) => ({
    MIBS: "",
    SNMPCONFPATH: `${dir}/client`,
    SNMP_PERSISTENT_DIR: `${dir}/state`,
  }));
  await writeFile(path("server.conf"), `${config.join("\n")}\n`);
  const address = `${HOST}:${port}`;
  const common = ["-f", "-Lo", "-C", "-c", path("server.conf")];
  const listen = `udp:${address},tcp:${address}`;
  const server = await serve(program, [...common, ...args, listen], /NET-SNMP version/);
  return { ...server, host: HOST, port, address, dir, engineId: ENGINE_ID, users: USERS, run };
}

/**
 * Starts Net-SNMP's agent on loopback, over UDP and TCP. The community `public` reads, and
 * `private` and the `users` write. It has the system and snmp groups and three made-up interfaces;
 * sysContact, sysLocation and ifAdminStatus can be set. `config` is more lines for snmpd.conf.
 */
export function startSnmpd({ port, config = [] } = {}) {
  return start("snmpd", {
    port,
    args: ["-I", MODULES],
    config: [
      `exactEngineID 0x${ENGINE_ID}`,
      "sysDescr Example agent",
      "sysObjectID .1.3.6.1.4.1.32473.1",
      "sysName agent.example.test",
      "psysContact ops@example.test",
      "psysLocation Rack 1",
      `rocommunity public ${HOST}`,
      `rwcommunity private ${HOST}`,
      ...USERS.flatMap((user) => [createUser(user), `rwuser ${user.name} auth`]),
      ...INTERFACES.map((line) => `override ${line}`),
      ...config,
    ],
  });
}

/**
 * Starts Net-SNMP's trap receiver on loopback. It logs each notification as one line, which
 * `logged(pattern)` waits for. It takes the community `public`, and v3 traps from `engineId`.
 */
export function startSnmptrapd({ port } = {}) {
  return start("snmptrapd", {
    port,
    args: ["-n", "-On"],
    config: [
      "format1 v1 %N %w %q %a %T %v\\n",
      "format2 v2 %P %v\\n",
      "authCommunity log public",
      ...USERS.flatMap((user) => [
        createUser(user, `-e 0x${ENGINE_ID}`),
        `authUser log ${user.name}`,
      ]),
    ],
  });
}

/** The arguments with which Net-SNMP's tools act as one of the `users`. */
export function usmArguments({ name, auth, priv }) {
  return `-v3 -l authPriv -u ${name} -a ${auth} -A ${authPassword} -x ${priv} -X ${privPassword}`.split(
    " ",
  );
}
