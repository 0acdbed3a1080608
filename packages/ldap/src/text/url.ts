// LDAP URLs. RFC 4516
import { Asn1Error, bytesToText, isAsn1Error, textToBytes } from "@rfcwire/schema";
import { toDn, toSelector } from "../arguments.js";
import { faultsOf, invalidArgument, LdapError } from "../errors.js";
import type { Filter } from "../filter.js";
import { checkText, hexEscapes, illFormedAt, unescapeHex } from "./escapes.js";
import { parseDn } from "./dn.js";
import { formatFilter } from "./filter.js";
import { parseFilter, type TextOptions } from "./filter-parser.js";
import { isOid } from "./names.js";

/** One extension of a URL. A client must not use a URL with a critical one that it does not know. */
export interface LdapUrlExtension {
  readonly type: string;
  readonly critical: boolean;
  readonly value?: string;
}

/**
 * The parts of an LDAP URL. What the text leaves out is absent, as a referral and a URL on its own
 * have different defaults. RFC 4516 §2
 */
export interface LdapUrl {
  /** The RFC has only `ldap`; the others are in wide use. */
  readonly scheme: "ldap" | "ldaps" | "ldapi" | "cldap";
  /** An IPv6 address is without its brackets. For `ldapi`, it is the path of a socket. */
  readonly host?: string;
  readonly port?: number;
  readonly dn?: string;
  readonly attributes?: readonly string[];
  readonly scope?: "baseObject" | "singleLevel" | "wholeSubtree";
  readonly filter?: Filter;
  readonly extensions?: readonly LdapUrlExtension[];
}

/** A piece of the URL's text, and where it starts. */
interface Piece {
  readonly text: string;
  readonly at: number;
}

const SCHEMES: readonly string[] = ["ldap", "ldaps", "ldapi", "cldap"];
const SCOPES = [
  ["base", "baseObject"],
  ["one", "singleLevel"],
  ["sub", "wholeSubtree"],
] as const;
const IPV6 = /^(?=[^:]*:[^:]*:)[0-9a-f:.]{2,45}$/i;
const MAX_PORT = 65535;

const fault = faultsOf("ldap-invalid-url", "LDAPURL", "RFC 4516 §2");

function split({ text, at }: Piece, separator: string): Piece[] {
  return text
    .split(separator)
    .map((part) => ({ text: part, at: (at += part.length + 1) - part.length - 1 }));
}

function decode({ text, at }: Piece): string {
  const stray = text.search(/%(?![0-9a-f]{2})/i);
  if (stray >= 0) throw fault('"%" must be followed by two hex digits', at + stray);
  return bytesToText(unescapeHex(textToBytes(text), "%"));
}

/** Reads a part that has a grammar of its own, and places that grammar's errors in the URL. */
function within<T>(piece: Piece, name: string, read: (text: string) => T): T {
  const text = decode(piece);
  try {
    return read(text);
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
    const { code, reason: message, spec } = error;
    const offset = piece.at + (text === piece.text ? Math.max(error.offset, 0) : 0);
    throw new Asn1Error({ code, path: `LDAPURL.${name}`, offset, message, spec });
  }
}

