import type { Command } from "commander";
import { repeated } from "../arguments.js";
import { type Cli, CliError } from "../cli.js";
import { showPkix } from "../protocols/pkix-show.js";
import type { Line, Message, Settings, ShownField } from "../protocols/protocol.js";
import { addReadingOptions, openSession, type ReadingFlags } from "../reading/arguments.js";
import { type Details, detailsOf, jsonOf, redactedJsonOf, treeOf } from "../reading/details.js";
import { readInputs } from "../reading/inputs.js";
import type { MessageItem } from "../reading/items.js";
import { safe, safeJson } from "../terminal.js";
import { hiddenText } from "../view/hidden.js";
import { Report } from "../view/report.js";
import { linesOf } from "../view/tree.js";
import { timeText } from "../view/values.js";

interface Flags extends ReadingFlags {
  readonly full?: boolean;
  readonly html?: boolean;
  readonly out?: string;
}

function printJson(report: Report, item: MessageItem, details: Details, settings: Settings): void {
  const { parts, findings } = details;
  // Without keys, notes are only hints for people.
  const keys = [...settings.keytabs, ...settings.passwords, ...settings.snmpUsers];
  const notes = keys.length > 0 ? details.notes : [];
  const partJson = settings.showSecrets ? jsonOf : redactedJsonOf;
  // A value is whole, so that `encode` reads it back. Kerberos's session keys are the exception.
  const valueJson = item.protocol === "kerberos" ? partJson : jsonOf;
  const more = {
    value: valueJson(item.message),
    parts: parts.map(({ name, message }) => ({
      name,
      type: message.type,
      value: partJson(message),
    })),
    notes,
  };
  const members = Object.entries(more)
    .filter(
      ([key, value]) => value !== undefined && (key === "value" || (value as unknown[]).length > 0),
    )
    .map(([key, value]) => `,"${key}":${safeJson(value)}`);
  report.json(item, findings, members.join(""));
}

async function printLines(report: Report, lines: readonly Line[], indent: string, flags: Flags) {
  const { cyan, dim } = report.style;
  for (const line of lines) {
    const { name, text, secret, children } = line;
    const hidden = secret && !flags.showSecrets;
    const value = hidden ? dim(safe(hiddenText(line))) : safe(text ?? "");
    const label = name.startsWith("[") ? dim(safe(name)) : cyan(safe(name)) + (value && ":");
    report.write(`${indent}${label}${value && ` ${value}`}\n`);
    if (report.full) await report.flush();
    if (children && !hidden) await printLines(report, children, `${indent}  `, flags);
  }
}

async function printTree(report: Report, item: MessageItem, details: Details, flags: Flags) {
  const { full = false, showSecrets = false } = flags;
  const show = (field: ShownField) => item.reader.show?.(field) ?? showPkix(field);
  const fields = (message: Message) => {
    const tree = treeOf(message);
    if (tree) return linesOf(tree, { full, showSecrets, show });
    return (message.value !== undefined && message.lines?.()) || [];
  };
  const { dim, green } = report.style;
  report.heading(item, details.findings);
  if (item.origin?.time) {
    const signed = item.origin.signed ? ", in a signed SASL buffer" : "";
    report.write(dim(`  captured ${timeText(new Date(item.origin.time))}${signed}`) + "\n");
  }
  const parts = details.parts.map(({ name, message }) => ({
    name: `inside ${name}`,
    text: message.type,
    children: fields(message),
  }));
  await printLines(report, [...fields(item.message), ...parts], "  ", flags);
  for (const note of details.notes) report.write(`  ${green(safe(note))}\n`);
  for (const finding of details.findings) {
    report.finding(finding);
    if (report.full) await report.flush();
  }
  report.write("\n");
}

async function inspect(cli: Cli, paths: readonly string[], flags: Flags): Promise<void> {
  if (flags.html && flags.json) throw new CliError("give --html or --json, not both");
  if (flags.out !== undefined && !flags.html) throw new CliError("--out is for --html");
  const session = await openSession(cli, flags);
  if (flags.html) return (await import("../html/index.js")).writePage(session, paths, flags);
  const report = new Report(cli);
  for await (const batch of readInputs(session, paths)) {
    for (const item of batch) {
      if (item.kind === "notice") await report.notice(item);
      else if (item.kind === "capture") report.capture(item);
      else {
        const details = await detailsOf(item);
        report.count(item, details.findings);
        if (flags.json) printJson(report, item, details, session.settings);
        else await printTree(report, item, details, flags);
        if (report.full) await report.flush();
      }
    }
    await report.flush();
  }
  await report.end();
}

export function define(command: Command, cli: Cli): void {
  addReadingOptions(command)
    .option("--keytab <file>", "open Kerberos tickets with these keys (repeatable)", repeated)
    .option(
      "--password <password>",
      "open Kerberos replies, private keys and PKCS #12 (repeatable; default: $RFCWIRE_PASSWORD)",
      repeated,
    )
    .option(
      "--snmp-user <user>",
      "check and decrypt SNMPv3, as NAME:SHA:AUTHPASS:AES:PRIVPASS (repeatable)",
      repeated,
    )
    .option("--show-secrets", "show keys, passwords and communities")
    .option("--full", "show long values whole")
    .option("--html", "write one page that shows the fields beside the bytes")
    .option("--out <file>", "where to write that page; stdout by default")
    .action((paths, flags) => inspect(cli, paths, flags));
}
