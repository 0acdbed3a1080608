import { AlgorithmIdentifier } from "@rfcwire/pkix";
import {
  type Bytes,
  explicit,
  integer,
  octetString,
  optional,
  range,
  type Schema,
  sequence,
} from "@rfcwire/schema";
import { rfc5753, rfc9629 } from "../specifications.js";
import { KeyEncryptionAlgorithmIdentifier } from "./algorithms.js";
import { UserKeyingMaterial } from "./common.js";
import { OriginatorPublicKey } from "./recipient-info.js";

/** The context of a KEM recipient's key derivation. RFC 9629 §5 */
export interface CMSORIforKEMOtherInfo {
  readonly wrap: KeyEncryptionAlgorithmIdentifier;
  readonly kekLength: number;
  readonly ukm?: UserKeyingMaterial;
}
/** The context of a KEM recipient's key derivation. RFC 9629 §5 */
export const CMSORIforKEMOtherInfo: Schema<CMSORIforKEMOtherInfo> = rfc9629(
  "CMSORIforKEMOtherInfo",
  "5",
  sequence<CMSORIforKEMOtherInfo>({
    wrap: KeyEncryptionAlgorithmIdentifier,
    kekLength: integer(range(1, 65535)),
    ukm: optional(explicit(0, UserKeyingMaterial)),
  }),
);

/** The context of an ECDH recipient's key derivation. RFC 5753 §7.2 */
export interface EccCmsSharedInfo {
  readonly keyInfo: AlgorithmIdentifier;
  readonly entityUInfo?: Bytes;
  readonly suppPubInfo: Bytes;
}
/** The context of an ECDH recipient's key derivation. RFC 5753 §7.2 */
export const EccCmsSharedInfo: Schema<EccCmsSharedInfo> = rfc5753(
  "ECC-CMS-SharedInfo",
  "7.2",
  sequence<EccCmsSharedInfo>({
    keyInfo: AlgorithmIdentifier,
    entityUInfo: optional(explicit(0, octetString())),
    suppPubInfo: explicit(2, octetString()),
  }),
);

/** What `ukm` holds for ECMQV. RFC 5753 §7.2 */
export interface MQVuserKeyingMaterial {
  readonly ephemeralPublicKey: OriginatorPublicKey;
  readonly addedukm?: UserKeyingMaterial;
}
/** What `ukm` holds for ECMQV. RFC 5753 §7.2 */
export const MQVuserKeyingMaterial: Schema<MQVuserKeyingMaterial> = rfc5753(
  "MQVuserKeyingMaterial",
  "7.2",
  sequence<MQVuserKeyingMaterial>({
    ephemeralPublicKey: OriginatorPublicKey,
    addedukm: optional(explicit(0, UserKeyingMaterial)),
  }),
);
