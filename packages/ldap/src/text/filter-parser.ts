// Filters from text. RFC 4515 §3
import { type Bytes, type Options, resolveLimits, textToBytes } from "@rfcwire/schema";
import type { SimpleFilterItem, ValuesReturnFilter } from "../controls/reading.js";
import { faultsOf, invalidArgument } from "../errors.js";
import type { Filter, SubstringFilter } from "../filter.js";
import { hexEscapes, illFormedAt, unescapeHex } from "./escapes.js";
import { descriptionForm, isOid } from "./names.js";

/** `mode: "strict"` takes the grammar of the RFC alone. `limits.depth` bounds the nesting. */
export type TextOptions = Pick<Options, "mode" | "limits">;

type Item = Exclude<Filter, { kind: "and" | "or" | "not" | "..." }>;

interface Group {
  readonly kind: "and" | "or" | "not";
  readonly members: Filter[];
}

const fault = faultsOf("ldap-invalid-filter", "Filter", "RFC 4515 §3");
export const depthFault = faultsOf("limit-exceeded", "Filter", "limits.depth");

const GROUPS: Readonly<Record<string, Group["kind"] | undefined>> = {
  "&": "and",
  "|": "or",
  "!": "not",
};
const COMPARISONS = {
  "=": "equalityMatch",
  "~=": "approxMatch",
  ">=": "greaterOrEqual",
  "<=": "lessOrEqual",
} as const;

const SPACE = /[ \t\r\n]*/y;
const NAME = /[\w.;-]*/y;
const RANGE_BOUNDS = /(?<=;range)=\d+-(?:\d+|\*)(?=[;:=~<>])/iy;
const DN_FLAG = /:dn(?=:)/iy;
const RULE = /:[\w.-]+/y;
const OPERATOR = /[~<>:]?=/y;
const PLAIN = /[^\0()*\\]*/y;
const HEX_ESCAPE = /\\[0-9a-f]{2}/iy;
/** The escapes of RFC 1960, which OpenLDAP still reads. */
const OLD_ESCAPE = /\\[()*\\]/y;

class Parser {
  readonly #text: string;
  readonly #strict: boolean;
  readonly #maxDepth: number;
  #at = 0;

  constructor(text: string, { mode, limits }: TextOptions) {
    if (typeof text !== "string") throw invalidArgument("A filter's text must be a string");
    if (illFormedAt(text) >= 0) throw fault("half of a surrogate pair", illFormedAt(text));
    this.#text = text;
    this.#strict = mode === "strict";
    this.#maxDepth = resolveLimits(limits).depth;
  }

  filter(): Filter {
    return this.#whole(this.#strict || this.#next() === "(" ? this.#nested() : this.#item());
  }

