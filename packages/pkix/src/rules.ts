// What the standards require and their ASN.1 cannot state. `validate` reports these.
import type { Rule } from "@rfcwire/schema";

/** Only v1, v2 and v3 exist; a CRL that states its version is v2, and so is an attribute certificate. */
export const unknownVersion: Rule = {
  severity: "error",
  code: "pkix-unknown-version",
  spec: "RFC 5280 §4.1.2.1",
  message: "the version is unknown",
};

/** Extensions need a v3 certificate or a v2 CRL, and unique identifiers need v2 or v3. */
export const versionTooLow: Rule = {
  severity: "error",
  code: "pkix-version-too-low",
  spec: "RFC 5280 §4.1.2.1",
  message: "the version does not allow this field",
};

/** The algorithm outside the signed part must repeat the one inside, parameters included. */
export const signatureMismatch: Rule = {
  severity: "error",
  code: "pkix-signature-mismatch",
  spec: "RFC 5280 §4.1.1.2",
  message: "the two signature algorithms differ",
};

/** A certificate or CRL must name its issuer. */
export const emptyIssuer: Rule = {
  severity: "error",
  code: "pkix-empty-issuer",
  spec: "RFC 5280 §4.1.2.4",
  message: "the issuer is empty",
};

/** Only an end entity whose name is in a critical subjectAltName may have an empty subject. */
export const emptySubject: Rule = {
  severity: "error",
  code: "pkix-empty-subject",
  spec: "RFC 5280 §4.1.2.6",
  message: "an empty subject needs an end entity with a critical subjectAltName",
};

/** Such a certificate is valid at no time. */
export const validityOrder: Rule = {
  severity: "warning",
  code: "pkix-validity-order",
  spec: "RFC 5280 §4.1.2.5",
  message: "notAfter is before notBefore",
};

/** Conforming CAs do not issue them, but readers should take them. */
export const uniqueIdentifier: Rule = {
  severity: "warning",
  code: "pkix-unique-identifier",
  spec: "RFC 5280 §4.1.2.8",
  message: "unique identifiers are obsolete",
};

/** Two readers could each pick another one. */
export const duplicateExtension: Rule = {
  severity: "error",
  code: "pkix-duplicate-extension",
  spec: "RFC 5280 §4.2",
  message: "the extension is repeated",
};

/** The criticality is not the one that the extension's clause recommends. */
export const criticalityAdvice: Rule = {
  severity: "warning",
  code: "pkix-criticality-advice",
  spec: "RFC 5280 §4.2",
  message: "the criticality is not as advised",
};

/** A value whose members are all optional has none, a key usage has no bit, or an attribute has no value. The finding cites the type's own clause. */
export const emptyValue: Rule = {
  severity: "error",
  code: "pkix-empty-value",
  spec: "RFC 5280 §4.2",
  message: "the value is empty",
};

/** An authority key identifier names the issuer's certificate by both or by neither. */
export const issuerWithoutSerial: Rule = {
  severity: "error",
  code: "pkix-issuer-without-serial",
  spec: "RFC 5280 §A.2",
  message: "the issuer and serial number go together",
};

/** Each policy is listed once. */
export const duplicatePolicy: Rule = {
  severity: "error",
  code: "pkix-duplicate-policy",
  spec: "RFC 5280 §4.2.1.4",
  message: "the policy is repeated",
};

/** Policies are mapped neither to nor from anyPolicy. */
export const anyPolicyMapped: Rule = {
  severity: "error",
  code: "pkix-any-policy-mapped",
  spec: "RFC 5280 §4.2.1.5",
  message: "anyPolicy is mapped",
};

/** An address has 4 or 16 octets; in a name constraint, with its mask, 8 or 32. */
export const ipAddressLength: Rule = {
  severity: "error",
  code: "pkix-ip-address-length",
  spec: "RFC 5280 §4.2.1.6",
  message: "the IP address has the wrong length",
};

/** The profile leaves no use for a subtree's minimum and maximum. */
export const subtreeDistance: Rule = {
  severity: "error",
  code: "pkix-subtree-distance",
  spec: "RFC 5280 §4.2.1.10",
  message: "minimum and maximum are not allowed",
};

/** A CRL covers at most one of user, CA and attribute certificates alone. */
export const crlScope: Rule = {
  severity: "error",
  code: "pkix-crl-scope",
  spec: "RFC 5280 §5.2.5",
  message: "the scopes exclude each other",
};

/** The bytes of a key do not have the length that its algorithm sets. */
export const keyLength: Rule = {
  severity: "error",
  code: "pkix-key-length",
  spec: "RFC 5280 §4.1.2.7",
  message: "the key has the wrong length",
};

/** A private key's version says whether it has a public key (PKCS #8) or more than two primes (PKCS #1). */
export const keyVersion: Rule = {
  severity: "error",
  code: "pkix-key-version",
  spec: "RFC 5958 §2",
  message: "the version does not match the key's members",
};

/** An attribute certificate lists each attribute type once. */
export const duplicateAttribute: Rule = {
  severity: "error",
  code: "pkix-duplicate-attribute",
  spec: "RFC 5755 §4.2.7",
  message: "the attribute is repeated",
};

/** An attribute certificate names its issuer by one directory name in the v2 form. */
export const attributeIssuer: Rule = {
  severity: "error",
  code: "pkix-attribute-issuer",
  spec: "RFC 5755 §4.2.3",
  message: "the issuer must be one directory name in v2Form",
};

/** A response has a body if and only if its status is successful. */
export const ocspResponseBytes: Rule = {
  severity: "error",
  code: "pkix-ocsp-response-bytes",
  spec: "RFC 6960 §4.2.1",
  message: "responseBytes does not match the status",
};

/** A signed request says who signed it. */
export const ocspRequestor: Rule = {
  severity: "error",
  code: "pkix-ocsp-requestor",
  spec: "RFC 6960 §4.1.2",
  message: "a signed request needs requestorName",
};

/** The TLS encoding inside a list of signed certificate timestamps is broken. */
export const sctList: Rule = {
  severity: "error",
  code: "pkix-sct-list",
  spec: "RFC 6962 §3.3",
  message: "the list of timestamps is malformed",
};

/** Address families, addresses and AS numbers are sorted, do not overlap or touch, and ranges run upwards. */
export const resourceOrder: Rule = {
  severity: "error",
  code: "pkix-resource-order",
  spec: "RFC 3779 §2.2.3.6",
  message: "the resources are not in canonical order",
};

/** An address has more bits than its family. */
export const resourceLength: Rule = {
  severity: "error",
  code: "pkix-resource-length",
  spec: "RFC 3779 §2.2.3.8",
  message: "the address is too long for its family",
};
