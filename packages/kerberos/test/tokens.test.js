import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { bitNames } from "@rfcwire/schema";
import { hex, utf8 } from "../../../test/support/bytes.js";
import { brief, failure, fixtureText, tlv } from "./support/fixtures.js";

const SPNEGO = hex("06062b0601050502");
const KRB5 = hex("06092a864886f712010202");
const LEGACY = hex("06092a864882f712010202");
const NTLM = hex("060a2b06010401823702020a");

const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const negTokenInit = (mechs, ...members) =>
  tlv(0x60, SPNEGO, tlv(0xa0, tlv(0x30, tlv(0xa0, tlv(0x30, ...mechs)), ...members)));
const mechToken = (bytes) => tlv(0xa2, tlv(0x04, bytes));

describe("GSS-API and SPNEGO tokens", () => {
  const header = fixtureText("negotiate.txt").trim();
  const bytes = new Uint8Array(Buffer.from(header.split(" ")[1], "base64"));
  const apReq = krb.parseNegotiate(header).value;
  const apReqBytes = krb.ApReq.encode(apReq);
  const ntlm = Uint8Array.of(...utf8("NTLMSSP\0"), ...hex("01000000 07820800"));

  it("finds the AP-REQ in curl's header, and writes that header again", () => {
    expect(apReq.ticket.sname.nameString).to.eql(["HTTP", "www.example.test"]);
    expect(krb.GssToken.validate(bytes, { mode: "strict" }).findings).to.eql([]);
    expect(krb.GssToken.encode(krb.GssToken.decode(bytes))).to.eql(bytes);
    expect(krb.formatNegotiate({ kind: "apReq", value: apReq })).to.equal(header);
  });

  it("takes the header with its name, in any case, or as bare base64", () => {
    const token = base64(bytes);
    for (const text of [
      `Authorization: Negotiate ${token}\r\n`,
      `proxy-authorization:negotiate  ${token}`,
      `Kerberos ${token}`,
      token,
      token.replace(/.{76}/g, "$&\n"),
    ]) {
      expect(krb.parseNegotiate(text).value).to.eql(apReq);
    }
  });

  it("finds the AP-REQ without SPNEGO, without framing, and under Microsoft's OID", async () => {
    const legacy = negTokenInit(
      [LEGACY, KRB5],
      mechToken(tlv(0x60, LEGACY, hex("0100"), apReqBytes)),
    );
    for (const token of [tlv(0x60, KRB5, hex("0100"), apReqBytes), apReqBytes, legacy]) {
      expect(krb.parseNegotiate(base64(token))).to.deep.include({ kind: "apReq", value: apReq });
      expect(krb.GssToken.encode(krb.GssToken.decode(token))).to.eql(token);
    }
    expect(brief(krb.GssToken.validate(legacy))).to.eql([
      "warning kerberos-legacy-mechanism GssToken.spnego.negTokenInit.mechTypes[0]",
      "warning kerberos-legacy-mechanism GssToken.spnego.negTokenInit.mechToken.mech",
    ]);
    expect(await failure(() => krb.parseNegotiate(base64(legacy), { mode: "strict" }))).to.include({
      code: "kerberos-legacy-mechanism",
    });
  });

  it("names NTLM, bare or in SPNEGO", () => {
    for (const token of [
      ntlm,
      negTokenInit([NTLM], mechToken(ntlm)),
      tlv(0xa1, tlv(0x30, mechToken(ntlm))),
    ]) {
      expect(krb.parseNegotiate(`Negotiate ${base64(token)}`)).to.deep.include({
        kind: "ntlm",
        value: ntlm,
      });
      expect(krb.GssToken.validate(token).findings.map(({ code }) => code)).to.eql([
        "kerberos-ntlm",
      ]);
    }
    expect(krb.parseNegotiate(`NTLM ${base64(ntlm)}`).kind).to.equal("ntlm");
    expect(krb.parseNegotiate(base64(negTokenInit([NTLM])))).to.include({
      kind: "ntlm",
      value: undefined,
    });
  });

  it("hands on the tokens of other mechanisms", () => {
    const negoex = utf8("NEGOEXTS");
    expect(
      krb.parseNegotiate(
        base64(negTokenInit([hex("060a2b06010401823702021e")], mechToken(negoex))),
      ),
    ).to.deep.include({ kind: "other", value: negoex });
    const oldWrap = tlv(0x60, KRB5, hex("0201 1100 ffff"));
    expect(krb.GssToken.decode(oldWrap)).to.eql({
      kind: "...",
      mech: "1.2.840.113554.1.2.2",
      value: hex("0201 1100 ffff"),
    });
    expect(krb.GssToken.encode(krb.GssToken.decode(oldWrap))).to.eql(oldWrap);
  });

  it("reads a server's answer", () => {
    const value = { pvno: 5, msgType: 15, encPart: { etype: 18, cipher: hex("ff") } };
    const token = tlv(
      0xa1,
      tlv(
        0x30,
        hex("a0030a0100"),
        tlv(0xa1, KRB5),
        mechToken(tlv(0x60, KRB5, hex("0200"), krb.ApRep.encode(value))),
      ),
    );
    expect(krb.formatNegotiate({ kind: "apRep", value })).to.equal(`Negotiate ${base64(token)}`);
    expect(krb.parseNegotiate(`WWW-Authenticate: Negotiate ${base64(token)}`)).to.deep.include({
      kind: "apRep",
      value,
    });
  });

  it("reads the hints with which a Windows server opens", () => {
    const token = negTokenInit([KRB5], tlv(0xa3, tlv(0x30, tlv(0xa0, tlv(0x1b, utf8("hint"))))));
    const result = krb.GssToken.validate(token);
    expect(brief(result)).to.eql(["warning kerberos-negotiation-hints GssToken.negTokenInit2"]);
    expect(result.value.value.negHints).to.eql({ hintName: "hint" });
    expect(krb.GssToken.encode(result.value)).to.eql(token);
  });

  it("reads reqFlags, whose trailing zeros DER drops", () => {
    const token = negTokenInit([KRB5], hex("a104 030206c0"));
    const { value } = krb.GssToken.decode(token, { mode: "strict" });
    expect(bitNames(krb.ContextFlags, value.value.reqFlags)).to.eql(["delegFlag", "mutualFlag"]);
    expect(krb.GssToken.encode({ kind: "spnego", value })).to.eql(token);
  });

  it("finds the AP-REQ beside reqFlags that keep their trailing zeros", () => {
    const inner = mechToken(krb.GssToken.encode({ kind: "apReq", value: apReq }));
    for (const flags of ["a104 03020160", "a107 03050060000000"]) {
      const token = negTokenInit([KRB5], hex(flags), inner);
      expect(krb.parseNegotiate(`Negotiate ${base64(token)}`).value).to.eql(apReq);
      expect(brief(krb.GssToken.validate(token, { mode: "strict" }))).to.eql([
        "error kerberos-padded-context-flags GssToken.spnego.negTokenInit.reqFlags",
      ]);
    }
  });

  it("reads and writes the per-message tokens of RFC 4121 §4.2.6", () => {
    for (const [token, kind, value] of [
      [
        hex("0404 05 ffffffffff 8000000000000001 aabb"),
        "mic",
        { flags: 5, sequenceNumber: 2n ** 63n + 1n, checksum: hex("aabb") },
      ],
      [
        hex("0504 06 ff 0010 001c 0000000000000002 cc"),
        "wrap",
        { flags: 6, extraCount: 16, rightRotationCount: 28, sequenceNumber: 2n, data: hex("cc") },
      ],
    ]) {
      expect(krb.GssToken.decode(token)).to.eql({ kind, mech: null, value });
      expect(krb.GssToken.encode({ kind, value })).to.eql(token);
    }
  });

  it("places a fault of the innermost message in the whole token", () => {
    const offset = Buffer.from(bytes).indexOf(hex("a003020105"));
    const broken = bytes.slice();
    broken[offset + 4] = 4;
    const { findings } = krb.GssToken.validate(broken);
    expect(findings.map(({ path }) => path)).to.eql([
      "GssToken.spnego.negTokenInit.mechToken.apReq.pvno",
    ]);
    expect(findings[0].offset).to.be.within(offset, offset + 2);
  });

  it("checks the framing", () => {
    const contents = [...KRB5, 0x04, 0x00];
    const errorsOf = (token) =>
      krb.GssToken.validate(Uint8Array.from(token))
        .findings.filter(({ severity }) => severity === "error")
        .map(({ code }) => code);
    expect(errorsOf([0x60, 0x81, 13, ...contents])).to.eql(["padded-length"]);
    expect(errorsOf([0x60, 13, ...contents, 0])).to.eql(["trailing-bytes"]);
    expect(errorsOf([0x60, 0x80, ...contents, 0, 0])).to.eql(["indefinite-length"]);
    expect(errorsOf(tlv(0x60, KRB5, hex("0200"), apReqBytes))).to.eql(["unexpected-tag"]);
  });

  it("does not follow SPNEGO within SPNEGO", () => {
    let token = ntlm;
    for (let depth = 0; depth < 1000; depth++) token = negTokenInit([SPNEGO], mechToken(token));
    expect(krb.GssToken.validate(token).findings.map(({ code }) => code)).to.eql([
      "kerberos-opaque-token",
    ]);
    expect(krb.parseNegotiate(base64(token)).kind).to.equal("other");
  });

  it("says what is wrong with a header, without repeating it", async () => {
    for (const [text, reason] of [
      [undefined, "there is no header"],
      ["Negotiate", "the header has no token"],
      ["Basic YTpzZWNyZXQ=", "the scheme is Basic, not Negotiate"],
      ["Negotiate a*b", "the token is not base64"],
      ["Negotiate AAAA", "not a GSS-API, SPNEGO, Kerberos or NTLM token"],
    ]) {
      expect(await failure(() => krb.parseNegotiate(text))).to.include({
        name: "Asn1Error",
        reason,
      });
    }
  });
});
