// ML-KEM recipients (RFC 9936), by @noble/post-quantum.
import { ml_kem1024, ml_kem512, ml_kem768 } from "@noble/post-quantum/ml-kem.js";
import { idAlgMlKem1024, idAlgMlKem512, idAlgMlKem768 } from "@rfcwire/oid-registry";
import {
  type Algorithms,
  MlKem1024PrivateKey,
  MlKem512PrivateKey,
  MlKem768PrivateKey,
  OneAsymmetricKey,
} from "@rfcwire/pkix";
import type { Schema } from "@rfcwire/schema";
import type { Kem } from "./operations/enveloping/keys.js";
import { CmsError, invalidParameters } from "./operations/errors.js";
import { asBytes, equalSecrets } from "./operations/values.js";

function kem(
  id: string,
  name: string,
  library: typeof ml_kem512,
  PrivateKey: Schema<MlKem512PrivateKey>,
  kekLength: number,
): Kem {
  /** RFC 9935 §6. Where both forms are there, they must agree. */
  const expand = ({ privateKey }: OneAsymmetricKey): Uint8Array => {
    const { kind, value } = PrivateKey.decode(privateKey);
    if (kind === "expandedKey") return value;
    const { secretKey } = library.keygen(kind === "seed" ? value : value.seed);
    if (kind === "both" && !equalSecrets(secretKey, value.expandedKey))
      throw new CmsError("invalid-key", "The key's seed does not give its expanded form");
    return secretKey;
  };
  return {
    kind: "kem",
    id,
    name,
    kekLength,
    encapsulate({ subjectPublicKey }) {
      const { sharedSecret, cipherText } = library.encapsulate(subjectPublicKey.bytes);
      return { secret: asBytes(sharedSecret), ciphertext: asBytes(cipherText) };
    },
    decapsulate(key, ciphertext) {
      if (ciphertext.length !== library.lengths.cipherText)
        throw invalidParameters(`A ciphertext of ${name} cannot have ${ciphertext.length} bytes`);
      return asBytes(library.decapsulate(ciphertext, expand(key)));
    },
  };
}

/** Pass this in `algorithms` to encrypt to, or decrypt with, ML-KEM keys. */
export const mlKem: Algorithms = [
  kem(idAlgMlKem512, "ML-KEM-512", ml_kem512, MlKem512PrivateKey, 16),
  kem(idAlgMlKem768, "ML-KEM-768", ml_kem768, MlKem768PrivateKey, 32),
  kem(idAlgMlKem1024, "ML-KEM-1024", ml_kem1024, MlKem1024PrivateKey, 32),
];
