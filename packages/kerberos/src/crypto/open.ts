import { type Bytes, nonstandard, type Schema } from "@rfcwire/schema";
import * as deviations from "../deviations.js";
import { KerberosError } from "../errors.js";
import { formatPrincipal } from "../principal.js";
import { type ApRep, type ApReq, Authenticator, EncAPRepPart } from "../types/ap.js";
import type { EncryptedData } from "../types/basic.js";
import { EncASRepPart, type EncKDCRepPart, EncTGSRepPart, type KdcRep } from "../types/kdc.js";
import { EncTicketPart, type Ticket } from "../types/ticket.js";
import { keysFrom, type KeySource, type Wanted } from "./key-source.js";
import { keyUsages } from "./key-usages.js";
import {
  algorithmFor,
  type CryptoOptions,
  decrypt,
  describe,
  type KeyInput,
  tryDecrypt,
} from "./operations.js";

const AS_REP = 11;
const ENC_TGS_REP_PART = 0x7a;

const mistaggedAsRepPart: Schema<EncKDCRepPart> = nonstandard(
  EncTGSRepPart,
  deviations.wrongReplyTag,
);

async function decryptWith(
  source: KeySource,
  usages: readonly number[],
  data: EncryptedData,
  wanted: Required<Pick<Wanted, "principal">> & Pick<Wanted, "padata">,
  options?: CryptoOptions,
): Promise<Bytes> {
  const { etype, kvno } = data;
  algorithmFor("etype", etype, options);
  const keys = await keysFrom(source, { ...wanted, etype, kvno }, options);
  for (const key of keys) {
    for (const usage of usages) {
      const plaintext = await tryDecrypt(key, usage, data, options);
      if (plaintext) return plaintext;
    }
  }
  const needed = `${formatPrincipal(wanted.principal)}, ${describe("etype", etype)}${kvno === undefined ? "" : `, kvno ${kvno >>> 0}`}`;
  throw keys.length === 0
    ? new KerberosError("key-not-found", `No key of the right type was given for ${needed}`)
    : new KerberosError(
        "integrity-failed",
        `Decryption failed for ${needed}: the key is wrong, or the data was changed`,
      );
}

/**
 * Decrypts a ticket with its service's key. Any key of a keytab may open it, whatever name it is
 * filed under. It does not look at the ticket's times or flags.
 * @throws KerberosError, Asn1Error
 */
export async function openTicket(
  ticket: Ticket,
  keys: KeySource,
  options?: CryptoOptions,
): Promise<EncTicketPart> {
  const principal = { name: ticket.sname, realm: ticket.realm };
  const plaintext = await decryptWith(
    keys,
    [keyUsages.ticket],
    ticket.encPart,
    { principal },
    options,
  );
  return EncTicketPart.decode(plaintext, options);
}

/**
 * Decrypts an AS-REP with the client's key or password, or a TGS-REP with the session key or subkey
 * of its request. The caller compares the nonce and the names with those it sent.
 * @throws KerberosError, Asn1Error
 */
export async function openReply(
  reply: KdcRep,
  keys: KeySource,
  options?: CryptoOptions,
): Promise<EncKDCRepPart> {
  const isAs = reply.msgType === AS_REP;
  const usages = isAs
    ? [keyUsages.asRepEncPart]
    : [keyUsages.tgsRepEncPartSessionKey, keyUsages.tgsRepEncPartSubkey];
  const wanted = { principal: { name: reply.cname, realm: reply.crealm }, padata: reply.padata };
  const plaintext = await decryptWith(keys, usages, reply.encPart, wanted, options);
  const type = !isAs
    ? EncTGSRepPart
    : plaintext[0] === ENC_TGS_REP_PART
      ? mistaggedAsRepPart
      : EncASRepPart;
  return type.decode(plaintext, options);
}

/**
 * Decrypts an AP-REQ's authenticator with the session key from its ticket. For the AP-REQ in a
 * TGS-REQ, give `usage: keyUsages.tgsReqAuthenticator`. The caller checks its name and time.
 * @throws KerberosError, Asn1Error
 */
export async function openAuthenticator(
  request: ApReq,
  sessionKey: KeyInput,
  options?: CryptoOptions & { readonly usage?: number },
): Promise<Authenticator> {
  const usage = options?.usage ?? keyUsages.apReqAuthenticator;
  return Authenticator.decode(
    await decrypt(sessionKey, usage, request.authenticator, options),
    options,
  );
}

/**
 * Decrypts an AP-REP with the ticket's session key. The caller compares its time with the one it sent.
 * @throws KerberosError, Asn1Error
 */
export async function openApRep(
  reply: ApRep,
  sessionKey: KeyInput,
  options?: CryptoOptions,
): Promise<EncAPRepPart> {
  return EncAPRepPart.decode(
    await decrypt(sessionKey, keyUsages.apRepEncPart, reply.encPart, options),
    options,
  );
}
