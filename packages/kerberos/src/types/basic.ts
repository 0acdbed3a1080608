import {
  alphabet,
  type BitString,
  bitString,
  type Bytes,
  checked,
  explicit,
  generalizedTime,
  generalString,
  integer,
  labelled,
  MAX,
  nonstandard,
  octetString,
  oneOf,
  optional,
  type PreciseDate,
  range,
  type Schema,
  secret,
  sequence,
  sequenceOf,
  size,
  tolerate,
} from "@rfcwire/schema";
import * as deviations from "../deviations.js";
import {
  addressTypes,
  checksumTypes,
  encryptionTypes,
  messageTypes,
  nameTypes,
} from "../numbers.js";
import * as rules from "../rules.js";
import { rfc4120 } from "../specifications.js";

/** A signed 32-bit number. RFC 4120 §5.2.4 */
export type Int32 = number;
/** A signed 32-bit number. RFC 4120 §5.2.4 */
export const Int32 = rfc4120("Int32", "5.2.4", integer(range(-0x80000000, 0x7fffffff)));

/** An unsigned 32-bit number. RFC 4120 §5.2.4 */
export type UInt32 = number;
/** An unsigned 32-bit number. RFC 4120 §5.2.4 */
export const UInt32 = rfc4120("UInt32", "5.2.4", integer(range(0, 0xffffffff)));

/** The part of a moment below the second. RFC 4120 §5.2.4 */
export type Microseconds = number;
/** The part of a moment below the second. RFC 4120 §5.2.4 */
export const Microseconds = rfc4120("Microseconds", "5.2.4", integer(range(0, 999999)));

/** A byte that is not UTF-8 is read as a lone surrogate, and is written back as it was. */
const isUtf8 = (text: string) => !/\p{Surrogate}/u.test(text);

/** Text: ASCII by the standard, UTF-8 in practice. RFC 4120 §5.2.1 */
export type KerberosString = string;
/** Text: ASCII by the standard, UTF-8 in practice. RFC 4120 §5.2.1 */
export const KerberosString = rfc4120(
  "KerberosString",
  "5.2.1",
  tolerate(
    tolerate(
      generalString(alphabet(range("\0", "\x7f"))),
      "alphabet",
      deviations.utf8String,
      isUtf8,
    ),
    "alphabet",
    deviations.localString,
    (text) => !isUtf8(text),
  ),
);

/** The name of a realm. Case matters. RFC 4120 §5.2.2 */
export type Realm = string;
/** The name of a realm. RFC 4120 §5.2.2 */
export const Realm = rfc4120(
  "Realm",
  "5.2.2",
  checked(KerberosString, (realm, report) => {
    if (realm.includes("\0")) report(rules.nulInRealm);
  }),
);

/** A name within a realm. Its type is a hint, and plays no part in comparing. RFC 4120 §5.2.2 */
export interface PrincipalName {
  readonly nameType: Int32;
  readonly nameString: readonly KerberosString[];
}
/** A name within a realm. RFC 4120 §5.2.2 */
export const PrincipalName = rfc4120(
  "PrincipalName",
  "5.2.2",
  sequence<PrincipalName>({
    nameType: explicit(0, labelled(Int32, nameTypes)),
    nameString: explicit(1, sequenceOf(KerberosString)),
  }),
);

/** A moment, in whole seconds. `splitTime` makes one from any `Date`. RFC 4120 §5.2.3 */
export type KerberosTime = Date;
/** A moment, in whole seconds. RFC 4120 §5.2.3 */
export const KerberosTime: Schema<KerberosTime> = rfc4120(
  "KerberosTime",
  "5.2.3",
  nonstandard(generalizedTime(), rules.fractionalTime, hasFraction),
);

function hasFraction(time: PreciseDate): boolean {
  return time.getTime() % 1000 !== 0 || time.subMilliseconds !== undefined;
}

/** A moment as the two fields that Kerberos carries it in: whole seconds, and microseconds. */
export function splitTime(moment: Date): {
  readonly time: KerberosTime;
  readonly usec: Microseconds;
} {
  const milliseconds = moment.getUTCMilliseconds();
  return { time: new Date(moment.getTime() - milliseconds), usec: milliseconds * 1000 };
}

