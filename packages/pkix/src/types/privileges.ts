// What an attribute certificate says of its holder.
import {
  any,
  bitString,
  type BitString,
  boolean,
  type Bytes,
  choice,
  type Choice,
  type Defaults,
  explicit,
  implicit,
  integer,
  MAX,
  objectIdentifier,
  octetString,
  optional,
  range,
  secret,
  sequence,
  sequenceOf,
  setOf,
  utf8String,
  withDefault,
} from "@rfcwire/schema";
import { rfc5755 } from "../specifications.js";
import { GeneralName, GeneralNames } from "./general-name.js";
import { Attribute } from "./name.js";

/** The holder's groups or charging identities. RFC 5755 §4.4 */
export interface IetfAttrSyntax {
  readonly policyAuthority?: GeneralNames;
  readonly values: readonly Choice<{
    octets: Bytes;
    oid: string;
    string: string;
  }>[];
}
/** The holder's groups or charging identities. RFC 5755 §4.4 */
export const IetfAttrSyntax = rfc5755(
  "IetfAttrSyntax",
  "4.4",
  sequence<IetfAttrSyntax>({
    policyAuthority: optional(implicit(0, GeneralNames)),
    values: sequenceOf(
      choice({ octets: octetString(), oid: objectIdentifier(), string: utf8String() }),
    ),
  }),
);

/** The holder's identity at a service, perhaps with a password. RFC 5755 §4.4.1 */
export interface SvceAuthInfo {
  readonly service: GeneralName;
  readonly ident: GeneralName;
  readonly authInfo?: Bytes;
}
/** The holder's identity at a service, perhaps with a password. RFC 5755 §4.4.1 */
export const SvceAuthInfo = rfc5755(
  "SvceAuthInfo",
  "4.4.1",
  sequence<SvceAuthInfo>({
    service: GeneralName,
    ident: GeneralName,
    authInfo: optional(secret(octetString())),
  }),
);

/** A role of the holder. RFC 5755 §4.4.5 */
export interface RoleSyntax {
  readonly roleAuthority?: GeneralNames;
  readonly roleName: GeneralName;
}
/** A role of the holder. RFC 5755 §4.4.5 */
export const RoleSyntax = rfc5755(
  "RoleSyntax",
  "4.4.5",
  sequence<RoleSyntax>({
    roleAuthority: optional(implicit(0, GeneralNames)),
    roleName: explicit(1, GeneralName),
  }),
);

/** The classifications that the holder is cleared for. RFC 5755 §4.4.6 */
export type ClassList = BitString<
  "unmarked" | "unclassified" | "restricted" | "confidential" | "secret" | "topSecret"
>;
/** The classifications that the holder is cleared for. RFC 5755 §4.4.6 */
export const ClassList = rfc5755<ClassList>(
  "ClassList",
  "4.4.6",
  bitString({
    unmarked: 0,
    unclassified: 1,
    restricted: 2,
    confidential: 3,
    secret: 4,
    topSecret: 5,
  }),
);

/** A further authorization, whose meaning the security policy gives. RFC 5755 §4.4.6 */
export interface SecurityCategory {
  readonly type: string;
  readonly value: Bytes;
}
/** A further authorization, whose meaning the security policy gives. RFC 5755 §4.4.6 */
export const SecurityCategory = rfc5755(
  "SecurityCategory",
  "4.4.6",
  sequence<SecurityCategory>({ type: implicit(0, objectIdentifier()), value: explicit(1, any()) }),
);

/** The holder's security clearance. RFC 5755 §4.4.6 */
export interface Clearance extends Defaults<"classList"> {
  readonly policyId: string;
  readonly classList: ClassList;
  readonly securityCategories?: readonly SecurityCategory[];
}
/** The holder's security clearance. RFC 5755 §4.4.6 */
export const Clearance = rfc5755(
  "Clearance",
  "4.4.6",
  sequence<Clearance>({
    policyId: objectIdentifier(),
    classList: withDefault(ClassList, ["unclassified"]),
    securityCategories: optional(setOf(SecurityCategory)),
  }),
);

/** Encrypted attributes in the clear, tied to their certificate. RFC 5755 §7.1 */
export interface ACClearAttrs {
  readonly acIssuer: GeneralName;
  readonly acSerial: bigint;
  readonly attrs: readonly Attribute[];
}
/** Encrypted attributes in the clear, tied to their certificate. RFC 5755 §7.1 */
export const ACClearAttrs = rfc5755(
  "ACClearAttrs",
  "7.1",
  sequence<ACClearAttrs>({
    acIssuer: GeneralName,
    acSerial: integer(),
    attrs: sequenceOf(Attribute),
  }),
);

/** A list of attribute types. RFC 5755 §7.4 */
export type AttrSpec = readonly string[];
/** A list of attribute types. RFC 5755 §7.4 */
export const AttrSpec = rfc5755<AttrSpec>("AttrSpec", "7.4", sequenceOf(objectIdentifier()));

/** The attributes that an attribute authority may certify. RFC 5755 §7.4 */
export interface AAControls extends Defaults<"permitUnSpecified"> {
  readonly pathLenConstraint?: bigint;
  readonly permittedAttrs?: AttrSpec;
  readonly excludedAttrs?: AttrSpec;
  readonly permitUnSpecified: boolean;
}
/** The attributes that an attribute authority may certify. RFC 5755 §7.4 */
export const AAControls = rfc5755(
  "AAControls",
  "7.4",
  sequence<AAControls>({
    pathLenConstraint: optional(integer(range(0, MAX))),
    permittedAttrs: optional(implicit(0, AttrSpec)),
    excludedAttrs: optional(implicit(1, AttrSpec)),
    permitUnSpecified: withDefault(boolean(), true),
  }),
);
