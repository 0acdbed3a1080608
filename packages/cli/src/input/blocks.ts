import {
  type Bytes,
  decodePem,
  encodePem,
  isAsn1Error,
  type Options,
  type PemBlock,
  readElement,
  resolveLimits,
  toHex,
} from "@rfcwire/schema";
import { type Cli, CliError, isExpected } from "../cli.js";
import { isKpasswd, Probe, u32 } from "../traffic/signatures.js";
import { fromArmour } from "./armour.js";
import { gunzip, isGzip } from "./compression.js";
import { filesAt, isFolder, nameOf, readBytes } from "./files.js";
import { decodeText, isText } from "./text.js";

/** Binary data from a file, out of its text form if it had one. */
export interface Block {
  readonly bytes: Bytes;
  /** The PEM label, if it was PEM. */
  readonly label?: string;
  readonly headers?: PemBlock["headers"];
}

/** Whether a block is ciphertext as a whole, as OpenSSL's traditional keys may be. */
export const isEncrypted = ({ headers }: Block): boolean =>
  headers?.["Proc-Type"]?.includes("ENCRYPTED") ?? false;

/** A block as PEM again, headers and all. Without a label it is taken for a private key. */
export function pemOf({ label = "PRIVATE KEY", headers = {}, bytes }: Block): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  return encodePem(label, bytes).replace("\n", () => (lines[0] ? `\n${lines.join("")}\n` : "\n"));
}

export interface BlockOptions extends Pick<Options, "limits"> {
  /**
   * What is dropped after the last value. `"any"` (the default): zeros and line ends. `"usual"`:
   * line ends, and zeros only after a CMS message, as PDF and PE files pad their signatures.
   */
  readonly padding?: "any" | "usual" | "none";
}

/** A file that is none of the formats we read, as opposed to a damaged one. */
export class UnknownFormat extends CliError {}

/** Base64 of PEM, as in a Kubernetes secret, is two wrappings; gzip around it makes three. */
const MAX_WRAPPINGS = 4;
/** "PKCX", before the signature of an APPX package. */
const APPX = 0x504b4358;
/** The arc of PKCS #7's content types, in an OID of 9 bytes. */
const PKCS7 = "06092a864886f70d0107";

/** SEQUENCE, or constructed APPLICATION as Kerberos has. */
const startsValue = (tag: number) => tag === 0x30 || (tag >= 0x60 && tag < 0x7f);

