import {
  type Bytes,
  concatBytes,
  fromJer,
  isAsn1Error,
  type Options,
  parseJer,
  type Schema,
} from "@rfcwire/schema";
import type { Command } from "commander";
import { type Cli, CliError, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { readText } from "../input/text.js";
import { writeOutput } from "../output.js";
import { findType } from "../protocols/index.js";
import { addCodecOptions, type CodecFlags, openSession } from "../reading/arguments.js";

interface Flags extends CodecFlags {
  readonly type?: string;
  readonly out?: string;
}

interface InspectLine {
  readonly protocol: string;
  readonly type: string;
  readonly value?: unknown;
}

/** The lines of `inspect --json`, if that is what the text is. Their large integers are strings. */
function inspectLines(text: string): InspectLine[] | undefined {
  if (!text.includes('"findings"')) return undefined;
  const parse = (json: string): InspectLine | undefined => {
    try {
      const line = JSON.parse(json);
      const named = typeof line.type === "string" && typeof line.protocol === "string";
      return named && Array.isArray(line.findings) ? line : undefined;
    } catch {
      return undefined;
    }
  };
  const whole = parse(text);
  const lines = whole
    ? [whole]
    : text
        .trim()
        .split(/[\r\n]+/)
        .map(parse);
  return lines.every((line) => line !== undefined) ? lines : undefined;
}

const holdsKey = (type: string) => /PrivateKey|AsymmetricKey|PFX|KrbCred|EncryptionKey/.test(type);

async function encode(cli: Cli, path: string, flags: Flags): Promise<void> {
  const session = await openSession(cli, flags);
  const text = await readText(cli, path);
  const lines = inspectLines(text);
  if (!lines && !session.type) throw new CliError("--type must name the type of the value");
  const types = new Map<string, Awaited<ReturnType<typeof findType>>>();
  const parts: Bytes[] = [];
  let secret = false;
  for (const line of lines ?? [undefined]) {
    const name = `${line?.protocol}.${line?.type}`;
    if (!types.has(name)) types.set(name, session.type ?? (await findType(name)));
    const { protocol, type, schema } = types.get(name)!;
    const where =
      lines && lines.length > 1 ? `${nameOf(path)}, line ${parts.length + 1}` : nameOf(path);
    if (!schema)
      throw new CliError(`${type} is not an ASN.1 type, so it cannot be encoded from JSON`);
    if (line && line.value === undefined) throw new CliError(`${where}: the line has no "value"`);
    const reader = await session.reader(protocol);
    await reader.prepare?.();
    const options = reader.options ?? session.settings.options;
    try {
      parts.push(toBytes(schema, line, text, options));
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      throw new CliError(
        `${where}: ${error.message}`,
        error.code === "invalid-json" ? Exit.unusable : Exit.invalid,
      );
    }
    secret ||= holdsKey(type);
  }
  await writeOutput(cli, flags.out, concatBytes(parts), { secret });
}

function toBytes(schema: Schema, line: InspectLine | undefined, text: string, options: Options) {
  const value = line ? fromJer(schema, line.value, options) : parseJer(schema, text, options);
  return schema.encode(value, options);
}

export function define(command: Command, cli: Cli): void {
  command
    .argument("<value.json>", "a value in its JSON form, or lines of `inspect --json`; - for stdin")
    .option("--type <name>", "the value's type, such as Certificate or AsReq")
    .option("--out <file>", "where to write; stdout by default");
  addCodecOptions(command).action((path, flags) => encode(cli, path, flags));
}
