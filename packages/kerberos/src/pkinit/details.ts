import {
  type Bytes,
  explicit,
  extensible,
  type Extensible,
  octetString,
  optional,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { AlgorithmIdentifier } from "@rfcwire/pkix";
import { rfc4556, rfc8636 } from "../specifications.js";
import { etype, Int32 } from "../types/basic.js";
import { ExternalPrincipalIdentifier } from "./exchange.js";

/** The CAs that the KDC trusts. RFC 4556 §3.2.2 */
export type TdTrustedCertifiers = readonly ExternalPrincipalIdentifier[];
/** The CAs that the KDC trusts. RFC 4556 §3.2.2 */
export const TdTrustedCertifiers = rfc4556(
  "TD-TRUSTED-CERTIFIERS",
  "3.2.2",
  sequenceOf(ExternalPrincipalIdentifier),
);

/** The certificates that the KDC refused. RFC 4556 §3.2.2 */
export type TdInvalidCertificates = readonly ExternalPrincipalIdentifier[];
/** The certificates that the KDC refused. RFC 4556 §3.2.2 */
export const TdInvalidCertificates = rfc4556(
  "TD-INVALID-CERTIFICATES",
  "3.2.2",
  sequenceOf(ExternalPrincipalIdentifier),
);

/** The Diffie-Hellman groups that the KDC takes, best first. RFC 4556 §3.2.2 */
export type TdDhParameters = readonly AlgorithmIdentifier[];
/** The Diffie-Hellman groups that the KDC takes, best first. RFC 4556 §3.2.2 */
export const TdDhParameters = rfc4556("TD-DH-PARAMETERS", "3.2.2", sequenceOf(AlgorithmIdentifier));

/** The CAs through which the KDC verified the client's certificate. RFC 4556 §3.2.3 */
export type AdInitialVerifiedCas = readonly ExternalPrincipalIdentifier[];
/** The CAs through which the KDC verified the client's certificate. RFC 4556 §3.2.3 */
export const AdInitialVerifiedCas = rfc4556(
  "AD-INITIAL-VERIFIED-CAS",
  "3.2.3",
  sequenceOf(ExternalPrincipalIdentifier),
);

/** The digests that the KDC takes in the client's signature. RFC 8636 §4 */
export type TdCmsDigestAlgorithmsData = readonly AlgorithmIdentifier[];
/** The digests that the KDC takes in the client's signature. RFC 8636 §4 */
export const TdCmsDigestAlgorithmsData = rfc8636(
  "TD-CMS-DIGEST-ALGORITHMS-DATA",
  "4",
  sequenceOf(AlgorithmIdentifier),
);

/** The digests that the KDC takes in certificates. RFC 8636 §5 */
export interface TdCertDigestAlgorithmsData extends Extensible {
  readonly allowedAlgorithms: readonly AlgorithmIdentifier[];
  readonly rejectedAlgorithm?: AlgorithmIdentifier;
}
/** The digests that the KDC takes in certificates. RFC 8636 §5 */
export const TdCertDigestAlgorithmsData = rfc8636(
  "TD-CERT-DIGEST-ALGORITHMS-DATA",
  "5",
  sequence<TdCertDigestAlgorithmsData>({
    allowedAlgorithms: explicit(0, sequenceOf(AlgorithmIdentifier)),
    rejectedAlgorithm: optional(explicit(1, AlgorithmIdentifier)),
    ...extensible(),
  }),
);

/** The messages that the reply key is tied to. RFC 8636 §6 */
export interface PkinitSuppPubInfo extends Extensible {
  readonly enctype: Int32;
  readonly asReq: Bytes;
  readonly pkAsRep: Bytes;
}
/** The messages that the reply key is tied to. RFC 8636 §6 */
export const PkinitSuppPubInfo = rfc8636(
  "PkinitSuppPubInfo",
  "6",
  sequence<PkinitSuppPubInfo>({
    enctype: explicit(0, etype),
    asReq: explicit(1, octetString()),
    pkAsRep: explicit(2, octetString()),
    ...extensible(),
  }),
);

/** What the key derivation takes besides the shared secret. RFC 8636 §6 */
export interface OtherInfo {
  readonly algorithmID: AlgorithmIdentifier;
  /** The client, as an encoded `KRB5PrincipalName`. */
  readonly partyUInfo: Bytes;
  /** The server, as an encoded `KRB5PrincipalName`. */
  readonly partyVInfo: Bytes;
  /** An encoded `PkinitSuppPubInfo`. */
  readonly suppPubInfo?: Bytes;
  readonly suppPrivInfo?: Bytes;
}
/** What the key derivation takes besides the shared secret. RFC 8636 §6 */
export const OtherInfo = rfc8636(
  "OtherInfo",
  "6",
  sequence<OtherInfo>({
    algorithmID: AlgorithmIdentifier,
    partyUInfo: explicit(0, octetString()),
    partyVInfo: explicit(1, octetString()),
    suppPubInfo: optional(explicit(2, octetString())),
    suppPrivInfo: optional(explicit(3, octetString())),
  }),
);
