import {
  type BitString,
  explicit,
  extensible,
  type Extensible,
  labelled,
  optional,
  type Schema,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { rfc6113 } from "../specifications.js";
import {
  Checksum,
  EncryptionKey,
  KerberosFlags,
  KerberosTime,
  Microseconds,
  nonce,
  PrincipalName,
  Realm,
  UInt32,
} from "./basic.js";
import { KdcReqBody } from "./kdc.js";
import { kdcPaDataList, PaData } from "./pa-data.js";

const fastOptions = {
  reserved: 0,
  hideClientNames: 1,
  kdcFollowReferrals: 16,
};

/** What a client asks of FAST. Bits 0 to 15 are critical. RFC 6113 §5.4.2 */
export type FastOptions = BitString<keyof typeof fastOptions>;
/** What a client asks of FAST. RFC 6113 §5.4.2 */
export const FastOptions: Schema<FastOptions> = rfc6113(
  "FastOptions",
  "5.4.2",
  labelled(KerberosFlags, fastOptions),
);

/** The real request, inside the armor. RFC 6113 §5.4.2 */
export interface KrbFastReq extends Extensible {
  readonly fastOptions: FastOptions;
  readonly padata: readonly PaData[];
  readonly reqBody: KdcReqBody;
}
/** The real request, inside the armor. RFC 6113 §5.4.2 */
export const KrbFastReq = rfc6113(
  "KrbFastReq",
  "5.4.2",
  sequence<KrbFastReq>({
    fastOptions: explicit(0, FastOptions),
    padata: explicit(1, sequenceOf(PaData)),
    reqBody: explicit(2, KdcReqBody),
    ...extensible(),
  }),
);

/** Ties the reply's ticket and client name to the armor key. RFC 6113 §5.4.3 */
export interface KrbFastFinished extends Extensible {
  readonly timestamp: KerberosTime;
  readonly usec: Microseconds;
  readonly crealm: Realm;
  readonly cname: PrincipalName;
  readonly ticketChecksum: Checksum;
}
/** Ties the reply's ticket and client name to the armor key. RFC 6113 §5.4.3 */
export const KrbFastFinished = rfc6113(
  "KrbFastFinished",
  "5.4.3",
  sequence<KrbFastFinished>({
    timestamp: explicit(0, KerberosTime),
    usec: explicit(1, Microseconds),
    crealm: explicit(2, Realm),
    cname: explicit(3, PrincipalName),
    ticketChecksum: explicit(4, Checksum),
    ...extensible(),
  }),
);

/** The KDC's answer, inside the armor. RFC 6113 §5.4.3 */
export interface KrbFastResponse extends Extensible {
  readonly padata: readonly PaData[];
  readonly strengthenKey?: EncryptionKey;
  readonly finished?: KrbFastFinished;
  readonly nonce: UInt32;
}
/** The KDC's answer, inside the armor. RFC 6113 §5.4.3 */
export const KrbFastResponse = rfc6113(
  "KrbFastResponse",
  "5.4.3",
  sequence<KrbFastResponse>({
    padata: explicit(0, kdcPaDataList),
    strengthenKey: optional(explicit(1, EncryptionKey)),
    finished: optional(explicit(2, KrbFastFinished)),
    nonce: explicit(3, nonce),
    ...extensible(),
  }),
);
