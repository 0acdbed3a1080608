// RSA recipients. RFC 3560, RFC 3370 §4.2.1
import {
  idMgf1,
  idPSpecified,
  idRSAESOAEP,
  idSha1,
  idSha256,
  idSha384,
  idSha512,
  rsaEncryption,
} from "@rfcwire/oid-registry";
import {
  type Algorithm,
  AlgorithmIdentifier,
  Certificate,
  type CryptoOptions,
  importPrivateKey,
  importPublicKey,
  RsaesOaepParams,
  RSAPublicKey,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { findAlgorithm } from "@rfcwire/pkix/crypto";
import { type Bytes, octetString, type Options, textToBytes } from "@rfcwire/schema";
import { KeyTransRecipientInfo, RecipientInfo } from "../../types/recipient-info.js";
import { CmsError, decryptionFailed, guarded, invalidArgument, unsupported } from "../errors.js";
import { identify } from "../identifiers.js";
import { anyDigest, EMPTY, parametersOf, randomBytes, reading, STRICT_DER } from "../values.js";
import type { CertificateRecipient } from "./encrypt.js";
import { hkdf } from "./key-wrap.js";
import { askDecrypter, isDecoded, isDecrypter, type KeyTransport, type OpenedKey } from "./keys.js";

const Label = octetString();
const WEB_HASHES: readonly string[] = [idSha1, idSha256, idSha384, idSha512];
const NEEDS_NODE = "; the functions of @rfcwire/cms/node have it";

/** What RSAES-OAEP-params say. */
export function oaepParameters(
  algorithm: AlgorithmIdentifier,
  options: Options,
): { hash: string; maskHash: string; label: Bytes } {
  const { hashAlgorithm, maskGenAlgorithm, pSourceAlgorithm } = algorithm.parameters
    ? parametersOf(algorithm, RsaesOaepParams, options)
    : RsaesOaepParams.decode(Uint8Array.of(0x30, 0));
  if (maskGenAlgorithm.algorithm !== idMgf1 || pSourceAlgorithm.algorithm !== idPSpecified)
    throw unsupported("This form of RSA-OAEP");
  const maskHash = parametersOf(maskGenAlgorithm, AlgorithmIdentifier, options).algorithm;
  return {
    hash: hashAlgorithm.algorithm,
    maskHash,
    label: parametersOf(pSourceAlgorithm, Label, options),
  };
}

function requireStrength({ subjectPublicKey }: SubjectPublicKeyInfo, options: CryptoOptions): void {
  const bits = RSAPublicKey.decode(subjectPublicKey.bytes, reading(options)).modulus.toString(
    2,
  ).length;
  const least =
    findAlgorithm<Algorithm & { bits: number }>("key-size", rsaEncryption, options)?.bits ?? 2048;
  if (bits < least - 1)
    throw new CmsError(
      "weak-algorithm",
      `An RSA key of ${bits} bits is weak, and is accepted only on request`,
    );
}

async function encryptTo(
  publicKey: SubjectPublicKeyInfo,
  contentKey: Bytes,
  { rsaPadding = "oaep", hash = "SHA-256" }: Omit<CertificateRecipient, "certificate">,
  options: CryptoOptions,
) {
  if (rsaPadding === "pkcs1") {
    const transport = findAlgorithm<KeyTransport>("key-transport", rsaEncryption, options);
    if (!transport?.encrypt)
      throw new CmsError(
        "unsupported-algorithm",
        `WebCrypto lacks RSA PKCS #1 v1.5 encryption${NEEDS_NODE}`,
      );
    const keyEncryptionAlgorithm = { algorithm: rsaEncryption, parameters: Uint8Array.of(5, 0) };
    return { keyEncryptionAlgorithm, encryptedKey: await transport.encrypt(publicKey, contentKey) };
  }
  if (rsaPadding !== "oaep") throw invalidArgument(`There is no rsaPadding named ${rsaPadding}`);
  const { id, name } = anyDigest(hash, options);
  const hashAlgorithm = { algorithm: id, parameters: Uint8Array.of(5, 0) };
  const maskGenAlgorithm = {
    algorithm: idMgf1,
    parameters: AlgorithmIdentifier.encode(hashAlgorithm),
  };
  const parameters = RsaesOaepParams.encode({ hashAlgorithm, maskGenAlgorithm }, STRICT_DER);
  const key = await importPublicKey(publicKey, { algorithm: { name: "RSA-OAEP", hash: name } });
  const encryptedKey = new Uint8Array(await crypto.subtle.encrypt("RSA-OAEP", key, contentKey));
  return { keyEncryptionAlgorithm: { algorithm: idRSAESOAEP, parameters }, encryptedKey };
}

export async function transportKey(
  certificate: Certificate,
  contentKey: Bytes,
  recipient: Omit<CertificateRecipient, "certificate">,
  options: CryptoOptions,
): Promise<RecipientInfo> {
  const publicKey = certificate.tbsCertificate.subjectPublicKeyInfo;
  requireStrength(publicKey, options);
  const rid = identify(certificate, recipient.identifier);
  const encrypted = await guarded("invalid-key", "The recipient's RSA key cannot encrypt", () =>
    encryptTo(publicKey, contentKey, recipient, options),
  );
  return {
    kind: "ktri",
    value: { version: rid.kind === "issuerAndSerialNumber" ? 0 : 2, rid, ...encrypted },
  };
}

/**
 * What stands in for a content key whose padding is bad. It must be the same whenever the RSA
 * operation is, or two tries would show that the padding was bad; so leading zeros do not count.
 */
export async function standInKey(secret: Bytes, ciphertext: Bytes, length: number): Promise<Bytes> {
  const first = ciphertext.findIndex((byte) => byte !== 0);
  const number = first < 0 ? EMPTY : ciphertext.subarray(first);
  // HMAC would take a long salt and its hash for the same, so every length is hashed.
  const salt = new Uint8Array(await crypto.subtle.digest("SHA-256", number));
  return hkdf("SHA-256", secret, salt, textToBytes(`RFC 3218 stand-in of ${length}`), length);
}

/** The secret of stand-ins for decrypters, whose private keys we cannot see. */
let decrypterSecret: Bytes | undefined;

/**
 * The content key, or useless bytes of its length if it does not decrypt. The message then fails
 * later, just as it does under a wrong key. RFC 3218 §2.3.2
 */
export async function receiveKey(
  { keyEncryptionAlgorithm, encryptedKey }: KeyTransRecipientInfo,
  key: OpenedKey,
  keyLength: number,
  options: CryptoOptions,
): Promise<Bytes> {
  const { algorithm } = keyEncryptionAlgorithm;
  if (isDecrypter(key)) {
    const ask = () =>
      askDecrypter("decrypt", () => key.decrypt?.(encryptedKey, keyEncryptionAlgorithm));
    if (algorithm !== rsaEncryption || !key.decrypt) return ask();
    const standIn = await standInKey(
      (decrypterSecret ??= randomBytes(32)),
      encryptedKey,
      keyLength,
    );
    const answer = await ask().catch(() => standIn);
    return answer.length === keyLength ? answer : standIn;
  }

  const oaep =
    algorithm === idRSAESOAEP ? oaepParameters(keyEncryptionAlgorithm, options) : undefined;
  if (oaep && oaep.hash === oaep.maskHash && WEB_HASHES.includes(oaep.hash)) {
    const hash = anyDigest(oaep.hash, options).name;
    const privateKey = await importPrivateKey(key, { algorithm: { name: "RSA-OAEP", hash } });
    // Under OAEP a failure gives nothing away.
    const plain = await crypto.subtle
      .decrypt({ name: "RSA-OAEP", label: oaep.label }, privateKey, encryptedKey)
      .catch(() => {
        throw decryptionFailed();
      });
    return new Uint8Array(plain);
  }

  const name = oaep
    ? "RSA-OAEP with these hash functions"
    : algorithm === rsaEncryption && "RSA PKCS #1 v1.5 decryption";
  const transport = findAlgorithm<KeyTransport>("key-transport", algorithm, options);
  if (!transport)
    throw name
      ? new CmsError("unsupported-algorithm", `WebCrypto lacks ${name}${NEEDS_NODE}`)
      : unsupported(`The key transport ${algorithm}`);
  if (!isDecoded(key))
    throw new CmsError("invalid-key", `${transport.name} needs a key that can be exported`);
  return guarded("invalid-key", `The key cannot be used for ${transport.name}`, () =>
    transport.decrypt(key, keyEncryptionAlgorithm, encryptedKey, keyLength),
  );
}
