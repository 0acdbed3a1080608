// `rfcwire validate` on certificates is run in loops and hooks, where start-up is all of its time.
// The build puts this file and what it needs into the bin itself, to answer that case before the
// argument parser and the protocols are loaded. It must print just what `run` would.
import { Certificate, pkixTables } from "@rfcwire/pkix";
import { configure, type Mode } from "@rfcwire/schema";
import { Cli, type Io } from "./cli.js";
import { blocksOf } from "./input/blocks.js";
import { check } from "./protocols/protocol.js";
import { guess } from "./protocols/shapes.js";
import type { Reported } from "./reading/items.js";
import { Report } from "./view/report.js";

const { readFileSync, statSync } = process.getBuiltinModule("node:fs");

const MODES: readonly unknown[] = ["strict", "interop", "lenient"];
const MAX_BYTES = 0x10000;

function parse(words: readonly string[]) {
  const call = { files: [] as string[], json: false, mode: undefined as Mode | undefined };
  for (let i = 0; i < words.length; i++) {
    if (words[i] === "--json") call.json = true;
    else if (words[i] === "--mode" && MODES.includes(words[i + 1])) call.mode = words[++i] as Mode;
    else if (words[i].startsWith("-")) return undefined;
    else call.files.push(words[i]);
  }
  return call.files.length === 1 ? call : undefined;
}

/** The certificates of a file, if it is a small one that plainly has nothing else. */
function certificatesIn(file: string, mode: Mode | undefined) {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_BYTES) return undefined;
    const bytes = readFileSync(file);
    if (/content-type:|proc-type:/i.test(bytes.toString("latin1").replaceAll("\0", "")))
      return undefined;
    const blocks = blocksOf(new Uint8Array(bytes), {
      padding: mode === "strict" ? "none" : "usual",
    });
    const plain = blocks.every(
      (block) =>
        (block.label ?? "CERTIFICATE") === "CERTIFICATE" && guess(block)?.type === "Certificate",
    );
    return plain ? blocks : undefined;
  } catch {
    // `run` meets the same fault, and words it.
    return undefined;
  }
}

/** The exit code for the arguments after `validate`, or `undefined` with nothing printed. */
export async function validateCertificates(
  words: readonly string[],
  io: Io,
): Promise<number | undefined> {
  const call = parse(words);
  const blocks = call && certificatesIn(call.files[0], call.mode);
  if (!blocks) return undefined;
  // Generated readers pay only over many messages.
  if (io.ownsProcess) configure({ generateCode: false });
  const cli = new Cli(io);
  const report = new Report(cli);
  const options = { mode: call.mode, tables: pkixTables };
  blocks.forEach(({ bytes }, i) => {
    const message = check("Certificate", Certificate, bytes, options);
    const index = blocks.length > 1 ? i + 1 : undefined;
    const item: Reported = { file: call.files[0], index, protocol: "pkix", message };
    report.count(item, message.findings);
    if (call.json) return report.json(item, message.findings);
    report.heading(item, message.findings);
    for (const finding of message.findings) report.finding(finding);
  });
  await report.end();
  return cli.exit;
}