function lengthOfValue(bytes: Bytes): number | undefined {
  const probe = new Probe(bytes, 0);
  if (!probe.enter()) return undefined;
  if (probe.end !== Infinity) return probe.end;
  try {
    return readElement(bytes).bytes.length;
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

function isPadding(rest: Bytes, value: Bytes, { padding = "any" }: BlockOptions): boolean {
  const probe = new Probe(value, 0);
  const isCms = probe.enter() && toHex(value.subarray(probe.at, probe.at + 10)) === PKCS7;
  const zeros = padding === "any" || isCms;
  const pads = (byte: number) => byte === 0x0a || byte === 0x0d || (zeros && byte === 0);
  return padding !== "none" && rest.every(pads);
}

/** Bytes that are neither padding nor a further value stay on the last value, as its fault. */
function splitValues(bytes: Bytes, options: BlockOptions, several = true): Bytes[] {
  const values: Bytes[] = [];
  for (let rest = bytes; ;) {
    const length = startsValue(rest[0]) ? lengthOfValue(rest) : undefined;
    if (length === undefined || length >= rest.length) return [...values, rest];
    const [value, next] = [rest.subarray(0, length), rest.subarray(length)];
    if (isPadding(next, value, options)) return [...values, value];
    const alike = startsValue(next[0]) && (next[0] === 0x30) === (value[0] === 0x30);
    // A length that is too short also leaves a SEQUENCE behind it, but seldom one of this kind.
    const firstTag = (bytes: Bytes, probe = new Probe(bytes, 0)) =>
      probe.enter() && bytes[probe.at];
    if (!several || !alike || firstTag(next) !== firstTag(value)) return [...values, rest];
    values.push(value);
    rest = next;
  }
}

/** Kerberos or kpasswd messages as TCP carries them, each after its length (RFC 4120 §7.2.2). */
function splitRecords(bytes: Bytes): Bytes[] | undefined {
  const isRecord = (at: number) => {
    const [start, end] = [at + 4, at + 4 + u32(bytes, at)];
    const probe = new Probe(bytes, start);
    if (bytes[at] !== 0) return false;
    return (
      isKpasswd(bytes, start, end) ||
      (bytes[start] > 0x60 && probe.enter() && startsValue(probe.tag))
    );
  };
  const records: Bytes[] = [];
  for (let at = 0; isRecord(at);) {
    const end = at + 4 + u32(bytes, at);
    const last = !isRecord(end);
    const record = bytes.subarray(at + 4, last ? undefined : end);
    if (end > bytes.length && (lengthOfValue(record) ?? Infinity) <= record.length) {
      throw new CliError(`the TCP length prefix at offset ${at} claims more bytes than follow it`);
    }
    records.push(record);
    at = end;
  }
  return records.length > 0 ? records : undefined;
}

function unwrap(bytes: Bytes, options: BlockOptions, depth: number): Block[] {
  const deeper = (inner: Bytes) => unwrap(inner, options, depth + 1);
  if (depth < MAX_WRAPPINGS && isGzip(bytes)) {
    return deeper(gunzip(bytes, resolveLimits(options.limits).decompressedBytes));
  }
  // LDAP's DelRequest is a name after two bytes that may be printable too.
  const isDelRequest = bytes[0] === 0x4a && bytes[1] === bytes.length - 2 && bytes.includes(0x2c);
  if (depth < MAX_WRAPPINGS && !isDelRequest && isText(bytes)) {
    const text = decodeText(bytes);
    const pem = decodePem(text);
    if (pem.length > 0) {
      return pem.map((block) =>
        isEncrypted(block)
          ? block
          : { ...block, bytes: splitValues(block.bytes, options, false)[0] },
      );
    }
    const values = fromArmour(text.replace(/\0/g, ""));
    if (values) return values.flatMap(deeper);
    if (depth === 0) throw new UnknownFormat(describeText(text));
  }
  if (u32(bytes, 0) === APPX) bytes = bytes.subarray(4);
  const parts = splitRecords(bytes) ?? [bytes];
  return parts.flatMap((part) => splitValues(part, options)).map((bytes) => ({ bytes }));
}

function describeText(text: string): string {
  if (text.trim() === "") return "it is empty";
  if (/^\s*[{[]/.test(text)) return "it looks like JSON; `rfcwire encode` turns that into bytes";
  if (/BEGIN [A-Z]/.test(text) && /[-\u2010-\u2015] ?BEGIN/.test(text)) {
    return "it is not PEM: a BEGIN line needs five plain hyphens on each side";
  }
  return "it is text, but not PEM, base64 or hex";
}

/**
 * The binary values in a file: DER or BER, one or several in a row, as they are or in PEM, base64,
 * hex or gzip. There is at least one.
 */
export function blocksOf(bytes: Bytes, options: BlockOptions = {}): Block[] {
  if (bytes.length === 0) throw new UnknownFormat("it is empty");
  return unwrap(bytes, options, 0);
}

/** The blocks of a file, of stdin, or of the files in a folder that have any. */
export async function readBlocks(cli: Cli, path: string): Promise<Block[]> {
  const blocks: Block[][] = [];
  const folder = isFolder(path);
  for (const file of filesAt(path)) {
    const bytes = await readBytes(cli, file);
    try {
      const found = blocksOf(bytes);
      blocks.push(folder ? found.filter(({ label, bytes }) => label || bytes[0] === 0x30) : found);
    } catch (error) {
      if (folder && error instanceof UnknownFormat) continue;
      throw isExpected(error) ? new CliError(`${nameOf(file)}: ${error.message}`) : error;
    }
  }
  const all = blocks.flat();
  if (all.length === 0) throw new CliError(`${path}: the folder has no PEM or DER file`);
  return all;
}
