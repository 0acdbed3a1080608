// Making and reading controls by name.
import { ldapControlAssertion, ldapControlDirSync } from "@rfcwire/oid-registry";
import type { EntryValue, OpenTypeEntries, OpenTypes } from "@rfcwire/schema";
import { invalidArgument } from "../errors.js";
import {
  encodeEntry,
  idOf,
  type ReadOptions,
  type TableOptions,
  type ValueAnd,
} from "../open-values.js";
import { type Control, controls, mustBeCritical } from "./control.js";

type Known = typeof controls.entries;

export interface ControlOptions<
  Entries extends OpenTypeEntries = Known,
> extends TableOptions<Entries> {
  /**
   * Whether a server that cannot honour the control must refuse the operation. Default: true for
   * `assertion`, `proxiedAuthorization`, `transactionSpecification` and `dirSync`, else false.
   */
  readonly critical?: boolean;
}

/** A control: `control("pagedResults", { size: 100, cookie })`. */
export function control<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Known,
>(
  kind: Kind,
  ...[value, options]: ValueAnd<NoInfer<Entries>[Kind], ControlOptions<Entries>>
): Control {
  const { id, bytes } = encodeEntry(
    (options?.table ?? controls) as OpenTypes<Entries>,
    kind,
    value,
  );
  // An assertion that a server may ignore guards nothing, and Active Directory refuses such a DirSync.
  const criticality =
    options?.critical ??
    (mustBeCritical(id) || id === ldapControlAssertion || id === ldapControlDirSync);
  if (!criticality && mustBeCritical(id))
    throw invalidArgument(`The ${kind} control must be critical`);
  return { controlType: id, criticality, ...(bytes && { controlValue: bytes }) };
}

/**
 * A message's control of one kind, with its value decoded; `undefined` if it has none. The other
 * controls are not read, so a bad one among them does no harm.
 * @throws Asn1Error
 */
export function findControl<
  Kind extends keyof Entries & string,
  Entries extends OpenTypeEntries = Known,
>(
  message: { readonly controls?: readonly Control[] },
  kind: Kind,
  { table = controls as never, ...options }: ReadOptions<Entries> = {},
): { readonly critical: boolean; readonly value: EntryValue<Entries[Kind]> } | undefined {
  const id = idOf(table, kind);
  const found = message.controls?.find(({ controlType }) => controlType === id);
  return (
    found && {
      critical: found.criticality,
      value: table.decode(id, found.controlValue, options).value as EntryValue<Entries[Kind]>,
    }
  );
}
