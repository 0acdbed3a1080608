// Rewrites the root package.json so that `rfcwire` re-exports every entry point of every library.
// Run it after adding a subpath to a package; `lerna version` runs it too.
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
  // What no package depends on is not bundled: the bridges must use the user's own copy.
  const bundled = Object.assign({}, ...workspaces().map(({ manifest }) => manifest.dependencies));
  const peers = libraries()
    .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}))
    .filter(([name]) => !(name in bundled))
    .sort();
  return {
    version: workspaces()[0].manifest.version,
    exports: { ...exports, "./package.json": "./package.json" },
    // Any version will do: they are bundled from this checkout.
    dependencies: Object.fromEntries(packages.map((name) => [name, "*"])),
    bundleDependencies: packages,
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = join(root, "package.json");
  writeFileSync(path, `${JSON.stringify({ ...readJson(path), ...umbrellaFields() }, null, 2)}\n`);
}
