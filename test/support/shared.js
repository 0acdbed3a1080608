import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root =
  process.env.RFCWIRE_SHARED ?? fileURLToPath(new URL("../../../shared", import.meta.url));

/** A path in the reference material (RFCs, registries, corpus), which lies outside the repository. */
export function shared(...parts) {
  if (!existsSync(root)) throw new Error(`No reference material at ${root}; set RFCWIRE_SHARED`);
  return join(root, ...parts);
}
