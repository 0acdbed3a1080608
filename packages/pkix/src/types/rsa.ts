import {
  type Bytes,
  checked,
  integer,
  MAX,
  nullType,
  octetString,
  optional,
  secret,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { citing } from "../profile/helpers.js";
import { keyVersion } from "../rules.js";
import { rfc8017 } from "../specifications.js";

/** An RSA public key. RFC 8017 §A.1.1 */
export interface RSAPublicKey {
  readonly modulus: bigint;
  readonly publicExponent: bigint;
}
/** An RSA public key. RFC 8017 §A.1.1 */
export const RSAPublicKey = rfc8017(
  "RSAPublicKey",
  "A.1.1",
  sequence<RSAPublicKey>({ modulus: integer(), publicExponent: integer() }),
);

/**
 * The version of an RSA private key: 1 if it has more than two primes, otherwise 0. RFC 8017 §A.1.2
 */
export type RSAPrivateKeyVersion = number;
/** The version of an RSA private key: 1 if it has more than two primes, otherwise 0. */
export const RSAPrivateKeyVersion = rfc8017<RSAPrivateKeyVersion>(
  "Version",
  "A.1.2",
  integer({ twoPrime: 0, multi: 1 }),
);

/** A third or later prime of an RSA key. RFC 8017 §A.1.2 */
export interface OtherPrimeInfo {
  readonly prime: bigint;
  readonly exponent: bigint;
  readonly coefficient: bigint;
}
/** A third or later prime of an RSA key. RFC 8017 §A.1.2 */
export const OtherPrimeInfo = rfc8017(
  "OtherPrimeInfo",
  "A.1.2",
  sequence<OtherPrimeInfo>({
    prime: secret(integer()),
    exponent: secret(integer()),
    coefficient: secret(integer()),
  }),
);

/** The primes of an RSA key after the first two. RFC 8017 §A.1.2 */
export type OtherPrimeInfos = readonly OtherPrimeInfo[];
/** The primes of an RSA key after the first two. RFC 8017 §A.1.2 */
export const OtherPrimeInfos = rfc8017<OtherPrimeInfos>(
  "OtherPrimeInfos",
  "A.1.2",
  sequenceOf(OtherPrimeInfo, size(1, MAX)),
);

/** An RSA private key, as in a PEM `RSA PRIVATE KEY`. RFC 8017 §A.1.2 */
export interface RSAPrivateKey {
  readonly version: RSAPrivateKeyVersion;
  readonly modulus: bigint;
  readonly publicExponent: bigint;
  readonly privateExponent: bigint;
  readonly prime1: bigint;
  readonly prime2: bigint;
  readonly exponent1: bigint;
  readonly exponent2: bigint;
  readonly coefficient: bigint;
  readonly otherPrimeInfos?: OtherPrimeInfos;
}
/** An RSA private key, as in a PEM `RSA PRIVATE KEY`. RFC 8017 §A.1.2 */
export const RSAPrivateKey = rfc8017(
  "RSAPrivateKey",
  "A.1.2",
  checked(
    sequence<RSAPrivateKey>({
      version: RSAPrivateKeyVersion,
      modulus: integer(),
      publicExponent: integer(),
      privateExponent: secret(integer()),
      prime1: secret(integer()),
      prime2: secret(integer()),
      exponent1: secret(integer()),
      exponent2: secret(integer()),
      coefficient: secret(integer()),
      otherPrimeInfos: optional(OtherPrimeInfos),
    }),
    (key, report) => {
      if (key.version !== (key.otherPrimeInfos ? 1 : 0))
        report(citing(keyVersion, "RFC 8017 §A.1.2"), ["version"]);
    },
  ),
);

/** The label of RSAES-OAEP, which is nearly always empty. RFC 8017 §A.2.1 */
export type EncodingParameters = Bytes;
/** The label of RSAES-OAEP, which is nearly always empty. RFC 8017 §A.2.1 */
export const EncodingParameters = rfc8017<EncodingParameters>(
  "EncodingParameters",
  "A.2.1",
  octetString(size(0, MAX)),
);

/**
 * The last octet of an RSASSA-PSS encoding: 1 stands for BC, the only one defined. RFC 8017 §A.2.3
 */
export type TrailerField = number;
/** The last octet of an RSASSA-PSS encoding: 1 stands for BC, the only one defined. */
export const TrailerField = rfc8017<TrailerField>(
  "TrailerField",
  "A.2.3",
  integer({ trailerFieldBC: 1 }),
);

/** The parameters of SHA-1 in PKCS #1. RFC 8017 §A.2.1 */
export type SHA1Parameters = null;
/** The parameters of SHA-1 in PKCS #1. RFC 8017 §A.2.1 */
export const SHA1Parameters = rfc8017<SHA1Parameters>("SHA1Parameters", "A.2.1", nullType());
