import { createHash } from "node:crypto";
import {
  type AlgorithmIdentifier,
  type EncryptedPrivateKeyInfo,
  OneAsymmetricKey,
} from "@rfcwire/pkix";
import type { Options, Schema } from "@rfcwire/schema";
import { isExpected } from "../cli.js";
import { check, type Explanation, type Message } from "./protocol.js";

/** What a password opens, or why none does. */
export async function openWithPassword(
  [type, schema]: readonly [string, Schema],
  algorithm: AlgorithmIdentifier,
  ciphertext: Uint8Array,
  passwords: readonly string[],
  options: Options,
): Promise<Message | string> {
  if (passwords.length === 0) return "--password opens it";
  const [{ decryptWithPassword }, { legacyAlgorithms, nodeAlgorithms }, rc2] = await Promise.all([
    import("@rfcwire/pkix/crypto"),
    import("@rfcwire/pkix/node"),
    // Its library is an optional peer.
    import("@rfcwire/pkix/rc2").then(
      ({ rc2 }) => [rc2],
      () => [],
    ),
  ]);
  const algorithms = [nodeAlgorithms, legacyAlgorithms, rc2];
  for (const password of passwords) {
    try {
      const plain = await decryptWithPassword(algorithm, ciphertext, password, {
        ...options,
        algorithms,
      });
      // One wrong password in 256 leaves good padding.
      const message = check(type, schema, plain, options);
      if (message.value !== undefined) return message;
    } catch (error) {
      if (!isExpected(error)) throw error;
      if ((error as { code?: string }).code !== "decryption-failed") return error.message;
    }
  }
  return "no --password fits";
}

export const openKey = (
  key: EncryptedPrivateKeyInfo,
  passwords: readonly string[],
  options: Options,
) =>
  openWithPassword(
    ["OneAsymmetricKey", OneAsymmetricKey],
    key.encryptionAlgorithm,
    key.encryptedData,
    passwords,
    options,
  );

export async function explainPkix(
  { type, bytes, value }: Message,
  options: Options,
  passwords: readonly string[],
): Promise<Explanation | undefined> {
  if (type === "Certificate") {
    const digest = createHash("sha256").update(bytes).digest("hex");
    return { notes: [`SHA-256 fingerprint ${digest.toUpperCase().replace(/..(?!$)/g, "$&:")}`] };
  }
  if (type !== "EncryptedPrivateKeyInfo") return undefined;
  const message = await openKey(value as EncryptedPrivateKeyInfo, passwords, options);
  if (typeof message === "string") return { notes: [`encryptedData is not opened: ${message}`] };
  return { parts: [{ name: "encryptedData", message }] };
}
