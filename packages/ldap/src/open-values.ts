// What the functions over controls and extended operations share.
import type {
  Bytes,
  EntryValue,
  Input,
  OpenTypeEntries,
  OpenTypes,
  OpenTypeTable,
  Options,
} from "@rfcwire/schema";
import { invalidArgument } from "./errors.js";
import { isNumericOid } from "./text/names.js";

export interface TableOptions<Entries extends OpenTypeEntries> {
  /** The package's table, extended with entries of your own. */
  readonly table?: OpenTypes<Entries>;
}

export type ReadOptions<Entries extends OpenTypeEntries> = TableOptions<Entries> & Options;

/** An entry's value and then the options. The value may be left out if the entry needs none. */
export type ValueAnd<Entry, More> =
  undefined extends EntryValue<Entry>
    ? [value?: Input<EntryValue<Entry>>, options?: More]
    : [value: Input<EntryValue<Entry>>, options?: More];

/** For an entry that takes no value. It is optional so that an empty one can be told from a wrong one. */
export const valueless = { presence: "optional", valueless: true } as const;

/** The OID and the conforming bytes for an entry's value. */
export function encodeEntry<Entries extends OpenTypeEntries>(
  table: OpenTypes<Entries>,
  kind: string,
  value: unknown,
): { id: string; bytes?: Bytes } {
  const id = idOf(table, kind);
  const { bytes } = table.encode(kind, value as never, { mode: "strict" });
  if (bytes !== undefined && !ArrayBuffer.isView(bytes))
    throw invalidArgument(`The value of ${kind} must be bytes`);
  if (bytes && "valueless" in table.entries[kind]) throw invalidArgument(`${kind} takes no value`);
  return { id, bytes };
}

export function idOf(table: OpenTypeTable, kind: string): string {
  if (!Object.hasOwn(table.entries, kind))
    throw invalidArgument(`${table.name} has no entry ${JSON.stringify(kind)}`);
  const id = String(table.entries[kind].id);
  if (!isNumericOid(id)) throw invalidArgument(`The identifier of ${kind} is not a dotted OID`);
  return id;
}
