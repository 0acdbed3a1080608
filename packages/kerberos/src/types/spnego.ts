import {
  generalString,
  bitString,
  type BitString,
  type Bytes,
  choice,
  type Choice,
  enumerated,
  explicit,
  extensible,
  type Extensible,
  nonstandard,
  objectIdentifier,
  octetString,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  size,
  tolerate,
} from "@rfcwire/schema";
import { gssMechKrb5Microsoft } from "@rfcwire/oid-registry";
import * as deviations from "../deviations.js";
import { msSpng, rfc4178 } from "../specifications.js";

/** The OID of a GSS-API mechanism. RFC 4178 §4.1 */
export type MechType = string;
/** The OID of a GSS-API mechanism. RFC 4178 §4.1 */
export const MechType = rfc4178(
  "MechType",
  "4.1",
  nonstandard(
    objectIdentifier(),
    deviations.legacyMechanism,
    (oid) => oid === gssMechKrb5Microsoft,
  ),
);

/** Mechanisms, best first. RFC 4178 §4.1 */
export type MechTypeList = readonly MechType[];
/** Mechanisms, best first. RFC 4178 §4.1 */
export const MechTypeList = rfc4178("MechTypeList", "4.1", sequenceOf(MechType));

const contextFlags = {
  delegFlag: 0,
  mutualFlag: 1,
  replayFlag: 2,
  sequenceFlag: 3,
  anonFlag: 4,
  confFlag: 5,
  integFlag: 6,
};

/**
 * Services that the initiator wants. Nothing protects them, so acceptors ignore them.
 * RFC 4178 §4.2.1
 */
export type ContextFlags = BitString<keyof typeof contextFlags>;
/** Services that the initiator wants. RFC 4178 §4.2.1 */
export const ContextFlags: Schema<ContextFlags> = rfc4178(
  "ContextFlags",
  "4.2.1",
  tolerate(bitString(contextFlags, size(32)), "trailing-zero-bits", deviations.paddedContextFlags),
);

/** The initiator's offer, usually with the first token of its first mechanism. RFC 4178 §4.2.1 */
export interface NegTokenInit extends Extensible {
  readonly mechTypes: MechTypeList;
  readonly reqFlags?: ContextFlags;
  readonly mechToken?: Bytes;
  readonly mechListMIC?: Bytes;
}
/** The initiator's offer, usually with the first token of its first mechanism. RFC 4178 §4.2.1 */
export const NegTokenInit = rfc4178(
  "NegTokenInit",
  "4.2.1",
  sequence<NegTokenInit>({
    mechTypes: explicit(0, MechTypeList),
    reqFlags: optional(explicit(1, ContextFlags)),
    mechToken: optional(explicit(2, octetString())),
    mechListMIC: optional(explicit(3, octetString())),
    ...extensible(),
  }),
);

/** Each token after the first, from either side. RFC 4178 §4.2.2 */
export interface NegTokenResp extends Extensible {
  readonly negState?: "acceptCompleted" | "acceptIncomplete" | "reject" | "requestMic";
  readonly supportedMech?: MechType;
  readonly responseToken?: Bytes;
  readonly mechListMIC?: Bytes;
}
/** Each token after the first, from either side. RFC 4178 §4.2.2 */
export const NegTokenResp = rfc4178(
  "NegTokenResp",
  "4.2.2",
  sequence<NegTokenResp>({
    negState: optional(
      explicit(
        0,
        enumerated({ acceptCompleted: 0, acceptIncomplete: 1, reject: 2, requestMic: 3 }),
      ),
    ),
    supportedMech: optional(explicit(1, MechType)),
    responseToken: optional(explicit(2, octetString())),
    mechListMIC: optional(explicit(3, octetString())),
    ...extensible(),
  }),
);

/** A SPNEGO token. `GssToken` also reads the framing around the first one. RFC 4178 §4.2 */
export type NegotiationToken = Choice<{ negTokenInit: NegTokenInit; negTokenResp: NegTokenResp }>;
/** A SPNEGO token. RFC 4178 §4.2 */
export const NegotiationToken = rfc4178(
  "NegotiationToken",
  "4.2",
  choice<NegotiationToken>({
    negTokenInit: explicit(0, NegTokenInit),
    negTokenResp: explicit(1, NegTokenResp),
  }),
);

/** A fixed text that Windows servers send, and clients ignore. MS-SPNG §2.2.1 */
export interface NegHints {
  readonly hintName?: string;
  readonly hintAddress?: Bytes;
}
/** A fixed text that Windows servers send, and clients ignore. MS-SPNG §2.2.1 */
export const NegHints = msSpng(
  "NegHints",
  "2.2.1",
  sequence<NegHints>({
    hintName: optional(explicit(0, generalString())),
    hintAddress: optional(explicit(1, octetString())),
  }),
);

/** The offer with which a Windows or Samba server opens SPNEGO. MS-SPNG §2.2.1 */
export interface NegTokenInit2 extends Extensible {
  readonly mechTypes?: MechTypeList;
  readonly reqFlags?: ContextFlags;
  readonly mechToken?: Bytes;
  readonly negHints?: NegHints;
  readonly mechListMIC?: Bytes;
}
/** The offer with which a Windows or Samba server opens SPNEGO. MS-SPNG §2.2.1 */
export const NegTokenInit2 = msSpng(
  "NegTokenInit2",
  "2.2.1",
  sequence<NegTokenInit2>({
    mechTypes: optional(explicit(0, MechTypeList)),
    reqFlags: optional(explicit(1, ContextFlags)),
    mechToken: optional(explicit(2, octetString())),
    negHints: optional(explicit(3, NegHints)),
    mechListMIC: optional(explicit(4, octetString())),
    ...extensible(),
  }),
);

/** A NegTokenInit2 in the place of a NegotiationToken. */
export const negotiationToken2 = msSpng(
  "NegotiationToken",
  "2.2.1",
  explicit(0, nonstandard(NegTokenInit2, deviations.negotiationHints)),
);
