import {
  ecdsaWithSHA256,
  ecdsaWithSHA384,
  ecdsaWithSHA512,
  idEcPublicKey,
  idEcSigType,
  idEd25519,
  idEd448,
  idMgf1,
  idMlDsa44,
  idMlDsa65,
  idMlDsa87,
  idPSpecified,
  idRSASSAPSS,
  idSha1,
  idSha256,
  idSha384,
  idSha512,
  idX25519,
  idX448,
  rsaEncryption,
  sha1WithRSAEncryption,
  sha256WithRSAEncryption,
  sha384WithRSAEncryption,
  sha512WithRSAEncryption,
} from "@rfcwire/oid-registry";
import {
  any,
  bitString,
  type BitString,
  type Bytes,
  checked,
  type Defaults,
  definedBy,
  explicit,
  fromHex,
  nonstandard,
  nullType,
  objectIdentifier,
  openTypes,
  optional,
  type Schema,
  sequence,
  smallInteger,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { defaultWritten, ecdsaNullParameters, rsaNullAbsent } from "../deviations.js";
import { entryFor } from "../profile/helpers.js";
import { keyLength } from "../rules.js";
import { rfc5280, rfc8017 } from "../specifications.js";
import { ECParameters } from "./ec.js";
import { RSAPublicKey, TrailerField } from "./rsa.js";

/** An algorithm. Read its parameters through `algorithms`. RFC 5280 §4.1.1.2 */
export interface AlgorithmIdentifier {
  readonly algorithm: string;
  /** One whole element. Absent parameters and NULL (`05 00`) are not the same. */
  readonly parameters?: Bytes;
}
/** An algorithm and its parameters. RFC 5280 §4.1.1.2 */
export const AlgorithmIdentifier: Schema<AlgorithmIdentifier> = rfc5280(
  "AlgorithmIdentifier",
  "4.1.1.2",
  nonstandard(
    nonstandard(
      sequence<AlgorithmIdentifier>({
        algorithm: objectIdentifier(),
        parameters: optional(definedBy(any(), "algorithm", () => coreAlgorithms)),
      }),
      ecdsaNullParameters,
      ({ algorithm, parameters }) =>
        parameters?.[0] === 5 && algorithm.startsWith(`${idEcSigType}.`),
    ),
    rsaNullAbsent,
    ({ algorithm, parameters }) => !parameters && algorithm === rsaEncryption,
  ),
);

/** The hash of RSASSA-PSS or RSAES-OAEP. RFC 8017 §A.2.1 */
export type HashAlgorithm = AlgorithmIdentifier;
/** The hash of RSASSA-PSS or RSAES-OAEP. RFC 8017 §A.2.1 */
export const HashAlgorithm = rfc8017<HashAlgorithm>("HashAlgorithm", "A.2.1", AlgorithmIdentifier);

/** The mask generation function of RSASSA-PSS or RSAES-OAEP. RFC 8017 §A.2.1 */
export type MaskGenAlgorithm = AlgorithmIdentifier;
/** The mask generation function of RSASSA-PSS or RSAES-OAEP. RFC 8017 §A.2.1 */
export const MaskGenAlgorithm = rfc8017<MaskGenAlgorithm>(
  "MaskGenAlgorithm",
  "A.2.1",
  AlgorithmIdentifier,
);

/** Where the label of RSAES-OAEP comes from. RFC 8017 §A.2.1 */
export type PSourceAlgorithm = AlgorithmIdentifier;
/** Where the label of RSAES-OAEP comes from. RFC 8017 §A.2.1 */
export const PSourceAlgorithm = rfc8017<PSourceAlgorithm>(
  "PSourceAlgorithm",
  "A.2.1",
  AlgorithmIdentifier,
);

const sha1 = { algorithm: idSha1, parameters: fromHex("0500") };
const mgf1SHA1 = { algorithm: idMgf1, parameters: fromHex("300906052b0e03021a0500") };

/** The parameters of RSASSA-PSS. RFC 8017 §A.2.3 */
export interface RsassaPssParams extends Defaults<
  "hashAlgorithm" | "maskGenAlgorithm" | "saltLength" | "trailerField"
> {
  readonly hashAlgorithm: HashAlgorithm;
  readonly maskGenAlgorithm: MaskGenAlgorithm;
  readonly saltLength: number;
  readonly trailerField: TrailerField;
}
/** The parameters of RSASSA-PSS. RFC 8017 §A.2.3 */
export const RsassaPssParams = rfc8017(
  "RSASSA-PSS-params",
  "A.2.3",
  sequence<RsassaPssParams>({
    hashAlgorithm: withDefault(
      tolerate(explicit(0, HashAlgorithm), "encoded-default", defaultWritten),
      sha1,
    ),
    maskGenAlgorithm: withDefault(
      tolerate(explicit(1, MaskGenAlgorithm), "encoded-default", defaultWritten),
      mgf1SHA1,
    ),
    saltLength: withDefault(
      tolerate(explicit(2, smallInteger()), "encoded-default", defaultWritten),
      20,
    ),
    trailerField: withDefault(
      tolerate(explicit(3, TrailerField), "encoded-default", defaultWritten),
      1,
    ),
  }),
);

/** The parameters of RSAES-OAEP. RFC 8017 §A.2.1 */
export interface RsaesOaepParams extends Defaults<
  "hashAlgorithm" | "maskGenAlgorithm" | "pSourceAlgorithm"
> {
  readonly hashAlgorithm: HashAlgorithm;
  readonly maskGenAlgorithm: MaskGenAlgorithm;
  readonly pSourceAlgorithm: PSourceAlgorithm;
}
/** The parameters of RSAES-OAEP. RFC 8017 §A.2.1 */
export const RsaesOaepParams = rfc8017(
  "RSAES-OAEP-params",
  "A.2.1",
  sequence<RsaesOaepParams>({
    hashAlgorithm: withDefault(
      tolerate(explicit(0, HashAlgorithm), "encoded-default", defaultWritten),
      sha1,
    ),
    maskGenAlgorithm: withDefault(
      tolerate(explicit(1, MaskGenAlgorithm), "encoded-default", defaultWritten),
      mgf1SHA1,
    ),
    pSourceAlgorithm: withDefault(
      tolerate(explicit(2, PSourceAlgorithm), "encoded-default", defaultWritten),
      { algorithm: idPSpecified, parameters: fromHex("0400") },
    ),
  }),
);

/** An algorithm whose parameters are NULL or absent, both of which readers must take. */
export function nullOrAbsent<const Id extends string>(id: Id) {
  return { id, type: nullType(), presence: "optional" } as const;
}

/** An algorithm without parameters. */
export function absent<const Id extends string>(id: Id) {
  return { id, presence: "absent" } as const;
}

/** The algorithms of everyday certificates. `AlgorithmIdentifier` reports a NULL out of place. */
export const coreAlgorithms = openTypes("algorithms", {
  sha1: nullOrAbsent(idSha1),
  sha256: nullOrAbsent(idSha256),
  sha384: nullOrAbsent(idSha384),
  sha512: nullOrAbsent(idSha512),
  rsaEncryption: nullOrAbsent(rsaEncryption),
  sha1WithRSAEncryption: nullOrAbsent(sha1WithRSAEncryption),
  sha256WithRSAEncryption: nullOrAbsent(sha256WithRSAEncryption),
  sha384WithRSAEncryption: nullOrAbsent(sha384WithRSAEncryption),
  sha512WithRSAEncryption: nullOrAbsent(sha512WithRSAEncryption),
  rsassaPss: { id: idRSASSAPSS, type: RsassaPssParams, presence: "optional" },
  mgf1: { id: idMgf1, type: HashAlgorithm },
  ecPublicKey: { id: idEcPublicKey, type: ECParameters },
  ecdsaWithSHA256: nullOrAbsent(ecdsaWithSHA256),
  ecdsaWithSHA384: nullOrAbsent(ecdsaWithSHA384),
  ecdsaWithSHA512: nullOrAbsent(ecdsaWithSHA512),
  x25519: absent(idX25519),
  x448: absent(idX448),
  ed25519: absent(idEd25519),
  ed448: absent(idEd448),
  mlDsa44: absent(idMlDsa44),
  mlDsa65: absent(idMlDsa65),
  mlDsa87: absent(idMlDsa87),
});

/** The keys of everyday certificates. `length` is that of a key which is not ASN.1. */
export const corePublicKeys = openTypes("publicKeys", {
  rsaEncryption: { id: rsaEncryption, type: RSAPublicKey },
  rsassaPss: { id: idRSASSAPSS, type: RSAPublicKey },
  x25519: { id: idX25519, length: 32 },
  x448: { id: idX448, length: 56 },
  ed25519: { id: idEd25519, length: 32 },
  ed448: { id: idEd448, length: 57 },
});

/**
 * A public key and its algorithm, as in a PEM `PUBLIC KEY`. Read the key through `publicKeys`. RFC
 * 5280 §4.1.2.7
 */
export interface SubjectPublicKeyInfo {
  readonly algorithm: AlgorithmIdentifier;
  readonly subjectPublicKey: BitString;
}
/** A public key and its algorithm, as in a PEM `PUBLIC KEY`. RFC 5280 §4.1.2.7 */
export const SubjectPublicKeyInfo = rfc5280(
  "SubjectPublicKeyInfo",
  "4.1.2.7",
  checked(
    sequence<SubjectPublicKeyInfo>({
      algorithm: AlgorithmIdentifier,
      subjectPublicKey: definedBy(bitString(), "algorithm.algorithm", corePublicKeys),
    }),
    ({ algorithm, subjectPublicKey }, report, options) => {
      const { length } = entryFor<{ length: number }>(corePublicKeys, algorithm.algorithm, options);
      if (length && subjectPublicKey.bitLength !== length * 8)
        report(keyLength, ["subjectPublicKey"]);
    },
  ),
);
