import type { Endpoint } from "@rfcwire/capture";
import type { Finding } from "@rfcwire/schema";
import { type Cli, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { type CaptureItem, isValid, type Reported, type NoticeItem } from "../reading/items.js";
import { safe, safeJson, type Style, styleFor } from "../terminal.js";
import type { Origin } from "../traffic/flow.js";
import { Summary, Verdicts } from "./summary.js";

const FLUSH_CHARACTERS = 0x10000;
/** A small snap length makes a gap of every packet. */
const NOTICES_PER_FILE = 50;

const endpoint = ({ address, port }: Endpoint) =>
  `${address.includes(":") ? `[${address}]` : address}:${port}`;

export const routeOf = ({ transport, source, destination }: Origin): string =>
  `${transport} ${endpoint(source)} > ${endpoint(destination)}`;

/** Where an item is: `chain.pem #2`, or `dc.pcap, frame 12 (tcp 10.0.0.1:50000 > 10.0.0.2:389)`. */
export function placeOf({
  file,
  origin,
  index,
}: Pick<Reported, "file" | "index"> & { origin?: Origin }): string {
  if (origin) return `${nameOf(file)}, frame ${origin.frame} (${routeOf(origin)})`;
  return index ? `${nameOf(file)} #${index}` : nameOf(file);
}

/** What `validate` and `inspect` print, and the count of it that sets the exit code. */
export class Report {
  readonly style: Style;
  readonly #cli: Cli;
  readonly #summary = new Summary();
  #output = "";
  #file = "";
  #jsonFile = '""';
  #inFile = { verdicts: new Verdicts(), notices: 0, problems: 0 };

  constructor(cli: Cli) {
    this.#cli = cli;
    this.style = styleFor(cli.io.stdout, cli.io.env);
  }

  /** Whether it is time to `flush`. */
  get full(): boolean {
    return this.#output.length >= FLUSH_CHARACTERS;
  }

  write(text: string): void {
    this.#output += text;
  }

  async flush(): Promise<void> {
    const output = this.#output;
    this.#output = "";
    if (output) await this.#cli.print(output);
  }

  /** Counts a message, and tells whether it is valid. */
  count(item: Reported, findings: readonly Finding[]): boolean {
    const valid = isValid(findings);
    this.#enter(item.file);
    this.#summary.addMessage(item);
    this.#summary.verdicts.add(valid, findings.length > 0);
    this.#inFile.verdicts.add(valid, findings.length > 0);
    if (!valid) this.#cli.fail();
    return valid;
  }

  /** The line of `--json`. `more` is further members, each after a comma. */
  json({ origin, protocol, message }: Reported, findings: readonly Finding[], more = ""): void {
    const frame = origin ? `,"frame":${origin.frame}` : "";
    const verdict =
      findings.length === 0
        ? '"valid":true,"findings":[]'
        : `"valid":${isValid(findings)},"findings":${safeJson(findings)}`;
    this.#output += `{"file":${this.#jsonFile}${frame},"protocol":"${protocol}","type":"${message.type}",${verdict}${more}}\n`;
  }

  /** The line that says where a message is, what it is, and whether it is valid. */
  heading(item: Reported, findings: readonly Finding[]): void {
    const { bold, green, yellow, red } = this.style;
    const { type, operation } = item.message;
    const fold = (name: string) => name.replace(/-/g, "").toLowerCase();
    const name = operation && fold(operation) !== fold(type) ? `${type} ${operation}` : type;
    let verdict = findings.length > 0 ? yellow("valid, with warnings") : green("valid");
    if (!isValid(findings)) verdict = red("invalid");
    this.write(`${safe(placeOf(item))}: ${bold(safe(name))}: ${verdict}\n`);
  }

  finding({ severity, code, path, offset, message, spec }: Finding): void {
    const { dim, yellow, red } = this.style;
    const where = `${path}${offset < 0 ? "" : `, offset ${offset}`} (${spec})`;
    const label = (severity === "error" ? red : yellow)(`${severity} ${code}`);
    this.write(`  ${label}: ${safe(message)}\n    ${dim(`at ${safe(where)}`)}\n`);
  }

  async notice(item: NoticeItem): Promise<void> {
    this.#enter(item.file);
    this.#cli.fail(item.exit);
    if (item.exit !== Exit.ok) {
      this.#summary.problems++;
      this.#inFile.problems++;
    }
    if (item.origin && ++this.#inFile.notices > NOTICES_PER_FILE) return;
    await this.flush();
    this.#cli.note(`rfcwire: ${placeOf(item)}: ${item.text}`);
  }

  /** Ends a capture, and gives its verdict for people. */
  capture(item: CaptureItem): string {
    this.#enter(item.file);
    this.#summary.addCapture(item);
    const { verdicts, notices, problems } = this.#inFile;
    const name = nameOf(item.file);
    if (notices > NOTICES_PER_FILE) {
      this.#cli.note(`rfcwire: ${name}: and ${notices - NOTICES_PER_FILE} more gaps`);
    }
    this.#file = "";
    if (verdicts.messages === 0) return `${safe(name)}: no messages\n`;
    return `${safe(name)}: ${verdicts}${problems ? "; incomplete" : ""}\n`;
  }

  async end(): Promise<void> {
    await this.flush();
    const lines = this.#summary.lines();
    if (lines.length > 0) this.#cli.note(...lines);
  }

  #enter(file: string): void {
    if (file === this.#file) return;
    this.#file = file;
    this.#jsonFile = safeJson(file);
    this.#inFile = { verdicts: new Verdicts(), notices: 0, problems: 0 };
  }
}
