// Builds the named packages, or else all of them, and the umbrella's re-exports.
//   node scripts/build.js [--no-types] [PACKAGE...]
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./build/bundle.js";
import { emitDeclarations } from "./build/declarations.js";
import { libraries } from "./umbrella.js";
import { root, workspaces } from "./workspaces.js";

function writeUmbrella() {
  const write = (name, text) => {
    const path = join(root, "dist", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  };
  for (const { id } of libraries().flatMap(({ entries }) => entries)) {
    for (const suffix of ["js", "d.ts"])
      write(`${id}.${suffix}`, `export * from "@rfcwire/${id}";\n`);
  }
  // The packages are bundled, so this path holds wherever the umbrella is installed.
  const bin = 'import "../node_modules/@rfcwire/cli/dist/bin.js";';
  chmodSync(write("bin.js", `#!/usr/bin/env node\n${bin}\n`), 0o755);
}

const { values, positionals } = parseArgs({
  options: { "no-types": { type: "boolean" } },
  allowPositionals: true,
});
const all = positionals.length === 0;
const packages = workspaces().filter(({ name }) => all || positionals.includes(name));
if (!all && packages.length !== positionals.length)
  throw new Error(`Unknown package in: ${positionals}`);

for (const { folder } of all ? [...packages, { folder: root }] : packages)
  rmSync(join(folder, "dist"), { recursive: true, force: true });
await Promise.all(packages.map(bundle));
if (!values["no-types"]) emitDeclarations(packages);
writeUmbrella();
