// The formats around Kerberos that are not ASN.1, as messages for the printers.
import * as krb from "@rfcwire/kerberos";
import {
  bitNames,
  type Bytes,
  bytesToText,
  type Finding,
  type Json,
  type Schema,
  toHex,
} from "@rfcwire/schema";
import { redactedJsonOf, jsonOf, treeOf } from "../reading/details.js";
import { lineOf } from "../view/tree.js";
import { bytesText, oidText, timeText } from "../view/values.js";
import { numberText, showKerberos } from "./kerberos-show.js";
import { check, type Line, type Message, type Settings } from "./protocol.js";

/** A value that knows both of its printed forms. */
class Shown {
  constructor(
    readonly json: () => Json,
    readonly line: () => Omit<Line, "name">,
  ) {}
}

const shown = (json: Json, text: string) =>
  new Shown(
    () => json,
    () => ({ text }),
  );

export const numbered = (names: Readonly<Record<string, number>>, number: number) =>
  shown(number, numberText(names, number));

const members = (value: object) =>
  Object.entries(value).filter(([, member]) => member !== undefined);

function toJson(value: unknown): Json {
  if (value instanceof Shown) return value.json();
  if (value instanceof Uint8Array) return toHex(value).toUpperCase();
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map(toJson);
  if (typeof value !== "object" || value === null) return value as Json;
  return Object.fromEntries(members(value).map(([name, member]) => [name, toJson(member)]));
}

function toLine(name: string, value: unknown): Line {
  if (value instanceof Shown) return { ...value.line(), name };
  if (value instanceof Uint8Array) return { name, text: bytesText(value, false) };
  if (value instanceof Date) return { name, text: timeText(value) };
  if (typeof value !== "object" || value === null)
    return { name, text: String(value) || "(empty)" };
  const children = members(value).map(([key, member]) =>
    toLine(Array.isArray(value) ? `[${key}]` : key, member),
  );
  return children.length > 0 ? { name, children } : { name, text: "(empty)" };
}

/** A message that is printed as what `view` makes of its value. */
export function plainMessage<T>(
  type: string,
  bytes: Bytes,
  { value, findings }: { readonly value: T | undefined; readonly findings: readonly Finding[] },
  view: (value: T) => object,
): Message {
  return {
    type,
    bytes,
    findings,
    value,
    json: () => toJson(view(value!)),
    lines: () => toLine(type, view(value!)).children ?? [],
  };
}

/** An ASN.1 value in a format, printed as it would be by itself. */
function embedded(schema: Schema, bytes: Bytes, { options, showSecrets }: Settings): Shown | Bytes {
  const message = check("", schema, bytes, options);
  const tree = treeOf(message);
  if (!tree) return bytes;
  return new Shown(
    () => (showSecrets ? jsonOf : redactedJsonOf)(message) ?? null,
    () => lineOf(tree, { full: false, showSecrets, show: showKerberos }),
  );
}

/** The same for a value. It is encoded leniently because the format has reported on it already. */
export function embeddedValue<T>(schema: Schema<T>, value: T, settings: Settings): Shown | Bytes {
  return embedded(schema, schema.encode(value, { ...settings.options, mode: "lenient" }), settings);
}

function hidden(bytes: Bytes, { showSecrets }: Settings): Shown {
  return new Shown(
    () => (showSecrets ? toJson(bytes) : null),
    () => ({ text: toHex(bytes), secret: true }),
  );
}

function keyView({ keytype, keyvalue }: krb.EncryptionKey, settings: Settings) {
  return { keytype: numbered(krb.encryptionTypes, keytype), keyvalue: hidden(keyvalue, settings) };
}

export function keytabMessage(bytes: Bytes, settings: Settings): Message {
  return plainMessage("Keytab", bytes, krb.Keytab.validate(bytes, settings.options), (keytab) => ({
    ...keytab,
    entries: keytab.entries.map((entry) => ({
      ...entry,
      principal: krb.formatPrincipal(entry.principal),
      key: keyView(entry.key, settings),
      // A record that reuses a gap may end in what is left of an older key.
      extra: entry.extra && hidden(entry.extra, settings),
    })),
  }));
}

