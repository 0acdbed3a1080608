import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { build } from "esbuild";
import { fixture } from "./support/fixtures.js";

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

describe("errors and PA-DATA, whose files import each other", () => {
  for (const first of ["error", "pa-data"]) {
    it(`work in a bundle that reaches ${first}.ts first`, async () => {
      const { outputFiles } = await build({
        stdin: {
          contents: `export * from "./${first}.js"; export * from "./error.js"; export * from "./pa-data.js";`,
          resolveDir: fileURLToPath(new URL("../src/types", import.meta.url)),
        },
        bundle: true,
        write: false,
        format: "esm",
        conditions: ["@rfcwire/source"],
      });
      const code = Buffer.from(outputFiles[0].contents).toString("base64");
      const { replyPaData, typedData } = await import(`data:text/javascript;base64,${code}`);
      expect(replyPaData.decode(137, fixture("krb-error.der")).value.errorCode).to.equal(25);
      expect(typedData.decode(22, Uint8Array.of(0x30, 0)).value).to.eql([]);
    });
  }
});
