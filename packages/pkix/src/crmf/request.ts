// Certificate requests and proof of possession.
import {
  idPasswordBasedMac,
  idRegCtrlAuthenticator,
  idRegCtrlOldCertID,
  idRegCtrlPkiArchiveOptions,
  idRegCtrlPkiPublicationInfo,
  idRegCtrlProtocolEncrKey,
  idRegCtrlRegToken,
  idRegInfoCertReq,
  idRegInfoUtf8Pairs,
} from "@rfcwire/oid-registry";
import {
  any,
  bitString,
  type BitString,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  implicit,
  integer,
  MAX,
  nullType,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  retained,
  type Schema,
  sequence,
  sequenceOf,
  size,
  smallInteger,
  utf8String,
  withTables,
} from "@rfcwire/schema";
import { filled } from "../profile/helpers.js";
import { rfc4211 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../types/algorithm.js";
import { Extensions } from "../types/extension.js";
import { GeneralName } from "../types/general-name.js";
import { Name } from "../types/name.js";
import { UniqueIdentifier, Version } from "../types/serial.js";
import { Time } from "../types/time.js";
import {
  Authenticator,
  OldCertId,
  PKIArchiveOptions,
  PKIPublicationInfo,
  ProtocolEncrKey,
  RawEnvelopedData,
  RegToken,
} from "./controls.js";

/** The dates that a request asks for. RFC 4211 §5 */
export interface OptionalValidity {
  readonly notBefore?: Time;
  readonly notAfter?: Time;
}
/** The dates that a request asks for. RFC 4211 §5 */
export const OptionalValidity = rfc4211(
  "OptionalValidity",
  "5",
  filled(
    sequence<OptionalValidity>({
      notBefore: optional(explicit(0, Time)),
      notAfter: optional(explicit(1, Time)),
    }),
    "RFC 4211 §5",
  ),
);

/** Any of the fields of a certificate. RFC 4211 §5 */
export interface CertTemplate {
  readonly version?: Version;
  readonly serialNumber?: bigint;
  readonly signingAlg?: AlgorithmIdentifier;
  readonly issuer?: Name;
  readonly validity?: OptionalValidity;
  readonly subject?: Name;
  readonly publicKey?: SubjectPublicKeyInfo;
  readonly issuerUID?: UniqueIdentifier;
  readonly subjectUID?: UniqueIdentifier;
  readonly extensions?: Extensions;
}
/** Any of the fields of a certificate. RFC 4211 §5 */
export const CertTemplate = rfc4211(
  "CertTemplate",
  "5",
  sequence<CertTemplate>({
    version: optional(implicit(0, Version)),
    serialNumber: optional(implicit(1, integer())),
    signingAlg: optional(implicit(2, AlgorithmIdentifier)),
    issuer: optional(explicit(3, Name)),
    validity: optional(implicit(4, OptionalValidity)),
    subject: optional(explicit(5, Name)),
    publicKey: optional(implicit(6, SubjectPublicKeyInfo)),
    issuerUID: optional(implicit(7, UniqueIdentifier)),
    subjectUID: optional(implicit(8, UniqueIdentifier)),
    extensions: optional(implicit(9, Extensions)),
  }),
);

/** A control, or an item of registration information. Read its value through `controls`. RFC 4211 §6 */
export interface AttributeTypeAndValue {
  readonly type: string;
  readonly value: Bytes;
}
/** A control, or an item of registration information. RFC 4211 §6 */
export const AttributeTypeAndValue: Schema<AttributeTypeAndValue> = rfc4211(
  "AttributeTypeAndValue",
  "6",
  sequence<AttributeTypeAndValue>({
    type: objectIdentifier(),
    value: definedBy(any(), "type", () => controls),
  }),
);

/** What affects how a certificate is issued. RFC 4211 §6 */
export type Controls = readonly AttributeTypeAndValue[];
/** What affects how a certificate is issued. RFC 4211 §6 */
export const Controls = rfc4211<Controls>(
  "Controls",
  "6",
  sequenceOf(AttributeTypeAndValue, size(1, MAX)),
);

/** The request for one certificate, which a signature's proof of possession covers. RFC 4211 §5 */
export interface CertRequest {
  readonly certReqId: bigint;
  readonly certTemplate: CertTemplate;
  readonly controls?: Controls;
}
/** The request for one certificate, which a signature's proof of possession covers. RFC 4211 §5 */
export const CertRequest = rfc4211(
  "CertRequest",
  "5",
  retained(
    sequence<CertRequest>({
      certReqId: integer(),
      certTemplate: CertTemplate,
      controls: optional(Controls),
    }),
  ),
);

/** Names and values in the form `name?value%`. RFC 4211 §7.1 */
export type UTF8Pairs = string;
/** Names and values in the form `name?value%`. RFC 4211 §7.1 */
export const UTF8Pairs = rfc4211<UTF8Pairs>("UTF8Pairs", "7.1", utf8String());

/** A request as a registration authority has changed it. RFC 4211 §7.2 */
export type CertReq = CertRequest;
/** A request as a registration authority has changed it. RFC 4211 §7.2 */
export const CertReq = rfc4211<CertReq>("CertReq", "7.2", CertRequest);

/** The controls and registration information of a request. RFC 4211 §6 and §7 */
export const controls = openTypes("crmfControls", {
  regToken: { id: idRegCtrlRegToken, type: RegToken },
  authenticator: { id: idRegCtrlAuthenticator, type: Authenticator },
  pkiPublicationInfo: { id: idRegCtrlPkiPublicationInfo, type: PKIPublicationInfo },
  pkiArchiveOptions: { id: idRegCtrlPkiArchiveOptions, type: PKIArchiveOptions },
  oldCertID: { id: idRegCtrlOldCertID, type: OldCertId },
  protocolEncrKey: { id: idRegCtrlProtocolEncrKey, type: ProtocolEncrKey },
  utf8Pairs: { id: idRegInfoUtf8Pairs, type: UTF8Pairs },
  certReq: { id: idRegInfoCertReq, type: CertReq },
});

/** The parameters of the password-based MAC. RFC 4211 §4.4 */
export interface PBMParameter {
  readonly salt: Bytes;
  readonly owf: AlgorithmIdentifier;
  readonly iterationCount: number;
  readonly mac: AlgorithmIdentifier;
}
/** The parameters of the password-based MAC. RFC 4211 §4.4 */
export const PBMParameter = rfc4211(
  "PBMParameter",
  "4.4",
  sequence<PBMParameter>({
    salt: octetString(),
    owf: AlgorithmIdentifier,
    iterationCount: smallInteger(),
    mac: AlgorithmIdentifier,
  }),
);

export const crmfAlgorithms = openTypes("algorithms", {
  passwordBasedMac: { id: idPasswordBasedMac, type: PBMParameter },
});

/** A MAC over a public key or a request. RFC 4211 §4.1 */
export interface PKMACValue {
  readonly algId: AlgorithmIdentifier;
  readonly value: BitString;
}
/** A MAC over a public key or a request. RFC 4211 §4.1 */
export const PKMACValue = rfc4211(
  "PKMACValue",
  "4.1",
  sequence<PKMACValue>({ algId: AlgorithmIdentifier, value: bitString() }),
);

/** What is signed when the template lacks the subject or the key. RFC 4211 §4.1 */
export interface POPOSigningKeyInput {
  readonly authInfo: Choice<{
    sender: GeneralName;
    publicKeyMAC: PKMACValue;
  }>;
  readonly publicKey: SubjectPublicKeyInfo;
}
/** What is signed when the template lacks the subject or the key. RFC 4211 §4.1 */
export const POPOSigningKeyInput = rfc4211(
  "POPOSigningKeyInput",
  "4.1",
  retained(
    sequence<POPOSigningKeyInput>({
      authInfo: choice({ sender: explicit(0, GeneralName), publicKeyMAC: PKMACValue }),
      publicKey: SubjectPublicKeyInfo,
    }),
  ),
);

/** Proof of possession by a signature. RFC 4211 §4.1 */
export interface POPOSigningKey {
  readonly poposkInput?: POPOSigningKeyInput;
  readonly algorithmIdentifier: AlgorithmIdentifier;
  readonly signature: BitString;
}
/** Proof of possession by a signature. RFC 4211 §4.1 */
export const POPOSigningKey = rfc4211(
  "POPOSigningKey",
  "4.1",
  sequence<POPOSigningKey>({
    poposkInput: optional(implicit(0, POPOSigningKeyInput)),
    algorithmIdentifier: AlgorithmIdentifier,
    signature: bitString(),
  }),
);

/** How a later message will prove possession. RFC 4211 §4.2 */
export type SubsequentMessage = number;
/** How a later message will prove possession. RFC 4211 §4.2 */
export const SubsequentMessage = rfc4211<SubsequentMessage>(
  "SubsequentMessage",
  "4.2",
  integer({ encrCert: 0, challengeResp: 1 }),
);

/** Proof of possession of a key that cannot sign. RFC 4211 §4.2 */
export type POPOPrivKey = Choice<{
  thisMessage: BitString;
  subsequentMessage: SubsequentMessage;
  dhMAC: BitString;
  agreeMAC: PKMACValue;
  encryptedKey: RawEnvelopedData;
}>;
/** Proof of possession of a key that cannot sign. RFC 4211 §4.2 */
export const POPOPrivKey = rfc4211(
  "POPOPrivKey",
  "4.2",
  choice<POPOPrivKey>({
    thisMessage: implicit(0, bitString()),
    subsequentMessage: implicit(1, SubsequentMessage),
    dhMAC: implicit(2, bitString()),
    agreeMAC: implicit(3, PKMACValue),
    encryptedKey: implicit(4, RawEnvelopedData),
  }),
);

/** Proof that the requester has the private key. RFC 4211 §4 */
export type ProofOfPossession = Choice<{
  raVerified: null;
  signature: POPOSigningKey;
  keyEncipherment: POPOPrivKey;
  keyAgreement: POPOPrivKey;
}>;
/** Proof that the requester has the private key. RFC 4211 §4 */
export const ProofOfPossession = rfc4211(
  "ProofOfPossession",
  "4",
  choice<ProofOfPossession>({
    raVerified: implicit(0, nullType()),
    signature: implicit(1, POPOSigningKey),
    keyEncipherment: explicit(2, POPOPrivKey),
    keyAgreement: explicit(3, POPOPrivKey),
  }),
);

/** A request with its proof of possession. RFC 4211 §3 */
export interface CertReqMsg {
  readonly certReq: CertRequest;
  readonly popo?: ProofOfPossession;
  readonly regInfo?: readonly AttributeTypeAndValue[];
}
/** A request with its proof of possession. RFC 4211 §3 */
export const CertReqMsg = rfc4211(
  "CertReqMsg",
  "3",
  complete(
    withTables(
      sequence<CertReqMsg>({
        certReq: CertRequest,
        popo: optional(ProofOfPossession),
        regInfo: optional(sequenceOf(AttributeTypeAndValue, size(1, MAX))),
      }),
      crmfAlgorithms,
    ),
  ),
);

/** One or more certificate requests. RFC 4211 §3 */
export type CertReqMessages = readonly CertReqMsg[];
/** One or more certificate requests. RFC 4211 §3 */
export const CertReqMessages = rfc4211<CertReqMessages>(
  "CertReqMessages",
  "3",
  sequenceOf(CertReqMsg, size(1, MAX)),
);
