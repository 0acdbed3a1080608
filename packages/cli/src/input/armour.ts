// Binary data written as bare hex or base64, in the forms that tools and people leave it in.
import type { Bytes } from "@rfcwire/schema";
import { CliError } from "../cli.js";

const decode = (digits: string, encoding: "hex" | "base64"): Bytes =>
  new Uint8Array(Buffer.from(digits, encoding));

/** The bytes of `xxd`, `hexdump -C`, `od -Ax -tx1` or Wireshark: each line starts with its offset. */
function fromDump(text: string): Bytes | undefined {
  if (!/^0{4,8}(:\s|\s)\s*[0-9a-f]{2}/i.test(text)) return undefined;
  const rows = text.split(/[\r\n]+/).map((line) => line.trim());
  let digits = "";
  let last = "";
  let repeats = false;
  for (const row of rows) {
    const match = /^([0-9a-f]{4,8}):?(?:\s+((?:[0-9a-f]{2}(?: {1,2})?){1,16})|$)/i.exec(row);
    if (row === "*") repeats = true;
    else if (match) {
      const offset = 2 * parseInt(match[1], 16);
      // A star stands for lines equal to the one before.
      if (repeats && offset < 0x1000000) digits = digits.padEnd(offset, last);
      if (offset !== digits.length) return undefined;
      // In a short last line, the text column is further away than any gap between bytes.
      last = (match[2] ?? "").replace(/ /g, "");
      digits += last;
      repeats = false;
    } else if (row) return undefined;
  }
  return decode(digits, "hex");
}

function fromHex(text: string): Bytes | undefined {
  const bare = text.replace(/^[[{]|[\]}];?$/g, "");
  if (/[^\s0-9a-f:,x\\-]/i.test(bare)) return undefined;
  // Where each byte has its own 0x, a leading zero is often left out.
  const digits = bare
    .replace(/\b0x([0-9a-f])\b/gi, "0$1")
    .replace(/\b0x|\\x/gi, "")
    .replace(/[\s:,-]+/g, "");
  if (!digits || /[x\\]/i.test(digits)) return undefined;
  if (digits.length % 2) throw new CliError("the hex has an odd number of digits");
  return decode(digits, "hex");
}

/** Padding or an empty line ends a value, so there may be several. */
function fromBase64(text: string): Bytes[] | undefined {
  const bare = text
    .replace(
      /^([\w-]{0,30}authorization: *|[\w-]{0,30}authenticate: *)?(negotiate|kerberos|ntlm) +/i,
      "",
    )
    .replace(/^data:[^,\s]{0,200};base64,/i, "")
    .replace(/\\\//g, "/")
    .replace(/%(2B|2F|3D|0A|0D)/gi, decodeURIComponent);
  if (/[^\s\w+/=-]/.test(bare)) return undefined;
  const values = bare
    .replace(/=\s=/g, "==")
    .split(/=+|\n[ \t\r]*\n(?=M)/)
    .map((value) => value.replace(/\s+/g, ""))
    .filter(Boolean);
  if (values.length === 0 || values.some(({ length }) => length % 4 === 1)) return undefined;
  return values.map((value) => decode(value, "base64"));
}

/** `CERT=` or `tls.crt: ` before a value. A name has one case, which the start of base64 has not. */
const ASSIGNMENT = /^(export +)?([A-Z_][A-Z\d_]{0,63}|[a-z_][a-z\d_.-]{0,63})( ?= ?|: +)(?=[^=\s])/;

const unquote = (text: string) => text.replace(/^(["'])([^]*)\1$/, "$2");

/** The data that a text stands for, or `undefined` if it is neither hex nor base64. */
export function fromArmour(text: string): Bytes[] | undefined {
  const dump = fromDump(text.trim());
  if (dump) return [dump];
  const bare = text
    .replace(/\\[rn]/g, "\n")
    .replace(/[\u200b\ufeff]/g, "")
    .trim();
  // Hex comes first, as `ab: cd` is no assignment.
  const value = unquote(bare.replace(ASSIGNMENT, ""));
  const hex = fromHex(unquote(bare)) ?? fromHex(value);
  return hex ? [hex] : fromBase64(value);
}
