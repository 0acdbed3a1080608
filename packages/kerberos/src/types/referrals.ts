import {
  explicit,
  extensible,
  type Extensible,
  MAX,
  optional,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { rfc6806 } from "../specifications.js";
import { PrincipalName, Realm } from "./basic.js";

/** The other names that a client is known by. RFC 6806 §6 */
export interface AdLoginAlias extends Extensible {
  readonly loginAliases: readonly PrincipalName[];
}
/** The other names that a client is known by. RFC 6806 §6 */
export const AdLoginAlias = rfc6806(
  "AD-LOGIN-ALIAS",
  "6",
  sequence<AdLoginAlias>({
    loginAliases: explicit(0, sequenceOf(PrincipalName, size(1, MAX))),
    ...extensible(),
  }),
);

/** The realm in which to ask for the server next. RFC 6806 §A */
export interface PaSvrReferralData {
  readonly referredName?: PrincipalName;
  readonly referredRealm: Realm;
}
/** The realm in which to ask for the server next. RFC 6806 §A */
export const PaSvrReferralData = rfc6806(
  "PA-SVR-REFERRAL-DATA",
  "A",
  sequence<PaSvrReferralData>({
    referredName: optional(explicit(1, PrincipalName)),
    referredRealm: explicit(0, Realm),
  }),
);
