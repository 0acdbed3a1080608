export {
  AesCcmIcvlen,
  AesGcmIcvlen,
  CCMParameters,
  cmsAlgorithms,
  CompressionAlgorithmIdentifier,
  ContentEncryptionAlgorithmIdentifier,
  DigestAlgorithmIdentifier,
  GCMParameters,
  KEMAlgorithmIdentifier,
  KeyDerivationAlgorithmIdentifier,
  KeyEncryptionAlgorithmIdentifier,
  KeyWrapAlgorithm,
  MessageAuthenticationCodeAlgorithm,
  SignatureAlgorithmIdentifier,
} from "./algorithms.js";
export * from "./certificates.js";
export * from "./common.js";
export * from "./content-info.js";
export * from "./derivation-info.js";
export * from "./enveloped-data.js";
export * from "./ess.js";
export * from "./recipient-info.js";
export {
  CompressedData,
  Digest,
  DigestAlgorithmIdentifiers,
  DigestedData,
  EncapsulatedContentInfo,
  SignedData,
  SignerInfos,
} from "./signed-data.js";
export {
  Attribute,
  AttributeValue,
  AuthAttributes,
  Countersignature,
  SignatureValue,
  SignedAttributes,
  SignerIdentifier,
  SignerInfo,
  UnauthAttributes,
  UnprotectedAttributes,
  UnsignedAttributes,
} from "./signer-info.js";
export * from "./signing-certificate.js";
export * from "./smime.js";
export * from "./timestamp-response.js";
export * from "./tst-info.js";
