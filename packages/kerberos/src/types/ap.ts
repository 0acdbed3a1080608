import {
  application,
  type BitString,
  explicit,
  labelled,
  optional,
  type Schema,
  sequence,
} from "@rfcwire/schema";
import { rfc4120 } from "../specifications.js";
import { AuthorizationData } from "./authorization-data.js";
import {
  Checksum,
  EncryptedData,
  EncryptionKey,
  KerberosFlags,
  KerberosTime,
  Microseconds,
  msgType,
  notEmpty,
  PrincipalName,
  Realm,
  seqNumber,
  UInt32,
  version,
} from "./basic.js";
import { Ticket } from "./ticket.js";

const apOptions = {
  reserved: 0,
  useSessionKey: 1,
  mutualRequired: 2,
};

/** What a client asks of the service. RFC 4120 §5.5.1 */
export type APOptions = BitString<keyof typeof apOptions>;
/** What a client asks of the service. RFC 4120 §5.5.1 */
export const APOptions: Schema<APOptions> = rfc4120(
  "APOptions",
  "5.5.1",
  labelled(KerberosFlags, apOptions),
);

/** A ticket, with proof that the sender has its session key. RFC 4120 §5.5.1 */
export interface ApReq {
  readonly pvno: number;
  readonly msgType: number;
  readonly apOptions: APOptions;
  readonly ticket: Ticket;
  /** An `Authenticator`; `openAuthenticator` reads it. */
  readonly authenticator: EncryptedData;
}
/** A ticket, with proof that the sender has its session key. RFC 4120 §5.5.1 */
export const ApReq = rfc4120(
  "AP-REQ",
  "5.5.1",
  explicit(
    application(14),
    sequence<ApReq>({
      pvno: explicit(0, version),
      msgType: explicit(1, msgType(14)),
      apOptions: explicit(2, APOptions),
      ticket: explicit(3, Ticket),
      authenticator: explicit(4, EncryptedData),
    }),
  ),
);

/** The client's name and time, under the session key. RFC 4120 §5.5.1 */
export interface Authenticator {
  readonly authenticatorVno: number;
  readonly crealm: Realm;
  readonly cname: PrincipalName;
  readonly cksum?: Checksum;
  readonly cusec: Microseconds;
  readonly ctime: KerberosTime;
  readonly subkey?: EncryptionKey;
  readonly seqNumber?: UInt32;
  readonly authorizationData?: AuthorizationData;
}
/** The client's name and time, under the session key. RFC 4120 §5.5.1 */
export const Authenticator = rfc4120(
  "Authenticator",
  "5.5.1",
  explicit(
    application(2),
    sequence<Authenticator>({
      authenticatorVno: explicit(0, version),
      crealm: explicit(1, Realm),
      cname: explicit(2, PrincipalName),
      cksum: optional(explicit(3, Checksum)),
      cusec: explicit(4, Microseconds),
      ctime: explicit(5, KerberosTime),
      subkey: optional(explicit(6, EncryptionKey)),
      seqNumber: optional(explicit(7, seqNumber)),
      authorizationData: optional(explicit(8, notEmpty(AuthorizationData))),
    }),
  ),
);

/**
 * The service's half of mutual authentication. `openApRep` reads its encrypted part.
 * RFC 4120 §5.5.2
 */
export interface ApRep {
  readonly pvno: number;
  readonly msgType: number;
  readonly encPart: EncryptedData;
}
/** The service's half of mutual authentication. RFC 4120 §5.5.2 */
export const ApRep = rfc4120(
  "AP-REP",
  "5.5.2",
  explicit(
    application(15),
    sequence<ApRep>({
      pvno: explicit(0, version),
      msgType: explicit(1, msgType(15)),
      encPart: explicit(2, EncryptedData),
    }),
  ),
);

/** The authenticator's time, sent back under the session key. RFC 4120 §5.5.2 */
export interface EncAPRepPart {
  readonly ctime: KerberosTime;
  readonly cusec: Microseconds;
  readonly subkey?: EncryptionKey;
  readonly seqNumber?: UInt32;
}
/** The authenticator's time, sent back under the session key. RFC 4120 §5.5.2 */
export const EncAPRepPart = rfc4120(
  "EncAPRepPart",
  "5.5.2",
  explicit(
    application(27),
    sequence<EncAPRepPart>({
      ctime: explicit(0, KerberosTime),
      cusec: explicit(1, Microseconds),
      subkey: optional(explicit(2, EncryptionKey)),
      seqNumber: optional(explicit(3, seqNumber)),
    }),
  ),
);