function credentialView(credential: krb.Credential, settings: Settings): object {
  const setting = krb.cacheSetting(credential);
  if (setting)
    return {
      setting: setting.name,
      principal: setting.principal,
      value: bytesToText(setting.value),
    };
  const { addresses, authorizationData, secondTicket } = credential;
  const flags = bitNames(krb.TicketFlags, credential.flags);
  return {
    ...credential,
    client: krb.formatPrincipal(credential.client),
    server: krb.formatPrincipal(credential.server),
    key: keyView(credential.key, settings),
    flags: shown(flags, flags.join(", ") || "(none)"),
    addresses: embeddedValue(krb.HostAddresses, addresses, settings),
    authorizationData: embeddedValue(krb.AuthorizationData, authorizationData, settings),
    ticket: embedded(krb.Ticket, credential.ticket, settings),
    secondTicket: secondTicket && embedded(krb.Ticket, secondTicket, settings),
  };
}

export function cacheMessage(bytes: Bytes, settings: Settings): Message {
  return plainMessage(
    "CredentialCache",
    bytes,
    krb.CredentialCache.validate(bytes, settings.options),
    (cache) => ({
      ...cache,
      principal: krb.formatPrincipal(cache.principal),
      credentials: cache.credentials.map((credential) => credentialView(credential, settings)),
    }),
  );
}

const SCHEMAS: Readonly<Partial<Record<string, Schema>>> = {
  apReq: krb.ApReq,
  apRep: krb.ApRep,
  krbError: krb.KrbError,
  krbPriv: krb.KrbPriv,
  spnego: krb.NegotiationToken,
  negTokenInit2: krb.NegTokenInit2,
};

function memberView(name: string, value: unknown, settings: Settings): unknown {
  const schema = SCHEMAS[name];
  return schema ? embeddedValue(schema, value, settings) : value;
}

export function kpasswdMessage(bytes: Bytes, settings: Settings): Message {
  const result = krb.KpasswdMessage.validate(bytes, settings.options);
  const view = (value: object) =>
    Object.fromEntries(
      members(value).map(([name, member]) => [name, memberView(name, member, settings)]),
    );
  return {
    ...plainMessage("KpasswdMessage", bytes, result, view),
    operation: result.value && `kpasswd ${result.value.kind}`,
  };
}

/** The mechanism's own token in a SPNEGO one, if it can be read. */
export function innerToken(token: krb.GssToken, { options }: Settings): krb.GssToken | undefined {
  if (token.kind !== "spnego") return undefined;
  const { kind, value } = token.value;
  const bytes = kind === "negTokenInit" ? value.mechToken : value.responseToken;
  return bytes && krb.GssToken.validate(bytes, options).value;
}

function tokenView({ kind, mech, value }: krb.GssToken, settings: Settings): object {
  return {
    mech: mech ? shown(mech, oidText(mech)) : undefined,
    [kind === "..." ? "innerToken" : kind]: memberView(kind, value, settings),
  };
}

const TOKEN_NAMES: Readonly<Record<krb.GssToken["kind"], string>> = {
  apReq: "AP-REQ",
  apRep: "AP-REP",
  krbError: "KRB-ERROR",
  spnego: "SPNEGO",
  negTokenInit2: "SPNEGO",
  mic: "MIC",
  wrap: "Wrap",
  ntlm: "NTLM",
  "...": "other",
};

export function tokenMessage(bytes: Bytes, settings: Settings): Message {
  const result = krb.GssToken.validate(bytes, settings.options);
  const inner = result.value && innerToken(result.value, settings);
  const view = (token: krb.GssToken) => ({
    ...tokenView(token, settings),
    inner: inner && tokenView(inner, settings),
  });
  const names = [result.value, inner].flatMap((token) => (token ? [TOKEN_NAMES[token.kind]] : []));
  return {
    ...plainMessage("GssToken", bytes, result, view),
    operation: names.join(" ") || undefined,
  };
}
