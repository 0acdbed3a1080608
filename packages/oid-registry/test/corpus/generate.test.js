import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";

describe("the generated OID registry", () => {
  it("is what the RFCs and IANA's registries give", () => {
    const script = fileURLToPath(new URL("../../../../scripts/oids/generate.js", import.meta.url));
    const args = ["--conditions=@rfcwire/source", "--import=tsx", script, "--check"];
    expect(execFileSync(process.execPath, args, { encoding: "utf8" })).to.match(/^\d+ OIDs/);
  });
});
