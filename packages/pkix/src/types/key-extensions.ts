// The certificate extensions about keys and names.
import {
  bitString,
  type BitString,
  boolean,
  type Bytes,
  checked,
  type Defaults,
  generalizedTime,
  implicit,
  integer,
  MAX,
  objectIdentifier,
  octetString,
  optional,
  type PreciseDate,
  range,
  sequence,
  sequenceOf,
  size,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { caFalse, defaultWritten, emptyIssuerAltName, trailingZeroBits } from "../deviations.js";
import { citing, filled } from "../profile/helpers.js";
import { checkAltNames, checkSubtree } from "../profile/names.js";
import { emptyValue, issuerWithoutSerial } from "../rules.js";
import { rfc5280, rfc7633 } from "../specifications.js";
import { GeneralName, GeneralNames } from "./general-name.js";
import { Attribute } from "./name.js";
import { CertificateSerialNumber } from "./serial.js";

/** Identifies a public key, usually by a hash of it. RFC 5280 §4.2.1.1 */
export type KeyIdentifier = Bytes;
/** Identifies a public key, usually by a hash of it. RFC 5280 §4.2.1.1 */
export const KeyIdentifier = rfc5280<KeyIdentifier>("KeyIdentifier", "4.2.1.1", octetString());

/** Identifies the key that signed a certificate or CRL. RFC 5280 §4.2.1.1 */
export interface AuthorityKeyIdentifier {
  readonly keyIdentifier?: KeyIdentifier;
  readonly authorityCertIssuer?: GeneralNames;
  readonly authorityCertSerialNumber?: CertificateSerialNumber;
}
/** Identifies the key that signed a certificate or CRL. RFC 5280 §4.2.1.1 */
export const AuthorityKeyIdentifier = rfc5280(
  "AuthorityKeyIdentifier",
  "4.2.1.1",
  checked(
    sequence<AuthorityKeyIdentifier>({
      keyIdentifier: optional(implicit(0, KeyIdentifier)),
      authorityCertIssuer: optional(implicit(1, GeneralNames)),
      authorityCertSerialNumber: optional(implicit(2, CertificateSerialNumber)),
    }),
    (value, report) => {
      if (!value.authorityCertIssuer !== (value.authorityCertSerialNumber === undefined))
        report(issuerWithoutSerial);
    },
  ),
);

/** Identifies the certificate's own key. RFC 5280 §4.2.1.2 */
export type SubjectKeyIdentifier = KeyIdentifier;
/** Identifies the certificate's own key. RFC 5280 §4.2.1.2 */
export const SubjectKeyIdentifier = rfc5280<SubjectKeyIdentifier>(
  "SubjectKeyIdentifier",
  "4.2.1.2",
  KeyIdentifier,
);

/** What the key may do. Read it with `hasBit` or `bitNames`. RFC 5280 §4.2.1.3 */
export type KeyUsage = BitString<
  | "digitalSignature"
  | "nonRepudiation"
  | "keyEncipherment"
  | "dataEncipherment"
  | "keyAgreement"
  | "keyCertSign"
  | "cRLSign"
  | "encipherOnly"
  | "decipherOnly"
>;
/** What the key may do. RFC 5280 §4.2.1.3 */
export const KeyUsage = rfc5280<KeyUsage>(
  "KeyUsage",
  "4.2.1.3",
  checked(
    tolerate(
      bitString({
        digitalSignature: 0,
        nonRepudiation: 1,
        keyEncipherment: 2,
        dataEncipherment: 3,
        keyAgreement: 4,
        keyCertSign: 5,
        cRLSign: 6,
        encipherOnly: 7,
        decipherOnly: 8,
      }),
      "trailing-zero-bits",
      trailingZeroBits,
    ),
    ({ bytes }, report) => {
      if (!bytes.some(Boolean)) report(citing(emptyValue, "RFC 5280 §4.2.1.3"));
    },
  ),
);

/** When the private key may sign. RFC 5280 §A.2 */
export interface PrivateKeyUsagePeriod {
  readonly notBefore?: PreciseDate;
  readonly notAfter?: PreciseDate;
}
/** When the private key may sign. RFC 5280 §A.2 */
export const PrivateKeyUsagePeriod = rfc5280(
  "PrivateKeyUsagePeriod",
  "A.2",
  filled(
    sequence<PrivateKeyUsagePeriod>({
      notBefore: optional(implicit(0, generalizedTime())),
      notAfter: optional(implicit(1, generalizedTime())),
    }),
    "RFC 5280 §A.2",
  ),
);

/** The subject's other names, such as its host names. RFC 5280 §4.2.1.6 */
export type SubjectAltName = GeneralNames;
/** The subject's other names, such as its host names. RFC 5280 §4.2.1.6 */
export const SubjectAltName = rfc5280<SubjectAltName>(
  "SubjectAltName",
  "4.2.1.6",
  checked(GeneralNames, checkAltNames),
);

/** The issuer's other names. RFC 5280 §4.2.1.7 */
export type IssuerAltName = GeneralNames;
/** The issuer's other names. RFC 5280 §4.2.1.7 */
export const IssuerAltName = rfc5280<IssuerAltName>(
  "IssuerAltName",
  "4.2.1.7",
  checked(tolerate(GeneralNames, "size", emptyIssuerAltName), checkAltNames),
);

/** Facts about the subject, such as a nationality. RFC 5280 §4.2.1.8 */
export type SubjectDirectoryAttributes = readonly Attribute[];
/** Facts about the subject, such as a nationality. RFC 5280 §4.2.1.8 */
export const SubjectDirectoryAttributes = rfc5280<SubjectDirectoryAttributes>(
  "SubjectDirectoryAttributes",
  "4.2.1.8",
  sequenceOf(Attribute, size(1, MAX)),
);

/** Whether the subject is a CA. RFC 5280 §4.2.1.9 */
export interface BasicConstraints extends Defaults<"cA"> {
  readonly cA: boolean;
  /** How many more CAs may follow this one in a path. */
  readonly pathLenConstraint?: bigint;
}
/** Whether the subject is a CA. RFC 5280 §4.2.1.9 */
export const BasicConstraints = rfc5280(
  "BasicConstraints",
  "4.2.1.9",
  sequence<BasicConstraints>({
    cA: withDefault(tolerate(boolean(), "encoded-default", caFalse), false),
    pathLenConstraint: optional(integer(range(0, MAX))),
  }),
);

/** A number of levels below the base of a subtree. RFC 5280 §4.2.1.10 */
export type BaseDistance = bigint;
/** A number of levels below the base of a subtree. RFC 5280 §4.2.1.10 */
export const BaseDistance = rfc5280<BaseDistance>(
  "BaseDistance",
  "4.2.1.10",
  integer(range(0, MAX)),
);

/** A name and all the names below it. RFC 5280 §4.2.1.10 */
export interface GeneralSubtree extends Defaults<"minimum"> {
  readonly base: GeneralName;
  readonly minimum: BaseDistance;
  readonly maximum?: BaseDistance;
}
/** A name and all the names below it. RFC 5280 §4.2.1.10 */
export const GeneralSubtree = rfc5280(
  "GeneralSubtree",
  "4.2.1.10",
  checked(
    sequence<GeneralSubtree>({
      base: GeneralName,
      minimum: withDefault(
        tolerate(implicit(0, BaseDistance), "encoded-default", defaultWritten),
        0n,
      ),
      maximum: optional(implicit(1, BaseDistance)),
    }),
    checkSubtree,
  ),
);

/** One or more subtrees of names. RFC 5280 §4.2.1.10 */
export type GeneralSubtrees = readonly GeneralSubtree[];
/** One or more subtrees of names. RFC 5280 §4.2.1.10 */
export const GeneralSubtrees = rfc5280<GeneralSubtrees>(
  "GeneralSubtrees",
  "4.2.1.10",
  sequenceOf(GeneralSubtree, size(1, MAX)),
);

/** The names that a CA may, and may not, certify. RFC 5280 §4.2.1.10 */
export interface NameConstraints {
  readonly permittedSubtrees?: GeneralSubtrees;
  readonly excludedSubtrees?: GeneralSubtrees;
}
/** The names that a CA may, and may not, certify. RFC 5280 §4.2.1.10 */
export const NameConstraints = rfc5280(
  "NameConstraints",
  "4.2.1.10",
  filled(
    sequence<NameConstraints>({
      permittedSubtrees: optional(implicit(0, GeneralSubtrees)),
      excludedSubtrees: optional(implicit(1, GeneralSubtrees)),
    }),
    "RFC 5280 §4.2.1.10",
  ),
);

/** A purpose of a key, such as `idKpServerAuth`. RFC 5280 §4.2.1.12 */
export type KeyPurposeId = string;
/** A purpose of a key, such as `idKpServerAuth`. RFC 5280 §4.2.1.12 */
export const KeyPurposeId = rfc5280<KeyPurposeId>("KeyPurposeId", "4.2.1.12", objectIdentifier());

/** The purposes that the key may serve. RFC 5280 §4.2.1.12 */
export type ExtKeyUsageSyntax = readonly KeyPurposeId[];
/** The purposes that the key may serve. RFC 5280 §4.2.1.12 */
export const ExtKeyUsageSyntax = rfc5280<ExtKeyUsageSyntax>(
  "ExtKeyUsageSyntax",
  "4.2.1.12",
  sequenceOf(KeyPurposeId, size(1, MAX)),
);

/** Where to find something, such as an OCSP responder (`idAdOcsp`). RFC 5280 §4.2.2.1 */
export interface AccessDescription {
  readonly accessMethod: string;
  readonly accessLocation: GeneralName;
}
/** Where to find something, such as an OCSP responder (`idAdOcsp`). RFC 5280 §4.2.2.1 */
export const AccessDescription = rfc5280(
  "AccessDescription",
  "4.2.2.1",
  sequence<AccessDescription>({ accessMethod: objectIdentifier(), accessLocation: GeneralName }),
);

/** Where to find the issuer's certificate and services. RFC 5280 §4.2.2.1 */
export type AuthorityInfoAccessSyntax = readonly AccessDescription[];
/** Where to find the issuer's certificate and services. RFC 5280 §4.2.2.1 */
export const AuthorityInfoAccessSyntax = rfc5280<AuthorityInfoAccessSyntax>(
  "AuthorityInfoAccessSyntax",
  "4.2.2.1",
  sequenceOf(AccessDescription, size(1, MAX)),
);

/** Where to find the subject's repository and services. RFC 5280 §4.2.2.2 */
export type SubjectInfoAccessSyntax = readonly AccessDescription[];
/** Where to find the subject's repository and services. RFC 5280 §4.2.2.2 */
export const SubjectInfoAccessSyntax = rfc5280<SubjectInfoAccessSyntax>(
  "SubjectInfoAccessSyntax",
  "4.2.2.2",
  sequenceOf(AccessDescription, size(1, MAX)),
);

/** The TLS extensions that a server must use: 5 is OCSP stapling. RFC 7633 §4 */
export type Features = readonly bigint[];
/** The TLS extensions that a server must use: 5 is OCSP stapling. RFC 7633 §4 */
export const Features = rfc7633<Features>("Features", "4", sequenceOf(integer()));
