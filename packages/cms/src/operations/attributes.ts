import { idData } from "@rfcwire/oid-registry";
import type { Bytes, EntryValue, Input, Options, Schema } from "@rfcwire/schema";
import { cmsAttributes } from "../types/content-info.js";
import { Attribute } from "../types/signer-info.js";
import { CmsError, invalidArgument } from "./errors.js";
import { reading, STRICT_DER } from "./values.js";

type Entries = typeof cmsAttributes.entries;

/** An attribute that `cmsAttributes` lacks. */
export interface AttributeEntry<T> {
  readonly id: string;
  readonly type: Schema<T>;
}

function entryOf(kind: keyof Entries | AttributeEntry<unknown>): AttributeEntry<unknown> {
  if (typeof kind !== "string") return kind;
  if (!Object.hasOwn(cmsAttributes.entries, kind))
    throw invalidArgument(`There is no attribute named ${kind}`);
  return cmsAttributes.entries[kind];
}

/** The encoded values of every attribute of one type. */
export function attributeValues(attributes: readonly Attribute[] | undefined, id: string): Bytes[] {
  return (attributes ?? []).flatMap(({ attrType, attrValues }) =>
    attrType === id ? attrValues : [],
  );
}

/**
 * The one value of an attribute, or `undefined` if it is not there.
 * @throws CmsError `invalid-attributes` if it has no value or several
 */
export function getAttribute<Kind extends keyof Entries>(
  attributes: readonly Attribute[] | undefined,
  kind: Kind,
  options?: Options,
): EntryValue<Entries[Kind]> | undefined;
export function getAttribute<T>(
  attributes: readonly Attribute[] | undefined,
  entry: AttributeEntry<T>,
  options?: Options,
): T | undefined;
export function getAttribute(
  attributes: readonly Attribute[] | undefined,
  kind: keyof Entries | AttributeEntry<unknown>,
  options?: Options,
): unknown {
  const { id, type } = entryOf(kind);
  const found = attributes?.filter(({ attrType }) => attrType === id) ?? [];
  if (found.length === 0) return undefined;
  if (found.length > 1 || found[0].attrValues.length !== 1) {
    const name = typeof kind === "string" ? kind : id;
    throw new CmsError(
      "invalid-attributes",
      `The ${name} attribute must appear once, with one value`,
    );
  }
  return type.decode(found[0].attrValues[0], reading(options));
}

/** An attribute with one value: `createAttribute("contentHints", { contentType })`. */
export function createAttribute<Kind extends keyof Entries>(
  kind: Kind,
  value: Input<EntryValue<Entries[Kind]>>,
): Attribute;
export function createAttribute<T>(
  entry: AttributeEntry<T>,
  value: NoInfer<T | Input<T>>,
): Attribute;
export function createAttribute(
  kind: keyof Entries | AttributeEntry<unknown>,
  value: unknown,
): Attribute {
  const { id, type } = entryOf(kind);
  return { attrType: id, attrValues: [type.encode(value, STRICT_DER)] };
}

/** Refuses content whose type is not the one that the signed or authenticated attributes give. */
export function requireContentType(
  attributes: readonly Attribute[] | undefined,
  contentType: string,
  options: Options,
): void {
  const covered = attributes ? getAttribute(attributes, "contentType", options) : idData;
  if (covered === contentType) return;
  const found = covered && attributes ? `says ${covered}` : "is missing";
  throw new CmsError(
    "invalid-attributes",
    `The content is of type ${contentType}, but the content-type attribute ${found}`,
  );
}
