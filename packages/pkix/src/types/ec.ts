import { gnBasis, ppBasis, tpBasis } from "@rfcwire/oid-registry";
import {
  any,
  bitString,
  type BitString,
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  integer,
  nonstandard,
  nullType,
  objectIdentifier,
  octetString,
  oneOf,
  openTypes,
  optional,
  secret,
  sequence,
} from "@rfcwire/schema";
import { unnamedCurve } from "../deviations.js";
import { rfc3279, rfc5480, rfc5915, rfc8410 } from "../specifications.js";

/** A point on a curve, in the form of SEC 1. RFC 5480 §2.2 */
export type ECPoint = Bytes;
/** A point on a curve, in the form of SEC 1. RFC 5480 §2.2 */
export const ECPoint = rfc5480<ECPoint>("ECPoint", "2.2", octetString());

/** An ECDSA signature. RFC 5480 §A */
export interface EcdsaSigValue {
  readonly r: bigint;
  readonly s: bigint;
}
/** An ECDSA signature. RFC 5480 §A */
export const EcdsaSigValue = rfc5480(
  "ECDSA-Sig-Value",
  "A",
  sequence<EcdsaSigValue>({ r: integer(), s: integer() }),
);

/** An element of a curve's field. RFC 3279 §2.3.5 */
export type FieldElement = Bytes;
/** An element of a curve's field. RFC 3279 §2.3.5 */
export const FieldElement = rfc3279<FieldElement>("FieldElement", "2.3.5", octetString());

/** The prime of a prime field. RFC 3279 §2.3.5 */
export type PrimeP = bigint;
/** The prime of a prime field. RFC 3279 §2.3.5 */
export const PrimeP = rfc3279<PrimeP>("Prime-p", "2.3.5", integer());

/** The k of a reduction polynomial x^m + x^k + 1. RFC 3279 §2.3.5 */
export type Trinomial = bigint;
/** The k of a reduction polynomial x^m + x^k + 1. RFC 3279 §2.3.5 */
export const Trinomial = rfc3279<Trinomial>("Trinomial", "2.3.5", integer());

/** The middle exponents of a reduction polynomial with five terms. RFC 3279 §2.3.5 */
export interface Pentanomial {
  readonly k1: bigint;
  readonly k2: bigint;
  readonly k3: bigint;
}
/** The middle exponents of a reduction polynomial with five terms. RFC 3279 §2.3.5 */
export const Pentanomial = rfc3279(
  "Pentanomial",
  "2.3.5",
  sequence<Pentanomial>({ k1: integer(), k2: integer(), k3: integer() }),
);

/** The bases of a binary field. RFC 3279 §2.3.5 */
export const fieldBases = openTypes("fieldBases", {
  gnBasis: { id: gnBasis, type: nullType() },
  tpBasis: { id: tpBasis, type: Trinomial },
  ppBasis: { id: ppBasis, type: Pentanomial },
});

/** A binary field of 2^m elements. Read its parameters through `fieldBases`. RFC 3279 §2.3.5 */
export interface CharacteristicTwo {
  readonly m: bigint;
  readonly basis: string;
  readonly parameters: Bytes;
}
/** A binary field of 2^m elements. RFC 3279 §2.3.5 */
export const CharacteristicTwo = rfc3279(
  "Characteristic-two",
  "2.3.5",
  sequence<CharacteristicTwo>({
    m: integer(),
    basis: objectIdentifier(),
    parameters: definedBy(any(), "basis", fieldBases),
  }),
);

export const coreFieldTypes = openTypes("fieldTypes", {});

/** A curve's field. Read its parameters through `fieldTypes`. RFC 3279 §2.3.5 */
export interface FieldID {
  readonly fieldType: string;
  readonly parameters: Bytes;
}
/** A curve's field. RFC 3279 §2.3.5 */
export const FieldID = rfc3279(
  "FieldID",
  "2.3.5",
  sequence<FieldID>({
    fieldType: objectIdentifier(),
    parameters: definedBy(any(), "fieldType", coreFieldTypes),
  }),
);

