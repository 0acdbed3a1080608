// The rules about PDUs that `validate` applies beyond their syntax.
import type { Report } from "@rfcwire/schema";
import { MAX_UINT32 } from "./integers.js";
import { SNMP_TRAP_OID_0, SYS_UP_TIME_0 } from "./oids.js";
import type { PDU, VarBind } from "./pdu.js";
import { errorIndexRange, notificationBindings, oidBounds } from "./rules.js";
import type { VarBind as VarBindV1 } from "./v1/pdu.js";

const MAX_ARCS = 128;
const TEN_DIGITS = /\d{10}/;

/** Whether an OID is one that SNMP can carry. Nearly all are settled without being split. */
export function isWithinBounds(oid: string): boolean {
  if (oid.length < 2 * MAX_ARCS && !TEN_DIGITS.test(oid)) return true;
  const arcs = oid.split(".");
  return arcs.length <= MAX_ARCS && arcs.every((arc) => Number(arc) <= MAX_UINT32);
}

export function checkOids(bindings: readonly (VarBind | VarBindV1)[], report: Report): void {
  for (let index = 0; index < bindings.length; index++) {
    const { name, value } = bindings[index];
    if (!isWithinBounds(name)) report(oidBounds, [index, "name"]);
    const syntax = value.kind === "value" ? value.value : value;
    if (syntax.kind !== "simple") continue;
    const inner = syntax.value.value;
    if (typeof inner === "string" && !isWithinBounds(inner)) report(oidBounds, [index, "value"]);
  }
}

export function checkErrorIndex(
  pdu: { readonly errorIndex: number; readonly variableBindings: readonly unknown[] },
  report: Report,
): void {
  if (pdu.errorIndex > pdu.variableBindings.length) report(errorIndexRange, ["errorIndex"]);
}

export function checkNotification({ variableBindings }: PDU, report: Report): void {
  const expected = [
    [SYS_UP_TIME_0, "timeticksValue", "the first binding is not sysUpTime.0 with a TimeTicks"],
    [SNMP_TRAP_OID_0, "objectIDValue", "the second binding is not snmpTrapOID.0 with an OID"],
  ];
  expected.forEach(([name, kind, detail], index) => {
    const binding = variableBindings.at(index);
    if (!binding) return report(notificationBindings, ["variableBindings"], detail);
    const { value } = binding;
    if (binding.name !== name || value.kind !== "value" || value.value.value.kind !== kind) {
      report(notificationBindings, ["variableBindings", index], detail);
    }
  });
}
