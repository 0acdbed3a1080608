import { type Bytes, toHex } from "@rfcwire/schema";
import { CliError, Exit } from "../cli.js";
import { type Block, blocksOf, isEncrypted, UnknownFormat } from "../input/blocks.js";
import { decodeText, isText } from "../input/text.js";
import { check, type Message, type ProtocolName } from "../protocols/protocol.js";
import { guess } from "../protocols/shapes.js";
import { count } from "../terminal.js";
import { Probe } from "../traffic/signatures.js";
import type { Item } from "./items.js";
import type { Session } from "./session.js";

/** Files that people take for one of ours, by their first bytes. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(28b52ffd|04224d18|fd377a58|425a68)/, "it is compressed, and not with gzip; unpack it first"],
  [/^504b0304/, "it is a ZIP archive; unpack it first"],
  [/^(feedfeed|cececece)/, "it is a Java key store; `keytool -importkeystore` makes it PKCS #12"],
  [/^(736e6f6f70|474d4255|58435000)/, "it is a capture, but not pcap; `editcap` converts it"],
  [/^(25504446|4d5a)/, "it is a PDF or a Windows program; extract the signature first"],
  [/^(efbbbf)?30efbfbd|^fffe3000/, "it is DER that was damaged by being saved as text"],
];

function whyUnknown(block: Block): string {
  const { bytes, label } = block;
  if (isEncrypted(block)) return `its ${label} is encrypted as a whole`;
  if (label) return `"${label}" is not a kind of PEM block that is known; --type names a type`;
  const start = toHex(bytes.subarray(0, 8));
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) return other[1];
  const probe = new Probe(bytes, 0);
  if (probe.enter(0x30) && probe.end > bytes.length && probe.end < Infinity) {
    return `it is cut short at ${count(bytes.length, "byte")} of ${probe.end}; --type names its type`;
  }
  return `cannot tell what it is from its bytes (${start}…); --type names a type`;
}

async function readBlock(session: Session, block: Block) {
  const { type, settings } = session;
  if (isEncrypted(block) && (type || !block.label?.endsWith("PRIVATE KEY"))) return undefined;
  // OpenSSL's trust settings follow the certificate.
  const probe = new Probe(block.bytes, 0);
  if (block.label === "TRUSTED CERTIFICATE" && probe.enter()) {
    block = { ...block, bytes: block.bytes.subarray(0, probe.end) };
  }
  // Kerberos has the formats that do not start as a SEQUENCE.
  const fallback = block.label || block.bytes[0] === 0x30 ? undefined : "kerberos";
  const protocol: ProtocolName | undefined =
    type?.protocol ?? (isEncrypted(block) ? "pkix" : guess(block)?.protocol) ?? fallback;
  if (!protocol) return undefined;
  const reader = await session.reader(protocol);
  let messages: readonly Message[] | undefined;
  if (type?.schema) {
    await reader.prepare?.();
    messages = [check(type.type, type.schema, block.bytes, reader.options ?? settings.options)];
  } else messages = await reader.fromFile(block);
  if (type && messages?.[0].type !== type.type) throw new CliError(`it is not a ${type.type}`);
  return messages?.map((message) => ({ protocol, reader, message }));
}

/** The signed or enveloped part of a mail. */
async function unwrapMime(bytes: Bytes): Promise<Bytes> {
  if (!isText(bytes)) return bytes;
  const head = decodeText(bytes.subarray(0, 0x40000));
  if (!/^content-type:/im.test(head) || !/pkcs7/i.test(head)) return bytes;
  const { isMime, smimeBlock } = await import("../commands/cms-mime.js");
  if (isMime(bytes)) return smimeBlock(bytes);
  // Saved again as UTF-16, or with other line ends. That harms the signed text, not the CMS part.
  const mail = new TextEncoder().encode(decodeText(bytes).replace(/\r\n?/g, "\n"));
  return isMime(mail) ? smimeBlock(mail) : bytes;
}

/** The messages of a file that is not a capture. */
export async function* readFile(
  session: Session,
  file: string,
  bytes: Bytes,
): AsyncGenerator<Item> {
  const { mode, limits } = session.settings.options;
  const padding = mode === "strict" ? "none" : "usual";
  const blocks = blocksOf(await unwrapMime(bytes), { padding, limits });
  const unknown: Item[] = [];
  for (const [i, block] of blocks.entries()) {
    const index = blocks.length > 1 ? i + 1 : undefined;
    const found = await readBlock(session, block);
    for (const each of found ?? []) yield { kind: "message", file, index, ...each };
    if (found) continue;
    const text = `block ${index} is not read: ${whyUnknown(block)}`;
    // A bundle may hold other things, and its labels say so. Bare bytes have no such excuse.
    unknown.push({ kind: "notice", file, text, exit: block.label ? Exit.ok : Exit.invalid });
  }
  if (unknown.length === blocks.length) {
    // What starts as a SEQUENCE may well be a damaged file of ours, which a folder must not hide.
    const damaged = !blocks[0].label && blocks[0].bytes[0] === 0x30;
    throw new (damaged ? CliError : UnknownFormat)(whyUnknown(blocks[0]));
  }
  yield* unknown;
}
