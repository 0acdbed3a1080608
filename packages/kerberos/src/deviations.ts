import type { Deviation } from "@rfcwire/schema";

/** Heimdal, Windows and Java hold the nonce in a signed word, as RFC 1510 let them. */
export const negativeNonce: Deviation = {
  code: "kerberos-negative-nonce",
  spec: "RFC 4120 §5.2.4",
  message: "the nonce is written as a negative 32-bit number",
};

/** Read-only Windows domain controllers fill the top bits of a kvno, and MIT echoes that. */
export const negativeKvno: Deviation = {
  code: "kerberos-negative-kvno",
  spec: "RFC 4120 §5.2.4",
  message: "the key version is written as a negative 32-bit number",
};

/** Implementations that date from RFC 1510 hold the sequence number in a signed word. */
export const negativeSequenceNumber: Deviation = {
  code: "kerberos-negative-seq-number",
  spec: "RFC 4120 §5.2.4",
  message: "the sequence number is written as a negative 32-bit number",
};

/** Active Directory writes names in UTF-8, and so do MIT and Heimdal in a UTF-8 locale. */
export const utf8String: Deviation = {
  code: "kerberos-utf8-string",
  spec: "RFC 4120 §5.2.1",
  message: "a KerberosString has UTF-8 beyond ASCII",
};

/** MIT and Heimdal keep names in the locale that they were typed in, and salts may be random bytes. */
export const localString: Deviation = {
  code: "kerberos-local-string",
  spec: "RFC 4120 §5.2.1",
  message: "a KerberosString is neither ASCII nor UTF-8",
};

/** Encoders that follow RFC 1510's named bits drop the trailing zeros. */
export const shortFlags: Deviation = {
  code: "kerberos-short-flags",
  spec: "RFC 4120 §5.2.8",
  message: "the flags have fewer than 32 bits",
};

/** Encoders that do not tell an empty list from none. The RFC asks that it be read as absent. */
export const emptyList: Deviation = {
  code: "kerberos-empty-list",
  spec: "RFC 4120 §5.1.3",
  message: "an optional list is present but empty",
};

/** MIT tags the encrypted part of every reply as that of a TGS-REP. */
export const wrongReplyTag: Deviation = {
  code: "kerberos-reply-part-tag",
  spec: "RFC 4120 §5.4.2",
  message: "the encrypted part of an AS-REP is tagged EncTGSRepPart",
};

/** Windows offers Kerberos under 1.2.840.48018.1.2.2, the real OID with one arc cut to 16 bits. */
export const legacyMechanism: Deviation = {
  code: "kerberos-legacy-mechanism",
  spec: "RFC 4178 Appendix C",
  message: "Kerberos is named by Microsoft's legacy mechanism OID",
};

/** Initiators that always write 7 or 32 bits, such as Java's. An acceptor ignores these flags. */
export const paddedContextFlags: Deviation = {
  code: "kerberos-padded-context-flags",
  spec: "RFC 4178 §4.2.1",
  message: "reqFlags keeps the trailing zeros that DER drops",
};

/** Windows servers open SPNEGO themselves, with hints where the standard has mechListMIC. */
export const negotiationHints: Deviation = {
  code: "kerberos-negotiation-hints",
  spec: "RFC 4178 §4.2.1",
  message: "the token is Microsoft's NegTokenInit2",
};
