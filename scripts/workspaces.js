import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Each package, with the entry points that its `exports` lists. */
export function workspaces() {
  return readdirSync(join(root, "packages")).map((name) => {
    const folder = join(root, "packages", name);
    const manifest = readJson(join(folder, "package.json"));
    const entries = Object.entries(manifest.exports)
      .filter(([, target]) => typeof target === "object")
      .map(([subpath, target]) => ({
        /** Such as `pkix/node`: what follows `@rfcwire/` or `rfcwire/` in an import. */
        id: name + subpath.slice(1),
        source: target["@rfcwire/source"].slice(2),
      }));
    return { name, folder, manifest, entries };
  });
}
