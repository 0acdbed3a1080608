import type { Command } from "commander";
import type { Cli } from "../cli.js";
import { addReadingOptions, openSession, type ReadingFlags } from "../reading/arguments.js";
import { readInputs } from "../reading/inputs.js";
import { Report } from "../view/report.js";

async function validate(cli: Cli, paths: readonly string[], flags: ReadingFlags): Promise<void> {
  const session = await openSession(cli, flags);
  const report = new Report(cli);
  for await (const batch of readInputs(session, paths)) {
    for (const item of batch) {
      if (item.kind === "message") {
        const { findings } = item.message;
        report.count(item, findings);
        if (flags.json) report.json(item, findings);
        // Of a capture, people want only the messages that something is wrong with.
        else if (findings.length > 0 || !item.origin) {
          report.heading(item, findings);
          for (const finding of findings) {
            report.finding(finding);
            if (report.full) await report.flush();
          }
        }
        if (report.full) await report.flush();
      } else if (item.kind === "notice") await report.notice(item);
      else {
        const verdict = report.capture(item);
        if (!flags.json) report.write(verdict);
      }
    }
    await report.flush();
  }
  await report.end();
}

export function define(command: Command, cli: Cli): void {
  addReadingOptions(command).action((paths, flags) => validate(cli, paths, flags));
}
