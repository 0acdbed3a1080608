import {
  idItCaCerts,
  idItCaKeyUpdateInfo,
  idItCaProtEncCert,
  idItCertProfile,
  idItCertReqTemplate,
  idItConfirmWaitTime,
  idItCrls,
  idItCrlStatusList,
  idItCurrentCRL,
  idItEncKeyPairTypes,
  idItImplicitConfirm,
  idItKemCiphertextInfo,
  idItKeyPairParamRep,
  idItKeyPairParamReq,
  idItOrigPKIMessage,
  idItPreferredSymmAlg,
  idItRevPassphrase,
  idItRootCaCert,
  idItRootCaKeyUpdate,
  idItSignKeyPairTypes,
  idItSuppLangTags,
  idItUnsupportedOIDs,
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
  generalizedTime,
  integer,
  lazy,
  MAX,
  nullType,
  objectIdentifier,
  octetString,
  openTypes,
  optional,
  type PreciseDate,
  retained,
  type Schema,
  sequence,
  sequenceOf,
  size,
  utf8String,
  withTables,
} from "@rfcwire/schema";
import { EncryptedKey } from "../crmf/controls.js";
import { CertReqMessages } from "../crmf/request.js";
import { rfc9810 } from "../specifications.js";
import { complete } from "../tables/all.js";
import { AlgorithmIdentifier } from "../types/algorithm.js";
import { CertificateList } from "../types/crl.js";
import { GeneralName } from "../types/general-name.js";
import { KeyIdentifier } from "../types/key-extensions.js";
import { CertificationRequest } from "../types/request.js";
import {
  cmpAlgorithms,
  CMPCertificate,
  cmpControls,
  KemCiphertextInfo,
  PKIFreeText,
} from "./common.js";
import {
  CAKeyUpdAnnContent,
  CAKeyUpdContent,
  CertAnnContent,
  CertConfirmContent,
  CertReqTemplateContent,
  CRLAnnContent,
  CRLStatus,
  ErrorMsgContent,
  PKIConfirmContent,
  PollRepContent,
  PollReqContent,
  RevAnnContent,
  RevRepContent,
  RevReqContent,
  RootCaKeyUpdateContent,
} from "./contents.js";
import {
  CertRepMessage,
  KeyRecRepContent,
  POPODecKeyChallContent,
  POPODecKeyRespContent,
} from "./enrollment.js";

/** One or more CMP messages. RFC 9810 §5.1 */
export type PKIMessages = readonly PKIMessage[];
/** One or more CMP messages. RFC 9810 §5.1 */
export const PKIMessages: Schema<PKIMessages> = rfc9810(
  "PKIMessages",
  "5.1",
  sequenceOf(
    lazy(() => PKIMessage),
    size(1, MAX),
  ),
);

/** An item whose value a request leaves out. */
function info<const Id extends string, T>(id: Id, type: Schema<T>) {
  return { id, type, presence: "optional" } as const;
}

const oneOrMore = <T>(type: Schema<T>) => sequenceOf(type, size(1, MAX));

/** The items of a general message or of a header's `generalInfo`. RFC 9810 §5.3.19 */
export const infoTypes = openTypes("infoTypes", {
  caProtEncCert: info(idItCaProtEncCert, CMPCertificate),
  signKeyPairTypes: info(idItSignKeyPairTypes, oneOrMore(AlgorithmIdentifier)),
  encKeyPairTypes: info(idItEncKeyPairTypes, oneOrMore(AlgorithmIdentifier)),
  preferredSymmAlg: info(idItPreferredSymmAlg, AlgorithmIdentifier),
  caKeyUpdateInfo: info(idItCaKeyUpdateInfo, CAKeyUpdAnnContent),
  currentCRL: info(idItCurrentCRL, CertificateList),
  unsupportedOIDs: info(idItUnsupportedOIDs, oneOrMore(objectIdentifier())),
  keyPairParamReq: info(idItKeyPairParamReq, objectIdentifier()),
  keyPairParamRep: info(idItKeyPairParamRep, AlgorithmIdentifier),
  revPassphrase: info(idItRevPassphrase, EncryptedKey),
  implicitConfirm: info(idItImplicitConfirm, nullType()),
  confirmWaitTime: info(idItConfirmWaitTime, generalizedTime()),
  origPKIMessage: info(idItOrigPKIMessage, PKIMessages),
  suppLangTags: info(idItSuppLangTags, sequenceOf(utf8String())),
  caCerts: info(idItCaCerts, oneOrMore(CMPCertificate)),
  rootCaKeyUpdate: info(idItRootCaKeyUpdate, RootCaKeyUpdateContent),
  certReqTemplate: info(idItCertReqTemplate, CertReqTemplateContent),
  rootCaCert: info(idItRootCaCert, CMPCertificate),
  certProfile: info(idItCertProfile, oneOrMore(utf8String())),
  crlStatusList: info(idItCrlStatusList, oneOrMore(CRLStatus)),
  crls: info(idItCrls, oneOrMore(CertificateList)),
  kemCiphertextInfo: info(idItKemCiphertextInfo, KemCiphertextInfo),
});

