// Written by scripts/mibs/generate.js. Do not edit.
export * from "./snmpv2-mib.js";
export * from "./if-mib.js";
export * from "./rfc1213-mib.js";
