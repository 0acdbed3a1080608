// Rewrites the root package.json so that `rfcwire` re-exports every entry point of every library.
// Run it after adding a subpath or a dependency to a package.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readJson, root, workspaces } from "./workspaces.js";

export const libraries = () => workspaces().filter(({ name }) => name !== "cli");

const target = (id) => ({ types: `./dist/${id}.d.ts`, default: `./dist/${id}.js` });

/** The fields of the umbrella's manifest that follow from the packages. */
export function umbrellaFields() {
  const exports = {};
  for (const { name, entries } of libraries()) {
    for (const { id, source } of entries) {
      exports[`./${id}`] = { "@rfcwire/source": `./packages/${name}/${source}`, ...target(id) };
    }
  }
  const packages = workspaces().map(({ manifest }) => manifest.name);
  return {
    exports: { ...exports, "./package.json": "./package.json" },
    // Any version: they are bundled from this checkout, and `lerna version` leaves the root alone.
    dependencies: Object.fromEntries(packages.map((name) => [name, "*"])),
    bundleDependencies: packages,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = join(root, "package.json");
  writeFileSync(path, `${JSON.stringify({ ...readJson(path), ...umbrellaFields() }, null, 2)}\n`);
}
