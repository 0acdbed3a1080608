// Constructors for the PDUs. They make the second version's; `v1Message` converts.
import { randomId, toOid } from "./arguments.js";
import { toAddress, varBind } from "./bindings.js";
import { bindingsToV1 } from "./coexistence.js";
import { invalidArgument } from "./errors.js";
import { SNMP_TRAP_OID_0, SYS_UP_TIME_0 } from "./oids.js";
import { errorStatuses, type PDU, type PDUs, type VarBind } from "./pdu.js";
import { genericTraps, type TrapPdu } from "./v1/pdu.js";

type Pdu<Kind> = Extract<PDUs, { kind: Kind }>;

export interface RequestOptions {
  /** Default: a random one. */
  readonly requestId?: number;
}

export interface BulkOptions extends RequestOptions {
  /** How many of the first names get one successor only. Default 0. */
  readonly nonRepeaters?: number;
  /** How many successors each of the others gets at most. Default 10. */
  readonly maxRepetitions?: number;
}

export interface ResponseOptions {
  /** Default `"noError"`. */
  readonly errorStatus?: keyof typeof errorStatuses;
  /** The binding at fault, counted from 1. */
  readonly errorIndex?: number;
}

export interface Notification extends RequestOptions {
  /** The sender's `sysUpTime`, in hundredths of a second. */
  readonly upTime: number;
  /** Which notification it is. */
  readonly trapOid: string;
  /** The bindings after the two that every notification starts with. */
  readonly bindings?: readonly VarBind[];
}

export interface V1Notification {
  readonly enterprise: string;
  readonly agentAddress: string | Uint8Array;
  /** Default `"enterpriseSpecific"`. */
  readonly genericTrap?: keyof typeof genericTraps;
  /** Default 0. */
  readonly specificTrap?: number;
  /** The sender's `sysUpTime`, in hundredths of a second. */
  readonly upTime: number;
  readonly bindings?: readonly VarBind[];
}

function body(
  variableBindings: readonly VarBind[],
  { requestId = randomId() }: RequestOptions = {},
): PDU {
  return { requestId, errorStatus: 0, errorIndex: 0, variableBindings };
}

function unbound(names: string | readonly string[]): VarBind[] {
  return [names].flat().map((name) => varBind(name));
}

function numberOf<Name extends string>(
  numbers: Readonly<Record<Name, number>>,
  name: Name,
): number {
  if (Object.hasOwn(numbers, name)) return numbers[name];
  throw invalidArgument(`${JSON.stringify(name)} is none of ${Object.keys(numbers).join(", ")}`);
}

function notify({ upTime, trapOid, bindings = [], requestId }: Notification): PDU {
  const first = [
    varBind(SYS_UP_TIME_0, "timeTicks", upTime),
    varBind(SNMP_TRAP_OID_0, "objectIdentifier", trapOid),
  ];
  return body([...first, ...bindings], { requestId });
}

/** Asks for the values of instances. RFC 3416 §4.2.1 */
export function getRequest(
  names: string | readonly string[],
  options?: RequestOptions,
): Pdu<"getRequest"> {
  return { kind: "getRequest", value: body(unbound(names), options) };
}

/** Asks for the instance after each name. RFC 3416 §4.2.2 */
export function getNextRequest(
  names: string | readonly string[],
  options?: RequestOptions,
): Pdu<"getNextRequest"> {
  return { kind: "getNextRequest", value: body(unbound(names), options) };
}

/** Asks for many instances after each name. RFC 3416 §4.2.3 */
export function getBulkRequest(
  names: string | readonly string[],
  { requestId = randomId(), nonRepeaters = 0, maxRepetitions = 10 }: BulkOptions = {},
): Pdu<"getBulkRequest"> {
  return {
    kind: "getBulkRequest",
    value: { requestId, nonRepeaters, maxRepetitions, variableBindings: unbound(names) },
  };
}

/** Changes instances. RFC 3416 §4.2.5 */
export function setRequest(
  bindings: readonly VarBind[],
  options?: RequestOptions,
): Pdu<"setRequest"> {
  return { kind: "setRequest", value: body(bindings, options) };
}

/** Answers a request or an inform. RFC 3416 §4.2.4 */
export function response(
  requestId: number,
  bindings: readonly VarBind[],
  { errorStatus = "noError", errorIndex = 0 }: ResponseOptions = {},
): Pdu<"response"> {
  if (errorIndex > bindings.length) throw invalidArgument(`There is no binding ${errorIndex}`);
  return {
    kind: "response",
    value: {
      requestId,
      errorStatus: numberOf(errorStatuses, errorStatus),
      errorIndex,
      variableBindings: bindings,
    },
  };
}

/** Tells an engine why its message was not processed, by the counter that went up. RFC 3412 §7.1 */
export function report(requestId: number, bindings: readonly VarBind[]): Pdu<"report"> {
  return { kind: "report", value: body(bindings, { requestId }) };
}

/** A notification that gets no answer. RFC 3416 §4.2.6 */
export function trap(notification: Notification): Pdu<"snmpV2Trap"> {
  return { kind: "snmpV2Trap", value: notify(notification) };
}

/** A notification that the receiver acknowledges. RFC 3416 §4.2.7 */
export function informRequest(notification: Notification): Pdu<"informRequest"> {
  return { kind: "informRequest", value: notify(notification) };
}

/** A notification of SNMPv1. RFC 1157 §4.1.6 */
export function v1Trap({
  enterprise,
  agentAddress,
  genericTrap = "enterpriseSpecific",
  specificTrap = 0,
  upTime,
  bindings = [],
}: V1Notification): { readonly kind: "trap"; readonly value: TrapPdu } {
  return {
    kind: "trap",
    value: {
      enterprise: toOid(enterprise),
      agentAddr: { kind: "internet", value: toAddress(agentAddress) },
      genericTrap: numberOf(genericTraps, genericTrap),
      specificTrap,
      timeStamp: upTime,
      variableBindings: bindingsToV1(bindings),
    },
  };
}
