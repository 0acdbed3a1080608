import { type Cli, CliError } from "../cli.js";
import { nameOf, readBytes } from "./files.js";

/** UTF-16 by its byte-order mark, or else by the zero bytes in its first ASCII characters. */
function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeroAt = (parity: number) =>
    bytes.length >= 2 &&
    bytes.subarray(0, 8).every((byte, i) => (byte === 0) === (i % 2 === parity));
  return zeroAt(1) ? "utf-16le" : zeroAt(0) ? "utf-16be" : "utf-8";
}

/** The text of a file in UTF-8 or UTF-16, without its marks. What is neither becomes U+FFFD. */
export function decodeText(bytes: Uint8Array, fatal = false): string {
  const text = new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
  // Tools stack byte-order marks, and DOS ends a file with Ctrl-Z.
  return text.replace(/^\ufeff+/, "").slice(0, text.endsWith("\x1a") ? -1 : undefined);
}

/**
 * A text file in UTF-8 or UTF-16. Any other encoding is refused, unless `lossy` says that the
 * letters outside ASCII do not matter.
 */
export async function readText(cli: Cli, path: string, { lossy = false } = {}): Promise<string> {
  const bytes = await readBytes(cli, path);
  try {
    return decodeText(bytes, !lossy);
  } catch {
    const text = decodeText(bytes);
    const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
    throw new CliError(
      `${nameOf(path)}: line ${line} is not UTF-8 or UTF-16; save the file as UTF-8`,
    );
  }
}

/** Whether a file starts as text. A short DER value can hold text, but has control bytes too. */
export function isText(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, 1024));
  // A C string keeps its NUL.
  const body = start.endsWith("\0") ? start.slice(0, start.indexOf("\0")) : start;
  if (body.length < start.length && !/^\0+$/.test(start.slice(body.length))) return false;
  // eslint-disable-next-line no-control-regex
  return (body !== "" || start === "") && !/[\0-\x08\x0e-\x19\x1c-\x1f]/.test(body);
}
