import { type OpenTypeTable, type Schema, withTables } from "@rfcwire/schema";
import { extensionAttributes } from "../types/x400-attributes.js";
import { algorithms, fieldTypes } from "./algorithms.js";
import { attributes } from "./attributes.js";
import { extensions } from "./extensions.js";
import { publicKeys } from "./keys.js";
import { otherNames } from "./names.js";

/**
 * The full tables. To stay small in a bundle, `Certificate` and `CertificateList` themselves know
 * only RFC 5280's extensions and the everyday algorithms: pass these as `tables` to check the rest.
 */
export const pkixTables: readonly OpenTypeTable[] = [
  extensions,
  algorithms,
  attributes,
  otherNames,
  publicKeys,
  fieldTypes,
  extensionAttributes,
];

/** A message that is read with the full tables. */
export function complete<T>(type: Schema<T>): Schema<T> {
  return withTables(type, ...pkixTables);
}
