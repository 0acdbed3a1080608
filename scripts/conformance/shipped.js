// Finds the schemas and open-type tables that a package exports, from any of its entry points.
import { readFileSync } from "node:fs";

const isSchema = (value) => typeof value?.decodePrefix === "function" && "definition" in value;
const isTable = (value) => typeof value?.kindOf === "function" && "entries" in value;

/** Sorts the exports of modules into `types` (`{ schema, exportedAs }`) and `tables`. */
export function sortExports(modules) {
  const names = new Map();
  const tables = new Set();
  for (const [name, value] of modules.flatMap((module) => Object.entries(module))) {
    if (isSchema(value)) names.set(value, [...(names.get(value) ?? []), name]);
    else if (isTable(value)) tables.add(value);
  }
  const types = [...names].map(([schema, exportedAs]) => ({ schema, exportedAs }));
  return { types, tables: [...tables] };
}

const manifestOf = (name) => new URL(`../../packages/${name}/package.json`, import.meta.url);
const readManifest = (name) => JSON.parse(readFileSync(manifestOf(name), "utf8"));

/** The packages and those of ours that they depend on, each after its dependencies. */
export function withDependencies(names) {
  const ours = (name) =>
    Object.keys(readManifest(name).dependencies ?? {}).flatMap(
      (dependency) => /^@rfcwire\/(.+)/.exec(dependency)?.[1] ?? [],
    );
  return [...new Set(names.flatMap((name) => [...withDependencies(ours(name)), name]))];
}

/** What `packages/<name>` exports. */
export async function loadPackage(name) {
  const modules = [];
  for (const entry of Object.values(readManifest(name).exports)) {
    const source = entry["@rfcwire/source"];
    if (source) modules.push(await import(new URL(source, manifestOf(name)).href));
  }
  return { name, ...sortExports(modules) };
}
