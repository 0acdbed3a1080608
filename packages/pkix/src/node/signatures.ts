import * as node from "node:crypto";
import { promisify } from "node:util";
import { idDsa, idEd25519, idEd448, rsaEncryption } from "@rfcwire/oid-registry";
import { type Bytes, integer } from "@rfcwire/schema";
import { derNull } from "../operations/bytes.js";
import type { Algorithm, SignatureAlgorithm } from "../operations/crypto/algorithms.js";
import { curveOf } from "../operations/crypto/curves.js";
import { digestName } from "../operations/crypto/digests.js";
import { familyOf, identifierOf, type Scheme, schemeOf } from "../operations/crypto/schemes.js";
import { barePkcs8 } from "../operations/crypto/web-signatures.js";
import { PkixError } from "../operations/errors.js";
import { type AlgorithmIdentifier, SubjectPublicKeyInfo } from "../types/algorithm.js";
import { DssParms } from "../types/dsa.js";
import type { OneAsymmetricKey } from "../types/private-key.js";

const Integer = integer();

const importPublic = (der: Bytes) =>
  node.createPublicKey({ key: Buffer.from(der), format: "der", type: "spki" });

const importPrivate = (der: Bytes) =>
  node.createPrivateKey({ key: Buffer.from(der), format: "der", type: "pkcs8" });

/** OpenSSL takes another hash for the PSS mask only from a key that is restricted to it. */
function keyAlgorithm(algorithm: AlgorithmIdentifier, key: AlgorithmIdentifier) {
  const scheme = schemeOf(algorithm);
  if (scheme?.family !== "pss") return key;
  if (scheme.maskDigest !== scheme.digest) return identifierOf(scheme);
  return { algorithm: rsaEncryption, parameters: derNull() };
}

function signatures(
  name: string,
  families: readonly Scheme["family"][],
  pure: readonly string[],
): SignatureAlgorithm {
  const settings = (algorithm: AlgorithmIdentifier) => {
    const scheme = schemeOf(algorithm);
    if (!scheme) return pure.includes(algorithm.algorithm) ? { hash: null } : undefined;
    const hash = digestName(scheme.digest);
    if (!families.includes(scheme.family) || hash === scheme.digest) return undefined;
    if (scheme.family !== "pss") return { hash };
    return { hash, padding: node.constants.RSA_PKCS1_PSS_PADDING, saltLength: scheme.saltLength };
  };
  return {
    kind: "signature",
    name,
    async verify(algorithm, publicKey, data, signature) {
      const given = settings(algorithm);
      if (!given) return undefined;
      const adapted = { ...publicKey, algorithm: keyAlgorithm(algorithm, publicKey.algorithm) };
      const key = importPublic(SubjectPublicKeyInfo.encode(adapted));
      if (key.asymmetricKeyType === "dsa") checkDsaSize(publicKey.algorithm);
      try {
        return await promisify(node.verify)(given.hash, data, { ...given, key }, signature);
      } catch {
        return false; // OpenSSL reports a malformed signature as an error.
      }
    },
    signer(algorithm, privateKey) {
      const given = settings(algorithm);
      if (!given) return undefined;
      const privateKeyAlgorithm = keyAlgorithm(algorithm, privateKey.privateKeyAlgorithm);
      const key = importKey({ ...privateKey, privateKeyAlgorithm });
      return (data) => promisify(node.sign)(given.hash, data, { ...given, key });
    },
    publicKey(privateKey) {
      const algorithm = privateKey.privateKeyAlgorithm;
      const family = familyOf(algorithm);
      if (family ? !families.includes(family) : !pure.includes(algorithm.algorithm)) return;
      let key = node.createPublicKey(importKey(privateKey));
      if (family === "ecdsa" && !curveOf(algorithm)) key = withNamedCurve(key);
      return SubjectPublicKeyInfo.decode(key.export({ format: "der", type: "spki" }));
    },
  };
}

/** A certificate must name its curve (RFC 5480 §2.1.1). The way through JWK names those it has. */
function withNamedCurve(key: node.KeyObject): node.KeyObject {
  if (!/^(prime256v1|secp(256k1|384r1|521r1))$/.test(key.asymmetricKeyDetails?.namedCurve ?? "")) {
    return key;
  }
  return node.createPublicKey({ key: key.export({ format: "jwk" }), format: "jwk" });
}

/** Bounds the exponentiation, and refuses groups in which anyone can sign. FIPS 186-4 §4.2 */
function checkDsaSize({ parameters }: AlgorithmIdentifier): bigint {
  if (!parameters) throw new PkixError("invalid-key", "The DSA key has no parameters");
  const { p, q, g } = DssParms.decode(parameters);
  if (
    p < 1n << 1022n ||
    p >= 1n << 4096n ||
    q < 1n << 159n ||
    q >= 1n << 256n ||
    g < 2n ||
    g >= p
  ) {
    throw new PkixError("invalid-key", "The DSA key's parameters are out of range");
  }
  return q;
}

function importKey(key: OneAsymmetricKey): node.KeyObject {
  if (key.privateKeyAlgorithm.algorithm === idDsa) {
    const x = Integer.decode(key.privateKey);
    if (x >= checkDsaSize(key.privateKeyAlgorithm) || x < 1n) {
      throw new PkixError("invalid-key", "The DSA private key is out of range");
    }
  }
  return importPrivate(barePkcs8(key));
}

export const nodeSignatures = signatures(
  "node:crypto",
  ["rsa", "pss", "ecdsa"],
  [idEd25519, idEd448],
);

/** Pass this in `algorithms` to accept DSA, with SHA-1 too. */
export const dsa: Algorithm = signatures("DSA", ["dsa"], []);
