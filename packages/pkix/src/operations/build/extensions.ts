import { idKpTimeStamping } from "@rfcwire/oid-registry";
import type { Bytes, EntryValue, Input, Schema } from "@rfcwire/schema";
import { getExtension } from "../../reading/extensions.js";
import { extensions } from "../../tables/extensions.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { Certificate } from "../../types/certificate.js";
import type { Extension } from "../../types/extension.js";
import type { Name } from "../../types/name.js";
import { STRICT } from "../bytes.js";
import { sha1 } from "../crypto/digests.js";
import { invalidArgument } from "../errors.js";
import { type KeyUsageName, type Purpose, purposeId } from "../purposes.js";
import { listOf } from "../sources.js";
import { type GeneralNameSource, toGeneralName } from "./names.js";

type Entries = typeof extensions.entries;

/** What the extension's RFC requires or advises. Basic constraints must be critical in a CA. */
function isUsuallyCritical(kind: keyof Entries): boolean {
  const entry: { id: string; critical?: boolean; advised?: boolean } = extensions.entries[kind];
  return entry.critical ?? entry.advised ?? kind === "basicConstraints";
}

/**
 * An extension for a builder's `extensions`: one of the table's by name, or your own as
 * `{ id, type }`. It is critical by default where its RFC wants that.
 */
export function createExtension<Kind extends keyof Entries>(
  kind: Kind,
  value: EntryValue<Entries[Kind]> | Input<EntryValue<Entries[Kind]>>,
  options?: { readonly critical?: boolean },
): Extension;
export function createExtension<T>(
  kind: { readonly id: string; readonly type: Schema<T> },
  value: NoInfer<T | Input<T>>,
  options?: { readonly critical?: boolean },
): Extension;
export function createExtension(
  kind: keyof Entries | { readonly id: string; readonly type: Schema },
  value: unknown,
  options?: { readonly critical?: boolean },
): Extension {
  if (typeof kind !== "string") {
    const extnValue = kind.type.encode(value, STRICT);
    return { extnID: kind.id, critical: options?.critical ?? false, extnValue };
  }
  const { id, bytes } = extensions.encode(kind, value as never, STRICT);
  return { extnID: id, critical: options?.critical ?? isUsuallyCritical(kind), extnValue: bytes! };
}

/** The builder's own extensions, replaced and followed by the caller's; `undefined` for none. */
export function mergeExtensions(
  own: readonly (Extension | false | undefined)[],
  given: readonly Extension[] = [],
): Extension[] | undefined {
  const ids = new Set(given.map(({ extnID }) => extnID));
  if (ids.size < given.length) throw invalidArgument("An extension is given twice");
  const merged = [
    ...own.filter((each) => !!each).filter(({ extnID }) => !ids.has(extnID)),
    ...given,
  ];
  return merged.length > 0 ? merged : undefined;
}

/** The extensions that a certificate and a request have in common. */
export interface SubjectOptions {
  /** Such as `["DNS:example.com", "IP:192.0.2.1"]`. */
  readonly subjectAltNames?: readonly GeneralNameSource[];
  /** For a certificate the default is what the key can do; `[]` leaves the extension out. */
  readonly keyUsage?: readonly KeyUsageName[];
  /** Such as `["serverAuth"]`. Default: no restriction. */
  readonly extendedKeyUsage?: readonly Purpose[];
  /** Further extensions, from `createExtension`. One replaces the builder's own of the same OID. */
  readonly extensions?: readonly Extension[];
}

export function subjectExtensions(subject: Name, options: SubjectOptions) {
  const names = listOf(options.subjectAltNames).map(toGeneralName);
  const usages = listOf(options.keyUsage);
  const purposes = listOf(options.extendedKeyUsage).map(purposeId);
  return [
    usages.length > 0 && createExtension("keyUsage", usages),
    // RFC 3161 §2.3
    purposes.length > 0 &&
      createExtension("extKeyUsage", purposes, { critical: purposes.includes(idKpTimeStamping) }),
    // RFC 5280 §4.2.1.6
    names.length > 0 &&
      createExtension("subjectAltName", names, { critical: subject.value.length === 0 }),
  ];
}

/** The SHA-1 of a public key: a label, and no signature. RFC 5280 §4.2.1.2, RFC 6960 §4.2.1 */
export async function keyIdentifier(key: SubjectPublicKeyInfo): Promise<Bytes> {
  return sha1.digest(key.subjectPublicKey.bytes);
}

export async function authorityKeyIdentifierOf(issuer: Certificate): Promise<Extension> {
  const id =
    getExtension(issuer, "subjectKeyIdentifier") ??
    (await keyIdentifier(issuer.tbsCertificate.subjectPublicKeyInfo));
  return createExtension("authorityKeyIdentifier", { keyIdentifier: id });
}
