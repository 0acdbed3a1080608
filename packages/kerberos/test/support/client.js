// The least of a Kerberos client that the interop tests need. It writes in strict mode.
import { randomInt } from "node:crypto";
import { connect } from "node:net";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";

export const strict = { mode: "strict" };
export const rc4 = { algorithms: [rc4Hmac] };

/** Sends one message over TCP, and gives the answer's bytes. */
export async function exchange(host, port, message) {
  const socket = connect(port, host);
  socket.write(krb.frameForTcp(message));
  const framer = krb.createTcpFramer();
  for await (const chunk of socket) {
    const [answer] = framer.push(chunk);
    if (answer) return answer;
  }
  throw new Error("The server closed the connection");
}

export function element(kind, value, table = krb.paData) {
  const { id, bytes } = table.encode(kind, value, strict);
  return { padataType: id, padataValue: bytes };
}

/** The value of one kind among a KDC's PA-DATA. */
export function offered(padata, kind, table = krb.replyPaData) {
  return padata
    .map(({ padataType, padataValue }) => table.decode(padataType, padataValue))
    .find((entry) => entry.kind === kind)?.value;
}

export function timestamp() {
  const { time, usec } = krb.splitTime(new Date());
  return krb.PaEncTsEnc.encode({ patimestamp: time, pausec: usec }, strict);
}

/** An AP-REQ for a credential. `more` goes into its authenticator. */
export async function apReqFor({ client, key, ticket }, usage, more) {
  const { time, usec } = krb.splitTime(new Date());
  const authenticator = {
    authenticatorVno: 5,
    crealm: client.realm,
    cname: client.name,
    cusec: usec,
    ctime: time,
    ...more,
  };
  return {
    pvno: 5,
    msgType: 14,
    apOptions: [],
    ticket: krb.Ticket.decode(ticket),
    authenticator: await krb.encrypt(
      key,
      usage,
      krb.Authenticator.encode(authenticator, strict),
      rc4,
    ),
  };
}

export function createClient({ host, port, realm }) {
  const principal = (text) => krb.parsePrincipal(text, { realm });
  const body = (server, more) => ({
    kdcOptions: [],
    realm,
    sname: principal(server).name,
    till: krb.splitTime(new Date(Date.now() + 3600_000)).time,
    nonce: randomInt(2 ** 31),
    etype: [18],
    ...more,
  });

  /** The KDC's answer, which has to be of this kind and free of findings. */
  async function ask(kind, request) {
    const { value, findings } = krb.KerberosMessage.validate(
      await exchange(host, port, request),
      strict,
    );
    expect(findings).to.eql([]);
    expect(value.kind, `error ${value.value.errorCode}: ${value.value.eText}`).to.equal(kind);
    return value.value;
  }
  const askAs = (kind, reqBody, padata) =>
    ask(kind, krb.AsReq.encode({ pvno: 5, msgType: 10, padata, reqBody }, strict));

  async function credentialOf(reply, key, { nonce }) {
    const part = await krb.openReply(reply, key, rc4);
    expect(part.nonce).to.equal(nonce);
    return krb.toCredential(reply, part);
  }

  async function login(user, password, { etype = 18, server = `krbtgt/${realm}` } = {}) {
    const reqBody = body(server, { cname: principal(user).name, etype: [etype] });
    const error = await askAs("krbError", reqBody);
    expect(error.errorCode).to.equal(krb.errorCodes.KDC_ERR_PREAUTH_REQUIRED);
    const [{ salt = "", s2kparams }] = offered(krb.readErrorData(error).value, "etypeInfo2");
    const key = await krb.stringToKey(etype, password, salt, { ...rc4, params: s2kparams });
    const proof = await krb.encrypt(key, krb.keyUsages.paEncTimestamp, timestamp(), rc4);
    return credentialOf(
      await askAs("asRep", reqBody, [element("encTimestamp", proof)]),
      { password },
      reqBody,
    );
  }

  async function getTicket(tgt, reqBody, { subkey, padata = [] } = {}) {
    const cksum = await krb.checksum(
      tgt.key,
      krb.keyUsages.tgsReqChecksum,
      krb.KdcReqBody.encode(reqBody, strict),
      rc4,
    );
    const apReq = await apReqFor(tgt, krb.keyUsages.tgsReqAuthenticator, { cksum, subkey });
    const request = {
      pvno: 5,
      msgType: 12,
      padata: [element("tgsReq", apReq), ...padata],
      reqBody,
    };
    return credentialOf(
      await ask("tgsRep", krb.TgsReq.encode(request, strict)),
      subkey ?? tgt.key,
      reqBody,
    );
  }

  return { principal, body, askAs, credentialOf, login, getTicket };
}
