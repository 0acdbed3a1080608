export * from "./constants.js";
export { describeOid, lookup, lookupPrefix, type OidPrefix } from "./lookup.js";
export type { OidEntry } from "./table.js";
export { compareOids, isOid, isOidWithin } from "./dotted.js";
