// Finding an attribute in an entry.
import type { Bytes } from "@rfcwire/schema";
import type { PartialAttribute } from "./common.js";
import { LdapError } from "./errors.js";
import { RANGE_OPTION } from "./text/names.js";

/** A `SearchResultEntry` or an `AddRequest`. */
interface Entry {
  readonly attributes: readonly PartialAttribute[];
}

/** As many of an attribute's values as one response holds. */
export interface RangedValues {
  readonly values: readonly Bytes[];
  /** The position of the first of them among all, from 0. */
  readonly start: number;
  /** What to ask for next, such as `member;range=1500-*`. Absent after the last value. */
  readonly next?: string;
}

/** Case and the order of options do not matter. RFC 4512 §2.5 */
function takeApart(description: string): { key: string; plain: string; range?: RegExpExecArray } {
  if (!description.includes(";")) return { key: description.toLowerCase(), plain: description };
  const [type, ...all] = description.split(";");
  const options = all.filter((option) => !RANGE_OPTION.test(option));
  return {
    key: [type, ...options.map((option) => option.toLowerCase()).sort()].join(";").toLowerCase(),
    plain: [type, ...options].join(";"),
    range: all.map((option) => RANGE_OPTION.exec(option)).find(Boolean) ?? undefined,
  };
}

/**
 * An attribute's values and how to get the rest, where Active Directory sends a long list in
 * ranges such as `member;range=0-1499`. It also serves for an attribute that came whole.
 */
export function rangedValues({ attributes }: Entry, description: string): RangedValues {
  const { key, plain } = takeApart(description);
  const typeLength = key.split(";", 1)[0].length;
  // Most attributes differ in the length of their type already, and need not be taken apart.
  const found = attributes
    .filter(({ type }) => type.length === typeLength || type[typeLength] === ";")
    .map(({ type, vals }) => ({ ...takeApart(type), vals }))
    .filter((attribute) => attribute.key === key);
  // Beside a range, Active Directory may send the plain attribute with no values.
  const ranged = found.find(({ range }) => range);
  if (!ranged) return { values: found.flatMap(({ vals }) => vals), start: 0 };
  const [, first, last] = ranged.range!;
  return {
    values: ranged.vals,
    start: Number(first),
    ...(last !== "*" && { next: `${plain};range=${Number(last) + 1}-*` }),
  };
}

/**
 * All the values of an attribute, whatever the case of its name; none if the entry lacks it.
 * @throws LdapError `incomplete-values` if the server sent only a range, which `rangedValues` reads
 */
export function attributeValues(entry: Entry, description: string): readonly Bytes[] {
  const { values, start, next } = rangedValues(entry, description);
  if (start === 0 && next === undefined) return values;
  throw new LdapError(
    "incomplete-values",
    `Only a range of ${description} came; read it with rangedValues`,
  );
}
