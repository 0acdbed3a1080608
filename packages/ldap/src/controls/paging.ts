// Controls that sort a search's results and hand them out in parts.
import {
  type Bytes,
  choice,
  type Choice,
  type Defaults,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  octetString,
  optional,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { AssertionValue, AttributeDescription, MatchingRuleId } from "../common.js";
import { count, flag } from "../primitives.js";
import { outsideRfcs, rfc2696, rfc2891 } from "../specifications.js";

/** The value of the paged results control, in both directions. RFC 2696 §2 */
export interface RealSearchControlValue extends Extensible {
  /** In a request, the size of a page; in a response, an estimate of the total or 0. */
  readonly size: number;
  /** Empty in the first request and in the last response. */
  readonly cookie: Bytes;
}
/** The value of the paged results control, in both directions. RFC 2696 §2 */
export const RealSearchControlValue = rfc2696(
  "realSearchControlValue",
  "2",
  sequence<RealSearchControlValue>({
    size: count,
    cookie: octetString(),
    ...extensible(),
  }),
);

/** One key of a `SortKeyList`. RFC 2891 §1.1 */
export interface SortKey extends Extensible, Defaults<"reverseOrder"> {
  readonly attributeType: AttributeDescription;
  readonly orderingRule?: MatchingRuleId;
  readonly reverseOrder: boolean;
}

/** The keys to sort by, the most significant first. RFC 2891 §1.1 */
export type SortKeyList = readonly SortKey[];
/** The keys to sort by, the most significant first. RFC 2891 §1.1 */
export const SortKeyList = rfc2891(
  "SortKeyList",
  "1.1",
  sequenceOf(
    sequence<SortKey>({
      attributeType: AttributeDescription,
      orderingRule: optional(implicit(0, MatchingRuleId)),
      reverseOrder: withDefault(implicit(1, flag), false),
      ...extensible(),
    }),
  ),
);

const sortResults = {
  success: 0,
  operationsError: 1,
  timeLimitExceeded: 3,
  strongAuthRequired: 8,
  adminLimitExceeded: 11,
  noSuchAttribute: 16,
  inappropriateMatching: 18,
  insufficientAccessRights: 50,
  busy: 51,
  unwillingToPerform: 53,
  other: 80,
} as const;

/** Whether the results are sorted. RFC 2891 §1.2 */
export interface SortResult extends Extensible {
  readonly sortResult: keyof typeof sortResults | number;
  /** The key at fault. */
  readonly attributeType?: AttributeDescription;
}
/** Whether the results are sorted. RFC 2891 §1.2 */
export const SortResult = rfc2891(
  "SortResult",
  "1.2",
  sequence<SortResult>({
    sortResult: enumerated({ ...sortResults, ...extensible() }),
    attributeType: optional(implicit(0, AttributeDescription)),
    ...extensible(),
  }),
);

interface ByOffset {
  /** Counted from 1. Clients follow the earlier drafts, which also allow 0. */
  readonly offset: number;
  /** The client's idea of the list's length, or 0. */
  readonly contentCount: number;
}

/** Asks for a window of a sorted search. draft-ietf-ldapext-ldapv3-vlv-09 */
export interface VirtualListViewRequest extends Extensible {
  readonly beforeCount: number;
  readonly afterCount: number;
  readonly target: Choice<{ byOffset: ByOffset; greaterThanOrEqual: AssertionValue }>;
  readonly contextID?: Bytes;
}
/** Asks for a window of a sorted search. draft-ietf-ldapext-ldapv3-vlv-09 */
export const VirtualListViewRequest = outsideRfcs(
  "VirtualListViewRequest",
  "draft-ietf-ldapext-ldapv3-vlv-09",
  sequence<VirtualListViewRequest>({
    beforeCount: count,
    afterCount: count,
    target: choice({
      byOffset: implicit(0, sequence<ByOffset>({ offset: count, contentCount: count })),
      greaterThanOrEqual: implicit(1, AssertionValue),
    }),
    contextID: optional(octetString()),
    ...extensible(),
  }),
);

const viewResults = {
  success: 0,
  operationsError: 1,
  protocolError: 2,
  timeLimitExceeded: 3,
  adminLimitExceeded: 11,
  inappropriateMatching: 18,
  insufficientAccessRights: 50,
  busy: 51,
  unwillingToPerform: 53,
  sortControlMissing: 60,
  offsetRangeError: 61,
  other: 80,
} as const;

/** Where the window lies in the list. draft-ietf-ldapext-ldapv3-vlv-09 */
export interface VirtualListViewResponse extends Extensible {
  readonly targetPosition: number;
  readonly contentCount: number;
  readonly virtualListViewResult: keyof typeof viewResults | number;
  readonly contextID?: Bytes;
}
/** Where the window lies in the list. draft-ietf-ldapext-ldapv3-vlv-09 */
export const VirtualListViewResponse = outsideRfcs(
  "VirtualListViewResponse",
  "draft-ietf-ldapext-ldapv3-vlv-09",
  sequence<VirtualListViewResponse>({
    targetPosition: count,
    contentCount: count,
    virtualListViewResult: enumerated({ ...viewResults, ...extensible() }),
    contextID: optional(octetString()),
    ...extensible(),
  }),
);
