import { type OidEntry, oidTable } from "./table.js";

/** An OID as a known one and the arcs that follow it. */
export interface OidPrefix {
  readonly entry: OidEntry;
  /** The further arcs, dotted: `"3"` for `ifDescr.3`, and `""` for the entry's own OID. */
  readonly suffix: string;
}

const fold = (name: string) => name.replace(/[-_ ]/g, "").toLowerCase();
const exact = (name: string) => name;
const shortened = (prefix: RegExp) => (name: string) => fold(name.replace(prefix, ""));

type Spelling = (name: string) => string;

/** Ever looser ways to match a name: the key for an entry's name, and the key for a query. */
const SPELLINGS: readonly (readonly [key: Spelling, query: Spelling])[] = [
  [exact, exact],
  [constantName, exact],
  [fold, fold],
  [shortened(/^id-/), fold],
  [shortened(/^(id-(aa|ad|alg|at|ce|ct|kp|on|pe|qt)|pkcs-9-at)-/), fold],
];

function constantName(name: string): string {
  return name.replace(/(\d)-(?=\d)/g, "$1_").replace(/-./g, (pair) => pair[1].toUpperCase());
}

/** One for each spelling, built when a query first gets that far. `null` marks a shared key. */
const indexes: Map<string, OidEntry | null>[] = [];

function indexBy(spell: Spelling): Map<string, OidEntry | null> {
  const index = new Map<string, OidEntry | null>();
  for (const entry of oidTable().byOid.values()) {
    for (const key of [entry.name, ...entry.aliases].map(spell)) {
      index.set(key, index.has(key) && index.get(key) !== entry ? null : entry);
    }
  }
  return index;
}

/**
 * The entry for a dotted OID, a name, an alias or the name of a constant. Failing those, a name may
 * differ in case and hyphens, or lack a prefix such as `id-ce-`, if that leaves only one OID.
 */
export function lookup(nameOrOid: string): OidEntry | undefined {
  if (/^\d/.test(nameOrOid)) return oidTable().byOid.get(nameOrOid);
  for (const [level, [key, query]] of SPELLINGS.entries()) {
    const entry = (indexes[level] ??= indexBy(key)).get(query(nameOrOid));
    if (entry !== undefined) return entry ?? undefined;
  }
  return undefined;
}

/** The longest known OID that a dotted OID starts with, and the arcs after it. */
export function lookupPrefix(oid: string): OidPrefix | undefined {
  const { byOid, longest } = oidTable();
  let end = oid.length <= longest ? oid.length : oid.lastIndexOf(".", longest);
  for (; end > 0; end = oid.lastIndexOf(".", end - 1)) {
    const entry = byOid.get(oid.slice(0, end));
    if (entry) return { entry, suffix: oid.slice(end + 1) };
  }
  return undefined;
}

/** A dotted OID by its longest known prefix, such as `ifDescr.3`; as it is if it has none. */
export function describeOid(oid: string): string {
  const known = lookupPrefix(oid);
  if (!known) return oid;
  return known.suffix ? `${known.entry.name}.${known.suffix}` : known.entry.name;
}
