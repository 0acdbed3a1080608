// Checks the entries of open-type tables against the information objects of the RFCs: that an OID
// stands for the type that the RFC gives it.
import { isNonstandard } from "./compare.js";

/** An algorithm's object has several types. These tables take another than its parameters. */
const FIELDS = { publicKeys: "&KeyValue", privateKeys: "&PrivateKey" };
const NOT_PARAMETERS = [...Object.values(FIELDS), "&Value"];

function describes({ className, field, type }, table) {
  if (Object.hasOwn(FIELDS, table)) return field === FIELDS[table] && type !== undefined;
  return (
    !NOT_PARAMETERS.includes(field) && (className === "SMIME-CAPS") === /capabilit/i.test(table)
  );
}

/** No type means no value, or contents that are not ASN.1. */
const typeOf = ({ type, presence }) =>
  type && presence !== "absent" && !isNonstandard({ type }) ? type : undefined;

function entryFaults(entry, object, differences) {
  const [ours, theirs] = [typeOf(entry), typeOf(object)];
  if (ours && theirs) return differences(ours, theirs);
  const text = `has ${ours ? "a" : "no"} type, unlike the RFC's object`;
  return ours || theirs ? [{ path: "", text }] : [];
}

/**
 * A record for each entry of each table: `{ package, name, status, lines }`. Several objects may
 * share an OID, and it is enough to agree with one.
 */
export function auditTables(packages, modules, differences) {
  const objects = modules.flatMap(({ rfc, objects }) =>
    objects.map((object) => ({ ...object, rfc })),
  );
  const check = (table, kind, entry) => {
    const name = `${table}.${kind}`;
    const [best] = objects
      .filter(
        (object) =>
          typeof entry.id === "string" && object.id === entry.id && describes(object, table),
      )
      .map((object) => ({ rfc: object.rfc, faults: entryFaults(entry, object, differences) }))
      .sort((a, b) => a.faults.length - b.faults.length);
    const lines = best?.faults.map(
      ({ path, text }) => `RFC ${best.rfc} table ${name}${path}: ${text}`,
    );
    return { name, status: best ? "checked" : "unchecked", lines: lines ?? [] };
  };
  // Tables are exported again as parts of larger ones, in the same package or a later one.
  const seen = new Set();
  return packages.flatMap(({ name: owner, tables }) =>
    tables.flatMap(({ name, entries }) =>
      Object.entries(entries)
        .filter(([, entry]) => !seen.has(entry) && seen.add(entry))
        .map(([kind, entry]) => ({ package: owner, ...check(name, kind, entry) })),
    ),
  );
}
