import { idOnSmtpUTF8Mailbox, msUserPrincipalName } from "@rfcwire/oid-registry";
import { utf8String } from "@rfcwire/schema";
import { parseIpAddress } from "../../reading/ip-address.js";
import { parseName } from "../../reading/name-parser.js";
import type { GeneralName } from "../../types/general-name.js";
import type { NameConstraints } from "../../types/key-extensions.js";
import type { Name } from "../../types/name.js";
import { STRICT } from "../bytes.js";
import { invalidArgument } from "../errors.js";
import { isAscii, splitMailbox, toHostName, toIpAddress } from "../hosts.js";
import { checkOptions, listOf } from "../sources.js";

/**
 * A name as OpenSSL's configuration writes it: `DNS:example.com`, `IP:192.0.2.1`,
 * `email:a@example.com`, `URI:https://example.com/`, `UPN:a@example.com`, `dirName:CN=A` or
 * `RID:1.2.3`. The first four may go without the prefix. Any other is given as a `GeneralName`.
 */
export type GeneralNameSource = string | GeneralName;

export function toName(name: string | Name): Name {
  if (typeof name === "string") return parseName(name);
  if (name?.kind === "rdnSequence") return name;
  throw invalidArgument('A subject is needed, such as "CN=example.com,O=Example"');
}

function split(text: string): [prefix: string, value: string] {
  const match = /^(DNS|IP|email|URI|UPN|dirName|RID):(.*)$/is.exec(text);
  if (match) return [match[1].toLowerCase(), match[2]];
  if (toIpAddress(text.replace(/\/\d+$/, ""))) return ["ip", text];
  if (text.includes("://")) return ["uri", text];
  if (text.includes(":")) {
    const prefixes = "DNS:, IP:, email:, URI:, UPN:, dirName: or RID:";
    throw invalidArgument(`${JSON.stringify(text)} does not start with ${prefixes}`);
  }
  return [text.includes("@") ? "email" : "dns", text];
}

/** A host name in A-labels, after a start such as `*.` that may stand before it. */
function host(text: string, start?: RegExp): string {
  const prefix = start?.exec(text)?.[0] ?? "";
  const name = toHostName(text.slice(prefix.length));
  if (name !== undefined) return prefix + name;
  const hint = toIpAddress(text) ? "; write an address as IP:" + text : "";
  throw invalidArgument(`${JSON.stringify(text)} is not a host name${hint}`);
}

function otherName(typeId: string, text: string): GeneralName {
  return { kind: "otherName", value: { typeId, value: utf8String().encode(text, STRICT) } };
}

function mailbox(text: string): GeneralName {
  const parts = splitMailbox(text);
  if (!parts) throw invalidArgument(`${JSON.stringify(text)} is not a mail address`);
  const value = `${parts.local}@${host(parts.domain)}`;
  // RFC 9598 §3
  return isAscii(value) ? { kind: "rfc822Name", value } : otherName(idOnSmtpUTF8Mailbox, value);
}

export function toUri(value: string): GeneralName {
  if (/^[a-z][a-z\d+.-]*:[!-~]+$/i.test(value)) return { kind: "uniformResourceIdentifier", value };
  throw invalidArgument(`${JSON.stringify(value)} is not an absolute URI in ASCII without spaces`);
}

export function toGeneralName(name: GeneralNameSource): GeneralName {
  if (typeof name !== "string") {
    if (name?.kind === "dNSName") host(name.value, /^\*\./);
    if (name?.kind === "rfc822Name") mailbox(name.value);
    return name;
  }
  const [prefix, value] = split(name);
  switch (prefix) {
    case "dns":
      return { kind: "dNSName", value: host(value, /^\*\./) };
    case "ip": {
      const address = toIpAddress(value);
      if (!address) throw invalidArgument(`${JSON.stringify(value)} is not an IP address`);
      return { kind: "iPAddress", value: address };
    }
    case "email":
      return mailbox(value);
    case "uri":
      return toUri(value);
    case "upn":
      return otherName(msUserPrincipalName, value);
    case "rid":
      return { kind: "registeredID", value };
    default:
      return { kind: "directoryName", value: parseName(value) };
  }
}

/** Subtrees of names: `DNS:example.com`, `IP:10.0.0.0/8`, `email:.example.com`, `dirName:O=A`. */
export interface NameConstraintsSource {
  readonly permitted?: readonly GeneralNameSource[];
  readonly excluded?: readonly GeneralNameSource[];
}

function toSubtreeBase(name: GeneralNameSource): GeneralName {
  if (typeof name !== "string") return name;
  const [prefix, value] = split(name);
  switch (prefix) {
    case "dns":
      return { kind: "dNSName", value: value && host(value) };
    case "email":
      return { kind: "rfc822Name", value: host(value, /^\./) };
    case "uri":
      return { kind: "uniformResourceIdentifier", value: host(value, /^\./) };
    case "ip":
      if (!value.includes("/")) throw invalidArgument(`${value} needs a prefix length, as in /24`);
      return { kind: "iPAddress", value: parseIpAddress(value) };
    default:
      return toGeneralName(name);
  }
}

export function toNameConstraints(source: NameConstraintsSource): NameConstraints {
  checkOptions(source, "permitted excluded");
  const subtrees = (names: readonly GeneralNameSource[] | undefined) =>
    names?.length
      ? listOf(names).map((name) => ({ base: toSubtreeBase(name), minimum: 0n }))
      : undefined;
  const permittedSubtrees = subtrees(source.permitted);
  const excludedSubtrees = subtrees(source.excluded);
  if (!permittedSubtrees && !excludedSubtrees) {
    throw invalidArgument("Name constraints need a permitted or an excluded name");
  }
  return { permittedSubtrees, excludedSubtrees };
}
