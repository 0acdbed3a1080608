// Changing entries.
import {
  application,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  optional,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { Attribute, LDAPDN, PartialAttribute, RelativeLDAPDN } from "./common.js";
import { truth } from "./primitives.js";
import { LDAPResult } from "./result.js";
import { rfc4511 } from "./specifications.js";

/** One step of a `ModifyRequest`. `increment` is from RFC 4525. RFC 4511 §4.6 */
export interface Change extends Extensible {
  readonly operation: "add" | "delete" | "replace" | "increment" | number;
  readonly modification: PartialAttribute;
}

const change = sequence<Change>({
  operation: enumerated({ add: 0, delete: 1, replace: 2, ...extensible(), increment: 3 }),
  modification: PartialAttribute,
  ...extensible(),
});

/** Changes an entry's attributes, in order and as one. RFC 4511 §4.6 */
export interface ModifyRequest extends Extensible {
  readonly object: LDAPDN;
  readonly changes: readonly Change[];
}
/** Changes an entry's attributes, in order and as one. RFC 4511 §4.6 */
export const ModifyRequest = rfc4511(
  "ModifyRequest",
  "4.6",
  implicit(
    application(6),
    sequence<ModifyRequest>({
      object: LDAPDN,
      changes: sequenceOf(change),
      ...extensible(),
    }),
  ),
);

/** The outcome of a modify. RFC 4511 §4.6 */
export type ModifyResponse = LDAPResult;
/** The outcome of a modify. RFC 4511 §4.6 */
export const ModifyResponse = rfc4511(
  "ModifyResponse",
  "4.6",
  implicit(application(7), LDAPResult),
);

/** The attributes of a new entry. RFC 4511 §4.7 */
export type AttributeList = readonly Attribute[];
/** The attributes of a new entry. RFC 4511 §4.7 */
export const AttributeList = rfc4511("AttributeList", "4.7", sequenceOf(Attribute));

/** Creates an entry. RFC 4511 §4.7 */
export interface AddRequest extends Extensible {
  readonly entry: LDAPDN;
  readonly attributes: AttributeList;
}
/** Creates an entry. RFC 4511 §4.7 */
export const AddRequest = rfc4511(
  "AddRequest",
  "4.7",
  implicit(
    application(8),
    sequence<AddRequest>({
      entry: LDAPDN,
      attributes: AttributeList,
      ...extensible(),
    }),
  ),
);

/** The outcome of an add. RFC 4511 §4.7 */
export type AddResponse = LDAPResult;
/** The outcome of an add. RFC 4511 §4.7 */
export const AddResponse = rfc4511("AddResponse", "4.7", implicit(application(9), LDAPResult));

/** Removes the leaf entry of this name. RFC 4511 §4.8 */
export type DelRequest = LDAPDN;
/** Removes the leaf entry of this name. RFC 4511 §4.8 */
export const DelRequest = rfc4511("DelRequest", "4.8", implicit(application(10), LDAPDN));

/** The outcome of a delete. RFC 4511 §4.8 */
export type DelResponse = LDAPResult;
/** The outcome of a delete. RFC 4511 §4.8 */
export const DelResponse = rfc4511("DelResponse", "4.8", implicit(application(11), LDAPResult));

/** Renames or moves an entry. RFC 4511 §4.9 */
export interface ModifyDNRequest extends Extensible {
  readonly entry: LDAPDN;
  readonly newrdn: RelativeLDAPDN;
  /** Whether the values of the old name leave the entry's attributes. */
  readonly deleteoldrdn: boolean;
  readonly newSuperior?: LDAPDN;
}
/** Renames or moves an entry. RFC 4511 §4.9 */
export const ModifyDNRequest = rfc4511(
  "ModifyDNRequest",
  "4.9",
  implicit(
    application(12),
    sequence<ModifyDNRequest>({
      entry: LDAPDN,
      newrdn: RelativeLDAPDN,
      deleteoldrdn: truth,
      newSuperior: optional(implicit(0, LDAPDN)),
      ...extensible(),
    }),
  ),
);

/** The outcome of a rename. RFC 4511 §4.9 */
export type ModifyDNResponse = LDAPResult;
/** The outcome of a rename. RFC 4511 §4.9 */
export const ModifyDNResponse = rfc4511(
  "ModifyDNResponse",
  "4.9",
  implicit(application(13), LDAPResult),
);
