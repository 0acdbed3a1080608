// No bundler drops a method, so a schema always brings its encoder and all that `validate` reaches.
// A package's `decode` entry point is built from the same bindings with those left out: its types
// are bare definitions, which the shared runtime decodes.
import { join } from "node:path";
import ts from "typescript";
import { root } from "../workspaces.js";

export const DECODE_ONLY = "src/decode.ts";

const RUNTIME = join(root, "packages/schema/src");
const COMBINATORS = [
  "annotations",
  "constraints",
  "members",
  "primitives",
  "strings",
  "structures",
  "tags",
];

/** These annotate their first argument for `validate` and the printers; decoding ignores them. */
const NOT_FOR_DECODING = new Set(["checked", "containing", "definedBy", "withTables"]);

export function withoutValidation(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const print = (node) => {
    if (ts.isCallExpression(node) && NOT_FOR_DECODING.has(node.expression.getText())) {
      return print(node.arguments[0]);
    }
    let printed = "";
    let at = node.pos;
    ts.forEachChild(node, (child) => {
      printed += text.slice(at, child.pos) + print(child);
      at = child.end;
    });
    return printed + text.slice(at, node.end);
  };
  return path.startsWith(RUNTIME) ? text : print(file);
}

const MODULES = {
  // The combinators are copied in; every other name still comes from the one runtime.
  runtime: [
    ...COMBINATORS.map((name) => `export * from "./combinators/${name}.ts";`),
    'export { decodeAs, fromHex, equalBytes, openTypes } from "@rfcwire/schema";',
  ].join("\n"),
  schema: "export const fromDefinition = (definition) => ({ definition });",
  errors: 'export { SchemaError } from "@rfcwire/schema";',
  // The first use checks this again.
  ambiguity: "export const refuseAmbiguity = () => {};",
};

export const bareDefinitions = {
  name: "bare-definitions",
  setup(build) {
    build.onResolve({ filter: /^@rfcwire\/schema$/ }, ({ path, namespace }) =>
      namespace === "bare"
        ? { path, external: true, sideEffects: false }
        : { path: "runtime", namespace: "bare" },
    );
    build.onResolve({ filter: /^\.\.\/(schema|errors|ambiguity)\.js$/ }, ({ path, importer }) =>
      importer.startsWith(RUNTIME) ? { path: path.slice(3, -3), namespace: "bare" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "bare" }, ({ path }) => ({
      contents: MODULES[path],
      resolveDir: RUNTIME,
    }));
  },
};
