// The registry against OpenSSL's own table, and against Net-SNMP's reading of the RFCs' MIB modules.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findModules } from "@rfcwire/compiler";
import { lookup } from "@rfcwire/oid-registry";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";

const output = (program, args) =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

describe("openssl list -objects", () => {
  /** Names, or loose spellings of names, that mean one thing to OpenSSL and another in our sources. */
  const OTHER_MEANINGS = [
    // Its labels for arcs, which are the names of other things in PKCS #7, LDAP or IANA's lists.
    ...["X509", "Mail", "data", "iA5StringSyntax", "content types"],
    // In LDAP, userId and an object class.
    ...["uid", "deltaCRL"],
    // It has the number of RFC 3281, which RFC 5755 replaced.
    "clearance",
    // It means id-KMACWithSHAKE128 and 256.
    ...["KMAC128", "kmac128", "KMAC256", "kmac256"],
  ];
  let objects;

  before(() => {
    objects = [
      ...output("openssl", ["list", "-objects"]).matchAll(/^(\S+) = (?:(.*), )?(\d+\.[\d.]+)$/gm),
    ].map(([, short, long, oid]) => ({ oid, names: long ? [short, long] : [short] }));
  });

  it("gives each name that we have too the same OID", () => {
    const common = objects.flatMap(({ oid, names }) =>
      names.filter(lookup).map((name) => ({ name, agrees: lookup(name).oid === oid })),
    );
    expect(common.length).to.be.above(500);
    const differing = common.filter(({ agrees }) => !agrees).map(({ name }) => name);
    expect(differing).to.have.members(OTHER_MEANINGS);
  });
});

describe("snmptranslate", () => {
  const RFCS = [
    1155, 1213, 2578, 2579, 2580, 2863, 3411, 3412, 3414, 3417, 3418, 3584, 3826, 4001, 7860,
  ];
  let folder;

  before(() => {
    folder = mkdtempSync(join(tmpdir(), "rfcwire-mibs-"));
    for (const number of RFCS) {
      const text = readFileSync(shared("rfc", `rfc${number}.txt`));
      for (const module of findModules({ name: `${number}`, text })) {
        if (/^(SNMP|RFC|IF-|INET-)/.test(module.name) && module.name !== "SNMPv3MessageSyntax") {
          writeFileSync(join(folder, `${module.name}.txt`), `${module.text}\n`);
        }
      }
    }
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  it("gives every object of the RFCs' MIB modules the same OID", () => {
    const listing = output("snmptranslate", ["-M", folder, "-m", "ALL", "-Tz"]);
    const objects = [...listing.matchAll(/^"([\w-]+)"\s+"([\d.]+)"$/gm)];
    expect(objects.length).to.be.above(400);
    const differing = objects.filter(([, name, oid]) => lookup(name)?.oid !== oid);
    expect(differing.map(([line]) => line)).to.deep.equal([]);
  });
});
