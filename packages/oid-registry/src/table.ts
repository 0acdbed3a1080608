import { NAMES } from "./names.js";

/** What is known of an object identifier. */
export interface OidEntry {
  /** In dotted form. */
  readonly oid: string;
  /** As its standard spells it, such as `id-ce-keyUsage`. */
  readonly name: string;
  /** The other names that standards and registries give it. */
  readonly aliases: readonly string[];
  /** The document or registry that the name is from, such as `RFC 5280`. */
  readonly source: string;
}

export interface Table {
  readonly byOid: ReadonlyMap<string, OidEntry>;
  /** The length of the longest key. */
  readonly longest: number;
}

let table: Table | undefined;

/** Every entry, read from the packed text on first use. */
export function oidTable(): Table {
  if (table) return table;
  const byOid = new Map<string, OidEntry>();
  let longest = 0;
  let arcs: string[] = [];
  let source = "";
  for (const line of NAMES.split("\n")) {
    if (line[0] === "[") {
      source = line.slice(1);
      continue;
    }
    const fields = line.split(" ");
    arcs = arcs.slice(0, Number(fields[0])).concat(fields[1].split("."));
    const oid = arcs.join(".");
    const aliases = Object.freeze(fields.slice(3));
    byOid.set(oid, Object.freeze({ oid, name: fields[2], aliases, source }));
    longest = Math.max(longest, oid.length);
  }
  return (table = { byOid, longest });
}
