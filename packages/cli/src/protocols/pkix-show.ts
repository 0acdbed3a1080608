import { formatIpAddress, formatName, type Name } from "@rfcwire/pkix";
import { isAsn1Error } from "@rfcwire/schema";
import type { ShownField } from "./protocol.js";

/** Names and addresses in their usual text forms. They turn up in CMS and Kerberos too. */
export function showPkix({ name, value }: ShownField): string | undefined {
  try {
    if ((value as Partial<Name> | null)?.kind === "rdnSequence") {
      return formatName(value as Name) || "(empty)";
    }
    if (name === "iPAddress" && value instanceof Uint8Array) return formatIpAddress(value);
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
  }
  return undefined;
}
