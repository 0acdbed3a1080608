export type { EncryptionAlgorithm } from "./crypto/algorithm.js";
export type { KeySource, Password } from "./crypto/key-source.js";
export { keyUsages } from "./crypto/key-usages.js";
export { openApRep, openAuthenticator, openReply, openTicket } from "./crypto/open.js";
export {
  checksum,
  combineKeys,
  type CryptoOptions,
  decrypt,
  defaultSalt,
  encrypt,
  type KeyInput,
  prf,
  randomKey,
  stringToKey,
  verifyChecksum,
} from "./crypto/operations.js";
export { errorCodes } from "./error-codes.js";
export { KerberosError, type KerberosErrorCode } from "./errors.js";
export * from "./formats/credential-cache.js";
export type { Format } from "./formats/format.js";
export * from "./formats/gss-checksum.js";
export type { MicToken, WrapToken } from "./formats/gss-message.js";
export { GssToken } from "./formats/gss-token.js";
export * from "./formats/keytab.js";
export * from "./formats/kpasswd.js";
export * from "./formats/negotiate.js";
export * from "./formats/tcp.js";
export * from "./numbers.js";
export * from "./principal.js";
export * from "./types/ap.js";
export * from "./types/application.js";
export * from "./types/authorization-data.js";
export {
  Checksum,
  EncryptedData,
  EncryptionKey,
  HostAddress,
  HostAddresses,
  Int32,
  KerberosFlags,
  KerberosString,
  KerberosTime,
  Microseconds,
  PrincipalName,
  Realm,
  splitTime,
  UInt32,
} from "./types/basic.js";
export * from "./types/change-password.js";
export * from "./types/error.js";
export * from "./types/fast-armor.js";
export * from "./types/fast.js";
export * from "./types/kdc.js";
export * from "./types/last-req.js";
export * from "./types/message.js";
export * from "./types/microsoft.js";
export * from "./types/otp.js";
export { MethodData, PaData, paData, replyPaData } from "./types/pa-data.js";
export * from "./types/preauth.js";
export * from "./types/referrals.js";
export {
  ContextFlags,
  MechType,
  MechTypeList,
  NegHints,
  NegotiationToken,
  NegTokenInit,
  NegTokenInit2,
  NegTokenResp,
} from "./types/spnego.js";
export * from "./types/ticket.js";
