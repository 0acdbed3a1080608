// PKCS #12 files (RFC 7292, RFC 9879).
export { createPkcs12, type CreatePkcs12Options } from "./create.js";
export { type Pkcs12, type Pkcs12Identity, readPkcs12, type ReadPkcs12Options } from "./read.js";
export * from "./types.js";
