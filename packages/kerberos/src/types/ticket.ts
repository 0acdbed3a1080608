import {
  application,
  type BitString,
  type Bytes,
  explicit,
  labelled,
  octetString,
  optional,
  type Schema,
  sequence,
} from "@rfcwire/schema";
import { rfc4120 } from "../specifications.js";
import { AuthorizationData } from "./authorization-data.js";
import {
  EncryptedData,
  EncryptionKey,
  HostAddresses,
  Int32,
  KerberosFlags,
  KerberosTime,
  notEmpty,
  PrincipalName,
  Realm,
  version,
} from "./basic.js";

/** What a client shows to a service. `openTicket` reads its encrypted part. RFC 4120 §5.3 */
export interface Ticket {
  readonly tktVno: number;
  readonly realm: Realm;
  readonly sname: PrincipalName;
  readonly encPart: EncryptedData;
}
/** What a client shows to a service. RFC 4120 §5.3 */
export const Ticket = rfc4120(
  "Ticket",
  "5.3",
  explicit(
    application(1),
    sequence<Ticket>({
      tktVno: explicit(0, version),
      realm: explicit(1, Realm),
      sname: explicit(2, PrincipalName),
      encPart: explicit(3, EncryptedData),
    }),
  ),
);

const ticketFlags = {
  reserved: 0,
  forwardable: 1,
  forwarded: 2,
  proxiable: 3,
  proxy: 4,
  mayPostdate: 5,
  postdated: 6,
  invalid: 7,
  renewable: 8,
  initial: 9,
  preAuthent: 10,
  hwAuthent: 11,
  transitedPolicyChecked: 12,
  okAsDelegate: 13,
  encPaRep: 15,
  anonymous: 16,
};

/**
 * How a ticket was issued and how it may be used. It has the flags of RFC 6806 and 8062 too.
 * RFC 4120 §5.3
 */
export type TicketFlags = BitString<keyof typeof ticketFlags>;
/** How a ticket was issued and how it may be used. RFC 4120 §5.3 */
export const TicketFlags: Schema<TicketFlags> = rfc4120(
  "TicketFlags",
  "5.3",
  labelled(KerberosFlags, ticketFlags),
);

/** The realms that took part in authenticating the client. RFC 4120 §5.3 */
export interface TransitedEncoding {
  readonly trType: Int32;
  readonly contents: Bytes;
}
/** The realms that took part in authenticating the client. RFC 4120 §5.3 */
export const TransitedEncoding = rfc4120(
  "TransitedEncoding",
  "5.3",
  sequence<TransitedEncoding>({
    trType: explicit(0, Int32),
    contents: explicit(1, octetString()),
  }),
);

/** The inside of a ticket, under the service's key. RFC 4120 §5.3 */
export interface EncTicketPart {
  readonly flags: TicketFlags;
  /** The session key. */
  readonly key: EncryptionKey;
  readonly crealm: Realm;
  readonly cname: PrincipalName;
  readonly transited: TransitedEncoding;
  readonly authtime: KerberosTime;
  readonly starttime?: KerberosTime;
  readonly endtime: KerberosTime;
  readonly renewTill?: KerberosTime;
  readonly caddr?: HostAddresses;
  readonly authorizationData?: AuthorizationData;
}
/** The inside of a ticket, under the service's key. RFC 4120 §5.3 */
export const EncTicketPart = rfc4120(
  "EncTicketPart",
  "5.3",
  explicit(
    application(3),
    sequence<EncTicketPart>({
      flags: explicit(0, TicketFlags),
      key: explicit(1, EncryptionKey),
      crealm: explicit(2, Realm),
      cname: explicit(3, PrincipalName),
      transited: explicit(4, TransitedEncoding),
      authtime: explicit(5, KerberosTime),
      starttime: optional(explicit(6, KerberosTime)),
      endtime: explicit(7, KerberosTime),
      renewTill: optional(explicit(8, KerberosTime)),
      caddr: optional(explicit(9, notEmpty(HostAddresses))),
      authorizationData: optional(explicit(10, notEmpty(AuthorizationData))),
    }),
  ),
);
