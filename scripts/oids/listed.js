// Object identifiers that no ASN.1 in the reference material assigns. Each file in listed/ has
// lines of `name dotted.oid [alias...]` under `[Source]` headings; `#` starts a comment line.
import { readdirSync, readFileSync } from "node:fs";

/** The claims in the text of one list. */
export function parseList(text, file) {
  let source;
  return text.split("\n").flatMap((raw, index) => {
    const line = raw.trim();
    if (line === "" || line.startsWith("#")) return [];
    const heading = /^\[(.+)\]$/.exec(line);
    if (heading) {
      source = heading[1];
      return [];
    }
    const [name, oid, ...aliases] = line.split(/\s+/);
    if (!source || !oid) {
      throw new Error(`${file}:${index + 1}: expected "name dotted.oid" under a [Source] heading`);
    }
    return [
      { name, oid, source, origin: "listed" },
      ...aliases.map((alias) => ({ name: alias, oid, source, origin: "alias" })),
    ];
  });
}

/** The claims of every list. */
export function listedClaims() {
  const folder = new URL("listed/", import.meta.url);
  return readdirSync(folder)
    .sort()
    .flatMap((file) => parseList(readFileSync(new URL(file, folder), "utf8"), file));
}
