import {
  type Bytes,
  choice,
  type Choice,
  definedBy,
  explicit,
  extensible,
  type Extensible,
  octetString,
  openTypes,
  optional,
  sequence,
} from "@rfcwire/schema";
import { rfc6113 } from "../specifications.js";
import { ApReq } from "./ap.js";
import { Checksum, EncryptedData, Int32 } from "./basic.js";

/** The types of `armorValue`. RFC 6113 §5.4.1 */
export const fastArmor = openTypes("fastArmor", { apRequest: { id: 1, type: ApReq } });

/** What the armor key comes from. Type 1 holds an AP-REQ. RFC 6113 §5.4.1 */
export interface KrbFastArmor extends Extensible {
  readonly armorType: Int32;
  readonly armorValue: Bytes;
}
/** What the armor key comes from. RFC 6113 §5.4.1 */
export const KrbFastArmor = rfc6113(
  "KrbFastArmor",
  "5.4.1",
  sequence<KrbFastArmor>({
    armorType: explicit(0, Int32),
    armorValue: explicit(1, definedBy(octetString(), "armorType", fastArmor)),
    ...extensible(),
  }),
);

/** A request under the armor key. RFC 6113 §5.4.2 */
export interface KrbFastArmoredReq extends Extensible {
  readonly armor?: KrbFastArmor;
  readonly reqChecksum: Checksum;
  /** A `KrbFastReq`. */
  readonly encFastReq: EncryptedData;
}
/** A request under the armor key. RFC 6113 §5.4.2 */
export const KrbFastArmoredReq = rfc6113(
  "KrbFastArmoredReq",
  "5.4.2",
  sequence<KrbFastArmoredReq>({
    armor: optional(explicit(0, KrbFastArmor)),
    reqChecksum: explicit(1, Checksum),
    encFastReq: explicit(2, EncryptedData),
    ...extensible(),
  }),
);

/** PA-FX-FAST as a client sends it. RFC 6113 §5.4.2 */
export type PaFxFastRequest = Choice<{ armoredData: KrbFastArmoredReq; "...": Bytes }>;
/** PA-FX-FAST as a client sends it. RFC 6113 §5.4.2 */
export const PaFxFastRequest = rfc6113(
  "PA-FX-FAST-REQUEST",
  "5.4.2",
  choice<PaFxFastRequest>({ armoredData: explicit(0, KrbFastArmoredReq), ...extensible() }),
);

/** A reply under the armor key. RFC 6113 §5.4.3 */
export interface KrbFastArmoredRep extends Extensible {
  /** A `KrbFastResponse`. */
  readonly encFastRep: EncryptedData;
}
/** A reply under the armor key. RFC 6113 §5.4.3 */
export const KrbFastArmoredRep = rfc6113(
  "KrbFastArmoredRep",
  "5.4.3",
  sequence<KrbFastArmoredRep>({
    encFastRep: explicit(0, EncryptedData),
    ...extensible(),
  }),
);

/** PA-FX-FAST as a KDC sends it. RFC 6113 §5.4.3 */
export type PaFxFastReply = Choice<{ armoredData: KrbFastArmoredRep; "...": Bytes }>;
/** PA-FX-FAST as a KDC sends it. RFC 6113 §5.4.3 */
export const PaFxFastReply = rfc6113(
  "PA-FX-FAST-REPLY",
  "5.4.3",
  choice<PaFxFastReply>({ armoredData: explicit(0, KrbFastArmoredRep), ...extensible() }),
);
