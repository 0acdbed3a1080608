import { Asn1Error } from "../errors.js";
import { readText } from "../pem.js";
import { printable, quote } from "../text.js";
import type { BytesLike } from "../values.js";

/** The position after the string that starts at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function syntaxError(text: string): string | undefined {
  try {
    JSON.parse(text);
  } catch (error) {
    return (error as Error).message;
  }
}

/** Where the fault is that `JSON.parse` has refused a text for; -1 if the engine does not let on. */
function offsetOfFault(text: string, message: string): number {
  const position = /JSON at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  if (message.startsWith("Unexpected end")) return text.length;
  // V8 names no position for an unexpected token, so look for the shortest start that has one.
  const isToken = (error?: string) => error?.startsWith("Unexpected token");
  if (!isToken(message)) return -1;
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (isToken(syntaxError(text.slice(0, middle)))) bad = middle;
    else good = middle;
  }
  return good;
}

const isLongInteger = (number: string) =>
  /^-?\d{16,}$/.test(number) && !Number.isSafeInteger(Number(number));

/**
 * `JSON.parse`, except that a repeated key is refused, and that a number whose digits all count
 * becomes a string: a long integer, or a REAL of base 10.
 */
export function parseJson(input: string | BytesLike, path: string): unknown {
  const text = readText(input);
  const refuse = (offset: number, cause: string) => {
    const line = text.slice(0, offset).split("\n").length;
    const message = offset < 0 ? cause : `line ${line}: ${cause}`;
    return new Asn1Error({ code: "invalid-json", path, offset, message, spec: "RFC 8259 §2" });
  };
  const stray = typeof input === "string" ? -1 : text.search(/\p{Cs}/u);
  if (stray >= 0) throw refuse(stray, "the text is not UTF-8 or UTF-16");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    throw refuse(offsetOfFault(text, message), `not JSON: ${printable(message)}`);
  }
  // The text is now known to be well-formed, so a plain scan finds its keys and numbers.
  const token = /["{}]|-?\d[\d.e+-]*/gi;
  const colon = /\s*:/y;
  const objects: Set<string>[] = [];
  const pieces: string[] = [];
  let copied = 0;
  let key = "";
  for (let match; (match = token.exec(text));) {
    const { 0: found, index } = match;
    if (found === "{") objects.push(new Set());
    else if (found === "}") objects.pop();
    else if (found === '"') {
      colon.lastIndex = token.lastIndex = endOfString(text, index);
      if (!colon.test(text)) continue;
      key = JSON.parse(text.slice(index, token.lastIndex)) as string;
      if (objects.at(-1)!.has(key)) throw refuse(index, `the key ${quote(key)} comes twice`);
      objects.at(-1)!.add(key);
    } else if (isLongInteger(found) || (key === "base10Value" && objects.at(-1)?.has(key))) {
      pieces.push(text.slice(copied, index), `"${found}"`);
      copied = token.lastIndex;
    }
  }
  return pieces.length > 0 ? JSON.parse(pieces.join("") + text.slice(copied)) : parsed;
}
