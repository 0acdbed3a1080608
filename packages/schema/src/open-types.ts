import { Asn1Error, SchemaError } from "./errors.js";
import type { Options } from "./options.js";
import type { Schema } from "./schema.js";
import { printable } from "./text.js";
import type { Bytes, Input } from "./values.js";

/** What one identifier stands for. */
export interface OpenTypeEntry {
  /** A dotted OID, a number, or an ENUMERATED's name. */
  readonly id: string | number;
  /** Left out where the contents are not ASN.1, or are absent. */
  readonly type?: Schema;
  /** Whether the value is there. Default `"required"`. An empty string holds no optional value. */
  readonly presence?: "required" | "optional" | "absent";
}

export type OpenTypeEntries = Readonly<Record<string, OpenTypeEntry>>;

/** The value that an entry stands for. */
export type EntryValue<Entry> = Entry extends { readonly presence: "absent" }
  ? undefined
  : | (Entry extends { readonly type: Schema<infer T> }
        ? T
        : "type" extends keyof Entry
          ? unknown
          : Bytes)
    | (Entry extends { readonly presence: "optional" } ? undefined : never);

/** A decoded open type. It narrows on `kind`, which is `"..."` for an unknown identifier. */
export type OpenValue<Entries extends OpenTypeEntries> =
  | {
      [Kind in keyof Entries & string]: {
        readonly kind: Kind;
        readonly id: Entries[Kind]["id"];
        readonly value: EntryValue<Entries[Kind]>;
      };
    }[keyof Entries & string]
  | { readonly kind: "..."; readonly id: string | number; readonly value: Bytes | undefined };

/** Any table of open types. */
export interface OpenTypeTable {
  /** Tables of one name add to each other, through the `tables` option and `withTables`. */
  readonly name: string;
  readonly entries: OpenTypeEntries;
  /** Whether an identifier without an entry is an error. */
  readonly closed: boolean;
  /** The name of the entry for an identifier. */
  kindOf(id: string | number): string | undefined;
}

/** A table of open types, from identifiers to types. */
export interface OpenTypes<Entries extends OpenTypeEntries> extends OpenTypeTable {
  readonly entries: Entries;
  kindOf(id: string | number): (keyof Entries & string) | undefined;
  /**
   * Reads the raw bytes that stand beside an identifier.
   * @throws Asn1Error
   */
  decode(id: string | number, bytes: Uint8Array | undefined, options?: Options): OpenValue<Entries>;
  /**
   * The identifier and raw bytes for a value.
   * @throws Asn1Error
   */
  encode<Kind extends keyof Entries & string>(
    kind: Kind,
    value: EntryValue<Entries[Kind]> | Input<EntryValue<Entries[Kind]>>,
    options?: Options,
  ): {
    readonly id: Entries[Kind]["id"];
    readonly bytes: Bytes | (undefined extends EntryValue<Entries[Kind]> ? undefined : never);
  };
  /** A table of the same name with more entries. They replace any of the same name or identifier. */
  extend<const More extends OpenTypeEntries>(
    more: More,
  ): OpenTypes<Omit<Entries, keyof More> & More>;
}

export const TABLE_SPEC = "X.682 §10";

/** Where a holder cannot be left out, an empty one stands for an optional value that is absent. */
export const isLeftEmpty = ({ type, presence }: OpenTypeEntry, bytes?: Uint8Array): boolean =>
  bytes?.length === 0 && presence === "optional" && type !== undefined;

/** What is wrong with an entry's contents being there or not, if anything. */
export function presenceFault(
  kind: string,
  { presence = "required" }: Pick<OpenTypeEntry, "presence">,
  present: boolean,
): string | false {
  return (
    presence === (present ? "absent" : "required") &&
    `${kind} ${present ? "takes no value" : "needs a value"}`
  );
}

function build(name: string, entries: OpenTypeEntries, closed: boolean): OpenTypeTable {
  const kinds = new Map<string | number, string>();
  for (const kind of Object.keys(entries)) {
    const { id } = entries[kind];
    if (kinds.has(id)) throw new SchemaError(`${kinds.get(id)} and ${kind} are both ${id}`);
    kinds.set(id, kind);
  }
  const fault = (code: string, message: string, offset: number) =>
    new Asn1Error({ code, path: name, offset, message, spec: TABLE_SPEC });
  const typeOf = (kind: string, contents: unknown, offset: number) => {
    if (!Object.hasOwn(entries, kind)) throw fault("unknown-open-type", `no entry ${kind}`, offset);
    const wrong = presenceFault(kind, entries[kind], contents !== undefined);
    if (wrong) throw fault("open-type-presence", wrong, offset);
    return contents === undefined ? undefined : entries[kind].type;
  };
  return {
    name,
    entries,
    closed,
    kindOf: (id) => kinds.get(id),
    decode(id: string | number, bytes: Uint8Array | undefined, options?: Options) {
      const kind = kinds.get(id);
      if (kind === undefined) {
        if (closed) throw fault("unknown-open-type", `no entry ${printable(`${id}`)}`, 0);
        return { kind: "...", id, value: bytes };
      }
      if (isLeftEmpty(entries[kind], bytes)) bytes = undefined;
      const type = typeOf(kind, bytes, 0);
      return { kind, id, value: type ? type.decode(bytes!, options) : bytes };
    },
    encode(kind: string, value: unknown, options?: Options) {
      const type = typeOf(kind, value, -1);
      return { id: entries[kind].id, bytes: type ? type.encode(value, options) : value };
    },
    extend(more: OpenTypeEntries) {
      const ids = new Set(Object.values(more).map(({ id }) => id));
      const kept = Object.entries(entries).filter(([, { id }]) => !ids.has(id));
      return build(name, { ...Object.fromEntries(kept), ...more }, closed);
    },
  } as OpenTypeTable;
}

/** A table of open types: `openTypes("extensions", { keyUsage: { id, type: KeyUsage } })`. */
export function openTypes<const Entries extends OpenTypeEntries>(
  name: string,
  entries: Entries,
  options?: { readonly closed?: boolean },
): OpenTypes<Entries> {
  return build(name, entries, options?.closed ?? false) as OpenTypes<Entries>;
}
