import { idPkixOcspBasic } from "@rfcwire/oid-registry";
import {
  bitString,
  type BitString,
  type Bytes,
  checked,
  choice,
  type Choice,
  type Defaults,
  definedBy,
  enumerated,
  explicit,
  implicit,
  integer,
  nullType,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  retained,
  sequence,
  sequenceOf,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { defaultWritten } from "../deviations.js";
import { citing } from "../profile/helpers.js";
import { ocspRequestor, ocspResponseBytes, unknownVersion } from "../rules.js";
import { rfc6960 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { Certificate } from "./certificate.js";
import { CRLReason } from "./crl-extensions.js";
import { Extensions } from "./extension.js";
import { GeneralName } from "./general-name.js";
import { Name } from "./name.js";
import { CertificateSerialNumber } from "./serial.js";
import { wholeSeconds } from "./time.js";

/** The version of an OCSP message, which is 0 (v1). RFC 6960 §4.1.1 */
export type OCSPVersion = number;
/** The version of an OCSP message, which is 0 (v1). RFC 6960 §4.1.1 */
export const OCSPVersion = rfc6960<OCSPVersion>(
  "Version",
  "4.1.1",
  checked(integer({ v1: 0 }), (version, report) => {
    if (version !== 0) report(citing(unknownVersion, "RFC 6960 §4.1.1"));
  }),
);

/** Identifies a certificate by its issuer and serial number. RFC 6960 §4.1.1 */
export interface CertID {
  readonly hashAlgorithm: AlgorithmIdentifier;
  readonly issuerNameHash: Bytes;
  readonly issuerKeyHash: Bytes;
  readonly serialNumber: CertificateSerialNumber;
}
/** Identifies a certificate by its issuer and serial number. RFC 6960 §4.1.1 */
export const CertID = rfc6960(
  "CertID",
  "4.1.1",
  sequence<CertID>({
    hashAlgorithm: AlgorithmIdentifier,
    issuerNameHash: octetString(),
    issuerKeyHash: octetString(),
    serialNumber: CertificateSerialNumber,
  }),
);

/** The question about one certificate. RFC 6960 §4.1.1 */
export interface Request {
  readonly reqCert: CertID;
  readonly singleRequestExtensions?: Extensions;
}
/** The question about one certificate. RFC 6960 §4.1.1 */
export const Request = rfc6960(
  "Request",
  "4.1.1",
  sequence<Request>({
    reqCert: CertID,
    singleRequestExtensions: optional(explicit(0, Extensions)),
  }),
);

/** The part of an OCSP request that may be signed. RFC 6960 §4.1.1 */
export interface TBSRequest extends Defaults<"version"> {
  readonly version: OCSPVersion;
  readonly requestorName?: GeneralName;
  readonly requestList: readonly Request[];
  readonly requestExtensions?: Extensions;
}
/** The part of an OCSP request that may be signed. RFC 6960 §4.1.1 */
export const TBSRequest = rfc6960(
  "TBSRequest",
  "4.1.1",
  retained(
    sequence<TBSRequest>({
      version: withDefault(
        tolerate(explicit(0, OCSPVersion), "encoded-default", defaultWritten),
        0,
      ),
      requestorName: optional(explicit(1, GeneralName)),
      requestList: sequenceOf(Request),
      requestExtensions: optional(explicit(2, Extensions)),
    }),
  ),
);

/** The signature of an OCSP request. RFC 6960 §4.1.1 */
export interface Signature {
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signature: BitString;
  readonly certs?: readonly Certificate[];
}
/** The signature of an OCSP request. RFC 6960 §4.1.1 */
export const Signature = rfc6960(
  "Signature",
  "4.1.1",
  sequence<Signature>({
    signatureAlgorithm: AlgorithmIdentifier,
    signature: bitString(),
    certs: optional(explicit(0, sequenceOf(Certificate))),
  }),
);

/** A request for the status of certificates. RFC 6960 §4.1.1 */
export interface OCSPRequest {
  readonly tbsRequest: TBSRequest;
  readonly optionalSignature?: Signature;
}
/** A request for the status of certificates. RFC 6960 §4.1.1 */
export const OCSPRequest = rfc6960(
  "OCSPRequest",
  "4.1.1",
  complete(
    checked(
      sequence<OCSPRequest>({
        tbsRequest: TBSRequest,
        optionalSignature: optional(explicit(0, Signature)),
      }),
      ({ tbsRequest, optionalSignature }, report) => {
        if (optionalSignature && !tbsRequest.requestorName) report(ocspRequestor, ["tbsRequest"]);
      },
    ),
  ),
);

/** When and why a certificate was revoked. RFC 6960 §4.2.1 */
export interface RevokedInfo {
  readonly revocationTime: Date;
  readonly revocationReason?: CRLReason;
}
/** When and why a certificate was revoked. RFC 6960 §4.2.1 */
export const RevokedInfo = rfc6960(
  "RevokedInfo",
  "4.2.1",
  sequence<RevokedInfo>({
    revocationTime: wholeSeconds(),
    revocationReason: optional(explicit(0, CRLReason)),
  }),
);

/** Says that the responder does not know the certificate. RFC 6960 §4.2.1 */
export type UnknownInfo = null;
/** Says that the responder does not know the certificate. RFC 6960 §4.2.1 */
export const UnknownInfo = rfc6960<UnknownInfo>("UnknownInfo", "4.2.1", nullType());

/** The status of a certificate. RFC 6960 §4.2.1 */
export type CertStatus = Choice<{
  good: null;
  revoked: RevokedInfo;
  unknown: UnknownInfo;
}>;
/** The status of a certificate. RFC 6960 §4.2.1 */
export const CertStatus = rfc6960(
  "CertStatus",
  "4.2.1",
  choice<CertStatus>({
    good: implicit(0, nullType()),
    revoked: implicit(1, RevokedInfo),
    unknown: implicit(2, UnknownInfo),
  }),
);

/** The answer about one certificate. RFC 6960 §4.2.1 */
export interface SingleResponse {
  readonly certID: CertID;
  readonly certStatus: CertStatus;
  readonly thisUpdate: Date;
  readonly nextUpdate?: Date;
  readonly singleExtensions?: Extensions;
}
/** The answer about one certificate. RFC 6960 §4.2.1 */
export const SingleResponse = rfc6960(
  "SingleResponse",
  "4.2.1",
  sequence<SingleResponse>({
    certID: CertID,
    certStatus: CertStatus,
    thisUpdate: wholeSeconds(),
    nextUpdate: optional(explicit(0, wholeSeconds())),
    singleExtensions: optional(explicit(1, Extensions)),
  }),
);

/** The SHA-1 hash of the bits of a responder's public key. RFC 6960 §4.2.1 */
export type KeyHash = Bytes;
/** The SHA-1 hash of the bits of a responder's public key. RFC 6960 §4.2.1 */
export const KeyHash = rfc6960<KeyHash>("KeyHash", "4.2.1", octetString());

/** Identifies who signed a response. RFC 6960 §4.2.1 */
export type ResponderID = Choice<{
  byName: Name;
  byKey: KeyHash;
}>;
/** Identifies who signed a response. RFC 6960 §4.2.1 */
export const ResponderID = rfc6960(
  "ResponderID",
  "4.2.1",
  choice<ResponderID>({ byName: explicit(1, Name), byKey: explicit(2, KeyHash) }),
);

/** The part of an OCSP response that is signed. RFC 6960 §4.2.1 */
export interface ResponseData extends Defaults<"version"> {
  readonly version: OCSPVersion;
  readonly responderID: ResponderID;
  readonly producedAt: Date;
  readonly responses: readonly SingleResponse[];
  readonly responseExtensions?: Extensions;
}
/** The part of an OCSP response that is signed. RFC 6960 §4.2.1 */
export const ResponseData = rfc6960(
  "ResponseData",
  "4.2.1",
  retained(
    sequence<ResponseData>({
      version: withDefault(
        tolerate(explicit(0, OCSPVersion), "encoded-default", defaultWritten),
        0,
      ),
      responderID: ResponderID,
      producedAt: wholeSeconds(),
      responses: sequenceOf(SingleResponse),
      responseExtensions: optional(explicit(1, Extensions)),
    }),
  ),
);

/** A signed answer, the one type of response in use. RFC 6960 §4.2.1 */
export interface BasicOCSPResponse {
  readonly tbsResponseData: ResponseData;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signature: BitString;
  readonly certs?: readonly Certificate[];
}
/** A signed answer, the one type of response in use. RFC 6960 §4.2.1 */
export const BasicOCSPResponse = rfc6960(
  "BasicOCSPResponse",
  "4.2.1",
  retained(
    complete(
      sequence<BasicOCSPResponse>({
        tbsResponseData: ResponseData,
        signatureAlgorithm: AlgorithmIdentifier,
        signature: bitString(),
        certs: optional(explicit(0, sequenceOf(Certificate))),
      }),
    ),
  ),
);

/** The body of an OCSP response. RFC 6960 §4.2.1 */
export const ocspResponses = openTypes("ocspResponses", {
  basic: { id: idPkixOcspBasic, type: BasicOCSPResponse },
});

/** The body of an OCSP response. Read it through `ocspResponses`. RFC 6960 §4.2.1 */
export interface ResponseBytes {
  readonly responseType: string;
  readonly response: Bytes;
}
/** The body of an OCSP response. RFC 6960 §4.2.1 */
export const ResponseBytes = rfc6960(
  "ResponseBytes",
  "4.2.1",
  sequence<ResponseBytes>({
    responseType: objectIdentifier(),
    response: definedBy(octetString(), "responseType", ocspResponses),
  }),
);

/** Whether a responder could answer. It says nothing of any certificate. RFC 6960 §4.2.1 */
export type OCSPResponseStatus =
  "successful" | "malformedRequest" | "internalError" | "tryLater" | "sigRequired" | "unauthorized";
/** Whether a responder could answer. RFC 6960 §4.2.1 */
export const OCSPResponseStatus = rfc6960<OCSPResponseStatus>(
  "OCSPResponseStatus",
  "4.2.1",
  enumerated({
    successful: 0,
    malformedRequest: 1,
    internalError: 2,
    tryLater: 3,
    sigRequired: 5,
    unauthorized: 6,
  }),
);

/** What an OCSP responder sends. RFC 6960 §4.2.1 */
export interface OCSPResponse {
  readonly responseStatus: OCSPResponseStatus;
  readonly responseBytes?: ResponseBytes;
}
/** What an OCSP responder sends. RFC 6960 §4.2.1 */
export const OCSPResponse = rfc6960(
  "OCSPResponse",
  "4.2.1",
  checked(
    sequence<OCSPResponse>({
      responseStatus: OCSPResponseStatus,
      responseBytes: optional(explicit(0, ResponseBytes)),
    }),
    ({ responseStatus, responseBytes }, report) => {
      if ((responseStatus === "successful") === !responseBytes) report(ocspResponseBytes);
    },
  ),
);
