// The private-key side of decryption, and the algorithms that a caller can pass in.
import {
  type Algorithm,
  AlgorithmIdentifier,
  type CryptoOptions,
  OneAsymmetricKey,
  type PrivateKeySource,
  readPrivateKey,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import type { Bytes, BytesLike } from "@rfcwire/schema";
import { guarded, invalidArgument } from "../errors.js";
import { asBytes, type Awaitable, hasMember } from "../values.js";

/** A private key in a KMS, an HSM or a smart card. It needs only the method for its kind of key. */
export interface Decrypter {
  /** RSA: the content key. A failure under PKCS #1 v1.5 is hidden, as RFC 3218 asks. */
  decrypt?(encryptedKey: Bytes, algorithm: AlgorithmIdentifier): Promise<BytesLike>;
  /** ECDH: the secret shared with the sender's key. */
  agree?(publicKey: SubjectPublicKeyInfo): Promise<BytesLike>;
  /** A KEM: the secret in a ciphertext. */
  decapsulate?(ciphertext: Bytes, algorithm: AlgorithmIdentifier): Promise<BytesLike>;
}

/** A private key that has been read, or one that stays where it is. */
export type OpenedKey = OneAsymmetricKey | CryptoKey | Decrypter;

export interface KeyTransport extends Algorithm {
  readonly kind: "key-transport";
  encrypt?(publicKey: SubjectPublicKeyInfo, contentKey: Bytes): Awaitable<Bytes>;
  /** What is inside the padding of a signature, if that padding is right. */
  recover?(publicKey: SubjectPublicKeyInfo, signature: Bytes): Bytes | undefined;
  /** Gives `keyLength` bytes. They are useless ones, and nothing is thrown, if the padding is bad. */
  decrypt(
    key: OneAsymmetricKey,
    algorithm: AlgorithmIdentifier,
    encryptedKey: Bytes,
    keyLength: number,
  ): Awaitable<Bytes>;
}

export interface KeyAgreement extends Algorithm {
  readonly kind: "key-agreement";
  /** Agrees under a fresh key, and gives that key's public bytes too. */
  originate(
    recipient: SubjectPublicKeyInfo,
  ): Awaitable<{ readonly secret: Bytes; readonly publicKey: Bytes }>;
  agree(key: OneAsymmetricKey, originator: SubjectPublicKeyInfo): Awaitable<Bytes>;
}

export interface Kem extends Algorithm {
  readonly kind: "kem";
  /** The key wrap that matches its strength, as the length of its key. */
  readonly kekLength: number;
  encapsulate(
    publicKey: SubjectPublicKeyInfo,
  ): Awaitable<{ readonly secret: Bytes; readonly ciphertext: Bytes }>;
  decapsulate(key: OneAsymmetricKey, ciphertext: Bytes): Awaitable<Bytes>;
}

export interface KeyWrap extends Algorithm {
  readonly kind: "key-wrap";
  readonly keyLength: number;
  unwrap(kek: Bytes, wrapped: Bytes): Awaitable<Bytes>;
}

export function isDecrypter(key: unknown): key is Decrypter {
  return hasMember(key, "decrypt") || hasMember(key, "agree") || hasMember(key, "decapsulate");
}

export const isDecoded = (key: OpenedKey): key is OneAsymmetricKey =>
  hasMember(key, "privateKeyAlgorithm");

export async function openKey(
  key: PrivateKeySource | Decrypter,
  options: CryptoOptions & { password?: string | Uint8Array },
): Promise<OpenedKey> {
  if (isDecrypter(key)) return key;
  const single =
    hasMember(key, "privateKey") && hasMember(key.privateKey, "usages")
      ? (key.privateKey as CryptoKey)
      : key;
  if (hasMember(single, "usages") && !single.extractable) return single;
  return readPrivateKey(single, options);
}

/** Calls a `Decrypter`. */
export async function askDecrypter(
  method: keyof Decrypter,
  call: () => Promise<BytesLike> | undefined,
): Promise<Bytes> {
  const answer = await guarded("decryption-failed", `The decrypter's ${method} failed`, call);
  if (!answer) throw invalidArgument(`This message needs a decrypter that has ${method}`);
  return asBytes(answer);
}
