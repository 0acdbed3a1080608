// Writes the objects of @rfcwire/snmp/mib from the MIB modules in the RFCs: names, numbers and
// types, and none of their prose. With --check it writes nothing, and fails if the files differ.
//
//   node --conditions=@rfcwire/source --import tsx scripts/mibs/generate.js [--check]
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { readModules } from "./read.js";
import { renderFiles } from "./render.js";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;

for (const [name, source] of Object.entries(renderFiles(readModules()))) {
  const filepath = fileURLToPath(
    new URL(`../../packages/snmp/src/mib/generated/${name}`, import.meta.url),
  );
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, "utf8") === text) continue;
  if (check) {
    console.error(`${name} is out of date: run scripts/mibs/generate.js`);
    process.exitCode = 1;
  } else {
    writeFileSync(filepath, text);
  }
}
