// Streams and files of any size, and the algorithms that Node has beyond WebCrypto.
import * as web from "../index.js";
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
export const sign: typeof web.sign = (content, options) => web.sign(content, withNode(options));

/** `verify`, with every sound curve and hash function that Node has. */
export const verify: typeof web.verify = (message, options) =>
  web.verify(message, withNode(options));

/** `encrypt`, with RSA PKCS #1 v1.5 and every curve that Node has. */
export const encrypt: typeof web.encrypt = (content, options) =>
  web.encrypt(content, withNode(options));

/** `decrypt`, with RSA PKCS #1 v1.5, every form of OAEP and every curve that Node has. */
export const decrypt: typeof web.decrypt = (message, options) =>
  web.decrypt(message, withNode(options));
