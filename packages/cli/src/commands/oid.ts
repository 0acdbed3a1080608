import type { OidPrefix } from "@rfcwire/oid-registry";
import type { Command } from "commander";
import { type Cli, CliError, Exit } from "../cli.js";
import { safeJson } from "../terminal.js";

type Registry = typeof import("@rfcwire/oid-registry");

/** The dotted OID that the user means. Takes `.1.3.6`, `urn:oid:1.3.6` and `IF-MIB::ifDescr.3` too. */
function toDotted({ isOid, lookup }: Registry, given: string): string {
  const text = given.trim().replace(/^(\.|urn:oid:|oid\.|[\w-]+::)/i, "");
  const [head, ...arcs] = text.split(".");
  const start = /^\d*$/.test(head) ? head : head === "iso" ? "1" : lookup(head)?.oid;
  if (start === undefined) throw new CliError(`no one OID is named ${head}`, Exit.invalid);
  const oid = [start, ...arcs].join(".");
  if (isOid(oid)) return oid;
  throw new CliError(
    `"${given}" is not an OID: that is two or more numbers with dots between and no leading ` +
      "zeros, the first 0, 1 or 2, and the second below 40 unless the first is 2",
  );
}

function report(registry: Registry, oid: string, { entry, suffix }: OidPrefix) {
  const below = (name: string) => (suffix ? `${name}.${suffix}` : name);
  return {
    oid,
    name: below(entry.name),
    aliases: entry.aliases.map(below),
    source: entry.source,
    constants: Object.entries(registry).flatMap(([name, value]) => (value === oid ? [name] : [])),
  };
}

export function define(command: Command, cli: Cli): void {
  command
    .argument("<name-or-oid>", "a name (id-ce-keyUsage, cn, ifDescr.3) or a dotted OID")
    .option("--json", "print one line of JSON")
    .action(async (given: string, options: { json?: boolean }) => {
      const registry = await import("@rfcwire/oid-registry");
      const oid = toDotted(registry, given);
      const known = registry.lookupPrefix(oid);
      if (!known) throw new CliError(`no name is known for ${oid}`, Exit.invalid);
      const found = report(registry, oid, known);
      if (options.json) return cli.print(`${safeJson(found)}\n`);
      const rows = Object.entries(found)
        .filter(([, value]) => value.length > 0)
        .map(([label, value]) => `${label.padEnd(11)}${[value].flat().join(", ")}\n`);
      return cli.print(rows.join(""));
    });
}
