import { Asn1Error } from "../errors.js";

/** The position after the string that starts at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** `JSON.parse`, except that a long integer becomes a string and a repeated key is refused. */
export function parseJson(text: string, path: string): unknown {
  const refuse = (offset: number, message: string) => {
    const line = text.slice(0, offset).split("\n").length;
    const where = offset < 0 ? message : `line ${line}: ${message}`;
    return new Asn1Error({
      code: "invalid-json",
      path,
      offset,
      message: where,
      spec: "RFC 8259 §2",
    });
  };
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset =
      /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.length : -1);
    throw refuse(Number(offset), `not JSON: ${message.replace(/\p{C}/gu, " ")}`);
  }
  // The text is now known to be well-formed, so a plain scan finds its keys and numbers.
  const token = /["{}]|-?\d[\d.e+-]*/gi;
  const colon = /\s*:/y;
  const objects: Set<string>[] = [];
  const pieces: string[] = [];
  let copied = 0;
  for (let match; (match = token.exec(text));) {
    const { 0: found, index } = match;
    if (found === "{") objects.push(new Set());
    else if (found === "}") objects.pop();
    else if (found === '"') {
      colon.lastIndex = token.lastIndex = endOfString(text, index);
      if (!colon.test(text)) continue;
      const key = JSON.parse(text.slice(index, token.lastIndex)) as string;
      if (objects.at(-1)!.has(key))
        throw refuse(index, `the key ${JSON.stringify(key)} comes twice`);
      objects.at(-1)!.add(key);
    } else if (/^-?\d{16,}$/.test(found) && !Number.isSafeInteger(Number(found))) {
      pieces.push(text.slice(copied, index), `"${found}"`);
      copied = token.lastIndex;
    }
  }
  return pieces.length > 0 ? JSON.parse(pieces.join("") + text.slice(copied)) : parsed;
}
