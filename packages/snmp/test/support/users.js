import * as node from "@rfcwire/snmp/node";
import * as usm from "@rfcwire/snmp/usm";

const protocolNamed = (wanted) =>
  Object.values({ ...node, ...usm }).find(({ name }) => name === wanted);

/** Our user for an account that is given in Net-SNMP's words. */
export function userFor({ name, auth, authPassword, priv, privPassword }) {
  return usm.createUser({
    name,
    auth: { protocol: protocolNamed(auth), password: authPassword },
    priv: priv && { protocol: protocolNamed(priv), password: privPassword },
  });
}
