export * from "./types/index.js";

export { type AttributeEntry, createAttribute, getAttribute } from "./operations/attributes.js";
export type { CipherName } from "./operations/enveloping/ciphers.js";
export type { Credentials } from "./operations/enveloping/content-key.js";
export {
  decrypt,
  type Decrypted,
  type Decryption,
  type DecryptOptions,
} from "./operations/enveloping/decrypt.js";
export {
  type CertificateRecipient,
  encrypt,
  type EncryptOptions,
  type KekRecipient,
  type PasswordRecipient,
  type Recipient,
} from "./operations/enveloping/encrypt.js";
export type { Decrypter } from "./operations/enveloping/keys.js";
export { CmsError, type CmsErrorCode, isCmsError } from "./operations/errors.js";
export { compress, decompress, readDigested, type Unpacked } from "./operations/plain.js";
export { addSigner, countersign, type SignerChoice } from "./operations/signing/amend.js";
export { createBundle, readBundle } from "./operations/signing/bundle.js";
export { type BundleOptions, sign, type SignOptions } from "./operations/signing/sign.js";
export type { SignerOptions } from "./operations/signing/signer.js";
export type { Content, Message, Prehashed } from "./operations/sources.js";
export {
  addTimestamp,
  createTimestampRequest,
  type TimestampRequestOptions,
} from "./operations/timestamps/request.js";
export {
  createTimestampResponse,
  type TimestampAuthorityOptions,
} from "./operations/timestamps/respond.js";
export {
  type VerifiedTimestamp,
  verifyTimestamp,
  type VerifyTimestampOptions,
} from "./operations/timestamps/verify.js";
export type {
  CheckedSigner,
  RejectedSigner,
  VerifiedSigner,
} from "./operations/verifying/signers.js";
export {
  type CheckOptions,
  checkSignatures,
  type Untrusted,
  type Verification,
  type Verified,
  verify,
  type VerifyOptions,
} from "./operations/verifying/verify.js";
