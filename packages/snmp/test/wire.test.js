import { expect } from "chai";
import {
  bindingValue,
  GetBulkRequestPdu,
  pduOf,
  SnmpMessage,
  splitMessages,
  UsmSecurityParameters,
} from "@rfcwire/snmp";
import * as v1 from "@rfcwire/snmp/v1";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import {
  binding,
  failureOf,
  message,
  pdu,
  SYS_UP_TIME,
  text,
  tlv,
  TRAP_OID,
  verdicts,
} from "./support/wire.js";

const STRICT = { mode: "strict" };
const answer = (version, ...values) =>
  message(version, pdu("a2", ...values.map((value) => binding(value))));
const valuesOf = (bytes, options) =>
  pduOf(SnmpMessage.decode(bytes, options)).value.variableBindings.map(bindingValue);
const V1_TRAP = tlv("a4", "06032b0601 4004c0000201 020100 020100 430105 3000");

function v3(flags, data, version = "03") {
  const header = tlv("30", "020101 020205dc", `0401${flags}`, "020103");
  return hex(
    tlv(
      "30",
      `0201${version}`,
      header,
      tlv("04", tlv("30", "0400 020100 020100 0400 0400 0400")),
      data,
    ),
  );
}
const plaintext = (data) => tlv("30", "0400 0400", data);

