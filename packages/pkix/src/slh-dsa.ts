import * as noble from "@noble/post-quantum/slh-dsa.js";
import {
  idSlhDsaSha2_128f,
  idSlhDsaSha2_128s,
  idSlhDsaSha2_192f,
  idSlhDsaSha2_192s,
  idSlhDsaSha2_256f,
  idSlhDsaSha2_256s,
  idSlhDsaShake128f,
  idSlhDsaShake128s,
  idSlhDsaShake192f,
  idSlhDsaShake192s,
  idSlhDsaShake256f,
  idSlhDsaShake256s,
} from "@rfcwire/oid-registry";
import { checkLength, postQuantum } from "./libraries/post-quantum.js";
import { asBytes } from "./operations/bytes.js";
import type { Algorithms } from "./operations/crypto/algorithms.js";

function parameterSet(id: string, name: string, library: noble.SphincsSigner) {
  return postQuantum({
    id,
    name,
    library,
    secretKey(privateKey) {
      checkLength(`An ${name} private key`, privateKey, library.lengths.secretKey);
      return privateKey;
    },
    generate: () => asBytes(library.keygen().secretKey),
  });
}

/**
 * The twelve pure parameter sets of SLH-DSA (RFC 9909), to pass in `algorithms`. Needs the package
 * `@noble/post-quantum`.
 */
export const slhDsa: Algorithms = [
  parameterSet(idSlhDsaSha2_128s, "SLH-DSA-SHA2-128s", noble.slh_dsa_sha2_128s),
  parameterSet(idSlhDsaSha2_128f, "SLH-DSA-SHA2-128f", noble.slh_dsa_sha2_128f),
  parameterSet(idSlhDsaSha2_192s, "SLH-DSA-SHA2-192s", noble.slh_dsa_sha2_192s),
  parameterSet(idSlhDsaSha2_192f, "SLH-DSA-SHA2-192f", noble.slh_dsa_sha2_192f),
  parameterSet(idSlhDsaSha2_256s, "SLH-DSA-SHA2-256s", noble.slh_dsa_sha2_256s),
  parameterSet(idSlhDsaSha2_256f, "SLH-DSA-SHA2-256f", noble.slh_dsa_sha2_256f),
  parameterSet(idSlhDsaShake128s, "SLH-DSA-SHAKE-128s", noble.slh_dsa_shake_128s),
  parameterSet(idSlhDsaShake128f, "SLH-DSA-SHAKE-128f", noble.slh_dsa_shake_128f),
  parameterSet(idSlhDsaShake192s, "SLH-DSA-SHAKE-192s", noble.slh_dsa_shake_192s),
  parameterSet(idSlhDsaShake192f, "SLH-DSA-SHAKE-192f", noble.slh_dsa_shake_192f),
  parameterSet(idSlhDsaShake256s, "SLH-DSA-SHAKE-256s", noble.slh_dsa_shake_256s),
  parameterSet(idSlhDsaShake256f, "SLH-DSA-SHAKE-256f", noble.slh_dsa_shake_256f),
];
