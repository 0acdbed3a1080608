import { compareOids, isOid, isOidWithin } from "@rfcwire/oid-registry";
import { expect } from "chai";
import fc from "fast-check";

describe("isOid", () => {
  it("takes what X.660 allows", () => {
    const uuid = "2.25.329800735698586629295641978511506172918";
    for (const text of ["0.0", "1.39", "1.3.6.0", "2.40", "2.999.1", "1.2.840.10040", uuid]) {
      expect(isOid(text), text).to.equal(true);
    }
  });

  it("refuses the rest", () => {
    const wrong = [
      "",
      "1",
      "1.",
      ".1.3",
      "1..3",
      "1.3.",
      "3.1",
      "1.40",
      "0.100",
      "01.3",
      "1.03",
      "2.00",
    ];
    for (const text of [
      ...wrong,
      "1.3.06",
      "1.3.-6",
      "1.3.a",
      "1.3 ",
      "1.3\n",
      "1.3.٦",
      1.3,
      null,
    ]) {
      expect(isOid(text), String(text)).to.equal(false);
    }
  });

  it("copes with a million arcs", () => {
    expect(isOid(`1.3${".6".repeat(1e6)}`)).to.equal(true);
    expect(isOid(`1.3${".6".repeat(1e6)}x`)).to.equal(false);
  });
});

describe("compareOids", () => {
  it("sorts by the number of each arc, a prefix first", () => {
    const sorted = [
      "1.3",
      "1.3.0",
      "1.3.2",
      "1.3.2.1",
      "1.3.9",
      "1.3.10",
      "1.3.10.0",
      "1.3.100",
      "2.1",
    ];
    expect(sorted.toReversed().sort(compareOids)).to.deep.equal(sorted);
  });

  it("tells arcs beyond 2^53 apart", () => {
    expect(compareOids("2.25.9007199254740993", "2.25.9007199254740992")).to.equal(1);
  });

  it("agrees with a comparison of lists of numbers", () => {
    const arcs = fc.array(fc.constantFrom(0n, 1n, 2n, 10n, 11n, 19n, 100n, 2n ** 70n), {
      maxLength: 4,
    });
    const byArcs = (a, b) => {
      const at = a.findIndex((arc, index) => index < b.length && arc !== b[index]);
      return at < 0 ? Math.sign(a.length - b.length) : a[at] < b[at] ? -1 : 1;
    };
    const dotted = (list) => [1, 3, ...list].join(".");
    fc.assert(
      fc.property(arcs, arcs, (a, b) => compareOids(dotted(a), dotted(b)) === byArcs(a, b)),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe("isOidWithin", () => {
  it("matches whole arcs only", () => {
    expect(isOidWithin("1.3.6.1", "1.3.6")).to.equal(true);
    expect(isOidWithin("1.3.6", "1.3.6")).to.equal(true);
    expect(isOidWithin("1.3.61", "1.3.6")).to.equal(false);
    expect(isOidWithin("1.3", "1.3.6")).to.equal(false);
  });
});