function readAuthority(piece: Piece): Pick<LdapUrl, "host" | "port"> {
  const match = /^(?:\[([^\]]*)\]|([\w.~%!$&'()*+,;=\u00a1-\uffff-]*))(?::(\d*))?$/.exec(
    piece.text,
  );
  if (!match || (match[1] !== undefined && !IPV6.test(match[1])))
    throw fault("expected a host and a port", piece.at);
  const [, address, name, port] = match;
  if (Number(port) > MAX_PORT)
    throw fault(`a port is at most ${MAX_PORT}`, piece.at + piece.text.length - port.length);
  const host = address ?? decode({ text: name, at: piece.at });
  return { ...(host && { host }), ...(port && { port: Number(port) }) };
}

function readScope(piece: Piece): LdapUrl["scope"] {
  const word = decode(piece).toLowerCase();
  const scope = SCOPES.find(([short]) => short === word);
  if (!scope) throw fault('expected "base", "one" or "sub"', piece.at);
  return scope[1];
}

function readExtension({ text, at }: Piece): LdapUrlExtension {
  const critical = text.startsWith("!");
  const end = text.includes("=") ? text.indexOf("=") : text.length;
  const type = decode({ text: text.slice(Number(critical), end), at: at + Number(critical) });
  if (!isOid(type)) throw fault("expected an extension's name or OID", at);
  return end === text.length
    ? { type, critical }
    : { type, critical, value: decode({ text: text.slice(end + 1), at: at + end + 1 }) };
}

/**
 * Takes an LDAP URL apart. With `mode: "strict"`, the scheme must be `ldap`, and the name and the
 * filter are read strictly.
 * @throws Asn1Error
 */
export function parseLdapUrl(text: string, options: TextOptions = {}): LdapUrl {
  if (typeof text !== "string") throw invalidArgument("A URL must be a string");
  if (illFormedAt(text) >= 0) throw fault("half of a surrogate pair", illFormedAt(text));
  const [head = "", name = "", authority] = /^([a-z]+):\/\/([^/]*)\/?/i.exec(text) ?? [];
  const scheme = name.toLowerCase() as LdapUrl["scheme"];
  if (options.mode === "strict" ? scheme !== "ldap" : !SCHEMES.includes(scheme))
    throw fault('expected "ldap://"', 0);
  const [dn, attributes, scope, filter, extensions, excess] = split(
    { text: text.slice(head.length), at: head.length },
    "?",
  ).map((piece, index) => (piece.text || index > 4 ? piece : undefined));
  const server = readAuthority({ text: authority!, at: name.length + 3 });
  if (excess) throw fault('this "?" must be written as %3F', excess.at - 1);
  if (dn)
    within(dn, "dn", (decoded) =>
      options.mode === "strict" ? parseDn(decoded, options) : toDn(decoded),
    );
  return {
    scheme,
    ...server,
    ...(dn && { dn: decode(dn) }),
    ...(attributes && {
      attributes: split(attributes, ",").map((piece) => within(piece, "attributes", toSelector)),
    }),
    ...(scope && { scope: readScope(scope) }),
    ...(filter && { filter: within(filter, "filter", (decoded) => parseFilter(decoded, options)) }),
    ...(extensions && { extensions: split(extensions, ",").map(readExtension) }),
  };
}

function encode(text: string, unsafe = /[^\w.~!$&'()*+,;=:@-]/gu): string {
  return checkText(text, "A part of a URL").replace(unsafe, (character) =>
    hexEscapes(character, "%").toUpperCase(),
  );
}

function formatAuthority({ host = "", port }: Partial<LdapUrl>): string {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= MAX_PORT))
    throw invalidArgument(`${port} is not a port`);
  return (
    (IPV6.test(host) ? `[${host}]` : encode(host, /[^\w.~-]/gu)) +
    (port === undefined ? "" : `:${port}`)
  );
}

function formatExtension({ type, critical, value }: LdapUrlExtension): string {
  if (!isOid(type))
    throw invalidArgument(`${JSON.stringify(type)} is not an extension's name or OID`);
  return `${critical ? "!" : ""}${type}${value === undefined ? "" : `=${encode(value).replaceAll(",", "%2C")}`}`;
}

/** An LDAP URL as text, with all that needs it percent-encoded. The scheme defaults to `ldap`. */
export function formatLdapUrl(
  url: Partial<LdapUrl>,
  options?: Pick<TextOptions, "limits">,
): string {
  const { scheme = "ldap", dn = "", attributes = [], filter, extensions = [] } = url;
  if (!SCHEMES.includes(scheme))
    throw invalidArgument(`${JSON.stringify(scheme)} is not an LDAP scheme`);
  const scope = url.scope === undefined ? "" : SCOPES.find(([, long]) => long === url.scope)?.[0];
  if (scope === undefined)
    throw new LdapError("no-text-form", `A URL cannot hold the scope ${url.scope}`);
  const parts = [
    encode(toDn(dn)),
    attributes.map((selector) => encode(toSelector(selector))).join(","),
    scope,
    filter ? encode(formatFilter(filter, options)) : "",
    extensions.map(formatExtension).join(","),
  ];
  while (parts.at(-1) === "") parts.pop();
  return `${scheme}://${formatAuthority(url)}${parts.length > 0 ? "/" : ""}${parts.join("?")}`;
}
