import { expect } from "chai";
import * as snmp from "@rfcwire/snmp";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { binding, message, pdu, SYS_UP_TIME, tlv, TRAP_OID } from "./support/wire.js";

const { bindingValue, SnmpMessage, v1Message, v2cMessage, varBind } = snmp;
const NAME = "1.3.6.1.2.1.1.5.0";
const id = { requestId: 7 };
const encode = (value) => SnmpMessage.encode(value, { mode: "strict" });
const flat = ({ variableBindings }) =>
  variableBindings.map((each) => [each.name, bindingValue(each).value]);

describe("SNMP values", () => {
  const values = [
    ["integer", -2, "0201fe"],
    ["octetString", utf8("é"), "0402c3a9"],
    ["objectIdentifier", "1.3.6", "06022b06"],
    ["ipAddress", "192.0.2.255", "4004c00002ff"],
    ["counter32", 2 ** 32 - 1, "410500ffffffff"],
    ["gauge32", 128, "42020080"],
    ["timeTicks", 0, "430100"],
    ["opaque", hex("9f780101"), "44049f780101"],
    ["float", 123, "44079f780442f60000"],
    ["double", 123, "440b9f7908405ec00000000000"],
    ["null", null, "0500"],
    ["counter64", 2n ** 63n, "4609008000000000000000", "later"],
    ["noSuchObject", null, "8000", "later"],
    ["noSuchInstance", null, "8100", "later"],
    ["endOfMibView", null, "8200", "later"],
  ];
  for (const [kind, value, digits, later] of values) {
    it(`writes and reads ${kind}`, () => {
      const response = snmp.response(7, [varBind(NAME, kind, value)]);
      for (const [version, wrap] of later
        ? [["01", v2cMessage]]
        : [
            ["00", v1Message],
            ["01", v2cMessage],
          ]) {
        const bytes = message(version, pdu("a2", binding(digits)));
        expect(toHex(encode(wrap("public", response)))).to.equal(toHex(bytes));
        expect(
          bindingValue(snmp.pduOf(SnmpMessage.decode(bytes)).value.variableBindings[0]),
        ).to.deep.equal({ kind, value });
      }
      if (later)
        expect(() => v1Message("public", response))
          .to.throw()
          .with.property("code", "not-in-v1");
    });
  }

  it("refuses what is no value of its kind", () => {
    const wrong = [
      ...["1.2.3", "1.2.3.256", "01.2.3.4", "1.2.3.4.", " 1.2.3.4", "::1"].map((address) => [
        "ipAddress",
        address,
      ]),
      ["objectIdentifier", ""],
      ["objectIdentifier", "sysName.0"],
      ["objectIdentifier", "1.3.4294967296"],
      ["counter64", 2 ** 53],
      ["float", 1e39],
      ["double", "1"],
      ["octetString", 5],
      ["bits", 1],
    ];
    for (const [kind, value] of wrong)
      expect(() => varBind(NAME, kind, value), `${kind} ${value}`)
        .to.throw()
        .with.property("code", "invalid-argument");
    for (const [kind, value] of [
      ["integer", 2 ** 31],
      ["counter32", -1],
      ["counter64", -1n],
      ["timeTicks", 2 ** 32],
    ]) {
      expect(() => snmp.VarBind.encode(varBind(NAME, kind, value)), kind)
        .to.throw()
        .with.property("code", "value-range");
    }
  });

  it("takes Net-SNMP's leading dot", () => {
    expect(varBind(`.${NAME}`).name).to.equal(NAME);
  });

  it("shows time ticks", () => {
    expect([5, 8_640_000, 2 ** 32 - 1].map(snmp.formatTimeTicks)).to.deep.equal([
      "0:00:00.05",
      "1 day, 0:00:00.00",
      "497 days, 2:27:52.95",
    ]);
  });
});

