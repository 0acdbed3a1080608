import type { Signer as NobleSigner } from "@noble/post-quantum/utils.js";
import type { Bytes } from "@rfcwire/schema";
import { asBytes, wholeBits } from "../operations/bytes.js";
import type { SignatureAlgorithm } from "../operations/crypto/algorithms.js";
import { PkixError } from "../operations/errors.js";

/** One parameter set of a signature algorithm from `@noble/post-quantum`. */
export interface ParameterSet {
  readonly id: string;
  readonly name: string;
  readonly library: NobleSigner;
  /** The library's secret key, from the `privateKey` of PKCS #8. */
  secretKey(privateKey: Bytes): Uint8Array;
  /** The `privateKey` of a new key. */
  generate(): Bytes;
}

export function checkLength(what: string, key: Uint8Array, length: number | undefined): void {
  if (key.length !== length) {
    throw new PkixError("invalid-key", `${what} has ${length} bytes, not ${key.length}`);
  }
}

/** Pure signing with the empty context, as RFC 9881 and RFC 9909 have it. */
export function postQuantum({ id, name, library, secretKey, generate }: ParameterSet) {
  const algorithm: SignatureAlgorithm = {
    kind: "signature",
    id,
    name,
    verify({ algorithm }, { algorithm: key, subjectPublicKey: { bytes } }, data, signature) {
      if (algorithm !== id) return undefined;
      if (key.parameters) throw new PkixError("invalid-key", `An ${name} key has no parameters`);
      checkLength(`An ${name} public key`, bytes, library.lengths.publicKey);
      return (
        signature.length === library.lengths.signature && library.verify(signature, data, bytes)
      );
    },
    signer({ algorithm }, { privateKey }) {
      if (algorithm !== id) return undefined;
      const secret = secretKey(privateKey);
      return (data) => library.sign(data, secret);
    },
    publicKey({ privateKeyAlgorithm, privateKey }) {
      if (privateKeyAlgorithm.algorithm !== id) return undefined;
      const bytes = asBytes(library.getPublicKey(secretKey(privateKey)));
      return { algorithm: { algorithm: id }, subjectPublicKey: wholeBits(bytes) };
    },
    generate(type) {
      if (type.toUpperCase() !== name.toUpperCase()) return undefined;
      return { version: 0, privateKeyAlgorithm: { algorithm: id }, privateKey: generate() };
    },
  };
  return algorithm;
}
