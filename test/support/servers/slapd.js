import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { freePort, HOST, workplace } from "./daemon.js";

const suffix = "dc=example,dc=test";
const people = `ou=people,${suffix}`;
const admin = { dn: `cn=admin,${suffix}`, password: "admin-secret" };
const user = { dn: `uid=alice,${people}`, password: "alice-secret" };

const PEOPLE = [
  ["alice", "Alice", "Archer"],
  ["bob", "Bob", "Young"],
  ["carol", "Carol", "Miller"],
  ["dave", "Dave", "Baker"],
  ["erin", "Erin", "Turner"],
];

const ENTRIES = `dn: ${suffix}
objectClass: dcObject
objectClass: organization
dc: example
o: Example

dn: cn=policy,${suffix}
objectClass: device
objectClass: pwdPolicy
cn: policy
pwdAttribute: userPassword
pwdCheckQuality: 1
pwdMinLength: 8

dn: ${people}
objectClass: organizationalUnit
ou: people

${PEOPLE.map(
  ([uid, given, family], index) => `dn: uid=${uid},${people}
objectClass: inetOrgPerson
objectClass: posixAccount
uid: ${uid}
cn: ${given} ${family}
sn: ${family}
mail: ${uid}@example.test
uidNumber: ${1001 + index}
gidNumber: 100
homeDirectory: /home/${uid}
userPassword: ${uid}-secret
`,
).join("\n")}`;

/**
 * Starts OpenLDAP's slapd on loopback, with five people under `people`, and with sorting, virtual
 * list views, synchronization and a password policy. With `tls` it takes StartTLS, and
 * `certificate` is the path of its self-signed certificate. `env` is added to its environment, and
 * `saslHost` is the host in its Kerberos name.
 */
export async function startSlapd({ port, tls = false, env, saslHost = "ldap.example.test" } = {}) {
  port ??= await freePort();
  const url = `ldap://${HOST}:${port}`;
  const { dir, path, run, serve, remove } = await workplace("slapd", (dir) => ({
    ...env,
    LDAPCONF: `${dir}/ldap.conf`,
  }));
  const certificate = path("server.pem");
  const config = `
${["core", "cosine", "nis", "inetorgperson"].map((name) => `include /etc/ldap/schema/${name}.schema`).join("\n")}
modulepath /usr/lib/ldap
${["back_mdb", "sssvlv", "syncprov", "ppolicy"].map((name) => `moduleload ${name}`).join("\n")}
sasl-host ${saslHost}
${tls ? `TLSCertificateFile ${certificate}\nTLSCertificateKeyFile ${path("server.key")}` : ""}
database mdb
directory ${path("data")}
dbnosync
suffix ${suffix}
rootdn ${admin.dn}
rootpw ${admin.password}
access to attrs=userPassword by self write by anonymous auth
access to * by * read
overlay syncprov
overlay ppolicy
ppolicy_default cn=policy,${suffix}
overlay sssvlv
`;
  try {
    await mkdir(path("data"));
    await writeFile(path("slapd.conf"), config);
    await writeFile(path("ldap.conf"), `URI ${url}\nBASE ${suffix}\nTLS_CACERT ${certificate}\n`);
    if (tls) {
      const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout server.key -out server.pem -subj /CN=ldap.example.test -addext subjectAltName=IP:${HOST}`;
      await run("openssl", request.split(" "));
    }
    await run("slapadd", ["-w", "-f", path("slapd.conf")], { input: ENTRIES });
  } catch (error) {
    await remove();
    throw error;
  }
  const args = ["-f", path("slapd.conf"), "-h", url, "-d", "stats"];
  const server = await serve("slapd", args, /slapd starting/);
  // It logs that line a moment before it listens.
  await listening(port).catch(async (error) => {
    await server.stop();
    throw error;
  });
  return { ...server, host: HOST, port, url, dir, suffix, people, admin, user, certificate, run };
}

async function listening(port) {
  for (let tries = 200; ; tries--) {
    const socket = connect(port, HOST);
    try {
      return await once(socket, "connect");
    } catch (error) {
      if (tries === 0) throw error;
      await delay(25);
    } finally {
      socket.destroy();
    }
  }
}
