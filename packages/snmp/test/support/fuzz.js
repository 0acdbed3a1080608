// Mutates SNMP messages, and takes each as far as it goes: validation, the MIB, conversion and USM.
// For a long run: node --conditions=@rfcwire/source --import tsx packages/snmp/test/support/fuzz.js ROUNDS [SEED]
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as snmp from "@rfcwire/snmp";
import { formatInetAddress, readDateAndTime } from "@rfcwire/snmp/conventions";
import * as mib from "@rfcwire/snmp/mib";
import { openMessage } from "@rfcwire/snmp/usm";
import { hex, toHex } from "../../../../test/support/bytes.js";
import { userFor } from "./users.js";

const { SnmpMessage, varBind } = snmp;
const Checked = mib.withMibChecks(SnmpMessage);
const recorded = JSON.parse(readFileSync(new URL("../fixtures/usm-traps.json", import.meta.url)));

const bindings = [
  mib.objectBinding(mib.ifOperStatus, [3], "up"),
  mib.objectBinding(mib.atPhysAddress, [1, "192.0.2.1"], hex("07c8051a0d1e0f002d0400")),
  mib.objectBinding(mib.ipAdEntAddr, ["192.0.2.1"], "192.0.2.1"),
  mib.objectBinding(mib.ifLastChange, [1], 500),
  varBind("1.3.6.1.4.1.32473", "float", 1.5),
];
const PLAIN = [
  snmp.v1Message(
    "a",
    snmp.v1Trap({ enterprise: "1.3.6", agentAddress: "192.0.2.1", upTime: 1, bindings }),
  ),
  snmp.v2cMessage("a", snmp.trap({ requestId: 1, upTime: 1, trapOid: "1.3.6.0.1", bindings })),
  snmp.v2cMessage(
    "a",
    snmp.response(1, [varBind("1.3", "counter64", 2n ** 63n), varBind("1.3", "endOfMibView")]),
  ),
].map((message) => SnmpMessage.encode(message));

function ownErrorsOnly(error) {
  if (error.name !== "Asn1Error" && error.name !== "SnmpError") throw error;
}

function attempt(action) {
  try {
    action();
  } catch (error) {
    ownErrorsOnly(error);
  }
}

function checkPlain(bytes, options) {
  const { valid, value } = Checked.validate(bytes, options);
  const pdu = value && snmp.pduOf(value);
  if (!pdu) return false;
  attempt(() =>
    pdu.kind === "trap"
      ? snmp.trapToV2(pdu.value, { proxyCommunity: "a" })
      : value.kind === "v2c" && snmp.trapToV1(pdu.value),
  );
  for (const binding of pdu.value.variableBindings) {
    const object = mib.findObject(binding.name);
    attempt(() => mib.describeBinding(binding));
    if (object)
      attempt(() => [mib.indexOf(object, binding.name), mib.objectValue(object, binding)]);
    attempt(() => {
      const { kind, value: octets } = snmp.bindingValue(binding);
      if (kind === "octetString")
        return octets[0] % 2 ? readDateAndTime(octets) : formatInetAddress(octets[0], octets);
    });
  }
  return valid;
}

/** Tries `rounds` plain messages and a tenth as many sealed ones, and counts those that passed. */
export async function fuzz(rounds, seed = 1) {
  const below = (count) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[below(list.length)];
  const sealed = await Promise.all(
    recorded.map(async (account) => [hex(account.message), await userFor(account)]),
  );
  const passed = { plain: 0, forged: 0 };
  for (let round = 0; round < rounds * 1.1; round++) {
    const [original, user] = round < rounds ? [pick(PLAIN)] : pick(sealed);
    const bytes = original.slice(0, below(20) ? undefined : below(original.length));
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(bytes.length);
      bytes[at] = pick([below(256), bytes[at] + 1, bytes[at] - 1, 0, 0x80, 0xff]);
    }
    const options = { mode: pick(["strict", "interop", "lenient"]) };
    try {
      if (!user) passed.plain += checkPlain(bytes, options);
      else if (await openMessage(bytes, user, options).catch(ownErrorsOnly))
        passed.forged += toHex(bytes) !== toHex(original);
    } catch (cause) {
      throw new Error(`It failed on ${toHex(bytes)} in ${options.mode} mode`, { cause });
    }
  }
  return passed;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  fuzz(...process.argv.slice(2).map(Number)).then(console.log);
