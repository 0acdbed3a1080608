// A CMS message from a file, in whatever form and of whatever size.
import type { ByteStream } from "@rfcwire/cms/node";
import type { Bytes } from "@rfcwire/schema";
import { type Cli, CliError } from "../cli.js";
import { blocksOf } from "../input/blocks.js";
import { nameOf } from "../input/files.js";
import { type Chunks, chunksOf, openInput, spooled, WHOLE_BYTES } from "./cms-streams.js";

export interface OpenedMessage {
  readonly message: ByteStream;
  /** For multipart/signed: the forms that the signed part may have been signed in. */
  readonly contents?: readonly ByteStream[];
}

const CMS_LABEL = /^(CMS|PKCS ?#?7.*)$/;

function onlyMessage(bytes: Uint8Array): Bytes {
  const blocks = blocksOf(new Uint8Array(bytes));
  const labelled = blocks.filter(({ label = "" }) => CMS_LABEL.test(label));
  const candidates = labelled.length > 0 ? labelled : blocks;
  if (candidates.length > 1)
    throw new CliError(`it holds ${candidates.length} values, not one CMS message`);
  return candidates[0].bytes;
}

/** Base64 from `start` up to an END line, or to the end. */
async function* fromBase64(chunks: Chunks, start: number, name: string): Chunks {
  let carry = "";
  let ended = false;
  for await (const chunk of chunks) {
    const text = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString(
      "latin1",
      Math.min(start, chunk.length),
    );
    start = Math.max(0, start - chunk.length);
    if (ended) continue;
    const end = text.indexOf("-");
    ended = end >= 0;
    const digits = carry + (ended ? text.slice(0, end) : text).replace(/\s+/g, "");
    if (/[^\w+/=]|_/.test(digits))
      throw new CliError(`${name}: its base64 has a character that does not belong there`);
    const whole = digits.length - (digits.length % 4);
    carry = digits.slice(whole);
    yield Buffer.from(digits.slice(0, whole), "base64");
  }
  yield Buffer.from(carry, "base64");
}

/** Where the base64 of a long PEM or bare message starts. */
function base64Start(text: string): number {
  const begin = /-----BEGIN (?:CMS|PKCS ?#?7[ A-Z]{0,20})-----/.exec(text);
  if (begin) return begin.index + begin[0].length;
  if (/^\s*M[\w+/\s]{256}/.test(text)) return 0;
  throw new CliError(
    `a message of over ${WHOLE_BYTES} bytes must be DER, BER, PEM, base64 or S/MIME, and not compressed`,
  );
}

async function inFile<T>(name: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof CliError ? new CliError(`${name}: ${error.message}`, error.exit) : error;
  }
}

/** With `transient`, `use` is done with each chunk of the message before it asks for the next. */
export async function withMessage<T>(
  cli: Cli,
  path: string,
  use: (opened: OpenedMessage) => Promise<T>,
  transient = false,
): Promise<T> {
  const { head, data } = await openInput(cli, path);
  const name = nameOf(path);
  const isBinary = head[0] === 0x30 && head[1] >= 0x80;
  const text = isBinary ? "" : Buffer.from(head.subarray(0, 0x40000)).toString("latin1");
  const mime = /^content-type:/im.test(text) ? await import("./cms-mime.js") : undefined;
  if (mime?.isMime(head)) {
    return spooled(data, async (again) => {
      const { message, contents } = await inFile(name, () => mime.readSmime(again));
      return use({
        message: { stream: message },
        contents: contents?.map((stream) => ({ stream })),
      });
    });
  }
  if (data instanceof Uint8Array)
    return use({ message: await inFile(name, () => onlyMessage(data)) });
  if (isBinary) {
    const again = transient && "stream" in data ? await openInput(cli, path, true) : undefined;
    return use({ message: again?.data ?? data });
  }
  const start = await inFile(name, () => base64Start(text));
  const stream = () => fromBase64(chunksOf(data), start, name);
  return use({ message: "stream" in data ? { stream } : stream() });
}
