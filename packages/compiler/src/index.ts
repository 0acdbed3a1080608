export { type Definitions, type LiveModule, liveSchemas } from "./backends/live.js";
export {
  type GeneratedFile,
  typeScript,
  type TypeScriptOptions,
} from "./backends/typescript/index.js";
export { analyze, type Compilation, compile, type Sources } from "./compile.js";
export { CompileError, type Diagnostic, formatDiagnostic } from "./diagnostics.js";
export type * from "./model.js";
export { toIdentifier } from "./names.js";
export { findModules } from "./parse/find.js";
export { parse } from "./parse/index.js";
export type { ModuleSyntax } from "./parse/syntax.js";
export type { Source } from "./parse/text.js";
export { resolve, type ResolveOptions } from "./resolve/index.js";
