// Filters to text, and the template tag. RFC 4515 §3
import { bytesToText, resolveLimits } from "@rfcwire/schema";
import { invalidArgument, LdapError } from "../errors.js";
import type { Filter, MatchingRuleAssertion, SubstringFilter } from "../filter.js";
import { toValue, type Value } from "../values.js";
import { hexEscapes } from "./escapes.js";
import { depthFault, parseFilter, type TextOptions } from "./filter-parser.js";
import { descriptionForm, isOid } from "./names.js";

const OPERATORS = {
  and: "&",
  or: "|",
  not: "!",
  equalityMatch: "=",
  approxMatch: "~=",
  greaterOrEqual: ">=",
  lessOrEqual: "<=",
};

const noText = (what: string) =>
  new LdapError("no-text-form", `A filter's text cannot hold ${what}`);

/**
 * A value as it is written in a filter. Beyond what must be, control characters and bytes that are
 * not UTF-8 are escaped.
 */
export function escapeFilterValue(value: Value): string {
  return bytesToText(toValue(value)).replace(/[()*\\\p{Cc}\p{Cs}]/gu, (character) =>
    hexEscapes(character),
  );
}

/** Names have no escapes, so one with any other character would read as another filter. */
function description(text: string): string {
  if (typeof text !== "string" || descriptionForm(text) === "invalid")
    throw noText("an attribute description that is malformed");
  return text;
}

function formatSubstrings({ type, substrings }: SubstringFilter): string {
  if (substrings.length === 0) throw noText("an empty list of substrings");
  const parts = substrings.map(({ kind, value }, index) => {
    const text = escapeFilterValue(value);
    if (kind === "any") return `${index === 0 ? "*" : ""}${text}*`;
    if (kind === "initial" && index === 0 && text) return `${text}*`;
    if (kind === "final" && index === substrings.length - 1 && text)
      return `${index === 0 ? "*" : ""}${text}`;
    throw noText("a substring that is unknown, out of order, or empty at either end");
  });
  return `${description(type)}=${parts.join("")}`;
}

function formatMatch({
  type,
  matchingRule,
  dnAttributes,
  matchValue,
}: MatchingRuleAssertion): string {
  const isReadable =
    matchingRule === undefined
      ? type !== undefined
      : isOid(matchingRule) && (dnAttributes || !/^dn$/i.test(matchingRule));
  if (!isReadable) throw noText("an extensible match without a well-formed rule or attribute");
  const subject = `${type === undefined ? "" : description(type)}${dnAttributes ? ":dn" : ""}`;
  return `${subject}${matchingRule ? `:${matchingRule}` : ""}:=${escapeFilterValue(matchValue)}`;
}

function formatItem({ kind, value }: Filter): string {
  switch (kind) {
    case "present":
      return `${description(value)}=*`;
    case "substrings":
      return formatSubstrings(value);
    case "extensibleMatch":
      return formatMatch(value);
    case "equalityMatch":
    case "approxMatch":
    case "greaterOrEqual":
    case "lessOrEqual":
      return (
        description(value.attributeDesc) + OPERATORS[kind] + escapeFilterValue(value.assertionValue)
      );
    default:
      throw noText("an unknown kind of filter");
  }
}

/**
 * A filter as text, which `parseFilter` reads back to the same filter.
 * @throws LdapError `no-text-form` if no text would
 */
export function formatFilter(root: Filter, { limits }: Pick<TextOptions, "limits"> = {}): string {
  const maxDepth = resolveLimits(limits).depth;
  const open: Iterator<Filter>[] = [[root].values()];
  let text = "";
  while (open.length > 0) {
    const { done, value: next } = open.at(-1)!.next() as IteratorResult<Filter, undefined>;
    if (done) {
      open.pop();
      if (open.length > 0) text += ")";
    } else if (open.length > maxDepth) {
      throw depthFault(`it nests more than ${maxDepth} levels deep`, -1);
    } else if (next.kind === "and" || next.kind === "or" || next.kind === "not") {
      text += `(${OPERATORS[next.kind]}`;
      open.push([next.value].flat().values());
    } else {
      text += `(${formatItem(next)})`;
    }
  }
  return text;
}

function isFilter(value: unknown): value is Filter {
  return typeof (value as Filter | undefined)?.kind === "string";
}

/**
 * A template tag whose substitutions can only be values: ``filter`(&(uid=${name})(mail=*))` ``.
 * Between parentheses, a `Filter` or a list of them can stand for whole filters.
 * @throws Asn1Error
 */
export function filter(
  { raw }: TemplateStringsArray,
  ...values: readonly (Value | Filter | readonly Filter[])[]
): Filter {
  const parts = values.map((value, index) => {
    if (!isFilter(value) && !Array.isArray(value)) {
      // Were it escaped only where needed, a value in the wrong place could pass for an attribute.
      return hexEscapes(toValue(value as Value));
    }
    const filters: unknown[] = [value].flat();
    if (!filters.every(isFilter) || !standsForFilters(raw[index])) {
      throw invalidArgument(
        "Only filters can be substituted as a list, and only where a filter can stand",
      );
    }
    return filters.map((member) => formatFilter(member)).join("");
  });
  return parseFilter(String.raw({ raw }, ...parts));
}

/** Whether a filter can follow this piece of a template. */
function standsForFilters(before: string): boolean {
  return /(?:^|\( *[&|!]|\))$/.test(before.trimEnd());
}
