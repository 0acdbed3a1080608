// What WebCrypto cannot do piece by piece. The `/node` functions pass in a `Streaming`; without
// one, the same operations gather their input and work on it whole.
import { idData } from "@rfcwire/oid-registry";
import type { Algorithm, CryptoOptions, SignedBytes } from "@rfcwire/pkix";
import { type DigestAlgorithm, findAlgorithm } from "@rfcwire/pkix/crypto";
import type { Bytes } from "@rfcwire/schema";
import type { ContentCipher } from "./enveloping/ciphers.js";
import type { Chunks } from "./sources.js";
import { type Awaitable, joinBytes } from "./values.js";

export interface Hashing {
  update(chunk: Bytes): void;
  digest(): Awaitable<Bytes>;
}

export interface Encrypting {
  update(chunk: Bytes): Bytes;
  /** `tag` is empty for CBC. */
  final(): Awaitable<{ readonly last: Bytes; readonly tag: Bytes }>;
}

export interface Decrypting {
  update(chunk: Bytes): Bytes;
  /** Throws if the padding or the tag is wrong. CMS sends `aad` after the ciphertext. */
  final(tag: Bytes, aad: Bytes): Awaitable<Bytes>;
}

/** Each method gives `undefined` for an algorithm that it lacks. */
export interface Streaming extends Algorithm {
  readonly kind: "streaming";
  hash(digest: DigestAlgorithm): Hashing | undefined;
  encrypt(cipher: ContentCipher, key: Bytes, aad: Bytes): Encrypting | undefined;
  decrypt(
    cipher: ContentCipher,
    key: Bytes,
    options?: { padding: boolean },
  ): Decrypting | undefined;
  verify(
    signed: Omit<SignedBytes, "data">,
    chunks: Chunks,
    options: CryptoOptions,
  ): Promise<boolean | undefined>;
}

export function streamingOf(options: CryptoOptions): Streaming | undefined {
  return findAlgorithm<Streaming>("streaming", idData, options);
}

/** Hashes without keeping the input, if that can be done. */
export function incrementalHash(
  digest: DigestAlgorithm,
  options: CryptoOptions,
): Hashing | undefined {
  return digest.create?.() ?? streamingOf(options)?.hash(digest);
}

export function startHash(digest: DigestAlgorithm, options: CryptoOptions): Hashing {
  const parts: Bytes[] = [];
  return (
    incrementalHash(digest, options) ?? {
      update: (chunk) => void parts.push(chunk.slice()),
      digest: () => digest.digest(joinBytes(parts)),
    }
  );
}
