// Microsoft's controls.
import {
  type Bytes,
  extensible,
  type Extensible,
  octetString,
  sequence,
  smallInteger,
} from "@rfcwire/schema";
import { outsideRfcs } from "../specifications.js";

/** The bits of a DirSync request's `flags`. Joined with `|` they are signed, as the server wants. */
export const dirSyncFlags = {
  objectSecurity: 0x1,
  ancestorsFirstOrder: 0x800,
  publicDataOnly: 0x2000,
  incrementalValues: -0x80000000,
} as const;

/** Asks for the changes since a cookie. The response has the same OID and shape. MS-ADTS §3.1.1.3.4.1.3 */
export interface DirSyncValue extends Extensible {
  /** In a request, `dirSyncFlags`; in a response, not 0 while more changes wait. */
  readonly flags: number;
  /** Unused in a response. */
  readonly maxBytes: number;
  readonly cookie: Bytes;
}
/** Asks for the changes since a cookie. MS-ADTS §3.1.1.3.4.1.3 */
export const DirSyncValue = outsideRfcs(
  "DirSyncValue",
  "MS-ADTS §3.1.1.3.4.1.3",
  sequence<DirSyncValue>({
    flags: smallInteger(),
    maxBytes: smallInteger(),
    cookie: octetString(),
    ...extensible(),
  }),
);

/** The bits of the SD flags control: the parts of a security descriptor. */
export const sdFlags = { owner: 1, group: 2, dacl: 4, sacl: 8 } as const;

/** The parts of `nTSecurityDescriptor` to read or write. MS-ADTS §3.1.1.3.4.1.11 */
export interface SDFlagsRequestValue extends Extensible {
  /** Of `sdFlags`. */
  readonly flags: number;
}
/** The parts of `nTSecurityDescriptor` to read or write. MS-ADTS §3.1.1.3.4.1.11 */
export const SDFlagsRequestValue = outsideRfcs(
  "SDFlagsRequestValue",
  "MS-ADTS §3.1.1.3.4.1.11",
  sequence<SDFlagsRequestValue>({
    flags: smallInteger(),
    ...extensible(),
  }),
);
