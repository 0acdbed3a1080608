// The textual conventions for Internet addresses.
import { type Bytes, constrain, octetString, range, size } from "@rfcwire/schema";
import { enumeration } from "../integers.js";
import { Unsigned32 } from "../smi.js";
import { rfc4001 } from "../specifications.js";

/** The numbers that `InetAddressType` takes, by name. RFC 4001 §3 */
export const inetAddressTypes = {
  unknown: 0,
  ipv4: 1,
  ipv6: 2,
  ipv4z: 3,
  ipv6z: 4,
  dns: 16,
} as const;

/** Which form the `InetAddress` beside it has. RFC 4001 §3 */
export type InetAddressType = number;
/** Which form the `InetAddress` beside it has. RFC 4001 §3 */
export const InetAddressType = rfc4001("InetAddressType", "3", enumeration(inetAddressTypes));

/** An address of any form; see `formatInetAddress`. RFC 4001 §3 */
export type InetAddress = Bytes;
/** An address of any form; see `formatInetAddress`. RFC 4001 §3 */
export const InetAddress = rfc4001("InetAddress", "3", octetString(size(0, 255)));

/** An IPv4 address. RFC 4001 §3 */
export type InetAddressIPv4 = Bytes;
/** An IPv4 address. RFC 4001 §3 */
export const InetAddressIPv4 = rfc4001("InetAddressIPv4", "3", octetString(size(4)));

/** An IPv6 address. RFC 4001 §3 */
export type InetAddressIPv6 = Bytes;
/** An IPv6 address. RFC 4001 §3 */
export const InetAddressIPv6 = rfc4001("InetAddressIPv6", "3", octetString(size(16)));

/** An IPv4 address and its zone. RFC 4001 §3 */
export type InetAddressIPv4z = Bytes;
/** An IPv4 address and its zone. RFC 4001 §3 */
export const InetAddressIPv4z = rfc4001("InetAddressIPv4z", "3", octetString(size(8)));

/** An IPv6 address and its zone. RFC 4001 §3 */
export type InetAddressIPv6z = Bytes;
/** An IPv6 address and its zone. RFC 4001 §3 */
export const InetAddressIPv6z = rfc4001("InetAddressIPv6z", "3", octetString(size(20)));

/** A domain name. RFC 4001 §3 */
export type InetAddressDNS = Bytes;
/** A domain name. RFC 4001 §3 */
export const InetAddressDNS = rfc4001("InetAddressDNS", "3", octetString(size(1, 255)));

/** The length of a network prefix, in bits. RFC 4001 §3 */
export type InetAddressPrefixLength = number;
/** The length of a network prefix, in bits. RFC 4001 §3 */
export const InetAddressPrefixLength = rfc4001(
  "InetAddressPrefixLength",
  "3",
  constrain(Unsigned32, range(0, 2040)),
);

/** A transport port. RFC 4001 §3 */
export type InetPortNumber = number;
/** A transport port. RFC 4001 §3 */
export const InetPortNumber = rfc4001(
  "InetPortNumber",
  "3",
  constrain(Unsigned32, range(0, 65535)),
);

/** The number of an autonomous system. RFC 4001 §3 */
export type InetAutonomousSystemNumber = number;
/** The number of an autonomous system. RFC 4001 §3 */
export const InetAutonomousSystemNumber = rfc4001("InetAutonomousSystemNumber", "3", Unsigned32);

/** The numbers that `InetScopeType` takes, by name. RFC 4001 §3 */
export const inetScopeTypes = {
  interfaceLocal: 1,
  linkLocal: 2,
  subnetLocal: 3,
  adminLocal: 4,
  siteLocal: 5,
  organizationLocal: 8,
  global: 14,
} as const;

/** How far an address reaches. RFC 4001 §3 */
export type InetScopeType = number;
/** How far an address reaches. RFC 4001 §3 */
export const InetScopeType = rfc4001("InetScopeType", "3", enumeration(inetScopeTypes));

/** One zone of a scope, mostly an interface's index. RFC 4001 §3 */
export type InetZoneIndex = number;
/** One zone of a scope, mostly an interface's index. RFC 4001 §3 */
export const InetZoneIndex = rfc4001("InetZoneIndex", "3", Unsigned32);

/** The numbers that `InetVersion` takes, by name. RFC 4001 §3 */
export const inetVersions = { unknown: 0, ipv4: 1, ipv6: 2 } as const;

/** A version of IP. RFC 4001 §3 */
export type InetVersion = number;
/** A version of IP. RFC 4001 §3 */
export const InetVersion = rfc4001("InetVersion", "3", enumeration(inetVersions));
