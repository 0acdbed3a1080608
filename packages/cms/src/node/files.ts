import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Decryption, DecryptOptions } from "../operations/enveloping/decrypt.js";
import type { EncryptOptions } from "../operations/enveloping/encrypt.js";
import { CmsError, invalidArgument } from "../operations/errors.js";
import type { SignOptions } from "../operations/signing/sign.js";
import type { ByteStream } from "../operations/sources.js";
import type { Verification } from "../operations/verifying/verify.js";
import {
  decryptStream,
  encryptStream,
  signStream,
  type Stage,
  verifyStream,
  type VerifyStreamOptions,
} from "./streams.js";

const CHUNK_BYTES = 0x40000;

async function fileStream(path: string): Promise<ByteStream> {
  const before = await stat(path);
  async function* stream() {
    yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
    if (before.isFile() && (await stat(path)).mtimeMs !== before.mtimeMs)
      throw new CmsError("content-changed", `${path} changed while it was read`);
  }
  return before.isFile() ? { size: before.size, stream } : stream();
}

/** Writes beside `path`, and moves the file there only if `run` succeeds. */
async function intoFile<T>(
  path: string,
  mode: number,
  run: (stage: Stage) => Promise<T>,
): Promise<T> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile())
    throw invalidArgument(`${path} is no regular file, so it cannot be replaced`);
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  // A file that was private stays so.
  mode &= existing?.mode ?? mode;
  try {
    const result = await run((chunks) => writeFile(draft, chunks, { flag: "wx", mode }));
    await rename(draft, target);
    return result;
  } finally {
    await rm(draft, { force: true });
  }
}

/** Signs a file of any size, in DER. `output` appears whole or not at all. */
export async function signFile(input: string, output: string, options: SignOptions): Promise<void> {
  const content = await fileStream(input);
  await intoFile(output, 0o666, (stage) => stage(signStream(content, options)));
}

/** Encrypts a file of any size, in DER. `output` appears whole or not at all. */
export async function encryptFile(
  input: string,
  output: string,
  options: EncryptOptions,
): Promise<void> {
  const content = await fileStream(input);
  await intoFile(output, 0o666, (stage) => stage(encryptStream(content, options)));
}

/**
 * Verifies a BER file of any size. `output` gets the content, and appears only if it is verified.
 * @throws CmsError for whatever is not verified
 */
export async function verifyFile(
  input: string,
  output: string | undefined,
  options: VerifyStreamOptions & {
    /** In place of `content`: the file that a detached signature is for. */
    readonly contentFile?: string;
  },
): Promise<Verification> {
  const message = await fileStream(input);
  const { contentFile, ...settings } = options ?? {};
  if (contentFile !== undefined && settings.content !== undefined)
    throw invalidArgument("Give content or contentFile, not both");
  const content = contentFile === undefined ? settings.content : await fileStream(contentFile);
  const run = (stage?: Stage) => verifyStream(message, { ...settings, content }, stage);
  return output === undefined ? run() : intoFile(output, 0o666, run);
}

/**
 * Decrypts a BER file of any size. `output` appears only on success, for its owner alone to read.
 * @throws CmsError
 */
export async function decryptFile(
  input: string,
  output: string,
  options: DecryptOptions,
): Promise<Decryption> {
  const message = await fileStream(input);
  return intoFile(output, 0o600, (stage) => decryptStream(message, options, stage));
}
