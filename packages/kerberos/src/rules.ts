import type { Rule } from "@rfcwire/schema";

/** AS and TGS messages share their syntax, so only this ties msg-type to the tag. */
export const messageTypeMismatch: Rule = {
  code: "kerberos-msg-type",
  severity: "error",
  spec: "RFC 4120 §5.2.4",
  message: "msg-type differs from the application tag",
};

/** Microseconds have fields of their own; `splitTime` takes a `Date` apart. */
export const fractionalTime: Rule = {
  code: "kerberos-fractional-time",
  severity: "error",
  spec: "RFC 4120 §5.2.3",
  message: "a KerberosTime has a fraction of a second",
};

/** C programs would read such a realm as a shorter one. */
export const nulInRealm: Rule = {
  code: "kerberos-nul-in-realm",
  severity: "error",
  spec: "RFC 4120 §5.2.2",
  message: "a realm contains NUL",
};

/** IPv4 addresses have 4 octets, IPv6 and NetBIOS ones 16, and so on. */
export const addressLength: Rule = {
  code: "kerberos-address-length",
  severity: "error",
  spec: "RFC 4120 §7.1",
  message: "the address has the wrong length for its type",
};

/** The client's name may be left out of a TGS-REQ only. */
export const missingClientName: Rule = {
  code: "kerberos-missing-cname",
  severity: "error",
  spec: "RFC 4120 §5.4.1",
  message: "an AS-REQ names no client",
};

/** The server's name may be left out only where an additional ticket supplies it. */
export const missingServerName: Rule = {
  code: "kerberos-missing-sname",
  severity: "error",
  spec: "RFC 4120 §5.4.1",
  message: "the request names no server and does not set enc-tkt-in-skey",
};

/** The KDC has nothing to choose a session key from. */
export const noEncryptionTypes: Rule = {
  code: "kerberos-no-etypes",
  severity: "warning",
  spec: "RFC 4120 §5.4.1",
  message: "the request lists no encryption type",
};

/** This is the one error whose e-data the standard fixes. */
export const preauthErrorData: Rule = {
  code: "kerberos-preauth-e-data",
  severity: "error",
  spec: "RFC 4120 §5.9.1",
  message: "the e-data of KDC_ERR_PREAUTH_REQUIRED is not METHOD-DATA",
};

/** MIT and Heimdal stop at a record of length zero, so they do not see what follows it. */
export const keytabTrailer: Rule = {
  code: "kerberos-keytab-trailer",
  severity: "warning",
  spec: "MIT keytab format",
  message: "bytes other than zeros follow the end of the keytab",
};

/** Browsers fall back to NTLM when they cannot get a ticket for the server's name. */
export const ntlmToken: Rule = {
  code: "kerberos-ntlm",
  severity: "warning",
  spec: "RFC 4559 §4.1",
  message: "the token is NTLM, not Kerberos, and is not checked",
};

/** Such as NEGOEX, IAKERB, user-to-user, or the per-message tokens of RFC 1964. */
export const opaqueToken: Rule = {
  code: "kerberos-opaque-token",
  severity: "warning",
  spec: "RFC 2743 §3.1",
  message: "the inner token is of a kind that is not read, and is not checked",
};
