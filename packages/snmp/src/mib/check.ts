import { checked, isAsn1Error, type Report, type Schema } from "@rfcwire/schema";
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

function checkBinding(
  binding: VarBind | v1.VarBind,
  report: Report,
  path: (string | number)[],
  options: MibOptions,
): void {
  const object = findObject(binding.name, options);
  if (!object) return;
  try {
    const sent = sentValue(binding);
    if (sent.value === null || sent.kind === "empty") return;
    if (sent.kind !== object.syntax.kind)
      return report(wrongType, path, kindFault(object, sent.kind));
    const fault = rangeFault(object.syntax, sent);
    if (fault) report(outsideSyntax, path, `for ${object.name}, ${fault}`);
  } catch (error) {
    // A value that is malformed in itself has a finding of its own, or is of no use to compare.
    if (!isAsn1Error(error)) throw error;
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
      checkBinding(
        binding,
        report,
        [...envelope, "data", pdu.kind, "variableBindings", index, "value"],
        options,
      );
    });
  });
}
