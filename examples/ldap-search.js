// Runs the search in an LDAP URL, page by page. Without TLS, the password crosses in the clear.
//
//   LDAP_NAME=... LDAP_PASSWORD=... node examples/ldap-search.js 'ldaps://HOST/BASE?cn,mail?sub?(uid=*)'
import { connect } from "node:net";
import { connect as connectTls } from "node:tls";
import {
  bindRequest,
  control,
  findControl,
  LDAPMessage,
  ldapMessage,
  noticeOf,
  parseLdapUrl,
  readMessages,
  resultOf,
  searchRequest,
  unbindRequest,
} from "rfcwire/ldap";
import { bytesToText } from "rfcwire/schema";

const {
  scheme,
  host,
  port,
  dn = "",
  scope = "baseObject",
  filter,
  attributes,
  extensions = [],
} = parseLdapUrl(process.argv[2]);
if (!host || !/^ldaps?$/.test(scheme) || extensions.some(({ critical }) => critical)) {
  throw new Error("The URL must be ldap or ldaps, with a host and no critical extension");
}
const socket = scheme === "ldaps" ? connectTls(port ?? 636, host) : connect(port ?? 389, host);
const incoming = readMessages(socket);
let lastId = 0;

/** Sends a request, hands on each entry, and gives the message that ends the operation. */
async function ask(operation, controls, onEntry) {
  socket.write(LDAPMessage.encode(ldapMessage(++lastId, operation, controls)));
  for (;;) {
    const { value: message } = await incoming.next();
    if (!message || noticeOf(message)) throw new Error("The server ended the session");
    if (message.protocolOp.kind === "searchResEntry") onEntry?.(message.protocolOp.value);
    const result = resultOf(message);
    if (result?.resultCode === "success") return message;
    if (result) throw new Error(`${result.resultCode}: ${quote(result.diagnosticMessage)}`);
  }
}

const quote = (text) => JSON.stringify(text).replace(/\p{C}/gu, "?");

function print({ objectName, attributes }) {
  console.log(quote(objectName));
  for (const { type, vals } of attributes) {
    console.log(`  ${quote(type).slice(1, -1)}: ${vals.map(bytesToText).map(quote).join(", ")}`);
  }
}

const { LDAP_NAME, LDAP_PASSWORD } = process.env;
await ask(LDAP_NAME ? bindRequest(LDAP_NAME, LDAP_PASSWORD) : bindRequest());

const search = searchRequest({ base: dn, scope, filter, attributes });
let cookie = new Uint8Array(0);
do {
  const done = await ask(search, [control("pagedResults", { size: 100, cookie })], print);
  cookie = findControl(done, "pagedResults")?.value.cookie;
} while (cookie?.length);

socket.end(LDAPMessage.encode(ldapMessage(++lastId, unbindRequest())));
