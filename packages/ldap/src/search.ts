// Reading entries.
import {
  application,
  checked,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  MAX,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { checkSelector } from "./checks.js";
import { AttributeValueAssertion, LDAPDN, LDAPString, PartialAttribute, URI } from "./common.js";
import { Filter } from "./filter.js";
import { count, truth } from "./primitives.js";
import { LDAPResult } from "./result.js";
import { rfc4511 } from "./specifications.js";

/** The attributes to return. None or `*` is all user ones, `+` operational ones, `1.1` none. RFC 4511 §4.5.1.8 */
export type AttributeSelection = readonly LDAPString[];
/** The attributes to return. RFC 4511 §4.5.1.8 */
export const AttributeSelection = rfc4511(
  "AttributeSelection",
  "4.5.1.8",
  sequenceOf(checked(LDAPString, checkSelector)),
);

/** Asks for the entries at or below a name that match a filter. RFC 4511 §4.5.1 */
export interface SearchRequest extends Extensible {
  readonly baseObject: LDAPDN;
  readonly scope: "baseObject" | "singleLevel" | "wholeSubtree" | number;
  readonly derefAliases:
    "neverDerefAliases" | "derefInSearching" | "derefFindingBaseObj" | "derefAlways" | number;
  /** The most entries to return; 0 sets no limit. */
  readonly sizeLimit: number;
  /** In seconds; 0 sets no limit. */
  readonly timeLimit: number;
  readonly typesOnly: boolean;
  readonly filter: Filter;
  readonly attributes: AttributeSelection;
}
/** Asks for the entries at or below a name that match a filter. RFC 4511 §4.5.1 */
export const SearchRequest = rfc4511(
  "SearchRequest",
  "4.5.1",
  implicit(
    application(3),
    sequence<SearchRequest>({
      baseObject: LDAPDN,
      scope: enumerated({ baseObject: 0, singleLevel: 1, wholeSubtree: 2, ...extensible() }),
      derefAliases: enumerated({
        neverDerefAliases: 0,
        derefInSearching: 1,
        derefFindingBaseObj: 2,
        derefAlways: 3,
        ...extensible(),
      }),
      sizeLimit: count,
      timeLimit: count,
      typesOnly: truth,
      filter: Filter,
      attributes: AttributeSelection,
      ...extensible(),
    }),
  ),
);

/** The attributes of an entry that a search returns. RFC 4511 §4.5.2 */
export type PartialAttributeList = readonly PartialAttribute[];
/** The attributes of an entry that a search returns. RFC 4511 §4.5.2 */
export const PartialAttributeList = rfc4511(
  "PartialAttributeList",
  "4.5.2",
  sequenceOf(PartialAttribute),
);

/** One entry that a search found; `attributeValues` looks into it. RFC 4511 §4.5.2 */
export interface SearchResultEntry extends Extensible {
  readonly objectName: LDAPDN;
  readonly attributes: PartialAttributeList;
}
/** One entry that a search found. RFC 4511 §4.5.2 */
export const SearchResultEntry = rfc4511(
  "SearchResultEntry",
  "4.5.2",
  implicit(
    application(4),
    sequence<SearchResultEntry>({
      objectName: LDAPDN,
      attributes: PartialAttributeList,
      ...extensible(),
    }),
  ),
);

/** Other servers that hold one part of the searched tree. RFC 4511 §4.5.2 */
export type SearchResultReference = readonly URI[];
/** Other servers that hold one part of the searched tree. RFC 4511 §4.5.2 */
export const SearchResultReference = rfc4511(
  "SearchResultReference",
  "4.5.2",
  implicit(application(19), sequenceOf(URI, size(1, MAX))),
);

/** The last response to a search. RFC 4511 §4.5.2 */
export type SearchResultDone = LDAPResult;
/** The last response to a search. RFC 4511 §4.5.2 */
export const SearchResultDone = rfc4511(
  "SearchResultDone",
  "4.5.2",
  implicit(application(5), LDAPResult),
);

/** Asks whether an entry has a value. RFC 4511 §4.10 */
export interface CompareRequest extends Extensible {
  readonly entry: LDAPDN;
  readonly ava: AttributeValueAssertion;
}
/** Asks whether an entry has a value. RFC 4511 §4.10 */
export const CompareRequest = rfc4511(
  "CompareRequest",
  "4.10",
  implicit(
    application(14),
    sequence<CompareRequest>({
      entry: LDAPDN,
      ava: AttributeValueAssertion,
      ...extensible(),
    }),
  ),
);

/** `compareTrue`, `compareFalse` or an error. RFC 4511 §4.10 */
export type CompareResponse = LDAPResult;
/** `compareTrue`, `compareFalse` or an error. RFC 4511 §4.10 */
export const CompareResponse = rfc4511(
  "CompareResponse",
  "4.10",
  implicit(application(15), LDAPResult),
);
