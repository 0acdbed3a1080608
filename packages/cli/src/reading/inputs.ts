import { type Bytes, concatBytes, resolveLimits } from "@rfcwire/schema";
import { CliError, Exit, isExpected } from "../cli.js";
import { UnknownFormat } from "../input/blocks.js";
import { gunzipChunks, isGzip } from "../input/compression.js";
import { filesAt, gather, isFolder, readChunks } from "../input/files.js";
import { readFile } from "./file.js";
import type { Batches, NoticeItem } from "./items.js";
import type { Session } from "./session.js";

/** The first bytes of pcap and pcapng, so that other files need not load the capture reader. */
const CAPTURE_STARTS = [0xa1, 0xd4, 0x4d, 0x34, 0x0a];

/** At least the first 12 bytes if there are as many, and all the chunks again. */
async function peek(source: AsyncGenerator<Bytes>): Promise<[Bytes, AsyncGenerator<Bytes>]> {
  let head: Bytes = new Uint8Array(0);
  while (head.length < 12) {
    const { done, value } = await source.next();
    if (done) break;
    head = head.length > 0 ? concatBytes([head, value]) : value;
  }
  async function* chunks() {
    try {
      yield head;
      yield* source;
    } finally {
      await source.return(undefined);
    }
  }
  return [head, chunks()];
}

async function* readInput(session: Session, file: string): Batches {
  let [head, chunks] = await peek(readChunks(session.cli, file));
  const packed = isGzip(head);
  if (packed) [head, chunks] = await peek(gunzipChunks(chunks));
  if (CAPTURE_STARTS.includes(head[0]) && (await import("@rfcwire/capture")).isCapture(head)) {
    if (session.type) {
      await chunks.next();
      await chunks.return(undefined);
      throw new CliError("--type is for files of messages; for a capture, use --port");
    }
    return yield* (await import("./capture.js")).readCapture(session, file, chunks);
  }
  const { decompressedBytes } = resolveLimits(session.settings.options.limits);
  const bytes = packed
    ? await gather(chunks, "its unpacked size (--limit decompressedBytes)", decompressedBytes)
    : await gather(chunks, "it");
  for await (const item of readFile(session, file, bytes)) yield [item];
}

function notice(file: string, error: unknown, exit: Exit = Exit.unusable): NoticeItem[] {
  if (!isExpected(error)) throw error;
  const text = error.message.replace(`cannot read ${file}: `, "");
  return [{ kind: "notice", file, text: exit === Exit.ok ? `skipped: ${text}` : text, exit }];
}

/** All that the paths hold, in order. An input that cannot be read does not stop the others. */
export async function* readInputs(session: Session, paths: readonly string[]): Batches {
  for (const path of paths) {
    const folder = isFolder(path);
    let files: string[];
    try {
      files = filesAt(path);
    } catch (error) {
      yield notice(path, error);
      continue;
    }
    let skipped = 0;
    for (const file of files) {
      try {
        yield* readInput(session, file);
      } catch (error) {
        // Nobody asked for the README in a folder of certificates.
        const skip = folder && error instanceof UnknownFormat;
        if (skip) skipped++;
        yield notice(file, error, skip ? Exit.ok : Exit.unusable);
      }
    }
    if (skipped === files.length) yield notice(path, new CliError("no message in this folder"));
  }
}
