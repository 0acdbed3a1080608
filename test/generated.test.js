import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { findingsPage, PAGE } from "../scripts/findings.js";
import { umbrellaFields } from "../scripts/umbrella.js";
import { readJson, root } from "../scripts/workspaces.js";

describe("what is generated from the code", () => {
  it("lists today's finding codes (npm run findings)", async () => {
    expect(readFileSync(PAGE, "utf8")).to.equal(await findingsPage());
  });

  it("hoists every package's dependencies, as bundling them in the umbrella needs", () => {
    const { packages } = readJson(join(root, "package-lock.json"));
    const nested = Object.keys(packages).filter((path) => /^packages\/.*node_modules/.test(path));
    expect(nested.filter((path) => !packages[path].dev)).to.deep.equal([]);
  });

  it("re-exports every entry point from the umbrella (node scripts/umbrella.js)", () => {
    expect(readJson(join(root, "package.json"))).to.deep.include(umbrellaFields());
  });
});
