import { type Bytes, toHex } from "@rfcwire/schema";
import { toBytes } from "../arguments.js";
import { invalidArgument } from "../errors.js";
import { checkKey, fitKey, localizeKey, passwordToKey } from "./keys.js";
import type { AuthProtocol, PrivProtocol } from "./protocols.js";

/** How well a message is protected. RFC 3411 §3.4.3 */
export type SecurityLevel = "noAuthNoPriv" | "authNoPriv" | "authPriv";

/** A password of at least 8 bytes, its master key, or a key that is localized already. */
export type UsmSecret =
  | { readonly password: string | Uint8Array }
  | { readonly masterKey: Uint8Array }
  | { readonly localizedKey: Uint8Array };

export interface UserOptions {
  readonly name: string | Uint8Array;
  readonly auth?: UsmSecret & { readonly protocol: AuthProtocol };
  /** It needs `auth`, whose hash also makes its key. */
  readonly priv?: UsmSecret & { readonly protocol: PrivProtocol };
}

/** A user's protocols with their keys for one engine. */
export interface UsmKeys {
  readonly auth?: { readonly protocol: AuthProtocol; readonly key: Bytes };
  readonly priv?: { readonly protocol: PrivProtocol; readonly key: Bytes };
}

/** A user of the user-based security model. Printing one shows no key. RFC 3414 §2.1 */
export interface UsmUser {
  readonly name: Bytes;
  /** The most that the user's keys allow. */
  readonly securityLevel: SecurityLevel;
  keysFor(engineId: Uint8Array): Promise<UsmKeys>;
}

const MIN_PASSWORD_LENGTH = 8;
const MAX_NAME_LENGTH = 32;
/** Engine IDs come from messages, so the keys kept for them must be bounded. */
const MAX_ENGINES = 1024;

type Localizer = (engineId: Uint8Array) => Promise<Bytes>;

async function localizer(
  hash: AuthProtocol,
  secret: UsmSecret,
  lengths: readonly number[],
): Promise<Localizer> {
  if ("localizedKey" in secret) {
    const { localizedKey } = secret;
    checkKey(
      localizedKey,
      lengths.find((length) => length === localizedKey?.length) ?? lengths[0],
      "The localized key",
    );
    const key = new Uint8Array(localizedKey);
    return async () => key;
  }
  if ("masterKey" in secret) checkKey(secret.masterKey, hash.keyLength, "The master key");
  else if (toBytes(secret.password, "A password").length < MIN_PASSWORD_LENGTH) {
    throw invalidArgument(
      `A password needs at least ${MIN_PASSWORD_LENGTH} bytes (RFC 3414 §11.2)`,
    );
  }
  const master =
    "masterKey" in secret
      ? new Uint8Array(secret.masterKey)
      : await passwordToKey(hash, secret.password);
  return (engineId) => localizeKey(hash, master, engineId);
}

/** A user who can talk to any engine. The slow step from password to key is done here, once. */
export async function createUser({ name: givenName, auth, priv }: UserOptions): Promise<UsmUser> {
  const name = new Uint8Array(toBytes(givenName, "A user's name"));
  if (name.length > MAX_NAME_LENGTH)
    throw invalidArgument(`A user's name has at most ${MAX_NAME_LENGTH} bytes`);
  if (!auth) {
    if (priv) throw invalidArgument("Privacy needs authentication (RFC 3412 §6.4)");
    return { name, securityLevel: "noAuthNoPriv", keysFor: async () => ({}) };
  }
  if (!auth.protocol?.hmac || (priv && !priv.protocol?.encrypt)) {
    throw invalidArgument("A protocol is an object from /usm or /node, such as sha256 or aes128");
  }
  const hash = auth.protocol;
  const authKey = await localizer(hash, auth, [hash.keyLength]);
  const privKey = priv && (await localizer(hash, priv, [priv.protocol.keyLength, hash.keyLength]));
  const known = new Map<string, UsmKeys>();

  async function keysFor(engineId: Uint8Array): Promise<UsmKeys> {
    const id = toHex(engineId);
    const keys = known.get(id) ?? {
      auth: { protocol: hash, key: await authKey(engineId) },
      priv: privKey && {
        protocol: priv.protocol,
        key: await fitKey(hash, priv.protocol, await privKey(engineId), engineId),
      },
    };
    if (known.size >= MAX_ENGINES) known.clear();
    known.set(id, keys);
    return keys;
  }

  return { name, securityLevel: priv ? "authPriv" : "authNoPriv", keysFor };
}
