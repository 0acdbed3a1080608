// Written by scripts/mibs/generate.js. Do not edit.
import { definitionsOf } from "../model.js";

const { node, object } = definitionsOf("RFC1213-MIB");

const INTEGER = { kind: "integer", name: "INTEGER" } as const;
const NetworkAddress = { kind: "ipAddress", name: "NetworkAddress" } as const;
const atEntryIndex = [
  { name: "atIfIndex", syntax: INTEGER },
  { name: "atNetAddress", syntax: NetworkAddress },
] as const;
const PhysAddress = { kind: "octetString", name: "PhysAddress", hint: "1x:" } as const;
const ipForwardingSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { forwarding: 1, notForwarding: 2 },
} as const;
const Counter = { kind: "counter32", name: "Counter" } as const;
const IpAddress = { kind: "ipAddress", name: "IpAddress" } as const;
const ipAddrEntryIndex = [{ name: "ipAdEntAddr", syntax: IpAddress }] as const;
const ipAdEntReasmMaxSizeSyntax = {
  kind: "integer",
  name: "INTEGER",
  ranges: [[0, 65535]],
} as const;
const ipRouteEntryIndex = [{ name: "ipRouteDest", syntax: IpAddress }] as const;
const ipRouteTypeSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { other: 1, invalid: 2, direct: 3, indirect: 4 },
} as const;
const ipRouteProtoSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: {
    other: 1,
    local: 2,
    netmgmt: 3,
    icmp: 4,
    egp: 5,
    ggp: 6,
    hello: 7,
    rip: 8,
    isIs: 9,
    esIs: 10,
    ciscoIgrp: 11,
    bbnSpfIgp: 12,
    ospf: 13,
    bgp: 14,
  },
} as const;
const OBJECT_IDENTIFIER = { kind: "objectIdentifier", name: "OBJECT IDENTIFIER" } as const;
const ipNetToMediaEntryIndex = [
  { name: "ipNetToMediaIfIndex", syntax: INTEGER },
  { name: "ipNetToMediaNetAddress", syntax: IpAddress },
] as const;
const ipNetToMediaTypeSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { other: 1, invalid: 2, dynamic: 3, static: 4 },
} as const;
const tcpRtoAlgorithmSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { other: 1, constant: 2, rsre: 3, vanj: 4 },
} as const;
const Gauge = { kind: "gauge32", name: "Gauge" } as const;
const tcpConnStateSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: {
    closed: 1,
    listen: 2,
    synSent: 3,
    synReceived: 4,
    established: 5,
    finWait1: 6,
    finWait2: 7,
    closeWait: 8,
    lastAck: 9,
    closing: 10,
    timeWait: 11,
    deleteTCB: 12,
  },
} as const;
const tcpConnEntryIndex = [
  { name: "tcpConnLocalAddress", syntax: IpAddress },
  { name: "tcpConnLocalPort", syntax: ipAdEntReasmMaxSizeSyntax },
  { name: "tcpConnRemAddress", syntax: IpAddress },
  { name: "tcpConnRemPort", syntax: ipAdEntReasmMaxSizeSyntax },
] as const;
const udpEntryIndex = [
  { name: "udpLocalAddress", syntax: IpAddress },
  { name: "udpLocalPort", syntax: ipAdEntReasmMaxSizeSyntax },
] as const;
const egpNeighStateSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { idle: 1, acquisition: 2, down: 3, up: 4, cease: 5 },
} as const;
const egpNeighEntryIndex = [{ name: "egpNeighAddr", syntax: IpAddress }] as const;
const egpNeighModeSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { active: 1, passive: 2 },
} as const;
const egpNeighEventTriggerSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { start: 1, stop: 2 },
} as const;

