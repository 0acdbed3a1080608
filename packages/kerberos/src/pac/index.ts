export type {
  PacAttributes,
  PacClientInfo,
  PacDelegationInfo,
  PacSignature,
  PacUpnDnsInfo,
} from "./buffers.js";
export type { PacGroup, PacLogonInfo } from "./logon-info.js";
export { type Pac, type PacBuffer, type PacBufferValues, readPac } from "./read.js";
export {
  findPac,
  type PacKeys,
  type PacSignatureKind,
  type VerifiedPac,
  verifyPac,
} from "./verify.js";
