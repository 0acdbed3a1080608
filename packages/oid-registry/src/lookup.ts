import { names } from "./names.js";
export interface OidEntry { readonly oid: string; readonly name: string; readonly aliases: readonly string[]; readonly source: string }
export interface OidPrefix { readonly entry: OidEntry; readonly suffix: string }
let index: Map<string, OidEntry> | undefined;
export function lookup(nameOrOid: string): OidEntry | undefined {
  if (!index) {
    index = new Map();
    for (const line of names.split("\n")) {
      const [oid, name, source] = line.split("|");
      const entry = { oid, name, aliases: [], source };
      index.set(oid, entry).set(name, entry);
    }
  }
  return index.get(nameOrOid);
}
export function lookupPrefix(oid: string): OidPrefix | undefined {
  for (let end = oid.length; end > 0; end = oid.lastIndexOf(".", end - 1)) {
    const entry = lookup(oid.slice(0, end));
    if (entry) return { entry, suffix: oid.slice(end + 1) };
  }
  return undefined;
}
export function describeOid(oid: string): string {
  const found = lookupPrefix(oid);
  return !found ? oid : found.suffix ? `${found.entry.name}.${found.suffix}` : found.entry.name;
}
