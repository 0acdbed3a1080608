// The types of managed objects in SMIv1.
import {
  application,
  type Bytes,
  choice,
  type Choice,
  implicit,
  integer,
  nonstandard,
  nullType,
  objectIdentifier,
  octetString,
  size,
  tolerate,
} from "@rfcwire/schema";
import { emptyIpAddress, emptyOid } from "../deviations.js";
import { fixedWidth, unsigned32 } from "../integers.js";
import { counter64InV1, exceptionInV1 } from "../rules.js";
import { Counter64 } from "../smi.js";
import { rfc1155 } from "../specifications.js";

/** The OID of an object or of one of its instances. RFC 1155 §4.1 */
export type ObjectName = string;
/** The OID of an object or of one of its instances. RFC 1155 §4.1 */
export const ObjectName = rfc1155("ObjectName", "4.1", objectIdentifier());

/** The four octets of an IPv4 address. RFC 1155 §3.2.3.2 */
export type IpAddress = Bytes;
/** The four octets of an IPv4 address. RFC 1155 §3.2.3.2 */
export const IpAddress = rfc1155(
  "IpAddress",
  "3.2.3.2",
  implicit(application(0), octetString(size(4))),
);

/** A count that wraps to zero at 2^32. RFC 1155 §3.2.3.3 */
export type Counter = number;
/** A count that wraps to zero at 2^32. RFC 1155 §3.2.3.3 */
export const Counter = rfc1155("Counter", "3.2.3.3", unsigned32(1));

/** A level that rises and falls. RFC 1155 §3.2.3.4 */
export type Gauge = number;
/** A level that rises and falls. RFC 1155 §3.2.3.4 */
export const Gauge = rfc1155("Gauge", "3.2.3.4", unsigned32(2));

/** Hundredths of a second. RFC 1155 §3.2.3.5 */
export type TimeTicks = number;
/** Hundredths of a second. RFC 1155 §3.2.3.5 */
export const TimeTicks = rfc1155("TimeTicks", "3.2.3.5", unsigned32(3));

/** The encoding of another value. RFC 1155 §3.2.3.6 */
export type Opaque = Bytes;
/** The encoding of another value. RFC 1155 §3.2.3.6 */
export const Opaque = rfc1155("Opaque", "3.2.3.6", implicit(application(4), octetString()));

/** An address in any protocol family; only IPv4 was ever defined. RFC 1155 §3.2.3.1 */
export type NetworkAddress = Choice<{ internet: IpAddress }>;
/** An address in any protocol family; only IPv4 was ever defined. RFC 1155 §3.2.3.1 */
export const NetworkAddress = rfc1155(
  "NetworkAddress",
  "3.2.3.1",
  choice<NetworkAddress>({ internet: IpAddress }),
);

/** A value of one of ASN.1's own types. RFC 1155 §3.2.1 */
export type SimpleSyntax = Choice<{ number: bigint; string: Bytes; object: string; empty: null }>;
/** A value of one of ASN.1's own types. RFC 1155 §3.2.1 */
export const SimpleSyntax = rfc1155(
  "SimpleSyntax",
  "3.2.1",
  choice<SimpleSyntax>({
    number: fixedWidth(integer()),
    string: octetString(),
    object: tolerate(objectIdentifier(), "empty-oid", emptyOid),
    empty: nullType(),
  }),
);

const BoundAddress = rfc1155(
  "NetworkAddress",
  "3.2.3.1",
  choice<NetworkAddress>({
    internet: tolerate(IpAddress, "size", emptyIpAddress, (bytes) => bytes.length === 0),
  }),
);

/** A value of one of the types that the SMI adds. `bigCounter` is an error. RFC 1155 §3.2.3 */
export type ApplicationSyntax = Choice<{
  address: NetworkAddress;
  counter: Counter;
  gauge: Gauge;
  ticks: TimeTicks;
  arbitrary: Opaque;
  bigCounter: Counter64;
}>;
/** A value of one of the types that the SMI adds. `bigCounter` is an error. RFC 1155 §3.2.3 */
export const ApplicationSyntax = rfc1155(
  "ApplicationSyntax",
  "3.2.3",
  choice<ApplicationSyntax>({
    address: BoundAddress,
    counter: Counter,
    gauge: Gauge,
    ticks: TimeTicks,
    arbitrary: Opaque,
    bigCounter: nonstandard(Counter64, counter64InV1),
  }),
);

const exception = (tag: number) => nonstandard(implicit(tag, nullType()), exceptionInV1);

/** The value of any object. The three exceptions are errors here. RFC 1155 §3.2 */
export type ObjectSyntax = Choice<{
  simple: SimpleSyntax;
  applicationWide: ApplicationSyntax;
  noSuchObject: null;
  noSuchInstance: null;
  endOfMibView: null;
}>;
/** The value of any object. The three exceptions are errors here. RFC 1155 §3.2 */
export const ObjectSyntax = rfc1155(
  "ObjectSyntax",
  "3.2",
  choice<ObjectSyntax>({
    simple: SimpleSyntax,
    applicationWide: ApplicationSyntax,
    noSuchObject: exception(0),
    noSuchInstance: exception(1),
    endOfMibView: exception(2),
  }),
);
