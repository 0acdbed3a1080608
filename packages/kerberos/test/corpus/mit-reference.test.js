import { readFileSync } from "node:fs";
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import * as pkinit from "@rfcwire/kerberos/pkinit";
import { readElement } from "@rfcwire/schema";
import { hex } from "../../../../test/support/bytes.js";
import { shared } from "../../../../test/support/shared.js";
import { tlv } from "../support/fixtures.js";
import { expectLeaves, readTrees } from "../support/tag-tree.js";

const TYPES = {
  authenticator: krb.Authenticator,
  ticket: krb.Ticket,
  keyblock: krb.EncryptionKey,
  enc_tkt_part: krb.EncTicketPart,
  enc_kdc_rep_part: krb.EncTGSRepPart,
  as_rep: krb.AsRep,
  tgs_rep: krb.TgsRep,
  ap_req: krb.ApReq,
  ap_rep: krb.ApRep,
  ap_rep_enc_part: krb.EncAPRepPart,
  as_req: krb.AsReq,
  tgs_req: krb.TgsReq,
  kdc_req_body: krb.KdcReqBody,
  safe: krb.KrbSafe,
  priv: krb.KrbPriv,
  enc_priv_part: krb.EncKrbPrivPart,
  cred: krb.KrbCred,
  enc_cred_part: krb.EncKrbCredPart,
  error: krb.KrbError,
  authorization_data: krb.AuthorizationData,
  padata_sequence: krb.MethodData,
  typed_data: krb.TypedData,
  etype_info: krb.EtypeInfo,
  etype_info2: krb.EtypeInfo2,
  pa_enc_ts: krb.PaEncTsEnc,
  enc_data: krb.EncryptedData,
  pa_for_user: krb.PaForUser,
  pa_s4u_x509_user: krb.PaS4uX509User,
  ad_kdcissued: krb.AdKDCIssued,
  fast_response: krb.KrbFastResponse,
  pa_fx_fast_reply: krb.PaFxFastReply,
  otp_tokeninfo: krb.OtpTokeninfo,
  pa_otp_challenge: krb.PaOtpChallenge,
  pa_otp_req: krb.PaOtpRequest,
  pa_otp_enc_req: krb.PaOtpEncRequest,
  cammac: krb.AdCammac,
  pa_pk_as_req: pkinit.PaPkAsReq,
  pa_pk_as_rep: pkinit.PaPkAsRep,
  kdc_dh_key_info: pkinit.KDCDHKeyInfo,
  reply_key_pack: pkinit.ReplyKeyPack,
  sp80056a_other_info: pkinit.OtherInfo,
  pkinit_supp_pub_info: pkinit.PkinitSuppPubInfo,
};

/** Protocols that the package does not bind. */
const UNBOUND = /^(sam_|enc_sam_|iakerb_|kkdcp_|secure_cookie|spake_|pa_spake)/;

const read = (...names) =>
  names.map((name) => readFileSync(shared("corpus/kerberos/mit-krb5", name), "utf8")).join("\n");

describe("MIT's reference encodings", () => {
  const trees = readTrees(read("trval_reference.out", "pkinit_trval.out"));
  const encodings = new Map(
    [
      ...read("reference_encode.out", "pkinit_encode.out").matchAll(/^encode_krb5_(.*): (.*)$/gm),
    ].map(([, name, digits]) => [name, hex(digits)]),
  );

  for (const [name, bytes] of encodings) {
    if (UNBOUND.test(name) || name === "auth_pack") continue;
    it(`${name} has the values of its tag tree, and is written back the same`, () => {
      const type = TYPES[/^\w+/.exec(name)[0]];
      // A copy, so that nothing is written from the bytes that were received.
      const value = structuredClone(type.decode(bytes));
      expectLeaves(value, trees.get(name));
      expect(type.encode(value)).to.eql(bytes);
    });
  }

  it("name the fields of the top-level messages as we do", () => {
    for (const name of [
      "authenticator",
      "ticket",
      "as_rep",
      "ap_req",
      "ap_rep_enc_part",
      "enc_priv_part",
      "error",
    ]) {
      const named = expectLeaves(TYPES[name].decode(encodings.get(name)), trees.get(name)).filter(
        ([, path]) => path.length === 1,
      );
      expect(named).not.to.be.empty;
      for (const [label, [member]] of named)
        expect(member.toLowerCase(), name).to.equal(label.replaceAll("-", ""));
    }
  });

  it("auth_pack is refused for the placeholder where its public key should be, and is read without it", () => {
    const bytes = encodings.get("auth_pack");
    expect(pkinit.AuthPack.validate(bytes).findings[0]).to.include({
      code: "unexpected-tag",
      path: "AuthPack.clientPublicValue",
    });
    const members = [...readElement(bytes).children()].filter(({ tag }) => tag.number !== 1);
    const mended = tlv(0x30, ...members.map((member) => member.bytes));
    const value = pkinit.AuthPack.decode(mended);
    expect(pkinit.AuthPack.encode(value)).to.eql(mended);

    // Leaves 5 to 7 are Microsoft's paChecksum2, which is kept as an unknown addition.
    const { "...": unknown, ...pkAuthenticator } = value.pkAuthenticator;
    expect(unknown.map(([tag]) => tag)).to.eql([0xa5]);
    expectLeaves({ ...value, pkAuthenticator }, trees.get("auth_pack").toSpliced(5, 4));
  });
});
