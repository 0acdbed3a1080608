// Gets values from an SNMPv3 agent, with SHA-1 and AES-128.
//
//   SNMP_AUTH=... SNMP_PRIV=... node examples/snmp-v3-get.js HOST PORT USER OID...
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { getRequest, SNMPv3Message } from "rfcwire/snmp";
import { describeBinding } from "rfcwire/snmp/mib";
import { aes128 } from "rfcwire/snmp/node";
import {
  createUser,
  discoveryRequest,
  engineOf,
  openMessage,
  sealMessage,
  sha1,
} from "rfcwire/snmp/usm";

const [host, port, name, ...oids] = process.argv.slice(2);
if (oids.length === 0) throw new Error("Usage: snmp-v3-get.js HOST PORT USER OID...");
const user = await createUser({
  name,
  auth: { protocol: sha1, password: process.env.SNMP_AUTH },
  priv: { protocol: aes128, password: process.env.SNMP_PRIV },
});
const socket = createSocket("udp4");

async function exchange(bytes) {
  socket.send(bytes, Number(port), host);
  const [answer] = await once(socket, "message", { signal: AbortSignal.timeout(5000) });
  return answer;
}

const request = getRequest(oids);
const ask = async (engine) =>
  openMessage(await exchange(await sealMessage(request, user, engine)), user, { engine });

// Discovery is not authenticated, so the clock is learned from the report that a time of zero gets.
const { id } = engineOf(SNMPv3Message.decode(await exchange(discoveryRequest())));
let answer = await ask({ id, boots: 0, time: 0 });
if (answer.scopedPdu.data.kind === "report") answer = await ask(answer.engine);
socket.close();

const { kind, value } = answer.scopedPdu.data;
if (kind !== "response" || value.requestId !== request.value.requestId)
  throw new Error(`A stray ${kind} came`);
if (value.errorStatus !== 0) throw new Error(`Error status ${value.errorStatus}`);
for (const binding of value.variableBindings) console.log(describeBinding(binding));
