import type { Constraint, StringType } from "../definition.js";
import { fromDefinition, type Schema } from "../schema.js";

type Constraints = readonly Constraint[];

function text(type: StringType, constraints: Constraints): Schema<string> {
  return fromDefinition({ kind: "string", type, constraints });
}

/** UTF8String */
export function utf8String(...constraints: Constraints): Schema<string> {
  return text("UTF8String", constraints);
}

/** NumericString */
export function numericString(...constraints: Constraints): Schema<string> {
  return text("NumericString", constraints);
}

/** PrintableString */
export function printableString(...constraints: Constraints): Schema<string> {
  return text("PrintableString", constraints);
}

/** IA5String */
export function ia5String(...constraints: Constraints): Schema<string> {
  return text("IA5String", constraints);
}

/** VisibleString (ISO646String) */
export function visibleString(...constraints: Constraints): Schema<string> {
  return text("VisibleString", constraints);
}

/** BMPString */
export function bmpString(...constraints: Constraints): Schema<string> {
  return text("BMPString", constraints);
}

/** UniversalString */
export function universalString(...constraints: Constraints): Schema<string> {
  return text("UniversalString", constraints);
}

/** TeletexString (T61String), read as Latin-1, which is what its senders mean */
export function teletexString(...constraints: Constraints): Schema<string> {
  return text("TeletexString", constraints);
}

/** VideotexString, read as UTF-8; ISO 2022 escapes are kept, not interpreted */
export function videotexString(...constraints: Constraints): Schema<string> {
  return text("VideotexString", constraints);
}

/** GraphicString, read as UTF-8; ISO 2022 escapes are kept, not interpreted */
export function graphicString(...constraints: Constraints): Schema<string> {
  return text("GraphicString", constraints);
}

/** GeneralString, read as UTF-8; ISO 2022 escapes are kept, not interpreted */
export function generalString(...constraints: Constraints): Schema<string> {
  return text("GeneralString", constraints);
}

/** ObjectDescriptor */
export function objectDescriptor(...constraints: Constraints): Schema<string> {
  return text("ObjectDescriptor", constraints);
}
