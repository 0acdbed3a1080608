import {
  certBag,
  crlBag,
  idData,
  keyBag,
  pbeWithSHAAnd128BitRC2CBC,
  pbeWithSHAAnd128BitRC4,
  pbeWithSHAAnd2KeyTripleDESCBC,
  pbeWithSHAAnd3KeyTripleDESCBC,
  pbewithSHAAnd40BitRC2CBC,
  pbeWithSHAAnd40BitRC4,
  pkcs8ShroudedKeyBag,
  pkcs9AtFriendlyName,
  pkcs9AtLocalKeyId,
  safeContentsBag,
  sdsiCertificate,
  secretBag,
  x509Certificate,
  x509CRL,
} from "@rfcwire/oid-registry";
import {
  Certificate,
  CertificateList,
  DigestInfo,
  EncryptedPrivateKeyInfo,
  PrivateKeyInfo,
} from "@rfcwire/pkix";
import {
  any,
  bmpString,
  type Bytes,
  containing,
  type Defaults,
  definedBy,
  explicit,
  extensibleConstraint,
  ia5String,
  integer,
  lazy,
  objectIdentifier,
  octetString,
  oneOf,
  openTypes,
  optional,
  type Schema,
  secret,
  sequence,
  sequenceOf,
  setOf,
  size,
  smallInteger,
  tolerate,
  withDefault,
  withTables,
} from "@rfcwire/schema";
import { friendlyNameSize } from "../deviations.js";
import { rfc5652, rfc7292 } from "../specifications.js";
import { ContentType } from "../types/common.js";
import { ContentInfo, contentTypes } from "../types/content-info.js";

/** A private key in the clear. RFC 7292 §4.2.1 */
export type KeyBag = PrivateKeyInfo;
/** A private key in the clear. RFC 7292 §4.2.1 */
export const KeyBag: Schema<KeyBag> = rfc7292("KeyBag", "4.2.1", PrivateKeyInfo);

/** An encrypted private key. RFC 7292 §4.2.2 */
export type PKCS8ShroudedKeyBag = EncryptedPrivateKeyInfo;
/** An encrypted private key. RFC 7292 §4.2.2 */
export const PKCS8ShroudedKeyBag: Schema<PKCS8ShroudedKeyBag> = rfc7292(
  "PKCS8ShroudedKeyBag",
  "4.2.2",
  EncryptedPrivateKeyInfo,
);

/** What a `CertBag` holds. */
export const certBagTypes = openTypes("certBagTypes", {
  x509Certificate: { id: x509Certificate, type: containing(octetString(), Certificate) },
  sdsiCertificate: { id: sdsiCertificate, type: ia5String() },
});

/** A certificate. Read it through `certBagTypes`. RFC 7292 §4.2.3 */
export interface CertBag {
  readonly certId: string;
  readonly certValue: Bytes;
}
/** A certificate. RFC 7292 §4.2.3 */
export const CertBag: Schema<CertBag> = rfc7292(
  "CertBag",
  "4.2.3",
  sequence<CertBag>({
    certId: objectIdentifier(),
    certValue: explicit(0, definedBy(any(), "certId", certBagTypes)),
  }),
);

/** What a `CRLBag` holds. */
export const crlBagTypes = openTypes("crlBagTypes", {
  x509CRL: { id: x509CRL, type: containing(octetString(), CertificateList) },
});

/** A CRL. Read it through `crlBagTypes`. RFC 7292 §4.2.4 */
export interface CRLBag {
  readonly crlId: string;
  /** The ASN.1 module spells it so. */
  readonly crltValue: Bytes;
}
/** A CRL. RFC 7292 §4.2.4 */
export const CRLBag: Schema<CRLBag> = rfc7292(
  "CRLBag",
  "4.2.4",
  sequence<CRLBag>({
    crlId: objectIdentifier(),
    crltValue: explicit(0, definedBy(any(), "crlId", crlBagTypes)),
  }),
);

/** Any other secret. RFC 7292 §4.2.5 */
export interface SecretBag {
  readonly secretTypeId: string;
  readonly secretValue: Bytes;
}
/** Any other secret. RFC 7292 §4.2.5 */
export const SecretBag: Schema<SecretBag> = rfc7292(
  "SecretBag",
  "4.2.5",
  sequence<SecretBag>({
    secretTypeId: objectIdentifier(),
    secretValue: explicit(0, secret(any())),
  }),
);

/** The attributes of a `SafeBag`. */
export const bagAttributes = openTypes("bagAttributes", {
  friendlyName: {
    id: pkcs9AtFriendlyName,
    type: tolerate(bmpString(size(1, 255)), "size", friendlyNameSize),
  },
  localKeyId: { id: pkcs9AtLocalKeyId, type: octetString() },
});

/** A name or identifier of a bag. Read it through `bagAttributes`. RFC 7292 §4.2 */
export interface PKCS12Attribute {
  readonly attrId: string;
  readonly attrValues: readonly Bytes[];
}
/** A name or identifier of a bag. RFC 7292 §4.2 */
export const PKCS12Attribute: Schema<PKCS12Attribute> = rfc7292(
  "PKCS12Attribute",
  "4.2",
  sequence<PKCS12Attribute>({
    attrId: objectIdentifier(),
    attrValues: setOf(definedBy(any(), "attrId", bagAttributes)),
  }),
);

