export { bitNames, bitsOf, hasBit } from "./bits.js";
export { concatBytes, equalBytes, fromHex, toHex } from "./bytes.js";
export type { CodecCode } from "./codes.js";
export * from "./combinators/annotations.js";
export * from "./combinators/constraints.js";
export {
  additionGroup,
  componentsOf,
  type DefaultMember,
  extensible,
  type ExtensionMarker,
  optional,
  type OptionalMember,
  withDefault,
} from "./combinators/members.js";
export * from "./combinators/primitives.js";
export * from "./combinators/strings.js";
export * from "./combinators/structures.js";
export * from "./combinators/tags.js";
export { configure } from "./ber/generate.js";
export type * from "./definition.js";
export { type Element, encodeHeader, type Header, readElement, readHeader } from "./element.js";
export {
  Asn1Error,
  type Finding,
  isAsn1Error,
  RfcwireError,
  SchemaError,
  toFinding,
} from "./errors.js";
export { type Field, fieldTree } from "./field-tree.js";
export { createFramer, type Framer, type FramerOptions } from "./framer.js";
export { fromJer, parseJer } from "./jer/read.js";
export { type Json, type JerOptions, toJer } from "./jer/write.js";
export {
  type EntryValue,
  type OpenTypeEntries,
  type OpenTypeEntry,
  type OpenTypes,
  openTypes,
  type OpenTypeTable,
  type OpenValue,
} from "./open-types.js";
export { type Limits, type Mode, type Options, resolveLimits, type Rules } from "./options.js";
export { decodePem, encodePem, type PemBlock } from "./pem.js";
export { receivedBytes } from "./received.js";
export { type ResolvedType, resolveType } from "./resolve.js";
export { decodeAs, fromDefinition, type Infer, type Schema, type Validation } from "./schema.js";
export { bytesToText, textToBytes } from "./text.js";
export type {
  BitString,
  Bytes,
  BytesLike,
  Choice,
  Defaults,
  Extensible,
  Input,
  PreciseDate,
} from "./values.js";
