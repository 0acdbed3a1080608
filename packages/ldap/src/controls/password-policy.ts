import {
  choice,
  type Choice,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  optional,
  sequence,
} from "@rfcwire/schema";
import { count } from "../primitives.js";
import { outsideRfcs } from "../specifications.js";

const errors = {
  passwordExpired: 0,
  accountLocked: 1,
  changeAfterReset: 2,
  passwordModNotAllowed: 3,
  mustSupplyOldPassword: 4,
  insufficientPasswordQuality: 5,
  passwordTooShort: 6,
  passwordTooYoung: 7,
  passwordInHistory: 8,
  passwordTooLong: 9,
} as const;

/** What the password policy says about a bind or a change. draft-behera-ldap-password-policy-11 */
export interface PasswordPolicyResponseValue extends Extensible {
  /** The time is in seconds. */
  readonly warning?: Choice<{ timeBeforeExpiration: number; graceAuthNsRemaining: number }>;
  readonly error?: keyof typeof errors | number;
}
/** What the password policy says about a bind or a change. draft-behera-ldap-password-policy-11 */
export const PasswordPolicyResponseValue = outsideRfcs(
  "PasswordPolicyResponseValue",
  "draft-behera-ldap-password-policy-11",
  sequence<PasswordPolicyResponseValue>({
    warning: optional(
      implicit(
        0,
        choice({
          timeBeforeExpiration: implicit(0, count),
          graceAuthNsRemaining: implicit(1, count),
        }),
      ),
    ),
    error: optional(implicit(1, enumerated({ ...errors, ...extensible() }))),
    ...extensible(),
  }),
);
