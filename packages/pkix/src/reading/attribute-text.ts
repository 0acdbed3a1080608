import {
  bmpString,
  choice,
  ia5String,
  isAsn1Error,
  numericString,
  teletexString,
  universalString,
  utf8String,
  visibleString,
} from "@rfcwire/schema";
import { printable } from "../types/directory-string.js";

const anyString = choice({
  utf8String: utf8String(),
  printableString: printable(),
  ia5String: ia5String(),
  teletexString: teletexString(),
  bmpString: bmpString(),
  universalString: universalString(),
  numericString: numericString(),
  visibleString: visibleString(),
});

/** The text of an attribute's value, unless it is not a well-formed string. */
export function attributeText(value: Uint8Array): string | undefined {
  // Nearly every value is a short UTF8String, PrintableString or IA5String in ASCII.
  const tag = value[0];
  if ((tag === 0x0c || tag === 0x13 || tag === 0x16) && value[1] === value.length - 2) {
    const codes = new Array<number>(value[1]);
    let seen = value[1];
    for (let index = 2; index < value.length; index++) seen |= codes[index - 2] = value[index];
    if (seen < 0x80) return String.fromCharCode(...codes);
  }
  try {
    const text = anyString.decode(value, { mode: "lenient" }).value;
    return /\p{Cs}/u.test(text) ? undefined : text;
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}
