// The content types that need no key: compressed and digested data.
import { idAlgZlibCompress, idCtCompressedData, idData } from "@rfcwire/oid-registry";
import type { CryptoOptions } from "@rfcwire/pkix";
import { type Bytes, concatBytes, equalBytes, type Options, resolveLimits } from "@rfcwire/schema";
import { ContentInfo } from "../types/content-info.js";
import { CompressedData } from "../types/signed-data.js";
import { digestOf } from "./digests.js";
import { CmsError, guarded, operation, unsupported } from "./errors.js";
import { coveredContent, decodeMessage } from "./message.js";
import { type Content, contentBytes, type Message } from "./sources.js";
import { STRICT_DER } from "./values.js";

/** Content taken out of a message. Nothing says who made it. */
export interface Unpacked {
  /** An OID; id-data for plain bytes. */
  readonly contentType: string;
  readonly content: Bytes;
}

/** Input goes in small pieces, because some platforms inflate a whole piece before any is read. */
const PIECE_BYTES = 0x2000;

async function transform(data: Bytes, stream: CompressionStream, limit: number): Promise<Bytes> {
  let position = 0;
  const pull = (controller: ReadableStreamDefaultController<BufferSource>) =>
    position < data.length
      ? controller.enqueue(data.subarray(position, (position += PIECE_BYTES)))
      : controller.close();
  const reader = new ReadableStream({ pull }).pipeThrough(stream).getReader();
  const parts: Bytes[] = [];
  let length = 0;
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    length += step.value.length;
    if (length > limit) {
      await reader.cancel();
      throw new CmsError(
        "limit-exceeded",
        `The content is over ${limit} bytes (limits.decompressedBytes)`,
      );
    }
    parts.push(step.value);
  }
  return concatBytes(parts);
}

/** A CompressedData in DER, with zlib. RFC 3274 */
export async function compress(
  content: Content,
  { contentType = idData }: { readonly contentType?: string } = {},
): Promise<Bytes> {
  const eContent = await transform(
    contentBytes(content),
    new CompressionStream("deflate"),
    Infinity,
  );
  const value = {
    version: 0,
    compressionAlgorithm: { algorithm: idAlgZlibCompress },
    encapContentInfo: { eContentType: contentType, eContent },
  };
  return ContentInfo.encode(
    { contentType: idCtCompressedData, content: CompressedData.encode(value, STRICT_DER) },
    STRICT_DER,
  );
}

const detached = () => new CmsError("content-missing", "The content is not in the message");

/**
 * The content of a CompressedData, up to `limits.decompressedBytes`.
 * @throws CmsError
 */
export async function decompress(message: Message, options: Options = {}): Promise<Unpacked> {
  const {
    compressionAlgorithm: { algorithm },
    encapContentInfo: { eContentType, eContent },
  } = decodeMessage(message, "compressedData", options);
  if (algorithm !== idAlgZlibCompress) throw unsupported(`The compression ${algorithm}`);
  if (!eContent) throw detached();
  const limit = resolveLimits(options.limits).decompressedBytes;
  const content = await guarded("decompression-failed", "The compressed content is damaged", () =>
    transform(eContent, new DecompressionStream("deflate"), limit),
  );
  return { contentType: eContentType, content };
}

/**
 * The content of a DigestedData, if its digest is right. That shows damage, not tampering.
 * @throws CmsError
 */
export function readDigested(message: Message, options: CryptoOptions = {}): Promise<Unpacked> {
  return operation(async () => {
    const { digestAlgorithm, encapContentInfo, digest } = decodeMessage(
      message,
      "digestedData",
      options,
    );
    const covered = coveredContent(encapContentInfo, options);
    if (!covered) throw detached();
    if (!equalBytes(await digestOf(digestAlgorithm, options).digest(covered), digest))
      throw new CmsError("digest-mismatch", "The content does not have the stated digest");
    return { contentType: encapContentInfo.eContentType, content: covered };
  });
}
