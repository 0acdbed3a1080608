import {
  type Bytes,
  integer,
  octetString,
  openTypes,
  range,
  sequence,
  size,
} from "@rfcwire/schema";
import { fixedWidth, MAX_INT32 } from "./integers.js";
import { rfc3414 } from "./specifications.js";

/** What the user-based security model puts in `msgSecurityParameters`. RFC 3414 §2.4 */
export interface UsmSecurityParameters {
  readonly msgAuthoritativeEngineID: Bytes;
  readonly msgAuthoritativeEngineBoots: number;
  /** Seconds since the last boot. */
  readonly msgAuthoritativeEngineTime: number;
  readonly msgUserName: Bytes;
  /** The truncated HMAC of the whole message. */
  readonly msgAuthenticationParameters: Bytes;
  /** The cipher's salt. */
  readonly msgPrivacyParameters: Bytes;
}
/** What the user-based security model puts in `msgSecurityParameters`. RFC 3414 §2.4 */
export const UsmSecurityParameters = rfc3414(
  "UsmSecurityParameters",
  "2.4",
  sequence<UsmSecurityParameters>({
    msgAuthoritativeEngineID: octetString(),
    msgAuthoritativeEngineBoots: fixedWidth(integer(range(0, MAX_INT32))),
    msgAuthoritativeEngineTime: fixedWidth(integer(range(0, MAX_INT32))),
    msgUserName: octetString(size(0, 32)),
    msgAuthenticationParameters: octetString(),
    msgPrivacyParameters: octetString(),
  }),
);

export const USM = 3;

/** The types of `msgSecurityParameters`, by `msgSecurityModel`. RFC 3412 §6.6 */
export const securityModels = openTypes("securityModels", {
  usm: { id: USM, type: UsmSecurityParameters },
});
