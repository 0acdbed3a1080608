// Controls that choose which entries and values come back.
import {
  checked,
  choice,
  type Choice,
  extensible,
  type Extensible,
  implicit,
  optional,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { AssertionValue, AttributeDescription, MatchingRuleId } from "../common.js";
import { checkSubject, comparisons, type Filter } from "../filter.js";
import { truth } from "../primitives.js";
import { AttributeSelection, SearchResultEntry } from "../search.js";
import { rfc3672, rfc3876, rfc4527 } from "../specifications.js";

/** An extensible match without `dnAttributes`. RFC 3876 §2 */
export interface SimpleMatchingAssertion extends Extensible {
  readonly matchingRule?: MatchingRuleId;
  readonly type?: AttributeDescription;
  readonly matchValue: AssertionValue;
}
/** An extensible match without `dnAttributes`. RFC 3876 §2 */
export const SimpleMatchingAssertion = rfc3876(
  "SimpleMatchingAssertion",
  "2",
  checked(
    sequence<SimpleMatchingAssertion>({
      matchingRule: optional(implicit(1, MatchingRuleId)),
      type: optional(implicit(2, AttributeDescription)),
      matchValue: implicit(3, AssertionValue),
      ...extensible(),
    }),
    checkSubject,
  ),
);

/** A filter without `and`, `or` and `not`. RFC 3876 §2 */
export type SimpleFilterItem =
  | Exclude<Filter, { kind: "and" | "or" | "not" | "extensibleMatch" }>
  | Choice<{ extensibleMatch: SimpleMatchingAssertion }>;
/** A filter without `and`, `or` and `not`. RFC 3876 §2 */
export const SimpleFilterItem = rfc3876(
  "SimpleFilterItem",
  "2",
  choice<SimpleFilterItem>({
    ...comparisons,
    extensibleMatch: implicit(9, SimpleMatchingAssertion),
    ...extensible(),
  }),
);

/** The values to return; `parseValuesReturnFilter` reads its text form. RFC 3876 §2 */
export type ValuesReturnFilter = readonly SimpleFilterItem[];
/** The values to return. RFC 3876 §2 */
export const ValuesReturnFilter = rfc3876("ValuesReturnFilter", "2", sequenceOf(SimpleFilterItem));

/** The value of the pre-read and post-read controls, whose two directions share an OID. RFC 4527 §3 */
export type ReadEntryValue = Choice<{ request: AttributeSelection; response: SearchResultEntry }>;
/** The value of the pre-read and post-read controls, whose two directions share an OID. RFC 4527 §3 */
export const ReadEntryValue = rfc4527(
  "ReadEntryValue",
  "3",
  choice<ReadEntryValue>({ request: AttributeSelection, response: SearchResultEntry }),
);

/** TRUE shows subentries alone, and FALSE ordinary entries alone. RFC 3672 §3 */
export const visibility = rfc3672("visibility", "3", truth);
