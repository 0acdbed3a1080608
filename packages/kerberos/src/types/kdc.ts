import {
  application,
  type BitString,
  checked,
  explicit,
  hasBit,
  labelled,
  optional,
  type Report,
  retained,
  type Schema,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import * as rules from "../rules.js";
import { rfc4120 } from "../specifications.js";
import {
  EncryptedData,
  EncryptionKey,
  etype,
  HostAddresses,
  Int32,
  KerberosFlags,
  KerberosTime,
  msgType,
  nonce,
  notEmpty,
  PrincipalName,
  Realm,
  UInt32,
  version,
} from "./basic.js";
import { LastReq } from "./last-req.js";
import { kdcPaDataList, PaData } from "./pa-data.js";
import { Ticket, TicketFlags } from "./ticket.js";

const kdcOptions = {
  reserved: 0,
  forwardable: 1,
  forwarded: 2,
  proxiable: 3,
  proxy: 4,
  allowPostdate: 5,
  postdated: 6,
  renewable: 8,
  optHardwareAuth: 11,
  cnameInAddlTkt: 14,
  canonicalize: 15,
  anonymous: 16,
  disableTransitedCheck: 26,
  renewableOk: 27,
  encTktInSkey: 28,
  renew: 30,
  validate: 31,
};

/**
 * What a client asks of the KDC. It has the options of RFC 6806, RFC 8062 and MS-SFU too.
 * RFC 4120 §5.4.1
 */
export type KDCOptions = BitString<keyof typeof kdcOptions>;
/** What a client asks of the KDC. RFC 4120 §5.4.1 */
export const KDCOptions: Schema<KDCOptions> = rfc4120(
  "KDCOptions",
  "5.4.1",
  labelled(KerberosFlags, kdcOptions),
);

function checkBody(body: KdcReqBody, report: Report): void {
  if (body.etype.length === 0) report(rules.noEncryptionTypes, ["etype"]);
  if (!body.sname && !hasBit(KDCOptions, body.kdcOptions, "encTktInSkey")) {
    report(rules.missingServerName);
  }
}

/**
 * The ticket that a client asks for. To verify a checksum over it, take `receivedBytes`.
 * RFC 4120 §5.4.1
 */
export interface KdcReqBody {
  readonly kdcOptions: KDCOptions;
  readonly cname?: PrincipalName;
  /** The server's realm, which in an AS-REQ is also the client's. */
  readonly realm: Realm;
  readonly sname?: PrincipalName;
  readonly from?: KerberosTime;
  readonly till: KerberosTime;
  readonly rtime?: KerberosTime;
  readonly nonce: UInt32;
  /** Best first. */
  readonly etype: readonly Int32[];
  readonly addresses?: HostAddresses;
  readonly encAuthorizationData?: EncryptedData;
  readonly additionalTickets?: readonly Ticket[];
}
/** The ticket that a client asks for. RFC 4120 §5.4.1 */
export const KdcReqBody = rfc4120(
  "KDC-REQ-BODY",
  "5.4.1",
  retained(
    checked(
      sequence<KdcReqBody>({
        kdcOptions: explicit(0, KDCOptions),
        cname: optional(explicit(1, PrincipalName)),
        realm: explicit(2, Realm),
        sname: optional(explicit(3, PrincipalName)),
        from: optional(explicit(4, KerberosTime)),
        till: explicit(5, KerberosTime),
        rtime: optional(explicit(6, KerberosTime)),
        nonce: explicit(7, nonce),
        etype: explicit(8, sequenceOf(etype)),
        addresses: optional(explicit(9, notEmpty(HostAddresses))),
        encAuthorizationData: optional(explicit(10, EncryptedData)),
        additionalTickets: optional(explicit(11, notEmpty(sequenceOf(Ticket)))),
      }),
      checkBody,
    ),
  ),
);

/** What AS-REQ and TGS-REQ share. RFC 4120 §5.4.1 */
export interface KdcReq {
  readonly pvno: number;
  readonly msgType: number;
  readonly padata?: readonly PaData[];
  readonly reqBody: KdcReqBody;
}
/** What AS-REQ and TGS-REQ share. RFC 4120 §5.4.1 */
export const KdcReq = rfc4120(
  "KDC-REQ",
  "5.4.1",
  sequence<KdcReq>({
    pvno: explicit(1, version),
    msgType: explicit(2, msgType(10, 12)),
    padata: optional(explicit(3, notEmpty(sequenceOf(PaData)))),
    reqBody: explicit(4, KdcReqBody),
  }),
);

/** `[APPLICATION tag] type`, where msg-type has to repeat the tag. */
function message<T extends { readonly msgType: number }>(tag: number, type: Schema<T>): Schema<T> {
  return explicit(
    application(tag),
    checked(type, (value, report) => {
      if (value.msgType !== tag)
        report(rules.messageTypeMismatch, ["msgType"], `${value.msgType}, not ${tag}`);
    }),
  );
}

/** A request for a first ticket, on the strength of the client's own key. RFC 4120 §5.4.1 */
export type AsReq = KdcReq;
/** A request for a first ticket, on the strength of the client's own key. RFC 4120 §5.4.1 */
export const AsReq = rfc4120(
  "AS-REQ",
  "5.4.1",
  message(
    10,
    checked(KdcReq, ({ reqBody }, report) => {
      if (!reqBody.cname) report(rules.missingClientName, ["reqBody"]);
    }),
  ),
);

/** A request for a ticket, on the strength of another ticket. RFC 4120 §5.4.1 */
export type TgsReq = KdcReq;
/** A request for a ticket, on the strength of another ticket. RFC 4120 §5.4.1 */
export const TgsReq = rfc4120("TGS-REQ", "5.4.1", message(12, KdcReq));

/** What AS-REP and TGS-REP share. RFC 4120 §5.4.2 */
export interface KdcRep {
  readonly pvno: number;
  readonly msgType: number;
  readonly padata?: readonly PaData[];
  readonly crealm: Realm;
  readonly cname: PrincipalName;
  readonly ticket: Ticket;
  /** An `EncKDCRepPart`; `openReply` reads it. */
  readonly encPart: EncryptedData;
}
/** What AS-REP and TGS-REP share. RFC 4120 §5.4.2 */
export const KdcRep = rfc4120(
  "KDC-REP",
  "5.4.2",
  sequence<KdcRep>({
    pvno: explicit(0, version),
    msgType: explicit(1, msgType(11, 13)),
    padata: optional(explicit(2, notEmpty(kdcPaDataList))),
    crealm: explicit(3, Realm),
    cname: explicit(4, PrincipalName),
    ticket: explicit(5, Ticket),
    encPart: explicit(6, EncryptedData),
  }),
);

/** The ticket that answers an AS-REQ. RFC 4120 §5.4.2 */
export type AsRep = KdcRep;
/** The ticket that answers an AS-REQ. RFC 4120 §5.4.2 */
export const AsRep = rfc4120("AS-REP", "5.4.2", message(11, KdcRep));

/** The ticket that answers a TGS-REQ. RFC 4120 §5.4.2 */
export type TgsRep = KdcRep;
/** The ticket that answers a TGS-REQ. RFC 4120 §5.4.2 */
export const TgsRep = rfc4120("TGS-REP", "5.4.2", message(13, KdcRep));

/** The client's copy of what is in its new ticket. RFC 4120 §5.4.2 */
export interface EncKDCRepPart {
  /** The session key. */
  readonly key: EncryptionKey;
  readonly lastReq: LastReq;
  readonly nonce: UInt32;
  readonly keyExpiration?: KerberosTime;
  readonly flags: TicketFlags;
  readonly authtime: KerberosTime;
  readonly starttime?: KerberosTime;
  readonly endtime: KerberosTime;
  readonly renewTill?: KerberosTime;
  readonly srealm: Realm;
  readonly sname: PrincipalName;
  readonly caddr?: HostAddresses;
  /** RFC 6806 §11 */
  readonly encryptedPaData?: readonly PaData[];
}
/** The client's copy of what is in its new ticket. RFC 4120 §5.4.2 */
export const EncKDCRepPart = rfc4120(
  "EncKDCRepPart",
  "5.4.2",
  sequence<EncKDCRepPart>({
    key: explicit(0, EncryptionKey),
    lastReq: explicit(1, LastReq),
    nonce: explicit(2, nonce),
    keyExpiration: optional(explicit(3, KerberosTime)),
    flags: explicit(4, TicketFlags),
    authtime: explicit(5, KerberosTime),
    starttime: optional(explicit(6, KerberosTime)),
    endtime: explicit(7, KerberosTime),
    renewTill: optional(explicit(8, KerberosTime)),
    srealm: explicit(9, Realm),
    sname: explicit(10, PrincipalName),
    caddr: optional(explicit(11, notEmpty(HostAddresses))),
    encryptedPaData: optional(explicit(12, kdcPaDataList)),
  }),
);

/** The inside of an AS-REP. RFC 4120 §5.4.2 */
export type EncASRepPart = EncKDCRepPart;
/** The inside of an AS-REP. RFC 4120 §5.4.2 */
export const EncASRepPart = rfc4120(
  "EncASRepPart",
  "5.4.2",
  explicit(application(25), EncKDCRepPart),
);

/** The inside of a TGS-REP. RFC 4120 §5.4.2 */
export type EncTGSRepPart = EncKDCRepPart;
/** The inside of a TGS-REP. RFC 4120 §5.4.2 */
export const EncTGSRepPart = rfc4120(
  "EncTGSRepPart",
  "5.4.2",
  explicit(application(26), EncKDCRepPart),
);
