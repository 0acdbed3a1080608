import { expect } from "chai";
import {
  bindingValue,
  getRequest,
  response,
  SnmpMessage,
  v1Message,
  v2cMessage,
  varBind,
} from "@rfcwire/snmp";
import * as mib from "@rfcwire/snmp/mib";
import { createUser, sealMessage } from "@rfcwire/snmp/usm";
import { hex, toHex } from "../../../test/support/bytes.js";
import { verdicts } from "./support/wire.js";

const { describeBinding, findObject, indexOf, instanceOf, objectBinding, objectValue } = mib;
const IF_ENTRY = "1.3.6.1.2.1.2.2.1";

const named = {
  name: "userName",
  syntax: { kind: "octetString", name: "SnmpAdminString", hint: "255t" },
};
const temperature = {
  name: "temperature",
  oid: "1.3.6.1.4.1.32473.1",
  module: "EXAMPLE-MIB",
  access: "read-only",
  status: "current",
  syntax: { kind: "integer", name: "Tenths", hint: "d-1" },
  index: [
    { name: "where", syntax: { kind: "objectIdentifier", name: "OBJECT IDENTIFIER" } },
    { ...named, implied: true },
  ],
};

describe("MIB objects", () => {
  it("have their module's facts, from the newest module that defines them", () => {
    expect(mib.ifOperStatus).to.include({
      oid: `${IF_ENTRY}.8`,
      module: "IF-MIB",
      access: "read-only",
      status: "current",
    });
    expect(mib.ifOperStatus.syntax.named).to.include({ up: 1, lowerLayerDown: 7 });
    expect(mib.sysName).to.deep.include({ module: "SNMPv2-MIB", access: "read-write", index: [] });
    expect(mib.ifAlias.syntax.ranges).to.deep.equal([[0, 64]]);
    expect(mib.ifHCInOctets.syntax.kind).to.equal("counter64");
    expect(mib.ifHCInOctets.index.map(({ name }) => name)).to.deep.equal(["ifIndex"]);
    expect(mib.ifType.syntax.named).to.include({
      ethernetCsmacd: 6,
      softwareLoopback: 24,
      ieee80211: 71,
      l2vlan: 135,
    });
    expect([mib.linkDown.oid, mib.ifTable.oid]).to.deep.equal([
      "1.3.6.1.6.3.1.1.5.3",
      "1.3.6.1.2.1.2.2",
    ]);
  });

  // The tcpConnState and atPhysAddress names are the examples of RFC 1157 §3.2.6.3.
  const instances = [
    [mib.sysName, [], "0"],
    [mib.ifDescr, [3], "3"],
    [mib.tcpConnState, ["89.1.1.42", 21, "10.0.0.51", 2059], "89.1.1.42.21.10.0.0.51.2059"],
    [mib.atPhysAddress, [3, "89.1.1.42"], "3.1.89.1.1.42"],
    [mib.ifRcvAddressStatus, [2, hex("0102ff")], "2.3.1.2.255"],
    [temperature, ["1.3.6", "ab"], "3.1.3.6.97.98"],
  ];
  for (const [object, index, suffix] of instances) {
    it(`name an instance of ${object.name} and read its index`, () => {
      expect(instanceOf(object, ...index)).to.equal(`${object.oid}.${suffix}`);
      expect(indexOf(object, `${object.oid}.${suffix}`)).to.deep.equal(index);
    });
  }

  it("tell a name that is no instance", () => {
    const others = [
      [mib.sysName, ".1"],
      [mib.sysName, ""],
      [mib.ifIndex, "0.3"],
      [mib.ifDescr, ".3.1"],
      [mib.ifDescr, ".99999999999"],
      [mib.ipAdEntAddr, ".1.2.3"],
      [mib.ipAdEntAddr, ".1.2.3.256"],
      [mib.atPhysAddress, ".3.2.1.1.1.1"],
      [mib.ifRcvAddressStatus, ".2.4000000000.1"],
    ];
    for (const [object, suffix] of others)
      expect(indexOf(object, object.oid + suffix), object.name + suffix).to.equal(undefined);
    expect(() => instanceOf(mib.ifDescr)).to.throw(/indexed by ifIndex/);
    expect(() => instanceOf(mib.ifDescr, 0)).to.throw(/0 is not in 1\.\.2147483647/);
    expect(() => instanceOf(mib.ipNetToMediaType, -1, "1.2.3.4")).to.throw(/not negative/);
  });

  it("are found by an instance's name, at whole arcs", () => {
    expect(findObject(`${IF_ENTRY}.10.1`)).to.equal(mib.ifInOctets);
    expect(findObject(`${IF_ENTRY}.1`)).to.equal(mib.ifIndex);
    expect(findObject(`${IF_ENTRY}.100.1`)).to.equal(undefined);
  });

  it("make bindings of their own type", () => {
    expect(objectBinding(mib.ifAdminStatus, [3], "down")).to.deep.equal(
      varBind(`${IF_ENTRY}.7.3`, "integer", 2),
    );
    expect(bindingValue(objectBinding(mib.ifSpeed, [1], 10)).kind).to.equal("gauge32");
    expect(() => objectBinding(mib.ifAdminStatus, [3], "constructor")).to.throw(/has no item/);
    expect(() => objectBinding(mib.ifAlias, [3], "x".repeat(65))).to.throw(
      /length 65 is not in 0\.\.64/,
    );
  });

  it("read values", () => {
    const read = (object, ...value) => objectValue(object, varBind(`${object.oid}.1`, ...value));
    expect([
      read(mib.ifOperStatus, "integer", 1),
      read(mib.ifOperStatus, "integer", 99),
    ]).to.deep.equal(["up", 99]);
    expect(read(mib.ifDescr, "octetString", "eth0")).to.equal("eth0");
    expect(read(mib.ifPhysAddress, "octetString", hex("4142"))).to.deep.equal(hex("4142"));
    expect(read(mib.ifDescr, "noSuchInstance")).to.equal(undefined);
    expect(() => read(mib.ifSpeed, "counter32", 1))
      .to.throw(/ifSpeed is Gauge32/)
      .with.property("code", "wrong-type");
    expect(() => objectValue(mib.ifIndex, varBind(`${IF_ENTRY}.10.1`, "integer", 1))).to.throw(
      /not an instance of ifIndex/,
    );
  });

  it("describe bindings", () => {
    const lines = [
      [[`${IF_ENTRY}.8.3`, "integer", 1], "ifOperStatus.3 = up"],
      [[`${IF_ENTRY}.8.3`, "gauge32", 1], "ifOperStatus.3 = 1 (gauge32)"],
      [[`${IF_ENTRY}.8.3`], "ifOperStatus.3"],
      [[`${IF_ENTRY}.8.3`, "noSuchInstance"], "ifOperStatus.3 = noSuchInstance"],
      [
        [`${IF_ENTRY}.6.1`, "octetString", hex("00005e005301")],
        "ifPhysAddress.1 = 00:00:5e:00:53:01",
      ],
      [
        [`${IF_ENTRY}.2.1`, "octetString", "a\x1b[2J\u009b\u202e"],
        'ifDescr.1 = "a\\u001b[2J\\u{9b}\\u{202e}"',
      ],
      [["1.3.6.1.6.3.1.1.4.1.0", "objectIdentifier", mib.linkUp.oid], "snmpTrapOID.0 = linkUp"],
      [
        ["1.3.6.1.4.1.32473.9", "octetString", hex("00ff")],
        "enterprises.32473.9 = 0x00ff (octetString)",
      ],
      [[`${temperature.oid}.1`, "integer", 215], "temperature.1 = 21.5"],
    ];
    for (const [given, line] of lines)
      expect(describeBinding(varBind(...given), { objects: [temperature] })).to.equal(line);
  });

  describe("in validate", () => {
    const Checked = mib.withMibChecks(SnmpMessage);
    const pdu = response(1, [
      objectBinding(mib.ifSpeed, [1], 5),
      varBind(`${IF_ENTRY}.5.2`, "counter32", 0x77),
      varBind(`${IF_ENTRY}.1.1`, "integer", 0),
    ]);

    it("warn of a wrong type and of a value out of range, in every version", async () => {
      const engine = { id: hex("8000000001"), boots: 1, time: 1 };
      const messages = [v1Message, v2cMessage].map((wrap) =>
        SnmpMessage.encode(wrap("public", pdu)),
      );
      for (const bytes of [
        ...messages,
        await sealMessage(pdu, await createUser({ name: "a" }), engine),
      ]) {
        const result = Checked.validate(bytes);
        expect(verdicts(result)).to.deep.equal([
          "warning snmp-wrong-type",
          "warning snmp-outside-syntax",
        ]);
        const [{ path, offset }] = result.findings;
        expect(path).to.match(/variableBindings\[1\]\.value$/);
        expect(toHex(bytes.subarray(offset, offset + 3))).to.equal("410177");
      }
    });

    it("leave alone the values of a request, which nobody reads", () => {
      const request = { ...getRequest([]), value: pdu.value };
      expect(
        Checked.validate(SnmpMessage.encode(v2cMessage("public", request))).findings,
      ).to.deep.equal([]);
    });
  });
});
