// Qualified certificates.
import {
  idEtsiQcsQcCClegislation,
  idEtsiQcsQcCompliance,
  idEtsiQcsQcLimitValue,
  idEtsiQcsQcPDS,
  idEtsiQcsQcRetentionPeriod,
  idEtsiQcsQcSSCD,
  idEtsiQcsQcType,
  idQcsPkixQCSyntaxV1,
  idQcsPkixQCSyntaxV2,
} from "@rfcwire/oid-registry";
import {
  any,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  generalizedTime,
  ia5String,
  integer,
  MAX,
  objectIdentifier,
  octetString,
  oneOf,
  openTypes,
  optional,
  type PreciseDate,
  printableString,
  range,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { filled } from "../profile/helpers.js";
import { rfc3739 } from "../specifications.js";
import { absent, AlgorithmIdentifier } from "./algorithm.js";
import { DirectoryString } from "./directory-string.js";
import { GeneralName } from "./general-name.js";

/** The subject's date of birth. RFC 3739 §3.2.2 */
export type DateOfBirth = PreciseDate;
/** The subject's date of birth. RFC 3739 §3.2.2 */
export const DateOfBirth = rfc3739<DateOfBirth>("DateOfBirth", "3.2.2", generalizedTime());

/** The subject's place of birth. RFC 3739 §3.2.2 */
export type PlaceOfBirth = DirectoryString;
/** The subject's place of birth. RFC 3739 §3.2.2 */
export const PlaceOfBirth = rfc3739<PlaceOfBirth>("PlaceOfBirth", "3.2.2", DirectoryString);

/** The subject's gender: M or F, in either case. RFC 3739 §3.2.2 */
export type Gender = string;
/** The subject's gender: M or F, in either case. RFC 3739 §3.2.2 */
export const Gender = rfc3739<Gender>("Gender", "3.2.2", printableString(size(1)));

/** A country of which the subject is a citizen. RFC 3739 §3.2.2 */
export type CountryOfCitizenship = string;
/** A country of which the subject is a citizen. RFC 3739 §3.2.2 */
export const CountryOfCitizenship = rfc3739<CountryOfCitizenship>(
  "CountryOfCitizenship",
  "3.2.2",
  printableString(size(2)),
);

/** A country in which the subject lives. RFC 3739 §3.2.2 */
export type CountryOfResidence = string;
/** A country in which the subject lives. RFC 3739 §3.2.2 */
export const CountryOfResidence = rfc3739<CountryOfResidence>(
  "CountryOfResidence",
  "3.2.2",
  printableString(size(2)),
);

/** A picture (0) or a handwritten signature (1). RFC 3739 §3.2.5 */
export type PredefinedBiometricType = number;
/** A picture (0) or a handwritten signature (1). RFC 3739 §3.2.5 */
export const PredefinedBiometricType = rfc3739<PredefinedBiometricType>(
  "PredefinedBiometricType",
  "3.2.5",
  integer({ picture: 0, handwrittenSignature: 1 }, oneOf(0, 1)),
);

/** The kind of some biometric data. RFC 3739 §3.2.5 */
export type TypeOfBiometricData = Choice<{
  predefinedBiometricType: PredefinedBiometricType;
  biometricDataOid: string;
}>;
/** The kind of some biometric data. RFC 3739 §3.2.5 */
export const TypeOfBiometricData = rfc3739(
  "TypeOfBiometricData",
  "3.2.5",
  choice<TypeOfBiometricData>({
    predefinedBiometricType: PredefinedBiometricType,
    biometricDataOid: objectIdentifier(),
  }),
);

/** The hash of some biometric data, and where to find the data. RFC 3739 §3.2.5 */
export interface BiometricData {
  readonly typeOfBiometricData: TypeOfBiometricData;
  readonly hashAlgorithm: AlgorithmIdentifier;
  readonly biometricDataHash: Bytes;
  readonly sourceDataUri?: string;
}
/** The hash of some biometric data, and where to find the data. RFC 3739 §3.2.5 */
export const BiometricData = rfc3739(
  "BiometricData",
  "3.2.5",
  sequence<BiometricData>({
    typeOfBiometricData: TypeOfBiometricData,
    hashAlgorithm: AlgorithmIdentifier,
    biometricDataHash: octetString(),
    sourceDataUri: optional(ia5String()),
  }),
);

/** The subject's biometric data. RFC 3739 §3.2.5 */
export type BiometricSyntax = readonly BiometricData[];
/** The subject's biometric data. RFC 3739 §3.2.5 */
export const BiometricSyntax = rfc3739<BiometricSyntax>(
  "BiometricSyntax",
  "3.2.5",
  sequenceOf(BiometricData),
);

/** The authorities that registered the subject's names. RFC 3739 §3.2.6.1 */
export type NameRegistrationAuthorities = readonly GeneralName[];
/** The authorities that registered the subject's names. RFC 3739 §3.2.6.1 */
export const NameRegistrationAuthorities = rfc3739<NameRegistrationAuthorities>(
  "NameRegistrationAuthorities",
  "3.2.6.1",
  sequenceOf(GeneralName, size(1, MAX)),
);

/** What the subject's names mean, and who registered them. RFC 3739 §3.2.6.1 */
export interface SemanticsInformation {
  readonly semanticsIdentifier?: string;
  readonly nameRegistrationAuthorities?: NameRegistrationAuthorities;
}
/** What the subject's names mean, and who registered them. RFC 3739 §3.2.6.1 */
export const SemanticsInformation = rfc3739(
  "SemanticsInformation",
  "3.2.6.1",
  filled(
    sequence<SemanticsInformation>({
      semanticsIdentifier: optional(objectIdentifier()),
      nameRegistrationAuthorities: optional(NameRegistrationAuthorities),
    }),
    "RFC 3739 §3.2.6.1",
  ),
);

/** The statements of a qualified certificate: those of RFC 3739 §3.2.6.1 and ETSI EN 319 412-5. */
export const qcStatements = openTypes("qcStatements", {
  pkixQCSyntaxV1: { id: idQcsPkixQCSyntaxV1, type: SemanticsInformation, presence: "optional" },
  pkixQCSyntaxV2: { id: idQcsPkixQCSyntaxV2, type: SemanticsInformation, presence: "optional" },
  qcCompliance: absent(idEtsiQcsQcCompliance),
  qcSSCD: absent(idEtsiQcsQcSSCD),
  qcLimitValue: {
    id: idEtsiQcsQcLimitValue,
    type: sequence({
      currency: choice({ alphabetic: printableString(size(3)), numeric: integer(range(1, 999)) }),
      amount: integer(),
      exponent: integer(),
    }),
  },
  qcRetentionPeriod: { id: idEtsiQcsQcRetentionPeriod, type: integer() },
  qcPDS: {
    id: idEtsiQcsQcPDS,
    type: sequenceOf(
      sequence({ url: ia5String(), language: printableString(size(2)) }),
      size(1, MAX),
    ),
  },
  qcType: { id: idEtsiQcsQcType, type: sequenceOf(objectIdentifier()) },
  qcCClegislation: { id: idEtsiQcsQcCClegislation, type: sequenceOf(printableString(size(2))) },
});

/** One statement about a qualified certificate. Read it through `qcStatements`. RFC 3739 §3.2.6 */
export interface QCStatement {
  readonly statementId: string;
  readonly statementInfo?: Bytes;
}
/** One statement about a qualified certificate. RFC 3739 §3.2.6 */
export const QCStatement = rfc3739(
  "QCStatement",
  "3.2.6",
  sequence<QCStatement>({
    statementId: objectIdentifier(),
    statementInfo: optional(definedBy(any(), "statementId", qcStatements)),
  }),
);

/** The statements about a qualified certificate. RFC 3739 §3.2.6 */
export type QCStatements = readonly QCStatement[];
/** The statements about a qualified certificate. RFC 3739 §3.2.6 */
export const QCStatements = rfc3739<QCStatements>("QCStatements", "3.2.6", sequenceOf(QCStatement));
