import { createRequire } from "node:module";
import type * as Commander from "commander";
import { Cli, CliError, Exit, type Io, isExpected } from "./cli.js";
import { safe } from "./terminal.js";

/** A file in commands/. `define` adds the arguments, options and action, or subcommands. */
interface CommandModule {
  define(command: Commander.Command, cli: Cli): void;
}

// Only the command that is asked for is loaded.
const COMMANDS: Record<string, readonly [summary: string, load: () => Promise<CommandModule>]> = {
  validate: ["check files and captures against the RFCs", () => import("./commands/validate.js")],
  inspect: ["show what files and captures hold", () => import("./commands/inspect.js")],
  encode: ["write a JSON value as DER or BER", () => import("./commands/encode.js")],
  oid: ["look up an object identifier by name or number", () => import("./commands/oid.js")],
  compile: ["turn ASN.1 modules into TypeScript", () => import("./commands/compile.js")],
  cert: ["create and verify certificates", () => import("./commands/cert.js")],
  cms: ["sign, verify, encrypt and decrypt with CMS", () => import("./commands/cms.js")],
};

const require = createRequire(import.meta.url);

/** Runs `rfcwire` with the arguments after the program's name, and gives its exit code. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  // Commander is CommonJS, and `require` spares the start-up the scan of its exports.
  const { Command, CommanderError } = require("commander") as typeof Commander;
  const cli = new Cli(io);
  const lines = (text: string) => text.split("\n").map(safe).join("\n");
  const program = new Command("rfcwire")
    .description("Validate, inspect and build PKIX, CMS, Kerberos, SNMP and LDAP messages.")
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for the usage)")
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) => write(lines(text.replace(/^error:/, "rfcwire:"))),
    })
    .version((require("@rfcwire/cli/package.json") as { version: string }).version);
  try {
    const wanted = argv[0] === "help" ? argv[1] : argv.find((word) => word !== "--");
    for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
      const command = program.command(name).description(summary);
      if (name === wanted) (await load()).define(command, cli);
    }
    await program.parseAsync(argv, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.ok : Exit.unusable;
    if (isExpected(error)) cli.note(`rfcwire: ${error.message}`);
    else cli.note("rfcwire: internal error", ...String((error as Error).stack).split("\n"));
    cli.fail(error instanceof CliError ? error.exit : Exit.unusable);
  }
  return cli.exit;
}
