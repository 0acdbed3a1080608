import { expect } from "chai";
import { fuzz } from "./support/fuzz.js";

describe("Mutated SNMP messages", () => {
  it("raise only our own errors, and none passes authentication", async () => {
    const { plain, forged } = await fuzz(5000);
    expect(plain).to.be.within(200, 4800);
    expect(forged).to.equal(0);
  });
});
