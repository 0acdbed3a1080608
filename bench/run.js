// npm run bench -- [SECTION...] [--rounds N] [--only TASK]... [--no-generated-code]
// Measures the built packages, and prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { configure } from "rfcwire/schema";

const SECTIONS = ["codecs", "memory", "capture", "startup"];

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "9" },
    only: { type: "string", multiple: true },
    "no-generated-code": { type: "boolean" },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SECTIONS.includes(name));
if (unknown) throw new Error(`${unknown} is none of ${SECTIONS.join(", ")}`);

configure({ generateCode: !values["no-generated-code"] });
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : SECTIONS) {
  const section = await import(`./${name}.js`);
  await section[name]({ rounds: Number(values.rounds), only: values.only });
}
