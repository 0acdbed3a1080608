import {
  idEcPublicKey,
  idEd25519,
  idEd448,
  idSha256,
  idSha384,
  idSha512,
  idX25519,
  idX448,
  secp256r1,
  secp384r1,
  secp521r1,
} from "@rfcwire/oid-registry";
import { type Bytes, concatBytes, named, objectIdentifier } from "@rfcwire/schema";
import type { AlgorithmIdentifier } from "../../types/algorithm.js";
import { EcdsaSigValue } from "../../types/ec.js";
import { STRICT, toBigInt, toFixedBytes } from "../bytes.js";
import { PkixError } from "../errors.js";

/** A curve that WebCrypto has. `size` is that of a coordinate, in bytes. */
export interface WebCurve {
  readonly id: string;
  readonly name: string;
  readonly size: number;
  readonly digest: string;
}

export const WEB_CURVES: readonly WebCurve[] = [
  { id: secp256r1, name: "P-256", size: 32, digest: idSha256 },
  { id: secp384r1, name: "P-384", size: 48, digest: idSha384 },
  { id: secp521r1, name: "P-521", size: 66, digest: idSha512 },
];

/** WebCrypto's names for the keys of RFC 8410. */
export const MODERN_CURVES: ReadonlyMap<string, string> = new Map([
  [idEd25519, "Ed25519"],
  [idEd448, "Ed448"],
  [idX25519, "X25519"],
  [idX448, "X448"],
]);

const Oid = named("namedCurve", objectIdentifier());

/** The OID of an elliptic-curve key's curve, if it is a named one. */
export function curveOf({ algorithm, parameters }: AlgorithmIdentifier): string | undefined {
  return algorithm === idEcPublicKey && parameters?.[0] === 6 ? Oid.decode(parameters) : undefined;
}

export function webCurveOf(key: AlgorithmIdentifier): WebCurve | undefined {
  const id = curveOf(key);
  return WEB_CURVES.find((curve) => curve.id === id);
}

export function ecAlgorithm(curve: string): AlgorithmIdentifier {
  return { algorithm: idEcPublicKey, parameters: Oid.encode(curve) };
}

/** The size in bytes of a coordinate of a point, compressed or not. */
export function coordinateSize(point: Uint8Array): number {
  return point[0] === 2 || point[0] === 3 ? point.length - 1 : (point.length - 1) >> 1;
}

/** From the `r || s` of WebCrypto and PKCS #11 to the DER that X.509 carries. */
export function toDerSignature(raw: Uint8Array): Bytes {
  if (raw.length === 0 || raw.length % 2 !== 0) {
    throw new PkixError("signing-failed", `${raw.length} bytes are not two numbers of one length`);
  }
  const half = raw.length / 2;
  const [r, s] = [toBigInt(raw.subarray(0, half)), toBigInt(raw.subarray(half))];
  return EcdsaSigValue.encode({ r, s }, STRICT);
}

/** The reverse; `undefined` for anything but the DER of two positive numbers that fit. */
export function toRawSignature(der: Uint8Array, size: number): Bytes | undefined {
  const { valid, value } = EcdsaSigValue.validate(der, { mode: "strict", rules: "der" });
  if (!valid || value.r === 0n || value.s === 0n) return undefined;
  const [r, s] = [toFixedBytes(value.r, size), toFixedBytes(value.s, size)];
  return r && s && concatBytes([r, s]);
}
