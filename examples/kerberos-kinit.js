// Logs in to a KDC, gets a ticket for a service, and writes both tickets to a credential cache.
//
//   node examples/kerberos-kinit.js HOST PORT alice@EXAMPLE.COM HTTP/www.example.com CACHE < password
import { randomInt } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import * as krb from "rfcwire/kerberos";

if (process.argv.length !== 7) {
  console.error("usage: kerberos-kinit.js HOST PORT CLIENT@REALM SERVICE CACHE < password");
  process.exit(2);
}
const [host, port, clientName, serviceName, cachePath] = process.argv.slice(2);
const password = (await text(process.stdin)).replace(/\r?\n$/, "");
const client = krb.parsePrincipal(clientName);
const { realm } = client;

/** Sends one request over TCP and reads the answer. */
async function ask(request) {
  const socket = connect(Number(port), host);
  socket.setTimeout(10_000, () => socket.destroy(new Error("The KDC does not answer")));
  socket.write(krb.frameForTcp(request));
  const framer = krb.createTcpFramer();
  for await (const chunk of socket) {
    const [answer] = framer.push(chunk);
    if (answer) return krb.KerberosMessage.decode(answer);
  }
  throw new Error("The KDC closed the connection");
}

function requestBody(server) {
  return {
    kdcOptions: ["forwardable"],
    realm,
    sname: krb.parsePrincipal(server, { realm }).name,
    till: krb.splitTime(new Date(Date.now() + 8 * 3600_000)).time,
    nonce: randomInt(2 ** 31),
    etype: [20, 19, 18, 17],
  };
}

function toPaData(kind, value) {
  const { id, bytes } = krb.paData.encode(kind, value);
  return { padataType: id, padataValue: bytes };
}

/** Opens a reply, and checks that it answers this request. */
async function accept({ kind, value }, reqBody, key) {
  if (kind === "krbError") {
    const [name] =
      Object.entries(krb.errorCodes).find(([, code]) => code === value.errorCode) ?? [];
    throw new Error(`The KDC refused: ${name ?? value.errorCode}`);
  }
  if (kind !== "asRep" && kind !== "tgsRep") throw new Error(`The KDC sent ${kind}`);
  const part = await krb.openReply(value, key);
  const credential = krb.toCredential(value, part);
  if (
    part.nonce !== reqBody.nonce ||
    !krb.equalPrincipals(credential.client, client) ||
    !krb.equalPrincipals(credential.server, { name: reqBody.sname, realm })
  ) {
    throw new Error("The reply is not for this request");
  }
  return credential;
}

async function getTgt() {
  const reqBody = { ...requestBody(`krbtgt/${realm}`), cname: client.name };
  const first = await ask(krb.AsReq.encode({ pvno: 5, msgType: 10, reqBody }));
  if (first.value.errorCode !== krb.errorCodes.KDC_ERR_PREAUTH_REQUIRED) {
    return accept(first, reqBody, { password });
  }

  // The error says how to turn the password into a key.
  const offers = krb.MethodData.decode(first.value.eData).map(({ padataType, padataValue }) =>
    krb.replyPaData.decode(padataType, padataValue),
  );
  const [{ etype, salt, s2kparams }] = offers.find(({ kind }) => kind === "etypeInfo2").value;
  const key = await krb.stringToKey(etype, password, salt ?? krb.defaultSalt(client), {
    params: s2kparams,
  });

  const { time, usec } = krb.splitTime(new Date());
  const timestamp = krb.PaEncTsEnc.encode({ patimestamp: time, pausec: usec });
  const proof = await krb.encrypt(key, krb.keyUsages.paEncTimestamp, timestamp);
  const padata = [toPaData("encTimestamp", proof)];
  return accept(
    await ask(krb.AsReq.encode({ pvno: 5, msgType: 10, padata, reqBody })),
    reqBody,
    key,
  );
}

async function getServiceTicket(tgt) {
  const reqBody = requestBody(serviceName);
  const { time, usec } = krb.splitTime(new Date());
  const authenticator = krb.Authenticator.encode({
    authenticatorVno: 5,
    crealm: realm,
    cname: client.name,
    cksum: await krb.checksum(
      tgt.key,
      krb.keyUsages.tgsReqChecksum,
      krb.KdcReqBody.encode(reqBody),
    ),
    cusec: usec,
    ctime: time,
  });
  const apReq = {
    pvno: 5,
    msgType: 14,
    apOptions: [],
    ticket: krb.Ticket.decode(tgt.ticket),
    authenticator: await krb.encrypt(tgt.key, krb.keyUsages.tgsReqAuthenticator, authenticator),
  };
  const request = { pvno: 5, msgType: 12, padata: [toPaData("tgsReq", apReq)], reqBody };
  return accept(await ask(krb.TgsReq.encode(request)), reqBody, tgt.key);
}

const tgt = await getTgt();
const credentials = [tgt, await getServiceTicket(tgt)];
const cache = krb.CredentialCache.encode({ principal: client, credentials });
await writeFile(cachePath, cache, { mode: 0o600, flag: "wx" });
for (const { server, endtime } of credentials) {
  console.log(`${krb.formatPrincipal(server)} until ${endtime.toISOString()}`);
}
