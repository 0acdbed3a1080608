import type { SourceFile } from "../diagnostics.js";

/** An ASN.1 file, a MIB or a whole RFC. Bytes may be UTF-8, UTF-16, UTF-32 or Windows-1252. */
export interface Source {
  /** What diagnostics call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }).join("");
}

/** The text, if the bytes are Unicode. Without a mark, the zeros in the first character tell. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  if (little && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (little) return new TextDecoder("utf-16le").decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Empties the footer and header lines at each page break of an RFC or Internet-Draft. */
function blankPageBreaks(lines: string[]): void {
  let afterBreak = false;
  for (const [index, line] of lines.entries()) {
    const text = line.trim();
    const footer = /\s\[Page \d+\]$/.test(text) && !text.startsWith("--");
    afterBreak ||= line.includes("\f");
    if (footer || (afterBreak && /^(RFC \d+|Internet.Draft)\s/i.test(text))) lines[index] = "";
    if (text) afterBreak = footer;
  }
}

/** The one place where input is decoded. Line numbers stay those of the original. */
export function readSource({ name, text: given }: Source): SourceFile {
  const unicode = typeof given === "string" ? given : decodeUnicode(given);
  // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
  const decoded =
    unicode ?? new TextDecoder("windows-1252").decode(given as Uint8Array, { stream: true });
  const lines = decoded.replace(/^\ufeff/, "").split(/\r\r\n|\r\n?|[\n\u2028\u2029]/);
  blankPageBreaks(lines);
  let next = 0;
  const lineStarts = lines.map((line) => (next += line.length + 1) - line.length - 1);
  return { name, text: lines.join("\n"), lineStarts, guessed: unicode === undefined };
}
