import { execFile } from "node:child_process";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";
import * as snmp from "@rfcwire/snmp";
import * as mib from "@rfcwire/snmp/mib";
import { discoveryRequest, engineOf, openMessage, sealMessage } from "@rfcwire/snmp/usm";
import { hex, toHex, utf8 } from "../../../../test/support/bytes.js";
import { startSnmpd, startSnmptrapd } from "../../../../test/support/servers/snmpd.js";
import { openSocket } from "../support/udp.js";
import { userFor } from "../support/users.js";
import { failureOf } from "../support/wire.js";

const { bindingValue, getRequest, pduOf, SnmpMessage, v1Message, v2cMessage, varBind } = snmp;
const { instanceOf, objectBinding, objectValue } = mib;
const SYS_NAME = instanceOf(mib.sysName);
const EXAMPLE = "1.3.6.1.4.1.32473";

async function example(name, args, env) {
  const path = fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url));
  const options = { env: { ...process.env, ...env } };
  return (
    await promisify(execFile)(
      process.execPath,
      ["--conditions=@rfcwire/source", "--import=tsx", path, ...args],
      options,
    )
  ).stdout;
}

describe("SNMP with Net-SNMP", () => {
  let agent, sink, socket;
  before(async () => {
    agent = await startSnmpd();
    sink = await startSnmptrapd();
    socket = await openSocket();
  });
  after(async () => {
    socket?.close();
    await Promise.all([agent?.stop(), sink?.stop()]);
  });

  /** Every answer must pass strict validation, against the MIB too. */
  async function ask(message, server = agent) {
    const bytes = await socket.exchange(SnmpMessage.encode(message), server);
    const { value, findings } = mib.withMibChecks(SnmpMessage).validate(bytes, { mode: "strict" });
    expect(findings).to.deep.equal([]);
    expect(pduOf(value).value.requestId).to.equal(pduOf(message).value.requestId);
    return pduOf(value).value;
  }
  const discover = async () =>
    engineOf(snmp.SNMPv3Message.decode(await socket.exchange(discoveryRequest(), agent)));

  it("gets, and gets the next, in v1 and v2c", async () => {
    for (const wrap of [v1Message, v2cMessage]) {
      const { variableBindings } = await ask(
        wrap("public", getRequest([SYS_NAME, instanceOf(mib.ifOperStatus, 3)])),
      );
      expect(variableBindings.map((each) => mib.describeBinding(each))).to.deep.equal([
        'sysName.0 = "agent.example.test"',
        "ifOperStatus.3 = up",
      ]);
      const next = await ask(wrap("public", snmp.getNextRequest(mib.ifDescr.oid)));
      expect(objectValue(mib.ifDescr, next.variableBindings[0])).to.equal("loopback");
    }
  });

  it("reads v1's error and v2c's three exceptions", async () => {
    expect(await ask(v1Message("public", getRequest(`${EXAMPLE}.9`)))).to.include({
      errorStatus: snmp.errorStatuses.noSuchName,
      errorIndex: 1,
    });
    const missing = await ask(
      v2cMessage("public", getRequest([`${EXAMPLE}.9`, `${mib.sysName.oid}.1`])),
    );
    const end = await ask(v2cMessage("public", snmp.getNextRequest("1.3.6.2")));
    expect(
      [...missing.variableBindings, ...end.variableBindings].map((each) => bindingValue(each).kind),
    ).to.deep.equal(["noSuchObject", "noSuchInstance", "endOfMibView"]);
  });

  it("walks in bulk to the names that snmpbulkwalk finds", async () => {
    const names = [];
    for (let last = "1.3", done = false; !done;) {
      const { variableBindings } = await ask(
        v2cMessage("public", snmp.getBulkRequest(last, { maxRepetitions: 20 })),
      );
      const found = variableBindings.filter((each) => bindingValue(each).kind !== "endOfMibView");
      names.push(...found.map(({ name }) => name));
      [last, done] = [names.at(-1), found.length < variableBindings.length];
    }
    const listing = await agent.run("snmpbulkwalk", [
      "-v2c",
      "-c",
      "public",
      "-On",
      agent.address,
      ".1.3",
    ]);
    expect(names)
      .to.deep.equal([...new Set(listing.match(/(?<=^\.)[\d.]+/gm))])
      .and.have.length.above(60);
  });

  it("sets", async () => {
    const request = snmp.setRequest([
      objectBinding(mib.sysLocation, [], "Rack 9"),
      objectBinding(mib.ifAdminStatus, [2], "down"),
    ]);
    expect((await ask(v2cMessage("public", request))).errorStatus).to.equal(
      snmp.errorStatuses.noAccess,
    );
    expect((await ask(v2cMessage("private", request))).errorStatus).to.equal(0);
    const names = request.value.variableBindings.map(({ name }) => name);
    expect(
      await agent.run("snmpget", ["-v2c", "-c", "public", "-Oqv", agent.address, ...names]),
    ).to.equal('"Rack 9"\n2\n');
  });

  it("sends several requests over one TCP connection", async () => {
    const stream = connect(agent.port, agent.host);
    stream.write(
      Buffer.concat(
        [1, 2, 3].map((requestId) =>
          SnmpMessage.encode(v2cMessage("public", getRequest(SYS_NAME, { requestId }))),
        ),
      ),
    );
    const ids = [];
    for await (const bytes of snmp.splitMessages(stream)) {
      if (ids.push(pduOf(SnmpMessage.decode(bytes)).value.requestId) === 3) break;
    }
    expect(ids).to.deep.equal([1, 2, 3]);
  });

  it("has an authPriv exchange for each pair of protocols, and an authNoPriv one", async () => {
    const engine = await discover();
    expect(toHex(engine.id)).to.equal(agent.engineId);
    for (const account of [...agent.users, { ...agent.users[0], priv: undefined }]) {
      const user = await userFor(account);
      const answer = await socket.exchange(
        await sealMessage(getRequest(SYS_NAME), user, engine),
        agent,
      );
      const { scopedPdu, securityLevel } = await openMessage(answer, user, {
        engine,
        mode: "strict",
      });
      expect(
        [securityLevel, objectValue(mib.sysName, scopedPdu.data.value.variableBindings[0])],
        account.name,
      ).to.deep.equal([user.securityLevel, "agent.example.test"]);
    }
  });

  it("learns the clock from a report, and names the report of a wrong password", async () => {
    const engine = await discover();
    const exchange = async (user, clock) =>
      openMessage(
        await socket.exchange(await sealMessage(getRequest(SYS_NAME), user, clock), agent),
        user,
      );
    const late = await exchange(await userFor(agent.users[0]), { ...engine, boots: 0, time: 0 });
    expect([late.scopedPdu.data.kind, late.engine.boots]).to.deep.equal(["report", engine.boots]);
    const stranger = await userFor({ ...agent.users[0], authPassword: "not the one" });
    expect((await failureOf(() => exchange(stranger, engine))).message).to.match(
      /report of a wrong digest/,
    );
  });

  it("sends traps of each version that snmptrapd logs", async () => {
    const values = {
      ipAddress: "192.0.2.7",
      counter64: 2n ** 64n - 1n,
      float: 1.5,
      double: -2.25,
      integer: -7,
    };
    const bindings = Object.entries(values).map(([kind, value]) =>
      varBind(`${EXAMPLE}.1`, kind, value),
    );
    socket.send(
      SnmpMessage.encode(
        v2cMessage("public", snmp.trap({ upTime: 11, trapOid: mib.linkUp.oid, bindings })),
      ),
      sink,
    );
    const [line] = await sink.logged(/v2 TRAP2, SNMP v2c.*Timeticks: \(11\).*\n/);
    for (const part of [
      `OID: .${mib.linkUp.oid}`,
      "IpAddress: 192.0.2.7",
      "Counter64: 18446744073709551615",
      "Float: 1.5",
      "-2.25",
      "INTEGER: -7",
    ])
      expect(line).to.include(part);

    const old = snmp.v1Trap({
      enterprise: EXAMPLE,
      agentAddress: "192.0.2.1",
      specificTrap: 17,
      upTime: 12,
    });
    socket.send(SnmpMessage.encode(v1Message("public", old)), sink);
    await sink.logged(/v1 \.1\.3\.6\.1\.4\.1\.32473 6 \.17 192\.0\.2\.1 12/);
    socket.send(SnmpMessage.encode(v2cMessage("public", snmp.trapToV2(old.value))), sink);
    await sink.logged(/Timeticks: \(12\).*OID: \.1\.3\.6\.1\.4\.1\.32473\.0\.17/);

    const engine = { id: hex(sink.engineId), boots: 1, time: 1 };
    socket.send(
      await sealMessage(
        snmp.trap({ upTime: 13, trapOid: mib.coldStart.oid }),
        await userFor(sink.users[0]),
        engine,
      ),
      sink,
    );
    await sink.logged(/SNMP v3, user alice.*Timeticks: \(13\)/);
  });

  it("has an inform acknowledged", async () => {
    const inform = snmp.informRequest({ upTime: 14, trapOid: mib.warmStart.oid });
    expect((await ask(v2cMessage("public", inform), sink)).variableBindings).to.deep.equal(
      inform.value.variableBindings,
    );
  });

  it("reads each type that snmptrap sends, and writes the same bytes", async () => {
    const given = [
      ["i", "-7", "integer", -7],
      ["u", "4294967295", "gauge32", 2 ** 32 - 1],
      ["c", "9", "counter32", 9],
      ["t", "8", "timeTicks", 8],
      ["a", "192.0.2.7", "ipAddress", "192.0.2.7"],
      ["s", "é", "octetString", utf8("é")],
      ["F", "1.5", "float", 1.5],
      ["D", "0.1", "double", 0.1],
      ["C", "18446744073709551615", "counter64", 2n ** 64n - 1n],
    ];
    const args = [
      "-v2c",
      "-c",
      "public",
      socket.address,
      "5",
      EXAMPLE,
      ...given.flatMap(([type, text]) => [EXAMPLE, type, text]),
    ];
    const [[bytes]] = await Promise.all([socket.receive(), sink.run("snmptrap", args)]);
    const { requestId, variableBindings } = pduOf(SnmpMessage.decode(bytes)).value;
    expect(variableBindings.slice(2).map(bindingValue)).to.deep.equal(
      given.map(([, , kind, value]) => ({ kind, value })),
    );
    const bindings = given.map(([, , kind, value]) => varBind(EXAMPLE, kind, value));
    expect(
      toHex(
        SnmpMessage.encode(
          v2cMessage("public", snmp.trap({ requestId, upTime: 5, trapOid: EXAMPLE, bindings })),
        ),
      ),
    ).to.equal(toHex(bytes));
  });

  it("runs the examples", async () => {
    const walk = await example("snmp-walk.js", [agent.host, agent.port, mib.ifOperStatus.oid], {
      SNMP_COMMUNITY: "public",
    });
    expect(walk).to.equal("ifOperStatus.1 = up\nifOperStatus.2 = down\nifOperStatus.3 = up\n");
    const { name, authPassword, privPassword } = agent.users[0];
    const got = await example("snmp-v3-get.js", [agent.host, agent.port, name, SYS_NAME], {
      SNMP_AUTH: authPassword,
      SNMP_PRIV: privPassword,
    });
    expect(got).to.equal('sysName.0 = "agent.example.test"\n');
  });
});
