import { type Bytes, isAsn1Error } from "@rfcwire/schema";
import * as snmp from "@rfcwire/snmp";
import { describeBinding, withMibChecks } from "@rfcwire/snmp/mib";
import { snmpTrapCommunity } from "@rfcwire/oid-registry";
import type { Hidden } from "../view/hidden.js";
import { check, type Reader, type Settings, type ShownField } from "./protocol.js";

const SnmpMessage = withMibChecks(snmp.SnmpMessage);

export const types = async () => [{ SnmpMessage }, snmp, await import("@rfcwire/snmp/conventions")];

/** Each name is made once, since the summary looks it up for every message. */
const operations = {
  v1: new Map<string, string>(),
  v2c: new Map<string, string>(),
  v3: new Map<string, string>(),
};

function operationOf(message: snmp.SnmpMessage): string {
  const kind = snmp.pduOf(message)?.kind ?? "encryptedPDU";
  const names = operations[message.kind];
  if (!names.has(kind)) names.set(kind, `${message.kind}:${kind}`);
  return names.get(kind)!;
}

function showBinding(binding: snmp.VarBind, showSecrets: boolean): string | Hidden {
  const isCommunity = binding.name.startsWith(`${snmpTrapCommunity}.`);
  if (!isCommunity || showSecrets) return describeBinding(binding);
  const subject = describeBinding({ ...binding, value: { kind: "unSpecified", value: null } });
  return { secret: true, subject };
}

function showFlags([flags, ...rest]: Bytes): string | undefined {
  if (rest.length > 0 || !(flags <= 7)) return undefined;
  const names = Object.entries(snmp.messageFlags).filter(([, bit]) => flags & bit);
  return names.map(([name]) => name).join(", ") || "(none)";
}

function show(
  { name, type, value }: ShownField,
  showSecrets: boolean,
): string | Hidden | undefined {
  try {
    if (type === "VarBind") return showBinding(value as snmp.VarBind, showSecrets);
    if (type === "IpAddress") return snmp.formatIpAddress(value as Bytes);
    if (type === "TimeTicks" && (value as number) >= 0)
      return `${snmp.formatTimeTicks(value as number)} (${value})`;
    return name === "msgFlags" ? showFlags(value as Bytes) : undefined;
  } catch (error) {
    // A malformed value is left to the printer, which shows its bytes.
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

export async function open({ options, snmpUsers, showSecrets }: Settings): Promise<Reader> {
  const read = (bytes: Bytes) => check("SnmpMessage", SnmpMessage, bytes, options, operationOf);
  const usm = snmpUsers.length > 0 ? await import("./snmp-usm.js") : undefined;
  const users = await usm?.readUsers(snmpUsers);
  return {
    fromWire: read,
    fromFile: ({ bytes }) => [read(bytes)],
    show: (field) => show(field, showSecrets),
    explain({ type, bytes, value }) {
      const message = (
        type === "SNMPv3Message" ? { kind: "v3", value } : value
      ) as snmp.SnmpMessage;
      if (!/^(SnmpMessage|SNMPv3Message)$/.test(type) || message.kind !== "v3") return undefined;
      if (usm && users) return usm.explain(users, message.value, bytes, options);
      return snmp.pduOf(message) ? undefined : { notes: ["encrypted; --snmp-user decrypts it"] };
    },
  };
}
