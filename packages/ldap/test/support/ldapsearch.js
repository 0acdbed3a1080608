import { once } from "node:events";
import { createServer } from "node:net";
import { createFramer, readElement } from "@rfcwire/schema";
import { HOST, workplace } from "../../../../test/support/servers/daemon.js";

/** The examples of RFC 4515 §4 and RFC 4526, and then the corners of the grammar. */
export const FILTERS = String.raw`(cn=Babs Jensen)
(!(cn=Tim Howes))
(&(objectClass=Person)(|(sn=Jensen)(cn=Babs J*)))
(o=univ*of*mich*)
(seeAlso=)
(cn:caseExactMatch:=Fred Flintstone)
(cn:=Betty Rubble)
(sn:dn:2.4.6.8.10:=Barney Rubble)
(o:dn:=Ace Industry)
(:1.2.3:=Wilma Flintstone)
(:DN:2.4.6.8.10:=Dino)
(o=Parens R Us \28for all your parenthetical needs\29)
(cn=*\2A*)
(filename=C:\5cMyFile)
(bin=\00\00\00\04)
(sn=Lu\c4\8di\c4\87)
(1.3.6.1.4.1.1466.0=\04\02\48\69)
(&)
(|)
(cn=*)
(cn=\2a)
(cn=*a)
(cn=a*b*c*d)
(cn;lang-en~=Zoë 😀)
(|(z>=9)(a<=1)(m=a=b))
(cn= a )
(!(!(&(|))))
(userAccountControl:1.2.840.113556.1.4.803:=2)
(dn:dn:dn:=a)
(cn=\*\(\)\\)
(& (a=1) (b=2))
uid=bare*`.split("\n");

/** Runs ldapsearch against a stand-in that takes its bind, and gives the search that it sent. */
export async function searchSentBy(args) {
  let sent;
  const server = createServer((socket) => {
    const framer = createFramer();
    socket.on("error", () => {});
    socket.on("data", (chunk) => {
      for (const bytes of framer.push(chunk)) {
        const [id, operation] = readElement(bytes).children();
        if (operation.bytes[0] === 0x60) {
          socket.write(Uint8Array.of(0x30, 12, ...id.bytes, 0x61, 7, 10, 1, 0, 4, 0, 4, 0));
        } else {
          sent ??= bytes;
          socket.destroy();
        }
      }
    });
  }).listen(0, HOST);
  await once(server, "listening");
  const { run, remove } = await workplace("ldapsearch", () => ({ LDAPNOINIT: "1" }));
  try {
    await run("ldapsearch", [
      "-x",
      "-H",
      `ldap://${HOST}:${server.address().port}`,
      "-b",
      "dc=example",
      ...args,
    ]);
    throw new Error("ldapsearch did not notice the hang-up");
  } catch (error) {
    // It fails when the stand-in hangs up, but by then it has sent its search.
    if (sent) return sent;
    throw error;
  } finally {
    server.close();
    await remove();
  }
}

/** The bytes of the filter in a search, found without the schema. */
export function filterIn(message) {
  const [, operation] = readElement(message).children();
  return [...operation.children()][6].bytes;
}
