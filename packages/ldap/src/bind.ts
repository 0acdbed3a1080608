// Starting and ending a session.
import {
  application,
  type Bytes,
  checked,
  choice,
  type Choice,
  componentsOf,
  extensible,
  type Extensible,
  implicit,
  integer,
  nonstandard,
  nullType,
  octetString,
  optional,
  range,
  secret,
  sequence,
  tolerate,
} from "@rfcwire/schema";
import { checkBindName, checkChallengeOrDn } from "./checks.js";
import { type LDAPDN, LDAPString } from "./common.js";
import { sicilyBind, textNotUtf8 } from "./deviations.js";
import { checkReferral, LDAPResult } from "./result.js";
import { rfc4511 } from "./specifications.js";

/** One step of a SASL exchange. RFC 4511 §4.2 */
export interface SaslCredentials extends Extensible {
  readonly mechanism: LDAPString;
  readonly credentials?: Bytes;
}
/** One step of a SASL exchange. RFC 4511 §4.2 */
export const SaslCredentials = rfc4511(
  "SaslCredentials",
  "4.2",
  sequence<SaslCredentials>({
    mechanism: LDAPString,
    credentials: optional(secret(octetString())),
    ...extensible(),
  }),
);

const sicily = (tag: number) => nonstandard(implicit(tag, secret(octetString())), sicilyBind);

/** How the client proves who it is. The `sicily` alternatives are Microsoft's. RFC 4511 §4.2 */
export type AuthenticationChoice = Choice<{
  simple: Bytes;
  sasl: SaslCredentials;
  sicilyPackageDiscovery: Bytes;
  sicilyNegotiate: Bytes;
  sicilyResponse: Bytes;
  "...": Bytes;
}>;
/** How the client proves who it is. RFC 4511 §4.2 */
export const AuthenticationChoice = rfc4511(
  "AuthenticationChoice",
  "4.2",
  choice<AuthenticationChoice>({
    simple: secret(implicit(0, octetString())),
    sasl: implicit(3, SaslCredentials),
    sicilyPackageDiscovery: sicily(9),
    sicilyNegotiate: sicily(10),
    sicilyResponse: sicily(11),
    ...extensible(),
  }),
);

/** Authenticates the session. RFC 4511 §4.2 */
export interface BindRequest extends Extensible {
  readonly version: number;
  readonly name: LDAPDN;
  readonly authentication: AuthenticationChoice;
}
/** Authenticates the session. RFC 4511 §4.2 */
export const BindRequest = rfc4511(
  "BindRequest",
  "4.2",
  implicit(
    application(0),
    sequence<BindRequest>({
      version: integer(range(1, 127)),
      name: rfc4511("LDAPDN", "4.1.3", checked(LDAPString, checkBindName)),
      authentication: AuthenticationChoice,
      ...extensible(),
    }),
  ),
);

const challengeOrDn = rfc4511(
  "LDAPDN",
  "4.1.3",
  checked(tolerate(LDAPString, "invalid-string", textNotUtf8), checkChallengeOrDn),
);

/** The outcome of a bind. After a Sicily bind, `textToBytes(matchedDN)` is the challenge. RFC 4511 §4.2.2 */
export interface BindResponse extends LDAPResult {
  readonly serverSaslCreds?: Bytes;
}
/** The outcome of a bind. RFC 4511 §4.2.2 */
export const BindResponse = rfc4511(
  "BindResponse",
  "4.2.2",
  implicit(
    application(1),
    checked(
      sequence<BindResponse>({
        ...componentsOf(LDAPResult),
        matchedDN: challengeOrDn,
        serverSaslCreds: optional(implicit(7, octetString())),
        ...extensible(),
      }),
      checkReferral,
    ),
  ),
);

/** Ends the session, and gets no answer. RFC 4511 §4.3 */
export type UnbindRequest = null;
/** Ends the session, and gets no answer. RFC 4511 §4.3 */
export const UnbindRequest = rfc4511("UnbindRequest", "4.3", implicit(application(2), nullType()));
