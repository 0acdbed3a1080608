export * from "./constants.js";
export { describeOid, lookup, lookupPrefix, type OidEntry, type OidPrefix } from "./lookup.js";
export { compareOids, isOid, isOidWithin } from "./dotted.js";
