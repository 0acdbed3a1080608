export { Message } from "./message.js";
export {
  genericTraps,
  GetNextRequestPdu,
  GetRequestPdu,
  GetResponsePdu,
  PDU,
  PDUs,
  SetRequestPdu,
  TrapPdu,
  VarBind,
  VarBindList,
} from "./pdu.js";
export * from "./smi.js";
