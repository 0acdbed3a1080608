import {
  application,
  type Bytes,
  explicit,
  octetString,
  optional,
  retained,
  secret,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { rfc4120 } from "../specifications.js";
import {
  Checksum,
  EncryptedData,
  encryptedData,
  EncryptionKey,
  HostAddress,
  HostAddresses,
  KerberosTime,
  Microseconds,
  msgType,
  nonce,
  notEmpty,
  PrincipalName,
  Realm,
  seqNumber,
  UInt32,
  version,
} from "./basic.js";
import { Ticket, TicketFlags } from "./ticket.js";

/** The data of a KRB-SAFE, and what guards it against replay. RFC 4120 §5.6.1 */
export interface KrbSafeBody {
  readonly userData: Bytes;
  readonly timestamp?: KerberosTime;
  readonly usec?: Microseconds;
  readonly seqNumber?: UInt32;
  readonly sAddress: HostAddress;
  readonly rAddress?: HostAddress;
}
/** The data of a KRB-SAFE, and what guards it against replay. RFC 4120 §5.6.1 */
export const KrbSafeBody = rfc4120(
  "KRB-SAFE-BODY",
  "5.6.1",
  retained(
    sequence<KrbSafeBody>({
      userData: explicit(0, octetString()),
      timestamp: optional(explicit(1, KerberosTime)),
      usec: optional(explicit(2, Microseconds)),
      seqNumber: optional(explicit(3, seqNumber)),
      sAddress: explicit(4, HostAddress),
      rAddress: optional(explicit(5, HostAddress)),
    }),
  ),
);

/** Application data with a keyed checksum. RFC 4120 §5.6.1 */
export interface KrbSafe {
  readonly pvno: number;
  readonly msgType: number;
  readonly safeBody: KrbSafeBody;
  readonly cksum: Checksum;
}
/** Application data with a keyed checksum. RFC 4120 §5.6.1 */
export const KrbSafe = rfc4120(
  "KRB-SAFE",
  "5.6.1",
  explicit(
    application(20),
    sequence<KrbSafe>({
      pvno: explicit(0, version),
      msgType: explicit(1, msgType(20)),
      safeBody: explicit(2, KrbSafeBody),
      cksum: explicit(3, Checksum),
    }),
  ),
);

/** Encrypted application data. RFC 4120 §5.7.1 */
export interface KrbPriv {
  readonly pvno: number;
  readonly msgType: number;
  /** An `EncKrbPrivPart`. */
  readonly encPart: EncryptedData;
}
/** Encrypted application data. RFC 4120 §5.7.1 */
export const KrbPriv = rfc4120(
  "KRB-PRIV",
  "5.7.1",
  explicit(
    application(21),
    sequence<KrbPriv>({
      pvno: explicit(0, version),
      msgType: explicit(1, msgType(21)),
      encPart: explicit(3, EncryptedData),
    }),
  ),
);

/** The inside of a KRB-PRIV. RFC 4120 §5.7.1 */
export interface EncKrbPrivPart {
  readonly userData: Bytes;
  readonly timestamp?: KerberosTime;
  readonly usec?: Microseconds;
  readonly seqNumber?: UInt32;
  readonly sAddress: HostAddress;
  readonly rAddress?: HostAddress;
}
/** The inside of a KRB-PRIV. RFC 4120 §5.7.1 */
export const EncKrbPrivPart = rfc4120(
  "EncKrbPrivPart",
  "5.7.1",
  explicit(
    application(28),
    sequence<EncKrbPrivPart>({
      userData: explicit(0, secret(octetString())),
      timestamp: optional(explicit(1, KerberosTime)),
      usec: optional(explicit(2, Microseconds)),
      seqNumber: optional(explicit(3, seqNumber)),
      sAddress: explicit(4, HostAddress),
      rAddress: optional(explicit(5, HostAddress)),
    }),
  ),
);

/** Tickets that are handed on, with their session keys. RFC 4120 §5.8.1 */
export interface KrbCred {
  readonly pvno: number;
  readonly msgType: number;
  readonly tickets: readonly Ticket[];
  /** An `EncKrbCredPart`. */
  readonly encPart: EncryptedData;
}
/** Tickets that are handed on, with their session keys. RFC 4120 §5.8.1 */
export const KrbCred = rfc4120(
  "KRB-CRED",
  "5.8.1",
  explicit(
    application(22),
    sequence<KrbCred>({
      pvno: explicit(0, version),
      msgType: explicit(1, msgType(22)),
      tickets: explicit(2, sequenceOf(Ticket)),
      // Exported tickets have etype 0, and then this holds their session keys in the clear.
      encPart: explicit(3, encryptedData(secret(octetString()))),
    }),
  ),
);

/** What the holder of a forwarded ticket needs in order to use it. RFC 4120 §5.8.1 */
export interface KrbCredInfo {
  readonly key: EncryptionKey;
  readonly prealm?: Realm;
  readonly pname?: PrincipalName;
  readonly flags?: TicketFlags;
  readonly authtime?: KerberosTime;
  readonly starttime?: KerberosTime;
  readonly endtime?: KerberosTime;
  readonly renewTill?: KerberosTime;
  readonly srealm?: Realm;
  readonly sname?: PrincipalName;
  readonly caddr?: HostAddresses;
}
/** What the holder of a forwarded ticket needs in order to use it. RFC 4120 §5.8.1 */
export const KrbCredInfo = rfc4120(
  "KrbCredInfo",
  "5.8.1",
  sequence<KrbCredInfo>({
    key: explicit(0, EncryptionKey),
    prealm: optional(explicit(1, Realm)),
    pname: optional(explicit(2, PrincipalName)),
    flags: optional(explicit(3, TicketFlags)),
    authtime: optional(explicit(4, KerberosTime)),
    starttime: optional(explicit(5, KerberosTime)),
    endtime: optional(explicit(6, KerberosTime)),
    renewTill: optional(explicit(7, KerberosTime)),
    srealm: optional(explicit(8, Realm)),
    sname: optional(explicit(9, PrincipalName)),
    caddr: optional(explicit(10, notEmpty(HostAddresses))),
  }),
);

/** The inside of a KRB-CRED. RFC 4120 §5.8.1 */
export interface EncKrbCredPart {
  readonly ticketInfo: readonly KrbCredInfo[];
  readonly nonce?: UInt32;
  readonly timestamp?: KerberosTime;
  readonly usec?: Microseconds;
  readonly sAddress?: HostAddress;
  readonly rAddress?: HostAddress;
}
/** The inside of a KRB-CRED. RFC 4120 §5.8.1 */
export const EncKrbCredPart = rfc4120(
  "EncKrbCredPart",
  "5.8.1",
  explicit(
    application(29),
    sequence<EncKrbCredPart>({
      ticketInfo: explicit(0, sequenceOf(KrbCredInfo)),
      nonce: optional(explicit(1, nonce)),
      timestamp: optional(explicit(2, KerberosTime)),
      usec: optional(explicit(3, Microseconds)),
      sAddress: optional(explicit(4, HostAddress)),
      rAddress: optional(explicit(5, HostAddress)),
    }),
  ),
);
