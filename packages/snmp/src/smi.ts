// The types of managed objects in SMIv2. RFC 3416 §3 repeats them.
import {
  application,
  type Bytes,
  choice,
  type Choice,
  implicit,
  integer,
  objectIdentifier,
  octetString,
  oneOf,
  range,
  size,
  tolerate,
} from "@rfcwire/schema";
import { emptyIpAddress, emptyOid } from "./deviations.js";
import { fixedWidth, MAX_INT32, unsigned, unsigned32 } from "./integers.js";
import { rfc2578 } from "./specifications.js";

/** The OID of an object or of one of its instances. RFC 2578 §2 */
export type ObjectName = string;
/** The OID of an object or of one of its instances. RFC 2578 §2 */
export const ObjectName = rfc2578("ObjectName", "2", objectIdentifier());

/** The OID of a notification. RFC 2578 §2 */
export type NotificationName = string;
/** The OID of a notification. RFC 2578 §2 */
export const NotificationName = rfc2578("NotificationName", "2", objectIdentifier());

/** The time of a MIB module's revision, as `YYMMDDHHMMZ` or `YYYYMMDDHHMMZ`. RFC 2578 §2 */
export type ExtUTCTime = Bytes;
/** The time of a MIB module's revision, as `YYMMDDHHMMZ` or `YYYYMMDDHHMMZ`. RFC 2578 §2 */
export const ExtUTCTime = rfc2578("ExtUTCTime", "2", octetString(size(oneOf(11, 13))));

/** A signed 32-bit integer. RFC 2578 §7.1.1 */
export type Integer32 = number;
/** A signed 32-bit integer. RFC 2578 §7.1.1 */
export const Integer32 = rfc2578(
  "Integer32",
  "7.1.1",
  fixedWidth(integer(range(-MAX_INT32 - 1, MAX_INT32))),
);

/** The four octets of an IPv4 address; see `formatIpAddress`. RFC 2578 §7.1.5 */
export type IpAddress = Bytes;
/** The four octets of an IPv4 address. RFC 2578 §7.1.5 */
export const IpAddress = rfc2578(
  "IpAddress",
  "7.1.5",
  implicit(application(0), octetString(size(4))),
);

/** A count that wraps to zero at 2^32. RFC 2578 §7.1.6 */
export type Counter32 = number;
/** A count that wraps to zero at 2^32. RFC 2578 §7.1.6 */
export const Counter32 = rfc2578("Counter32", "7.1.6", unsigned32(1));

/** A level that rises and falls. On the wire it is an `Unsigned32`. RFC 2578 §7.1.7 */
export type Gauge32 = number;
/** A level that rises and falls. RFC 2578 §7.1.7 */
export const Gauge32 = rfc2578("Gauge32", "7.1.7", unsigned32(2));

/** An unsigned 32-bit integer. RFC 2578 §7.1.11 */
export type Unsigned32 = number;
/** An unsigned 32-bit integer. RFC 2578 §7.1.11 */
export const Unsigned32 = rfc2578("Unsigned32", "7.1.11", unsigned32(2));

/** Hundredths of a second, modulo 2^32. RFC 2578 §7.1.8 */
export type TimeTicks = number;
/** Hundredths of a second, modulo 2^32. RFC 2578 §7.1.8 */
export const TimeTicks = rfc2578("TimeTicks", "7.1.8", unsigned32(3));

/** The encoding of another value, such as one of Net-SNMP's floats. RFC 2578 §7.1.9 */
export type Opaque = Bytes;
/** The encoding of another value. RFC 2578 §7.1.9 */
export const Opaque = rfc2578("Opaque", "7.1.9", implicit(application(4), octetString()));

/** A count that wraps to zero at 2^64. RFC 2578 §7.1.10 */
export type Counter64 = bigint;
/** A count that wraps to zero at 2^64. RFC 2578 §7.1.10 */
export const Counter64 = rfc2578(
  "Counter64",
  "7.1.10",
  implicit(application(6), unsigned(integer(range(0, 0xffff_ffff_ffff_ffffn)))),
);

/** A value of one of ASN.1's own types. RFC 2578 §2 */
export type SimpleSyntax = Choice<{
  integerValue: number;
  stringValue: Bytes;
  objectIDValue: string;
}>;
/** A value of one of ASN.1's own types. RFC 2578 §2 */
export const SimpleSyntax = rfc2578(
  "SimpleSyntax",
  "2",
  choice<SimpleSyntax>({
    integerValue: fixedWidth(integer(range(-MAX_INT32 - 1, MAX_INT32))),
    stringValue: octetString(size(0, 65535)),
    objectIDValue: tolerate(objectIdentifier(), "empty-oid", emptyOid),
  }),
);

/** A value of one of the types that the SMI adds. RFC 2578 §2 */
export type ApplicationSyntax = Choice<{
  ipAddressValue: IpAddress;
  counterValue: Counter32;
  timeticksValue: TimeTicks;
  arbitraryValue: Opaque;
  bigCounterValue: Counter64;
  unsignedIntegerValue: Unsigned32;
}>;
/** A value of one of the types that the SMI adds. RFC 2578 §2 */
export const ApplicationSyntax = rfc2578(
  "ApplicationSyntax",
  "2",
  choice<ApplicationSyntax>({
    ipAddressValue: tolerate(IpAddress, "size", emptyIpAddress, (bytes) => bytes.length === 0),
    counterValue: Counter32,
    timeticksValue: TimeTicks,
    arbitraryValue: Opaque,
    bigCounterValue: Counter64,
    unsignedIntegerValue: Unsigned32,
  }),
);

/** The value of any object; `bindingValue` reads it in one step. RFC 2578 §2 */
export type ObjectSyntax = Choice<{ simple: SimpleSyntax; applicationWide: ApplicationSyntax }>;
/** The value of any object. RFC 2578 §2 */
export const ObjectSyntax = rfc2578(
  "ObjectSyntax",
  "2",
  choice<ObjectSyntax>({ simple: SimpleSyntax, applicationWide: ApplicationSyntax }),
);
