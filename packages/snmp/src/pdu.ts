// The protocol operations of SNMPv2c and SNMPv3.
import {
  checked,
  choice,
  type Choice,
  implicit,
  integer,
  nullType,
  range,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { checkErrorIndex, checkNotification, checkOids } from "./checks.js";
import { fixedWidth, MAX_INT32 } from "./integers.js";
import { ObjectName, ObjectSyntax } from "./smi.js";
import { rfc3416 } from "./specifications.js";

/** The numbers that `errorStatus` takes, by name. SNMPv1 has those up to `genErr`. RFC 3416 §3 */
export const errorStatuses = {
  noError: 0,
  tooBig: 1,
  noSuchName: 2,
  badValue: 3,
  readOnly: 4,
  genErr: 5,
  noAccess: 6,
  wrongType: 7,
  wrongLength: 8,
  wrongEncoding: 9,
  wrongValue: 10,
  noCreation: 11,
  inconsistentValue: 12,
  resourceUnavailable: 13,
  commitFailed: 14,
  undoFailed: 15,
  authorizationError: 16,
  notWritable: 17,
  inconsistentName: 18,
} as const;

/** An instance and its value, or the reason why it has none. RFC 3416 §3 */
export interface VarBind {
  readonly name: ObjectName;
  /** The RFC leaves this CHOICE unnamed. `bindingValue` reads it in one step. */
  readonly value: Choice<{
    value: ObjectSyntax;
    unSpecified: null;
    noSuchObject: null;
    noSuchInstance: null;
    endOfMibView: null;
  }>;
}
/** An instance and its value, or the reason why it has none. RFC 3416 §3 */
export const VarBind = rfc3416(
  "VarBind",
  "3",
  sequence<VarBind>({
    name: ObjectName,
    value: choice<VarBind["value"]>({
      value: ObjectSyntax,
      unSpecified: nullType(),
      noSuchObject: implicit(0, nullType()),
      noSuchInstance: implicit(1, nullType()),
      endOfMibView: implicit(2, nullType()),
    }),
  }),
);

/** The bindings of a PDU. RFC 3416 §3 */
export type VarBindList = readonly VarBind[];
/** The bindings of a PDU. RFC 3416 §3 */
export const VarBindList = rfc3416(
  "VarBindList",
  "3",
  checked(sequenceOf(VarBind, size(0, MAX_INT32)), checkOids),
);

// The RFC's bounds each drop a digit of Integer32's, which RFC 1905 had and which all senders use.
const requestId = fixedWidth(integer(range(-MAX_INT32 - 1, MAX_INT32)));
const count = fixedWidth(integer(range(0, MAX_INT32)));

/** The body of every PDU but GetBulkRequest. RFC 3416 §3 */
export interface PDU {
  readonly requestId: number;
  /** One of `errorStatuses`. */
  readonly errorStatus: number;
  /** The binding at fault, counted from 1; or 0. */
  readonly errorIndex: number;
  readonly variableBindings: VarBindList;
}
/** The body of every PDU but GetBulkRequest. RFC 3416 §3 */
export const PDU = rfc3416(
  "PDU",
  "3",
  sequence<PDU>({
    requestId,
    errorStatus: fixedWidth(integer(errorStatuses)),
    errorIndex: count,
    variableBindings: VarBindList,
  }),
);

/** The body of a GetBulkRequest. RFC 3416 §3 */
export interface BulkPDU {
  readonly requestId: number;
  /** How many of the first bindings get one successor only. */
  readonly nonRepeaters: number;
  /** How many successors each of the others gets at most. */
  readonly maxRepetitions: number;
  readonly variableBindings: VarBindList;
}
/** The body of a GetBulkRequest. RFC 3416 §3 */
export const BulkPDU = rfc3416(
  "BulkPDU",
  "3",
  sequence<BulkPDU>({
    requestId,
    nonRepeaters: count,
    maxRepetitions: count,
    variableBindings: VarBindList,
  }),
);

/** Asks for the values of instances. RFC 3416 §4.2.1 */
export type GetRequestPdu = PDU;
/** Asks for the values of instances. RFC 3416 §4.2.1 */
export const GetRequestPdu = rfc3416("GetRequest-PDU", "4.2.1", implicit(0, PDU));

/** Asks for the instance after each name. RFC 3416 §4.2.2 */
export type GetNextRequestPdu = PDU;
/** Asks for the instance after each name. RFC 3416 §4.2.2 */
export const GetNextRequestPdu = rfc3416("GetNextRequest-PDU", "4.2.2", implicit(1, PDU));

/** Answers a request or an inform. RFC 3416 §4.2.4 */
export type ResponsePdu = PDU;
/** Answers a request or an inform. RFC 3416 §4.2.4 */
export const ResponsePdu = rfc3416(
  "Response-PDU",
  "4.2.4",
  implicit(2, checked(PDU, checkErrorIndex)),
);

/** Changes instances, all of them or none. RFC 3416 §4.2.5 */
export type SetRequestPdu = PDU;
/** Changes instances, all of them or none. RFC 3416 §4.2.5 */
export const SetRequestPdu = rfc3416("SetRequest-PDU", "4.2.5", implicit(3, PDU));

/** Asks for many following instances at once. RFC 3416 §4.2.3 */
export type GetBulkRequestPdu = BulkPDU;
/** Asks for many following instances at once. RFC 3416 §4.2.3 */
export const GetBulkRequestPdu = rfc3416("GetBulkRequest-PDU", "4.2.3", implicit(5, BulkPDU));

/** A notification that the receiver acknowledges. RFC 3416 §4.2.7 */
export type InformRequestPdu = PDU;
/** A notification that the receiver acknowledges. RFC 3416 §4.2.7 */
export const InformRequestPdu = rfc3416(
  "InformRequest-PDU",
  "4.2.7",
  implicit(6, checked(PDU, checkNotification)),
);

/** A notification that gets no answer. RFC 3416 §4.2.6 */
export type Snmpv2TrapPdu = PDU;
/** A notification that gets no answer. RFC 3416 §4.2.6 */
export const Snmpv2TrapPdu = rfc3416(
  "SNMPv2-Trap-PDU",
  "4.2.6",
  implicit(7, checked(PDU, checkNotification)),
);

/** Tells another engine why its message was not processed. RFC 3416 §3 */
export type ReportPdu = PDU;
/** Tells another engine why its message was not processed. RFC 3416 §3 */
export const ReportPdu = rfc3416("Report-PDU", "3", implicit(8, PDU));

/** Any PDU of SNMPv2c and SNMPv3. RFC 3416 §3 */
export type PDUs = Choice<{
  getRequest: GetRequestPdu;
  getNextRequest: GetNextRequestPdu;
  getBulkRequest: GetBulkRequestPdu;
  response: ResponsePdu;
  setRequest: SetRequestPdu;
  informRequest: InformRequestPdu;
  snmpV2Trap: Snmpv2TrapPdu;
  report: ReportPdu;
}>;
export const alternatives = {
  getRequest: GetRequestPdu,
  getNextRequest: GetNextRequestPdu,
  getBulkRequest: GetBulkRequestPdu,
  response: ResponsePdu,
  setRequest: SetRequestPdu,
  informRequest: InformRequestPdu,
  snmpV2Trap: Snmpv2TrapPdu,
  report: ReportPdu,
};
/** Any PDU of SNMPv2c and SNMPv3. RFC 3416 §3 */
export const PDUs = rfc3416("PDUs", "3", choice<PDUs>(alternatives));
