// The protocol operations of SNMPv1.
import {
  checked,
  choice,
  type Choice,
  implicit,
  integer,
  objectIdentifier,
  sequence,
  sequenceOf,
  smallInteger,
} from "@rfcwire/schema";
import { checkErrorIndex, checkOids } from "../checks.js";
import { fixedWidth } from "../integers.js";
import { rfc1157 } from "../specifications.js";
import { NetworkAddress, ObjectName, ObjectSyntax, TimeTicks } from "./smi.js";

/** The numbers that `genericTrap` takes, by name. RFC 1157 §4.1.6 */
export const genericTraps = {
  coldStart: 0,
  warmStart: 1,
  linkDown: 2,
  linkUp: 3,
  authenticationFailure: 4,
  egpNeighborLoss: 5,
  enterpriseSpecific: 6,
} as const;

const errorStatuses = { noError: 0, tooBig: 1, noSuchName: 2, badValue: 3, readOnly: 4, genErr: 5 };

/** An instance and its value; `bindingValue` reads that in one step. RFC 1157 §4.1.1 */
export interface VarBind {
  readonly name: ObjectName;
  readonly value: ObjectSyntax;
}
/** An instance and its value. RFC 1157 §4.1.1 */
export const VarBind = rfc1157(
  "VarBind",
  "4.1.1",
  sequence<VarBind>({ name: ObjectName, value: ObjectSyntax }),
);

/** The bindings of a PDU. RFC 1157 §4.1.1 */
export type VarBindList = readonly VarBind[];
/** The bindings of a PDU. RFC 1157 §4.1.1 */
export const VarBindList = rfc1157("VarBindList", "4.1.1", checked(sequenceOf(VarBind), checkOids));

/** The body of every PDU but the trap. RFC 1157 §5 */
export interface PDU {
  readonly requestId: number;
  /** One of `errorStatuses`, up to `genErr`. */
  readonly errorStatus: number;
  /** The binding at fault, counted from 1; or 0. */
  readonly errorIndex: number;
  readonly variableBindings: VarBindList;
}
/** The body of every PDU but the trap. RFC 1157 §5 */
export const PDU = rfc1157(
  "PDU",
  "5",
  sequence<PDU>({
    requestId: fixedWidth(smallInteger()),
    errorStatus: fixedWidth(integer(errorStatuses)),
    errorIndex: fixedWidth(smallInteger()),
    variableBindings: VarBindList,
  }),
);

/** Asks for the values of instances. RFC 1157 §4.1.2 */
export type GetRequestPdu = PDU;
/** Asks for the values of instances. RFC 1157 §4.1.2 */
export const GetRequestPdu = rfc1157("GetRequest-PDU", "4.1.2", implicit(0, PDU));

/** Asks for the instance after each name. RFC 1157 §4.1.3 */
export type GetNextRequestPdu = PDU;
/** Asks for the instance after each name. RFC 1157 §4.1.3 */
export const GetNextRequestPdu = rfc1157("GetNextRequest-PDU", "4.1.3", implicit(1, PDU));

/** Answers a request. RFC 1157 §4.1.4 */
export type GetResponsePdu = PDU;
/** Answers a request. RFC 1157 §4.1.4 */
export const GetResponsePdu = rfc1157(
  "GetResponse-PDU",
  "4.1.4",
  implicit(2, checked(PDU, checkErrorIndex)),
);

/** Changes instances, all of them or none. RFC 1157 §4.1.5 */
export type SetRequestPdu = PDU;
/** Changes instances, all of them or none. RFC 1157 §4.1.5 */
export const SetRequestPdu = rfc1157("SetRequest-PDU", "4.1.5", implicit(3, PDU));

/** A notification; `trapToV2` gives its later form. RFC 1157 §4.1.6 */
export interface TrapPdu {
  readonly enterprise: string;
  readonly agentAddr: NetworkAddress;
  /** One of `genericTraps`. */
  readonly genericTrap: number;
  readonly specificTrap: number;
  readonly timeStamp: TimeTicks;
  readonly variableBindings: VarBindList;
}
/** A notification. RFC 1157 §4.1.6 */
export const TrapPdu = rfc1157(
  "Trap-PDU",
  "4.1.6",
  implicit(
    4,
    sequence<TrapPdu>({
      enterprise: objectIdentifier(),
      agentAddr: NetworkAddress,
      genericTrap: fixedWidth(integer(genericTraps)),
      specificTrap: fixedWidth(smallInteger()),
      timeStamp: TimeTicks,
      variableBindings: VarBindList,
    }),
  ),
);

/** Any PDU of SNMPv1. RFC 1157 §4 */
export type PDUs = Choice<{
  getRequest: GetRequestPdu;
  getNextRequest: GetNextRequestPdu;
  getResponse: GetResponsePdu;
  setRequest: SetRequestPdu;
  trap: TrapPdu;
}>;
export const alternatives = {
  getRequest: GetRequestPdu,
  getNextRequest: GetNextRequestPdu,
  getResponse: GetResponsePdu,
  setRequest: SetRequestPdu,
  trap: TrapPdu,
};
/** Any PDU of SNMPv1. RFC 1157 §4 */
export const PDUs = rfc1157("PDUs", "4", choice<PDUs>(alternatives));
