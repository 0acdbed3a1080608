import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Bytes } from "@rfcwire/schema";
import { type Cli, CliError } from "../cli.js";
import { withProgress } from "../progress.js";

const CHUNK_BYTES = 0x40000;
const WHOLE_FILE_BYTES = 0x7fffffff;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOSPC: "no space left on the device",
  EROFS: "the file system is read-only",
};

/** The error to show for one that the file system threw. */
export function fileError(verb: "read" | "write", path: string, error: unknown): CliError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new CliError(`cannot ${verb} ${path}: ${REASONS[code] ?? message}`);
}

/** How messages name an input. */
export const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

// Plain `Uint8Array`s throughout: a Buffer's `slice` does not copy, and its views cost more.
const plain = (chunk: Uint8Array) =>
  new Uint8Array(chunk.buffer as ArrayBuffer, chunk.byteOffset, chunk.length);

const stdinTaken = new WeakSet<Cli>();

async function* stdinChunks(cli: Cli): AsyncGenerator<Bytes> {
  if (stdinTaken.has(cli)) throw new CliError(`only one input can be "-" (stdin)`);
  stdinTaken.add(cli);
  try {
    for await (const chunk of cli.io.stdin) yield plain(chunk);
  } catch (error) {
    throw fileError("read", "stdin", error);
  }
}

async function* fileChunks(path: string): AsyncGenerator<Bytes> {
  let descriptor;
  try {
    descriptor = openSync(path, "r");
    let expected = fstatSync(descriptor).size || Infinity;
    for (;;) {
      const chunk = plain(
        Buffer.allocUnsafeSlow(expected > 0 ? Math.min(expected, CHUNK_BYTES) : 512),
      );
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      expected = expected > 0 ? expected - length : Infinity;
      yield length === chunk.length ? chunk : chunk.slice(0, length);
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The length of a regular file; `undefined` for stdin, a pipe or what cannot be read. */
export function sizeOf(path: string): number | undefined {
  try {
    const stats = path === "-" ? undefined : statSync(path);
    return stats?.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** A file, or stdin for `-`, chunk by chunk, with progress on a terminal. */
export function readChunks(cli: Cli, path: string): AsyncGenerator<Bytes> {
  const chunks = path === "-" ? stdinChunks(cli) : fileChunks(path);
  return withProgress(cli, nameOf(path), chunks, sizeOf(path));
}

/** All the chunks as one array. */
export async function gather(
  chunks: AsyncIterable<Bytes>,
  name: string,
  limit = WHOLE_FILE_BYTES,
): Promise<Bytes> {
  const parts: Bytes[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > limit)
      throw new CliError(`${name} is over ${limit} bytes, too large to read whole`);
    parts.push(chunk);
  }
  return parts.length === 1 ? parts[0] : plain(Buffer.concat(parts));
}

/** A file, or stdin for `-`, exactly as it is. */
export function readBytes(cli: Cli, path: string): Promise<Bytes> {
  return gather(readChunks(cli, path), nameOf(path));
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * The path itself or, for a folder, the files in and below it in name order. Hidden entries and
 * links to folders are left out.
 */
export function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  let entries;
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch (error) {
    throw fileError("read", path, error);
  }
  return entries
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const child = join(path, entry.name);
      if (entry.isDirectory()) return filesAt(child);
      return sizeOf(child) === undefined ? [] : [child];
    });
}
