// What a TypeScript user sees: the built declarations, under strict settings.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { blocksOf, moduleOf } from "../support/examples.js";
import { pages } from "../support/pages.js";
import { root } from "./support.js";

function errorsIn(files) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    experimentalDecorators: true,
    types: ["node"],
  });
  const host = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => "\n",
  };
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes("node_modules"));
  const faults = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return ts.formatDiagnostics(faults, host);
}

describe("the declarations", () => {
  const folder = join(root, ".tmp/typed-examples");
  after(() => rmSync(folder, { recursive: true, force: true }));

  it("infer, narrow and refuse as documented", () => {
    expect(errorsIn([join(root, "test/packaging/typings.ts")])).to.equal("");
  });

  it("accept every TypeScript example of the manual", () => {
    mkdirSync(folder, { recursive: true });
    const typed = pages().filter(({ text }) => blocksOf(text, /^ts$/).length > 0);
    const files = typed.map(({ path, text }) => {
      const file = join(folder, `${path.replaceAll("/", "-")}.ts`);
      writeFileSync(file, moduleOf(blocksOf(text, /^ts$/)));
      return file;
    });
    expect(files).to.have.length.above(10);
    expect(errorsIn(files)).to.equal("");
  });
});
