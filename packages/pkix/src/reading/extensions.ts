import { msExtensionRequest, pkcs9AtExtensionRequest } from "@rfcwire/oid-registry";
import {
  Asn1Error,
  type Bytes,
  type EntryValue,
  isAsn1Error,
  type OpenTypeEntry,
  type OpenValue,
  type Options,
  type Schema,
} from "@rfcwire/schema";
import { duplicateExtension } from "../rules.js";
import { extensions } from "../tables/extensions.js";
import type { AttributeCertificate } from "../types/attribute-certificate.js";
import type { Certificate } from "../types/certificate.js";
import type { CertificateList } from "../types/crl.js";
import type { Extension } from "../types/extension.js";
import { ExtensionRequest } from "../types/pkcs9.js";
import type { CertificationRequest, CertificationRequestInfo } from "../types/request.js";

type Entries = typeof extensions.entries;

/** The name of an extension that `extensions` has an entry for. */
export type ExtensionKind = keyof Entries;

/** Whatever has extensions, or a list of them such as a CRL entry's. */
export type ExtensionHolder =
  | Certificate
  | CertificateList
  | CertificationRequest
  | AttributeCertificate
  | readonly Extension[]
  | undefined;

/** An extension with its value. It narrows on `kind`: `"..."` is unknown, and `"invalid"` malformed. */
export type DecodedExtension = { readonly critical: boolean } & (
  | OpenValue<Entries>
  | {
      readonly kind: "invalid";
      readonly id: string;
      readonly value: Bytes;
      readonly error: Asn1Error;
    }
);

function requestedExtensions(
  { attributes }: CertificationRequestInfo,
  options?: Options,
): Extension[] {
  // Windows repeats the list under an older OID of its own, which old clients send alone.
  const id = attributes.some(({ type }) => type === pkcs9AtExtensionRequest)
    ? pkcs9AtExtensionRequest
    : msExtensionRequest;
  return attributes
    .flatMap(({ type, values }) => (type === id ? values : []))
    .flatMap((value) => ExtensionRequest.decode(value, options));
}

/**
 * The extensions as they are on the wire. For a request, those it asks for.
 * @throws Asn1Error if a request's list is malformed
 */
export function extensionsOf(holder: ExtensionHolder, options?: Options): readonly Extension[] {
  if (holder === undefined) return [];
  if ("tbsCertificate" in holder) return holder.tbsCertificate.extensions ?? [];
  if ("tbsCertList" in holder) return holder.tbsCertList.crlExtensions ?? [];
  if ("acinfo" in holder) return holder.acinfo.extensions ?? [];
  if ("certificationRequestInfo" in holder)
    return requestedExtensions(holder.certificationRequestInfo, options);
  return holder;
}

function entryOf(which: ExtensionKind | OpenTypeEntry): OpenTypeEntry {
  if (typeof which !== "string") return which;
  if (Object.hasOwn(extensions.entries, which)) return extensions.entries[which];
  throw new Asn1Error({
    code: "unknown-open-type",
    path: "extensions",
    offset: -1,
    message: `no entry ${which}; pass { id, type } for an extension of your own`,
    spec: "X.682 §10",
  });
}

/**
 * One extension as it is on the wire, with its criticality.
 * @throws Asn1Error if it is there twice
 */
export function findExtension(
  holder: ExtensionHolder,
  which: ExtensionKind | { readonly id: string },
  options?: Options,
): Extension | undefined {
  const { id } = entryOf(which);
  let found: Extension | undefined;
  for (const extension of extensionsOf(holder, options)) {
    if (extension.extnID !== id) continue;
    if (found)
      throw new Asn1Error({
        ...duplicateExtension,
        path: "Extensions",
        offset: -1,
        message: `extension ${id} is repeated`,
      });
    found = extension;
  }
  return found;
}

/**
 * The value of one extension, if it is there: `getExtension(certificate, "basicConstraints")?.cA`.
 * @throws Asn1Error if it is malformed or there twice. The offset counts from the start of its value.
 */
export function getExtension<Kind extends ExtensionKind>(
  holder: ExtensionHolder,
  kind: Kind,
  options?: Options,
): EntryValue<Entries[Kind]> | undefined;
/** The value of an extension of your own, if it is there. */
export function getExtension<T>(
  holder: ExtensionHolder,
  entry: { readonly id: string; readonly type: Schema<T> },
  options?: Options,
): T | undefined;
export function getExtension(
  holder: ExtensionHolder,
  which: ExtensionKind | { readonly id: string; readonly type: Schema },
  options?: Options,
): unknown {
  const extension = findExtension(holder, which, options);
  return extension && entryOf(which).type!.decode(extension.extnValue, options);
}

/** Every extension with its value, in order. One that is malformed does not cost the others. */
export function readExtensions(holder: ExtensionHolder, options?: Options): DecodedExtension[] {
  return extensionsOf(holder, options).map(({ extnID: id, critical, extnValue }) => {
    try {
      const { kind, value } = extensions.decode(id, extnValue, options);
      return { kind, id, critical, value } as DecodedExtension;
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      return { kind: "invalid", id, critical, value: extnValue, error };
    }
  });
}
