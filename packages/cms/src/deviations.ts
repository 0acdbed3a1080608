import type { Deviation } from "@rfcwire/schema";

/** Authenticode, Microsoft catalogs and other PKCS #7 v1.5 signers. */
export const pkcs7Content: Deviation = {
  code: "cms-pkcs7-content",
  spec: "RFC 5652 §5.2.1",
  message: "the content is not wrapped in an OCTET STRING, as in PKCS #7",
};

/** Signers that write attributes in the order they were added, such as node-forge. */
export const unsortedAttributes: Deviation = {
  code: "cms-unsorted-attributes",
  spec: "RFC 5652 §5.3",
  message: "signed or authenticated attributes are not in DER order",
};

/** PKCS #7 software, which writes version 1 whatever the message holds. */
export const wrongVersion: Deviation = {
  code: "cms-wrong-version",
  spec: "RFC 5652 §1.3",
  message: "the version is not the one that the other fields call for",
};

/** Anonymous PKINIT clients (RFC 8062), which put their request in a SignedData without signers. */
export const contentWithoutSigners: Deviation = {
  code: "cms-content-without-signers",
  spec: "RFC 5652 §5.2",
  message: "a SignedData without signers has content, or a content type other than id-data",
};

/** Authenticode's countersignatures, whose timestamping services add id-data. */
export const countersignatureContentType: Deviation = {
  code: "cms-countersignature-content-type",
  spec: "RFC 5652 §11.4",
  message: "a countersignature has a content-type attribute",
};

/** Older Bouncy Castle and Java libraries. */
export const keyWrapNullParameters: Deviation = {
  code: "cms-key-wrap-null-parameters",
  spec: "RFC 3565 §2.3.2",
  message: "an AES key wrap algorithm has NULL parameters",
};

/** Timestamping services and clients that write `ordering` or `certReq` although it is FALSE. */
export const timestampDefaultWritten: Deviation = {
  code: "cms-timestamp-default-written",
  spec: "X.690 §11.5",
  message: "FALSE is written out although it is the DEFAULT",
};

/** Timestamping services that always write three digits of the second's fraction. */
export const timestampTimeForm: Deviation = {
  code: "cms-timestamp-time-form",
  spec: "RFC 3161 §2.4.2",
  message: "genTime is not in its shortest form",
};

/** The security labels in the examples of RFC 4134, and the library that made them. */
export const unsortedLabel: Deviation = {
  code: "cms-unsorted-label",
  spec: "X.690 §10.3",
  message: "the members of a security label are not in DER order",
};

/** Signers that put sha256WithRSAEncryption where the hash alone belongs. OpenSSL accepts it. */
export const signatureAsDigest: Deviation = {
  code: "cms-signature-as-digest",
  spec: "RFC 5652 §10.1.1",
  message: "a signature algorithm stands for its hash function",
};

/** Key stores that write an empty name, or a whole subject. */
export const friendlyNameSize: Deviation = {
  code: "cms-friendly-name-size",
  spec: "RFC 2985 §5.5.1",
  message: "a friendlyName is empty or longer than 255 characters",
};

/** Microsoft's timestamping service, whose tokens are in Authenticode signatures and catalogs. */
export const mistaggedAttributeCertificate: Deviation = {
  code: "cms-mistagged-attribute-certificate",
  spec: "RFC 5652 §10.2.2",
  message: "a version 2 attribute certificate has the tag of version 1",
};
