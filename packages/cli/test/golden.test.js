// Recordings of MIT Kerberos, OpenLDAP and Net-SNMP, against what tshark reads in them.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import fc from "fast-check";
import { rfcwire } from "./support/cli.js";
import { datagramsOf, golden } from "./support/samples.js";

const expected = JSON.parse(readFileSync(golden("expected.json"), "utf8"));

/** The tag numbers of RFC 4511 §4.1.1 and RFC 3416 §3, by which tshark names operations. */
const LDAP_TAGS =
  "bindRequest bindResponse unbindRequest searchRequest searchResEntry searchResDone modifyRequest modifyResponse addRequest addResponse delRequest delResponse modDNRequest modDNResponse compareRequest compareResponse abandonRequest - - searchResRef - - - extendedReq extendedResp".split(
    " ",
  );
const SNMP_TAGS = {
  getRequest: 0,
  getNextRequest: 1,
  getResponse: 2,
  response: 2,
  setRequest: 3,
  trap: 4,
  getBulkRequest: 5,
  informRequest: 6,
  snmpV2Trap: 7,
  report: 8,
};
const RESULT_CODES = { success: 0, compareTrue: 6, saslBindInProgress: 14, invalidCredentials: 49 };

const only = (choice) => Object.entries(choice)[0];
const text = (hex) => hex && Buffer.from(hex, "hex").toString();

/** Every value of a member, however deep. */
const all = (json, name) =>
  typeof json === "object" && json !== null
    ? Object.entries(json).flatMap(([key, value]) => (key === name ? [value] : all(value, name)))
    : [];

const asTshark = {
  kerberos: (value) => ({
    msg_type: all(value, "msgType").sort(),
    nonce: value.reqBody?.nonce,
    error_code: value.errorCode,
    crealm: value.crealm,
    SNameString: all(value, "sname").flatMap(({ nameString }) => nameString),
  }),
  ldap({ messageID, protocolOp, controls = [] }) {
    const [kind, operation] = only(protocolOp);
    return {
      messageID,
      protocolOp: LDAP_TAGS.indexOf(kind),
      resultCode: RESULT_CODES[operation?.resultCode],
      objectName: operation?.objectName,
      baseObject: operation?.baseObject,
      controlType: controls.map(({ controlType }) => controlType),
    };
  },
  snmp(value) {
    const [, message] = only(value);
    const data = message.data ?? message.msgData.plaintext?.data;
    const [kind, pdu] = data ? only(data) : [];
    return {
      version: message.version,
      msgVersion: message.msgVersion,
      msgID: message.msgGlobalData?.msgID,
      community: text(message.community),
      data: SNMP_TAGS[kind],
      request_id: pdu?.requestId,
      error_status: pdu?.errorStatus,
      name: all(pdu, "name"),
    };
  },
};

function rowOf({ frame, protocol, value }) {
  const fields = Object.entries(asTshark[protocol](value)).map(([name, field]) => [
    name,
    [field].flat().join(" "),
  ]);
  return { frame, protocol, ...Object.fromEntries(fields.filter(([, field]) => field !== "")) };
}

