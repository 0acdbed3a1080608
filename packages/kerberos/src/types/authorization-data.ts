import {
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  extensible,
  labelled,
  MAX,
  octetString,
  openTypes,
  type OpenTypeTable,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  size,
  utf8String,
} from "@rfcwire/schema";
import { authorizationDataTypes } from "../numbers.js";
import { rfc4120, rfc7751 } from "../specifications.js";
import { Checksum, etype, Int32, kvno, PrincipalName, Realm, UInt32 } from "./basic.js";
import { KerbAdRestrictionEntry } from "./microsoft.js";
import { PaAuthenticationSet } from "./preauth.js";
import { AdLoginAlias } from "./referrals.js";

/** One element of authorization data; read it through `authorizationData`. RFC 4120 §5.2.6 */
export interface AuthorizationDataElement {
  readonly adType: Int32;
  readonly adData: Bytes;
}

/** Restrictions on a ticket, and what the KDC says of its client. RFC 4120 §5.2.6 */
export type AuthorizationData = readonly AuthorizationDataElement[];
/** Restrictions on a ticket, and what the KDC says of its client. RFC 4120 §5.2.6 */
export const AuthorizationData: Schema<AuthorizationData> = rfc4120(
  "AuthorizationData",
  "5.2.6",
  sequenceOf(
    sequence<AuthorizationDataElement>({
      adType: explicit(0, labelled(Int32, authorizationDataTypes)),
      adData: explicit(
        1,
        definedBy(octetString(), "adType", (): OpenTypeTable => authorizationData),
      ),
    }),
  ),
);

/** Elements that a server may skip if it does not know them. RFC 4120 §5.2.6.1 */
export type AdIfRelevant = AuthorizationData;
/** Elements that a server may skip if it does not know them. RFC 4120 §5.2.6.1 */
export const AdIfRelevant = rfc4120("AD-IF-RELEVANT", "5.2.6.1", AuthorizationData);

/** Elements that the KDC vouches for, under the session key. RFC 4120 §5.2.6.2 */
export interface AdKDCIssued {
  readonly adChecksum: Checksum;
  readonly iRealm?: Realm;
  readonly iSname?: PrincipalName;
  readonly elements: AuthorizationData;
}
/** Elements that the KDC vouches for, under the session key. RFC 4120 §5.2.6.2 */
export const AdKDCIssued = rfc4120(
  "AD-KDCIssued",
  "5.2.6.2",
  sequence<AdKDCIssued>({
    adChecksum: explicit(0, Checksum),
    iRealm: optional(explicit(1, Realm)),
    iSname: optional(explicit(2, PrincipalName)),
    elements: explicit(3, AuthorizationData),
  }),
);

/** Restrictions of which at least `conditionCount` have to be met. RFC 4120 §5.2.6.3 */
export interface AdAndOr {
  readonly conditionCount: Int32;
  readonly elements: AuthorizationData;
}
/** Restrictions of which at least `conditionCount` have to be met. RFC 4120 §5.2.6.3 */
export const AdAndOr = rfc4120(
  "AD-AND-OR",
  "5.2.6.3",
  sequence<AdAndOr>({
    conditionCount: explicit(0, Int32),
    elements: explicit(1, AuthorizationData),
  }),
);

/** Elements that a KDC has to understand, or else refuse the request. RFC 4120 §5.2.6.4 */
export type AdMandatoryForKdc = AuthorizationData;
/** Elements that a KDC has to understand, or else refuse the request. RFC 4120 §5.2.6.4 */
export const AdMandatoryForKdc = rfc4120("AD-MANDATORY-FOR-KDC", "5.2.6.4", AuthorizationData);

/** A checksum over a CAMMAC's elements, and whose key made it. RFC 7751 §4 */
export interface VerifierMac {
  readonly identifier?: PrincipalName;
  readonly kvno?: UInt32;
  readonly enctype?: Int32;
  readonly mac: Checksum;
}
/** A checksum over a CAMMAC's elements, and whose key made it. RFC 7751 §4 */
export const VerifierMac = rfc7751(
  "Verifier-MAC",
  "4",
  sequence<VerifierMac>({
    identifier: optional(explicit(0, PrincipalName)),
    kvno: optional(explicit(1, kvno)),
    enctype: optional(explicit(2, etype)),
    mac: explicit(3, Checksum),
  }),
);

/** A proof of origin for a CAMMAC's elements. RFC 7751 §4 */
export type Verifier = Choice<{ mac: VerifierMac; "...": Bytes }>;
/** A proof of origin for a CAMMAC's elements. RFC 7751 §4 */
export const Verifier = rfc7751(
  "Verifier",
  "4",
  choice<Verifier>({ mac: VerifierMac, ...extensible() }),
);

/** Elements that the KDC vouches for, to itself and to services. RFC 7751 §4 */
export interface AdCammac {
  readonly elements: AuthorizationData;
  readonly kdcVerifier?: VerifierMac;
  readonly svcVerifier?: VerifierMac;
  readonly otherVerifiers?: readonly Verifier[];
}
/** Elements that the KDC vouches for, to itself and to services. RFC 7751 §4 */
export const AdCammac = rfc7751(
  "AD-CAMMAC",
  "4",
  sequence<AdCammac>({
    elements: explicit(0, AuthorizationData),
    kdcVerifier: optional(explicit(1, VerifierMac)),
    svcVerifier: optional(explicit(2, VerifierMac)),
    otherVerifiers: optional(explicit(3, sequenceOf(Verifier, size(1, MAX)))),
  }),
);

/** The types of `adData`. `@rfcwire/kerberos/pac` reads `win2kPac`, which is not ASN.1. */
export const authorizationData = openTypes("authorizationData", {
  ifRelevant: { id: 1, type: AdIfRelevant },
  kdcIssued: { id: 4, type: AdKDCIssued },
  andOr: { id: 5, type: AdAndOr },
  mandatoryForKdc: { id: 8, type: AdMandatoryForKdc },
  authenticationStrength: { id: 70, type: PaAuthenticationSet },
  fxFastArmor: { id: 71 },
  fxFastUsed: { id: 72 },
  loginAlias: { id: 80, type: AdLoginAlias },
  cammac: { id: 96, type: AdCammac },
  authenticationIndicator: { id: 97, type: sequenceOf(utf8String()) },
  win2kPac: { id: 128 },
  etypeNegotiation: { id: 129, type: sequenceOf(etype) },
  tokenRestrictions: { id: 141, type: sequenceOf(KerbAdRestrictionEntry) },
});
