export { type CertificateOptions, createCertificate } from "./build/certificate.js";
export { createCrl, type CrlEntry, type CrlOptions } from "./build/crl.js";
export { createExtension } from "./build/extensions.js";
export type { GeneralNameSource, NameConstraintsSource } from "./build/names.js";
export {
  createOcspRequest,
  createOcspResponse,
  type OcspRequestOptions,
  type OcspResponseOptions,
  type OcspStatus,
} from "./build/ocsp.js";
export { type CertificationRequestOptions, createCertificationRequest } from "./build/request.js";
export type { Issuer } from "./build/signing.js";
export type { Algorithm, Algorithms, CryptoOptions, Password } from "./crypto/algorithms.js";
export { sha1 } from "./crypto/digests.js";
export {
  createSigner,
  type ExternalKey,
  type Signer,
  type SigningKey,
  type SigningOptions,
} from "./crypto/signer.js";
export { isSignedBy, rsa1024, type SignedBytes, verifySignature } from "./crypto/verify.js";
export { isPkixError, PkixError, type PkixErrorCode } from "./errors.js";
export { type ImportOptions, importPrivateKey, importPublicKey } from "./keys/crypto-key.js";
export {
  encryptPrivateKey,
  generatePrivateKey,
  type KeyOptions,
  type KeyType,
  type PrivateKeySource,
  readPrivateKey,
} from "./keys/private-key.js";
export { publicKeyOf, type PublicKeySource, readPublicKey } from "./keys/public-key.js";
export { type OcspAnswer, type OcspVerifyOptions, readOcspStatus } from "./path/ocsp-status.js";
export type {
  PathFailure,
  PathFailureCode,
  PathOptions,
  PathResult,
  TrustAnchor,
  ValidPath,
} from "./path/types.js";
export { validatePath, verifyCertificate } from "./path/validate.js";
export type { KeyUsageName, Purpose } from "./purposes.js";
export { type CertificateSource, type Many, toPem } from "./sources.js";
