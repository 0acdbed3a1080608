// The grammar of RFC 4514 §3, and the older forms of RFC 2253 §4. It reports and never throws.
import { type Bytes, bytesToText, fromHex, textToBytes } from "@rfcwire/schema";
import { isOid } from "./names.js";

/** One `type=value` of a name. RFC 4514 §2.3 */
export interface DnAttribute {
  /** As it was written: `cn`, `CN` or `2.5.4.3`. */
  readonly type: string;
  /** The text without its escapes; or, for the `#04024869` form, the value's BER encoding. */
  readonly value: string | Bytes;
}

/** A distinguished name in the order of its text: the entry's own component is the first. */
export type Dn = readonly (readonly DnAttribute[])[];

export interface DnScan {
  readonly rdns: Dn;
  readonly fault?: { readonly message: string; readonly at: number };
  /** Where the first form that only LDAPv2 allowed is. */
  readonly legacyAt?: number;
}

const TYPE = /[\w.-]*/y;
const HEX_DIGITS = /[0-9a-f]*/iy;
const HEX_PAIR = /\\[0-9a-f]{2}/iy;
const PLAIN = /[^\0"+,;<>\\]*/y;
const QUOTED = /[^\0"\\]*/y;
const ESCAPABLE = ' "#+,;<=>\\';

class Scanner implements DnScan {
  readonly rdns: DnAttribute[][] = [];
  fault: DnScan["fault"];
  legacyAt: number | undefined;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  name(): void {
    for (let separator = ","; ; separator = this.#text[this.#at++]) {
      if (separator === ";") this.legacyAt ??= this.#at - 1;
      const type = this.#type();
      const value = this.#value();
      this.#skipSpaces();
      if (this.fault) return;
      if (separator === "+") this.rdns.at(-1)!.push({ type, value });
      else this.rdns.push([{ type, value }]);
      if (this.#at === this.#text.length) return;
      const next = this.#text[this.#at];
      if (!",+;".includes(next)) {
        const isSpecial = next === "\0" || ESCAPABLE.includes(next);
        return this.#fail(isSpecial ? "this character must be escaped" : "expected a comma");
      }
    }
  }

  #fail(message: string, at = this.#at): void {
    this.fault ??= { message, at };
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    if (pattern.test(this.#text)) this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  #skipSpaces(): void {
    for (; this.#text[this.#at] === " "; this.#at++) this.legacyAt ??= this.#at;
  }

  #type(): string {
    this.#skipSpaces();
    const start = this.#at;
    let type = this.#take(TYPE);
    if (!isOid(type)) {
      if (/^oid\.\d/i.test(type) && isOid((type = type.slice(4)))) this.legacyAt ??= start;
      else this.#fail("expected an attribute's name or OID", start);
    }
    this.#skipSpaces();
    if (this.#text[this.#at] === "=") this.#at++;
    else this.#fail('expected "="');
    return type;
  }

  #value(): string | Bytes {
    this.#skipSpaces();
    const first = this.#text[this.#at];
    if (first === "#") {
      const start = this.#at++;
      const digits = this.#take(HEX_DIGITS);
      if (digits && digits.length % 2 === 0) return fromHex(digits);
      this.#fail('a leading "#" must be escaped, or be followed by pairs of hex digits', start);
      return "";
    }
    if (first !== '"') return this.#string(PLAIN);
    this.legacyAt ??= this.#at;
    this.#at++;
    const value = this.#string(QUOTED);
    if (this.#text[this.#at] === '"') this.#at++;
    else this.#fail("the quotation is not closed");
    return value;
  }

  #string(ordinary: RegExp): string {
    let value = "";
    while (!this.fault) {
      const run = this.#take(ordinary);
      if (this.#text[this.#at] === "\\") {
        value += run + this.#escape();
        continue;
      }
      // Unescaped spaces at the end belong to the separator.
      let end = run.length;
      while (ordinary === PLAIN && run[end - 1] === " ") end--;
      this.#at -= run.length - end;
      if (!value) return run.slice(0, end);
      // A stray byte and an escaped one may together make up a character.
      value += run.slice(0, end);
      return /\p{Cs}/u.test(value) ? bytesToText(textToBytes(value)) : value;
    }
    return value;
  }

  #escape(): string {
    // Hex pairs are read as a run, since several of them may make up one character.
    let digits = "";
    for (let pair; (pair = this.#take(HEX_PAIR));) digits += pair.slice(1);
    if (digits) return bytesToText(fromHex(digits));
    const escaped = this.#text[this.#at + 1];
    if (escaped === undefined || !ESCAPABLE.includes(escaped)) {
      this.#fail("a backslash must be followed by a special character or two hex digits");
      return "";
    }
    this.#at += 2;
    return escaped;
  }
}

export function scanDn(text: string): DnScan {
  const scanner = new Scanner(text);
  if (text !== "") scanner.name();
  return scanner;
}
