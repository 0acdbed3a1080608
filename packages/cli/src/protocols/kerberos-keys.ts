// The keys that `inspect` has: those it was given, and those it has found in earlier messages.
import * as krb from "@rfcwire/kerberos";
import { type Bytes, toHex } from "@rfcwire/schema";
import type { Settings } from "./protocol.js";

/** A reply names no key, so the latest ones are tried. */
const RECENT_KEYS = 32;
const REMEMBERED = 10_000;

/** A message comes with a ticket again and again; the end of its ciphertext is as good as a hash. */
const idOf = ({ encPart }: krb.Ticket) => toHex(encPart.cipher.subarray(-24));

function remember<Value>(
  map: Map<string, Value>,
  id: string,
  value: Value,
  limit = REMEMBERED,
): void {
  map.delete(id);
  map.set(id, value);
  if (map.size > limit) map.delete(map.keys().next().value!);
}

export class KeyRing {
  readonly entries: readonly krb.KeytabEntry[];
  readonly #settings: Settings;
  readonly #recent = new Map<string, krb.EncryptionKey>();
  readonly #sessionKeys = new Map<string, krb.EncryptionKey>();
  readonly #hints = new Map<string, krb.EtypeInfo2Entry>();
  readonly #derived = new Map<string, krb.EncryptionKey>();
  #algorithms: krb.EncryptionAlgorithm[] = [];

  constructor(settings: Settings, keytabs: readonly krb.Keytab[]) {
    this.#settings = settings;
    this.entries = keytabs.flatMap(({ entries }) => entries);
  }

  /** Whether the command line gave any key. */
  get given(): boolean {
    return this.#settings.keytabs.length + this.#settings.passwords.length > 0;
  }

  /** The options for using a key of this type. RC4's libraries are loaded when it first turns up. */
  async optionsFor(etype: number): Promise<krb.CryptoOptions> {
    if (etype === krb.encryptionTypes["rc4-hmac"] && this.#algorithms.length === 0) {
      this.#algorithms = [(await import("@rfcwire/kerberos/rc4")).rc4Hmac];
    }
    return { ...this.#settings.options, algorithms: this.#algorithms };
  }

  /** Notes a session key, subkey or armor key, and the ticket that it is from. */
  add(key: krb.EncryptionKey | undefined, ticket?: krb.Ticket): void {
    if (!key) return;
    remember(this.#recent, `${key.keytype} ${toHex(key.keyvalue)}`, key, RECENT_KEYS);
    if (ticket) remember(this.#sessionKeys, idOf(ticket), key);
  }

  /** Notes how a KDC says that a principal's password is salted. */
  addHints(principal: krb.Principal, hints: readonly krb.EtypeInfo2Entry[]): void {
    for (const hint of hints)
      remember(this.#hints, `${hint.etype} ${krb.formatPrincipal(principal)}`, hint);
  }

  recent(): krb.EncryptionKey[] {
    return [...this.#recent.values()].reverse();
  }

  sessionKeyOf(ticket: krb.Ticket): krb.EncryptionKey | undefined {
    return this.#sessionKeys.get(idOf(ticket));
  }

  /** Whether a keytab claims to have the very key for a ciphertext. */
  hasKeyFor(principal: krb.Principal, { etype, kvno }: krb.EncryptedData): boolean {
    return this.entries.some(
      (entry) =>
        entry.key.keytype === etype &&
        entry.kvno === kvno &&
        krb.equalPrincipals(entry.principal, principal),
    );
  }

  /** The keys that may be a principal's, the likeliest first. */
  async *longTerm(principal: krb.Principal, etype: number): AsyncGenerator<krb.EncryptionKey> {
    const entries = this.entries.filter(({ key }) => key.keytype === etype);
    for (const own of [true, false]) {
      for (const entry of entries)
        if (krb.equalPrincipals(entry.principal, principal) === own) yield entry.key;
    }
    const hint = this.#hints.get(`${etype} ${krb.formatPrincipal(principal)}`);
    const salt = hint?.salt ?? krb.defaultSalt(principal);
    const params = hint?.s2kparams;
    for (const [index, password] of this.#settings.passwords.entries()) {
      const id = `${index} ${etype} ${params && toHex(params)} ${salt}`;
      const key =
        this.#derived.get(id) ??
        (await krb.stringToKey(etype, password, salt, {
          ...(await this.optionsFor(etype)),
          params,
        }));
      remember(this.#derived, id, key);
      yield key;
    }
  }

  /** The plaintext and its key, or `undefined` if none of `keys` fits. */
  async open(
    data: krb.EncryptedData,
    usages: readonly number[],
    keys: Keys,
  ): Promise<{ bytes: Bytes; key: krb.EncryptionKey } | undefined> {
    for await (const key of keys) {
      if (key.keytype !== data.etype) continue;
      for (const usage of usages) {
        try {
          return {
            bytes: await krb.decrypt(key, usage, data, await this.optionsFor(data.etype)),
            key,
          };
        } catch (error) {
          const { code } = error as krb.KerberosError;
          if (code !== "integrity-failed" && code !== "invalid-key") throw error;
        }
      }
    }
    return undefined;
  }

  /** KRB-FX-CF2, by which FAST derives keys. */
  async combine(
    first: krb.EncryptionKey,
    second: krb.EncryptionKey,
    peppers: readonly [string, string],
  ): Promise<krb.EncryptionKey | undefined> {
    await this.optionsFor(first.keytype);
    const options = await this.optionsFor(second.keytype);
    // What cannot be derived leaves a later part unopened, and that is reported there.
    return krb.combineKeys(first, second, ...peppers, options).catch(unlessKerberosError);
  }
}

export type Keys = Iterable<krb.EncryptionKey> | AsyncIterable<krb.EncryptionKey>;

export const isKerberosError = (error: unknown): error is krb.KerberosError =>
  (error as Error).name === "KerberosError";

function unlessKerberosError(error: unknown): undefined {
  if (isKerberosError(error)) return undefined;
  throw error;
}
