import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Decryption, DecryptOptions } from "../operations/enveloping/decrypt.js";
import type { EncryptOptions } from "../operations/enveloping/encrypt.js";
import { CmsError } from "../operations/errors.js";
import type { SignOptions } from "../operations/signing/sign.js";
import type { ByteStream } from "../operations/sources.js";
import { without } from "../operations/values.js";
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
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    const result = await run((chunks) => writeFile(draft, chunks, { flag: "wx", mode }));
    await rename(draft, path);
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
  options: Omit<VerifyStreamOptions, "content"> & {
    /** The file that a detached signature is for. */ readonly contentFile?: string;
  },
): Promise<Verification> {
  const message = await fileStream(input);
  const content =
    options?.contentFile === undefined ? undefined : await fileStream(options.contentFile);
  const run = (stage?: Stage) =>
    verifyStream(message, { ...without(options ?? {}, "contentFile"), content }, stage);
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
