// Password-based cryptography (PKCS #5).
import { idHmacWithSHA1 } from "@rfcwire/oid-registry";
import {
  type Bytes,
  choice,
  type Choice,
  type Defaults,
  fromHex,
  integer,
  MAX,
  octetString,
  oneOf,
  optional,
  range,
  sequence,
  size,
  smallInteger,
  tolerate,
  withDefault,
} from "@rfcwire/schema";
import { defaultWritten } from "../deviations.js";
import { rfc7914, rfc8018 } from "../specifications.js";
import { AlgorithmIdentifier } from "./algorithm.js";

/** The parameters of PBKDF2. RFC 8018 §A.2 */
export interface Pbkdf2Params extends Defaults<"prf"> {
  readonly salt: Choice<{
    specified: Bytes;
    otherSource: AlgorithmIdentifier;
  }>;
  readonly iterationCount: number;
  readonly keyLength?: number;
  readonly prf: AlgorithmIdentifier;
}
/** The parameters of PBKDF2. RFC 8018 §A.2 */
export const Pbkdf2Params = rfc8018(
  "PBKDF2-params",
  "A.2",
  sequence<Pbkdf2Params>({
    salt: choice({ specified: octetString(), otherSource: AlgorithmIdentifier }),
    iterationCount: smallInteger(range(1, MAX)),
    keyLength: optional(smallInteger(range(1, MAX))),
    prf: withDefault(tolerate(AlgorithmIdentifier, "encoded-default", defaultWritten), {
      algorithm: idHmacWithSHA1,
      parameters: fromHex("0500"),
    }),
  }),
);

/** The parameters of the PBES1 schemes. RFC 8018 §A.3 */
export interface PBEParameter {
  readonly salt: Bytes;
  readonly iterationCount: number;
}
/** The parameters of the PBES1 schemes. RFC 8018 §A.3 */
export const PBEParameter = rfc8018(
  "PBEParameter",
  "A.3",
  sequence<PBEParameter>({ salt: octetString(size(8)), iterationCount: smallInteger() }),
);

/** The parameters of PBES2: how the key is derived, and the cipher. RFC 8018 §A.4 */
export interface Pbes2Params {
  readonly keyDerivationFunc: AlgorithmIdentifier;
  readonly encryptionScheme: AlgorithmIdentifier;
}
/** The parameters of PBES2: how the key is derived, and the cipher. RFC 8018 §A.4 */
export const Pbes2Params = rfc8018(
  "PBES2-params",
  "A.4",
  sequence<Pbes2Params>({
    keyDerivationFunc: AlgorithmIdentifier,
    encryptionScheme: AlgorithmIdentifier,
  }),
);

/** The parameters of PBMAC1: how the key is derived, and the MAC. RFC 8018 §A.5 */
export interface Pbmac1Params {
  readonly keyDerivationFunc: AlgorithmIdentifier;
  readonly messageAuthScheme: AlgorithmIdentifier;
}
/** The parameters of PBMAC1: how the key is derived, and the MAC. RFC 8018 §A.5 */
export const Pbmac1Params = rfc8018(
  "PBMAC1-params",
  "A.5",
  sequence<Pbmac1Params>({
    keyDerivationFunc: AlgorithmIdentifier,
    messageAuthScheme: AlgorithmIdentifier,
  }),
);

/** The parameters of RC2 in CBC mode. RFC 8018 §B.2.3 */
export interface Rc2CbcParameter {
  readonly rc2ParameterVersion?: number;
  readonly iv: Bytes;
}
/** The parameters of RC2 in CBC mode. RFC 8018 §B.2.3 */
export const Rc2CbcParameter = rfc8018(
  "RC2-CBC-Parameter",
  "B.2.3",
  sequence<Rc2CbcParameter>({
    rc2ParameterVersion: optional(smallInteger()),
    iv: octetString(size(8)),
  }),
);

/** The parameters of RC5 in CBC mode. RFC 8018 §B.2.4 */
export interface Rc5CbcParameters {
  readonly version: number;
  readonly rounds: number;
  readonly blockSizeInBits: number;
  readonly iv?: Bytes;
}
/** The parameters of RC5 in CBC mode. RFC 8018 §B.2.4 */
export const Rc5CbcParameters = rfc8018(
  "RC5-CBC-Parameters",
  "B.2.4",
  sequence<Rc5CbcParameters>({
    version: integer({ v10: 16 }, oneOf(16)),
    rounds: integer(range(8, 127)),
    blockSizeInBits: integer(oneOf(64, 128)),
    iv: optional(octetString()),
  }),
);

/** The parameters of scrypt. RFC 7914 §7 */
export interface ScryptParams {
  readonly salt: Bytes;
  readonly costParameter: number;
  readonly blockSize: number;
  readonly parallelizationParameter: number;
  readonly keyLength?: number;
}
/** The parameters of scrypt. RFC 7914 §7 */
export const ScryptParams = rfc7914(
  "scrypt-params",
  "7",
  sequence<ScryptParams>({
    salt: octetString(),
    costParameter: smallInteger(range(1, MAX)),
    blockSize: smallInteger(range(1, MAX)),
    parallelizationParameter: smallInteger(range(1, MAX)),
    keyLength: optional(smallInteger(range(1, MAX))),
  }),
);