/** A table. RFC 1213 */
export const atTable = node("atTable", "1.3.6.1.2.1.3.1");
/** A table's row. RFC 1213 */
export const atEntry = node("atEntry", "1.3.6.1.2.1.3.1.1");
/** A table. RFC 1213 */
export const ipAddrTable = node("ipAddrTable", "1.3.6.1.2.1.4.20");
/** A table's row. RFC 1213 */
export const ipAddrEntry = node("ipAddrEntry", "1.3.6.1.2.1.4.20.1");
/** A table. RFC 1213 */
export const ipRouteTable = node("ipRouteTable", "1.3.6.1.2.1.4.21");
/** A table's row. RFC 1213 */
export const ipRouteEntry = node("ipRouteEntry", "1.3.6.1.2.1.4.21.1");
/** A table. RFC 1213 */
export const ipNetToMediaTable = node("ipNetToMediaTable", "1.3.6.1.2.1.4.22");
/** A table's row. RFC 1213 */
export const ipNetToMediaEntry = node("ipNetToMediaEntry", "1.3.6.1.2.1.4.22.1");
/** A table. RFC 1213 */
export const tcpConnTable = node("tcpConnTable", "1.3.6.1.2.1.6.13");
/** A table's row. RFC 1213 */
export const tcpConnEntry = node("tcpConnEntry", "1.3.6.1.2.1.6.13.1");
/** A table. RFC 1213 */
export const udpTable = node("udpTable", "1.3.6.1.2.1.7.5");
/** A table's row. RFC 1213 */
export const udpEntry = node("udpEntry", "1.3.6.1.2.1.7.5.1");
/** A table. RFC 1213 */
export const egpNeighTable = node("egpNeighTable", "1.3.6.1.2.1.8.5");
/** A table's row. RFC 1213 */
export const egpNeighEntry = node("egpNeighEntry", "1.3.6.1.2.1.8.5.1");
/** INTEGER, read-write, indexed by atIfIndex, atNetAddress, deprecated. RFC 1213 */
export const atIfIndex = object(
  "atIfIndex",
  "1.3.6.1.2.1.3.1.1.1",
  INTEGER,
  "read-write",
  "deprecated",
  atEntryIndex,
);
/** PhysAddress, read-write, indexed by atIfIndex, atNetAddress, deprecated. RFC 1213 */
export const atPhysAddress = object(
  "atPhysAddress",
  "1.3.6.1.2.1.3.1.1.2",
  PhysAddress,
  "read-write",
  "deprecated",
  atEntryIndex,
);
/** NetworkAddress, read-write, indexed by atIfIndex, atNetAddress, deprecated. RFC 1213 */
export const atNetAddress = object(
  "atNetAddress",
  "1.3.6.1.2.1.3.1.1.3",
  NetworkAddress,
  "read-write",
  "deprecated",
  atEntryIndex,
);
/** INTEGER, read-write, scalar. RFC 1213 */
export const ipForwarding = object(
  "ipForwarding",
  "1.3.6.1.2.1.4.1",
  ipForwardingSyntax,
  "read-write",
  "mandatory",
  [],
);
/** INTEGER, read-write, scalar. RFC 1213 */
export const ipDefaultTTL = object(
  "ipDefaultTTL",
  "1.3.6.1.2.1.4.2",
  INTEGER,
  "read-write",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInReceives = object(
  "ipInReceives",
  "1.3.6.1.2.1.4.3",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInHdrErrors = object(
  "ipInHdrErrors",
  "1.3.6.1.2.1.4.4",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInAddrErrors = object(
  "ipInAddrErrors",
  "1.3.6.1.2.1.4.5",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipForwDatagrams = object(
  "ipForwDatagrams",
  "1.3.6.1.2.1.4.6",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInUnknownProtos = object(
  "ipInUnknownProtos",
  "1.3.6.1.2.1.4.7",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInDiscards = object(
  "ipInDiscards",
  "1.3.6.1.2.1.4.8",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipInDelivers = object(
  "ipInDelivers",
  "1.3.6.1.2.1.4.9",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipOutRequests = object(
  "ipOutRequests",
  "1.3.6.1.2.1.4.10",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipOutDiscards = object(
  "ipOutDiscards",
  "1.3.6.1.2.1.4.11",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipOutNoRoutes = object(
  "ipOutNoRoutes",
  "1.3.6.1.2.1.4.12",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const ipReasmTimeout = object(
  "ipReasmTimeout",
  "1.3.6.1.2.1.4.13",
  INTEGER,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipReasmReqds = object(
  "ipReasmReqds",
  "1.3.6.1.2.1.4.14",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipReasmOKs = object(
  "ipReasmOKs",
  "1.3.6.1.2.1.4.15",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipReasmFails = object(
  "ipReasmFails",
  "1.3.6.1.2.1.4.16",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipFragOKs = object(
  "ipFragOKs",
  "1.3.6.1.2.1.4.17",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipFragFails = object(
  "ipFragFails",
  "1.3.6.1.2.1.4.18",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipFragCreates = object(
  "ipFragCreates",
  "1.3.6.1.2.1.4.19",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** IpAddress, read-only, indexed by ipAdEntAddr. RFC 1213 */
export const ipAdEntAddr = object(
  "ipAdEntAddr",
  "1.3.6.1.2.1.4.20.1.1",
  IpAddress,
  "read-only",
  "mandatory",
  ipAddrEntryIndex,
);
/** INTEGER, read-only, indexed by ipAdEntAddr. RFC 1213 */
export const ipAdEntIfIndex = object(
  "ipAdEntIfIndex",
  "1.3.6.1.2.1.4.20.1.2",
  INTEGER,
  "read-only",
  "mandatory",
  ipAddrEntryIndex,
);
/** IpAddress, read-only, indexed by ipAdEntAddr. RFC 1213 */
export const ipAdEntNetMask = object(
  "ipAdEntNetMask",
  "1.3.6.1.2.1.4.20.1.3",
  IpAddress,
  "read-only",
  "mandatory",
  ipAddrEntryIndex,
);
/** INTEGER, read-only, indexed by ipAdEntAddr. RFC 1213 */
export const ipAdEntBcastAddr = object(
  "ipAdEntBcastAddr",
  "1.3.6.1.2.1.4.20.1.4",
  INTEGER,
  "read-only",
  "mandatory",
  ipAddrEntryIndex,
);
/** INTEGER, read-only, indexed by ipAdEntAddr. RFC 1213 */
export const ipAdEntReasmMaxSize = object(
  "ipAdEntReasmMaxSize",
  "1.3.6.1.2.1.4.20.1.5",
  ipAdEntReasmMaxSizeSyntax,
  "read-only",
  "mandatory",
  ipAddrEntryIndex,
);
/** IpAddress, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteDest = object(
  "ipRouteDest",
  "1.3.6.1.2.1.4.21.1.1",
  IpAddress,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteIfIndex = object(
  "ipRouteIfIndex",
  "1.3.6.1.2.1.4.21.1.2",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMetric1 = object(
  "ipRouteMetric1",
  "1.3.6.1.2.1.4.21.1.3",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMetric2 = object(
  "ipRouteMetric2",
  "1.3.6.1.2.1.4.21.1.4",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMetric3 = object(
  "ipRouteMetric3",
  "1.3.6.1.2.1.4.21.1.5",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMetric4 = object(
  "ipRouteMetric4",
  "1.3.6.1.2.1.4.21.1.6",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** IpAddress, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteNextHop = object(
  "ipRouteNextHop",
  "1.3.6.1.2.1.4.21.1.7",
  IpAddress,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteType = object(
  "ipRouteType",
  "1.3.6.1.2.1.4.21.1.8",
  ipRouteTypeSyntax,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-only, indexed by ipRouteDest. RFC 1213 */
export const ipRouteProto = object(
  "ipRouteProto",
  "1.3.6.1.2.1.4.21.1.9",
  ipRouteProtoSyntax,
  "read-only",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteAge = object(
  "ipRouteAge",
  "1.3.6.1.2.1.4.21.1.10",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** IpAddress, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMask = object(
  "ipRouteMask",
  "1.3.6.1.2.1.4.21.1.11",
  IpAddress,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipRouteDest. RFC 1213 */
export const ipRouteMetric5 = object(
  "ipRouteMetric5",
  "1.3.6.1.2.1.4.21.1.12",
  INTEGER,
  "read-write",
  "mandatory",
  ipRouteEntryIndex,
);
/** OBJECT IDENTIFIER, read-only, indexed by ipRouteDest. RFC 1213 */
export const ipRouteInfo = object(
  "ipRouteInfo",
  "1.3.6.1.2.1.4.21.1.13",
  OBJECT_IDENTIFIER,
  "read-only",
  "mandatory",
  ipRouteEntryIndex,
);
/** INTEGER, read-write, indexed by ipNetToMediaIfIndex, ipNetToMediaNetAddress. RFC 1213 */
export const ipNetToMediaIfIndex = object(
  "ipNetToMediaIfIndex",
  "1.3.6.1.2.1.4.22.1.1",
  INTEGER,
  "read-write",
  "mandatory",
  ipNetToMediaEntryIndex,
);
/** PhysAddress, read-write, indexed by ipNetToMediaIfIndex, ipNetToMediaNetAddress. RFC 1213 */
export const ipNetToMediaPhysAddress = object(
  "ipNetToMediaPhysAddress",
  "1.3.6.1.2.1.4.22.1.2",
  PhysAddress,
  "read-write",
  "mandatory",
  ipNetToMediaEntryIndex,
);
/** IpAddress, read-write, indexed by ipNetToMediaIfIndex, ipNetToMediaNetAddress. RFC 1213 */
export const ipNetToMediaNetAddress = object(
  "ipNetToMediaNetAddress",
  "1.3.6.1.2.1.4.22.1.3",
  IpAddress,
  "read-write",
  "mandatory",
  ipNetToMediaEntryIndex,
);
/** INTEGER, read-write, indexed by ipNetToMediaIfIndex, ipNetToMediaNetAddress. RFC 1213 */
export const ipNetToMediaType = object(
  "ipNetToMediaType",
  "1.3.6.1.2.1.4.22.1.4",
  ipNetToMediaTypeSyntax,
  "read-write",
  "mandatory",
  ipNetToMediaEntryIndex,
);
/** Counter, read-only, scalar. RFC 1213 */
export const ipRoutingDiscards = object(
  "ipRoutingDiscards",
  "1.3.6.1.2.1.4.23",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInMsgs = object(
  "icmpInMsgs",
  "1.3.6.1.2.1.5.1",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInErrors = object(
  "icmpInErrors",
  "1.3.6.1.2.1.5.2",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInDestUnreachs = object(
  "icmpInDestUnreachs",
  "1.3.6.1.2.1.5.3",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInTimeExcds = object(
  "icmpInTimeExcds",
  "1.3.6.1.2.1.5.4",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInParmProbs = object(
  "icmpInParmProbs",
  "1.3.6.1.2.1.5.5",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInSrcQuenchs = object(
  "icmpInSrcQuenchs",
  "1.3.6.1.2.1.5.6",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInRedirects = object(
  "icmpInRedirects",
  "1.3.6.1.2.1.5.7",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInEchos = object(
  "icmpInEchos",
  "1.3.6.1.2.1.5.8",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInEchoReps = object(
  "icmpInEchoReps",
  "1.3.6.1.2.1.5.9",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInTimestamps = object(
  "icmpInTimestamps",
  "1.3.6.1.2.1.5.10",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInTimestampReps = object(
  "icmpInTimestampReps",
  "1.3.6.1.2.1.5.11",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInAddrMasks = object(
  "icmpInAddrMasks",
  "1.3.6.1.2.1.5.12",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpInAddrMaskReps = object(
  "icmpInAddrMaskReps",
  "1.3.6.1.2.1.5.13",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutMsgs = object(
  "icmpOutMsgs",
  "1.3.6.1.2.1.5.14",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutErrors = object(
  "icmpOutErrors",
  "1.3.6.1.2.1.5.15",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutDestUnreachs = object(
  "icmpOutDestUnreachs",
  "1.3.6.1.2.1.5.16",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutTimeExcds = object(
  "icmpOutTimeExcds",
  "1.3.6.1.2.1.5.17",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutParmProbs = object(
  "icmpOutParmProbs",
  "1.3.6.1.2.1.5.18",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutSrcQuenchs = object(
  "icmpOutSrcQuenchs",
  "1.3.6.1.2.1.5.19",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutRedirects = object(
  "icmpOutRedirects",
  "1.3.6.1.2.1.5.20",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutEchos = object(
  "icmpOutEchos",
  "1.3.6.1.2.1.5.21",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutEchoReps = object(
  "icmpOutEchoReps",
  "1.3.6.1.2.1.5.22",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutTimestamps = object(
  "icmpOutTimestamps",
  "1.3.6.1.2.1.5.23",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutTimestampReps = object(
  "icmpOutTimestampReps",
  "1.3.6.1.2.1.5.24",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutAddrMasks = object(
  "icmpOutAddrMasks",
  "1.3.6.1.2.1.5.25",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const icmpOutAddrMaskReps = object(
  "icmpOutAddrMaskReps",
  "1.3.6.1.2.1.5.26",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const tcpRtoAlgorithm = object(
  "tcpRtoAlgorithm",
  "1.3.6.1.2.1.6.1",
  tcpRtoAlgorithmSyntax,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const tcpRtoMin = object(
  "tcpRtoMin",
  "1.3.6.1.2.1.6.2",
  INTEGER,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const tcpRtoMax = object(
  "tcpRtoMax",
  "1.3.6.1.2.1.6.3",
  INTEGER,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const tcpMaxConn = object(
  "tcpMaxConn",
  "1.3.6.1.2.1.6.4",
  INTEGER,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpActiveOpens = object(
  "tcpActiveOpens",
  "1.3.6.1.2.1.6.5",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpPassiveOpens = object(
  "tcpPassiveOpens",
  "1.3.6.1.2.1.6.6",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpAttemptFails = object(
  "tcpAttemptFails",
  "1.3.6.1.2.1.6.7",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpEstabResets = object(
  "tcpEstabResets",
  "1.3.6.1.2.1.6.8",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Gauge, read-only, scalar. RFC 1213 */
export const tcpCurrEstab = object(
  "tcpCurrEstab",
  "1.3.6.1.2.1.6.9",
  Gauge,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpInSegs = object(
  "tcpInSegs",
  "1.3.6.1.2.1.6.10",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpOutSegs = object(
  "tcpOutSegs",
  "1.3.6.1.2.1.6.11",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpRetransSegs = object(
  "tcpRetransSegs",
  "1.3.6.1.2.1.6.12",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-write, indexed by tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort. RFC 1213 */
export const tcpConnState = object(
  "tcpConnState",
  "1.3.6.1.2.1.6.13.1.1",
  tcpConnStateSyntax,
  "read-write",
  "mandatory",
  tcpConnEntryIndex,
);
/** IpAddress, read-only, indexed by tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort. RFC 1213 */
export const tcpConnLocalAddress = object(
  "tcpConnLocalAddress",
  "1.3.6.1.2.1.6.13.1.2",
  IpAddress,
  "read-only",
  "mandatory",
  tcpConnEntryIndex,
);
/** INTEGER, read-only, indexed by tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort. RFC 1213 */
export const tcpConnLocalPort = object(
  "tcpConnLocalPort",
  "1.3.6.1.2.1.6.13.1.3",
  ipAdEntReasmMaxSizeSyntax,
  "read-only",
  "mandatory",
  tcpConnEntryIndex,
);
/** IpAddress, read-only, indexed by tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort. RFC 1213 */
export const tcpConnRemAddress = object(
  "tcpConnRemAddress",
  "1.3.6.1.2.1.6.13.1.4",
  IpAddress,
  "read-only",
  "mandatory",
  tcpConnEntryIndex,
);
/** INTEGER, read-only, indexed by tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort. RFC 1213 */
export const tcpConnRemPort = object(
  "tcpConnRemPort",
  "1.3.6.1.2.1.6.13.1.5",
  ipAdEntReasmMaxSizeSyntax,
  "read-only",
  "mandatory",
  tcpConnEntryIndex,
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpInErrs = object(
  "tcpInErrs",
  "1.3.6.1.2.1.6.14",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const tcpOutRsts = object(
  "tcpOutRsts",
  "1.3.6.1.2.1.6.15",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const udpInDatagrams = object(
  "udpInDatagrams",
  "1.3.6.1.2.1.7.1",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const udpNoPorts = object(
  "udpNoPorts",
  "1.3.6.1.2.1.7.2",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const udpInErrors = object(
  "udpInErrors",
  "1.3.6.1.2.1.7.3",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const udpOutDatagrams = object(
  "udpOutDatagrams",
  "1.3.6.1.2.1.7.4",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** IpAddress, read-only, indexed by udpLocalAddress, udpLocalPort. RFC 1213 */
export const udpLocalAddress = object(
  "udpLocalAddress",
  "1.3.6.1.2.1.7.5.1.1",
  IpAddress,
  "read-only",
  "mandatory",
  udpEntryIndex,
);
/** INTEGER, read-only, indexed by udpLocalAddress, udpLocalPort. RFC 1213 */
export const udpLocalPort = object(
  "udpLocalPort",
  "1.3.6.1.2.1.7.5.1.2",
  ipAdEntReasmMaxSizeSyntax,
  "read-only",
  "mandatory",
  udpEntryIndex,
);
/** Counter, read-only, scalar. RFC 1213 */
export const egpInMsgs = object(
  "egpInMsgs",
  "1.3.6.1.2.1.8.1",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const egpInErrors = object(
  "egpInErrors",
  "1.3.6.1.2.1.8.2",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const egpOutMsgs = object(
  "egpOutMsgs",
  "1.3.6.1.2.1.8.3",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** Counter, read-only, scalar. RFC 1213 */
export const egpOutErrors = object(
  "egpOutErrors",
  "1.3.6.1.2.1.8.4",
  Counter,
  "read-only",
  "mandatory",
  [],
);
/** INTEGER, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighState = object(
  "egpNeighState",
  "1.3.6.1.2.1.8.5.1.1",
  egpNeighStateSyntax,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** IpAddress, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighAddr = object(
  "egpNeighAddr",
  "1.3.6.1.2.1.8.5.1.2",
  IpAddress,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighAs = object(
  "egpNeighAs",
  "1.3.6.1.2.1.8.5.1.3",
  INTEGER,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighInMsgs = object(
  "egpNeighInMsgs",
  "1.3.6.1.2.1.8.5.1.4",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighInErrs = object(
  "egpNeighInErrs",
  "1.3.6.1.2.1.8.5.1.5",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighOutMsgs = object(
  "egpNeighOutMsgs",
  "1.3.6.1.2.1.8.5.1.6",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighOutErrs = object(
  "egpNeighOutErrs",
  "1.3.6.1.2.1.8.5.1.7",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighInErrMsgs = object(
  "egpNeighInErrMsgs",
  "1.3.6.1.2.1.8.5.1.8",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighOutErrMsgs = object(
  "egpNeighOutErrMsgs",
  "1.3.6.1.2.1.8.5.1.9",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighStateUps = object(
  "egpNeighStateUps",
  "1.3.6.1.2.1.8.5.1.10",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** Counter, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighStateDowns = object(
  "egpNeighStateDowns",
  "1.3.6.1.2.1.8.5.1.11",
  Counter,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighIntervalHello = object(
  "egpNeighIntervalHello",
  "1.3.6.1.2.1.8.5.1.12",
  INTEGER,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighIntervalPoll = object(
  "egpNeighIntervalPoll",
  "1.3.6.1.2.1.8.5.1.13",
  INTEGER,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-only, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighMode = object(
  "egpNeighMode",
  "1.3.6.1.2.1.8.5.1.14",
  egpNeighModeSyntax,
  "read-only",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-write, indexed by egpNeighAddr. RFC 1213 */
export const egpNeighEventTrigger = object(
  "egpNeighEventTrigger",
  "1.3.6.1.2.1.8.5.1.15",
  egpNeighEventTriggerSyntax,
  "read-write",
  "mandatory",
  egpNeighEntryIndex,
);
/** INTEGER, read-only, scalar. RFC 1213 */
export const egpAs = object("egpAs", "1.3.6.1.2.1.8.6", INTEGER, "read-only", "mandatory", []);
