import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { bitNames } from "@rfcwire/schema";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { brief, failure, fixture, tlv } from "./support/fixtures.js";

const strict = { mode: "strict" };
const name = (...nameString) => ({ nameType: 1, nameString });
const reqBody = {
  kdcOptions: [],
  cname: name("a"),
  realm: "R",
  sname: name("s"),
  till: new Date(0),
  nonce: 1,
  etype: [18],
};
const asReq = (body, more) => ({ pvno: 5, msgType: 10, reqBody: { ...reqBody, ...body }, ...more });
const ticket = {
  tktVno: 5,
  realm: "R",
  sname: name("s"),
  encPart: { etype: 18, cipher: hex("ff") },
};

describe("Kerberos messages", () => {
  for (const [file, kind] of Object.entries({
    "as-req": "asReq",
    "krb-error": "krbError",
    "as-req-preauth": "asReq",
    "as-rep": "asRep",
    "tgs-req": "tgsReq",
    "tgs-rep": "tgsRep",
  })) {
    it(`reads MIT's ${file} without findings, and writes the same bytes`, () => {
      const bytes = fixture(`${file}.der`);
      const { value, findings } = krb.KerberosMessage.validate(bytes, strict);
      expect(findings).to.eql([]);
      expect(value.kind).to.equal(kind);
      expect(krb.KerberosMessage.encode(structuredClone(value), strict)).to.eql(bytes);
    });
  }

  it("writes every tag explicitly, APPLICATION ones too, and leaves absent members out", () => {
    const principal = (letter) => `300c a003020101 a105 3003 1b01${letter}`;
    expect(krb.Ticket.encode(ticket)).to.eql(
      hex(
        `612a 3028 a003020105 a1031b0152 a20e ${principal("73")} a30c 300a a003020112 a2030401ff`,
      ),
    );
    expect(krb.AsReq.encode(asReq())).to.eql(
      hex(`6a5d 305b a103020105 a20302010a a44f 304d a007030500 00000000
      a10e ${principal("61")} a2031b0152 a30e ${principal("73")}
      a511180f ${toHex(utf8("19700101000000Z"))} a703020101 a8053003020112`),
    );
  });

  describe("flags", () => {
    it("have 32 bits, however few are set", () => {
      expect(krb.KDCOptions.encode(["forwardable"])).to.eql(hex("0305 00 40000000"));
      expect(krb.KDCOptions.encode(["canonicalize", "validate"])).to.eql(hex("0305 00 00010001"));
      expect(krb.APOptions.encode([])).to.eql(hex("0305 00 00000000"));
    });

    it("have 32 bits in an S4U2self request too, as MS-SFU's 0x20000000", () => {
      const bytes = krb.S4UUserID.encode({ nonce: 1, crealm: "A", options: ["useReplyKeyUsage"] });
      expect(bytes.subarray(-7)).to.eql(hex("0305 00 20000000"));
    });

    it("have the names of what kinit -f -r asked for", () => {
      const { kdcOptions } = krb.AsReq.decode(fixture("as-req.der")).reqBody;
      expect(bitNames(krb.KDCOptions, kdcOptions)).to.include.members(["forwardable", "renewable"]);
    });

    it("keep bits beyond the 32nd", () => {
      const bytes = hex("0306 00 4000000000");
      expect(krb.TicketFlags.encode(krb.TicketFlags.decode(bytes, strict))).to.eql(bytes);
    });
  });

  describe("deviations", () => {
    const cases = [
      ["negative-nonce", krb.AsReq, krb.AsReq.encode(asReq({ nonce: -2 })), "AS-REQ.reqBody.nonce"],
      [
        "negative-kvno",
        krb.EncryptedData,
        hex("300f a003020112 a1030201ff a2030401ff"),
        "EncryptedData.kvno",
      ],
      [
        "negative-seq-number",
        krb.EncAPRepPart,
        krb.EncAPRepPart.encode({ ctime: new Date(0), cusec: 0, seqNumber: -(2 ** 31) }),
        "EncAPRepPart.seqNumber",
      ],
      ["utf8-string", krb.Realm, tlv(0x1b, utf8("MÜNCHEN")), "Realm"],
      [
        "local-string",
        krb.EtypeInfo2Entry,
        hex("300b a003020112 a1041b02e9ff"),
        "ETYPE-INFO2-ENTRY.salt",
      ],
      ["short-flags", krb.KDCOptions, hex("0302 06 40"), "KDCOptions"],
      ["empty-list", krb.AsReq, krb.AsReq.encode(asReq({}, { padata: [] })), "AS-REQ.padata"],
      [
        "empty-list",
        krb.AsReq,
        krb.AsReq.encode(asReq({ additionalTickets: [] })),
        "AS-REQ.reqBody.additionalTickets",
      ],
      ["legacy-mechanism", krb.MechTypeList, hex("300b 06092a864882f712010202"), "MechTypeList[0]"],
    ];
    for (const [code, type, bytes, path] of cases) {
      it(`${code} at ${path} is a warning, is written back, and is refused in strict mode`, async () => {
        const result = type.validate(bytes);
        expect(brief(result)).to.eql([`warning kerberos-${code} ${path}`]);
        const copy = structuredClone(result.value);
        expect(type.encode(copy)).to.eql(bytes);
        expect(await failure(() => type.decode(bytes, strict))).to.include({
          code: `kerberos-${code}`,
        });
        expect(await failure(() => type.encode(copy, strict))).to.include({
          code: `kerberos-${code}`,
        });
      });
    }

    it("read as what was meant", () => {
      expect(krb.Realm.decode(tlv(0x1b, utf8("MÜNCHEN")))).to.equal("MÜNCHEN");
      expect(krb.EncryptedData.decode(hex("300f a003020112 a1030201ff a2030401ff")).kvno).to.equal(
        -1,
      );
    });

    it("do not reach beyond 32 bits", async () => {
      for (const nonce of [-(2 ** 31) - 1, 2 ** 32]) {
        expect(await failure(() => krb.AsReq.encode(asReq({ nonce })))).to.include({
          code: "value-range",
        });
      }
    });
  });

  describe("rules", () => {
    const findingsOf = (value) => brief(krb.AsReq.validate(krb.AsReq.encode(value)));

    it("tie msg-type to the application tag", () => {
      expect(findingsOf(asReq({}, { msgType: 12 }))).to.eql([
        "error kerberos-msg-type AS-REQ.msgType",
      ]);
      const retagged = Uint8Array.of(0x6d, ...fixture("as-rep.der").subarray(1));
      expect(brief(krb.TgsRep.validate(retagged))).to.eql([
        "error kerberos-msg-type TGS-REP.msgType",
      ]);
    });

    it("want pvno 5", () => {
      const bytes = krb.AsReq.encode(asReq());
      bytes[8] = 4;
      expect(
        krb.AsReq.validate(bytes).findings.map(({ severity, path }) => [severity, path]),
      ).to.eql([["error", "AS-REQ.pvno"]]);
    });

    it("refuse a fraction of a second in both directions", async () => {
      const bytes = tlv(0x18, utf8("19851106210627.5Z"));
      expect(brief(krb.KerberosTime.validate(bytes))).to.eql([
        "error kerberos-fractional-time KerberosTime",
      ]);
      expect(
        brief(krb.KerberosTime.validate(tlv(0x18, utf8("19851106210627.0001Z")))),
      ).to.have.length(1);
      expect(await failure(() => krb.KerberosTime.encode(new Date(1500)))).to.include({
        code: "kerberos-fractional-time",
      });
      expect(krb.KerberosTime.decode(bytes, { mode: "lenient" })).to.eql(
        new Date("1985-11-06T21:06:27.5Z"),
      );
      expect(krb.splitTime(new Date(1500))).to.eql({ time: new Date(1000), usec: 500000 });
    });

    it("want the names that the request needs", () => {
      expect(findingsOf(asReq({ cname: undefined }))).to.eql([
        "error kerberos-missing-cname AS-REQ.reqBody",
      ]);
      expect(findingsOf(asReq({ sname: undefined }))).to.eql([
        "error kerberos-missing-sname AS-REQ.reqBody",
      ]);
      expect(
        findingsOf(
          asReq({ sname: undefined, kdcOptions: ["encTktInSkey"], additionalTickets: [ticket] }),
        ),
      ).to.eql([]);
    });

    it("look at realms, addresses and the list of encryption types", () => {
      expect(
        findingsOf(
          asReq({ realm: "A\0B", etype: [], addresses: [{ addrType: 2, address: hex("0a00") }] }),
        ),
      ).to.eql([
        "error kerberos-nul-in-realm AS-REQ.reqBody.realm",
        "warning kerberos-no-etypes AS-REQ.reqBody.etype",
        "error kerberos-address-length AS-REQ.reqBody.addresses[0].address",
      ]);
    });
  });

  describe("open types", () => {
    const error = krb.KrbError.decode(fixture("krb-error.der"));
    const withData = (errorCode, eData) => krb.KrbError.encode({ ...error, errorCode, eData });

    it("read MIT's offers, of which the empty ones have no value", () => {
      const { kind, value } = krb.readErrorData(error);
      expect(kind).to.equal("methodData");
      const offers = value.map(({ padataType, padataValue }) =>
        krb.replyPaData.decode(padataType, padataValue),
      );
      expect(offers).to.deep.include({ kind: "encTimestamp", id: 2, value: undefined });
      expect(offers).to.deep.include({
        kind: "etypeInfo2",
        id: 19,
        value: [{ etype: 18, salt: "EXAMPLE.TESTalice" }],
      });
    });

    it("tell the forms of e-data apart", () => {
      const forms = [
        [
          hex("3010 300e a003020167 a1070405 1b03414243"),
          "typedData",
          [{ dataType: 103, dataValue: hex("1b03414243") }],
        ],
        [
          hex("3015 a103020103 a20e040c 720000c0 00000000 01000000"),
          "kerbErrorData",
          { dataType: 3, dataValue: hex("720000c0 00000000 01000000") },
        ],
        [hex("0004 4e6f"), "...", hex("0004 4e6f")],
        [hex("3003 020101"), "...", hex("3003 020101")],
      ];
      for (const [eData, kind, value] of forms) {
        expect(krb.readErrorData({ eData })).to.eql({ kind, value });
        expect(brief(krb.KrbError.validate(withData(60, eData)))).to.eql([]);
        expect(brief(krb.KrbError.validate(withData(25, eData)))).to.eql([
          "error kerberos-preauth-e-data KRB-ERROR.eData",
        ]);
      }
      expect(krb.readErrorData({})).to.equal(undefined);
      expect(krb.typedData.decode(103, hex("1b03414243")).value).to.equal("ABC");
    });

    it("report one bad element where it is, and keep the message", () => {
      const padata = [
        { padataType: 128, padataValue: hex("3005 a003020101") },
        { padataType: -7, padataValue: hex("ff") },
      ];
      const bytes = krb.AsReq.encode(asReq({}, { padata }));
      const { findings, value } = krb.AsReq.validate(bytes);
      expect(findings).to.have.length(1);
      expect(findings[0]).to.include({
        code: "unexpected-tag",
        path: "AS-REQ.padata[0].padataValue.includePac",
      });
      expect(value.padata).to.eql(padata);
    });

    it("read PA-FX-FAST as a request in a request, and as a reply in a reply", () => {
      const armoredData = { encFastRep: ticket.encPart };
      const padata = [
        {
          padataType: 136,
          padataValue: krb.PaFxFastReply.encode({ kind: "armoredData", value: armoredData }),
        },
      ];
      const reply = { ...krb.AsRep.decode(fixture("as-rep.der")), padata };
      expect(brief(krb.AsRep.validate(krb.AsRep.encode(reply)))).to.eql([]);
      expect(brief(krb.KrbError.validate(withData(25, krb.MethodData.encode(padata))))).to.eql([]);
      expect(krb.AsReq.validate(krb.AsReq.encode(asReq({}, { padata }))).valid).to.equal(false);
    });

    it("descend through authorization data, as deep as the limit allows", () => {
      const nest = (depth) => {
        let bytes = krb.AuthorizationData.encode([{ adType: 80, adData: hex("3004 a0023000") }]);
        while (depth-- > 0) bytes = krb.AuthorizationData.encode([{ adType: 1, adData: bytes }]);
        return bytes;
      };
      expect(brief(krb.AuthorizationData.validate(nest(1)))).to.eql([
        "error size AuthorizationData[0].adData[0].adData.loginAliases",
      ]);
      expect(krb.AuthorizationData.validate(nest(500)).findings.map(({ code }) => code)).to.eql([
        "limit-exceeded",
      ]);
    });

    it("have the referral's realm after its name, although its tag is lower", () => {
      const value = { referredName: name("s"), referredRealm: "R" };
      expect(krb.replyPaData.encode("svrReferralInfo", value)).to.eql({
        id: 20,
        bytes: hex("3015 a10e 300c a003020101 a105 30031b0173 a0031b0152"),
      });
    });
  });

  it("frames messages for TCP, and finds them again in a stream cut at every byte", async () => {
    const messages = [fixture("as-req.der"), fixture("as-rep.der")];
    const stream = messages.flatMap((message) => [...krb.frameForTcp(message)]);
    expect(stream.slice(0, 5)).to.eql([0, 0, 0, messages[0].length, 0x6a]);
    const framer = krb.createTcpFramer();
    expect(stream.flatMap((byte) => framer.push(Uint8Array.of(byte)))).to.eql(messages);
    expect(await failure(() => krb.createTcpFramer().push(hex("80000001")))).to.include({
      code: "limit-exceeded",
    });
    expect(
      await failure(() =>
        krb.createTcpFramer({ limits: { messageBytes: 9 } }).push(hex("0000000a")),
      ),
    ).to.include({ code: "limit-exceeded" });
  });
});
