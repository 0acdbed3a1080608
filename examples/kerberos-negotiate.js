// An HTTP server on loopback that greets whoever shows a Kerberos ticket for it.
//
//   node examples/kerberos-negotiate.js KEYTAB [PORT]
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import * as krb from "rfcwire/kerberos";
import { hasBit, toHex } from "rfcwire/schema";

const SKEW = 5 * 60_000;

const [keytabPath, port = 0] = process.argv.slice(2);
if (!keytabPath) {
  console.error("usage: kerberos-negotiate.js KEYTAB [PORT]");
  process.exit(2);
}
const keytab = krb.Keytab.decode(await readFile(keytabPath));

// Authenticators that have been used. Servers that share a key have to share this too.
const seen = new Set();

/** The checks of RFC 4120 §3.2.3, for a service that trusts its KDC's word on other realms. */
async function authenticate(header) {
  const { kind, value: apReq } = krb.parseNegotiate(header);
  if (kind !== "apReq") throw new Error(`Kerberos is needed, and this is ${kind}`);
  const ticket = await krb.openTicket(apReq.ticket, keytab);
  const authenticator = await krb.openAuthenticator(apReq, ticket.key);

  const client = { name: ticket.cname, realm: ticket.crealm };
  if (!krb.equalPrincipals(client, { name: authenticator.cname, realm: authenticator.crealm })) {
    throw new Error("The ticket is someone else's");
  }
  const now = Date.now();
  if (Math.abs(authenticator.ctime - now) > SKEW) throw new Error("The clocks differ too much");
  if (
    hasBit(krb.TicketFlags, ticket.flags, "invalid") ||
    (ticket.starttime ?? ticket.authtime) - now > SKEW ||
    now - ticket.endtime > SKEW
  ) {
    throw new Error("The ticket is not valid now");
  }
  const restricted = [
    ...(ticket.authorizationData ?? []),
    ...(authenticator.authorizationData ?? []),
  ].some(({ adType }) => adType !== krb.authorizationDataTypes["AD-IF-RELEVANT"]);
  if (restricted || ticket.caddr?.length) throw new Error("The ticket has restrictions");
  const id = toHex(apReq.authenticator.cipher);
  if (seen.has(id)) throw new Error("The request is a replay");
  seen.add(id);
  setTimeout(() => seen.delete(id), 2 * SKEW).unref();

  // Sending the client's time back shows that this server could open the ticket.
  const { ctime, cusec } = authenticator;
  const proof = krb.EncAPRepPart.encode({ ctime, cusec, seqNumber: 0 });
  const encPart = await krb.encrypt(ticket.key, krb.keyUsages.apRepEncPart, proof);
  return {
    client,
    answer: krb.formatNegotiate({ kind: "apRep", value: { pvno: 5, msgType: 15, encPart } }),
  };
}

const server = createServer(async (request, response) => {
  response.setHeader("Content-Type", "text/plain; charset=utf-8");
  try {
    const { client, answer } = await authenticate(request.headers.authorization);
    response
      .writeHead(200, { "WWW-Authenticate": answer })
      .end(`Hello, ${krb.formatPrincipal(client)}\n`);
  } catch (error) {
    response.writeHead(401, { "WWW-Authenticate": "Negotiate" }).end(`${error.message}\n`);
  }
});
server.listen(Number(port), "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
