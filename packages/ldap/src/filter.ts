// Search filters as they are on the wire. Their text form is in text/.
import {
  type Bytes,
  checked,
  choice,
  type Choice,
  type Defaults,
  extensible,
  type Extensible,
  implicit,
  lazy,
  MAX,
  optional,
  type Report,
  type Schema,
  sequence,
  sequenceOf,
  setOf,
  size,
  withDefault,
} from "@rfcwire/schema";
import {
  AssertionValue,
  AttributeDescription,
  AttributeValueAssertion,
  MatchingRuleId,
} from "./common.js";
import { flag } from "./primitives.js";
import { matchWithoutSubject, substringOrder } from "./rules.js";
import { rfc4511 } from "./specifications.js";

type Substring = Choice<{
  initial: AssertionValue;
  any: AssertionValue;
  final: AssertionValue;
  "...": Bytes;
}>;

/** A match with wildcards, such as `(cn=Ba*Jen*)`. RFC 4511 §4.5.1.7.2 */
export interface SubstringFilter extends Extensible {
  readonly type: AttributeDescription;
  readonly substrings: readonly Substring[];
}
/** A match with wildcards, such as `(cn=Ba*Jen*)`. RFC 4511 §4.5.1.7.2 */
export const SubstringFilter = rfc4511(
  "SubstringFilter",
  "4.5.1.7.2",
  checked(
    sequence<SubstringFilter>({
      type: AttributeDescription,
      substrings: sequenceOf(
        choice<Substring>({
          initial: implicit(0, AssertionValue),
          any: implicit(1, AssertionValue),
          final: implicit(2, AssertionValue),
          ...extensible(),
        }),
        size(1, MAX),
      ),
      ...extensible(),
    }),
    checkOrder,
  ),
);

function checkOrder({ substrings }: SubstringFilter, report: Report): void {
  const index = substrings.findIndex(
    ({ kind }, at) =>
      (kind === "initial" && at > 0) || (kind === "final" && at < substrings.length - 1),
  );
  if (index >= 0) report(substringOrder, ["substrings", index]);
}

/** A match by a named rule, such as `(cn:caseExactMatch:=Fred)`. RFC 4511 §4.5.1.7.7 */
export interface MatchingRuleAssertion extends Extensible, Defaults<"dnAttributes"> {
  readonly matchingRule?: MatchingRuleId;
  readonly type?: AttributeDescription;
  readonly matchValue: AssertionValue;
  /** Whether the components of the entry's name are matched too. */
  readonly dnAttributes: boolean;
}
/** A match by a named rule, such as `(cn:caseExactMatch:=Fred)`. RFC 4511 §4.5.1.7.7 */
export const MatchingRuleAssertion = rfc4511(
  "MatchingRuleAssertion",
  "4.5.1.7.7",
  checked(
    sequence<MatchingRuleAssertion>({
      matchingRule: optional(implicit(1, MatchingRuleId)),
      type: optional(implicit(2, AttributeDescription)),
      matchValue: implicit(3, AssertionValue),
      dnAttributes: withDefault(implicit(4, flag), false),
      ...extensible(),
    }),
    checkSubject,
  ),
);

export function checkSubject(
  match: Pick<MatchingRuleAssertion, "matchingRule" | "type">,
  report: Report,
): void {
  if (match.matchingRule === undefined && match.type === undefined) report(matchWithoutSubject);
}

/** The alternatives that a filter shares with the matched values control. */
export const comparisons = {
  equalityMatch: implicit(3, AttributeValueAssertion),
  substrings: implicit(4, SubstringFilter),
  greaterOrEqual: implicit(5, AttributeValueAssertion),
  lessOrEqual: implicit(6, AttributeValueAssertion),
  present: implicit(7, AttributeDescription),
  approxMatch: implicit(8, AttributeValueAssertion),
};

const nested: Schema<Filter> = lazy(() => Filter);

/**
 * Which entries a search returns; `parseFilter` and `formatFilter` convert from and to text. An
 * empty `and` is true and an empty `or` is false (RFC 4526). RFC 4511 §4.5.1.7
 */
export type Filter =
  | { readonly kind: "and"; readonly value: readonly Filter[] }
  | { readonly kind: "or"; readonly value: readonly Filter[] }
  | { readonly kind: "not"; readonly value: Filter }
  | Choice<{
      equalityMatch: AttributeValueAssertion;
      substrings: SubstringFilter;
      greaterOrEqual: AttributeValueAssertion;
      lessOrEqual: AttributeValueAssertion;
      present: AttributeDescription;
      approxMatch: AttributeValueAssertion;
      extensibleMatch: MatchingRuleAssertion;
      "...": Bytes;
    }>;
/** Which entries a search returns. RFC 4511 §4.5.1.7 */
export const Filter: Schema<Filter> = rfc4511(
  "Filter",
  "4.5.1.7",
  choice<Filter>({
    and: implicit(0, setOf(nested)),
    or: implicit(1, setOf(nested)),
    not: implicit(2, nested),
    ...comparisons,
    extensibleMatch: implicit(9, MatchingRuleAssertion),
    ...extensible(),
  }),
);