describe("SNMP wire types", () => {
  it("reads the GetBulkRequest of RFC 3417 §8.1, with its padded length", () => {
    const list =
      "302b 300b 06072b060102010103 0500 300d 06092b0601020104160102 0500 300d 06092b0601020104160104 0500";
    const body = `0204 54525d76 020101 020102 ${list}`;
    const value = GetBulkRequestPdu.decode(hex(`a5820039 ${body}`), STRICT);
    expect(value).to.include({ requestId: 1414684022, nonRepeaters: 1, maxRepetitions: 2 });
    expect(value.variableBindings[1]).to.deep.equal({
      name: "1.3.6.1.2.1.4.22.1.2",
      value: { kind: "unSpecified", value: null },
    });
    expect(GetBulkRequestPdu.encode(value)).to.deep.equal(hex(`a539 ${body}`));
  });

  it("reads the security parameters of RFC 3414 §A.4", () => {
    const fields =
      "0409 800000020109840301 020101 02020101 0404 62657274 040c 0123456789abcdeffedcba98 0408 0123456789abcdef";
    expect(UsmSecurityParameters.decode(hex(tlv("30", fields)))).to.deep.include({
      msgAuthoritativeEngineBoots: 1,
      msgAuthoritativeEngineTime: 257,
      msgUserName: utf8("bert"),
    });
  });

  it("tells the versions apart, whatever the padding of the version", () => {
    const kindOf = (version) =>
      SnmpMessage.decode(hex(tlv("30", version, text("public"), pdu("a0")))).kind;
    expect(
      ["020100", "020101", "02810101", "0282000100", "020400000001"].map(kindOf),
    ).to.deep.equal(["v1", "v2c", "v2c", "v1", "v2c"]);
    const paddedTag = hex(tlv("30", "1f020100", text("public"), pdu("a0")));
    expect(SnmpMessage.decode(paddedTag, { mode: "lenient" }).kind).to.equal("v1");
    expect(SnmpMessage.decode(v3("04", plaintext(pdu("a0")))).kind).to.equal("v3");
    expect(v1.Message.decode(answer("00")).data.kind).to.equal("getResponse");
  });

  for (const [version, name] of [
    ["00", "v1"],
    ["01", "v2c"],
  ]) {
    describe(`values in ${name}`, () => {
      it("refuses an IpAddress of other than 4 octets", () => {
        for (const address of ["4003 c00002", "4005 c000020100", `4010 ${"00".repeat(16)}`]) {
          expect(verdicts(SnmpMessage.validate(answer(version, address)))).to.deep.equal([
            "error size",
          ]);
        }
      });

      it("reads an INTEGER as signed", () => {
        expect(
          valuesOf(answer(version, "0201ff", "020480000000")).map(({ value }) => value),
        ).to.deep.equal([-1, -(2 ** 31)]);
      });

      it("reads an unsigned value without its leading zero, but not in strict mode", () => {
        const bytes = answer(version, "4104 ffffffff", "4201 80", "4302 8000");
        expect(valuesOf(bytes).map(({ value }) => value)).to.deep.equal([2 ** 32 - 1, 128, 32768]);
        expect(verdicts(SnmpMessage.validate(bytes))).to.deep.equal(
          Array(3).fill("warning snmp-missing-sign-octet"),
        );
        expect(SnmpMessage.validate(bytes, STRICT).valid).to.equal(false);
        expect(toHex(SnmpMessage.encode(SnmpMessage.decode(bytes)))).to.include("410500ffffffff");
      });

      it("reads a padded integer, but not in strict mode", () => {
        const bytes = answer(version, "4304 00000003");
        expect(valuesOf(bytes)).to.deep.equal([{ kind: "timeTicks", value: 3 }]);
        expect(verdicts(SnmpMessage.validate(bytes, STRICT))).to.deep.equal([
          "error snmp-padded-integer",
        ]);
      });

      it("marks an empty IpAddress or OID, keeps the other bindings and invents no value", () => {
        const bytes = answer(version, "4000", "020105", "0600");
        expect(valuesOf(bytes)).to.deep.equal([
          { kind: "empty", value: "ipAddress" },
          { kind: "integer", value: 5 },
          { kind: "empty", value: "objectIdentifier" },
        ]);
        const result = SnmpMessage.validate(bytes);
        expect(verdicts(result)).to.deep.equal([
          "warning snmp-empty-ip-address",
          "warning snmp-empty-oid",
        ]);
        expect(result.findings[1].path).to.include("variableBindings[2]");
        expect(SnmpMessage.encode(result.value)).to.deep.equal(bytes);
        expect(SnmpMessage.validate(bytes, STRICT).valid).to.equal(false);
      });

      it("takes no empty OID as a name", () => {
        expect(
          verdicts(SnmpMessage.validate(message(version, pdu("a0", binding("0500", "0600"))))),
        ).to.deep.equal(["error empty-oid"]);
      });

      it("takes padded lengths, and neither indefinite ones nor strings in segments", () => {
        const fields = (community) => `0201${version} ${community} ${pdu("a0")}`;
        const check = (digits) => verdicts(SnmpMessage.validate(hex(digits), STRICT));
        expect(check(`3084 00000015 ${fields("0482000161")}`)).to.deep.equal([]);
        expect(check(`3080 ${fields("040161")} 0000`)).to.deep.equal(["error indefinite-length"]);
        expect(check(tlv("30", fields("2403 040161")))).to.deep.equal(["error constructed-string"]);
        expect(SnmpMessage.validate(hex(`3080 ${fields("040161")} 0000`)).valid).to.equal(false);
      });
    });
  }

  it("bounds Integer32 and Counter32, and keeps every bit of a Counter64", () => {
    expect(
      verdicts(SnmpMessage.validate(answer("01", "0205 00ffffffff", "4105 0100000000"))),
    ).to.deep.equal(Array(2).fill("error value-range"));
    expect(
      valuesOf(answer("01", "4609 00ffffffffffffffff", "460101", "4608 ffffffffffffffff")).map(
        ({ value }) => value,
      ),
    ).to.deep.equal([2n ** 64n - 1n, 1n, 2n ** 64n - 1n]);
  });

  it("takes every request ID of 32 bits", () => {
    const bytes = message("01", tlv("a0", "02047fffffff 020100 020100 3000"));
    expect(pduOf(SnmpMessage.decode(bytes, STRICT)).value.requestId).to.equal(2 ** 31 - 1);
  });
});

