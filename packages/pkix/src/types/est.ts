import {
  any,
  choice,
  type Choice,
  MAX,
  objectIdentifier,
  sequence,
  sequenceOf,
  setOf,
  size,
} from "@rfcwire/schema";
import { unsorted } from "../profile/helpers.js";
import { rfc7030 } from "../specifications.js";
import type { Attribute } from "./name.js";

/** One thing that an EST server wants in a request. RFC 7030 §4.5.2 */
export type AttrOrOID = Choice<{ oid: string; attribute: Attribute }>;
/** One thing that an EST server wants in a request. RFC 7030 §4.5.2 */
export const AttrOrOID = rfc7030(
  "AttrOrOID",
  "4.5.2",
  choice<AttrOrOID>({
    oid: objectIdentifier(),
    // No table applies: the RFC's own example gives extensionRequest an OID as its value.
    attribute: rfc7030(
      "Attribute",
      "4.5.2",
      sequence<Attribute>({
        type: objectIdentifier(),
        values: unsorted(setOf(any(), size(1, MAX))),
      }),
    ),
  }),
);

/** What an EST server wants in a request. RFC 7030 §4.5.2 */
export type CsrAttrs = readonly AttrOrOID[];
/** What an EST server wants in a request. RFC 7030 §4.5.2 */
export const CsrAttrs = rfc7030<CsrAttrs>("CsrAttrs", "4.5.2", sequenceOf(AttrOrOID, size(0, MAX)));
