export * from "./controls.js";
export { AttributeTypeAndValue, CertReq, CertReqMessages, CertReqMsg, CertRequest, CertTemplate, Controls, controls, OptionalValidity, PBMParameter, PKMACValue, POPOPrivKey, POPOSigningKey, POPOSigningKeyInput, ProofOfPossession, SubsequentMessage, UTF8Pairs } from "./request.js";
