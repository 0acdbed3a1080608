// Distinguished names as text. RFC 4514
import { type Options, toHex } from "@rfcwire/schema";
import { legacyDn } from "../deviations.js";
import { faultsOf, invalidArgument } from "../errors.js";
import { invalidDn } from "../rules.js";
import { type Dn, type DnAttribute, scanDn } from "./dn-scanner.js";
import { checkText, hexEscapes, illFormedAt } from "./escapes.js";
import { isOid } from "./names.js";

const dnFault = faultsOf(invalidDn.code, "LDAPDN", invalidDn.spec);
const legacyFault = faultsOf(legacyDn.code, "LDAPDN", legacyDn.spec);

/**
 * Takes a name apart. Unless `mode` is `"strict"`, the spaces, semicolons and quotes of LDAPv2 are
 * read too.
 * @throws Asn1Error
 */
export function parseDn(text: string, { mode }: Pick<Options, "mode"> = {}): Dn {
  if (typeof text !== "string") throw invalidArgument("A name must be a string");
  if (illFormedAt(text) >= 0) throw dnFault("half of a surrogate pair", illFormedAt(text));
  const { rdns, fault, legacyAt } = scanDn(text);
  if (fault) throw dnFault(fault.message, fault.at);
  if (mode === "strict" && legacyAt !== undefined) throw legacyFault(legacyDn.message, legacyAt);
  return rdns;
}

/** A text as the value in a `type=value`. Control characters are escaped too. RFC 4514 §2.4 */
export function escapeDnValue(value: string): string {
  return checkText(value, "A value")
    .replace(/^[ #]|["+,;<>\\]| $/g, "\\$&")
    .replace(/[\p{Cc}\p{Cs}]/gu, (character) => hexEscapes(character));
}

function formatAttribute({ type, value }: DnAttribute): string {
  if (typeof type !== "string" || !isOid(type))
    throw invalidArgument(`${JSON.stringify(type)} is not an attribute's name or OID`);
  if (!ArrayBuffer.isView(value)) return `${type}=${escapeDnValue(value)}`;
  if (value.length === 0) throw invalidArgument(`The encoded value of ${type} is empty`);
  return `${type}=#${toHex(value)}`;
}

/** A name as text, in the form of RFC 4514. */
export function formatDn(name: Dn): string {
  if (!Array.isArray(name) || !name.every((rdn) => Array.isArray(rdn) && rdn.length > 0)) {
    throw invalidArgument("A name is a list of components, each a list of at least one attribute");
  }
  return name.map((rdn) => rdn.map(formatAttribute).join("+")).join(",");
}

/**
 * A template tag whose substitutions can only be values: ``dn`uid=${name},dc=example` ``. A parsed
 * name can follow a comma, as the parent.
 * @throws Asn1Error
 */
export function dn(
  { raw }: TemplateStringsArray,
  ...values: readonly (string | number | bigint | Dn)[]
): string {
  const parts = values.map((value, index) => {
    if (typeof value === "number" || typeof value === "bigint") return hexEscapes(String(value));
    // Were it escaped only where needed, a value in the wrong place could pass for a type.
    if (!Array.isArray(value)) return hexEscapes(checkText(value as string, "A substitution"));
    if (/(?<!\\), *$/.test(raw[index])) return formatDn(value);
    throw invalidArgument("A parsed name can only be substituted after a comma");
  });
  return formatDn(parseDn(String.raw({ raw }, ...parts)));
}
