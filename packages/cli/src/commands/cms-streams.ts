// Inputs and outputs of any size, in bounded memory.
import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Rereadable, Stage } from "@rfcwire/cms/node";
import { type Cli, CliError } from "../cli.js";
import { fileError, nameOf, readChunks, sizeOf } from "../input/files.js";
import { writeOutput } from "../output.js";
import { withProgress } from "../progress.js";

export type Chunks = AsyncIterable<Uint8Array>;

/** Up to this size, an input is read whole, and so may be in any form that `blocksOf` knows. */
export const WHOLE_BYTES = 0x800000;
const CHUNK_BYTES = 0x40000;

/** A file or stdin, with its first bytes. */
export interface Input {
  readonly head: Uint8Array;
  /** The bytes themselves if they are few, and a stream that runs once for a long pipe. */
  readonly data: Uint8Array | Rereadable | Chunks;
}

export function chunksOf(data: Input["data"]): Chunks {
  if ("stream" in data) return data.stream();
  return data instanceof Uint8Array ? chain([data]) : data;
}

async function* chain(first: readonly Uint8Array[], rest: Chunks | [] = []): Chunks {
  yield* first;
  yield* rest;
}

/** Reads a stream whole if it is short. */
async function readAhead(chunks: Chunks, limit = WHOLE_BYTES): Promise<Input> {
  const iterator = chunks[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  for (let length = 0; length <= limit;) {
    const step = await iterator.next();
    if (step.done) {
      const data = Buffer.concat(parts);
      return { head: data, data };
    }
    parts.push(step.value);
    length += step.value.length;
  }
  const rest = { [Symbol.asyncIterator]: () => iterator };
  return { head: Buffer.concat(parts, Math.min(limit, CHUNK_BYTES)), data: chain(parts, rest) };
}

/** The first bytes of a stream, which is then given up. */
export async function headOf(chunks: Chunks): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((length += chunk.length) >= CHUNK_BYTES) break;
  }
  return Buffer.concat(parts, Math.min(length, CHUNK_BYTES));
}

/** A file through one buffer, which spares the collector a buffer for each chunk. */
async function* throughOneBuffer(path: string): Chunks {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  let file;
  try {
    file = openSync(path, "r");
    for (let count = 1, length; (length = readSync(file, buffer)) > 0; count++) {
      yield buffer.subarray(0, length);
      // Signal handlers run only when the event loop turns.
      if (count % 64 === 0) await new Promise(setImmediate);
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** With `transient`, a chunk of a large file is good only until the next one is asked for. */
export async function openInput(cli: Cli, path: string, transient = false): Promise<Input> {
  const size = sizeOf(path) ?? 0;
  if (size <= WHOLE_BYTES) return readAhead(readChunks(cli, path));
  const changed = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const before = changed();
  async function* stream() {
    yield* transient
      ? withProgress(cli, path, throughOneBuffer(path), size)
      : readChunks(cli, path);
    if (changed() !== before) throw new CliError(`${nameOf(path)} changed while it was read`);
  }
  return { head: await headOf(readChunks(cli, path)), data: { size, stream } };
}

/** Runs `use` on bytes that can be read again. A long stream goes to a file that has no name. */
export async function spooled<T>(
  data: Input["data"],
  use: (again: () => Chunks) => Promise<T>,
): Promise<T> {
  if (data instanceof Uint8Array || "stream" in data) return use(() => chunksOf(data));
  const ahead = (await readAhead(data)).data;
  if (ahead instanceof Uint8Array) return use(() => chunksOf(ahead));

  const path = join(tmpdir(), `rfcwire-${randomUUID()}`);
  const attempt = <R>(call: () => R): R => {
    try {
      return call();
    } catch (error) {
      throw fileError("write", `a temporary file in ${tmpdir()}`, error);
    }
  };
  const file = attempt(() => openSync(path, "wx+", 0o600));
  try {
    rmSync(path);
    for await (const chunk of chunksOf(ahead)) attempt(() => writeFileSync(file, chunk));
    return await use(async function* () {
      for (let position = 0; ;) {
        const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
        const length = readSync(file, chunk, 0, CHUNK_BYTES, position);
        if (length === 0) return;
        position += length;
        yield chunk.subarray(0, length);
      }
    });
  } finally {
    closeSync(file);
  }
}

function isReplaceable(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isFile();
  } catch {
    return true; // It is not there yet, or else writing will say what is wrong.
  }
}

/** Writes content only once all of it has passed. A pipe cannot take bytes back, so it waits. */
export function stageTo(cli: Cli, path: string, options?: { secret?: boolean }): Stage {
  if (isReplaceable(path)) return (unchecked) => writeOutput(cli, path, unchecked, options);
  return (unchecked) => spooled(unchecked, (again) => writeOutput(cli, path, again(), options));
}
