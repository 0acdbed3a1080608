// Each entry point becomes a few files rather than dozens, because Node spends more time finding and
// linking modules than running ours. Two rewrites keep that from costing anything elsewhere.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { root } from "../workspaces.js";
import { restoreConstants } from "./constants.js";
import { bareDefinitions, DECODE_ONLY, withoutValidation } from "./decode-only.js";
import { pageAssets } from "./page-assets.js";

const REGISTRY = "@rfcwire/oid-registry";
const CONSTANTS = join(root, "packages/oid-registry/src/constants.ts");
const constantNames = new Set(readFileSync(CONSTANTS, "utf8").match(/(?<=^export const )\w+/gm));

/** OID constants are copied into the package that uses them, which then need not load the registry. */
function inlineOids(statement) {
  const names = statement.importClause?.namedBindings?.elements;
  if (statement.moduleSpecifier.text !== REGISTRY || !names || statement.importClause.isTypeOnly)
    return [];
  const from = (source, wanted) => {
    const kept = names.filter(
      (each) =>
        !each.isTypeOnly && constantNames.has((each.propertyName ?? each.name).text) === wanted,
    );
    const list = kept.map((each) => each.getText()).join(", ");
    return list && `import { ${list} } from ${JSON.stringify(source)};`;
  };
  return [[statement, from(CONSTANTS, true) + from(REGISTRY, false)]];
}

const hasEffects = (node) =>
  !ts.isFunctionLike(node) &&
  (ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isSpreadElement(node) ||
    ts.isTemplateExpression(node) ||
    ts.isBinaryExpression(node) ||
    Boolean(ts.forEachChild(node, hasEffects)));

const isArithmetic = (node) => /^[\d\s*+<_x-]+$/.test(node.getText());

/** A library does nothing at import, so a user's bundler may drop any definition that is not used. */
function markPure(statement) {
  return statement.declarationList.declarations
    .map(({ initializer }) => initializer)
    .filter((value) => value && hasEffects(value) && !isArithmetic(value))
    .map((value) => [value, `/* @__PURE__ */ (() => (${value.getText()}))()`]);
}

function rewrite(path, text, library) {
  if (path === CONSTANTS) return text;
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const edits = statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return inlineOids(statement);
    return library && ts.isVariableStatement(statement) ? markPure(statement) : [];
  });
  return edits.reduceRight(
    (all, [node, replacement]) => all.slice(0, node.getStart()) + replacement + all.slice(node.end),
    text,
  );
}

function run(folder, entryPoints, contentsOf, plugins = []) {
  const load = ({ path }) => ({ contents: contentsOf(path), loader: "ts" });
  return build({
    absWorkingDir: folder,
    entryPoints,
    outbase: "src",
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "neutral",
    target: "es2022",
    charset: "utf8",
    logLevel: "warning",
    plugins: [...plugins, { name: "rewrite", setup: (b) => b.onLoad({ filter: /\.ts$/ }, load) }],
  });
}

/**
 * A bin is one file with just the library code that its shortcut uses, because finding and linking
 * modules would take longer than the work. All else it leaves to the package's entry point.
 */
function bundleBins(folder, entryPoints) {
  const load = ({ path }) => ({
    contents: rewrite(path, readFileSync(path, "utf8"), !path.startsWith(folder)),
    loader: "ts",
  });
  const setup = (b) => {
    b.onLoad({ filter: /\.ts$/ }, load);
    b.onResolve({ filter: /^\.\/index\.js$/ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path, external: true } : undefined,
    );
  };
  return build({
    absWorkingDir: folder,
    entryPoints,
    outdir: "dist",
    bundle: true,
    conditions: ["@rfcwire/source"],
    minify: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    logLevel: "warning",
    plugins: [{ name: "rewrite", setup }],
  });
}

/** Writes the JavaScript of one package to its dist/. */
export async function bundle({ folder, manifest, entries }) {
  const bins = Object.values(manifest.bin ?? {}).map((path) =>
    path.replace(/dist(.*)js$/, "src$1ts"),
  );
  const sources = entries.map(({ source }) => source);
  const read = (path) => readFileSync(path, "utf8");
  const usual = sources.filter((source) => source !== DECODE_ONLY);
  if (bins.length > 0) await bundleBins(folder, bins);
  await run(folder, usual, (path) => rewrite(path, read(path), bins.length === 0), [pageAssets]);
  if (manifest.name === "@rfcwire/schema") {
    const runtime = join(folder, "dist/index.js");
    writeFileSync(runtime, restoreConstants(read(runtime)));
  }
  if (sources.includes(DECODE_ONLY)) {
    const stripped = (path) => rewrite(path, withoutValidation(path, read(path)), true);
    await run(folder, [DECODE_ONLY], stripped, [bareDefinitions]);
  }
}