  /** RFC 3876 §5 */
  list(): SimpleFilterItem[] {
    const items: SimpleFilterItem[] = [];
    this.#expect("(");
    do {
      this.#expect("(");
      const start = this.#at;
      const item = this.#item();
      if (item.kind !== "extensibleMatch") items.push(item);
      else {
        const { dnAttributes, ...value } = item.value;
        if (dnAttributes) throw fault('":dn" has no place among matched values', start);
        items.push({ kind: item.kind, value });
      }
      this.#expect(")");
    } while (this.#next() === "(");
    this.#expect(")");
    return this.#whole(items);
  }

  #whole<T>(result: T): T {
    if (this.#next() !== undefined) throw fault("text follows the end of the filter", this.#at);
    return result;
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    if (pattern.test(this.#text)) this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  /** The next character that is not layout. */
  #next(): string | undefined {
    if (!this.#strict) this.#take(SPACE);
    return this.#text[this.#at];
  }

  #expect(character: string): void {
    if (this.#next() !== character) throw fault(`expected "${character}"`, this.#at);
    this.#at++;
  }

  /** It keeps its own stack, so that a raised depth limit cannot exhaust the engine's. */
  #nested(): Filter {
    const open: Group[] = [];
    for (;;) {
      const group = open.at(-1);
      const isComplete = group?.kind === "not" ? group.members.length === 1 : this.#next() !== "(";
      let done: Filter;
      if (group && isComplete) {
        open.pop();
        done =
          group.kind === "not"
            ? { kind: "not", value: group.members[0] }
            : { kind: group.kind, value: group.members };
      } else {
        if (open.length >= this.#maxDepth)
          throw depthFault(`it nests more than ${this.#maxDepth} levels deep`, this.#at);
        this.#expect("(");
        const kind = GROUPS[this.#next() ?? ""];
        if (kind) {
          this.#at++;
          open.push({ kind, members: [] });
          continue;
        }
        done = this.#item();
      }
      this.#expect(")");
      if (open.length === 0) return done;
      open.at(-1)!.members.push(done);
    }
  }

  #description(): string {
    const start = this.#at;
    const type = this.#take(NAME) + this.#take(RANGE_BOUNDS) + this.#take(NAME);
    if (type === "" && this.#text[start] === ":") return type;
    const form = descriptionForm(type);
    if (form === "standard" || (form !== "invalid" && !this.#strict)) return type;
    throw fault("expected an attribute description", start);
  }

  #item(): Item {
    const type = this.#description();
    if (this.#text[this.#at] === ":") return this.#extensible(type);
    const operator = this.#take(OPERATOR) as keyof typeof COMPARISONS | "";
    if (operator === "") throw fault('expected "=", "~=", ">=", "<=" or ":="', this.#at);
    const assertionValue = this.#value(operator === "=");
    if (this.#text[this.#at] === "*") return this.#substrings(type, assertionValue);
    return { kind: COMPARISONS[operator], value: { attributeDesc: type, assertionValue } };
  }

  #substrings(type: string, initial: Bytes): Item {
    const substrings: SubstringFilter["substrings"][number][] = [];
    if (initial.length > 0) substrings.push({ kind: "initial", value: initial });
    while (this.#text[this.#at] === "*") {
      this.#at++;
      const value = this.#value(true);
      if (this.#text[this.#at] === "*") substrings.push({ kind: "any", value });
      else if (value.length > 0) substrings.push({ kind: "final", value });
    }
    return substrings.length === 0
      ? { kind: "present", value: type }
      : { kind: "substrings", value: { type, substrings } };
  }

  #extensible(type: string): Item {
    const dnAttributes = this.#take(DN_FLAG) !== "";
    const start = this.#at;
    const matchingRule = this.#take(RULE).slice(1);
    if (matchingRule ? !isOid(matchingRule) : !type)
      throw fault("expected a matching rule", start + 1);
    const end = this.#at;
    if (this.#take(OPERATOR) !== ":=") throw fault('expected ":="', end);
    const subject = { ...(matchingRule && { matchingRule }), ...(type && { type }) };
    return {
      kind: "extensibleMatch",
      value: { ...subject, matchValue: this.#value(false), dnAttributes },
    };
  }

  #value(allowsWildcard: boolean): Bytes {
    let text = this.#take(PLAIN);
    while (this.#text[this.#at] === "\\") {
      const escape =
        this.#take(HEX_ESCAPE) || (!this.#strict && hexEscapes(this.#take(OLD_ESCAPE).slice(1)));
      if (!escape) throw fault("a backslash must be followed by two hex digits", this.#at);
      text += escape + this.#take(PLAIN);
    }
    const next = this.#text[this.#at];
    if (next === "(" || next === "\0" || (next === "*" && !allowsWildcard)) {
      throw fault(
        `in this value, ${JSON.stringify(next)} must be written as ${hexEscapes(next)}`,
        this.#at,
      );
    }
    return unescapeHex(textToBytes(text), "\\");
  }
}

/**
 * Reads a filter such as `(&(objectClass=person)(cn=Ba*))`. Unless `mode` is `"strict"`, it also
 * takes layout between parentheses, a lone comparison without them, and escapes such as `\*`.
 * @throws Asn1Error
 */
export function parseFilter(text: string, options: TextOptions = {}): Filter {
  return new Parser(text, options).filter();
}

/**
 * Reads the value of the matched values control, such as `((mail=*@example.net)(cn=*))`.
 * @throws Asn1Error
 */
export function parseValuesReturnFilter(
  text: string,
  options: TextOptions = {},
): ValuesReturnFilter {
  return new Parser(text, options).list();
}
