import type { StringType } from "@rfcwire/schema";
import type { BaseType } from "../model.js";

const STRING_TYPES: readonly StringType[] = [
  "UTF8String",
  "NumericString",
  "PrintableString",
  "TeletexString",
  "VideotexString",
  "IA5String",
  "GraphicString",
  "VisibleString",
  "GeneralString",
  "UniversalString",
  "BMPString",
  "ObjectDescriptor",
];

/** The built-in types that the runtime has. */
export const SIMPLE_TYPES: ReadonlyMap<string, BaseType> = new Map<string, BaseType>([
  ...STRING_TYPES.map((type) => [type, { kind: "string", type }] as const),
  ["T61String", { kind: "string", type: "TeletexString" }],
  ["ISO646String", { kind: "string", type: "VisibleString" }],
  ["UTCTime", { kind: "utcTime" }],
  ["GeneralizedTime", { kind: "generalizedTime" }],
  ["BOOLEAN", { kind: "boolean" }],
  ["NULL", { kind: "null" }],
  ["REAL", { kind: "real" }],
  ["OCTET STRING", { kind: "octetString" }],
  ["OBJECT IDENTIFIER", { kind: "objectIdentifier" }],
  ["RELATIVE-OID", { kind: "relativeOid" }],
]);

/** Built-in types whose values are handed over as the text that is sent, unchecked. */
export const TEXT_TYPES: ReadonlySet<string> = new Set(
  "TIME DATE TIME-OF-DAY DATE-TIME DURATION OID-IRI RELATIVE-OID-IRI".split(" "),
);

const IDENTIFICATION = `identification [0] CHOICE {
  syntaxes [0] IMPLICIT SEQUENCE {
    abstract [0] IMPLICIT OBJECT IDENTIFIER, transfer [1] IMPLICIT OBJECT IDENTIFIER },
  syntax [1] IMPLICIT OBJECT IDENTIFIER,
  presentation-context-id [2] IMPLICIT INTEGER,
  context-negotiation [3] IMPLICIT SEQUENCE {
    presentation-context-id [0] IMPLICIT INTEGER, transfer-syntax [1] IMPLICIT OBJECT IDENTIFIER },
  transfer-syntax [4] IMPLICIT OBJECT IDENTIFIER,
  fixed [5] IMPLICIT NULL }`;

/** The other built-in types as X.690 encodes them, and the two classes of X.681's annexes. */
export const PRELUDE = `Prelude DEFINITIONS ::= BEGIN
TYPE-IDENTIFIER ::= CLASS { &id OBJECT IDENTIFIER UNIQUE, &Type }
  WITH SYNTAX { &Type IDENTIFIED BY &id }
ABSTRACT-SYNTAX ::= CLASS {
  &id OBJECT IDENTIFIER UNIQUE, &Type,
  &property BIT STRING { handles-invalid-encodings(0) } DEFAULT {} }
  WITH SYNTAX { &Type IDENTIFIED BY &id [HAS PROPERTY &property] }
EXTERNAL ::= [UNIVERSAL 8] IMPLICIT SEQUENCE {
  direct-reference OBJECT IDENTIFIER OPTIONAL,
  indirect-reference INTEGER OPTIONAL,
  data-value-descriptor ObjectDescriptor OPTIONAL,
  encoding CHOICE {
    single-ASN1-type [0] ANY, octet-aligned [1] IMPLICIT OCTET STRING,
    arbitrary [2] IMPLICIT BIT STRING } }
EMBEDDED-PDV ::= [UNIVERSAL 11] IMPLICIT SEQUENCE {
  ${IDENTIFICATION}, data-value [2] IMPLICIT OCTET STRING }
CHARACTER-STRING ::= [UNIVERSAL 29] IMPLICIT SEQUENCE {
  ${IDENTIFICATION}, string-value [2] IMPLICIT OCTET STRING }
TIME ::= [UNIVERSAL 14] IMPLICIT VisibleString
DATE ::= [UNIVERSAL 31] IMPLICIT VisibleString
TIME-OF-DAY ::= [UNIVERSAL 32] IMPLICIT VisibleString
DATE-TIME ::= [UNIVERSAL 33] IMPLICIT VisibleString
DURATION ::= [UNIVERSAL 34] IMPLICIT VisibleString
OID-IRI ::= [UNIVERSAL 35] IMPLICIT UTF8String
RELATIVE-OID-IRI ::= [UNIVERSAL 36] IMPLICIT UTF8String
BITS ::= OCTET STRING
END`;
