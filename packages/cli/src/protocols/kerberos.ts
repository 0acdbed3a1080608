import * as krb from "@rfcwire/kerberos";
import { type Bytes, isAsn1Error, type Options, type Schema } from "@rfcwire/schema";
import { type Cli, CliError } from "../cli.js";
import { readBlocks } from "../input/blocks.js";
import { nameOf } from "../input/files.js";
import type { Explainer } from "./kerberos-explain.js";
import { cacheMessage, keytabMessage, kpasswdMessage, tokenMessage } from "./kerberos-formats.js";
import { showKerberos } from "./kerberos-show.js";
import { check, type Message, type Reader, type Settings } from "./protocol.js";

export const types = async () => [krb, await import("@rfcwire/kerberos/pkinit")];

/** The types that have an APPLICATION tag, by their first byte. RFC 4120 §5.10 */
const TAGGED = {
  0x61: "Ticket",
  0x62: "Authenticator",
  0x63: "EncTicketPart",
  0x6a: "AsReq",
  0x6b: "AsRep",
  0x6c: "TgsReq",
  0x6d: "TgsRep",
  0x6e: "ApReq",
  0x6f: "ApRep",
  0x74: "KrbSafe",
  0x75: "KrbPriv",
  0x76: "KrbCred",
  0x79: "EncASRepPart",
  0x7a: "EncTGSRepPart",
  0x7b: "EncAPRepPart",
  0x7c: "EncKrbPrivPart",
  0x7d: "EncKrbCredPart",
  0x7e: "KrbError",
} as const;

const typeOf = (bytes: Bytes) =>
  (TAGGED as Partial<Record<number, (typeof TAGGED)[keyof typeof TAGGED]>>)[bytes[0]];

const MAY_HOLD_PKINIT: readonly string[] = ["AsReq", "AsRep", "KrbError", "EncTicketPart"];

function readTagged(bytes: Bytes, options: Options): Message {
  const type = typeOf(bytes) ?? "KerberosMessage";
  const schema: Schema = krb[type];
  return check(type, schema, bytes, options, () => schema.definition.name ?? type);
}

/** The byte after the first header. The tags here are also letters, so it takes this to rule out text. */
const firstInside = (bytes: Bytes) => bytes[bytes[1] < 0x80 ? 2 : 2 + (bytes[1] & 0x7f)];

function isKpasswd(bytes: Bytes): boolean {
  const version = (bytes[2] << 8) | bytes[3];
  return (version === 1 || version === 0xff80) && [0x6e, 0x6f, 0x7e].includes(bytes[6]);
}

function isToken(bytes: Bytes): boolean {
  if (bytes[0] === 0x60) return firstInside(bytes) === 0x06;
  if (bytes[0] === 0xa0 || bytes[0] === 0xa1) return firstInside(bytes) === 0x30;
  const perMessage = (bytes[0] === 4 || bytes[0] === 5) && bytes[1] === 4 && bytes[3] === 0xff;
  return perMessage || String.fromCharCode(...bytes.subarray(0, 8)) === "NTLMSSP\0";
}

function readStore(bytes: Bytes, settings: Settings): Message {
  if (bytes[1] > 2) return cacheMessage(bytes, settings);
  // Old caches start as keytabs do.
  const keytab = keytabMessage(bytes, settings);
  if ((keytab.value as krb.Keytab | undefined)?.entries.length) return keytab;
  const cache = cacheMessage(bytes, settings);
  return cache.value ? cache : keytab;
}

async function readKeytabs(cli: Cli, path: string): Promise<krb.Keytab[]> {
  try {
    return (await readBlocks(cli, path)).map(({ bytes }) => krb.Keytab.decode(bytes));
  } catch (error) {
    throw isAsn1Error(error) ? new CliError(`--keytab ${nameOf(path)}: ${error.message}`) : error;
  }
}

export async function open(given: Settings, cli: Cli): Promise<Reader> {
  const keytabs: krb.Keytab[] = [];
  for (const path of given.keytabs) keytabs.push(...(await readKeytabs(cli, path)));
  const settings = { ...given };
  let explainer: Explainer | undefined;

  /** PKINIT brings PKIX and CMS with it, so it is loaded only for input that may need it. */
  async function prepare(): Promise<void> {
    const { pkinitTables } = await import("@rfcwire/kerberos/pkinit");
    settings.options = { ...given.options, tables: pkinitTables };
  }

  async function readFile(bytes: Bytes): Promise<Message | undefined> {
    if (isKpasswd(bytes)) return kpasswdMessage(bytes, settings);
    if (isToken(bytes)) return tokenMessage(bytes, settings);
    if (bytes[0] === 5 && bytes[1] >= 1 && bytes[1] <= 4) return readStore(bytes, settings);
    const type = typeOf(bytes);
    if (!type || firstInside(bytes) !== 0x30) return undefined;
    if (MAY_HOLD_PKINIT.includes(type)) await prepare();
    return readTagged(bytes, settings.options);
  }

  return {
    prepare,
    get options() {
      return settings.options;
    },
    async fromFile({ bytes }) {
      const message = await readFile(bytes);
      return message && [message];
    },
    fromWire: (bytes, service) =>
      service === "kpasswd" ? kpasswdMessage(bytes, settings) : readTagged(bytes, settings.options),
    async explain(message) {
      explainer ??= new (await import("./kerberos-explain.js")).Explainer(settings, keytabs);
      return explainer.explain(message);
    },
    show: showKerberos,
  };
}
