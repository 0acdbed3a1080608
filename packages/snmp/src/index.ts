export { SnmpMessage } from "./message.js";
export {
  BulkPDU,
  errorStatuses,
  GetBulkRequestPdu,
  GetNextRequestPdu,
  GetRequestPdu,
  InformRequestPdu,
  PDU,
  PDUs,
  ReportPdu,
  ResponsePdu,
  SetRequestPdu,
  Snmpv2TrapPdu,
  VarBind,
  VarBindList,
} from "./pdu.js";
export * from "./smi.js";
export { securityModels, UsmSecurityParameters } from "./usm-parameters.js";
export { genericTraps, GetResponsePdu, TrapPdu } from "./v1/pdu.js";
export { Counter, Gauge, NetworkAddress } from "./v1/smi.js";
export { Message } from "./v2c.js";
export * from "./v3.js";
export { type BindingInputs, type BindingValue, bindingValue, varBind } from "./bindings.js";
export { trapToV1, trapToV2, type TrapToV2Options } from "./coexistence.js";
export * from "./envelopes.js";
export { SnmpError, type SnmpErrorCode } from "./errors.js";
export * from "./formats.js";
export * from "./requests.js";
