// Writes api/*.txt: every export of every entry point with its declaration, and the command's
// flags. A change in them is a change in what we promise.   npm run api [-- --check]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";
import { libraries } from "./umbrella.js";
import { root } from "./workspaces.js";

const declarationFile = (folder, source) =>
  join(folder, source.replace(/^src(.*)\.ts$/, "dist$1.d.ts"));

const packages = libraries();
const program = ts.createProgram(
  packages.flatMap(({ folder, entries }) =>
    entries.map(({ source }) => declarationFile(folder, source)),
  ),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const target = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function print(declaration) {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  return (ts.isVariableDeclaration(declaration) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^( {4})+/gm, (indent) => " ".repeat(indent.length / 2));
}

function report({ folder, entries }) {
  const shown = new Set();
  const mentioned = new Set();
  const describe = (symbol) => {
    const visit = (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword)
        throw new Error(`${symbol.name} has \`any\` in its type`);
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const [first] = (named && target(named).declarations) || [];
      const isTopLevel =
        first &&
        ts.isSourceFile(
          ts.isVariableDeclaration(first) ? first.parent.parent.parent : (first.parent ?? first),
        );
      if (isTopLevel && first.getSourceFile().fileName.startsWith(folder))
        mentioned.add(target(named));
      ts.forEachChild(node, visit);
    };
    shown.add(symbol);
    symbol.declarations.forEach(visit);
    return symbol.declarations.map(print).join("\n");
  };
  const sections = entries.map(({ id, source }) => {
    const file = program.getSourceFile(declarationFile(folder, source));
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    const lines = exported
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((each) => {
        const symbol = target(each);
        const renamed = symbol.name === each.name ? "" : `export ${symbol.name} as ${each.name};\n`;
        return renamed + (shown.has(symbol) ? `export ${symbol.name};` : describe(symbol));
      });
    return `# @rfcwire/${id}\n\n${lines.join("\n")}\n`;
  });
  // The set grows while it is walked, as each of these mentions others.
  const hidden = [];
  for (const symbol of mentioned) if (!shown.has(symbol)) hidden.push(describe(symbol));
  return [
    ...sections,
    `# Not exported, but part of the types above\n\n${hidden.sort().join("\n")}\n`,
  ].join("\n");
}

/** The usage line and the flags of a command, and of those under it. */
function commandReport(words) {
  const bin = join(root, "packages/cli/dist/bin.js");
  const help = execFileSync(process.execPath, [bin, ...words, "--help"], { encoding: "utf8" });
  const terms = (heading) =>
    [
      ...(new RegExp(`^${heading}:\\n((?: .*\\n)*)`, "m").exec(help)?.[1] ?? "").matchAll(
        /^ {2}(\S+(?: \S+)*)/gm,
      ),
    ].map(([, term]) => term);
  const below = terms("Commands")
    .map((term) => term.split(" ")[0])
    .filter((name) => name !== "help");
  const own = [help.split("\n")[0], ...terms("Options").map((term) => `  ${term}`), ""].join("\n");
  return [own, ...below.map((name) => commandReport([...words, name]))].join("\n");
}

const reports = [...packages.map((each) => [each.name, report(each)]), ["cli", commandReport([])]];
mkdirSync(join(root, "api"), { recursive: true });
for (const [name, text] of reports) {
  const path = join(root, "api", `${name}.txt`);
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(
      `api/${name}.txt is out of date. Run \`npm run api\`, and make sure that the change only adds.`,
    );
    process.exitCode = 1;
  }
}
