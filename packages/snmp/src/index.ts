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
