import { readdirSync, readFileSync } from "node:fs";
import * as registry from "@rfcwire/oid-registry";
import { expect } from "chai";

describe("what the package imports", () => {
  it("takes only constants from the OID registry, whose functions load its table of names", () => {
    const folder = new URL("../src/", import.meta.url);
    const names = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(".ts"))
      .map((path) => readFileSync(new URL(path, folder), "utf8"))
      .flatMap(
        (source) =>
          /\{([^{}]*)\} from "@rfcwire\/oid-registry"/.exec(source)?.[1].match(/\w+/g) ?? [],
      );
    expect(names).to.include("idCeKeyUsage");
    expect(names.filter((name) => typeof registry[name] === "function")).to.eql([]);
  });
});
