// Moving bindings and notifications between the first version and the later ones. RFC 3584
import { snmpTraps } from "@rfcwire/oid-registry";
import { randomId } from "./arguments.js";
import { type BindingValue, bindingValue, simple, toAddress, varBind, wide } from "./bindings.js";
import { invalidArgument, SnmpError } from "./errors.js";
import {
  SNMP_TRAP_ADDRESS_0,
  SNMP_TRAP_COMMUNITY_0,
  SNMP_TRAP_ENTERPRISE_0,
  SNMP_TRAP_OID_0,
  SYS_UP_TIME_0,
} from "./oids.js";
import type { PDU, VarBind } from "./pdu.js";
import type * as v1 from "./v1/index.js";
import { genericTraps } from "./v1/pdu.js";

const { enterpriseSpecific } = genericTraps;

/** The second version's names for the alternatives whose values are the same in both. */
const LATER_NAMES = {
  string: "stringValue",
  object: "objectIDValue",
  counter: "counterValue",
  gauge: "unsignedIntegerValue",
  ticks: "timeticksValue",
  arbitrary: "arbitraryValue",
  bigCounter: "bigCounterValue",
} as const;
const EARLIER_NAMES = Object.fromEntries(
  Object.entries(LATER_NAMES).map(([early, late]) => [late, early]),
);

function valueToV1({ name, value: outer }: VarBind): v1.ObjectSyntax {
  if (outer.kind === "unSpecified")
    return { kind: "simple", value: { kind: "empty", value: null } };
  if (outer.kind !== "value")
    throw new SnmpError("not-in-v1", `${name}: SNMPv1 has no ${outer.kind}`);
  const { kind, value } = outer.value.value;
  switch (kind) {
    case "bigCounterValue":
      throw new SnmpError("not-in-v1", `${name}: SNMPv1 has no Counter64`);
    case "integerValue":
      if (!Number.isSafeInteger(value))
        throw invalidArgument(`${name}: ${value} is not an integer`);
      return { kind: "simple", value: { kind: "number", value: BigInt(value) } };
    case "ipAddressValue":
      return {
        kind: "applicationWide",
        value: { kind: "address", value: { kind: "internet", value } },
      };
    default:
      return {
        kind: outer.value.kind,
        value: { kind: EARLIER_NAMES[kind], value },
      } as v1.ObjectSyntax;
  }
}

function valueToV2({ name, value: outer }: v1.VarBind): VarBind["value"] {
  if (outer.kind !== "simple" && outer.kind !== "applicationWide") return outer;
  const { kind, value } = outer.value;
  switch (kind) {
    case "empty":
      return { kind: "unSpecified", value };
    case "number":
      if (BigInt.asIntN(32, value) !== value)
        throw invalidArgument(`${name}: the INTEGER has more than 32 bits`);
      return simple({ kind: "integerValue", value: Number(value) });
    case "address":
      return wide({ kind: "ipAddressValue", value: value.value });
    default:
      return (outer.kind === "simple" ? simple : wide)({ kind: LATER_NAMES[kind], value } as never);
  }
}

export function bindingsToV1(bindings: readonly VarBind[]): v1.VarBind[] {
  return bindings.map((binding) => ({ name: binding.name, value: valueToV1(binding) }));
}

export interface TrapToV2Options {
  /** Default: a random one. */
  readonly requestId?: number;
  /**
   * For a proxy that forwards the trap, the community that it came with. That, the agent's address
   * and the enterprise are then added as bindings.
   */
  readonly proxyCommunity?: string | Uint8Array;
}

function trapOidOf({ enterprise, genericTrap, specificTrap }: v1.TrapPdu): string {
  if (genericTrap === enterpriseSpecific) return `${enterprise}.0.${specificTrap}`;
  if (genericTrap >= 0 && genericTrap < enterpriseSpecific)
    return `${snmpTraps}.${genericTrap + 1}`;
  throw invalidArgument(`There is no generic trap ${genericTrap}`);
}

/** An SNMPv1 trap as an SNMPv2-Trap-PDU. RFC 3584 §3.1 */
export function trapToV2(
  trap: v1.TrapPdu,
  { requestId = randomId(), proxyCommunity }: TrapToV2Options = {},
): { readonly kind: "snmpV2Trap"; readonly value: PDU } {
  const own = trap.variableBindings.map((binding) => ({
    name: binding.name,
    value: valueToV2(binding),
  }));
  const origin =
    proxyCommunity === undefined
      ? []
      : [
          varBind(SNMP_TRAP_ADDRESS_0, "ipAddress", trap.agentAddr.value),
          varBind(SNMP_TRAP_COMMUNITY_0, "octetString", proxyCommunity),
          varBind(SNMP_TRAP_ENTERPRISE_0, "objectIdentifier", trap.enterprise),
        ];
  const variableBindings = [
    varBind(SYS_UP_TIME_0, "timeTicks", trap.timeStamp),
    varBind(SNMP_TRAP_OID_0, "objectIdentifier", trapOidOf(trap)),
    ...own,
    ...origin.filter(({ name }) => !own.some((binding) => binding.name === name)),
  ];
  return {
    kind: "snmpV2Trap",
    value: { requestId, errorStatus: 0, errorIndex: 0, variableBindings },
  };
}

function valueAmong<Kind extends BindingValue["kind"]>(
  bindings: readonly VarBind[],
  name: string,
  kind: Kind,
) {
  const binding = bindings.find((candidate) => candidate.name === name);
  const found = binding && bindingValue(binding);
  return (found?.kind === kind ? found.value : undefined) as
    Extract<BindingValue, { kind: Kind }>["value"] | undefined;
}

/**
 * A trap or inform as an SNMPv1 trap. The agent's address is the one given, or else that of the
 * `snmpTrapAddress.0` binding, or else 0.0.0.0. RFC 3584 §3.2
 */
export function trapToV1(
  { variableBindings }: PDU,
  { agentAddress }: { readonly agentAddress?: string | Uint8Array } = {},
): { readonly kind: "trap"; readonly value: v1.TrapPdu } {
  const timeStamp = valueAmong(variableBindings.slice(0, 1), SYS_UP_TIME_0, "timeTicks");
  const trapOid = valueAmong(variableBindings.slice(1, 2), SNMP_TRAP_OID_0, "objectIdentifier");
  if (timeStamp === undefined || trapOid === undefined) {
    throw invalidArgument("A notification must start with sysUpTime.0 and snmpTrapOID.0");
  }
  const rest = variableBindings.slice(2);
  const arcs = trapOid.split(".");
  const last = Number(arcs.pop());
  const isGeneric = arcs.join(".") === snmpTraps && last >= 1 && last <= enterpriseSpecific;
  if (arcs.at(-1) === "0") arcs.pop();
  if (arcs.length < 2)
    throw new SnmpError("not-in-v1", `${trapOid} is too short to hold an enterprise`);
  agentAddress ??= valueAmong(rest, SNMP_TRAP_ADDRESS_0, "ipAddress") ?? "0.0.0.0";
  return {
    kind: "trap",
    value: {
      enterprise: isGeneric
        ? (valueAmong(rest, SNMP_TRAP_ENTERPRISE_0, "objectIdentifier") ?? snmpTraps)
        : arcs.join("."),
      agentAddr: { kind: "internet", value: toAddress(agentAddress) },
      genericTrap: isGeneric ? last - 1 : enterpriseSpecific,
      specificTrap: isGeneric ? 0 : last,
      timeStamp,
      variableBindings: bindingsToV1(rest),
    },
  };
}
