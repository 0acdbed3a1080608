import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { readCapture } from "@rfcwire/capture";
import { bindingValue, pduOf, SnmpMessage } from "@rfcwire/snmp";
import * as mib from "@rfcwire/snmp/mib";
import { openMessage } from "@rfcwire/snmp/usm";
import { shared } from "../../../../test/support/shared.js";
import { userFor } from "../support/users.js";
import { verdicts } from "../support/wire.js";

const read = (name) => readFileSync(shared("corpus/snmp", name));
const files = readdirSync(shared("corpus/snmp"), { recursive: true }).filter((name) =>
  /\/(?!LICENSE)/.test(name),
);
const rows = readFileSync(shared("corpus/captures.tsv"), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));

/** The breaches that the corpus's own notes list. */
const BREACHES = {
  "zeek/snmpv1_trap.pcap": ["warning snmp-padded-integer"],
  "zeek/snmpv3_get_next.pcap": ["error value-range", "warning snmp-padded-integer"],
  "sharpsnmplib/fivevarbinds.dat": ["error trailing-bytes"],
};

async function messagesOf(name) {
  if (!name.endsWith(".pcap")) return [read(name)];
  const found = [];
  for await (const { kind, source, destination, bytes } of readCapture(read(name))) {
    if (
      kind === "datagram" &&
      [source, destination].some(({ port }) => port === 161 || port === 162)
    )
      found.push(bytes);
  }
  expect(found).to.have.length(Number(rows.find(([path]) => path === `snmp/${name}`)[2]));
  return found;
}

describe("The SNMP corpus", () => {
  for (const name of files) {
    it(`reads ${name}`, async () => {
      const seen = new Set();
      for (const bytes of await messagesOf(name)) {
        for (const verdict of verdicts(mib.withMibChecks(SnmpMessage).validate(bytes)))
          seen.add(verdict);
        const { value } = SnmpMessage.decodePrefix(bytes);
        expect(SnmpMessage.decode(SnmpMessage.encode(value))).to.deep.equal(value);
        for (const binding of pduOf(value)?.value.variableBindings ?? [])
          expect(mib.describeBinding(binding)).to.match(/^[^\n]+$/);
      }
      expect([...seen].sort()).to.deep.equal(BREACHES[name] ?? []);
    });
  }

  it("authenticates and decrypts with the published keys", async () => {
    const lextm = {
      name: "lextm",
      auth: "MD5",
      authPassword: "authentication",
      privPassword: "privacyphrase",
    };
    const cases = [
      ["trapv3auth", lextm, "snmpV2Trap"],
      ["trapv3authpriv", { ...lextm, priv: "DES" }, "snmpV2Trap"],
      [
        "v3authNoPriv_BER_Issue",
        { name: "test", auth: "SHA", authPassword: "testpass" },
        "response",
      ],
    ];
    for (const [name, account, kind] of cases) {
      const { data } = (await openMessage(read(`sharpsnmplib/${name}`), await userFor(account)))
        .scopedPdu;
      expect([data.kind, bindingValue(data.value.variableBindings[0]).kind]).to.deep.equal([
        kind,
        "timeTicks",
      ]);
    }
  });
});

describe("The MIB objects", () => {
  it("are what the generator writes from the RFCs", () => {
    const script = fileURLToPath(new URL("../../../../scripts/mibs/generate.js", import.meta.url));
    expect(() =>
      execFileSync(process.execPath, [
        "--conditions=@rfcwire/source",
        "--import=tsx",
        script,
        "--check",
      ]),
    ).not.to.throw();
  });

  it("include every OBJECT-TYPE in the text of the three modules", () => {
    for (const number of [1213, 2863, 3418]) {
      const text = readFileSync(shared("rfc", `rfc${number}.txt`), "utf8");
      const names = text
        .slice(text.search(/MIB DEFINITIONS ::=/))
        .match(/(?<=^ *)[a-z]\w+(?= +OBJECT-TYPE\s*$)/gm);
      expect(names).to.have.length.above(40);
      expect(names.filter((name) => mib[name]?.name !== name)).to.deep.equal([]);
    }
  });
});
