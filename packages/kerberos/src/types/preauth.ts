import {
  type Bytes,
  explicit,
  extensible,
  type Extensible,
  labelled,
  MAX,
  octetString,
  optional,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { paDataTypes } from "../numbers.js";
import { rfc4120, rfc6113, rfc8062 } from "../specifications.js";
import {
  EncryptedData,
  etype,
  Int32,
  KerberosString,
  KerberosTime,
  Microseconds,
} from "./basic.js";

/** A `PaEncTsEnc` under the client's key. RFC 4120 §5.2.7.2 */
export type PaEncTimestamp = EncryptedData;
/** A `PaEncTsEnc` under the client's key. RFC 4120 §5.2.7.2 */
export const PaEncTimestamp = rfc4120("PA-ENC-TIMESTAMP", "5.2.7.2", EncryptedData);

/** The client's time, which it encrypts to show that it has its key. RFC 4120 §5.2.7.2 */
export interface PaEncTsEnc {
  readonly patimestamp: KerberosTime;
  readonly pausec?: Microseconds;
}
/** The client's time, which it encrypts to show that it has its key. RFC 4120 §5.2.7.2 */
export const PaEncTsEnc = rfc4120(
  "PA-ENC-TS-ENC",
  "5.2.7.2",
  sequence<PaEncTsEnc>({
    patimestamp: explicit(0, KerberosTime),
    pausec: optional(explicit(1, Microseconds)),
  }),
);

/** The salt for one of the older encryption types. RFC 4120 §5.2.7.4 */
export interface EtypeInfoEntry {
  readonly etype: Int32;
  readonly salt?: Bytes;
}
/** The salt for one of the older encryption types. RFC 4120 §5.2.7.4 */
export const EtypeInfoEntry = rfc4120(
  "ETYPE-INFO-ENTRY",
  "5.2.7.4",
  sequence<EtypeInfoEntry>({
    etype: explicit(0, etype),
    salt: optional(explicit(1, octetString())),
  }),
);

/** Salts for the older encryption types. RFC 4120 §5.2.7.4 */
export type EtypeInfo = readonly EtypeInfoEntry[];
/** Salts for the older encryption types. RFC 4120 §5.2.7.4 */
export const EtypeInfo = rfc4120("ETYPE-INFO", "5.2.7.4", sequenceOf(EtypeInfoEntry));

/** How to turn the password into a key of one type. RFC 4120 §5.2.7.5 */
export interface EtypeInfo2Entry {
  readonly etype: Int32;
  readonly salt?: KerberosString;
  readonly s2kparams?: Bytes;
}
/** How to turn the password into a key of one type. RFC 4120 §5.2.7.5 */
export const EtypeInfo2Entry = rfc4120(
  "ETYPE-INFO2-ENTRY",
  "5.2.7.5",
  sequence<EtypeInfo2Entry>({
    etype: explicit(0, etype),
    salt: optional(explicit(1, KerberosString)),
    s2kparams: optional(explicit(2, octetString())),
  }),
);

/** How to turn the password into each of the client's keys. RFC 4120 §5.2.7.5 */
export type EtypeInfo2 = readonly EtypeInfo2Entry[];
/** How to turn the password into each of the client's keys. RFC 4120 §5.2.7.5 */
export const EtypeInfo2 = rfc4120(
  "ETYPE-INFO2",
  "5.2.7.5",
  sequenceOf(EtypeInfo2Entry, size(1, MAX)),
);

/** One mechanism of an authentication set. RFC 6113 §5.3 */
export interface PaAuthenticationSetElem extends Extensible {
  readonly paType: Int32;
  readonly paHint?: Bytes;
  readonly paValue?: Bytes;
}
/** One mechanism of an authentication set. RFC 6113 §5.3 */
export const PaAuthenticationSetElem = rfc6113(
  "PA-AUTHENTICATION-SET-ELEM",
  "5.3",
  sequence<PaAuthenticationSetElem>({
    paType: explicit(0, labelled(Int32, paDataTypes)),
    paHint: optional(explicit(1, octetString())),
    paValue: optional(explicit(2, octetString())),
    ...extensible(),
  }),
);

/** Mechanisms that a client has to complete, all of them and in order. RFC 6113 §5.3 */
export type PaAuthenticationSet = readonly PaAuthenticationSetElem[];
/** Mechanisms that a client has to complete, all of them and in order. RFC 6113 §5.3 */
export const PaAuthenticationSet = rfc6113(
  "PA-AUTHENTICATION-SET",
  "5.3",
  sequenceOf(PaAuthenticationSetElem),
);

/** A `PaEncTsEnc` under a key made from the armor key and the client's. RFC 6113 §5.4.6 */
export type EncryptedChallenge = EncryptedData;
/** A `PaEncTsEnc` under a key made from the armor key and the client's. RFC 6113 §5.4.6 */
export const EncryptedChallenge = rfc6113("EncryptedChallenge", "5.4.6", EncryptedData);

/** The KDC's share of an anonymous ticket's session key, encrypted. RFC 8062 §7 */
export type PaPkinitKx = EncryptedData;
/** The KDC's share of an anonymous ticket's session key, encrypted. RFC 8062 §7 */
export const PaPkinitKx = rfc8062("PA-PKINIT-KX", "7", EncryptedData);
