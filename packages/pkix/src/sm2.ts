export {
  type Sm2Format,
  type Sm2Options,
  sm2Decrypt,
  sm2Encrypt,
} from "./libraries/sm2-encryption.js";
export { sm2, sm2WithId } from "./libraries/sm2-signatures.js";
