// The comparison of distinguished names: RFC 5280 §7.1, with the string preparation of RFC 4518 §2.
import { toHex } from "@rfcwire/schema";
import type { AttributeTypeAndValue, Name, RelativeDistinguishedName } from "../types/name.js";
import { attributeText } from "./attribute-text.js";

const TO_SPACE = /[\t-\r\x85\p{Z}]/gu;
const TO_NOTHING = /[\p{Cc}\p{Cf}\u1806\ufffc]|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/gu;
const PROHIBITED = /[\p{Cn}\p{Co}\ufffd]/u;
// No language stacks this many marks (UAX #15 §13), and normalizing them takes quadratic time.
const MARK_RUN = /[\p{M}\uff9e\uff9f]{31}/u;

/** Full case folding, which leaves the dotless i alone and has one sigma. */
function fold(text: string): string {
  return text
    .replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll("ς", "σ");
}

/** The text as caseIgnoreMatch sees it, unless it has a prohibited character. */
function prepare(text: string): string | undefined {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().replace(/ +/g, " ").trim();
  const mapped = text.replace(TO_SPACE, " ").replace(TO_NOTHING, "");
  if (PROHIBITED.test(mapped) || MARK_RUN.test(mapped)) return undefined;
  // Normalizing can bring out more capitals (℡ is TEL), so it is done twice.
  const normalized = fold(fold(mapped).normalize("NFKC")).normalize("NFKC");
  // A space that carries a combining mark is significant.
  return normalized
    .split(/ (?!\p{M})/u)
    .filter(Boolean)
    .join(" ");
}

function attributeKey({ type, value }: AttributeTypeAndValue): string {
  const text = attributeText(value);
  const prepared = text && prepare(text);
  // What cannot be prepared equals only its own bytes. Prepared text has no control characters.
  return prepared === undefined ? `${type}#${toHex(value)}` : `${type}=${prepared}`;
}

function rdnKey(rdn: RelativeDistinguishedName): string {
  return `${rdn.map(attributeKey).sort().join("\r")}\n`;
}

/** A string that is the same for two names if and only if they are equal, for use as a map's key. */
export function nameKey(name: Name): string {
  return name.value.map(rdnKey).join("");
}

/** Whether two names match, whatever their string types, case and spacing. RFC 5280 §7.1 */
export function equalNames(a: Name, b: Name): boolean {
  return a.value.length === b.value.length && isNameWithin(a, b);
}

/** Whether `name` is `base` or below it. RFC 5280 §7.1 */
export function isNameWithin(name: Name, base: Name): boolean {
  return (
    name.value.length >= base.value.length &&
    base.value.every((rdn, index) => rdnKey(rdn) === rdnKey(name.value[index]))
  );
}
