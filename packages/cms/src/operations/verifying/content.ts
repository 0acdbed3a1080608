import { idMessageDigest, idSha256 } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  type CryptoOptions,
  type SignedBytes,
  verifySignature,
} from "@rfcwire/pkix";
import { type DigestAlgorithm, digestAlgorithm } from "@rfcwire/pkix/crypto";
import { type Bytes, equalBytes, isAsn1Error, resolveLimits } from "@rfcwire/schema";
import { SignedAttributes } from "../../types/signer-info.js";
import { attributeValues } from "../attributes.js";
import { digestOf, prehashedDigest } from "../digests.js";
import { CmsError, isCmsError, translated } from "../errors.js";
import { type Chunks, gather, isPrehashed, type Prehashed, type Source } from "../sources.js";
import { type Hashing, incrementalHash, startHash, streamingOf } from "../streaming.js";
import { type Awaitable, joinBytes } from "../values.js";

/** What a signature is checked against. */
export interface SignedContent {
  digest(algorithm: DigestAlgorithm): Awaitable<Bytes>;
  /** Checks a signature over the content itself, as made without signed attributes. */
  verify(signed: Omit<SignedBytes, "data">): Promise<boolean>;
  /** Throws if the content is itself a set of signed attributes. */
  refuseAttributes?(): void;
}

/** Of a stream, this much is kept in case a signer turns out to need the content itself. */
const KEPT_BYTES = 0x800000;

export const contentMissing = () =>
  new CmsError("content-missing", "The signature is detached, so the content is needed");

/**
 * Holds a message's own content to the content that the caller gave. `openssl cms -stream` attaches
 * the content even to a signature that was meant to be detached.
 */
export function expectContent(
  given: Source | Prehashed,
  options: CryptoOptions,
): { see(chunk: Bytes): void; end(): Promise<void> } {
  const algorithm = digestAlgorithm(isPrehashed(given) ? given.hash : idSha256, options);
  const attached = startHash(algorithm, options);
  async function expected() {
    if (isPrehashed(given)) return prehashedDigest(given, algorithm, options);
    const hash = startHash(algorithm, options);
    for await (const chunk of given.read()) hash.update(chunk);
    return hash.digest();
  }
  return {
    see: (chunk) => attached.update(chunk),
    async end() {
      if (!equalBytes(await attached.digest(), await expected()))
        throw new CmsError("digest-mismatch", "The message holds other content than was given");
    },
  };
}

export function prehashedContent(content: Prehashed, options: CryptoOptions): SignedContent {
  return {
    digest: (algorithm) => prehashedDigest(content, algorithm, options),
    verify() {
      throw new CmsError(
        "content-missing",
        "A signature without signed attributes needs the content, not its digest",
      );
    },
  };
}

/**
 * Whoever holds a message can drop its signed attributes and pass their encoding off as the
 * content; the signature would hold, over content that the signer never meant.
 */
function refuseAttributesAsContent(content: Bytes): void {
  const attributes = content[0] === 0x31 ? SignedAttributes.validate(content).value : undefined;
  if (attributeValues(attributes, idMessageDigest).length === 0) return;
  throw new CmsError(
    "invalid-attributes",
    "The content is the signed attributes of another message",
  );
}

export function contentInMemory(data: Bytes, options: CryptoOptions): SignedContent {
  const digests = new Map<string, Awaitable<Bytes>>();
  return {
    digest(algorithm) {
      if (!digests.has(algorithm.id)) digests.set(algorithm.id, algorithm.digest(data));
      return digests.get(algorithm.id)!;
    },
    verify: (signed) => verifySignature({ ...signed, data }, options),
    refuseAttributes: () => refuseAttributesAsContent(data),
  };
}

function startHashes(listed: readonly AlgorithmIdentifier[], options: CryptoOptions) {
  const hashes = new Map<string, { algorithm: DigestAlgorithm; hash: Hashing }>();
  for (const identifier of new Map(listed.map((each) => [each.algorithm, each])).values()) {
    try {
      const algorithm = digestOf(identifier, options);
      const hash = incrementalHash(algorithm, options);
      if (hash) hashes.set(algorithm.id, { algorithm, hash });
    } catch (error) {
      // This matters only if a signer uses the algorithm, and then it is reported for that signer.
      if (!isCmsError(translated(error)) && !isAsn1Error(error)) throw error;
    }
  }
  return [...hashes.values()];
}

/** Watches content go by. `reread` gives the same content again, if its source can. */
export function watchContent(
  listed: readonly AlgorithmIdentifier[],
  inMemory: boolean | undefined,
  reread: (() => Chunks) | undefined,
  options: CryptoOptions,
): { see(chunk: Bytes): void; end(): Promise<SignedContent> } {
  const hashes = inMemory ? [] : startHashes(listed, options);
  let kept: Bytes[] | undefined = [];
  let size = 0;
  return {
    see(chunk) {
      for (const { hash } of hashes) hash.update(chunk);
      size += chunk.length;
      if (size > KEPT_BYTES && !inMemory) kept = undefined;
      // What is verified must be what went by, even if the source fills one buffer again.
      kept?.push(inMemory ? chunk : chunk.slice());
    },
    async end() {
      if (kept) return contentInMemory(joinBytes(kept), options);
      const digests = [];
      for (const { algorithm, hash } of hashes)
        digests.push({ algorithm, value: await hash.digest() });
      return contentGoneBy(size, digests, reread, options);
    },
  };
}

function contentGoneBy(
  size: number,
  digests: readonly { algorithm: DigestAlgorithm; value: Bytes }[],
  reread: (() => Chunks) | undefined,
  options: CryptoOptions,
): SignedContent {
  const tooLarge = (why: string) =>
    new CmsError(
      "limit-exceeded",
      `Content of ${size} bytes cannot be verified as a stream: ${why}`,
    );
  const unlisted = () => tooLarge("the signer's hash is not in digestAlgorithms");
  // What is verified must be what was handed on, so a second reading is held to the first.
  async function* again() {
    if (!reread)
      throw tooLarge("a signature without signed attributes needs a source that can be read twice");
    if (digests.length === 0) throw unlisted();
    const hashes = digests.map(({ algorithm }) => startHash(algorithm, options));
    for await (const chunk of reread()) {
      for (const hash of hashes) hash.update(chunk);
      yield chunk;
    }
    for (const [index, { value }] of digests.entries()) {
      if (!equalBytes(await hashes[index].digest(), value))
        throw new CmsError("content-changed", "The content changed while it was read");
    }
  }
  return {
    digest({ id }) {
      const found = digests.find(({ algorithm }) => algorithm.id === id);
      if (!found) throw unlisted();
      return found.value;
    },
    async verify(signed) {
      const answer = await streamingOf(options)?.verify(signed, again(), options);
      if (answer !== undefined) return answer;
      if (size > resolveLimits(options.limits).messageBytes)
        throw tooLarge("this signature needs all of it at once, which is over limits.messageBytes");
      return verifySignature({ ...signed, data: await gather(again()) }, options);
    },
  };
}
