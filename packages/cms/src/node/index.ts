// Streams and files of any size, and the algorithms that Node has beyond WebCrypto.
import { decrypt as webDecrypt } from "../operations/enveloping/decrypt.js";
import { encrypt as webEncrypt } from "../operations/enveloping/encrypt.js";
import { sign as webSign } from "../operations/signing/sign.js";
import {
  checkSignatures as webCheckSignatures,
  verify as webVerify,
} from "../operations/verifying/verify.js";
import { withNode } from "./algorithms.js";

export type { ByteStream, Rereadable } from "../operations/sources.js";
export { decryptFile, encryptFile, signFile, verifyFile } from "./files.js";
export {
  decryptStream,
  encryptStream,
  signStream,
  type Stage,
  verifyStream,
  type VerifyStreamOptions,
} from "./streams.js";

/** `sign`, with every sound curve and hash function that Node has. */
export const sign: typeof webSign = (content, options) => webSign(content, withNode(options));

/** `verify`, with every sound curve and hash function that Node has. */
export const verify: typeof webVerify = (message, options) => webVerify(message, withNode(options));

/** `checkSignatures`, with every sound curve and hash function that Node has. */
export const checkSignatures: typeof webCheckSignatures = (message, options = {}) =>
  webCheckSignatures(message, withNode(options));

/** `encrypt`, with RSA PKCS #1 v1.5 and every curve that Node has. */
export const encrypt: typeof webEncrypt = (content, options) =>
  webEncrypt(content, withNode(options));

/** `decrypt`, with RSA PKCS #1 v1.5, every form of OAEP and every curve that Node has. */
export const decrypt: typeof webDecrypt = (message, options) =>
  webDecrypt(message, withNode(options));
