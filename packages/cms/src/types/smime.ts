import {
  any,
  type Bytes,
  type Choice,
  choice,
  constrain,
  implicit,
  integer,
  objectIdentifier,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  union,
  withComponents,
} from "@rfcwire/schema";
import { rfc6211, rfc8551 } from "../specifications.js";
import {
  DigestAlgorithmIdentifier,
  MessageAuthenticationCodeAlgorithm,
  SignatureAlgorithmIdentifier,
} from "./algorithms.js";
import { IssuerAndSerialNumber, RecipientKeyIdentifier, SubjectKeyIdentifier } from "./common.js";

/** An algorithm or feature that a sender can receive. RFC 8551 §2.5.2 */
export interface SMIMECapability {
  readonly capabilityID: string;
  readonly parameters?: Bytes;
}
/** An algorithm or feature that a sender can receive. RFC 8551 §2.5.2 */
export const SMIMECapability: Schema<SMIMECapability> = rfc8551(
  "SMIMECapability",
  "2.5.2",
  sequence<SMIMECapability>({
    capabilityID: objectIdentifier(),
    parameters: optional(any()),
  }),
);

/** What a sender can receive, best first. RFC 8551 §2.5.2 */
export type SMIMECapabilities = readonly SMIMECapability[];
/** What a sender can receive, best first. RFC 8551 §2.5.2 */
export const SMIMECapabilities: Schema<SMIMECapabilities> = rfc8551(
  "SMIMECapabilities",
  "2.5.2",
  sequenceOf(SMIMECapability),
);

/** The RC2 key length of a capability, in bits. RFC 8551 §2.5.2 */
export type SMIMECapabilitiesParametersForRC2CBC = bigint;
/** The RC2 key length of a capability, in bits. RFC 8551 §2.5.2 */
export const SMIMECapabilitiesParametersForRC2CBC: Schema<SMIMECapabilitiesParametersForRC2CBC> =
  rfc8551("SMIMECapabilitiesParametersForRC2CBC", "2.5.2", integer());

/** The certificate to encrypt replies to. RFC 8551 §2.5.3 */
export type SMIMEEncryptionKeyPreference = Choice<{
  issuerAndSerialNumber: IssuerAndSerialNumber;
  receipentKeyId: RecipientKeyIdentifier;
  subjectAltKeyIdentifier: SubjectKeyIdentifier;
}>;
/** The certificate to encrypt replies to. RFC 8551 §2.5.3 */
export const SMIMEEncryptionKeyPreference: Schema<SMIMEEncryptionKeyPreference> = rfc8551(
  "SMIMEEncryptionKeyPreference",
  "2.5.3",
  choice<SMIMEEncryptionKeyPreference>({
    issuerAndSerialNumber: implicit(0, IssuerAndSerialNumber),
    receipentKeyId: implicit(1, RecipientKeyIdentifier),
    subjectAltKeyIdentifier: implicit(2, SubjectKeyIdentifier),
  }),
);

const signatureOrMac = union(
  withComponents({
    signatureAlgorithm: { presence: "present" },
    macAlgorithm: { presence: "absent" },
  }),
  withComponents({
    signatureAlgorithm: { presence: "absent" },
    macAlgorithm: { presence: "present" },
  }),
);

/** Repeats the algorithms where the signature or MAC covers them. RFC 6211 §2 */
export interface CMSAlgorithmProtection {
  readonly digestAlgorithm: DigestAlgorithmIdentifier;
  readonly signatureAlgorithm?: SignatureAlgorithmIdentifier;
  readonly macAlgorithm?: MessageAuthenticationCodeAlgorithm;
}
/** Repeats the algorithms where the signature or MAC covers them. RFC 6211 §2 */
export const CMSAlgorithmProtection: Schema<CMSAlgorithmProtection> = rfc6211(
  "CMSAlgorithmProtection",
  "2",
  constrain(
    sequence<CMSAlgorithmProtection>({
      digestAlgorithm: DigestAlgorithmIdentifier,
      signatureAlgorithm: optional(implicit(1, SignatureAlgorithmIdentifier)),
      macAlgorithm: optional(implicit(2, MessageAuthenticationCodeAlgorithm)),
    }),
    signatureOrMac,
  ),
);
