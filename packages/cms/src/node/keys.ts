import { OneAsymmetricKey, SubjectPublicKeyInfo } from "@rfcwire/pkix";
import { createPrivateKey, createPublicKey, type KeyObject } from "node:crypto";

export function nodePublicKey(key: SubjectPublicKeyInfo): KeyObject {
  return createPublicKey({
    key: Buffer.from(SubjectPublicKeyInfo.encode(key)),
    format: "der",
    type: "spki",
  });
}

export function nodePrivateKey({ privateKeyAlgorithm, privateKey }: OneAsymmetricKey): KeyObject {
  const der = OneAsymmetricKey.encode({ version: 0, privateKeyAlgorithm, privateKey });
  return createPrivateKey({ key: Buffer.from(der), format: "der", type: "pkcs8" });
}
