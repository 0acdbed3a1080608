// What real products send against the standards: an error in strict mode, a warning otherwise.
import type { Deviation } from "@rfcwire/schema";

/** Sent by some CA software and hardware tokens, and by the example in RFC 8410 §10.2. */
export const criticalFalse: Deviation = {
  code: "pkix-critical-false",
  spec: "X.690 §11.5",
  message: "critical FALSE is written out",
};

/** Common in end-entity certificates. */
export const caFalse: Deviation = {
  code: "pkix-ca-false",
  spec: "X.690 §11.5",
  message: "cA FALSE is written out",
};

/** Sent in RSASSA-PSS parameters, OCSP versions and distribution points by encoders that write every member. */
export const defaultWritten: Deviation = {
  code: "pkix-default-written",
  spec: "X.690 §11.5",
  message: "a default is written out",
};

/** Sent by encoders that give the bits a fixed width, as in Trustwave's ECC roots. */
export const trailingZeroBits: Deviation = {
  code: "pkix-trailing-zero-bits",
  spec: "X.690 §11.2.2",
  message: "the named bits end in a zero bit",
};

/** Sent by encoders that write a multi-valued RDN, or attributes, in the order given. */
export const unsortedSet: Deviation = {
  code: "pkix-unsorted-set",
  spec: "X.690 §11.6",
  message: "the set is not sorted",
};

/** Several public roots, such as Go Daddy's and Starfield's, have serial number 0. */
export const serialZero: Deviation = {
  code: "pkix-serial-zero",
  spec: "RFC 5280 §4.1.2.2",
  message: "the serial number is zero",
};

/** Sent by issuers that write random bytes with no sign octet. */
export const serialNegative: Deviation = {
  code: "pkix-serial-negative",
  spec: "RFC 5280 §4.1.2.2",
  message: "the serial number is negative",
};

/** Sent by issuers that put a sign octet before 20 random ones. */
export const serialTooLong: Deviation = {
  code: "pkix-serial-too-long",
  spec: "RFC 5280 §4.1.2.2",
  message: "the serial number is over 20 octets",
};

/** Sent by older Java releases, which gave every algorithm NULL parameters. */
export const ecdsaNullParameters: Deviation = {
  code: "pkix-ecdsa-null-parameters",
  spec: "RFC 5758 §3.2",
  message: "ECDSA has NULL parameters",
};

/** Sent in some certificates and CMS signatures by encoders that leave out empty parameters. */
export const rsaNullAbsent: Deviation = {
  code: "pkix-rsa-null-absent",
  spec: "RFC 3279 §2.3.1",
  message: "rsaEncryption lacks its NULL",
};

/** Sent in electronic passports, and by OpenSSL with `-param_enc explicit`. */
export const unnamedCurve: Deviation = {
  code: "pkix-unnamed-curve",
  spec: "RFC 5480 §2.1.1",
  message: "the curve is not named",
};

/** Sent by older software for names that hold `@` or `_`: IA5String for a DirectoryString, or UTF8String for an e-mail address or a country. */
export const nameStringType: Deviation = {
  code: "pkix-name-string-type",
  spec: "RFC 5280 §4.1.2.4",
  message: "the attribute does not have this string type",
};

/** Sent in wildcard names and company names. */
export const printableCharacters: Deviation = {
  code: "pkix-printable-characters",
  spec: "X.680 §41.4",
  message: "a PrintableString has *, _, & or @",
};

/** Sent in policy notices that are not in English. */
export const utf8Notice: Deviation = {
  code: "pkix-utf8-notice",
  spec: "X.680 §41.4",
  message: "an ASCII notice has UTF-8",
};

/** Sent in long company names, host names and policy notices. */
export const stringTooLong: Deviation = {
  code: "pkix-string-too-long",
  spec: "RFC 5280 §A.1",
  message: "the string is over its upper bound",
};

/** Sent by CAs that define qualifiers of their own, which X.509 allows. */
export const unknownQualifier: Deviation = {
  code: "pkix-unknown-qualifier",
  spec: "RFC 5280 §4.2.1.4",
  message: "the policy qualifier is unknown",
};

/** Sent in some public roots, such as Certum Trusted Network CA 2. */
export const timeType: Deviation = {
  code: "pkix-time-type",
  spec: "RFC 5280 §4.1.2.5",
  message: "a date through 2049 must be a UTCTime",
};

/** Sent by encoders that write a clock's milliseconds. */
export const timeFraction: Deviation = {
  code: "pkix-time-fraction",
  spec: "RFC 5280 §4.1.2.5.2",
  message: "the time has a fraction of a second",
};

/** Older roots have non-critical basic constraints, and public CAs issue non-critical name constraints. The finding cites the extension's own clause. */
export const criticality: Deviation = {
  code: "pkix-criticality",
  spec: "RFC 5280 §4.2",
  message: "the criticality is wrong",
};

/** Older and private CAs leave out key identifiers, key usage or CRL numbers. The finding cites the extension's own clause. */
export const missingExtension: Deviation = {
  code: "pkix-missing-extension",
  spec: "RFC 5280 §4.2",
  message: "an extension is missing",
};

/** Sent by private CAs that use one template for every certificate. Path validation gives such a certificate no power to issue. */
export const notCa: Deviation = {
  code: "pkix-not-ca",
  spec: "RFC 5280 §4.2.1.9",
  message: "this needs a CA that signs certificates",
};

/** Private CAs issue host names with underscores or spaces, and URIs with no scheme. */
export const altNameSyntax: Deviation = {
  code: "pkix-alt-name-syntax",
  spec: "RFC 5280 §4.2.1.6",
  message: "the name is malformed",
};

/** Sent by OpenSSL for `issuerAltName = issuer:copy` under a CA that has no alternative names. */
export const emptyIssuerAltName: Deviation = {
  code: "pkix-empty-issuer-alt-name",
  spec: "RFC 5280 §4.2.1.7",
  message: "issuerAltName has no name",
};

/** Sent by encoders that always write the attribute, such as node-forge when given an empty list. */
export const emptyExtensionRequest: Deviation = {
  code: "pkix-empty-extension-request",
  spec: "RFC 2985 §5.4.2",
  message: "extensionRequest has no extension",
};

/** X.509 allows it, and CAs that are kept offline send it. */
export const missingNextUpdate: Deviation = {
  code: "pkix-missing-next-update",
  spec: "RFC 5280 §5.1.2.5",
  message: "nextUpdate is missing",
};

/** Sent by encoders that always write the list. */
export const emptyRevokedList: Deviation = {
  code: "pkix-empty-revoked-list",
  spec: "RFC 5280 §5.1.2.6",
  message: "an empty list of entries must be left out",
};
