import type { Rule } from "@rfcwire/schema";

/** The versions on the wire are 0 (v1), 1 (v2c) and 3 (v3). */
export const wrongVersion: Rule = {
  code: "snmp-wrong-version",
  severity: "error",
  spec: "RFC 3412 §4.2.1",
  message: "the version is not that of this format: 0 for v1, 1 for v2c, 3 for v3",
};

/** GetBulkRequest, InformRequest, SNMPv2-Trap and Report came with the second version. */
export const pduNotInV1: Rule = {
  code: "snmp-pdu-not-in-v1",
  severity: "error",
  spec: "RFC 1157 §4",
  message: "SNMPv1 does not have this PDU",
};

/** Later versions replace the Trap-PDU with the SNMPv2-Trap-PDU. */
export const pduOnlyInV1: Rule = {
  code: "snmp-pdu-only-in-v1",
  severity: "error",
  spec: "RFC 3416 §3",
  message: "only SNMPv1 has the Trap-PDU",
};

/** An agent must skip such objects, or answer `noSuchName`. */
export const counter64InV1: Rule = {
  code: "snmp-counter64-in-v1",
  severity: "error",
  spec: "RFC 3584 §4.2.2.1",
  message: "SNMPv1 cannot carry a Counter64",
};

/** An agent must answer `noSuchName` instead. */
export const exceptionInV1: Rule = {
  code: "snmp-exception-in-v1",
  severity: "error",
  spec: "RFC 3584 §4.2.2.2",
  message: "SNMPv1 cannot carry noSuchObject, noSuchInstance or endOfMibView",
};

/** It holds for both the SNMPv2-Trap-PDU and the InformRequest-PDU. */
export const notificationBindings: Rule = {
  code: "snmp-notification-bindings",
  severity: "error",
  spec: "RFC 3416 §4.2.6",
  message: "a notification must start with sysUpTime.0 and snmpTrapOID.0",
};

/** The index counts the bindings from 1. */
export const errorIndexRange: Rule = {
  code: "snmp-error-index",
  severity: "warning",
  spec: "RFC 3416 §4.1",
  message: "error-index points past the last binding",
};

/** It holds for the names of bindings and for their values. */
export const oidBounds: Rule = {
  code: "snmp-oid-bounds",
  severity: "error",
  spec: "RFC 2578 §3.5",
  message: "an OBJECT IDENTIFIER has more than 128 arcs, or an arc above 4294967295",
};

/** A receiver must drop such a message. */
export const privacyWithoutAuthentication: Rule = {
  code: "snmp-privacy-without-authentication",
  severity: "error",
  spec: "RFC 3412 §6.4",
  message: "privFlag is set and authFlag is not",
};

/** The flag alone tells a receiver whether to decrypt. */
export const privacyFlagMismatch: Rule = {
  code: "snmp-privacy-flag-mismatch",
  severity: "error",
  spec: "RFC 3412 §6.7",
  message: "the scoped PDU must be encrypted exactly when privFlag is set",
};