/** What a `SafeBag` holds. */
export const bagTypes = openTypes("bagTypes", {
  keyBag: { id: keyBag, type: KeyBag },
  pkcs8ShroudedKeyBag: { id: pkcs8ShroudedKeyBag, type: PKCS8ShroudedKeyBag },
  certBag: { id: certBag, type: CertBag },
  crlBag: { id: crlBag, type: CRLBag },
  secretBag: { id: secretBag, type: SecretBag },
  safeContentsBag: { id: safeContentsBag, type: lazy((): Schema<SafeContents> => SafeContents) },
});

/** One key, certificate or other item. Read it through `bagTypes`. RFC 7292 §4.2 */
export interface SafeBag {
  readonly bagId: string;
  readonly bagValue: Bytes;
  readonly bagAttributes?: readonly PKCS12Attribute[];
}
/** One key, certificate or other item. RFC 7292 §4.2 */
export const SafeBag: Schema<SafeBag> = rfc7292(
  "SafeBag",
  "4.2",
  sequence<SafeBag>({
    bagId: objectIdentifier(),
    bagValue: explicit(0, definedBy(any(), "bagId", bagTypes)),
    bagAttributes: optional(setOf(PKCS12Attribute)),
  }),
);

/** A list of bags. RFC 7292 §4.2 */
export type SafeContents = readonly SafeBag[];
/** A list of bags. RFC 7292 §4.2 */
export const SafeContents: Schema<SafeContents> = rfc7292(
  "SafeContents",
  "4.2",
  sequenceOf(SafeBag),
);

/** A ContentInfo whose id-data content is the encoding of `type`. */
function contentHolding(type: Schema): Schema<ContentInfo> {
  const table = openTypes(`${type.definition.name} holders`, {
    ...contentTypes.entries,
    data: { id: idData, type: containing(octetString(), type) },
  });
  const members = {
    contentType: ContentType,
    content: explicit(0, definedBy(any(), "contentType", table)),
  };
  return rfc5652("ContentInfo", "3", sequence<ContentInfo>(members));
}

/** The lists of bags, each plain or encrypted. RFC 7292 §4.1 */
export type AuthenticatedSafe = readonly ContentInfo[];
/** The lists of bags, each plain or encrypted. RFC 7292 §4.1 */
export const AuthenticatedSafe: Schema<AuthenticatedSafe> = rfc7292(
  "AuthenticatedSafe",
  "4.1",
  sequenceOf(contentHolding(SafeContents)),
);

/** The password-based MAC of a file. RFC 7292 §4 */
export interface MacData extends Defaults<"iterations"> {
  readonly mac: DigestInfo;
  readonly macSalt: Bytes;
  readonly iterations: number;
}
/** The password-based MAC of a file. RFC 7292 §4 */
export const MacData: Schema<MacData> = rfc7292(
  "MacData",
  "4",
  sequence<MacData>({
    mac: DigestInfo,
    macSalt: octetString(),
    iterations: withDefault(smallInteger(), 1),
  }),
);

/** The parameters of the password-based schemes of PKCS #12. RFC 7292 Appendix C */
export interface Pkcs12PbeParams {
  readonly salt: Bytes;
  readonly iterations: number;
}
/** The parameters of the password-based schemes of PKCS #12. RFC 7292 Appendix C */
export const Pkcs12PbeParams: Schema<Pkcs12PbeParams> = rfc7292(
  "Pkcs-12PbeParams",
  "C",
  sequence<Pkcs12PbeParams>({ salt: octetString(), iterations: smallInteger() }),
);

const schemes = openTypes("algorithms", {
  pbeWithSHAAnd128BitRC4: { id: pbeWithSHAAnd128BitRC4, type: Pkcs12PbeParams },
  pbeWithSHAAnd40BitRC4: { id: pbeWithSHAAnd40BitRC4, type: Pkcs12PbeParams },
  pbeWithSHAAnd3KeyTripleDESCBC: { id: pbeWithSHAAnd3KeyTripleDESCBC, type: Pkcs12PbeParams },
  pbeWithSHAAnd2KeyTripleDESCBC: { id: pbeWithSHAAnd2KeyTripleDESCBC, type: Pkcs12PbeParams },
  pbeWithSHAAnd128BitRC2CBC: { id: pbeWithSHAAnd128BitRC2CBC, type: Pkcs12PbeParams },
  pbewithSHAAnd40BitRC2CBC: { id: pbewithSHAAnd40BitRC2CBC, type: Pkcs12PbeParams },
});

/** A PKCS #12 file (.p12, .pfx). RFC 7292 §4 */
export interface PFX {
  readonly version: number;
  readonly authSafe: ContentInfo;
  readonly macData?: MacData;
}
/** A PKCS #12 file (.p12, .pfx). RFC 7292 §4 */
export const PFX: Schema<PFX> = rfc7292(
  "PFX",
  "4",
  sequence<PFX>({
    version: integer({ v3: 3 }, extensibleConstraint(oneOf(3))),
    authSafe: withTables(contentHolding(AuthenticatedSafe), schemes),
    macData: optional(MacData),
  }),
);
