// The options that `validate`, `inspect` and `encode` share.
import { type Limits, type Mode, type Options, resolveLimits, type Rules } from "@rfcwire/schema";
import type { Command } from "commander";
import { repeated, wholeNumber } from "../arguments.js";
import { type Cli, CliError } from "../cli.js";
import { findType } from "../protocols/index.js";
import type { PortUse } from "../traffic/ports.js";
import { Session } from "./session.js";

export interface CodecFlags {
  readonly mode?: Mode;
  readonly rules?: Rules;
  readonly limit?: readonly string[];
}

export interface ReadingFlags extends CodecFlags {
  readonly json?: boolean;
  readonly type?: string;
  readonly port?: readonly string[];
  readonly keytab?: readonly string[];
  readonly password?: readonly string[];
  readonly snmpUser?: readonly string[];
  readonly showSecrets?: boolean;
}

const PORT_USES: Readonly<Record<string, PortUse>> = {
  kerberos: "kerberos",
  kpasswd: "kpasswd",
  ldap: "ldap",
  cldap: "ldap",
  snmp: "snmp",
  none: "none",
};

export function addCodecOptions(command: Command): Command {
  const choice = (flags: string, description: string, choices: string[]) =>
    command.createOption(flags, description).choices(choices);
  const modes = ["strict", "interop", "lenient"];
  return command
    .addOption(choice("--mode <mode>", "how much is accepted; interop by default", modes))
    .addOption(choice("--rules <rules>", "instead of those the RFC sets", ["der", "ber", "cer"]))
    .option("--limit <name=number>", "change a limit, such as depth=256 (repeatable)", repeated);
}

export function addReadingOptions(command: Command): Command {
  command
    .argument("<files...>", "captures, or DER, BER, PEM, base64 or hex; a folder; - for stdin")
    .option("--json", "print one line of JSON for each message")
    .option("--type <name>", "read files as this type, such as Certificate or AsReq")
    .option(
      "--port <number=protocol>",
      "what a port carries: kerberos, kpasswd, ldap, snmp or none (repeatable)",
      repeated,
    );
  return addCodecOptions(command);
}

export function codecOptions({ mode, rules, limit }: CodecFlags): Options {
  const names = Object.keys(resolveLimits());
  const entries = limit?.map((text) => {
    const [name, number = ""] = text.split("=");
    if (!names.includes(name))
      throw new CliError(`--limit ${text}: the limits are ${names.join(", ")}`);
    return [name, wholeNumber(`--limit ${name}`, 1, Number.MAX_SAFE_INTEGER)(number)];
  });
  return { mode, rules, limits: entries && (Object.fromEntries(entries) as Partial<Limits>) };
}

function parsePort(text: string): [number, PortUse] {
  const [, number, name = ""] = /^(\d+)=(\w+)$/.exec(text.trim().toLowerCase()) ?? [];
  if (!Object.hasOwn(PORT_USES, name)) {
    throw new CliError(
      `--port ${text}: write a number, "=", and kerberos, kpasswd, ldap, snmp or none`,
    );
  }
  return [wholeNumber("--port", 1, 0xffff)(number), PORT_USES[name]];
}

export async function openSession(cli: Cli, flags: ReadingFlags): Promise<Session> {
  const { RFCWIRE_PASSWORD } = cli.io.env;
  const settings = {
    options: codecOptions(flags),
    keytabs: flags.keytab ?? [],
    passwords: flags.password ?? (RFCWIRE_PASSWORD ? [RFCWIRE_PASSWORD] : []),
    snmpUsers: flags.snmpUser ?? [],
    showSecrets: flags.showSecrets ?? false,
  };
  const ports = new Map(flags.port?.flatMap((list) => list.split(",").map(parsePort)));
  const type = flags.type === undefined ? undefined : await findType(flags.type);
  const session = new Session(cli, settings, ports, type);
  // A bad key is a usage error, whether or not an input turns out to need it.
  if (flags.keytab) await session.reader("kerberos");
  if (flags.snmpUser) await session.reader("snmp");
  return session;
}
