import { isAsn1Error, toHex } from "@rfcwire/schema";
import type { Keytab } from "../formats/keytab.js";
import { equalPrincipals, type Principal } from "../principal.js";
import type { EncryptionKey } from "../types/basic.js";
import { type PaData, replyPaData } from "../types/pa-data.js";
import { type CryptoOptions, defaultSalt, type KeyInput, stringToKey } from "./operations.js";

/** A password. Without `salt`, the one that the KDC announces is used, or else the principal's default. */
export interface Password {
  readonly password: string | Uint8Array;
  readonly salt?: string | Uint8Array;
  /** The `s2kparams` of ETYPE-INFO2. */
  readonly params?: Uint8Array;
}

/** Where a key comes from: the key itself, a keytab or a password. */
export type KeySource = KeyInput | Keytab | Password;

/** What is known of the key that is needed. */
export interface Wanted {
  readonly etype: number;
  readonly principal?: Principal;
  readonly kvno?: number;
  readonly padata?: readonly PaData[];
}

/** The salt that a KDC announces for an encryption type, by the order of RFC 4120 §5.2.7.5. */
function announced(
  { etype, padata = [] }: Wanted,
  options?: CryptoOptions,
): Omit<Password, "password"> {
  for (const type of ["etypeInfo2", "etypeInfo", "pwSalt"] as const) {
    const hint = padata.find(({ padataType }) => padataType === replyPaData.entries[type].id);
    if (!hint) continue;
    if (type === "pwSalt") return { salt: hint.padataValue };
    try {
      const entry = replyPaData.entries[type].type
        .decode(hint.padataValue, options)
        .find((info) => info.etype === etype);
      if (entry)
        return { salt: entry.salt, params: "s2kparams" in entry ? entry.s2kparams : undefined };
    } catch (error) {
      // These are only hints: one that is empty or broken does not cost the others.
      if (!isAsn1Error(error)) throw error;
    }
  }
  return {};
}

/** The keys of `source` that have the wanted type, the likeliest first. */
export async function keysFrom(
  source: KeySource,
  wanted: Wanted,
  options?: CryptoOptions,
): Promise<readonly KeyInput[]> {
  const { etype, principal, kvno } = wanted;
  if ("entries" in source) {
    // A service has many names and a keytab lists few of them, so the others' keys are tried too.
    const rank = (entry: Keytab["entries"][number]) =>
      (principal && equalPrincipals(entry.principal, principal) ? 0 : 2) +
      (kvno !== undefined && entry.kvno === kvno >>> 0 ? 0 : 1);
    const entries = source.entries
      .filter(({ key }) => key.keytype === etype)
      .sort((a, b) => rank(a) - rank(b));
    return [
      ...new Map<string, EncryptionKey>(
        entries.map(({ key }) => [toHex(key.keyvalue), key]),
      ).values(),
    ];
  }
  if ("password" in source) {
    const hint = announced(wanted, options);
    const salt = source.salt ?? hint.salt ?? (principal ? defaultSalt(principal) : "");
    return [
      await stringToKey(etype, source.password, salt, {
        ...options,
        params: source.params ?? hint.params,
      }),
    ];
  }
  return source.keytype === etype ? [source] : [];
}
