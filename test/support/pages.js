import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, workspaces } from "../../scripts/workspaces.js";

/** Every page of the manual. */
export function pages() {
  return [
    "README.md",
    "SECURITY.md",
    ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
    ...workspaces().map(({ name }) => `packages/${name}/README.md`),
  ]
    .filter((path) => path.endsWith(".md") && existsSync(join(root, path)))
    .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
}
