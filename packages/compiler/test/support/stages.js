import * as compiler from "@rfcwire/compiler";

/** Runs every stage, and uses each schema that comes out. Nothing may throw. Gives the diagnostics. */
export function exercise(text) {
  const source = { name: "broken", text };
  compiler.findModules(source);
  const parsed = compiler.parse(source);
  const model = compiler.resolve(parsed.modules);
  const diagnostics = [...parsed.diagnostics, ...model.diagnostics];
  diagnostics.forEach(compiler.formatDiagnostic);
  compiler.typeScript(model);
  for (const { schemas } of compiler.liveSchemas(model)) {
    for (const schema of Object.values(schemas)) schema.validate(Uint8Array.of(0x30, 0));
  }
  return diagnostics;
}
