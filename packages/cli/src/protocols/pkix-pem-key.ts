// OpenSSL's keys under `Proc-Type: 4,ENCRYPTED`. All of such a block is ciphertext, so, as with an
// EncryptedPrivateKeyInfo, it is the envelope that is checked, and a password that opens the rest.
import { OneAsymmetricKey, readPrivateKey } from "@rfcwire/pkix";
import { type Finding, type Options, toHex } from "@rfcwire/schema";
import { isExpected } from "../cli.js";
import { type Block, pemOf } from "../input/blocks.js";
import { count } from "../terminal.js";
import { bytesText } from "../view/values.js";
import { check, type Explanation, type Message } from "./protocol.js";

const TYPE = "EncryptedPemKey";

function faultOf(cipher: string | undefined, iv: string, length: number): string | undefined {
  if (!cipher) return "DEK-Info must give a cipher and an IV";
  // In CBC mode the IV is one block.
  const block = iv.length / 2;
  if (length > 0 && (length % block === 0 || !/-CBC$/i.test(cipher))) return undefined;
  return `${count(length, "byte")} of ciphertext do not fill blocks of ${block}`;
}

export function pemKeyMessage(block: Block): Message {
  const { label = "", headers, bytes } = block;
  const [, cipher, iv = ""] =
    /^\s*([\w-]+)\s*,\s*((?:[\da-f]{2})+)\s*$/i.exec(headers?.["DEK-Info"] ?? "") ?? [];
  const message = faultOf(cipher, iv, bytes.length);
  const spec = "RFC 1421 §4.6.1.3";
  const findings: Finding[] = message
    ? [{ severity: "error", code: "invalid-pem", path: TYPE, offset: 0, message, spec }]
    : [];
  return {
    type: TYPE,
    bytes,
    findings,
    value: message ? undefined : block,
    json: () => ({ label, cipher, iv: iv.toUpperCase(), ciphertext: toHex(bytes).toUpperCase() }),
    lines: () =>
      Object.entries({ label, cipher, iv, ciphertext: bytesText(bytes, false) }).map(
        ([name, text]) => ({ name, text }),
      ),
  };
}

export async function openPemKey(
  block: Block,
  passwords: readonly string[],
  options: Options,
): Promise<Explanation> {
  const { legacyAlgorithms, nodeAlgorithms } = await import("@rfcwire/pkix/node");
  const algorithms = [nodeAlgorithms, legacyAlgorithms];
  let why = passwords.length > 0 ? "no --password fits" : "--password opens it";
  for (const password of passwords) {
    try {
      const key = await readPrivateKey(pemOf(block), { ...options, algorithms, password });
      const bytes = OneAsymmetricKey.encode(key, options);
      const message = check("OneAsymmetricKey", OneAsymmetricKey, bytes, options);
      return { parts: [{ name: "ciphertext, as PKCS #8", message }] };
    } catch (error) {
      if (!isExpected(error)) throw error;
      if ((error as { code?: string }).code !== "decryption-failed") why = error.message;
    }
  }
  return { notes: [`ciphertext is not opened: ${why}`] };
}
