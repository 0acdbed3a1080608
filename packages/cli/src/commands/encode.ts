import { type Bytes, concatBytes, fromJer, isAsn1Error, parseJer } from "@rfcwire/schema";
import type { Command } from "commander";
import { type Cli, CliError, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { readText } from "../input/text.js";
import { writeOutput } from "../output.js";
import { findType, type NamedType } from "../protocols/index.js";
import { addCodecOptions, type CodecFlags, openSession } from "../reading/arguments.js";

interface Flags extends CodecFlags {
  readonly type?: string;
  readonly out?: string;
}

/** One value to encode. Without `json`, it is the whole text. */
interface Job {
  readonly where: string;
  readonly type?: string;
  readonly json?: unknown;
}

/** Every line of `inspect --json` has these members, and no type of ours has both. */
const isInspectOutput = (text: string) => /"findings"\s*:/.test(text) && /"valid"\s*:/.test(text);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Its lines, or `jq`'s rewriting of them. Large integers are strings there, so no digit is lost. */
function jobsOfInspect(text: string, name: string): Job[] {
  const whole = parse(text);
  const records = whole
    ? [whole].flat().map((record, i) => [record, `${name}, message ${i + 1}`])
    : text
        .split(/\r\n?|\n/)
        .flatMap((line, i) => (line.trim() ? [[parse(line), `${name}, line ${i + 1}`]] : []));
  return (records as [Record<string, unknown> | undefined, string][]).map(([record, where]) => {
    if (!record) throw new CliError(`${where}: not JSON`);
    const { protocol, type, value } = record;
    if (typeof protocol !== "string" || typeof type !== "string" || value === undefined) {
      throw new CliError(
        `${where}: it lacks the "protocol", "type" or "value" that inspect writes`,
      );
    }
    return { where, type: `${protocol}.${type}`, json: value };
  });
}

const holdsKey = (type: string) => /PrivateKey|AsymmetricKey|PFX|KrbCred|EncryptionKey/.test(type);

const LEFT_OUT = "; inspect writes null for Kerberos's keys, unless it is given --show-secrets";

/** Whether the text has a `null` under the last name of a path. */
const isNullIn = (text: string, path: string) =>
  new RegExp(`"${/\w*$/.exec(path.slice(-100))![0]}"\\s*:\\s*null`).test(text);

async function encode(cli: Cli, path: string, flags: Flags): Promise<void> {
  const session = await openSession(cli, flags);
  const text = await readText(cli, path);
  const name = nameOf(path);
  const jobs: Job[] = isInspectOutput(text) ? jobsOfInspect(text, name) : [{ where: name }];
  const types = new Map<string, NamedType>();
  async function typeOf({ type, where }: Job): Promise<NamedType> {
    if (session.type) return session.type;
    if (!type) throw new CliError("--type must name the type of the value");
    if (!types.has(type)) types.set(type, await findType(type, `${where}: type`));
    return types.get(type)!;
  }

  const parts: Bytes[] = [];
  let secret = false;
  for (const job of jobs) {
    const { protocol, type, schema } = await typeOf(job);
    if (!schema) throw new CliError(`${job.where}: ${type} is not ASN.1, and cannot be encoded`);
    const reader = await session.reader(protocol);
    await reader.prepare?.();
    const options = reader.options ?? session.settings.options;
    try {
      const value = job.type ? fromJer(schema, job.json, options) : parseJer(schema, text, options);
      parts.push(schema.encode(value, options));
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      const exit = error.code === "invalid-json" ? Exit.unusable : Exit.invalid;
      const hint = protocol === "kerberos" && isNullIn(text, error.path) ? LEFT_OUT : "";
      throw new CliError(`${job.where}: ${error.message}${hint}`, exit);
    }
    secret ||= holdsKey(type);
  }
  await writeOutput(cli, flags.out, concatBytes(parts), { secret });
}

export function define(command: Command, cli: Cli): void {
  command
    .argument("<value.json>", "a value in its JSON form, or lines of `inspect --json`; - for stdin")
    .option("--type <name>", "the value's type, such as Certificate or AsReq")
    .option("--out <file>", "where to write; stdout by default");
  addCodecOptions(command).action((path, flags) => encode(cli, path, flags));
}
