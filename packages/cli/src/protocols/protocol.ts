// What `validate`, `inspect` and `encode` need from each protocol.
import type { Bytes, Finding, Json, Options, Schema } from "@rfcwire/schema";
import type { Cli } from "../cli.js";
import type { Block } from "../input/blocks.js";
import type { Hidden } from "../view/hidden.js";

export type ProtocolName = "pkix" | "cms" | "kerberos" | "snmp" | "ldap";

/** What a port carries. */
export type Service = "kerberos" | "kpasswd" | "ldap" | "snmp";

type Awaitable<T> = T | Promise<T>;

/** What the command line says about reading. */
export interface Settings {
  /** `--mode`, `--rules` and `--limit`. Every decode takes these. */
  readonly options: Options;
  /** The paths given with `--keytab`. */
  readonly keytabs: readonly string[];
  readonly passwords: readonly string[];
  /** The texts given with `--snmp-user`. */
  readonly snmpUsers: readonly string[];
  readonly showSecrets: boolean;
}

/** One line of the view for people, and the lines below it. The printer escapes the text. */
export interface Line extends Pick<Hidden, "subject"> {
  readonly name: string;
  readonly text?: string;
  /** The text is hidden unless `--show-secrets` is given. */
  readonly secret?: boolean;
  readonly children?: readonly Line[];
}

/** A message that has been read and validated. */
export interface Message {
  /** The name that `--type` takes, such as `AsReq`. */
  readonly type: string;
  /** What the summary counts it as, such as `searchRequest`. Default: `type`. */
  readonly operation?: string;
  readonly bytes: Bytes;
  readonly findings: readonly Finding[];
  /** The decoded value, if it could be read. */
  readonly value: unknown;
  /** What `inspect` reads `bytes` with. A format that is not ASN.1 has `json` and `lines` instead. */
  readonly schema?: Schema;
  /** The options that it was read with, for their tables. */
  readonly options?: Options;
  json?(): Json;
  lines?(): readonly Line[];
}

/** A message inside another one: a decrypted part, or the contents of a wrapper. */
export interface Part {
  /** Where it is, such as `ticket.encPart`. */
  readonly name: string;
  readonly message: Message;
}

/** What `inspect` adds to a message. */
export interface Explanation {
  /** Sentences or lines such as `ifOperStatus.3 = up`. */
  readonly notes?: readonly string[];
  readonly parts?: readonly Part[];
  /** Such as a checksum that does not hold. An error makes the message invalid. */
  readonly findings?: readonly Finding[];
}

/** Reads one protocol, for one run. It may remember earlier messages, for their session keys. */
export interface Reader {
  /** The messages in a block of a file, or `undefined` if it is not of this protocol. */
  fromFile(block: Block): Awaitable<readonly Message[] | undefined>;
  /** Options for a type that `--type` names: the settings' own, with the protocol's tables. */
  readonly options?: Options;
  /** One message from a capture, without its TCP length prefix. Never throws; must be fast. */
  fromWire?(bytes: Bytes, service: Service): Message;
  /** Loads what `fromWire` needs beyond the common types. Awaited once, before a capture is read. */
  prepare?(): Promise<void>;
  /** Called by `inspect` for each message that has a value, in order. */
  explain?(message: Message): Awaitable<Explanation | undefined>;
  /** A field's value for people, where the printer's own form would be poor. */
  show?(field: ShownField): string | Hidden | undefined;
}

export interface ShownField {
  /** The member's name. */
  readonly name: string;
  /** The type's name in the ASN.1, such as `PrincipalName`. */
  readonly type: string | undefined;
  readonly value: unknown;
}

/** A file in protocols/. */
export interface ProtocolModule {
  /** The modules whose exported schemas `--type` can name. Called only for `--type`. */
  types(): Awaitable<readonly Readonly<Record<string, unknown>>[]>;
  /** Throws `CliError` if a setting is unusable. */
  open(settings: Settings, cli: Cli): Awaitable<Reader>;
}

/** Validates `bytes` as `schema`. `operation` is asked only if there is a value. */
export function check<T>(
  type: string,
  schema: Schema<T>,
  bytes: Bytes,
  options: Options,
  operation?: (value: T) => string,
): Message {
  const { value, findings } = schema.validate(bytes, options);
  return {
    type,
    operation: value === undefined ? undefined : operation?.(value),
    bytes,
    findings,
    value,
    schema,
    options,
  };
}
