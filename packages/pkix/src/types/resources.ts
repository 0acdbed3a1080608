// IP address and AS number resources, as in the RPKI.
import {
  bitString,
  type BitString,
  type Bytes,
  checked,
  choice,
  type Choice,
  explicit,
  integer,
  nullType,
  octetString,
  optional,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { filled } from "../profile/helpers.js";
import { checkAddressFamily, checkAsOrder, checkFamilyOrder } from "../profile/resources.js";
import { rfc3779 } from "../specifications.js";

/** The leading bits of an IP address. RFC 3779 §2.2.3.8 */
export type IPAddress = BitString;
/** The leading bits of an IP address. RFC 3779 §2.2.3.8 */
export const IPAddress = rfc3779<IPAddress>("IPAddress", "2.2.3.8", bitString());

/**
 * A range of addresses. The bits left out are zeros in `min` and ones in `max`. RFC 3779 §2.2.3.9
 */
export interface IPAddressRange {
  readonly min: IPAddress;
  readonly max: IPAddress;
}
/** A range of addresses. RFC 3779 §2.2.3.9 */
export const IPAddressRange = rfc3779(
  "IPAddressRange",
  "2.2.3.9",
  sequence<IPAddressRange>({ min: IPAddress, max: IPAddress }),
);

/** A prefix, or a range that is no prefix. RFC 3779 §2.2.3.7 */
export type IPAddressOrRange = Choice<{
  addressPrefix: IPAddress;
  addressRange: IPAddressRange;
}>;
/** A prefix, or a range that is no prefix. RFC 3779 §2.2.3.7 */
export const IPAddressOrRange = rfc3779(
  "IPAddressOrRange",
  "2.2.3.7",
  choice<IPAddressOrRange>({ addressPrefix: IPAddress, addressRange: IPAddressRange }),
);

/** The issuer's addresses, or a list. RFC 3779 §2.2.3.4 */
export type IPAddressChoice = Choice<{
  inherit: null;
  addressesOrRanges: readonly IPAddressOrRange[];
}>;
/** The issuer's addresses, or a list. RFC 3779 §2.2.3.4 */
export const IPAddressChoice = rfc3779(
  "IPAddressChoice",
  "2.2.3.4",
  choice<IPAddressChoice>({ inherit: nullType(), addressesOrRanges: sequenceOf(IPAddressOrRange) }),
);

/** The addresses of one family. RFC 3779 §2.2.3.2 */
export interface IPAddressFamily {
  /** `00 01` is IPv4 and `00 02` is IPv6. A third octet narrows the family. */
  readonly addressFamily: Bytes;
  readonly ipAddressChoice: IPAddressChoice;
}
/** The addresses of one family. RFC 3779 §2.2.3.2 */
export const IPAddressFamily = rfc3779(
  "IPAddressFamily",
  "2.2.3.2",
  checked(
    sequence<IPAddressFamily>({
      addressFamily: octetString(size(2, 3)),
      ipAddressChoice: IPAddressChoice,
    }),
    checkAddressFamily,
  ),
);

/** The IP addresses that the subject may use. RFC 3779 §2.2.3.1 */
export type IPAddrBlocks = readonly IPAddressFamily[];
/** The IP addresses that the subject may use. RFC 3779 §2.2.3.1 */
export const IPAddrBlocks = rfc3779<IPAddrBlocks>(
  "IPAddrBlocks",
  "2.2.3.1",
  checked(sequenceOf(IPAddressFamily), checkFamilyOrder),
);

/** The number of an autonomous system. RFC 3779 §3.2.3.10 */
export type ASId = bigint;
/** The number of an autonomous system. RFC 3779 §3.2.3.10 */
export const ASId = rfc3779<ASId>("ASId", "3.2.3.10", integer());

/** A range of AS numbers, both ends included. RFC 3779 §3.2.3.8 */
export interface ASRange {
  readonly min: ASId;
  readonly max: ASId;
}
/** A range of AS numbers, both ends included. RFC 3779 §3.2.3.8 */
export const ASRange = rfc3779("ASRange", "3.2.3.8", sequence<ASRange>({ min: ASId, max: ASId }));

/** One AS number or a range. RFC 3779 §3.2.3.5 */
export type ASIdOrRange = Choice<{
  id: ASId;
  range: ASRange;
}>;
/** One AS number or a range. RFC 3779 §3.2.3.5 */
export const ASIdOrRange = rfc3779(
  "ASIdOrRange",
  "3.2.3.5",
  choice<ASIdOrRange>({ id: ASId, range: ASRange }),
);

/** The issuer's AS numbers, or a list. RFC 3779 §3.2.3.2 */
export type ASIdentifierChoice = Choice<{
  inherit: null;
  asIdsOrRanges: readonly ASIdOrRange[];
}>;
/** The issuer's AS numbers, or a list. RFC 3779 §3.2.3.2 */
export const ASIdentifierChoice = rfc3779(
  "ASIdentifierChoice",
  "3.2.3.2",
  choice<ASIdentifierChoice>({
    inherit: nullType(),
    asIdsOrRanges: checked(sequenceOf(ASIdOrRange), checkAsOrder),
  }),
);

/** The AS numbers and routing domains that the subject may use. RFC 3779 §3.2.3.1 */
export interface ASIdentifiers {
  readonly asnum?: ASIdentifierChoice;
  readonly rdi?: ASIdentifierChoice;
}
/** The AS numbers and routing domains that the subject may use. RFC 3779 §3.2.3.1 */
export const ASIdentifiers = rfc3779(
  "ASIdentifiers",
  "3.2.3.1",
  filled(
    sequence<ASIdentifiers>({
      asnum: optional(explicit(0, ASIdentifierChoice)),
      rdi: optional(explicit(1, ASIdentifierChoice)),
    }),
    "RFC 6268 §3",
  ),
);
