// Strict verdicts on mutated certificates beside OpenSSL's, which node:crypto has in process.
// RFCWIRE_MUTANTS raises their number. docs/testing.md explains the differences.
import { X509Certificate } from "node:crypto";
import { attributes, Certificate, pkixTables } from "@rfcwire/pkix";
import { expect } from "chai";
import { mutate } from "../../../../test/fuzz/mutate/index.js";
import { attempt } from "../../../../test/fuzz/oracles.js";
import { createRandom } from "../../../../test/fuzz/random.js";
import { golden } from "../../../../test/fuzz/seeds.js";

const MUTANTS = Number(process.env.RFCWIRE_MUTANTS ?? 20_000);
const STRICT = { mode: "strict", tables: pkixTables };

/** The tags that OpenSSL takes as the value of a name's attribute: its ASN1_PRINTABLE. */
const NAME_VALUE_TAGS = [3, 7, 8, 9, 11, 12, 13, 14, 15, 18, 19, 20, 22, 28, 29, 30, 0x30];

function openssl(bytes) {
  try {
    return new X509Certificate(bytes);
  } catch {
    return undefined;
  }
}

/** The attributes of the names whose values OpenSSL has no room for. */
const oddAttributes = ({ tbsCertificate: { issuer, subject } }) =>
  [...issuer.value, ...subject.value]
    .flat()
    .filter(({ value }) => !NAME_VALUE_TAGS.includes(value[0]));

describe("strict DER beside OpenSSL, on mutated certificates", function () {
  this.timeout(60_000 + MUTANTS * 10);
  const cases = { both: [], onlyWe: [], onlyOpenssl: 0, neither: 0 };

  before(() => {
    const { seeds } = golden.Certificate;
    const random = createRandom(5280);
    for (let left = MUTANTS; left > 0; left--) {
      const bytes = mutate("ber", random.pick(seeds), random, () => random.pick(seeds));
      const [ours, theirs] = [attempt(() => Certificate.decode(bytes, STRICT)), openssl(bytes)];
      const hex = bytes.toString("hex");
      if (!ours) cases[theirs ? "onlyOpenssl" : "neither"]++;
      else if (!theirs)
        cases.onlyWe.push({ hex, ours, valid: Certificate.validate(bytes, STRICT).valid });
      else {
        const { serialNumber } = ours.tbsCertificate;
        const theirSerial = BigInt(theirs.serialNumber.replace(/^-?/, "0x"));
        // OpenSSL writes a constructed value of unknown type back as a primitive one.
        const sameBytes = theirs.raw.equals(bytes) || !Certificate.validate(bytes, STRICT).valid;
        const agree = sameBytes && [serialNumber, -serialNumber].includes(theirSerial);
        cases.both.push(agree || hex);
      }
    }
    if (!process.env.RFCWIRE_MUTANTS) return;
    const valid = cases.onlyWe.filter((each) => each.valid).length;
    console.log({ ...cases, both: cases.both.length, onlyWe: cases.onlyWe.length, valid });
  });

  it("meets every pair of verdicts", () => {
    for (const [name, each] of Object.entries(cases))
      expect(each.length ?? each, name).to.be.above(0);
  });

  it("reads the same bytes and serial number where both accept", () => {
    expect(cases.both.filter((each) => each !== true)).to.deep.equal([]);
  });

  it("decodes what OpenSSL refuses only where a name holds a value of another type", () => {
    for (const { hex, ours } of cases.onlyWe) expect(oddAttributes(ours), hex).not.to.be.empty;
  });

  it("calls that valid only if the attribute's own definition does not forbid it", () => {
    for (const { hex, ours } of cases.onlyWe.filter(({ valid }) => valid)) {
      for (const { type, value } of oddAttributes(ours))
        expect(() => attributes.decode(type, value, STRICT), hex).not.to.throw();
    }
  });
});