describe("the golden captures", () => {
  for (const [name, rows] of Object.entries(expected)) {
    it(`${name}: every message is valid, in the frame where tshark has it`, async () => {
      const { code, json } = await rfcwire(["validate", golden(name), "--json"]);
      expect(
        json().map(({ frame, protocol, valid, findings }) => ({
          frame,
          protocol,
          valid,
          findings,
        })),
      ).to.eql(
        rows.map(({ frame, protocol }) => ({
          frame,
          protocol: protocol.replace("kpasswd", "kerberos"),
          valid: true,
          findings: [],
        })),
      );
      expect(code).to.equal(0);
    });

    it(`${name}: the values are those that tshark reads`, async () => {
      const lines = (await rfcwire(["inspect", golden(name), "--json"])).json();
      const compared = (_, i) => rows[i].protocol !== "kpasswd";
      expect(lines.filter(compared).map(rowOf)).to.deep.equal(rows.filter(compared));
    });

    it(`${name}: no damage makes the command fail in a way it does not mean to`, async () => {
      const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 60 });
      const property = fc.asyncProperty(
        edits,
        fc.constantFrom("validate", "inspect"),
        async (changes, command) => {
          const stdin = readFileSync(golden(name));
          for (const [at, byte] of changes) stdin[at % stdin.length] = byte;
          const { stdout, stderr } = await rfcwire([command, "-"], { stdin });
          expect(stderr).not.to.include("internal error");
          expect(stdout + stderr).not.to.match(/[^\P{Cc}\n]/u);
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 25 });
    });
  }

  for (const name of ["kerberos.pcap", "snmp.pcap"]) {
    it(`${name}: encode turns inspect's JSON back into each datagram`, async () => {
      for (const stdin of await datagramsOf(name)) {
        const [{ type, value }] = (await rfcwire(["inspect", "-", "--json"], { stdin })).json();
        const { bytes } = await rfcwire(["encode", "--type", type, "-"], {
          stdin: JSON.stringify(value),
        });
        const [again] = (await rfcwire(["inspect", "-", "--json"], { stdin: bytes })).json();
        expect(again.value).to.deep.equal(value);
        // Net-SNMP pads some lengths, as BER lets it.
        if (name === "kerberos.pcap") expect(Buffer.from(bytes)).to.deep.equal(stdin);
      }
    });
  }

  it("ldap-sasl.pcap: opens MIT's signed buffers, of AES and of RC4, and counts sealed ones", async () => {
    const { tshark, found } = JSON.parse(readFileSync(golden("ldap-sasl.json"), "utf8"));
    const { code, json, stderr } = await rfcwire(["inspect", golden("ldap-sasl.pcap"), "--json"]);
    // Three connections, each of six bind messages and seven buffers. The last one's are sealed.
    expect(tshark).to.have.length(39);
    const rows = json().map(rowOf);
    expect(rows.map(({ frame }) => frame)).to.eql(tshark.slice(0, -7).map(({ frame }) => frame));
    expect(rows.filter(({ protocolOp }) => protocolOp < 2)).to.eql(
      tshark.filter(({ messageID }) => messageID),
    );
    expect(rows.flatMap(({ objectName }) => objectName ?? [])).to.eql(found);
    expect(stderr).to.include(
      "signed SASL buffers: 14 messages\nencrypted (sealed SASL): 2 stretches",
    );
    expect(code).to.equal(0);
  });

  it("ldap-sasl.pcap: finds signed buffers on another port, though the bind is not captured", async () => {
    const whole = readFileSync(golden("ldap-sasl.pcap"));
    const packets = [];
    for (let at = 24; at < whole.length; at += packets.at(-1).length) {
      const packet = whole.subarray(at, at + 16 + whole.readUInt32LE(at + 8));
      // TCP's ports follow the headers of the record, of Ethernet and of IPv4.
      for (const port of [50, 52])
        if (packet.readUInt16BE(port) === 389) packet.writeUInt16BE(10389, port);
      packets.push(packet);
    }
    const stdin = Buffer.concat([whole.subarray(0, 24), ...packets.slice(11, 20)]);
    const { code, json } = await rfcwire(["inspect", "-", "--json"], { stdin });
    const operations = json().map((line) => rowOf(line).protocolOp);
    expect([code, operations.join(" ")]).to.deep.equal([0, "3 4 4 4 4 5 2"]);
  });

  it("sums up on stderr, by protocol and operation", async () => {
    const { stdout, stderr } = await rfcwire([
      "validate",
      golden("kerberos.pcap"),
      golden("ldap.pcapng"),
    ]);
    expect(stdout).to.match(
      /kerberos.pcap: 28 messages: 28 valid\n.*ldap.pcapng: 67 messages: 67 valid\n$/,
    );
    expect(stderr).to.include(
      "kerberos: 26 messages (AS-REP 3, AS-REQ 10, KRB-ERROR 7, TGS-REP 3, TGS-REQ 3)",
    );
    expect(stderr).to.match(/encrypted \(TLS\): 2 stretches.*\n95 messages: 95 valid\n$/);
  });
});
