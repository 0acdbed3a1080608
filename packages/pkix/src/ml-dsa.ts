import { ml_dsa44, ml_dsa65, ml_dsa87 } from "@noble/post-quantum/ml-dsa.js";
import { idMlDsa44, idMlDsa65, idMlDsa87 } from "@rfcwire/oid-registry";
import { equalBytes, type Schema } from "@rfcwire/schema";
import { postQuantum } from "./libraries/post-quantum.js";
import { randomBytes } from "./operations/bytes.js";
import type { Algorithms } from "./operations/crypto/algorithms.js";
import { PkixError } from "./operations/errors.js";
import { MlDsa44PrivateKey, MlDsa65PrivateKey, MlDsa87PrivateKey } from "./types/post-quantum.js";

function parameterSet(
  id: string,
  name: string,
  library: typeof ml_dsa44,
  PrivateKey: Schema<MlDsa44PrivateKey>,
) {
  return postQuantum({
    id,
    name,
    library,
    secretKey(privateKey) {
      const key = PrivateKey.decode(privateKey);
      if (key.kind === "expandedKey") return key.value;
      const { secretKey } = library.keygen(key.kind === "seed" ? key.value : key.value.seed);
      // RFC 9881 §8.2
      if (key.kind === "both" && !equalBytes(secretKey, key.value.expandedKey)) {
        throw new PkixError("invalid-key", `The ${name} key's seed and expanded key disagree`);
      }
      return secretKey;
    },
    generate: () => PrivateKey.encode({ kind: "seed", value: randomBytes(32) }),
  });
}

/**
 * ML-DSA-44, ML-DSA-65 and ML-DSA-87 (RFC 9881), to pass in `algorithms`. Needs the package
 * `@noble/post-quantum`.
 */
export const mlDsa: Algorithms = [
  parameterSet(idMlDsa44, "ML-DSA-44", ml_dsa44, MlDsa44PrivateKey),
  parameterSet(idMlDsa65, "ML-DSA-65", ml_dsa65, MlDsa65PrivateKey),
  parameterSet(idMlDsa87, "ML-DSA-87", ml_dsa87, MlDsa87PrivateKey),
];
