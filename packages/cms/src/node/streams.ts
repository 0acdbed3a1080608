import type { PathOptions } from "@rfcwire/pkix";
import type { Bytes } from "@rfcwire/schema";
import {
  decryptChunks,
  type Decryption,
  type DecryptOptions,
} from "../operations/enveloping/decrypt.js";
import { encryptChunks, type EncryptOptions } from "../operations/enveloping/encrypt.js";
import { operation, translated } from "../operations/errors.js";
import { signChunks, type SignOptions } from "../operations/signing/sign.js";
import {
  type ByteStream,
  isPrehashed,
  type Provisional,
  streamSource,
} from "../operations/sources.js";
import { requireTrustAnchors } from "../operations/verifying/trust.js";
import {
  type CheckOptions,
  type DetachedContent,
  type Verification,
  verifyChunks,
} from "../operations/verifying/verify.js";
import { withNode } from "./algorithms.js";

export type VerifyStreamOptions = CheckOptions & PathOptions & DetachedContent<ByteStream>;

/**
 * Takes content that has not been checked yet, and may be forged. It must keep the content where
 * nothing acts on it, and throw it away if the call rejects.
 */
export type Stage = (unchecked: AsyncIterable<Bytes>) => Promise<unknown>;

async function* translating(start: () => AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  try {
    yield* start();
  } catch (error) {
    throw translated(error);
  }
}

/** The result, whatever `stage` does: stopping early or swallowing an error cannot make a success. */
async function staged<Result>(run: Provisional<Result>, stage: Stage | undefined): Promise<Result> {
  let outcome: { result: Result } | { error: unknown } | undefined;
  async function* chunks(): AsyncGenerator<Bytes> {
    while (!outcome) {
      const step = await run.next().catch((error: unknown) => {
        outcome ??= { error: translated(error) };
        throw translated(error);
      });
      if (step.done) outcome ??= { result: step.value };
      else if (step.value.length > 0) yield step.value;
    }
  }
  try {
    await stage?.(chunks());
    for await (const chunk of chunks()) void chunk;
  } finally {
    await run.return(undefined as Result);
  }
  if ("error" in outcome!) throw outcome.error;
  return outcome!.result;
}

/**
 * `sign` for content of any size. The message is DER if it is detached or the content is a
 * `Rereadable` with a size, which is then read twice; otherwise BER.
 */
export function signStream(content: ByteStream, options: SignOptions): AsyncGenerator<Bytes> {
  return translating(() => signChunks(streamSource(content), withNode(options)));
}

/** `encrypt` for content of any size. The message is DER if the size is known; otherwise BER. */
export function encryptStream(content: ByteStream, options: EncryptOptions): AsyncGenerator<Bytes> {
  return translating(() => encryptChunks(streamSource(content), withNode(options)));
}

/**
 * `verify` for a BER message, or detached content, of any size. The content goes to `stage` before
 * the signatures are seen: it is good only once the promise has resolved.
 * @throws CmsError for whatever is not verified
 */
export function verifyStream(
  message: ByteStream,
  options: VerifyStreamOptions,
  stage?: Stage,
): Promise<Verification> {
  return operation(async () => {
    requireTrustAnchors(options);
    const { content } = options;
    const detached =
      content === undefined || isPrehashed(content) ? content : streamSource(content);
    const settings = withNode(options);
    return (await staged(
      verifyChunks(streamSource(message), detached, settings, settings),
      stage,
    )) as Verification;
  });
}

/**
 * `decrypt` for a BER message of any size. The plaintext goes to `stage` before the tag is seen: it
 * is good only once the promise has resolved.
 * @throws CmsError
 */
export function decryptStream(
  message: ByteStream,
  options: DecryptOptions,
  stage: Stage,
): Promise<Decryption> {
  return operation(() => staged(decryptChunks(streamSource(message), withNode(options)), stage));
}
