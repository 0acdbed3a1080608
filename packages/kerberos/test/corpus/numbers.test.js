import { readFileSync } from "node:fs";
import { expect } from "chai";
import { checksumTypes, encryptionTypes, paDataTypes } from "@rfcwire/kerberos";
import { shared } from "../../../../test/support/shared.js";

describe("Kerberos numbers, beside IANA's registry", () => {
  const registry = readFileSync(shared("iana/kerberos-parameters.txt"), "utf8");

  // The last list has the numbers that we name otherwise: the registry has two of a name, two names
  // for one number, or an older name than the RFC that it cites.
  for (const [title, ours, renamed] of [
    ["Kerberos Encryption Type Numbers", encryptionTypes, []],
    ["Kerberos Checksum Type Numbers", checksumTypes, [10]],
    ["Pre-authentication and Typed Data", paDataTypes, [20, 22, 105]],
  ]) {
    it(`has all of "${title}"`, () => {
      const section = registry.split(`\n${title}`)[1].split(/\n\S/)[0];
      const rows = [...section.matchAll(/^ +(\d+) +(?!reserved|unassigned)([a-z][\w-]+)/gim)];
      expect(rows).to.have.length.above(15);
      const differing = rows.filter(
        ([, number, name]) => ours[name.replaceAll("_", "-")] !== Number(number),
      );
      expect(differing.map(([, number]) => Number(number))).to.eql(renamed);
      expect(Object.values(ours)).to.include.members(renamed);
    });
  }
});
