// Written by scripts/mibs/generate.js. Do not edit.
import { definitionsOf } from "../model.js";

const { node, object } = definitionsOf("SNMPv2-MIB");

const DisplayString = {
  kind: "octetString",
  name: "DisplayString",
  ranges: [[0, 255]],
  hint: "255a",
} as const;
const OBJECT_IDENTIFIER = { kind: "objectIdentifier", name: "OBJECT IDENTIFIER" } as const;
const TimeTicks = { kind: "timeTicks", name: "TimeTicks" } as const;
const sysServicesSyntax = { kind: "integer", name: "INTEGER", ranges: [[0, 127]] } as const;
const TimeStamp = { kind: "timeTicks", name: "TimeStamp" } as const;
const sysORIndexSyntax = { kind: "integer", name: "INTEGER", ranges: [[1, 2147483647]] } as const;
const sysOREntryIndex = [{ name: "sysORIndex", syntax: sysORIndexSyntax }] as const;
const Counter32 = { kind: "counter32", name: "Counter32" } as const;
const snmpEnableAuthenTrapsSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { enabled: 1, disabled: 2 },
} as const;
const TestAndIncr = { kind: "integer", name: "TestAndIncr", ranges: [[0, 2147483647]] } as const;

/** A table. RFC 3418 */
export const sysORTable = node("sysORTable", "1.3.6.1.2.1.1.9");
/** A table's row. RFC 3418 */
export const sysOREntry = node("sysOREntry", "1.3.6.1.2.1.1.9.1");
/** A notification. RFC 3418 */
export const coldStart = node("coldStart", "1.3.6.1.6.3.1.1.5.1");
/** A notification. RFC 3418 */
export const warmStart = node("warmStart", "1.3.6.1.6.3.1.1.5.2");
/** A notification. RFC 3418 */
export const authenticationFailure = node("authenticationFailure", "1.3.6.1.6.3.1.1.5.5");
/** DisplayString, read-only, scalar. RFC 3418 */
export const sysDescr = object(
  "sysDescr",
  "1.3.6.1.2.1.1.1",
  DisplayString,
  "read-only",
  "current",
  [],
);
/** OBJECT IDENTIFIER, read-only, scalar. RFC 3418 */
export const sysObjectID = object(
  "sysObjectID",
  "1.3.6.1.2.1.1.2",
  OBJECT_IDENTIFIER,
  "read-only",
  "current",
  [],
);
/** TimeTicks, read-only, scalar. RFC 3418 */
export const sysUpTime = object(
  "sysUpTime",
  "1.3.6.1.2.1.1.3",
  TimeTicks,
  "read-only",
  "current",
  [],
);
/** DisplayString, read-write, scalar. RFC 3418 */
export const sysContact = object(
  "sysContact",
  "1.3.6.1.2.1.1.4",
  DisplayString,
  "read-write",
  "current",
  [],
);
/** DisplayString, read-write, scalar. RFC 3418 */
export const sysName = object(
  "sysName",
  "1.3.6.1.2.1.1.5",
  DisplayString,
  "read-write",
  "current",
  [],
);
/** DisplayString, read-write, scalar. RFC 3418 */
export const sysLocation = object(
  "sysLocation",
  "1.3.6.1.2.1.1.6",
  DisplayString,
  "read-write",
  "current",
  [],
);
/** INTEGER, read-only, scalar. RFC 3418 */
export const sysServices = object(
  "sysServices",
  "1.3.6.1.2.1.1.7",
  sysServicesSyntax,
  "read-only",
  "current",
  [],
);
/** TimeStamp, read-only, scalar. RFC 3418 */
export const sysORLastChange = object(
  "sysORLastChange",
  "1.3.6.1.2.1.1.8",
  TimeStamp,
  "read-only",
  "current",
  [],
);
/** INTEGER, not-accessible, indexed by sysORIndex. RFC 3418 */
export const sysORIndex = object(
  "sysORIndex",
  "1.3.6.1.2.1.1.9.1.1",
  sysORIndexSyntax,
  "not-accessible",
  "current",
  sysOREntryIndex,
);
/** OBJECT IDENTIFIER, read-only, indexed by sysORIndex. RFC 3418 */
export const sysORID = object(
  "sysORID",
  "1.3.6.1.2.1.1.9.1.2",
  OBJECT_IDENTIFIER,
  "read-only",
  "current",
  sysOREntryIndex,
);
/** DisplayString, read-only, indexed by sysORIndex. RFC 3418 */
export const sysORDescr = object(
  "sysORDescr",
  "1.3.6.1.2.1.1.9.1.3",
  DisplayString,
  "read-only",
  "current",
  sysOREntryIndex,
);
/** TimeStamp, read-only, indexed by sysORIndex. RFC 3418 */
export const sysORUpTime = object(
  "sysORUpTime",
  "1.3.6.1.2.1.1.9.1.4",
  TimeStamp,
  "read-only",
  "current",
  sysOREntryIndex,
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpInPkts = object(
  "snmpInPkts",
  "1.3.6.1.2.1.11.1",
  Counter32,
  "read-only",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpInBadVersions = object(
  "snmpInBadVersions",
  "1.3.6.1.2.1.11.3",
  Counter32,
  "read-only",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpInBadCommunityNames = object(
  "snmpInBadCommunityNames",
  "1.3.6.1.2.1.11.4",
  Counter32,
  "read-only",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpInBadCommunityUses = object(
  "snmpInBadCommunityUses",
  "1.3.6.1.2.1.11.5",
  Counter32,
  "read-only",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpInASNParseErrs = object(
  "snmpInASNParseErrs",
  "1.3.6.1.2.1.11.6",
  Counter32,
  "read-only",
  "current",
  [],
);
/** INTEGER, read-write, scalar. RFC 3418 */
export const snmpEnableAuthenTraps = object(
  "snmpEnableAuthenTraps",
  "1.3.6.1.2.1.11.30",
  snmpEnableAuthenTrapsSyntax,
  "read-write",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpSilentDrops = object(
  "snmpSilentDrops",
  "1.3.6.1.2.1.11.31",
  Counter32,
  "read-only",
  "current",
  [],
);
/** Counter32, read-only, scalar. RFC 3418 */
export const snmpProxyDrops = object(
  "snmpProxyDrops",
  "1.3.6.1.2.1.11.32",
  Counter32,
  "read-only",
  "current",
  [],
);
/** OBJECT IDENTIFIER, accessible-for-notify, scalar. RFC 3418 */
export const snmpTrapOID = object(
  "snmpTrapOID",
  "1.3.6.1.6.3.1.1.4.1",
  OBJECT_IDENTIFIER,
  "accessible-for-notify",
  "current",
  [],
);
/** OBJECT IDENTIFIER, accessible-for-notify, scalar. RFC 3418 */
export const snmpTrapEnterprise = object(
  "snmpTrapEnterprise",
  "1.3.6.1.6.3.1.1.4.3",
  OBJECT_IDENTIFIER,
  "accessible-for-notify",
  "current",
  [],
);
/** TestAndIncr, read-write, scalar. RFC 3418 */
export const snmpSetSerialNo = object(
  "snmpSetSerialNo",
  "1.3.6.1.6.3.1.1.6.1",
  TestAndIncr,
  "read-write",
  "current",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutPkts = object(
  "snmpOutPkts",
  "1.3.6.1.2.1.11.2",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInTooBigs = object(
  "snmpInTooBigs",
  "1.3.6.1.2.1.11.8",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInNoSuchNames = object(
  "snmpInNoSuchNames",
  "1.3.6.1.2.1.11.9",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInBadValues = object(
  "snmpInBadValues",
  "1.3.6.1.2.1.11.10",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInReadOnlys = object(
  "snmpInReadOnlys",
  "1.3.6.1.2.1.11.11",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInGenErrs = object(
  "snmpInGenErrs",
  "1.3.6.1.2.1.11.12",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInTotalReqVars = object(
  "snmpInTotalReqVars",
  "1.3.6.1.2.1.11.13",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInTotalSetVars = object(
  "snmpInTotalSetVars",
  "1.3.6.1.2.1.11.14",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInGetRequests = object(
  "snmpInGetRequests",
  "1.3.6.1.2.1.11.15",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInGetNexts = object(
  "snmpInGetNexts",
  "1.3.6.1.2.1.11.16",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInSetRequests = object(
  "snmpInSetRequests",
  "1.3.6.1.2.1.11.17",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInGetResponses = object(
  "snmpInGetResponses",
  "1.3.6.1.2.1.11.18",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpInTraps = object(
  "snmpInTraps",
  "1.3.6.1.2.1.11.19",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutTooBigs = object(
  "snmpOutTooBigs",
  "1.3.6.1.2.1.11.20",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutNoSuchNames = object(
  "snmpOutNoSuchNames",
  "1.3.6.1.2.1.11.21",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutBadValues = object(
  "snmpOutBadValues",
  "1.3.6.1.2.1.11.22",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutGenErrs = object(
  "snmpOutGenErrs",
  "1.3.6.1.2.1.11.24",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutGetRequests = object(
  "snmpOutGetRequests",
  "1.3.6.1.2.1.11.25",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutGetNexts = object(
  "snmpOutGetNexts",
  "1.3.6.1.2.1.11.26",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutSetRequests = object(
  "snmpOutSetRequests",
  "1.3.6.1.2.1.11.27",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutGetResponses = object(
  "snmpOutGetResponses",
  "1.3.6.1.2.1.11.28",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
/** Counter32, read-only, scalar, obsolete. RFC 3418 */
export const snmpOutTraps = object(
  "snmpOutTraps",
  "1.3.6.1.2.1.11.29",
  Counter32,
  "read-only",
  "obsolete",
  [],
);
