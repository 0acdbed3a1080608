import type { Bytes } from "@rfcwire/schema";
import { CliError } from "../cli.js";

// Loaded on demand: zlib would cost every run some milliseconds.
const zlib = () => process.getBuiltinModule("node:zlib");

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Compressed data that ends early or is damaged. What came before the fault is good. */
export class GzipError extends CliError {
  constructor(cause: unknown) {
    const { code, message } = cause as NodeJS.ErrnoException;
    super(code === "Z_BUF_ERROR" ? "the gzip data is cut short" : `bad gzip data: ${message}`);
  }
}

export function gunzip(bytes: Bytes, limit: number): Bytes {
  try {
    const { gunzipSync } = zlib();
    return new Uint8Array(gunzipSync(bytes, { maxOutputLength: limit }));
  } catch (error) {
    if (!(error instanceof RangeError)) throw new GzipError(error);
    throw new CliError(`it unpacks to more than the limit decompressedBytes of ${limit}`);
  }
}

export async function* gunzipChunks(chunks: AsyncIterable<Bytes>): AsyncGenerator<Bytes> {
  const { createGunzip } = zlib();
  const { pipeline } = process.getBuiltinModule("node:stream");
  const inflater = createGunzip({ chunkSize: 0x40000 });
  // A failed stream drops what it has buffered, so each chunk is taken as soon as it is made.
  const ready: Bytes[] = [];
  let ended: { error?: unknown } | undefined;
  let wake = () => {};
  inflater.on("data", (chunk: Buffer<ArrayBuffer>) => {
    ready.push(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length));
    if (ready.length > 4) inflater.pause();
    wake();
  });
  const end = (error?: unknown) => {
    ended ??= { error };
    wake();
  };
  inflater.on("end", end).on("error", end);
  pipeline(chunks, inflater, (error) => error && end(error));
  try {
    while (ready.length > 0 || !ended) {
      if (ready.length > 0) yield ready.shift()!;
      else {
        inflater.resume();
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    inflater.destroy();
  }
  const { error } = ended;
  if (!error) return;
  inflater.removeAllListeners("data");
  for (let rest; (rest = inflater.read());) yield new Uint8Array(rest);
  throw error instanceof CliError ? error : new GzipError(error);
}
