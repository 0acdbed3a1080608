import type { Bytes, Options } from "@rfcwire/schema";
import { SnmpError } from "../errors.js";
import { MAX_INT32 } from "../integers.js";
import { USM, UsmSecurityParameters } from "../usm-parameters.js";
import type { SNMPv3Message } from "../v3.js";

/**
 * The authoritative engine of an exchange: the receiver of a request or an inform, and the sender
 * of a trap. RFC 3414 §2.2
 */
export interface Engine {
  readonly id: Bytes;
  readonly boots: number;
  /** Seconds since its last boot. Add those that have passed since you learned it. */
  readonly time: number;
}

/** RFC 3414 §2.2.3 */
const TIME_WINDOW = 150;

export function parametersOf(message: SNMPv3Message, options?: Options): UsmSecurityParameters {
  const model = message.msgGlobalData.msgSecurityModel;
  if (model !== USM)
    throw new SnmpError("unknown-security-model", `Security model ${model} is not USM`);
  return UsmSecurityParameters.decode(message.msgSecurityParameters, options);
}

export function engineIn(parameters: UsmSecurityParameters): Engine {
  return {
    id: parameters.msgAuthoritativeEngineID,
    boots: parameters.msgAuthoritativeEngineBoots,
    time: parameters.msgAuthoritativeEngineTime,
  };
}

/** The engine that a message names, such as the report that answers `discoveryRequest`. */
export function engineOf(message: SNMPv3Message, options?: Options): Engine {
  return engineIn(parametersOf(message, options));
}

/** RFC 3414 §3.2, step 7: only the authoritative engine can tell that a message is too new. */
export function isTimely(sent: Engine, known: Engine, authoritative: boolean): boolean {
  if (known.boots === MAX_INT32 || sent.boots === MAX_INT32) return false;
  if (sent.boots !== known.boots) return !authoritative && sent.boots > known.boots;
  return (
    sent.time >= known.time - TIME_WINDOW &&
    (!authoritative || sent.time <= known.time + TIME_WINDOW)
  );
}