/** The coefficients of a curve. RFC 3279 §2.3.5 */
export interface Curve {
  readonly a: FieldElement;
  readonly b: FieldElement;
  readonly seed?: BitString;
}
/** The coefficients of a curve. RFC 3279 §2.3.5 */
export const Curve = rfc3279(
  "Curve",
  "2.3.5",
  sequence<Curve>({ a: FieldElement, b: FieldElement, seed: optional(bitString()) }),
);

/** The version of a curve's description, which is 1. RFC 3279 §2.3.5 */
export type ECPVer = number;
/** The version of a curve's description, which is 1. RFC 3279 §2.3.5 */
export const ECPVer = rfc3279<ECPVer>("ECPVer", "2.3.5", integer({ ecpVer1: 1 }));

/**
 * A curve that is spelt out. RFC 3279 calls it `ECParameters`; this name is RFC 5480's. RFC 3279
 * §2.3.5
 */
export interface SpecifiedECDomain {
  readonly version: ECPVer;
  readonly fieldID: FieldID;
  readonly curve: Curve;
  readonly base: ECPoint;
  readonly order: bigint;
  readonly cofactor?: bigint;
}
/** A curve that is spelt out. RFC 3279 §2.3.5 */
export const SpecifiedECDomain = rfc3279(
  "ECParameters",
  "2.3.5",
  sequence<SpecifiedECDomain>({
    version: ECPVer,
    fieldID: FieldID,
    curve: Curve,
    base: ECPoint,
    order: integer(),
    cofactor: optional(integer()),
  }),
);

/** The curve of a key as RFC 3279 had it. `ECParameters` replaces it. RFC 3279 §2.3.5 */
export type EcpkParameters = Choice<{
  ecParameters: SpecifiedECDomain;
  namedCurve: string;
  implicitlyCA: null;
}>;
/** The curve of a key as RFC 3279 had it. RFC 3279 §2.3.5 */
export const EcpkParameters = rfc3279(
  "EcpkParameters",
  "2.3.5",
  choice<EcpkParameters>({
    ecParameters: SpecifiedECDomain,
    namedCurve: objectIdentifier(),
    implicitlyCA: nullType(),
  }),
);

/** The curve of a key. All but `namedCurve` are deviations. RFC 5480 §2.1.1 */
export type ECParameters = Choice<{
  namedCurve: string;
  implicitCurve: null;
  specifiedCurve: SpecifiedECDomain;
}>;
/** The curve of a key. RFC 5480 §2.1.1 */
export const ECParameters = rfc5480(
  "ECParameters",
  "2.1.1",
  choice<ECParameters>({
    namedCurve: objectIdentifier(),
    implicitCurve: nonstandard(nullType(), unnamedCurve),
    specifiedCurve: nonstandard(SpecifiedECDomain, unnamedCurve),
  }),
);

/** An elliptic-curve private key, as in a PEM `EC PRIVATE KEY`. RFC 5915 §3 */
export interface ECPrivateKey {
  readonly version: number;
  readonly privateKey: Bytes;
  readonly parameters?: ECParameters;
  readonly publicKey?: BitString;
}
/** An elliptic-curve private key, as in a PEM `EC PRIVATE KEY`. RFC 5915 §3 */
export const ECPrivateKey = rfc5915(
  "ECPrivateKey",
  "3",
  sequence<ECPrivateKey>({
    version: integer({ ecPrivkeyVer1: 1 }, oneOf(1)),
    privateKey: secret(octetString()),
    parameters: optional(explicit(0, ECParameters)),
    publicKey: optional(explicit(1, bitString())),
  }),
);

/** An Ed25519, Ed448, X25519 or X448 private key. RFC 8410 §7 */
export type CurvePrivateKey = Bytes;
/** An Ed25519, Ed448, X25519 or X448 private key. RFC 8410 §7 */
export const CurvePrivateKey = rfc8410<CurvePrivateKey>(
  "CurvePrivateKey",
  "7",
  secret(octetString()),
);
