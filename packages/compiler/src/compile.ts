import { type Definitions, type LiveModule, liveSchemas } from "./backends/live.js";
import { CompileError, type Diagnostic } from "./diagnostics.js";
import type { Model } from "./model.js";
import { parse } from "./parse/index.js";
import type { Source } from "./parse/text.js";
import { resolve, type ResolveOptions } from "./resolve/index.js";

/** The text of modules, or one or more sources. */
export type Sources = string | Source | readonly Source[];

/**
 * Compiled modules. `schemas`, `tables` and `values` have every definition as `Module.Name`, and
 * also as `Name` where only one module has that name.
 */
export interface Compilation extends Definitions {
  readonly modules: readonly LiveModule[];
  readonly warnings: readonly Diagnostic[];
}

/**
 * Parses and resolves sources, for a back end. The model's diagnostics are those of both stages.
 * @throws CompileError if there is an error
 */
export function analyze(sources: Sources, options: ResolveOptions = {}): Model {
  const list = typeof sources === "string" ? [{ name: "(text)", text: sources }] : [sources].flat();
  const parsed = list.map(parse);
  const syntax = parsed.flatMap(({ modules }) => modules);
  const model = resolve(syntax, options);
  const { modules, diagnostics: resolved } = model;
  const { only } = options;
  const used = new Set([...(only ?? []), ...modules.map(({ name }) => name)]);
  const diagnostics = [
    ...parsed
      .flatMap(({ diagnostics }) => diagnostics)
      .filter(({ module = "" }) => !only || used.has(module)),
    ...resolved,
  ];
  for (const name of only ?? []) {
    if (syntax.some((module) => module.name === name)) continue;
    const message = `the module ${name} is not among the sources`;
    const place = { file: list[0]?.name ?? "", line: 1, column: 1, sourceLine: "" };
    diagnostics.push({ severity: "error", code: "unknown-module", message, ...place });
  }
  const order = new Map(list.map(({ name }, index) => [name, index]));
  const rank = ({ file }: Diagnostic) => order.get(file) ?? 0;
  diagnostics.sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column);
  if (diagnostics.some(({ severity }) => severity === "error")) throw new CompileError(diagnostics);
  return { ...model, diagnostics };
}

function merged<Kind extends keyof Definitions>(
  modules: readonly LiveModule[],
  kind: Kind,
): Definitions[Kind] {
  const all = new Map<string, unknown>();
  const owners = new Map<string, string>();
  for (const module of modules) {
    for (const [name, definition] of Object.entries(module[kind])) {
      all.set(`${module.name}.${name}`, definition);
      // A later edition of a module replaces an earlier one, as it does for imports.
      if ((owners.get(name) ?? module.name) === module.name) all.set(name, definition);
      else all.delete(name);
      owners.set(name, all.has(name) ? module.name : "");
    }
  }
  return Object.fromEntries(all) as Definitions[Kind];
}

/**
 * Compiles ASN.1 to schemas in memory.
 * @throws CompileError
 */
export function compile(sources: Sources, options?: ResolveOptions): Compilation {
  const model = analyze(sources, options);
  const modules = liveSchemas(model);
  return {
    modules,
    schemas: merged(modules, "schemas"),
    tables: merged(modules, "tables"),
    values: merged(modules, "values"),
    warnings: model.diagnostics,
  };
}
