// The textual conventions that every MIB module may use.
import {
  type Bytes,
  integer,
  objectIdentifier,
  octetString,
  oneOf,
  range,
  size,
} from "@rfcwire/schema";
import { enumeration, MAX_INT32 } from "../integers.js";
import { TimeTicks } from "../smi.js";
import { rfc2579 } from "../specifications.js";

/** ASCII text of up to 255 characters. RFC 2579 §2 */
export type DisplayString = Bytes;
/** ASCII text of up to 255 characters. RFC 2579 §2 */
export const DisplayString = rfc2579("DisplayString", "2", octetString(size(0, 255)));

/** A link-layer address of any length. RFC 2579 §2 */
export type PhysAddress = Bytes;
/** A link-layer address of any length. RFC 2579 §2 */
export const PhysAddress = rfc2579("PhysAddress", "2", octetString());

/** An IEEE 802 address. RFC 2579 §2 */
export type MacAddress = Bytes;
/** An IEEE 802 address. RFC 2579 §2 */
export const MacAddress = rfc2579("MacAddress", "2", octetString(size(6)));

/** The numbers that `TruthValue` takes, by name. RFC 2579 §2 */
export const truthValues = { true: 1, false: 2 } as const;

/** A truth value, in which false is 2. RFC 2579 §2 */
export type TruthValue = number;
/** A truth value, in which false is 2. RFC 2579 §2 */
export const TruthValue = rfc2579("TruthValue", "2", enumeration(truthValues));

/** A lock: a set must name its present value, and then adds one. RFC 2579 §2 */
export type TestAndIncr = number;
/** A lock: a set must name its present value, and then adds one. RFC 2579 §2 */
export const TestAndIncr = rfc2579("TestAndIncr", "2", integer(range(0, MAX_INT32)));

/** An OID that names a kind of thing. RFC 2579 §2 */
export type AutonomousType = string;
/** An OID that names a kind of thing. RFC 2579 §2 */
export const AutonomousType = rfc2579("AutonomousType", "2", objectIdentifier());

/** The obsolete form of `VariablePointer` and `RowPointer`. RFC 2579 §2 */
export type InstancePointer = string;
/** The obsolete form of `VariablePointer` and `RowPointer`. RFC 2579 §2 */
export const InstancePointer = rfc2579("InstancePointer", "2", objectIdentifier());

/** The name of an instance. RFC 2579 §2 */
export type VariablePointer = string;
/** The name of an instance. RFC 2579 §2 */
export const VariablePointer = rfc2579("VariablePointer", "2", objectIdentifier());

/** The name of a row's first accessible instance. RFC 2579 §2 */
export type RowPointer = string;
/** The name of a row's first accessible instance. RFC 2579 §2 */
export const RowPointer = rfc2579("RowPointer", "2", objectIdentifier());

/** The numbers that `RowStatus` takes, by name. RFC 2579 §2 */
export const rowStatuses = {
  active: 1,
  notInService: 2,
  notReady: 3,
  createAndGo: 4,
  createAndWait: 5,
  destroy: 6,
} as const;

/** The state of a row, and the way to create or delete it. RFC 2579 §2 */
export type RowStatus = number;
/** The state of a row, and the way to create or delete it. RFC 2579 §2 */
export const RowStatus = rfc2579("RowStatus", "2", enumeration(rowStatuses));

/** What `sysUpTime` was when something happened. RFC 2579 §2 */
export type TimeStamp = number;
/** What `sysUpTime` was when something happened. RFC 2579 §2 */
export const TimeStamp = rfc2579("TimeStamp", "2", TimeTicks);

/** A span in hundredths of a second. RFC 2579 §2 */
export type TimeInterval = number;
/** A span in hundredths of a second. RFC 2579 §2 */
export const TimeInterval = rfc2579("TimeInterval", "2", integer(range(0, MAX_INT32)));

/** A moment, with or without its zone; see `readDateAndTime`. RFC 2579 §2 */
export type DateAndTime = Bytes;
/** A moment, with or without its zone; see `readDateAndTime`. RFC 2579 §2 */
export const DateAndTime = rfc2579("DateAndTime", "2", octetString(size(oneOf(8, 11))));

/** The numbers that `StorageType` takes, by name. RFC 2579 §2 */
export const storageTypes = {
  other: 1,
  volatile: 2,
  nonVolatile: 3,
  permanent: 4,
  readOnly: 5,
} as const;

/** Where a row is kept, and so whether it outlives a restart. RFC 2579 §2 */
export type StorageType = number;
/** Where a row is kept, and so whether it outlives a restart. RFC 2579 §2 */
export const StorageType = rfc2579("StorageType", "2", enumeration(storageTypes));

/** A kind of transport. RFC 2579 §2 */
export type TDomain = string;
/** A kind of transport. RFC 2579 §2 */
export const TDomain = rfc2579("TDomain", "2", objectIdentifier());

/** An address in the form that a `TDomain` sets. RFC 2579 §2 */
export type TAddress = Bytes;
/** An address in the form that a `TDomain` sets. RFC 2579 §2 */
export const TAddress = rfc2579("TAddress", "2", octetString(size(1, 255)));
