// Opening tickets, replies and authenticators, and verifying the PAC.
import { isDeepStrictEqual } from "node:util";
import * as krb from "@rfcwire/kerberos";
import { verifyPac } from "@rfcwire/kerberos/pac";
import { rc4Hmac } from "@rfcwire/kerberos/rc4";
import { attempt, ensure, same } from "../oracles.js";
import { fixture } from "../seeds.js";

const settings = { algorithms: [rc4Hmac], limits: { iterations: 5000 } };
const keytab = krb.Keytab.decode(fixture("kerberos", "service.keytab"));
const { value: request } = krb.parseNegotiate(String(fixture("kerberos", "negotiate.txt")));
const { ticket } = request;
const [{ key }] = keytab.entries;
const opened = await krb.openTicket(ticket, keytab);
const password = { password: "correct horse" };
const session = await krb.openReply(
  krb.AsRep.decode(fixture("kerberos", "kpasswd-as-rep.der")),
  password,
);
const { apRep } = krb.KpasswdMessage.decode(fixture("kerberos", "kpasswd-reply.bin"));
const message = Buffer.from("A message of more than two blocks.");

/** A target for which whatever `open` gives, it must also give for the seed. */
async function unchanged(name, seed, open, format = "ber") {
  const original = await open(seed, settings);
  async function check(bytes, { mode }) {
    const result = await attempt(() => open(bytes, { ...settings, mode }));
    ensure(!result || isDeepStrictEqual(result, original), `no altered ${name} passes`);
    return result;
  }
  return { name, format, seeds: [seed], check };
}

export const targets = await Promise.all([
  unchanged("ticket", krb.Ticket.encode(ticket), async (bytes, options) =>
    krb.openTicket(krb.Ticket.decode(bytes, options), keytab, options),
  ),
  unchanged("authenticator", krb.ApReq.encode(request), async (bytes, options) =>
    krb.openAuthenticator(krb.ApReq.decode(bytes, options), opened.key, options),
  ),
  unchanged("reply", fixture("kerberos", "as-rep.der"), async (bytes, options) =>
    krb.openReply(krb.AsRep.decode(bytes, options), password, options),
  ),
  unchanged("AP-REP", krb.ApRep.encode(apRep), async (bytes, options) =>
    krb.openApRep(krb.ApRep.decode(bytes, options), session.key, options),
  ),
  unchanged("PAC", await krb.decrypt(key, 2, ticket.encPart), async (bytes, options) => {
    const part = krb.EncTicketPart.decode(bytes, options);
    const { buffers } = await verifyPac(part, { server: keytab }, options);
    // The KDC's own signature is not under the server's.
    return buffers.filter(({ kind }) => !kind.endsWith("Signature")).map(({ value }) => value);
  }),
  {
    name: "ticket under good encryption",
    format: "ber",
    seeds: [await krb.decrypt(key, 2, ticket.encPart)],
    async check(bytes, { mode }) {
      const encPart = await krb.encrypt(key, 2, bytes);
      return attempt(() => krb.openTicket({ ...ticket, encPart }, keytab, { mode }));
    },
  },
  ...keytab.entries.flatMap(({ key: each }) => [
    krb
      .encrypt(each, 3, message, settings)
      .then((data) =>
        unchanged(
          `ciphertext of type ${each.keytype}`,
          krb.EncryptedData.encode(data),
          async (bytes, options) =>
            krb.decrypt(each, 3, krb.EncryptedData.decode(bytes, options), options),
        ),
      ),
    krb.checksum(each, 3, message, settings).then((sum) => ({
      name: `checksum of type ${sum.cksumtype}`,
      format: "ber",
      seeds: [krb.Checksum.encode(sum)],
      check: (bytes) =>
        attempt(async () => {
          const received = krb.Checksum.decode(bytes);
          await krb.verifyChecksum(each, 3, message, received, settings);
          ensure(same(received.checksum, sum.checksum), "no altered checksum verifies");
          return true;
        }),
    })),
  ]),
]);
