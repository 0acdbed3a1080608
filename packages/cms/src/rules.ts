import type { Rule } from "@rfcwire/schema";

const error = (code: string, spec: string, message: string): Rule => ({
  severity: "error",
  code,
  spec,
  message,
});

/** Content of any type but id-data is signed or authenticated only through attributes. */
export const attributesRequired: Rule = error(
  "cms-attributes-required",
  "RFC 5652 §5.3",
  "content other than id-data needs signed or authenticated attributes",
);

/** Attributes that are signed or authenticated name the content's type and digest. */
export const missingAttribute: Rule = error(
  "cms-missing-attribute",
  "RFC 5652 §5.3",
  "a required attribute is missing",
);

/** The content-type, message-digest, signing-time and algorithm-protection attributes are single. */
export const repeatedAttribute: Rule = error(
  "cms-repeated-attribute",
  "RFC 5652 §11",
  "an attribute that must have exactly one value has none or several",
);

/** Those same attributes are never unsigned, and a countersignature is never signed. */
export const misplacedAttribute: Rule = error(
  "cms-misplaced-attribute",
  "RFC 5652 §11",
  "an attribute is not allowed in this set",
);

/** The content-type attribute repeats `eContentType`. */
export const contentTypeMismatch: Rule = error(
  "cms-content-type-mismatch",
  "RFC 5652 §11.1",
  "the content-type attribute is not the type of the content",
);

/** AuthenticatedData has both `digestAlgorithm` and `authAttrs`, or neither. */
export const digestWithAttributes: Rule = error(
  "cms-digest-with-attributes",
  "RFC 5652 §9.1",
  "digestAlgorithm and authAttrs must be present together",
);

/** AES-GCM and AES-CCM belong in AuthEnvelopedData, and CBC does not. */
export const cipherMismatch: Rule = error(
  "cms-cipher-mismatch",
  "RFC 5084 §3",
  "authenticated ciphers go in AuthEnvelopedData, and only they do",
);

/** The tag of AuthEnvelopedData is as long as the cipher's parameters say. */
export const macLength: Rule = error(
  "cms-mac-length",
  "RFC 5084 §3.2",
  "the mac is not as long as aes-ICVlen says",
);

/** A timestamp response has a token if, and only if, its status grants one. */
export const timestampStatusMismatch: Rule = error(
  "cms-timestamp-status-mismatch",
  "RFC 3161 §2.4.2",
  "a token must be present exactly when the status is granted or grantedWithMods",
);

/** One-pass verification needs each signer's digest algorithm listed before the content. */
export const unlistedDigest: Rule = {
  severity: "warning",
  code: "cms-unlisted-digest",
  spec: "RFC 5652 §5.3",
  message: "a signer's digest algorithm is not in digestAlgorithms",
};
