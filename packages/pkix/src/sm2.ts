export { type Sm2Format, sm2Decrypt, sm2Encrypt } from "./libraries/sm2-encryption.js";
export { sm2, sm2WithId } from "./libraries/sm2-signatures.js";
