// Password recipients. RFC 3211
import { idAlgPWRIKEK } from "@rfcwire/oid-registry";
import type { CryptoOptions } from "@rfcwire/pkix";
import { AlgorithmIdentifier } from "@rfcwire/pkix";
import { cipherAlgorithm, createPbkdf2, deriveKey } from "@rfcwire/pkix/crypto";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { PasswordRecipientInfo, RecipientInfo } from "../../types/recipient-info.js";
import type { Budget } from "../budget.js";
import { decryptionFailed, invalidArgument, invalidParameters, unsupported } from "../errors.js";
import { streamingOf } from "../streaming.js";
import { EMPTY, parametersOf, randomBytes, STRICT_DER } from "../values.js";
import { chooseCipher, type ContentCipher, readCipher } from "./ciphers.js";
import type { PasswordRecipient } from "./encrypt.js";

/** CBC without padding, out of a cipher that always pads. */
async function decryptBlocks(
  cipher: ContentCipher,
  key: Bytes,
  iv: Bytes,
  data: Bytes,
  options: CryptoOptions,
): Promise<Bytes> {
  const raw = streamingOf(options)?.decrypt({ ...cipher, iv }, key, { padding: false });
  if (raw) return concatBytes([raw.update(data), await raw.final(EMPTY, EMPTY)]);
  const padded = cipherAlgorithm(cipher.identifier.algorithm, options);
  if (!padded.encrypt) throw unsupported(`A password recipient under ${cipher.name}`);
  const padding = await padded.encrypt(key, data.subarray(-iv.length), EMPTY);
  return padded.decrypt(key, iv, concatBytes([data, padding]));
}

/** RFC 3211 §2.3.1 */
export async function wrapWithPassword(
  { password, iterations }: PasswordRecipient,
  contentKey: Bytes,
  options: CryptoOptions,
): Promise<RecipientInfo> {
  if (password.length === 0) throw invalidArgument("The password is empty");
  const keyDerivationAlgorithm = createPbkdf2({ iterations });
  const { identifier, keyLength, iv } = chooseCipher("AES-256-CBC", options);
  const kek = await deriveKey(keyDerivationAlgorithm, password, keyLength, options);
  const block = randomBytes(Math.max(2, Math.ceil((4 + contentKey.length) / 16)) * 16);
  block.set([contentKey.length, ~contentKey[0], ~contentKey[1], ~contentKey[2], ...contentKey]);
  const pass = async (from: Bytes, data: Bytes) =>
    (await cipherAlgorithm(identifier.algorithm, options).encrypt!(kek, from, data)).subarray(
      0,
      data.length,
    );
  const inner = await pass(iv, block);
  const keyEncryptionAlgorithm = {
    algorithm: idAlgPWRIKEK,
    parameters: AlgorithmIdentifier.encode(identifier, STRICT_DER),
  };
  return {
    kind: "pwri",
    value: {
      version: 0,
      keyDerivationAlgorithm,
      keyEncryptionAlgorithm,
      encryptedKey: await pass(inner.subarray(-16), inner),
    },
  };
}

/** RFC 3211 §2.3.2 */
export async function unwrapWithPassword(
  { keyDerivationAlgorithm, keyEncryptionAlgorithm, encryptedKey }: PasswordRecipientInfo,
  password: string | Uint8Array,
  spend: Budget,
  options: CryptoOptions,
): Promise<Bytes> {
  if (keyEncryptionAlgorithm.algorithm !== idAlgPWRIKEK)
    throw unsupported(`The key wrap ${keyEncryptionAlgorithm.algorithm}`);
  if (!keyDerivationAlgorithm) throw unsupported("A password recipient without a key derivation");
  const cipher = readCipher(
    parametersOf(keyEncryptionAlgorithm, AlgorithmIdentifier, options),
    options,
  );
  if (cipher.tagLength > 0)
    throw invalidParameters("A password recipient's cipher must be in CBC mode");
  const size = cipher.iv.length;
  if (encryptedKey.length < 2 * size || encryptedKey.length % size !== 0) throw decryptionFailed();
  spend(keyDerivationAlgorithm);
  const kek = await deriveKey(keyDerivationAlgorithm, password, cipher.keyLength, options);
  const undo = (iv: Bytes, data: Bytes) => decryptBlocks(cipher, kek, iv, data, options);
  const lastInner = await undo(
    encryptedKey.subarray(-2 * size, -size),
    encryptedKey.subarray(-size),
  );
  const block = await undo(cipher.iv, await undo(lastInner, encryptedKey));
  const check = (block[1] ^ block[4]) & (block[2] ^ block[5]) & (block[3] ^ block[6]);
  if (check !== 0xff || block[0] > block.length - 4) throw decryptionFailed();
  return block.subarray(4, 4 + block[0]);
}
