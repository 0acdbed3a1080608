// npm's `prepare`: builds, unless the last full build is newer than all that goes into it. npm runs
// this for `npm pack` and for the first `npx rfcwire` in a clone too, right after an install.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { root, workspaces } from "./workspaces.js";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const below = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
];

const folders = workspaces().map(({ folder }) => folder);
const inputs = [
  ...[root, ...folders].flatMap((folder) => [
    join(folder, "package.json"),
    join(folder, "tsconfig.json"),
  ]),
  ...folders.flatMap((folder) => below(join(folder, "src"))),
  ...below(join(root, "scripts")),
];
const outputs = [
  join(root, "dist/bin.js"),
  ...folders.map((folder) => join(folder, "dist/index.d.ts")),
];

if (Math.min(...outputs.map(changedAt)) <= Math.max(...inputs.map(changedAt)))
  await import("./build.js");
