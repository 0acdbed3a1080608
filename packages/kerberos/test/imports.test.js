import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { build } from "esbuild";

/** The packages whose code an entry point reaches. */
async function packagesOf(entry) {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/${entry}`, import.meta.url))],
    absWorkingDir: fileURLToPath(new URL("../../..", import.meta.url)),
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    conditions: ["@rfcwire/source"],
  });
  return [...new Set(Object.keys(metafile.inputs).map((path) => path.split("/")[1]))];
}

describe("what importing Kerberos loads", () => {
  for (const entry of ["index.ts", "pac/index.ts"]) {
    it(`${entry} loads neither PKIX, CMS nor a third-party library`, async () => {
      expect((await packagesOf(entry)).filter((name) => name !== "oid-registry")).to.have.members([
        "kerberos",
        "schema",
      ]);
    });
  }
});
