import { explicit, type Schema, sequence, sequenceOf } from "@rfcwire/schema";
import { rfc4120 } from "../specifications.js";
import { Int32, KerberosTime } from "./basic.js";

/** Times of the client's earlier requests, and of its password's expiry. RFC 4120 §5.4.2 */
export type LastReq = readonly { readonly lrType: Int32; readonly lrValue: KerberosTime }[];
/** Times of the client's earlier requests, and of its password's expiry. RFC 4120 §5.4.2 */
export const LastReq: Schema<LastReq> = rfc4120(
  "LastReq",
  "5.4.2",
  sequenceOf(sequence({ lrType: explicit(0, Int32), lrValue: explicit(1, KerberosTime) })),
);
