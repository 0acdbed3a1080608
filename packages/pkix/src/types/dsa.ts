// DSA, Diffie-Hellman and KEA.
import {
  bitString,
  type BitString,
  type Bytes,
  componentsOf,
  integer,
  named,
  octetString,
  oneOf,
  optional,
  secret,
  sequence,
} from "@rfcwire/schema";
import { rfc3279, rfc5480 } from "../specifications.js";

/** A DSA public key, y. RFC 3279 §2.3.2 */
export type DSAPublicKey = bigint;
/** A DSA public key, y. RFC 3279 §2.3.2 */
export const DSAPublicKey = rfc3279<DSAPublicKey>("DSAPublicKey", "2.3.2", integer());

/** The group of a DSA key. RFC 5480 spells it `DSS-Parms`. RFC 3279 §2.3.2 */
export interface DssParms {
  readonly p: bigint;
  readonly q: bigint;
  readonly g: bigint;
}
/** The group of a DSA key. RFC 3279 §2.3.2 */
export const DssParms = rfc3279(
  "Dss-Parms",
  "2.3.2",
  sequence<DssParms>({ p: integer(), q: integer(), g: integer() }),
);

/** A DSA signature. RFC 3279 §2.2.2 */
export interface DssSigValue {
  readonly r: bigint;
  readonly s: bigint;
}
/** A DSA signature. RFC 3279 §2.2.2 */
export const DssSigValue = rfc3279(
  "Dss-Sig-Value",
  "2.2.2",
  sequence<DssSigValue>({ r: integer(), s: integer() }),
);

/** A DSA private key in OpenSSL's own format, as in a PEM `DSA PRIVATE KEY`. No RFC has it. */
export interface DSAPrivateKey extends DssParms {
  readonly version: number;
  readonly y: bigint;
  readonly x: bigint;
}
/** A DSA private key in OpenSSL's own format. */
export const DSAPrivateKey = named(
  "DSAPrivateKey",
  sequence<DSAPrivateKey>({
    version: integer(oneOf(0)),
    ...componentsOf(DssParms),
    y: integer(),
    x: secret(integer()),
  }),
);

/** A Diffie-Hellman public key, y. RFC 3279 §2.3.3 */
export type DHPublicKey = bigint;
/** A Diffie-Hellman public key, y. RFC 3279 §2.3.3 */
export const DHPublicKey = rfc3279<DHPublicKey>("DHPublicKey", "2.3.3", integer());

/** Shows how a Diffie-Hellman prime was generated. RFC 3279 §2.3.3 */
export interface ValidationParms {
  readonly seed: BitString;
  readonly pgenCounter: bigint;
}
/** Shows how a Diffie-Hellman prime was generated. RFC 3279 §2.3.3 */
export const ValidationParms = rfc3279(
  "ValidationParms",
  "2.3.3",
  sequence<ValidationParms>({ seed: bitString(), pgenCounter: integer() }),
);

/** The group of an X9.42 Diffie-Hellman key. RFC 3279 §2.3.3 */
export interface DomainParameters {
  readonly p: bigint;
  readonly g: bigint;
  readonly q: bigint;
  readonly j?: bigint;
  readonly validationParms?: ValidationParms;
}
/** The group of an X9.42 Diffie-Hellman key. RFC 3279 §2.3.3 */
export const DomainParameters = rfc3279(
  "DomainParameters",
  "2.3.3",
  sequence<DomainParameters>({
    p: integer(),
    g: integer(),
    q: integer(),
    j: optional(integer()),
    validationParms: optional(ValidationParms),
  }),
);

/** Identifies the group of a KEA key. RFC 3279 §2.3.4 */
export type KeaParmsId = Bytes;
/** Identifies the group of a KEA key. RFC 3279 §2.3.4 */
export const KeaParmsId = rfc3279<KeaParmsId>("KEA-Parms-Id", "2.3.4", octetString());

/** `DssSigValue` under its later name. RFC 5480 §A */
export type DsaSigValue = DssSigValue;
/** `DssSigValue` under its later name. RFC 5480 §A */
export const DsaSigValue = rfc5480<DsaSigValue>("DSA-Sig-Value", "A", DssSigValue);
