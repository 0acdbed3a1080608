export * from "./bind.js";
export * from "./common.js";
export * from "./controls/active-directory.js";
export { Control, controls, Controls } from "./controls/control.js";
export * from "./controls/paging.js";
export * from "./controls/password-policy.js";
export {
  ReadEntryValue,
  SimpleFilterItem,
  SimpleMatchingAssertion,
  ValuesReturnFilter,
} from "./controls/reading.js";
export * from "./controls/sync.js";
export * from "./extended/operation.js";
export * from "./extended/values.js";
export { Filter, MatchingRuleAssertion, SubstringFilter } from "./filter.js";
export { AbandonRequest, LDAPMessage, type ProtocolOp } from "./message.js";
export { LDAPResult, Referral, type ResultCode, resultCodes } from "./result.js";
export * from "./search.js";
export * from "./update.js";

export * from "./controls/access.js";
export * from "./entries.js";
export { LdapError, type LdapErrorCode } from "./errors.js";
export * from "./extended/access.js";
export {
  abandonRequest,
  addRequest,
  type Attributes,
  bindRequest,
  compareRequest,
  delRequest,
  ldapMessage,
  type Modification,
  modifyDNRequest,
  modifyRequest,
  type RenameOptions,
  saslBindRequest,
  type Search,
  searchRequest,
  unbindRequest,
} from "./requests.js";
export {
  type Outcome,
  resultOf,
  resultResponse,
  searchResultEntry,
  searchResultReference,
} from "./responses.js";
export { dn, escapeDnValue, formatDn, parseDn } from "./text/dn.js";
export type { Dn, DnAttribute } from "./text/dn-scanner.js";
export * from "./text/filter.js";
export { parseFilter, parseValuesReturnFilter, type TextOptions } from "./text/filter-parser.js";
export * from "./text/url.js";
export * from "./transport.js";
export {
  readBoolean,
  readFileTime,
  readGuid,
  readInteger,
  readSid,
  readText,
  readTime,
  readUuid,
  type Value,
  writeGuid,
  writeSid,
} from "./values.js";
