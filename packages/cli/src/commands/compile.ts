import { mkdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Diagnostic, Source } from "@rfcwire/compiler";
import type { Rules } from "@rfcwire/schema";
import type { Command } from "commander";
import { repeated } from "../arguments.js";
import { type Cli, CliError } from "../cli.js";
import { fileError, filesAt, isFolder, nameOf, readBytes } from "../input/files.js";
import { writeOutput } from "../output.js";
import { count } from "../terminal.js";

type Compiler = typeof import("@rfcwire/compiler");

interface CompileOptions {
  readonly out?: string;
  readonly syntaxOnly?: boolean;
  readonly module?: string[];
  readonly rules?: Rules;
  readonly runtime?: string;
}

/** The files that are named, and those in a named folder that hold a module. */
async function readSources(
  cli: Cli,
  compiler: Compiler,
  paths: readonly string[],
): Promise<Source[]> {
  const sources = new Map<string, Source>();
  for (const path of paths) {
    let found = false;
    for (const file of filesAt(path)) {
      const source = { name: nameOf(file), text: await readBytes(cli, file) };
      if (isFolder(path) && compiler.findModules(source).length === 0) continue;
      sources.set(resolve(file), source);
      found = true;
    }
    if (!found) throw new CliError(`no file in ${path} has an ASN.1 module`);
  }
  return [...sources.values()];
}

/** Prints diagnostics, and gives the words that count them. */
function report(cli: Cli, compiler: Compiler, diagnostics: readonly Diagnostic[]): string {
  for (const diagnostic of diagnostics)
    cli.note(...compiler.formatDiagnostic(diagnostic).split("\n"));
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errors > 0) cli.fail();
  return `${count(errors, "error")}, ${count(diagnostics.length - errors, "warning")}`;
}

/** The package that code in a folder can import the runtime from. */
function runtimeFor(folder: string): string {
  try {
    createRequire(resolve(folder, "any.js")).resolve("@rfcwire/schema/package.json");
    return "@rfcwire/schema";
  } catch {
    return "rfcwire/schema";
  }
}

function checkSyntax(cli: Cli, compiler: Compiler, sources: readonly Source[]): void {
  const parsed = sources.map(compiler.parse);
  const counts = report(
    cli,
    compiler,
    parsed.flatMap(({ diagnostics }) => diagnostics),
  );
  cli.note(`${count(parsed.flatMap(({ modules }) => modules).length, "module")} parsed: ${counts}`);
}

async function generate(
  cli: Cli,
  compiler: Compiler,
  sources: readonly Source[],
  out: string,
  options: CompileOptions,
): Promise<void> {
  let model;
  try {
    model = compiler.analyze(sources, { only: options.module, rules: options.rules });
  } catch (error) {
    if (!(error instanceof compiler.CompileError)) throw error;
    cli.note(`nothing written: ${report(cli, compiler, error.diagnostics)}`);
    if (!options.module && sources.flatMap(compiler.findModules).length > 1) {
      cli.note("(--module NAME compiles one module, and only what it needs of the others)");
    }
    return;
  }
  const counts = report(cli, compiler, model.diagnostics);
  const files = compiler.typeScript(model, { runtime: options.runtime ?? runtimeFor(out) });
  await mkdir(out, { recursive: true }).catch((error) => {
    throw fileError("write", out, error);
  });
  for (const { path, text } of files) await writeOutput(cli, join(out, path), text);
  cli.note(`${count(files.length, "file")} written to ${out}: ${counts}`);
}

export function define(command: Command, cli: Cli): void {
  command
    .argument(
      "<file...>",
      "ASN.1 modules, MIBs or RFCs in plain text; a folder of them; or - for stdin",
    )
    .option("--out <dir>", "write a TypeScript file for each module into this folder")
    .option("--syntax-only", "only parse: look up no names and write nothing")
    .option(
      "--module <name>",
      "compile only this module, and what it needs of the others (repeatable)",
      repeated,
    )
    .addOption(
      command
        .createOption(
          "--rules <rules>",
          "the encoding rules that the schemas default to; der if not given",
        )
        .choices(["der", "ber", "cer"]),
    )
    .option(
      "--runtime <specifier>",
      "import the runtime from here (default: @rfcwire/schema if the folder can, or else rfcwire/schema)",
    )
    .action(async (paths: string[], options: CompileOptions) => {
      const { out, syntaxOnly } = options;
      if ((out === undefined) === !syntaxOnly)
        throw new CliError("give either --out DIR or --syntax-only");
      if (out === "-") throw new CliError("--out takes a folder, as each module gets a file");
      if (syntaxOnly && (options.module || options.rules || options.runtime))
        throw new CliError("--module, --rules and --runtime go with --out");
      const compiler = await import("@rfcwire/compiler");
      const sources = await readSources(cli, compiler, paths);
      if (out === undefined) checkSyntax(cli, compiler, sources);
      else await generate(cli, compiler, sources, out, options);
    });
}