/** One item of general information. Read its value through `infoTypes`. RFC 9810 §5.3.19 */
export interface InfoTypeAndValue {
  readonly infoType: string;
  /** Optional in the RFC's text, though not in its module. */
  readonly infoValue?: Bytes;
}
/** One item of general information. RFC 9810 §5.3.19 */
export const InfoTypeAndValue = rfc9810(
  "InfoTypeAndValue",
  "5.3.19",
  sequence<InfoTypeAndValue>({
    infoType: objectIdentifier(),
    infoValue: optional(definedBy(any(), "infoType", infoTypes)),
  }),
);

/** Asks for general information. RFC 9810 §5.3.19 */
export type GenMsgContent = readonly InfoTypeAndValue[];
/** Asks for general information. RFC 9810 §5.3.19 */
export const GenMsgContent = rfc9810<GenMsgContent>(
  "GenMsgContent",
  "5.3.19",
  sequenceOf(InfoTypeAndValue),
);

/** Gives general information. RFC 9810 §5.3.20 */
export type GenRepContent = readonly InfoTypeAndValue[];
/** Gives general information. RFC 9810 §5.3.20 */
export const GenRepContent = rfc9810<GenRepContent>(
  "GenRepContent",
  "5.3.20",
  sequenceOf(InfoTypeAndValue),
);

/** Messages that a registration authority passes on under its own protection. RFC 9810 §5.1.3.5 */
export type NestedMessageContent = PKIMessages;
/** Messages that a registration authority passes on under its own protection. RFC 9810 §5.1.3.5 */
export const NestedMessageContent = rfc9810<NestedMessageContent>(
  "NestedMessageContent",
  "5.1.3.5",
  PKIMessages,
);

/** Who sends a CMP message to whom, and in which transaction. RFC 9810 §5.1.1 */
export interface PKIHeader {
  readonly pvno: number;
  readonly sender: GeneralName;
  readonly recipient: GeneralName;
  readonly messageTime?: PreciseDate;
  readonly protectionAlg?: AlgorithmIdentifier;
  readonly senderKID?: KeyIdentifier;
  readonly recipKID?: KeyIdentifier;
  readonly transactionID?: Bytes;
  readonly senderNonce?: Bytes;
  readonly recipNonce?: Bytes;
  readonly freeText?: PKIFreeText;
  readonly generalInfo?: readonly InfoTypeAndValue[];
}
/** Who sends a CMP message to whom, and in which transaction. RFC 9810 §5.1.1 */
export const PKIHeader = rfc9810(
  "PKIHeader",
  "5.1.1",
  retained(
    sequence<PKIHeader>({
      pvno: integer({ cmp1999: 1, cmp2000: 2, cmp2021: 3 }),
      sender: GeneralName,
      recipient: GeneralName,
      messageTime: optional(explicit(0, generalizedTime())),
      protectionAlg: optional(explicit(1, AlgorithmIdentifier)),
      senderKID: optional(explicit(2, KeyIdentifier)),
      recipKID: optional(explicit(3, KeyIdentifier)),
      transactionID: optional(explicit(4, octetString())),
      senderNonce: optional(explicit(5, octetString())),
      recipNonce: optional(explicit(6, octetString())),
      freeText: optional(explicit(7, PKIFreeText)),
      generalInfo: optional(explicit(8, sequenceOf(InfoTypeAndValue, size(1, MAX)))),
    }),
  ),
);

