import { checked, isAsn1Error, type Rule, type Schema } from "@rfcwire/schema";
import type { SnmpMessage } from "../message.js";
import type { VarBind } from "../pdu.js";
import type * as v1 from "../v1/index.js";
import type { ScopedPDU } from "../v3.js";
import { pduOf } from "../envelopes.js";
import { findObject, type MibOptions } from "./lookup.js";
import { outsideSyntax, wrongType } from "./rules.js";
import { kindFault, rangeFault, sentValue } from "./syntax.js";

/** The values in these are ignored. RFC 3416 §4.1 */
const RETRIEVALS = ["getRequest", "getNextRequest", "getBulkRequest"];

/** The rule that a binding breaks and how, if it breaks one. */
function faultOf(binding: VarBind | v1.VarBind, options: MibOptions): [Rule, string] | undefined {
  const object = findObject(binding.name, options);
  if (!object) return undefined;
  try {
    const sent = sentValue(binding);
    if (sent.value === null || sent.kind === "empty") return undefined;
    if (sent.kind !== object.syntax.kind) return [wrongType, kindFault(object, sent.kind)];
    const fault = rangeFault(object.syntax, sent);
    return fault ? [outsideSyntax, `for ${object.name}, ${fault}`] : undefined;
  } catch (error) {
    // A value that is malformed in itself has a finding of its own, or is of no use to compare.
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

/**
 * `SnmpMessage` or `ScopedPDU`, whose `validate` also warns of each value that does not fit its
 * object: `withMibChecks(SnmpMessage).validate(bytes)`.
 */
export function withMibChecks<T extends SnmpMessage | ScopedPDU>(
  type: Schema<T>,
  options: MibOptions = {},
): Schema<T> {
  return checked<T>(type, (value: SnmpMessage | ScopedPDU, report) => {
    const pdu = "kind" in value ? pduOf(value) : value.data;
    if (!pdu || RETRIEVALS.includes(pdu.kind)) return;
    const envelope = !("kind" in value)
      ? []
      : value.kind === "v3"
        ? ["v3", "msgData", "plaintext"]
        : [value.kind];
    pdu.value.variableBindings.forEach((binding, index) => {
      const fault = faultOf(binding, options);
      if (fault)
        report(
          fault[0],
          [...envelope, "data", pdu.kind, "variableBindings", index, "value"],
          fault[1],
        );
    });
  });
}