describe("SNMP constructors", () => {
  const five = varBind(NAME, "integer", 5);
  const notification = { ...id, upTime: 9, trapOid: "1.3.6", bindings: [five] };
  const notified = [
    binding("430109", SYS_UP_TIME),
    binding("06022b06", TRAP_OID),
    binding("020105"),
  ];
  const made = [
    [snmp.getRequest(NAME, id), pdu("a0", binding("0500")), "v1 too"],
    [snmp.getNextRequest([NAME, NAME], id), pdu("a1", binding("0500"), binding("0500")), "v1 too"],
    [
      snmp.response(7, [five], { errorStatus: "badValue", errorIndex: 1 }),
      tlv("a2", "020107 020103 020101", tlv("30", binding("020105"))),
      "v1 too",
    ],
    [snmp.setRequest([five], id), pdu("a3", binding("020105")), "v1 too"],
    [
      snmp.getBulkRequest(NAME, { ...id, nonRepeaters: 1, maxRepetitions: 25 }),
      tlv("a5", "020107 020101 020119", tlv("30", binding("0500"))),
    ],
    [snmp.informRequest(notification), pdu("a6", ...notified)],
    [snmp.trap(notification), pdu("a7", ...notified)],
    [snmp.report(7, [five]), pdu("a8", binding("020105"))],
  ];
  for (const [value, digits, inV1] of made) {
    it(`makes a ${value.kind}`, () => {
      expect(encode(v2cMessage("public", value))).to.deep.equal(message("01", digits));
      if (inV1) expect(encode(v1Message("public", value))).to.deep.equal(message("00", digits));
      else
        expect(() => v1Message("public", value))
          .to.throw()
          .with.property("code", "not-in-v1");
    });
  }

  it("makes a v1 trap, for v1 alone", () => {
    const trap = snmp.v1Trap({
      enterprise: "1.3.6",
      agentAddress: "192.0.2.1",
      specificTrap: 17,
      upTime: 9,
      bindings: [five],
    });
    expect(encode(v1Message("public", trap))).to.deep.equal(
      message(
        "00",
        tlv("a4", "06022b06 4004c0000201 020106 020111 430109", tlv("30", binding("020105"))),
      ),
    );
    expect(() => v2cMessage("public", trap)).to.throw(/trapToV2/);
  });

  it("refuses an error that a response cannot have", () => {
    expect(() => snmp.response(7, [], { errorIndex: 1 })).to.throw(/no binding 1/);
    expect(() => snmp.response(7, [], { errorStatus: "toString" })).to.throw(/is none of noError/);
    expect(() => v1Message("public", snmp.response(7, [], { errorStatus: "noAccess" }))).to.throw(
      /no error status 6/,
    );
  });

  it("gives each request an ID of its own", () => {
    expect(
      new Set(Array.from({ length: 5 }, () => snmp.getRequest(NAME).value.requestId)).size,
    ).to.be.above(3);
  });
});

describe("Traps between versions (RFC 3584 §3)", () => {
  const enterprise = "1.3.6.1.4.1.32473";
  const [UP_TIME, WHICH, ADDRESS, COMMUNITY, ENTERPRISE] = [
    "2.1.1.3",
    "6.3.1.1.4.1",
    "6.3.18.1.3",
    "6.3.18.1.4",
    "6.3.1.1.4.3",
  ].map((arcs) => `1.3.6.1.${arcs}.0`);
  const old = (more) =>
    snmp.v1Trap({ enterprise, agentAddress: "192.0.2.1", upTime: 9, ...more }).value;
  const later = (trapOid, bindings) => snmp.trap({ upTime: 9, trapOid, bindings }).value;

  it("names a generic trap by its standard OID, and a specific one below its enterprise", () => {
    expect(flat(snmp.trapToV2(old({ genericTrap: "linkUp" })).value)).to.deep.equal([
      [UP_TIME, 9],
      [WHICH, "1.3.6.1.6.3.1.1.5.4"],
    ]);
    expect(flat(snmp.trapToV2(old({ specificTrap: 17 })).value)[1][1]).to.equal(
      `${enterprise}.0.17`,
    );
    expect(() => snmp.trapToV2({ ...old(), genericTrap: 7 })).to.throw(/no generic trap 7/);
  });

  it("keeps each kind of value", () => {
    const bindings = Object.entries({
      integer: -1,
      octetString: "a",
      objectIdentifier: "1.3",
      ipAddress: "192.0.2.9",
      counter32: 1,
      gauge32: 2,
      timeTicks: 3,
      float: 4,
      null: null,
    }).map(([kind, value]) => varBind(NAME, kind, value));
    expect(snmp.trapToV2(old({ bindings })).value.variableBindings.slice(2)).to.deep.equal(
      bindings,
    );
  });

  it("adds a proxy's three bindings unless they are there", () => {
    const forward = (bindings) =>
      flat(snmp.trapToV2(old({ bindings }), { proxyCommunity: "ops" }).value).slice(2);
    expect(forward([])).to.deep.equal([
      [ADDRESS, "192.0.2.1"],
      [COMMUNITY, utf8("ops")],
      [ENTERPRISE, enterprise],
    ]);
    expect(forward([varBind(ADDRESS, "ipAddress", "192.0.2.7")])).to.deep.equal([
      [ADDRESS, "192.0.2.7"],
      [COMMUNITY, utf8("ops")],
      [ENTERPRISE, enterprise],
    ]);
  });

  it("goes back to v1", () => {
    const back = (...given) => snmp.trapToV1(later(...given)).value;
    expect(back(`${enterprise}.0.17`)).to.deep.equal(
      old({ specificTrap: 17, agentAddress: "0.0.0.0" }),
    );
    expect(back(`${enterprise}.2.5`)).to.include({
      enterprise: `${enterprise}.2`,
      genericTrap: 6,
      specificTrap: 5,
    });
    expect(back("1.3.6.1.6.3.1.1.5.1")).to.include({
      enterprise: "1.3.6.1.6.3.1.1.5",
      genericTrap: 0,
      specificTrap: 0,
    });
    const forwarded = snmp.trapToV1(
      snmp.trapToV2(old({ genericTrap: "linkDown" }), { proxyCommunity: "ops" }).value,
    ).value;
    expect(forwarded).to.deep.include({ enterprise, genericTrap: 2, agentAddr: old().agentAddr });
    expect(() => back("1.3.6.1", [varBind(NAME, "counter64", 1)]))
      .to.throw()
      .with.property("code", "not-in-v1");
    expect(() => snmp.trapToV1(snmp.getRequest(NAME).value)).to.throw(/must start with sysUpTime/);
  });
});
