import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { RfcwireError } from "@rfcwire/schema";
import { type Compilation, compile } from "./compile.js";
import type { Source } from "./parse/text.js";
import type { ResolveOptions } from "./resolve/index.js";

type Paths = string | URL | readonly (string | URL)[];

/**
 * Reads files as sources.
 * @throws RfcwireError with the code `unreadable-file`
 */
export function readSources(paths: Paths): Source[] {
  return [paths].flat().map((path) => {
    try {
      return {
        name: typeof path === "string" ? path : fileURLToPath(path),
        text: readFileSync(path),
      };
    } catch (cause) {
      throw new RfcwireError(
        "unreadable-file",
        `Cannot read ${path}: ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}

/**
 * Compiles the modules in files to schemas in memory.
 * @throws CompileError
 */
export function compileFiles(paths: Paths, options?: ResolveOptions): Compilation {
  return compile(readSources(paths), options);
}
