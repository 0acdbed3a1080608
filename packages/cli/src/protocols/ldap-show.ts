// LDAP's fields for people: filters as text, and no passwords.
import { lookup } from "@rfcwire/oid-registry";
import {
  type AttributeValueAssertion,
  type Filter,
  formatFilter,
  type MatchingRuleAssertion,
  type PartialAttribute,
  PasswdModifyResponseValue,
  readGuid,
  readSid,
} from "@rfcwire/ldap";
import type { Bytes } from "@rfcwire/schema";
import type { Hidden } from "../view/hidden.js";
import type { Settings, ShownField } from "./protocol.js";

/** Attributes that hold a password, its hash or a key: by any name that says so, or by number. */
const SECRET_NAME =
  /(passw(or)?d(history)?|pwd|pwdhistory|rootpw|nthash|credentials|principalkey|krb5key|pkcs12|secret|trustauth(incoming|outgoing))$/i;
const SECRET_OIDS = ["2.5.4.35", "1.3.6.1.4.1.4203.1.3.4", "1.2.840.113556.1.4.90"];

const BINARY_READERS: readonly (readonly [RegExp, (value: Bytes) => string])[] = [
  [/^(objectGUID|schemaIDGUID|invocationId)$/i, readGuid],
  [/^(objectSid|sIDHistory|tokenGroups)$/i, readSid],
];

function isSecret(description = ""): boolean {
  const [type] = description.split(";", 1);
  return SECRET_NAME.test(type) || SECRET_OIDS.includes(type);
}

/** The attribute that a comparison of any kind is about. */
function subjectOf(comparison: unknown): string | undefined {
  const { attributeDesc, type } = comparison as Partial<
    AttributeValueAssertion & MatchingRuleAssertion
  >;
  return attributeDesc ?? type;
}

function hasSecret(filter: Filter): boolean {
  if (filter.kind === "and" || filter.kind === "or") return filter.value.some(hasSecret);
  return filter.kind === "not" ? hasSecret(filter.value) : isSecret(subjectOf(filter.value));
}

/** What cannot be put in words is left to the printer, which shows its parts. */
function unlessRefused(read: () => string): string | undefined {
  try {
    return read();
  } catch (error) {
    if (/^(Asn1|Ldap)Error$/.test((error as Error).name)) return undefined;
    throw error;
  }
}

function showAttribute({ type, vals }: PartialAttribute): string | undefined {
  const [, read] = BINARY_READERS.find(([pattern]) => pattern.test(type)) ?? [];
  return read && vals.length > 0
    ? unlessRefused(() => `${type} = ${vals.map(read).join(", ")}`)
    : undefined;
}

/** The answer to a password change has no name, so it is known by its shape. */
function isGeneratedPassword(bytes: Bytes): boolean {
  return PasswdModifyResponseValue.validate(bytes).value?.genPasswd !== undefined;
}

const COMPARISON =
  /^(AttributeValueAssertion|SubstringFilter|MatchingRuleAssertion|SimpleMatchingAssertion)$/;

export function show(
  { name, type = "", value }: ShownField,
  { options, showSecrets }: Settings,
): string | Hidden | undefined {
  const isAttribute = type === "PartialAttribute" || type === "Attribute";
  if (!showSecrets) {
    const hasValues = isAttribute
      ? (value as PartialAttribute).vals.length > 0
      : COMPARISON.test(type);
    if (hasValues && isSecret(subjectOf(value))) return { secret: true, subject: subjectOf(value) };
    if (name === "responseValue" && isGeneratedPassword(value as Bytes)) return { secret: true };
    if (type === "Filter" && hasSecret(value as Filter)) return undefined;
  }
  if (isAttribute) return showAttribute(value as PartialAttribute);
  if (type === "Filter") return unlessRefused(() => formatFilter(value as Filter, options));
  const known = type === "LDAPOID" && /^\d/.test(value as string) && lookup(value as string);
  return known ? `${known.name} (${value})` : undefined;
}
