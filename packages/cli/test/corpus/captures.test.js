import { readFileSync } from "node:fs";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { rfcwire } from "../support/cli.js";

const rows = readFileSync(shared("corpus/captures.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

/** tshark spells SNMP's PDUs as RFC 1157 does, for every version. */
const fold = (name) => name.replace(/-/g, "").toLowerCase().replace(":getresponse", ":response");
const counts = (pairs) =>
  Object.fromEntries(pairs.map(([name, number]) => [fold(name), Number(number)]));

/** The error codes of each capture that has invalid messages. Each is a breach by the sender. */
const BREACHES = {
  // msgAuthoritativeEngineBoots and msgAuthoritativeEngineTime are -35.
  "snmp/zeek/snmpv3_get_next.pcap": ["value-range"],
};
const GAPS = ["ldap/zeek/gap-data-missing.pcapng"];

describe("the corpus's captures", () => {
  for (const path of new Set(rows.map(([path]) => path))) {
    it(`${path} has the messages that tshark counts`, async () => {
      const own = rows.filter((row) => row[0] === path && row[1] !== "kerberos-embedded");
      const { code, stderr, json } = await rfcwire(["validate", "--json", shared("corpus", path)]);
      const summary = [...stderr.matchAll(/^(\w+): [\d,]+ messages? \((.*)\)$/gm)].map(
        ([, protocol, list]) => [protocol, counts(list.split(", ").map((each) => each.split(" ")))],
      );
      const wanted = own.map(([, protocol, , list]) => [
        protocol,
        counts(list.split(",").map((each) => each.split("="))),
      ]);
      expect(Object.fromEntries(summary)).to.deep.equal(Object.fromEntries(wanted));

      const sum = (column) => own.reduce((total, row) => total + (Number(row[column]) || 0), 0);
      expect(json()).to.have.length(sum(2));
      expect(Number(/signed SASL buffers: (\d+)/.exec(stderr)?.[1] ?? 0)).to.equal(sum(5));

      const errors = json().flatMap(({ findings }) =>
        findings.filter(({ severity }) => severity === "error"),
      );
      expect([...new Set(errors.map(({ code }) => code))].sort()).to.deep.equal(
        BREACHES[path] ?? [],
      );
      expect(stderr.includes("gap:"), stderr).to.equal(GAPS.includes(path));
      expect(code).to.equal(own.length === 0 || errors.length > 0 || GAPS.includes(path) ? 1 : 0);
    });
  }
});
