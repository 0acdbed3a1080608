import { join, sep } from "node:path";
import ts from "typescript";
import { readJson, root } from "../workspaces.js";

const formatHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => "\n",
};

/** Writes dist/**.d.ts for the packages, from one program. `npm run typecheck` does the checking. */
export function emitDeclarations(packages) {
  const config = readJson(join(root, "tsconfig.json"));
  config.include = packages.map(({ name }) => `packages/${name}/src`);
  Object.assign(config.compilerOptions, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const write = (path, text) => {
    // Such a path would not exist where the package is installed.
    if (/import\("[./]*\/[\w-]+\/src\//.test(text)) throw new Error(`${path} names a private type`);
    ts.sys.writeFile(
      path.replaceAll(sep, "/").replace(/(.*packages\/[\w-]+)\/src\//, "$1/dist/"),
      text,
    );
  };
  const faults = fileNames.flatMap(
    (name) => program.emit(program.getSourceFile(name), write).diagnostics,
  );
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, formatHost));
}
