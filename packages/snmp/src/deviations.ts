import type { Deviation } from "@rfcwire/schema";

/** Embedded agents that copy a C `unsigned` into the contents as it is. */
export const missingSignOctet: Deviation = {
  code: "snmp-missing-sign-octet",
  spec: "X.690 §8.3.3",
  message: "an unsigned value lacks its leading zero octet, and is read as unsigned",
};

/** Agents and managers that write each integer at its full width, whatever its value. */
export const paddedInteger: Deviation = {
  code: "snmp-padded-integer",
  spec: "X.690 §8.3.2",
  message: "an integer has needless leading octets",
};

/** Agents with an address column that is not set. */
export const emptyIpAddress: Deviation = {
  code: "snmp-empty-ip-address",
  spec: "RFC 2578 §7.1.5",
  message: "an IpAddress has no octets, so this binding has no value",
};

/** Agents that send an unset pointer this way instead of as `0.0`. */
export const emptyOid: Deviation = {
  code: "snmp-empty-oid",
  spec: "X.690 §8.19.2",
  message: "an OBJECT IDENTIFIER has no octets, so this binding has no value",
};
