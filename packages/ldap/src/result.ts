// How an operation ended.
import {
  checked,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  MAX,
  optional,
  type Report,
  sequence,
  sequenceOf,
  size,
  tolerate,
} from "@rfcwire/schema";
import { LDAPDN, LDAPString, URI } from "./common.js";
import { textNotUtf8 } from "./deviations.js";
import { referralPresence } from "./rules.js";
import { rfc4511 } from "./specifications.js";

const original = {
  success: 0,
  operationsError: 1,
  protocolError: 2,
  timeLimitExceeded: 3,
  sizeLimitExceeded: 4,
  compareFalse: 5,
  compareTrue: 6,
  authMethodNotSupported: 7,
  strongerAuthRequired: 8,
  referral: 10,
  adminLimitExceeded: 11,
  unavailableCriticalExtension: 12,
  confidentialityRequired: 13,
  saslBindInProgress: 14,
  noSuchAttribute: 16,
  undefinedAttributeType: 17,
  inappropriateMatching: 18,
  constraintViolation: 19,
  attributeOrValueExists: 20,
  invalidAttributeSyntax: 21,
  noSuchObject: 32,
  aliasProblem: 33,
  invalidDNSyntax: 34,
  aliasDereferencingProblem: 36,
  inappropriateAuthentication: 48,
  invalidCredentials: 49,
  insufficientAccessRights: 50,
  busy: 51,
  unavailable: 52,
  unwillingToPerform: 53,
  loopDetect: 54,
  namingViolation: 64,
  objectClassViolation: 65,
  notAllowedOnNonLeaf: 66,
  notAllowedOnRDN: 67,
  entryAlreadyExists: 68,
  objectClassModsProhibited: 69,
  affectsMultipleDSAs: 71,
  other: 80,
} as const;

/** From IANA's registry: RFC 3928, 3909, 4528, 4370 and 4533. */
const registered = {
  lcupResourcesExhausted: 113,
  lcupSecurityViolation: 114,
  lcupInvalidData: 115,
  lcupUnsupportedScheme: 116,
  lcupReloadRequired: 117,
  canceled: 118,
  noSuchOperation: 119,
  tooLate: 120,
  cannotCancel: 121,
  assertionFailed: 122,
  authorizationDenied: 123,
  eSyncRefreshRequired: 4096,
} as const;

/** The number of each result code. RFC 4511 §4.1.9 */
export const resultCodes = { ...original, ...registered } as const;

/** A result code's name, or the number of one that has none. */
export type ResultCode = keyof typeof resultCodes | number;

/** Other servers that may be able to do the operation. RFC 4511 §4.1.10 */
export type Referral = readonly URI[];
/** Other servers that may be able to do the operation. RFC 4511 §4.1.10 */
export const Referral = rfc4511("Referral", "4.1.10", sequenceOf(URI, size(1, MAX)));

/** How an operation ended. RFC 4511 §4.1.9 */
export interface LDAPResult extends Extensible {
  readonly resultCode: ResultCode;
  /** For a name that was not found, the part of it that was. */
  readonly matchedDN: LDAPDN;
  readonly diagnosticMessage: LDAPString;
  readonly referral?: Referral;
}
/** How an operation ended. RFC 4511 §4.1.9 */
export const LDAPResult = rfc4511(
  "LDAPResult",
  "4.1.9",
  checked(
    sequence<LDAPResult>({
      resultCode: enumerated({ ...original, ...extensible(), ...registered }),
      matchedDN: LDAPDN,
      diagnosticMessage: tolerate(LDAPString, "invalid-string", textNotUtf8),
      referral: optional(implicit(3, Referral)),
      ...extensible(),
    }),
    checkReferral,
  ),
);

export function checkReferral({ resultCode, referral }: LDAPResult, report: Report): void {
  if ((resultCode === "referral") !== (referral !== undefined))
    report(referralPresence, [referral ? "referral" : "resultCode"]);
}