describe("SNMP rules", () => {
  const upTime = binding("430105", SYS_UP_TIME);
  const trapOid = binding("06032b0601", TRAP_OID);
  const cases = {
    "error snmp-wrong-version": [
      message("02", pdu("a0")),
      v3("04", plaintext(pdu("a0")), "04"),
      hex(tlv("30", "02020100", text("public"), pdu("a0"))),
    ],
    "error snmp-pdu-not-in-v1": [
      pdu("a5"),
      pdu("a6", upTime, trapOid),
      pdu("a7", upTime, trapOid),
      pdu("a8"),
    ].map((data) => message("00", data)),
    "error snmp-pdu-only-in-v1": [message("01", V1_TRAP), v3("00", plaintext(V1_TRAP))],
    "error snmp-counter64-in-v1": [answer("00", "460101")],
    "error snmp-exception-in-v1": ["8000", "8100", "8200"].map((value) => answer("00", value)),
    "error snmp-notification-bindings": [
      pdu("a7", upTime),
      pdu("a6", upTime, upTime),
      pdu("a7", binding("020105", SYS_UP_TIME), trapOid),
      pdu("a7", upTime, binding("0400", TRAP_OID)),
    ].map((data) => message("01", data)),
    "error snmp-privacy-without-authentication": [v3("02", "040100")],
    "error snmp-privacy-flag-mismatch": [v3("01", "040100"), v3("03", plaintext(pdu("a0")))],
    "error snmp-oid-bounds": [
      answer("01", "0606 2b9080808000"),
      message("00", pdu("a0", binding("0500", tlv("06", "2b", "01".repeat(127))))),
    ],
    "warning snmp-error-index": ["00", "01"].map((version) =>
      message(version, tlv("a2", "020107 020105 020102", tlv("30", upTime))),
    ),
  };
  for (const [verdict, messages] of Object.entries(cases)) {
    it(`reports ${verdict}`, () => {
      for (const bytes of messages)
        expect(verdicts(SnmpMessage.validate(bytes)), toHex(bytes)).to.deep.equal([verdict]);
    });
  }

  it("passes the nearest messages that keep the rules", () => {
    const good = [
      message("00", V1_TRAP),
      message("01", pdu("a7", upTime, trapOid)),
      answer("01", "460101", "8000", "0606 2b8fffffff7f"),
      message("00", pdu("a0", binding("0500", tlv("06", "2b", "01".repeat(126))))),
      v3("03", "040100"),
      v3("01", plaintext(pdu("a0"))),
    ];
    for (const bytes of good)
      expect(verdicts(SnmpMessage.validate(bytes, STRICT)), toHex(bytes)).to.deep.equal([]);
  });

  it("decodes what a version lacks only in lenient mode", () => {
    expect(() => SnmpMessage.decode(answer("00", "460101")))
      .to.throw()
      .with.property("code", "snmp-counter64-in-v1");
    expect(valuesOf(answer("00", "460101"), { mode: "lenient" })).to.deep.equal([
      { kind: "counter64", value: 1n },
    ]);
  });
});

describe("SNMP over TCP", () => {
  const messages = [
    answer("01", text("x".repeat(200))),
    answer("00", "020101"),
    v3("03", "040100"),
  ];
  const stream = new Uint8Array(Buffer.concat(messages));
  async function collect(chunks, options, found = []) {
    for await (const bytes of splitMessages(chunks, options)) found.push(bytes);
    return found;
  }

  it("finds the messages wherever the stream is cut", async () => {
    for (let at = 0; at <= stream.length; at++) {
      expect(await collect([stream.subarray(0, at), stream.subarray(at)])).to.deep.equal(messages);
    }
  });

  it("gives the whole messages and then refuses a stream that ends inside one", async () => {
    const found = [];
    expect((await failureOf(() => collect([stream.subarray(0, -1)], {}, found))).code).to.equal(
      "truncated",
    );
    expect(found).to.have.length(2);
  });

  it("refuses a message over the limit", async () => {
    expect(
      (await failureOf(() => collect([stream], { limits: { messageBytes: 100 } }))).code,
    ).to.equal("limit-exceeded");
  });
});
