import {
  type Bytes,
  explicit,
  extensible,
  type Extensible,
  octetString,
  optional,
  secret,
  sequence,
} from "@rfcwire/schema";
import { rfc3244 } from "../specifications.js";
import { PrincipalName, Realm } from "./basic.js";

/**
 * A new password, and whose it is if not the sender's. The RFC's text asks that later members be
 * skipped. RFC 3244 §2
 */
export interface ChangePasswdData extends Extensible {
  readonly newpasswd: Bytes;
  readonly targname?: PrincipalName;
  readonly targrealm?: Realm;
}
/** A new password, and whose it is if not the sender's. RFC 3244 §2 */
export const ChangePasswdData = rfc3244(
  "ChangePasswdData",
  "2",
  sequence<ChangePasswdData>({
    newpasswd: explicit(0, secret(octetString())),
    targname: optional(explicit(1, PrincipalName)),
    targrealm: optional(explicit(2, Realm)),
    ...extensible(),
  }),
);
