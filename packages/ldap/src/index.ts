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