const ADDRESS_LENGTHS: Readonly<Record<number, number | undefined>> = {
  [addressTypes.IPv4]: 4,
  [addressTypes.Directional]: 4,
  [addressTypes.DECnet]: 2,
  [addressTypes.NetBIOS]: 16,
  [addressTypes.IPv6]: 16,
};

/** A network address. RFC 4120 §5.2.5 */
export interface HostAddress {
  readonly addrType: Int32;
  readonly address: Bytes;
}
/** A network address. RFC 4120 §5.2.5 */
export const HostAddress = rfc4120(
  "HostAddress",
  "5.2.5",
  checked(
    sequence<HostAddress>({
      addrType: explicit(0, labelled(Int32, addressTypes)),
      address: explicit(1, octetString()),
    }),
    ({ addrType, address: { length } }, report) => {
      const expected = ADDRESS_LENGTHS[addrType] ?? length;
      if (length !== expected)
        report(rules.addressLength, ["address"], `${length}, not ${expected}`);
    },
  ),
);

/** The addresses from which a ticket may be used. RFC 4120 §5.2.5 */
export type HostAddresses = readonly HostAddress[];
/** The addresses from which a ticket may be used. RFC 4120 §5.2.5 */
export const HostAddresses = rfc4120("HostAddresses", "5.2.5", sequenceOf(HostAddress));

/** At least 32 flags. Trailing zeros are kept, unlike those of named bits. RFC 4120 §5.2.8 */
export type KerberosFlags = BitString;
/** At least 32 flags. RFC 4120 §5.2.8 */
export const KerberosFlags = rfc4120(
  "KerberosFlags",
  "5.2.8",
  tolerate(bitString(size(32, MAX)), "size", deviations.shortFlags),
);

// What follows, down to EncryptedData, is shared by the bindings and is not exported by the package.

export const isSignedWord = (value: number) => value < 0 && value >= -0x80000000;
export const nonce = tolerate(UInt32, "value-range", deviations.negativeNonce, isSignedWord);
export const kvno = tolerate(UInt32, "value-range", deviations.negativeKvno, isSignedWord);
export const seqNumber = tolerate(
  UInt32,
  "value-range",
  deviations.negativeSequenceNumber,
  isSignedWord,
);
export const etype = labelled(Int32, encryptionTypes);
export const version = integer(oneOf(5));
export const msgType = (...types: number[]) => labelled(integer(oneOf(...types)), messageTypes);

/** For the optional lists that are to be left out rather than sent empty. */
export function notEmpty<T>(list: Schema<readonly T[]>): Schema<readonly T[]> {
  return nonstandard(list, deviations.emptyList, ({ length }) => length === 0);
}

/** Ciphertext, and which key opens it. RFC 4120 §5.2.9 */
export interface EncryptedData {
  readonly etype: Int32;
  readonly kvno?: UInt32;
  readonly cipher: Bytes;
}
/** Ciphertext, and which key opens it. RFC 4120 §5.2.9 */
export const EncryptedData = encryptedData(octetString());

export function encryptedData(cipher: Schema<Bytes>): Schema<EncryptedData> {
  return rfc4120(
    "EncryptedData",
    "5.2.9",
    sequence<EncryptedData>({
      etype: explicit(0, etype),
      kvno: optional(explicit(1, kvno)),
      cipher: explicit(2, cipher),
    }),
  );
}

/** A key. `keytype` is its encryption type. RFC 4120 §5.2.9 */
export interface EncryptionKey {
  readonly keytype: Int32;
  readonly keyvalue: Bytes;
}
/** A key. RFC 4120 §5.2.9 */
export const EncryptionKey = rfc4120(
  "EncryptionKey",
  "5.2.9",
  sequence<EncryptionKey>({
    keytype: explicit(0, etype),
    keyvalue: explicit(1, secret(octetString())),
  }),
);

/** A checksum, usually a keyed one. RFC 4120 §5.2.9 */
export interface Checksum {
  readonly cksumtype: Int32;
  readonly checksum: Bytes;
}
/** A checksum, usually a keyed one. RFC 4120 §5.2.9 */
export const Checksum = rfc4120(
  "Checksum",
  "5.2.9",
  sequence<Checksum>({
    cksumtype: explicit(0, labelled(Int32, checksumTypes)),
    checksum: explicit(1, octetString()),
  }),
);
