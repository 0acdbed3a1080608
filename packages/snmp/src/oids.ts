// The instances that the protocol itself names.
import {
  snmpTrapAddress,
  snmpTrapCommunity,
  snmpTrapEnterprise,
  snmpTrapOID,
  sysUpTime,
} from "@rfcwire/oid-registry";

export const SYS_UP_TIME_0 = `${sysUpTime}.0`;
export const SNMP_TRAP_OID_0 = `${snmpTrapOID}.0`;
export const SNMP_TRAP_ENTERPRISE_0 = `${snmpTrapEnterprise}.0`;
export const SNMP_TRAP_ADDRESS_0 = `${snmpTrapAddress}.0`;
export const SNMP_TRAP_COMMUNITY_0 = `${snmpTrapCommunity}.0`;
