// Writes the HTML reference of every library to reference/, or to the folder given.
import { join } from "node:path";
import { Application } from "typedoc";
import { libraries } from "./umbrella.js";
import { root } from "./workspaces.js";

const entries = libraries().flatMap(({ folder, entries }) =>
  entries.map(({ id, source }) => ({ id, path: join(folder, source) })),
);
const app = await Application.bootstrap({
  name: "rfcwire",
  entryPoints: entries.map(({ path }) => path),
  tsconfig: join(root, "tsconfig.json"),
  readme: "none",
  disableSources: true,
  skipErrorChecking: true,
  logLevel: "Error",
});
const project = await app.convert();
if (!project || app.logger.hasErrors()) throw new Error("TypeDoc could not read the sources");
// A module is named as it is imported, not after its file.
for (const module of project.children) {
  const stem = (path) => path.replace(/(\/index)?\.ts$/, "");
  module.name = `rfcwire/${entries.find(({ path }) => stem(path).endsWith(`/packages/${module.name}`)).id}`;
}
await app.generateDocs(project, process.argv[2] ?? join(root, "reference"));
