import { readFileSync } from "node:fs";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { verifyPac } from "@rfcwire/kerberos/pac";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";
import { shared } from "../../../../test/support/shared.js";

const read = (name) => readFileSync(shared("corpus/kerberos/kerberos-net", name));
const options = { algorithms: [rc4Hmac] };

describe("Windows tokens in the corpus", () => {
  for (const [cipher, keytype] of Object.entries({ rc4: 23, aes128: 17, aes256: 18 })) {
    for (const wrapper of ["kerberos", "spnego"]) {
      it(`${cipher}-${wrapper}-data opens with its key, down to a signed PAC`, async () => {
        const token = read(`${cipher}-${wrapper}-data`);
        const key = { keytype, keyvalue: read(`${cipher}-key-data`) };
        expect(krb.GssToken.encode(krb.GssToken.decode(token))).to.eql(new Uint8Array(token));

        const { value: apReq } = krb.parseNegotiate(`Negotiate ${token.toString("base64")}`);
        const ticket = await krb.openTicket(apReq.ticket, key, options);
        expect(krb.EncTicketPart.encode(ticket)).to.eql(
          await krb.decrypt(key, 2, apReq.ticket.encPart, options),
        );
        expect(krb.formatPrincipal({ name: ticket.cname, realm: ticket.crealm })).to.equal(
          "user.test@DOMAIN.COM",
        );
        const authenticator = await krb.openAuthenticator(apReq, ticket.key, options);
        expect(authenticator.cname).to.eql(ticket.cname);
        expect(krb.Authenticator.validate(krb.Authenticator.encode(authenticator)).valid).to.equal(
          true,
        );

        const { logonInfo, buffers, verified } = await verifyPac(ticket, { server: key }, options);
        expect(verified).to.eql(["serverSignature"]);
        expect(logonInfo).to.include({ effectiveName: "user.test", logonDomainName: "DOMAIN" });
        expect(logonInfo.groups.map(({ sid }) => sid)).to.include(logonInfo.primaryGroupSid);
        expect(buffers.find(({ kind }) => kind === "upnDnsInfo").value.dnsDomainName).to.equal(
          "DOMAIN.COM",
        );
      });
    }
  }
});
