#!/usr/bin/env node
import { run } from "./run.js";

// A reader that has had enough, such as `head`, is no fault of ours. 141 is the shell's SIGPIPE.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit(141);
  process.stderr.write(`rfcwire: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

process.exitCode = await run(process.argv.slice(2), process);