/** What a CMP message says. RFC 9810 §5.1.2 */
export type PKIBody = Choice<{
  ir: CertReqMessages;
  ip: CertRepMessage;
  cr: CertReqMessages;
  cp: CertRepMessage;
  p10cr: CertificationRequest;
  popdecc: POPODecKeyChallContent;
  popdecr: POPODecKeyRespContent;
  kur: CertReqMessages;
  kup: CertRepMessage;
  krr: CertReqMessages;
  krp: KeyRecRepContent;
  rr: RevReqContent;
  rp: RevRepContent;
  ccr: CertReqMessages;
  ccp: CertRepMessage;
  ckuann: CAKeyUpdContent;
  cann: CertAnnContent;
  rann: RevAnnContent;
  crlann: CRLAnnContent;
  pkiconf: PKIConfirmContent;
  nested: NestedMessageContent;
  genm: GenMsgContent;
  genp: GenRepContent;
  error: ErrorMsgContent;
  certConf: CertConfirmContent;
  pollReq: PollReqContent;
  pollRep: PollRepContent;
}>;
/** What a CMP message says. RFC 9810 §5.1.2 */
export const PKIBody = rfc9810(
  "PKIBody",
  "5.1.2",
  retained(
    choice<PKIBody>({
      ir: explicit(0, CertReqMessages),
      ip: explicit(1, CertRepMessage),
      cr: explicit(2, CertReqMessages),
      cp: explicit(3, CertRepMessage),
      p10cr: explicit(4, CertificationRequest),
      popdecc: explicit(5, POPODecKeyChallContent),
      popdecr: explicit(6, POPODecKeyRespContent),
      kur: explicit(7, CertReqMessages),
      kup: explicit(8, CertRepMessage),
      krr: explicit(9, CertReqMessages),
      krp: explicit(10, KeyRecRepContent),
      rr: explicit(11, RevReqContent),
      rp: explicit(12, RevRepContent),
      ccr: explicit(13, CertReqMessages),
      ccp: explicit(14, CertRepMessage),
      ckuann: explicit(15, CAKeyUpdContent),
      cann: explicit(16, CertAnnContent),
      rann: explicit(17, RevAnnContent),
      crlann: explicit(18, CRLAnnContent),
      pkiconf: explicit(19, PKIConfirmContent),
      nested: explicit(20, NestedMessageContent),
      genm: explicit(21, GenMsgContent),
      genp: explicit(22, GenRepContent),
      error: explicit(23, ErrorMsgContent),
      certConf: explicit(24, CertConfirmContent),
      pollReq: explicit(25, PollReqContent),
      pollRep: explicit(26, PollRepContent),
    }),
  ),
);

/** The signature or MAC of a CMP message. RFC 9810 §5.1.3 */
export type PKIProtection = BitString;
/** The signature or MAC of a CMP message. RFC 9810 §5.1.3 */
export const PKIProtection = rfc9810<PKIProtection>("PKIProtection", "5.1.3", bitString());

/**
 * What the protection covers. A decoded header and body are written as they were received. RFC 9810
 * §5.1.3
 */
export interface ProtectedPart {
  readonly header: PKIHeader;
  readonly body: PKIBody;
}
/** What the protection covers. RFC 9810 §5.1.3 */
export const ProtectedPart = rfc9810(
  "ProtectedPart",
  "5.1.3",
  sequence<ProtectedPart>({ header: PKIHeader, body: PKIBody }),
);

/** A message of the Certificate Management Protocol. RFC 9810 §5.1 */
export interface PKIMessage {
  readonly header: PKIHeader;
  readonly body: PKIBody;
  readonly protection?: PKIProtection;
  readonly extraCerts?: readonly CMPCertificate[];
}
/** A message of the Certificate Management Protocol. RFC 9810 §5.1 */
export const PKIMessage = rfc9810(
  "PKIMessage",
  "5.1",
  complete(
    withTables(
      sequence<PKIMessage>({
        header: PKIHeader,
        body: PKIBody,
        protection: optional(explicit(0, PKIProtection)),
        extraCerts: optional(explicit(1, sequenceOf(CMPCertificate, size(1, MAX)))),
      }),
      cmpAlgorithms,
      cmpControls,
    ),
  ),
);
