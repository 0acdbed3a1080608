// Walks a subtree of an SNMPv2c agent.
//
//   SNMP_COMMUNITY=public node examples/snmp-walk.js HOST PORT OID
import { createSocket } from "node:dgram";
import { on } from "node:events";
import { compareOids, isOidWithin } from "rfcwire/oid-registry";
import { bindingValue, getBulkRequest, pduOf, SnmpMessage, v2cMessage } from "rfcwire/snmp";
import { describeBinding } from "rfcwire/snmp/mib";

const [host, port, root] = process.argv.slice(2);
const community = process.env.SNMP_COMMUNITY;
if (!root || !community) throw new Error("Usage: SNMP_COMMUNITY=... snmp-walk.js HOST PORT OID");
const socket = createSocket("udp4");

async function ask(request) {
  const datagrams = on(socket, "message", { signal: AbortSignal.timeout(5000) });
  socket.send(SnmpMessage.encode(v2cMessage(community, request)), Number(port), host);
  for await (const [bytes] of datagrams) {
    const answer = pduOf(SnmpMessage.decode(bytes));
    if (answer?.kind !== "response" || answer.value.requestId !== request.value.requestId) continue;
    if (answer.value.errorStatus !== 0) throw new Error(`Error status ${answer.value.errorStatus}`);
    return answer.value.variableBindings;
  }
}

async function* walk() {
  for (let last = root; ;) {
    const bindings = await ask(getBulkRequest(last, { maxRepetitions: 20 }));
    if (bindings.length === 0) throw new Error("The agent's answer is empty");
    for (const binding of bindings) {
      if (bindingValue(binding).kind === "endOfMibView" || !isOidWithin(binding.name, root)) return;
      if (compareOids(binding.name, last) <= 0) throw new Error("The agent is going in circles");
      last = binding.name;
      yield binding;
    }
  }
}

for await (const binding of walk()) console.log(describeBinding(binding));
socket.close();
