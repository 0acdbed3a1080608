import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";

it("examples/cms-envelope.js opens what it sealed", () => {
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const args = ["--conditions=@rfcwire/source", "--import=tsx", "examples/cms-envelope.js", "hi"];
  expect(execFileSync(process.execPath, args, { cwd, encoding: "utf8" })).to.equal(
    "CN=Alice says: hi\n",
  );
});
