// Runs cases for limits.test.js, in a process with a capped heap, and prints a line for each.
//   child.js refusals | child.js large COUNT [NAME]
import { writeSync } from "node:fs";

const [kind, count, only] = process.argv.slice(2);
const report = (name, result) => writeSync(1, `${JSON.stringify([name, result])}\n`);
const summary = ({ code, message }) => ({ code, message: message.slice(0, 2000) });

if (kind === "refusals") {
  const { refusals } = await import("./refusals.js");
  for (const [limit, cases] of Object.entries(refusals)) {
    for (const [name, run] of Object.entries(cases)) {
      const outcome = await (async () => run())().then(() => ({}), summary);
      report(`${limit}: ${name}`, outcome);
    }
  }
} else {
  const { large } = await import("./large.js");
  for (const [name, run] of Object.entries(large))
    if (!only || name === only) report(name, await run(Number(count)));
}
report("peak MiB", process.resourceUsage().maxRSS / 1024);
