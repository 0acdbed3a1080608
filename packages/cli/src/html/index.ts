// `inspect --html`. The page is written as the input is read, so only the list stays in memory.
import { basename } from "node:path";
import { CliError, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { writeOutput } from "../output.js";
import { detailsOf } from "../reading/details.js";
import { readInputs } from "../reading/inputs.js";
import type { NoticeItem } from "../reading/items.js";
import type { Session } from "../reading/session.js";
import { safe } from "../terminal.js";
import { placeOf, Report } from "../view/report.js";
import { Summary } from "../view/summary.js";
import type { Detail, Entry, Index } from "./data.js";
import { detailOf, entryOf, type ViewOptions } from "./detail.js";
import { block, closing, opening } from "./markup.js";

/** The page unpacks a whole block to show one message. */
const BLOCK_CHARACTERS = 0x40000;

function noticeOf(item: NoticeItem): [Entry, Detail] {
  const text = safe(item.text);
  const entry: Entry = {
    number: item.origin?.frame,
    name: "Not checked",
    gist: text,
    place: safe(placeOf(item)),
    verdict: "notice",
    findings: 0,
  };
  return [entry, { parts: [], marks: [], notes: [text] }];
}

async function* pageOf(session: Session, paths: readonly string[], view: ViewOptions) {
  const report = new Report(session.cli);
  const summary = new Summary();
  const entries: Entry[] = [];
  const blocks: number[] = [];
  const pending: string[] = [];
  let characters = 0;
  const add = (entry: Entry, detail: Detail) => {
    const json = JSON.stringify(detail);
    entries.push(entry);
    pending.push(json);
    characters += json.length;
  };
  const flush = () => {
    blocks.push(pending.length);
    characters = 0;
    return block(`[${pending.splice(0).join()}]`);
  };

  yield opening;
  for await (const batch of readInputs(session, paths)) {
    for (const item of batch) {
      if (item.kind === "notice") {
        await report.notice(item);
        if (item.exit !== Exit.ok) summary.problems++;
        add(...noticeOf(item));
      } else if (item.kind === "capture") {
        report.capture(item);
        summary.addCapture(item);
      } else {
        const details = await detailsOf(item);
        const detail = detailOf(item, details, view);
        summary.addMessage(item);
        summary.verdicts.add(report.count(item, details.findings), details.findings.length > 0);
        add(entryOf(item, details, detail), detail);
      }
      if (characters >= BLOCK_CHARACTERS) yield flush();
    }
  }
  yield flush();
  const index: Index = {
    title: safe(paths.map((path) => basename(nameOf(path))).join(", ")),
    summary: [...summary.lines(), ...(summary.verdicts.messages ? [] : ["no messages"])].map(safe),
    entries,
    blocks,
  };
  yield block(JSON.stringify(index)) + closing;
  await report.end();
}

export async function writePage(
  session: Session,
  paths: readonly string[],
  { out = "-", full = false, showSecrets = false }: Partial<ViewOptions> & { out?: string },
): Promise<void> {
  const { cli } = session;
  if (out === "-" && cli.io.stdout.isTTY)
    throw new CliError("--html writes a page: name a file with --out, or redirect stdout");
  async function* chunks() {
    for await (const text of pageOf(session, paths, { full, showSecrets })) yield Buffer.from(text);
  }
  await writeOutput(cli, out, chunks(), { secret: showSecrets });
}
