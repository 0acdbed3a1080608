// The low level of hashing, ciphers and passwords, for packages that build on this one.
export {
  type CipherAlgorithm,
  type DigestAlgorithm,
  findAlgorithm,
  type PasswordKdf,
  type PasswordScheme,
  type SignatureAlgorithm,
} from "./operations/crypto/algorithms.js";
export { cipherAlgorithm, decryptCbc } from "./operations/crypto/ciphers.js";
export { digestAlgorithm, hmac } from "./operations/crypto/digests.js";
export { pkcs12Kdf } from "./operations/crypto/old-passwords.js";
export {
  createPbkdf2,
  decryptWithPassword,
  deriveKey,
  encryptWithPassword,
} from "./operations/crypto/passwords.js";
export { signatureDigest } from "./operations/crypto/schemes.js";
