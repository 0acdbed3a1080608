export { errorCodes } from "./error-codes.js";
export * from "./numbers.js";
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
export * from "./types/ticket.js";
