import { choice, type Choice } from "@rfcwire/schema";
import { rfc4120 } from "../specifications.js";
import { ApRep, ApReq } from "./ap.js";
import { KrbCred, KrbPriv, KrbSafe } from "./application.js";
import { KrbError } from "./error.js";
import { AsRep, AsReq, TgsRep, TgsReq } from "./kdc.js";
import { Ticket } from "./ticket.js";

/** Any message that travels by itself, told apart by its application tag. RFC 4120 §5.10 */
export type KerberosMessage = Choice<{
  ticket: Ticket;
  asReq: AsReq;
  asRep: AsRep;
  tgsReq: TgsReq;
  tgsRep: TgsRep;
  apReq: ApReq;
  apRep: ApRep;
  krbSafe: KrbSafe;
  krbPriv: KrbPriv;
  krbCred: KrbCred;
  krbError: KrbError;
}>;
/** Any message that travels by itself, told apart by its application tag. RFC 4120 §5.10 */
export const KerberosMessage = rfc4120(
  "KerberosMessage",
  "5.10",
  choice<KerberosMessage>({
    ticket: Ticket,
    asReq: AsReq,
    asRep: AsRep,
    tgsReq: TgsReq,
    tgsRep: TgsRep,
    apReq: ApReq,
    apRep: ApRep,
    krbSafe: KrbSafe,
    krbPriv: KrbPriv,
    krbCred: KrbCred,
    krbError: KrbError,
  }),
);
