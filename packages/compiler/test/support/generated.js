import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolveType } from "@rfcwire/schema";

const root = fileURLToPath(new URL("../../../../", import.meta.url));

/** Writes generated files into a project of their own. */
export function project(files) {
  const folder = mkdtempSync(join(tmpdir(), "rfcwire-generated-"));
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  const config = { extends: join(root, "tsconfig.json"), include: ["*.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const { path, text } of files) writeFileSync(join(folder, path), text);
  return {
    folder,
    load: (path) => import(pathToFileURL(join(folder, path))),
    /** The exit code and output of strict `tsc`. */
    typeCheck() {
      const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
      const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], {
        encoding: "utf8",
      });
      return { status, stdout };
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** A schema as plain data, down to the named types that it refers to, for comparing back ends. */
export function outline(schema, top = true) {
  const { name, shape, tags, constraints, contents, labels } = resolveType(schema);
  const table = typeof contents?.table === "function" ? contents.table() : contents?.table;
  const held = table ? [contents.key, table.name] : contents && outline(contents.type, false);
  const plain = (data) =>
    JSON.stringify(data, (_, part) => (typeof part === "bigint" ? `${part}n` : part));
  const outer = { name, tags, constraints: plain(constraints), held };
  if (name && !top) return outer;
  const { kind, as, type, named = labels, extensionAt, element, members } = shape;
  return {
    ...outer,
    shape: plain({ kind, as, type, named, extensionAt }),
    element: element && outline(element, false),
    members: members?.map((member) => [
      plain([member.name, member.presence, member.default, member.addition, member.grouped]),
      outline(member.type, false),
    ]),
  };
}

export const outlineTable = ({ name, closed, entries }) => ({
  name,
  closed,
  entries: Object.entries(entries).map(([kind, { type, ...rest }]) => [
    kind,
    rest,
    type && outline(type, false),
  ]),
});
